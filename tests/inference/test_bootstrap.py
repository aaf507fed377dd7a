import math
import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from scipy import stats

import ogive
from ogive.api.distribution import law_of
from ogive.inference.designs import Simulation

EXPONENTIAL, WEIBULL = ogive.family("exponential"), ogive.family("weibull")


def tables(dist, data, count):
    samples = Simulation(law_of(dist), data)(np.random.default_rng(1), count)
    return {name: values.reshape(count, -1) for name, values in samples.columns.items()}


@pytest.mark.parametrize("failures", [20, 8])
def test_the_exponential_estimate_has_its_exact_law_complete_or_type_two(failures):
    x = np.sort(EXPONENTIAL(lam=2.0).rvs(20, seed=1))
    fit = EXPONENTIAL.fit(ogive.Data.right_censored(np.minimum(x, x[failures - 1]), np.arange(20) < failures))
    exact = stats.invgamma(failures, scale=failures * fit.params["lam"])
    result = fit.bootstrap(20_000, seed=1)
    assert stats.kstest(result.params["lam"], exact.cdf).pvalue > 0.01
    assert result.confint(0.9)["lam"] == pytest.approx(exact.interval(0.9), rel=0.02)
    assert result.se["lam"] == pytest.approx(exact.std(), rel=0.04)
    assert result.bias["lam"] == pytest.approx(exact.mean() - fit.params["lam"], rel=0.1)
    assert result.counts == {"converged": 20_000}


def test_type_one_censoring_keeps_its_time():
    drawn = tables(EXPONENTIAL(lam=1.0), ogive.Data.right_censored([0.2, 0.5, 1, 1], [1, 1, 0, 0]), 5000)
    is_censored = drawn["upper"] == math.inf
    assert (drawn["lower"][is_censored] == 1).all()
    assert is_censored.mean(axis=0) == pytest.approx(math.exp(-1), abs=0.02)


def test_a_failure_gets_a_later_censoring_time_by_kaplan_meier():
    data = ogive.Data.right_censored([1, 2, 3, 4, 5], [1, 0, 1, 0, 1])
    stops = tables(EXPONENTIAL(lam=1e-9), data, 8000)["lower"]  # next to nothing fails in time
    shares = np.array([(stops == time).mean(axis=0) for time in (2, 4)])
    assert shares == pytest.approx(np.array([[1 / 4, 1, 0, 0, 0], [3 / 8, 0, 1 / 2, 1, 0]]), abs=0.02)


def test_truncated_units_are_drawn_inside_their_windows():
    data = ogive.Data([2.0, 4.0], entry=[1.0, 3.0], cutoff=[2.5, math.inf])
    lives = tables(EXPONENTIAL(lam=1.0), data, 3000)["lower"]
    assert stats.kstest(lives[:, 0], stats.truncexpon(1.5, loc=1).cdf).pvalue > 0.01
    assert stats.kstest(lives[:, 1], stats.expon(3).cdf).pvalue > 0.01


@pytest.mark.parametrize("weights", [None, np.arange(23) % 4])
def test_resampling_gives_the_standard_error_of_a_mean(weights, dataset):
    x = dataset("ball_bearings")
    units = np.log(x if weights is None else x.repeat(weights))
    result = (
        ogive.family("lognormal").fit(ogive.Data(x, weights=weights)).bootstrap(5000, resample=True, seed=2)
    )
    assert result.se["mu"] == pytest.approx(units.std() / math.sqrt(units.size), rel=0.03)


def test_inspection_data_are_resampled_by_unit():
    data = ogive.Data([0, 1, 2, 3], [1, 2, 3, math.inf], weights=[60, 110, 80, 50])
    fit = WEIBULL.fit(data)
    assert fit.bootstrap(resample=True, seed=1).se == pytest.approx(fit.se, rel=0.1)
    with pytest.raises(ogive.DataError, match="whole"):
        WEIBULL.fit(ogive.Data([1, 2, 3], weights=0.5)).bootstrap(resample=True)


def test_runaways_are_counted_and_open_the_interval():
    family = ogive.family("lomax")
    fit = family.fit(family(shape=4, scale=1).ppf((np.arange(30) + 0.5) / 30))
    with pytest.warns(ogive.OgiveWarning, match=r"of 400 bootstrap samples have no estimate") as caught:
        result = fit.bootstrap(400, seed=1)
    assert caught[0].filename == __file__
    assert result.counts["no_finite_mle"] > 40
    assert sum(result.counts.values()) == result.params["shape"].size == 400
    assert result.confint()["shape"][1] == math.inf
    assert np.isfinite(result.interval("quantile", 0.5)).all()


def test_samples_that_cannot_be_fitted_widen_both_ends():
    with pytest.warns(ogive.OgiveWarning, match="invalid_data"):  # one resample in nine is constant
        result = WEIBULL.fit([1.0, 2.0, 4.0]).bootstrap(500, resample=True, seed=1)
    assert result.confint()["gamma"] == (0, math.inf)
    assert result.interval("sf", 2.0)[1:] == (0, 1)
    assert np.isfinite(result.confint(0.5)["gamma"]).all()


def test_a_simultaneous_band_holds_whole_curves(dataset):
    result, times = WEIBULL.fit(dataset("kevlar")).bootstrap(999, seed=1), np.linspace(0.1, 8, 30)
    curves = np.exp(-((result.params["lam"][:, None] * times) ** result.params["gamma"][:, None]))
    inside = [
        ((low - 1e-12 <= curves) & (curves <= high + 1e-12)).all(axis=1).mean()
        for _, low, high in (result.interval("sf", times, 0.9, simultaneous=flag) for flag in (False, True))
    ]
    assert inside[0] < 0.85
    assert 0.9 <= inside[1] < 0.92


class Pickling(ThreadPoolExecutor):
    """Does to a task what sending it to another process would."""

    def submit(self, task):
        return super().submit(pickle.loads(pickle.dumps(task)))


def test_a_seed_gives_one_result_on_any_executor(dataset):
    fit = ogive.define("1 - exp(lam*(1 - exp(x**beta)))", name="chen").fit(dataset("kevlar"))

    def run(executor):
        intervals = fit.confint(method="bootstrap", replications=600, seed=4, executor=executor)
        return intervals, fit.gof(300, seed=4, executor=executor).pvalues

    here = run(None)
    with ThreadPoolExecutor(3) as threads, Pickling(1) as remote:
        assert run(threads) == run(remote) == here
    assert fit.confint(method="bootstrap", replications=600, seed=5) != here[0]


def test_too_few_replications_for_the_level(dataset):
    with pytest.raises(ogive.ArgumentError, match="at least 199 replications"):
        WEIBULL.fit(dataset("kevlar")).confint(0.99, "bootstrap", replications=100)
