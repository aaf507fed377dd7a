"""Columns that say whether each unit failed."""

import difflib
import re
from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from ogive.formats.reader import words
from ogive.formats.reader.faults import Faults, Mask
from ogive.formats.reader.numerals import is_missing, is_number, plain
from ogive.formats.reader.options import flag
from ogive.formats.reader.remedies import Remarks, Remedy
from ogive.formats.reader.table import Column
from ogive.formats.reader.words import FALSE, TRUE, folded, quoted, some, typed, words_of
from ogive.runtime.errors import ArgumentError, DataError

MOST_CODES = 12
FLAGS = TRUE | FALSE | {"f"}


class Kind(IntEnum):
    UNKNOWN = 0
    FAILED = 1
    EXACT = 2
    """Failed, and at the very time given."""
    CENSORED = 3
    """Not exact, on whichever side its ends say. With one time, a survivor."""
    SURVIVED = 4
    LEFT = 5
    INTERVAL = 6


Kinds = NDArray[np.int8]

_WORDS = {
    **dict.fromkeys(words.FAILED, Kind.FAILED),
    **dict.fromkeys(words.EXACT, Kind.EXACT),
    **dict.fromkeys(words.CENSORED, Kind.CENSORED),
    **dict.fromkeys(words.SURVIVED, Kind.SURVIVED),
    **dict.fromkeys(words.LEFT, Kind.LEFT),
    **dict.fromkeys(words.INTERVAL, Kind.INTERVAL),
}
_SIDES = {"left": Kind.LEFT, "right": Kind.SURVIVED}
_LETTERS = {"l": Kind.LEFT, "r": Kind.SURVIVED, "i": Kind.INTERVAL, "e": Kind.EXACT}
_OF_PEOPLE = {"dead", "death", "died", "deceased", "alive", "withdrawn", "working", "event"}
"""Beside these, `left` is someone who went away."""
_FLAGGED = {"event": Kind.FAILED, "censored": Kind.CENSORED, "left_censored": Kind.LEFT}
_UNFLAGGED = {"event": Kind.CENSORED, "censored": Kind.FAILED, "left_censored": Kind.FAILED}
_TITLES = dict.fromkeys((Kind.FAILED, Kind.EXACT), "failed") | {
    Kind.CENSORED: "censored",
    Kind.SURVIVED: "right-censored",
    Kind.LEFT: "left-censored",
    Kind.INTERVAL: "interval-censored",
}


@dataclass(frozen=True)
class Status:
    column: Column
    kinds: Kinds
    meanings: dict[str, str]
    """What each code was taken for, by its first spelling."""


def code_of(cell: str) -> str:
    """1.0 is 1, and 'Failed.' is failed; but -1 and 0.1 keep their marks."""
    cell = re.sub(r"^(-?\d+)[.,]0*$", r"\1", plain(cell))
    return cell if re.search(r"\d", cell) else folded(cell)


def codes_of(column: Column) -> set[str]:
    """Without missing values. Empty where there are too many for a status."""
    return {code_of(cell) for cell in column.distinct(MOST_CODES) or () if not is_missing(cell)}


def _meanings(codes: set[str], column: Column, *, is_given: bool) -> dict[str, Kind]:
    """What words mean in this company. More is trusted of a column that the user gave as the status."""
    known = {code: _WORDS[code] for code in codes if code in _WORDS}
    is_trusted = is_given or bool(words_of(column.name) & words.LIKELY_STATUSES)
    if (known and not codes & _OF_PEOPLE) or is_given or "cens" in column.name.lower():
        known |= {
            code: _SIDES[code] for code in codes & _SIDES.keys() - ({"left"} if codes & _OF_PEOPLE else set())
        }
    if is_trusted and "r" in codes and codes & {"l", "i"} and codes <= {*_LETTERS, "f"} and is_given:
        known |= {code: _LETTERS[code] for code in codes & _LETTERS.keys()}
    has_failures = any(kind in (Kind.FAILED, Kind.EXACT) for kind in known.values())
    if is_given and not has_failures and len(failures := codes & words.PERHAPS_FAILED) == 1:
        known, has_failures = known | dict.fromkeys(failures, Kind.FAILED), True
    if is_trusted and has_failures:
        known |= dict.fromkeys(codes & words.PERHAPS_SURVIVED, Kind.SURVIVED)
    return known


