import datetime
import io
import re
import zipfile

import openpyxl
import pytest

import ogive
from ogive import Data, DataError
from ogive.formats.reader import sheets

SHEET = "xl/worksheets/sheet1.xml"


def book(**sheets):
    made = openpyxl.Workbook()
    made.remove(made.active)
    for title, rows in sheets.items():
        sheet = made.create_sheet(title)
        for row in rows:
            sheet.append(row)
    made.save(content := io.BytesIO())
    return content.getvalue()


def edited(content, pattern, replacement):
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(out := io.BytesIO(), "w") as new:
        for name in old.namelist():
            part = old.read(name)
            if name == SHEET:
                part, count = re.subn(pattern, replacement, part)
                assert count
            new.writestr(name, part)
    return out.getvalue()


def read(content, **options):
    return ogive.read_data(io.BytesIO(content), **options)


def test_a_table_under_a_title_and_beside_notes():
    rows = [["Pump trial"], [], [None, "Hours", "Failed"], [None, 1.234, True], [], [None, "987", False]]
    content = book(Notes=[["Made on rig", 4]], Trial=[*rows, [None, 0.3, True, "retested"]])
    assert read(content, event="failed") == Data.right_censored([1.234, 987, 0.3], [1, 0, 1])


def test_stored_numbers_keep_their_value_beside_text():
    content = book(Data=[["t"], [1.234], ["2,5"], ["7+"]])
    with pytest.raises(DataError, match=r"row 3, column 't'.*--decimal"):
        read(content)
    assert read(content, decimal=",") == Data.right_censored([1.234, 2.5, 7], [1, 1, 0])


def test_sheets():
    content = book(A=[[1.5], [2.5]], Second=[[3.5], [4.5]])
    with pytest.raises(DataError, match=r"several sheets: 'A', 'Second'.*--sheet"):
        read(content)
    assert read(content, sheet="second") == read(content, sheet=2) == Data([3.5, 4.5])
    with pytest.raises(ogive.ArgumentError, match="Did you mean Second"):
        read(content, sheet="Secnod")


def test_a_formula_gives_its_saved_result_and_is_never_a_silent_blank():
    content = book(Data=[["t"], [1.5], ["=A2*2"], [4.5]])
    with pytest.raises(DataError, match=r"row 3, column 't': the formula '=A2\*2' has no saved result"):
        read(content)
    assert read(edited(content, rb"<v ?/>|<v></v>", b"<v>3</v>")) == Data([1.5, 3, 4.5])
    assert read(edited(content, rb'<c r="A3"', b'<c r="A3" t="str"')) == Data([1.5, 4.5])


def test_rows_past_the_declared_size_are_read():
    content = edited(book(Data=[[1.5], [2.5], [3.5]]), rb'ref="A1:A3"', b'ref="A1:A2"')
    assert read(content) == Data([1.5, 2.5, 3.5])


def test_a_grid_as_a_list():
    assert read(book(Data=[[1.5, 2.5], [3.5]]), layout="list") == Data([1.5, 2.5, 3.5])


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (book(Data=[["t"], [1.5], [datetime.date(2024, 1, 2)]]), "row 3, column 't'.*is a date"),
        (book(Data=[["t"], [1.5], [datetime.timedelta(hours=30)]]), "row 2, column 't'.*has no unit"),
        (book(Data=[["u", "t"], ["a", 1.5], ["b", 2], ["Total", 3.5]]), "row 4.*--skip 4"),
        (book(Data=[]), "is empty"),
        (book(Data=[[1.5]])[:-30], "not a readable xlsx"),
        (edited(book(Data=[[1.5]]), rb"</sheetData>", b""), "not a readable xlsx"),
        (edited(book(Data=[[1.5], [2.5]]), rb'<row r="2"', b'<row r="4000000000"'), "too large"),
    ],
    ids=range(7),
)
def test_refusals(content, words):
    with pytest.raises(DataError, match=words):
        read(content)


def test_a_small_file_that_unpacks_to_a_huge_one_is_refused(monkeypatch):
    monkeypatch.setattr(sheets, "MAX_UNPACKED_BYTES", 1_000_000)
    with zipfile.ZipFile(content := io.BytesIO(book(Data=[[1.5]])), "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * 1_000_000)
    assert len(content.getvalue()) < 10_000
    with pytest.raises(DataError, match="1,000,000 bytes for a workbook once unpacked"):
        read(content.getvalue())
