import math

import mpmath
import numpy as np
import pytest

import ogive

TAILS = [1e-100, 1e-15, 1e-9, 1e-4, 0.3]


@pytest.mark.parametrize(
    ("cdf", "params", "inverse"),
    [
        (
            "(exp(lam*exp(-b*x)) - exp(lam))/(1 - exp(lam))",
            {"lam": 9.0, "b": 0.25},
            lambda p, lam, b: -mpmath.log(mpmath.log(p + (1 - p) * mpmath.exp(lam)) / lam) / b,
        ),
        (
            "log(1 + a*(1 - exp(-b*x)))/log(1 + a)",
            {"a": 3.0, "b": 2.0},
            lambda p, a, b: -mpmath.log(1 - ((1 + a) ** p - 1) / a) / b,
        ),
    ],
    ids=["lower", "upper"],
)
def test_a_closed_form_that_cancels_in_one_tail_gives_way(cdf, params, inverse):
    dist = ogive.define(cdf)(**params)
    with mpmath.workdps(150):
        exact = {name: mpmath.mpf(value) for name, value in params.items()}
        lower = [float(inverse(mpmath.mpf(p), **exact)) for p in TAILS]
        upper = [float(inverse(1 - mpmath.mpf(q), **exact)) for q in TAILS]
    np.testing.assert_allclose(dist.ppf(TAILS), lower, rtol=1e-11)
    np.testing.assert_allclose(dist.isf(TAILS), upper, rtol=1e-11)


def test_each_end_of_a_bounded_support_keeps_its_digits():
    uniform = ogive.family("uniform")
    np.testing.assert_allclose(uniform(low=0, high=3).ppf(TAILS), 3 * np.array(TAILS), rtol=1e-12)
    np.testing.assert_allclose(uniform(low=-2, high=0).isf(TAILS), -2 * np.array(TAILS), rtol=1e-12)


def test_a_quantile_just_above_a_tiny_plateau():
    dist = ogive.family("cure(exponential)")(lam=1.0, cured=1e-10)
    assert dist.isf(3e-10) == pytest.approx(-math.log(2e-10 / (1 - 1e-10)), rel=1e-10)
