"""What a regression returns, as every analysis takes it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array, Data
from ogive.fitting.explanations import describe_abrupt_end
from ogive.fitting.records import STATUSES, Status, criteria
from ogive.fitting.regression.design import INTERCEPT, Design
from ogive.fitting.regression.model import Model
from ogive.fitting.regression.table import Table
from ogive.runtime.errors import OgiveError
from ogive.runtime.problem import AT_BOUND, PLAIN

ERRORS = ("observed", "sandwich")

COLLINEAR, ON_EDGE = -2, -3
"""Notes beside the runtime's own: dependent columns, and a parameter at its limit in some rows."""

DEPENDENT = 2.0
"""The drift of a collinear column's coefficient, which has no sign."""

ON_BOUND = 750.0
"""A predictor whose link gives a closed bound exactly. It stands for infinity, which would breed NaN."""


class Outcome(NamedTuple):
    status: int
    note: int
    loglik: float
    answer: Array
    """The centres of the columns, the coefficients of the centred columns, then the axes of their covariance.

    Predictions use these, since with a column such as a timestamp the plain coefficients would cancel.
    """
    loose: Array | None = None
    """A line for each direction in which those coefficients have no estimate. A predictor that changes by
    more than 1 along any of them has none either."""
    drift: Array | None = None
    """For each coefficient that the status is about, the sign with which it moves; 0 for the others."""
    se: Array | None = None
    """Those that the answer implies, if compiled code has found them already."""


@dataclass(eq=False)
class Coefficients:
    """A fitted regression. Vectors cover the free parameters' coefficients, in the design's order."""

    design: Design
    data: Data
    table: Table
    outcome: Outcome
    errors: str = "observed"
    cluster: str | None = None

    @property
    def model(self) -> Model:
        return self.design.model

    @property
    def status(self) -> Status:
        return STATUSES[self.outcome.status]

    @property
    def loglik(self) -> float:
        return self.outcome.loglik

    @property
    def has_estimate(self) -> bool:
        return self.outcome.status <= AT_BOUND

    @property
    def is_plain(self) -> bool:
        """Whether the message adds nothing to the status."""
        return self.status == Status.CONVERGED and self.outcome.note == PLAIN and not self.irregularity

    @cached_property
    def irregularity(self) -> str:
        """Why large-sample theory fails, in the rows where some parameter is least or greatest."""
        if "ends" not in self.model.kernels or not self.has_estimate:
            return ""
        columns, offsets = self.design.matrices(self.table, len(self.data))
        predictors = (columns - self.centres) @ (self.design.members * self.centred).T + offsets
        laws = map(self.model.law_at, predictors[[*predictors.argmin(axis=0), *predictors.argmax(axis=0)]])
        return next(filter(None, map(describe_abrupt_end, laws)), "")

    @property
    def k(self) -> int:
        return self.design.size

    @property
    def criteria(self) -> dict[str, float]:
        return criteria(self.loglik, self.k, self.data.n)

    @property
    def centres(self) -> Array:
        return self.outcome.answer[0]

    @property
    def centred(self) -> Array:
        return self.outcome.answer[1]

    @property
    def axes(self) -> Array:
        return self.outcome.answer[2:]

    @property
    def drift(self) -> Array:
        return np.zeros(self.k) if self.outcome.drift is None else self.outcome.drift

    @cached_property
    def _plain(self) -> Array:
        """The coefficients and the axes, for the columns as they were given."""
        answer, drift = self.outcome.answer, self.outcome.drift
        plain = self.design.recentred(answer[1:], answer[0])
        if drift is not None:
            plain[1:, drift != 0] = math.nan
            is_on_bound = (drift != 0) & (np.abs(plain[0]) == ON_BOUND)
            plain[0, is_on_bound] *= math.inf
        return plain

    @property
    def values(self) -> Array:
        return self._plain[0]

    @property
    def plain_axes(self) -> Array:
        return self._plain[1:]

    @property
    def se(self) -> Array:
        known = self.outcome.se
        return np.hypot.reduce(self._plain[1:], axis=0, initial=0.0) if known is None else known

    def named(self, values: NDArray[Any], of_fixed: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
        """By parameter and column. A fixed parameter has an intercept, from `of_fixed`."""
        design, rest, named = self.design, iter(values.tolist()), {}
        for param in design.model.links:
            names = design.names.get(param)
            named[param] = dict(zip(names, rest, strict=False)) if names else {INTERCEPT: of_fixed[param]}
        return named

    @property
    def fixed_predictors(self) -> dict[str, float]:
        ranges = self.model.ranges
        return {
            name: float(ranges[name].forward(value)) if value >= ranges[name].low else math.nan
            for name, value in self.model.fixed.items()
        }

    def require(self, wanted: str) -> None:
        """Raise unless the values are estimates."""
        if not self.has_estimate:
            raise OgiveError(
                f"this regression has no estimate ({self.status}), and so no {wanted}: see its message"
            )
