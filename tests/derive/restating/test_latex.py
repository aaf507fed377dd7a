"""Families pasted from papers."""

import math

import pytest
from scipy import stats

import ogive
from ogive.derive.build import build_definition
from ogive.derive.restating.latex import read_latex

INF = math.inf


def pasted(text, kind="cdf", **fields):
    return build_definition({kind: text, "syntax": "latex", **fields})


@pytest.mark.parametrize(
    "text",
    [
        r"1 - e^{-\lambda x^k}",
        r"\begin{equation}\label{a} F_X(t;\lambda,k)=1-\exp\left(-\lambda t^k\right),\ t>0.\end{equation}",
        r"f(y \mid \lambda, k) = \lambda k y^{k-1} \mathrm{e}^{-\lambda y^k};\ y, \lambda, k > 0",
        r"\bar{F}(x) = 1 - F(x) = e^{-\lambda x^k}",
        r"P(T > t) = e^{-z}, \text{ where } z = \lambda t^k",
        r"1 - G(x) = e^{-\lambda x^k}",
        r"F(x) &= 1 - S(x), & x, \lambda, k > 0 \\ &= 1 - e^{-\lambda x^k}",
        r"$\lambda(t) = \frac{f(t)}{S(t)} = \lambda k t^{k-1}$",
        r"H(x) = \lambda x^k \quad \text{for } x \ge 0, \text{ where } k > 0 \text{ is the shape.}",
        r"G(x) = e^{-\lambda x^k}, \quad F(x) = 1 - G(x)",
        r"F(x) = \begin{cases} 0 & x < 0 \\ 1 - e^{-\lambda x^k} & \text{otherwise} \end{cases}",
    ],
)
def test_ways_to_print_a_weibull(text):
    definition, warning = pasted(text)
    assert (definition.cdf, definition.params, warning) == ("1 - exp(-lam*x**k)", ("lam", "k"), "")
    assert definition.support == (0, INF)


@pytest.mark.parametrize(
    ("text", "bounds", "support"),
    [
        (
            r"F(x) = \Phi(\frac{x-\mu}{\sigma}),\ -\infty < x, \mu < \infty",
            {"mu": "(-inf, inf)"},
            (-INF, INF),
        ),
        (r"S(x) = (x_m/x)^\alpha, \quad x \geq x_m > 0", {}, ("x_m", INF)),
        (r"f(x) = a x^{a-1} I_{(0,1)}(x)", {}, (0, 1)),
        (
            r"f(x) = \begin{cases} 1/\theta, & 0<x<\theta \\ 0, & \text{otherwise} \end{cases}",
            {},
            (0, "theta"),
        ),
        (r"F(x) = (1-e^{-x})(1 + a e^{-x}),\ |a| \le 1", {"a": "[-1, 1]"}, (0, INF)),
        (
            r"h(x) = a + b x^c,\ a, c \geq 0,\ b \in (0, 5)",
            {"a": "[0, inf)", "b": "(0, 5)", "c": "[0, inf)"},
            (0, INF),
        ),
        (r"F(x) = 1 - e^{-a x},\ a \geq 0", {}, (0, INF)),
    ],
)
def test_conditions_give_the_domains(text, bounds, support):
    definition, _ = pasted(text)
    assert {name: str(each) for name, each in definition.bounds.items() if str(each) != "(0, inf)"} == bounds
    assert definition.support == support


def test_a_baseline_brings_its_density_and_its_complement():
    definition, _ = pasted(r"f(x) = b\, g(x) \bar{G}(x)^{b-1}", where={"G(t)": r"\frac{t}{s + t}"})
    assert definition.cdf == "1 - (1 - x/(s + x))**b"


def test_what_is_given_overrides_what_is_printed():
    definition, _ = pasted(
        r"h(x; a, b) = a b e^{-a b x},\ a > 1", "pdf", bounds={"a": "(2, 3)"}, params=["b", "a"]
    )
    assert (definition.cdf, definition.params) == ("1 - exp(-a*b*x)", ("b", "a"))
    assert str(definition.bounds["a"]) == "(2, 3)"


def test_a_condition_that_is_not_applied_is_named():
    assert "a > -b was not applied" in pasted(r"F(x) = 1 - e^{-(a + b) x},\ a > -b")[1]


@pytest.mark.parametrize(
    ("cases", "text", "domain"),
    [
        (r"q x & q \neq 0 \\ x & q = 0", "where(q == 0, x, q*x)", "(-inf, inf)"),
        (r"q x & q > 0, q \neq 1 \\ x & q = 1", "where(q == 1, x, q*x)", "(0, inf)"),
        (r"q x & q > 0 \\ x & \text{otherwise}", "where(q > 0, q*x, x)", "(-inf, inf)"),
        (
            r"q x & q > 0 \\ x & q = 0 \\ x/q & q < 0",
            "where(q == 0, x, where(q < 0, x/q, q*x))",
            "(-inf, inf)",
        ),
    ],
)
def test_cases_by_a_parameter(cases, text, domain):
    found = read_latex(rf"F(x) = \begin{{cases}} {cases} \end{{cases}}", "cdf", {}, None, [], [])
    assert (found.text, str(found.bounds["q"])) == (text, domain)


