"""`--plot` and `--report`, for every subcommand that fits."""

from __future__ import annotations

import functools
import os
from collections.abc import Callable
from dataclasses import dataclass
from importlib.util import find_spec
from itertools import islice
from typing import TYPE_CHECKING, Any

import click

from ogive.common.progress import progress, tell

if TYPE_CHECKING:
    from ogive.cli.findings import Findings
    from ogive.formats.reader.reading import Reading
    from ogive.workflows.comparison import Comparison

_PLOT_TYPES = ("png", "svg", "pdf")
_KINDS = ("overview", "density", "cdf", "survival", "hazard", "pp", "qq", "ttt", "weibull", "paper")


class OutputFile(click.ParamType):
    """Checked before the work, so that none is lost. The suffix keeps a slip from overwriting the data."""

    name = "file"

    def __init__(self, *suffixes: str) -> None:
        self._suffixes = suffixes

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> str:
        from ogive.formats.writing import writable

        if _suffix(value) not in self._suffixes:
            self.fail(
                f"{value!r} must end in {' or '.join('.' + each for each in self._suffixes)}.", param, ctx
            )
        writable(value)
        return value


def _suffix(path: str) -> str:
    return os.path.splitext(path)[1][1:].lower()


@dataclass(frozen=True)
class Exports:
    plot: str | None
    kind: str
    report: str | None

    @property
    def plot_type(self) -> str:
        return _suffix(self.plot or "")

    def write_comparison(self, reading: Reading, comparison: Comparison) -> None:
        if self.plot or self.report:
            from ogive.api.fit import estimate_of
            from ogive.api.summary import Questions, summarise
            from ogive.cli.findings import Findings
            from ogive.plot._scene import leaders

            questions = Questions() if self.report else None
            summaries = {
                label: summarise(estimate_of(fit), questions=questions)
                for label, fit in leaders(comparison).items()
            }
            self.write(Findings(reading, summaries, comparison=comparison))

    def write(self, findings: Findings) -> None:
        if not (self.plot or self.report):
            return
        from ogive.formats.writing import write_file
        from ogive.plot._pictures import MOST_CURVES, picture

        drawable = findings.drawable()
        drawn = dict(islice(drawable.items(), MOST_CURVES))
        if find_spec("matplotlib") is None:
            drawn = {}
            tell("warning: the report has no plots, which need matplotlib: pip install matplotlib")
        elif not drawn:
            tell("warning: there is no fitted distribution to plot")
        elif len(drawn) < len(drawable):
            tell(f"note: the plots show the first {len(drawn)} of {len(drawable):,} groups")
        if self.plot and drawn:
            with progress("drawing"):
                label = findings.reading.time_label
                write_file(self.plot, picture(drawn, self.kind, self.plot_type, findings.level, label))
            tell(f"wrote {self.plot}")
        if self.report:
            with progress("writing the report"):
                from ogive.cli.report import report_html

                write_file(self.report, report_html(findings, drawn).encode())
            tell(f"wrote {self.report}")


def export_options(command: Callable[..., Any], more_kinds: tuple[str, ...] = ()) -> Callable[..., Any]:
    """Adds the options, which the command gets as one `Exports`, called `exports`."""

    @click.option("--plot", type=OutputFile(*_PLOT_TYPES), help="Draw the fit in a .png, .svg or .pdf file.")
    @click.option("--plot-kind", type=click.Choice(_KINDS + more_kinds), help="By default an overview.")
    @click.option("--report", type=OutputFile("html", "htm"), help="Write a self-contained .html page.")
    @functools.wraps(command)
    def gathered(plot: str | None, plot_kind: str | None, report: str | None, **arguments: Any) -> Any:
        if plot_kind and not plot:
            raise click.UsageError("--plot-kind goes with --plot.")
        if plot and find_spec("matplotlib") is None:
            raise click.UsageError("--plot needs matplotlib: pip install matplotlib")
        return command(exports=Exports(plot, plot_kind or "overview", report), **arguments)

    return gathered
