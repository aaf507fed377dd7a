"""Each way of keeping life data gives the observations that were meant."""

import datetime
import math

import numpy as np
import pytest
from reading import SIX, read, six, warned

from ogive import ArgumentError, Data, DataError
from ogive.core.data import same_data

INF = math.inf
ENDS = {"lower": "a", "upper": "b"}
DATES = {"since": "a", "until": "b"}


@pytest.mark.parametrize(
    "content",
    [
        *(
            six("life,status", "F", "S", "{time}" + unit + ",{status}")
            for unit in (" h", "hrs", " km", " Std.", "時間")
        ),
        six("life;status", "F", "S", "{time},0 h;{status}"),
        six("life", "", "+", "{time}{status} h"),
        six("life (h)", "", "+", "{time} hours{status}"),
        six("run time", "", "over ", "{status}{time} h"),
        six("Trial of 2024|life,status", "F", "S", "{time} cycles,{status}"),
        six("", "F", "S", "{time} h,{status}"),
        six("life status", "F", "S", "{time} {status}"),
        six('"hours" "status"', "F", "S", '"{row}{row}" {time} "{status}"'),
        six('"","hours","status"', "F", "S", '"{row}7",{time},"{status}"'),
        six("Unnamed: 0,hours,status", "F", "S", "{row}7,{time},{status}"),
        six("make         hours  status", "F", "S", "cast iron      {time}  {status}"),
        six("Rig 4|make         hours  status", "steel        %s  F", "cast iron    %s  S", "{status}")
        % tuple(f"{t:5g}" for t in SIX.lower),
        six("hours  status  remark", "F       worn out", "S", "{time}    {status}"),
        six("hours,status,,Mean,586.7", "F,,,", "S,,,"),
        six("hours,status,,,", "F", "S").replace("340,F", "340,F,,keskiarvo,586.7"),
        six("hours,status,,", "F", "S").replace("340,F", "340,F,Average,586.7"),
        six(",,,hours,status", "F", "S", ",,,{time},{status}").replace(",,,120", "Count,6,,120"),
    ],
)
def test_cells_and_tables_in_other_forms(content):
    assert read(content) == SIX


def test_a_header_whose_names_are_numbers_is_not_data():
    assert read("unit,150,180|a,3.5,1|b,4.5,2|c,6,3", column=2, ignore=3) == Data([3.5, 4.5, 6])
    with pytest.warns(UserWarning, match="--header 1"):
        read("kuorma,150|1.5,3.5|2.5,400.5|7.1,6", column=2)


def test_a_blank_cell_of_fixed_width_stays_in_its_column():
    content = "  from     to  n|         10.5  3|  10.5   20.0  4|  20.0         9"
    assert read(content, lower="from", upper="to", weights="n") == Data(
        [-INF, 10.5, 20], [10.5, 20, INF], [3, 4, 9]
    )


@pytest.mark.parametrize(
    "cells",
    [
        "0-10 10-20.5 >20.5",
        "0–10 10–20.5 20.5+",
        "0_-_10 10_to_20.5 20.5_or_more",
        "0-10_h 10_h_-_20.5_h 20.5-",
        '"(0,10]" "(10,_20.5]" "(20.5,Inf)"',
    ],
)
def test_ranges(cells):
    rows = "".join(f"|{cell.replace('_', ' ')},{n}" for cell, n in zip(cells.split(), (2, 5, 9), strict=True))
    if "_h" in cells:
        rows = rows.replace("20.5-,", ">20.5 h,")
    assert read("t,n" + rows, column="t", weights="n") == Data([0, 10, 20.5], [10, 20.5, INF], [2, 5, 9])


@pytest.mark.parametrize(
    "cells",
    [
        ("1:30:00", "36:00:00"),
        ("0 days 01:30:00", "1 days 12:00:00"),
        ("1h 30m", "1d 12h"),
        ("PT1H30M", "P1DT12H"),
        ("90 min", "1.5 days"),
    ],
)
def test_durations(cells):
    assert read("t|" + "|".join(cells), unit="hours") == Data([1.5, 36])


