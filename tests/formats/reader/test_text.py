"""Text files as people save them give the clean file's data, or a message that names the way out."""

import io
import logging
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import ogive
from ogive import Data, DataError, OgiveWarning
from ogive.formats.reader import source

INF = math.inf
TIMES = [3.7, 2.74, 12.0, 1250.5, 0.39]
CLEAN = "time\n3.7\n2.74\n12\n1250.5\n0.39\n"
CENSORED = Data.right_censored([12, 15.5, 20], [1, 0, 1])


def read(content, **options):
    return ogive.read_data(io.BytesIO(content.encode() if isinstance(content, str) else content), **options)


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.rstrip(),
        CLEAN.removeprefix("time\n"),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", " \n", ",\n", ";\n", "\t\n", "\n\n")),
        *(CLEAN.encode(code) for code in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        CLEAN.replace("time", "durée (µs)").encode("cp1252"),
        CLEAN.replace("time", "наработка").encode("cp1251"),
        CLEAN.replace("time", "故障時間").encode("cp932"),
        CLEAN + "\x1a",
        CLEAN.replace(".", ","),
        CLEAN.replace("1250.5", '"1,250.5"'),
        CLEAN.replace("1250.5", "1,250.5"),
        CLEAN.replace("1250.5", "1'250.5"),
        CLEAN.replace("1250.5", "1.2505E+03"),
        CLEAN.replace("12\n", "\uff11\uff12\n"),
        CLEAN.replace("1250", "1\u00a0250").replace(".", ","),
        CLEAN.replace("1250", "1 250").replace(".", ","),
        CLEAN.replace("2.74", "2.74  # retested, twice"),
        "Pump report\n\n" + CLEAN,
        "Pump trial of 2024, site 3\n" + CLEAN,
        "Table 3.1\n" + CLEAN,
        "Test data\n" + CLEAN.replace("time", "remission"),
        "Failure times\n" + CLEAN.replace("time", "life 2"),
        ",0\n0,3.7\n1,2.74\n2,12\n3,1250.5\n4,0.39\n",
        "# exported 2024-01-02\n# by: rig 4\n" + CLEAN + "# end\n",
        "```\n" + CLEAN + "```\n",
        CLEAN.replace("time", "time\n(h)"),
        "unit;Zeit\na;3,7\nb;2,74\nc;12\nd;1.250,5\ne;0,39\n;\n",
        "sep=;\nunit;time\na;3.7\nb;2.74\nc;12\nd;1250.5\ne;0.39\n",
        'unit,time\na,"3,7"\nb,"2,74"\nc,12\nd,"1250,5"\ne,"0,39"\n',
        'note, time\n"two\nlines", 3.7\n"a, b", 2.74\n12" pipe, 12\nz, "1,250.5" \nx;y, 0.39\n',
        "Rig:,4\nLoad:,25\n\nunit,time\na,3.7\nb,2.74\nc,12\nd,1250.5\ne,0.39\n",
        "Operator,Kim\nLoad,25\n\nunit,time\na,3.7\nb,2.74\nc,12\nd,1250.5\ne,0.39\n",
        "Details,Values\nunit,time\na,3.7\nb,2.74\nc,12\nd,1250.5\ne,0.39\n",
        ",time\n0,3.7\n1,2.74\n2,12\n3,1250.5\n4,0.39\n",
        '"time"\n"1" 3.7\n"2" 2.74\n"3" 12\n"4" 1250.5\n"5" 0.39\n',
        "unit name   time (h)\na   3.7\nb   2.74\nc   12\nd   1250.5\ne   0.39\n",
        "| unit | time |\n|---|--:|\n| a | 3.7 |\n| b | 2.74 |\n| c | 12 |\n| d | 1250.5 |\n| e | 0.39 |\n",
        "3.7, 2.74, 12,\n1250.5, 0.39.",
        "3.7,2.74, 12\n1250.5 and 0.39.\n",
        "3.7,2.74,12,1250.5,0.39",
        "3.7 2.74 12 1250.5\n0.39",
        "3.7,\n2.74,\n12,\n1250.5,\n0.39.",
        "3,7; 2,74; 12;\n1250,5; 0,39.",
        "3,7 2,74 12 1250,5 0,39",
        "Table 2: Lives of 5 pumps\n\n3.7, 2.74, 12,\n1250.5, 0.39",
        "The data are: 3.7, 2.74,\n12, 1250.5, 0.39.",
        "The data are 3.7, 2.74,\n12, 1250.5, 0.39.",
        "3.7, 2.74, 12,\n1\u202f250.5, 0.39,\n",
        "3.7\t2.74\t12\n1250.5\t0.39\t\n",
        "x <- c(3.7, 2.74, 12,\n  1250.5, 0.39)",
        "[3.7, 2.74, 12, 1250.5, 0.39]",
        "[1] 3.7 2.74 12\n[4] 1250.5 0.39",
        "3.7 & 2.74 & 12 & 1250.5 \\\\\n0.39 \\\\",
    ],
)
def test_every_form_gives_the_clean_data(content):
    assert read(content) == Data(TIMES)


