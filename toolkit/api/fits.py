"""A family fitted to many samples."""

from __future__ import annotations

import math
import operator
from collections.abc import Iterator, Sequence
from functools import cached_property
from numbers import Integral
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ogive.api.fit import Fit
from ogive.common.messages import warn
from ogive.core.data import Array
from ogive.fitting.records import Estimates, status_counts, status_names

if TYPE_CHECKING:
    from ogive.api.family import Family


class Fits:
    """A family fitted to many samples: arrays with an entry a sample, and `fits[i]` for one `Fit`.

    Samples that came from a mapping or a grouped frame keep their `labels`, and `fits["north"]` finds one.
    """

    def __init__(
        self, estimates: Estimates, labels: list[Any] | None = None, names: Sequence[Any] = (None,)
    ) -> None:
        self._estimates, self._labels, self._names = estimates, labels, names
        self.fixed, self.method = dict(estimates.fixed), estimates.method
        self.params: dict[str, Array] = estimates.params
        self.loglik: Array = estimates.results["loglik"].copy()

    @property
    def family(self) -> Family:
        """The family that was fitted."""
        from ogive.api.family import family_for

        return family_for(self._estimates.kernels)

    @cached_property
    def status(self) -> NDArray[np.str_]:
        """How each fit ended."""
        return status_names(self._estimates.results)

    @cached_property
    def has_estimate(self) -> NDArray[np.bool_]:
        """Whether each status is `converged` or `at_bound`."""
        return self._estimates.has_estimate

    @property
    def se(self) -> dict[str, Array]:
        """The standard errors by parameter, and NaN where a fit has none."""
        return self._estimates.se

    @property
    def counts(self) -> dict[str, int]:
        """How many fits ended in each status that occurred."""
        return status_counts(self._estimates.results)

    def confint(self, level: float = 0.95, method: str = "wald") -> dict[str, tuple[Array, Array]]:
        """The ends of every "wald" or "transformed" interval, and NaN where a fit has none."""
        from ogive.inference.intervals import wald_intervals

        return wald_intervals(self._estimates, level, method)

    @property
    def labels(self) -> list[Any]:
        """That of each sample: its group, or else its position."""
        return list(range(len(self)) if self._labels is None else self._labels)

    def items(self) -> Iterator[tuple[Any, Fit]]:
        """Each label with its fit. `dict(fits.items())` is what the plots take."""
        return zip(self.labels, self, strict=True)

    def to_frame(self) -> Any:
        """A pandas DataFrame indexed by label: `status`, `n`, `censored`, each parameter, `se_` each, and
        `loglik`. The figures of a fit with no estimate are NaN."""
        from ogive.common.tabular import as_frame

        units, censored = self._estimates.samples.sizes()
        columns: dict[str, Any] = {"status": self.status, "n": units, "censored": censored}
        taken = {*columns, "loglik"}
        figures = {
            **{name + "_" * (name in taken): values for name, values in self.params.items()},
            **{f"se_{name}": values for name, values in self.se.items()},
            "loglik": self.loglik,
        }
        columns |= {name: np.where(self.has_estimate, values, math.nan) for name, values in figures.items()}
        return as_frame(columns, self.labels, self._names)

    def __len__(self) -> int:
        return len(self._estimates)

    def __getitem__(self, index: Any) -> Fit:
        """A whole number is a position, even where the labels are numbers too."""
        if self._labels is not None and not isinstance(index, Integral):
            if index not in self._labels:
                raise KeyError(index)
            index = self._labels.index(index)
        elif self._labels is not None and index in self._labels and self._labels.index(index) != index:
            warn(f"fits[{index}] is by position. For the group {index}, use dict(fits.items())[{index}]")
        return Fit(self._estimates[range(len(self))[operator.index(index)]])

    def __iter__(self) -> Iterator[Fit]:
        return (Fit(self._estimates[index]) for index in range(len(self)))

    def __repr__(self) -> str:
        counts = ", ".join(f"{count:,} {status}" for status, count in self.counts.items())
        return f"<Fits of {self.family.name}: {counts or 'none'}>"
