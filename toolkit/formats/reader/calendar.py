"""Columns of dates, as seconds, in the one order of day and month that fits them all."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ogive.core.data import Array
from ogive.formats.reader.dates import calendar_date, moment
from ogive.formats.reader.faults import Faults
from ogive.formats.reader.numerals import is_missing
from ogive.formats.reader.options import DATE_ORDERS
from ogive.formats.reader.remedies import Remarks, Remedy, Unsettled
from ogive.formats.reader.table import Column, Table
from ogive.formats.reader.values import BAD, BLANK, MISSING, OPEN_ENDS, Values, missing_problem
from ogive.formats.reader.words import PERHAPS_SURVIVED, folded, quoted, tells_of_survival
from ogive.runtime.errors import ArgumentError, DataError

_ORDER_NAMES = {"dmy": "day, month, year", "mdy": "month, day, year", "ymd": "year, month, day"}
_ISO = r"[12]\d{3}-\d\d-\d\d(?:[ T]\d\d:\d\d(?::\d\d(?:\.\d{1,6})?)?)?"
_ALL_ISO = re.compile(rf"(?:(?:{_ISO})?+\n)*+(?:{_ISO})?")
_SWAPPABLE = re.compile(r"(?m)^[^\d\n]{0,12}\d\d?([-/.]) ?\d\d?\1 ?\d")
_STILL_OPEN = {"ongoing", "open", "present", "current", "now", "today", "none"}
_MOST_REMEMBERED = 100_000
_NEVER = 9000
"""Databases write 9999-12-31 for an end that has not come."""


@dataclass
class _Dates:
    values: dict[str, Values]
    zones: set[bool]
    has_short_years: bool

    @property
    def bad(self) -> int:
        return sum(int((each.gaps == BAD).sum()) for each in self.values.values())

    @property
    def backward(self) -> int:
        """How many lives would end before they began."""
        since = self.values["since"].lower
        return int(
            (self.values.get("until", self.values.get("upper", self.values["since"])).lower < since).sum()
        )


def read_dates(
    table: Table, columns: Mapping[str, Column], order: str | None, faults: Faults, remarks: Remarks
) -> tuple[dict[str, Values], str | None]:
    """The seconds of each role's column, and the order of day and month if the cells needed one."""
    swappable = [c for c in columns.values() if any(map(_SWAPPABLE.search, c.blocks))]
    orders = [order] if order else DATE_ORDERS if swappable else DATE_ORDERS[:1]
    readings = {each: _read(columns, each) for each in _plausible(orders, swappable)}
    chosen = _chosen(table, readings)
    dates = readings[chosen]
    if len(dates.zones) > 1:
        raise DataError("has dates with a time zone and dates without one. Write them all alike")
    if swappable:
        remarks.note(f"dates were read as {_ORDER_NAMES[chosen]}")
    if dates.has_short_years:
        remarks.note("years of two digits were taken to be from 1969 to 2068")
    for column in swappable:
        days = {day for cell in column.sample for day in re.findall(r"^\d{4}-\d\d-(\d\d)", cell)}
        if days and max(days) <= "12":
            remarks.doubt(
                f"column {column} has dates in two forms, as when a spreadsheet swaps day and month in "
                "those where it can. Check them against their source, and write them all alike"
            )
    for values in dates.values.values():
        _report(values, chosen if swappable else None, faults)
    return dates.values, order or (chosen if swappable else None)


def _plausible(orders: Sequence[str], columns: list[Column]) -> Sequence[str]:
    """Without those that a sample of the cells already rules out, since each costs a pass."""
    cells = [cell for column in columns for cell in column.sample]
    misses = {order: sum(not moment(cell, order) for cell in cells) for order in orders}
    return [order for order in orders if misses[order] <= min(misses.values()) + len(cells) / 4]


