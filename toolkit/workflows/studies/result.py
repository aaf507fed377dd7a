"""What `ogive.study` returns."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from typing import Any

from ogive.common import tabular
from ogive.common.text import strict_json
from ogive.derive.definition import number_text
from ogive.fitting.records import Status
from ogive.workflows.studies.design import Cell
from ogive.workflows.studies.tally import Tally
from ogive.workflows.studies.trials import DOUBTFUL

Row = dict[str, Any]

STATUSES = (*(status.value for status in Status), DOUBTFUL)

_ERRORS = {"bias": "bias", "mse": "MSE", "rmse": "RMSE", "median_error": "median error"}
_INTERVALS = {"length": "mean length", "median_length": "median length", "coverage": "coverage"}


def rows_of(cell: Cell, tally: Tally) -> Iterator[Row]:
    for name, performance in tally.params.items():
        measures, true = performance.measures(), cell.truth.params[name]
        figures = {"mean": true + measures["bias"][0], "sd": performance.errors.sd()}
        for key, (value, error) in measures.items():
            figures |= {key: value, f"{key}_se": error}
        yield {
            "family": cell.truth.kernels.name,
            "truth": dict(cell.truth.params),
            "censoring": str(cell.censoring),
            "n": cell.size,
            "method": cell.estimator.method,
            "param": name,
            "true": true,
            "replications": tally.replications,
            "used": performance.errors.count,
            # Lists compare NaN by identity, so with this one NaN equal studies have equal rows.
            **{key: math.nan if math.isnan(value) else value for key, value in figures.items()},
            "interval": cell.estimator.interval,
            "intervals": performance.lengths.count,
            "censored": tally.counts["censored"] / (tally.replications * cell.size),
            **{status: tally.counts.get(status, 0) for status in STATUSES},
        }


class Study(tabular.Tabulated):
    """`rows` has a dict for each truth, censoring scheme, size, method and parameter, in that order.

    A row's figures describe the `used` samples that had an estimate, and it counts every status.
    """

    def __init__(self, rows: list[Row], seed: int, level: float) -> None:
        self.rows, self.seed, self.level = rows, seed, level

    @property
    def notes(self) -> list[str]:
        """What a reader must know about samples that gave no estimate or interval, or a doubtful one."""
        cells, notes = _one_for_each_cell(self.rows), []
        total = sum(row["replications"] for row in cells)
        if lacking := total - sum(row["used"] for row in cells):
            worst = min(cells, key=lambda row: row["used"])
            where = f", and {1 - worst['used'] / worst['replications']:.1%} at worst" * (len(cells) > 1)
            counts = ((sum(row[status] for row in cells), status) for status in STATUSES[2:-1])
            kinds = ", ".join(f"{number:,} {status}" for number, status in counts if number)
            notes.append(
                f"{lacking:,} of {total:,} fits gave no estimate ({kinds}): {lacking / total:.1%}{where}. "
                "The figures describe the other samples only, which can flatter the estimator."
            )
        if doubtful := sum(row[DOUBTFUL] for row in cells):
            notes.append(
                f"The chains of {doubtful:,} posterior{'s' * (doubtful > 1)} failed a check. Such "
                "estimates are included: take more draws, or use priors that are less vague."
            )
        if any(row["interval"] != "none" and row["intervals"] < row["used"] for row in self.rows):
            notes.append(
                "Some estimates have no interval, as on a bound. Lengths and coverage describe the others."
            )
        return notes

    def to_json(self) -> str:
        """NaN and infinity are null."""
        document = {"seed": self.seed, "level": self.level, "rows": self.rows, "notes": self.notes}
        return strict_json(document)

    def _blocks(self) -> Iterator[tabular.Block]:
        yield (
            f"{self.rows[0]['replications']:,} replications, seed {self.seed}. Monte Carlo standard "
            "errors are in parentheses."
        )
        for title, group in itertools.groupby(self.rows, _title):
            rows = list(group)
            yield title
            yield _table(rows, {"param": "parameter", "used": "used"}, _ERRORS)
            if with_intervals := [row for row in rows if row["interval"] != "none"]:
                labels = {
                    "param": "parameter",
                    "interval": f"{100 * self.level:g}% interval",
                    "intervals": "used",
                }
                yield _table(with_intervals, labels, _INTERVALS)
            seen = {status: status for status in STATUSES if any(row[status] for row in rows)}
            yield _table(_one_for_each_cell(rows), seen, {})
        yield from self.notes

    def __str__(self) -> str:
        return tabular.as_text(self._blocks())

    def __repr__(self) -> str:
        return f"<Study: {len(self.rows):,} rows, seed {self.seed}>"


def _title(row: Row) -> str:
    values = ", ".join(f"{name}={number_text(value)}" for name, value in row["truth"].items())
    scheme = "complete samples" if row["censoring"] == "none" else f"censoring {row['censoring']}"
    return f"{row['family']}({values}), {scheme}"


def _one_for_each_cell(rows: list[Row]) -> list[Row]:
    return list({(_title(row), row["n"], row["method"]): row for row in rows}.values())


def _table(rows: list[Row], labels: dict[str, str], measures: dict[str, str]) -> tabular.Table:
    labels = {"n": "n", "method": "method", **labels}
    cells = [
        [
            *(row[key] if isinstance(row[key], str) else f"{row[key]:,}" for key in labels),
            *(_with_error(row[key], row[f"{key}_se"]) for key in measures),
        ]
        for row in rows
    ]
    alignment = "".join("<" if isinstance(rows[0][key], str) else ">" for key in (*labels, *measures))
    return tabular.Table([[*labels.values(), *measures.values()], *cells], alignment)


def _with_error(value: float, error: float) -> str:
    if math.isnan(value):
        return "-"
    return f"{value:.4g}" if math.isnan(error) else f"{value:.4g} ({error:.2g})"
