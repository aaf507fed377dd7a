"""No column that could change the fit is passed over in silence, and none that cannot stops it."""

import logging

import pytest
from reading import SIX, read, six, warned

from ogive import Data, DataError

ALL_FAILED = Data(SIX.lower)


@pytest.mark.parametrize(
    ("name", "failed", "survived"),
    [
        ("tila", "rikki", "ehjä"),
        ("상태", "고장", "정상"),
        ("durum", "A", "B"),
        ("kod", "7", "9"),
        ("result", "NOK", "OK"),
        ("cause", "bearing", ""),
        ("mode", "wear", "None"),
        ("side", "Front", "Rear"),
        ("found", "2024-01-0{row}", ""),
    ],
)
def test_a_status_in_any_language_is_noticed_by_its_shape(name, failed, survived):
    content = six(f"hours,{name}", failed, survived).format(row=1)
    data, warning = warned(content, column="hours")
    assert data == ALL_FAILED and f"column '{name}'" in warning and "a status" in warning
    assert read(content, column="hours", censored=f"{name}={survived}") == SIX
    assert read(content, column="hours", ignore=name) == read(content, column=1, ignore="*") == ALL_FAILED


@pytest.mark.parametrize(
    ("name", "failed", "survived"),
    [
        ("Zustand", "ausgefallen", "intakt"),
        ("état", "Défaillant", "En service"),
        ("x", "failed", "In-Service"),
        ("status", "Failed", "OK"),
        ("q", "=", ">"),
        ("q", "", ">"),
        ("censoring", "exact", "right"),
    ],
)
def test_words_that_say_what_they_mean(name, failed, survived):
    assert read(six(f"hours,{name}", failed, survived), column=1) == SIX


def test_units_in_service_are_surely_not_failures():
    with pytest.raises(DataError, match=r"'fate'.*--event fate"):
        read(six("hours,fate", "Scrapped", "In service"))
    assert read(six("hours,fate", "Scrapped", "In service"), event="fate") == SIX


def test_left_may_be_someone_who_went_away():
    with pytest.raises(DataError, match=r"line 3.*'left' does not say"):
        read("t,status|3,dead|4,left|5,alive", event="status")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("hours,status,kpl|10,F,2|20,F,1|30,S,400", "'kpl'.*--weights kpl"),
        ("hours,status,No. of units|10,F,200|20,F,150|30,S,4000", "--weights 'No. of units'"),
        ("No.,hours,status|2,10,F|3,20,F|400,30,S", "--weights No."),
        ("hours,status,Sample size|10,F,3|20,F,1|30,S,4", "--weights 'Sample size'"),
        ("hours,status,a|10,F,1|20,F,2|30,S,3", "--weights a"),
        (
            "hours,status,zuletzt|100,F,80.5|200,F,150|300,S,300",
            "'zuletzt'.*--entry zuletzt.*--lower zuletzt",
        ),
        ("hours,bis|100,150.5|200,290|300,", "'bis'.*--lower hours --upper bis"),
        ("hours,b|230.5,780|410,150.5|655,", "'b'.*--suspensions b"),
        ("hours|120|340 # suspended|560", "line 3 says '# suspended'"),
        ("hours|120|340|# still running:|560", "line 4 says"),
        ("hours,why|1,seal|2,shaft|3,bush|4,motor|9,n/f|9,n/f", "'why'.*a status"),
        ("hours,status,unit|1,F,tuntia|2,F,päivää|3,S,tuntia", "'unit'.*units of time that differ"),
        ("hours|0-99|100-199|200-299", "gaps, as from 99 to 100"),
        ("hours|120|340|560|9999", "9999 is far above"),
        ("hours|120|340|560|701|430.25", "line 6.*mean of the values above"),
        (
            "hours,a,b,c,d|1,2,p,3,x|5,3,q,3,y|7,2,p,4,x|8,9,q,4,y",
            "4 columns were not used.*'a', 'b', 'c', 'd'",
        ),
    ],
)
def test_other_shapes(content, words):
    with pytest.warns(UserWarning, match=words):
        read(content, column="hours")


@pytest.mark.parametrize(
    "content",
    [
        six("unit,hours,status", "F", "S", "u{row},{time},{status}"),
        six("id,hours,status", "F", "S", "10{row},{time},{status}"),
        six("hours,status,rig,load", "F", "S", "{time},{status},A,5"),
        six("hours,status,site", "F,north", "S,south"),
        six("hours,status,minutes", "F", "S", "{time},{status},{time}0"),
        six("made,seen,hours,status", "F", "S", "2020-01-0{row},2021-01-01,{time},{status}"),
    ],
)
def test_columns_that_cannot_matter_bring_no_warning(content):
    assert read(content, column="hours") == SIX


