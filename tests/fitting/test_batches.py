import math

import numpy as np
import pytest

import ogive
from ogive import Data
from ogive.runtime.layout import LARGE

FAMILY = ogive.family("exp_weibull")
TRUTH = FAMILY(alpha=1.5, lam=0.5, gamma=2.0)


@pytest.mark.parametrize("search", ["global", "local"])
def test_a_batch_is_the_same_on_any_number_of_threads_and_as_single_fits(search):
    samples = TRUTH.rvs((300, 15), seed=1)
    one, many = (FAMILY.fit_many(samples, threads, search) for threads in (1, 5))
    assert set(one.counts) == {"converged", "no_finite_mle"}
    np.testing.assert_array_equal(one.status, many.status)
    np.testing.assert_array_equal([one.loglik, *one.params.values()], [many.loglik, *many.params.values()])
    for index in range(0, 300, 7):
        fit = FAMILY.fit(samples[index], search=search)
        assert (fit.status, fit.params, fit.message) == (
            one.status[index],
            one[index].params,
            one[index].message,
        )
        np.testing.assert_array_equal(fit.se["lam"], one.se["lam"][index])


def test_one_bad_sample_spoils_no_other():
    good = TRUTH.rvs(40, seed=2)
    censored = Data.right_censored(good, good < 3, entry=good / 4)
    between = Data(np.floor(good * 3) / 3, np.ceil(good * 3) / 3, weights=2)
    bad = [[1.0, math.nan, 2.0], [], [1.0, -1.0, 2.0, 3.0], [2.0] * 5, ["a", "b"]]
    fits = FAMILY.fit_many([good, *bad, censored, between])
    assert list(fits.status[1:6]) == ["invalid_data"] * 5
    assert np.isnan(fits.loglik[1:6]).all()
    for fit, sample in zip(list(fits)[1:6], bad, strict=True):
        with pytest.raises(ogive.DataError) as refusal:
            FAMILY.fit(sample)
        assert fit.message == str(refusal.value)
    for index, sample in ((0, good), (6, censored), (-1, between)):
        assert fits[index].params == FAMILY.fit(sample).params


def test_a_bad_row_of_an_array_is_explained():
    samples = TRUTH.rvs((3, 30), seed=3)
    samples[1, 4] = math.nan
    fits = FAMILY.fit_many(samples)
    assert list(fits.status == "invalid_data") == [False, True, False]
    assert "row 5" in fits[1].message


def test_an_empty_batch_and_a_flat_list():
    assert len(FAMILY.fit_many([])) == 0
    with pytest.raises(ogive.DataError, match="for one sample, use fit"):
        FAMILY.fit_many([1.0, 2.0, 3.0])


def test_an_interruption_of_a_very_large_fit_reaches_the_caller(monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("ogive.fitting.spreader.sum_part", interrupted)
    with pytest.raises(KeyboardInterrupt):
        ogive.family("exponential").fit(np.arange(1.0, 2 * LARGE))


@pytest.mark.parametrize("share_seen", [1.0, 0.7])
def test_a_very_large_sample_is_the_same_on_any_number_of_threads(share_seen):
    family = ogive.family("exponential")
    x = family(lam=2.0).rvs(2 * LARGE + 3, seed=4)
    seen = np.arange(x.size) < share_seen * x.size
    data = Data.right_censored(x, seen)
    one, many = (family.fit_many([data], threads)[0] for threads in (1, 3))
    assert (one.params, one.loglik) == (many.params, many.loglik) == (family.fit(data).params, one.loglik)
    assert one.params["lam"] == pytest.approx(seen.sum() / x.sum(), rel=1e-7)
    assert family.loglik(data, {"lam": 1.0}) == pytest.approx(-math.fsum(x), rel=1e-14)