@pytest.mark.parametrize(
    ("content", "options", "words"),
    [
        ("t|12 h|3 d|5 h", {}, "mixes units.*--unit hours"),
        ("t,s|12 km,F|3 mi,F|5 km,S", {}, "line 3.*another unit"),
        ("t,s|12 h,F|3,F|5 h,S", {}, "line 3.*no unit"),
        ("t|12 km|3 km", {"unit": "days"}, "cannot convert"),
        ("t|08:30:00|11:15:00", {}, "times of day"),
        ("t,n|20-10,1|1-2,1", {"column": 1}, "line 2.*not a number"),
        ("t,s|10,interval|20,right", {}, "line 2.*two ends"),
        ("a,b,s|1,2,left|2,3,interval|3,,right", {**ENDS, "event": "s"}, "line 2.*contradicts"),
        ("t,i,f|1,5,6|2,5,1", {"column": 1, "inspected": 2, "failed": 3}, "line 2.*6 failed, of only 5"),
        ("a,b|01/02/2021,03/04/2021|02/02/2021,05/06/2022", DATES, "'01/02/2021'.*--date-order dmy"),
        ("a,b|13/02/2021,03/14/2021|14/02/2021,15/03/2021", DATES, "line 2.*'03/14/2021' is not a date"),
        ("a,b|2021-02-01,2021-01-01|2021-01-01,2021-02-01", DATES, "line 2.*is before"),
        ("a,b|2021-01-01,|2021-01-01,2021-02-01", {**DATES, "drop_missing": True}, "line 2.*--as-of"),
        ("a,b|2021-01-01,|2021-01-01,2021-03-01", {**DATES, "as_of": "2021-02-01"}, "line 3.*after --as-of"),
        (
            "a,b,s|2021-01-01,,F|2021-01-01,2021-01-09,S",
            {**DATES, "as_of": "2021-02-01"},
            "line 2.*contradicts",
        ),
        ("a,b|2021-01-01 00:00Z,2021-01-02 00:00", DATES, "time zone"),
        ("u,t|a,3|b,4|c,9|Min,3|Max,9", {}, "line 5.*totals"),
    ],
)
def test_refusals(content, options, words):
    with pytest.raises(DataError, match=words):
        read(content, **options)


@pytest.mark.parametrize(
    "form",
    [
        "%Y-%m-%d",
        "%d/%m/%Y",
        "%m/%d/%Y",
        "%d.%m.%y",
        "%d-%b-%y",
        "%B %d, %Y",
        "%Y%m%d",
        "%Y/%m/%d %H:%M",
        "%Y年%m月%d日",
    ],
)
def test_dates(form):
    start = datetime.datetime(2020, 2, 20)
    rows = (f"|{start:{form}};{start + datetime.timedelta(days):{form}}" for days in (10, 400, 23))
    content = "a;b" + "".join(rows) + f"|{start:{form}};"
    assert read(content, **DATES, as_of="2022-02-20") == Data.right_censored([10, 400, 23, 731], [1, 1, 1, 0])


def test_more_about_dates():
    content = "a,b|01/02/2021,03/02/2021"
    assert read(content, **DATES, date_order="dmy", unit="h") == Data([48])
    assert read(content, **DATES, date_order="mdy") == Data([59])
    assert read("a,b|2021-03-01T10:00+01:00,2021-03-01T09:30Z", **DATES, unit="minutes") == Data([30])
    assert read("a,b|1/31/2021 12:30 AM,1/31/2021 12:30 PM", **DATES) == Data([0.5])
    assert read(
        "a,b|2021-03-01,2021-03-01|2021-03-01,9999-12-31", **DATES, as_of=datetime.date(2021, 3, 9)
    ) == Data([-INF, 8], [1, INF])
    assert read("a,b|1000,1500|200,", **DATES, as_of=2000) == Data.right_censored([500, 1800], [1, 0])
    inspected = "in,a,b,w|2021-01-01,2021-01-11,2021-01-21,2021-01-03|2021-01-01,2021-01-31,,"
    assert read(inspected, since="in", **ENDS, entry="w") == Data([10, 30], [20, INF], entry=[2, -INF])
    with pytest.raises(ArgumentError, match="two ways"):
        read("a,b|2021-01-01,", **DATES, as_of="01/02/2022")


@pytest.mark.parametrize(
    ("rows", "options"),
    [
        ("5,5,Left|5,8,Interval|6,6,Exact|9,9,Right", {}),
        ("5,,left|5,8,interval|6,,exact|9,,right", {}),
        (",5,F|5,8,F|6,6,F|,9,S", {}),
        (",5,F|5,8,F|6,6,F|9,0,S", {}),
        (",5,censored|5,8,censored|6,6,observed|9,,censored", {}),
        (",5,0|5,8,0|6,6,1|9,9,0", {"event": "s"}),
        (",5,1|5,8,1|6,6,1|9,9,0", {"event": "s"}),
        ("5,5,L|5,8,I|6,6,E|9,9,R", {"event": "s"}),
        ("-1,5,q|5,8,q|6,6,q|9,-1,q", {}),
    ],
)
def test_two_ends_with_a_status(rows, options):
    assert read("a,b,s|" + rows, **ENDS, **options) == Data([-INF, 5, 6, 9], [5, 8, 6, INF])