@pytest.mark.parametrize(
    ("content", "words", "options", "expected"),
    [
        ("x\n1,234\n2,500\n", "line 2.*'1,234'.*--decimal", {"decimal": "."}, [1234, 2500]),
        ("x\n1,234\n987\n", "line 2.*--decimal", {"decimal": "comma"}, [1.234, 987]),
        ('x\n"1,234"\n"2,500"\n', "--decimal", {"decimal": "point"}, [1234, 2500]),
        ("u;x\na;1.234\nb;2.500\n", "--decimal", {"decimal": ","}, [1234, 2500]),
        ("x\n1.234\n987\n", "--decimal", {"decimal": ","}, [1234, 987]),
        ("3,7\n2,74\n", "line 1.*--decimal.*--column", {"decimal": ","}, [3.7, 2.74]),
        ("3,7\n2,74\n", "--column", {"column": 2}, [7, 74]),
        ("Time, h\n3,7\n2,74\n", "--decimal comma", {"decimal": ","}, [3.7, 2.74]),
        ("104 105 107\n108 109 110\n", "--layout list", {"layout": "list"}, [104, 105, 107, 108, 109, 110]),
        ("1.5 2.5\n3.5 4.5\n", "several numeric.*--layout list", {"layout": "list"}, [1.5, 2.5, 3.5, 4.5]),
        ("70, 90,96, 97.", "'90,96'.*--delimiter comma", {"delimiter": ","}, [70, 90, 96, 97]),
        ("1,200, 950, 1,310.", "--decimal", {"decimal": "."}, [1200, 950, 1310]),
        ("load,time\n5,3.5\n6,4.5\n", "several numeric.*--column time", {"column": "TIME "}, [3.5, 4.5]),
        ("u,x\na,3\nb,4\nTotal,7\n", "line 4.*totals.*--skip 4", {"skip": 4}, [3, 4]),
        ("u,x\na,3\nTotal,4\n", "--keep 3", {"keep": 3}, [3, 4]),
        ("x\n3\n4\n5\n6\n7\n25\n", "line 7.*sum.*--skip 7", {"skip": "7-"}, [3, 4, 5, 6, 7]),
        ("u,x\na,3\n#2,4\nb,5\n", "line 3.*comment.*--keep", {"keep": "3-"}, [3, 4, 5]),
        ("u,x\n#1,3\n#2,4\n", "no rows|--keep", {"keep": "1-"}, [3, 4]),
        ("u,x\nA,3\nB,4\nu,x\nC,5\n", "line 4.*--skip 4", {"skip": [4]}, [3, 4, 5]),
        ("10mm\n3\n4\n", "line 1", {"header": 1}, [3, 4]),
        ("x,x\n3,5\n4,6\n", "several", {"column": 2}, [5, 6]),
        ("x,status\n3,1\n4,0\n", "'status'.*--event status.*--censored status", {"ignore": "status"}, [3, 4]),
    ],
)
def test_an_ambiguous_file_names_the_option_that_settles_it(content, words, options, expected):
    with pytest.raises(DataError, match=words):
        read(content)
    assert read(content, **options) == Data(expected)


BAD_CELLS = [
    "n/a",
    "NaN",
    "inf",
    "#DIV/0!",
    "#N/A",
    "3.7x",
    "approx. 3.7",
    "O.5",
    "1_000",
    "1e999",
    "10²",
    "-",
    "?",
]


@pytest.mark.parametrize("cell", [*BAD_CELLS, "abc", "2024-01-02", "5*"])
@pytest.mark.parametrize("row", [0, 2, 4])
@pytest.mark.parametrize("label", ["", "a,"])
def test_a_bad_cell_is_named_by_line_and_column(cell, row, label):
    cells = [cell if index == row else time for index, time in enumerate(TIMES)]
    content = "unit," * bool(label) + "time\n" + "".join(f"{label}{each}\n" for each in cells)
    with pytest.raises(DataError, match=f"line {row + 2}, column 'time'"):
        read(content)


