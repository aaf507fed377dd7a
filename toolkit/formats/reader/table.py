"""A file's cells, by column, with the line that each row came from."""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, islice, pairwise, starmap

import numpy as np
from numpy.typing import NDArray

from ogive.formats.reader.source import MAX_ROWS, too_large
from ogive.formats.reader.words import MISSING, STILL_WORKING, quoted, typed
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
        self._starts = [0]
        self._distinct: dict[int, set[str] | None] = {}
        self.is_merged = False
        """Whether a merged cell was repeated in each of its rows."""
        self.has_twin = False

    def __str__(self) -> str:
        return quoted(self.name) if self.name else str(self.number)

    def __len__(self) -> int:
        return self._starts[-1]

    @property
    def reference(self) -> str:
        """What to give an option to pick this column."""
        is_usable = 0 < len(self.name) <= 40 and self.name.isprintable() and not self.name.startswith("-")
        return self.name if is_usable and not self.has_twin else str(self.number)

    @property
    def handle(self) -> str:
        """The same, as typed in a shell."""
        return typed(self.reference)

    @property
    def label(self) -> str:
        return self.name or str(self.number)

    def extend(self, cells: list[str]) -> None:
        block = "\n".join(cells)
        if block.count("\n") >= len(cells):
            block = "\n".join(cell.replace("\n", " ") for cell in cells)
        self.blocks.append(block)
        self._starts.append(len(self) + len(cells))

    def stretches(self) -> Iterator[tuple[slice, str]]:
        """Each block, with the rows that it holds."""
        return zip(starmap(slice, pairwise(self._starts)), self.blocks, strict=True)

    def filled_down(self, is_continued: NDArray[np.bool_]) -> "Column":
        """A copy in which each of those rows repeats the cell above it."""
        copy, last = Column(self.name, self.number), ""
        copy.is_merged, copy.has_twin = True, self.has_twin
        for rows, block in self.stretches():
            pairs = zip(block.split("\n"), is_continued[rows].tolist(), strict=True)
            copy.extend([last := last if repeats else cell for cell, repeats in pairs])
        return copy

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(block.split("\n") for block in self.blocks)

    def __getitem__(self, row: int) -> str:
        block = bisect_right(self._starts, row) - 1
        return self.blocks[block].split("\n")[row - self._starts[block]].strip()

    @cached_property
    def sample(self) -> list[str]:
        """The first cells that are not blank."""
        return list(islice(filter(None, map(str.strip, self)), 200))

    @property
    def examples(self) -> str:
        cells = list(map(quoted, dict.fromkeys(self.sample)))
        return ", ".join(cells[:4] + ["..."] * (len(cells) > 4))

    def share(self, test: Callable[[str], object]) -> float:
        """Of the sample's cells, leaving out missing values."""
        cells = [cell for cell in self.sample if not MISSING.fullmatch(cell)]
        return sum(bool(test(cell)) for cell in cells) / max(1, len(cells))

    def distinct(self, limit: int) -> set[str] | None:
        """None if there are more than `limit`."""
        if limit not in self._distinct:
            found: set[str] = set()
            for block in self.blocks:
                found.update(map(str.strip, set(block.split("\n"))))
                if len(found) > limit:
                    break
            self._distinct[limit] = found if len(found) <= limit else None
        return self._distinct[limit]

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
        repeats = Counter(names)
        for column in columns:
            column.has_twin = repeats[column.name] > 1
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
        self.hint: tuple[int, str] | None = None
        """The first text passed over that speaks of survivors, with its line."""

    def overhear(self, line: int, text: str) -> None:
        if self.hint is None and STILL_WORKING.search(text):
            self.hint = line, text.strip()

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