def test_ends_that_are_not_what_they_might_be():
    assert read("a,b|-1,0|0,1|1,", **ENDS) == Data([-1, 0, 1], [0, 1, INF])
    data, warning = warned("a,b,s|1,2,alive|3,,dead|2,4,dead", **ENDS)
    assert data == Data([1, 3, 2], [2, INF, 4]) and "'s'" in warning
    data, warning = warned("a,b,s|1,2,F|3,5,S", **ENDS)
    assert data == Data([1, 5], [2, INF]) and "survived to the upper" in warning


@pytest.mark.parametrize(
    ("flags", "options"),
    [
        ("TRUE FALSE FALSE", {"left_censored": "q"}),
        ("ND  ", {"left_censored": "q"}),
        ("no yes yes", {"left_censored": "q=no"}),
        ("<  ", {}),
        ("non-detect detected detected", {}),
    ],
)
def test_non_detects(flags, options):
    rows = "".join(f"|{value},{flag}" for value, flag in zip((0.5, 0.7, 2), flags.split(" "), strict=True))
    assert read("conc,q" + rows, column=1, **options) == Data([-INF, 0.7, 2], [0.5, 0.7, 2])


def test_codes_for_three_kinds():
    content = "t,c|1,-1|2,0|3,1"
    assert read(content, censored="c=1", left_censored="c=-1") == Data([-INF, 2, 3], [1, 2, INF])
    assert read("t,e,nd|1,1,1|2,1,0|3,0,0", event="e", left_censored="nd") == Data([-INF, 2, 3], [1, 2, INF])


@pytest.mark.parametrize(
    "rows", ["120,560|340,900|700,900", "120,|340,|,560|700,|,900|,900", "120,560|340,900|700,|,900"]
)
def test_failures_beside_suspensions(rows):
    assert same_data(read("f,s|" + rows, column="f", suspensions="s"), SIX)


def test_counts_at_each_time():
    content = "t,a,b|10,20,0|20,20,4|30,5,5"
    expected = Data([10, -INF, 20, -INF], [INF, 20, INF, 30], [20, 4, 16, 5])
    assert read(content, column="t", inspected="a", failed="b") == expected
    assert read("t,f,s|0-10,2,|10-20,3,7", column="t", failed="f", survived="s") == Data(
        [0, 10, 20], [10, 20, INF], [2, 3, 7]
    )
    with pytest.warns(UserWarning, match="same units"):
        read("t,a,b|10,20,1|20,19,4|30,15,5", column="t", inspected="a", failed="b")


@pytest.mark.parametrize(
    "content",
    [
        "month,sold,2024-02,2024-03,2024-04|2024-01,100,1,2,3|2024-02,200,,4,0|2024-03,300,,,6",
        "month,sold,Feb-24,Mar-24,Apr-24,Total|Jan-24,100,1,2,3,6|Feb-24,200,0,4,,4|Mar-24,300,0,0,6,6",
        "Returns|month,sold,Jan,Feb,Mar|Jan,100,1,2,3|Feb,200,,4,0|Mar,300,,,6",
        "month,sold,Feb,Mar,Apr|Jan,100,1,2,3|Feb,200,,4,|Mar,300,,,6",
        "lot,sold,1,2,3|A,100,1,2,3|B,200,4,0,|C,300,6,,",
        "sold,p,q,r|100,1,2,3|200,,4,0|300,,,6",
    ],
)
def test_warranty_tables(content):
    expected = Data([0, 1, 2, 3, 2, 1], [1, 2, 3, INF, INF, INF], [11, 2, 3, 94, 196, 294])
    assert same_data(read(content, shipped="sold"), expected)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("lot,sold,p,q|A,100,1,2|B,200,0,4", "does not show in which periods"),
        ("m,sold,2024-02,2024-03|2024-01,2,1,2|2024-02,9,,1", "line 2.*more units came back"),
        ("m,sold,2024-02,2024-03|2024-01,9,1,2|2024-03,9,1,", "line 3.*before their shipment"),
        ("m,sold,2024-04,2024-05|2024-01,9,1,2|2024-03,9,1,1", "too late for the shipment"),
        ("m,sold,2024-02,2024-03,2024-05|2024-01,9,1,2,1|2024-02,9,,1,1", "not evenly spaced"),
    ],
)
def test_bad_warranty_tables(content, words):
    with pytest.raises(DataError, match=words):
        read(content, shipped="sold")


def test_forms_hold_across_blocks():
    days = np.arange(1, 30_001)
    ends = (np.datetime64("1990-01-01") + days).astype(str).tolist()
    ends[25_000] = ""
    content = "a,b|" + "|".join(f"1990-01-01,{end}" for end in ends)
    assert read(content, **DATES, as_of="2080-01-01").lower[25_001:].tolist() == days[25_001:].tolist()
    cells = list(map(str, days))
    cells[25_000] = "3-4"
    data = read("t|" + "|".join(cells))
    assert np.flatnonzero(data.lower != data.upper).tolist() == [25_000] and data.upper[-1] == 30_000
