"""Goodness of fit and the parametric bootstrap, where failures are found by inspection."""

import math

import numpy as np
import pytest
from scipy import stats

import ogive
from ogive import Data
from ogive.api.distribution import law_of
from ogive.inference.designs import simulation

INF = math.inf
WEIBULL = ogive.family("weibull2")
PERIODIC = Data([0, 10, 20, 30, 40], [10, 20, 30, 40, INF], [28, 75, 85, 57, 55])
WITHDRAWN = Data([0, 10, 10, 20, 30], [10, INF, 20, 30, INF], [40, 120, 75, 85, 80])
ONCE = Data([-INF, 10, -INF, 20, -INF, 30], [10, INF, 20, INF, 30, INF], [48, 352, 135, 265, 255, 145])
LIVES = stats.weibull_min(2, scale=30).rvs(200, random_state=np.random.default_rng(1))
NON_DETECTS = Data(np.where(LIVES < 15, -INF, LIVES), np.maximum(LIVES, 15))


def test_the_statistics_are_the_classical_ones():
    fit = WEIBULL.fit(PERIODIC)
    found, expected = fit.gof(999, seed=1), 300 * np.diff(fit.dist.cdf([0, 10, 20, 30, 40, INF]))
    pearson = stats.chisquare(PERIODIC.weights, expected, ddof=2)
    assert found["chi2"] == pytest.approx(pearson.statistic)
    assert found["g"] == pytest.approx(
        stats.power_divergence(PERIODIC.weights, expected, lambda_=0).statistic
    )
    assert found["ks"] == pytest.approx(np.abs((PERIODIC.weights - expected).cumsum()).max() / 300)
    assert found.pvalues["chi2"] == pytest.approx(pearson.pvalue, abs=0.05)


@pytest.mark.parametrize("data", [PERIODIC, WITHDRAWN, ONCE, NON_DETECTS], ids=range(4))
def test_the_bootstrap_has_the_spread_that_the_information_gives(data):
    fit = WEIBULL.fit(data)
    assert fit.bootstrap(600, seed=1).se == pytest.approx(fit.se, rel=0.12)
    assert min(fit.gof(99, seed=1).pvalues.values()) > 0.02
    assert max(ogive.family("exponential").fit(data).gof(99, seed=1).pvalues.values()) <= 0.02


def test_units_that_are_inspected_once_keep_their_times():
    samples = simulation(law_of(WEIBULL(shape=2, scale=30)), ONCE)(np.random.default_rng(1), 400)
    failed, working = samples.columns["weights"].reshape(400, 2, 3).transpose(1, 0, 2)
    assert (failed + working == 400).all()
    # Four standard errors of a mean of 400 counts, whose deviation is at most 10.
    assert failed.mean(axis=0) == pytest.approx(
        400 * stats.weibull_min.cdf([10, 20, 30], 2, scale=30), abs=4 * 10 / 20
    )


def test_an_unknown_schedule_is_not_invented():
    fit = WEIBULL.fit(Data([0, 5, 10, 12, 20], [10, 15, 20, 30, INF]))
    with pytest.raises(ogive.DataError, match="intervals that overlap"):
        fit.gof()
    with pytest.raises(ogive.DataError, match=r"overlap.*Use resampling"):
        fit.bootstrap(50)
