"""From columns of text to numbers, under the one decimal mark and in the one unit that fit them all."""

import math
import re
import unicodedata
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array
from ogive.formats.reader.dates import is_date
from ogive.formats.reader.faults import Faults, Mask
from ogive.formats.reader.numerals import OTHER_MARK, is_missing, numeral, plain
from ogive.formats.reader.options import COUNT_ROLES
from ogive.formats.reader.remedies import Remarks, Remedy, Unsettled
from ogive.formats.reader.spans import Span, is_span, is_status, span
from ogive.formats.reader.table import Column, Table
from ogive.formats.reader.words import LEFT, folded, quoted, tells_of_survival

OPEN_ENDS = {"lower": -math.inf, "upper": math.inf, "entry": -math.inf, "cutoff": math.inf}
"""What a blank means, in the roles that allow one."""
BLANK, MISSING, BAD = 1, 2, 3
"""Why a cell has no number."""

_MAY_BE_CENSORED = ("column", "suspensions")
_SIMPLE = {mark: dict.fromkeys(map(ord, f"-+0123456789{mark}eE \n")) for mark in OTHER_MARK}
_MARK_NAMES = {".": "point", ",": "comma"}
_NOTHING = Span(math.nan, math.nan)
_MOST_UNITS = 1000
_SIGNS = r"(?:[^\w\s.,:-]|[_ªº¹²³\u02b0-\u02ff\u1d2c-\u1dbf\u2070-\u209f])+"
"""Symbols, and raised letters and digits."""
_MARKS = re.compile(rf"(?<=[0-9]) *[(\[]\w{{1,2}}[)\]]$|(?<![0-9]){_SIGNS}|{_SIGNS}(?![0-9])")
"""Anywhere but between two digits, where a sign makes a date or a fraction."""
_WORD = re.compile(r"([^\W\d_]+)[.:]?")


@dataclass
class Values:
    """A column's cells, each in (lower, upper]. They are NaN wherever `gaps` is not zero."""

    column: Column
    lower: Array
    upper: Array
    """The same array as `lower`, if every cell is one number."""
    gaps: NDArray[np.int8]
    units: list[str]
    unit_places: NDArray[np.int16]
    mark: str = "."

    @property
    def numbers(self) -> Array:
        """One for each cell: its upper end, unless that is open."""
        return self.lower if self.upper is self.lower else finite_end(self.lower, self.upper)


def finite_end(lower: Array, upper: Array) -> Array:
    return np.where(np.isfinite(upper), upper, lower)


def read_values(
    table: Table, columns: Mapping[str, Column], decimal: str | None, remarks: Remarks
) -> dict[str, Values]:
    """The numbers of each role's column. Cells that have none are left for `report_gaps`."""

    def reading(mark: str, is_strict: bool) -> dict[str, Values]:
        return {role: parsed(column, role, mark, is_strict=is_strict) for role, column in columns.items()}

    has_marks = any("," in block or "." in block for column in columns.values() for block in column.blocks)
    marks = decimal or (".," if has_marks else ".")
    if len(marks) == 1:
        return reading(marks, False)
    readings = {}
    for mark in marks:
        try:
            readings[mark] = reading(mark, True)
        except _BadCell:
            continue
    if not readings:
        return min((reading(mark, False) for mark in marks), key=_badness)
    if len(readings) == 2:
        return readings[_likelier_mark(table, readings, remarks)]
    ((mark, values),) = readings.items()
    if mark == ",":
        remarks.note("commas in numbers were read as decimal marks")
    return values


class _BadCell(Exception):
    pass


def _badness(reading: dict[str, Values]) -> tuple[int, int]:
    """Fewer bad cells, and then a later first one."""
    is_bad = np.concatenate([values.gaps == BAD for values in reading.values()])
    return int(is_bad.sum()), -int(is_bad.argmax())


