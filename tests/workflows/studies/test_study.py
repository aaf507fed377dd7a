"""Studies against theory. Each comparison allows four of the Monte Carlo errors that the study reports."""

import csv
import io
import json
import math
import tracemalloc

import numpy as np
import pytest
from scipy import stats

import ogive
from ogive.api.distribution import law_of
from ogive.workflows.studies.censoring import Censoring

exponential, weibull, normal, gamma = map(ogive.family, ("exponential", "weibull", "normal", "gamma"))
RATE = exponential(lam=2)
PRIORS = {"lam": gamma(delta=5, lam=2)}


def assert_agrees(row, **truths):
    for key, truth in truths.items():
        assert row[key] == pytest.approx(truth, abs=4 * row[f"{key}_se"]), key
        assert row[f"{key}_se"] < 0.1 * abs(truth), key


@pytest.mark.parametrize(
    ("size", "censoring"), [(10, None), (25, "type2:failures=10"), (40, "type2:0.75")], ids=str
)
def test_an_exponential_rate_from_ten_failures(size, censoring):
    """The estimate is 20 / G, with G gamma of shape 10, however many other units were on test."""
    (row,) = ogive.study(RATE, size, 40_000, censoring=censoring, seed=1).rows
    law, margin = stats.invgamma(10, scale=20), stats.norm.ppf(0.975) / math.sqrt(10)
    deviations = np.linspace(0, 1, 10_001)
    assert_agrees(
        row,
        bias=2 / 9,
        mse=2 / 3,
        rmse=math.sqrt(2 / 3),
        median_error=law.median() - 2,
        median_abs_error=np.interp(0.5, law.cdf(2 + deviations) - law.cdf(2 - deviations), deviations),
        length=2 * margin * law.mean(),
        median_length=2 * margin * law.median(),
        coverage=law.cdf(2 / (1 - margin)) - law.cdf(2 / (1 + margin)),
    )
    assert row["censored"] == pytest.approx(1 - 10 / size)
    assert (row["n"], row["method"], row["param"], row["true"]) == (size, "mle", "lam", 2)
    assert row["replications"] == row["used"] == row["intervals"] == row["converged"] == 40_000


def test_monte_carlo_errors_are_the_spread_between_studies():
    rows = [ogive.study(RATE, 30, 500, seed=seed, threads=1).rows[0] for seed in range(120)]
    for key in (key for key in rows[0] if key.endswith("_se")):
        spread = np.std([row[key.removesuffix("_se")] for row in rows], ddof=1)
        assert np.mean([row[key] for row in rows]) == pytest.approx(spread, rel=0.2), key


@pytest.mark.parametrize("unit", [1e-200, 1e200])
def test_errors_beyond_the_range_of_their_squares(unit):
    (plain,), (scaled,) = (ogive.study(exponential(lam=lam), 10, 500, seed=1).rows for lam in (1, unit))
    for key in ("bias", "bias_se", "sd", "rmse", "rmse_se", "length"):
        assert scaled[key] / unit == pytest.approx(plain[key], rel=1e-6)
    assert scaled["mse"] == (math.inf if unit > 1 else 0)


@pytest.mark.parametrize(
    ("censoring", "share"),
    [("type1:0.3", 0.3), ("type1:time=0.5", math.exp(-1)), ("random:0.3", 0.3), (exponential(lam=0.5), 0.2)],
    ids=str,
)
def test_censoring_costs_its_share_of_the_information(censoring, share):
    (row,) = ogive.study(RATE, 400, 3000, censoring=censoring, seed=1).rows
    assert row["censored"] == pytest.approx(share, abs=0.002)
    assert_agrees(row, mse=4 / (400 * (1 - share)), coverage=0.95)


def test_random_censoring_has_its_share_on_any_support():
    (row, _) = ogive.study(normal(mu=-5, sigma=2), 200, 500, censoring="random:0.4", seed=1).rows
    assert row["censored"] == pytest.approx(0.4, abs=0.006)
    assert abs(row["bias"]) < 4 * row["bias_se"]


def test_a_sample_does_not_depend_on_its_chunk():
    scheme = Censoring.of("random:0.5")
    whole, part = (scheme.simulate(law_of(RATE), 7, 1, range(first, 10)) for first in (0, 6))
    assert whole.data(8) == part.data(2) != part.data(3)


