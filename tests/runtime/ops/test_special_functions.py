import mpmath
import pytest

from ogive.runtime.ops import log_beta, log_gamma, log_gamma_gap, stirling_rest

# These run as plain Python here; the conformance suite meets them compiled.


@pytest.fixture(autouse=True)
def high_precision():
    with mpmath.workdps(40):
        yield


@pytest.mark.parametrize("a", [1e-300, 1e-6, 0.3, 2.5, 11.9, 12.1, 1e4, 1e12, 1e300])
@pytest.mark.parametrize("order", [1, 2, 3])
def test_scaled_polygamma_and_its_differences(a, order):
    scale = mpmath.mpf(a) ** order
    assert log_gamma(order, a) == pytest.approx(float(scale * mpmath.psi(order - 1, a)), rel=1e-13, abs=0)
    with mpmath.workdps(40 + abs(int(mpmath.log10(a)))):
        for b in (0.7, 1e-14):
            gap = mpmath.psi(order - 1, a + mpmath.mpf(b)) - mpmath.psi(order - 1, a)
            assert log_gamma_gap(order, a, b) == pytest.approx(float(scale * gap), rel=1e-12, abs=0)


@pytest.mark.parametrize("a", [1e-300, 1e-6, 0.3, 2.5, 11.9, 12.1, 1e4])
def test_the_rest_of_stirlings_formula(a):
    want = mpmath.loggamma(a) - a * (mpmath.log(a) - 1)
    assert stirling_rest(0, a) == pytest.approx(float(want), rel=1e-15, abs=5e-15)


def test_log_beta_keeps_its_digits_when_one_shape_is_huge():
    assert log_beta(1e14, 0.5) == pytest.approx(float(mpmath.log(mpmath.beta(1e14, 0.5))), rel=1e-14)
