"""Bayesian estimation: compiled Markov chains on the generated likelihood, with any family as a prior."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from ogive.api.distribution import Distribution, Seed
from ogive.common.arguments import count
from ogive.common.parallel import root_seed
from ogive.core.data import as_data
from ogive.core.samples import Samples
from ogive.fitting.explanations import warn
from ogive.fitting.solver import available_threads
from ogive.inference.bayes.result import Posterior
from ogive.inference.bayes.sampling import Chains, Plan

if TYPE_CHECKING:
    from ogive.api.family import Family


def posterior(
    family: Family,
    data: Any,
    priors: Mapping[str, Distribution],
    *,
    draws: int = 2000,
    warmup: int = 1000,
    chains: int = 4,
    sampler: str = "nuts",
    fixed: Mapping[str, float] | None = None,
    seed: Seed = None,
    threads: int | None = None,
) -> Posterior:
    """Draws from the posterior, given an independent prior for each free parameter.

    Each chain tunes itself for `warmup` iterations, then keeps `draws`. The sampler is "nuts", which follows
    the gradient, or "gibbs", which moves one parameter at a time. Doubtful draws come with a warning.
    """
    plan = Plan.of(family, priors, fixed, sampler, draws=draws, warmup=warmup, chains=chains)
    threads = available_threads() if threads is None else count("threads", threads)
    result = Chains(plan, Samples.of(as_data(data)), threads).run(0, root_seed(seed))
    if result.problems:
        warn(" ".join(result.problems))
    return result
