import math

import numpy as np
import pytest
from scipy import stats

import ogive

# The table in docs/families.md, at one point.
IN_SCIPY = [
    ("exponential", {"lam": 2.0}, stats.expon(scale=0.5)),
    ("weibull", {"lam": 2.0, "gamma": 1.5}, stats.weibull_min(1.5, scale=0.5)),
    ("weibull2", {"shape": 1.5, "scale": 3.0}, stats.weibull_min(1.5, scale=3)),
    ("weibull3", {"shape": 1.5, "scale": 3.0, "loc": 0.5}, stats.weibull_min(1.5, 0.5, 3)),
    ("gamma", {"delta": 2.5, "lam": 2.0}, stats.gamma(2.5, scale=0.5)),
    ("gen_gamma", {"k": 2.5, "shape": 1.5, "scale": 3.0}, stats.gengamma(2.5, 1.5, scale=3)),
    ("exp_weibull", {"alpha": 2.5, "lam": 2.0, "gamma": 0.7}, stats.exponweib(2.5, 0.7, scale=0.5)),
    ("exp_exponential", {"alpha": 2.5, "lam": 2.0}, stats.exponweib(2.5, 1, scale=0.5)),
    ("exp_rayleigh", {"alpha": 2.5, "lam": 0.5}, stats.exponweib(2.5, 2, scale=2)),
    ("std_inv_weibull", {"beta": 2.0}, stats.invweibull(2)),
    ("exp_inv_weibull", {"beta": 2.0, "theta": 9.0}, stats.invweibull(2, scale=3)),
    ("inv_weibull", {"lam": 9.0, "theta": 2.0}, stats.invweibull(2, scale=3)),
    ("inv_weibull3", {"beta": 2.0, "eta": 0.25, "t0": -1.0}, stats.invweibull(2, -1, 2)),
    ("inv_exponential", {"lam": 3.0}, stats.invweibull(1, scale=3)),
    ("inv_rayleigh", {"lam": 4.0}, stats.invweibull(2, scale=2)),
    ("lognormal", {"mu": 0.4, "sigma": 1.5}, stats.lognorm(1.5, scale=math.exp(0.4))),
    ("loglogistic", {"shape": 1.5, "scale": 3.0}, stats.fisk(1.5, scale=3)),
    ("gompertz", {"shape": 0.5, "rate": 0.2}, stats.gompertz(0.4, scale=2)),
    ("lomax", {"shape": 1.5, "scale": 3.0}, stats.lomax(1.5, scale=3)),
    ("burr12", {"c": 1.5, "k": 2.5, "scale": 3.0}, stats.burr12(1.5, 2.5, scale=3)),
    ("birnbaum_saunders", {"alpha": 0.5, "beta": 3.0}, stats.fatiguelife(0.5, scale=3)),
    ("inv_gaussian", {"mu": 2.0, "lam": 5.0}, stats.invgauss(0.4, scale=5)),
    ("gumbel", {"mu": -1.0, "sigma": 2.0}, stats.gumbel_r(-1, 2)),
    ("normal", {"mu": -1.0, "sigma": 2.0}, stats.norm(-1, 2)),
]


@pytest.mark.parametrize(("name", "params", "frozen"), IN_SCIPY, ids=[row[0] for row in IN_SCIPY])
def test_agrees_with_scipy_inside_and_outside_the_support(name, params, frozen):
    dist, x = ogive.family(name)(**params), np.array([[-2.0, 0.3], [1.1, 4.0]])
    for function in ("pdf", "cdf", "sf"):
        np.testing.assert_allclose(getattr(dist, function)(x), getattr(frozen, function)(x), rtol=1e-11)


def test_the_ends_of_the_support_take_their_limits():
    weibull = ogive.family("weibull")
    assert [weibull(lam=2.0, gamma=shape).pdf(0.0) for shape in (0.5, 1.0, 2.0)] == pytest.approx(
        [math.inf, 2, 0]
    )
    dist = weibull(lam=2.0, gamma=1.0)
    assert dist.cdf([-math.inf, 0.0, math.inf]).tolist() == [0, 0, 1]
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
