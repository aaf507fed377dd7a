import math

import numpy as np
import pytest
from scipy import integrate, special, stats

import ogive

PAIRS = [
    ("weibull2", {"shape": 1.7, "scale": 2.0}, stats.weibull_min(1.7, scale=2)),
    ("lomax", None, stats.lomax(3.5, scale=2)),
    ("gumbel", {"mu": 1.0, "sigma": 2.0}, stats.gumbel_r(1, 2)),
]


def lomax(shape, scale):
    return ogive.family("burr12")(c=1.0, k=shape, scale=scale)


@pytest.mark.parametrize(("name", "params", "reference"), PAIRS)
def test_against_scipys_quadrature(name, params, reference):
    dist = lomax(3.5, 2.0) if params is None else ogive.family(name)(**params)
    (low, high), x, u, q = (max(reference.support()[0], -12), np.inf), 1.3, 0.3, 1.6

    def mean(function, start=low, end=high):
        return integrate.quad(lambda y: function(y) * reference.pdf(y), start, end, epsabs=0, epsrel=1e-11)[0]

    def distance(centre):
        return mean(lambda y: centre - y, end=centre) + mean(lambda y: y - centre, centre)

    power, share = mean(lambda y: reference.pdf(y) ** (q - 1)), mean(lambda y: y, end=reference.ppf(u))
    pairs = [
        (dist.incomplete_moment(x, 2), mean(lambda y: y**2, end=x)),
        (dist.conditional_moment(x, 2), mean(lambda y: y**2, x) / reference.sf(x)),
        (dist.mean_past_life(x), mean(lambda y: x - y, end=x) / reference.cdf(x)),
        (dist.mean_deviation(), distance(reference.mean())),
        (dist.median_deviation(), distance(reference.median())),
        (dist.lorenz(u), share / reference.mean()),
        (dist.bonferroni(u), share / reference.mean() / u),
        (dist.renyi_entropy(q), math.log(power) / (1 - q)),
        (dist.tsallis_entropy(q), (1 - power) / (q - 1)),
        (dist.l_moment(4), mean(lambda y: y * special.eval_sh_legendre(3, reference.cdf(y)))),
    ]
    assert [found for found, _ in pairs] == pytest.approx([wanted for _, wanted in pairs], rel=1e-8)


def test_far_into_the_tails_and_at_the_ends():
    dist = ogive.family("exponential")(lam=2.0)
    assert dist.incomplete_moment([-1, 1e-100, 50, np.inf], 1) == pytest.approx(
        [0, 1e-200, 0.5, 0.5], 1e-9, 0
    )
    assert dist.conditional_moment([0, 1e3], 1) == pytest.approx([0.5, 1000.5], rel=1e-9)
    assert dist.mean_past_life([1e-200, 1e3]) == pytest.approx([5e-201, 999.5], 1e-9, 0)
    assert dist.lorenz([0, 1e-12, 1]) == pytest.approx([0, 5e-25, 1], 1e-9, 0)
    assert np.isnan([dist.lorenz(1.5), dist.mean_past_life(0), dist.incomplete_moment(np.nan, 1)]).all()
    assert dist.renyi_entropy([1 - 1e-9, 1]) == pytest.approx(1 - math.log(2), rel=1e-8)


def test_a_narrow_distribution_keeps_its_digits():
    dist = ogive.family("normal")(mu=100, sigma=1e-3)
    assert dist.mean_deviation() == pytest.approx(1e-3 * math.sqrt(2 / math.pi), rel=1e-9)
    assert dist.l_moment(2) == pytest.approx(1e-3 / math.sqrt(math.pi), rel=1e-9)


def test_what_does_not_exist():
    heavy = lomax(0.8, 1.0)
    assert [heavy.conditional_moment(1, 1), heavy.mean_deviation(), heavy.l_moment(2)] == [math.inf] * 3
    assert math.isnan(heavy.lorenz(0.5)) and heavy.renyi_entropy(0.5) == math.inf
    assert heavy.incomplete_moment(1, 1) == pytest.approx((2**0.2 - 1) / 0.2 - 2**-0.8, rel=1e-9)
    assert ogive.family("weibull2")(shape=0.4, scale=1).renyi_entropy(2) == -math.inf


def test_arrays_broadcast():
    dist = ogive.family("exponential")(lam=[[1.0], [2.0]])
    assert dist.l_moment([1, 2]) == pytest.approx(np.array([[1, 0.5], [0.5, 0.25]]))


@pytest.mark.parametrize(
    ("method", "arguments"),
    [("l_moment", (1.5,)), ("renyi_entropy", (0,)), ("incomplete_moment", (1, 0.5)), ("lorenz", ("a",))],
)
def test_bad_arguments_are_refused(method, arguments):
    with pytest.raises(ogive.ArgumentError):
        getattr(ogive.family("normal")(mu=0, sigma=1), method)(*arguments)
