"""Spikes, far limits, kinks and edges. References are closed forms, or come from SciPy."""

import math

import numpy as np
import pytest
from scipy import optimize, special, stats

import ogive
from ogive import Data


@pytest.fixture(scope="module")
def mixture():
    return ogive.define("p*Phi((x - m)/s) + (1 - p)*Phi((x - u)/v)", **MIXTURE)


MIXTURE = {"bounds": {"p": "(0, 1)", "m": (None, None), "u": (None, None)}, "support": (None, None)}


def normal_scores(size):
    return special.ndtri((np.arange(size) + 0.5) / size)


def polished(loglik, start):
    options = {"xatol": 1e-10, "fatol": 1e-12, "maxfev": 20_000, "maxiter": 20_000}
    return -optimize.minimize(lambda at: -loglik(*at), start, method="Nelder-Mead", options=options).fun


def mixture_peak(x, start):
    def loglik(p, m, s, u, v):
        return np.log(p * stats.norm.pdf(x, m, s) + (1 - p) * stats.norm.pdf(x, u, v)).sum()

    return polished(loglik, start)


TWO_GROUPS = np.concatenate([normal_scores(24), 4 + 0.7 * normal_scores(16)])


@pytest.mark.parametrize(
    "options", [{}, {"search": "local", "start": {"m": TWO_GROUPS[3], "s": 1e-3, "p": 0.03}}]
)
def test_a_mixture_gets_its_regular_maximum_and_the_spike_is_mentioned(mixture, options):
    fit = mixture.fit(TWO_GROUPS, **options)
    assert (fit.status, fit.loglik) == (
        "converged",
        pytest.approx(mixture_peak(TWO_GROUPS, [0.6, 0, 1, 4, 0.7])),
    )
    assert "also unbounded" in fit.message
    assert fit.limit is None


def test_a_peak_on_two_nearly_tied_observations_is_flagged_and_not_preferred(mixture):
    x = np.append(TWO_GROUPS, [-0.8, -0.8 + 2e-6])
    spurious = {"p": 2 / 42, "m": -0.8 + 1e-6, "s": 1e-6, "u": x.mean(), "v": x.std()}
    fit = mixture.fit(x, start=spurious)
    assert mixture.loglik(x, spurious) > fit.loglik + 1
    assert fit.loglik == pytest.approx(mixture_peak(x, [0.6, 0, 1, 4, 0.7]))
    assert "spurious" in fit.message
    assert all(maximum.loglik <= fit.loglik for maximum in fit.maxima)


def test_a_narrow_component_on_enough_observations_is_found(mixture):
    x = np.concatenate([normal_scores(80), 0.7 + 0.004 * normal_scores(7)])
    assert mixture.fit(x).loglik == pytest.approx(mixture_peak(x, [0.08, 0.7, 0.004, 0, 1]))


def test_the_order_of_the_rows_leaves_no_trace(mixture):
    x = np.random.default_rng(3).gumbel(size=40)
    fits = mixture.fit_many([x, x[::-1], np.sort(x)])
    assert fits[0].params == fits[1].params == fits[2].params == mixture.fit(x).params


def test_equal_components_are_not_an_estimate(mixture):
    x = stats.laplace.ppf((np.arange(30) + 0.5) / 30)
    start = {"p": 0.4, "m": 0.0, "u": 0.0, "s": x.std(), "v": x.std()}
    local = mixture.fit(x, start=start, search="local")
    assert not (local.has_estimate and math.isclose(local.params["s"], local.params["v"], rel_tol=1e-3))


def test_each_listed_maximum_is_one(dataset):
    family, x = ogive.family("transmuted_weibull"), dataset("carbon_fibres")
    fit = family.fit(x)
    assert [round(maximum.loglik, 4) for maximum in fit.maxima] == [-141.1349, -141.3511]
    assert fit.maxima[0].params == fit.params
    for params, loglik in fit.maxima:
        assert family.loglik(x, params) == pytest.approx(loglik, abs=1e-9)
        assert np.abs(family.score(x, params)).max() < 1e-5
        assert np.linalg.eigvalsh(family.hessian(x, params)).max() < 0


