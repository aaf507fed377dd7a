"""Guesses at what a table means. They are never acted on: they make the command that an error proposes."""

import re
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from ogive.common.messages import listed
from ogive.core.data import Array
from ogive.formats.reader import shapes, status, words
from ogive.formats.reader.numerals import is_missing
from ogive.formats.reader.options import flag
from ogive.formats.reader.remedies import Remedy
from ogive.formats.reader.status import code_of, coded_remedy
from ogive.formats.reader.table import Column
from ogive.formats.reader.words import LIFETIMES, TRUE, tells_of_survival, words_of

_MEANINGS = {
    "column": "holds the times",
    "lower": "holds the lower ends",
    "upper": "the upper ends",
    "since": "is when each life began",
    "until": "when it ended",
    "suspensions": "holds the times of survivors",
    "weights": "counts the units in each row",
    "entry": "is the age at which each unit was first watched",
    "inspected": "counts the units inspected",
    "failed": "counts those that failed",
    "survived": "counts those that were taken off unfailed",
    "shipped": "counts the units shipped, with their returns to its right",
}
_SURVIVING = words.PERHAPS_SURVIVED | {"+", "*"}
_BEGINNINGS = {
    "installed",
    "install",
    "start",
    "begin",
    "since",
    "from",
    "shipped",
    "birth",
    "entry",
    "einbau",
}
_ENDINGS = {
    "removed",
    "removal",
    "end",
    "until",
    "to",
    "failed",
    "failure",
    "death",
    "stop",
    "ausbau",
    "ausfall",
}


def assigning(*withdrawn: str, **columns: Column) -> Remedy:
    assumption = listed(
        f"{column if column.name else f'column {column}'} {_MEANINGS[role]}"
        for role, column in columns.items()
    )
    return Remedy(dict.fromkeys(withdrawn) | {role: c.reference for role, c in columns.items()}, assumption)


def as_options(**columns: Column) -> str:
    return " ".join(f"{flag(role)} {column.handle}" for role, column in columns.items())


def date_pair(columns: list[Column]) -> dict[str, Column]:
    """The start and the end of each life, if two columns hold dates."""
    dates = list(filter(shapes.holds_dates, columns))
    if len(dates) < 2:
        return {}
    since = next((column for column in dates if words_of(column.name) & _BEGINNINGS), dates[0])
    dates.remove(since)
    return {"since": since, "until": next((c for c in dates if words_of(c.name) & _ENDINGS), dates[0])}


def layout(candidates: list[Column], others: list[Column]) -> dict[str, Column]:
    """The likeliest roles, where `candidates` could hold times and `others` are all the free columns."""
    candidates = [each for each in candidates if not shapes.holds_dates(each)]
    candidates = [each for each in candidates if not shapes.is_identifier(each)] or candidates
    if shipped := _shipments(others):
        return {"shipped": shipped}
    if (dates := date_pair(others)) and not any(words_of(each.name) & LIFETIMES for each in candidates):
        return dates
    if not candidates:
        return {}
    if len(counted := list(filter(_holds_counted_dates, candidates))) == len(candidates) == 2:
        return {"since": counted[0], "until": counted[1]}

    def called(role: str, *taken: Column | None) -> Column | None:
        return next((c for c in candidates if c not in taken and shapes.is_named(c, role)), None)

    survived = called("survived")
    inspected = called("inspected", called("lower"))
    failed = called("failed", survived, inspected)
    lower = called("lower", failed, survived)
    upper = called("upper", lower, failed, survived)
    has_flags = any(map(shapes.is_coded, others))
    ends = {"lower": lower, "upper": upper} if lower and upper else {}
    if lower and upper and has_flags and shapes.is_named(lower, "entry"):
        return {"column": upper, "entry": lower}
    rest = [each for each in candidates if each not in (failed, survived, inspected)]
    if failed and (inspected or survived) and rest and not shapes.is_named_as_time(failed):
        counts = {"inspected": inspected} if inspected and not ends else {"survived": survived or inspected}
        times = ends or {"column": max(rest, key=_likeness_to_times)}
        return {**times, "failed": failed, **{role: each for role, each in counts.items() if each}}
    if failed and survived:
        return {"column": failed, "suspensions": survived}
    return ends or {"column": max(candidates, key=_likeness_to_times)}


def _holds_counted_dates(column: Column) -> bool:
    """Years, or a spreadsheet's days since 1900."""
    return (
        not shapes.is_named_as_time(column)
        and column.share(re.compile(r"(19|20)\d\d|[34]\d{4}").fullmatch) == 1
    )


