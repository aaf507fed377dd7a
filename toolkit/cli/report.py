"""One HTML page that needs nothing but itself."""

from __future__ import annotations

import base64
import os
from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ogive.cli.findings import Findings, group_life_table, group_table
from ogive.common.tabular import Table, as_html
from ogive.common.version import VERSION
from ogive.core.data import kinds_of, row_weights
from ogive.formats.html import domains, estimates, page, text
from ogive.formats.mathml import equations
from ogive.formats.summary import counted, figure
from ogive.plot._overview import title as title_of
from ogive.plot._overview import usual_kinds
from ogive.plot._parameters import profile
from ogive.plot._pictures import picture, rendered
from ogive.plot._probability import ttt_obstacle
from ogive.plot._scene import Scene

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ogive.api.fit import Fit
    from ogive.derive.definition import Definition
    from ogive.formats.reader.reading import Reading

INCHES = (5.0, 3.6)
_MOST_DETAILED = 8
_MOST_PROFILED_ROWS = 20_000
"""A profile takes about a hundred fits for each parameter."""

_KEY = (
    "F is the CDF, f the density, h the hazard, Q the quantile and &ell; the log-likelihood of exact times."
)
_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; color: #1c2329; background: #fff; max-width: 66rem;
       margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word }
h1 { font-size: 1.7rem; line-height: 1.25 }
h2 { font-size: 1.25rem; margin-top: 2.2rem; border-bottom: 1px solid #cfd6dc }
h3 { font-size: 1.05rem; margin: 1.5rem 0 .4rem }
table { display: block; overflow-x: auto; border-collapse: collapse; font-size: .875rem;
        font-variant-numeric: tabular-nums }
th, td { padding: .25rem .55rem; border-bottom: 1px solid #e3e8ec; white-space: nowrap }
td:last-child { white-space: normal }
th { border-bottom-color: #1c2329 }
.plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 26rem), 1fr)); gap: 1rem }
figure { margin: 0; break-inside: avoid }
figcaption { font-weight: 600 }
img { width: 100% }
.formula { overflow-x: auto; padding: .5rem 0; font-size: 1.1rem }
math { font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", "DejaVu Math TeX Gyre", math }
footer { margin-top: 3rem; color: #58646e; font-size: .875rem }
"""


def report_html(findings: Findings, drawn: dict[str, Fit]) -> str:
    """With plots of the fits that are `drawn`, if there are any."""
    families = list(dict.fromkeys(summary.fit.kernels.definition for summary in findings.summaries.values()))
    subject = "Families compared on" if findings.comparison else f"{families[0].name} fitted to"
    title = f"{subject} {os.path.basename(findings.reading.name)}"
    sections = {
        "Data": data_section(findings.reading),
        "Ranking": findings.comparison._repr_html_() if findings.comparison else "",
        "Estimates": "\n".join(_estimates(findings)),
        "Plots": _plots(findings, drawn) if drawn else "",
        "Formulas": formula_section(families),
    }
    return whole_page(title, sections)


def whole_page(title: str, sections: dict[str, str]) -> str:
    footer = f"{_KEY if sections['Formulas'] else ''} Made by ogive {VERSION}."
    return page(title, sections, footer, style=_STYLE, policy=_POLICY)


def formula_section(families: list[Definition]) -> str:
    return "\n".join(
        f"<h3>{text(family.title or family.name)}</h3>{equations(family)}{domains(family)}"
        for family in families
    )


def data_section(reading: Reading) -> str:
    data = reading.data
    weights = row_weights(data)
    rows = [["kind", "units", "smallest", "median", "largest"]]
    for kind, is_of_kind in kinds_of(data).items():
        times = data.lower if kind == "right-censored" else data.upper
        if (chosen := is_of_kind & (weights > 0)).any():
            order = np.argsort(times[chosen])
            ordered, passed = times[chosen][order], weights[chosen][order].cumsum()
            median = sum(ordered[passed.searchsorted(passed[-1] / 2, side)] / 2 for side in ("left", "right"))
            rows.append(
                [
                    kind + " (upper ends)" * kind.startswith("interval"),
                    f"{passed[-1]:,.10g}",
                    *map(figure, (ordered[0], median, ordered[-1])),
                ]
            )
    *account, _ = (f"{line[0].upper()}{line[1:]}." for line in reading.account.lines(data))
    doubts = (f"Warning: {doubt.message}." for doubt in reading.doubts)
    notes = (f"Note: {note}." for note in reading.notes)
    return as_html([f"{counted(data)}.", *account, Table(rows, "<>>>>"), *doubts, *notes])


def _estimates(findings: Findings) -> Iterator[str]:
    summaries = findings.summaries
    if findings.groups:
        yield as_html([group_table(findings.reading.columns["by"], findings.groups, summaries)])
        if len(summaries) > _MOST_DETAILED:
            yield as_html(group_life_table(findings.reading.columns["by"], summaries))
    for label, summary in summaries.items():
        if len(summaries) <= _MOST_DETAILED or not summary.fit.has_estimate:
            yield f"<h3>{text(label)}{summary.by_method}</h3>{estimates(summary)}"


def _plots(findings: Findings, drawn: dict[str, Fit]) -> str:
    scene, level = Scene(drawn), findings.level
    kinds = usual_kinds(scene)
    if not any(ttt_obstacle(curve.fit.data, curve.empirical) for curve in scene.curves):
        kinds.append("ttt")
    pictures = {
        title_of(kind, scene): picture(scene, kind, "svg", level, findings.reading.time_label, INCHES)
        for kind in kinds
    }
    fit, *others = drawn.values()
    if not others and fit.has_estimate and fit.method == "mle" and len(fit.data) <= _MOST_PROFILED_ROWS:
        for name in (name for name in fit.params if name not in fit.fixed):
            paint = partial(_paint_profile, fit, name, level)
            pictures[f"Profile likelihood of {name}"] = rendered(paint, INCHES, "svg")
    return figures_html(pictures)


def figures_html(pictures: dict[str, bytes]) -> str:
    """From SVG files, by their titles."""
    figures = (
        f'<figure><figcaption>{text(title)}</figcaption><img alt="{text(title)} plot" '
        f'src="data:image/svg+xml;base64,{base64.b64encode(content).decode()}"></figure>'
        for title, content in pictures.items()
    )
    return '<div class="plots">\n' + "\n".join(figures) + "\n</div>"


def _paint_profile(fit: Fit, name: str, level: float, canvas: Figure) -> None:
    profile(fit, name, canvas.subplots(), level=level)
