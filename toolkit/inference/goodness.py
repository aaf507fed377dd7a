"""Distances between the fitted and the empirical CDF, and their p-values."""

from __future__ import annotations

import math
from collections.abc import Callable
from concurrent.futures import Executor
from functools import partial

import numpy as np
from numpy.typing import NDArray
from scipy.special import log_ndtr

from ogive.common.arguments import count
from ogive.common.parallel import Seed
from ogive.core.data import Array
from ogive.core.law import Law
from ogive.core.probability_paper import normal_scores
from ogive.core.quadrature import mass_at_start
from ogive.core.ranks import Ordered, count_obstacle, obstacle
from ogive.core.samples import Samples
from ogive.fitting.records import Estimate, Estimates
from ogive.inference import inspections
from ogive.inference.bootstrap import count_statuses, laws_of, replicate
from ogive.inference.designs import mirrored
from ogive.inference.inspections import Inspections, has_intervals
from ogive.runtime.errors import DataError

STATISTICS = ("ks", "cvm", "ad", "w_star", "a_star")


class GoodnessOfFit(dict[str, float]):
    """The statistics by name. After a bootstrap, `pvalues` has the same keys, and `counts` its statuses."""

    def __init__(self, statistics: dict[str, float]) -> None:
        super().__init__(statistics)
        self.pvalues: dict[str, float] = {}
        self.counts: dict[str, int] = {}

    def __missing__(self, key: str) -> float:
        needs = "a complete sample of distinct values" if key in STATISTICS else "inspection data"
        raise KeyError(f"{key} needs {needs}" if key in (*STATISTICS, *inspections.STATISTICS) else key)


Measure = Callable[[Law, Samples, int], dict[str, float]]
"""The statistics of one simulated sample under its own fit."""


def goodness_of_fit(fit: Estimate, replications: int, seed: Seed, executor: Executor | None) -> GoodnessOfFit:
    fit.require("goodness of fit")
    statistics, measure = _measured(fit)
    result = GoodnessOfFit(statistics)
    if count("replications", replications, 0):
        summarise = partial(_replicated, measure, tuple(result))
        chunks = replicate(fit, summarise, replications, resample=False, seed=seed, executor=executor)
        results, simulated = map(np.concatenate, zip(*chunks, strict=True))
        result.counts = count_statuses(
            results, "A runaway is judged at its best point, and a failure counts toward a larger p-value."
        )
        for (name, observed), column in zip(result.items(), simulated.T, strict=True):
            as_large = ~(column < observed * (1 - 1e-6))  # a tie, to the precision of a fit
            result.pvalues[name] = (1 + int(as_large.sum())) / (1 + replications)
    return result


def _measured(fit: Estimate) -> tuple[dict[str, float], Measure]:
    """The statistics that suit these data, and how to take them of a sample like them."""
    definition, data = fit.kernels.definition, fit.data
    try:
        if fit.kernels.has_mass_at_start and has_intervals(data):
            raise DataError("left- or interval-censored data beside a mass at zero")
        mirror = mirrored(definition, data) if has_intervals(data) else data
        if mirror is None:
            counts = Inspections.of(definition, data)
            return counts.statistics(fit.law), partial(_of_counts, counts)
        if found := obstacle(definition, data) if mirror is data else count_obstacle(mirror):
            raise DataError(found)
    except DataError as kind:
        raise DataError(
            f"these statistics of fit do not apply to {kind}. Compare likelihoods instead"
        ) from None
    if mirror is data:
        return statistics_of(fit.law, Ordered.of_data(data)), _of_times
    return _of_mirror(fit.law, Ordered.of_data(mirror)), _of_non_detects


def _replicated(measure: Measure, names: tuple[str, ...], fits: Estimates) -> tuple[NDArray[np.void], Array]:
    table = np.full((len(fits), len(names)), math.nan)
    for index, law in enumerate(laws_of(fits.kernels, fits.results)):
        if law:
            found = measure(law, fits.samples, index)
            table[index] = [found.get(name, math.nan) for name in names]
    return fits.results, table