def test_rows_come_in_order_and_do_not_depend_on_their_neighbours():
    truths, schemes = [weibull(lam=1, gamma=2), weibull(lam=3, gamma=1)], ["none", "type2:0.2"]
    rows = ogive.study(truths, [20, 10], 150, methods=["mps", "mle"], censoring=schemes, seed=5).rows
    assert [(r["truth"], r["censoring"], r["n"], r["method"], r["param"]) for r in rows] == [
        (truth.params, scheme, size, method, param)
        for truth in truths
        for scheme in schemes
        for size in (20, 10)
        for method in ("mps", "mle")
        for param in weibull.params
    ]
    assert rows[-2:] == ogive.study(truths[1], 10, 150, censoring=schemes[1], seed=5, threads=3).rows
    assert (rows[0]["interval"], rows[0]["intervals"]) == ("none", 0)
    assert math.isnan(rows[0]["coverage"])


def test_figures_are_those_of_the_samples_that_had_an_estimate():
    truth = ogive.family("inv_exp_weibull")(alpha=2.5, beta=2.5, lam=2.5)
    with pytest.warns(
        ogive.OgiveWarning, match=r"of 600 fits gave no estimate \(\d+ no_finite_mle"
    ) as caught:
        result = ogive.study(truth, 30, 600, seed=1)
    assert caught[0].filename == __file__
    fits = truth.family.fit_many(
        Censoring().simulate(law_of(truth), 30, 1, range(600)).columns["lower"].reshape(600, 30)
    )
    for row in result.rows:
        errors = fits.params[row["param"]][fits.has_estimate] - 2.5
        assert {status: row[status] for status in fits.counts} == fits.counts
        assert row["used"] == errors.size < 590
        assert (row["bias"], row["mse"]) == pytest.approx((errors.mean(), (errors**2).mean()), rel=1e-12)
        assert row["median_error"] == pytest.approx(np.median(errors), rel=2e-4)
    assert "no_finite_mle" in str(result)


def test_samples_without_a_failure_are_counted():
    with pytest.warns(ogive.OgiveWarning, match="no estimate"):
        (row,) = ogive.study(RATE, 5, 4000, censoring="type1:0.8", seed=1).rows
    assert row["no_finite_mle"] == 4000 - row["used"] == pytest.approx(4000 * 0.8**5, abs=120)


def test_a_known_parameter_is_held_and_left_out():
    truth = normal(mu=3, sigma=2)
    (row,) = ogive.study(truth, 16, 5000, fixed=["sigma"], level=0.8, seed=1).rows
    assert_agrees(row, mse=0.25, coverage=0.8)
    assert row["length"] == pytest.approx(stats.norm.ppf(0.9))
    (wrong,) = ogive.study(truth, 16, 5000, fixed={"sigma": 1}, level=0.8, seed=1).rows
    assert_agrees(wrong, coverage=2 * stats.norm.cdf(stats.norm.ppf(0.9) / 2) - 1)


@pytest.mark.parametrize("interval", ["transformed", "profile", "bootstrap", "resampling"])
def test_each_kind_of_interval_covers(interval):
    options = {"fixed": "sigma", "interval": interval, "level": 0.8, "resamples": 99, "seed": 1}
    (row,) = ogive.study(normal(mu=3, sigma=2), 64, 150, **options).rows
    assert row["interval"] == interval
    assert_agrees(row, coverage=0.8)
    assert row["length"] == pytest.approx(stats.norm.ppf(0.9) / 2, rel=0.04)


@pytest.mark.parametrize("method", ["bayes", "gibbs"])
def test_posterior_means_are_the_conjugate_ones(method):
    options = {"priors": PRIORS, "mcmc": {"draws": 2500}, "censoring": "type1:0.5", "seed": 1}
    (row,) = ogive.study(RATE, 4, 60, methods=method, **options).rows
    samples = Censoring.of("type1:0.5").simulate(law_of(RATE), 4, 1, range(60))
    each = [samples.data(index) for index in range(60)]
    errors = np.array([(9 - data.censored) / (2 + data.lower.sum()) - 2 for data in each])
    assert (row["bias"], row["mse"]) == pytest.approx((errors.mean(), (errors**2).mean()), abs=0.015)
    assert (row["interval"], row["used"], row["converged"]) == ("hpd", 60, 60)


