"""What fitting returns: one fit, or a batch of them."""

from __future__ import annotations

import math
import operator
import os
from collections.abc import Iterator, Mapping
from enum import StrEnum
from functools import cached_property
from statistics import NormalDist
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ogive.arguments import choice
from ogive.data import Array, Data
from ogive.messages import data_error, explain
from ogive.runtime.errors import ArgumentError, DataError, OgiveError
from ogive.samples import Samples

if TYPE_CHECKING:
    from ogive.distribution import Distribution
    from ogive.parametric import Family


class Status(StrEnum):
    """How a fit ended. Each compares equal to its name in lower case."""

    CONVERGED = "converged"
    AT_BOUND = "at_bound"
    NO_FINITE_MLE = "no_finite_mle"
    NOT_IDENTIFIED = "not_identified"
    NOT_CONVERGED = "not_converged"
    INVALID_DATA = "invalid_data"


STATUSES = tuple(Status)
"""In the order of the runtime's codes."""


def _units(family: Family, params: Array) -> Array:
    """What turns the runtime's covariances, which are of logarithms, into natural ones."""
    return np.where(family._kernels.is_logarithmic, params, 1.0)


def _standard_errors(family: Family, results: Any) -> Array:
    errors = np.sqrt(np.diagonal(results["cov"], axis1=-2, axis2=-1)) * _units(family, results["params"])
    return np.where(results["drift"] == 0, errors, math.nan)


class Fit:
    """A family fitted to one sample. Look at `status` first: only `has_estimate` makes the values estimates.

    Vectors and matrices cover all of `family.params`. A fixed parameter has a standard error of 0, and what
    does not exist is NaN.
    """

    def __init__(self, family: Family, data: Data | str, fixed: Mapping[str, float], result: np.void) -> None:
        """For an unreadable sample of a batch, `data` is the reason."""
        self.family, self.fixed, self.method = family, dict(fixed), "mle"
        self._data, self._result = data, result
        self.status = STATUSES[int(result["status"])]
        self.params: dict[str, float] = dict(zip(family.params, result["params"].tolist(), strict=True))
        self.loglik = float(result["loglik"])

    @property
    def data(self) -> Data:
        if isinstance(self._data, str):
            raise DataError(self._data)
        return self._data

    @property
    def has_estimate(self) -> bool:
        """Whether the status is `converged` or `at_bound`."""
        return self.status in (Status.CONVERGED, Status.AT_BOUND)

    @cached_property
    def message(self) -> str:
        """What the status means for this fit."""
        result, definition = self._result, self.family._kernels.definition
        if isinstance(self._data, str):
            return self._data
        if self.status == Status.INVALID_DATA:
            return str(
                data_error(definition, self._data, int(result["note"]), int(result["row"]), self.fixed)
            )
        drift = {name: sign for name, sign in zip(self.params, result["drift"].tolist(), strict=True) if sign}
        return explain(definition, int(result["status"]), int(result["note"]), drift, self.params)

    @property
    def n(self) -> float:
        """The number of units, censored ones included."""
        return self.data.n

    @property
    def k(self) -> int:
        """The number of free parameters."""
        return len(self.params) - len(self.fixed)

    @cached_property
    def se(self) -> dict[str, float]:
        return dict(zip(self.params, _standard_errors(self.family, self._result).tolist(), strict=True))

    @cached_property
    def cov(self) -> Array:
        """The inverse of the information about the free parameters."""
        units = _units(self.family, self._result["params"]) * np.where(
            self._result["drift"] == 0, 1, math.nan
        )
        return self._result["cov"] * units * units[:, None]

    @cached_property
    def information(self) -> Array:
        """The observed information: minus the Hessian of the log-likelihood."""
        if not self.has_estimate:
            return np.full((len(self.params),) * 2, math.nan)
        return -self.family.hessian(self.data, self.params)

    @property
    def dist(self) -> Distribution:
        """The distribution at `params`."""
        if math.isnan(self.loglik):
            raise OgiveError(f"this fit has no distribution: {self.message}")
        return self.family(**self.params)

    def _criterion(self, penalty: float) -> float:
        return -2 * self.loglik + penalty

    @property
    def aic(self) -> float:
        return self._criterion(2 * self.k)

    @property
    def aicc(self) -> float:
        """Infinite unless n exceeds k + 1."""
        spare = self._size - self.k - 1
        return self.aic + (2 * self.k * (self.k + 1) / spare if spare > 0 else math.inf)

    @property
    def bic(self) -> float:
        return self._criterion(self.k * math.log(self._size))

    @property
    def hqic(self) -> float:
        return self._criterion(2 * self.k * math.log(math.log(self._size)) if self._size > 1 else math.nan)

    @property
    def _size(self) -> float:
        return math.nan if isinstance(self._data, str) else self.n

    def confint(self, level: float = 0.95, method: str = "wald") -> dict[str, tuple[float, float]]:
        """An interval for each parameter."""
        choice("method", method, ("wald",))
        if not 0 < level < 1:
            raise ArgumentError(f"the level must be between 0 and 1, such as 0.95, not {level!r}")
        if not self.has_estimate:
            raise OgiveError(f"this fit has no estimate, and so no intervals: {self.message}")
        z = NormalDist().inv_cdf((1 + level) / 2)
        return {
            name: (value - z * self.se[name], value + z * self.se[name])
            for name, value in self.params.items()
        }

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the fit, with its family and data, as JSON that `ogive.load` reads."""
        from ogive.storage import save

        save(self, path)

    def _repr_html_(self) -> str:
        from ogive.display import fit_html

        return fit_html(self)

    def __repr__(self) -> str:
        values = ", ".join(f"{name}={value:.6g}" for name, value in self.params.items())
        return f"<Fit of {self.family.name}: {self.status}, {values}, loglik={self.loglik:.6g}>"


class Fits:
    """A family fitted to many samples: arrays with an entry a sample, and `fits[i]` for one `Fit`."""

    def __init__(
        self, family: Family, samples: Samples, fixed: Mapping[str, float], results: NDArray[np.void]
    ) -> None:
        self.family, self.fixed = family, dict(fixed)
        self._samples, self._results = samples, results
        self.loglik: Array = results["loglik"].copy()
        self.params: dict[str, Array] = dict(zip(family.params, results["params"].T.copy(), strict=True))

    @cached_property
    def status(self) -> NDArray[np.str_]:
        return np.array([status.value for status in STATUSES])[self._results["status"].astype(int)]

    @cached_property
    def has_estimate(self) -> NDArray[np.bool_]:
        return self._results["status"] <= STATUSES.index(Status.AT_BOUND)

    @cached_property
    def se(self) -> dict[str, Array]:
        return dict(zip(self.params, _standard_errors(self.family, self._results).T.copy(), strict=True))

    @property
    def counts(self) -> dict[str, int]:
        """How many fits ended in each status that occurred."""
        counts = np.bincount(self._results["status"].astype(int))
        return {STATUSES[code].value: int(count) for code, count in enumerate(counts) if count}

    def __len__(self) -> int:
        return len(self._results)

    def __getitem__(self, index: int) -> Fit:
        index = range(len(self))[operator.index(index)]
        data: Data | str
        try:
            data = self._samples.data(index)
        except DataError as error:
            data = str(error)
        return Fit(self.family, data, self.fixed, self._results[index].copy())

    def __iter__(self) -> Iterator[Fit]:
        return map(self.__getitem__, range(len(self)))

    def __repr__(self) -> str:
        counts = ", ".join(f"{count:,} {status}" for status, count in self.counts.items())
        return f"<Fits of {self.family.name}: {counts or 'none'}>"
