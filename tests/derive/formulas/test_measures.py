"""Closed forms and series against mpmath's own quadrature of the CDF's derivative."""

import mpmath
import pytest
import sympy as sp
from scipy import special
from uncompiled import Uncompiled

import ogive
from ogive.derive.accurate.evaluator import Evaluation, Root

X, U, R, Q, N, K = 0.7, 0.3, 2, 1.5, 5, 2
EVERY = (
    "incomplete_moment conditional_moment mean_residual_life mean_past_life mean_deviation median_deviation"
)
FAMILIES = [
    (
        "1 - exp(-(b*x)**a)",
        None,
        f"{EVERY} lorenz bonferroni renyi_entropy tsallis_entropy l_moment order_moment",
    ),
    ("1 - (1 + a*x/(1 + a))*exp(-a*x)", None, f"{EVERY} lorenz"),
    ("1 - (1 + x**a)**(-b)", None, f"{EVERY} renyi_entropy"),
    ("(x*(2 - x))**a", (0, 1), "moment incomplete_moment mean_residual_life"),
    ("(1 - exp(-x**a))/(1 - exp(-x**a)/3)", None, "moment conditional_moment"),
    ("(1 - exp(-a + a*exp(-b*x)))/(1 - exp(-a))", None, "moment mean_residual_life"),
    ("Phi(log(x/b)/a*4)", None, "incomplete_moment lorenz"),
]


def value(expr, **letters):
    letters = {"a": 2.5, "b": 1.8, "x": X, "u": U, "r": R, "q": Q, "n": N, "k": K} | letters
    return float(Evaluation({each: mpmath.mpf(letters[each.name]) for each in expr.free_symbols})(expr))


@pytest.mark.parametrize(("text", "support", "names"), FAMILIES, ids=[each[0] for each in FAMILIES])
def test_closed_forms_and_series(text, support, names):
    family, x = Uncompiled(text, support=support), sp.Symbol("x")
    expr = sp.sympify(text, {"Phi": lambda z: (1 + sp.erf(z / sp.sqrt(2))) / 2}).subs({"a": 2.5, "b": 1.8})
    cdf, pdf, top = (
        sp.lambdify(x, expr, "mpmath"),
        sp.lambdify(x, expr.diff(x), "mpmath"),
        (support or (0, mpmath.inf))[1],
    )

    def mean(function, low=0, high=top):
        cuts = [low, *(each for each in (0.5, 1, 3, 10) if low < each < high), high]
        return mpmath.quad(lambda y: function(y) * pdf(y), cuts)

    def quantile(level):
        return mpmath.findroot(lambda y: cdf(y) - level, (1e-3, min(top, 9)), solver="anderson")

    def distance(centre):
        return mean(lambda y: centre - y, high=centre) + mean(lambda y: y - centre, centre)

    truths = {
        "moment": lambda: mean(lambda y: y**R),
        "incomplete_moment": lambda: mean(lambda y: y**R, high=X),
        "conditional_moment": lambda: mean(lambda y: y**R, X) / (1 - cdf(X)),
        "mean_residual_life": lambda: mean(lambda y: y - X, X) / (1 - cdf(X)),
        "mean_past_life": lambda: mean(lambda y: X - y, high=X) / cdf(X),
        "mean_deviation": lambda: distance(mean(abs)),
        "median_deviation": lambda: distance(quantile(0.5)),
        "lorenz": lambda: mean(abs, high=quantile(U)) / mean(abs),
        "bonferroni": lambda: truths["lorenz"]() / U,
        "renyi_entropy": lambda: mpmath.log(mean(lambda y: pdf(y) ** (Q - 1))) / (1 - Q),
        "tsallis_entropy": lambda: (1 - mean(lambda y: pdf(y) ** (Q - 1))) / (Q - 1),
        "l_moment": lambda: mean(lambda y: y * (2 * cdf(y) - 1)),
        "order_moment": lambda: mean(lambda y: y**R * cdf(y) * (1 - cdf(y)) ** 3) / mpmath.beta(K, N - K + 1),
    }
    for name in names.split():
        formula = family.formula(name)
        assert not formula.has(sp.Integral, Root), name
        assert value(formula) == pytest.approx(float(truths[name]()), rel=1e-8), name


def test_inverse_incomplete_functions_give_quantiles():
    beta, gamma = (
        Uncompiled(text).formula("quantile") for text in ("betainc(a, b, 1 - exp(-x))", "gammainc(a, x)")
    )
    for level in (1e-30, U, 1 - 1e-9):
        assert value(gamma, u=level) == pytest.approx(special.gammaincinv(2.5, level), rel=1e-7)
        assert value(beta, u=level) == pytest.approx(
            -special.log1p(-special.betaincinv(2.5, 1.8, level)), rel=1e-7
        )
    numbers = dict.fromkeys(gamma.free_symbols, sp.Rational(1, 2))
    assert float(gamma.subs(numbers)) == pytest.approx(special.gammaincinv(0.5, 0.5), rel=1e-13)


def test_two_members_and_ranks():
    family = ogive.family("exponential")
    assert family.formula("stress_strength", "text") == "lam_2/(lam_1 + lam_2)"
    assert value(family.formula("order_cdf"), lam=1) == pytest.approx(
        special.betainc(K, N - K + 1, -special.expm1(-X))
    )
    pareto = Uncompiled("1 - (s/x)**a", support=("s", None))
    printed = "1 - (s_2/s_1)**a/2, s_1 > s_2"
    assert ogive.check(pareto, "stress_strength", printed).verdict == "correct"


def test_an_order_statistic_has_moments_that_its_family_lacks():
    cauchy_like = Uncompiled("x/(b + x)")
    assert ogive.check(cauchy_like, "order_moment", "b*k/(n - k)", assume=["r = 1"]).verdict == "correct"


def test_nothing_is_said_to_be_impossible(run):
    assert "No closed form was found" in run("derive", "exp_weibull", "-q", "mode").stdout
