import json
import math
from pathlib import Path

import numpy as np
import pytest

import ogive
from ogive import Data, DataError

FIXTURE = Path(__file__).with_name("fit_format_1.json")
TIMES = [3.0, 5.0, 8.0, 13.0, 21.0]


def assert_reloads(fit, path):
    fit.save(path)
    json.loads(path.read_text(), parse_constant=pytest.fail)
    loaded = ogive.load(path)
    for name in ("family", "data", "fixed", "method", "status", "message", "params", "se", "loglik", "cov"):
        np.testing.assert_equal(getattr(loaded, name), getattr(fit, name))
    assert loaded.maxima == fit.maxima


@pytest.mark.parametrize(
    ("family", "data", "options", "status"),
    [
        ("weibull", TIMES, {}, "converged"),
        ("transmuted_weibull", [*TIMES, 6.0, 7.0, 9.0, 11.0], {}, "at_bound"),
        ("weibull", TIMES, {"fixed": {"gamma": 2}}, "converged"),
        ("weibull", TIMES, {"method": "mps"}, "converged"),
        ("weibull", Data([-math.inf, 5, 8, 9], [3, 5, 9, math.inf], [1, 2, 3, 1], entry=1), {}, "converged"),
        ("weibull", Data.right_censored([1, 2, 3], [0, 0, 1]), {}, "no_finite_mle"),
    ],
)
def test_a_fit_loads_as_it_was(tmp_path, family, data, options, status):
    fit = ogive.family(family).fit(data, **options)
    assert fit.status == status
    assert_reloads(fit, tmp_path / "fit.json")


def test_a_user_defined_family(tmp_path):
    family = ogive.define("1 - exp(-x/mean)", name='my "family"\n<b>')
    assert_reloads(family.fit(TIMES), tmp_path / "fit.json")


def test_format_1_still_opens():
    fit = ogive.load(FIXTURE)
    assert fit.data == Data.right_censored(TIMES, [1, 1, 1, 1, 0])
    assert fit.params["lam"] == pytest.approx(4 / 50)
    assert fit.se["lam"] == pytest.approx(2 / 50)
    assert fit.loglik == pytest.approx(4 * math.log(4 / 50) - 4)
    assert fit.maxima == ((fit.params, fit.loglik),)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"format": 3}, "format 3.*upgrade"),
        ({"kind": "other"}, "not written by"),
        ({"status": "great"}, "unknown status"),
        ({"params": {"lam": 0.2}}, "do not agree"),
        ({"params": {"lam": -1}}, "outside its domain"),
        ({"params": {"mu": 1}}, "params must be of"),
        ({"fixed": {"lam": 3}}, "do not agree"),
        ({"data": {"lower": [1, 2]}}, "do not agree"),
        ({"data": {"lower": [1, "2"]}}, "lower must be 2 numbers"),
        ({"log_cov": [[-1]]}, "negative variance"),
        ({"family": {"cdf": "__import__('os').getcwd()"}}, "cannot load"),
    ],
)
def test_a_changed_file_is_refused(tmp_path, change, words):
    ogive.load(FIXTURE).save(path := tmp_path / "fit.json")
    path.write_text(json.dumps(json.loads(path.read_text()) | change))
    with pytest.raises(DataError, match=words):
        ogive.load(path)


def test_a_first_format_file_whose_numbers_disagree_opens_with_a_warning(tmp_path):
    (path := tmp_path / "fit.json").write_text(
        json.dumps(json.loads(FIXTURE.read_text()) | {"loglik": -14.0})
    )
    with pytest.warns(ogive.OgiveWarning, match="that of its estimates is -14.1029"):
        assert ogive.load(path).loglik == -14.0


def test_an_untouched_file_opens_whatever_a_later_release_computes(tmp_path, monkeypatch):
    ogive.load(FIXTURE).save(path := tmp_path / "fit.json")
    monkeypatch.setattr("ogive.formats.saved.derivatives", None)
    assert ogive.load(path).params["lam"] == pytest.approx(4 / 50)


@pytest.mark.parametrize("junk", [None, [[]], {"a": {}}, "text", True])
def test_no_field_of_the_wrong_type_gets_through(tmp_path, junk):
    fields = json.loads(FIXTURE.read_text())
    for key in fields.keys() - {"ogive", "message", "se"}:
        (path := tmp_path / "fit.json").write_text(json.dumps(fields | {key: junk}))
        with pytest.raises(DataError):
            ogive.load(path)


@pytest.mark.parametrize(
    "content", [b"", b"[1]", b'{"kind": ', b"\xff\xfe\x00", b"[" * 100_000], ids=range(5)
)
def test_other_files_are_refused(tmp_path, content):
    (path := tmp_path / "fit.json").write_bytes(content)
    with pytest.raises(DataError, match="cannot load"):
        ogive.load(path)


def test_a_link_is_written_through(tmp_path):
    (link := tmp_path / "link.json").symlink_to(tmp_path / "real.json")
    ogive.load(FIXTURE).save(link)
    assert link.is_symlink()
    assert ogive.load(tmp_path / "real.json").status == "converged"
