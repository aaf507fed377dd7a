"""The figures that an engineer asks of a fit: B-lives, the mean life and reliabilities, with their bounds."""

import math
from collections.abc import Iterator, Sequence
from typing import TypedDict

import numpy as np

from ogive.common.messages import warn
from ogive.fitting.records import Estimate
from ogive.inference.intervals import Recipe
from ogive.inference.quantities import mean_life, quantity_of
from ogive.inference.unfailed import has_no_failures
from ogive.inference.wald import varying
from ogive.runtime.errors import ArgumentError, OgiveError

USUAL_QUANTILES = (0.1, 0.5)


class LifeFigure(TypedDict):
    quantity: str
    at: float | None
    estimate: float
    low: float
    high: float


def usual_method(fit: Estimate) -> str | None:
    """Of the bounds, if there are any without a bootstrap."""
    if has_no_failures(fit):
        return "zero_failure"
    fit.require("life figures")
    return "transformed" if fit.method == "mle" else None


def life_figures(
    fit: Estimate, recipe: Recipe | None, quantiles: Sequence[float], times: Sequence[float]
) -> list[LifeFigure]:
    """Without a recipe there are no bounds. What cannot be found is NaN, with a warning."""
    wanted = (
        ("quantile", list(dict.fromkeys(quantiles))),
        ("mean", None),
        ("reliability", list(dict.fromkeys(times))),
    )
    return [row for name, at in wanted if at != [] for row in _rows(fit, recipe, name, at)]


def _rows(fit: Estimate, recipe: Recipe | None, name: str, at: list[float] | None) -> Iterator[LifeFigure]:
    labels: Sequence[float | None] = (None,) if at is None else at
    estimate, low, high = np.full((3, len(labels)), math.nan)
    try:
        if fit.has_estimate:
            estimate[:] = (
                mean_life(fit.law)
                if at is None
                else quantity_of(fit, name, at).value(fit.law, np.array(at, float))
            )
        # Curvature says nothing of a figure that is infinite, such as the mean of a heavy tail.
        is_wanted = np.isfinite(estimate) | (recipe is not None and not recipe.is_local)
        if recipe is not None and recipe.is_local and fit.k and not varying(fit):
            raise OgiveError("every free parameter lies on a bound. Use the method 'profile' or 'bootstrap'")
        if recipe is not None and is_wanted.any():
            points = None if at is None else np.array(at)[is_wanted]
            _, low[is_wanted], high[is_wanted] = recipe.quantity(name, points, simultaneous=False)
    except ArgumentError:
        raise
    except OgiveError as error:
        warn(f"the {name} has no {'bounds' if np.isfinite(estimate).any() else 'value'}: {error}")
    for point, *figures in zip(labels, estimate.tolist(), low.tolist(), high.tolist(), strict=True):
        yield LifeFigure(quantity=name, at=point, estimate=figures[0], low=figures[1], high=figures[2])
