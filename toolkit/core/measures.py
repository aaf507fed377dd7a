"""Partial moments and what is made of them, generalised entropies, and L-moments.

Each is found by quadrature in doubles, or else in mpmath. The tails settle whether it exists.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ogive.core import moments
from ogive.core.data import Array
from ogive.core.law import Law
from ogive.core.quadrature import QuadratureError, expectation, mass_at_infinity, mass_at_start
from ogive.runtime.errors import ArgumentError

HIGHEST_L_MOMENT = 30
_RAREST = -300
"""The logarithm of a probability whose tails would underflow."""
_STEEPEST = 1e4
"""Of a rate times x. Beyond it, distances from x are lost in the rounding of x."""
_NEAR_ONE = 0.05


def _precisely(law: Law, name: str, **letters: float) -> float:
    from ogive.derive.formulas.values import precise_value

    if math.isnan(value := precise_value(law.kernels.definition, law.params, name, **letters)):
        raise QuadratureError(f"the {name.replace('_', ' ')} of {law!r} cannot be found to nine digits")
    return value


def _given(law: Law, function: Callable[[Array], Array], x: float, side: int) -> float | None:
    """The expectation among those below (-1) or above (1) x. None if doubles cannot deliver it."""
    if (law.logsf if side > 0 else law.logcdf)(x) < _RAREST:
        return None
    try:
        return float(
            expectation(law, function, beyond=x) if side > 0 else expectation(law, function, up_to=x)
        )
    except QuadratureError:
        return None


def _is_heavy(law: Law, side: int, order: float) -> bool:
    if order <= 0 or math.isfinite(law.support[side > 0]):
        return False
    if side > 0 and mass_at_infinity(law):
        return True
    return not math.isfinite(moments.raw(law, order)) and moments.precise(law).tail_index(side) <= order * (
        1 + 1e-9
    )


def _check_order(lowest: float, order: float) -> None:
    if lowest < 0 and (order < 0 or not order.is_integer()):
        raise ArgumentError(f"X can be negative, so the order must be a whole number, not {order!r}")


def incomplete_moment(law: Law, x: float, order: float) -> float:
    low, high = law.support
    _check_order(low, order)
    share = float(law.cdf(x))
    if order == 0 or not (x > low or share > 0):
        return share
    if x == low:
        return share * low**order if low or order > 0 else math.inf
    if x >= high:
        return moments.raw(law, order)
    if _is_heavy(law, -1, order):
        return -math.inf if order % 2 else math.inf
    mean = _given(law, lambda y: y**order, x, -1)
    return _precisely(law, "incomplete_moment", x=x, r=order) if mean is None else mean * share


def conditional_moment(law: Law, x: float, order: float) -> float:
    low, high = law.support
    _check_order(low, order)
    if not x < high:
        return math.nan
    if (x <= low and not law.cdf(x)) or order == 0:
        return moments.raw(law, order)
    if _is_heavy(law, 1, order):
        return math.inf
    mean = _given(law, lambda y: y**order, x, 1)
    return _precisely(law, "conditional_moment", x=x, r=order) if mean is None else mean


def past_life(law: Law, age: float) -> float:
    low, high = law.support
    if not age > low:
        return 0.0 if law.cdf(age) > 0 else math.nan
    if math.isinf(age) or _is_heavy(law, -1, 1.0):
        return math.inf
    if age >= high:
        return age - moments.raw(law, 1.0)
    mean = None if law.rev_hazard(age) * abs(age) > _STEEPEST else _given(law, lambda y: age - y, age, -1)
    return _precisely(law, "mean_past_life", x=age) if mean is None else mean


def _distance_from(law: Law, centre: float) -> float:
    below, above = past_life(law, centre), moments.residual_life(law, centre)
    return float(law.cdf(centre) * below + law.sf(centre) * above)


def mean_deviation(law: Law) -> float:
    mean = moments.raw(law, 1.0)
    return _distance_from(law, mean) if math.isfinite(mean) else abs(mean)


def median_deviation(law: Law) -> float:
    return _distance_from(law, float(law.ppf(0.5))) if math.isfinite(moments.raw(law, 1.0)) else math.inf


def bonferroni(law: Law, share: float) -> float:
    mean = moments.raw(law, 1.0)
    if not (0 <= share <= 1 and math.isfinite(mean) and mean):
        return math.nan
    x = float(law.ppf(share))
    if share == 1 or x >= law.support[1]:
        return 1.0
    if x <= law.support[0]:
        return x / mean
    below = _given(law, lambda y: y, x, -1)
    return (x - past_life(law, x) if below is None else below) / mean


def lorenz(law: Law, share: float) -> float:
    return share * bonferroni(law, share or 1.0)


def renyi_entropy(law: Law, order: float) -> float:
    if order <= 0:
        raise ArgumentError(f"q must be positive, not {order!r}")
    if order == 1 or mass_at_infinity(law):
        return moments.entropy(law)
    # About a typical log-density, so that the unit of x cannot make the power overflow.
    centre, step = float(law.logpdf(law.ppf(0.5))), order - 1
    raised, log = (np.expm1, math.log1p) if abs(step) < _NEAR_ONE else (np.exp, math.log)
    try:
        return (
            -centre - log(float(expectation(law, lambda x: raised(step * (law.logpdf(x) - centre))))) / step
        )
    except QuadratureError:
        return _precisely(law, "renyi_entropy", q=order)


def tsallis_entropy(law: Law, order: float) -> float:
    entropy = renyi_entropy(law, order)
    if order == 1:
        return entropy
    with np.errstate(over="ignore"):  # an infinity is then the nearest double
        return float(np.expm1((1 - order) * entropy) / (1 - order))


def l_moment(law: Law, order: float) -> float:
    if not (order.is_integer() and 1 <= order <= HIGHEST_L_MOMENT):
        raise ArgumentError(f"r must be a whole number from 1 to {HIGHEST_L_MOMENT}, not {order!r}")
    mean = moments.raw(law, 1.0)
    if order == 1 or not math.isfinite(mean):
        return mean if order == 1 else math.inf if order == 2 else math.nan
    first, centre, third = law.ppf([0.25, 0.5, 0.75]).tolist()
    if mass_at_start(law):  # measured from there, the ranks that share that value add nothing
        centre, first, third = law.support[0], law.support[0], float(law.isf(law.sf(law.support[0]) / 2))
    if math.ulp(centre) < 1e-11 * (third - first):
        weight = np.polynomial.Legendre.basis(int(order) - 1, domain=(0, 1))
        try:
            return float(expectation(law, lambda x: (x - centre) * weight(law.cdf(x))))
        except QuadratureError:
            return _precisely(law, "l_moment", r=order)
    return _precisely(law, "l_moment", r=order)
