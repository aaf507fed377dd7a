"""A time with a mark on it may be a survivor's, so leaving it out is never proposed."""

import pytest
from reading import read

from ogive import DataError

MARKED = (
    "7† †7 7‡ 7** *7 7# 7§ 7^ 7? 7! ~7 7° (7) [7] {7} 7(c) 7[1] 7¹ ᵃ7 C7 S7 7c 7.5† 1.2e3† 7h† 7†h 5-7† 1:30†"
)


@pytest.mark.parametrize("cell", [*MARKED.split(), "7 †", "cens. 7", "1 200*"])
@pytest.mark.parametrize("content", ["time|3|{}|9|12|15", "unit,time|a,3|b,{}|c,9|d,12|e,15"])
def test_a_marked_time_is_not_to_be_skipped(cell, content):
    with pytest.raises(DataError) as caught:
        read(content.format(cell))
    assert not {"--skip", "--header"} & set(str(caught.value).split())


@pytest.mark.parametrize("cell", ["7†", "†7", "7*", "(7)", "1.2e3†", "5-7†"])
def test_nor_is_it_taken_for_a_header(cell):
    with pytest.raises(DataError, match="seems to be a censored one") as caught:
        read(f"{cell}|3|9|12|15")
    assert "--header" not in str(caught.value)


@pytest.mark.parametrize("cell", ["O.5", "1.2.3", "#DIV/0!", "oops", "1/200"])
def test_a_slip_may_still_be_skipped(cell):
    with pytest.raises(DataError, match="--skip"):
        read(f"unit,time|a,3|b,{cell}|c,9|d,12|e,15", column="time")
