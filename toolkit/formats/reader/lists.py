"""Numbers that run on from line to line, as when they are pasted from a paper or from code."""

import re
from collections.abc import Iterable, Iterator

from ogive.formats.reader.numerals import is_missing, is_near_miss, is_number, numeral, plain
from ogive.formats.reader.options import NO_DELIMITER, Options
from ogive.formats.reader.table import Row, Skipped, Table
from ogive.formats.reader.words import CENSORED, folded, quoted
from ogive.runtime.errors import DataError

_LABEL = re.compile(r"[^\W\d][^:=]{0,200}(?::|=|<-|\bare\b(?= +\d))\s*")
_OPENING = re.compile(r"\[\d+\] |(?:c|(?:np\.)?array)?[(\[{]+")  # the first is R's index
_CLOSING = ")]}"
# A comma between two digits may belong to a number, so it is left in.
_ITEM = re.compile(r"(?:[<>≤≥]=? ?)?(?:[^\s,;&|\\]|(?<=\d),(?=\d))++(?: \+(?![\d.]))?")
_GAP = re.compile(r"[,;]\s*+[,;]\s*+[\d.]")
_SPACED_THOUSANDS = re.compile(r"(?<![\d.])(?<!\d,)\d{1,3} \d{3}(?!\d)")
_NARROW_THOUSANDS = re.compile(r"(?<=\d)[\u00a0\u2009\u202f](?=\d{3}(?!\d))")


def _body(line: str) -> str:
    """Without a label or brackets around the numbers."""
    line = plain(_NARROW_THOUSANDS.sub("", line) if re.search(r"[ ;\t]", line.strip()) else line)
    for prefix in (_LABEL, _OPENING):
        line = line[match.end() :] if (match := prefix.match(line)) else line
    return line.rstrip(" .;" + _CLOSING) if line.rstrip(" .;").endswith(tuple(_CLOSING)) else line


def _items(line: str) -> list[str]:
    return [item for item in _ITEM.findall(_body(line)) if item not in ("and", ".")]


def _pieces(line: str) -> list[str]:
    return [piece for item in _items(line) for piece in ([item] if is_number(item) else item.split(","))]


def _is_title(line: str) -> bool:
    """Words, or a label with one value. Anything more like numbers must be read as numbers or refused."""
    if re.search(r"\d[,;] *$", line[-100:]):
        return False
    pieces = _pieces(line[:1000])
    likely = sum(is_number(piece) or is_near_miss(piece) or is_missing(piece) for piece in pieces)
    if len(pieces) == 1 and ":" in line:
        return True
    return likely < 3 and 2 * likely <= len(pieces) and not (pieces and is_number(pieces[0]) and likely > 1)


def is_list(head: list[str], ending: str, delimiter: str) -> bool:
    """Whether the text is surely a list. A full grid of numbers could be a table, and is left as one."""
    start = next((index for index, line in enumerate(head) if not _is_title(line)), len(head))
    lines = [line.rstrip() for line in head[start:]]
    rows = [_pieces(line) for line in lines]
    count, widths = sum(map(len, rows)), [len(row) for row in rows]
    if not count or sum(is_number(item.rstrip(".")) for row in rows for item in row) < 0.9 * count - 1:
        return False
    columns = [[row[place] for row in rows if place < len(row)] for place in range(min(widths) + 1)]
    if len(rows) > 1 and any(len(cells) == len(rows) and all(map(str.isalpha, cells)) for cells in columns):
        return False
    names = head[start - 1].split(None if delimiter == " " else delimiter) if start else []
    has_header = len(names) >= max(2, max(widths) - 1) and (delimiter != " " or len(names) == widths[0])
    is_alone = not any(line.endswith(".") for line in lines[:-1])
    if re.search(r"[\d+)\]] ?\.$", ending) and is_alone:
        return not (has_header and delimiter != " " and set(widths) == {len(names)} and ", " not in lines[0])
    if lines[0].startswith(("[", "{", "c(")) or re.search(r"(=|<-)[\w. ]*[(\[]", lines[0]):
        return True
    if has_header or max(widths) == 1:
        return False
    return widths[0] > 2 if len(rows) == 1 else _runs_on(lines, widths, columns)


