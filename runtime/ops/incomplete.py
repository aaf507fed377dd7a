"""The regularised incomplete gamma and beta functions as logarithms, with derivatives in their shapes.

Each is the integral of a log-concave density over u, the logarithm or the logit of the usual argument.
The smaller tail is found as the density at u times a ratio, and the larger as its complement. The
ratio comes from a continued fraction, or by quadrature where large shapes would make that slow.
"""

import math

import numpy as np

from ogive.runtime.jit import inlined, internal, library
from ogive.runtime.ops.special import log_beta, log_gamma, log_gamma_gap, stirling_rest

Jet = tuple[float, float, float, float, float, float]
"""A value with its derivatives in the shapes a and b: (f, f_a, f_b, f_aa, f_ab, f_bb)."""

_ONE = (1.0, 0.0, 0.0, 0.0, 0.0, 0.0)
_UNDEFINED = (math.nan,) * 6
_LARGE_SHAPE = 100.0
_MAX_TERMS = 20_000
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(32)


@inlined
def _add(f: Jet, scale: float, g: Jet) -> Jet:
    """f + scale * g."""
    return (
        f[0] + scale * g[0],
        f[1] + scale * g[1],
        f[2] + scale * g[2],
        f[3] + scale * g[3],
        f[4] + scale * g[4],
        f[5] + scale * g[5],
    )


@inlined
def _times(f: Jet, g: Jet) -> Jet:
    return (
        f[0] * g[0],
        f[1] * g[0] + f[0] * g[1],
        f[2] * g[0] + f[0] * g[2],
        f[3] * g[0] + 2.0 * f[1] * g[1] + f[0] * g[3],
        f[4] * g[0] + f[1] * g[2] + f[2] * g[1] + f[0] * g[4],
        f[5] * g[0] + 2.0 * f[2] * g[2] + f[0] * g[5],
    )


@inlined
def _apply(f: Jet, value: float, slope: float, curvature: float) -> Jet:
    """The chain rule, for a function with this value, slope and curvature at f."""
    return (
        value,
        slope * f[1],
        slope * f[2],
        slope * f[3] + curvature * f[1] * f[1],
        slope * f[4] + curvature * f[1] * f[2],
        slope * f[5] + curvature * f[2] * f[2],
    )


@inlined
def _inverse(f: Jet) -> Jet:
    r = 1.0 / f[0]
    return _apply(f, r, -r * r, 2.0 * r * r * r)


@inlined
def _log(f: Jet) -> Jet:
    r = 1.0 / f[0]
    return _apply((1.0, f[1] * r, f[2] * r, f[3] * r, f[4] * r, f[5] * r), math.log(f[0]), 1.0, -1.0)


@inlined
def _linear(value: float, by_a: float, by_b: float) -> Jet:
    return (value, by_a, by_b, 0.0, 0.0, 0.0)


@internal
def _gamma_term(k: int, a: float, _b: float, z: float) -> tuple[Jet, Jet]:
    """The k-th numerator and denominator for the lower tail, or with -z for the upper (DLMF 8.9)."""
    if z < 0.0:
        return _linear(k * (a - k), float(k), 0.0), _linear(2 * k + 1 - a - z, -1.0, 0.0)
    m = k // 2
    top = _linear(-(a + m) * z, -z, 0.0) if k % 2 else _linear(m * z, 0.0, 0.0)
    return top, _linear(a + k, 1.0, 0.0)


@internal
def _beta_term(k: int, a: float, b: float, z: float) -> tuple[Jet, Jet]:
    """The same for the lower tail of the beta function (DLMF 8.17.22, cleared of fractions)."""
    m = k // 2
    if k % 2:
        top = _times(_linear(a + m, 1.0, 0.0), _linear(-(a + b + m) * z, -z, -z))
    else:
        top = _linear(m * (b - m) * z, 0.0, m * z)
    return top, _linear(a + k, 1.0, 0.0)


