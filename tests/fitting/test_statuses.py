import math

import numpy as np
import pytest
from scipy import optimize, stats
from truth import WITHOUT_SCALE

import ogive
from ogive import Data
from ogive.api.family import kernels_of

inf = math.inf


def test_the_carbon_fibre_fit(dataset):
    fit = ogive.family("exp_weibull").fit(dataset("carbon_fibres"))
    assert fit.status == "converged"
    assert fit.params == pytest.approx({"alpha": 1.31685, "lam": 0.372799, "gamma": 2.40914}, rel=4e-6)
    assert fit.loglik == pytest.approx(-141.332, abs=1e-3)
    np.testing.assert_allclose(fit.cov @ fit.information, np.eye(3), atol=1e-5)
    assert list(fit.se.values()) == pytest.approx(np.sqrt(np.diag(fit.cov)))
    assert (fit.aic, fit.bic) == pytest.approx((6 - 2 * fit.loglik, 3 * math.log(100) - 2 * fit.loglik))


def test_a_fixed_parameter_gives_the_smaller_family(dataset):
    x = dataset("carbon_fibres")
    fit, smaller = ogive.family("exp_weibull").fit(x, fixed={"alpha": 1.0}), ogive.family("weibull").fit(x)
    assert fit.params == pytest.approx({"alpha": 1.0, **smaller.params})
    assert fit.se == pytest.approx({"alpha": 0.0, **smaller.se})
    assert fit.aic == pytest.approx(smaller.aic)


def test_with_everything_fixed_only_the_likelihood_is_left():
    fit = ogive.family("exponential").fit([1.0, 3.0], fixed={"lam": 0.5})
    assert (fit.status, fit.k, fit.loglik) == ("converged", 0, pytest.approx(2 * math.log(0.5) - 2))


def test_the_global_search_finds_the_higher_of_two_maxima(dataset):
    family, x = ogive.family("transmuted_weibull"), dataset("carbon_fibres")
    start = {"alpha": 2.1, "beta": 2.4, "lam": -0.8}
    assert family.fit(x, start=start, search="local").loglik == pytest.approx(-141.351118, abs=1e-6)
    assert family.fit(x, start=start).loglik == pytest.approx(-141.134891, abs=1e-6)


def test_a_maximum_on_a_closed_bound(dataset):
    x = dataset("ball_bearings")
    fit = ogive.family("transmuted_weibull").fit(x)
    assert (fit.status, fit.params["lam"]) == ("at_bound", -1.0)
    assert "lam = -1" in fit.message
    squared = ogive.family("exp_weibull").fit(x, fixed={"alpha": 2.0})  # the same distribution
    assert (fit.loglik, fit.se["alpha"]) == pytest.approx((squared.loglik, squared.se["gamma"]))
    assert math.isnan(fit.se["lam"])


def test_a_threshold_whose_best_place_is_the_edge_of_the_data():
    x = np.array([3.5, 4.0, 6.0, 9.5])
    fit = ogive.family("shifted(exponential)").fit(x)
    assert fit.status == "at_bound"
    assert fit.params == pytest.approx({"loc": 3.5, "lam": 1 / (x - 3.5).mean()}, rel=1e-7)
    assert fit.family.loglik(x, fit.params) == pytest.approx(fit.loglik)


@pytest.mark.parametrize("start", [None, {"shape": 0.4, "scale": 3.0, "loc": 10.36}])
def test_the_regular_maximum_beside_an_unbounded_likelihood(start):
    x = stats.weibull_min.ppf((np.arange(40) + 0.5) / 40, 2.0, 10.0, 3.3)
    fit = ogive.family("weibull3").fit(x, start=start)
    assert fit.status == "converged"
    assert "unbounded as loc" in fit.message
    assert fit.loglik == pytest.approx(
        stats.weibull_min.logpdf(x, *stats.weibull_min.fit(x, 2, loc=10)).sum()
    )


def test_an_edge_beyond_the_reach_of_doubles_is_mentioned_too(dataset):
    family, x = ogive.family("inv_weibull3"), dataset("kevlar")
    assert "can be unbounded as t0" in family.fit(x).message
    assert "unbounded" not in family.fit(x, fixed={"t0": 0.0}).message


def test_an_unbounded_likelihood_with_no_regular_maximum():
    fit = ogive.family("weibull3").fit(stats.weibull_min.ppf((np.arange(30) + 0.5) / 30, 0.5, 10.0))
    assert fit.status == "no_finite_mle"
    assert "loc -> the smallest observation" in fit.message


@pytest.mark.parametrize("search", ["global", "local"])
def test_a_ridge_to_a_limiting_family(search):
    x = np.linspace(1, 2, 30)  # less spread than any Lomax has
    fit = ogive.family("lomax").fit(x, search=search)
    assert fit.status == "no_finite_mle"
    assert "shape -> inf and scale -> inf" in fit.message
    assert fit.loglik == pytest.approx(-30 * (1 + math.log(1.5)), abs=1e-6 if search == "global" else 0.01)
    assert fit.family.loglik(x, fit.params) == pytest.approx(fit.loglik)
    assert np.isnan([*fit.se.values(), *fit.cov.flat, *fit.information.flat]).all()


def test_a_ridge_that_outruns_the_precision_of_doubles(dataset):
    x = dataset("aluminium")
    fit = ogive.family("inv_weibull3").fit(x)
    assert fit.status == "no_finite_mle"
    assert "t0 -> -inf" in fit.message
    assert fit.params["eta"] < 1e-290  # as far along the ridge as doubles go
    assert fit.family.loglik(x, fit.params) == pytest.approx(fit.loglik)


