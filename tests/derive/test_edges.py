"""Ends that follow from the formula, 0/0 at a parameter, and pieces, on formulas that are not shipped."""

import math
from math import inf

import mpmath
import numpy as np
import pytest
import sympy as sp
from scipy import stats
from truth import Truth, assert_jet, assert_values, every_kind

import ogive


def define(cdf, real="", support=None, **bounds):
    return ogive.define(cdf, bounds={**dict.fromkeys(real.split(), "(-inf, inf)"), **bounds}, support=support)


_SKEWED = "gammainc(4/g**2, 4/g**2 + 2*(x - m)/(s*g))"
FAMILIES = {
    "gev": lambda: ogive.family("gev"),
    "gen_pareto": lambda: ogive.family("gen_pareto"),
    "prentice": lambda: ogive.family("prentice_gamma"),
    "kappa": lambda: define("(1 - h*(1 - k*(x - m)/s)**(1/k))**(1/h)", "h k m"),
    "gen_normal": lambda: define("Phi(-log(1 - k*(x - m)/s)/k)", "k m"),
    "q_weibull": lambda: define("1 - (1 - (1 - q)*(x/s)**b)**((2 - q)/(1 - q))", q="(-inf, 2)"),
    "pearson3": lambda: define(f"where(g > 0, {_SKEWED}, 1 - {_SKEWED})", "g m", (-inf, inf)),
    "logarithmic": lambda: define("log(1 + (a - 1)*(1 - exp(-x/s)))/log(a)"),
    "alpha_power": lambda: define("(a**(1 - exp(-x/s)) - 1)/(a - 1)"),
}
SEAMS = {
    "gev": ("xi", 0.0, {"mu": 1.0, "sigma": 2.0}, stats.gumbel_r(1, 2)),
    "gen_pareto": ("xi", 0.0, {"sigma": 2.0}, stats.expon(scale=2)),
    "prentice": ("q", 0.0, {"mu": 1.0, "sigma": 0.5}, stats.lognorm(0.5, scale=math.e)),
    "kappa": ("k", 0.0, {"h": 0.0, "m": 1.0, "s": 2.0}, stats.gumbel_r(1, 2)),
    "gen_normal": ("k", 0.0, {"m": 1.0, "s": 2.0}, stats.norm(1, 2)),
    "q_weibull": ("q", 1.0, {"s": 2.0, "b": 1.5}, stats.weibull_min(1.5, scale=2)),
    "pearson3": ("g", 0.0, {"m": 1.0, "s": 2.0}, stats.norm(1, 2)),
    "logarithmic": ("a", 1.0, {"s": 2.0}, stats.expon(scale=2)),
    "alpha_power": ("a", 1.0, {"s": 2.0}, stats.expon(scale=2)),
}


@pytest.mark.parametrize("name", SEAMS)
def test_where_the_formula_reads_zero_over_zero_it_is_its_limit(name):
    param, seam, others, limit = SEAMS[name]
    family, p = FAMILIES[name](), np.array([1e-30, 1e-4, 0.3, 0.5])
    x = np.concatenate([limit.ppf(p), limit.isf(p)])
    for value in (seam, seam + 1e-200, seam - 1e-15):
        dist = family(**others, **{param: value})
        for function in ("logcdf", "logsf", "logpdf"):
            np.testing.assert_allclose(getattr(dist, function)(x), getattr(limit, function)(x), rtol=1e-10)
        np.testing.assert_allclose(dist.isf(p), limit.isf(p), rtol=1e-10)
        assert (dist.mean(), dist.var()) == pytest.approx((limit.mean(), limit.var()), rel=1e-8)


@pytest.mark.parametrize("name", SEAMS)
def test_derivatives_are_smooth_through_that_point(name):
    param, seam, others, _ = SEAMS[name]
    family, others = FAMILIES[name](), {key: value or 0.2 for key, value in SEAMS[name][2].items()}
    data = every_kind(family(**others, **{param: seam}))
    for gap in (-0.14, -0.04, 0.07):
        assert_jet(family, data, {**others, param: seam + gap})
    # Nearer still, mpmath's gamma functions stall. The polynomial through nine points must meet the middle.
    gaps = 0.02 * np.array([-4, -3, -2, -1, 1, 2, 3, 4])
    jets = [family.hessian(data, {**others, param: seam + gap}).ravel() for gap in gaps]
    for gap in (0.0, 1e-9, -1e-4):
        expected = np.polynomial.polynomial.polyval(gap, np.polynomial.polynomial.polyfit(gaps, jets, 7))
        found = family.hessian(data, {**others, param: seam + gap}).ravel()
        np.testing.assert_allclose(found, expected, atol=1e-6 * abs(expected).max())


