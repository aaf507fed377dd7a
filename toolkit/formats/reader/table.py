"""A file's cells, by column, with the line that each row came from."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, islice

import numpy as np
from numpy.typing import NDArray

from ogive.formats.reader.source import MAX_ROWS, too_large
from ogive.formats.reader.words import quoted, typed
from ogive.runtime.errors import DataError

Row = tuple[int, list[str]]
"""The number of a line, and its cells."""


class Run(list[str]):
    """The cells of many consecutive lines that need no care, which stand in a `Row` and move as one."""

    width: int


def singly(row: Row) -> list[Row]:
    first, cells = row
    if not isinstance(cells, Run):
        return [row]
    return [
        (first + at // cells.width, cells[at : at + cells.width]) for at in range(0, len(cells), cells.width)
    ]


MAX_COLUMNS = 16_384
_BLOCK_CELLS = 20_000


class Column:
    """Cells are kept joined in blocks, which takes a tenth of the memory and lets one search cover many."""

    def __init__(self, name: str, number: int) -> None:
        self.name, self.number = name, number
        self.blocks: list[str] = []

    def __str__(self) -> str:
        return quoted(self.name) if self.name else str(self.number)

    @property
    def handle(self) -> str:
        """What to give an option to pick this column."""
        return typed(self.name) if 0 < len(self.name) <= 40 and self.name.isprintable() else str(self.number)

    def extend(self, cells: list[str]) -> None:
        block = "\n".join(cells)
        if block.count("\n") >= len(cells):
            block = "\n".join(cell.replace("\n", " ") for cell in cells)
        self.blocks.append(block)

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(block.split("\n") for block in self.blocks)

    def __getitem__(self, row: int) -> str:
        return next(islice(self, row, None)).strip()

    @cached_property
    def sample(self) -> list[str]:
        """The first cells that are not blank."""
        return list(islice(filter(None, map(str.strip, self)), 200))

    def distinct(self, limit: int) -> set[str] | None:
        """None if there are more than `limit`."""
        found: set[str] = set()
        for block in self.blocks:
            found.update(map(str.strip, set(block.split("\n"))))
            if len(found) > limit:
                return None
        return found

    def coded(self) -> tuple[list[str], NDArray[np.int32]]:
        """The distinct cells in order of appearance, and each row's place among them."""
        places = {cell: place for place, cell in enumerate(dict.fromkeys(self))}
        return list(places), np.fromiter(map(places.__getitem__, self), np.int32)

    def rows_matching(self, pattern: re.Pattern[str]) -> Iterator[int]:
        first = 0
        for block in self.blocks:
            row, position = first, 0
            for match in pattern.finditer(block):
                row, position = row + block.count("\n", position, match.start()), match.start()
                yield row
            first += block.count("\n") + 1


@dataclass
class Table:
    columns: list[Column]
    lines: NDArray[np.int32]
    line_word: str = "line"
    delimiter: str | None = None

    @classmethod
    def of(cls, names: list[str], rows: Iterable[Row], line_word: str, delimiter: str | None) -> "Table":
        """Every row must have a cell for each name."""
        columns = [Column(name, number) for number, name in enumerate(names, 1)]
        lines, count = [], 0
        for numbers, cells in _blocks(rows, len(names)):
            lines.append(numbers)
            for index, column in enumerate(columns):
                column.extend(cells[index :: len(names)])
            if (count := count + numbers.size) > MAX_ROWS:
                raise too_large(f"{MAX_ROWS:,} rows")
        if not lines:
            raise DataError("has no rows of data")
        return cls(columns, np.concatenate(lines), line_word, delimiter)

    def place(self, row: int, column: Column | None = None) -> str:
        return f"{self.line_word} {self.lines[row]}" + ("" if column is None else f", column {column}")

    def fault(self, row: int, column: Column | None, problem: str) -> DataError:
        return DataError(f"{self.place(row, column)}: {problem}", row)


def _blocks(rows: Iterable[Row], width: int) -> Iterator[tuple[NDArray[np.int32], list[str]]]:
    lines: list[int] = []
    cells: list[str] = []
    for line, more in rows:
        if len(more) == width:
            lines.append(line)
        else:
            lines.extend(range(line, line + len(more) // width))
        cells += more
        if len(cells) > _BLOCK_CELLS and len(lines) > 50:
            yield np.array(lines, np.int32), cells
            lines, cells = [], []
    if lines:
        yield np.array(lines, np.int32), cells


class Skipped:
    """Lines that were passed over, by kind, so that none goes unmentioned."""

    def __init__(self) -> None:
        self._runs: dict[str, list[list[int]]] = {}
        self._counts: dict[str, int] = {}

    def add(self, kind: str, line: int) -> None:
        self._counts[kind] = self._counts.get(kind, 0) + 1
        runs = self._runs.setdefault(kind, [])
        if runs and runs[-1][1] + 1 == line:
            runs[-1][1] = line
        elif len(runs) <= 5:
            runs.append([line, line])

    def notes(self, line_word: str) -> Iterator[str]:
        for kind, runs in self._runs.items():
            spans = [str(first) if first == last else f"{first}-{last}" for first, last in runs[:5]]
            count = self._counts[kind]
            more = f", ... ({count:,} in all)" if len(runs) > 5 else ""
            yield f"skipped {line_word}{'s' * (count > 1)} {', '.join(spans)}{more}: {kind}"
