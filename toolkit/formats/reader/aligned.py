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

_NAME = re.compile(r"\S+(?: [(\[]\S*[)\]])?")
_GAP = re.compile(r"\s{2,}")


def splitter(head: list[Line]) -> Callable[[int, str], list[str]] | None:
    """How to split each line, or None if splitting at every space will do or nothing better can."""
    lines = [line for _, line in head]
    first, stop = _body(lines)
    if stop - first < 2 or any('"' in line or "\t" in line for line in lines[max(first - 1, 0) : stop]):
        return None
    body, header = lines[first:stop], lines[first - 1] if first else ""
    widths = {len(line.split()) for line in body}
    if len(widths) == 1 and (not header or widths <= {len(_NAME.findall(header)), len(_by_gaps(header))}):
        return None
    bare, named = _fields(body), _fields([header, *body])
    has_header = sum(bool(header[begin:end].strip()) for begin, end in named) > 1
    has_header = has_header and _numeric(named, body) >= _numeric(bare, body)
    fields = named if has_header else bare
    cells = (line[begin:end].split() for line in body for begin, end in fields)
    is_crowded = any(sum(map(is_number, words)) > 1 and not is_value(" ".join(words)) for words in cells)
    is_header_lost = not has_header and (len(_by_gaps(header)) > 1 or len(header.split()) in widths)
    if len(fields) > 1 and not is_crowded and not is_header_lost and (has_header or len(widths) > 1):
        return partial(_by_place, [0, *(begin for begin, _ in fields[1:])], head[first - has_header][0])
    # Not aligned, but parted by two spaces or more.
    rows = list(map(_by_gaps, [header, *body] if header else body))
    is_mixed = any(
        " " in cell and _has_value(cell) and not is_value(cell) for row in rows[1:] for cell in row
    )
    if len(set(map(len, rows))) == 1 and len(rows[0]) > 1 and not is_mixed:
        return lambda _, line: _by_gaps(line)
    return None


def _body(lines: list[str]) -> tuple[int, int]:
    """From the start of the longest run of lines with numbers, to the last of any."""
    marks = "".join("x" if any(map(is_number, line.split())) else " " for line in lines)
    if 2 * marks.count("x") < len(lines):
        marks = "".join("x" if _has_value(line) else " " for line in lines)
    longest = max(re.finditer("x+", marks), key=lambda run: len(run[0]), default=None)
    return (longest.start(), marks.rindex("x") + 1) if longest else (0, 0)


def _numeric(fields: list[Field], body: list[str]) -> int:
    """How many of the fields hold values. A title that bridges two makes it fewer."""
    columns = ([cell for line in body if (cell := line[begin:end].strip())] for begin, end in fields)
    return sum(bool(cells) and 2 * sum(map(is_value, cells)) > len(cells) for cells in columns)


def _has_value(line: str) -> bool:
    return any(map(is_value, line.split()))


def _by_gaps(line: str) -> list[str]:
    return _GAP.split(line.strip())


def _by_place(cuts: list[int], first: int, number: int, line: str) -> list[str]:
    if number < first:
        return _by_gaps(line)
    if any(len(line[cut - 1 : cut + 1].strip()) == 2 for cut in cuts[1:]):
        raise unsettled(
            f"line {number}: {quoted(line.strip())} does not keep to the columns of the lines above. Align "
            f"it, or leave it out with --skip {number}",
            f"line {number} can be left out",
            skip=number,
        )
    return [line[begin:end].strip() for begin, end in pairwise([*cuts, len(line)])]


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
        return header[slice(*right)].strip().startswith(("(", "["))
    if not any(map(is_value, ours + theirs)):
        return header is not None or not all(theirs)
    return all(
        is_value(f"{one} {other}") and not is_number(other) for one, other in zip(ours, theirs, strict=True)
    )