@library
def _fraction_ratio(is_beta: bool, a: float, b: float, z: float) -> Jet:
    """The logarithm of 1 / (b0 + a1 / (b1 + ...)), summed as a series of differences (Steed)."""
    total = (_beta_term(0, a, b, z) if is_beta else _gamma_term(0, a, b, z))[1]
    inverse, change = _linear(0.0, 0.0, 0.0), _ONE
    for k in range(1, _MAX_TERMS):
        top, bottom = _beta_term(k, a, b, z) if is_beta else _gamma_term(k, a, b, z)
        carried = _times(top, inverse)
        inverse = _inverse(_add(bottom, 1.0, carried))
        change = _times(
            _times(top if k == 1 else _add(_linear(0.0, 0.0, 0.0), -1.0, carried), inverse), change
        )
        total = _add(total, 1.0, change)
        size = abs(change[0]) + a * abs(change[1]) + b * abs(change[2])
        if size + a * a * abs(change[3]) + b * b * abs(change[5]) <= 1e-17 * abs(total[0]) or math.isnan(
            size
        ):
            return _add(_linear(0.0, 0.0, 0.0), -1.0, _log(total))
    return _UNDEFINED


@library
def _quadrature_ratio(is_beta: bool, a: float, b: float, z: float) -> Jet:
    """The same ratio for large shapes, where the density is nearly Gaussian."""
    direction = 1.0 if z < 0.0 else -1.0
    z = abs(z)
    slope, curvature = (a - (a + b) * z, (a + b) * z * (1.0 - z)) if is_beta else (a - z, z)
    span = 90.0 / (abs(slope) + math.sqrt(slope * slope + 70.0 * curvature))  # to a fall of about e**-40
    total = _linear(0.0, 0.0, 0.0)
    for node in range(_NODES.size):
        v = direction * 0.5 * span * (1.0 + _NODES[node])
        if is_beta:
            by_b = -math.log1p(z * math.expm1(v))
            exponent = _linear(a * (v + by_b) + b * by_b, v + by_b, by_b)
        else:
            exponent = _linear(a * v - z * math.expm1(v), v, 0.0)
        height = math.exp(exponent[0])
        total = _add(total, 0.5 * span * _WEIGHTS[node], _apply(exponent, height, height, height))
    return _log(total)


@internal
def _tail(density: Jet, ratio: Jet, is_wanted: bool) -> tuple[float, ...]:
    """The jet of the log of the wanted tail, then the log of its density over it."""
    small = _add(density, 1.0, ratio)
    if is_wanted:
        return (*small, -ratio[0])
    odds = -math.exp(small[0]) / math.expm1(small[0])
    if odds == 0.0:
        return (*_linear(0.0, 0.0, 0.0), density[0])
    value = -math.log1p(odds)
    return (*_apply(small, value, -odds, -odds * (1.0 + odds)), density[0] - value)


@library
def gamma_tail(upper: int, a: float, u: float) -> tuple[float, ...]:
    """log P(a, exp(u)), or log Q if `upper`, as `_tail` lays it out."""
    z, offset = math.exp(u), u - math.log(a)
    height = a * (offset - math.expm1(offset)) - stirling_rest(0, a)
    density = (height, offset - stirling_rest(1, a), 0.0, -log_gamma(2, a), 0.0, 0.0)
    from_above = z > a + 1.0
    signed = -z if from_above else z
    if z == math.inf:
        ratio = _linear(-u, 0.0, 0.0)
    elif a > _LARGE_SHAPE and 0.5 * a < z < 2.0 * a:
        ratio = _quadrature_ratio(False, a, 0.0, signed)
    else:
        ratio = _fraction_ratio(False, a, 0.0, signed)
    return _tail(density, ratio, from_above == bool(upper))


@library
def beta_tail(a: float, b: float, u: float) -> tuple[float, ...]:
    """log I_z(a, b) at z = 1 / (1 + exp(-u)), as `_tail` lays it out."""
    from_above = u > math.log((a + 1.0) / (b + 1.0))
    if from_above:
        a, b, u = b, a, -u
    shared = math.log1p(math.exp(-abs(u)))
    log_z, log_rest = min(u, 0.0) - shared, min(-u, 0.0) - shared
    density = (
        a * log_z + b * log_rest - log_beta(a, b),
        log_z + log_gamma_gap(1, a, b),
        log_rest + log_gamma_gap(1, b, a),
        log_gamma_gap(2, a, b),
        log_gamma(2, a + b),
        log_gamma_gap(2, b, a),
    )
    z = math.exp(log_z)
    if min(a, b) > _LARGE_SHAPE and u > math.log(0.5 * a / b):
        ratio = _quadrature_ratio(True, a, b, z)
    else:
        ratio = _fraction_ratio(True, a, b, z)
    f = _tail(density, ratio, not from_above)
    return (f[0], f[2], f[1], f[5], f[4], f[3], f[6]) if from_above else f
