import math
from functools import reduce
from operator import add

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ogive.workflows.studies.tally import Histogram, Moments, Performance

chunks = st.lists(st.lists(st.floats(-1e6, 1e6).map(lambda v: round(v, 6))), min_size=1).filter(any)


@given(chunks)
def test_parts_add_up_to_the_whole(parts):
    parts, values = list(map(np.array, parts)), np.concatenate(parts)
    moments, histogram = (reduce(add, map(kind.of, parts)) for kind in (Moments, Histogram))
    assert moments.mean()[0] == pytest.approx(values.mean(), abs=1e-9)
    if values.size > 1:
        assert moments.sd() == pytest.approx(values.std(ddof=1), abs=1e-9)
    middle = np.abs(np.sort(values)[(values.size - 1) // 2 : values.size // 2 + 1]).max()
    assert histogram.median()[0] == pytest.approx(np.median(values), abs=middle / 2**13)
    assert abs(histogram).median()[0] == pytest.approx(np.median(np.abs(values)), rel=2**-13)


def test_a_histogram_stops_growing():
    histogram = reduce(add, map(Histogram.of, 1 + np.random.default_rng(1).random((400, 500))))
    assert histogram.bins().values.size == 2**12
    assert sum(part.values.size for part in histogram.parts) < 2**13


def test_open_and_missing_intervals():
    low, high = np.array([0, 0, 3, math.nan]), np.array([2, math.inf, 4, math.nan])
    part = Performance.of(1.0, np.array([1, 2, 3, math.nan]), low, high)
    measures = (part + part).measures()
    assert (measures["bias"][0], measures["length"][0], measures["coverage"][0]) == (1, math.inf, 2 / 3)
    assert measures["median_length"][0] == pytest.approx(2, rel=2**-13)
