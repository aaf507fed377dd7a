"""What a column looks like, whatever it is called, and what its name suggests."""

import re
from itertools import pairwise

import numpy as np

from ogive.core.data import Array
from ogive.formats.reader import status
from ogive.formats.reader.dates import is_date, moment
from ogive.formats.reader.numerals import is_near_miss, is_number
from ogive.formats.reader.spans import is_span
from ogive.formats.reader.table import Column
from ogive.formats.reader.words import (
    IDENTIFIERS,
    LIFETIMES,
    LIKELY_NAMES,
    ROW_NAMES,
    TIMES,
    folded,
    words_of,
)

_NUMBER_OF = re.compile(
    r"(?i:number|num|no|nr|nb|n|#)(?:[\W_]+|(?=[A-Z][a-z]))(?i:of|in|de|units|items|parts|events|obs)(?![a-z])"
    r"|(?i:number|units|n)$"
)


def is_numeric(column: Column) -> bool:
    """Spoilt numbers count, so that a column of them is refused and not passed over for another."""
    return column.share(lambda cell: is_number(cell) or is_near_miss(cell)) >= 0.5 and not _is_written_date(
        column
    )


def holds_spans(column: Column) -> bool:
    """Numbers, or times in any other form."""
    return column.share(is_span) >= 0.5


def _is_written_date(column: Column) -> bool:
    return column.share(is_date) >= 0.5


def holds_dates(column: Column) -> bool:
    return _is_written_date(column) or column.share(lambda cell: moment(cell, "ymd")) == 1


def counts_rows(column: Column) -> bool:
    cells = column.sample
    return len(cells) > 2 and any(cells == [str(n + first) for n in range(len(cells))] for first in (0, 1))


def holds_row_names(column: Column, has_header: bool) -> bool:
    """As R and pandas write them, whether or not some rows have since been removed."""
    if folded(column.name) in ROW_NAMES:
        return True
    return has_header and not column.name and counts_rows(column)


def holds_row_labels(column: Column, has_header: bool) -> bool:
    """An unnamed first column of distinct whole numbers, as a filtered or sorted frame leaves."""
    cells = column.sample
    is_nameless = has_header and column.number == 1 and not column.name
    return is_nameless and all(map(str.isdigit, cells)) and len(set(cells)) == len(cells)


def is_identifier(column: Column) -> bool:
    """Whether it names the units: it is called so, or it counts the rows."""
    cells, names = column.sample, words_of(column.name)
    if is_named(column, "weights") or is_named_as_time(column):
        return False
    if names & {"id", "serial", "patient", "subject"}:
        return True
    if len(set(cells)) < len(cells) or not all(map(str.isdecimal, cells)):
        return False
    is_consecutive = len(cells) > 2 and all(float(b) - float(a) == 1 for a, b in pairwise(cells))
    # Under a name such as "No.", counts would differ by their order, or by a last row of many survivors.
    is_rising = all(float(a) < float(b) <= 3 * float(a) + 3 for a, b in pairwise(cells))
    is_called_so = bool(names) and names <= IDENTIFIERS | {"number", "test"}
    return (is_called_so and is_rising) or (is_consecutive and (column.number == 1 or len(cells) > 5))


def is_named(column: Column, role: str) -> bool:
    if role == "weights" and _NUMBER_OF.match(column.name):
        return True
    return bool(words_of(column.name) & LIKELY_NAMES[role])


def is_named_as_time(column: Column) -> bool:
    return any(
        word in TIMES | LIFETIMES or word.endswith(("time", "zeit", "dauer"))
        for word in words_of(column.name)
    )


def is_coded(column: Column) -> bool:
    """Whether a numeric column holds flags, or a few codes under the name of a status."""
    return status.holds_flags(column) or (
        status.is_named_as_status(column)
        and bool(codes := status.codes_of(column))
        and codes <= {"-1", "0", "1", "2", "3"}
        and len(codes) < len(column)
    )


def are_proportional(one: Array, other: Array, slack: float = 1e-3) -> bool:
    """As the same times are in two units."""
    largest, reach = np.abs(one).max(), np.abs(other).max()
    return bool(one.size > 2 and largest and reach and np.abs(one / largest - other / reach).max() < slack)


def is_cumulative(column: Column) -> bool:
    return any(word.startswith(("cum", "kum", "acum")) for word in words_of(column.name))
