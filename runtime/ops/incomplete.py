"""The regularised incomplete gamma and beta functions as logarithms, with all their derivatives.

Each is the integral of a log-concave density over u, the logarithm or the logit of the usual argument x.
One tail is found directly, and the other as its complement: by a series where the first shape is below 1,
by quadrature in the body of a nearly Gaussian density, and elsewhere by a continued fraction. None takes
over `_MAX_TERMS` terms, whatever the shapes.

All three are written for the beta function, in a, x, b x and the slope of the log-density, a (1 - x) - b x.
The gamma function is the case in which the other shape is infinite.
"""

import math

import numpy as np

from ogive.runtime.jit import internal, library
from ogive.runtime.ops.jets import (
    ZERO,
    Jet,
    add,
    affine,
    exponential,
    linear,
    logarithm,
    norm,
    over,
    swapped,
    times,
)
from ogive.runtime.ops.special import log_gamma, log_gamma_gap, log_growth, stirling_rest
from ogive.runtime.ops.vector import exp_excess

Tail = tuple[Jet, Jet, float]
"""The log of a tail; the log of its rate, the density over it; and that log's derivative toward the body."""

Result = tuple[float, ...]
"""The log of a tail, its gradient in (log a, log b, u), and the lower triangle of its Hessian."""

_MAX_TERMS = 100
_NEGLIGIBLE = 1e-16
_SERIES_REACH = 3.0
"""In b x. Up to here the series alternates harmlessly, and the other tail's fraction would be slow."""
_OVERSHOOT = 2.0
"""How far the slope may be negative for the lower tail's fraction, which is the quicker of the two."""
_GAUSSIAN_FROM, _BODY = 60.0, 3.5
"""The curvature of the log-density, and the standard deviations from its mode, that call for quadrature."""
_INFINITE = 1e300
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


@internal
def _series(a: float, bx: Jet, x: float, log_power: Jet, b_log_rest: Jet) -> Tail:
    """DLMF 8.17.7. `log_power` is log(x**a / (a B(a, b))). Every part vanishes with a."""
    term, total = linear(1.0, 0.0, 0.0), ZERO
    for n in range(1, _MAX_TERMS):
        term = times(term, affine(-1.0 / n, bx, x))
        share = a / (a + n)
        by_a = share * (n / (a + n))
        total = add(total, 1.0, times(term, (share, by_a, 0.0, -2.0 * share * by_a, 0.0, 0.0)))
        if not share * norm(term) > _NEGLIGIBLE * norm(total):
            break
    log_sum = logarithm(affine(1.0, total, 1.0), math.log1p(total[0]))
    log_share = add(b_log_rest, -1.0, log_sum)
    log_rate = add(log_share, 1.0, (math.log(a), 1.0, 0.0, -1.0, 0.0, 0.0))
    return add(log_power, 1.0, log_sum), log_rate, -a * x - bx[0] - a * math.expm1(log_share[0])


@library
def _fraction(a: Jet, bx: Jet, x: float, slope: Jet, density: Jet) -> Tail:
    """The even part of DLMF 8.17.22, as DiDonato and Morris arrange it, summed by differences (Steed)."""
    share, below = over(a, affine(1.0, a, 1.0)), over(bx, affine(1.0, a, 1.0))
    first = times(share, affine(1.0, slope, 1.0))
    bend, rest, change, bottom = -share[0] * x - below[0], ZERO, ZERO, ZERO
    for m in range(1, _MAX_TERMS):
        reach, span = affine(m, bx, -m * m * x), affine(1.0, a, 2.0 * m - 1.0)
        top = times(times(share, add(below, x, share)), reach)
        inner = over(reach, span)
        span = affine(1.0, span, 2.0)
        share, below = over(affine(1.0, a, m), span), over(bx, span)
        term = add(affine(1.0, inner, m), 1.0, times(share, affine(1.0, slope, 1.0 + m * (2.0 - x))))
        if m == 1:
            bottom, change = term, over(top, term)
        else:
            carried = over(top, bottom)
            bottom = add(term, 1.0, carried)
            change = times(over(carried, bottom), affine(-1.0, change, 0.0))
        rest = add(rest, 1.0, change)
        if not norm(change) > _NEGLIGIBLE * norm(rest):
            break
    rate = add(first, 1.0, rest)
    log_rate = logarithm(rate, math.log(rate[0]))
    return add(density, -1.0, log_rate), log_rate, bend - rest[0]


