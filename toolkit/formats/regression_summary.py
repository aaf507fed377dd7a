"""What is said of a regression, as words and cells that a terminal or a page can set out."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ogive.common.messages import listed
from ogive.common.tabular import Block, Table
from ogive.core.data import Array
from ogive.fitting.regression.explanations import explain
from ogive.fitting.regression.records import Coefficients
from ogive.fitting.regression.table import Level, spelled
from ogive.formats.summary import INTERVALS, Life, counted, figure, filled

Figures = Sequence[float]
"""An estimate, then the ends of its interval."""


@dataclass(frozen=True)
class RegressionSummary:
    fit: Coefficients
    level: float
    interval: str
    ends: Array
    """Of each free coefficient's interval."""
    kinds: tuple[str, ...]
    ratios: Mapping[str, Mapping[str, Figures]]
    tests: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    predictions: Sequence[tuple[Mapping[str, Level], Life]] = ()

    def rows(self) -> list[dict[str, Any]]:
        """One for each coefficient. A value that is not an estimate is NaN."""
        fit, rows = self.fit, []
        ends = fit.named(self.ends, {name: [value] * 2 for name, value in fit.fixed_predictors.items()})
        errors = fit.named(fit.se, dict.fromkeys(fit.model.fixed, 0.0))
        for param, values in fit.named(fit.values, fit.fixed_predictors).items():
            for column, value in values.items():
                error, (low, high) = errors[param][column], ends[param][column]
                z = value / error if error > 0 else math.nan
                estimate = value if fit.has_estimate or error >= 0 else math.nan
                row = {"parameter": param, "column": column, "estimate": estimate, "se": error, "z": z}
                row |= {"pvalue": math.erfc(abs(z) / math.sqrt(2)), "low": low, "high": high}
                rows.append(row | {"fixed": param in fit.model.fixed})
        return rows

    def constants(self) -> dict[str, Figures]:
        """The parameters without covariates, on their own scales."""
        fit, model = self.fit, self.fit.model
        return {
            name: [float(model.ranges[name].back(eta)) for eta in (fit.values[c], *self.ends[c])]
            for name, c in zip(model.free, fit.design.intercepts, strict=True)
            if name not in model.varying and (fit.has_estimate or fit.se[c] > 0)
        }

    def blocks(self) -> list[Block]:
        fit = self.fit
        return [f"{fit.model.kernels.name} fitted to {counted(fit.data)}.", *self.findings()]

    def findings(self) -> Iterator[Block]:
        fit, model = self.fit, self.fit.model
        said = [f"{self._linked(name)} on {terms}." for name, terms in model.on.items()]
        said += [f"{name} is fixed at {figure(value)}." for name, value in model.fixed.items()]
        said += [f"The model is {listed(self.kinds)}."] * bool(self.kinds)
        if fit.errors != "observed":
            said.append(
                f"Standard errors are the sandwich's{f', clustered by {fit.cluster}' * bool(fit.cluster)}."
            )
        yield from filter(None, [" ".join(said)])
        if not math.isnan(fit.loglik):
            yield self._coefficients()
            if constants := self.constants():
                yield self._figures("parameter", "estimate", constants, self.interval)
            for effect, ratios in self.ratios.items():
                yield self._figures("column", f"{effect} ratio", ratios, "wald")
            criteria = {name.upper(): fit.criteria[name] for name in ("aic", "bic") if fit.has_estimate}
            yield "   ".join(
                f"{name} {value:.3f}" for name, value in {"log-likelihood": fit.loglik, **criteria}.items()
            )
        yield f"{fit.status}: {explain(fit)}"
        if self.tests:
            cells = (
                [name, f"{t['statistic']:.3f}", str(t["df"]), f"{t['pvalue']:.3g}"]
                for name, t in self.tests.items()
            )
            yield filled([["likelihood-ratio test of", "statistic", "df", "p"], *cells])
        for row, life in self.predictions:
            yield f"At {spelled(row)}:"
            yield filled(life.cells(self.level))

    def _linked(self, name: str) -> str:
        link, reach = self.fit.model.links[name], self.fit.model.ranges[name]
        if link == "identity":
            return name
        if reach.low == 0 and reach.high in (1, math.inf):
            return f"{link}({name})"
        if link == "logit":
            return f"logit({name} within {reach.low:g} to {reach.high:g})"
        if math.isinf(reach.low):
            return f"-log({reach.high:g} - {name})"
        return f"log({name} {'-' if reach.low > 0 else '+'} {abs(reach.low):g})"

    def _ends(self, interval: str) -> list[str]:
        return [f"{100 * self.level:g}% {INTERVALS[interval]} low", "high"]

    def _coefficients(self) -> Table:
        fit = self.fit
        cells = [["predictor", "column", "estimate" if fit.has_estimate else "best point", "std. error", "p"]]
        cells[0] += self._ends(self.interval)
        for row, value in zip((row for row in self.rows() if not row["fixed"]), fit.values, strict=True):
            figures = figure(value), figure(row["se"]), figure(row["pvalue"], ".2g")
            cells.append(
                [
                    self._linked(row["parameter"]),
                    row["column"],
                    *figures,
                    figure(row["low"]),
                    figure(row["high"]),
                ]
            )
        return filled(cells, labels=2)

    def _figures(self, subject: str, kind: str, figures: Mapping[str, Figures], interval: str) -> Table:
        rows = ([name, *map(figure, each)] for name, each in figures.items())
        return filled([[subject, kind, *self._ends(interval)], *rows])