@pytest.mark.parametrize("cell", BAD_CELLS)
def test_a_bad_first_cell_is_not_taken_for_a_header(cell):
    with pytest.raises(DataError, match="line 1, column 1"):
        read(f"{cell}\n3.5\n4.5\n")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "is empty"),
        ("time\n", "no rows"),
        ("u,time\na,3\nb,\nc,4\n", "line 3, column 'time': the cell is empty"),
        ("time\n1.5\n2.5\n3,5\n", "line 4.*decimal point"),
        ("time,note\n3.5,a\n1,234.5,b\n4.5,c\n", "line 3 has 3 cells"),
        ('time,note\n3,"\n4,"\n5,x\n', "line 2: a quotation mark"),
        ("u time load\na 3 5\nb 4\nc 5 6\n", "line 3 has 2 cells"),
        ("1.5, 2.5, x3, 4.5,\n5.5, 6.5, 7.5, 8.5, 9.5.", "line 1.*'x3'"),
        ("1.5, 2.5, 3.5, 4.\n5, 6.5, 7.5", "broken in two"),
        ("1.5, 2.5, , 4.5, 5.5.", "missing"),
        ("Failed: 3, 5, 7, 9\nCensored: 10, 10, 12.", "line 2: 'Censored:'"),
        ("1 234, 2 500, 987.", "'1 234' could be one number or two"),
        ("We saw failures at these times 3.7, 2.74,\n1.5, 2.5, 3.5, 4.5, 5.5, 6.5.", "--layout list"),
        ("1.5 20\n2.5 30\n# as printed in 2006.\n", "several numeric"),
        ("12.5,3,7,8\n13.5,4,7,9\n14.5,5,6", "several numeric"),
        ("u,time\na,3.7\nb,2.74\nc,2.73\n,9.17", "line 5.*sum"),
        ("time,note\n3,\n4,still running\n5,", "(?s)line 2, column 'note'.*whether the unit failed"),
        ("Time to failure\npending\n3\n4\n", "line 2, column 'Time to failure'"),
        ("time\nfailed\n3\n4\n", "line 2, column 'time'"),
        ("time\n12 h\n3 d\n5 h\n", "line 2|mixes units"),
        ("time,in\n12,hours\n3,days\n", "mixes units"),
        ("id,date\n1,2024-01-02\n2,2024-03-04\n3,2024-05-06\n", "may not hold the times"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "not a readable xls"),
        (b"\x1f\x8b\x08", "compressed"),
        (bytes(range(256)) * 4, "neither text"),
        ("time\n3\n".encode("utf-16")[:-1], "not valid utf-16"),
    ],
)
def test_refusals_name_their_cause(content, words):
    with pytest.raises(DataError, match=words):
        read(content)


@pytest.mark.parametrize(
    ("flags", "options"),
    [
        ("1 0 1", {"event": "state"}),
        ("1.0 0.0 1.0", {"event": 2}),
        ("0 1 0", {"censored": "state"}),
        ("TRUE FALSE true", {"event": "STATE"}),
        ("F T F", {"censored": "state"}),
        ("T F T", {"event": "state"}),
        ("no yes no", {"censored": "state"}),
        ("F S f", {}),
        ("F S F", {"censored": "state"}),
        ("Failed censored. FAILED", {}),
        ("2 1 2", {"event": "state=2"}),
        ("wear lost fatigue", {"censored": "state=Lost"}),
        (" * ", {"censored": "state=*"}),
    ],
)
def test_statuses(flags, options):
    rows = "".join(f"{time},{flag}\n" for time, flag in zip((12, 15.5, 20), flags.split(" "), strict=True))
    assert read("time,state\n" + rows, **options) == CENSORED


@pytest.mark.parametrize(
    "content", ["t\n12\n15.5+\n20", "12, 15.5+, 20.", "t\n12\n>15,5\n20", "12\n15.5 +\n20"]
)
def test_marks_in_the_times(content):
    assert read(content) == CENSORED


@pytest.mark.parametrize(
    "content",
    [
        "t,event\n12,1\n15,0\n",
        "t,censored\n12,TRUE\n15,FALSE\n",
        "t,Status\n12,2\n15,1\n",
        "t,isDead\n12,1\n15,1\n",
        "12.5,1\n15,0\n",
        "t,result code,outcome\n12,a,gone\n15,b,fine\n",
    ],
)
@pytest.mark.parametrize("options", [{}, {"column": 1}])
def test_a_status_is_never_guessed_or_passed_over(content, options):
    with pytest.raises(DataError, match=r"looks like a status|several numeric"):
        read(content, **options)


