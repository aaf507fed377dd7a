"""From text to a table: comments, the delimiter, and quoting."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice

from ogive.formats.reader import aligned, lists
from ogive.formats.reader.header import HEAD_ROWS, tabulate
from ogive.formats.reader.numerals import is_missing, is_number, numeral
from ogive.formats.reader.options import NO_DELIMITER, Options
from ogive.formats.reader.remedies import Remarks, unsettled
from ogive.formats.reader.source import pieces_of
from ogive.formats.reader.spans import DURATION, SHORT_DURATION, is_value, span
from ogive.formats.reader.table import Row, Run, Skipped, Table
from ogive.formats.reader.words import TIME_UNITS, TIMES, quoted, words_of
from ogive.runtime.errors import DataError

Line = tuple[int, str]

_LONGEST_SNIFFED = 10_000
_EXCEL_HINT = re.compile(r'"?sep=(.)"?[ ,;\t]*(?=\n)', re.IGNORECASE)
_DECORATION = re.compile(r"```\w*|[-=_+|: ]*[-=_]{3}[-=_+|: ]*|\\(hline|toprule|midrule|bottomrule)")
_COMMENT = re.compile(r"(?:#+|%+|//)\s*(.*)")
_TRAILING_COMMENT = re.compile(r'(?<=[\d+.])\s++#\s[^"]*+$')


def text_table(text: str, options: Options, skipped: Skipped, remarks: Remarks) -> Table:
    delimiter = options.delimiter
    if hint := _EXCEL_HINT.match(text):
        delimiter, text = delimiter or hint[1], text[hint.end() :]
    comments: list[Line] = []
    filled = (line for line in _uncommented(_lines(text), options, Skipped(), comments) if line[1].strip())
    indented = [(number, line[:_LONGEST_SNIFFED]) for number, line in islice(filled, HEAD_ROWS)]
    head = [(number, line.strip(" ")) for number, line in indented]
    if not head and comments:
        raise DataError("has nothing but comments. If they are data, read them with --keep 1-")
    lines = [line for _, line in head]
    delimiter = delimiter or _sniffed(head, options)
    may_be_list = options.layout is None and not options.names
    if options.layout == "list" or (may_be_list and lists.is_list(lines, _ending(text, options), delimiter)):
        content = _uncommented(_lines(text), options, skipped, [])
        return lists.list_table(content, lines, options, skipped, remarks.notes)
    starts = (
        n for test in (is_number, is_value) for n, line in head if any(map(test, _split(line, delimiter)))
    )
    first = next(starts, 0)
    above = [(number, _split(line, delimiter)) for number, line in comments if number < first]
    width = len(_split(dict(head).get(first, ""), delimiter))
    runs = _lines_and_runs(text, delimiter, width, options)
    content = _uncommented(runs, options, skipped, [], _shape(lines, delimiter))
    if delimiter == " " and (split := aligned.splitter(indented)):
        remarks.note("the text was read as columns of fixed width")
        rows: Iterator[Row] = ((number, split(number, line)) for number, line in content)
    else:
        rows = _rows(content, delimiter, width)
    is_quoted = all(line.startswith('"') for line in lines)
    return tabulate(
        rows, options, skipped, remarks, delimiter, above[-1] if above else None, is_quoted=is_quoted
    )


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
                raise unsettled(
                    f"line {number}: {quoted(bare)} could be a comment or a row. Leave it out with "
                    f"--skip {number}, or read such lines with --keep {number}-",
                    f"{quoted(bare)} is a row",
                    keep=f"{number}-",
                )
            skipped.add("comment", number)
            skipped.overhear(number, bare)
            if len(comments) < HEAD_ROWS:
                comments.append((number, comment[1]))
        elif "#" in line and (comment := _TRAILING_COMMENT.search(line)):
            skipped.overhear(number, comment[0])
            yield number, line[: comment.start()]
        else:
            yield number, line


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

    def splits_most(delimiter: str, test: Callable[[str], bool] = is_number) -> bool:
        rows = (_split(line, delimiter) for line in body)
        return 2 * sum(len(cells) > 1 and any(map(test, cells)) for cells in rows) > len(body)

    # Commas and spaces come last, since they also occur inside numbers.
    for delimiter in "\t;|":
        if splits_most(delimiter, is_value):
            return delimiter
    if 10 * sum(map(is_number, body)) >= 9 * len(body) - 10 and any(map(is_number, body)):
        return _delimiter_of_numbers(head, options)
    if any(re.fullmatch(r'"[^"]*,[^"]*"', line) for line in body):
        return ","
    header = next((line for _, line in reversed(head[:20]) if not re.search(r"\d", line)), None)
    if len(options.names) < 2 and _is_one_column_of_spans(body, header):
        return NO_DELIMITER
    if splits_most(",") or (splits_most(",", is_value) and (header is None or "," in header)):
        return ","
    for mark in "\t;,":  # cells such as "about 230 h" hold spaces, but the header shows what parts them
        if (
            header
            and mark in header
            and body
            and {len(_split(line, mark)) for line in body} == {len(_split(header, mark))}
        ):
            return mark
    if splits_most(" ", is_value) or (
        header and "  " in header.strip() and any(" " in line.strip() for line in body)
    ):
        return " "
    return next(
        (mark for mark in "\t;," if head and all(mark in line for _, line in head[-2:])), NO_DELIMITER
    )


def _is_one_column_of_spans(body: list[str], header: str | None) -> bool:
    """Whether lines such as `230 h` and `100 - 200` are one cell each, as they are under one name."""
    found = [span(line, ".") or span(line, ",") for line in body]
    if not body or 10 * sum(map(bool, found)) < 9 * len(body) - 10 or 2 * sum(map(bool, found)) <= len(body):
        return False
    if any("  " in line.strip() for line in (*body, header or "")):
        return False
    units = {each.unit for each in found if each}
    names = re.sub(r"[(\[].*?[)\]]", "", header or "")
    if "," in names and all("," in line and not line.startswith(("(", "[")) for line in body):
        return False
    has_two_names = len(names.split()) == 2 and not words_of(names) <= TIMES | {"run", "test", "failure"}
    is_known = units <= {"", DURATION, SHORT_DURATION, *TIME_UNITS}
    return (is_known or len(units - {""}) == 1) and not (
        has_two_names and units - {"", DURATION, SHORT_DURATION}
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
        if len(options.names) > 1 or options.layout == "list":
            return mark
        if mark == "," and options.decimal and all(numeral(line, options.decimal) for _, line in numbers):
            return mark if options.decimal == "." and names > 1 else NO_DELIMITER
        if (names > 1 and mark == ",") or (is_regular and names != 1 and options.names):
            return mark
        has_flags = all(re.search(rf"{mark}[01]$", line) for _, line in split)
        is_grid = mark == " " and (is_regular or any(line.count(" ") > 1 for _, line in split))
        if has_flags or is_grid or (is_regular and not above):
            number, line = split[0]
            one = "--delimiter none" if mark == " " else "--decimal comma (or point, if it marks thousands)"
            message = (
                f"line {number}: {quoted(line)} is ambiguous: it could be one number or several. For one, "
                f"give {one}; for columns, --delimiter {name} and --column; for a list, --layout list"
            )
            if has_flags:
                raise unsettled(message, "each line is a time and a status", delimiter=name)
            if mark == " ":
                raise unsettled(message, "the numbers are all one sample", layout="list")
            raise unsettled(message, f"{quoted(line)} is one number", decimal="comma")
    return NO_DELIMITER