@pytest.mark.parametrize(
    ("text", "kind", "reason"),
    [
        (r"F(x) = G(x)^a", "cdf", "the function G is not defined"),
        (r"F(x) = 1 - e^{-\rate x}", "cdf", "Write out any macro"),
        ("F(x) = 1 - e^{-\theta x}", "cdf", "taken for an escape"),
        (r"F(x) = 1 - e^{-a x}", "pdf", "left side is that of a CDF"),
        (r"F^{-1}(u) = -a \log(1 - u)", "cdf", "is not that of a CDF"),
        (r"f(x) = e^{-|x - m|}/2", "cdf", "not smooth"),
        (r"S(x) = e^{-a x},\ 0 < x < 1/a", "cdf", "cannot be applied"),
        (r"F(x) = \pi (1 - e^{-a x}),\ 0 < \pi < 1", "cdf", "rename the parameter"),
        (r"F(x) = \begin{cases} a x & x < 1 \\ 1 - e^{-a x} & x > 1 \end{cases}", "cdf", "all but one"),
        (r"F(t) = 1 - e^{-a x}", "cdf", "has an x too"),
        ("x > 0", "cdf", "empty"),
        (r"F(x) = 1 - (1 + k (x - u))_+^{-1/k}", "cdf", "It is 0 at x = u: if it starts there"),
        (r"F(x) = 1 - e^{-a x}, \quad F(x) = 1 - e^{-x^k}", "cdf", r"F\(x\) is given twice"),
        (r"F(x) = 1 - e^{-a x}, \quad a > 1, a \le 1", "cdf", "its conditions cannot all hold"),
        (r"F(x) &= 1 - (1 + k x)^{-a/k}, & k \ne 0 \\ &= 1 - e^{-a x}", "cdf", "condition on k"),
        (r"F(x) &= 1 - (1 + k x)^{-a/k}, & k \ne 0 \\ &= 1 - e^{-a x}, & k \to 0", "cdf", "condition on k"),
        (r"F(x) &= 1 - (1 + k x)^{-a/k}, & 0 < k < 1 \\ &= 1 - e^{-a x}, & k = 2", "cdf", "condition on k"),
        (r"Q(u) = u^a, \quad 0 < u < 1", "cdf", "is not that of a CDF"),
    ],
)
def test_what_is_refused(text, kind, reason):
    with pytest.raises(ogive.FormulaError, match=reason):
        pasted(text, kind)


@pytest.mark.parametrize(
    ("text", "kind", "cdf"),
    [
        (r"H(y) = 1 - (1 + k y)^{-1/k}", "cdf", "1 - (1 + k*x)**(-1/k)"),
        (r"\Lambda(x) = e^{-e^{-x/s}}, x \in \mathbb{R}", "cdf", "exp(-exp(-x/s))"),
        (r"H(t) = c (1 - e^{-t})", "cdf", "1 - exp(-c*(1 - exp(-x)))"),
        (r"H(t) = 1 - e^{-a t}", "cum_hazard", "1 - exp(-(1 - exp(-a*x)))"),
        (r"-\log S(t) = 1 - e^{-a t}", "cdf", "1 - exp(-(1 - exp(-a*x)))"),
    ],
)
def test_a_cdf_may_have_the_letter_of_a_cumulative_hazard(text, kind, cdf):
    assert pasted(text, kind)[0].cdf == cdf


IN_CASES = r"\begin{cases} (1 + k x/s)^{-1/k} & k \ne 0 \\ e^{-x/s} & k = 0 \end{cases}"


@pytest.mark.parametrize(
    ("text", "where"), [(f"F(x) = 1 - t(x), t(x) = {IN_CASES}", {}), ("F(x) = 1 - t(x)", {"t(x)": IN_CASES})]
)
def test_a_helper_may_be_in_cases(text, where):
    definition, _ = pasted(text, where=where)
    assert definition.cdf == "where(k == 0, 1 - exp(-x/s), 1 - (1 + k*x/s)**(-1/k))"
    assert str(definition.bounds["k"]) == "(-inf, inf)"


def test_cases_within_cases_are_refused():
    with pytest.raises(ogive.FormulaError, match="only one of the formula and its helpers"):
        pasted(r"F(x) = \begin{cases} 1 - t & x > 0 \\ 0 & x \le 0 \end{cases}", where={"t": IN_CASES})


def test_the_support_may_be_printed_as_a_set():
    definition, _ = pasted(r"G(z) = \exp(-(1 + k z)^{-1/k}), \{z : 1 + k z > 0\}, k \ne 0")
    assert definition.support == (-INF, INF)


@pytest.mark.parametrize(
    "text",
    [
        r"F(x) &= 1 - (1 + k x/s)^{-1/k}, \quad k \ne 0 \\ &= 1 - e^{-x/s}, \quad k = 0, \quad x > 0",
        r"F(x) &= 1 - (1 + k x/s)^{-1/k} & \text{if } k \ne 0 \\ &= 1 - e^{-x/s} & \text{otherwise}",
        r"F(x) = 1 - e^{-x/s} \text{ for } k = 0, F(x) = 1 - (1 + k x/s)^{-1/k} \text{ for } 0 \ne k",
        r"F(x) = 1 - t, \quad t = (1 + k x/s)^{-1/k}, k \ne 0, \quad t = e^{-x/s}, k = 0",
    ],
)
def test_cases_need_no_brace(text):
    family, x = ogive.define(text, syntax="latex"), [0.1, 3, 4.9, 7]
    for k in (-0.4, 0, 0.4):
        assert family(k=k, s=2).cdf(x) == pytest.approx(stats.genpareto.cdf(x, k, 0, 2), rel=1e-13)


@pytest.mark.parametrize(
    "condition",
    [r"k \in \mathbb{R} \setminus \{0\}", r"k \in \mathbb{R} - \{0\}", r"k \text{ is any real number.}"],
)
def test_ways_to_say_that_a_parameter_is_real(condition):
    definition, warning = pasted(rf"F(x) = 1 - (1 + k x)^{{-1/k}}, \quad {condition}")
    assert (str(definition.bounds["k"]), warning) == ("(-inf, inf)", "")
