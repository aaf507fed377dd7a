"""The estimators other than maximum likelihood. Each restates ordered samples as terms for the solver."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array, counted_rows
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.core.ranks import Ordered, groups
from ogive.core.samples import Samples
from ogive.fitting.explanations import NOT_APPLICABLE
from ogive.fitting.methods import ESTIMATORS
from ogive.fitting.solver import Objective, Workspace, likelihood
from ogive.runtime.errors import ArgumentError
from ogive.runtime.layout import COMPLEMENTARY_LOG_LOG, IDENTITY
from ogive.runtime.problem import AT_BOUND, CONVERGED, INVALID_DATA, NOT_CONVERGED, PLAIN, result_dtype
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
        elif ESTIMATORS[method].unmatched:
            results[indices] = _matched(kernels, method, fixed, ordered, solve)
        else:
            link, targets, weights = _regression(kernels, method, fixed, ordered)
            restated = Samples.of_table(lower=ordered.time, weights=np.where(ordered.failed, weights, 0.0))
            found = solve(restated, least_squares(kernels, link, targets))
            if method == "median_rank":
                targets = _time_on_rank(kernels, fixed, link, ordered, targets, found)
                found = solve(restated, least_squares(kernels, link, targets))
            results[indices] = found
    results["cov"] = results["maxima"] = math.nan
    _judge_by_likelihood(kernels, fixed, samples, results, are_matched=bool(ESTIMATORS[method].unmatched))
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
    ranks = ordered.median_ranks() if method == "median_rank" else ordered.mean_ranks()
    positions = np.where(ordered.failed, ranks, 0.5)
    if method in ("rank_regression", "median_rank"):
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


def _time_on_rank(
    kernels: Kernels, fixed: Mapping[str, float], link: int, ordered: Ordered, targets: Array, first: Results
) -> Array:
    """The heights, at each time, of the line that regresses time on rank. The family then meets them exactly.

    The `first` line, of rank on time, gives each time its place on the paper, whatever the paper's axis is.
    """
    from ogive.core.probability_paper import LINKS, pivot

    lines = targets.copy()
    free = [name for name in kernels.params if name not in fixed]
    if link != IDENTITY:  # a threshold bends the axis, and does not move the line
        free = [name for name in free if name not in kernels.definition.support]
    for index in np.flatnonzero(first["status"] <= AT_BOUND).tolist():
        law = Law(kernels, dict(zip(kernels.params, first["params"][index].tolist(), strict=True)))
        failed = ordered.failed[index]
        times, ranks = ordered.time[index, failed], targets[index, failed]
        places = LINKS[link](law.logcdf(times), law.logsf(times))
        if len(free) > 1:
            centre = places.mean(), ranks.mean()
        elif free and (height := pivot(law, free[0], link)) is not None:
            centre = height, height
        else:
            continue  # the slope is fixed, so both regressions give one line
        slope = (places - centre[0]) @ (ranks - centre[1]) / np.sum((ranks - centre[1]) ** 2)
        lines[index, failed] = centre[1] + (places - centre[0]) / slope
    return lines


def _matched(
    kernels: Kernels, method: str, fixed: Mapping[str, float], ordered: Ordered, solve: Solve
) -> Results:
    """Each from the least-squares fit or that of maximum likelihood, since either may have run away."""
    from ogive.fitting.matching import Match

    plain = Samples.of_table(lower=ordered.time)
    weighted = Samples.of_table(lower=ordered.time, weights=np.ones(ordered.time.shape))
    results = solve(weighted, least_squares(kernels, IDENTITY, ordered.mean_ranks()))
    starts = results.copy(), solve(plain, likelihood(kernels, plain))
    for index in np.flatnonzero(results["status"] != INVALID_DATA).tolist():
        for start in sorted((each[index] for each in starts), key=lambda each: each["status"] > AT_BOUND):
            params, is_matched = _within_domains(kernels, start["params"]) | dict(fixed), True
            if len(fixed) < len(params):
                params, is_matched = Match(kernels, method, fixed, ordered.time[index], params).solve()
            if is_matched:
                break
        _refuse(results, slice(index, index + 1), PLAIN, -1)
        result = results[index]
        result["status"] = CONVERGED if is_matched else NOT_CONVERGED
        result["params"], result["loglik"] = list(params.values()), 0.0
    return results


def _within_domains(kernels: Kernels, values: Array) -> dict[str, float]:
    pairs = zip(kernels.definition.bounds.items(), values.tolist(), strict=True)
    return {name: value if value in domain else domain.at(0.0) for (name, domain), value in pairs}


def _judge_by_likelihood(
    kernels: Kernels, fixed: Mapping[str, float], samples: Samples, results: Results, *, are_matched: bool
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
            if are_matched:  # moments may put an end of the support inside the data
                low, high = kernels.support_at(dict(zip(kernels.params, params[index], strict=True)))
                data = samples.data(index)
                times = data.lower[counted_rows(data)]
                loglik[index] = -math.inf if times.min() < low or times.max() > high else loglik[index]


def _refuse(results: Results, rows: slice, note: int, row: int) -> None:
    chosen = results[rows]
    chosen.view(np.float64).fill(math.nan)
    chosen["status"], chosen["note"], chosen["row"] = INVALID_DATA, note, row
    chosen["drift"] = chosen["passes"] = 0.0