@pytest.mark.parametrize("name", SEAMS)
@pytest.mark.parametrize("gap", [-0.4, 0.1, 0.6])
def test_values_on_each_side(name, gap):
    param, seam, others, _ = SEAMS[name]
    assert_values(
        FAMILIES[name](), {**{k: v or -gap for k, v in others.items()}, param: seam + gap}, (1e-12, 0.3)
    )


@pytest.mark.parametrize(
    ("name", "params", "twin"),
    [
        ("gev", {"mu": 1, "sigma": 2, "xi": 0.4}, stats.genextreme(-0.4, 1, 2)),
        ("gev", {"mu": 1, "sigma": 2, "xi": -0.3}, stats.genextreme(0.3, 1, 2)),
        ("gen_pareto", {"sigma": 2, "xi": -0.25}, stats.genpareto(-0.25, scale=2)),
        ("gen_pareto", {"sigma": 2, "xi": 0.6}, stats.genpareto(0.6, scale=2)),
        ("kappa", {"h": 0.5, "k": 0.2, "m": 1, "s": 2}, stats.kappa4(0.5, 0.2, 1, 2)),
        ("kappa", {"h": -0.5, "k": -0.2, "m": 1, "s": 2}, stats.kappa4(-0.5, -0.2, 1, 2)),
    ],
)
def test_the_support_and_what_lies_beyond_it_match_scipy(name, params, twin):
    dist, x = FAMILIES[name]()(**params), np.linspace(-20.1, 20.1, 42)
    assert dist.support() == pytest.approx(twin.support(), rel=1e-14)
    assert (dist.ppf(0), dist.ppf(1)) == dist.support()
    for function in ("pdf", "cdf", "sf"):
        np.testing.assert_allclose(
            getattr(dist, function)(x), getattr(twin, function)(x), rtol=1e-9, atol=1e-15
        )
    if name != "kappa":
        mean, variance = twin.stats()
        assert dist.mean() == pytest.approx(mean, rel=1e-9)
        assert dist.var() == pytest.approx(inf if np.isnan(variance) else variance, rel=1e-9)
        assert dist.entropy() == pytest.approx(twin.entropy(), rel=1e-8)


def test_censored_rows_may_lie_beyond_an_end_and_exact_ones_may_not():
    family, params = ogive.family("gev"), {"mu": 0.0, "sigma": 1.0, "xi": -0.5}
    data = ogive.Data([0.5, 1.0, -inf, -3.0], [0.5, 7.0, 9.0, inf], cutoff=[5.0, inf, inf, inf])
    assert_jet(family, data, params)
    assert family.loglik([0.5, 2.5], params) == -inf


def test_an_end_that_is_one_parameter_becomes_a_threshold():
    assert define("1 - exp(-((x - m)/s)**k)", "m").support == ("m", inf)
    assert define("1 - (1 - x/top)**k").support == (0, "top")


def test_a_part_of_a_formula_keeps_its_own_ends():
    with pytest.warns(ogive.OgiveWarning, match="stays below 1"):
        cured = define("(1 - c)*(1 - (1 + xi*x/s)**(-1/xi))", "xi", c="[0, 1)")
    assert cured(c=0.25, xi=-0.5, s=1).cdf([1.0, 3.0, inf]) == pytest.approx([0.75 * 0.75, 0.75, 0.75])
    mixed = define("w*Phi(x - m) + (1 - w)*where(x > 0, 1 - exp(-x/s), 0)", "m", (-inf, inf), w="(0, 1)")
    params, x = {"w": 0.3, "m": -1.0, "s": 2.0}, np.array([-30.0, -1.0, 0.5, 80.0])
    expected = np.logaddexp(
        math.log(0.3) + stats.norm.logpdf(x, -1), math.log(0.7) + stats.expon.logpdf(x, 0, 2)
    )
    np.testing.assert_allclose(mixed(**params).logpdf(x), expected, rtol=1e-13)
    assert_jet(mixed, every_kind(mixed(**params)), params)


def test_pieces_that_differ_are_each_derived_on_their_own_side():
    family = define("where(k >= 0, 1 - (1 + k*x/s)**(-1/k), 1 - exp(k*(x/s)**2/2 - x/s))", "k")
    for k in (-0.7, 0.4):
        assert_values(family, {"k": k, "s": 2.0})
        assert_jet(family, every_kind(family(k=k, s=2.0)), {"k": k, "s": 2.0})
    fit = family.fit(family(k=-0.7, s=2.0).rvs(2000, seed=1))
    assert fit.status == "converged" and abs(fit.params["k"] + 0.7) < 4 * fit.se["k"]


