"""The log-likelihood of one sample and its derivatives, at any parameters."""

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ogive.common.messages import warn
from ogive.core.data import Array, Data
from ogive.core.kernels import Kernels
from ogive.core.samples import Samples
from ogive.fitting.explanations import data_error
from ogive.fitting.solver import Workspace
from ogive.runtime.problem import AT_BOUND, NOT_CONVERGED, OUTSIDE_SUPPORT, PLAIN
from ogive.runtime.solver.tolerances import EPSILON

_TOLERATED, _TOLERATED_PER_UNIT, _TOLERATED_SHARE = 5e-8, 1e-10, 1e-12
"""The error that a log-likelihood may have: in all, for each unit observed, and as a share of itself."""
_MISLEADING = 1e-3
"""An error in a maximum's value beyond which its place cannot be trusted either."""
_MOST_EVENTS = 20_000
"""More distinct observations would keep mpmath busy for over ten seconds."""


def _tolerated(loglik: float, units: float) -> float:
    return _TOLERATED + _TOLERATED_PER_UNIT * units + _TOLERATED_SHARE * abs(loglik)


@dataclass(frozen=True)
class Derivatives:
    """Put into the natural parameters on demand, since beside a value of 1e-300 they may overflow."""

    _kernels: Kernels
    _data: Data
    _params: Mapping[str, float]
    _value: float
    _gradient: Array
    _hessian: Array
    _error: float = 0.0
    """Of the value, from rounding within the kernels."""
    _input_error: float = 0.0
    """From rounding the logarithms of the parameters and the data."""

    @property
    def is_accurate(self) -> bool:
        """Whether the kernels' value will do, so that `loglik` needs no higher precision."""
        return self._error + self._input_error <= _tolerated(self._value, self._data.n)

    @property
    def loglik(self) -> float:
        if self.is_accurate:
            return self._value
        if not math.isnan(value := precise_loglik(self._kernels, self._data, self._params)):
            return value
        if math.isnan(self._value):
            warn("the log-likelihood overflows at these parameters, and is NaN")
        elif math.isfinite(self._value):
            error = self._error + self._input_error
            warn(f"terms cancel in this log-likelihood, so it has lost digits: it may be off by {error:.1e}")
        return self._value

    @property
    def score(self) -> Array:
        return self._checked(self._gradient) / self._units

    @property
    def hessian(self) -> Array:
        return self._checked(self._hessian) / self._units / self._units[:, None]

    @property
    def _units(self) -> Array:
        return self._kernels.units([self._params[name] for name in self._kernels.params])

    def _checked(self, derivatives: Array) -> Array:
        if math.isnan(self._value) or (math.isfinite(self._value) and not np.isfinite(derivatives).all()):
            warn("the log-likelihood's derivatives overflow at these parameters, and are not all finite")
        elif self._error > 1e-8 * (abs(self._value) + self._data.n):
            warn("terms cancel in this log-likelihood, so its derivatives have lost many digits")
        return derivatives


def derivatives(kernels: Kernels, data: Data, params: Mapping[str, float]) -> Derivatives:
    """Where a threshold among the parameters excludes an observation, -inf with NaN derivatives."""
    count = len(params)
    space = Workspace.of_likelihood(kernels, Samples.of(data), params)
    note, row = space.load(0)
    if note == OUTSIDE_SUPPORT and row < 0:
        undefined = np.full((count, count), math.nan)
        return Derivatives(kernels, data, params, -math.inf, undefined[0], undefined)
    if note != PLAIN:
        raise data_error(kernels.definition, data, note, row, {})
    point = space.at_theta(space.record["held"])  # with a threshold that lies on a value moved beside it
    value, gradient = float(point["value"]), point["gradient"][:count]
    hessian = point["hessian"][:count, :count]
    error = EPSILON * float(point["magnitude"]) if math.isfinite(value) else math.nan
    with np.errstate(invalid="ignore"):  # an overflow is reported when the Hessian is asked for
        hessian = hessian - np.diag(np.where(kernels.is_logarithmic, gradient, 0.0))
    return Derivatives(kernels, data, params, value, gradient, hessian, error, float(point["input_error"]))


def precise_loglik(kernels: Kernels, data: Data, params: Mapping[str, float]) -> float:
    """The log-likelihood by mpmath, or NaN if it is not to be had. It imports SymPy."""
    from ogive.derive.precise.laws import precise_sum

    def column(values: Array | None, absent: float) -> Array:
        return np.full(len(data), absent) if values is None else values

    entry, cutoff, weights = (
        column(data.entry, -math.inf),
        column(data.cutoff, math.inf),
        column(data.weights, 1.0),
    )
    events: defaultdict[tuple[float, float], float] = defaultdict(float)
    for lower, upper, signed in (
        (np.maximum(data.lower, entry), np.minimum(data.upper, cutoff), weights),
        (entry, cutoff, -weights),
    ):
        for ends, weight in zip(
            zip(lower.tolist(), upper.tolist(), strict=True), signed.tolist(), strict=True
        ):
            events[ends] += weight
        if len(events) > _MOST_EVENTS:
            return math.nan
    return precise_sum(
        kernels.definition, params, {ends: weight for ends, weight in events.items() if weight}
    )


def verify_extremes(kernels: Kernels, samples: Samples, results: NDArray[np.void]) -> None:
    """Recompute each log-likelihood that doubles may have got wrong. A search so misled has found nothing."""
    for index in np.flatnonzero(results["error"] > _TOLERATED).tolist():
        result, data = results[index], samples.data(index)
        if result["error"] <= _tolerated(result["loglik"], data.n):
            continue
        loglik = derivatives(
            kernels, data, dict(zip(kernels.params, result["params"].tolist(), strict=True))
        ).loglik
        if not abs(loglik - result["loglik"]) < _MISLEADING and result["status"] <= AT_BOUND:
            result["status"], result["note"], result["drift"] = NOT_CONVERGED, PLAIN, 0.0
            result["cov"] = result["maxima"] = math.nan
        result["loglik"] = loglik
        if result["status"] <= AT_BOUND:
            result["maxima"][0, 0] = loglik
