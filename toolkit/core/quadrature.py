"""Expectations in double precision: the tanh-sinh rule on the scale of probability."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ogive.core.data import Array
from ogive.core.law import Law
from ogive.runtime.errors import OgiveError

_TOLERANCE = 1e-11
_REACH = 6
"""The outermost node, which leaves a tail of 1e-275."""
_LEVELS = range(3, 10)


class QuadratureError(OgiveError):
    """An integral diverges, or doubles cannot deliver it to nine digits."""


def expectation(law: Law, function: Callable[[Array], Array], beyond: float | None = None) -> Array:
    """The integral of function(x) dF(x), to 1e-9 of that of its absolute value, or `QuadratureError`.

    `function` takes a vector of points inside the support, and returns an array with the points on its last
    axis. Mass that a CDF leaves at infinity takes no part. With `beyond`, the law is that of a unit that has
    survived so long.
    """
    previous = None
    for level in _LEVELS:
        x, weights = _nodes(law, level, 1.0 if beyond is None else float(law.sf(beyond)))
        if x.size < 2**level:
            break
        # Far tails overflow. What is dropped for that is judged by the terms beside it.
        with np.errstate(all="ignore"):
            terms = _finite_run(np.asarray(function(x), dtype=np.float64) * weights, np.argmax(weights))
        if not terms.size:
            break
        total, allowed = terms.sum(axis=-1), _TOLERANCE * np.abs(terms).sum(axis=-1)
        edges = (np.abs(terms[..., 0]) + np.abs(terms[..., -1])) * 2**level
        if previous is not None and np.all(np.abs(total - previous) + edges <= allowed):
            return total
        previous = total
    raise QuadratureError(f"an expectation under {law!r} is infinite, or cannot be found to nine digits")


def mass_at_infinity(law: Law) -> float:
    return float(law.sf(math.inf)) if law.support[1] == math.inf else 0.0


def _nodes(law: Law, level: int, alive: float) -> tuple[Array, Array]:
    """Each half comes from its own tail probability, so that neither rounds to 1."""
    steps = np.arange(_REACH * 2**level + 1) / 2**level
    lost = mass_at_infinity(law)
    share = 1 / (1 + np.exp(math.pi * np.sinh(steps)))
    tail = (alive - lost) * share
    weights = math.pi * np.cosh(steps) * tail * (1 - share) / 2**level / alive
    lower = law.ppf(1 - alive + tail) if alive > 0.5 else law.isf(alive - tail)
    x = np.concatenate([lower[:0:-1], law.isf(lost + tail)])
    weights = np.concatenate([weights[:0:-1], weights])
    low, high = law.support
    is_inside = (x > low) & (x < high)
    return x[is_inside], weights[is_inside]


def _finite_run(terms: Array, middle: np.intp) -> Array:
    """The terms around the middle one, as far as the first on each side that is not finite."""
    lost = np.flatnonzero(~np.isfinite(terms).reshape(-1, terms.shape[-1]).all(axis=0))
    return terms[..., lost[lost <= middle].max(initial=-1) + 1 : lost[lost >= middle].min(initial=2**31)]
