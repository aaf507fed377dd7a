"""Moments and other expectations: a closed form, or else quadrature in doubles, or else in mpmath.

Whether a moment exists is settled from the tail before anything is integrated.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from ogive.core.data import Array
from ogive.core.law import Law
from ogive.core.quadrature import QuadratureError, expectation, mass_at_infinity
from ogive.runtime.errors import ArgumentError

if TYPE_CHECKING:
    from ogive.derive.formulas.expectations import Precise

_TOLERATED_CANCELLATION = 2000
_SAME = 1e-12
"""An order this close to the tail's index is taken to be on it."""
_LOG_RANGE = 745


def precise(law: Law) -> Precise:
    from ogive.derive.formulas.expectations import Precise

    levels = np.array([1e-9, 0.01, 0.25, 0.5, 0.75, 0.99, 1 - 1e-9]) * (1 - mass_at_infinity(law))
    return Precise(law.kernels.definition, law.params, law.ppf(levels).tolist())


def _integrated(
    law: Law,
    function: Callable[[Array], Array],
    fallback: Callable[[Precise], float],
    beyond: float | None = None,
) -> float:
    try:
        return float(expectation(law, function, beyond))
    except QuadratureError:
        if math.isnan(value := fallback(precise(law))):
            raise
        return value


def _closed(law: Law, *orders: float) -> Array:
    """Moments about the lower end of the support; NaN where no closed form holds."""
    kernels = law.kernels
    if "moment" not in kernels:
        return np.full(len(orders), math.nan)
    values = kernels.values("moment", law.theta, np.array(orders))
    return np.where((values > 1e-290) & (values < 1e290), values, math.nan)


def _is_too_heavy(law: Law, side: int, order: float) -> bool:
    if math.isfinite(law.support[side > 0]):
        return False
    kernels, far = law.kernels, side * np.array([1e100, 1e200, 1e300])
    logs = kernels.values("logsf" if side > 0 else "logcdf", law.theta, far).tolist()
    nearer, farther = ((logs[k] - logs[k + 1]) / math.log(1e100) for k in range(2))
    # A heavier component would show by now, however small its weight and large its scale.
    if logs[2] == -math.inf or (logs[2] < -(1 + 2 * order) * _LOG_RANGE and nearer <= farther):
        return False
    is_steady = abs(farther - nearer) <= _SAME / 10 * farther
    return order >= (farther if is_steady else precise(law).tail_index(side)) * (1 - _SAME)


def _divergence(law: Law, order: float) -> float:
    """0 if the tails leave a moment finite; otherwise an infinity, or NaN if they pull both ways."""
    sides = [side for side in (-1, 1) if order > 0 and _is_too_heavy(law, side, order)]
    return sum(math.inf if side > 0 or order % 2 == 0 else -math.inf for side in sides)


def raw(law: Law, order: float) -> float:
    low = law.support[0]
    if order == 0:
        return 1.0
    if low < 0 and (order < 0 or not order.is_integer()):
        raise ArgumentError(f"X can be negative, so the order must be a whole number, not {order!r}")
    if divergence := _divergence(law, order):
        return divergence
    if (low == 0 and order > 0) or order == 1:
        (closed,) = _closed(law, order).tolist()
        if abs(low + closed) * _TOLERATED_CANCELLATION > closed:
            return low + closed
    return _integrated(law, lambda x: x**order, lambda slow: slow.power(order))


def _central(law: Law, order: int) -> tuple[float, float, float]:
    """A unit of length, and the second and the given central moment in that unit. They must exist."""
    closed = _closed(law, *range(1, order + 1))
    scaled = [1.0, *np.exp(np.log(closed) - np.arange(1, order + 1) * np.log(closed[0])).tolist()]
    variance, value = _about_mean(scaled, 2), _about_mean(scaled, order)
    if variance > 0 and scaled[order] < _TOLERATED_CANCELLATION * max(abs(value), variance ** (order / 2)):
        return float(closed[0]), variance, value
    centre, (first, third) = raw(law, 1.0), law.ppf([0.25, 0.75]).tolist()
    if first == third:  # a mass at the start holds both
        third = centre
    unit = deviation(law) if order > 2 else max(third - first, abs(centre - first), math.ulp(centre))
    if math.isinf(centre + unit):
        raise QuadratureError(f"the moments of {law!r} exist, but are too large for doubles")
    try:
        # The mean is rounded, so the moments about it begin with a first that is not quite zero.
        about = expectation(law, lambda x: ((x - centre) / unit) ** np.arange(order + 1)[:, None]).tolist()
        if math.ulp(centre) > 1e-11 * unit or unit > 1e30 * (third - first):
            raise QuadratureError(f"{law!r} is too narrow or too wide to be integrated to nine digits")
    except QuadratureError:
        slow = precise(law)
        about = [1.0, *(slow.power_about(k, centre, unit) for k in range(1, order + 1))]
        if any(map(math.isnan, about)):
            raise
    return unit, _about_mean(about, 2), _about_mean(about, order)


def _about_mean(moments: list[float], order: int) -> float:
    return sum(math.comb(order, k) * moments[k] * (-moments[1]) ** (order - k) for k in range(order + 1))


def deviation(law: Law) -> float:
    if _divergence(law, 2):
        return math.inf
    unit, variance, _ = _central(law, 2)
    return unit * math.sqrt(variance)


def standardised(law: Law, order: int) -> float:
    if divergence := _divergence(law, order):
        return math.nan if _divergence(law, 2) else divergence
    _, variance, value = _central(law, order)
    return value / variance ** (order / 2)


def final_rate(law: Law, side: int) -> float:
    """The limit of the hazard at the upper end of the support, or of the reversed hazard at the lower."""
    end = law.support[side > 0]
    rate = float((law.hazard if side > 0 else law.rev_hazard)(end))
    if math.isnan(rate):
        return precise(law).decay_rate(side) if math.isinf(end) else math.inf
    return rate


def generating_function(law: Law, t: float) -> float:
    if t == 0 or not math.isfinite(t):
        return 1.0 if t == 0 else math.nan
    side = 1 if t > 0 else -1
    if math.isinf(law.support[t > 0]) and abs(t) > final_rate(law, side) * (1 + 1e-7):
        return math.inf
    return _integrated(law, lambda x: np.exp(t * x), lambda slow: slow.exponential(t))


def entropy(law: Law) -> float:
    if mass_at_infinity(law):
        return math.nan
    return _integrated(law, lambda x: -law.logpdf(x), lambda slow: slow.entropy())


def residual_life(law: Law, age: float) -> float:
    low, high = law.support
    if not age < high:
        return math.nan
    if age <= low and not law.cdf(age):
        return raw(law, 1.0) - age
    if _is_too_heavy(law, 1, 1.0):
        return math.inf
    # Far out, what is left is lost in the rounding of the age, or the survivors in underflow.
    if law.logsf(age) < -300 or law.hazard(age) * abs(age) > 1e4:
        if math.isnan(value := precise(law).residual_life(age)):
            raise QuadratureError(
                f"the mean residual life of {law!r} at {age!r} cannot be found to nine digits"
            )
        return value
    return _integrated(law, lambda x: x - age, lambda slow: slow.residual_life(age), beyond=age)
