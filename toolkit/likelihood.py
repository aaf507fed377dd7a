"""The log-likelihood of one sample and its derivatives, at any parameters."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ogive.data import Array, Data
from ogive.kernels import Kernels
from ogive.messages import data_error
from ogive.runtime.batch import evaluate_loaded, load_sample
from ogive.runtime.problem import OUTSIDE_SUPPORT, PLAIN
from ogive.samples import Samples
from ogive.solver import Workspace, likelihood


@dataclass(frozen=True)
class Derivatives:
    """In the natural parameters."""

    loglik: float
    score: Array
    hessian: Array


def derivatives(kernels: Kernels, data: Data, params: Mapping[str, float]) -> Derivatives:
    """Where a threshold among the parameters excludes an observation, -inf with NaN derivatives."""
    count, theta = len(params), kernels.theta(params)
    samples = Samples.of(data)
    space = Workspace(kernels, samples, likelihood(kernels, samples), params)
    record = space.record
    load_sample(space.address, 0)
    if record["note"] == OUTSIDE_SUPPORT and record["row"] < 0:
        return Derivatives(-math.inf, np.full(count, math.nan), np.full((count, count), math.nan))
    if record["note"] != PLAIN:
        raise data_error(kernels.definition, data, record["note"], record["row"], {})
    point = record["trial"]
    point["theta"][: 2 * count] = theta
    evaluate_loaded(space.address)
    gradient, hessian = point["gradient"][:count], point["hessian"][:count, :count]
    unit = np.where(kernels.is_logarithmic, theta[:count], 1.0)
    hessian = hessian - np.diag(np.where(kernels.is_logarithmic, gradient, 0.0))
    return Derivatives(float(point["value"]), gradient / unit, hessian / unit / unit[:, None])