def _row(samples: Samples, index: int, name: str) -> Array:
    """As a table of one row. Simulated samples are all of one size."""
    return samples.columns.get(name, samples.columns["lower"]).reshape(len(samples), -1)[index : index + 1]


def _of_times(law: Law, samples: Samples, index: int) -> dict[str, float]:
    lower, upper = _row(samples, index, "lower"), _row(samples, index, "upper")
    return statistics_of(law, Ordered.of(lower, lower == upper))


def _of_non_detects(law: Law, samples: Samples, index: int) -> dict[str, float]:
    lower, upper = _row(samples, index, "lower"), _row(samples, index, "upper")
    return _of_mirror(law, Ordered.of(-upper, lower == upper))


def _of_counts(counts: Inspections, law: Law, samples: Samples, index: int) -> dict[str, float]:
    return counts.refilled(_row(samples, index, "weights")[0]).statistics(law)


def _of_mirror(law: Law, mirror: Ordered) -> dict[str, float]:
    (negated,), (steps,) = mirror.time, mirror.kaplan_meier()
    return _distances(law.logsf(-negated), law.logcdf(-negated), steps)


def statistics_of(law: Law, sample: Ordered) -> dict[str, float]:
    (time,), (steps,), n = sample.time, sample.kaplan_meier(), sample.size
    log_p, log_q = law.logcdf(time), law.logsf(time)
    if mass := mass_at_start(law):
        return _beside_mass(mass, log_p, log_q, steps, time == law.support[0])
    found = _distances(log_p, log_q, steps)
    if sample.failed.all() and time[0] < time[-1]:
        # Chen and Balakrishnan (1995): the same distances for the standardised normal scores.
        scores = normal_scores(log_p, log_q)
        if not np.isfinite(scores).all():
            return {**found, "w_star": math.inf, "a_star": math.inf}
        scores = (scores - scores.mean()) / scores.std(ddof=1)
        normal = _distances(log_ndtr(scores), log_ndtr(-scores), steps)
        found["w_star"] = normal["cvm"] * (1 + 0.5 / n)
        found["a_star"] = normal["ad"] * (1 + 0.75 / n + 2.25 / n**2)
    return found


def _beside_mass(
    mass: float, log_p: Array, log_q: Array, after: Array, is_on: NDArray[np.bool_]
) -> dict[str, float]:
    """Both CDFs jump at the start, so the integrals begin after it, and the jump adds a term of its own."""
    share, n = float(after[is_on].max(initial=0.0)), after.size
    after = np.where(is_on, share, after)
    found, gap = _distances(log_p, log_q, after, share), share - mass
    skipped = share**2 * math.log(mass) - (1 - share) ** 2 * math.log1p(-mass) - mass
    return {
        "ks": max(found["ks"], abs(gap)),
        "cvm": found["cvm"] + n * (gap**3 / 3 + mass * gap**2),
        "ad": found["ad"] + n * (gap**2 / (1 - mass) - skipped),
    }


def _distances(log_p: Array, log_q: Array, after: Array, start: float = 0.0) -> dict[str, float]:
    """From a step function that rises from `start` to `after` at each point, as far as it is known.

    The integrals are exact. They end at the last time if that unit was censored, and otherwise at 1.
    """
    p, n, last = np.exp(log_p), after.size, after[-1]
    before = np.concatenate([[start], after[:-1]])
    end = 1.0 if last == 1 else p[-1]
    cvm = (((p - before) ** 3 - (p - after) ** 3).sum() + (end - last) ** 3) / 3
    is_step = after > before
    rise, middle = (after - before)[is_step], (after + before)[is_step]
    ad = -(rise * (middle * log_p[is_step] + (2 - middle) * log_q[is_step])).sum() - end
    if last < 1:
        ad += (last**2 * log_p[-1] if last else 0.0) - (1 - last) ** 2 * log_q[-1]
    ks = max((after - p).max(), (p - before).max())
    return {"ks": float(ks), "cvm": float(n * cvm), "ad": float(n * ad)}
