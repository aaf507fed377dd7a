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


SHAPES, SCALES = np.array([[0.5], [2.0]]), np.array([1.0, 3.0, 7.0])


@pytest.mark.parametrize("name", ["pdf", "logpdf", "cdf", "logcdf", "sf", "logsf", "ppf", "isf"])
def test_arrays_of_parameters_broadcast_with_the_argument(name):
    x = np.array([0.1, 0.4, 0.6, 0.9]).reshape(4, 1, 1)
    ours = getattr(ogive.family("weibull2")(shape=SHAPES, scale=SCALES.tolist()), name)(x)
    theirs = getattr(stats.weibull_min(SHAPES, scale=SCALES), name)(x)
    np.testing.assert_allclose(ours, theirs, rtol=1e-12, strict=True)


def test_measures_take_the_shape_of_the_parameters():
    dist, frozen = (
        ogive.family("weibull2")(shape=SHAPES, scale=SCALES),
        stats.weibull_min(SHAPES, scale=SCALES),
    )
    for name in ("mean", "median", "var", "std", "entropy", "support"):
        np.testing.assert_allclose(getattr(dist, name)(), getattr(frozen, name)(), rtol=1e-8, strict=True)
    np.testing.assert_allclose(dist.moment([[[1]], [[3]]]), [frozen.moment(1), frozen.moment(3)], rtol=1e-9)
    assert dist.params["scale"].shape == (2, 3)
    assert dist == ogive.family("weibull2")(scale=SCALES, shape=SHAPES) != dist.family(shape=2, scale=SCALES)
    assert type(dist.family(shape=2, scale=np.array(3.0)).moment(2)) is float
    assert dist.family(shape=[], scale=1).cdf(1.0).shape == (0,)


def test_each_member_of_an_array_gets_its_own_draws():
    dist = ogive.family("weibull2")(shape=2, scale=SCALES)
    draws = dist.rvs((2000, 3), seed=1)
    assert stats.kstest((draws / SCALES).ravel(), stats.weibull_min(2).cdf).pvalue > 0.01
    assert abs(np.corrcoef(draws.T)[0, 1]) < 0.1
    assert dist.rvs(seed=1).shape == (3,)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda family: family(shape=[1, -2], scale=1), r"shape = -2.0 is outside .*, at index \[1\]"),
        (lambda family: family(shape=[1, 2], scale=SCALES), "do not broadcast"),
        (lambda family: family(shape=[1, 2], scale=1).cdf(SCALES), "do not broadcast"),
        (lambda family: family(shape=[1, 2]), "needs a value for scale"),
        (lambda family: family(shape=["1"], scale=1), "real numbers"),
        (lambda family: family(shape=[[1], [1, 2]], scale=1), "real numbers"),
        (lambda family: family(shape=[1, 2], scale=1).rvs(3), "must broadcast to the size"),
        (lambda family: family(shape=[1, 2], scale=1).hazard_shape(), "needs one distribution"),
        (lambda family: family(shape=1, scale=1).rvs(seed=1, random_state=1), "only one"),
        (lambda family: family(shape=1, scale=1).moment(math.inf), "finite number"),
    ],
)
def test_bad_arrays_are_explained(call, message):
    with pytest.raises(ogive.ArgumentError, match=message):
        call(ogive.family("weibull2"))


def test_random_state_is_the_seed():
    dist = ogive.family("weibull2")(shape=2, scale=3)
    np.testing.assert_array_equal(dist.rvs(5, random_state=1), dist.rvs(5, seed=1))
    state = np.random.RandomState(1)
    first, second = dist.rvs(random_state=state), dist.rvs(random_state=state)
    assert second != first == dist.rvs(random_state=np.random.RandomState(1))


@pytest.mark.parametrize("scale", [3.0, SCALES])
def test_scipy_takes_the_distribution_as_its_own(scale):
    variable, frozen = (
        ogive.family("weibull2")(shape=2, scale=scale).to_scipy(),
        stats.weibull_min(2, scale=scale),
    )
    inside = (frozen.cdf(2) - frozen.cdf(1)) / (frozen.cdf(4) - frozen.cdf(1))
    for ours, theirs in [
        (stats.truncate(variable, 1, 4).cdf(2), inside),
        ((2 * variable + 1).icdf(0.3), 2 * frozen.ppf(0.3) + 1),
        (variable.logccdf(100), frozen.logsf(100)),
        (variable.pdf(-1), frozen.pdf(-1)),
        (variable.mean(), frozen.mean()),
        (variable.variance(), frozen.var()),
        (variable.skewness(), frozen.stats("s")),
        (variable.entropy(), frozen.entropy()),
        (variable.mode(), scale / math.sqrt(2)),
    ]:
        np.testing.assert_allclose(ours, theirs, rtol=1e-8)
    assert variable.sample(4, rng=1).shape == (4, *np.shape(scale))


def test_scipy_is_told_of_a_moment_that_diverges():
    assert ogive.family("inv_weibull")(lam=1.0, theta=1.5).to_scipy().variance() == math.inf
