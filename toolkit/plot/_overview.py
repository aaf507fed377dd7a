"""Several pictures of the same fits on one figure."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ogive.plot._canvas import require_matplotlib
from ogive.plot._curves import cdf, density, hazard, survival
from ogive.plot._paper import paper, paper_of, weibull_paper
from ogive.plot._probability import pp, qq, ttt
from ogive.plot._scene import Fitted, Scene

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

OVERVIEW_INCHES = (12.0, 7.4)
TITLES = {
    "density": "Density",
    "survival": "Survival",
    "cdf": "CDF",
    "hazard": "Hazard",
    "pp": "P-P",
    "qq": "Q-Q",
    "weibull": "Weibull paper",
    "paper": "Probability paper",
    "ttt": "Total time on test",
}


def overview(
    fits: Fitted, figure: Figure | None = None, *, level: float | None = 0.95, xlabel: str = "x"
) -> Figure:
    """Density, survival, hazard, P-P, Q-Q and probability paper, on an empty figure or a new one."""
    scene = Scene.of(fits)
    if figure is None:
        require_matplotlib()
        from matplotlib import pyplot

        from ogive.plot._extensions import ShownOnce

        figure = pyplot.figure(figsize=OVERVIEW_INCHES, layout="constrained", FigureClass=ShownOnce)
    entries: dict[str, Any] = {}
    for kind, ax in zip(usual_kinds(scene), figure.subplots(2, 3).flat, strict=True):
        draw(kind, scene, ax, level, xlabel).set_title(title(kind, scene))
        if kind == "survival":
            handles, labels = ax.get_legend_handles_labels()
            entries = dict(zip(labels, handles, strict=True))
        if legend := ax.get_legend():
            legend.remove()
    columns = max(1, min(len(entries), 130 // (8 + max(map(len, entries)))))
    legend = figure.legend(
        entries.values(), entries, loc="outside upper center", ncols=columns, frameon=False
    )
    for text in legend.get_texts():
        text.set_usetex(False)
    return figure


def usual_kinds(scene: Scene) -> list[str]:
    last = "paper" if paper_of(scene) else "weibull" if scene.is_positive else "cdf"
    return ["density", "survival", "hazard", "pp", "qq", last]


def title(kind: str, scene: Scene) -> str:
    return f"{sheet.name} paper" if kind == "paper" and (sheet := paper_of(scene)) else TITLES[kind]


def draw(kind: str, scene: Any, ax: Axes, level: float | None, xlabel: str) -> Axes:
    """By a key of `TITLES`."""
    if kind in ("pp", "ttt"):
        return pp(scene, ax) if kind == "pp" else ttt(scene, ax)
    if kind in ("density", "qq"):
        return density(scene, ax, xlabel=xlabel) if kind == "density" else qq(scene, ax, xlabel=xlabel)
    banded = {"survival": survival, "cdf": cdf, "hazard": hazard, "weibull": weibull_paper, "paper": paper}
    return banded[kind](scene, ax, level=level, xlabel=xlabel)
