"""Pictures as the bytes of a file, drawn without pyplot and so without a screen."""

from __future__ import annotations

import io
import warnings
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from ogive.common.messages import warn
from ogive.plot._overview import OVERVIEW_INCHES, draw, overview
from ogive.plot._scene import Scene

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_PALETTE = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7f3c8d", "#8c564b")
"""The first six are Okabe and Ito's, which colour-blind readers can tell apart."""
MOST_CURVES = len(_PALETTE)


def rendered(
    paint: Callable[[Figure], object], inches: tuple[float, float], file_type: str, dpi: int = 130
) -> bytes:
    from matplotlib import style
    from matplotlib.figure import Figure
    from matplotlib.rcsetup import cycler

    settings: dict[str, Any] = {
        "axes.prop_cycle": cycler(color=_PALETTE),
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.formatter.limits": (-4, 6),
        "svg.fonttype": "none",  # text stays text, in the reader's fonts
        "svg.hashsalt": "ogive",  # so that the same picture is the same file
    }
    undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(file_type)
    content = io.BytesIO()
    with style.context(["default", settings]), warnings.catch_warnings(record=True) as caught:
        warnings.filterwarnings("always", "Glyph")
        figure = Figure(inches, layout="constrained")
        paint(figure)
        figure.savefig(content, format=file_type, dpi=dpi, metadata=undated)
    # One warning for a label, in place of one for each of its letters each time that it is measured.
    others = [each for each in caught if not str(each.message).startswith("Glyph")]
    if len(others) < len(caught) and file_type != "svg":
        warn("the plot's font lacks some letters of a label; an .svg file would show them")
    for each in others:
        warnings.warn_explicit(each.message, each.category, each.filename, each.lineno)
    return content.getvalue()


def picture(
    scene: Any, kind: str, file_type: str, level: float, xlabel: str, inches: tuple[float, float] = (6.4, 4.4)
) -> bytes:
    """`kind` is "overview" or a key of `TITLES`."""
    scene = Scene.of(scene)
    if kind == "overview":
        return rendered(
            lambda figure: overview(scene, figure, level=level, xlabel=xlabel), OVERVIEW_INCHES, file_type
        )
    return rendered(lambda figure: draw(kind, scene, figure.subplots(), level, xlabel), inches, file_type)
