"""What is said of a fit, as words and cells that a terminal or a page can set out."""

from __future__ import annotations

import math
from dataclasses import dataclass
from statistics import NormalDist
from typing import TYPE_CHECKING, Any

from ogive.common.tabular import Table
from ogive.fitting.methods import ESTIMATORS

if TYPE_CHECKING:
    from ogive.api.fit import Fit
    from ogive.core.data import Data
    from ogive.formats.reader.reading import Reading
    from ogive.workflows.comparison import Comparison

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
    fit: Fit
    message: str
    level: float
    interval: str | None
    intervals: dict[str, tuple[float, float]]
    """NaN where there are none."""

    @classmethod
    def of(cls, fit: Fit, level: float = 0.95, interval: str | None = None, **options: Any) -> Summary:
        """By default with Wald intervals, if the fit's method has standard errors."""
        interval = interval or ("wald" if fit.method == "mle" else None)
        if interval is None or not fit.has_estimate:
            intervals = dict.fromkeys(fit.params, (math.nan, math.nan))
        elif interval == "wald":  # here, since `confint` imports SciPy, which takes longer than a whole fit
            z = NormalDist().inv_cdf((1 + level) / 2)
            intervals = {name: (v - z * fit.se[name], v + z * fit.se[name]) for name, v in fit.params.items()}
        else:
            intervals = fit.confint(level, interval, **options)
        return cls(fit, fit.message, level, interval, intervals)

    @property
    def by_method(self) -> str:
        return "" if self.fit.method == "mle" else f", by {ESTIMATORS[self.fit.method].title}"

    @property
    def is_plain(self) -> bool:
        """Whether the message adds nothing to the status."""
        return self.fit.status == "converged" and not self.fit._result["note"]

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
        others = {"AIC": self.fit.aic, "BIC": self.fit.bic} if self.has_criteria else {}
        values = {"log-likelihood": self.fit.loglik, **others}
        return [f"{name} {figure(value, '.3f')}" for name, value in values.items()]


@dataclass(frozen=True)
class Findings:
    """One fit, a fit for each of `groups`, or the best fits of a `comparison`, by their labels."""

    reading: Reading
    summaries: dict[str, Summary]
    level: float = 0.95
    groups: dict[str, Data] | None = None
    comparison: Comparison | None = None

    def drawable(self) -> dict[str, Fit]:
        return {label: each.fit for label, each in self.summaries.items() if not math.isnan(each.fit.loglik)}


def group_table(heading: str, sizes: dict[str, Data], summaries: dict[str, Summary]) -> Table:
    """A row a group. Values that are not estimates are left out."""
    names = next(iter(summaries.values())).fit.family.params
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
