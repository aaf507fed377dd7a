"""Refitting many samples like the observed one, and percentile intervals from the results."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from concurrent.futures import Executor
from functools import partial
from operator import attrgetter
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ogive.common.arguments import checked_level, count
from ogive.common.messages import listed, warn
from ogive.common.parallel import Seed, run_chunks
from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.fitting.records import Estimate, Estimates, Status, status_counts, status_names
from ogive.fitting.request import Request
from ogive.inference.designs import Design, Rerun, Simulation, resampling, simulation
from ogive.inference.quantities import Interval, quantity_of
from ogive.runtime.errors import ArgumentError

Summary = TypeVar("Summary")

REPLICATIONS = 2000

_CHUNK_SAMPLES, _CHUNK_VALUES = 250, 500_000
"""Limits on a chunk. They decide which numbers a seed draws."""
_UNSETTLED = (Status.NOT_CONVERGED, Status.INVALID_DATA)


def replicate(
    fit: Estimate,
    summarise: Callable[[Estimates], Summary],
    replications: int,
    *,
    resample: bool,
    seed: Seed,
    executor: Executor | None,
) -> Iterator[Summary]:
    """A summary of each chunk of refits, made where the chunk was: the samples never travel."""
    fit.require("bootstrap")
    design = resampling(fit.data) if resample else simulation(fit.law, fit.data)
    request = Request.of(fit.kernels, fit.fixed, None, fit.method, "global")
    writes_each_unit = isinstance(design, Simulation | Rerun)
    is_counted = fit.method == "mle" and not writes_each_unit
    size = len(fit.data) if is_counted else max(int(fit.data.n), len(fit.data))
    length = max(1, min(_CHUNK_SAMPLES, _CHUNK_VALUES // size))
    work = partial(_refit, design, request, summarise)
    return run_chunks(work, count("replications", replications), length, seed=seed, executor=executor)


def _refit(
    design: Design,
    request: Request,
    summarise: Callable[[Estimates], Summary],
    generator: np.random.Generator,
    number: int,
) -> Summary:
    return summarise(request.fit_many(design(generator, number), 1))


def laws_of(kernels: Kernels, results: NDArray[np.void]) -> Iterator[Law | None]:
    """Each fitted distribution; for a runaway, the best reached. None where the solver settled nothing."""
    is_settled = ~np.isin(status_names(results), _UNSETTLED) & ~np.isnan(results["loglik"])
    for row, settled in zip(results["params"].tolist(), is_settled, strict=True):
        yield Law(kernels, dict(zip(kernels.params, row, strict=True))) if settled else None


def count_statuses(results: NDArray[np.void], consequence: str) -> dict[str, int]:
    """How many refits ended in each status, with a warning if any has no estimate."""
    counts = status_counts(results)
    if lacking := {name: n for name, n in counts.items() if name not in (Status.CONVERGED, Status.AT_BOUND)}:
        kinds = listed(f"{n:,} {name}" for name, n in lacking.items())
        warn(
            f"{sum(lacking.values()):,} of {results.size:,} bootstrap samples have no estimate ({kinds}). "
            + consequence
        )
    return counts


def refit(
    fit: Estimate, replications: int, resample: bool, seed: Seed, executor: Executor | None
) -> NDArray[np.void]:
    """The solver's result for each new sample."""
    chunks = replicate(
        fit, attrgetter("results"), replications, resample=resample, seed=seed, executor=executor
    )
    return np.concatenate(list(chunks))


def bootstrap(
    fit: Estimate, replications: int, resample: bool, seed: Seed, executor: Executor | None
) -> NDArray[np.void]:
    """The same, with a warning if any has no estimate."""
    results = refit(fit, replications, resample, seed, executor)
    count_statuses(
        results,
        "In intervals, a runaway counts at its limit and a failure counts against both ends. "
        "`se` and `bias` describe the other samples only.",
    )
    return results


