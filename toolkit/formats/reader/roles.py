"""Which column is which."""

import difflib
import re
from dataclasses import dataclass, field

from ogive.formats.reader import proposals, shapes, status
from ogive.formats.reader.options import STATUS_ROLES, Options, flag
from ogive.formats.reader.remedies import Remedy, Unsettled, unsettled
from ogive.formats.reader.table import Column, Table
from ogive.formats.reader.words import IDENTIFIERS, SUMMARY, TIMES, folded, quoted, some, words_of
from ogive.runtime.errors import ArgumentError, DataError

EVERY_OTHER = "*"


@dataclass
class Roles:
    columns: dict[str, Column] = field(default_factory=dict)
    codes: dict[str, str] = field(default_factory=dict)
    """From NAME=VALUE, by role."""
    groups: list[Column] = field(default_factory=list)
    covariates: dict[str, Column] = field(default_factory=dict)
    """By the name that the terms use. One may have another role too, as an age at entry does."""
    returns: list[Column] = field(default_factory=list)
    """Those of a warranty table."""
    others: list[Column] = field(default_factory=list)
    """Neither used nor ignored."""
    spoken: Column | None = None
    """A status that nobody named, whose words say what they mean."""

    @property
    def used(self) -> list[Column]:
        beside = *self.groups, *self.covariates.values(), *self.returns, *filter(None, [self.spoken])
        return [*self.columns.values(), *beside]


def assign(table: Table, options: Options) -> Roles:
    roles = Roles()
    for role, name in options.columns.items():
        if role in STATUS_ROLES and "=" in name and all(c.name != name for c in table.columns):
            name, roles.codes[role] = _name_and_codes(table, name)
        column = _find(table, name, role)
        if earlier := [other for other, taken in roles.columns.items() if taken is column]:
            if not (earlier[0] in STATUS_ROLES and role in roles.codes):
                raise ArgumentError(f"column {column} was given twice, the second time for {flag(role)}")
        elif role == "censored" and "event" in roles.columns:
            raise ArgumentError("give --event or --censored, not both, unless each names codes of one column")
        roles.columns[role] = column
    for group in options.by:
        if (column := _find(table, str(group))) in roles.used:
            raise ArgumentError(f"column {column} was given twice, the second time for --by")
        roles.groups.append(column)
    roles.covariates = {name: _find(table, name) for name in options.covariates}
    ignored = [each for name in options.ignore for each in _ignored(table, str(name))]
    roles.others = [c for c in table.columns if c not in roles.used and c not in ignored and c.sample]
    if "shipped" in roles.columns:
        later = table.columns[roles.columns["shipped"].number :]
        periods = [c for c in later if c not in roles.used and c not in ignored and (c.name or c.sample)]
        roles.returns = [column for column in periods if not SUMMARY.match(column.name)]
        roles.others = [column for column in roles.others if column not in periods]
    elif not roles.columns.keys() & {"column", "lower", "since"}:
        roles.columns["column"] = times = _times(table, roles.others)
        roles.others.remove(times)
    if EVERY_OTHER in options.ignore:
        roles.others = []
    spoken = list(filter(status.speaks_for_itself, roles.others))
    if len(spoken) == 1 and not roles.columns.keys() & {
        "event",
        "censored",
        "suspensions",
        "failed",
        "shipped",
    }:
        roles.spoken = spoken[0]
        roles.others.remove(spoken[0])
    return roles


def _name_and_codes(table: Table, text: str) -> tuple[str, str]:
    """The code may itself be an equals sign."""
    names = {folded(column.name) for column in table.columns} | {str(c.number) for c in table.columns}
    splits = [(text[:at], text[at + 1 :]) for at, char in enumerate(text) if char == "="]
    return next((split for split in splits if folded(split[0]) in names), splits[-1])


def _ignored(table: Table, text: str) -> list[Column]:
    if text == EVERY_OTHER:
        return []
    is_one = any(folded(column.name) == folded(text) for column in table.columns)
    return [_find(table, name) for name in ([text] if is_one else text.split(","))]


def _find(table: Table, name: str, role: str | None = None) -> Column:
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
    near = [names[each] for each in difflib.get_close_matches(folded(name), names, 1)]
    hint = "".join(f" Did you mean {column}?" for column in near)
    raise Unsettled(
        f"has no column {quoted(name)}.{hint} Its columns are {some(list(map(str, table.columns)), 20)}",
        None,
        *(Remedy({role: c.reference}, f"you meant {c}") for c in near if role and role not in STATUS_ROLES),
    )


def _times(table: Table, others: list[Column]) -> Column:
    if len(others) == 1 and (len(table.columns) == 1 or not words_of(others[0].name) & IDENTIFIERS - TIMES):
        return others[0]
    has_header = any(column.name for column in table.columns)
    free = [
        each for each in others if not shapes.is_coded(each) and not shapes.holds_row_names(each, has_header)
    ]
    candidates = list(filter(shapes.is_numeric, free)) or list(filter(shapes.holds_spans, free))
    named = [column for column in table.columns if words_of(column.name) & TIMES]
    if len(candidates) == 2 and shapes.holds_row_labels(candidates[0], has_header) and candidates[1] in named:
        del candidates[0]
    if len(candidates) == 1:
        (only,) = candidates
        is_doubtful = (
            shapes.counts_rows(only) or words_of(only.name) & IDENTIFIERS or set(named) & set(others)
        )
        if only in named or not is_doubtful:
            return only
    if (
        len(candidates) > max(2, table.lines.size)
        and not has_header
        and table.columns[0].share(str.isalpha) == 1
    ):
        raise DataError("seems to run across the page, with a label for each row. Transpose it into columns")
    likeliest = proposals.layout([c for c in free if c in candidates or shapes.holds_spans(c)], others)
    remedies = [proposals.assigning(**likeliest)] if likeliest else []
    example = f", as with {proposals.as_options(**likeliest)}" if likeliest else ""
    everything = some(list(map(str, table.columns)))
    if "since" in likeliest:
        finding = f"has dates in {likeliest['since']} and {likeliest['until']}"
        raise Unsettled(
            f"{finding}. Take the lives between them{example}, or choose --column", None, *remedies
        )
    if len(candidates) == 1:
        finding = f"its only numeric column, {candidates[0]}, may not hold the times"
        raise Unsettled(f"{finding}. Choose among {everything} with --column", None, *remedies)
    if not candidates:
        raise DataError(
            f"has no column of times among {everything}. Name one with --column, or check --delimiter and "
            "--header"
        )
    finding = f"has several numeric columns: {some(list(map(str, candidates)))}. Choose the times{example}"
    if not has_header:
        finding += ", or give --layout list if they are all one sample"
        if len(candidates) == len(table.columns) > 2:
            raise unsettled(finding, "the numbers are all one sample", layout="list")
    elif likeliest.keys() == {"column"}:
        finding += ", or the ends of intervals with --lower and --upper"
        if table.delimiter == "," and len(table.columns) == 2 and all(map(str.isdigit, candidates[1].sample)):
            finding += ". If the commas are decimal marks, give --decimal comma"
    raise Unsettled(finding, None, *remedies)
