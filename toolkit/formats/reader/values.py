"""From columns of text to numbers, under the one decimal mark that fits them all."""

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array
from ogive.formats.reader.numerals import EXACT, OTHER_MARK, is_missing, numeral, plain
from ogive.formats.reader.table import Column, Table
from ogive.formats.reader.words import quoted
from ogive.runtime.errors import DataError

_OPEN_ENDS = {"lower": -math.inf, "upper": math.inf, "entry": -math.inf, "cutoff": math.inf}
"""What a blank means, in the roles that allow one."""

_SIMPLE = {mark: dict.fromkeys(map(ord, f"-+0123456789{mark}eE \n")) for mark in OTHER_MARK}
_MARK_NAMES = {".": "point", ",": "comma"}


class Values(NamedTuple):
    numbers: Array
    sides: NDArray[np.int8]


class _BadCell(Exception):
    def __init__(self, row: int, column: Column) -> None:
        self.row, self.column = row, column


def read_values(
    table: Table, columns: Mapping[str, Column], decimal: str | None, notes: list[str]
) -> dict[str, Values]:
    """The numbers of each role's column."""
    has_marks = any("," in block or "." in block for column in columns.values() for block in column.blocks)
    readings, faults = {}, {}
    for mark in decimal or (".," if has_marks else "."):
        try:
            readings[mark] = {role: _parsed(column, role, mark) for role, column in columns.items()}
        except _BadCell as fault:
            faults[mark] = fault
    if not readings:
        order = list(columns.values())
        mark = max(faults, key=lambda mark: (order.index(faults[mark].column), faults[mark].row))
        raise _explained(table, faults[mark], mark)
    if len(readings) == 2:
        return readings[_likelier_mark(table, columns, readings, notes)]
    ((mark, values),) = readings.items()
    if mark == "," and decimal is None:
        notes.append("commas in numbers were read as decimal marks")
    return values


def _parsed(column: Column, role: str, mark: str) -> Values:
    numbers, sides, first = [], [], 0
    for block in column.blocks:
        found = _simple(block, mark)
        marks = np.zeros(block.count("\n") + 1, np.int8)
        if found is None:
            found = np.empty(marks.size)
            for index, cell in enumerate(block.split("\n")):
                read = numeral(cell, mark) or _open_end(cell, role)
                if read is None or (read[1] != EXACT and role != "column"):
                    raise _BadCell(first + index, column)
                found[index], marks[index] = read
        numbers.append(found)
        sides.append(marks)
        first += marks.size
    return Values(np.concatenate(numbers), np.concatenate(sides))


def _simple(block: str, mark: str) -> Array | None:
    """All at once, if every cell is a bare number."""
    if block.translate(_SIMPLE[mark]):
        return None
    try:
        numbers = np.array(block.replace(",", ".").split("\n"), np.float64)
    except ValueError:
        return None
    return numbers if np.isfinite(numbers).all() else None


def _open_end(cell: str, role: str) -> tuple[float, int] | None:
    if role not in _OPEN_ENDS:
        return None
    end = _OPEN_ENDS[role]
    spellings = r"(?i)|na|nan|\*|-|" + ("-" if end < 0 else r"\+?") + "(inf|infinity|∞)"
    return (end, EXACT) if re.fullmatch(spellings, plain(cell)) else None


def _likelier_mark(
    table: Table, columns: Mapping[str, Column], readings: dict[str, dict[str, Values]], notes: list[str]
) -> str:
    """Every mark has three digits after it, so each could part thousands."""
    for role, column in columns.items():
        with_point, with_comma = readings["."][role].numbers, readings[","][role].numbers
        differs = with_point != with_comma
        if not differs.any():
            continue
        row = int(differs.argmax())
        cell = plain(column[row])
        # Whole hundreds beside 1.234 or 1,234 suggest thousands, as a semicolon suggests a decimal comma.
        has_hundreds = bool(((with_point >= 100) & (with_point < 1000) & ~differs).any())
        if "," in cell and table.delimiter == "," and has_hundreds:
            notes.append(f"commas, as in {quoted(cell)}, were read as marking thousands; see --decimal")
        elif "," in cell or table.delimiter == ";" or has_hundreds:
            raise table.fault(
                row,
                column,
                f"{quoted(cell)} is ambiguous: its mark may be decimal or part thousands. It is "
                f"{with_point[row]:g} with --decimal point, and {with_comma[row]:g} with --decimal comma",
            )
    return "."


def _explained(table: Table, fault: _BadCell, mark: str) -> DataError:
    row, column = fault.row, fault.column
    cell, line = column[row], table.lines[row]
    skip = f"leave the {table.line_word} out with --skip {line}"
    if not cell:
        is_last = not any(map(str.strip, list(column)[row:]))
        advice = f"If the column ends there, give --skip {line}-" if is_last else f"Fill it, or {skip}"
        problem = f"the cell is empty. {advice}"
    elif is_missing(cell):
        problem = f"{quoted(cell)} is a missing value. Fill it in, or {skip}"
    elif numeral(cell, mark):
        problem = f"{quoted(cell)} is marked as censored, which only a time can be"
    elif numeral(cell, OTHER_MARK[mark]):
        problem = (
            f"{quoted(cell)} is not a number with a decimal {_MARK_NAMES[mark]}, as the others are taken to "
            "have. Use one decimal mark throughout, and name it with --decimal"
        )
    elif cell.startswith("="):
        problem = f"the formula {quoted(cell)} has no saved result. Open the workbook and save it, or {skip}"
    elif re.match(r"\d+([-/.])\d+\1\d|\d+:\d\d|\d+ days?, ", cell):
        problem = f"{quoted(cell)} is a date or a time of day. Give each lifetime as a number, in one unit"
    elif cell.endswith("*") and numeral(cell[:-1], mark):
        problem = f"{quoted(cell)} is not a number. If the star means censored, write {cell[:-1]}+"
    else:
        problem = f"{quoted(cell)} is not a number. Correct it, or {skip}"
        if row < min(20, table.lines.size - 1) and not any(map(str.isdigit, cell)):
            problem += f". If it is the header, give --header {line}"
    return table.fault(row, column, problem)