def _likeness_to_times(column: Column) -> tuple[bool, bool, bool, bool, int]:
    names = words_of(column.name)
    return (
        not shapes.is_named(column, "weights") or bool(names & LIFETIMES),
        bool(names & (LIFETIMES - {"age"})) or any(name.endswith("time") for name in names),
        bool(names & {"t", "x"}) and len(names) == 1,
        shapes.is_named_as_time(column),
        len(set(column.sample)),
    )


def _shipments(columns: list[Column]) -> Column | None:
    """The column before a triangle of counts."""
    numeric = [c for c in columns if c.share(lambda cell: cell.replace(",", "").isdigit()) == 1]
    numeric = [column for column in numeric if not words.SUMMARY.match(column.name)]
    if len(numeric) < 4 or len(numeric[0]) > 200:
        return None
    shipped = next((column for column in numeric[:2] if shapes.is_named(column, "shipped")), numeric[0])
    periods = numeric[numeric.index(shipped) + 1 :]
    filled = [sum(cell != "0" for cell in column.sample) for column in periods]
    if not shapes.is_named(shipped, "shipped") and all(len(each.sample) == len(each) for each in periods):
        return None
    is_triangle = len(set(filled)) > 2 and filled in (sorted(filled), sorted(filled, reverse=True))
    return shipped if is_triangle else None


def polarity(column: Column, times: Array) -> Remedy | None:
    """Which code means what: by its words, else by which code ends the test, else by custom."""
    if status.is_plain_to_read(column):
        return Remedy({"event": column.reference}, f"the words in {column} say which units failed")
    if column.distinct(status.MOST_CODES) is None:
        return None
    cells, places = column.coded()
    cells = [cell.strip() for cell in cells]
    present = {code_of(cell): cell for cell in cells if not is_missing(cell)}
    survivors = [cell for code, cell in present.items() if tells_of_survival(cell) or code in _SURVIVING]
    gaps = [cell for cell in cells if is_missing(cell)]
    if survivors:
        return coded_remedy(column, "censored", ",".join(survivors))
    if present.keys() <= status.FLAGS and not (gaps and len(present) == 1):
        return _of_flags(column, np.array([code_of(cell) in TRUE for cell in cells])[places], times)
    if gaps and (len(present) == 1 or not all(map(str.isdigit, present))):
        is_called_censored = any(map(tells_of_survival, words_of(column.name)))
        if len(present) == 1 and (last := ending_code(places, times)) is not None:
            is_called_censored = not is_missing(cells[last])
        return _either(column, gaps[0], "event" if is_called_censored else "censored")
    if failures := [cell for code, cell in present.items() if code in words.FAILED]:
        return coded_remedy(column, "event", ",".join(failures))
    if not 1 < len(present) < len(column):
        return None
    if (last := ending_code(places, times)) is not None:
        return _either(column, cells[last], "censored")
    if present.keys() == {"1", "2"}:
        return _either(column, "2", "event")  # as R's survival package has it
    return _either(column, "0" if "0" in present else cells[places[np.nanargmax(times)]], "censored")


def _either(column: Column, cell: str | None, role: str) -> Remedy:
    other = coded_remedy(column, "censored" if role != "censored" else "event", cell)
    return replace(coded_remedy(column, role, cell), otherwise=other)


def _of_flags(column: Column, is_true: NDArray[np.bool_], times: Array) -> Remedy:
    names = words_of(column.name)
    is_called_so = any(map(tells_of_survival, names)) or bool(names & {"cens", "cnsr", "nd", "bdl"})
    is_long = times >= np.nanquantile(times, 0.9)
    if (last := ending_code(is_true.astype(np.int32), times)) is not None:
        return _either(column, None, "censored" if last else "event")
    if is_called_so and ending_code(is_true.astype(np.int32), -times) == 1 and not is_true[is_long].any():
        return _either(column, None, "left_censored")
    if names & {"cens", "censor", "censoring"}:  # used both ways
        is_called_so = bool(is_true[is_long].mean() > is_true.mean())
    return _either(column, None, "censored" if is_called_so else "event")


def ending_code(places: NDArray[np.int32], times: Array) -> int | None:
    """The code of nearly all the rows that tie for the longest time, if it is rarer elsewhere."""
    is_last = times == np.nanmax(times)
    counts = np.bincount(places[is_last])
    code = int(counts.argmax())
    is_rarer = not is_last.all() and (places[~is_last] == code).mean() < 0.7
    return code if counts[code] >= max(2, 0.9 * counts.sum()) and is_rarer else None
