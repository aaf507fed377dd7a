import csv
import io
import json
import math
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import ogive

KEVLAR = Path(__file__).parents[2] / "examples" / "kevlar.csv"
NAMES = ["exponential", "lomax", "lognormal", "weibull"]


@pytest.fixture(scope="module")
def comparison(dataset):
    return ogive.compare(dataset("kevlar"), NAMES)


def test_ranks_and_weights_agree_with_scipy(comparison, dataset):
    x = dataset("kevlar")
    peers = {
        "weibull": (stats.weibull_min, 2),
        "exponential": (stats.expon, 1),
        "lognormal": (stats.lognorm, 2),
    }
    aic = np.array([2 * k - 2 * peer.logpdf(x, *peer.fit(x, floc=0)).sum() for peer, k in peers.values()])
    rows = comparison.rows[:3]
    assert [(row["rank"], row["family"]) for row in rows] == list(enumerate(peers, 1))
    assert [row["aic"] for row in rows] == pytest.approx(aic)
    assert [row["weight"] for row in rows] == pytest.approx(
        np.exp(-aic / 2) / np.exp(-aic / 2).sum(), rel=1e-4
    )
    assert comparison.best is comparison.fits["weibull"]
    deviance, n = aic[0] - 4, x.size
    want = [deviance + 4 + 12 / (n - 3), deviance + 2 * math.log(n), deviance + 4 * math.log(math.log(n))]
    assert [rows[0][key] for key in ("aicc", "bic", "hqic")] == pytest.approx(want)


def test_a_family_with_no_estimate_is_listed_and_never_ranked(comparison):
    row = comparison.rows[-1]
    assert (row["family"], row["rank"], row["status"], row["params"]) == ("lomax", None, "no_finite_mle", {})
    assert np.isnan([row["aic"], row["weight"], row["loglik"]]).all()
    for method in ("__str__", "to_csv", "to_markdown", "to_latex", "to_json", "_repr_html_"):
        assert "keeps rising" in " ".join(getattr(comparison, method)().split())


def test_the_default_is_the_catalogue(comparison, dataset, monkeypatch):
    monkeypatch.setattr("ogive.api.catalogue.families", lambda: NAMES)
    assert str(ogive.compare(dataset("kevlar"))) == str(comparison)


def test_the_criterion_decides(dataset):
    x = dataset("bladder")
    winners = [
        ogive.compare(x, ["exponential", "weibull", "exp_weibull"], key).rows for key in ("aic", "bic")
    ]
    assert [rows[0]["family"] for rows in winners] == ["exp_weibull", "exponential"]


def test_one_model_under_two_names_is_weighed_once(dataset):
    x = dataset("kevlar")
    once = ogive.compare(x, ["inv_weibull", "exponential"]).rows
    twice = ogive.compare(x, ["inv_weibull", "exp_inv_weibull", "exponential", "exponential"]).rows
    assert [row["weight"] for row in twice] == [*(row["weight"] for row in once), 0]
    assert (twice[2]["rank"], twice[2]["note"]) == (2, "The same model as inv_weibull, which has the weight.")


def test_families_that_cannot_take_the_data():
    result = ogive.compare([-1.0, 2.0, 3.0, 5.0], ["weibull", "lognormal"])
    assert all("outside the support" in row["note"] for row in result.rows)
    with pytest.raises(ogive.OgiveError, match="no family could be ranked"):
        _ = result.best
    small = ogive.compare([1.0, 2.0, 4.0], ["weibull", "exponential"], "aicc")
    assert [(row["rank"], row["weight"] == 1) for row in small.rows] == [(1, True), (None, False)]
    assert "too few observations" in str(small)


def test_fits_stand_for_families(dataset):
    x, weibull = dataset("kevlar"), ogive.family("weibull")
    result = ogive.compare(x, [weibull.fit(x, fixed={"gamma": 2}), weibull])
    assert [(row["family"], row["k"]) for row in result.rows] == [("weibull", 2), ("weibull(gamma=2)", 1)]
    for entries, reason in (
        ([weibull.fit(x[1:])], "other data"),
        ([weibull.fit(x, method="ols")], "ols"),
        ([], "one"),
    ):
        with pytest.raises(ogive.OgiveError, match=reason):
            ogive.compare(x, entries)


def test_intervals_have_distances_unless_they_overlap():
    assert "K-S" in str(ogive.compare(ogive.Data([0, 1, 2, 3], [1, 2, 3, math.inf], [6, 11, 8, 5]), NAMES))
    result = ogive.compare(ogive.Data([0, 0.5, 2, 3], [1, 2, 3, math.inf], weights=[6, 11, 8, 5]), NAMES)
    assert result.rows[0]["rank"] == 1
    assert "K-S" not in str(result)


def test_every_format_holds_the_same_figures(comparison):
    aic = comparison.rows[0]["aic"]
    assert float(next(csv.DictReader(io.StringIO(comparison.to_csv())))["aic"]) == aic
    document = json.loads(comparison.to_json(), parse_constant=pytest.fail)
    assert (document["n"], document["rows"][0]["aic"], document["rows"][-1]["aic"]) == (76, aic, None)
    assert comparison.to_frame().loc["weibull", "aic"] == aic
    for text in (str(comparison), comparison.to_markdown(), comparison.to_latex(), comparison._repr_html_()):
        assert f"{aic:.3f}" in text


def test_a_name_stays_text(dataset):
    family = ogive.define("1 - exp(-lam*x)", name="=<b>|\\input{x}\x1b[2J")
    result = ogive.compare(dataset("kevlar"), [family])
    assert "<b>" not in result._repr_html_()
    assert "\\input" not in result.to_latex()
    assert ",'=<b>" in result.to_csv()
    assert "\\<b\\>\\|" in result.to_markdown()
    assert "\x1b" not in str(result)


def test_command(run, comparison):
    chosen = ("compare", KEVLAR, "--family", ",".join(NAMES[:3]), "--family", NAMES[3])
    result = run(*chosen)
    assert (result.exit_code, result.stdout) == (0, f"{comparison}\n")
    assert json.loads(run(*chosen, "--json").stdout) == json.loads(comparison.to_json())
    for style in ("csv", "markdown", "latex"):
        assert run(*chosen, "--format", style).stdout == getattr(comparison, f"to_{style}")()
    own = run(
        "compare", KEVLAR, "--family", "weibull", "--cdf", "1 - exp(-lam*x)", "--criterion", "bic", "--json"
    )
    assert [row["family"] for row in json.loads(own.stdout)["rows"]] == ["weibull", "custom"]


def test_command_writes_a_report(run, tmp_path):
    result = run("compare", KEVLAR, "--family", "weibull,lomax", "--report", tmp_path / "report.html")
    assert result.exit_code == 0
    assert "keeps rising" in (tmp_path / "report.html").read_text()


def test_command_statuses(run):
    assert run("compare", KEVLAR, "--family", "lomax").exit_code == 1
    refused = run("compare", "-", "--family", "weibull", stdin="time\n1\n-2\n3\n")
    assert (refused.exit_code, "line 3" in refused.stdout) == (1, True)
    for options in (("--family", "weibul"), ("--json", "--format", "csv"), ("--support", "0,1")):
        result = run("compare", KEVLAR, *options)
        assert (result.exit_code, result.stdout) == (2, "")
