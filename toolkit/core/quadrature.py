"""Expectations in double precision: the tanh-sinh rule on the scale of probability, made adaptive at need."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array
from ogive.core.law import Law
from ogive.runtime.errors import OgiveError

_TOLERANCE = 1e-11
_REACH = 6
"""The outermost node, which leaves a tail of 1e-275."""
_LEVELS = range(3, 7)
_PANEL, _HALVINGS, _MOST_PANELS = 16, 45, 400
"""The adaptive rule's degree, how often it may halve a panel, and how many it may be halving at once."""

Level = tuple[float, float]
"""A value of the CDF, with its complement."""


class QuadratureError(OgiveError):
    """An integral diverges, or doubles cannot deliver it to nine digits."""


def expectation(
    law: Law, function: Callable[[Array], Array], beyond: float | None = None, up_to: float | None = None
) -> Array:
    """The integral of function(x) dF(x), to 1e-9 of that of its absolute value, or `QuadratureError`.

    `function` takes a vector of points inside the support, and returns an array with the points on its last
    axis. Mass that a CDF leaves at infinity takes no part. With `beyond` or `up_to`, the law is that of a
    unit known to have survived so long, or to have failed by then.
    """
    start, lost = mass_at_start(law), mass_at_infinity(law)
    first = (start, 1 - start) if beyond is None else (float(law.cdf(beyond)), float(law.sf(beyond)))
    last = (1 - lost, lost) if up_to is None else (float(law.cdf(up_to)), float(law.sf(up_to)))
    known = _between((0.0, 1.0) if beyond is None else first, (1.0, 0.0) if up_to is None else last)
    total = _integral(_Integrand(law, function, first, last, known))
    if start and beyond is None:
        with np.errstate(divide="ignore"):  # a negative power of 0 is infinite, and so is its expectation
            total = total + start / known * np.asarray(function(np.array(law.support[:1])))[..., 0]
    return total


def _between(first: Level, last: Level) -> float:
    return last[0] - first[0] if last[0] < first[1] else first[1] - last[1]


def _integral(integrand: _Integrand) -> Array:
    previous = None
    for level in _LEVELS:
        steps, values = integrand.finite_run(np.arange(-_REACH * 2**level, _REACH * 2**level + 1) / 2**level)
        if steps.size < 2**level:
            break
        total, allowed = values.sum(axis=-1) / 2**level, _TOLERANCE * np.abs(values).sum(axis=-1) / 2**level
        edges = np.abs(values[..., 0]) + np.abs(values[..., -1])
        if previous is not None and np.all(np.abs(total - previous) + edges <= allowed):
            return total
        previous = total
    else:
        if np.all(edges <= allowed) and (found := _adaptive(integrand, steps, allowed)) is not None:
            return found
    raise QuadratureError(
        f"an expectation under {integrand.law!r} is infinite, or cannot be found to nine digits"
    )


def mass_at_start(law: Law) -> float:
    return float(law.cdf(law.support[0])) if law.kernels.has_mass_at_start else 0.0


def mass_at_infinity(law: Law) -> float:
    return float(law.sf(math.inf)) if law.support[1] == math.inf else 0.0


@dataclass(frozen=True)
class _Integrand:
    """In the variable of the tanh-sinh rule, which is 0 midway between two levels of the CDF.

    Values are divided by the probability of what is `known`.
    """

    law: Law
    function: Callable[[Array], Array]
    first: Level
    last: Level
    known: float

    def at(self, steps: Array) -> tuple[NDArray[np.bool_], Array]:
        """Which steps lie inside the support, and the values at those.

        Each half comes from its own tail probability, so that neither rounds to 1.
        """
        law, (below, above), (reached, left) = self.law, self.first, self.last
        share = 1 / (1 + np.exp(math.pi * np.sinh(np.abs(steps))))
        tail, is_lower, x = _between(self.first, self.last) * share, steps < 0, np.empty(steps.size)
        x[is_lower] = law.ppf(below + tail[is_lower]) if below < 0.5 else law.isf(above - tail[is_lower])
        x[~is_lower] = (
            law.ppf(reached - tail[~is_lower]) if reached < 0.5 else law.isf(left + tail[~is_lower])
        )
        weights = math.pi * np.cosh(steps) * tail * (1 - share) / self.known
        is_inside = (x > law.support[0]) & (x < law.support[1])
        if not is_inside.any():
            return is_inside, np.empty(0)
        # Far tails overflow. What is dropped for that is judged by the values beside it.
        with np.errstate(all="ignore"):
            return is_inside, np.asarray(self.function(x[is_inside]), dtype=np.float64) * weights[is_inside]

    def finite_run(self, steps: Array) -> tuple[Array, Array]:
        """The steps and values around the middle, as far as the first on each side that is not finite."""
        is_inside, values = self.at(steps)
        if not (steps := steps[is_inside]).size:
            return steps, values
        lost = np.flatnonzero(~np.isfinite(values).reshape(-1, steps.size).all(axis=0))
        middle = np.argmin(np.abs(steps))
        run = slice(lost[lost <= middle].max(initial=-1) + 1, lost[lost >= middle].min(initial=steps.size))
        return steps[run], values[..., run]


def _adaptive(integrand: _Integrand, steps: Array, allowed: Array) -> Array | None:
    """Over the range of the steps, by panels that are halved where the quantile bends or leaps.

    It does so wherever one component of a mixture gives way to another. Clenshaw and Curtis's rule includes
    a panel's ends, so that no leap can hide beside one.
    """
    nodes, fine = clenshaw_curtis(_PANEL)
    coarse = clenshaw_curtis(_PANEL // 2)[1]
    width, total = (steps[-1] - steps[0]) / 32, np.zeros_like(allowed)
    starts = steps[0] + width * np.arange(32)
    for _ in range(_HALVINGS):
        is_inside, values = integrand.at(np.minimum(starts[:, None] + width * nodes, steps[-1]).ravel())
        if not (is_inside.all() and np.isfinite(values).all()) or starts.size > _MOST_PANELS:
            break
        values = width * values.reshape(*values.shape[:-1], starts.size, nodes.size)
        sums = values @ fine
        is_rough = np.abs(sums - values[..., ::2] @ coarse) > np.asarray(allowed)[..., None] / 10
        is_open = is_rough.reshape(-1, starts.size).any(axis=0)
        total = total + sums[..., ~is_open].sum(axis=-1)
        if not is_open.any():
            return total
        width /= 2
        starts = np.concatenate([starts[is_open], starts[is_open] + width])
    return None


@cache
def clenshaw_curtis(degree: int) -> tuple[Array, Array]:
    """The nodes and weights on [0, 1]: those that integrate each Chebyshev polynomial up to the degree."""
    orders = np.arange(degree + 1)
    angles, integrals = math.pi * orders / degree, np.zeros(degree + 1)
    integrals[::2] = 1 / (1 - orders[::2] ** 2)
    return (1 - np.cos(angles)) / 2, np.linalg.solve(np.cos(np.outer(orders, angles)), integrals).astype(
        float
    )
