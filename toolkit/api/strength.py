"""The public way to a stress-strength reliability."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ogive.api.distribution import Distribution, law_of
from ogive.api.fit import Fit, estimate_of
from ogive.runtime.errors import ArgumentError

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from ogive.common.parallel import Seed
    from ogive.inference.quantities import Interval
    from ogive.inference.strength import Source


def stress_strength(
    strength: Fit | Distribution,
    stress: Fit | Distribution,
    level: float = 0.95,
    method: str = "transformed",
    *,
    side: str = "both",
    replications: int | None = None,
    seed: Seed = None,
    executor: Executor | None = None,
) -> Interval:
    """(estimate, low, high) of P(stress < strength), where the two are independent.

    A fit brings its uncertainty to the interval, and a distribution is taken as known. `method` is
    "transformed" (on the log-odds), "wald", "bootstrap" or "resampling", and the other options are those of
    `Fit.interval`. For a chance of failure so small that this rounds to 1, exchange the two arguments.
    """
    from ogive.inference import strength as inference

    sources = _source("strength", strength), _source("stress", stress)
    return inference.stress_strength(*sources, level, method, side, replications, seed, executor)


def _source(name: str, given: object) -> Source:
    if isinstance(given, Fit):
        return estimate_of(given)
    if isinstance(given, Distribution):
        return law_of(given)
    raise ArgumentError(
        f"the {name} must be a fit or a distribution, such as ogive.family('weibull').fit(data), "
        f"not {type(given).__name__}"
    )
