"""An estimate with the intervals that a terminal or a page shows beside it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ogive.api.fit import Fit
from ogive.common.messages import warn
from ogive.common.parallel import Seed
from ogive.fitting.records import Estimate
from ogive.formats.summary import Life, Summary
from ogive.inference.intervals import BOOTSTRAPS, Recipe, wald_intervals
from ogive.inference.life import USUAL_QUANTILES, life_figures
from ogive.inference.unfailed import has_no_failures
from ogive.runtime.errors import OgiveError


@dataclass(frozen=True)
class Questions:
    """The life figures that are wanted, beside the usual ones."""

    quantiles: Sequence[float] = ()
    times: Sequence[float] = ()
    side: str = "both"


def summarise(
    fit: Estimate,
    level: float = 0.95,
    interval: str | None = None,
    replications: int | None = None,
    seed: Seed = None,
    questions: Questions | None = None,
) -> Summary:
    """By default with Wald intervals, if the fit's method has standard errors."""
    if has_no_failures(fit):
        try:
            return _of_no_failures(fit, level, interval, questions)
        except OgiveError as error:
            warn(str(error))
    interval = interval or ("wald" if fit.method == "mle" else None)
    summary = Summary(fit, Fit(fit).message, level, interval, dict.fromkeys(fit.params, (math.nan, math.nan)))
    if not fit.has_estimate:
        return summary
    if interval is None:
        return replace(summary, life=_life(fit, None, questions))
    if interval != "wald":
        recipe = Recipe(fit, level, interval, replications=replications, seed=seed)
        return replace(summary, intervals=recipe.parameters(), life=_life(fit, recipe, questions))
    plain, inside = (
        {name: (float(a), float(b)) for name, (a, b) in wald_intervals(fit, level, method).items()}
        for method in ("wald", "transformed")
    )
    domains = fit.kernels.definition.bounds
    strays = {
        name: inside[name]
        for name, (a, b) in plain.items()
        if a < domains[name].low or b > domains[name].high
    }
    life = _life(fit, Recipe(fit, level, "transformed"), questions)
    return replace(summary, intervals=plain, alternatives=strays, life=life)


def _of_no_failures(
    fit: Estimate, level: float, interval: str | None, questions: Questions | None
) -> Summary:
    """There is no estimate, but there is a bound. The exact one is one-sided at the level."""
    if interval in BOOTSTRAPS:
        raise OgiveError("a test with no failures has no bootstrap. Leave out --interval for its exact bound")
    recipe = Recipe(fit, level, "profile" if interval == "profile" else "zero_failure")
    life = _life(fit, recipe, questions)
    return Summary(fit, Fit(fit).message, level, recipe.method, recipe.parameters(), life=life)


def _life(fit: Estimate, recipe: Recipe | None, questions: Questions | None) -> Life | None:
    if questions is None:
        return None
    quantiles = sorted({*USUAL_QUANTILES, *questions.quantiles})
    rows = life_figures(fit, recipe and recipe.on_side(questions.side), quantiles, questions.times)
    return Life([dict(row) for row in rows], recipe.method if recipe else None, questions.side)
