"""Cells that hold more than a number: a unit, a range or a duration."""

import math
import re
from typing import NamedTuple

from ogive.formats.reader.dates import is_date
from ogive.formats.reader.numerals import ABOVE, BELOW, OTHER_MARK, is_number, numeral, plain
from ogive.formats.reader.words import CENSORED, FAILED, SECONDS, SURVIVED, TIME_UNITS

DURATION = "h:mm:ss"
"""In place of a unit, for a duration in seconds."""
SHORT_DURATION = "h:mm"
"""The same, for one that might have meant minutes and seconds."""

_LONGEST = 80
_UNIT = re.compile(r"(.*[\d+)\]]) *((?:[^\W\d_]|[°%])(?:[^\W\d_]|[/.·]){0,11}[²³]?)( *\+)?")
_RANGE = re.compile(r"(?i)(-?[\d.][\d.,' ]*?) *([^\W\d_]{0,8}?) *(?:-|—|~|〜|\.\.+|\b(?:to|bis|à)\b) *(.*)")
_BRACKETED = re.compile(r"[(\[\]] *(\S+?) *(?:;|, |,(?!.*[,;])) *(\S+?) *[)\]\[]")
_INFINITY = re.compile(r"(?i)[-+]?(?:inf|infinity|∞)|na|\*|")
_ABOVE = re.compile(r"(?i)(?:over|above|after|more than|über) +(.+)|(.+) +(?:or|and) (?:more|over|above|up)")
_BELOW = re.compile(r"(?i)(?:under|below|before|less than|up to|unter|bis) +(.+)|(.+) +or less")
_CLOCK = re.compile(r"(?:(\d+)(?: days?,? |d |\.))?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?")
_ISO_DURATION = re.compile(
    r"P(?=T?\d)(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?"
)
_PART = re.compile(r"(\d+(?:\.\d+)?) *([^\W\d_]+),? *")


class Span(NamedTuple):
    """A value that lies in (lower, upper], or at lower where the two are equal."""

    lower: float
    upper: float
    unit: str = ""


def span(cell: str, mark: str) -> Span | None:
    """None unless the cell is a time in some form when `mark` is the decimal mark."""
    if found := _number(cell, mark):
        return found
    cell = plain(cell)
    if len(cell) > _LONGEST:
        return None
    if found := _duration(cell):
        return found
    for pattern, sign in ((_ABOVE, ">"), (_BELOW, "<")):
        if match := pattern.fullmatch(cell):
            cell = sign + (match[1] or match[2])
    unit = ""
    if (match := _UNIT.fullmatch(cell)) and not _INFINITY.fullmatch(match[2]):
        cell, unit = match[1] + (match[3] or ""), match[2].rstrip(".")
        if is_status(unit):
            return None
    found = _number(cell, mark) or _range(cell, mark, unit)
    return found and found._replace(unit=TIME_UNITS.get(unit.lower(), unit))


def is_status(suffix: str) -> bool:
    """Whether what follows a number tells of the unit's fate. A small s is seconds."""
    return suffix != "s" and suffix.lower() in FAILED | SURVIVED | CENSORED


def _number(cell: str, mark: str) -> Span | None:
    if not (found := numeral(cell, mark)):
        return None
    value, side = found
    return Span(-math.inf if side == BELOW else value, math.inf if side == ABOVE else value)


def _range(cell: str, mark: str, unit: str) -> Span | None:
    if match := _BRACKETED.fullmatch(cell):
        texts = match[1], match[2]
    elif (match := _RANGE.fullmatch(cell)) and match[2] in ("", unit):
        texts = match[1], match[3]
    else:
        return None
    ends = []
    for text, infinity in zip(texts, (-math.inf, math.inf), strict=True):
        found = _number(text, mark)
        if _INFINITY.fullmatch(text):
            ends.append(infinity)
        elif found and found.lower == found.upper and not re.match(r"0\d", text):  # as in 2021-03
            ends.append(found.lower)
        else:
            return None
    return Span(ends[0], ends[1]) if ends[0] <= ends[1] and min(map(abs, ends)) < math.inf else None


def _duration(cell: str) -> Span | None:
    text, unit = cell.lstrip("<> ").rstrip("+ "), DURATION
    if match := _CLOCK.fullmatch(text):
        parts = list(zip(match.groups(), ("days", "hours", "minutes", "seconds"), strict=True))
        if match[4] is None and match[1] is None:
            unit = SHORT_DURATION
    elif match := _ISO_DURATION.fullmatch(text):
        parts = list(zip(match.groups(), ("weeks", "days", "hours", "minutes", "seconds"), strict=True))
    elif len(pairs := _PART.findall(text)) > 1 and not _PART.sub("", text):
        parts = [(number, TIME_UNITS.get(word.lower(), word)) for number, word in pairs]
        if {"hours", "seconds"} & {name for _, name in parts}:  # beside years, an m is months
            parts = [(number, "minutes" if name == "m" else name) for number, name in parts]
        lengths = [SECONDS.get(name, 0.0) for _, name in parts]
        if not all(lengths) or lengths != sorted(set(lengths), reverse=True):
            return None
    else:
        return None
    seconds = sum(float(number.replace(",", ".")) * SECONDS[name] for number, name in parts if number)
    is_above = cell.startswith(">") or cell.endswith("+")
    return Span(-math.inf if cell.startswith("<") else seconds, math.inf if is_above else seconds, unit)


def is_span(cell: str) -> bool:
    return any(span(cell, mark) for mark in OTHER_MARK)


def is_value(cell: str) -> bool:
    """Whether a cell is data of any kind, and so is neither a name nor a title."""
    return is_number(cell) or is_span(cell) or is_date(cell)
