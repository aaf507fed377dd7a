"""The plots and the HTML report of `ogive regress`."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass
from functools import cached_property, partial
from importlib.util import find_spec
from typing import TYPE_CHECKING

from ogive.api.regression import Regression
from ogive.cli.exports import Exports
from ogive.cli.report import INCHES, data_section, figures_html, formula_section, whole_page
from ogive.common.progress import progress, tell
from ogive.common.tabular import as_html
from ogive.formats.regression_summary import RegressionSummary
from ogive.formats.writing import write_file
from ogive.plot._levels import levels_of
from ogive.plot._overview import TITLES, draw
from ogive.plot._paper import paper_of
from ogive.plot._pictures import MOST_CURVES, rendered
from ogive.plot._regression import life_stress, residuals, stresses
from ogive.plot._scene import Scene

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from ogive.formats.reader.reading import Reading
    from ogive.workflows.comparison import Comparison

_TITLES = TITLES | {"life-stress": "Life against stress", "residuals": "Cox-Snell residuals"}


@dataclass(frozen=True)
class RegressionFindings:
    reading: Reading
    summary: RegressionSummary
    comparison: Comparison | None

    def write(self, exports: Exports) -> None:
        kinds = self._usual_kinds() if find_spec("matplotlib") else []
        if not kinds:
            cause = (
                "there is no estimate"
                if find_spec("matplotlib")
                else "they need matplotlib: pip install matplotlib"
            )
            tell(f"warning: there are no plots, since {cause}")
        if exports.plot and kinds:
            with progress("drawing"):
                chosen = kinds if exports.kind == "overview" else [exports.kind]
                inches = (5.4 * len(chosen) + 1, 4.4)
                write_file(exports.plot, rendered(partial(self._paint, chosen), inches, exports.plot_type))
            tell(f"wrote {exports.plot}")
        if exports.report:
            with progress("writing the report"):
                write_file(exports.report, self._page(kinds).encode())
            tell(f"wrote {exports.report}")

    @cached_property
    def _scene(self) -> Scene:
        return Scene(Regression(self.summary.fit))

    def _usual_kinds(self) -> list[str]:
        fit, kinds = self.summary.fit, []
        if math.isnan(fit.loglik):
            return []
        if stresses(fit):
            kinds.append("life-stress")
        if 0 < len(levels_of(fit, fit.model.columns) or ()) <= MOST_CURVES:
            kinds.append("paper" if paper_of(self._scene) else "survival")
        return kinds + ["residuals"] * fit.has_estimate

    def _paint(self, kinds: list[str], figure: Figure) -> None:
        for kind, ax in zip(kinds, figure.subplots(1, len(kinds), squeeze=False).flat, strict=True):
            self._draw(kind, ax)
            if len(kinds) > 1:
                ax.set_title(_TITLES[kind], loc="left")

    def _draw(self, kind: str, ax: Axes) -> Axes:
        model, level, label = Regression(self.summary.fit), self.summary.level, self.reading.time_label
        if kind == "life-stress":
            use = next((row for row, _ in self.summary.predictions), None)
            return life_stress(model, None, ax, at=use, level=level, ylabel=label)
        return residuals(model, ax) if kind == "residuals" else draw(kind, self._scene, ax, level, label)

    def _page(self, kinds: list[str]) -> str:
        family = self.summary.fit.model.kernels.definition
        pictures = {_TITLES[kind]: rendered(partial(self._paint, [kind]), INCHES, "svg") for kind in kinds}
        sections = {
            "Data": data_section(self.reading),
            "Ranking": self.comparison._repr_html_() if self.comparison else "",
            "Estimates": as_html(self.summary.findings()),
            "Plots": figures_html(pictures) if pictures else "",
            "Formulas": formula_section([family]),
        }
        return whole_page(f"Regression of {family.name} on {os.path.basename(self.reading.name)}", sections)
