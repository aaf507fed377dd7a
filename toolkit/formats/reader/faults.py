"""Bad cells, gathered over the whole table so that one error can give them all."""

import re
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ogive.formats.reader.remedies import MOST_SPANS, Remarks, Remedy, Unsettled, as_ranges, skipping
from ogive.formats.reader.table import Column, Table
from ogive.formats.reader.words import some

Mask = NDArray[np.bool_]

_MOST_DESCRIBED = 10


@dataclass(frozen=True)
class _Fault:
    rows: NDArray[np.intp]
    column: Column | None
    describe: Callable[[int], str]
    advice: str
    is_missing: bool
    is_skippable: bool
    remedy: Remedy | None


class Faults:
    def __init__(self, table: Table) -> None:
        self._table = table
        self._found: list[_Fault] = []
        self._is_bad = np.zeros(table.lines.size, bool)

    def add(
        self,
        where: Mask,
        column: Column | None,
        describe: Callable[[int], str] | str,
        advice: str = "Correct it",
        *,
        is_missing: bool = False,
        is_skippable: bool = True,
        remedy: Remedy | None = None,
    ) -> None:
        """A row keeps its first fault. It is not skippable if it may be a survivor, whose loss is a bias."""
        if (rows := np.flatnonzero(where & ~self._is_bad)).size:
            self._is_bad[rows] = True
            described = (lambda _: describe) if isinstance(describe, str) else describe
            self._found.append(_Fault(rows, column, described, advice, is_missing, is_skippable, remedy))

    def settle(self, remarks: Remarks, *, drop_missing: bool) -> Mask | None:
        """Which rows remain, or None for all. Raises if any fault remains."""
        table, found = self._table, self._found
        if remaining := [fault for fault in found if not (drop_missing and fault.is_missing)]:
            raise self._error(remaining)
        if not found:
            return None
        if self._is_bad.all():
            raise Unsettled("has no rows left once those with a missing value are dropped")
        lines = table.lines[self._is_bad]
        remarks.note(
            f"dropped {lines.size:,} {table.line_word}{'s' * (lines.size > 1)} with a missing value: "
            + some(as_ranges(lines.tolist()), MOST_SPANS)
        )
        return ~self._is_bad

    def _error(self, faults: list[_Fault]) -> Unsettled:
        table, word = self._table, self._table.line_word
        rows = np.sort(np.concatenate([fault.rows for fault in faults]))
        # Each kind of fault is shown, however many there are of the first.
        each = max(1, _MOST_DESCRIBED // len(faults))
        shown = sorted(((int(row), f) for f in faults for row in f.rows[:each]), key=lambda pair: pair[0])
        told = [f"{table.place(row, fault.column)}: {fault.describe(row)}" for row, fault in shown]
        ways = list(dict.fromkeys(fault.advice for fault in faults))
        if rows.size > 1:
            ways = [re.sub(r"^(Correct|Fill) it\b", r"\1 them", way) for way in ways]
        remedies = [fault.remedy for fault in faults if fault.remedy]
        skippable = [f.rows for f in faults if f.is_skippable and not f.remedy]
        if lines := table.lines[np.concatenate([rows[:0], *skippable])].tolist():
            advice, skips = skipping(lines, word)
            are_missing = all(fault.is_missing for fault in faults if fault.is_skippable)
            if are_missing and len(lines) > 1:
                advice += ", or with --drop-missing"
                skips = [Remedy({"drop_missing": True}, f"{word}s with a missing value can be left out")]
            ways[-1] += f", or {advice}"
            remedies += skips if are_missing or 2 * len(lines) <= table.lines.size else []
        if rows.size == 1:
            return Unsettled(f"{told[0]}. {ways[0]}", int(rows[0]), *remedies)
        if rest := sorted(set(rows.tolist()) - {row for row, _ in shown}):
            told.append(f"and so on, in {word}s {some(as_ranges(table.lines[rest].tolist()), MOST_SPANS)}")
        listing = "".join(f"\n  {line}" for line in told)
        return Unsettled(
            f"{rows.size:,} {word}s cannot be read:{listing}\n{'. '.join(ways)}", int(rows[0]), *remedies
        )
