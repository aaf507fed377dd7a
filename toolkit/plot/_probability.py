"""Pictures in which a good fit is a straight line, or the shape of the hazard shows."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ogive.api.fit import Fit
from ogive.core.data import Array, Data, as_data
from ogive.core.empirical import Empirical, estimate
from ogive.plot._canvas import DOTS, axes_or_new, finish, ink, log_axis, thinned
from ogive.plot._scene import Fitted, Scene
from ogive.runtime.errors import DataError
from ogive.workflows.comparison import Comparison

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def plotting_points(empirical: Empirical) -> tuple[Array, Array]:
    times, heights = empirical.points()
    shown = thinned(times.size)
    return times[shown], heights[shown]


def _diagonal(ax: Axes, low: float, high: float) -> None:
    ax.plot([low, high], [low, high], color=ink(), linewidth=0.8, alpha=0.5, zorder=1)


def pp(fits: Fitted, ax: Axes | None = None) -> Axes:
    """The fitted probability of each failure time against the empirical one."""
    scene, ax = Scene.of(fits), axes_or_new(ax)
    for curve in scene.curves:
        times, heights = plotting_points(curve.empirical)
        ax.plot(heights, curve.dist.cdf(times), label=curve.label, **DOTS)
    highest = max(ax.dataLim.x1, ax.dataLim.y1)
    _diagonal(ax, 0.0, 1.05 * highest if 0 < highest < 0.8 else 1.0)
    return finish(ax, "empirical probability", "fitted probability", "upper left")


def qq(fits: Fitted, ax: Axes | None = None, *, xlabel: str = "x") -> Axes:
    """Each failure time against the fitted quantile at its plotting position."""
    scene, ax = Scene.of(fits), axes_or_new(ax)
    shown = np.empty(0)
    for curve in scene.curves:
        times, heights = plotting_points(curve.empirical)
        quantiles = curve.dist.ppf(heights)
        ax.plot(quantiles, times, label=curve.label, **DOTS)
        shown = np.concatenate([shown, times, quantiles[np.isfinite(quantiles)]])
    if shown.size:
        _diagonal(ax, shown.min(), shown.max())
        if shown.min() > 0 and (scene.is_logarithmic or shown.max() > 30 * np.median(shown)):
            log_axis(ax, "x")
            log_axis(ax, "y")
    return finish(ax, "fitted quantile", f"observed {xlabel}", "upper left")


def ttt(source: Any, ax: Axes | None = None) -> Axes:
    """The scaled total time on test, of data alone or of fits with their data.

    It is concave where the hazard rises and convex where it falls. Both axes end at the last failure.
    """
    items = (
        source.values() if isinstance(source, dict) else source if isinstance(source, list | tuple) else ()
    )
    has_fits = isinstance(source, Fit | Comparison | Scene) or any(isinstance(item, Fit) for item in items)
    if not has_fits:
        data = as_data(source)
        empirical = estimate(data)
        points = _on_test(data, empirical)
        ax = axes_or_new(ax)
        ax.plot(*points, color=ink(), label=empirical.name, **DOTS)
    else:
        scene = Scene.of(source)
        all_points = [_on_test(curve.fit.data, curve.empirical) for curve in scene.curves]
        ax = axes_or_new(ax)
        for index, (curve, points) in enumerate(zip(scene.curves, all_points, strict=True)):
            last = curve.empirical.ends[np.isfinite(curve.empirical.ends)][-1]
            quantiles = curve.dist.ppf(np.linspace(0, 1, 500)[1:-1] * curve.dist.cdf(last))
            times = np.union1d(np.linspace(0, last, 500), quantiles[quantiles > 0])
            (line,) = ax.plot(*_scaled_total(times, curve.dist.cdf(times)), label=curve.label, zorder=3)
            if not scene.has_one_sample:
                ax.plot(*points, color=line.get_color(), **DOTS)
            elif not index:
                ax.plot(*points, color=ink(), label=curve.empirical.name, **DOTS)
    _diagonal(ax, 0.0, 1.0)
    return finish(ax, "share of failures", "share of total time on test", "best")


def ttt_obstacle(data: Data, empirical: Empirical) -> str:
    """Why there is no such plot of these data, if there is none."""
    ends = empirical.ends[np.isfinite(empirical.ends)]
    if data.cutoff is not None or (data.entry is not None and data.entry.min() > 0):
        return "the total time on test is unknown for truncated data"
    return "" if ends.size and ends[0] > 0 else "the total time on test needs failures, all at positive times"


def _on_test(data: Data, empirical: Empirical) -> tuple[Array, Array]:
    if obstacle := ttt_obstacle(data, empirical):
        raise DataError(obstacle)
    knots, heights = empirical.outline(0.0)
    shares, totals = _scaled_total(np.append(0.0, np.maximum(knots, 0.0)), np.append(empirical.base, heights))
    shown = 2 + 2 * thinned(knots.size // 2)  # the top of each step
    return shares[shown], totals[shown]


def _scaled_total(times: Array, failed: Array) -> tuple[Array, Array]:
    totals = np.append(0.0, np.cumsum(np.diff(times) * (1 - (failed[1:] + failed[:-1]) / 2)))
    return failed / failed[-1], totals / totals[-1]
