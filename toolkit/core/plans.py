"""Life tests that withdraw working units at failures, and may stop by the clock as well."""

from __future__ import annotations

import math
from dataclasses import dataclass
from numbers import Real

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ogive.common.arguments import choice
from ogive.runtime.errors import ArgumentError, DataError

Array = NDArray[np.float64]

HYBRIDS = ("type1", "type2", "adaptive")


@dataclass(frozen=True)
class Plan:
    """At the i-th failure, `removed[i]` working units are withdrawn. The last of these ends the test.

    A `hybrid` changes that at `time`. Under "type1" the test ends then, if it has not yet. Under "type2" it
    goes on until then, without the last withdrawal. Under "adaptive" the withdrawals that are still due
    then wait for the last failure.
    """

    removed: tuple[int, ...]
    hybrid: str | None = None
    time: float = math.inf

    @classmethod
    def of(cls, removed: ArrayLike, hybrid: object = None, time: object = None) -> Plan:
        try:
            counts = np.asarray(removed)
        except ValueError:  # rows of different lengths
            counts = np.empty(0)
        is_list = counts.ndim == 1 and counts.size > 0 and counts.dtype.kind in "fiu"
        if not (is_list and ((counts >= 0) & (counts < 2**53) & (counts == np.floor(counts))).all()):
            raise ArgumentError(
                f"removed must list a whole number of units, 0 or more, for each failure, not {removed!r}"
            )
        whole = tuple(map(int, counts.tolist()))
        if hybrid is None and time is None:
            return cls(whole)
        if hybrid is None or isinstance(time, bool) or not (isinstance(time, Real) and math.isfinite(time)):
            raise ArgumentError(f"a hybrid test needs both its kind ({', '.join(HYBRIDS)}) and a finite time")
        return cls(whole, choice("kind of hybrid", hybrid, HYBRIDS), float(time))

    @property
    def units(self) -> int:
        return len(self.removed) + sum(self.removed)

    @property
    def groups(self) -> NDArray[np.int64]:
        """The units that leave with each failure that can be seen, if it is not the test's end."""
        *earlier, last = self.removed
        return np.array([*earlier, *[0] * (1 + last)] if self.hybrid == "type2" else self.removed, np.int64)

    def hazards(self, spacings: Array, at_time: float) -> Array:
        """The cumulative hazard at each failure that can be seen, with a test a row.

        `spacings` are unit exponential, one for each of `groups`, and `at_time` is the hazard at `time`.
        """

        def reached(groups: NDArray[np.int64]) -> Array:
            leaving = 1 + groups
            return (spacings / (self.units - leaving.cumsum(axis=-1) + leaving)).cumsum(axis=-1)

        hazards = reached(self.groups)
        return reached(self.groups * (hazards < at_time)) if self.hybrid == "adaptive" else hazards

    def seen(self, failures: Array) -> Array:
        """With NaN for those that come after the end."""
        return np.where(failures <= self._ends(failures), failures, math.nan)

    def _ends(self, failures: Array) -> Array:
        last = failures[..., len(self.removed) - 1, None]
        if self.hybrid == "type1":
            return np.fmin(last, self.time)
        return np.maximum(last, self.time) if self.hybrid == "type2" else last

    def exits(self, seen: Array) -> tuple[Array, Array]:
        """When the unit of each failure, seen or not, left the test; and when each of `groups` did."""
        ends = self._ends(seen)
        times = np.where(np.isnan(seen), ends, seen)
        return times, np.where(times < self.time, times, ends) if self.hybrid == "adaptive" else times

    def rows(self, failures: Array) -> tuple[Array, NDArray[np.bool_], Array]:
        """The times, statuses and weights of one test. Each withdrawal comes straight after its failure."""
        self._check(failures)
        groups = self.groups
        seen = np.concatenate([failures, np.full(groups.size - failures.size, math.nan)])
        times = np.column_stack(self.exits(seen)).ravel()
        failed = np.column_stack([~np.isnan(seen), np.zeros(groups.size, bool)]).ravel()
        weights = np.column_stack([np.ones(groups.size), groups]).ravel()
        if self.hybrid is not None:
            is_left = ~failed & (times == times[-1])
            weights = np.append(np.where(is_left, 0.0, weights)[:-1], weights[is_left].sum())
        return times[weights > 0], failed[weights > 0], weights[weights > 0]

    def _check(self, failures: Array) -> None:
        """Refuse failures that this plan could not have shown."""
        planned, count = len(self.removed), failures.size
        if (is_early := np.diff(failures) < 0).any():
            row = int(is_early.argmax()) + 1
            raise DataError(
                f"the times must be in order, since each withdrawal goes with its failure, but "
                f"{failures[row]:g} (index {row}) comes after {failures[row - 1]:g}",
                row,
            )
        if count > self.groups.size or (count < planned and self.hybrid != "type1"):
            raise DataError(
                f"there are {count} failure times, but the plan is for {planned} of {self.units} units"
            )
        must_be_early = self.hybrid == "type1" or count > planned
        if must_be_early and count and failures[-1] > self.time:
            raise DataError(
                f"the failure at {failures[-1]:g} comes after the test's end at {self.time:g}", count - 1
            )
