"""Whether the columns and lines that were used are what they were taken for."""

from dataclasses import dataclass

import numpy as np

from ogive.core.data import Array, Data
from ogive.formats.reader import calendar, proposals, shapes
from ogive.formats.reader.ends import is_all_nines
from ogive.formats.reader.faults import Faults
from ogive.formats.reader.numerals import is_missing
from ogive.formats.reader.options import DATE_ORDERS, Options, flag
from ogive.formats.reader.proposals import as_options, assigning
from ogive.formats.reader.remedies import Remarks, Remedy, Unsettled
from ogive.formats.reader.roles import Roles
from ogive.formats.reader.spans import is_span
from ogive.formats.reader.table import Column, Skipped, Table
from ogive.formats.reader.words import (
    LIFETIMES,
    NOT_LIFETIMES,
    quoted,
    tells_of_survival,
    words_of,
)
from ogive.runtime.errors import DataError

_MOST_CLASSES = 5000


@dataclass
class Plausibility:
    table: Table
    roles: Roles
    options: Options
    times: Array
    data: Data
    remarks: Remarks
    has_status: bool

    def run(self, skipped: Skipped) -> None:
        self._doubt_codes()
        self._doubt_names()
        self._doubt_gaps()
        self._doubt_times()
        self._doubt_first_row()
        if skipped.hint and not self.has_status:
            line, text = skipped.hint
            self.remarks.doubt(
                f"{self.table.line_word} {line} says {quoted(text)}, but every unit was read as a "
                "failure. Write a survivor's time as 120+, or give a status. If all did fail, give "
                f"--skip {line}"
            )

    def _doubt_codes(self) -> None:
        ends = self.data.upper[np.isfinite(self.data.upper)]
        if (
            ends.size > 2
            and is_all_nines(top := ends.max())
            and 0 < 3 * ends[ends < top].max(initial=0) < top
        ):
            self.remarks.doubt(
                f"{top:.0f} is far above the other times, and was read as one. If it is a code for an "
                "open end, blank it; if for a missing value, write NA and give --drop-missing"
            )

    def _doubt_names(self) -> None:
        main = self.roles.columns.get("column")
        if main and not self.has_status and tells_of_survival(main.name):
            self.remarks.doubt(
                f"column {main} is named as if its units had not failed, but all were read as failures. "
                "Give it as --suspensions beside the failures, or rename it"
            )
        for role in ("weights", "failed"):
            if (
                (counts := self.roles.columns.get(role))
                and shapes.is_cumulative(counts)
                and "inspected" not in self.roles.columns
            ):
                self.remarks.doubt(
                    f"column {counts} is named as a running total, but {flag(role)} needs each row's own "
                    "count"
                )

    def _doubt_times(self) -> None:
        """Whether the column that was fitted holds lifetimes at all."""
        main, others = self.roles.columns.get("column"), self.roles.others
        names = words_of(main.name) if main else set()
        if main is None or (names & LIFETIMES and not names & NOT_LIFETIMES):
            return
        if (dates := proposals.date_pair(others)) and not self._follows(dates):
            message = (
                f"column {main} is not the time between the dates in {dates['since']} and {dates['until']}. "
                f"For those lives give {as_options(**dates)}. If {main} is right, give "
                f"--ignore {dates['since'].handle}"
            )
            if self.options.column is None and names & NOT_LIFETIMES and not names & LIFETIMES:
                raise Unsettled(f"its only numeric {message}", None, assigning(**dates))
            self.remarks.doubt(f"the fitted {message}", assigning("column", **dates))
        elif self.options.column is None and not shapes.is_named_as_time(main) and not dates:
            for column in others:
                has_spans = shapes.holds_spans(column) and not shapes.is_numeric(column)
                if has_spans and shapes.is_named(main, "weights"):
                    raise Unsettled(
                        f"its only column of plain numbers, {main}, is named as counts. For lives in "
                        f"{column} give {as_options(column=column, weights=main)}",
                        None,
                        assigning(column=column, weights=main),
                    )
                if has_spans or shapes.holds_dates(column):
                    self.remarks.doubt(
                        f"column {main} was fitted as the only one of plain numbers, but the lives may be in "
                        f"{column} ({column.examples}). Choose with --column, or see --since and --until"
                    )

    def _doubt_gaps(self) -> None:
        """Classes such as 0-99 and 100-199 are meant to meet."""
        lower, upper = self.data.lower, self.data.upper
        if not 2 < len(self.data) <= _MOST_CLASSES or (lower == upper).any():
            return
        starts, stops = (np.unique(ends[np.isfinite(ends)]) for ends in (lower, upper))
        if stops.size > 1 and np.isin(stops[:-1] + 1, starts).all() and not np.isin(stops, starts).any():
            self.remarks.doubt(
                f"the intervals leave gaps, as from {stops[0]:g} to {stops[0] + 1:g}, in which no unit "
                "can fail. If they are meant to meet, end each where the next begins"
            )

    def _doubt_first_row(self) -> None:
        """A header that has a number for the name of the times would pass for an observation."""
        if self.options.header is not None or any(column.name for column in self.table.columns):
            return
        for column in self.roles.others:
            first, *others = column.sample
            if (
                first == column[0]
                and first.isalpha()
                and len(others) > 1
                and all(map(is_span, others))
                and not is_missing(first)
            ):
                line = int(self.table.lines[0])
                self.remarks.doubt(
                    f"{self.table.place(0)} was read as data, but has {quoted(first)} above a column of "
                    f"numbers. Give --header {line} if it is the header, or --header 0 if not",
                    Remedy({"header": line}, f"{self.table.place(0)} is the header"),
                )
                return

    def _follows(self, dates: dict[str, Column]) -> bool:
        """Whether the times are the differences of the dates, in some unit and to within rounding."""
        for order in DATE_ORDERS[:2]:
            try:
                values, _ = calendar.read_dates(self.table, dates, order, Faults(self.table), Remarks())
            except DataError:
                return False
            lengths = values["until"].lower - values["since"].lower
            is_both = np.isfinite(lengths + self.times)
            if is_both.any() and shapes.are_proportional(lengths[is_both], self.times[is_both], 0.05):
                return True
        return False
