"""What a command has found, ready to be printed, drawn or reported."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ogive.common.tabular import Table
from ogive.formats.summary import Summary, figure, filled

if TYPE_CHECKING:
    from ogive.api.fit import Fit
    from ogive.core.data import Data
    from ogive.formats.reader.reading import Reading
    from ogive.workflows.comparison import Comparison


@dataclass(frozen=True)
class Findings:
    """One fit, a fit for each of `groups`, or the best fits of a `comparison`, by their labels."""

    reading: Reading
    summaries: dict[str, Summary]
    level: float = 0.95
    groups: dict[str, Data] | None = None
    comparison: Comparison | None = None

    def drawable(self) -> dict[str, Fit]:
        from ogive.api.fit import Fit

        fits = {label: summary.fit for label, summary in self.summaries.items()}
        return {label: Fit(fit) for label, fit in fits.items() if not math.isnan(fit.loglik)}


def group_table(heading: str, sizes: dict[str, Data], summaries: dict[str, Summary]) -> Table:
    """A row a group. Values that are not estimates are left out."""
    names = next(iter(summaries.values())).fit.kernels.params
    rows = [
        [heading, "n", "censored", *(f"{name} (std. error)" for name in names), "log-likelihood", "status"]
    ]
    for label, summary in summaries.items():
        fit, data = summary.fit, sizes[label]
        errors = {name: "fixed" if name in fit.fixed else figure(fit.se[name], ".3g") for name in names}
        values = [f"{figure(fit.params[name])} ({errors[name]})" for name in names]
        figures = [*values, figure(fit.loglik, ".3f")] if fit.has_estimate else ["-"] * (len(names) + 1)
        rows.append([label, f"{data.n:,}", f"{data.censored:,}", *figures, fit.status])
    return Table(rows, "<".ljust(len(rows[0]) - 1, ">") + "<")


def group_life_table(heading: str, summaries: dict[str, Summary]) -> list[Table]:
    """A row for each life figure of each group."""
    cells = {label: each.life.cells(each.level) for label, each in summaries.items() if each.life}
    tables: dict[tuple[str, ...], list[list[str]]] = {}
    for label, (headings, *rows) in cells.items():  # a group with no failures has bounds of another kind
        tables.setdefault((heading, *headings), []).extend([label, *row] for row in rows)
    return [filled([list(headings), *rows], labels=2) for headings, rows in tables.items()]
