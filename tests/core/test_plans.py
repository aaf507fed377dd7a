"""Progressive and hybrid life tests, against closed forms and against carrying them out unit by unit."""

import math
import pickle

import numpy as np
import pytest
from scipy import stats

import ogive
from ogive import ArgumentError, Data, DataError
from ogive.api.distribution import law_of
from ogive.core.data import same_data, stated_plan
from ogive.inference.designs import Rerun, simulation

EXPONENTIAL, WEIBULL = ogive.family("exponential"), ogive.family("weibull2")
TIMES, REMOVED = [0.4, 0.9, 1.1, 2.0, 3.5], [2, 0, 1, 0, 3]


def carried_out(lives, removed, hybrid, time, generator):
    """The failures of one test, and the total time on it."""
    alive, failures, total = sorted(lives), [], 0.0
    while alive:
        is_over = len(failures) >= len(removed)
        if hybrid == ("type2" if is_over else "type1") and alive[0] > time:
            return failures, total + len(alive) * max([time, *failures[-1:]])
        if is_over and hybrid != "type2":
            return failures, total + len(alive) * failures[-1]
        failures.append(alive.pop(0))
        is_due = len(failures) < len(removed) and not (hybrid == "adaptive" and failures[-1] > time)
        count = removed[len(failures) - 1] if is_due else 0
        for _ in range(count):
            alive.pop(generator.integers(len(alive)))
        total += (1 + count) * failures[-1]
    return failures, total


def test_the_likelihood_is_the_textbooks():
    fit = EXPONENTIAL.fit(Data.progressive(TIMES, REMOVED))
    rate = 5 / np.dot(TIMES, np.add(REMOVED, 1))
    assert (fit.n, fit.data.censored) == (11, 6)
    assert (fit.params["lam"], fit.se["lam"]) == pytest.approx((rate, rate / math.sqrt(5)))


def test_draws_have_independent_exponential_spacings():
    draws = WEIBULL(shape=2, scale=3).rvs_progressive(REMOVED, 4000, seed=1)
    spacings = np.diff((draws / 3) ** 2, prepend=0) * [11, 8, 7, 5, 4]
    assert min(stats.kstest(column, "expon").pvalue for column in spacings.T) > 0.002
    assert np.abs(np.corrcoef(spacings.T) - np.eye(5)).max() < 0.06


def test_the_shapes_of_draws():
    draw = EXPONENTIAL(lam=1).rvs_progressive
    assert [draw(REMOVED, size, 1).shape for size in (None, 0, 3, (2, 3))] == [
        (5,),
        (0, 5),
        (3, 5),
        (2, 3, 5),
    ]


@pytest.mark.parametrize("hybrid", [None, "type1", "type2", "adaptive"])
def test_a_plan_agrees_with_the_test_carried_out(hybrid):
    generator, options = np.random.default_rng(2), {"hybrid": hybrid, "time": 0.6} if hybrid else {}
    tests = [
        carried_out(generator.exponential(size=11), REMOVED, hybrid, 0.6, generator) for _ in range(3000)
    ]
    for failures, total in tests[:200]:
        data = Data.progressive(failures, REMOVED, **options)
        assert (data.n, data.n - data.censored) == (11, len(failures))
        assert data.lower @ data.weights == pytest.approx(total)
    data = Data.progressive(next(f for f, _ in tests if f), REMOVED, **options)
    drawn = simulation(law_of(EXPONENTIAL(lam=1)), data)(generator, 3000).columns
    totals, counts = (
        each.reshape(-1, 11).sum(axis=1) for each in (drawn["lower"], np.isfinite(drawn["upper"]))
    )
    assert stats.ks_2samp(totals, [total for _, total in tests]).pvalue > 0.002
    assert counts.mean() == pytest.approx(np.mean([len(f) for f, _ in tests]), abs=0.1)
    draws = EXPONENTIAL(lam=1).rvs_progressive(REMOVED, 3000, 3, **options)
    assert stats.ks_2samp(draws[~np.isnan(draws)], np.concatenate([f for f, _ in tests])).pvalue > 0.002


