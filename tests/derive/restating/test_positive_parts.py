"""Formulas that mark the end of their support with max(0, u)."""

import numpy as np
import pytest
from scipy import stats

import ogive
from ogive.derive.build import build_definition


@pytest.mark.parametrize(
    "fields",
    [
        {"cdf": "1 - max(0, 1 + k*x/s)**(-1/k)"},
        {"sf": "pmax(1 + k*x/s, 0)^(-1/k)"},
        {"cum_hazard": "log(maximum(0.0, 1 + k*x/s))/k"},
        {"cdf": r"G(y) = 1 - (1 + k y/s)_+^{-1/k}", "syntax": "latex"},
        {"cdf": r"G(y) = 1 - \left[1 + \frac{k y}{s}\right]^{-1/k}_{+}", "syntax": "latex"},
        {"cdf": r"G(y) = 1 - [(1 + k y/s)^+]^{-1/k}", "syntax": "latex"},
        {"cdf": r"S(y) = \max\{1 + k y/s, 0\}^{-1/k}", "syntax": "latex"},
        {"cdf": r"f(y) = \frac{1}{s} (1 + k y/s)_+^{-1/k - 1}", "syntax": "latex"},
    ],
)
def test_ways_to_print_a_generalised_pareto(fields):
    family, x = ogive.define(**fields, bounds={"k": (-np.inf, np.inf)}), np.array([0.1, 3, 4.9, 7])
    for k in (-0.4, 0, 0.4):
        np.testing.assert_allclose(family(k=k, s=2).cdf(x), stats.genpareto.cdf(x, k, 0, 2), rtol=1e-13)


def test_a_factor_that_starts_late_leaves_the_others_as_they_are():
    family, x = ogive.define(sf="exp(-a*x)*exp(-(max(0, x - c)/s)**k)"), np.array([0.2, 0.9, 1, 1.5, 3])
    wanted = np.exp(-0.5 * x - (np.maximum(0, x - 1) / 2) ** 3)
    np.testing.assert_allclose(family(a=0.5, c=1, s=2, k=3).sf(x), wanted, rtol=1e-13)


@pytest.mark.parametrize(
    "fields",
    [
        {"cdf": "1 - exp(-a*x - b*max(0, x - c)**2)"},
        {"cdf": "1 - exp(-a*max(0, x - c))"},
        {"cdf": "1 - exp(-max(a, x)**k)"},
        {"cdf": "1 - exp(-max(0, a)**k*x)"},
        {"hazard": "a + b*max(0, x - c)**k"},
    ],
)
def test_a_max_that_would_change_the_formula_is_refused(fields):
    with pytest.raises(ogive.FormulaError, match="makes a formula in pieces"):
        build_definition(fields)


def test_a_printed_claim_may_have_one():
    claims = (r"1 - (1 + \xi x/\sigma)_+^{-1/\xi}", r"1 - (1 - \xi x/\sigma)_+^{1/\xi}")
    assert [ogive.check("gen_pareto", "cdf", each, syntax="latex").verdict for each in claims] == [
        "correct",
        "wrong",
    ]
