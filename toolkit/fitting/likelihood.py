"""The log-likelihood of one sample and its derivatives, at any parameters."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ogive.core.data import Array, Data
from ogive.core.kernels import Kernels
from ogive.core.samples import Samples
from ogive.fitting.explanations import data_error, warn
from ogive.fitting.solver import Workspace, likelihood
from ogive.runtime.layout import BLOCK, X, jet_size
from ogive.runtime.problem import OUTSIDE_SUPPORT, PLAIN
from ogive.runtime.solver.batch import evaluate_loaded, load_sample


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
    samples = Samples.of(data)
    space = Workspace(kernels, samples, likelihood(kernels, samples), params)
    record = space.record
    load_sample(space.address, 0)
    if record["note"] == OUTSIDE_SUPPORT and record["row"] < 0:
        return Derivatives(
            -math.inf, np.full(count, math.nan), np.full((count, count), math.nan), np.ones(count)
        )
    if record["note"] != PLAIN:
        raise data_error(kernels.definition, data, record["note"], record["row"], {})
    point = record["trial"]
    point["theta"][: 2 * count] = theta
    evaluate_loaded(space.address)
    value, magnitude = float(point["value"]), float(point["magnitude"])
    if math.isnan(value):
        warn("the log-likelihood overflows at these parameters, and is NaN")
    elif 1e-16 * magnitude > 1e-8 * (abs(value) + data.n):
        warn(f"terms as large as {magnitude:.1e} cancel in this log-likelihood, so it has lost many digits")
    gradient, hessian = point["gradient"][:count], point["hessian"][:count, :count]
    hessian = hessian - np.diag(np.where(kernels.is_logarithmic, gradient, 0.0))
    return Derivatives(value, gradient, hessian, np.where(kernels.is_logarithmic, theta[:count], 1.0))


def pointwise(kernels: Kernels, name: str, params: Mapping[str, float], x: Array) -> tuple[Array, Array]:
    """The gradient and Hessian of logpdf, logcdf or logsf, with the points on the last axis.

    They are in the kernels' coordinates: for a positive parameter, its logarithm.
    """
    count, theta = len(params), kernels.theta(params)
    table = np.empty((kernels.structure["columns"], x.size))
    table[X] = x
    kernels["prepare"](0, table.ctypes.data, x.size, x.size, 0)
    blocks = np.empty((-(-x.size // BLOCK), jet_size(count), BLOCK))
    for block, first in zip(blocks, range(0, x.size, BLOCK), strict=True):
        rows, size = table.ctypes.data + 8 * first, min(BLOCK, x.size - first)
        kernels[f"{name}_jets"](theta.ctypes.data, rows, x.size, size, block.ctypes.data)
    jets, hessian = np.hstack(list(blocks))[:, : x.size], np.empty((count, count, x.size))
    row, column = np.tril_indices(count)
    hessian[row, column] = hessian[column, row] = jets[1 + count :]
    return jets[1 : 1 + count], hessian
