"""What every picture needs from matplotlib, which is imported only when one is drawn."""

from __future__ import annotations

from collections.abc import Iterable
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array
from ogive.runtime.errors import OgiveError

if TYPE_CHECKING:
    from matplotlib.axes import Axes

DOTS: dict[str, Any] = {"linestyle": "", "marker": "o", "markersize": 3.5, "markeredgewidth": 0, "alpha": 0.8}

_MOST_POINTS = 1500
_LONGEST_LABEL = 60
_HIGHEST = 1e300


def require_matplotlib() -> None:
    if find_spec("matplotlib") is None:
        raise OgiveError("plots need matplotlib: pip install matplotlib")


def axes_or_new(ax: Axes | None) -> Axes:
    if ax is not None:
        return ax
    require_matplotlib()
    from matplotlib import pyplot

    return pyplot.subplots(layout="constrained")[1]


def ink() -> Any:
    """The colour of text in the current style, for whatever is not a fitted curve."""
    from matplotlib import rcParams

    return rcParams["text.color"]


def literal(text: str) -> str:
    """Users' text on one line, where matplotlib would read $...$ as mathematics and hide a label in _."""
    text = text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 3] + "..."
    text = "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)
    return "\u200b" * text.startswith("_") + text.replace("$", r"\$")


def finish(ax: Axes, xlabel: str, ylabel: str, legend: Any = "best") -> Axes:
    ax.set_xlabel(literal(xlabel), usetex=False)
    ax.set_ylabel(literal(ylabel), usetex=False)
    if ax.get_xscale() != "log":
        _space_ticks(ax)
    if legend and ax.get_legend_handles_labels()[0]:
        # Boxed, and with a row of dots for a key, since one loose dot would pass for an observation.
        for text in ax.legend(loc=legend, fontsize="small", numpoints=3, framealpha=0.9).get_texts():
            text.set_usetex(False)
    return ax


def _space_ticks(ax: Axes) -> None:
    from matplotlib import ticker

    from ogive.plot._extensions import Spaced

    if type(ax.xaxis.get_major_locator()) is ticker.AutoLocator:  # and not one that the user chose
        fewer = (ticker.MaxNLocator(bins, steps=[1, 2, 2.5, 5, 10]) for bins in (6, 5, 4, 3, 2))
        ax.xaxis.set_major_locator(Spaced(ticker.AutoLocator(), *fewer))


def log_axis(ax: Axes, side: str = "x") -> None:
    """Labelled with plain numbers where there is room."""
    from matplotlib import ticker

    from ogive.plot._extensions import Spaced

    axis = getattr(ax, f"{side}axis")
    getattr(ax, f"set_{side}scale")("log")
    low, high = axis.get_view_interval()
    if high < 300 * low:
        choices: list[ticker.Locator] = [ticker.MaxNLocator(bins) for bins in (5, 4, 3, 2)]
        if high > 8 * low:
            choices = [ticker.LogLocator(subs=subs) for subs in ((1, 2, 5), (1, 3), (1,))]
        axis.set_major_locator(Spaced(*choices) if side == "x" else choices[0])
        axis.set_major_formatter(lambda x, _: f"{x:.10g}" if 1e-4 <= high < 1e8 else f"{x:g}")
        axis.set_minor_formatter(ticker.NullFormatter())


def thinned(size: int) -> NDArray[np.intp]:
    """Indices of as many points as a picture can show, with all those at each end, where they are sparse."""
    if size <= _MOST_POINTS:
        return np.arange(size)
    ends = np.geomspace(1, size, _MOST_POINTS // 4).astype(np.intp) - 1
    return np.unique(
        [*ends, *np.linspace(0, size - 1, _MOST_POINTS // 2).astype(np.intp), *(size - 1 - ends)]
    )


def frame_heights(ax: Axes, curves: Iterable[Array], at_least: float = 0.0) -> None:
    """From zero to the top of the curves, but not up a pole at an end, which would flatten the rest."""
    tops = [at_least]
    for curve in curves:
        if (finite := curve[curve < _HIGHEST]).size:
            is_at_end = finite.argmax() in (0, finite.size - 1)
            tops.append(min(finite.max(), 2 * np.quantile(finite, 0.95)) if is_at_end else finite.max())
    ax.set_ylim(0, 1.08 * max(tops) or 1.0)
