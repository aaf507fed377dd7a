"""The cells of xlsx, xls and OpenDocument workbooks, behind one interface.

Each format has the library that shows its error cells and its merged cells. A blank in place of #DIV/0!
would pass for an open end.
"""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from functools import cached_property
from itertools import islice
from typing import Any, Protocol

from ogive.formats.reader.opendocument import survey
from ogive.formats.reader.source import ZIP, too_large
from ogive.formats.reader.stored import text_of
from ogive.formats.reader.table import Row
from ogive.runtime.errors import DataError, OgiveError

MAX_UNPACKED_BYTES = 250_000_000
MAX_CELLS = 20_000_000

_MAX_SHEET_ROWS = 1_048_576
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["']""")

Merge = tuple[int, int, int]
"""The place of a merged cell's column from 0, and its first and last row from 1."""


class Book(Protocol):
    kind: str
    titles: list[str]

    def rows(self, title: str) -> Iterator[Row]: ...

    def merges(self, title: str) -> list[Merge]: ...


def opened(content: bytes, mark: str) -> Book | None:
    """None if it is not a workbook. Stored numbers are written with `mark` as their decimal mark."""
    if content.startswith(_OLD_EXCEL):
        with guarded("xls"):
            return _Xls(content, mark)
    if not content.startswith(ZIP):
        return None
    with guarded("xlsx"), zipfile.ZipFile(io.BytesIO(content)) as archive:
        # The sizes can be trusted, since `zipfile` unpacks no more than a member declares.
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise too_large(f"{MAX_UNPACKED_BYTES:,} bytes for a workbook once unpacked, and more for CSV")
        if "[Content_Types].xml" in archive.namelist():
            return _Xlsx(content, mark)
        if "content.xml" not in archive.namelist():
            raise DataError("is a zip archive of several files. Unpack the one that holds the data")
        with guarded("ods"):
            return _Ods(archive, mark)


