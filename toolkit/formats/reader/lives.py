"""From the columns in their roles to lifetimes. A row of the table may give several rows of data."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array
from ogive.formats.reader import ends, totals, warranty
from ogive.formats.reader.ages import read_ages
from ogive.formats.reader.faults import Faults, Mask
from ogive.formats.reader.options import COUNT_ROLES, STATUS_ROLES, TIME_ROLES, Options, flag
from ogive.formats.reader.remedies import Remarks
from ogive.formats.reader.roles import Roles
from ogive.formats.reader.status import Status, read_status
from ogive.formats.reader.table import Column, Table
from ogive.formats.reader.units import unify
from ogive.formats.reader.values import BLANK, Values, finite_end, read_values, report_gaps
from ogive.formats.reader.words import quoted
from ogive.runtime.errors import DataError

INF = math.inf


class Part(NamedTuple):
    """Units of one kind, with an entry for each row of the table. `present` says which rows have any."""

    lower: Array
    upper: Array
    weights: Array | None = None
    present: Mask | None = None


@dataclass
class Lives:
    parts: list[Part]
    times: Array
    """One for each row of the table, against which other columns are judged."""
    windows: dict[str, Array] = field(default_factory=dict)
    statuses: list[Status] = field(default_factory=list)
    unit: str = ""

    def columns(self, kept: Mask | None) -> tuple[dict[str, Array], NDArray[np.intp] | slice]:
        """The arguments of `Data`, and the row of the table that each of its rows came from."""
        first, *others = self.parts
        if not others and kept is None and first.present is None:
            weights = {} if first.weights is None else {"weights": first.weights}
            upper = {} if first.upper is first.lower else {"upper": first.upper}
            return {"lower": first.lower, **upper, **weights, **self.windows}, slice(None)
        everywhere = np.ones(self.times.size, bool) if kept is None else kept
        present = np.column_stack(
            [everywhere & (True if p.present is None else p.present) for p in self.parts]
        )
        rows, _ = np.nonzero(present)
        columns = {
            name: np.column_stack([getattr(part, name) for part in self.parts])[present]
            for name in ("lower", "upper", "weights")
            if getattr(first, name) is not None
        }
        return columns | {name: values[rows] for name, values in self.windows.items()}, rows


def read_lives(table: Table, roles: Roles, options: Options, faults: Faults, remarks: Remarks) -> Lives:
    if "shipped" in roles.columns:
        parts = [Part(*each) for each in warranty.cohorts(table, roles, options, faults, remarks)]
        return Lives(parts, parts[-1].lower, unit="periods")
    values, unit, day = _values(table, roles, options, faults, remarks)
    statuses = _statuses(roles, faults, remarks)
    if "lower" in values:
        lower, upper = _intervals(values, roles, statuses, faults, remarks)
    elif statuses:
        lower, upper = ends.of_times(values["column"], ends.combined(statuses, faults), statuses[0], faults)
    else:
        lower, upper = values["column"].lower, values["column"].upper
    times = lower if upper is lower else finite_end(lower, upper)
    if day is not None and (is_sudden := upper == 0).any():
        remarks.note(
            f"{int(is_sudden.sum()):,} failed on their first day, and were taken as left-censored at one day"
        )
        lower, upper = np.where(is_sudden, -INF, lower), np.where(is_sudden, day, upper)
    weights = values["weights"].lower if "weights" in values else None
    if "suspensions" in values:
        parts = _two_columns(values, faults)
    elif "inspected" in values:
        parts = _inspections(values, faults, remarks)
    elif "survived" in values:
        parts = _life_table(Part(lower, upper), values, faults)
    else:
        parts = [Part(lower, upper, weights)]
    windows: dict[str, Array] = {role: values[role].lower for role in ("entry", "cutoff") if role in values}
    return Lives(parts, times, windows, statuses, unit)


def _values(
    table: Table, roles: Roles, options: Options, faults: Faults, remarks: Remarks
) -> tuple[dict[str, Values], str, float | None]:
    times, counts = (
        {r: roles.columns[r] for r in kind if r in roles.columns} for kind in (TIME_ROLES, COUNT_ROLES)
    )
    for role, column in counts.items():
        if column.is_merged:
            raise DataError(
                f"column {column} has merged cells, so it does not give each row its {flag(role)}"
            )
    is_aged = "since" in times
    values = read_values(table, counts if is_aged else times | counts, options.decimal, remarks)
    for role, each in values.items():
        if role in ("column", "suspensions"):
            totals.check_last_value(table, each, options, faults, remarks)
        is_optional = ("suspensions" in values and role != "weights") or (
            "survived" in values and role in counts
        )
        report_gaps(table, each, faults, allow_blank=is_optional)
    for role in counts:
        faults.add(values[role].lower < 0, counts[role], "the count is negative")
    if is_aged:
        ages = read_ages(table, times, options, faults, remarks)
        return values | ages.values, ages.unit, ages.day
    return values, unify([values[role] for role in times], options.unit, faults, remarks), None


def _statuses(roles: Roles, faults: Faults, remarks: Remarks) -> list[Status]:
    given: dict[Column, dict[str, str | None]] = {roles.spoken: {}} if roles.spoken else {}
    for role in STATUS_ROLES:
        if role in roles.columns:
            given.setdefault(roles.columns[role], {})[role] = roles.codes.get(role)
    return [read_status(column, asked, faults, remarks) for column, asked in given.items()]


def _intervals(
    values: dict[str, Values], roles: Roles, statuses: list[Status], faults: Faults, remarks: Remarks
) -> ends.Ends:
    both, column = ends.opened(values["lower"], values["upper"], remarks), values["lower"].column
    is_empty = np.isinf(both[0]) & np.isinf(both[1])
    faults.add(is_empty, column, "both ends are missing", "Fill them in", is_missing=True)
    if roles.spoken and ends.contradicts(both, statuses[0].kinds).mean() > 0.1:
        # Nobody asked for it, and it is about something else, such as death where the ends are of onset.
        roles.others.append(roles.spoken)
        roles.spoken = None
        del statuses[0]
    if not statuses:
        advice = "For an open end, leave the cell blank or write -1"
        faults.add(
            (both[1] == 0) & (both[0] > 0),
            values["upper"].column,
            "0 is below the lower end",
            advice,
            is_skippable=False,
        )
        return both
    return ends.of_ends(both, ends.combined(statuses, faults), statuses[0], faults, remarks)


def _two_columns(values: dict[str, Values], faults: Faults) -> list[Part]:
    failures, survivors = values["column"], values["suspensions"]
    has_failure, has_survivor = failures.gaps == 0, survivors.gaps == 0
    faults.add(
        has_survivor & (survivors.lower == -INF), survivors.column, "a survivor cannot be left-censored"
    )
    weights = values["weights"].lower if "weights" in values else None
    if weights is not None:
        problem = "the row has a failure and a suspension, and the count could be of either"
        faults.add(
            has_failure & has_survivor,
            values["weights"].column,
            problem,
            "Give each its own row",
            is_skippable=False,
        )
    return [
        Part(failures.lower, failures.upper, weights, has_failure),
        Part(survivors.numbers, np.full(has_survivor.size, INF), weights, has_survivor),
    ]


def _inspections(values: dict[str, Values], faults: Faults, remarks: Remarks) -> list[Part]:
    times, inspected, failed = values["column"], values["inspected"].lower, values["failed"].lower
    column, edge = values["failed"].column, np.full(failed.size, INF)
    faults.add(
        failed > inspected, column, lambda row: f"{column[row]} failed, of only {inspected[row]:g} inspected"
    )
    faults.add(
        times.lower < times.upper, times.column, lambda row: f"{quoted(times.column[row])} is not one time"
    )
    if failed.size > 2 and failed[:-1].any() and (inspected[1:] == (inspected - failed)[:-1]).all():
        remarks.doubt(
            "each inspection has as many units as were left by the one before, as if the same units were "
            "followed. --inspected is for units that are each seen once: for these, give each row its two "
            "times as --lower and --upper, with --failed and --survived"
        )
    sound = inspected - failed
    return [Part(-edge, times.lower, failed, failed > 0), Part(times.lower, edge, sound, sound > 0)]


def _life_table(period: Part, values: dict[str, Values], faults: Faults) -> list[Part]:
    """So many failed at a time or within a period, and so many were taken off at its end."""
    counts = []
    for each in (values["failed"], values["survived"]):
        counts.append(np.where(each.gaps == BLANK, 0.0, each.lower))
        is_dash = np.isnan(counts[-1])
        faults.add(is_dash, each.column, "the count is missing", "Write 0 for none", is_missing=True)
    failed, survived = counts
    faults.add(
        (failed > 0) & (period.upper == INF), values["failed"].column, "these failures have no upper end"
    )
    last = finite_end(period.lower, period.upper)
    return [
        Part(period.lower, period.upper, failed, failed > 0),
        Part(last, np.full(last.size, INF), survived, survived > 0),
    ]
