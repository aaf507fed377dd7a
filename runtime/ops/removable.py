"""The functions that stay smooth where a parameter k passes through zero."""

import math

import numpy as np

from ogive.runtime.jit import inlined, internal, library
from ogive.runtime.ops.incomplete import gamma_shape, gamma_tail
from ogive.runtime.ops.machine import where

SkewJet = tuple[float, float, float, float, float, float]
"""A value, its gradient in (k, w), and the lower triangle of its Hessian."""

_NEARLY_NORMAL = 0.125
"""Below this k, derivatives by way of the shape 1 / k**2 would lose more than three digits."""
_LOG_ROOT_TWO_PI = 0.9189385332046728
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(28)


@inlined
def exp_rest(order: int, s: float, expm1_s: float) -> float:
    """The series of exp(s) from s**order / order! on, over s**order, for a caller that has expm1(s)."""
    near, far, factor = 1.0, expm1_s / s, 1.0
    for k in range(15):
        near = 1.0 + s * (1.0 / (order + 15 - k)) * near
    for k in range(1, order):
        far = (far - factor) / s
        factor /= k + 1
    return where(abs(s) < 0.75, near * factor, far)


@internal
def _rests(s: float) -> tuple[float, float, float, float]:
    """`exp_rest` of order 1, then that of order 2 with its first two derivatives."""
    grown = math.expm1(s)
    second, third = exp_rest(2, s, grown), exp_rest(3, s, grown)
    bend = second - 4.0 * third + 6.0 * exp_rest(4, s, grown)
    return exp_rest(1, s, grown), second, second - 2.0 * third, bend


@internal
def _through_gamma(k: float, w: float) -> SkewJet:
    log_shape, by_k = -2.0 * math.log(abs(k)), -2.0 / k
    f = gamma_tail(1 if k < 0.0 else 0, gamma_shape(1.0 / (k * k)), log_shape + k * w)
    a, u, aa, au, uu, u_by_k = f[1], f[3], f[4], f[7], f[9], by_k + w
    bend = (aa * by_k + 2.0 * au * u_by_k) * by_k + uu * u_by_k * u_by_k + 2.0 * (a + u) / (k * k)
    return f[0], a * by_k + u * u_by_k, u * k, bend, u + k * (au * by_k + uu * u_by_k), uu * k * k


@internal
def _by_quadrature(k: float, w: float) -> SkewJet:
    """For w at most 0: the density at w, times the integral of its fall exp(g) over the distance s below."""
    first, second, slope, bend = _rests(k * w)
    rise, curvature = -w * first, math.exp(k * w)
    rise_k, rise_kk = -w * w * (first - second), -w * w * w * (first - second - slope)
    span = 76.0 / (rise + math.hypot(rise, math.sqrt((50.0 if k > 0.0 else 76.0) * curvature)))  # to e**-38
    total = by_k = by_kk = steepening = 0.0
    for node in range(_NODES.size):
        s = 0.5 * span * (1.0 + _NODES[node])
        linear, square, square_slope, square_bend = _rests(-k * s)
        size = curvature * s * s
        g_k = -rise_k * s - size * (w * square - s * square_slope)
        g_kk = -rise_kk * s - size * (w * w * square - 2.0 * w * s * square_slope + s * s * square_bend)
        weight = _WEIGHTS[node] * math.exp(-rise * s - size * square)
        total += weight
        by_k += weight * g_k
        by_kk += weight * (g_kk + g_k * g_k)
        steepening += weight * curvature * s * linear
    by_k, rate, t = by_k / total, 2.0 / (span * total), k * k * k * k
    stirling = k * k * (1 / 12 - t * (1 / 360 - t * (1 / 1260 - t / 1680)))
    stirling_k = k * (1 / 6 - t * (1 / 60 - t * (1 / 126 - t / 120)))
    stirling_kk = 1 / 6 - t * (1 / 12 - t * (1 / 14 - t * (13 / 120)))
    return (
        -w * w * second - stirling - _LOG_ROOT_TWO_PI - math.log(rate) if rise < math.inf else -math.inf,
        by_k - w * w * w * slope - stirling_k,
        rate,
        by_kk / total - by_k * by_k - w * w * w * w * bend - stirling_kk,
        -rate * by_k,
        -rate * steepening / total,
    )


@library
def skew_tail(k: float, w: float) -> SkewJet:
    """Of log P(a, a exp(k w)) at a = 1 / k**2 if k is positive, log Q if it is negative, or log Phi(w)."""
    if abs(k) >= _NEARLY_NORMAL:
        return _through_gamma(k, w)
    side = 1.0 if w > 0.0 else -1.0
    f = _by_quadrature(-side * k, -side * w)
    if side < 0.0:
        return f
    if f[0] < -745.0:
        return 0.0, 0.0, 0.0, 0.0, 0.0, 0.0
    odds = -math.exp(f[0]) / math.expm1(f[0])
    by_k, by_w = odds * f[1], odds * f[2]
    return (
        -math.log1p(odds),
        by_k,
        by_w,
        -by_k * (f[1] + by_k) - odds * f[3],
        -by_k * (f[2] + by_w) - odds * f[4],
        -by_w * (f[2] + by_w) - odds * f[5],
    )
