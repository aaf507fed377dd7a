"""What is said of a fit, as words and cells that a terminal or a page can set out."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ogive.common.messages import listed
from ogive.common.tabular import Table
from ogive.core.components import weight_names, weights_of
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
_METHODS = INTERVALS | {"zero_failure": "zero-failure"}


def counted(data: Data) -> str:
    return f"{data.n:,} observation{'s' * (data.n != 1)}, {data.censored:,} censored"


def figure(value: float, form: str = ".6g") -> str:
    return "-" if math.isnan(value) else format(value, form)


@dataclass(frozen=True)
class Life:
    """Rows of `quantity`, `at`, `estimate`, `low` and `high`, with how the bounds were found."""

    rows: list[dict[str, Any]]
    method: str | None
    side: str

    def cells(self, level: float) -> list[list[str]]:
        """A heading and then a row a figure, with only the ends that were asked for."""
        kind = f"{100 * level:g}% {_METHODS.get(self.method or '')}"
        ends = {"low": f"{kind} low", "high": "high"}
        if self.side != "both":
            ends = {"low" if self.side == "lower" else "high": f"{kind} {self.side} bound"}
        rows = [
            [_life_name(row), *(_life_figure(row, key) for key in ("estimate", *ends))] for row in self.rows
        ]
        return [["life", "estimate", *ends.values()], *rows]


def _life_name(row: dict[str, Any]) -> str:
    if row["quantity"] == "quantile":
        return "median" if row["at"] == 0.5 else f"B{100 * row['at']:.10g}"
    return "mean" if row["at"] is None else f"reliability at {row['at']:.10g}"


def _life_figure(row: dict[str, Any], key: str) -> str:
    """A reliability near 1 keeps three digits of its complement."""
    value = row[key]
    is_near_one = row["quantity"] == "reliability" and 0.999 < value < 1
    return figure(value, f".{min(16, 3 - math.ceil(math.log10(1 - value)))}f" if is_near_one else ".6g")


def filled(rows: list[list[str]], labels: int = 1) -> Table:
    """Without the columns that have no figures. The first `labels` columns are set to the left."""
    columns = [column for column in zip(*rows, strict=True) if set(column[1:]) != {"-"}]
    return Table(list(zip(*columns, strict=True)), ("<" * labels).ljust(len(columns), ">"))


@dataclass(frozen=True)
class Summary:
    fit: Estimate
    message: str
    level: float
    interval: str | None
    intervals: dict[str, tuple[float, float]]
    """NaN where there are none."""
    alternatives: dict[str, tuple[float, float]] = field(default_factory=dict)
    """The transformed interval of each parameter whose Wald interval leaves its domain."""
    life: Life | None = None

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
        low_heading = f"{100 * self.level:g}% {_METHODS.get(self.interval or '')} low"
        rows = [
            ["parameter", "estimate" if fit.has_estimate else "best point", "std. error", low_heading, "high"]
        ]
        for name, value in fit.params.items():
            spread = map(figure, (fit.se[name], *self.intervals[name]))
            rows.append([name, figure(value), *(("(fixed)", "-", "-") if name in fit.fixed else spread)])
        return filled(rows)

    def remarks(self) -> list[str]:
        """What a reader of the table must also know."""
        domains = self.fit.kernels.definition.bounds
        said = [
            f"The Wald interval of {name} leaves its domain {domains[name]}. The transformed interval does "
            f"not: {figure(low)} to {figure(high)}."
            for name, (low, high) in self.alternatives.items()
        ]
        if len(names := weight_names(self.fit.kernels)) > 1 and self.fit.has_estimate:
            weights = weights_of([self.fit.params[name] for name in names])
            said.append(f"The weights of the components are {listed(f'{each:.6g}' for each in weights)}.")
        if self.interval == "zero_failure":
            said.append(
                "No unit failed, so the bounds are one-sided. Beyond them, the chance of no failure is under "
                f"{100 * (1 - self.level):g}%."
            )
        return said

    def life_table(self) -> list[Table]:
        """One table, or none."""
        return [filled(self.life.cells(self.level))] if self.life else []

    def criteria(self) -> list[str]:
        others = {name.upper(): self.fit.criteria[name] for name in ("aic", "bic") if self.has_criteria}
        values = {"log-likelihood": self.fit.loglik, **others}
        return [f"{name} {figure(value, '.3f')}" for name, value in values.items()]