def is_plain_to_read(column: Column) -> bool:
    """Whether --event would need no code for it."""
    codes = codes_of(column)
    return bool(codes) and _meanings(codes, column, is_given=True).keys() == codes


def speaks_for_itself(column: Column) -> bool:
    """Whether it holds words such as failed and censored. A lone letter could stand for anything."""
    codes = codes_of(column)
    known = _meanings(codes, column, is_given=False)
    if not codes or known.keys() != codes:
        return False
    if set(known.values()) <= {Kind.FAILED, Kind.EXACT} and not codes <= words.PLAIN_STATUSES | {"f"}:
        return False  # modes of failure, which change nothing
    is_marked = bool(codes & {"<", ">"})
    return is_marked or codes == {"f", "s"} or max(map(len, codes)) > 1 or is_named_as_status(column)


def holds_flags(column: Column) -> bool:
    codes = codes_of(column)
    if codes and (codes <= FLAGS - words.FOREIGN_ANSWERS or codes <= {"+", "*", "x"}):
        return True
    if any(map(words.tells_of_survival, set(column.sample) | codes)) and not any(
        map(is_number, column.sample)
    ):
        return True
    return bool(codes & words.PLAIN_STATUSES) or {"f"} < codes & {"f", "s", "c"}


def is_named_as_status(column: Column) -> bool:
    names = words_of(column.name)
    return bool(names & words.STATUSES) and (not names & words.TIMES or holds_flags(column))


def read_status(column: Column, given: Mapping[str, str | None], faults: Faults, remarks: Remarks) -> Status:
    """`given` has the roles that the user gave this column, each with its codes if any were named."""
    cells, places = column.coded()
    codes = list(map(code_of, cells))
    spellings = dict(zip(reversed(codes), map(str.strip, reversed(cells)), strict=True))
    named = {role: _named_codes(text, spellings, column) for role, text in given.items() if text is not None}
    # Among modes of failure, "none" is an answer.
    present = {code for code, cell in spellings.items() if not is_missing(cell) or (named and code == "none")}
    plain_roles = [role for role in given if role not in named]
    if plain_roles or not given:
        meanings = _of_flags_and_words(present, column, plain_roles[0] if given else None)
    else:
        meanings = _of_other_codes(named, present, spellings, column, remarks)
    for role, chosen in named.items():
        meanings |= dict.fromkeys(chosen, _FLAGGED[role])
    kinds = np.array([meanings.get(code, Kind.UNKNOWN) for code in codes], np.int8)[places]
    if (is_unknown := kinds == Kind.UNKNOWN).any():
        is_gap = is_unknown & np.array([code not in present for code in codes])[places]
        role = next(iter(given), "event")
        _report(column, role, is_unknown, is_gap, _naming(column, role, present, spellings, meanings), faults)
    taken = {spellings[code]: _TITLES[meanings[code]] for code in dict.fromkeys(codes) if code in meanings}
    if plain_roles == ["left_censored"] or list(named) == ["left_censored"]:
        taken = {cell: "not left-censored" if title == "failed" else title for cell, title in taken.items()}
    return Status(column, kinds, taken)


def _report(
    column: Column, role: str, is_unknown: Mask, is_gap: Mask, remedy: Remedy | None, faults: Faults
) -> None:
    def problem(row: int) -> str:
        return (
            f"{quoted(column[row]) if column[row] else 'an empty cell'} does not say whether the unit failed"
        )

    advice = (
        "Use 0/1, TRUE/FALSE, F/S or failed/censored, or name the codes, as in "
        f"{flag(role)} {column.handle}=CODE,CODE"
    )
    # So many are likelier one side of the answer than slips, and to leave them out would be a bias.
    is_rare = remedy is None and is_unknown.sum() <= max(1, 0.15 * is_unknown.size)
    faults.add(is_unknown & ~is_gap, column, problem, advice, is_skippable=is_rare, remedy=remedy)
    faults.add(
        is_gap, column, problem, advice, is_missing=remedy is None, is_skippable=is_rare, remedy=remedy
    )


