"""Ways to one tail of the incomplete beta function, as a logarithm with its derivatives.

It is the integral of a log-concave density over u, the logit of the usual argument x. They are written
in a, x, b x and the slope of the log-density, a (1 - x) - b x. The gamma function is the case in which the
other shape is infinite. None takes over `_MAX_TERMS` terms, whatever the shapes.

They serve one point, or one in each lane. A lane that has converged keeps its value while others go on.
`shapes` is the number of shapes whose derivatives must converge too.
"""

import math

import numpy as np

from ogive.runtime.jit import Reals, any_lane, inlined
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
    quotient,
    scaled,
    times,
)
from ogive.runtime.ops.machine import where
from ogive.runtime.ops.vector import exp, exp_excess, expm1, log, log1p

Tail = tuple[Jet, Jet, Reals]
"""The log of a tail; the log of its rate, the density over it; and that log's derivative toward the body."""

NEGLIGIBLE = 1e-16
_UNFELT = 2.0**-55
"""Adding so small a share of a sum leaves every bit of it."""
_MAX_TERMS = 100
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(24)


@inlined
def series(a: float, bx: Jet, x: Reals, log_power: Jet, b_log_rest: Jet, shapes: int) -> Tail:
    """DLMF 8.17.7. `log_power` is log(x**a / (a B(a, b))). Every part vanishes with a."""
    term, total = linear(1.0, 0.0, 0.0), ZERO
    for n in range(1, _MAX_TERMS):
        term = times(term, affine(-1.0 / n, bx, x))
        share = a / (a + n)
        by_a = share * (n / (a + n))
        total = add(total, 1.0, times(term, (share, by_a, 0.0, -2.0 * share * by_a, 0.0, 0.0)))
        is_open = share * norm(term, shapes) > NEGLIGIBLE * norm(total, shapes)
        if not any_lane(is_open):
            break
        term = scaled(where(is_open, 1.0, 0.0), term)
    log_sum = logarithm(affine(1.0, total, 1.0), log1p(total[0]))
    log_share = add(b_log_rest, -1.0, log_sum)
    log_rate = add(log_share, 1.0, (math.log(a), 1.0, 0.0, -1.0, 0.0, 0.0))
    return add(log_power, 1.0, log_sum), log_rate, -a * x - bx[0] - a * expm1(log_share[0])


@inlined
def powers(a: float, z: Reals, density: Jet, shapes: int) -> Tail:
    """DLMF 8.7.1, for the lower tail of the gamma function alone. Its terms are positive and cheap."""
    term, total, moment, shares, squares = 1.0, linear(1.0, 0.0, 0.0), 0.0, 0.0, 0.0
    for n in range(1, _MAX_TERMS):
        inverse = 1.0 / (a + n)
        shares, squares = shares + a * inverse, squares + (a * inverse) * (a * inverse)
        term, weights = term * (z * inverse), (1.0, -shares, 0.0, shares * shares + squares, 0.0, 0.0)
        total, moment = add(total, term, weights), moment + n * term
        if not any_lane(term * (n * norm(weights, shapes)) > _UNFELT * moment):
            break
    log_rate = add((0.0, 1.0, 0.0, -1.0, 0.0, 0.0), -1.0, logarithm(total, log(total[0] / a)))
    return add(density, -1.0, log_rate), log_rate, -moment / total[0]


@inlined
def fraction(a: Jet, b: Jet, unit: float, t: Reals, slope: Jet, density: Jet, shapes: int) -> Tail:
    """The even part of DLMF 8.17.22, as DiDonato and Morris arrange it, summed by differences (Steed).

    Here b t stands for b x, and unit t for x, so that the points can share factors that do not overflow.
    """
    share, below = over(a, affine(1.0, a, 1.0)), over(b, affine(1.0, a, 1.0))
    first = times(share, affine(1.0, slope, 1.0))
    bend, rest, change, bottom = -(share[0] * unit + below[0]) * t, ZERO, ZERO, ZERO
    inverse, sign = 0.0, -1.0
    for m in range(1, _MAX_TERMS):
        reach, span = affine(m, b, -m * m * unit), affine(1.0, a, 2.0 * m - 1.0)
        top = scaled(t, scaled(t, times(times(share, add(below, unit, share)), reach)))
        inner = over(reach, span)
        span = affine(1.0, span, 2.0)
        share, below = over(affine(1.0, a, m), span), over(b, span)
        term = add(times(share, affine(1.0, slope, 1.0 + m * (2.0 - unit * t))), 1.0, affine(t, inner, m))
        if m == 1:
            bottom, inverse = term, 1.0 / term[0]
            change = quotient(top, bottom, inverse)
        else:
            carried = quotient(top, bottom, inverse)
            bottom = add(term, 1.0, carried)
            inverse = 1.0 / bottom[0]
            change = times(quotient(carried, bottom, inverse), scaled(sign, change))
        rest = add(rest, 1.0, change)
        is_open = norm(change, shapes) > NEGLIGIBLE * norm(rest, shapes)
        if not any_lane(is_open):
            break
        sign = where(is_open, -1.0, 0.0)
    rate = add(first, 1.0, rest)
    log_rate = logarithm(rate, log(rate[0]))
    return add(density, -1.0, log_rate), log_rate, bend - rest[0]


@inlined
def quadrature(
    a: float, bx: Reals, x: Reals, slope: Reals, density: Jet, is_lower: bool, is_gamma: bool
) -> Tail:
    """Of the tail that leads away from the mode."""
    mean, total = a * x + bx, ZERO
    span = 84.0 / (abs(slope) + math.sqrt(slope * slope + 60.0 * mean * (1.0 - x)))  # to a fall of e**-38
    for node in range(_NODES.size):
        v = span * ((-0.5 if is_lower else 0.5) * (1.0 + _NODES[node]))
        grown = expm1(v)
        excess, by_a, by_b = exp_excess(v, grown), a * v, 0.0
        if not is_gamma:
            shrunk = x * grown
            shrinkage, is_felt = log1p(shrunk), abs(shrunk) > NEGLIGIBLE
            excess = excess - where(is_felt, exp_excess(shrinkage, shrunk) / x, 0.0)
            by_a, by_b = a * (v - shrinkage), -bx * grown * where(is_felt, shrinkage / shrunk, 1.0)
        exponent = linear(slope * v - mean * excess, by_a, by_b)
        total = add(total, _WEIGHTS[node], exponential(exponent, exp(exponent[0])))
    log_rate = scaled(-1.0, logarithm(total, log(0.5 * span * total[0])))
    return add(density, -1.0, log_rate), log_rate, abs(slope) - exp(log_rate[0])
