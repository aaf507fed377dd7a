"""The normal and gamma functions, in the logarithmic forms that kernels need. Scalar."""

import math

from ogive.runtime.jit import internal, library

_LOG_ROOT_TWO_PI = 0.9189385332046728
_ROOT_HALF = 0.7071067811865476
_ASYMPTOTIC_FROM = 15.0
# B(2k) / (2k (2k - 1)): the coefficients of Stirling's series.
_STIRLING = (1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156, -3617 / 122400)


@library
def mills_excess(z: float) -> float:
    """z + phi(z)/Phi(z), whose terms cancel in the left tail."""
    if z > -5.0:
        return z + math.exp(-0.5 * z * z - _LOG_ROOT_TWO_PI) / (0.5 * math.erfc(-z * _ROOT_HALF))
    tail = 0.0
    for k in range(32, 0, -1):  # Laplace's continued fraction
        tail = k / (tail - z)
    return tail


@library
def log_phi(z: float) -> float:
    """The logarithm of the standard normal CDF."""
    if z > 0.0:
        return math.log1p(-0.5 * math.erfc(z * _ROOT_HALF))
    if z > -30.0:
        return math.log(0.5 * math.erfc(-z * _ROOT_HALF))
    return -0.5 * z * z - _LOG_ROOT_TWO_PI - math.log(mills_excess(z) - z)


@internal
def _power_derivative(order: int, exponent: float, a: float) -> float:
    """The derivative of the given order of a**exponent."""
    factor = 1.0
    for step in range(order):
        factor *= exponent - step
    return factor * a ** (exponent - order)


@internal
def _log_derivative(order: int, a: float) -> float:
    return math.log(a) if order == 0 else _power_derivative(order - 1, -1.0, a)


@library
def stirling_rest(order: int, a: float) -> float:
    """The derivative of the given order of log gamma(a) - (a log a - a), which is small for large a."""
    if a < _ASYMPTOTIC_FROM:
        # gamma(a + 1) = a gamma(a) carries the argument up to where the series holds.
        total, top = 0.0, a
        while top < _ASYMPTOTIC_FROM:
            total -= _log_derivative(order, top)
            top += 1.0
        return total + _stirling_series(order, top) + _leading_gap(order, a, top - a)
    return _stirling_series(order, a)


@internal
def _stirling_series(order: int, a: float) -> float:
    total = (_LOG_ROOT_TWO_PI if order == 0 else 0.0) - 0.5 * _log_derivative(order, a)
    for k in range(len(_STIRLING)):
        total += _STIRLING[k] * _power_derivative(order, -1.0 - 2 * k, a)
    return total


@internal
def _leading_gap(order: int, a: float, b: float) -> float:
    """How much the derivative of the given order of t log t - t grows from t = a to a + b."""
    growth = math.log1p(b / a)
    if order == 0:
        return b * math.log(a + b) + (a * growth - b)
    if order == 1:
        return growth
    return _power_derivative(order - 2, -1.0, a) * math.expm1((1 - order) * growth)


@library
def log_gamma(order: int, a: float) -> float:
    """The derivative of the given order of log gamma(a): lgamma, digamma, trigamma and so on."""
    if order == 0:
        return math.lgamma(a)
    return _log_derivative(order - 1, a) + stirling_rest(order, a) if a > 0.0 else math.nan


@library
def log_gamma_gap(order: int, a: float, b: float) -> float:
    """log_gamma(order, a + b) - log_gamma(order, a), accurate when a dwarfs b."""
    if not (a > 0.0 and b > 0.0):
        return math.nan
    return _leading_gap(order, a, b) + (stirling_rest(order, a + b) - stirling_rest(order, a))


@library
def log_beta(a: float, b: float) -> float:
    return math.lgamma(min(a, b)) - log_gamma_gap(0, max(a, b), min(a, b))
