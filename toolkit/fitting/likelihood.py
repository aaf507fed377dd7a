"""The log-likelihood of one sample and its derivatives, at any parameters."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ogive.common.messages import warn
from ogive.core.data import Array, Data
from ogive.core.kernels import Kernels
from ogive.core.samples import Samples
from ogive.fitting.explanations import data_error
from ogive.fitting.solver import Workspace
from ogive.runtime.problem import OUTSIDE_SUPPORT, PLAIN


@dataclass(frozen=True)
class Derivatives:
    """Put into the natural parameters on demand, since beside a value of 1e-300 they may overflow."""

    loglik: float
    _gradient: Array
    _hessian: Array
    _units: Array

    @property
    def score(self) -> Array:
        return self._gradient / self._units

    @property
    def hessian(self) -> Array:
        return self._hessian / self._units / self._units[:, None]


def derivatives(kernels: Kernels, data: Data, params: Mapping[str, float]) -> Derivatives:
    """Where a threshold among the parameters excludes an observation, -inf with NaN derivatives."""
    count, theta = len(params), kernels.theta(params)
    space = Workspace.of_likelihood(kernels, Samples.of(data), params)
    note, row = space.load(0)
    if note == OUTSIDE_SUPPORT and row < 0:
        return Derivatives(
            -math.inf, np.full(count, math.nan), np.full((count, count), math.nan), np.ones(count)
        )
    if note != PLAIN:
        raise data_error(kernels.definition, data, note, row, {})
    point = space.at_theta(theta)
    value, magnitude = float(point["value"]), float(point["magnitude"])
    if math.isnan(value):
        warn("the log-likelihood overflows at these parameters, and is NaN")
    elif 1e-16 * magnitude > 1e-8 * (abs(value) + data.n):
        warn(f"terms as large as {magnitude:.1e} cancel in this log-likelihood, so it has lost many digits")
    gradient, hessian = point["gradient"][:count], point["hessian"][:count, :count]
    hessian = hessian - np.diag(np.where(kernels.is_logarithmic, gradient, 0.0))
    return Derivatives(value, gradient, hessian, kernels.units(theta[:count]))
