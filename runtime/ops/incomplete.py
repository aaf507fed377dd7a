"""The regularised incomplete gamma and beta functions as logarithms, with all their derivatives.

They are functions of u, the logarithm or the logit of the usual argument x. One tail is found directly, and
the other as its complement: by a series where the first shape is below 1, by quadrature in the body of a
nearly Gaussian density, and elsewhere by a continued fraction or a plain series.
"""

import math

from ogive.runtime.jit import Reals, any_lane, inlined, internal, library
from ogive.runtime.ops.expansions import NEGLIGIBLE, Tail, fraction, powers, quadrature, series
from ogive.runtime.ops.jets import ZERO, Jet, add, linear, scaled, swapped
from ogive.runtime.ops.machine import where
from ogive.runtime.ops.special import log_gamma, log_gamma_gap, log_growth, stirling_rest
from ogive.runtime.ops.vector import exp, exp_excess, expm1, log1p

Result = tuple[Reals, ...]
"""The log of a tail, its gradient in (log a, log b, u), and the lower triangle of its Hessian."""

GammaShape = tuple[float, float, Jet, Jet]
BetaShapes = tuple[float, float, float, float, Jet, Jet, Jet]

METHODS = 7
_SERIES, _POWERS, _LOWER_FRACTION, _LOWER_QUADRATURE, _UPPER_QUADRATURE, _UPPER_FRACTION, _BEYOND = range(
    METHODS
)

_SERIES_REACH = 3.0
"""In b x. Up to here the series alternates harmlessly, and the other tail's fraction would be slow."""
_POWERS_REACH = 40.0
"""Up to here, or to half the shape, the gamma function's plain series is quicker than its fraction."""
_OVERSHOOT = 2.0
"""How far the slope may be negative for the lower tail's fraction, which is the quicker of the two."""
_GAUSSIAN_FROM, _BODY = 60.0, 3.5
"""The curvature of the log-density, and the standard deviations from its mode, that call for quadrature."""
_INFINITE = 1e300


@inlined
def _method(a: Reals, bx: Reals, slope: Reals, curvature: Reals) -> Reals:
    is_gaussian = (curvature > _GAUSSIAN_FROM) & (abs(slope) < _BODY * math.sqrt(curvature))
    in_body = where(slope < 0.0, _UPPER_QUADRATURE, _LOWER_QUADRATURE)
    in_tail = where(slope > -_OVERSHOOT, _LOWER_FRACTION, _UPPER_FRACTION)
    return where((a < 1.0) & (bx < _SERIES_REACH), _SERIES, where(is_gaussian, in_body, in_tail))


@inlined
def _deviance(a: float, change: Reals, log_ratio: Reals) -> tuple[Reals, Reals]:
    """a log(r) and a (r - 1 - log(r)), for r = 1 + change / a, given a logarithm that will do far from 1."""
    share, is_far, is_level = change / a, abs(change) > 0.5 * a, abs(change) < NEGLIGIBLE * a
    log = where(is_far, log_ratio, log1p(share))
    near = where(is_level, 0.5 * change * share, a * exp_excess(log, share))
    return where(is_level, change, a * log), where(is_far, change - a * log, near)


