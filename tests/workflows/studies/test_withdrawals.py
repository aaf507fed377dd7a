"""Progressive and hybrid schemes in studies."""

import json

import pytest

import ogive
from ogive.workflows.studies.withdrawals import scheme_of

TRUTH = ogive.family("exponential")(lam=2)


def rows(censoring, sizes=12, replications=300, **options):
    return ogive.study(
        TRUTH, sizes, replications, censoring=censoring, seed=1, progress=False, **options
    ).rows


@pytest.mark.parametrize(
    ("text", "label", "removed"),
    [
        ("progressive: (3, 0, 0, 0, 4)", "progressive:3,0*3,4", (3, 0, 0, 0, 4)),
        ("progressive:0.5", "progressive:0.5,at=even", (1, 1, 1, 1, 1, 1)),
        ("progressive:failures=5", "progressive:failures=5,at=even", (1, 1, 2, 1, 2)),
        ("progressive:failures=3,at=first", "progressive:failures=3,at=first", (9, 0, 0)),
        ("adaptive:failures=3,time=2,at=middle", "adaptive:failures=3,at=middle,time=2", (0, 9, 0)),
        ("hybrid1:0.75,time=1.5", "hybrid1:0.75,time=1.5", (0, 0, 9)),
        ("hybrid2:2*4,time=1e3", "hybrid2:2*4,time=1000", (2, 2, 2, 2)),
    ],
)
def test_the_text_of_a_scheme(text, label, removed):
    scheme = scheme_of(text)
    assert (str(scheme), scheme.plan(12).removed, scheme_of(label)) == (label, removed, scheme)


def test_the_bias_of_a_rate_is_known_under_any_progressive_scheme():
    for row in rows(["progressive:6,0*5", "progressive:1*6"], replications=20_000):
        assert row["censored"] == 0.5 and abs(row["bias"] - 2 / 5) < 4 * row["bias_se"]


@pytest.mark.parametrize(
    ("scheme", "same"),
    [
        ("progressive:0*7,4", "type2:failures=8"),
        ("hybrid1:failures=8,time=1e9", "type2:failures=8"),
        ("hybrid2:failures=8,time=1e-9", "type2:failures=8"),
        ("adaptive:4,0*7,time=1e-9", "type2:failures=8"),
        ("adaptive:4,0*7,time=1e9", "progressive:4,0*7"),
        ("hybrid1:failures=12,time=0.9", "type1:time=0.9"),
        ("hybrid2:failures=1,time=0.9", "type1:time=0.9"),
    ],
)
def test_at_its_extremes_a_scheme_has_the_samples_of_a_simpler_one(scheme, same):
    one, other = ([row[key] for key in ("mean", "mse", "censored")] for row in rows([scheme, same]))
    assert one == pytest.approx(other, rel=1e-7)


def test_a_list_of_withdrawals_goes_with_its_own_size():
    found = rows(["progressive:1*5", "progressive:1*6", "progressive:0.5"], [10, 12], 20)
    assert [row["n"] for row in found] == [10, 12, 10, 12]


def test_bootstrap_intervals_rerun_the_scheme():
    """Under one seed they then depend on a sample only through its estimate, whatever the withdrawals."""
    first, last = rows(["progressive:6,0*5", "progressive:0*5,6"], replications=20, interval="bootstrap")
    assert first["length"] == pytest.approx(last["length"], rel=1e-7)


def test_the_command_resumes_such_a_study(run, tmp_path):
    arguments = ["study", "--family", "exponential", "--params", "lam=2", "--sizes", "12", "--json"]
    arguments += ["--replications", "50", "--checkpoint", tmp_path / "study.json", "--censoring"]
    first, again = (run(*arguments, text) for text in ("hybrid2:6,0*5,time=1", "hybrid2:6,0,0,0,0,0,time=1"))
    assert json.loads(first.stdout) == json.loads(again.stdout)
    assert "differs in censoring" in run(*arguments, "hybrid2:6,0*5,time=2").stderr


@pytest.mark.parametrize(
    ("scheme", "sizes", "reason"),
    [
        ("progressive:1*5", 12, "a test of 10 units"),
        ("progressive:1*6", [12, 20], "no scheme is a test of 20"),
        ("progressive:failures=13", 12, "failure 13 of 12"),
        ("progressive:1.5", 12, "a share between 0 and 1"),
        ("progressive:0*0", 12, "from 1 to"),
        ("progressive:1*6,time=2", 12, "cannot read"),
        ("progressive:0.5,at=start", 12, "cannot read"),
        ("hybrid1:failures=5", 12, "cannot read.*time=T"),
        ("hybrid1:failures=5,time=0", 12, "before any unit"),
        ("hybrid:failures=5,time=1", 12, "unknown censoring.*hybrid1"),
    ],
)
def test_what_is_refused(scheme, sizes, reason):
    with pytest.raises(ogive.ArgumentError, match=reason):
        rows(scheme, sizes)
