"""Columns that say whether each unit failed."""

import re

import numpy as np
from numpy.typing import NDArray

from ogive.formats.reader.numerals import is_missing, is_number, plain
from ogive.formats.reader.table import Column, Table
from ogive.formats.reader.words import (
    CENSORED,
    FAILED,
    FALSE,
    STATUSES,
    STILL_WORKING,
    TIMES,
    TRUE,
    folded,
    quoted,
    some,
    words_of,
)
from ogive.runtime.errors import DataError

_MOST_CODES = 12


def _code(cell: str) -> str:
    """1.0 is 1, and 'Failed.' is failed; but -1 and 0.1 keep their marks."""
    cell = re.sub(r"^(-?\d+)[.,]0*$", r"\1", plain(cell))
    return cell if re.search(r"\d", cell) else folded(cell)


def _codes(column: Column) -> set[str]:
    """Empty where there are too many for a status."""
    return {_code(cell) for cell in column.distinct(_MOST_CODES) or () if not is_missing(cell)}


def speaks_for_itself(column: Column) -> bool:
    """Whether it holds words such as failed and censored. A lone letter could stand for anything."""
    codes = _codes(column)
    is_clear = codes == {"f", "s"} or any(len(code) > 1 for code in codes) or is_named_as_status(column)
    return bool(codes) and codes <= FAILED | CENSORED and is_clear


def holds_flags(column: Column) -> bool:
    codes = _codes(column)
    if codes and (codes <= TRUE | FALSE | {"f"} or codes <= {"+", "*", "x"}):
        return True
    if any(map(STILL_WORKING.search, column.sample)) and not any(map(is_number, column.sample)):
        return True
    return any(len(code) > 1 for code in codes & (FAILED | CENSORED)) or {"f"} < codes & {"f", "s", "c"}


def is_named_as_status(column: Column) -> bool:
    words = words_of(column.name)
    return bool(words & STATUSES) and (not words & TIMES or holds_flags(column))


def failures(table: Table, column: Column, role: str, value: str | None) -> NDArray[np.bool_]:
    """Which rows failed. Words mean what they say; `role` says what a true flag, or `value`, means."""
    cells, places = column.coded()
    codes = list(map(_code, cells))
    is_event = role == "event"
    if value is not None:
        if _code(value) not in codes:
            found = some([quoted(cell.strip()) for cell in cells])
            raise DataError(f"no cell of column {column} is {quoted(value)}. It holds {found}")
        # A blank is an answer only where the column is a tick or nothing.
        is_ticked = set(codes) == {_code(value), ""}
        meanings = {
            code: (code == _code(value)) == is_event
            for cell, code in zip(cells, codes, strict=True)
            if is_ticked or code == _code(value) or not is_missing(cell)
        }
    else:
        meanings = {
            **dict.fromkeys(FAILED, True),
            **dict.fromkeys(CENSORED, False),
            **dict.fromkeys(TRUE, is_event),
            **dict.fromkeys(FALSE, not is_event),
        }
        if "t" in codes and not CENSORED.intersection(codes):
            meanings["f"] = not is_event
        elif "f" in codes and (TRUE | FALSE).intersection(codes):
            del meanings["f"]  # false, or failed?
    for place, code in enumerate(codes):
        if code not in meanings:
            cell = cells[place].strip()
            row = int((places == place).argmax())
            raise table.fault(
                row,
                column,
                f"{quoted(cell) if cell else 'an empty cell'} does not say whether the unit failed. Use 0/1, "
                f"TRUE/FALSE, F/S or failed/censored; name a code, as in --{role} {column.handle}=CODE; or "
                f"leave the {table.line_word} out with --skip {table.lines[row]}",
            )
    return np.array([meanings[code] for code in codes])[places]
