"""Subclasses of matplotlib's own, which can be defined only once it is imported."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib import get_backend
from matplotlib.figure import Figure
from matplotlib.ticker import Locator

_DIGIT_WIDTH, _GAP = 0.64, 0.9
"""In units of the font's size."""


class Spaced(Locator):
    """The first set of ticks whose labels do not touch, at whatever size the axis is drawn."""

    def __init__(self, *choices: Locator) -> None:
        self._choices = choices

    def __call__(self) -> Sequence[float]:
        axis: Any = self.axis
        for choice in self._choices:
            choice.set_axis(axis)
            ticks = np.asarray(choice())
            if self._fit(axis, ticks):
                break
        return ticks.tolist()

    def nonsingular(self, v0: float, v1: float) -> tuple[float, float]:
        self._choices[0].set_axis(self.axis)
        return self._choices[0].nonsingular(v0, v1)

    @staticmethod
    def _fit(axis: Any, ticks: Any) -> bool:
        low, high = sorted(axis.get_view_interval())
        is_shown = (ticks >= low) & (ticks <= high)
        labels = axis.get_major_formatter().format_ticks(ticks)
        lengths = np.array([4 if "$" in label else len(label) for label in labels])[is_shown]
        places = axis.axes.transData.transform(np.column_stack([ticks[is_shown], np.ones(is_shown.sum())]))[
            :, 0
        ]
        size = axis.majorTicks[0].label1.get_fontsize() * axis.figure.dpi / 72
        return bool(
            (np.abs(np.diff(places)) >= size * (_DIGIT_WIDTH * (lengths[1:] + lengths[:-1]) / 2 + _GAP)).all()
        )


class ShownOnce(Figure):
    """A notebook shows a cell's value, and then every figure that is still open."""

    def _repr_mimebundle_(self, **_: object) -> dict[str, object]:
        if "inline" in get_backend():
            from matplotlib import pyplot

            pyplot.close(self)
        return {}