@inlined
def _result(tail: Tail, is_lower: bool, wants_lower: bool) -> Result:
    f, log_rate, bend = tail
    rate = exp(log_rate[0])
    a, b, u = f[1], f[2], rate if is_lower else -rate
    aa, ab, bb, au, bu, uu = f[3] + a, f[4], f[5] + b, u * log_rate[1], u * log_rate[2], rate * bend
    if is_lower == wants_lower:
        return f[0], a, b, u, aa, ab, bb, au, bu, uu
    odds, is_lost = -exp(f[0]) / expm1(f[0]), f[0] < -745.0
    by_a, by_b, by_u = -odds * a, -odds * b, -odds * u
    return (
        where(is_lost, 0.0, -log1p(odds)),
        where(is_lost, 0.0, by_a),
        where(is_lost, 0.0, by_b),
        where(is_lost, 0.0, by_u),
        where(is_lost, 0.0, by_a * (a - by_a) - odds * aa),
        where(is_lost, 0.0, by_a * (b - by_b) - odds * ab),
        where(is_lost, 0.0, by_b * (b - by_b) - odds * bb),
        where(is_lost, 0.0, by_a * (u - by_u) - odds * au),
        where(is_lost, 0.0, by_b * (u - by_u) - odds * bu),
        where(is_lost, 0.0, by_u * (u - by_u) - odds * uu),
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
def gamma_shape(a: float) -> GammaShape:
    """What `gamma_tail` needs of its shape, for all points."""
    return a, math.log(a), _stirling_jet(a, 1.0, 0.0), _log_factorial(a) if a < 1.0 else ZERO


@inlined
def gamma_method(shape: GammaShape, u: Reals) -> Reals:
    a, z = shape[0], exp(u)
    method = _method(a, z, a - z, z)
    is_quick = (method == _LOWER_FRACTION) & (z < max(_POWERS_REACH, 0.5 * a))
    return where(z == math.inf, _BEYOND, where(is_quick, _POWERS, method))


@inlined
def gamma_by(method: int, upper: int, shape: GammaShape, u: Reals, shapes: int) -> Result:
    a, log_a, rest, log_factorial = shape
    z, is_lower = exp(u), method <= _LOWER_QUADRATURE
    by_a, deviance = _deviance(a, z - a, u - log_a)
    density = add((-deviance, by_a, 0.0, -a, 0.0, 0.0), -1.0, rest)
    if method == _BEYOND:
        tail = density, linear(u, 0.0, 0.0), -1.0
    elif method == _SERIES:
        log_power = add(linear(a * u, a * u, 0.0), -1.0, log_factorial)
        tail = series(a, linear(z, 0.0, 0.0), 0.0, log_power, linear(-z, 0.0, 0.0), shapes)
    elif method == _POWERS:
        tail = powers(a, z, density, shapes)
    elif method in (_LOWER_QUADRATURE, _UPPER_QUADRATURE):
        tail = quadrature(a, z, 0.0, a - z, density, is_lower, True)
    else:
        own, slope = linear(a, a, 0.0), scaled(1.0 if is_lower else -1.0, linear(a - z, a, 0.0))
        first, second = (own, linear(1.0, 0.0, 0.0)) if is_lower else (linear(_INFINITE, 0.0, 0.0), own)
        unit, t = (0.0, z) if is_lower else (1.0, 1.0)
        tail = fraction(first, second, unit, t, slope, density, shapes)
    f = _result(tail, is_lower, not upper)
    return f[0], f[1], 0.0, f[3], f[4], 0.0, 0.0, f[7], 0.0, f[9]


@library
def gamma_tail(upper: int, shape: GammaShape, u: float) -> Result:
    """Of P(a, exp(u)), or of Q if `upper`."""
    return gamma_by(int(gamma_method(shape, u)), upper, shape, u, 1)


@library
def beta_shapes(a: float, b: float) -> BetaShapes:
    """What `beta_tail` needs of its shapes, for all points."""
    p, q = a / (a + b), b / (a + b)
    rest = add(
        add(_stirling_jet(a + b, p, q), -1.0, _stirling_jet(a, 1.0, 0.0)), -1.0, _stirling_jet(b, 0.0, 1.0)
    )
    bend = min(a, b) * max(p, q)
    rest = add(rest, bend, (0.0, 0.0, 0.0, -1.0, 1.0, -1.0))
    return a, b, -log_growth(a, b), -log_growth(b, a), rest, _series_constant(a, b), _series_constant(b, a)


@inlined
def beta_method(both: BetaShapes, u: Reals) -> Reals:
    """Beyond `METHODS` the problem is mirrored, so that x is at most a half and has all its digits."""
    a, b, odds = where(u > 0.0, both[1], both[0]), where(u > 0.0, both[0], both[1]), exp(-abs(u))
    y = 1.0 / (1.0 + odds)
    x = odds * y
    return _method(a, b * x, a * y - b * x, (a * x + b * x) * y) + where(u > 0.0, METHODS, 0.0)


@inlined
def beta_by(method: int, both: BetaShapes, u: Reals, shapes: int) -> Result:
    a, b, log_p, log_q, rest, constant, mirrored_constant = both
    is_mirrored, method = method >= METHODS, method % METHODS
    if is_mirrored:
        a, b, log_p, log_q, rest, constant = b, a, log_q, log_p, swapped(rest), mirrored_constant
    odds, is_lower = exp(-abs(u)), method <= _LOWER_QUADRATURE
    x, y, log_y = odds / (1.0 + odds), 1.0 / (1.0 + odds), -log1p(odds)
    log_x, bx, b_log_y, is_tiny = log_y - abs(u), b * x, b * log_y, abs(u) > 700.0
    if any_lane(is_tiny):
        bx = where(is_tiny, exp(math.log(b) + log_x), bx)
        b_log_y = where(is_tiny, -bx, b_log_y)
    slope = linear(a * y - bx, a * y, -bx)
    by_a, first = _deviance(a, -slope[0], log_x - log_p)
    by_b, second = _deviance(b, slope[0], log_y - log_q)
    density = add(linear(-first - second, by_a, by_b), 1.0, rest)
    if method == _SERIES:
        log_power = add(linear(a * log_x, a * log_x, 0.0), 1.0, constant)
        tail = series(a, linear(bx, 0.0, bx), x, log_power, linear(b_log_y, 0.0, b_log_y), shapes)
    elif method in (_LOWER_QUADRATURE, _UPPER_QUADRATURE):
        tail = quadrature(a, bx, x, slope[0], density, is_lower, False)
    else:
        near, far, unit, t = linear(a, a, 0.0), linear(b, 0.0, b), 1.0, x
        if not is_lower:
            near, far, t, slope = far, near, y, scaled(-1.0, slope)
        elif b > 1.0:
            far, unit, t = linear(1.0, 0.0, 1.0), 1.0 / b, bx
        tail = fraction(near, far, unit, t, slope, density, shapes)
    f = _result(tail, is_lower, not is_mirrored)
    return (f[0], f[2], f[1], -f[3], f[6], f[5], f[4], -f[8], -f[7], f[9]) if is_mirrored else f


@library
def beta_tail(both: BetaShapes, u: float) -> Result:
    """Of I_x(a, b) at x = 1 / (1 + exp(-u))."""
    return beta_by(int(beta_method(both, u)), both, u, 2)
