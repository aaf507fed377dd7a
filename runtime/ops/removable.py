"""The functions that stay smooth where a parameter k passes through zero."""

import math

import numpy as np

from ogive.runtime.jit import Pointer, Reals, inlined, internal, lanes_at, library, put_lanes
from ogive.runtime.layout import BUFFER, LANES
from ogive.runtime.ops.batches import fill_lanes, gamma_tail_jets
from ogive.runtime.ops.incomplete import gamma_shape, gamma_tail
from ogive.runtime.ops.machine import buffer, buffers, where
from ogive.runtime.ops.vector import exp, expm1, log, log1p

SkewJet = tuple[Reals, Reals, Reals, Reals, Reals, Reals]
"""A value, its gradient in (k, w), and the lower triangle of its Hessian."""

_NEARLY_NORMAL = 0.125
"""Below this k, derivatives by way of the shape 1 / k**2 would lose more than three digits."""
_LOG_ROOT_TWO_PI = 0.9189385332046728
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(28)


@inlined
def exp_rest(order: int, s: Reals, expm1_s: Reals) -> Reals:
    """The series of exp(s) from s**order / order! on, over s**order, for a caller that has expm1(s)."""
    near, far, factor = 1.0, expm1_s / s, 1.0
    for k in range(15):
        near = 1.0 + s * (1.0 / (order + 15 - k)) * near
    for k in range(1, order):
        far = (far - factor) / s
        factor /= k + 1
    return where(abs(s) < 0.75, near * factor, far)


@internal
def _rests(s: Reals) -> tuple[Reals, Reals, Reals, Reals]:
    """`exp_rest` of order 1, then that of order 2 with its first two derivatives."""
    grown = expm1(s)
    second, third = exp_rest(2, s, grown), exp_rest(3, s, grown)
    bend = second - 4.0 * third + 6.0 * exp_rest(4, s, grown)
    return exp_rest(1, s, grown), second, second - 2.0 * third, bend


@inlined
def _from_gamma(k: float, w: Reals, f: SkewJet) -> SkewJet:
    """From the jet of the gamma's tail in the logarithms of its shape and of its argument."""
    value, a, u, aa, au, uu = f
    by_k = -2.0 / k
    u_by_k = by_k + w
    bend = (aa * by_k + 2.0 * au * u_by_k) * by_k + uu * u_by_k * u_by_k + 2.0 * (a + u) / (k * k)
    return value, a * by_k + u * u_by_k, u * k, bend, u + k * (au * by_k + uu * u_by_k), uu * k * k


@internal
def _by_quadrature(k: Reals, w: Reals) -> SkewJet:
    """For w at most 0: the density at w, times the integral of its fall exp(g) over the distance s below."""
    first, second, slope, bend = _rests(k * w)
    rise, curvature = -w * first, exp(k * w)
    rise_k, rise_kk = -w * w * (first - second), -w * w * w * (first - second - slope)
    root = where(rise > 1e100, rise, math.sqrt(rise * rise + where(k > 0.0, 50.0, 76.0) * curvature))
    span = 76.0 / (rise + root)  # to e**-38
    total = by_k = by_kk = steepening = 0.0
    for node in range(_NODES.size):
        s = 0.5 * span * (1.0 + _NODES[node])
        linear, square, square_slope, square_bend = _rests(-k * s)
        size = curvature * s * s
        g_k = -rise_k * s - size * (w * square - s * square_slope)
        g_kk = -rise_kk * s - size * (w * w * square - 2.0 * w * s * square_slope + s * s * square_bend)
        weight = _WEIGHTS[node] * exp(-rise * s - size * square)
        total += weight
        by_k += weight * g_k
        by_kk += weight * (g_kk + g_k * g_k)
        steepening += weight * curvature * s * linear
    by_k, rate, t = by_k / total, 2.0 / (span * total), k * k * k * k
    stirling = k * k * (1 / 12 - t * (1 / 360 - t * (1 / 1260 - t / 1680)))
    stirling_k = k * (1 / 6 - t * (1 / 60 - t * (1 / 126 - t / 120)))
    stirling_kk = 1 / 6 - t * (1 / 12 - t * (1 / 14 - t * (13 / 120)))
    return (
        where(rise < math.inf, -w * w * second - stirling - _LOG_ROOT_TWO_PI - log(rate), -math.inf),
        by_k - w * w * w * slope - stirling_k,
        rate,
        by_kk / total - by_k * by_k - w * w * w * w * bend - stirling_kk,
        -rate * by_k,
        -rate * steepening / total,
    )


@internal
def _nearly_normal(k: float, w: Reals) -> SkewJet:
    is_upper = w > 0.0
    f = _by_quadrature(where(is_upper, -k, k), -abs(w))
    odds = -exp(f[0]) / expm1(f[0])
    by_k, by_w = odds * f[1], odds * f[2]
    is_left = odds > 0.0  # where nothing is left of the other tail, its derivatives may be infinite
    return (
        where(is_upper, -log1p(odds), f[0]),
        where(is_upper, where(is_left, by_k, 0.0), f[1]),
        where(is_upper, where(is_left, by_w, 0.0), f[2]),
        where(is_upper, where(is_left, -by_k * (f[1] + by_k) - odds * f[3], 0.0), f[3]),
        where(is_upper, where(is_left, -by_k * (f[2] + by_w) - odds * f[4], 0.0), f[4]),
        where(is_upper, where(is_left, -by_w * (f[2] + by_w) - odds * f[5], 0.0), f[5]),
    )


@library
def skew_tail(k: float, w: float) -> SkewJet:
    """Of log P(a, a exp(k w)) at a = 1 / k**2 if k is positive, log Q if it is negative, or log Phi(w)."""
    if abs(k) < _NEARLY_NORMAL:
        return _nearly_normal(k, w)
    f = gamma_tail(1 if k < 0.0 else 0, gamma_shape(1.0 / (k * k)), k * w - 2.0 * math.log(abs(k)))
    return _from_gamma(k, w, (f[0], f[1], f[3], f[4], f[7], f[9]))


@inlined
def _put(out: Pointer, first: int, f: SkewJet) -> None:
    for entry in range(6):
        put_lanes(out, entry * BUFFER + first, f[entry])


@library
def skew_tails(k: float, w: Pointer, count: int, out: Pointer) -> None:
    """The same at many points, laid out as in `batches`."""
    fill_lanes(w, count)
    if abs(k) < _NEARLY_NORMAL:
        for first in range(0, count, LANES):
            _put(out, first, _nearly_normal(k, lanes_at(w, first)))
        return
    u, jets, log_shape = buffer(), buffers(), -2.0 * math.log(abs(k))
    for first in range(0, count, LANES):
        put_lanes(u, first, k * lanes_at(w, first) + log_shape)
    gamma_tail_jets(1 if k < 0.0 else 0, gamma_shape(1.0 / (k * k)), u, count, jets)
    for first in range(0, count, LANES):
        by_a, by_u = lanes_at(jets, BUFFER + first), lanes_at(jets, 3 * BUFFER + first)
        by_aa, by_au = lanes_at(jets, 4 * BUFFER + first), lanes_at(jets, 7 * BUFFER + first)
        f = lanes_at(jets, first), by_a, by_u, by_aa, by_au, lanes_at(jets, 9 * BUFFER + first)
        _put(out, first, _from_gamma(k, lanes_at(w, first), f))