def test_short_chains_are_counted_and_kept():
    with pytest.warns(ogive.OgiveWarning, match="5 posteriors failed a check"):
        (row,) = ogive.study(RATE, 10, 5, methods="bayes", priors=PRIORS, mcmc={"draws": 50}, seed=1).rows
    assert row["doubtful"] == row["used"] == 5


def test_samples_are_not_kept():
    ogive.study(RATE, 10, 1)  # so that nothing is imported or compiled below
    tracemalloc.start()
    try:
        ogive.study(RATE, 200, 100_000, seed=1, threads=1, progress=False)
        assert tracemalloc.get_traced_memory()[1] < 16e6  # a tenth of what the samples take
    finally:
        tracemalloc.stop()


def test_a_new_seed_is_reported_and_repeats_the_study():
    first = ogive.study(RATE, 5, 1)
    assert first.rows == ogive.study(RATE, 5, 1, seed=first.seed).rows != ogive.study(RATE, 5, 1).rows
    assert math.isnan(first.rows[0]["bias_se"])


def test_formats_keep_figures_and_escape_names():
    result = ogive.study(RATE, [5, 10], 200, seed=1)
    for row in result.rows:
        row["family"] = "=<b>&_\x1b"
    assert json.loads(result.to_json())["rows"] == result.rows
    assert list(result.to_frame()["bias"]) == [row["bias"] for row in result.rows]
    first = next(csv.DictReader(io.StringIO(result.to_csv())))
    assert (first["family"], float(first["mse"])) == (r"'=<b>&_\x1b", result.rows[0]["mse"])
    for text, name in (
        (str(result), r"=<b>&_\x1b"),
        (result._repr_html_(), r"=&lt;b&gt;&amp;_\x1b"),
        (result.to_markdown(), r"=\<b\>\&\_\\x1b"),
        (result.to_latex(), r"=\textless{}b\textgreater{}\&\_\textbackslash{}x1b"),
    ):
        assert name in text
        assert f"{result.rows[1]['mse']:.4g} ({result.rows[1]['mse_se']:.2g})" in text


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ({"truth": exponential}, "must be a distribution"),
        ({"truth": [RATE, RATE]}, "twice"),
        ({"sizes": []}, "empty"),
        ({"sizes": [10, 2.5]}, "sample size"),
        ({"sizes": {10, 20}}, "no order"),
        ({"replications": 0}, "replications"),
        ({"methods": "mlee"}, "Did you mean mle"),
        ({"methods": "bayes"}, "no prior for lam"),
        ({"methods": "bayes", "priors": [PRIORS, PRIORS]}, "2 sets of priors for 1"),
        ({"methods": "bayes", "priors": PRIORS, "mcmc": {"thin": 2}}, "mcmc option"),
        ({"priors": PRIORS}, "go with the method bayes"),
        ({"methods": "ad", "censoring": "type1:0.2"}, "does not apply to censored"),
        ({"censoring": "type3:0.2"}, "unknown censoring"),
        ({"censoring": 0.2}, "unknown censoring"),
        ({"censoring": "type1:20"}, "between 0 and 1"),
        ({"censoring": "type1:time=-1"}, "before any unit"),
        ({"censoring": "type2:failures=11"}, "failure 11 of 10"),
        ({"censoring": "type2:failures=2.5"}, "whole number"),
        ({"censoring": "type2:0.99"}, "failure 0 of 10"),
        ({"truth": weibull(lam=1, gamma=2), "sizes": 1}, "samples of 1 are too small for 2"),
        ({"fixed": ["lam"]}, "nothing to study"),
        ({"fixed": {"lam": "one"}}, "as a number"),
        ({"interval": "exact"}, "unknown interval"),
        ({"level": 95}, "level"),
        ({"search": "wide"}, "unknown search"),
        ({"checkpoint": True}, "path"),
    ],
)
def test_bad_options(options, reason):
    with pytest.raises(ogive.ArgumentError, match=reason):
        ogive.study(**{"truth": RATE, "sizes": 10, **options})


def test_a_family_in_which_some_never_fail_needs_an_end_to_the_test():
    with pytest.warns(ogive.OgiveWarning):
        cured = ogive.define("(1 - exp(-lam*x))/2")(lam=1)
    with pytest.raises(ogive.ArgumentError, match=r"0\.5 never fails"):
        ogive.study(cured, 10)
    (row,) = ogive.study(cured, 200, 200, censoring="type1:time=2", seed=1).rows
    assert row["censored"] == pytest.approx((1 + math.exp(-2)) / 2, abs=0.01)
