"""The estimators other than maximum likelihood. Each restates ordered samples as terms for the solver."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array
from ogive.core.ranks import Ordered, groups
from ogive.core.samples import Samples
from ogive.fitting.explanations import NOT_APPLICABLE
from ogive.fitting.methods import ESTIMATORS
from ogive.fitting.solver import Objective, Workspace, likelihood
from ogive.runtime.errors import ArgumentError
from ogive.runtime.problem import INVALID_DATA, PLAIN, result_dtype
from ogive.runtime.solver.batch import evaluate_loaded, load_sample
from ogive.runtime.terms import squares

if TYPE_CHECKING:
    from ogive.fitting.request import Request

Results = NDArray[np.void]
Solve = Callable[[Samples, Objective], Results]


def estimate(request: Request, samples: Samples, solve: Solve) -> Results:
    """The solver's results, with the log-likelihood at each estimate and no covariance."""
    kernels = request.family._kernels
    results = np.empty(len(samples), result_dtype(len(request.family.params)))
    _refuse(results, slice(None), NOT_APPLICABLE, -1)
    allow_censored = ESTIMATORS[request.method].takes_censored
    for indices, ordered in groups(kernels.definition, samples, allow_censored=allow_censored):
        if request.method in _AS_LIKELIHOOD:
            restated = _AS_LIKELIHOOD[request.method](ordered)
            results[indices] = solve(restated, likelihood(kernels, restated))
        else:
            link, targets, weights = _regression(request, ordered)
            plan = squares.plan(link, targets)
            restated = Samples.of_table(lower=ordered.time, weights=np.where(ordered.failed, weights, 0.0))
            results[indices] = solve(restated, squares.squares(kernels, ordered.size, plan))
    results["cov"] = math.nan
    _judge_by_likelihood(request, samples, results)
    return results


def _spacings(ordered: Ordered) -> Samples:
    """The likelihood of one unit in each gap between failures. A gap of no width counts as the density."""
    edge = np.full((len(ordered.time), 1), math.inf)
    last_failure = np.maximum.accumulate(np.where(ordered.failed, ordered.time, -math.inf), axis=1)
    lower = np.hstack([-edge, last_failure])
    lower[:, :-1] = np.where(ordered.failed, lower[:, :-1], ordered.time)
    upper = np.hstack([np.where(ordered.failed, ordered.time, math.inf), edge])
    return Samples.of_table(lower=lower, upper=upper)


def _anderson_darling(ordered: Ordered) -> Samples:
    """A² is minus the likelihood, less n, of each time as both a left- and a right-censored unit."""
    edge = np.full(ordered.time.shape, math.inf)
    below = np.broadcast_to(np.arange(1, 2 * ordered.size, 2) / ordered.size, edge.shape)
    return Samples.of_table(
        lower=np.hstack([-edge, ordered.time]),
        upper=np.hstack([ordered.time, edge]),
        weights=np.hstack([below, below[:, ::-1]]),
    )


_AS_LIKELIHOOD = {"mps": _spacings, "ad": _anderson_darling}


def _regression(request: Request, ordered: Ordered) -> tuple[int, Array, Array | float]:
    """The link, with the target and the weight of each unit."""
    if request.method == "cvm":
        return squares.IDENTITY, ordered.kaplan_meier() - 0.5 / ordered.size, 1.0
    positions = np.where(ordered.failed, ordered.mean_ranks(), 0.5)
    if request.method == "rank_regression":
        from ogive.core.probability_paper import LINKS, straightening_link

        link = straightening_link(request.family, tuple(request.fixed.items()))
        if link is None:
            raise ArgumentError(
                "rank regression needs a CDF that is a straight line on a log-log, logit or normal scale, "
                f"and that of {request.family.name} is not. Fix a shape parameter, or use method='ols'"
            )
        return link, LINKS[link](np.log(positions), np.log1p(-positions)), 1.0
    # The variance of a uniform order statistic is p (1 - p) / (n + 2).
    weights = 1 / (12 * positions * (1 - positions)) if request.method == "wls" else 1.0
    return squares.IDENTITY, positions, weights


def _judge_by_likelihood(request: Request, samples: Samples, results: Results) -> None:
    """Refuse the samples that maximum likelihood would, and replace each objective by the log-likelihood."""
    kernels, count = request.family._kernels, len(request.family.params)
    space = Workspace(kernels, samples, likelihood(kernels, samples), request.fixed)
    record, point, loglik = space.record, space.record["trial"], results["loglik"]
    params = results["params"]
    thetas = np.hstack([params, np.log(params, out=params.copy(), where=kernels.is_logarithmic)])
    for index in np.flatnonzero(results["note"] != NOT_APPLICABLE).tolist():
        load_sample(space.address, index)
        if record["note"] != PLAIN:
            _refuse(results, slice(index, index + 1), record["note"], record["row"])
        elif not math.isnan(loglik[index]):
            point["theta"][: 2 * count] = thetas[index]
            evaluate_loaded(space.address)
            loglik[index] = point["value"]


def _refuse(results: Results, rows: slice, note: int, row: int) -> None:
    chosen = results[rows]
    chosen.view(np.float64).fill(math.nan)
    chosen["status"], chosen["note"], chosen["row"] = INVALID_DATA, note, row
    chosen["drift"] = chosen["passes"] = 0.0
