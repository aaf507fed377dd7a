"""What fitting returns: one fit, or a batch of them."""

from __future__ import annotations

import math
import operator
import os
from collections.abc import Callable, Iterator, Mapping
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ogive.core.data import Array, Data
from ogive.core.samples import Samples
from ogive.fitting.explanations import data_error, explain
from ogive.runtime.errors import DataError, OgiveError

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from ogive.api.distribution import Distribution, Seed
    from ogive.api.family import Family
    from ogive.inference.bootstrap import Bootstrap
    from ogive.inference.goodness import GoodnessOfFit
    from ogive.inference.profile import Profile
    from ogive.inference.quantities import Interval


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


def _units(family: Family, params: Array) -> Array:
    """What turns the runtime's covariances, which are of logarithms, into natural ones."""
    return np.where(family._kernels.is_logarithmic, params, 1.0)


def _standard_errors(family: Family, results: Any) -> Array:
    errors = np.sqrt(np.diagonal(results["cov"], axis1=-2, axis2=-1)) * _units(family, results["params"])
    return np.where(results["drift"] == 0, errors, math.nan)


class Fit:
    """A family fitted to one sample. Look at `status` first: only `has_estimate` makes the values estimates.

    Vectors and matrices cover all of `family.params`. A fixed parameter has a standard error of 0, and what
    does not exist is NaN. Only maximum likelihood has standard errors.
    """

    def __init__(
        self,
        family: Family,
        data: Data | str,
        fixed: Mapping[str, float],
        result: np.void,
        method: str = "mle",
    ) -> None:
        """For an unreadable sample of a batch, `data` is the reason."""
        self.family, self.fixed, self.method = family, dict(fixed), method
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
        result, definition, note = self._result, self.family._kernels.definition, int(self._result["note"])
        if isinstance(self._data, str):
            return self._data
        if self.status == Status.INVALID_DATA:
            return str(data_error(definition, self._data, note, int(result["row"]), self.fixed, self.method))
        drift = {name: sign for name, sign in zip(self.params, result["drift"].tolist(), strict=True) if sign}
        return explain(self, int(result["status"]), note, drift)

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
        if not self.has_estimate or self.method != "mle":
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

    def confint(
        self,
        level: float = 0.95,
        method: str = "wald",
        *,
        information: str = "observed",
        replications: int | None = None,
        seed: Seed = None,
        executor: Executor | None = None,
    ) -> dict[str, tuple[float, float]]:
        """An interval for each parameter.

        `method` is "wald" or "transformed", from the "observed" or "expected" `information`; "profile"; or
        "bootstrap" (parametric) or "resampling", which take the remaining options.
        """
        from ogive.inference.intervals import Recipe

        return Recipe(self, level, method, information, replications, seed, executor).parameters()

    def interval(
        self,
        quantity: str | Callable[[Distribution], float],
        at: ArrayLike | None = None,
        level: float = 0.95,
        method: str = "transformed",
        *,
        simultaneous: bool = False,
        information: str = "observed",
        replications: int | None = None,
        seed: Seed = None,
        executor: Executor | None = None,
    ) -> Interval:
        """(estimate, low, high) for a quantity, by any method of `confint`. An array `at` gives a band.

        The quantity is "sf", "cdf", "hazard" or "cumhazard" at times, "quantile" at probabilities, "mean",
        or a function of a distribution. A band holds at each point, or if `simultaneous` at all at once.
        """
        from ogive.inference.intervals import Recipe

        recipe = Recipe(self, level, method, information, replications, seed, executor)
        return recipe.quantity(quantity, at, simultaneous)

    def profile(self, name: str, values: ArrayLike | None = None) -> Profile:
        """The profile log-likelihood of a parameter, by default across its 99% interval."""
        from ogive.inference.profile import profile

        return profile(self, name, values)

    def bootstrap(
        self,
        replications: int = 2000,
        *,
        resample: bool = False,
        seed: Seed = None,
        executor: Executor | None = None,
    ) -> Bootstrap:
        """Refit samples drawn from the fitted distribution, or with `resample` from the data."""
        from ogive.inference.bootstrap import bootstrap

        return bootstrap(self, replications, resample, seed, executor)

    def bias(self) -> dict[str, float]:
        """The Cox-Snell bias of each estimate, to order 1/n. Subtract it to correct the estimate."""
        from ogive.inference.bias import cox_snell

        return cox_snell(self)

    def gof(
        self, replications: int = 0, *, seed: Seed = None, executor: Executor | None = None
    ) -> GoodnessOfFit:
        """The statistics ks, cvm, ad, w_star and a_star. With `replications`, bootstrap `pvalues` too."""
        from ogive.inference.goodness import goodness_of_fit

        return goodness_of_fit(self, replications, seed, executor)

    def _require_estimate(self, wanted: str) -> None:
        if not self.has_estimate:
            raise OgiveError(f"this fit has no estimate, and so no {wanted}: {self.message}")

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the fit, with its family and data, as JSON that `ogive.load` reads."""
        from ogive.formats.saved import save

        save(self, path)

    def _repr_html_(self) -> str:
        from ogive.formats.html import fit_html

        return fit_html(self)

    def __repr__(self) -> str:
        values = ", ".join(f"{name}={value:.6g}" for name, value in self.params.items())
        by = "" if self.method == "mle" else f" by {self.method}"
        return f"<Fit of {self.family.name}{by}: {self.status}, {values}, loglik={self.loglik:.6g}>"


class Fits:
    """A family fitted to many samples: arrays with an entry a sample, and `fits[i]` for one `Fit`."""

    def __init__(
        self,
        family: Family,
        samples: Samples,
        fixed: Mapping[str, float],
        results: NDArray[np.void],
        method: str = "mle",
    ) -> None:
        self.family, self.fixed, self.method = family, dict(fixed), method
        self._samples, self._results = samples, results
        self.loglik: Array = results["loglik"].copy()
        self.params: dict[str, Array] = dict(zip(family.params, results["params"].T.copy(), strict=True))

    @cached_property
    def status(self) -> NDArray[np.str_]:
        return status_names(self._results)

    @cached_property
    def has_estimate(self) -> NDArray[np.bool_]:
        return self._results["status"] <= STATUSES.index(Status.AT_BOUND)

    @cached_property
    def se(self) -> dict[str, Array]:
        return dict(zip(self.params, _standard_errors(self.family, self._results).T.copy(), strict=True))

    @property
    def counts(self) -> dict[str, int]:
        """How many fits ended in each status that occurred."""
        return status_counts(self._results)

    def confint(self, level: float = 0.95, method: str = "wald") -> dict[str, tuple[Array, Array]]:
        """The ends of every "wald" or "transformed" interval, and NaN where a fit has none."""
        from ogive.inference.intervals import batch_intervals

        return batch_intervals(self, level, method)

    def __len__(self) -> int:
        return len(self._results)

    def __getitem__(self, index: int) -> Fit:
        index = range(len(self))[operator.index(index)]
        data: Data | str
        try:
            data = self._samples.data(index)
        except DataError as error:
            data = str(error)
        return Fit(self.family, data, self.fixed, self._results[index].copy(), self.method)

    def __iter__(self) -> Iterator[Fit]:
        return map(self.__getitem__, range(len(self)))

    def __repr__(self) -> str:
        counts = ", ".join(f"{count:,} {status}" for status, count in self.counts.items())
        return f"<Fits of {self.family.name}: {counts or 'none'}>"
