"""Pictures of a regression: life against a stress, and its residuals."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ogive.api.regression import Regression, coefficients_of
from ogive.common.arguments import choice
from ogive.core.data import Array, counted_rows, kinds_of, row_weights
from ogive.core.empirical import estimate
from ogive.core.kernels import shipped
from ogive.core.law import Law
from ogive.fitting.records import Status
from ogive.fitting.regression.records import Coefficients
from ogive.fitting.regression.table import Labels, Level, as_labels, spelled
from ogive.inference.regression.intervals import RowRecipe
from ogive.inference.regression.predictions import Rows
from ogive.plot._canvas import DOTS, axes_or_new, finish, ink, literal, log_axis, thinned
from ogive.plot._levels import levels_of
from ogive.plot._probability import plotting_points
from ogive.runtime.errors import ArgumentError

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_GRID_POINTS = 41
_MARKS: dict[str, dict[str, Any]] = {
    "exact": {"label": "failed"},
    "right-censored": {"label": "still working", "marker": "^"},
    "left-censored": {"label": "failed before", "marker": "v"},
    "interval-censored": {"label": "failed in an interval", "marker": "s"},
}
_HOLLOW: dict[str, Any] = {"markerfacecolor": "none", "markeredgewidth": 0.8, "markersize": 5}


def _checked(model: Regression) -> Coefficients:
    if not isinstance(model, Regression):
        raise ArgumentError(f"expected a regression, not {type(model).__name__}")
    return coefficients_of(model)


def stresses(fit: Coefficients) -> list[str]:
    """The columns of numbers that are never taken as levels."""
    as_levels = {
        name for f in fit.model.factors if f.name in fit.design.levels and f.is_bare for name in f.columns
    }
    return [
        name
        for name in fit.model.columns
        if name not in as_levels and not isinstance(fit.table[name], Labels)
    ]


def life_stress(
    model: Regression,
    stress: str | None = None,
    ax: Axes | None = None,
    *,
    at: Mapping[str, Level] | None = None,
    quantiles: Sequence[float] = (0.1, 0.5, 0.9),
    level: float | None = 0.95,
    ylabel: str = "x",
) -> Axes:
    """Quantiles of life against one covariate, by default the first of numbers, with a band for the first.

    `at` may give the stress in use, to which the curves then extend, and values for the other covariates,
    which are otherwise at their commonest. Where those have few levels, only the data at these are drawn.
    """
    fit, given = _checked(model), dict(at or {})
    if not (known := stresses(fit)):
        raise ArgumentError("a life-stress plot needs a covariate that is a number, and not a level")
    stress = known[0] if stress is None else choice("stress", stress, known)
    for name in given:
        choice("column", name, fit.model.columns)
    others = {name: given.get(name, _typical(fit, name)) for name in fit.model.columns if name != stress}
    seen = np.asarray(fit.table[stress], np.float64)
    use = [float(given[stress])] if stress in given else []
    grid = np.linspace(min(seen.min(), *use, math.inf), max(seen.max(), *use, -math.inf), _GRID_POINTS)
    rows, ax = [Rows.of(fit, others | {stress: value}) for value in grid.tolist()], axes_or_new(ax)
    for index, share in enumerate(quantiles):
        if not 0 < share < 1:
            raise ArgumentError(f"quantiles must be between 0 and 1, not {share!r}")
        label = "median" if share == 0.5 else f"B{100 * share:.10g}"
        (line,) = ax.plot(grid, _finite([row.law.ppf(share) for row in rows]), label=label + _caveat(fit))
        if index == 0 and level is not None and fit.status == Status.CONVERGED:
            low, high = _finite([_band(row, share, level) for row in rows]).T
            style: dict[str, Any] = {"color": line.get_color(), "alpha": 0.15, "linewidth": 0}
            ax.fill_between(grid, low, high, label=f"{100 * level:g}% band of {label}", **style)
    _draw_data(ax, fit, seen, others)
    for value in use:
        ax.axvline(value, color=ink(), linewidth=0.8, linestyle=":", label="in use")
    if ax.dataLim.y0 > 0:
        log_axis(ax, "y")
    if others:
        ax.set_title(literal(f"at {spelled(others)}"), fontsize="small", loc="right", usetex=False)
    return finish(ax, stress, ylabel)


def _caveat(fit: Coefficients) -> str:
    return "" if fit.has_estimate else f" ({fit.status}: not an estimate)"


def _finite(values: Any) -> Array:
    """A quantile beyond the share that ever fails leaves a gap."""
    return np.where(np.isfinite(values), values, math.nan)


def _band(row: Rows, share: float, level: float) -> tuple[float, float]:
    if not math.isfinite(row.law.ppf(share)):
        return math.nan, math.nan
    return RowRecipe.at(row, level, "transformed", "both").quantity("quantile", share, simultaneous=False)[1:]


def _typical(fit: Coefficients, name: str) -> Level:
    """The commonest value, or the median of one that has many."""
    levels, codes = as_labels(fit.table[name])
    if name in stresses(fit) and levels_of(fit, [name]) is None:
        return levels[np.sort(codes)[codes.size // 2]]
    return levels[int(np.bincount(codes, row_weights(fit.data)).argmax())]


def _draw_data(ax: Axes, fit: Coefficients, seen: Array, others: Mapping[str, Level]) -> None:
    data, is_shown = fit.data, counted_rows(fit.data).copy()
    for name, value in others.items():
        levels, codes = as_labels(fit.table[name])
        if value in levels and levels_of(fit, [name]) is not None:
            is_shown &= codes == levels.index(value)
    for kind, is_of_kind in kinds_of(data).items():
        if (rows := np.flatnonzero(is_of_kind & is_shown)).size:
            rows = rows[thinned(rows.size)]
            times = (data.lower if kind == "right-censored" else data.upper)[rows]
            ax.plot(
                seen[rows], times, color=ink(), **DOTS | _MARKS[kind] | (_HOLLOW if kind != "exact" else {})
            )


def residuals(model: Regression, ax: Axes | None = None) -> Axes:
    """The cumulative hazard of the Cox-Snell residuals, which follows the diagonal if the model is right."""
    _checked(model)
    data, ax = model.residuals(), axes_or_new(ax)
    empirical = estimate(data).within(data, Law(shipped("exponential"), {"lam": 1.0}))
    places, failed = plotting_points(empirical)
    ax.plot(places, -np.log1p(-failed), label=empirical.name, **DOTS)
    end = places.max(initial=1.0)
    ax.plot([0, end], [0, end], color=ink(), linewidth=0.8, alpha=0.5, zorder=1)
    return finish(ax, "Cox-Snell residual", "cumulative hazard of the residuals", "upper left")