@internal
def _quadrature(a: float, bx: float, x: float, slope: float, density: Jet) -> Tail:
    """Of the tail that leads away from the mode."""
    mean, total = a * x + bx, ZERO
    span = 84.0 / (abs(slope) + math.sqrt(slope * slope + 60.0 * mean * (1.0 - x)))  # to a fall of e**-38
    for node in range(_NODES.size):
        v = -math.copysign(0.5 * span, slope) * (1.0 + _NODES[node])
        grown = math.expm1(v)
        excess, shrunk, by_b = exp_excess(v, grown), x * grown, -bx * grown if x else 0.0
        log = math.log1p(shrunk)
        if abs(shrunk) > _NEGLIGIBLE:
            excess, by_b = excess - exp_excess(log, shrunk) / x, by_b * (log / shrunk)
        exponent = linear(slope * v - mean * excess, a * (v - log), by_b)
        total = add(total, _WEIGHTS[node], exponential(exponent))
    log_rate = affine(-1.0, logarithm(total, math.log(0.5 * span * total[0])), 0.0)
    return add(density, -1.0, log_rate), log_rate, abs(slope) - math.exp(log_rate[0])


@internal
def _is_gaussian(slope: float, curvature: float) -> bool:
    return curvature > _GAUSSIAN_FROM and abs(slope) < _BODY * math.sqrt(curvature)


@internal
def _deviance(a: float, change: float, log_ratio: float) -> tuple[float, float]:
    """a log(r) and a (r - 1 - log(r)), for r = 1 + change / a, given a logarithm that will do far from 1."""
    if abs(change) > 0.5 * a:
        return a * log_ratio, change - a * log_ratio
    if abs(change) < _NEGLIGIBLE * a:
        return change, 0.5 * change * (change / a)
    log = math.log1p(change / a)
    return a * log, a * exp_excess(log, change / a)


@internal
def _result(tail: Tail, is_lower: bool, wants_lower: bool) -> Result:
    f, log_rate, bend = tail
    rate = math.exp(log_rate[0])
    a, b, u = f[1], f[2], rate if is_lower else -rate
    aa, ab, bb, au, bu, uu = f[3] + a, f[4], f[5] + b, u * log_rate[1], u * log_rate[2], rate * bend
    if is_lower == wants_lower:
        return f[0], a, b, u, aa, ab, bb, au, bu, uu
    if f[0] < -745.0:
        return 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0
    odds = -math.exp(f[0]) / math.expm1(f[0])
    by_a, by_b, by_u = -odds * a, -odds * b, -odds * u
    return (
        -math.log1p(odds),
        by_a,
        by_b,
        by_u,
        by_a * (a - by_a) - odds * aa,
        by_a * (b - by_b) - odds * ab,
        by_b * (b - by_b) - odds * bb,
        by_a * (u - by_u) - odds * au,
        by_b * (u - by_u) - odds * bu,
        by_u * (u - by_u) - odds * uu,
    )


@internal
def _stirling_jet(a: float, share_a: float, share_b: float) -> Jet:
    """Of `stirling_rest`, at a sum of which the shapes are these shares."""
    slope, bend = stirling_rest(1, a), stirling_rest(2, a)
    by_a, by_b = share_a * bend, share_b * bend
    return (
        stirling_rest(0, a),
        share_a * slope,
        share_b * slope,
        share_a * by_a,
        share_a * by_b,
        share_b * by_b,
    )


@internal
def _log_factorial(a: float) -> Jet:
    share = a / (1.0 + a)
    by_a, by_aa = share * log_gamma(1, 1.0 + a), share * share * log_gamma(2, 1.0 + a)
    return (log_gamma_gap(0, 1.0, a), by_a, 0.0, by_aa, 0.0, 0.0)


@internal
def _series_constant(a: float, b: float) -> Jet:
    """-log(a B(a, b)), where the series may be used."""
    if a >= 1.0:
        return ZERO
    total = a + b
    by_a, bend = a * (log_gamma(1, total) / total), a * (log_gamma(2, total) / total)
    value, by_b, by_bb = log_gamma_gap(0, b, a), log_gamma_gap(1, b, a), log_gamma_gap(2, b, a)
    gap = (value, by_a, by_b, bend * (a / total), bend * (b / total), by_bb)
    return add(gap, -1.0, _log_factorial(a))


