"""Stress-strength reliability, with an interval from whichever of the two was fitted."""

import math
from collections.abc import Callable, Iterable
from concurrent.futures import Executor
from functools import partial
from statistics import NormalDist

import numpy as np

from ogive.common.arguments import checked_level, choice, count
from ogive.common.messages import warn
from ogive.common.parallel import Seed, root_seed, stream
from ogive.core.data import Array, same_data
from ogive.core.interference import Chance, failing, holding
from ogive.core.law import Law
from ogive.derive.definition import Domain
from ogive.fitting.records import Estimate, Status
from ogive.inference import wald
from ogive.inference.bootstrap import REPLICATIONS, bootstrap, laws_of, order_statistics, rank_at
from ogive.inference.intervals import BOOTSTRAPS, SIDES, WALD, Recipe
from ogive.inference.quantities import Interval
from ogive.runtime.errors import OgiveError

Source = Law | Estimate

_DOUBT = 1e-6
"""The relative error that is worth a warning."""


def stress_strength(
    strength: Source,
    stress: Source,
    level: float,
    method: str,
    side: str,
    replications: int | None,
    seed: Seed,
    executor: Executor | None,
) -> Interval:
    sources, level = (strength, stress), checked_level(level)
    choice("method", method, (*WALD, *BOOTSTRAPS))
    coverage = level if choice("side", side, SIDES) == "both" else 2 * level - 1
    fits = [each for each in sources if isinstance(each, Estimate)]
    for fit in fits:
        fit.require("stress-strength reliability")
        Recipe(fit, level, method, "observed", replications, seed, executor, side)  # checks the options
    if len(fits) == 2 and same_data(fits[0].data, fits[1].data):
        warn("the two fits are of the same data, but the interval takes them as independent")
    laws = [each.law if isinstance(each, Estimate) else each for each in sources]
    # The rarer outcome keeps its digits, and the other follows from it.
    is_likely = (chance := holding(*laws)).value > 0.5
    rarer = failing if is_likely else holding
    small = _trusted(failing(*laws) if is_likely else chance, laws)
    if not any(fit.k for fit in fits):
        ends = [small, small]
    elif method in WALD:
        ends = _delta_ends(rarer, sources, laws, small, coverage, is_transformed=method != "wald")
    else:
        total = count("replications", REPLICATIONS if replications is None else replications)
        rank, root = rank_at(coverage, total), root_seed(seed)
        refits = (
            _refits(each, total, method == "resampling", stream(root, place), executor)
            for place, each in enumerate(sources)
        )
        values = [
            rarer(one, other).value if one and other else math.nan for one, other in zip(*refits, strict=True)
        ]
        first, last = order_statistics(np.array(values), rank)
        ends = [max(float(first), 0.0), min(float(last), 1.0)]  # a refit that failed could be anywhere
    estimate, low, high = (1 - small, 1 - ends[1], 1 - ends[0]) if is_likely else (small, *ends)
    return Interval(estimate, 0.0 if side == "upper" else low, 1.0 if side == "lower" else high)


def _trusted(chance: Chance, laws: list[Law]) -> float:
    if math.isnan(chance.value):
        raise OgiveError(
            f"the stress-strength reliability of {laws[0]!r} against {laws[1]!r} cannot be computed"
        )
    if chance.error > _DOUBT * chance.value:
        warn(
            f"this reliability may be off by {chance.error:.1g}: the two distributions put mass where "
            "floating point cannot tell their values apart"
        )
    return chance.value


def _refits(
    source: Source, total: int, resample: bool, seed: Seed, executor: Executor | None
) -> Iterable[Law | None]:
    if isinstance(source, Law) or not source.k:
        return [source if isinstance(source, Law) else source.law] * total
    return laws_of(source.kernels, bootstrap(source, total, resample, seed, executor))


def _delta_ends(
    rarer: Callable[[Law, Law], Chance],
    sources: tuple[Source, Source],
    laws: list[Law],
    small: float,
    coverage: float,
    *,
    is_transformed: bool,
) -> list[float]:
    """The slopes are those of the log-odds, which stay nearly straight where the chance is tiny."""

    def log_odds(place: int, law: Law) -> Array:
        value = rarer(*(law if k == place else each for k, each in enumerate(laws))).value
        return np.array([math.log(value) - math.log1p(-value) if 0 < value < 1 else math.nan])

    errors = []
    for place, fit in enumerate(sources):
        if isinstance(fit, Estimate) and wald.varying(fit):
            is_known = np.isfinite(wald.covariance(fit, "observed")).all()
            errors.append(
                wald.delta_errors(fit, partial(log_odds, place), "observed")[0] if is_known else math.nan
            )
    margin = -NormalDist().inv_cdf((1 - coverage) / 2) * math.hypot(*errors)
    if not small or math.isnan(margin):
        why = "a fit has no standard errors" if small else "the reliability is 0 or 1 to within 1e-300"
        warn(f"{why}, so its Wald interval is NaN. Use the method 'bootstrap'")
        return [math.nan, math.nan]
    if any(isinstance(fit, Estimate) and fit.status == Status.AT_BOUND for fit in sources):
        warn(
            "this interval takes the parameter on its bound as known, and may be too narrow. Use 'bootstrap'"
        )
    low, high = wald.ends(
        small, margin * small * (1 - small), Domain(0.0, 1.0), is_transformed=is_transformed
    )
    return [float(low), float(high)]