class Refits:
    """The refits of a bootstrap. `params` and `status` have an entry for each, and `counts` totals them."""

    def __init__(self, fit: Estimate, results: NDArray[np.void]) -> None:
        self._fit, self._results, self.counts = fit, results, status_counts(results)
        self.status: NDArray[np.str_] = status_names(results)
        self.params: dict[str, Array] = dict(zip(fit.params, results["params"].T.copy(), strict=True))

    def _estimates(self) -> dict[str, Array]:
        has_estimate = np.isin(self.status, (Status.CONVERGED, Status.AT_BOUND))
        return {name: values[has_estimate] for name, values in self.params.items()}

    @property
    def se(self) -> dict[str, float]:
        """The standard deviation of the estimates, over the samples that have one."""
        return {
            name: math.hypot(*(values - values.mean())) / math.sqrt(values.size - 1)
            if values.size > 1
            else math.nan
            for name, values in self._estimates().items()
        }

    @property
    def bias(self) -> dict[str, float]:
        """Their mean, less the estimate from the data."""
        return {
            name: float((values - self._fit.params[name]).mean()) if values.size else math.nan
            for name, values in self._estimates().items()
        }

    def confint(self, level: float = 0.95) -> dict[str, tuple[float, float]]:
        """A percentile interval for each parameter."""
        fit, intervals = self._fit, {}
        rank, is_runaway = rank_at(level, self.status.size), self.status == Status.NO_FINITE_MLE
        is_unsettled = np.isin(self.status, _UNSETTLED)
        for (name, domain), drift in zip(
            fit.kernels.definition.bounds.items(), self._results["drift"].T, strict=True
        ):
            if name in fit.fixed:
                intervals[name] = (fit.fixed[name],) * 2
                continue
            values = self.params[name].copy()
            values[is_unsettled | ((self.status == Status.NOT_IDENTIFIED) & (drift != 0))] = math.nan
            # A threshold that runs toward the data has got there already.
            for side, (end, is_going) in enumerate(((domain.low, drift < 0), (domain.high, drift > 0))):
                if name != fit.kernels.definition.support[1 - side]:
                    values[is_runaway & is_going] = end
            low, high = order_statistics(values, rank)
            intervals[name] = max(float(low), domain.low), min(float(high), domain.high)
        return intervals

    def interval(
        self,
        quantity: str | Callable[[Any], float],
        at: ArrayLike | None = None,
        level: float = 0.95,
        *,
        simultaneous: bool = False,
    ) -> Interval:
        """A percentile interval or band for a quantity, as in `Fit.interval`. A function is given a `Law`."""
        wanted, rank = quantity_of(self._fit, quantity, at), rank_at(level, self.status.size)
        values = np.full((self.status.size, wanted.points.size), math.nan)
        for row, law in zip(values, laws_of(self._fit.kernels, self._results), strict=True):
            if law is not None:
                row[:] = wanted.value(law, wanted.points)
        if simultaneous:
            rank = _envelope_rank(values, rank)
        low, high = order_statistics(values, rank)
        least, most = wanted.extremes
        return wanted.interval(self._fit.law, np.maximum(low, least), np.minimum(high, most))

    def __repr__(self) -> str:
        counts = ", ".join(f"{number:,} {status}" for status, number in self.counts.items())
        return f"<Bootstrap of {self._fit.kernels.name}: {counts}>"


def rank_at(level: float, replications: int) -> int:
    """Of the order statistic at each end of an interval."""
    tail = (1 - checked_level(level)) / 2
    if (rank := math.floor((replications + 1) * tail + 1e-9)) < 1:
        raise ArgumentError(
            f"a level of {level} needs at least {math.ceil(1 / tail - 1 - 1e-9):,} replications"
        )
    return rank


def order_statistics(values: Array, rank: int) -> tuple[Array, Array]:
    """From each end of each column. An unknown value could be anywhere, so it lies beyond both."""
    is_unknown = np.isnan(values)
    low = np.sort(np.where(is_unknown, -math.inf, values), axis=0)[rank - 1]
    return low, np.sort(np.where(is_unknown, math.inf, values), axis=0)[-rank]


def _envelope_rank(values: Array, rank: int) -> int:
    """The deepest rank whose band lets no more whole curves escape than `rank` does at one point."""
    allowed = 2 * (rank - 1)
    for deeper in range(rank, 1, -1):
        low, high = order_statistics(values, deeper)
        if (~((values >= low) & (values <= high))).any(axis=1).sum() <= allowed:
            return deeper
    return 1
