"""Which column is which, and whether any that was left out should not have been."""

import difflib
import re
from dataclasses import dataclass

from ogive.common.messages import warn
from ogive.formats.reader import status
from ogive.formats.reader.numerals import is_missing, is_near_miss, is_number
from ogive.formats.reader.options import Options
from ogive.formats.reader.table import Column, Table
from ogive.formats.reader.words import (
    IDENTIFIERS,
    OTHER_ROLES,
    TIME_UNITS,
    TIMES,
    folded,
    quoted,
    some,
    words_of,
)
from ogive.runtime.errors import ArgumentError, DataError


@dataclass
class Roles:
    columns: dict[str, Column]
    code: str | None = None
    """From NAME=VALUE, for the column of events or censoring."""


def assign(table: Table, options: Options, notes: list[str]) -> Roles:
    roles = Roles({})
    for role, name in options.columns.items():
        if role in ("event", "censored") and "=" in name and all(c.name != name for c in table.columns):
            name, _, roles.code = name.rpartition("=")
        column = _find(table, name)
        if column in roles.columns.values():
            raise ArgumentError(f"column {column} was given twice, the second time for --{role}")
        roles.columns[role] = column
    taken = [*roles.columns.values(), *(_find(table, str(name)) for name in options.ignore)]
    others = [column for column in table.columns if column not in taken and column.sample]
    if not roles.columns.keys() & {"column", "lower"}:
        roles.columns["column"] = times = _times(table, others)
        others.remove(times)
    _settle_status(roles, others, notes, is_sure=options.column is not None)
    for column in others:
        _check_unused(column, roles)
    return roles


def _find(table: Table, name: str) -> Column:
    """By its exact name, a loose form of it, its number, or its name without a unit in brackets."""
    for is_match in (
        lambda column: column.name == name.strip(),
        lambda column: folded(column.name) == folded(name),
        lambda column: str(column.number) == name.strip(),
        lambda column: folded(re.sub(r"[(\[\uff08].*", "", column.name)) == folded(name),
    ):
        matches = list(filter(is_match, table.columns))
        if len(matches) == 1:
            return matches[0]
        if matches:
            numbers = some([str(column.number) for column in matches])
            raise DataError(f"columns {numbers} are all called {quoted(name)}. Pick one by its number")
    names = {folded(column.name): column for column in table.columns if column.name}
    if not names:
        raise DataError(
            f"has no column {quoted(name)}: no header was found. Give a number from 1 to "
            f"{len(table.columns)}, or the header's line with --header"
        )
    near = "".join(f" Did you mean {names[n]}?" for n in difflib.get_close_matches(folded(name), names, 1))
    raise DataError(
        f"has no column {quoted(name)}.{near} Its columns are {some(list(map(str, table.columns)), 20)}"
    )


def _is_numeric(column: Column) -> bool:
    """Spoilt numbers count, so that a column of them is refused and not passed over for another."""
    cells = [cell for cell in column.sample if not is_missing(cell)]
    return 2 * sum(is_number(cell) or is_near_miss(cell) for cell in cells) >= max(1, len(cells))


def _counts_rows(column: Column) -> bool:
    cells = column.sample
    return len(cells) > 2 and any(cells == [str(n + first) for n in range(len(cells))] for first in (0, 1))


def _times(table: Table, others: list[Column]) -> Column:
    if len(others) == 1 and not words_of(others[0].name) & IDENTIFIERS - TIMES:
        return others[0]
    if len(table.columns) == 1 and others:
        return others[0]
    has_header = any(column.name for column in table.columns)
    numeric = [
        column
        for column in others
        if _is_numeric(column)
        and not status.holds_flags(column)
        and not (has_header and not column.name and _counts_rows(column))
    ]
    named = [column for column in table.columns if words_of(column.name) & TIMES]
    if len(numeric) == 1:
        (only,) = numeric
        is_doubtful = _counts_rows(only) or words_of(only.name) & IDENTIFIERS or set(named) & set(others)
        if only in named or not is_doubtful:
            return only
        raise DataError(
            f"its only numeric column, {only}, may not hold the times. Choose among "
            f"{some(list(map(str, table.columns)))} with --column"
        )
    if not numeric:
        raise DataError(
            f"has no column of times among {some(list(map(str, table.columns)))}. Name one with --column, "
            "or check --delimiter and --header"
        )
    likeliest = next((column for column in numeric if column in named), numeric[0])
    advice = "or the ends of intervals with --lower and --upper"
    if not has_header:
        advice = "or give --layout list if they are all one sample"
    elif table.delimiter == "," and len(table.columns) == 2 and all(map(str.isdigit, numeric[1].sample)):
        advice += ". If the commas are decimal marks, give --decimal comma"
    raise DataError(
        f"has several numeric columns: {some(list(map(str, numeric)))}. Choose the times, as with "
        f"--column {likeliest.handle}, {advice}"
    )


def _settle_status(roles: Roles, others: list[Column], notes: list[str], *, is_sure: bool) -> None:
    """`is_sure`: the user chose the times, and so has looked at the columns."""
    spoken = list(filter(status.speaks_for_itself, others))
    is_settled = bool(roles.columns.keys() & {"event", "censored", "lower"})
    if len(spoken) == 1 and not is_settled:
        roles.columns["event"], is_settled = spoken[0], True
        others.remove(spoken[0])
        notes.append(f"column {spoken[0]} was read as saying which units failed")
    suspects = [*filter(status.is_named_as_status, others), *filter(status.holds_flags, others)]
    for column in dict.fromkeys(suspects):
        handle, values = column.handle, some(list(map(quoted, dict.fromkeys(column.sample))), 4)
        finding = f"column {column} ({values}) looks like a status"
        advice = (
            f"Give --event {handle} if 1 or TRUE means failed, --censored {handle} if it means censored, "
            f"--event {handle}=CODE for another code of failure, or --ignore {handle}"
        )
        if is_settled:
            warn(f"{finding} too, and was not used. If that is right, give --ignore {handle}")
        elif is_sure and column.name and not status.is_named_as_status(column) and column not in spoken:
            warn(f"{finding}, and was not used. {advice}")
        else:
            raise DataError(f"{finding}. {advice}")


def _check_unused(column: Column, roles: Roles) -> None:
    cells = {cell.lower() for cell in column.distinct(12) or ()} - {""}
    if (
        len({cell[0] for cell in cells}) > 1
        and cells <= TIME_UNITS
        and max(map(len, cells)) + ("h" in cells) > 1
    ):
        raise DataError(
            f"column {column} mixes units of time ({some(sorted(cells))}). Convert the times to one unit, "
            f"or give --ignore {column.handle}"
        )
    words = {"count"} if column.name in ("n", "N") else words_of(column.name)
    for role, names in OTHER_ROLES.items():
        if role not in roles.columns and words & names and _is_numeric(column):
            warn(f"column {column} was not used. See --{role}, or give --ignore {column.handle}")
