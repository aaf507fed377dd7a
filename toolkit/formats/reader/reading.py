"""From a file to `Data`, with what is needed to say where each row came from."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import BadRows, Data, present_columns
from ogive.formats.reader import totals
from ogive.formats.reader.account import Account
from ogive.formats.reader.audit import Audit
from ogive.formats.reader.covariates import Covariates, of_rows, read_covariates
from ogive.formats.reader.faults import Faults
from ogive.formats.reader.groups import Grouping, read_groups
from ogive.formats.reader.lives import Lives, read_lives
from ogive.formats.reader.options import Options
from ogive.formats.reader.plausibility import Plausibility
from ogive.formats.reader.remedies import Doubt, Remarks, Unsettled, skipping
from ogive.formats.reader.roles import Roles, assign
from ogive.formats.reader.table import Skipped, Table
from ogive.formats.reader.words import quoted
from ogive.runtime.errors import DataError


@dataclass(frozen=True)
class Reading:
    name: str
    data: Data
    lines: NDArray[np.int32]
    line_word: str
    account: Account
    notes: list[str]
    doubts: list[Doubt]
    unit: str = ""
    grouping: Grouping | None = None
    covariates: Covariates = field(default_factory=dict)
    """With a value for each row of the data."""

    @property
    def columns(self) -> dict[str, str]:
        """The name, or else the number, of the column in each role. Several are parted by commas."""
        used = self.account.used
        return {role: ", ".join(label for other, label in used if other == role) for role, _ in used}

    @property
    def time_label(self) -> str:
        """For an axis."""
        name = self.columns.get("column", "")
        name = "" if name.isdigit() else name
        if not self.unit or self.unit.casefold() in name.casefold():
            return name or "x"
        return f"{name} ({self.unit})" if name else self.unit

    def groups(self) -> dict[str, "Reading"]:
        """The rows of each group, in order of appearance."""
        assert self.grouping is not None
        places = self.grouping.places
        members = np.split(np.argsort(places, kind="stable"), np.bincount(places).cumsum()[:-1])
        columns = present_columns(self.data)
        groups = {}
        for label, rows in zip(self.grouping.labels, members, strict=True):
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
    def locating(self, support: tuple[float, float] = (-np.inf, np.inf)) -> Iterator[None]:
        """Rewords a family's refusal of a row, and adds every other line that its `support` excludes."""
        try:
            yield
        except DataError as error:
            message, (low, high) = f"{self.name}: {self.located(str(error))}", support
            is_outside = (self.data.upper <= low) | (self.data.lower >= high)
            if error.row is None or not is_outside[error.row]:
                raise DataError(message, error.row) from None
            advice, remedies = skipping(self.lines[is_outside].tolist(), self.line_word)
            if np.unique(self.data.upper[self.data.upper < min(low, 0)]).size > 1:
                also = "If a minus sign marks a survivor, write 120+ for -120. Otherwise"
                raise DataError(f"{message}. {also} {advice}", error.row) from None
            others = int(is_outside.sum()) - 1
            also = f" {others:,} more {'are' if others > 1 else 'is'} outside it too." * bool(others)
            raise Unsettled(f"{message}.{also} Otherwise {advice}", error.row, *remedies) from None


def _located(message: str, lines: NDArray[np.int32], word: str, column: str | None = None) -> str:
    suffix = "" if column is None else f", column {column if column.isdigit() else quoted(column)}"
    message = re.sub(r"Data\(lower, upper\) with lower \S+ and upper t", "write <t in its cell", message)
    return re.sub(r"^row \d+ \(index (\d+)\)", lambda row: f"{word} {lines[int(row[1])]}{suffix}", message)


def interpret(name: str, table: Table, options: Options, skipped: Skipped, remarks: Remarks) -> Reading:
    totals.refuse_labelled(table, options, remarks)
    roles, faults = assign(table, options), Faults(table)
    lives = read_lives(table, roles, options, faults, remarks)
    grouping = read_groups(roles.groups, faults, remarks) if roles.groups else None
    covariates = read_covariates(table, roles, options, faults, remarks)
    columns, rows = lives.columns(faults.settle(remarks, drop_missing=options.drop_missing))
    lines = table.lines[rows]
    try:
        data = Data(**columns)
    except BadRows as error:
        advice, remedies = skipping(lines[error.rows].tolist(), table.line_word)
        message = f"{_located(str(error), lines, table.line_word)}. Correct it, or {advice}"
        raise Unsettled(
            message.replace("?.", "?"), error.row, *remedies[: 2 * error.rows.size <= lines.size]
        ) from None
    audit = Audit(table, roles, options, lives.times, data, remarks)
    audit.run()
    Plausibility(table, roles, options, lives.times, data, remarks, audit.has_status).run(skipped)
    if roles.spoken:
        remarks.note(f"column {roles.spoken} was read as saying which units failed")
    account = _account(table, roles, lives)
    grouping = grouping and grouping.of_rows(rows)
    return Reading(
        name,
        data,
        lines,
        table.line_word,
        account,
        remarks.notes,
        remarks.doubts,
        lives.unit,
        grouping,
        of_rows(covariates, rows),
    )


def _account(table: Table, roles: Roles, lives: Lives) -> Account:
    used = [
        *roles.columns.items(),
        *(("event", column) for column in [roles.spoken] if column is not None),
        *(("returns", column) for column in roles.returns),
        *(("by", column) for column in roles.groups),
        *(("on", column) for column in roles.covariates.values()),
    ]
    return Account(
        [(role, column.label) for role, column in used],
        [c.label for c in table.columns if c not in roles.used and (c.name or c.sample)],
        {status.column.label: status.meanings for status in lives.statuses},
    )
