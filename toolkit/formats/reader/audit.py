"""Whether any column that was left out could have changed the fit.

Each is judged by its shape, so that its language does not matter. Names and words only raise a warning
to an error, or make one reading the likeliest.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ogive.core.data import Array, Data
from ogive.formats.reader import proposals, shapes, status
from ogive.formats.reader.numerals import is_missing, is_number
from ogive.formats.reader.options import Options
from ogive.formats.reader.proposals import as_options, assigning
from ogive.formats.reader.remedies import Remarks, Remedy, Unsettled
from ogive.formats.reader.roles import Roles
from ogive.formats.reader.spans import is_span, span
from ogive.formats.reader.table import Column, Table
from ogive.formats.reader.values import parsed
from ogive.formats.reader.words import (
    OTHER_ROLES,
    STILL_WORKING,
    TIME_UNITS,
    UNIT_NAMES,
    USAGE_UNITS,
    some,
    typed,
    words_of,
)

_FEWEST_ROWS = 3
"""Fewer have no shape."""
_SMALL_COUNT = 100
_SHORT_TABLE, _LONG_TABLE = 40, 5000
_MOST_IN_FULL = 3
"""Columns that get a warning each. More share one."""


class Guess(NamedTuple):
    """One thing that a column could be. It has a remedy if that is more likely than not."""

    noun: str
    advice: str
    remedy: Remedy | None = None


@dataclass
class Audit:
    table: Table
    roles: Roles
    options: Options
    times: Array
    data: Data
    remarks: Remarks

    def run(self) -> None:
        readings = {}
        for column in sorted(self.roles.others, key=_likeness_to_a_status, reverse=True):
            self._refuse_mixed_units(column)
            if found := list(self._readings(column)):
                readings[column] = found
        self._doubt_columns(readings)

    @cached_property
    def has_status(self) -> bool:
        """Whether something has already said which units survived."""
        given = self.roles.columns.keys() & {"event", "censored", "suspensions", "failed", "shipped"}
        # A unit that has an end date may still have been taken off unfailed.
        is_marked = self.options.as_of is None and (self.data.upper == np.inf).any()
        return bool(given or self.roles.spoken or is_marked)

    @cached_property
    def _is_settled(self) -> bool:
        """Whether a status could only be a second one."""
        given = self.roles.columns.keys() - {"column", "since", "until", "weights", "entry", "cutoff"}
        return bool(given or self.roles.spoken or self.options.as_of is not None)

    def _readings(self, column: Column) -> Iterator[Guess]:
        numbers = self._numbers(column)
        numeric = [] if numbers is None else list(self._numeric_readings(column, numbers))
        is_counted = any(each.remedy for each in numeric) and not status.holds_flags(column)
        if not is_counted:
            yield from self._status_readings(column, is_numeric=numbers is not None)
        elif status.is_named_as_status(column) and not self._is_settled:
            likeliest = next(each for each in numeric if each.remedy)
            raise Unsettled(
                f"column {column} ({column.examples}) looks like {likeliest.noun.partition(' (')[0]}. "
                f"{likeliest.advice}. Otherwise give --ignore {column.handle}",
                None,
                *filter(None, [likeliest.remedy]),
            )
        yield from numeric
        codes = status.codes_of(column)
        if (
            numbers is None
            and words_of(column.name) & UNIT_NAMES
            and 1 < len(codes) < min(4, len(column))
            and all(map(str.isalpha, codes))
            and min(map(len, codes)) > 1
        ):
            yield Guess("units of time that differ", "If it is, convert the times to one unit")

    def _status_readings(self, column: Column, *, is_numeric: bool) -> Iterator[Guess]:
        handle, is_named = column.handle, status.is_named_as_status(column)
        has_flags = status.holds_flags(column)
        if self.has_status:
            if is_named or has_flags:
                yield Guess("a status too", "")
            return
        is_suspect = is_named or has_flags or self._is_shaped_as_status(column, is_numeric=is_numeric)
        if not is_suspect or self._repeats_open_ends(column) or self._may_end_lives(column):
            return
        advice = (
            f"Give --event {handle}=CODE with its code for a failure, or --censored {handle}=CODE with "
            "that for a survivor"
        )
        if status.is_plain_to_read(column):
            advice = f"If its words say which units failed, give --event {handle}"
        elif "" in (column.distinct(status.MOST_CODES) or {""}) and _has_blanks(column):
            advice = (
                f"Give --censored {handle}= if a blank is a survivor, or --event {handle}= if it is a failure"
            )
        elif status.codes_of(column) <= status.FLAGS and status.codes_of(column):
            advice = (
                f"Give --event {handle} if 1 or TRUE means failed, --censored {handle} if it means "
                f"censored, or --left-censored {handle} if it means at most that value"
            )
        is_chosen = self.options.column is not None or self.options.since is not None
        is_sure = (
            is_named or (has_flags and not (is_chosen and column.name)) or status.speaks_for_itself(column)
        )
        if is_sure and not self._is_settled:
            remedy = proposals.polarity(column, self.times)
            ignoring = Remedy({"ignore": column.reference}, f"column {column} is not a status")
            raise Unsettled(
                f"column {column} ({column.examples}) looks like a status. {advice}. If it is not one, "
                f"give --ignore {handle}",
                None,
                *([remedy] if remedy else [] if is_numeric else [ignoring]),
            )
        yield Guess(
            "a status",
            advice,
            proposals.polarity(column, self.times) if self._is_likely_status(column) else None,
        )

    def _may_end_lives(self, column: Column) -> bool:
        """Whether it is one of two dates beside a column that may not be times, which is the doubt."""
        main = self.roles.columns.get("column")
        is_paired = column in proposals.date_pair(self.roles.others).values()
        return is_paired and main is not None and not shapes.is_named_as_time(main)

    def _repeats_open_ends(self, column: Column) -> bool:
        """Whether it has one code for the units with no end, and one for all the others."""
        if self.options.as_of is None or len(self.data) != len(column) or column.distinct(2) is None:
            return False
        is_first, is_open = column.coded()[1] == 0, self.data.upper == np.inf
        return bool((is_first == is_open).all() or (is_first != is_open).all())

    def _is_likely_status(self, column: Column) -> bool:
        """Whether one of its codes ends the test, or it holds flags and comes straight after the times."""
        if self._is_settled or column.distinct(3) is None:
            return False
        is_next = any(each.number + 1 == column.number for each in self.roles.columns.values())
        if is_next and status.holds_flags(column):
            return True
        return proposals.ending_code(column.coded()[1], self.times) is not None

    def _is_shaped_as_status(self, column: Column, *, is_numeric: bool) -> bool:
        rows = len(column)
        if rows < _FEWEST_ROWS:
            return False
        cells = column.distinct(status.MOST_CODES)
        codes = {"" if is_missing(cell) else status.code_of(cell) for cell in cells or ()}
        if cells is not None and len(codes) < 2:
            return False
        if cells is not None and len(codes) < rows and (len(codes) <= 3 or not is_numeric):
            return True
        if is_numeric:  # codes for the modes of failure, with one for none
            return (
                cells is not None and 2 * len(codes) <= rows and "0" in codes and all(map(str.isdigit, codes))
            )
        recurs = len(set(column.sample)) < len(column.sample) and not shapes.holds_dates(column)
        return (
            _has_blanks(column)
            or any(map(STILL_WORKING.search, column.blocks))
            or (recurs and proposals.ending_code(column.coded()[1], self.times) is not None)
        )

    def _numbers(self, column: Column) -> Array | None:
        has_header = any(each.name for each in self.table.columns)
        if (
            column.share(is_span) < 0.9
            or shapes.holds_row_names(column, has_header)
            or shapes.holds_row_labels(column, has_header)
        ):
            return None
        marks = self.options.decimal or ".,"
        mark = min(marks, key=lambda mark: column.share(lambda cell: not span(cell, mark)))
        return parsed(column, "column", mark).numbers

    def _numeric_readings(self, column: Column, numbers: Array) -> Iterator[Guess]:
        given, names = self.roles.columns, words_of(column.name)
        if "shipped" in given or shapes.is_identifier(column) or shapes.holds_dates(column):
            return
        is_both = np.isfinite(numbers) & np.isfinite(self.times)
        if (
            not shapes.is_named(column, "weights")
            and is_both.sum() > 4
            and shapes.are_proportional(numbers[is_both], self.times[is_both])
        ):
            return  # the same times in another unit
        values = numbers[np.isfinite(numbers)]
        has_shape = (
            len(column) >= _FEWEST_ROWS
            and values.size > 0
            and (values.size < len(column) or np.ptp(values) > 0)
        )
        is_whole = values.size > 0 and not (values % 1).any() and values.min() >= 0
        is_whole = is_whole and column.share(is_number) == 1
        is_flag = is_whole and values.max() <= 1
        if not given.keys() & {"weights", "failed"}:
            is_called = column.name in ("n", "N") or bool(names & OTHER_ROLES["weights"])
            is_called |= (
                is_whole and shapes.is_named(column, "weights") and not shapes.is_named_as_time(column)
            )
            is_tally = is_whole and not shapes.is_coded(column) and shapes.is_named(column, "failed")
            is_small = is_whole and self._could_be_counts(values)
            if is_called or (has_shape and is_small and not is_flag):
                is_likely = (
                    is_whole
                    and not shapes.is_cumulative(column)
                    and (is_called or (is_tally and not self.has_status))
                )
                advice = f"If it counts the units in each row, give {as_options(weights=column)}"
                yield Guess("counts (--weights)", advice, assigning(weights=column) if is_likely else None)
        if has_shape and not is_flag:
            yield from self._time_readings(column, numbers)
        for role in ("entry", "lower", "upper"):
            if role not in given and names & OTHER_ROLES[role] and not (has_shape and not is_flag):
                yield Guess(f"times (--{role})", f"See --{role}")

    def _could_be_counts(self, values: Array) -> bool:
        """Where many rows repeat a time, counts would have merged them, unless most rows are single units."""
        if values.size <= _SHORT_TABLE or (values.min() <= 1 and np.median(values) <= _SMALL_COUNT):
            return True
        return (
            values.size <= _LONG_TABLE
            and 2 * np.unique(self.times).size >= values.size
            and values.std() > 0.3 * values.mean()
        )

    def _time_readings(self, column: Column, numbers: Array) -> Iterator[Guess]:
        given, times, names = self.roles.columns, self.times, words_of(column.name)
        main = given.get("column") if "suspensions" not in given and "failed" not in given else None
        is_both = np.isfinite(numbers) & np.isfinite(times) & (numbers >= 0)  # -1 may be an open end
        own, theirs = numbers[is_both], times[is_both]
        if not own.size or (own == theirs).all():
            return
        is_found = False
        if (own <= theirs).all() and "entry" not in given:
            ends = {"lower": column, "upper": main} if main else {}
            advice = (
                f"It is never above the time: if it is when watching began, give {as_options(entry=column)}"
            )
            advice += f"; if when the unit was last seen working, {as_options(**ends)}" * bool(ends)
            remedy = assigning(entry=column) if shapes.is_named(column, "entry") else None
            if ends and not remedy and shapes.is_named(column, "lower"):
                remedy = assigning("column", **ends)
            yield Guess("earlier times (--entry, or --lower)", advice, remedy)
            is_found = True
        elif (own >= theirs).all() and "cutoff" not in given and (main or names & OTHER_ROLES["upper"]):
            ends = {"lower": main, "upper": column} if main else {}
            advice = (
                "It is never below the time: if later failures could not be seen, give "
                f"{as_options(cutoff=column)}"
            )
            advice += f"; if it is when the unit was found failed, {as_options(**ends)}" * bool(ends)
            advice += (
                f"; if the two are dates or readings, {as_options(since=main, until=column)}" if main else ""
            )
            remedy = assigning("column", **ends) if ends and shapes.is_named(column, "upper") else None
            if remedy or np.median(own) <= 10 * theirs.max():
                yield Guess("later times (--upper, or --cutoff)", advice, remedy)
                is_found = True
        if main and not self.has_status and not self._is_settled:
            is_called = shapes.is_named(column, "survived")
            is_alike = theirs.max() / 10 <= own.max() <= 10 * theirs.max() and not shapes.is_coded(column)
            if is_called or is_alike:
                advice = f"If it holds the times of survivors, give {as_options(suspensions=column)}"
                remedy = assigning(suspensions=column) if is_called and is_alike else None
                yield Guess("survivors' times (--suspensions)", advice, remedy)
                is_found = True
        for role in ("entry", "lower", "upper"):
            if not is_found and role not in given and names & OTHER_ROLES[role]:
                yield Guess(f"times (--{role})", f"See --{role}")

    def _doubt_columns(self, readings: dict[Column, list[Guess]]) -> None:
        vague = {c: found for c, found in readings.items() if not any(each.remedy for each in found)}
        shared = vague if len(vague) > _MOST_IN_FULL else {}
        for column, found in readings.items():
            if column not in shared:
                found = sorted(found, key=lambda each: each.remedy is None)
                advice = "".join(f" {each.advice}." for each in found if each.advice)
                kinds = " or ".join(each.noun.partition(" (")[0] for each in found)
                self.remarks.doubt(
                    f"column {column} ({column.examples}) was not used, but could be {kinds}.{advice} "
                    f"If it does not matter, give --ignore {column.handle}",
                    found[0].remedy,
                )
        if shared:
            nouns = dict.fromkeys(each.noun for found in shared.values() for each in found)
            lists = (
                some([str(c) for c, found in shared.items() if any(each.noun == noun for each in found)], 30)
                + f" could be {'a status (--event)' if noun.startswith('a status') else noun}"
                for noun in nouns
            )
            self.remarks.doubt(
                f"{len(shared)} columns were not used, but could change the fit: {'; '.join(lists)}. If none "
                f"matters, give --ignore {typed('*')}"
            )

    def _refuse_mixed_units(self, column: Column) -> None:
        cells = {cell.lower() for cell in column.distinct(status.MOST_CODES) or ()} - {""}
        units = {TIME_UNITS.get(cell) or cell.removesuffix("les") for cell in cells}
        is_worded = max(map(len, cells), default=0) + ("h" in cells) > 1
        if len(units) > 1 and is_worded and cells <= TIME_UNITS.keys() | USAGE_UNITS:
            raise Unsettled(
                f"column {column} mixes units of time ({some(sorted(cells))}). Convert the times to one "
                f"unit, fit each with --by {column.handle}, or give --ignore {column.handle}"
            )


def _likeness_to_a_status(column: Column) -> tuple[bool, bool]:
    return status.is_named_as_status(column), status.holds_flags(column)


def _has_blanks(column: Column) -> bool:
    return any(
        is_missing(cell) for block in column.blocks for cell in set(block.split("\n")) if len(cell) < 9
    )
