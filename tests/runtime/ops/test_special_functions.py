import math

import mpmath
import numpy as np
import pytest

from ogive.runtime.ops import beta_tail, gamma_tail, log_beta, log_gamma, log_gamma_gap, log_phi

# These run as plain Python here; the conformance suite meets them compiled.


@pytest.fixture(autouse=True)
def high_precision():
    with mpmath.workdps(40):
        yield


@pytest.mark.parametrize("z", [-1e6, -200.0, -30.5, -29.5, -5.1, -1.0, 0.0, 3.0, 9.0])
def test_log_phi(z):
    want = mpmath.log(mpmath.ncdf(z)) if z < 0 else mpmath.log1p(-mpmath.ncdf(-z))
    assert log_phi(z) == pytest.approx(float(want), rel=1e-13, abs=0)


@pytest.mark.parametrize("a", [1e-6, 0.3, 2.5, 14.9, 15.1, 1e4, 1e12])
@pytest.mark.parametrize("order", [1, 2, 3])
def test_polygamma_and_its_differences(a, order):
    assert log_gamma(order, a) == pytest.approx(float(mpmath.psi(order - 1, a)), rel=1e-13, abs=0)
    gap = mpmath.psi(order - 1, a + mpmath.mpf(0.7)) - mpmath.psi(order - 1, a)
    assert log_gamma_gap(order, a, 0.7) == pytest.approx(float(gap), rel=1e-12, abs=0)


def test_log_beta_keeps_its_digits_when_one_shape_is_huge():
    assert log_beta(1e14, 0.5) == pytest.approx(float(mpmath.log(mpmath.beta(1e14, 0.5))), rel=1e-14)


@pytest.mark.parametrize("a", [0.05, 1.0, 30.0, 99.0, 101.0, 2000.0])
@pytest.mark.parametrize("ratio", [1e-20, 0.45, 0.55, 0.98, 1.1, 1.9, 40.0])
@pytest.mark.parametrize("upper", [0, 1])
def test_incomplete_gamma_with_its_shape_derivatives(a, ratio, upper):
    u = math.log(ratio * (a + 1))

    def log_tail(shape):
        small = mpmath.gammainc(
            shape, *((mpmath.exp(u), mpmath.inf) if ratio > 1 else (0, mpmath.exp(u))), regularized=True
        )
        return mpmath.log(small) if upper == (ratio > 1) else mpmath.log1p(-small)

    got = gamma_tail(upper, a, u)
    np.testing.assert_allclose(
        [got[0], got[1], got[3]], [float(d) for d in mpmath.diffs(log_tail, a, 2)], rtol=1e-10
    )


@pytest.mark.parametrize(("a", "b"), [(0.1, 0.3), (1.0, 2.0), (40.0, 0.5), (150.0, 120.0)])
@pytest.mark.parametrize("offset", [-25.0, -0.6, -0.05, 0.05, 1.0])
def test_incomplete_beta_with_its_shape_derivatives(a, b, offset):
    u = math.log((a + 1) / (b + 1)) + offset

    def log_tail(first, second):
        return mpmath.log(mpmath.betainc(first, second, 0, 1 / (1 + mpmath.exp(-u)), regularized=True))

    orders = [(0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)]
    np.testing.assert_allclose(
        beta_tail(a, b, u)[:6], [float(mpmath.diff(log_tail, (a, b), o)) for o in orders], rtol=1e-9
    )
