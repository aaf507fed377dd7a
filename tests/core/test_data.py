import math

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from truth import assert_jet

import ogive
from ogive import Data

inf, nan = math.inf, math.nan
WEIBULL = ogive.family("weibull")


@pytest.mark.parametrize(
    ("make", "reason"),
    [
        (list, "empty"),
        (lambda: [1.0, nan, 3.0], r"row 2 \(index 1\): the value is nan"),
        (lambda: [1.0, 2.0, inf], "row 3.*enter it as censored"),
        (lambda: [1.0, -2.5, 3.0], r"row 2.*-2.5 is outside the support \(0, inf\)"),
        (lambda: [1.0, 0.0, 3.0], "row 2.*an exact 0.*left-censored"),
        (lambda: [2.0, 2.0, 2.0], "too few distinct observations: 1, for 2"),
        (lambda: [1.0, "2", 3.0], "row 2.*'2'"),
        (lambda: [1.0, None, 3.0], "row 2.*None"),
        (lambda: pd.array([1.0, None, 3.0], dtype="Float64"), "row 2"),
        (lambda: np.ma.array([1.0, 2.0, 3.0], mask=[0, 1, 0]), "row 2.*masked"),
        (lambda: pd.to_timedelta([1, 2, 3], unit="D"), "timedelta"),
        (lambda: [True, False, True], "not bool"),
        (lambda: [[1.0, 2.0], [3.0, 4.0]], "one column"),
        (lambda: Data([1, 5], [2, 4]), "row 2.*swapped"),
        (lambda: Data([1, 5], [2, nan]), "right-censored unit use inf"),
        (lambda: Data([1, 2], weights=[1, -1]), "row 2.*weight"),
        (lambda: Data([1, 2], weights=[0, 0]), "every weight is zero"),
        (lambda: Data([1, 2], entry=[0, 3]), "row 2.*entry"),
        (lambda: Data([1, 2], cutoff=1.5), "row 2.*cutoff"),
        (lambda: Data([1, 2], weights=[1]), "2 observations but 1"),
        (lambda: Data.right_censored([1, 2], [1, 2]), "row 2.*1 for a failure"),
    ],
)
def test_bad_data_are_refused_by_row(make, reason):
    with pytest.raises(ogive.DataError, match=reason):
        WEIBULL.fit(make())


def test_every_container_gives_the_same_fit_and_is_left_alone(dataset):
    x = dataset("ball_bearings")[::-1]
    before, want = x.copy(), WEIBULL.fit(x).params
    for data in (
        list(x),
        tuple(x),
        iter(x),
        pd.Series(x, index=range(5, 28)),
        pd.DataFrame({"t": x}),
        Data(x),
    ):
        assert WEIBULL.fit(data).params == want
    np.testing.assert_array_equal(x, before)
    assert x.flags.writeable


def test_a_fit_keeps_its_own_copy_of_the_data():
    x = np.array([1.0, 2.0, 4.0])
    fit = WEIBULL.fit(x)
    x[:] = 9.0
    assert fit.data.lower.tolist() == [1, 2, 4]


def test_scipys_censored_data_give_scipys_fit():
    data = stats.CensoredData([1.2, 2.0, 3.1], left=[0.8], right=[2.5, 4.0], interval=[[1.0, 2.2]])
    shape, _, scale = stats.weibull_min.fit(data, floc=0)
    assert ogive.family("weibull2").fit(data).params == pytest.approx(
        {"shape": shape, "scale": scale}, rel=1e-4
    )


def test_weights_count_rows():
    weighted = WEIBULL.fit(Data([1, 2, 3, -5], [1, inf, 3, -5], weights=[2, 3, 1, 0]))
    repeated = WEIBULL.fit(Data([1, 1, 2, 2, 2, 3], [1, 1, inf, inf, inf, 3]))
    assert weighted.params == pytest.approx(repeated.params, rel=1e-7)
    assert (weighted.n, weighted.bic) == (6, pytest.approx(repeated.bic))


def test_truncated_and_censored_exponential_data_give_the_closed_form():
    data = Data.right_censored([5.0, 7.0, 9.0, 4.0], [1, 0, 1, 1], entry=[1.0, 2.0, 0.0, 3.5])
    fit = ogive.family("exponential").fit(data)
    assert fit.params["lam"] == pytest.approx(3 / 18.5)
    assert fit.se["lam"] == pytest.approx(math.sqrt(3) / 18.5)


def test_a_left_censored_unit_with_an_entry_time_lies_between_them():
    got = ogive.family("exponential").loglik(Data([0.0], [3.0], entry=[1.0]), {"lam": 0.5})
    assert got == pytest.approx(math.log(1 - math.exp(-1)))


@pytest.mark.parametrize(
    ("lower", "upper"),
    [
        (1e-30, 2e-30),
        (12.0, 12.5),
        (1.0, 1.0 + 1e-13),
        (1.0, 1.004),
        (1.0, 1.03),
        (12.0, 12.0 + 1e-9),
        (1e-9, 12.0),
    ],
)
def test_interval_probabilities_hold_in_both_tails_and_when_narrow(lower, upper):
    data = Data([lower, 0.5], [upper, 0.5])
    assert_jet(ogive.family("exp_weibull"), data, {"alpha": 1.5, "lam": 1.0, "gamma": 2.0}, digits=150)


def test_censored_units_beyond_a_threshold_are_certain_or_impossible():
    family, params = ogive.family("weibull3"), {"shape": 2.0, "scale": 1.0, "loc": 1.0}
    assert family.loglik(Data([0.5, 0.5], [inf, 2.0]), params) == pytest.approx(math.log(1 - math.exp(-1)))
    assert family.loglik([0.5, 2.0], params) == -inf
