"""From text to a table: comments, the delimiter, and quoting."""

import csv
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from ogive.formats.reader import lists
from ogive.formats.reader.header import HEAD_ROWS, tabulate
from ogive.formats.reader.numerals import is_missing, is_number, numeral
from ogive.formats.reader.options import NO_DELIMITER, Options
from ogive.formats.reader.source import pieces_of
from ogive.formats.reader.table import Row, Run, Skipped, Table
from ogive.formats.reader.words import quoted
from ogive.runtime.errors import DataError

Line = tuple[int, str]

_LONGEST_SNIFFED = 10_000
_EXCEL_HINT = re.compile(r'"?sep=(.)"?[ ,;\t]*(?=\n)', re.IGNORECASE)
_DECORATION = re.compile(r"```\w*|[-=_+|: ]*[-=_]{3}[-=_+|: ]*|\\(hline|toprule|midrule|bottomrule)")
_COMMENT = re.compile(r"(?:#+|%+|//)\s*(.*)")
_TRAILING_COMMENT = re.compile(r'(?<=[\d+.])\s++#\s[^"]*+$')


def text_table(text: str, options: Options, skipped: Skipped, notes: list[str]) -> Table:
    delimiter = options.delimiter
    if hint := _EXCEL_HINT.match(text):
        delimiter, text = delimiter or hint[1], text[hint.end() :]
    comments: list[Line] = []
    filled = (line for line in _uncommented(_lines(text), options, Skipped(), comments) if line[1].strip())
    head = [(number, line.strip(" ")[:_LONGEST_SNIFFED]) for number, line in islice(filled, HEAD_ROWS)]
    if not head and comments:
        raise DataError("has nothing but comments. If they are data, read them with --keep 1-")
    lines = [line for _, line in head]
    delimiter = delimiter or _sniffed(head, options)
    may_be_list = options.layout is None and not options.columns
    if options.layout == "list" or (may_be_list and lists.is_list(lines, _ending(text, options), delimiter)):
        content = _uncommented(_lines(text), options, skipped, [])
        return lists.list_table(content, lines, options, skipped, notes)
    first = next((number for number, line in head if any(map(is_number, _split(line, delimiter)))), 0)
    above = [(number, _split(line, delimiter)) for number, line in comments if number < first]
    width = len(_split(dict(head).get(first, ""), delimiter))
    runs = _lines_and_runs(text, delimiter, width, options)
    rows = _rows(_uncommented(runs, options, skipped, [], _shape(lines, delimiter)), delimiter, width)
    return tabulate(rows, options, skipped, delimiter, above[-1] if above else None)


def _lines(text: str) -> Iterator[Line]:
    return chain.from_iterable(enumerate(piece.split("\n"), first) for first, piece in pieces_of(text))


def _ending(text: str, options: Options) -> str:
    """Of the last line that is not blank, a comment or skipped."""
    start = text.rfind("\n", 0, max(0, len(text) - _LONGEST_SNIFFED)) + 1
    last = enumerate(text[start:].split("\n"), text.count("\n", 0, start) + 1)
    endings = [line.rstrip()[-10:] for _, line in _uncommented(last, options, Skipped(), [])]
    return next(filter(None, reversed(endings)), "")


def _lines_and_runs(text: str, delimiter: str, width: int, options: Options) -> Iterator[Line]:
    """Where many lines in a row are full, with no quotes or comments, they are passed on as one."""
    cell, mark = rf'[^"#\n{re.escape(delimiter)}]*+', re.escape(delimiter)
    line = rf"[-.]?[^\W_]{cell}(?:{mark}{cell}){{{max(width - 1, 0)}}}"
    is_plain = re.compile(rf"(?:{line}\n)++{line}").fullmatch
    for first, piece in pieces_of(text):
        if (
            delimiter != " "
            and is_plain(piece)
            and not options.skipped.meets(first, first + piece.count("\n"))
        ):
            yield first, piece
        else:
            yield from enumerate(piece.split("\n"), first)


def _uncommented(
    lines: Iterable[Line],
    options: Options,
    skipped: Skipped,
    comments: list[Line],
    shape: re.Pattern[str] | None = None,
) -> Iterator[Line]:
    """A comment with the `shape` of a row could be either, and is refused."""
    skip = options.skipped or None
    for number, line in lines:
        if skip and number in skip:
            if line:
                skipped.add("as asked", number)
        elif line[:1].isalnum() and "#" not in line:
            yield number, line
        elif line == '""':  # how pandas writes NaN in a lone column
            skipped.add("an empty cell", number)
        elif _DECORATION.fullmatch(bare := line.strip()[:200]):
            skipped.add("ruling", number)
        elif (comment := _COMMENT.match(bare)) and not _is_content(number, bare, options):
            if shape and shape.fullmatch(bare):
                raise DataError(
                    f"line {number}: {quoted(bare)} could be a comment or a row. Leave it out with "
                    f"--skip {number}, or read such lines with --keep {number}-"
                )
            skipped.add("comment", number)
            if len(comments) < HEAD_ROWS:
                comments.append((number, comment[1]))
        else:
            yield number, _TRAILING_COMMENT.sub("", line) if "#" in line else line


