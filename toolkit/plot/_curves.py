"""Functions of time, against the data."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from ogive.common.arguments import count
from ogive.core.data import Array, Data, counted_rows
from ogive.fitting.records import Status
from ogive.plot._canvas import axes_or_new, finish, frame_heights, ink, log_axis, thinned
from ogive.plot._scene import Curve, Fitted, Scene, seen_times

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_TICKS, _MOST_BINS, _MOST_BANDS = 200, 50, 3
_TALLEST_BAND, _WIDEST_RANGE = 6, 1e4
"""In heights of the hazard: what a linear axis can hold, and what a logarithmic one is worth."""


def density(fits: Fitted, ax: Axes | None = None, *, bins: int | None = None, xlabel: str = "x") -> Axes:
    """A histogram under the fitted densities. For censored data its bars share out the empirical CDF."""
    scene, ax = Scene.of(fits), axes_or_new(ax)
    grid, curves, tallest = scene.grid(), [], 0.0
    floor = _left_end(scene, grid)
    for index, curve in enumerate(scene.curves):
        curves.append(curve.dist.pdf(grid) * (grid if scene.is_logarithmic else 1))
        (line,) = ax.plot(grid, curves[-1], label=curve.label, zorder=3)
        if scene.has_one_sample and index:
            continue
        edges = _edges(curve, bins, floor, scene.is_logarithmic)
        widths = np.diff(np.log(edges) if scene.is_logarithmic else edges)
        heights = np.diff(curve.empirical.cdf(edges, floor)) / widths
        tallest = max(tallest, heights.max())
        if scene.has_one_sample:
            style: dict[str, Any] = {"color": ink(), "alpha": 0.18, "edgecolor": ax.get_facecolor()}
            ax.bar(edges[:-1], heights, np.diff(edges), align="edge", label=curve.empirical.name, **style)
        else:
            ax.stairs(heights, edges, color=line.get_color(), linewidth=0.9, alpha=0.7)
    _time_axis(ax, scene, grid)
    frame_heights(ax, curves, tallest)
    return finish(ax, xlabel, "density of the logarithm" if scene.is_logarithmic else "density")


def _edges(curve: Curve, bins: int | None, floor: float, is_logarithmic: bool) -> Array:
    empirical, times = curve.empirical, seen_times(curve.fit.data)
    knots = np.unique(np.maximum(empirical.outline(floor)[0], floor))
    if bins is None and (inspections := _common_inspections(curve.fit.data, floor)) is not None:
        return inspections
    marks = np.quantile(times[times >= floor], [0, 0.25, 0.75, 1])
    marks[0] = knots.min(initial=marks[0])
    low, first, third, high = np.log(marks) if is_logarithmic else marks
    # Freedman and Diaconis's rule, with no fewer bins than a normal sample would get.
    spans = max(2.2, (high - low) / (2 * (third - first))) if third > first else 2.2
    failures = empirical.units * empirical.masses.sum()
    most = min(_MOST_BINS, max(4, knots.size))
    if empirical.name.startswith("Turnbull") and not (curve.fit.data.lower == curve.fit.data.upper).any():
        # Its mass gathers in a few slivers, which say less than they seem to. A bar takes in about two.
        most = min(most, max(3, empirical.masses.size // 2))
        low = (
            min(low, math.log(floor) if is_logarithmic else floor)
            if (curve.fit.data.lower <= floor).any()
            else low
        )
    usual = int(min(max(spans * np.cbrt(failures), 4), most))
    margin = 1e-9 * (high - low) or 0.05 * (abs(high) or 1.0)  # so that both extremes fall inside
    edges = np.linspace(low - margin, high + margin, (usual if bins is None else count("bins", bins)) + 1)
    return np.exp(edges) if is_logarithmic else edges


def _common_inspections(data: Data, floor: float) -> Array | None:
    """Their times, if every failure was found between two neighbouring ones. They have chosen the bins."""
    rows = counted_rows(data) & (data.upper < math.inf)
    lower, upper = (np.maximum(ends[rows], floor) for ends in (data.lower, data.upper))
    times = np.union1d(lower, upper)
    are_neighbours = (times.searchsorted(upper) - times.searchsorted(lower) == 1).all()
    return times if are_neighbours and 1 < times.size <= _MOST_BINS else None


def cdf(fits: Fitted, ax: Axes | None = None, *, level: float | None = 0.95, xlabel: str = "x") -> Axes:
    """The fitted CDFs against the empirical one. See `survival` for the band."""
    ax = _probability(Scene.of(fits), axes_or_new(ax), "cdf", level)
    return finish(ax, xlabel, "probability of failure")


def survival(fits: Fitted, ax: Axes | None = None, *, level: float | None = 0.95, xlabel: str = "x") -> Axes:
    """The fitted survival functions against Kaplan-Meier's estimate, or Turnbull's for interval data.

    The pointwise band at `level` is drawn for the first fit of each of up to three samples, if that is a
    converged maximum-likelihood fit. Ticks mark right-censored units.
    """
    return finish(_probability(Scene.of(fits), axes_or_new(ax), "sf", level), xlabel, "survival")


def _probability(scene: Scene, ax: Axes, name: str, level: float | None) -> Axes:
    grid = scene.grid()

    def oriented(failed: Array) -> Array:
        return failed if name == "cdf" else 1 - failed

    for index, curve in enumerate(scene.curves):
        (line,) = ax.plot(grid, getattr(curve.dist, name)(grid), label=curve.label, zorder=3)
        if not (scene.has_one_sample and index):
            band(ax, scene, curve, name, grid, level, line.get_color())
            _steps(
                ax,
                scene,
                curve,
                _left_end(scene, grid),
                oriented,
                ink() if scene.has_one_sample else line.get_color(),
            )
    _time_axis(ax, scene, grid)
    low, high = ax.dataLim.intervaly
    margin = 0.03 * (high - low) or 0.03
    ax.set_ylim(low - margin, high + margin)
    return ax


def _steps(
    ax: Axes, scene: Scene, curve: Curve, start: float, oriented: Callable[[Array], Array], colour: Any
) -> None:
    empirical, data = curve.empirical, curve.fit.data
    start = start if data.entry is None else max(start, data.entry.min())
    knots, heights = empirical.outline(start)
    shown = thinned(knots.size)
    heights = np.concatenate([[empirical.base], heights[shown]])
    knots = np.concatenate([[start], np.maximum(knots[shown], start), [seen_times(data).max()]])
    label = empirical.name if scene.has_one_sample else None
    ax.plot(knots, oriented(np.append(heights, heights[-1])), color=colour, linewidth=0.9, label=label)
    censored = np.unique(data.lower[(data.upper == math.inf) & np.isfinite(data.lower)])
    if 0 < censored.size <= _MOST_TICKS:
        ax.plot(
            censored, oriented(empirical.cdf(censored, start)), "|", color=colour, markersize=5, alpha=0.7
        )


def band(
    ax: Axes,
    scene: Scene,
    curve: Curve,
    quantity: str,
    grid: Array,
    level: float | None,
    colour: Any,
    scale: Callable[[Array], Array] = np.asarray,
    origin: float = 0.0,
) -> list[Array]:
    """Draws it, and returns its edges.

    Only where Wald theory holds, and so not between the data and a threshold that is itself uncertain.
    """
    fit = curve.fit
    is_regular = fit.status == Status.CONVERGED and fit.method == "mle" and fit.k
    if level is None or not is_regular or len(scene.samples) > _MOST_BANDS:
        return []
    inside = np.isfinite(curve.dist.logcdf(grid)) & np.isfinite(curve.dist.logsf(grid))
    if any(isinstance(end, str) for end in fit.family.support):
        seen = seen_times(fit.data)
        inside &= (seen.min() <= grid) & (grid <= seen.max())
    if not inside.any():
        return []
    x, (_, low, high) = grid[inside], fit.interval(quantity, grid[inside], level)
    if quantity == "hazard":
        # Toward 0, before any data, the upper edge can flare without limit. The band begins after that.
        seen = seen_times(fit.data)
        is_early = x < seen[seen > curve.dist.support()[0]].min(initial=x[-1])
        first = np.flatnonzero(is_early & (high > high[~is_early].max())).max(initial=-1) + 1
        x, low, high = x[first:], low[first:], high[first:]
    label = f"{100 * level:g}% band" if scene.has_one_sample else None
    ax.fill_between(x - origin, scale(low), scale(high), color=colour, alpha=0.18, linewidth=0, label=label)
    return [low, high]


def hazard(fits: Fitted, ax: Axes | None = None, *, level: float | None = 0.95, xlabel: str = "x") -> Axes:
    """The fitted hazard rates, with a band as in `survival`. A tall band gets a logarithmic scale."""
    scene, ax = Scene.of(fits), axes_or_new(ax)
    grid = scene.grid()
    rates = [curve.dist.hazard(grid) for curve in scene.curves]
    edges: list[Array] = []
    for index, (curve, rate) in enumerate(zip(scene.curves, rates, strict=True)):
        (line,) = ax.plot(grid, rate, label=curve.label, zorder=3)
        if not (scene.has_one_sample and index):
            edges += band(ax, scene, curve, "hazard", grid, level, line.get_color())
    _time_axis(ax, scene, grid)
    frame_heights(ax, rates)
    shown = np.concatenate([*rates, *edges])
    if edges and (shown := shown[(shown > 0) & (shown < math.inf)]).size:
        if shown.max() <= _TALLEST_BAND * ax.get_ylim()[1]:
            ax.set_ylim(0, 1.05 * shown.max())
        else:
            usual = ax.get_ylim()[1]
            ax.set_ylim(
                max(shown.min() / 1.3, usual / _WIDEST_RANGE), 1.3 * min(shown.max(), usual * _WIDEST_RANGE)
            )
            log_axis(ax, "y")
    return finish(ax, xlabel, "hazard rate")


def _left_end(scene: Scene, grid: Array) -> float:
    return 0.0 if not scene.is_logarithmic and 0 < grid[0] < grid[1] - grid[0] else grid[0]


def _time_axis(ax: Axes, scene: Scene, grid: Array) -> None:
    ax.set_xlim(_left_end(scene, grid), grid[-1])
    if scene.is_logarithmic:
        log_axis(ax)
