"""What is said of a fit, as words and cells that a terminal or a page can set out."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ogive.common.tabular import Table
from ogive.fitting.methods import ESTIMATORS

if TYPE_CHECKING:
    from ogive.core.data import Data
    from ogive.fitting.records import Estimate

INTERVALS = {
    "wald": "Wald",
    "transformed": "transformed",
    "profile": "profile",
    "bootstrap": "bootstrap",
    "resampling": "resampling",
}


def counted(data: Data) -> str:
    return f"{data.n:,} observation{'s' * (data.n != 1)}, {data.censored:,} censored"


def figure(value: float, form: str = ".6g") -> str:
    return "-" if math.isnan(value) else format(value, form)


@dataclass(frozen=True)
class Summary:
    fit: Estimate
    message: str
    level: float
    interval: str | None
    intervals: dict[str, tuple[float, float]]
    """NaN where there are none."""

    @property
    def by_method(self) -> str:
        return "" if self.fit.method == "mle" else f", by {ESTIMATORS[self.fit.method].title}"

    @property
    def has_criteria(self) -> bool:
        """Information criteria mean nothing except at a maximum of the likelihood."""
        return self.fit.has_estimate and self.fit.method == "mle"

    def table(self) -> Table:
        """A row a parameter, without the columns that have no figures."""
        fit = self.fit
        low_heading = f"{100 * self.level:g}% {INTERVALS.get(self.interval or '')} low"
        rows = [
            ["parameter", "estimate" if fit.has_estimate else "best point", "std. error", low_heading, "high"]
        ]
        for name, value in fit.params.items():
            spread = map(figure, (fit.se[name], *self.intervals[name]))
            rows.append([name, figure(value), *(("(fixed)", "-", "-") if name in fit.fixed else spread)])
        columns = [column for column in zip(*rows, strict=True) if set(column[1:]) != {"-"}]
        return Table(list(zip(*columns, strict=True)), "<".ljust(len(columns), ">"))

    def criteria(self) -> list[str]:
        others = {name.upper(): self.fit.criteria[name] for name in ("aic", "bic") if self.has_criteria}
        values = {"log-likelihood": self.fit.loglik, **others}
        return [f"{name} {figure(value, '.3f')}" for name, value in values.items()]
