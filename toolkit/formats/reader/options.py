"""What a user can say about a file."""

import codecs
import re
import sys
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields, replace
from datetime import date
from functools import cached_property
from itertools import accumulate
from typing import Any

from ogive.common.arguments import choice, count, unknown
from ogive.formats.reader.remedies import Changes
from ogive.formats.reader.words import SECONDS, TIME_UNITS
from ogive.runtime.errors import ArgumentError

ColumnName = str | int
Lines = str | int | Iterable[str | int]
"""Line numbers from 1, or text such as "1-3,102" or "50-"."""

STATUS_ROLES = ("event", "censored", "left_censored")
TIME_ROLES = ("column", "lower", "upper", "since", "until", "suspensions", "entry", "cutoff")
COUNT_ROLES = ("weights", "inspected", "failed", "survived", "shipped")
ROLES = (*TIME_ROLES, *STATUS_ROLES, *COUNT_ROLES)
CUMULATIVE = ("skip", "keep", "ignore")
LAYOUTS = ("table", "list")
DATE_ORDERS = ("dmy", "mdy", "ymd")
NO_DELIMITER = "\x1f"

_DELIMITERS = {"tab": "\t", "\\t": "\t", "space": " ", "comma": ",", "semicolon": ";", "none": NO_DELIMITER}
_DECIMALS = {".": ".", ",": ",", "point": ".", "comma": ","}
_NEEDS = {
    "lower": ("upper",),
    "upper": ("lower",),
    "until": ("since",),
    "since": ("until", "lower"),
    "inspected": ("failed",),
    "survived": ("failed",),
    "failed": ("inspected", "survived"),
}
"""Each goes with at least one of its others."""
_EXCLUDES = {
    "lower": ("column", "until"),
    "since": ("column",),
    "suspensions": ("lower", "since", "failed", "entry", "cutoff", *STATUS_ROLES),
    "failed": ("weights", *STATUS_ROLES),
    "inspected": ("survived", "lower"),
    "shipped": tuple(role for role in ROLES if role != "shipped"),
}


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


class LineSet:
    def __init__(self, lines: Lines) -> None:
        spans = []
        for part in ",".join(map(str, _several(lines))).split(","):
            if match := re.fullmatch(r"\s*([1-9]\d{0,11})\s*(-\s*(\d{0,12}))?\s*", part):
                last = int(match[3]) if match[3] else sys.maxsize if match[2] else int(match[1])
                spans.append((int(match[1]), last))
            if part and not (match and spans[-1][0] <= spans[-1][1]):
                raise ArgumentError(f"lines are numbered from 1, as in 7 or 1-3,102 or 50-, not {part!r}")
        spans.sort()
        self._firsts = [first for first, _ in spans]
        self._reaches = [0, *accumulate((last for _, last in spans), max)]

    def __bool__(self) -> bool:
        return bool(self._firsts)

    def meets(self, first: int, last: int) -> bool:
        return self._reaches[bisect_right(self._firsts, last)] >= first

    def __contains__(self, line: int) -> bool:
        return self.meets(line, line)