@contextmanager
def guarded(kind: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            # They say that styles and extensions would be lost on saving, and nothing is saved.
            warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")
            yield
    except (OgiveError, MemoryError):
        raise
    except Exception as error:  # the libraries let through whatever their zip and XML readers raise
        raise DataError(
            f"is not a readable {kind} workbook ({error}). Save it again with no password, or as CSV"
        ) from error


def _check_size(rows: int, cells: int) -> None:
    if rows > _MAX_SHEET_ROWS or cells > MAX_CELLS:
        raise too_large(f"{_MAX_SHEET_ROWS:,} rows and {MAX_CELLS:,} cells for a sheet")


class _Xlsx:
    """Opened once for its formulas, since one with no saved result would otherwise pass for a blank."""

    kind = "xlsx"

    def __init__(self, content: bytes, mark: str) -> None:
        self._content, self._mark = content, mark
        self._formulas = self._open(data_only=False)
        self.titles: list[str] = [sheet.title for sheet in self._formulas.wb.worksheets]

    @cached_property
    def _results(self) -> Any:
        return self._open(data_only=True).wb

    def _open(self, *, data_only: bool) -> Any:
        from openpyxl.reader.excel import ExcelReader

        reader = ExcelReader(io.BytesIO(self._content), read_only=True, data_only=data_only, keep_links=False)
        reader.read()
        for sheet in reader.wb.worksheets:
            sheet.reset_dimensions()  # some programs declare too few rows, and the rest would be lost
        return reader

    def rows(self, title: str) -> Iterator[Row]:
        results, count = None, 0
        for number, values in enumerate(self._formulas.wb[title].iter_rows(values_only=True), 1):
            _check_size(number, count := count + len(values))
            if results is None and any(map(_is_formula, values)):
                results = islice(self._results[title].iter_rows(), number - 1, None)
            if results is not None:
                values = [_result(value, cell) for value, cell in zip(values, next(results), strict=True)]
            yield number, [text_of(value, self._mark) for value in values]

    def merges(self, title: str) -> list[Merge]:
        """From the sheet's XML, since openpyxl passes over them when it streams."""
        from openpyxl.utils import column_index_from_string

        (part,) = (link.target for sheet, link in self._formulas.parser.find_sheets() if sheet.name == title)
        return [
            (column_index_from_string(letters.decode()) - 1, int(first), int(last))
            for letters, first, last in _MERGE.findall(self._formulas.archive.read(part))
        ]


def _is_formula(value: Any) -> bool:
    return value.startswith("=") if isinstance(value, str) else hasattr(value, "ref")


def _result(value: Any, cell: Any) -> Any:
    if cell.value is None and cell.data_type != "str" and _is_formula(value):
        return getattr(value, "text", value)
    return cell.value


class _Xls:
    kind = "xls"

    def __init__(self, content: bytes, mark: str) -> None:
        import xlrd

        if len(content) > MAX_UNPACKED_BYTES:
            raise too_large(f"{MAX_UNPACKED_BYTES:,} bytes for a workbook, and more for CSV")
        options = {"formatting_info": True, "on_demand": True, "ragged_rows": True}
        self._book, self._mark = (
            xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), **options),
            mark,
        )
        self.titles: list[str] = self._book.sheet_names()

    def rows(self, title: str) -> Iterator[Row]:
        count = 0
        for number, cells in enumerate(self._book.sheet_by_name(title).get_rows(), 1):
            _check_size(number, count := count + len(cells))
            yield number, [text_of(self._value(cell), self._mark) for cell in cells]

    def _value(self, cell: Any) -> object:
        import xlrd

        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#VALUE!")
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        if cell.ctype not in (xlrd.XL_CELL_DATE, xlrd.XL_CELL_NUMBER):
            return cell.value
        style = self._book.format_map[self._book.xf_list[cell.xf_index].format_key].format_str or ""
        if re.search(r"(?i)\[(h+|m+|s+)\]", style) or (
            cell.ctype == xlrd.XL_CELL_DATE and re.fullmatch(r"(?i)[hms:.0 ]*:[hms:.0 ]*", style)
        ):
            return timedelta(milliseconds=round(cell.value * 86_400_000))
        is_date = cell.ctype == xlrd.XL_CELL_DATE
        return xlrd.xldate_as_datetime(cell.value, self._book.datemode) if is_date else cell.value

    def merges(self, title: str) -> list[Merge]:
        return [
            (place, top + 1, stop) for top, stop, place, _ in self._book.sheet_by_name(title).merged_cells
        ]


class _Ods:
    kind = "ods"

    def __init__(self, archive: zipfile.ZipFile, mark: str) -> None:
        from python_calamine import CalamineWorkbook

        content = archive.read("content.xml")
        self._sheets, self._mark = survey(content), mark
        # Calamine lays out every sheet in full, so their extents are checked first.
        for sheet in self._sheets.values():
            _check_size(sheet.height, sum(each.height * each.width for each in self._sheets.values()))
        # It is given the very bytes that were surveyed, and nothing that could make it take them for xlsx.
        with zipfile.ZipFile(checked := io.BytesIO(), "w") as copy:
            copy.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
            copy.writestr("META-INF/manifest.xml", "<manifest/>")
            copy.writestr("content.xml", content)
        checked.seek(0)
        self._book = CalamineWorkbook.from_filelike(checked)
        self.titles: list[str] = list(self._book.sheet_names)

    def rows(self, title: str) -> Iterator[Row]:
        overrides = self._sheets[title].overrides
        for number, values in enumerate(
            self._book.get_sheet_by_name(title).to_python(skip_empty_area=False), 1
        ):
            cells = [text_of(value, self._mark) for value in values]
            for place, text in overrides.get(number, {}).items():
                cells += [""] * (place + 1 - len(cells))
                cells[place] = text
            yield number, cells

    def merges(self, title: str) -> list[Merge]:
        return self._sheets[title].merges
