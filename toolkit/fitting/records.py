"""What fitting returns, as every analysis takes it: one estimate, or a batch of them."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ogive.common.arguments import parameter_values
from ogive.core.data import Array, Data
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.core.samples import Samples
from ogive.fitting.explanations import describe_abrupt_end, explain
from ogive.fitting.likelihood import derivatives
from ogive.runtime.errors import DataError, OgiveError
from ogive.runtime.problem import AT_BOUND, PLAIN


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


def status_names(results: NDArray[np.void]) -> NDArray[np.str_]:
    return np.array([status.value for status in STATUSES])[results["status"].astype(int)]


def status_counts(results: NDArray[np.void]) -> dict[str, int]:
    counts = np.bincount(results["status"].astype(int))
    return {STATUSES[code].value: int(count) for code, count in enumerate(counts) if count}


class Maximum(NamedTuple):
    """A regular local maximum of the likelihood."""

    params: dict[str, float]
    loglik: float


def criteria(loglik: float, k: int, n: float) -> dict[str, float]:
    """The information criteria by name, for k free parameters and n units."""
    spare = n - k - 1
    penalties = {
        "aic": 2 * k,
        "aicc": 2 * k + (2 * k * (k + 1) / spare if spare > 0 else math.inf),
        "bic": k * math.log(n),
        "hqic": 2 * k * math.log(math.log(n)) if n > 1 else math.nan,
    }
    return {name: penalty - 2 * loglik for name, penalty in penalties.items()}


def _standard_errors(kernels: Kernels, results: np.void | NDArray[np.void]) -> Array:
    """The runtime's covariances are of the logarithms of positive parameters."""
    errors = np.sqrt(np.diagonal(results["cov"], axis1=-2, axis2=-1)) * kernels.units(results["params"])
    return np.where(results["drift"] == 0, errors, math.nan)


@dataclass(frozen=True, eq=False)
class Estimate:
    """One of the solver's results, with what was asked of it. An unreadable `sample` is the reason why."""

    kernels: Kernels
    sample: Data | str
    fixed: Mapping[str, float]
    method: str
    result: np.void

    @property
    def data(self) -> Data:
        if isinstance(self.sample, str):
            raise DataError(self.sample)
        return self.sample

    @property
    def status(self) -> Status:
        return STATUSES[int(self.result["status"])]

    @property
    def note(self) -> int:
        return int(self.result["note"])

    @property
    def loglik(self) -> float:
        return float(self.result["loglik"])

    @cached_property
    def params(self) -> dict[str, float]:
        return self._named(self.result["params"])

    @cached_property
    def drift(self) -> dict[str, float]:
        """The sign with which each parameter runs away or lies on a bound; 0 for the others."""
        return self._named(self.result["drift"])

    @cached_property
    def se(self) -> dict[str, float]:
        return self._named(_standard_errors(self.kernels, self.result))

    def _named(self, values: Array) -> dict[str, float]:
        return dict(zip(self.kernels.params, values.tolist(), strict=True))

    @property
    def has_estimate(self) -> bool:
        return bool(self.result["status"] <= AT_BOUND)

    @property
    def is_plain(self) -> bool:
        """Whether the message adds nothing to the status."""
        return self.status == Status.CONVERGED and self.note == PLAIN and not self.irregularity

    @cached_property
    def irregularity(self) -> str:
        """Why large-sample theory fails here, if that is through an end that follows from the formula."""
        if "ends" not in self.kernels or not self.has_estimate or self.method != "mle" or not self.k:
            return ""
        return describe_abrupt_end(self.law)

    @property
    def maxima(self) -> tuple[Maximum, ...]:
        rows = self.result["maxima"]
        return tuple(Maximum(self._named(row[1:]), float(row[0])) for row in rows[~np.isnan(rows[:, 0])])

    @cached_property
    def message(self) -> str:
        if isinstance(self.sample, str):
            return self.sample
        words = explain(self.kernels, self.sample, self.fixed, self.method, self.result)
        return f"{words} {self.irregularity}".rstrip()

    @property
    def k(self) -> int:
        return len(self.kernels.params) - len(self.fixed)

    @property
    def criteria(self) -> dict[str, float]:
        return criteria(self.loglik, self.k, math.nan if isinstance(self.sample, str) else self.sample.n)

    @property
    def cov(self) -> Array:
        units = self.kernels.units(self.result["params"]) * np.where(self.result["drift"] == 0, 1, math.nan)
        return self.result["cov"] * units * units[:, None]

    @property
    def information(self) -> Array:
        if not self.has_estimate or self.method != "mle":
            return np.full((len(self.params),) * 2, math.nan)
        return -derivatives(self.kernels, self.data, self.params).hessian

    @cached_property
    def law(self) -> Law:
        if math.isnan(self.loglik):
            raise OgiveError(f"this fit has no distribution: {self.message}")
        return Law(self.kernels, parameter_values(self.kernels.definition, self.params, complete=True))

    def require(self, wanted: str) -> None:
        """Raise unless the values are estimates."""
        if not self.has_estimate:
            raise OgiveError(f"this fit has no estimate, and so no {wanted}: {self.message}")


@dataclass(frozen=True, eq=False)
class Estimates:
    """The same for many samples, as arrays with an entry a sample."""

    kernels: Kernels
    samples: Samples
    fixed: Mapping[str, float]
    method: str
    results: NDArray[np.void]

    @cached_property
    def params(self) -> dict[str, Array]:
        return self._named(self.results["params"])

    @cached_property
    def se(self) -> dict[str, Array]:
        return self._named(_standard_errors(self.kernels, self.results))

    def _named(self, table: Array) -> dict[str, Array]:
        return dict(zip(self.kernels.params, table.T.copy(), strict=True))

    @property
    def has_estimate(self) -> NDArray[np.bool_]:
        return self.results["status"] <= AT_BOUND

    def __len__(self) -> int:
        return len(self.results)

    def __getitem__(self, index: int) -> Estimate:
        result = self.results[index].copy()
        try:
            sample = self.samples.data(index)
        except DataError as error:
            return Estimate(self.kernels, str(error), self.fixed, self.method, result)
        return Estimate(self.kernels, sample, self.fixed, self.method, result)
