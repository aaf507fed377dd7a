"""Running a planned life test on a distribution."""

import math
from dataclasses import replace

import numpy as np

from ogive.common.parallel import Seed
from ogive.core.data import Array
from ogive.core.law import Law
from ogive.core.plans import Plan
from ogive.core.samples import Samples
from ogive.runtime.errors import ArgumentError


def spacings(plan: Plan, size: int | tuple[int, ...] | None, seed: Seed) -> Array:
    """Unit exponentials, as many for each test as it can have failures."""
    shape = () if size is None else size if isinstance(size, tuple) else (size,)
    try:
        return np.random.default_rng(seed).standard_exponential((*shape, plan.groups.size))
    except (TypeError, ValueError) as error:
        raise ArgumentError(f"cannot draw with size={size!r} and seed={seed!r}: {error}") from None


def failures(law: Law, plan: Plan, spacings: Array) -> Array:
    """The times, with a test a row. NaN is after the test's end, and infinity a failure that never comes."""
    hazards = plan.hazards(spacings, float(law.cumhazard(plan.time)) if plan.hybrid else math.inf)
    is_early, times = hazards < math.log(2), np.empty(hazards.shape)
    times[is_early] = law.ppf(-np.expm1(-hazards[is_early]))
    times[~is_early] = law.isf(np.exp(-hazards[~is_early]))
    return plan.seen(times)


def samples(law: Law, plan: Plan, spacings: Array) -> Samples:
    """With every unit written out, so that the samples are all of one size."""
    seen = failures(law, plan, spacings)
    times, withdrawals = plan.exits(seen)
    withdrawn = withdrawals.repeat(plan.groups, axis=1)
    upper = np.hstack([np.where(np.isnan(seen), math.inf, seen), np.full(withdrawn.shape, math.inf)])
    table = Samples.of_table(lower=np.hstack([times, withdrawn]), upper=upper)
    return replace(table, plans=dict.fromkeys(range(len(table)), plan))
