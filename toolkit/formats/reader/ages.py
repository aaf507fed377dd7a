"""Ages from --since: the time from each unit's start to the dates, or the meter readings, in its row."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ogive.formats.reader import calendar, shapes
from ogive.formats.reader.dates import calendar_date
from ogive.formats.reader.faults import Faults, Mask
from ogive.formats.reader.numerals import numeral
from ogive.formats.reader.options import Options
from ogive.formats.reader.remedies import Remarks, Remedy
from ogive.formats.reader.table import Column, Table
from ogive.formats.reader.units import DEFAULT_UNIT, unify, year_note
from ogive.formats.reader.values import BLANK, MISSING, Values, read_values, report_gaps
from ogive.formats.reader.words import SECONDS, quoted
from ogive.runtime.errors import ArgumentError

_DAY = SECONDS["days"]


@dataclass(frozen=True)
class Ages:
    values: dict[str, Values]
    """By role, with those from --until as the `column` of times."""
    unit: str
    day: float | None
    """The length of a day in that unit, if the dates have no time of day."""


def read_ages(
    table: Table, columns: Mapping[str, Column], options: Options, faults: Faults, remarks: Remarks
) -> Ages:
    is_dated = shapes.holds_dates(columns["since"])
    if is_dated:
        values, order = calendar.read_dates(table, columns, options.date_order, faults, remarks)
        calendar.report_missing_dates(values["since"], faults)
        as_of = None if options.as_of is None else calendar.as_of_seconds(options.as_of, order)
        unit = options.unit or DEFAULT_UNIT
        remarks.note(f"lives were counted in {unit}{year_note([unit])}")
    else:
        values = read_values(table, columns, options.decimal, remarks)
        for role, each in values.items():
            report_gaps(table, each, faults, allow_blank=role == "until")
        unit = unify(values.values(), options.unit, faults, remarks)
        as_of = None if options.as_of is None else _reading(options.as_of)
    is_daily = is_dated and not any(
        (each.lower[np.isfinite(each.lower)] % _DAY).any() for each in values.values()
    )
    if "until" in values:
        _close(values["since"], values["until"], as_of, is_dated, faults)
    start, length = values.pop("since").lower, SECONDS[unit] if is_dated else 1.0
    for each in values.values():
        is_exact = each.upper is each.lower
        each.lower = (each.lower - start) / length
        each.upper = each.lower if is_exact else (each.upper - start) / length
    if "until" in values:
        values["column"] = values.pop("until")
    return Ages(values, unit, _DAY / length if is_daily else None)


def _reading(given: object) -> float:
    if not (found := numeral(str(given), ".")):
        raise ArgumentError(f"--since holds numbers, so --as-of must be one, not {quoted(str(given))}")
    return found.value


def _close(since: Values, until: Values, as_of: float | None, is_dated: bool, faults: Faults) -> None:
    """A unit with no end was still working at `as_of`."""
    start, end, column = since.lower, until.lower, until.column
    is_open: Mask = (until.gaps == BLANK) | (until.gaps == MISSING)
    faults.add(
        end < start, column, lambda row: f"{quoted(column[row])} is before {quoted(since.column[row])}"
    )
    if as_of is None:
        latest = float(np.fmax.reduce(np.fmax(start, end)))
        if is_open.any() and math.isfinite(latest):
            last = (
                f"{calendar_date(latest):%Y-%m-%dT%H:%M:%S}".removesuffix("T00:00:00")
                if is_dated
                else repr(latest).removesuffix(".0")
            )
            faults.add(
                is_open,
                column,
                "the life has no end",
                "If those units were still working, say when with --as-of",
                is_skippable=False,
                remedy=Remedy({"as_of": last}, f"the records end at {last}, the latest in the file"),
            )
        else:
            faults.add(is_open, column, "the life has no end", "Give --as-of", is_skippable=False)
        return
    # A bare date covers the whole of its day.
    close = as_of + _DAY * (is_dated and as_of % _DAY == 0)
    is_late = (np.fmax(start, end) >= close) if close > as_of else np.fmax(start, end) > as_of
    faults.add(is_late, None, "it has a date after --as-of", "Correct it, or give a later --as-of")
    if is_open.any():
        until.lower = np.where(is_open, np.maximum(as_of, start), end)
        until.upper = np.where(is_open, math.inf, end)