@pytest.mark.parametrize(
    ("times", "kind", "end"),
    [
        ([1, 2], "type1", 5),
        ([1, 2, 3], "type1", 3),
        ([], "type1", 5),
        ([1, 2, 3, 4], "type2", 5),
        ([1, 2, 7], "type2", 7),
    ],
)
def test_a_hybrid_test_ends_at_the_earlier_or_the_later(times, kind, end):
    expected = Data.right_censored(
        [*times, end], [1] * len(times) + [0], [1] * len(times) + [10 - len(times)]
    )
    assert Data.hybrid(times, 10, 3, 5, kind) == expected


def test_the_bootstrap_repeats_the_scheme_also_after_saving(tmp_path):
    """Twice the rate times the total time is chi-squared, under this scheme and no other like it."""
    fit = EXPONENTIAL.fit(Data.progressive(TIMES, REMOVED))
    rates = fit.bootstrap(4000, seed=1).params["lam"]
    assert stats.kstest(10 * fit.params["lam"] / rates, stats.chi2(10).cdf).pvalue > 0.002
    fit.save(tmp_path / "fit.json")
    np.testing.assert_array_equal(
        ogive.load(tmp_path / "fit.json").bootstrap(4000, seed=1).params["lam"], rates
    )


def test_p_values_are_uniform_under_the_scheme():
    removed = [12, *[0] * 7]
    samples = EXPONENTIAL(lam=1).rvs_progressive(removed, 60, seed=4)
    fits = (EXPONENTIAL.fit(Data.progressive(times, removed)) for times in samples)
    assert (
        stats.kstest([fit.gof(39, seed=k).pvalues["cvm"] for k, fit in enumerate(fits)], "uniform").pvalue
        > 0.01
    )


def test_a_hybrid_plan_goes_wherever_its_data_do_until_they_change():
    data = Data.hybrid([1, 2], 10, 3, 5)
    copies = (
        pickle.loads(pickle.dumps(data)),
        EXPONENTIAL.fit(data).data,
        EXPONENTIAL.fit_many([[1.0], data])[1].data,
    )
    assert all(
        same_data(each, data) and stated_plan(each) == stated_plan(data) is not None for each in copies
    )
    data.weights = [1, 1, 3]
    assert stated_plan(data) is None


def test_other_censored_data_are_not_taken_for_a_scheme():
    law = law_of(EXPONENTIAL(lam=1))
    for weights, event in (([1, 2, 1, 1], [1, 0, 1, 0]), ([2, 2, 1, 1], [1, 0, 1, 1]), (None, [1, 0, 1, 1])):
        assert not isinstance(simulation(law, Data.right_censored([1, 1, 2, 3], event, weights)), Rerun)


@pytest.mark.parametrize(
    ("call", "error", "reason"),
    [
        (lambda: Data.progressive([2, 1], [0, 1]), DataError, "in order"),
        (lambda: Data.progressive([1, 2], [0, 1, 1]), DataError, "2 failure times, but the plan is for 3"),
        (lambda: Data.progressive([1, math.nan], [0, 1]), DataError, "row 2.*nan"),
        (lambda: Data.progressive([1, 2], [0.5, 1]), ArgumentError, "whole number"),
        (lambda: Data.progressive([1, 2], [-1, 1]), ArgumentError, "0 or more"),
        (lambda: Data.progressive([1], [1], time=3), ArgumentError, "both its kind"),
        (lambda: Data.hybrid([1, 6], 10, 3, 5), DataError, "after the test's end"),
        (lambda: Data.hybrid([1, 2, 3, 6], 10, 3, 5, "type2"), DataError, "after the test's end"),
        (lambda: Data.hybrid([1], 2, 3, 5), ArgumentError, "units must be .* at least 3"),
        (lambda: EXPONENTIAL(lam=[1, 2]).rvs_progressive([1]), ArgumentError, "one distribution"),
        (lambda: EXPONENTIAL(lam=1).rvs_progressive([1], -1), ArgumentError, "cannot draw"),
    ],
)
def test_what_is_refused(call, error, reason):
    with pytest.raises(error, match=reason):
        call()


def test_a_saved_fit_keeps_a_hybrid_plan(tmp_path):
    fit = ogive.family("weibull2").fit(ogive.Data.hybrid([0.4, 0.9, 1.3, 2.2, 2.6], 20, 8, 3))
    fit.save(tmp_path / "fit.json")
    again = ogive.load(tmp_path / "fit.json")
    np.testing.assert_array_equal(*(each.bootstrap(40, seed=1).params["shape"] for each in (fit, again)))
