"""From a file to `Data`, with what is needed to say where each row came from."""

import math
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ogive.common.messages import warn
from ogive.core.data import Data, present_columns
from ogive.formats.reader import source as sources
from ogive.formats.reader import status, workbook
from ogive.formats.reader.numerals import ABOVE, BELOW, EXACT
from ogive.formats.reader.options import Options
from ogive.formats.reader.roles import Roles, assign
from ogive.formats.reader.table import Column, Skipped, Table
from ogive.formats.reader.text import text_table
from ogive.formats.reader.values import Values, read_values
from ogive.formats.reader.words import SUMMARY, quoted
from ogive.runtime.errors import DataError

_NUMERIC_ROLES = ("column", "lower", "upper", "weights", "entry", "cutoff")
_NUMERIC = dict.fromkeys(map(ord, "-+0123456789.,eE \n"))


@dataclass(frozen=True)
class Reading:
    name: str
    data: Data
    lines: NDArray[np.int32]
    line_word: str
    columns: dict[str, str]
    """The name, or else the number, of the column in each role."""
    notes: list[str]
    grouping: tuple[list[str], NDArray[np.int32]] | None = None

    @property
    def time_label(self) -> str:
        """For an axis."""
        name = self.columns.get("column", "")
        return name if name and not name.isdigit() else "x"

    def groups(self) -> dict[str, "Reading"]:
        """The rows of each group, in order of appearance."""
        assert self.grouping is not None
        labels, places = self.grouping
        members = np.split(np.argsort(places, kind="stable"), np.bincount(places).cumsum()[:-1])
        columns = present_columns(self.data)
        groups = {}
        for label, rows in zip(labels, members, strict=True):
            try:
                data = Data(**{name: values[rows] for name, values in columns.items()})
            except DataError as error:
                raise DataError(f"{self.name}: in the group {quoted(label)}, {error}") from None
            groups[label] = replace(self, data=data, lines=self.lines[rows], grouping=None)
        return groups

    def located(self, message: str) -> str:
        """A message about a row of the data, reworded to be about a line of the file."""
        column = self.columns.get("column") if len(self.columns) == 1 else None
        return _located(message, self.lines, self.line_word, column)

    @contextmanager
    def locating(self) -> Iterator[None]:
        try:
            yield
        except DataError as error:
            raise DataError(f"{self.name}: {self.located(str(error))}", error.row) from None


def _located(message: str, lines: NDArray[np.int32], word: str, column: str | None = None) -> str:
    suffix = "" if column is None else f", column {column if column.isdigit() else quoted(column)}"
    message = re.sub(r"Data\(lower, upper\) with lower \S+ and upper t", "write <t in its cell", message)
    return re.sub(r"^row \d+ \(index (\d+)\)", lambda row: f"{word} {lines[int(row[1])]}{suffix}", message)


def read(source: sources.Source, options: Options) -> Reading:
    name = sources.name_of(source)
    try:
        return _read(name, source, options)
    except DataError as error:
        joint = " " if re.match("(is|has|cannot) ", str(error)) else ": "
        raise DataError(f"{name}{joint}{error}", error.row) from error.__cause__


def _read(name: str, source: sources.Source, options: Options) -> Reading:
    notes: list[str] = []
    table = _table(source, options, notes)
    _refuse_summaries(table, options)
    roles = assign(table, options, notes)
    numeric = {role: roles.columns[role] for role in _NUMERIC_ROLES if role in roles.columns}
    values = read_values(table, numeric, options.decimal, notes)
    if "column" in values:
        _refuse_sum(table, numeric["column"], values["column"].numbers, options)
    lower, upper = _ends(table, roles, values)
    extras = {role: values[role].numbers for role in ("weights", "entry", "cutoff") if role in values}
    try:
        data = Data(lower, upper, **extras)
    except DataError as error:
        raise DataError(_located(str(error), table.lines, table.line_word), error.row) from None
    grouping = _grouping(table, roles.columns["by"]) if "by" in roles.columns else None
    used = {role: column.name or str(column.number) for role, column in roles.columns.items()}
    return Reading(name, data, table.lines, table.line_word, used, notes, grouping)


