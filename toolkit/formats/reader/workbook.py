"""From an xlsx workbook to a table."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from functools import cached_property
from itertools import islice
from typing import Any

from ogive.common.arguments import unknown
from ogive.formats.reader.header import HEAD_ROWS, tabulate
from ogive.formats.reader.numerals import is_number
from ogive.formats.reader.options import Options
from ogive.formats.reader.source import too_large
from ogive.formats.reader.table import Row, Skipped, Table
from ogive.formats.reader.words import folded, quoted, some, typed
from ogive.runtime.errors import DataError, OgiveError

SIGNATURE = b"PK\x03\x04"
MAX_UNPACKED_BYTES = 250_000_000
MAX_CELLS = 20_000_000
_MAX_SHEET_ROWS = 1_048_576


def workbook_table(content: bytes, options: Options, skipped: Skipped, notes: list[str]) -> Table:
    try:
        _check_archive(content)
        with warnings.catch_warnings():
            # They say that styles and extensions would be lost on saving, and nothing is saved.
            warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")
            return _table(_Workbook(content, options.decimal or "."), options, skipped, notes)
    except (OgiveError, MemoryError):
        raise
    except Exception as error:  # openpyxl lets through whatever its zip and XML readers raise
        raise DataError(f"is not a readable xlsx workbook ({error}). Save it again, or as CSV") from error


def _check_archive(content: bytes) -> None:
    """The sizes can be trusted, since `zipfile` unpacks no more than a member declares."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise too_large(f"{MAX_UNPACKED_BYTES:,} bytes for a workbook once unpacked, and more for CSV")
        if "[Content_Types].xml" not in archive.namelist():
            raise DataError("is a zip archive or an OpenDocument file, not xlsx. Save it as xlsx or CSV")


def _table(book: "_Workbook", options: Options, skipped: Skipped, notes: list[str]) -> Table:
    title = _chosen_sheet(book, options.sheet)
    if len(book.titles) > 1:
        notes.append(f"read the sheet {quoted(title)}")

    def rows() -> Iterator[Row]:
        for number, cells in book.rows(title):
            first = next(filter(None, cells), "")
            if number in options.skipped:
                skipped.add("as asked", number)
            elif first.startswith("# ") and sum(map(bool, cells)) == 1 and number not in options.kept:
                skipped.add("comment", number)
            else:
                yield number, cells

    if options.layout == "list":
        return Table.of([""], ((n, [cell]) for n, cells in rows() for cell in cells if cell), "row", None)
    return tabulate(rows(), options, skipped, None)


def _chosen_sheet(book: "_Workbook", wanted: str | int | None) -> str:
    titles = book.titles
    if wanted is not None:
        by_name = [title for title in titles if folded(title) == folded(str(wanted))]
        by_number = [title for number, title in enumerate(titles, 1) if str(number) == str(wanted)]
        if wanted in titles:
            return str(wanted)
        if not (matches := by_number if isinstance(wanted, int) else by_name or by_number):
            raise unknown("sheet", wanted, titles)
        return matches[0]
    if len(titles) == 1:
        return titles[0]
    with_data = [
        title
        for title in titles
        if sum(any(map(is_number, cells)) for _, cells in islice(book.rows(title), HEAD_ROWS)) > 1
    ]
    if len(with_data) > 1:
        raise DataError(
            f"has numbers on several sheets: {some(list(map(quoted, with_data)))}. Choose one, as with "
            f"--sheet {typed(with_data[0])}"
        )
    return (with_data or titles)[0]


class _Workbook:
    """Opened once for its formulas, since one with no saved result would otherwise pass for a blank."""

    def __init__(self, content: bytes, mark: str) -> None:
        self._content, self._mark = content, mark
        self._formulas = self._open(data_only=False)
        self.titles: list[str] = [sheet.title for sheet in self._formulas.worksheets]

    @cached_property
    def _results(self) -> Any:
        return self._open(data_only=True)

    def _open(self, *, data_only: bool) -> Any:
        from openpyxl import load_workbook

        book = load_workbook(io.BytesIO(self._content), read_only=True, data_only=data_only, keep_links=False)
        for sheet in book.worksheets:
            sheet.reset_dimensions()  # some programs declare too few rows, and the rest would be lost
        return book

    def rows(self, title: str) -> Iterator[Row]:
        results, count = None, 0
        for number, values in enumerate(self._formulas[title].iter_rows(values_only=True), 1):
            if number > _MAX_SHEET_ROWS or (count := count + len(values)) > MAX_CELLS:
                raise too_large(f"{_MAX_SHEET_ROWS:,} rows and {MAX_CELLS:,} cells for a sheet")
            if results is None and any(map(_is_formula, values)):
                results = islice(self._results[title].iter_rows(), number - 1, None)
            if results is not None:
                values = [_result(value, cell) for value, cell in zip(values, next(results), strict=True)]
            yield number, list(map(self._text, values))

    def _text(self, value: Any) -> str:
        if not isinstance(value, float):
            return "" if value is None else str(value)
        text = repr(value).removesuffix(".0")
        # A fourth decimal keeps a stored 1.234 from ever being taken for thousands.
        return (text + "0" * bool(re.search(r"\.\d{3}$", text))).replace(".", self._mark)


def _is_formula(value: Any) -> bool:
    return value.startswith("=") if isinstance(value, str) else hasattr(value, "ref")


def _result(value: Any, cell: Any) -> Any:
    if cell.value is None and cell.data_type != "str" and _is_formula(value):
        return getattr(value, "text", value)
    return cell.value
