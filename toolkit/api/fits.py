"""A family fitted to many samples."""

from __future__ import annotations

import operator
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from ogive.api.fit import Fit
from ogive.core.data import Array
from ogive.fitting.records import Estimates, status_counts, status_names

if TYPE_CHECKING:
    from ogive.api.family import Family


class Fits:
    """A family fitted to many samples: arrays with an entry a sample, and `fits[i]` for one `Fit`."""

    def __init__(self, estimates: Estimates) -> None:
        self._estimates = estimates
        self.fixed, self.method = dict(estimates.fixed), estimates.method
        self.params: dict[str, Array] = estimates.params
        self.loglik: Array = estimates.results["loglik"].copy()

    @property
    def family(self) -> Family:
        from ogive.api.family import family_for

        return family_for(self._estimates.kernels)

    @cached_property
    def status(self) -> NDArray[np.str_]:
        return status_names(self._estimates.results)

    @cached_property
    def has_estimate(self) -> NDArray[np.bool_]:
        return self._estimates.has_estimate

    @property
    def se(self) -> dict[str, Array]:
        return self._estimates.se

    @property
    def counts(self) -> dict[str, int]:
        """How many fits ended in each status that occurred."""
        return status_counts(self._estimates.results)

    def confint(self, level: float = 0.95, method: str = "wald") -> dict[str, tuple[Array, Array]]:
        """The ends of every "wald" or "transformed" interval, and NaN where a fit has none."""
        from ogive.inference.intervals import wald_intervals

        return wald_intervals(self._estimates, level, method)

    def __len__(self) -> int:
        return len(self._estimates)

    def __getitem__(self, index: int) -> Fit:
        return Fit(self._estimates[range(len(self))[operator.index(index)]])

    def __iter__(self) -> Iterator[Fit]:
        return map(self.__getitem__, range(len(self)))

    def __repr__(self) -> str:
        counts = ", ".join(f"{count:,} {status}" for status, count in self.counts.items())
        return f"<Fits of {self.family.name}: {counts or 'none'}>"