def _runs_on(lines: list[str], widths: list[int], columns: list[list[str]]) -> bool:
    """Whether lines end in commas or are of uneven length, with nothing to set one column apart."""
    has_blanks = any(re.search(r"[,;]\s*+[,;]|\t\t", line) for line in lines)
    if has_blanks or any(cells and set(cells) <= {"0", "1"} for cells in columns):
        return False
    if all(line.endswith(",") for line in lines[:-1]) and (not lines[-1].endswith(",") or ", " in lines[0]):
        return True
    kinds = [{cell.isdigit() for cell in cells} for cells in columns if len(cells) > 2]
    usual = max(set(widths), key=widths.count)
    is_ragged = widths[-1] < widths[0] or 3 * widths.count(usual) <= 2 * len(widths)
    return is_ragged and max(widths) > 2 and not ({True} in kinds and {False} in kinds)


def list_table(
    lines: Iterable[tuple[int, str]], head: list[str], options: Options, skipped: Skipped, notes: list[str]
) -> Table:
    notes.append("the numbers were read as one list, running on from line to line")
    return Table.of([""], _rows(lines, head, options, skipped), "line", NO_DELIMITER)


def _rows(
    lines: Iterable[tuple[int, str]], head: list[str], options: Options, skipped: Skipped
) -> Iterator[Row]:
    sample = "\n".join(" ".join(_body(line).split()) for line in head if not _is_title(line))
    held: Row | None = None  # one behind, since only the last item may end in a full stop
    commas = _Commas(sample, options)
    for number, line in lines:
        if held is None and line.strip() and _is_title(line):
            skipped.add(f"not data ({quoted(line.strip())})", number)
            continue
        _check_line(number, line, is_first=held is None)
        for item in _items(line):
            for piece in commas.split(item, number) if "," in item else (item,):
                if held:
                    if held[1][0].endswith(".") and piece.isdigit() and options.layout is None:
                        raise DataError(
                            f"line {held[0]}: {quoted(held[1][0])} and {quoted(piece)} could be one number "
                            "that was broken in two. Join them, or give --layout list if they are two"
                        )
                    yield held
                held = number, [piece]
    if held:
        yield held[0], [held[1][0].removesuffix(".")]


def _check_line(number: int, line: str, *, is_first: bool) -> None:
    label = _LABEL.match(line.strip())
    if label and (not is_first or folded(label[0]) in CENSORED):
        raise DataError(
            f"line {number}: {quoted(label[0].strip())} begins another kind of value. Give one sample, with "
            f"censored times written as 120+, or leave the line out with --skip {number}"
        )
    if _GAP.search(line):
        raise DataError(f"line {number}: a value is missing between two separators. Fill or close the gap")
    if re.search(r"\d[,;] ", line) and (
        spaced := _SPACED_THOUSANDS.search(line, label.end() if label else 0)
    ):
        raise DataError(
            f"line {number}: {quoted(spaced[0])} could be one number or two. Remove the space, or add a comma"
        )


class _Commas:
    """Decides whether a comma between digits parts two numbers."""

    def __init__(self, sample: str, options: Options) -> None:
        self._decimal = options.decimal
        self._has_points = bool(re.search(r"\.\d", sample))
        self._are_separators = bool(re.search(r",\s[\d.]", sample))
        has_others = re.search(r"[\d+] ?[;&| ] ?[\d.]|, [\d.]", sample)
        self._always_part = options.delimiter == "," or (not has_others and options.decimal != ",")

    def split(self, item: str, line: int) -> list[str]:
        bare = item.removesuffix(".")
        if self._always_part or not (numeral(bare, self._decimal) if self._decimal else is_number(bare)):
            pieces = item.split(",")
            is_sound = not any(re.match(r"0\d", piece) for piece in pieces[1:])
            if is_sound:
                return pieces
        elif self._decimal or not self._are_separators:
            return [item]
        elif self._has_points and not numeral(bare, "."):
            return item.split(",")
        raise DataError(
            f"line {line}: {quoted(item)} is ambiguous: a comma may part two numbers or belong to one. Give "
            "--delimiter comma if every comma parts numbers, or else --decimal comma or --decimal point"
        )
