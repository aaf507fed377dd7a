"""Probability paper: scales on which a family's CDFs are straight lines."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from ogive.api.distribution import law_of
from ogive.core.data import Array, Data, unit_counts
from ogive.core.law import Law
from ogive.core.probability_paper import LINKS, is_linear, straightening_link
from ogive.plot._canvas import DOTS, axes_or_new, finish, ink, literal, log_axis
from ogive.plot._curves import band
from ogive.plot._probability import plotting_points
from ogive.plot._scene import Curve, Fitted, Scene
from ogive.runtime.errors import ArgumentError, DataError
from ogive.runtime.layout import COMPLEMENTARY_LOG_LOG, IDENTITY, LOG_LOG, LOGIT, PROBIT

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_NAMES = {
    COMPLEMENTARY_LOG_LOG: ("Weibull", "Smallest-extreme-value"),
    LOG_LOG: ("Fréchet", "Gumbel"),
    LOGIT: ("Log-logistic", "Logistic"),
    PROBIT: ("Lognormal", "Normal"),
    IDENTITY: ("Log-uniform", "Uniform"),
}
"""With time on a logarithmic axis, and on a linear one."""
_PERCENTS = (
    *(10, 50, 90, 1, 99, 0.1, 99.9, *(10.0**-n for n in range(2, 13))),
    *(5, 20, 2, 30, 70, 80, 95, 40, 60, *(step * 10.0**-n for n in range(1, 6) for step in (5, 2))),
)
"""The rulings, in the order in which they are kept when space is short."""
_MOST_DESCRIBED = 4


@dataclass(frozen=True)
class Paper:
    link: int
    is_logarithmic: bool = True
    origin: float = 0.0
    """A threshold, from which a logarithmic axis counts."""
    bent_by: Law | None = None
    """The law that is straight on the axis of time, where that is neither linear nor logarithmic."""

    @property
    def name(self) -> str:
        return _NAMES[self.link][not self.is_logarithmic] if self.bent_by is None else "Probability"

    def height(self, failed: Any) -> Array:
        """It rises with the share that has failed, and is NaN off the paper."""
        with np.errstate(divide="ignore"):
            return self.of_logs(np.log(failed), np.log1p(-np.asarray(failed)))

    def of_logs(self, log_p: Array, log_q: Array) -> Array:
        with np.errstate(divide="ignore"):
            heights = LINKS[self.link](log_p, log_q) * (-1 if self.link == LOG_LOG else 1)
        return np.where(np.isfinite(heights), heights, math.nan)

    def line(self, law: Law, x: Array) -> Array:
        return self.of_logs(law.logcdf(x), law.logsf(x))


WEIBULL = Paper(COMPLEMENTARY_LOG_LOG)


def paper_of(scene: Scene) -> Paper | None:
    """That of the first fit, if it has one. A threshold is shared only by fits of one sample."""
    fit, law = scene.curves[0].fit, law_of(scene.curves[0].dist)
    link = straightening_link(law.kernels, tuple(fit.fixed.items()))
    x = law.ppf(np.linspace(0.1, 0.9, 9))
    if link is None or not np.isfinite(x).all() or not np.isfinite(heights := Paper(link).line(law, x)).all():
        return None
    low = law.support[0]
    if not math.isfinite(low) and (np.diff(x) > 0).all() and is_linear(x, heights):
        return Paper(link, is_logarithmic=False)
    if math.isfinite(low) and x[0] > low and (np.diff(x) > 0).all():
        has_failures_after = all((curve.empirical.ends > low).all() for curve in scene.curves)
        if has_failures_after and is_linear(np.log(x - low), heights):
            return Paper(link, origin=low)
        if is_linear(x, heights):
            return Paper(link, is_logarithmic=False)
    return Paper(link, is_logarithmic=False, bent_by=law) if fit.has_estimate else None


def paper(fits: Fitted, ax: Axes | None = None, *, level: float | None = 0.95, xlabel: str = "x") -> Axes:
    """The paper on which the first fit's family is a straight line, with the estimates and the counts.

    Its scales are found from the CDF. Holding a shape fixed gives a paper to some families that have none.
    """
    scene = Scene.of(fits)
    if (found := paper_of(scene)) is None:
        raise ArgumentError(
            f"{scene.curves[0].fit.family.name} has no probability paper: no log-log, logit or normal scale "
            "makes all its CDFs straight. Fix a shape, or use the Q-Q plot or Weibull paper"
        )
    return _drawn(scene, found, axes_or_new(ax), level, xlabel)


def weibull_paper(
    fits: Fitted, ax: Axes | None = None, *, level: float | None = 0.95, xlabel: str = "x"
) -> Axes:
    """On these scales a Weibull CDF is a line whose slope is its shape. The height is log(-log(1 - F))."""
    scene = Scene.of(fits)
    if not scene.is_positive:
        raise DataError("Weibull paper has a logarithmic axis, so it needs positive times")
    return _drawn(scene, WEIBULL, axes_or_new(ax), level, xlabel)


def _drawn(scene: Scene, sheet: Paper, ax: Axes, level: float | None, xlabel: str) -> Axes:
    grid, extremes = _grid(scene, sheet), []
    for index, curve in enumerate(scene.curves):
        (line,) = ax.plot(
            grid - sheet.origin, sheet.line(law_of(curve.dist), grid), label=curve.label, zorder=3
        )
        if scene.has_one_sample and index:
            continue
        band(ax, scene, curve, "cdf", grid, level, line.get_color(), sheet.height, sheet.origin)
        times, heights = plotting_points(curve.empirical)
        style = {"color": ink(), "label": curve.empirical.name} if scene.has_one_sample else {}
        ax.plot(times - sheet.origin, sheet.height(heights), **{"color": line.get_color(), **style, **DOTS})
        extremes += sheet.height(heights[heights > 0]).tolist()
    if sheet.bent_by is not None:
        _bend(ax, grid, sheet.line(sheet.bent_by, grid))
    ax.set_xlim(grid[0] - sheet.origin, grid[-1] - sheet.origin)
    if sheet.is_logarithmic:
        log_axis(ax)
    low, high = (min(extremes), max(extremes)) if extremes else sheet.height(np.array([0.02, 0.9])).tolist()
    margin = max(0.1 * (high - low), 0.15 * float(np.ptp(sheet.height(np.array([0.1, 0.9])))))
    _rule(ax, sheet, low - margin, high + margin)
    _describe(ax, scene)
    if sheet.origin:
        xlabel += f" {'−' if sheet.origin > 0 else '+'} {abs(sheet.origin):.6g}"
    return finish(
        ax, xlabel, f"failed (%), {sheet.name} scale".replace(", Probability scale", ""), "upper left"
    )


def _grid(scene: Scene, sheet: Paper) -> Array:
    if sheet.is_logarithmic:
        return scene.grid(logarithmic=True, origin=sheet.origin)
    if sheet.bent_by is None:
        return scene.grid(logarithmic=False)
    times = np.concatenate([curve.empirical.points()[0] for curve in scene.curves])
    grid = scene.grid()
    heights, seen = sheet.line(sheet.bent_by, grid), sheet.line(sheet.bent_by, times)
    lowest = np.nanmin(seen, initial=math.inf)
    return grid[(heights >= (lowest - 0.5 if lowest < math.inf else -math.inf))]


def _bend(ax: Axes, grid: Array, places: Array) -> None:
    """Puts each time at its place, with round numbers at about even distances."""
    # Matplotlib also asks beyond the grid, where the axis goes on straight.
    far = 1e6 * np.array([-1.0, 1.0])
    x, y = (np.insert(each, [0, each.size], each[[0, -1]] + far * np.ptp(each)) for each in (grid, places))
    ax.set_xscale("function", functions=(lambda at: np.interp(at, x, y), lambda at: np.interp(at, y, x)))
    marks = np.interp(np.linspace(places[0], places[-1], 11), places, grid)
    steps = 10.0 ** np.floor(np.log10(np.diff(marks[::2]) / 2))
    ax.set_xticks(np.round(marks[1::2] / steps) * steps)


def _rule(ax: Axes, sheet: Paper, low: float, high: float) -> None:
    rulings: dict[float, str] = {}
    for percent in _PERCENTS:
        height = float(sheet.height(percent / 100))
        if low <= height <= high and all(abs(height - other) > (high - low) / 16 for other in rulings):
            rulings[height] = f"{percent:g}"
    ax.set_yticks(list(rulings), list(rulings.values()))
    ax.set_ylim(low, high)
    ax.grid(which="both", linewidth=0.4, alpha=0.5)


def _describe(ax: Axes, scene: Scene) -> None:
    """In the corner that a rising line leaves empty."""
    if len(scene.curves) > _MOST_DESCRIBED or scene.is_regression:  # whose lines leave no corner empty
        return
    if len(scene.curves) == 1:
        lines = [*_estimates(scene.curves[0]), *_counts(scene.samples[0])]
    elif scene.has_one_sample:
        lines = [f"{curve.label}: {', '.join(_estimates(curve))}" for curve in scene.curves]
        lines.append(", ".join(_counts(scene.samples[0])))
    else:
        lines = [
            line
            for curve in scene.curves
            for line in (f"{curve.label}: {', '.join(_estimates(curve))}", ", ".join(_counts(curve.fit.data)))
        ]
    size = "small" if len(scene.curves) == 1 else "x-small"
    text = ax.text(
        0.98,
        0.03,
        "\n".join(lines),
        ha="right",
        va="bottom",
        fontsize=size,
        usetex=False,
        transform=ax.transAxes,
    )
    text.set_in_layout(False)


def _estimates(curve: Curve) -> list[str]:
    fit = curve.fit
    if not fit.has_estimate:
        return ["no estimate"]
    return [
        f"{literal(name)} = {value:.{4 if abs(value) < 1e4 else 6}g}" + " (fixed)" * (name in fit.fixed)
        for name, value in fit.params.items()
    ]


def _counts(data: Data) -> list[str]:
    return [
        f"{count:,.10g} {kind.replace('exact', 'failed')}"
        for kind, count in unit_counts(data).items()
        if count
    ]