def test_columns_that_may_matter_are_warned_of():
    with pytest.warns(OgiveWarning, match="'treated'.*status"):
        assert read("t,treated\n12,1\n15,0\n", column="t") == Data([12, 15])
    with pytest.warns(OgiveWarning, match="'censored'.*status too"):
        read("t,event,censored\n12,1,0\n15,0,1\n", event="event")
    with pytest.warns(OgiveWarning, match="'count'.*--weights"):
        read("t,count\n12,3\n15,2\n", column="t")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("t,e\n12,1\n15,2\n", "line 3, column 'e': '2'"),
        ("t,e\n12,1\n15,-1\n", "line 3, column 'e'"),
        ("t,e\n12,1\n15,\n", "line 3, column 'e': an empty"),
        ("t,e\n12,1\n15,F\n", "line 3, column 'e'"),
        ("t,e\n12+,1\n15,1\n", "line 2.*contradicts"),
    ],
)
def test_bad_statuses(content, words):
    with pytest.raises(DataError, match=words):
        read(content, event="e")


def test_intervals_weights_and_truncation():
    content = "from,to,n,in,out\n1,2,3,0.5,\n,4,1,,9\n5,,2,1,inf\n6,6,1,0,NA\n"
    assert read(content, lower="from", upper="to", weights="n", entry="in", cutoff="out") == Data(
        [1, -INF, 5, 6], [2, 4, INF, 6], [3, 1, 2, 1], [0.5, -INF, 1, 0], [INF, 9, INF, INF]
    )
    assert read("t\n<2\n3\n") == Data([-INF, 3], [2, 3])
    with pytest.raises(DataError, match=r"line 4: lower .* is above upper"):
        read("a,b\n1,2\n\n5,4\n", lower="a", upper="b")


def test_names():
    assert read("# time load\n3 5\n4 6.5\n", column="load") == Data([5, 6.5])
    assert read("#,Time (h)\n7,3.5\n9,4.5\n", column="time") == Data([3.5, 4.5])
    assert read("n°;délka ř\n7;3\n9;4\n".encode("cp1250"), column="DÉLKA Ř") == Data([3, 4])
    with pytest.raises(DataError, match="Did you mean 'hours'"):
        read("hours,load\n3,4\n", column="huors")


def test_whatever_is_skipped_is_mentioned(caplog):
    with caplog.at_level(logging.INFO, "ogive"):
        read("Pump report\n\ntime\n3\n\n# 4\n5\n6\n", skip=8)
    for note in (
        "line 1: not data ('Pump report')",
        "lines 2, 5: blank",
        "line 6: comment",
        "line 8: as asked",
    ):
        assert note in caplog.text


def test_a_fault_far_down_keeps_its_line():
    times = np.random.default_rng(1).weibull(2, 50_000)
    lines = ["unit,time", *(f"u{index},{time!r}" for index, time in enumerate(times.tolist()))]
    assert read("\n".join(lines)) == Data(times)
    assert read("\n".join(lines), skip="30002-30003") == Data(np.delete(times, [30_000, 30_001]))
    lines[20_000] = lines[20_000].replace("u", '"two\nlines" ')
    lines[45_677] = "u,1.5.2"
    with pytest.raises(DataError, match="line 45679, column 'time'"):
        read("\n".join(lines))


def test_size_limits(tmp_path, monkeypatch):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(source.MAX_BYTES + 1)
    with pytest.raises(DataError, match="too large: the limit is 1,000,000,000 bytes"):
        ogive.read_data(tmp_path / "huge.csv")
    with pytest.raises(DataError, match="20,000,000 lines"):
        read("1\n" * (source.MAX_ROWS + 1))
    with pytest.raises(DataError, match="20,000,000 values"):
        read("1," * (source.MAX_ROWS + 1))
    monkeypatch.setattr(source, "MAX_BYTES", 10)
    with pytest.raises(DataError, match="too large"):
        read(CLEAN)


@given(st.text('0123456789.,;\t "+#\n\n\nxF:[', max_size=60))
def test_any_text_gives_data_or_a_data_error(text):
    try:
        assert len(read(text)) <= sum(map(str.isdigit, text))
    except DataError as error:
        assert str(error).startswith("the input")