def _report(values: Values, order: str | None, faults: Faults) -> None:
    column, form = values.column, f" in the order {_ORDER_NAMES[order]}" if order else ""
    faults.add(values.gaps == BAD, column, lambda row: f"{quoted(column[row])} is not a date{form}")


def report_missing_dates(values: Values, faults: Faults) -> None:
    column = values.column
    faults.add(
        values.gaps != 0, column, lambda row: missing_problem(column, row), "Fill it in", is_missing=True
    )


def _read(columns: Mapping[str, Column], order: str) -> _Dates:
    dates = _Dates({}, set(), False)
    read = lru_cache(_MOST_REMEMBERED)(lambda cell: _cell(cell.strip(), order, dates))
    for role, column in columns.items():
        seconds, gaps = np.empty(len(column)), np.zeros(len(column), np.int8)
        for rows, block in column.stretches():
            if (found := _iso(block)) is not None:
                seconds[rows], gaps[rows] = found, BLANK * np.isnan(found)
                dates.zones |= {False} if block.strip() else set()
            else:
                seconds[rows], gaps[rows] = np.array(list(map(read, block.split("\n")))).T
        if role in OPEN_ENDS:
            is_open = (gaps == BLANK) | (gaps == MISSING)
            seconds[is_open], gaps[is_open] = OPEN_ENDS[role], 0
        dates.values[role] = Values(column, seconds, seconds, gaps, [""], np.zeros(0, np.int16))
    return dates


def _iso(block: str) -> Array | None:
    """All at once, if every cell is as 2024-03-01 or is empty."""
    if not _ALL_ISO.fullmatch(block):
        return None
    try:
        return (np.array(block.split("\n"), "datetime64[us]") - np.datetime64(0, "us")) / np.timedelta64(
            1, "s"
        )
    except ValueError:
        return None


def _cell(cell: str, order: str, dates: _Dates) -> tuple[float, int]:
    if found := moment(cell, order):
        if found.seconds > (_NEVER - 1970) * 365 * 86_400:
            return math.nan, BLANK
        dates.zones.add(found.has_zone)
        dates.has_short_years |= found.has_short_year
        return found.seconds, 0
    if not cell or tells_of_survival(cell) or folded(cell) in PERHAPS_SURVIVED | _STILL_OPEN:
        return math.nan, BLANK
    return math.nan, MISSING if is_missing(cell) else BAD


def _chosen(table: Table, readings: dict[str, _Dates]) -> str:
    fewest = min(dates.bad for dates in readings.values())
    possible = [order for order, dates in readings.items() if dates.bad == fewest]
    if len(possible) > 1 and "ymd" in possible and readings["ymd"].backward:
        possible.remove("ymd")  # rare with two digits, so it is raised only if it makes sense
    first, *others = sorted(possible, key=lambda order: readings[order].backward)
    for other in others:
        for role, values in readings[first].values.items():
            one, another = values.lower, readings[other].values[role].lower
            if (differs := (one != another) & ~np.isnan(one + another)).any():
                row = int(differs.argmax())
                days = [f"{calendar_date(each[row]):%d %B %Y}".lstrip("0") for each in (one, another)]
                cell = quoted(values.column[row])
                raise Unsettled(
                    f"{table.place(row, values.column)}: {cell} is ambiguous, and no date settles which "
                    f"is the day and which the month. It is {days[0]} with --date-order {first}, and "
                    f"{days[1]} with --date-order {other}",
                    row,
                    Remedy({"date_order": first}, f"{cell} is {days[0]}"),
                )
    return first


def as_of_seconds(given: object, order: str | None) -> float:
    """In the file's order of day and month, if it has one and the date allows it."""
    readings = {each: found.seconds for each in DATE_ORDERS if (found := moment(str(given), each))}
    if order in readings:
        return readings[order]
    if len(set(readings.values())) != 1:
        problem = "could be read in two ways" if readings else "is not a date"
        raise ArgumentError(f"--as-of {quoted(str(given))} {problem}. Write it as in 2024-12-31")
    return next(iter(readings.values()))