def _naming(
    column: Column, role: str, present: set[str], spellings: Mapping[str, str], meanings: Mapping[str, Kind]
) -> Remedy | None:
    """Where the unknown code, or the blank, is one whole side of the answer."""
    if len(present) == 1 and len(spellings) == 2:
        (code,) = present
        if code in meanings:
            roles = {Kind.FAILED: "event", Kind.EXACT: "event", Kind.LEFT: "left_censored"}
            role = roles.get(meanings[code], "censored")
        other = next(cell for each, cell in spellings.items() if each != code)
        if other:  # a blank goes without saying, but NA does not
            return coded_remedy(column, "event" if role == "censored" else "censored", other)
        return coded_remedy(column, role, spellings[code])
    if len(present) == 2 and not present & meanings.keys() - {"1"}:
        return coded_remedy(column, role, spellings[max(present)])
    return None


def coded_remedy(column: Column, role: str, cell: str | None) -> Remedy:
    changes: dict[str, str | None] = dict.fromkeys(("event", "censored"))
    changes[role] = column.reference + ("" if cell is None else f"={cell}")
    meaning = {"event": "a failure", "censored": "a unit that had not failed"}.get(role, "at most that value")
    subject = "1 or TRUE" if cell is None else f"only {quoted(cell) if cell else 'a blank'}"
    return Remedy(changes, f"{subject} in column {column} means {meaning}")


def _named_codes(text: str, spellings: Mapping[str, str], column: Column) -> set[str]:
    is_one = "," in spellings.get(code_of(text), "") or (code_of(text) in spellings and text[-1:] != ",")
    parts = [text] if is_one else text.split(",")
    for part in parts:
        if code_of(part) not in spellings:
            found = some(list(map(quoted, list(spellings.values())[::-1])))
            raise DataError(f"no cell of column {column} is {quoted(part)}. It holds {found}")
    return set(map(code_of, parts))


def _of_flags_and_words(codes: set[str], column: Column, role: str | None) -> dict[str, Kind]:
    """Words mean what they say; `role` says what a true flag means."""
    meanings = _meanings(codes, column, is_given=role is not None)
    if role is not None:
        meanings |= dict.fromkeys(TRUE, _FLAGGED[role]) | dict.fromkeys(FALSE, _UNFLAGGED[role])
        if "t" in codes and not codes & (words.CENSORED | words.SURVIVED):
            meanings["f"] = _UNFLAGGED[role]
        elif "f" in codes and codes & (TRUE | FALSE):
            del meanings["f"]  # false, or failed?
    if role == "left_censored":
        meanings |= dict.fromkeys(
            words.CENSORED | {"nd", "u", "l", "left", "lod", "loq", "x", "*"}, Kind.LEFT
        )
        if all(meanings.get(code) == Kind.LEFT for code in codes):
            meanings[""] = Kind.FAILED
    if codes & {"<", ">"} and codes <= {"<", ">"}:
        meanings[""] = Kind.EXACT
    return meanings


def _of_other_codes(
    named: Mapping[str, set[str]],
    present: set[str],
    spellings: Mapping[str, str],
    column: Column,
    remarks: Remarks,
) -> dict[str, Kind]:
    """The codes that were not named mean the opposite, unless both sides were named."""
    chosen = set().union(*named.values())
    if len(chosen) < sum(map(len, named.values())):
        raise ArgumentError(f"a code of column {column} was given two meanings")
    if named.keys() >= {"event", "censored"}:
        return {}
    role = next(iter(named))
    others = present - chosen
    # A blank is an answer only where the column is a tick or nothing.
    meanings = dict.fromkeys(others or {""}, _UNFLAGGED[role])

    def is_suspect(code: str) -> bool:
        said = _WORDS.get(code) or _SIDES.get(code)
        if said is not None and len(code) > 1:
            return _TITLES[said].replace("right-", "") != _TITLES[_UNFLAGGED[role]]
        return len(others) > 1 and bool(difflib.get_close_matches(code, named[role], 1, 0.72))

    if suspects := sorted(filter(is_suspect, others)):
        ours, theirs = (",".join(spellings[code] for code in sorted(each)) for each in (named[role], others))
        opposite = "event" if role != "event" else "censored"
        added = ",".join(spellings[code] for code in suspects)
        remarks.doubt(
            f"{some([quoted(spellings[code]) for code in suspects])} in column {column} was taken as "
            f"{_TITLES[_UNFLAGGED[role]]}, like every code but {quoted(ours)}. If it means the same as that, "
            f"give {flag(role)} {typed(f'{column.reference}={ours},{added}')}. If this reading is right, add "
            f"{flag(opposite)} {typed(f'{column.reference}={theirs}')}"
        )
    return meanings
