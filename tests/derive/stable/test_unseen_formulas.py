"""The rewriting rules on CDFs that do not ship, each chosen for a rule that it needs."""

import math

import numpy as np
import pytest
from scipy import stats
from truth import assert_jet, assert_values, every_kind, some_params

import ogive

W = "(1 - exp(-(x/s)**c))"
REAL = (-math.inf, math.inf)
FORMULAS = {
    "chen": ("1 - exp(lam*(1 - exp(x**beta)))", {}),
    "power Lindley": ("1 - (1 + b*x**a/(b + 1))*exp(-b*x**a)", {}),
    "Erlang, whose terms cancel": ("1 - (1 + lam*x)*exp(-lam*x)", {}),
    "alpha power": (f"(a**{W} - 1)/(a - 1)", {}),
    "exponential-logarithmic": ("1 - log(1 - (1 - p)*exp(-b*x))/log(p)", {"bounds": {"p": (0, 1)}}),
    "mixture": (f"p*{W} + (1 - p)*(1 - exp(-lam*x))", {"bounds": {"p": "(0, 1)"}}),
    "sine": (f"sin(pi/2*{W})", {}),
    "tangent": ("tan(pi/4*(1 - exp(-x/s)))", {}),
    "arcsine": ("2/pi*asin(1 - exp(-x/s))", {}),
    "half logistic": ("tanh(lam*x)**a", {}),
    "half normal": ("erf(x/s)", {}),
    "Cauchy": ("1/2 + atan((x - m)/s)/pi", {"bounds": {"m": REAL}, "support": REAL}),
    "Kumaraswamy": ("1 - (1 - x**a)**b", {"support": (0, 1)}),
    "Pareto": ("1 - (k/x)**a", {"support": ("k", math.inf)}),
    "power": ("(x/b)**a", {"support": (0, "b")}),
}


def defined(name):
    cdf, options = FORMULAS[name]
    return ogive.define(cdf, **options)


@pytest.mark.parametrize("name", FORMULAS)
def test_functions_hold_in_both_tails(name):
    family = defined(name)
    assert_values(family, some_params(family), tails=(1e-170, 1e-12, 0.3))


@pytest.mark.parametrize("name", ["power Lindley", "alpha power", "sine", "power"])
def test_derivatives_hold_for_every_kind_of_observation(name):
    family = defined(name)
    params = some_params(family)
    assert_jet(family, every_kind(family(**params)), params)


def test_a_removable_singularity_in_a_parameter_is_removed():
    x = np.array([0.2, 1.0, 7.0])
    np.testing.assert_allclose(ogive.family("gompertz")(shape=0.0, rate=2.0).logsf(x), -2 * x, rtol=1e-14)
    np.testing.assert_allclose(defined("alpha power")(a=1.0, s=1.0, c=1.0).logsf(x), -x, rtol=1e-14)


@pytest.mark.parametrize("generator", ogive.generators())
def test_each_generator_gives_the_distribution_of_its_definition(generator):
    family = ogive.compose(generator, "weibull2")
    params = some_params(family, seed=3)
    a, b, loc = params.get("a"), params.get("b"), params.get("loc", 0.0)
    x = loc + np.array([0.05, 0.4, 1.0, 2.5])
    base = stats.weibull_min(params["shape"], loc, params["scale"])
    g = base.cdf(x)
    want = {
        "exponentiated": lambda: g**a,
        "lehmann2": lambda: 1 - (1 - g) ** b,
        "inverted": lambda: base.sf(1 / x),
        "transmuted": lambda: g + params["lam"] * g * (1 - g),
        "marshall_olkin": lambda: 1 - a * (1 - g) / (1 - (1 - a) * (1 - g)),
        "kumaraswamy": lambda: 1 - (1 - g**a) ** b,
        "odd_loglogistic": lambda: g**a / (g**a + (1 - g) ** a),
        "weibull_g": lambda: stats.weibull_min.cdf(g / (1 - g), b, scale=a ** (-1 / b)),
        "beta_g": lambda: stats.beta.cdf(g, a, b),
        "gamma_g": lambda: stats.gamma.cdf(-base.logsf(x), a),
        "shifted": lambda: g,
        "cure": lambda: (1 - params["cured"]) * g,
        "zero_inflated": lambda: params["zero"] + (1 - params["zero"]) * g,
    }[generator]()
    np.testing.assert_allclose(family(**params).cdf(x), want, rtol=1e-11)


def test_beta_g_has_derivatives_in_its_shapes():
    family = ogive.family("beta_g(exponential)")
    params = {"lam": 0.7, "a": 2.5, "b": 0.6}
    assert_jet(family, every_kind(family(**params)), params)


def test_a_tiny_outer_exponent_does_not_cancel():
    # With a = 1 this is a Weibull whose hazard is scaled by b, here from 1e20 down to 1.
    dist = ogive.family("kumaraswamy(weibull2)")(shape=2.0, scale=1e-10, a=1.0, b=1e-20)
    assert dist.logpdf(1.0) == pytest.approx(math.log(2) - 1, rel=1e-12)


def test_rounding_in_the_formula_as_typed_is_not_taken_for_a_fault():
    # Here 1 - G cancels to a tiny negative number, even in 60 digits.
    dist = ogive.family("lehmann2(inv_gaussian)")(mu=2.0, lam=5.0, b=0.5)
    assert dist.logsf(300.0) == pytest.approx(0.5 * stats.invgauss.logsf(300.0, 0.4, scale=5))


def test_generators_nest_and_rename_what_is_taken():
    family = ogive.family("transmuted(exponentiated(exponential))")
    assert family.params == ("lam", "a", "lam2")
    assert family.bounds["lam2"] == "[-1, 1]"


def test_a_generator_refuses_a_support_that_it_cannot_transform():
    with pytest.raises(ogive.FormulaError, match="can be inverted"):
        ogive.compose("inverted", "normal")


@pytest.mark.parametrize("cdf", ["betainc(a, b, {z})", "(1 - (1 - {z})**b)**a"])
def test_a_huge_exponent_on_a_scaled_support_does_not_magnify_rounding(cdf):
    # With a = 1, both tend to the exponential distribution as the far end recedes.
    bounds = {"lo": REAL, "hi": REAL}
    family = ogive.define(cdf.format(z="((x - lo)/(hi - lo))"), bounds=bounds, support=("lo", "hi"))
    assert family(a=1, b=1e15, lo=0, hi=1e15).logpdf(1.0) == pytest.approx(-1, rel=1e-12)


def test_a_coefficient_of_several_parameters_does_not_cancel_near_their_bounds():
    inner = "((1 + t)*exp(-1/x) - t*exp(-2/x))"
    family = ogive.define(f"{inner}/(b + (1 - b)*{inner})", bounds={"t": "[-1, 1]"})
    t, b, x = -1 + 2.0**-40, 1e-25, 0.035
    rare = (1 + t) * math.exp(-1 / x) - t * math.exp(-2 / x)
    censored = ogive.Data.right_censored([x], [False])
    score = family.score(censored, {"t": t, "b": b})[family.params.index("b")]
    assert score == pytest.approx(rare / (b * (b + rare)), rel=1e-9)
