"""The estimators other than maximum likelihood. Each restates ordered samples as terms for the solver."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.core.ranks import Ordered, groups
from ogive.core.samples import Samples
from ogive.fitting.explanations import NOT_APPLICABLE
from ogive.fitting.methods import ESTIMATORS
from ogive.fitting.solver import Objective, Workspace, likelihood
from ogive.runtime.errors import ArgumentError
from ogive.runtime.layout import COMPLEMENTARY_LOG_LOG, IDENTITY
from ogive.runtime.problem import INVALID_DATA, PLAIN, result_dtype
from ogive.runtime.terms import squares

Results = NDArray[np.void]
Solve = Callable[[Samples, Objective], Results]


def estimate(
    kernels: Kernels, method: str, fixed: Mapping[str, float], samples: Samples, solve: Solve
) -> Results:
    """The solver's results, with the log-likelihood at each estimate and no covariance."""
    results = np.empty(len(samples), result_dtype(len(kernels.params)))
    _refuse(results, slice(None), NOT_APPLICABLE, -1)
    allow_censored = ESTIMATORS[method].takes_censored
    for indices, ordered in groups(kernels.definition, samples, allow_censored=allow_censored):
        if method in _AS_LIKELIHOOD:
            restated = _AS_LIKELIHOOD[method](ordered)
            results[indices] = solve(restated, likelihood(kernels, restated))
        else:
            link, targets, weights = _regression(kernels, method, fixed, ordered)
            restated = Samples.of_table(lower=ordered.time, weights=np.where(ordered.failed, weights, 0.0))
            results[indices] = solve(restated, least_squares(kernels, link, targets))
    results["cov"] = results["maxima"] = math.nan
    _judge_by_likelihood(kernels, fixed, samples, results)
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


def least_squares(kernels: Kernels, link: int, targets: Array) -> Objective:
    """For samples of exact rows, with a row of targets for each sample."""
    tail = "logsf_jets" if link == COMPLEMENTARY_LOG_LOG else "logcdf_jets"
    rows, data = (kernels.structure["columns"] + 1) * targets.shape[-1], np.append(link, targets)
    return Objective(
        squares.load_squares, ("prepare", tail), rows, squares.sum_squares, squares.SCRATCH, data
    )


def _regression(
    kernels: Kernels, method: str, fixed: Mapping[str, float], ordered: Ordered
) -> tuple[int, Array, Array | float]:
    """The link, with the target and the weight of each unit."""
    if method == "cvm":
        return IDENTITY, ordered.kaplan_meier() - 0.5 / ordered.size, 1.0
    positions = np.where(ordered.failed, ordered.mean_ranks(), 0.5)
    if method == "rank_regression":
        from ogive.core.probability_paper import LINKS, straightening_link

        link = straightening_link(kernels, tuple(fixed.items()))
        if link is None:
            raise ArgumentError(
                "rank regression needs a CDF that is a straight line on a log-log, logit or normal scale, "
                f"and that of {kernels.name} is not. Fix a shape parameter, or use method='ols'"
            )
        return link, LINKS[link](np.log(positions), np.log1p(-positions)), 1.0
    # The variance of a uniform order statistic is p (1 - p) / (n + 2).
    weights = 1 / (12 * positions * (1 - positions)) if method == "wls" else 1.0
    return IDENTITY, positions, weights


def _judge_by_likelihood(
    kernels: Kernels, fixed: Mapping[str, float], samples: Samples, results: Results
) -> None:
    """Refuse the samples that maximum likelihood would, and replace each objective by the log-likelihood."""
    space, loglik, params = (
        Workspace.of_likelihood(kernels, samples, fixed),
        results["loglik"],
        results["params"],
    )
    thetas = np.hstack([params, np.log(params, out=params.copy(), where=kernels.is_logarithmic)])
    for index in np.flatnonzero(results["note"] != NOT_APPLICABLE).tolist():
        note, row = space.load(index)
        if note != PLAIN:
            _refuse(results, slice(index, index + 1), note, row)
        elif not math.isnan(loglik[index]):
            loglik[index] = space.at_theta(thetas[index])["value"]


def _refuse(results: Results, rows: slice, note: int, row: int) -> None:
    chosen = results[rows]
    chosen.view(np.float64).fill(math.nan)
    chosen["status"], chosen["note"], chosen["row"] = INVALID_DATA, note, row
    chosen["drift"] = chosen["passes"] = 0.0
