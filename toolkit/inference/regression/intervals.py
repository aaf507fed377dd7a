"""Intervals for a regression's coefficients, and for any quantity at one row of covariates."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from statistics import NormalDist

import numpy as np
from numpy.typing import ArrayLike

from ogive.common.arguments import checked_level, choice, parameter_values
from ogive.common.messages import listed, warn
from ogive.core.data import Array
from ogive.core.law import Law
from ogive.fitting.regression.records import Coefficients
from ogive.inference.intervals import Recipe
from ogive.inference.quantities import Interval, Quantity
from ogive.inference.regression.predictions import Rows
from ogive.inference.regression.profile import Profiler
from ogive.runtime.errors import ArgumentError, OgiveError

METHODS = ("wald", "transformed", "profile")


def normal_margin(level: float) -> float:
    return -NormalDist().inv_cdf((1 - checked_level(level)) / 2)


def coefficient_ends(fit: Coefficients, level: float, method: str) -> Array:
    """Two ends for each, which are NaN if it has no estimate. The links have done any transforming."""
    z = normal_margin(level)
    if fit.irregularity:
        warn(fit.irregularity)
    if choice("method for a regression", method, METHODS) != "profile":
        return fit.values[:, None] + np.outer(fit.se, [-z, z])
    profiler = Profiler(fit, z**2)
    return np.array([profiler.of_coefficient(c) for c in range(fit.k)])


@dataclass(frozen=True, kw_only=True)
class RowRecipe(Recipe):
    """The row's estimate has all that Wald's intervals need. A profile needs the whole regression."""

    row: Rows

    @classmethod
    def at(cls, row: Rows, level: float, method: str, side: str) -> "RowRecipe":
        choice("method for a regression", method, METHODS)
        if not (estimate := row.estimate()).has_estimate:
            lacking = listed(row.undetermined) or "its parameters"
            raise OgiveError(
                f"this regression has no estimate of {lacking} at these covariates ({row.fit.status}), and "
                "so no intervals: see its message"
            )
        return cls(estimate, level, method, side=side, row=row)

    def _two_sided(
        self, quantity: Quantity, name: str | Callable[[Law], float], at: ArrayLike | None, simultaneous: bool
    ) -> Interval:
        if self.method != "profile":
            return super()._two_sided(quantity, name, at, simultaneous)
        from scipy.special import chdtri

        fit, kernels = self.row.fit, self.fit.kernels
        profiler = Profiler(fit, float(chdtri(self.fit.k if simultaneous else 1, 1 - self._coverage)))

        def scaled(point: Array, predictors: Array) -> float:
            try:
                params = parameter_values(kernels.definition, fit.model.params_at(predictors), complete=True)
            except ArgumentError:  # outside the domains, where the profile turns back
                return math.nan
            return float(quantity.scaled(Law(kernels, params), point)[0])

        centre, moves = self.row.predictors[0], self.row.changes(fit.axes)[:, 0]
        ends = [
            profiler.of_function(partial(scaled, point), centre, moves) for point in quantity.points[:, None]
        ]
        return quantity.interval(self.fit.law, *map(quantity.back, np.transpose(ends)))

    def _warn(self, finding: str) -> None:
        warn(finding)  # the usual advice is of methods that would not help here
