"""The quantile of a CDF that has no closed inverse: by search, or from a table of what the search finds.

A probability is given as a *signed tail*: p itself for `ppf`, and -q for `isf`. A result depends on the law
and on that number alone, to the last bit, and never on what else is asked at the same time.
"""

import math
from collections.abc import Callable

import numpy as np
from numpy.polynomial import chebyshev

from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.runtime.cells import EDGES, ROWS, TERMS, look_up
from ogive.runtime.roots import DONE, OPEN, SEARCH, STUCK, pursue

Support = tuple[float, float]

_NODES = chebyshev.chebpts2(TERMS)
"""They include both ends of a cell, so no jump of a rising function can hide from them."""
_TO_CHEBYSHEV = np.linalg.inv(chebyshev.chebvander(_NODES, TERMS - 1)).T.astype(np.float64)
_TO_POWERS = np.array(
    [np.pad(chebyshev.cheb2poly(row), (0, TERMS - 1 - k)) for k, row in enumerate(np.eye(TERMS))]
)
_SHARES = (1 + _NODES) / 2
_TAILS = EDGES[1:, None] - np.diff(EDGES)[:, None] * _SHARES
_TAILS_BY_ROW = np.stack([_TAILS, -_TAILS], axis=1).reshape(-1, TERMS)
_TOLERATED = 4e-12
"""The error allowed to a polynomial, in halves of its cell. That is 2e-13 of the tail's probability."""
_EPSILON = np.finfo(float).eps
_EMPTY = np.full((ROWS, TERMS), math.nan)


def search(
    kernels: Kernels,
    theta: Array,
    support: Support,
    last_resort: Callable[[str, Array], Array],
    tails: Array,
    guesses: Array | float,
) -> Array:
    """`last_resort(kernel, x)` is asked for the log of a tail wherever the kernel of that name is NaN.

    A guess may be NaN too.
    """
    size, ends, x = np.abs(tails), np.array(support, float), np.empty(tails.size)
    is_lower = np.where(tails > 0, size <= 0.5, size >= 0.5)
    for tail, rate, sign, chosen in (
        ("logcdf", "log_rev_hazard", 1, is_lower),
        ("logsf", "log_hazard", -1, ~is_lower),
    ):
        searches = np.zeros(np.count_nonzero(chosen), SEARCH)
        searches["target"] = np.log(np.minimum(size, 1 - size)[chosen])
        searches["x"] = guesses if isinstance(guesses, float) else guesses[chosen]
        while searches.size:
            functions = kernels[tail].address, kernels[rate].address
            pursue(theta.ctypes.data, *functions, sign, ends.ctypes.data, searches.ctypes.data, searches.size)
            if not (stuck := np.flatnonzero(searches["state"] == STUCK)).size:
                break
            points, which = np.unique(searches["x"][stuck], return_inverse=True)
            searches["value"][stuck] = values = last_resort(tail, points)[which]
            with np.errstate(invalid="ignore"):  # with no rate, the search bisects
                searches["log_rate"][stuck] = kernels.values("logpdf", theta, points)[which] - values
            searches["state"][stuck] = np.where(np.isnan(values), DONE, OPEN)
            searches["x"][stuck[np.isnan(values)]] = math.nan
        x[chosen] = searches["x"]
    return x


def tabulate(quantile: Callable[..., Array], support: Support, tails: Array | None = None) -> Array:
    """A table with the cells that hold these tails, or with all. One that fails its check is left as NaN.

    `quantile` takes tails, and may be given guesses too.
    """
    rows = np.arange(ROWS - 2) if tails is None else np.flatnonzero(_visit(_EMPTY, tails)[1][:-2])
    if not rows.size:
        return _EMPTY
    edges, which = np.unique(_TAILS_BY_ROW[rows][:, [0, -1]].ravel(), return_inverse=True)
    ends = quantile(edges)[which].reshape(-1, 2)
    is_inside = ((ends > support[0]) & (ends < support[1])).all(axis=1)
    rows, x = rows[is_inside], ends[is_inside, :1] * (1 - _SHARES) + ends[is_inside, 1:] * _SHARES
    x[:, 1:-1] = quantile(_TAILS_BY_ROW[rows, 1:-1].ravel(), x[:, 1:-1].ravel()).reshape(-1, TERMS - 2)
    with np.errstate(invalid="ignore", over="ignore"):  # what overflows fails the check
        series = _times(x - x[:, -1:], _TO_CHEBYSHEV)
        slope = (np.abs(np.diff(x)) / np.diff(_NODES)).min(axis=1)
        allowed = _TOLERATED * slope + 2 * _EPSILON * np.abs(x).max(axis=1)
        clearance = np.minimum(x - support[0], support[1] - x).min(axis=1)
        is_good = (np.abs(series[:, -1]) + np.abs(series[:, -2]) / 8 < allowed) & (clearance > 8 * allowed)
    table, powers = _EMPTY.copy(), _times(series[is_good], _TO_POWERS)
    powers[:, 0] += x[is_good, -1]
    table[rows[is_good]] = powers
    return table


def interpolate(table: Array, tails: Array) -> Array:
    """NaN where the table has no polynomial."""
    return _visit(table, tails)[0]


def _visit(table: Array, tails: Array) -> tuple[Array, Array]:
    x, visited = np.empty(tails.size), np.zeros(ROWS)
    look_up(table.ctypes.data, tails.ctypes.data, x.size, x.ctypes.data, visited.ctypes.data)
    return x, visited


def _times(rows: Array, matrix: Array) -> Array:
    """BLAS would round each row differently according to how many there are."""
    return (rows[:, :, None] * matrix).sum(axis=1)
