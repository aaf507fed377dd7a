import json

import numpy as np
import pandas
import pytest
from regressions import sample

import ogive
from ogive.api.regression import stored
from ogive.formats.stored import checksum

ROW = {"x": 1, "g": "b", "k": 2, "twice": 2}


def saved(path, on="x + g + C(k)", **options):
    data, table = sample(is_mixed=True)
    frame = pandas.DataFrame(
        table | {"k": np.arange(150) % 3, "site": np.arange(150) // 5, "twice": 2 * table["x"]}
    )
    model = ogive.regress(
        "weibull2", data, frame.astype({"g": pandas.CategoricalDtype(["c", "b", "a"])}), on, **options
    )
    model.save(path)
    return model


@pytest.mark.parametrize("options", [{}, {"cluster": "site", "fixed": {"shape": 2}}, {"on": "x + twice"}])
def test_a_regression_comes_back_whole(options, tmp_path):
    model, loaded = saved(tmp_path / "model.json", **options), stored(tmp_path / "model.json")
    assert (loaded.summary(), loaded.coef, loaded.data) == (model.summary(), model.coef, model.data)
    assert loaded.interval(ROW, "sf", 30.0) == model.interval(ROW, "sf", 30.0)


def test_the_first_format_opens():
    model = stored(__file__.replace("test_saved_regression.py", "regression_format_1.json"))
    assert model.coef["lam"] == pytest.approx({"Intercept": np.log(2 / 3), "g[T.b]": np.log(3 / 8)})
    assert model.dist({"g": "b"}).mean() == pytest.approx(4)


@pytest.mark.parametrize(
    ("change", "is_signed", "words"),
    [
        ({"loglik": -1.0}, False, "was changed"),
        ({"format": 2}, True, "upgrade ogive"),
        ({"on": {"scale": "open('f')"}}, True, "not allowed"),
        ({"on": {"scale": "x"}}, True, "do not give the columns"),
        ({"centred": [1.0]}, True, "must be 7 numbers"),
        ({"table": {"x": {"levels": ["a"], "codes": [3]}}}, True, "levels with their codes"),
    ],
)
def test_a_file_is_not_trusted(change, is_signed, words, tmp_path):
    saved(path := tmp_path / "model.json")
    fields = json.loads(path.read_text()) | change
    path.write_text(json.dumps(fields | {"sha256": checksum(fields)} if is_signed else fields))
    with pytest.raises(ogive.DataError, match=words):
        stored(path)
