"""From densities and hazards as papers print them, to the CDFs that papers print."""

import math
import os
import subprocess
import sys

import mpmath
import numpy as np
import pytest
from scipy import stats

import ogive
from ogive.derive.build import build_definition
from ogive.derive.definition import POSITIVE, Definition, Domain
from ogive.derive.restating import integrating
from ogive.derive.restating.pieces import integrated

REAL, LINE = "(-inf, inf)", (-math.inf, math.inf)
G, g = "(1 - exp(-(x/s)**k))", "k/s*(x/s)**(k - 1)*exp(-(x/s)**k)"
NAMES = {
    name: getattr(mpmath, name)
    for name in ("exp", "log", "sqrt", "pi", "gamma", "beta", "erf", "atan", "asinh")
}
NAMES |= {
    "Phi": mpmath.ncdf,
    "gammainc": lambda a, z: mpmath.gammainc(a, 0, z, regularized=True),
    "gammaincc": lambda a, z: mpmath.gammainc(a, z, regularized=True),
    "betainc": lambda a, b, z: mpmath.betainc(a, b, 0, z, regularized=True),
}


def value(text, x, params):
    return eval(text, {**NAMES, **params, "x": x})  # noqa: S307


@pytest.mark.parametrize(
    ("kind", "formula", "options"),
    [
        ("pdf", "a**3/(a**2 + 2)*(1 + x**2)*exp(-a*x)", {}),
        ("pdf", "a**(c + 1)/((a + c)*gamma(c))*x**(c - 1)*(1 + x)*exp(-a*x)", {}),
        ("pdf", "b**a/gamma(a)*x**(-a - 1)*exp(-b/x)", {}),
        ("pdf", "a*x**(a*p - 1)/(b**(a*p)*beta(p, q)*(1 + (x/b)**a)**(p + q))", {}),
        (
            "pdf",
            "c**a*x**(a - 1)*(1 - x)**(b - 1)/(beta(a, b)*(1 - (1 - c)*x)**(a + b))",
            {"support": (0, 1)},
        ),
        ("pdf", f"k/s*(x/s)**(k - 1)*exp(-b*(x/s)**k)*{G}**(a - 1)/beta(a, b)", {}),
        ("pdf", "exp(-(log(x) - m)**2/(2*s**2))/(x*s*sqrt(2*pi))", {"bounds": {"m": REAL}}),
        ("pdf", "sqrt(a/(2*pi*x**3))*exp(-a*(x - m)**2/(2*m**2*x))", {}),
        ("pdf", "gamma((n + 1)/2)/(sqrt(n*pi)*gamma(n/2))*(1 + x**2/n)**(-(n + 1)/2)", {"support": LINE}),
        ("pdf", "(1 + a*x**2)/(1 + a)*exp(-x**2/2)/sqrt(2*pi)", {"support": LINE}),
        ("pdf", "s**2/(1 + a*s)*(a - log(x))*x**(s - 1)", {"support": (0, 1)}),
        ("hazard", "b/(x*(1 - x))*(x/(1 - x))**b", {"support": (0, 1)}),
        ("hazard", "a**3*(1 + x**2)/(a*x*(a*x + 2) + a**2 + 2)", {}),
        ("hazard", "a*exp(-b*x) + c + d*(k + s*x)*x**(k - 1)*exp(s*x)", {}),
        ("hazard", "1/(s*(1 + exp(-(x - m)/s)))", {"support": LINE, "bounds": {"m": REAL}}),
    ],
)
def test_the_cdf_agrees_with_quadrature(kind, formula, options):
    definition, warning = build_definition({kind: formula, **options})
    params = {name: mpmath.mpf(1.2 + 0.3 * place) for place, name in enumerate(definition.params)}
    area = mpmath.quad(lambda x: value(formula, x, params), [definition.support[0], 0.3, 0.7])
    expected = area if kind == "pdf" else 1 - mpmath.exp(-area)
    assert not warning and abs(value(definition.cdf, mpmath.mpf(0.7), params) - expected) < 1e-12


@pytest.mark.parametrize(
    ("fields", "cdf"),
    [
        ({"pdf": f"a*b*{g}*{G}**(a - 1)*(1 - {G}**a)**(b - 1)"}, f"1 - (1 - {G}**a)**b"),
        ({"pdf": f"a*{g}/(1 - (1 - a)*exp(-(x/s)**k))**2"}, f"{G}/(1 - (1 - a)*exp(-(x/s)**k))"),
        ({"pdf": "a*s**a/(x + s)**(a + 1)"}, "1 - (s/(s + x))**a"),
        ({"pdf": "a*p/x*(x/b)**(a*p)/((x/b)**a + 1)**(p + 1)"}, "((x/b)**a/(1 + (x/b)**a))**p"),
        ({"pdf": "sqrt(2/pi)*x**2*exp(-x**2/(2*a**2))/a**3"}, "gammainc(3/2, x**2/(2*a**2))"),
        ({"hazard": "a/x", "support": ("m", "inf")}, "1 - (m/x)**a"),
        ({"sf": "exp(-a*t)", "variable": "t"}, "1 - exp(-a*x)"),
        ({"cum_hazard": "G(x/s) + z", "where": {"G(t)": "t**k", "z": "a*x"}}, "1 - exp(-((x/s)**k + a*x))"),
    ],
)
def test_the_cdf_is_written_with_nothing_that_cancels(fields, cdf):
    assert build_definition(fields)[0].cdf == cdf