def _table(source: sources.Source, options: Options, notes: list[str]) -> Table:
    content, skipped = sources.content_of(source), Skipped()
    if isinstance(content, bytes) and content.startswith(workbook.SIGNATURE):
        table = workbook.workbook_table(content, options, skipped, notes)
    elif options.sheet is not None:
        raise DataError("is not a workbook, so --sheet does not apply")
    else:
        content = sources.text_of(content, options.encoding, options.columns.values(), notes)
        table = text_table(content, options, skipped, notes)
    notes.extend(skipped.notes(table.line_word))
    return table


def _refuse_summaries(table: Table, options: Options) -> None:
    for column in table.columns:
        if not any(block.translate(_NUMERIC) for block in column.blocks):
            continue
        rows = list(column.rows_matching(SUMMARY))
        if len(rows) > max(5, table.lines.size / 4):
            continue  # a category, such as the grade "average"
        for row in rows:
            if table.lines[row] not in options.kept:
                raise _summary_fault(table, row, column, f"{quoted(column[row])} marks")


def _refuse_sum(table: Table, column: Column, numbers: NDArray[np.float64], options: Options) -> None:
    last = numbers.size - 1
    # In a few small whole numbers, such as 1, 2, 3 and 6, the last is too often the sum by chance.
    is_chancy = last < 3 or (last < 5 and numbers[last] < 100 and not (numbers % 1).any())
    if is_chancy or table.lines[last] in options.kept or numbers[last] <= 0:
        return
    with np.errstate(over="ignore", invalid="ignore"):
        if math.isclose(numbers[:last].sum(), numbers[last], rel_tol=1e-4):
            raise _summary_fault(table, last, column, f"{column[last]} is the sum of the values above, as in")


def _summary_fault(table: Table, row: int, column: Column, evidence: str) -> DataError:
    line = table.lines[row]
    return table.fault(
        row,
        column,
        f"{evidence} a row of totals or averages. Leave it out with --skip {line}, "
        f"or give --keep {line} if it is an observation",
    )


def _ends(
    table: Table, roles: Roles, values: dict[str, Values]
) -> tuple[NDArray[np.float64], NDArray[np.float64] | None]:
    if "lower" in values:
        lower, upper = values["lower"].numbers, values["upper"].numbers
        if (is_blank := np.isinf(lower) & np.isinf(upper)).any():
            raise table.fault(int(is_blank.argmax()), roles.columns["lower"], "both ends are missing")
        return lower, upper
    times, sides = values["column"]
    for role in roles.columns.keys() & {"event", "censored"}:
        has_failed = status.failures(table, roles.columns[role], role, roles.code)
        if (clashes := np.where(has_failed, sides == ABOVE, sides == BELOW)).any():
            row = int(clashes.argmax())
            time, flag = (quoted(roles.columns[each][row]) for each in ("column", role))
            raise table.fault(row, roles.columns[role], f"{flag} contradicts the time {time}")
        sides = np.where(has_failed, sides, ABOVE)
    if (sides == EXACT).all():
        return times, None
    return np.where(sides == BELOW, -math.inf, times), np.where(sides == ABOVE, math.inf, times)


def _grouping(table: Table, column: Column) -> tuple[list[str], NDArray[np.int32]]:
    cells, places = column.coded()
    labels = [unicodedata.normalize("NFC", " ".join(cell.split())) for cell in cells]
    if "" in labels:
        row = int((places == labels.index("")).argmax())
        raise table.fault(row, column, f"the group is empty. Fill it in, or give --skip {table.lines[row]}")
    numbers = {label: number for number, label in enumerate(dict.fromkeys(labels))}
    spellings: dict[str, str] = {}
    for label in numbers:
        if (first := spellings.setdefault(label.casefold(), label)) != label:
            warn(f"{quoted(first)} and {quoted(label)} differ only in case, and were kept as two groups")
    return list(numbers), np.array([numbers[label] for label in labels], np.int32)[places]