@dataclass
class Options:
    """The arguments of `read_data`, and the columns of groups and of covariates.

    `factors` are those of the covariates that are only ever taken as labels.
    """

    column: ColumnName | None = None
    event: ColumnName | None = None
    censored: ColumnName | None = None
    left_censored: ColumnName | None = None
    lower: ColumnName | None = None
    upper: ColumnName | None = None
    since: ColumnName | None = None
    until: ColumnName | None = None
    suspensions: ColumnName | None = None
    weights: ColumnName | None = None
    inspected: ColumnName | None = None
    failed: ColumnName | None = None
    survived: ColumnName | None = None
    shipped: ColumnName | None = None
    entry: ColumnName | None = None
    cutoff: ColumnName | None = None
    by: Sequence[ColumnName] = ()
    covariates: Sequence[str] = ()
    factors: Sequence[str] = ()
    ignore: Sequence[ColumnName] = ()
    as_of: str | float | date | None = None
    unit: str | None = None
    date_order: str | None = None
    drop_missing: bool = False
    sheet: str | int | None = None
    encoding: str | None = None
    delimiter: str | None = None
    decimal: str | None = None
    layout: str | None = None
    header: int | None = None
    skip: Lines = ()
    keep: Lines = ()

    def __post_init__(self) -> None:
        self.by, self.ignore, self.skip, self.keep = map(
            _several, (self.by, self.ignore, self.skip, self.keep)
        )
        self._check_roles()
        if self.layout is not None and choice("layout", self.layout, LAYOUTS) == "list" and self.names:
            role = next(iter(self.columns), "by" if self.by else "on")
            raise ArgumentError(f"a list has no columns, so {flag(role)} cannot pick one")
        if self.decimal is not None:
            self.decimal = _DECIMALS[choice("decimal mark", self.decimal, _DECIMALS)]
        if self.header is not None:
            self.header = count("header", self.header, least=0)
        if self.date_order is not None:
            choice("order of dates", self.date_order, DATE_ORDERS)
        if self.unit is not None:
            if str(self.unit).lower() not in TIME_UNITS:
                raise unknown("unit of time", self.unit, SECONDS)
            self.unit = TIME_UNITS[self.unit.lower()]
        if self.delimiter is not None:
            self.delimiter = _DELIMITERS.get(self.delimiter, self.delimiter)
            if len(self.delimiter) != 1 or self.delimiter in '"\r\n.+-' or self.delimiter.isalnum():
                raise ArgumentError(
                    f"the delimiter must be a mark such as ';', or tab, space or none, not {self.delimiter!r}"
                )
        if self.encoding is not None:
            try:
                codecs.lookup(self.encoding)
                "".encode(self.encoding)  # refuses codecs that are not for text, such as zlib
            except (LookupError, ValueError):
                raise ArgumentError(f"unknown encoding {self.encoding!r}; try utf-8 or cp1252") from None

    def _check_roles(self) -> None:
        given = self.columns
        if given.keys() >= {"event", "censored"} and not ("=" in given["event"] and "=" in given["censored"]):
            raise ArgumentError("give --event or --censored, not both, unless each names codes of one column")
        for role in given:
            if role in _NEEDS and not given.keys() & set(_NEEDS[role]):
                raise ArgumentError(f"{flag(role)} goes together with {' or '.join(map(flag, _NEEDS[role]))}")
            if clashes := [other for other in _EXCLUDES.get(role, ()) if other in given]:
                raise ArgumentError(f"{flag(role)} takes the place of {flag(clashes[0])}: give one of them")
        if self.as_of is not None and "until" not in given:
            raise ArgumentError("--as-of goes together with --since and --until")

    @property
    def columns(self) -> dict[str, str]:
        """The column that was asked for in each role."""
        return {role: str(name) for role in ROLES if (name := getattr(self, role)) is not None}

    @property
    def names(self) -> list[str]:
        """Of every column that was asked for, groups and covariates included."""
        return [*self.columns.values(), *map(str, self.by), *self.covariates]

    @property
    def given(self) -> dict[str, Any]:
        """Those that are not at their defaults."""
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return {
            name: value
            for name, value in values.items()
            if value not in (None, [], ()) and value is not False
        }

    @cached_property
    def skipped(self) -> LineSet:
        return LineSet(self.skip)

    @cached_property
    def kept(self) -> LineSet:
        return LineSet(self.keep)

    def changed(self, changes: Changes) -> "Options":
        merged: dict[str, Any] = {
            name: [*getattr(self, name), value] if name in CUMULATIVE else value
            for name, value in changes.items()
        }
        return replace(self, **merged)


def _several(given: Lines) -> list[str | int]:
    return [given] if isinstance(given, str | int) else list(given)
