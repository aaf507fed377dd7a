"""Telling the title, the header and the data apart, in rows from text or from a workbook."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain

from ogive.formats.reader.aside import without_asides
from ogive.formats.reader.numerals import is_missing, is_near_miss, is_number
from ogive.formats.reader.options import Options
from ogive.formats.reader.remedies import Remarks, Unsettled, skipping
from ogive.formats.reader.source import too_large
from ogive.formats.reader.spans import is_span, is_value
from ogive.formats.reader.table import MAX_COLUMNS, Row, Run, Skipped, Table, singly
from ogive.formats.reader.words import (
    IDENTIFIERS,
    KNOWN_NAMES,
    LIFETIMES,
    LIKELY_NAMES,
    TIMES,
    UNITS,
    folded,
    quoted,
    tells_of_survival,
    words_of,
)
from ogive.runtime.errors import DataError

HEAD_ROWS = 200
"""How far down the layout of a file is looked for."""

_NAMES_OF_TIMES = KNOWN_NAMES | UNITS | {"to", "in", "at"}
_ANY_NAMES = KNOWN_NAMES.union(LIFETIMES, *LIKELY_NAMES.values())


def tabulate(
    rows: Iterable[Row],
    options: Options,
    skipped: Skipped,
    remarks: Remarks,
    delimiter: str | None,
    comment: Row | None = None,
    *,
    is_quoted: bool = False,
) -> Table:
    """`delimiter` is None for a workbook. `comment` is the last above the data, and may be the header.

    `is_quoted` says that every line begins with a quotation mark.
    """
    word = "row" if delimiter is None else "line"
    rows = _filled(rows, skipped)
    head: list[Row] = []
    while len(head) < HEAD_ROWS + min(options.header or 0, 100_000) and (row := next(rows, None)):
        head += singly(row)
    if not head:
        raise DataError("is empty")
    if max(len(cells) for _, cells in head) > MAX_COLUMNS:
        raise too_large(f"{MAX_COLUMNS:,} columns")
    if delimiter is not None:
        _make_room_for_row_names(head, delimiter, is_quoted, remarks)
    if delimiter != " ":
        head = without_asides(head, options, remarks, word)
    names, start = _found(head, options) if options.header is None else _given(head, options.header)
    body = head[start:]
    if not body:
        raise DataError("has a header but no rows of data")
    width = Counter(_width(cells) for _, cells in body).most_common(1)[0][0]
    if names is None and options.header is None and comment and len(comment[1]) == width > 1:
        names = comment
    for line, cells in head[:start]:
        if names is None or line != names[0]:
            first = next(filter(None, map(str.strip, cells)))
            skipped.add(f"not data ({quoted(first)})" if start < 5 else "above the table", line)
            skipped.overhear(line, " ".join(cells))
    if names is None and start and options.header is None and head[start - 1][0] + 1 == body[0][0]:
        line, cells = head[start - 1]
        if is_number((text := " ".join(cells).strip()).split()[-1]) or is_span(text.split()[0]):
            remarks.doubt(
                f"{word} {line} ({quoted(text)}) was passed over as a title, but may be data. If it is, "
                f"make it like the {word}s below; if not, give --skip {line}"
            )
    labels = [" ".join(cell.split()) for cell in names[1]] if names else []
    if delimiter is None or not labels:
        labels += [""] * (max(_width(cells) for _, cells in body) - len(labels))
    return Table.of(labels, _squared(chain(body, rows), len(labels), delimiter, word), word, delimiter)


def _make_room_for_row_names(head: list[Row], delimiter: str, is_quoted: bool, remarks: Remarks) -> None:
    """R writes them with no cell above them in the header."""
    (line, names), *body = head
    labels = [cells[0].strip() for _, cells in body]
    is_one_short = all(len(cells) == len(names) + 1 for _, cells in body)
    if len(body) < 3 or not is_one_short or any(map(is_number, names)) or len(set(labels)) < len(labels):
        return
    if labels == [str(n) for n in range(1, len(labels) + 1)]:
        names.insert(0, "")
    elif is_quoted:
        names.insert(0, "row names")
    elif len(names) > 1 and all(cells[-1].strip() for _, cells in body):
        is_indexed = labels == [str(n) for n in range(len(labels))] and not words_of(names[0]) & TIMES
        are_words = not any(is_value(label) or is_near_miss(label) for label in labels)
        if (is_indexed and delimiter != ",") or (are_words and not words_of(names[0]) & IDENTIFIERS):
            names.insert(0, "row names")
            remarks.doubt(
                f"line {line} has one name fewer than the rows have cells, so the first cell of each was "
                "taken for a row name. If another column lacks its name, add it"
            )


def _filled(rows: Iterable[Row], skipped: Skipped) -> Iterator[Row]:
    """Without the blank rows. Those between others are noted, since one may stand for a missing value."""
    blanks: list[int] = []
    has_begun = False
    for row in rows:
        if not "".join(row[1]).strip():
            blanks.append(row[0])
            continue
        if blanks:
            for line in blanks if has_begun else ():
                skipped.add("blank", line)
            blanks.clear()
        has_begun = True
        yield row


def _squared(rows: Iterable[Row], width: int, delimiter: str | None, word: str) -> Iterator[Row]:
    """Each with a cell for every column. The rows that cannot have are refused together, at the end."""
    ragged: list[int] = []
    first: list[str] = []
    count = 0
    for row in chain.from_iterable(
        [r] if getattr(r[1], "width", width) == width else singly(r) for r in rows
    ):
        line, cells = row
        count += len(cells) // width or 1
        if len(cells) == width or isinstance(cells, Run):
            yield row
        elif len(cells) < width and delimiter != " ":  # between spaces, any cell could be the missing one
            yield line, cells + [""] * (width - len(cells))
        elif len(cells) > width and (delimiter is None or _width(cells) <= width):
            yield line, cells[:width]
        else:
            ragged.append(line)
            first = first or cells
    if ragged:
        cause = "If a comma is part of a number, put the number in quotes. " * (delimiter == ",")
        others = f" The count is wrong in {len(ragged) - 1:,} more." * (len(ragged) > 1)
        advice, remedies = skipping(ragged, word)
        is_safe = 2 * len(ragged) < count and not any(map(tells_of_survival, first))
        raise Unsettled(
            f"{word} {ragged[0]} has {_width(first)} cell{'s' * (_width(first) > 1)} where the table has "
            f"{width}: {quoted((delimiter or ' ').join(first))}.{others} "
            f"{cause}Correct it, {advice}, or give --delimiter, --header or --layout list",
            None,
            *remedies[:is_safe],
        )


def _width(cells: list[str]) -> int:
    return max((place for place, cell in enumerate(cells, 1) if cell.strip()), default=0)


def _given(head: list[Row], line: int) -> tuple[Row | None, int]:
    if line == 0:
        return None, 0
    for index, row in enumerate(head):
        if row[0] == line:
            return row, index + 1
    raise DataError(f"--header {line} names a line that is blank, skipped or past the end")


def _found(head: list[Row], options: Options) -> tuple[Row | None, int]:
    """The header, if there is one, and the index of the first row of data."""
    later = [cells for _, cells in head[len(head) // 2 :]]
    # Where rows have plain numbers, a date or a duration above them is likelier part of a title.
    has_numbers = sum(any(map(is_number, cells)) for cells in later) >= sum(
        any(map(is_value, cells)) for cells in later
    )
    is_datum = is_number if has_numbers else is_value
    numbered = [cells for _, cells in head if any(map(is_datum, cells))]
    if not numbered:
        return head[0], 1
    if head[0][1] == ["", *map(str, range(len(head[0][1]) - 1))]:  # what pandas calls unnamed columns
        return head[0], 1
    body = numbered[len(numbered) // 2 :]
    counts = Counter(place for cells in body for place, cell in enumerate(cells) if is_datum(cell))
    numeric = [place for place, count in counts.items() if 2 * count >= max(counts.values())]
    width = Counter(map(_width, body)).most_common(1)[0][0]
    wanted = {folded(name.partition("=")[0]) for name in options.names if not name.isdigit()}
    if options.shipped is not None:  # its other names are dates or numbers
        named = (
            i
            for i, (_, cells) in enumerate(head)
            if folded(str(options.shipped)) in wanted & set(map(folded, cells))
        )
        if (index := next(named, None)) is not None:
            return head[index], index + 1

    def values(cells: list[str]) -> list[str]:
        return [cells[place].strip() for place in numeric if place < len(cells) and cells[place].strip()]

    def is_data(cells: list[str]) -> bool:
        return any(map(is_datum, values(cells)))

    def could_name(cells: list[str]) -> bool:
        is_wide = 2 * _width(cells) > width or (len(cells) >= width and folded("".join(cells)) in LIFETIMES)
        return bool(values(cells)) and not is_data(cells) and is_wide

    def is_setting(cells: list[str]) -> bool:
        """Such as `Temperature:, 25`."""
        key = cells[0].strip()
        is_unlike_data = key.endswith((":", "=")) or 0 in numeric or _width(cells) < width
        return is_unlike_data and bool(words_of(key)) and not is_near_miss(key) and not is_missing(key)

    def is_spoilt(cells: list[str]) -> bool:
        if wanted & set(map(folded, cells)) or _is_units(cells):
            return False
        return bool(values(cells)) and all(is_missing(v) or is_near_miss(v) for v in values(cells))

    def follows_settings(index: int) -> bool:
        """Whether a header of times comes after a blank line, under nothing wider than a key and a value."""
        if not could_name(rows[index]) or any(_width(cells) > 2 for cells in rows[:index]):
            return False
        return head[index - 1][0] + 1 < head[index][0] and all(words_of(cells[0]) for cells in rows[:index])

    rows = [cells for _, cells in head]
    first = next(index for index, cells in enumerate(rows) if is_data(cells))
    start = next((i for i, cells in enumerate(rows) if is_data(cells) and not is_setting(cells)), first)
    if not any(could_name(cells) and not is_spoilt(cells) for cells in rows[first:start]):
        start = first
    timed = next((i for i, cells in enumerate(rows[:30]) if words_of(" ".join(values(cells))) & TIMES), 0)
    if timed > start and follows_settings(timed):
        start = next((i for i in range(timed, len(rows)) if is_data(rows[i])), start)
    while start and is_spoilt(rows[start - 1]):
        start -= 1
    candidates = [index for index in range(start) if could_name(rows[index])]
    if not candidates:
        is_header = _has_names_beside_numbers(rows[start], rows[start + 1 :], wanted)
        return (head[start], start + 1) if is_header else (None, start)
    chosen = _choose(head, candidates, wanted)
    # Whatever else lies under the header is data, to be refused by its line if it is not a number.
    return head[chosen], chosen + 1 + (chosen + 1 < start and _is_units(rows[chosen + 1]))


def _has_names_beside_numbers(cells: list[str], below: list[list[str]], wanted: set[str]) -> bool:
    """Whether a row such as `month, shipped, 1, 2, 3` is a header, although some of its names are numbers."""
    for place, cell in enumerate(cells):
        column = [row[place] for row in below if place < len(row) and row[place].strip()]
        name = folded(cell)
        if len(column) > 1 and name.isalpha() and name not in map(folded, column):
            is_over_numbers = all(map(is_number, column))
            if (
                name in wanted
                or (is_over_numbers and name in _ANY_NAMES)
                or (len(name) > 2 and name in TIMES | IDENTIFIERS)
            ):
                return True
    return False


def _choose(head: list[Row], candidates: list[int], wanted: set[str]) -> int:
    """The lowest candidate, unless it is more likely the units or a bad first row under the one before."""
    for index in reversed(candidates):
        if wanted & set(map(folded, head[index][1])):
            return index
    last = candidates[-1]
    if last - 1 not in candidates or head[last - 1][0] + 1 < head[last][0]:
        return last
    above, below = head[last - 1][1], head[last][1]
    filled = [sum(bool(cell.strip()) for cell in cells) for cells in (above, below)]
    if filled[0] < filled[1]:
        return last
    words_above, words_below = words_of(" ".join(above)), words_of(" ".join(below))
    is_title = filled[0] == 1 and len(" ".join(above).split()) > 2 and not words_above <= _NAMES_OF_TIMES
    if _is_units(below):
        return last if is_title else last - 1
    if words_below & TIMES:
        return last
    if re.search(r"\d", "".join(below)) or words_above <= _NAMES_OF_TIMES:
        return last - 1
    is_title = is_title or (filled[0] == 1 and not words_above & KNOWN_NAMES - {"data"})
    return last if is_title or words_below & KNOWN_NAMES else last - 1


def _is_units(cells: list[str]) -> bool:
    filled = [cell.strip() for cell in cells if cell.strip()]
    is_unit = [folded(cell) in UNITS or bool(re.fullmatch(r"[(\[]\D.*[)\]]|%", cell)) for cell in filled]
    return any(is_unit) and all(unit or cell == "-" for unit, cell in zip(is_unit, filled, strict=True))