def test_a_number_beside_two_dates():
    rows = "|2021-01-01,2021-01-11,{}|2021-01-01,2021-01-21,{}|2021-01-01,2021-01-31,{}"
    with pytest.raises(DataError, match=r"'rated kW'.*--since in --until out"):
        read("in,out,rated kW" + rows.format(55, 15, 22))
    with pytest.warns(UserWarning, match=r"'teho'.*--since in --until out"):
        read("in,out,teho" + rows.format(55, 15, 22))
    assert read("in,out,tunnit" + rows.format(240, 480, 720)) == Data([240, 480, 720])


def test_an_end_date_does_not_say_that_the_unit_failed():
    content, dates = (
        "a,b,syy|2021-01-01,2021-02-01,vika|2021-01-01,2021-03-01,{}|2021-01-01,,",
        {"since": "a", "until": "b"},
    )
    with pytest.warns(UserWarning, match="'syy'"):
        read(content.format("huolto"), **dates, as_of="2022-01-01")
    assert read(content.format("vika"), **dates, as_of="2022-01-01").censored == 1


def test_a_slip_in_a_code_is_not_taken_for_the_other_side_in_silence():
    content = "t,s|1,failed|2,faild|3,running|4,Broken"
    data, warning = warned(content, event="s=failed")
    assert data.censored == 3 and "'Broken', 'faild'" in warning
    assert read(content, event="s=failed,faild,broken").censored == 1
    assert read(content, event="s=failed", censored="s=faild,running,broken") == data
    with pytest.raises(DataError, match=r"line 5.*'Broken'"):
        read(content, event="s=failed", censored="s=faild,running")


def test_the_account_has_every_column_code_and_kind(caplog):
    with caplog.at_level(logging.INFO, "ogive"):
        read("unit,t,type,n|a,1,Left,2|b,2,exact,3|c,3,Right,5|d,1-2,interval,7", column="t", weights="n")
    assert "'t' (times), 'n' (weights), 'type' (status); unused: 'unit'" in caplog.text
    assert "'Left' = left-censored; 'exact' = failed; 'Right' = right-censored" in caplog.text
    assert "3 exact, 5 right-censored, 2 left-censored, 7 interval-censored" in caplog.text


def test_one_error_gives_every_bad_line_and_the_next_call():
    content = "t,s,n|1,F,1|x2,F,1|3,F,1|4,?,2|5,S,1|6,F,-1|7,S,1|8,F,1|,F,1"
    with pytest.raises(DataError) as caught:
        read(content, column="t", weights="n")
    assert all(f"line {line}, column" in str(caught.value) for line in (3, 5, 7, 10))
    assert "read_data(source, column='t', weights='n', skip=['3,5,7,10'])" in caught.value.__notes__[0]


@pytest.mark.parametrize("cell", ["still running", "780*", "780 S", "(780)", "780c", "ND"])
def test_skipping_a_survivor_is_never_proposed(cell):
    with pytest.raises(DataError, match="line 3") as caught:
        read(f"unit,t|a,1|b,{cell}|c,3|d,4")
    assert "--skip" not in str(caught.value)


def test_the_blanks_among_modes_of_failure_are_not_proposed_for_dropping():
    content = "t,mode|1,wear|2,|3,crack|4,|5,wear"
    with pytest.raises(DataError, match="line 3") as caught:
        read(content, event="mode=wear")
    assert "--drop-missing" not in str(caught.value) and "--skip" not in str(caught.value)
    assert read(content, event="mode=wear", censored="mode=crack,").censored == 3
    assert read(content.replace(",|", ",none|"), event="mode=wear").censored == 3


def test_only_missing_values_are_dropped(caplog):
    with caplog.at_level(logging.INFO, "ogive"):
        assert read("t,s|1,F|,F|3,NA|4,S", drop_missing=True) == Data.right_censored([1, 4], [1, 0])
    assert "dropped 2 lines with a missing value: 3, 4" in caplog.text
    with pytest.raises(DataError, match=r"line 3.*'x'"):
        read("t,s|1,F|x,F|4,S", drop_missing=True)
    with pytest.raises(DataError, match="does not say"):  # the blanks are the survivors
        read("t,s|1,failed|2,|4,failed", drop_missing=True)


def test_a_date_of_failure_is_not_proposed_as_the_status_of_a_rating():
    content = "Commissioned,Failed on,{}|2019-04-03,2021-06-05,55|2018-02-01,,75|2017-08-07,2020-10-09,60"
    with pytest.raises(DataError, match="--since Commissioned --until 'Failed on'"):
        read(content.format("Rated kW"))
    with pytest.warns(UserWarning, match="--since Commissioned --until 'Failed on'"):
        read(content.format("Koko"))
    with pytest.raises(DataError, match=r"'Failed on'.*looks like a status"):
        read(content.format("hours"))


def test_counts_beside_ranges_are_not_fitted():
    with pytest.raises(DataError, match="--column km --weights n"):
        read("km,n|10000-20000,3|20000-30000,9|30000-40000,14|>40000,74")
