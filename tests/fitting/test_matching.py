"""Median-rank regression, moments and L-moments, against their textbook formulas."""

import math

import numpy as np
import pytest
from scipy import optimize, special, stats

import ogive
from ogive import Data

X = np.sort(stats.weibull_min(1.8, scale=700).rvs(25, random_state=np.random.default_rng(4)))
RANKS = (np.arange(1, 26) - 0.3) / 25.4


def fitted(name, method, data=X, **options):
    fit = ogive.family(name).fit(data, method=method, **options)
    assert fit.status == "converged", fit.message
    return list(fit.params.values())


def test_median_ranks_regress_time_on_rank():
    slope, intercept = np.polyfit(np.log(-np.log1p(-RANKS)), np.log(X), 1)
    assert fitted("weibull2", "median_rank") == pytest.approx([1 / slope, math.exp(intercept)], rel=1e-7)
    slope, intercept = np.polyfit(special.ndtri(RANKS), np.log(X), 1)
    assert fitted("lognormal", "median_rank") == pytest.approx([intercept, slope], rel=1e-7)


def test_median_ranks_with_a_parameter_held():
    heights = np.log(-np.log1p(-RANKS))
    scale = math.exp(np.mean(np.log(X) - heights / 2))
    assert fitted("weibull2", "median_rank", fixed={"shape": 2}) == pytest.approx([2, scale], rel=1e-7)
    shape = heights @ heights / (heights @ np.log(X / 650))
    assert fitted("weibull2", "median_rank", fixed={"scale": 650}) == pytest.approx([shape, 650], rel=1e-7)


def test_median_ranks_are_adjusted_for_suspensions():
    times, failed = [10, 30, 45, 49, 82, 90, 96, 100], [0, 1, 0, 1, 1, 1, 1, 0]
    ranks, rank = [], 0.0
    for place in np.flatnonzero(failed):
        ranks.append(rank := rank + (9 - rank) / (9 - place))
    heights = np.log(-np.log1p(-(np.array(ranks) - 0.3) / 8.4))
    slope, intercept = np.polyfit(heights, np.log(np.compress(failed, times)), 1)
    found = fitted("weibull2", "median_rank", Data.right_censored(times, failed))
    assert found == pytest.approx([1 / slope, math.exp(intercept)], rel=1e-7)


@pytest.mark.parametrize("unit", [1e-9, 1.0, 1e12])
def test_moments(unit):
    x = X * unit
    mean, variance = x.mean(), x.var()
    assert fitted("gamma", "moments", x) == pytest.approx([mean**2 / variance, mean / variance], rel=1e-7)
    shape = optimize.brentq(
        lambda k: stats.weibull_min(k).std() / stats.weibull_min(k).mean() - x.std() / mean, 1, 9
    )
    assert fitted("weibull2", "moments", x) == pytest.approx(
        [shape, mean / math.gamma(1 + 1 / shape)], rel=1e-7
    )
    assert fitted("gamma", "moments", x, fixed={"delta": 2}) == pytest.approx([2, 2 / mean], rel=1e-7)


def test_l_moments():
    first, second, skewness = stats.lmoment(X, [1, 2, 3])
    shape = -math.log(2) / math.log1p(-second / first)
    assert fitted("weibull2", "l_moments") == pytest.approx(
        [shape, first / math.gamma(1 + 1 / shape)], rel=1e-7
    )
    shape = optimize.brentq(lambda k: 3 - 2 * (1 - 3 ** (-1 / k)) / (1 - 2 ** (-1 / k)) - skewness, 0.5, 50)
    found = ogive.family("weibull3").fit(X, method="l_moments")
    assert found.params["shape"] == pytest.approx(shape, rel=1e-6) and found.dist.mean() == pytest.approx(
        first
    )


def test_three_l_moments_along_a_curved_valley(dataset):
    x = dataset("ball_bearings")
    skewness = stats.lmoment(x, 3)
    shape = optimize.brentq(lambda k: 2 * (3 ** (1 / k) - 1) / (2 ** (1 / k) - 1) - 3 - skewness, 2, 99)
    assert fitted("inv_weibull3", "l_moments", x)[0] == pytest.approx(shape, rel=1e-6)


def test_moments_that_no_member_has():
    fit = ogive.family("lomax").fit(X, method="l_moments")  # the data vary less than an exponential
    assert fit.status == "not_converged" and "No member of this family" in fit.message
    with pytest.raises(ogive.DataError, match="censored data"):
        ogive.family("weibull2").fit(Data.right_censored([1, 2, 3], [1, 1, 0]), method="moments")


def test_a_support_that_excludes_data_has_no_likelihood():
    fit = ogive.family("uniform").fit([1, 2, 2, 2, 2, 3, 12], method="moments")
    assert fit.params["high"] < 12 and fit.loglik == -math.inf
