"""The gamma and beta functions of shapes, in the logarithmic forms that kernels need. Scalar.

A derivative of order k in a shape a is *scaled*: multiplied by a**k, so that it never overflows.
"""

import math

import numpy as np

from ogive.runtime.jit import inlined, internal, library

_LOG_ROOT_TWO_PI = 0.9189385332046728
_ASYMPTOTIC_FROM = 12.0
# B(2k) / (2k (2k - 1)): the coefficients of Stirling's series.
_STIRLING = np.array(
    [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156, -3617 / 122400]
)


@inlined
def _falling(exponent: float, order: int) -> float:
    """The scaled derivative of t**exponent, at 1."""
    factor = 1.0
    for step in range(order):
        factor *= exponent - step
    return factor


@inlined
def _power(base: float, order: int) -> float:
    result = 1.0
    for _ in range(order):
        result *= base
    return result


@inlined
def _log_derivative(order: int, a: float) -> float:
    return math.log(a) if order == 0 else _falling(-1.0, order - 1)


@internal
def log_growth(a: float, b: float) -> float:
    """log((a + b) / a), even where the quotient would overflow."""
    return math.log1p(b / a) if b < 1e17 * a else math.log(b) - math.log(a)


@inlined
def _leading_gap(order: int, a: float, b: float) -> float:
    """How much the derivative of t log t - t grows from t = a to a + b, scaled by a."""
    growth = log_growth(a, b)
    if growth < 1e-17:
        return b * _log_derivative(order, a)
    if order == 0:
        return b * math.log(a + b) + (a * growth - b)
    return a * (growth if order == 1 else _falling(-1.0, order - 2) * math.expm1((1 - order) * growth))


@inlined
def _log_gap(order: int, growth: float) -> float:
    """The same for log t, where t grows by a factor of exp(growth)."""
    return growth if order == 0 else _falling(-1.0, order - 1) * math.expm1(-order * growth)


@inlined
def _stirling_rest(order: int, a: float) -> float:
    # gamma(a + 1) = a gamma(a) carries the argument up to where the series holds.
    product, powers, top = 1.0, 0.0, a
    while top < _ASYMPTOTIC_FROM:
        product *= top
        powers += _power(a / top, order)
        top += 1.0
    total = -_log_derivative(order, product) * (powers if order else 1.0)
    series, inverse = 0.0, 1.0 / top
    for k in range(_STIRLING.size - 1, -1, -1):
        series = series * (inverse * inverse) + _STIRLING[k] * _falling(-1.0 - 2 * k, order)
    series = series * inverse + (_LOG_ROOT_TWO_PI if order == 0 else 0.0) - 0.5 * _log_derivative(order, top)
    return series if top == a else total + series * _power(a / top, order) + _leading_gap(order, a, top - a)


@library
def stirling_rest(order: int, a: float) -> float:
    """The scaled derivative of log gamma(a) - (a log a - a), which is small for large a."""
    if not a > 0.0:
        return math.nan
    # Each pass needs the first three, which are far quicker when LLVM knows their order.
    if order < 2:
        return _stirling_rest(1, a) if order else _stirling_rest(0, a)
    return _stirling_rest(2, a) if order == 2 else _stirling_rest(order, a)


@library
def log_gamma(order: int, a: float) -> float:
    """The scaled derivative of log gamma(a): lgamma(a), a digamma(a), a**2 trigamma(a) and so on."""
    return math.lgamma(a) if order == 0 else a * _log_derivative(order - 1, a) + stirling_rest(order, a)


@library
def log_gamma_gap(order: int, a: float, b: float) -> float:
    """The scaled derivative in a of log gamma(a + b) - log gamma(a), accurate however small b is."""
    if not (a > 0.0 and b > 0.0):
        return math.nan
    total, top = 0.0, a
    while top < _ASYMPTOTIC_FROM:
        total -= _log_gap(order, log_growth(top, b)) * _power(a / top, order)
        top += 1.0
    growth, power = log_growth(top, b), 1.0 / top
    series = _leading_gap(order, top, b) - 0.5 * _log_gap(order, growth)
    for k in range(_STIRLING.size):
        exponent = -1.0 - 2 * k
        series += _STIRLING[k] * _falling(exponent, order) * power * math.expm1((exponent - order) * growth)
        power /= top * top
    return total + series * _power(a / top, order)


@library
def log_beta(a: float, b: float) -> float:
    return math.lgamma(min(a, b)) - log_gamma_gap(0, max(a, b), min(a, b))
