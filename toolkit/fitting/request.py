"""From a call of `fit` or `fit_many` to the solver and back. Both take this one path."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ogive.common.arguments import choice, parameter_values
from ogive.common.parallel import available_threads, thread_count
from ogive.core.data import Data
from ogive.core.kernels import Kernels
from ogive.core.samples import Samples
from ogive.fitting.explanations import data_error
from ogive.fitting.likelihood import verify_extremes
from ogive.fitting.methods import ESTIMATORS
from ogive.fitting.records import Estimate, Estimates
from ogive.fitting.solver import Objective, Progress, likelihood, solve
from ogive.runtime.errors import ArgumentError
from ogive.runtime.layout import LARGE
from ogive.runtime.problem import AT_WALL, INVALID_DATA, NOT_IDENTIFIED, PLAIN

METHODS = tuple(ESTIMATORS)
SEARCHES = ("global", "local")


@dataclass(frozen=True)
class Request:
    """The checked options of a fit."""

    kernels: Kernels
    fixed: dict[str, float]
    start: dict[str, float]
    method: str
    search: str
    effort: int = 1
    """A multiple of the usual number of starts. The audit raises it, to find what the usual number misses."""

    @classmethod
    def of(
        cls,
        kernels: Kernels,
        fixed: Mapping[str, float] | None,
        start: Mapping[str, float] | None,
        method: str,
        search: str,
    ) -> Request:
        definition = kernels.definition
        held, first = (
            {} if given is None else parameter_values(definition, given, complete=False)
            for given in (fixed, start)
        )
        if clashes := [name for name in held if first.get(name, held[name]) != held[name]]:
            raise ArgumentError(f"{clashes[0]} is fixed, so it cannot start at another value")
        if choice("method", method, METHODS) != "mle" and kernels.has_mass_at_start:
            raise ArgumentError(f"{kernels.name} starts with a mass, which only maximum likelihood can fit")
        return cls(kernels, held, first, method, choice("search", search, SEARCHES))

    def fit(self, data: Data) -> Estimate:
        (result,) = self._solve(Samples.of(data), available_threads() if len(data) > LARGE else 1)
        if result["status"] == INVALID_DATA:
            definition = self.kernels.definition
            raise data_error(
                definition, data, int(result["note"]), int(result["row"]), self.fixed, self.method
            )
        return Estimate(self.kernels, data, self.fixed, self.method, result)

    def fit_many(self, samples: Samples, threads: int | None, progress: Progress | None = None) -> Estimates:
        results = self._solve(samples, thread_count(threads), progress)
        return Estimates(self.kernels, samples, self.fixed, self.method, results)

    def _solve(self, samples: Samples, threads: int, progress: Progress | None = None) -> NDArray[np.void]:
        kernels = self.kernels

        def maximise(samples: Samples, objective: Objective) -> NDArray[np.void]:
            return solve(
                kernels,
                samples,
                objective,
                fixed=self.fixed,
                start=self.start,
                is_global=self.search == "global",
                effort=self.effort,
                threads=threads,
                progress=progress,
            )

        if self.method == "mle":
            results = maximise(samples, likelihood(kernels, samples))
            verify_extremes(kernels, samples, results)
        else:
            from ogive.fitting.objectives import estimate

            results = estimate(kernels, self.method, self.fixed, samples, maximise)
        for indices in kernels.structure["inseparable"]:
            if not any(kernels.params[index] in self.fixed for index in indices):
                self._tidy_at_wall(results, kernels.params[indices[-1]], samples, threads)
                _mark_inseparable(results, indices)
        if kernels.definition.components:
            from ogive.fitting.ordering import put_in_order

            put_in_order(kernels, self.fixed, results)
        return results

    def _tidy_at_wall(self, results: NDArray[np.void], spare: str, samples: Samples, threads: int) -> None:
        """On a ridge to the end of doubles, a parameter that adds nothing would run there too."""
        is_at_wall = results["note"] == AT_WALL
        if is_at_wall.any() and 1.0 in self.kernels.definition.bounds[spare]:
            held = replace(self, fixed={**self.fixed, spare: 1.0}, start={})._solve(samples, threads)
            is_at_wall &= held["note"] == AT_WALL
            results[is_at_wall] = held[is_at_wall]


def _mark_inseparable(results: NDArray[np.void], indices: tuple[int, ...]) -> None:
    """The formula shows that no data could tell these parameters apart, whatever the solver made of them."""
    was_fitted = ~np.isnan(results["loglik"])
    results["drift"][was_fitted & (results["status"] != NOT_IDENTIFIED)] = 0.0
    results["drift"][np.ix_(was_fitted, indices)] = 1.0
    results["status"][was_fitted] = NOT_IDENTIFIED
    results["cov"] = results["maxima"] = math.nan
    results["note"][was_fitted] = PLAIN