@library
def gamma_shape(a: float) -> tuple[float, float, Jet, Jet]:
    """What `gamma_tail` needs of its shape, for all points."""
    return a, math.log(a), _stirling_jet(a, 1.0, 0.0), _log_factorial(a) if a < 1.0 else ZERO


@library
def gamma_tail(upper: int, shape: tuple[float, float, Jet, Jet], u: float) -> Result:
    """Of P(a, exp(u)), or of Q if `upper`."""
    a, log_a, rest, log_factorial = shape
    z = math.exp(u)
    by_a, deviance = _deviance(a, z - a, u - log_a)
    density = add((-deviance, by_a, 0.0, -a, 0.0, 0.0), -1.0, rest)
    is_lower, bx = True, linear(z, 0.0, 0.0)
    if z == math.inf:
        is_lower, tail = False, (density, linear(u, 0.0, 0.0), -1.0)
    elif a < 1.0 and z < _SERIES_REACH:
        tail = _series(a, bx, 0.0, add(linear(a * u, a * u, 0.0), -1.0, log_factorial), linear(-z, 0.0, 0.0))
    elif _is_gaussian(a - z, z):
        is_lower, tail = a >= z, _quadrature(a, z, 0.0, a - z, density)
    elif a - z > -_OVERSHOOT:
        tail = _fraction(linear(a, a, 0.0), bx, 0.0, linear(a - z, a, 0.0), density)
    else:
        is_lower = False
        tail = _fraction(linear(_INFINITE, 0.0, 0.0), linear(a, a, 0.0), 1.0, linear(z - a, -a, 0.0), density)
    return _result(tail, is_lower, not upper)


@library
def beta_shapes(a: float, b: float) -> tuple[float, float, float, float, Jet, Jet, Jet]:
    """What `beta_tail` needs of its shapes, for all points."""
    p, q = a / (a + b), b / (a + b)
    rest = add(
        add(_stirling_jet(a + b, p, q), -1.0, _stirling_jet(a, 1.0, 0.0)), -1.0, _stirling_jet(b, 0.0, 1.0)
    )
    bend = min(a, b) * max(p, q)
    rest = add(rest, bend, (0.0, 0.0, 0.0, -1.0, 1.0, -1.0))
    return a, b, -log_growth(a, b), -log_growth(b, a), rest, _series_constant(a, b), _series_constant(b, a)


@library
def beta_tail(shapes: tuple[float, float, float, float, Jet, Jet, Jet], u: float) -> Result:
    """Of I_x(a, b) at x = 1 / (1 + exp(-u))."""
    a, b, log_p, log_q, rest, constant, mirrored_constant = shapes
    is_mirrored = u > 0.0  # x is then at most a half, and is known to all its digits
    if is_mirrored:
        a, b, log_p, log_q, rest, constant = b, a, log_q, log_p, swapped(rest), mirrored_constant
    odds = math.exp(-abs(u))
    x, y, log_y = odds / (1.0 + odds), 1.0 / (1.0 + odds), -math.log1p(odds)
    log_x, bx, b_log_y = log_y - abs(u), b * x, b * log_y
    if abs(u) > 700.0:
        bx = math.exp(math.log(b) + log_x)
        b_log_y = -bx
    slope = linear(a * y - bx, a * y, -bx)
    by_a, first = _deviance(a, -slope[0], log_x - log_p)
    by_b, second = _deviance(b, slope[0], log_y - log_q)
    density, is_lower = add(linear(-first - second, by_a, by_b), 1.0, rest), True
    if a < 1.0 and bx < _SERIES_REACH:
        log_power = add(linear(a * log_x, a * log_x, 0.0), 1.0, constant)
        tail = _series(a, linear(bx, 0.0, bx), x, log_power, linear(b_log_y, 0.0, b_log_y))
    elif _is_gaussian(slope[0], (a * x + bx) * y):
        is_lower, tail = slope[0] >= 0.0, _quadrature(a, bx, x, slope[0], density)
    elif slope[0] > -_OVERSHOOT:
        tail = _fraction(linear(a, a, 0.0), linear(bx, 0.0, bx), x, slope, density)
    else:
        ay = linear(a * y, a * y, 0.0)
        is_lower, tail = False, _fraction(linear(b, 0.0, b), ay, y, affine(-1.0, slope, 0.0), density)
    f = _result(tail, is_lower, not is_mirrored)
    return (f[0], f[2], f[1], -f[3], f[6], f[5], f[4], -f[8], -f[7], f[9]) if is_mirrored else f
