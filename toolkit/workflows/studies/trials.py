"""From a batch of samples to estimates and intervals, by fitting or from posteriors."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ogive.common.parallel import Inline, stream
from ogive.core.data import Array
from ogive.core.samples import Samples
from ogive.fitting.records import Estimate, Status, status_counts
from ogive.fitting.request import Request
from ogive.inference.bootstrap import Refits, refit
from ogive.inference.intervals import BOOTSTRAPS, WALD, Recipe, wald_intervals
from ogive.runtime.errors import DataError, OgiveError
from ogive.workflows.studies.censoring import ESTIMATION

if TYPE_CHECKING:
    from ogive.inference.bayes.sampling import Plan

DOUBTFUL = "doubtful"
"""The status of a posterior with `problems`. Its estimates count, since leaving them out would select."""


class Outcome(NamedTuple):
    """`table` is indexed by free parameter, then estimate, low end or high end, then sample. NaN is none."""

    statuses: dict[str, int]
    table: Array


@dataclass(frozen=True)
class Fitter:
    request: Request
    interval: str
    level: float
    resamples: int

    @property
    def method(self) -> str:
        return self.request.method

    @property
    def params(self) -> list[str]:
        return [name for name in self.request.kernels.params if name not in self.request.fixed]

    @property
    def is_batched(self) -> bool:
        return self.interval in (*WALD, "none")

    def __call__(self, samples: Samples, seed: int, replications: range) -> Outcome:
        fits, table = (
            self.request.fit_many(samples, 1),
            np.full((len(self.params), 3, len(samples)), math.nan),
        )
        table[:, 0] = [np.where(fits.has_estimate, fits.params[name], math.nan) for name in self.params]
        if not self.is_batched:
            for index in np.flatnonzero(fits.has_estimate).tolist():
                generator = stream(seed, ESTIMATION, samples.longest, replications[index])
                ends = self._intervals(fits[index], generator)
                table[:, 1:, index] = [ends[name] for name in self.params]
        elif self.interval != "none":
            all_ends = wald_intervals(fits, self.level, self.interval)
            table[:, 1:] = [all_ends[name] for name in self.params]
        return Outcome(status_counts(fits.results), table)

    def _intervals(self, fit: Estimate, generator: np.random.Generator) -> dict[str, tuple[float, float]]:
        if self.interval not in BOOTSTRAPS:
            return Recipe(fit, self.level, self.interval).parameters()
        # As `confint` would, but on this thread, and without a warning for each sample.
        results = refit(fit, self.resamples, self.interval == "resampling", generator, Inline())
        return Refits(fit, results).confint(self.level)


@dataclass(frozen=True)
class Sampler:
    """Posterior means, with highest-density intervals."""

    method: str
    plan: Plan
    level: float
    interval = "hpd"
    is_batched = False

    @property
    def params(self) -> list[str]:
        return list(self.plan.priors)

    def __call__(self, samples: Samples, seed: int, replications: range) -> Outcome:
        from ogive.inference.bayes.sampling import Chains

        chains, statuses = Chains(self.plan, samples, 1), Counter[str]()
        table = np.full((len(self.params), 3, len(samples)), math.nan)
        for index, replication in enumerate(replications):
            try:
                post = chains.run(index, seed, ESTIMATION, samples.longest, replication)
            except OgiveError as error:
                statuses[
                    (Status.INVALID_DATA if isinstance(error, DataError) else Status.NOT_CONVERGED).value
                ] += 1
                continue
            statuses[DOUBTFUL if post.problems else Status.CONVERGED.value] += 1
            table[..., index] = [(post.mean[name], *ends) for name, ends in post.hpd(self.level).items()]
        return Outcome(dict(statuses), table)
