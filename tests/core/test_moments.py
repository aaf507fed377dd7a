import math

import pytest
from scipy import special

import ogive
from ogive.api.distribution import law_of
from ogive.core.quadrature import QuadratureError, expectation

MIXTURE = "1 - p*exp(-(x/s)**c) - (1 - p)*exp(-(x/t)**d)"


@pytest.mark.parametrize(
    ("p", "s", "c", "t", "d"),
    [(0.6, 20.0, 0.9, 70.0, 60.0), (0.3, 1.0, 40.0, 1e3, 50.0), (1e-3, 5.0, 900.0, 4.0, 2.0)],
)
def test_the_moments_of_a_mixture_with_a_steep_component(p, s, c, t, d):
    dist = ogive.define(MIXTURE, bounds={"p": "(0, 1)"})(p=p, s=s, c=c, t=t, d=d)
    mean, square = (p * s**r * math.gamma(1 + r / c) + (1 - p) * t**r * math.gamma(1 + r / d) for r in (1, 2))
    assert (dist.mean(), dist.var()) == pytest.approx((mean, square - mean**2), rel=1e-9)


def test_a_pole_inside_the_support_is_not_integrated():
    with pytest.raises(QuadratureError):
        expectation(law_of(ogive.family("exponential")(lam=1.0)), lambda x: 1 / abs(x - 1))


@pytest.mark.parametrize(("b", "exists"), [(1e8, False), (3e8, True)])
def test_a_power_tail_that_begins_beyond_doubles_decides_the_mean(b, exists):
    """The index is c*k*b."""
    dist = ogive.family("kumaraswamy(burr12)")(c=10.0, k=5e-10, scale=100.0, a=0.8, b=b)
    assert math.isfinite(dist.mean()) == exists


def test_a_heavy_tail_of_tiny_weight_makes_the_mean_infinite():
    family = ogive.define("1 - p/(1 + x)**k - (1 - p)*Phi(-log(x)/v)", bounds={"p": "(0, 1)"})
    assert family(p=1e-250, k=0.9, v=16.0).mean() == math.inf


def test_the_tail_of_an_incomplete_beta_function():
    dist = ogive.define("betainc(p, q, x**c/(1 + x**c))")(p=3.0, q=25.0, c=0.05)
    assert dist.mean() == pytest.approx(special.beta(23, 5) / special.beta(3, 25), rel=1e-9)
    assert dist.var() == math.inf
