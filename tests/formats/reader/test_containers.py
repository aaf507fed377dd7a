"""Every format gives the same data, under the same limits."""

import bz2
import datetime
import gzip
import io
import lzma
import sys
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pytest
import xlwt
from reading import SIX, read, six

import ogive
from ogive import Data, DataError
from ogive.formats.reader import source
from ogive.formats.reader.attempts import read as reading_of
from ogive.formats.reader.options import Options

TEXT = six("hours,status", "F", "S").replace("|", "\n").encode()
FRAME = pd.DataFrame({"hours": SIX.lower, "failed": SIX.lower == SIX.upper})
ERROR = object()


def zipped(**members):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return content.getvalue()


def xlsx(rows, merges=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(["#DIV/0!" if value is ERROR else value for value in row])
    for first, last in merges:
        book.active.merge_cells(f"A{first}:A{last}")
    book.save(content := io.BytesIO())
    return content.getvalue()


def xls(rows, merges=()):
    book = xlwt.Workbook()
    sheet = book.add_sheet("data", cell_overwrite_ok=True)
    for first, last in merges:
        sheet.merge(first - 1, last - 1, 0, 0)
    for top, row in enumerate(rows):
        for place, value in enumerate(row):
            if value is ERROR:
                sheet.row(top).set_cell_error(place, "#DIV/0!")
            elif isinstance(value, datetime.timedelta):
                sheet.write(top, place, value / datetime.timedelta(1), xlwt.easyxf(num_format_str="[h]:mm"))
            elif isinstance(value, datetime.date):
                sheet.write(top, place, value, xlwt.easyxf(num_format_str="dd/mm/yyyy"))
            elif value is not None:
                sheet.write(top, place, value)
    book.save(content := io.BytesIO())
    return content.getvalue()


def ods(rows, merges=(), tail=""):
    def kind(value):
        if value is ERROR:
            return 'office:value-type="string" office:string-value="" calcext:value-type="error"'
        if isinstance(value, datetime.timedelta):
            return f'office:value-type="time" office:time-value="PT{value.total_seconds() // 3600:.0f}H00M"'
        if isinstance(value, datetime.date):
            return f'office:value-type="date" office:date-value="{value}"'
        if isinstance(value, str):
            return f'office:value-type="string" office:string-value="{value}"'
        return "" if value is None else f'office:value-type="float" office:value="{value}"'

    spans, body = {(first, 0): last - first + 1 for first, last in merges}, ""
    for number, row in enumerate(rows, 1):
        cells = (
            f'<table:table-cell {kind(value)} table:number-rows-spanned="{spans.get((number, place), 1)}"/>'
            for place, value in enumerate(row)
        )
        body += f"<table:table-row>{''.join(cells)}</table:table-row>"
    sheet = f'<table:table table:name="data">{body}{tail}</table:table>'
    return zipped(mimetype="", **{"content.xml": f"<document>{sheet}</document>"})


@pytest.mark.parametrize("pack", [gzip.compress, bz2.compress, lzma.compress, lambda text: zipped(data=text)])
def test_compressed_files(pack, monkeypatch):
    assert read(pack(TEXT)) == SIX
    with pytest.raises(DataError, match=r"cannot be unpacked|not a readable"):
        read(pack(TEXT)[:-9])
    monkeypatch.setattr(source, "MAX_BYTES", 5000)
    with pytest.raises(DataError, match="too large"):
        read(pack(b"1\n" * 5000))


@pytest.mark.parametrize("book", [xlsx, xls, ods])
def test_workbooks(book):
    day, hours = datetime.date(2024, 1, 2), lambda n: datetime.timedelta(hours=n)
    rows = [
        ["Trial"],
        ["site", "t", "run", "in", "out", "to"],
        ["north", 1.234, hours(5), day, day + hours(48), 2],
        [None, 250, hours(30), day, day + hours(240), ERROR],
        ["south", 3, hours(50), day, day + hours(24), 4],
        [None, 4, hours(70), day, day + hours(72), None],
    ]
    content = book(rows, [(3, 4), (5, 6)])
    groups = reading_of(io.BytesIO(content), Options(column="t", by="site", ignore="*")).groups()
    assert {label: each.data for label, each in groups.items()} == {
        "north": Data([1.234, 250]),
        "south": Data([3, 4]),
    }
    assert read(content, column="run", unit="hours", ignore="*") == Data([5, 30, 50, 70])
    assert read(content, since="in", until="out", ignore="*") == Data([2, 10, 1, 3])
    with pytest.raises(DataError, match="row 4, column 'to': '#"):
        read(content, lower="t", upper="to")


def test_a_small_sheet_that_repeats_into_a_huge_one_is_refused():
    repeated = '<table:table-row table:number-rows-repeated="1000000"><table:table-cell {} '
    repeated += 'table:number-columns-repeated="1000"/></table:table-row>'
    assert read(ods([[1.5], [2.5]], tail=repeated.format(""))) == Data([1.5, 2.5])
    with pytest.raises(DataError, match="too large"):
        read(ods([[1.5]], tail=repeated.format('office:value-type="float" office:value="1"')))


def test_parquet(monkeypatch):
    content = FRAME.iloc[::-1].iloc[::-1].to_parquet()
    assert read(content, event="failed") == SIX
    with pytest.raises(DataError, match="not a readable Parquet"):
        read(content[:-20])
    monkeypatch.setattr(source, "MAX_ROWS", 5)
    with pytest.raises(DataError, match="too large"):
        read(content)
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    with pytest.raises(ogive.OgiveError, match=r"ogive\[parquet\]"):
        read(content)


def test_frames_keep_every_digit_and_every_type():
    for frame in (FRAME, FRAME.convert_dtypes(), dict(FRAME), FRAME.set_index("hours")):
        assert ogive.read_data(frame, "hours", event="failed") == SIX
    times = np.append(np.random.default_rng(1).weibull(0.05, 500), [1.234, 987, 1e22, 1e-7])
    assert ogive.read_data({"t": times}) == ogive.read_data(pd.Series(times)) == Data(times)
    start = pd.to_datetime(["2024-01-01"] * 3)
    frame = pd.DataFrame({"a": start, "b": start + pd.to_timedelta([36, None, 12], "h")})
    assert ogive.read_data(frame, since="a", until="b", as_of="2024-01-04") == Data.right_censored(
        [1.5, 3, 0.5], [1, 0, 1]
    )
    assert ogive.read_data({"t": frame.b - frame.a}, unit="h", drop_missing=True) == Data([36, 12])
    with pytest.raises(DataError, match="row 2, column 't': the cell is empty"):
        ogive.read_data(pd.DataFrame({"t": pd.array([1, None, 3], "Int64")}))
    with pytest.raises(DataError, match="different lengths"):
        ogive.read_data({"t": [1, 2], "s": [1]})