def parsed(column: Column, role: str, mark: str, *, is_strict: bool = False) -> Values:
    lower, upper = np.empty(len(column)), None
    gaps, places = np.zeros(lower.size, np.int8), np.zeros(lower.size, np.int16)
    units = {"": 0}

    def place_of(unit: str) -> int:
        return units.setdefault(unit, len(units)) if len(units) < _MOST_UNITS else units.get(unit, 1)

    for rows, block in column.stretches():
        cells = block.split("\n")
        lower[rows], unit = _bulk(block, cells, role, mark)
        places[rows] = place_of(unit)
        if upper is not None:
            upper[rows] = lower[rows]
        if not (odd := np.flatnonzero(~np.isfinite(lower[rows]))).size:
            continue
        cells, known = [cells[index] for index in odd.tolist()], {}
        for cell in dict.fromkeys(cells):
            found, gap = _cell(cell, role, mark)
            if gap == BAD and is_strict:
                raise _BadCell
            known[cell] = found.lower, found.upper, gap, place_of(found.unit)
        ends, odd = np.array(list(map(known.__getitem__, cells))), odd + rows.start
        lower[odd], gaps[odd], places[odd] = ends[:, 0], ends[:, 2], ends[:, 3]
        if upper is None and (ends[:, 0] < ends[:, 1]).any():
            upper = lower.copy()
        if upper is not None:
            upper[odd] = ends[:, 1]
    return Values(column, lower, lower if upper is None else upper, gaps, list(units), places, mark)


def _bulk(block: str, cells: list[str], role: str, mark: str) -> tuple[Array, str]:
    """All at once, the cells that are a bare number, with the first cell's unit. The others are NaN."""
    if not block.translate(_SIMPLE[mark]) and "" not in cells:
        with suppress(ValueError):
            return np.array(block.replace(",", ".").split("\n") if mark == "," else cells, np.float64), ""
    number = rf" *-?[0-9]+(?:\{mark}[0-9]+)?"
    first, _ = _cell(cells[0], role, mark)
    suffix = re.fullmatch(rf"{number}([^\d]*)", cells[0])
    unit, ending = (first.unit, suffix[1]) if suffix and first.lower == first.upper else ("", "")
    is_usual = re.compile(f"({number}){re.escape(ending)}").fullmatch
    texts = [match[1].replace(",", ".") if match else "nan" for match in map(is_usual, cells)]
    return np.array(texts, np.float64), unit


def _cell(cell: str, role: str, mark: str) -> tuple[Span, int]:
    if found := span(cell, mark):
        is_allowed = found.lower == found.upper or role in _MAY_BE_CENSORED
        return (found, 0) if is_allowed and not (found.unit and role in COUNT_ROLES) else (_NOTHING, BAD)
    if role in OPEN_ENDS:
        end = OPEN_ENDS[role]
        spellings = r"(?i)|na|nan|\*|-|" + ("-" if end < 0 else r"\+?") + "(inf|infinity|∞)"
        return (Span(end, end), 0) if re.fullmatch(spellings, plain(cell)) else (_NOTHING, BAD)
    return _NOTHING, BLANK if not cell.strip() else MISSING if is_missing(cell) else BAD


def _likelier_mark(table: Table, readings: dict[str, dict[str, Values]], remarks: Remarks) -> str:
    """Every mark has three digits after it, so each could part thousands."""
    for role, values in readings["."].items():
        column, others = values.column, readings[","][role]
        with_point, with_comma = values.numbers, others.numbers
        differs = ((with_point != with_comma) | (values.lower != others.lower)) & (values.gaps == 0)
        if not differs.any():
            continue
        row = int(differs.argmax())
        cell = plain(column[row])
        # Whole hundreds beside 1.234 or 1,234 suggest thousands, as a semicolon suggests a decimal comma.
        has_hundreds = bool(((with_point >= 100) & (with_point < 1000) & ~differs).any())
        if "," in cell and table.delimiter == "," and has_hundreds:
            remarks.note(f"commas, as in {quoted(cell)}, were read as marking thousands; see --decimal")
        elif "," in cell or table.delimiter == ";" or has_hundreds:
            is_comma = ("," in cell) != has_hundreds if has_hundreds else table.delimiter == ";"
            likelier = with_comma if is_comma else with_point
            raise Unsettled(
                f"{table.place(row, column)}: {quoted(cell)} is ambiguous: its mark may be decimal or part "
                f"thousands. It is {with_point[row]:g} with --decimal point, and {with_comma[row]:g} with "
                "--decimal comma",
                row,
                Remedy({"decimal": "comma" if is_comma else "point"}, f"{quoted(cell)} is {likelier[row]:g}"),
            )
    return "."