def test_a_maximum_far_from_any_ordinary_value(dataset):
    x = dataset("ball_bearings")

    def loglik(rate, log_s, c):  # with a = exp(-rate)
        scale = math.exp(log_s)
        log_density, cdf = stats.invweibull.logpdf(x, c, 0, scale), stats.invweibull.cdf(x, c, 0, scale)
        return (math.log(rate / -math.expm1(-rate)) - rate * cdf + log_density).sum()

    fit = ogive.define("(a**exp(-(s/x)**c) - 1)/(a - 1)").fit(x)
    assert (fit.status, fit.loglik) == (
        "converged",
        pytest.approx(polished(loglik, [90, 7.7, 0.45]), abs=1e-7),
    )
    assert fit.params["a"] < 1e-40


@pytest.mark.parametrize("unit", [1.0, 1e4])
def test_a_limit_that_is_reached_like_one_over_a_logarithm(dataset, unit):
    """As a grows, the Weibull is cut off at the smallest value. That beats the regular maximum."""
    x = unit * dataset("carbon_fibres")
    fit = ogive.family("kumaraswamy(weibull2)").fit(x)

    def cut_off(shape, scale):
        weibull = stats.weibull_min(shape, scale=unit * scale)
        return (weibull.logpdf(x) - weibull.logsf(x.min())).sum()

    assert fit.status == "no_finite_mle"
    assert fit.maxima[0].loglik < fit.loglik < polished(cut_off, [2.7, 2.9]) < fit.loglik + 1e-2
    assert "range of floating point" in fit.message
    assert "scale -> 0, a -> inf and b -> 0." in fit.message
    assert 1e299 < fit.params["a"] < math.inf


def test_a_maximum_that_no_unit_would_bring_within_range_gets_no_advice_about_units():
    z = normal_scores(40)
    fit = ogive.family("gen_gamma").fit(np.exp(0.3 * z - 1e-4 * z * z))
    assert fit.status == "no_finite_mle"
    assert "within the range of floating point" in fit.message
    assert "unit" not in fit.message


def test_only_parameters_that_run_away_are_named(dataset):
    """Once the factor with th has gone, b does nothing."""
    x = dataset("ball_bearings")
    fit = ogive.define("1 - exp(-d*x**2/2)/(1 + b*x)**(th/b)").fit(x)
    assert fit.loglik == pytest.approx(stats.rayleigh.logpdf(x, *stats.rayleigh.fit(x, floc=0)).sum())
    assert "keeps rising as th -> 0." in fit.message


def test_the_values_lie_on_the_spike_that_the_message_describes():
    x = stats.weibull_min.ppf((np.arange(30) + 0.5) / 30, 0.5, 10.0)
    fit = ogive.family("weibull3").fit(x)
    assert "grows without bound as" in fit.message
    assert "loc -> the smallest observation" in fit.message
    assert 0 < x.min() - fit.params["loc"] < 1e-9
    assert fit.maxima == ()


def test_a_step_on_the_only_failure_is_a_spike():
    fit = ogive.family("weibull2").fit(Data.right_censored([4, 6, 9, 11], [0, 0, 0, 1]))
    assert "grows without bound as shape -> inf," in fit.message


def test_both_ends_of_the_support_can_be_estimates():
    fit = ogive.family("uniform").fit([-2.0, 0.5, 3.0, 7.0])
    assert (fit.status, list(fit.params.values())) == ("at_bound", pytest.approx([-2, 7], rel=1e-14))
    assert fit.loglik == pytest.approx(-4 * math.log(9))


