import functools
import itertools
import math

import numpy as np
import pytest
import sympy as sp
from scipy import special

import ogive


def test_closed_forms(dataset):
    x = dataset("kevlar")
    rate, weibull, lognormal, gamma = (
        ogive.family(n).fit(x) for n in ("exponential", "weibull", "lognormal", "gamma")
    )
    assert rate.bias() == pytest.approx({"lam": rate.params["lam"] / x.size})
    factor = 18 * (math.pi**2 - 2 * special.zeta(3)) / math.pi**4
    assert weibull.bias()["gamma"] == pytest.approx(factor * weibull.params["gamma"] / x.size, rel=1e-9)
    assert lognormal.bias() == pytest.approx({"mu": 0, "sigma": -0.75 * lognormal.params["sigma"] / x.size})
    a = gamma.params["delta"]
    first, second = special.polygamma([1, 2], a)
    assert gamma.bias()["delta"] == pytest.approx(
        (a * first - a * a * second - 2) / (2 * x.size * (a * first - 1) ** 2)
    )


def test_agrees_with_symbolic_third_derivatives(dataset):
    fit = ogive.family("exp_weibull").fit(dataset("kevlar"))
    x, (alpha, lam, gamma) = sp.Symbol("x"), sp.symbols("alpha lam gamma")
    params, power = (alpha, lam, gamma), (lam * x) ** gamma
    logpdf = sp.log(alpha * gamma * power / x) - power + (alpha - 1) * sp.log(1 - sp.exp(-power))
    nodes = np.exp(np.arange(-14, 4, 0.05))

    @functools.cache
    def at_nodes(*by):
        return sp.lambdify([x, *params], functools.reduce(sp.diff, by, logpdf))(nodes, *fit.params.values())

    def table(order):
        entries = [
            at_nodes(*sorted(by, key=str)) + 0 * nodes for by in itertools.product(params, repeat=order)
        ]
        return np.reshape(entries, (3,) * order + (-1,))

    weights = 0.05 * nodes * np.exp(table(0))
    cov = np.linalg.inv(-table(2) @ weights)
    cumulants = (table(3) / 2 + table(2)[:, :, None] * table(1)) @ weights
    want = np.einsum("sr,tu,rtu->s", cov, cov, cumulants) / fit.n
    assert list(fit.bias().values()) == pytest.approx(want, rel=1e-4)


def test_a_fixed_parameter_has_none_and_changes_the_rest(dataset):
    fit = ogive.family("lognormal").fit(dataset("kevlar"), fixed={"mu": 0.3})
    assert fit.bias() == pytest.approx({"mu": 0, "sigma": -0.25 * fit.params["sigma"] / fit.n})


def test_refuses_where_the_expansion_fails(dataset):
    x = dataset("ball_bearings")
    with pytest.raises(ogive.DataError, match="censored"):
        ogive.family("weibull").fit(ogive.Data.right_censored(x, x < 100)).bias()
    with pytest.raises(ogive.OgiveError, match="infinite"):  # the threshold of a shape below 3
        ogive.family("weibull3").fit(x).bias()
    with pytest.raises(ogive.OgiveError, match="on a bound"):
        ogive.family("transmuted_weibull").fit(x).bias()
