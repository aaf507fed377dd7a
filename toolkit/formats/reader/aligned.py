"""Text in columns of fixed width, whose cells may hold spaces or be blank."""

import re
from collections.abc import Callable
from functools import partial
from itertools import pairwise, zip_longest

from ogive.formats.reader.numerals import is_number
from ogive.formats.reader.remedies import unsettled
from ogive.formats.reader.spans import is_value
from ogive.formats.reader.words import quoted

Line = tuple[int, str]
Field = tuple[int, int]

_GAP = re.compile(r"\s{2,}")


def splitter(head: list[Line]) -> Callable[[int, str], list[str]] | None:
    """How to split each line, or None if splitting at every space will do or nothing better can."""
    lines = [line for _, line in head]
    numbered = [index for index, line in enumerate(lines) if _has_value(line)]
    if len(numbered) < 2 or any('"' in line or "\t" in line for line in lines[numbered[0] :]):
        return None
    top, stop = numbered[len(numbered) // 4], numbered[-1] + 1
    body, first = lines[top:stop], top
    while first - 1 in numbered:
        first -= 1
    header = lines[first - 1] if first else None
    names = {len(header.split()), len(_by_gaps(header))} if header else None
    for split in (str.split, _by_gaps):
        widths = {len(split(line)) for line in lines[first:stop]}
        if len(widths) == 1 and widths != {1} and (names is None or widths <= names):
            if split is str.split:
                return None
            return lambda _, line: cells if {len(cells := _by_gaps(line))} == widths else line.split()
    # The table reaches up as far as no line bridges two of its columns, and then takes in one header.
    fields = _fields(body)
    while top >= max(first, 1) and _fits(lines[top - 1], fields, lines[top:stop]):
        top -= 1
        fields = _fields(lines[top:stop])
    cells = [line[begin:end].split() for line in body for begin, end in fields]
    is_crowded = any(len(words) > 1 and all(map(is_number, words)) for words in cells)
    if len(fields) < 2 or top >= max(first, 1) or is_crowded:
        return None
    return partial(_by_place, [0, *(begin for begin, _ in fields[1:])], head[top][0])


def _has_value(line: str) -> bool:
    return any(map(is_value, line.split()))


def _by_gaps(line: str) -> list[str]:
    return _GAP.split(line.strip())


def _by_place(cuts: list[int], first: int, number: int, line: str) -> list[str]:
    if number < first:
        return [line.strip()]
    if any(len(line[cut - 1 : cut + 1].strip()) == 2 for cut in cuts[1:]):
        raise unsettled(
            f"line {number}: {quoted(line.strip())} does not keep to the columns of the lines above. Align "
            f"it, or leave it out with --skip {number}",
            f"line {number} can be left out",
            skip=number,
        )
    return [line[begin:end].strip() for begin, end in pairwise([*cuts, len(line)])]


def _fits(line: str, fields: list[Field], below: list[str]) -> bool:
    """Whether the line leaves apart every two fields, unless both are text or one is the other's unit."""

    def count(found: list[Field]) -> int:
        return sum(any(_has_value(each[begin:end]) for each in below) for begin, end in found)

    wider = _fields([line, *below])
    return len(wider) > 1 and count(wider) >= count(fields)


def _fields(lines: list[str]) -> list[Field]:
    """The stretches of characters between gutters that run down every line."""
    mask = "".join(" " if set(chars) == {" "} else "x" for chars in zip_longest(*lines, fillvalue=" "))
    fields: list[Field] = []
    for match in re.finditer("x+", mask):
        begin, end = match.span()
        if fields and begin - fields[-1][1] == 1 and _belong_together(fields[-1], (begin, end), lines):
            begin = fields.pop()[0]
        fields.append((begin, end))
    return fields


def _belong_together(left: Field, right: Field, lines: list[str]) -> bool:
    """Across one space: the words of one name, of one text, or of one value such as 230 h."""
    header = None if _has_value(lines[0]) else lines[0]
    body = lines[header is not None :]
    ours, theirs = ([line[begin:end].strip() for line in body] for begin, end in (left, right))
    if not any(ours) or not any(theirs):
        return True
    if header is not None and all(header[begin:end].strip() for begin, end in (left, right)):
        return False
    if not any(map(is_value, ours + theirs)):
        return header is not None or not all(theirs)
    return all(
        is_value(f"{one} {other}") and not is_number(other) for one, other in zip(ours, theirs, strict=True)
    )