def report_gaps(table: Table, values: Values, faults: Faults, *, allow_blank: bool = False) -> None:
    column, is_bad = values.column, values.gaps == BAD
    if is_bad.any():
        first = int(is_bad.argmax())
        line, is_top = int(table.lines[first]), first == 0 and not column.name
        is_censored = is_bad & cells_where(column, _may_be_censored)
        is_wordy = first < min(20, table.lines.size - 1) and not any(map(str.isdigit, column[first]))
        is_name = is_top and not _is_marked_time(column[first])
        if is_name or (is_wordy and not is_censored[first]):
            remedy = Remedy({"header": line}, f"{table.line_word} {line} is the header")
            faults.add(
                np.arange(is_bad.size) == first,
                column,
                partial(_problem, values),
                f"If it is the header, give --header {line}. Otherwise correct it",
                remedy=remedy if is_top else None,
            )
        faults.add(
            is_censored,
            column,
            lambda row: f"{quoted(column[row])} is not a number, and seems to be a censored one",
            "Write a survivor as 120+ and a non-detect as <0.5, or give the status in a column of its own",
            is_skippable=False,
        )
        faults.add(is_bad, column, partial(_problem, values))
    if not allow_blank:
        faults.add(values.gaps != 0, column, partial(missing_problem, column), "Fill it in", is_missing=True)


def missing_problem(column: Column, row: int) -> str:
    return f"{quoted(column[row])} is a missing value" if column[row] else "the cell is empty"


def cells_where(column: Column, test: Callable[[str], bool]) -> Mask:
    cells, places = column.coded()
    return np.array([test(cell.strip()) for cell in cells], bool)[places]


def _may_be_censored(cell: str) -> bool:
    if numeral(cell, "."):
        return False
    is_marked = folded(cell) in LEFT | {"nd", "lod", "loq", "dnf"} or cell.startswith(("<", ">"))
    return is_marked or tells_of_survival(cell) or _is_marked_time(cell)


def _is_marked_time(cell: str) -> bool:
    """Whether it would be a time but for a sign, a footnote or a status beside it, as in 7† or C7."""
    cell = plain(cell)
    if cell.startswith("=") or (cell and unicodedata.category(cell[0]) == "Sc"):
        return False  # a formula, or a sum of money
    bare = _WORD.sub(lambda word: " " if is_status(word[1].upper()) else word[0], _MARKS.sub(" ", cell))
    return bare != cell and is_span(" ".join(bare.split()))


def _problem(values: Values, row: int) -> str:
    cell, mark = values.column[row], values.mark
    if found := span(cell, mark):
        is_censored = found.lower < found.upper
        return f"{quoted(cell)} " + (
            "is marked as censored, which only a time can be" if is_censored else "is not a plain count"
        )
    if span(cell, OTHER_MARK[mark]):
        return (
            f"{quoted(cell)} is not a number with a decimal {_MARK_NAMES[mark]}, as the others are taken to "
            "have. Use one decimal mark throughout, and name it with --decimal"
        )
    if cell.startswith("="):
        return f"the formula {quoted(cell)} has no saved result. Open the workbook and save it"
    if is_date(cell):
        return f"{quoted(cell)} is a date, not a lifetime. For lives between dates, give --since and --until"
    return f"{quoted(cell)} is not a number"
