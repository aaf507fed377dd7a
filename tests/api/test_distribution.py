import math

import numpy as np
import pytest
from scipy import stats

import ogive


def test_the_ends_of_the_support_take_their_limits():
    weibull = ogive.family("weibull")
    assert [weibull(lam=2.0, gamma=shape).pdf(0.0) for shape in (0.5, 1.0, 2.0)] == pytest.approx(
        [math.inf, 2, 0]
    )
    dist = weibull(lam=2.0, gamma=1.0)
    assert dist.cdf([-math.inf, 0.0, math.inf]).tolist() == [0, 0, 1]
    assert ogive.family("gompertz")(shape=-1e-17, rate=0.1).logsf(math.inf) == pytest.approx(-1e16)
    assert ogive.family("inv_gaussian")(mu=2.0, lam=3.0).hazard(math.inf) == pytest.approx(3 / 8)
    assert ogive.family("inv_gaussian")(mu=2e9, lam=3e9).cdf(math.inf) == 1
    assert dist.hazard([-1.0, math.inf]) == pytest.approx([0, 2])
    assert np.isnan([dist.pdf(math.nan), dist.ppf(1.5), dist.isf(-0.1), dist.ppf(math.nan)]).all()


def test_the_hazard_outlasts_the_survival_function():
    dist = ogive.family("exp_weibull")(alpha=0.5, lam=1.0, gamma=2.0)
    assert dist.hazard([40.0, 1e12, 1e200]) == pytest.approx([80.0, 2e12, 2e200], rel=1e-12)
    assert ogive.family("gamma")(delta=3.0, lam=2.0).hazard(1e18) == pytest.approx(2.0, rel=1e-12)
    assert ogive.family("normal")(mu=0.0, sigma=1.0).hazard(1e9) == pytest.approx(1e9, rel=1e-12)


def test_a_quantile_beyond_the_range_of_doubles_rounds_to_an_end():
    dist = ogive.family("lognormal")(mu=0.0, sigma=100.0)
    assert dist.isf(1e-20) == math.inf
    assert dist.ppf(1e-20) <= 5e-324


def test_draws_are_seeded_and_follow_the_distribution():
    dist = ogive.family("gamma")(delta=0.4, lam=2.0)
    draws = dist.rvs(5000, seed=1)
    np.testing.assert_array_equal(draws, dist.rvs(5000, seed=np.random.default_rng(1)))
    assert stats.kstest(draws, stats.gamma(0.4, scale=0.5).cdf).pvalue > 0.01
    assert isinstance(dist.rvs(seed=1), float)
    assert dist.rvs((2, 3), seed=1).shape == (2, 3)