def test_a_maximum_on_a_kink_is_an_estimate():
    data = Data([2.0, 2.5, 3.0, 4.0, 7.0], [3.0, 5.0, 4.5, 6.0, 12.0], [6, 1, 2, 1, 1])

    def loglik(loc, scale):
        return data.weights @ np.log(
            stats.expon.sf(data.lower, loc, scale) - stats.expon.sf(data.upper, loc, scale)
        )

    fit = ogive.family("shifted(exponential)").fit(data)
    profile = {
        loc: polished(lambda scale, loc=loc: loglik(loc, scale), [1.5]) for loc in np.arange(16, 29) / 10
    }
    assert (fit.status, fit.params["loc"]) == ("at_bound", max(profile, key=profile.get))
    assert fit.loglik == pytest.approx(max(profile.values()))
    assert "kink" in fit.message


def test_a_value_may_lie_on_a_fixed_threshold_where_the_density_is_finite():
    x, family = np.array([2.0, 2.5, 4.0, 9.0]), ogive.family("shifted(exponential)")
    fit = family.fit(x, fixed={"loc": 2.0})
    assert fit.params == {"loc": 2.0, "lam": pytest.approx(4 / 9.5)}
    assert family.loglik(x, fit.params) == pytest.approx(4 * math.log(4 / 9.5) - 4) == fit.loglik
    assert ogive.family("weibull3").fit(x, fixed={"loc": 2.0, "shape": 1.0}).loglik == pytest.approx(
        fit.loglik
    )
    with pytest.raises(ogive.DataError, match="zero or infinite"):
        ogive.family("weibull3").fit(x, fixed={"loc": 2.0})
    with pytest.raises(ogive.DataError, match="outside the support"):
        family.fit(Data([1.0, *x], [2.0, *x]), fixed={"loc": 2.0})


def test_a_threshold_on_an_isolated_first_value_is_no_spike():
    x = np.array([0.1, 0.9, 1.2, 1.5, 1.9, 2.4, 3.0, 3.8, 4.1, 5.5])
    fit = ogive.family("pareto").fit(x)
    assert fit.status == "at_bound"
    assert fit.params == pytest.approx({"scale": 0.1, "shape": 1 / np.log(x / 0.1).mean()})


def test_a_kink_does_not_hold_one_threshold_while_another_is_on_the_edge():
    fit = ogive.family("uniform").fit(Data([1.2, 1.9, 2.5, 4.0, 7.0], entry=1.0))
    assert (fit.status, fit.loglik) == ("at_bound", pytest.approx(-5 * math.log(7.0 - 1.2)))


def test_a_ridge_is_followed_into_a_closed_bound():
    """As t -> -1 the CDF tends to two powers of x, the second twice the first. On the bound one is lost."""
    family = ogive.define(
        "((1 + t)/(1 + (s/x)**c) - t/(1 + (s/x)**c)**2)**b", bounds={"t": "[-1, 1]"}, name="hugging"
    )
    p = (np.arange(60) + 0.5) / 60
    x = np.where(p < 0.25, p, np.sqrt(0.25 * p)) / 0.5
    fit, in_minutes = family.fit(x), family.fit(60 * x)
    assert fit.status == in_minutes.status == "no_finite_mle"
    assert "t -> -1" in fit.message
    assert in_minutes.loglik + 60 * math.log(60) == pytest.approx(fit.loglik, abs=1e-4)
    assert all(fit.loglik > family.fit(x, fixed={"t": -1 + gap}).loglik for gap in (0, 1e-9, 1e-3))


@pytest.mark.parametrize("unit", [1.0, 60.0, 1e-3])
def test_a_ridge_that_levels_early_is_a_limit_in_any_unit(unit):
    times = [260.6, 274.1, 520.8, 857.3, 979.7, 1004, 1157, 1344, 1370, 1474, 1814, 1823, 2119, 2298, 2411]
    data = Data.right_censored(unit * np.array(times + [2494] * 5), [True] * 15 + [False] * 5)
    assert ogive.define("1 - (1 - (1 + (s/x)**c)**(-a))**b").fit(data).status == "no_finite_mle"