def test_sympys_piecewise_is_read_and_a_piece_for_the_seam_itself_is_allowed():
    x, s, k = sp.symbols("x s k")
    cdf = sp.Piecewise((1 - sp.exp(-x / s), sp.Eq(k, 0)), (1 - (1 + k * x / s) ** (-1 / k), True))
    family = define(cdf, "k")
    assert family(s=2.0, k=-0.5).cdf(1.0) == pytest.approx(1 - 0.75**2, rel=1e-14)
    assert family(s=2.0, k=0.0).logsf(1.0) == pytest.approx(-0.5, rel=1e-14)


@pytest.mark.parametrize(
    ("cdf", "cause"),
    [
        ("where(k > 0, 1 - exp(-x/s), 1 - exp(-x**3/s))", "do not meet at k = 0"),
        ("where(k == 0, 1 - exp(-3*x/s), 1 - (1 + k*x/s)**(-1/k))", "do not meet at k = 0"),
        ("where(k > s, 1 - exp(-x), 1 - exp(-x*s))", "one parameter against a number"),
        ("where(x > s, 1 - exp(-x*k**2), x/s)", "Other pieces in x are not supported"),
        ("where(x > s, 1 - exp(-x*k**2), 0)", "must be a CDF that starts or stops there"),
        ("where(0 < k < 1, 1 - exp(-x/s), x)", "one comparison"),
        ("(k > 0)*(1 - exp(-x/s))", "one comparison"),
    ],
)
def test_pieces_that_make_no_cdf_are_refused(cdf, cause):
    with pytest.raises(ogive.FormulaError, match=cause):
        define(cdf, "k")


def test_zero_over_zero_inside_a_sum_and_between_two_parameters():
    box_cox = define("1 - exp(-x*exp((x**k - 1)/k - m))", "m", k="[0, inf)")
    x = np.array([0.01, 1.5, 9.0])
    np.testing.assert_allclose(box_cox(k=0, m=0).logsf(x), -(x**2), rtol=1e-13)
    np.testing.assert_allclose(box_cox.score(x, {"k": 0, "m": 0})[1], (x**2 - 1).sum(), rtol=1e-12)
    stages = define("1 - (b*exp(-a*x) - a*exp(-b*x))/(b - a)")(a=2, b=2)
    np.testing.assert_allclose(stages.pdf(x), stats.gamma.pdf(x, 2, scale=0.5), rtol=1e-12)


def test_an_integral_that_diverges_at_an_end_is_infinite():
    family = ogive.family("gen_pareto")
    assert np.diag(family.expected_information({"sigma": 1, "xi": -0.3})) == pytest.approx([2.5, 50 / 7])
    assert not np.isfinite(family.expected_information({"sigma": 1, "xi": -0.7})).any()


def test_a_cdf_is_not_refused_for_the_digits_that_its_check_loses():
    cdf = "Phi((x - m)/s) - exp(lam*(m - x) + lam**2*s**2/2)*Phi((x - m)/s - lam*s)"
    dist, x = define(cdf, "m", (-inf, inf))(m=1.0, s=2.0, lam=0.25), np.array([-9.0, 0.0, 4.0, 300.0])
    np.testing.assert_allclose(dist.logpdf(x), stats.exponnorm.logpdf(x, 2.0, 1.0, 2.0), rtol=1e-12)
    np.testing.assert_allclose(dist.cdf(x), stats.exponnorm.cdf(x, 2.0, 1.0, 2.0), rtol=1e-10)
    # Far out, the bracket is 0 to any number of digits, and its factor is vast.
    assert define("1 - (1 - (1 - exp(-2*x/s)))*exp(x/s)")(s=2.0).sf(3.0) == pytest.approx(math.exp(-1.5))


def test_formulas_and_the_checker_honour_the_ends():
    gev = ogive.family("gev")
    assert ogive.check(gev, "mean", "mu + sigma*(gamma(1 - xi) - 1)/xi").verdict == "correct"
    assert ogive.check(gev, "mean", "mu + sigma*(gamma(1 + xi) - 1)/xi").verdict == "wrong"
    assert ogive.check("gen_pareto", "mean_residual_life", "(sigma + xi*x)/(1 - xi)").verdict == "correct"
    assert ogive.check(gev, "quantile", "mu + sigma*((-log(u))**(-xi) - 1)/xi").verdict == "correct"
    exists = gev.existence("variance")
    (xi,) = exists.free_symbols
    assert [bool(exists.subs(xi, value)) for value in (-3, 0, 0.4, 0.5)] == [True, True, True, False]
    prentice = ogive.family("prentice_gamma")
    assert ogive.check(prentice, "pdf", prentice.formula("pdf", "text")).verdict == "correct"
    with mpmath.workdps(30):
        assert Truth(gev).cdf(9.0, [0, 1, mpmath.mpf(-0.5)]) == 1