def test_a_base_that_reaches_zero_ends_the_support():
    assert build_definition({"pdf": "a*b*x**(a - 1)*(1 - x**a)**(b - 1)"})[0].support == (0, 1)
    assert build_definition({"hazard": "k*(x - m)**(k - 1)", "bounds": {"m": REAL}})[0].support == (
        "m",
        math.inf,
    )


@pytest.mark.parametrize(
    ("pdf", "cdf"),
    [
        ("(1 + q*x/s)**(-1/q - 1)/s", "1 - (1 + q*x/s)**(-1/q)"),
        (
            "where(q == 0, exp(-x/s), (1 + q*x/s)**(-1/q - 1))/s",
            "where(q == 0, 1 - exp(-x/s), 1 - (1 + q*x/s)**(-1/q))",
        ),
        ("where(q > 0, q, -q)*s*x**(q - 1)*exp(-s*x**q)", "where(q > 0, 1 - exp(-s*x**q), exp(-s*x**q))"),
    ],
)
def test_a_parameter_of_either_sign(pdf, cdf):
    given = Definition("custom", pdf, ("q", "s"), (Domain(*LINE), POSITIVE))
    assert integrated("pdf", given, is_support_stated=False) == (cdf, (0, math.inf))


def test_the_family_is_accurate_in_both_tails():
    dist = ogive.define(pdf="b**a/gamma(a)*x**(-a - 1)*exp(-b/x)")(a=2.5, b=3)
    x, truth = np.array([0.01, 1.0, 1e30]), stats.invgamma(2.5, scale=3)
    np.testing.assert_allclose([dist.cdf(x), dist.sf(x)], [truth.cdf(x), truth.sf(x)], rtol=1e-11)


def test_the_text_does_not_depend_on_the_hash_seed():
    fields = {"pdf": f"a*{g}*(1 + b - 2*b*{G}**a)*{G}**(a - 1)", "bounds": {"b": "[-1, 1]"}}
    program = f"from ogive.derive.build import build_definition as b; print(b({fields})[0].cdf)"
    environment = {**os.environ, "PYTHONHASHSEED": "7"}
    printed = subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True, text=True)
    assert printed.stdout.strip() == build_definition(fields)[0].cdf


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"pdf": "a*(1 + x)*exp(-a*x)"}, r"integrates to \(1 \+ a\)/a, which is 1.57.* at a = 1.74"),
        ({"pdf": "2*a*exp(-a*x)"}, "integrates to 2 at"),
        ({"pdf": "a*exp(-x**a - x)"}, "integrates to 0.93412"),
        ({"pdf": "a/(1 + x)"}, "integrates to infinity"),
        ({"pdf": "a*exp(b*x - a/b*(exp(b*x) - 1))", "bounds": {"b": REAL}}, "integrates to .* b = -"),
        ({"hazard": "a*x**(b - 2)"}, "integrates to infinity from the lower end"),
        ({"hazard": "a - b*x"}, "negative at x = "),
        ({"hazard": "a*t"}, "If t is the variable"),
        ({"hazard": "a*x**x"}, "no CDF in closed form"),
        ({"sf": "1 - exp(-a*x)"}, "the survival function gives F.* not a CDF"),
        ({"sf": "a) + (x"}, "brackets"),
        ({"cdf": "x", "pdf": "1"}, "exactly one of"),
        ({"pdf": r"\lambda e^{-\lambda x}"}, "If it is LaTeX"),
        ({"cdf": "G(x)", "where": {"G(t)": "H(t)", "H(t)": "G(t)"}}, "defined by itself"),
        ({"cdf": "z0", "where": {f"z{k}": f"z{k + 1}*z{k + 1}" for k in range(40)}}, "written out"),
        ({"cdf": "1 - exp(-x*t)", "variable": "t"}, "has an x too"),
    ],
)
def test_what_is_refused(fields, reason, monkeypatch):
    monkeypatch.setattr(integrating, "SYMPY_SECONDS", 0.2)
    with pytest.raises(ogive.FormulaError, match=reason):
        build_definition(fields)


def test_a_wrong_antiderivative_is_not_trusted(monkeypatch):
    for way in ("antiderivative", "by_sympy"):
        monkeypatch.setattr(integrating, way, lambda f, x, *_: x / (1 + x))
    with pytest.raises(ogive.FormulaError, match="no CDF in closed form"):
        build_definition({"pdf": "a*exp(-a*x)"})


def test_a_hazard_with_a_finite_total_leaves_survivors():
    assert "stays below 1" in build_definition({"hazard": "a*exp(-b*x)"})[1]


def test_in_a_file_and_in_the_command(run, tmp_path):
    (tmp_path / "mine.toml").write_text('hazard = "z*t"\nvariable = "t"\nwhere = { z = "2/s**2" }')
    options = "--hazard", "z*t", "--variable", "t", "--where", "z=2/s**2"
    for family in ([tmp_path / "mine.toml"], options):
        assert run("derive", *family, "-q", "sf").stdout.strip() == "sf = exp(-x**2/s**2)"
    assert "not both --pdf and --sf" in run("derive", "--pdf", "a", "--sf", "a").stderr
    assert "--variable goes with a formula" in run("derive", "weibull", "--variable", "t").stderr
