"""Each row's own term of the log-likelihood, before its weight."""

import math

import numpy as np

from ogive.core.data import Array, Data
from ogive.core.law import Law

_NARROW = 1e-5
"""Where an interval holds less than this share of its tail, a difference would cancel."""


class Pointwise:
    """Sorts the rows by kind once, for many laws."""

    def __init__(self, data: Data) -> None:
        self._is_exact = data.lower == data.upper
        self._times = data.lower[self._is_exact]
        entry = np.full(len(data), -math.inf) if data.entry is None else data.entry
        cutoff = np.full(len(data), math.inf) if data.cutoff is None else data.cutoff
        self._ends = [
            ends[~self._is_exact] for ends in (np.maximum(data.lower, entry), np.minimum(data.upper, cutoff))
        ]
        self._window = None if data.entry is None and data.cutoff is None else (entry, cutoff)

    def __call__(self, law: Law) -> Array:
        terms = np.empty(self._is_exact.size)
        terms[self._is_exact] = law.logpdf(self._times)
        if self._times.size < terms.size:
            terms[~self._is_exact] = _log_between(law, *self._ends)
        return terms if self._window is None else terms - _log_between(law, *self._window)


def _log_between(law: Law, lower: Array, upper: Array) -> Array:
    """log P(lower < X <= upper). An infinite upper end takes in the units that never fail."""
    low, high = law.support
    logs = np.zeros(lower.size)
    is_left, is_right = lower < low if law.kernels.has_mass_at_start else lower <= low, upper == math.inf
    for rows, function, ends in (
        (is_left & ~is_right, law.logcdf, upper),
        (is_right & ~is_left, law.logsf, lower),
    ):
        if rows.any():
            logs[rows] = function(ends[rows])
    if (rows := ~(is_left | is_right)).any():
        first, last = lower[rows], upper[rows]
        below, above = law.logcdf(last), law.logsf(first)
        tail = np.minimum(below, above)
        with np.errstate(divide="ignore", invalid="ignore"):  # an interval outside the support has no chance
            share = -np.expm1(np.where(below < above, law.logcdf(first), law.logsf(last)) - tail)
            found = np.where(tail == -math.inf, tail, tail + np.log(share))
        if (is_narrow := (share < _NARROW) & (last < high)).any():
            width = (last - first)[is_narrow]
            found[is_narrow] = law.logpdf(first[is_narrow] + width / 2) + np.log(width)
        logs[rows] = found
    return logs
