"""An estimate with the intervals that a terminal or a page shows beside it."""

import math

from ogive.api.fit import Fit
from ogive.common.parallel import Seed
from ogive.fitting.records import Estimate
from ogive.formats.summary import Summary
from ogive.inference.intervals import Recipe, wald_intervals


def summarise(
    fit: Estimate,
    level: float = 0.95,
    interval: str | None = None,
    replications: int | None = None,
    seed: Seed = None,
) -> Summary:
    """By default with Wald intervals, if the fit's method has standard errors."""
    interval = interval or ("wald" if fit.method == "mle" else None)
    if interval is None or not fit.has_estimate:
        intervals = dict.fromkeys(fit.params, (math.nan, math.nan))
    elif interval == "wald":
        intervals = {
            name: (float(a), float(b)) for name, (a, b) in wald_intervals(fit, level, "wald").items()
        }
    else:
        intervals = Recipe(fit, level, interval, replications=replications, seed=seed).parameters()
    return Summary(fit, Fit(fit).message, level, interval, intervals)
