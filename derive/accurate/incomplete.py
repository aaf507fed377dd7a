"""Logarithms of the incomplete gamma and beta functions in mpmath, whose own stall at large shapes.

The methods and their arguments are those of `runtime/ops/incomplete.py`, without derivatives.
"""

from functools import lru_cache

import mpmath
from mpmath import mpf

from ogive.derive.accurate.numeric import saturating_exp

_BODY = 6
"""In standard deviations. Nearer the mode than this, the continued fraction is slow."""
_SERIES_CURVATURE, _SERIES_OVERSHOOT = 10_000, 60
_SPARE_BITS = 2 * _SERIES_OVERSHOOT
"""For the complement of a series that has run that far beyond the mode."""


def log_gamma_tail(upper: int, a: mpf, u: mpf) -> mpf:
    """log P(a, exp(u)), or log Q if `upper`."""
    bits = mpmath.mp.prec
    with mpmath.extraprec(_bits_for(a)):
        if (z := saturating_exp(u)) == mpmath.inf:
            return -z if upper else mpf(0)
        return _log_tail(not upper, a, mpmath.inf, mpf(0), z, a * u - z - _log_gamma(a), bits)


def log_beta_tail(a: mpf, b: mpf, u: mpf) -> mpf:
    """log I_x(a, b) at x = 1 / (1 + exp(-u))."""
    bits = mpmath.mp.prec
    with mpmath.extraprec(_bits_for(min(a, b))):
        if u > 0:
            a, b = b, a
        log_y = -mpmath.log1p(saturating_exp(-abs(u)))
        x = saturating_exp(log_y - abs(u))
        density = a * (log_y - abs(u)) + b * log_y - log_beta(a, b)
        return _log_tail(u <= 0, a, b, x, b * x, density, bits)


def log_beta(a: mpf, b: mpf) -> mpf:
    with mpmath.extraprec(max(mpmath.mag(a + b), 0) + 10):
        gap = _log_gamma(a + b) - _log_gamma(max(a, b))
    return _log_gamma(min(a, b)) - gap


def _log_gamma(a: mpf) -> mpf:
    return _remembered_log_gamma(a, mpmath.mp.prec)


@lru_cache(maxsize=64)
def _remembered_log_gamma(a: mpf, _bits: int) -> mpf:
    return mpmath.loggamma(a)


def _bits_for(shape: mpf) -> int:
    """Terms as large as a shape cancel, and a complement may be as small as one."""
    return _SPARE_BITS + abs(mpmath.mag(shape))


def _log_tail(wants_lower: bool, a: mpf, b: mpf, x: mpf, bx: mpf, density: mpf, bits: int) -> mpf:
    slope, curvature = a * (1 - x) - bx, (a * x + bx) * (1 - x)
    body = _BODY * mpmath.sqrt(curvature)
    if curvature < _SERIES_CURVATURE and slope > -_SERIES_OVERSHOOT:
        is_lower, ratio = True, _series(a, bx, x)
    elif abs(slope) < body and curvature >= _SERIES_CURVATURE:
        is_lower, ratio = slope > 0, _quadrature(a, b, x, bx, bits)
    elif slope > 0:
        is_lower, ratio = True, 1 / _fraction(a, bx, x, slope, bits)
    else:
        is_lower, ratio = False, 1 / _fraction(b, a * (1 - x), 1 - x, -slope, bits)
    found = density + mpmath.log(ratio)
    if is_lower == wants_lower:
        return found
    return mpmath.log(-mpmath.expm1(found)) if found > -1 else mpmath.log1p(-saturating_exp(found))


def _series(a: mpf, bx: mpf, x: mpf) -> mpf:
    """DLMF 8.17.8."""
    term = total = 1 / a
    while term > mpmath.eps * total:
        term *= (a * x + bx) / (a + 1)
        total, a = total + term, a + 1
    return total


def _fraction(a: mpf, bx: mpf, x: mpf, slope: mpf, bits: int) -> mpf:
    """By Lentz's method."""

    def over(top: mpf, shift: int) -> mpf:
        return (1 + top / a) / (1 + shift / a)  # (a + top) / (a + shift), for an infinite a too

    total = upper = over(mpf(0), 1) * (slope + 1)
    lower, change, m = mpf(0), mpf(0), 0
    while abs(change - 1) > mpmath.ldexp(1, -bits):
        m += 1
        reach, share = m * (bx - m * x), over(mpf(m - 1), 2 * m - 1)
        top = share * (share * x + bx / (a + 2 * m - 1)) * reach
        term = m + reach / (a + 2 * m - 1) + over(mpf(m), 2 * m + 1) * (slope + 1 + m * (2 - x))
        lower, upper = 1 / (term + top * lower), term + top / upper
        change = upper * lower
        total *= change
    return total


def _quadrature(a: mpf, b: mpf, x: mpf, bx: mpf, bits: int) -> mpf:
    """Of the tail that leads away from the mode."""
    step = (-1 if a * (1 - x) > bx else 1) / mpmath.sqrt((a * x + bx) * (1 - x))
    inner_bits = mpmath.mp.prec

    def height(t: mpf) -> mpf:
        with mpmath.workprec(inner_bits):
            grown = mpmath.expm1(step * t)
            return mpmath.exp(a * step * t - ((a + b) * mpmath.log1p(x * grown) if x else bx * grown))

    with mpmath.workprec(bits):
        return abs(step) * mpmath.quad(height, [0, 1.25 * bits**0.5], method="gauss-legendre")