def test_a_local_maximum_below_the_limit_is_not_the_estimate():
    family = ogive.family("inv_exp_weibull")
    samples = family(alpha=2.5, beta=2.5, lam=2.5).rvs((400, 30), seed=1)
    local, best = family.fit_many(samples, search="local"), family.fit_many(samples)
    logs = np.log(samples / samples.min(axis=1, keepdims=True))
    pareto = -30 * np.log(logs.mean(axis=1)) - 30 - np.log(samples).sum(axis=1)
    beaten = local.has_estimate & (pareto > local.loglik + 1e-3)
    assert beaten.sum() > 3
    assert (best.status[beaten] == "no_finite_mle").all()
    assert (best.loglik[best.has_estimate] > pareto[best.has_estimate] - 1e-3).all()


@pytest.mark.parametrize(
    "data",
    [
        Data.right_censored([4, 6, 9, 11], [0, 0, 0, 1]),
        Data.right_censored([4, 6, 9, 11], [0, 0, 0, 0]),
        Data([0, 0, 0], [2, 3, 5]),
        Data([1, 2, 0, 0], [inf, inf, 3, 4]),
    ],
    ids=["the only failure is last", "no failures", "no survivors", "separated"],
)
def test_censored_data_with_no_maximum(data):
    assert ogive.family("weibull").fit(data).status == "no_finite_mle"


def test_data_with_no_failures_say_what_is_missing():
    fit = ogive.family("exponential").fit(Data.right_censored([4, 6], [0, 0]))
    assert "as lam runs away, every censored observation becomes certain" in fit.message


def test_one_inspection_cannot_settle_two_parameters():
    fit = ogive.family("weibull").fit(Data([0, 5], [5, inf], weights=[3, 7]))
    assert fit.status == "not_identified"
    assert fit.dist.cdf(5.0) == pytest.approx(0.3)


@pytest.mark.parametrize("cdf", ["exp(-a*b*x**(-c))", "exp(-(a + b)*x**(-c))"])
def test_parameters_that_cannot_be_told_apart_are_named(cdf, dataset):
    x, family = dataset("kevlar"), ogive.define(cdf)
    fit = family.fit(x)
    assert fit.status == "not_identified"
    assert "as a and b move together" in fit.message
    assert fit.loglik == pytest.approx(ogive.family("inv_weibull").fit(x).loglik)
    assert family.fit(x, fixed={"b": 0.1}).status == "converged"


def test_a_huge_estimate_is_not_a_runaway(dataset):
    fit = ogive.family("inv_exp_weibull").fit(dataset("kevlar"))
    assert (fit.status, fit.loglik) == ("converged", pytest.approx(-122.4041959))
    assert fit.params["beta"] == pytest.approx(3.9095e12, rel=1e-3)


def test_extreme_censoring_gives_the_root_of_the_profile_score():
    times, counts = np.array([30.0, 80.0, 200.0, 5e4]), np.array([1, 1, 1, 1e6])
    fit = ogive.family("weibull2").fit(Data.right_censored(times, [1, 1, 1, 0], weights=counts))
    shape = optimize.brentq(
        lambda k: 1 / k + np.log(times[:3]).mean() - np.average(np.log(times), weights=counts * times**k),
        0.01,
        5,
    )
    scale = (counts @ times**shape / 3) ** (1 / shape)
    assert scale > 1e30
    assert fit.params == pytest.approx({"shape": shape, "scale": scale}, rel=1e-5)


def test_very_tight_data():
    x = 1000 + np.linspace(-0.1, 0.1, 21)
    assert ogive.family("weibull").fit(x).dist.ppf([0.25, 0.75]) == pytest.approx([999.96, 1000.04], abs=0.02)
    assert ogive.family("gamma").fit(x).params["delta"] == pytest.approx(1e6 / x.var(), rel=1e-5)


def test_an_estimate_beyond_floating_point_says_so():
    fit = ogive.family("inv_weibull").fit(1000 + np.linspace(-1, 1, 21))
    assert fit.status == "not_converged"
    assert "lam = 1e+" in fit.message
    assert "Change the unit" in fit.message


@pytest.mark.parametrize("unit", [1e-9, 1e9])
@pytest.mark.parametrize("name", [name for name in ogive.families() if name not in WITHOUT_SCALE])
def test_the_unit_of_the_data_changes_nothing(name, unit, dataset):
    family, x = ogive.family(name), dataset("ball_bearings")
    plain, scaled = family.fit(x), family.fit(x * unit)
    assert scaled.status == plain.status
    if plain.has_estimate:
        np.testing.assert_allclose(scaled.dist.cdf(x * unit), plain.dist.cdf(x), rtol=1e-6, atol=1e-15)


@pytest.mark.parametrize("unit", [1e-6, 1e6])
def test_a_family_with_no_scale_still_finds_its_maximum(unit, dataset):
    family, x = ogive.define("1 - exp(lam*(1 - exp(x**beta)))", name="chen"), dataset("kevlar") * unit
    fit = family.fit(x)
    assert fit.status == "converged"
    assert abs(family.score(x, fit.params) * list(fit.se.values())).max() < 1e-5


def test_the_search_is_skipped_only_where_the_formula_proves_one_maximum():
    proved = {name for name in ogive.families() if kernels_of(name).structure["one_maximum"]}
    assert {"weibull", "lognormal", "loglogistic", "gumbel", "inv_weibull"} <= proved
    assert not {"exp_weibull", "lomax", "weibull3", "transmuted_weibull", "birnbaum_saunders"} & proved