def _is_content(number: int, line: str, options: Options) -> bool:
    """A spreadsheet's #N/A, and a header whose first name is #, only look like comments."""
    first, *others = re.split(r"[,;\t|]", line)
    is_header = number == options.header or (first == "#" and any(others))
    return is_header or is_missing(first) or number in options.kept


def _shape(lines: list[str], delimiter: str) -> re.Pattern[str] | None:
    """Where rows begin with a label, `#12,3.5` may be unit 12."""
    cells = _split(lines[-1], delimiter) if lines else []
    if len(cells) < 2 or is_number(cells[0]) or not any(map(is_number, cells)):
        return None
    mark = re.escape(delimiter)
    others = (rf" *[-+.\d][^{mark}]*" if is_number(cell) else f"[^{mark}]*" for cell in cells[1:50])
    return re.compile(mark.join((rf"#\w[^{mark}]*", *others)))


def _rows(lines: Iterable[Line], delimiter: str, width: int) -> Iterator[Row]:
    lines = iter(lines)
    for number, line in lines:
        if '"' in line:
            yield number, _quoted_cells(number, line, lines, delimiter, width)
        elif "\n" in line:
            run = Run(line.replace("\n", delimiter).split(delimiter))
            run.width = width
            yield number, run
        elif delimiter != " ":
            yield number, line.split(delimiter)
        else:
            cells = line.split()
            if len(cells) > width and len(wide := re.split(r"\s{2,}", line.strip())) == width:
                cells = wide  # aligned columns, with single spaces inside names
            yield number, cells


def _quoted_cells(number: int, line: str, following: Iterator[Line], delimiter: str, width: int) -> list[str]:
    """A cell in quotes may run on over lines, but one that takes in whole rows was not meant to."""
    lines = chain([line.strip() if delimiter == " " else line], (text for _, text in following))
    still_open = f"line {number}: a quotation mark is left open, and takes in the rows below. Close it"
    try:
        cells = next(csv.reader((text + "\n" for text in lines), delimiter=delimiter, skipinitialspace=True))
    except csv.Error:  # the only one left is a cell that is too long
        raise DataError(still_open) from None
    for cell in cells:
        if "\n" in cell and cell.count(delimiter) >= width - 1:
            pieces = cell.replace("\n", delimiter).split(delimiter)
            if any(map(is_number, pieces)):
                raise DataError(still_open)
    return cells


def _split(line: str, delimiter: str) -> list[str]:
    return next(csv.reader([line.strip(" ")], delimiter=delimiter, skipinitialspace=True), [])


def _sniffed(head: list[Line], options: Options) -> str:
    numbered = [line.rstrip() for _, line in head if re.search(r"\d", line)]
    body = numbered[len(numbered) // 4 :]

    def splits_most(delimiter: str) -> bool:
        rows = (_split(line, delimiter) for line in body)
        return 2 * sum(len(cells) > 1 and any(map(is_number, cells)) for cells in rows) > len(body)

    # Commas and spaces come last, since they also occur inside numbers.
    for delimiter in "\t;|":
        if splits_most(delimiter):
            return delimiter
    if 10 * sum(map(is_number, body)) >= 9 * len(body) - 10 and any(map(is_number, body)):
        return _delimiter_of_numbers(head, options)
    if any(re.fullmatch(r'"[^"]*,[^"]*"', line) for line in body):
        return ","
    return next(filter(splits_most, ", "), None) or next(
        (mark for mark in "\t;," if head and all(mark in line for _, line in head[-2:])), NO_DELIMITER
    )


def _delimiter_of_numbers(head: list[Line], options: Options) -> str:
    """Each line reads as one number, but `12,5` and `12 500` might each be two."""
    numbers = [(number, line.strip()) for number, line in head if is_number(line)]
    above = [line for number, line in head if number < numbers[0][0]]
    for mark in "\t;":
        if above and mark in above[-1].strip():
            return mark
    for mark, name in ((",", "comma"), (" ", "space")):
        split = [(number, line) for number, line in numbers if re.search(rf"\d{mark}\d", line)]
        if not split:
            continue
        names = len(_split(above[-1], mark)) if above else 0
        is_regular = len(split) == len(numbers)
        if len(options.columns) > 1 or options.layout == "list":
            return mark
        if mark == "," and options.decimal and all(numeral(line, options.decimal) for _, line in numbers):
            return mark if options.decimal == "." and names > 1 else NO_DELIMITER
        if (names > 1 and mark == ",") or (is_regular and names != 1 and options.columns):
            return mark
        has_flags = all(re.search(rf"{mark}[01]$", line) for _, line in split)
        is_grid = mark == " " and (is_regular or any(line.count(" ") > 1 for _, line in split))
        if has_flags or is_grid or (is_regular and not above):
            number, line = split[0]
            one = "--delimiter none" if mark == " " else "--decimal comma (or point, if it marks thousands)"
            raise DataError(
                f"line {number}: {quoted(line)} is ambiguous: it could be one number or several. For one, "
                f"give {one}; for columns, --delimiter {name} and --column; for a list, --layout list"
            )
    return NO_DELIMITER
