"""Complete and right-censored samples in order, for the methods that rest on ranks."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array, Data, counted_rows
from ogive.core.samples import Samples
from ogive.derive.definition import Definition
from ogive.runtime.errors import DataError

MOST_UNITS = 20_000_000
"""Weights are written out as repeated units, which must fit in memory."""


@dataclass(frozen=True)
class Ordered:
    """Samples of one size, a sample a row. Times ascend, and at a tie failures come first."""

    time: Array
    failed: NDArray[np.bool_]

    @classmethod
    def of(cls, time: Array, failed: NDArray[np.bool_]) -> "Ordered":
        if failed.all():
            return cls(np.sort(time), failed)
        order = np.lexsort((~failed, time))
        return cls(np.take_along_axis(time, order, 1), np.take_along_axis(failed, order, 1))

    @classmethod
    def of_data(cls, data: Data) -> "Ordered":
        """One row, for data with no `obstacle`."""
        rows = unit_rows(data)
        return cls.of(data.lower[rows][None], (data.lower == data.upper)[rows][None])

    @property
    def size(self) -> int:
        return self.time.shape[1]

    def mean_ranks(self) -> Array:
        """The plotting position i / (n + 1), with Johnson's adjusted ranks after a censored unit."""
        return self._product_limit(np.arange(self.size, 0.0, -1) + 1)

    def median_ranks(self) -> Array:
        """Benard's (i - 0.3) / (n + 0.4), with the same adjusted ranks."""
        return (self.mean_ranks() * (self.size + 1) - 0.3) / (self.size + 0.4)

    def kaplan_meier(self) -> Array:
        """The estimate of the CDF just after each unit."""
        return self._product_limit(np.arange(self.size, 0.0, -1))

    def _product_limit(self, at_risk: Array) -> Array:
        return 1 - np.cumprod(1 - self.failed / at_risk, axis=1)


def unit_rows(data: Data) -> NDArray[np.intp]:
    """The row of each unit, for whole weights."""
    rows = np.arange(len(data))
    return rows if data.weights is None else rows.repeat(data.weights.astype(np.intp))


def has_whole_weights(data: Data) -> bool:
    return data.weights is None or not (data.weights % 1).any()


def is_truncated(definition: Definition, data: Data) -> bool:
    """An entry or a cutoff at a fixed end of the support truncates nothing."""
    low, high = (
        infinity if isinstance(end, str) else end
        for end, infinity in zip(definition.support, (-math.inf, math.inf), strict=True)
    )
    return bool(
        (data.entry is not None and (data.entry > low).any())
        or (data.cutoff is not None and (data.cutoff < high).any())
    )


def count_obstacle(data: Data) -> str:
    """What keeps these data from being a list of units, each failed or right-censored, or ''."""
    if ((data.lower < data.upper) & (data.upper < math.inf) & counted_rows(data)).any():
        return "left- or interval-censored data"
    if not has_whole_weights(data):
        return "weights that are not whole numbers"
    return f"weights that add up to over {MOST_UNITS:,}" if data.n > max(MOST_UNITS, len(data)) else ""


def obstacle(definition: Definition, data: Data, *, allow_censored: bool = True) -> str:
    """What keeps these data from being ranked, or ''."""
    if data.censored and not allow_censored:
        return "censored data"
    return count_obstacle(data) or ("truncated data" if is_truncated(definition, data) else "")


def groups(
    definition: Definition, samples: Samples, *, allow_censored: bool
) -> Iterator[tuple[NDArray[np.intp], Ordered]]:
    """The samples of each size, with their indices. Those with an obstacle or a fault are left out."""
    count, columns = len(samples), samples.columns
    if columns.keys() <= {"lower", "upper"} and 0 < count * samples.longest == columns["lower"].size:
        lower = columns["lower"].reshape(count, -1)
        upper = columns.get("upper", lower).reshape(count, -1)
        failed = ~(lower < upper)
        is_usable = (failed | ((upper == math.inf) & allow_censored)).all(axis=1)
        if is_usable.any():
            yield np.flatnonzero(is_usable), Ordered.of(lower[is_usable], failed[is_usable])
        return
    by_size: dict[int, dict[int, Ordered]] = defaultdict(dict)
    for index in range(count):
        try:
            data = samples.data(index)
        except DataError:
            continue  # its fit reports the fault
        if not obstacle(definition, data, allow_censored=allow_censored):
            by_size[int(data.n)][index] = Ordered.of_data(data)
    for rows in by_size.values():
        time = np.concatenate([row.time for row in rows.values()])
        yield np.array(list(rows)), Ordered(time, np.concatenate([row.failed for row in rows.values()]))
