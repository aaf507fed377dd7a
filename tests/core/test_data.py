import copy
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


@pytest.mark.parametrize(
    "counts",
    [
        np.arange(40) % 3 + 1,
        (np.arange(40) % 3 + 1).astype(np.float32),
        np.column_stack([np.arange(40.0) % 3 + 1, np.full(40, 99.0)])[:, 0],
        (np.arange(40) % 3 + 1).tolist(),
    ],
    ids=["integers", "singles", "strided", "list"],
)
def test_an_assigned_column_is_converted(counts):
    x = np.linspace(0.5, 4, 40)
    data = ogive.Data(x)
    data.weights = counts
    assert ogive.family("exponential").fit(data).params["lam"] == pytest.approx(np.sum(counts) / (x @ counts))


@pytest.mark.parametrize(
    ("name", "values", "cause"),
    [
        ("weights", [1, 1], "3 observations but 2 values of weights"),
        ("lower", [1, 2, 3, 4], "3 observations but 4 values of lower"),
        ("lower", None, "sequence of numbers"),
        ("weights", [1, -1, 1], "row 2 .* the weight is -1"),
        ("entry", [0, np.nan, 0], "row 2 .* entry is nan"),
        ("upper", ["1", "2", "3"], "must be numbers"),
    ],
)
def test_a_bad_assignment_is_refused_and_changes_nothing(name, values, cause):
    data = ogive.Data([1, 2, 3])
    with pytest.raises(ogive.DataError, match=cause):
        setattr(data, name, values)
    assert data == ogive.Data([1, 2, 3])


def test_columns_may_change_one_by_one_but_are_never_used_out_of_order():
    exponential, data = ogive.family("exponential"), ogive.Data([1, 2, 3], [2, 2, np.inf])
    before = exponential.fit(data)
    data.lower = 60 * data.lower
    with pytest.raises(ogive.DataError, match=r"lower \(60.0\) is above upper"):
        exponential.fit(data)
    assert exponential.fit_many([data])[0].status == "invalid_data"
    data.upper = 60 * data.upper
    assert exponential.fit(data).params["lam"] == pytest.approx(before.params["lam"] / 60)


def test_a_fit_keeps_the_data_that_it_was_given():
    data = ogive.Data([1, 2, 3])
    fit = ogive.family("exponential").fit(data)
    data.weights = fit.data.weights = [5, 5, 5]
    assert fit.n == 3
    assert fit.information[0, 0] == pytest.approx(3 / fit.params["lam"] ** 2)


def test_a_copy_is_as_safe_as_the_original():
    data = copy.deepcopy(ogive.Data([1, 2, 3], weights=[1, 2, 1]))
    with pytest.raises(ValueError, match="read-only"):
        data.weights[0] = -1
