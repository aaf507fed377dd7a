import json
import math

import mpmath
import pytest
import sympy as sp
from scipy import stats

import ogive
from ogive.api.family import kernels_of


def value(expr, **point):
    return float(expr.subs({symbol: point[symbol.name] for symbol in expr.free_symbols}).evalf(20))


def over(expr, sample):
    """A formula of the sample, with its sums written out."""
    (n,) = (symbol for symbol in expr.free_symbols if symbol.name == "n")
    written = expr.subs(n, len(sample)).doit()
    return written.xreplace(
        {each: sp.Float(sample[each.indices[0] - 1]) for each in written.atoms(sp.Indexed)}
    )


@pytest.mark.parametrize(
    ("name", "params", "reference"),
    [
        ("exp_weibull", {"alpha": 2.5, "lam": 0.5, "gamma": 1.5}, stats.exponweib(2.5, 1.5, scale=2)),
        ("birnbaum_saunders", {"alpha": 0.7, "beta": 2}, stats.fatiguelife(0.7, scale=2)),
        ("inv_gaussian", {"mu": 2, "lam": 3}, stats.invgauss(2 / 3, scale=3)),
        ("gamma", {"delta": 2.5, "lam": 2}, stats.gamma(2.5, scale=0.5)),
    ],
)
def test_functions_of_x_and_the_quantile(name, params, reference):
    family, x = ogive.family(name), 1.3
    wanted = {
        "cdf": reference.cdf(x),
        "pdf": reference.pdf(x),
        "sf": reference.sf(x),
        "hazard": reference.pdf(x) / reference.sf(x),
        "cum_hazard": -reference.logsf(x),
        "rev_hazard": reference.pdf(x) / reference.cdf(x),
        "order_pdf": reference.pdf(x) * stats.beta(2, 4).pdf(reference.cdf(x)),
        "quantile": reference.ppf(0.3),
        "median": reference.median(),
    }
    for quantity, truth in wanted.items():
        assert value(family.formula(quantity), **params, x=x, u=0.3, n=5, k=2) == pytest.approx(
            truth, rel=1e-10
        )


def test_a_quadratic_quantile_holds_where_its_leading_coefficient_vanishes():
    quantile = ogive.family("transmuted_weibull").formula("quantile")
    for lam in (-1, 0, 0.4):
        weibull = 1 - math.exp(-((value(quantile, alpha=2, beta=3, lam=lam, u=0.3) / 3) ** 2))
        assert (1 + lam) * weibull - lam * weibull**2 == pytest.approx(0.3, rel=1e-12)


def test_a_users_family_gets_lamberts_quantile_and_a_moment_kernel():
    lindley = ogive.define("1 - (1 + theta*x/(theta + 1))*exp(-theta*x)")
    quantile = lindley.formula("quantile")
    x = value(quantile, theta=2, u=0.3)
    assert quantile.has(sp.LambertW) and 1 - (1 + 2 * x / 3) * math.exp(-2 * x) == pytest.approx(0.3)
    assert "moment" in kernels_of(lindley)
    assert lindley(theta=2).moment(3) == pytest.approx(6 * (2 + 4) / (8 * 3), rel=1e-13)


@pytest.mark.parametrize(
    ("name", "params", "reference"),
    [
        ("weibull3", {"shape": 2.5, "scale": 2, "loc": -1}, stats.weibull_min(2.5, -1, 2)),
        ("gamma", {"delta": 2.5, "lam": 2}, stats.gamma(2.5, scale=0.5)),
        ("inv_weibull", {"lam": 1, "theta": 6}, stats.invweibull(6)),
        ("burr12", {"c": 3, "k": 2.5, "scale": 2}, stats.burr12(3, 2.5, scale=2)),
        ("lognormal", {"mu": 0, "sigma": 0.5}, stats.lognorm(0.5)),
        ("gumbel", {"mu": 1, "sigma": 2}, stats.gumbel_r(1, 2)),
    ],
)
def test_moments_in_closed_form(name, params, reference):
    formulas = [
        ogive.family(name).formula(each) for each in ("mean", "variance", "skewness", "kurtosis", "entropy")
    ]
    mean, variance, skewness, excess = reference.stats("mvsk")
    assert not any(each.has(sp.Integral, sp.Sum) for each in formulas)
    wanted = [mean, variance, skewness, excess + 3, reference.entropy()]
    assert [value(each, **params) for each in formulas] == pytest.approx(wanted, rel=1e-7)


def test_an_exponentiated_family_has_a_series_and_others_an_integral():
    series = ogive.family("exp_weibull").formula("moment")
    (total,) = series.atoms(sp.Sum)
    finite = series.xreplace({total: sum(total.function.subs(total.variables[0], j) for j in range(3))})
    assert value(finite, alpha=3, lam=1, gamma=2, r=2) == pytest.approx(1 + 1 / 2 + 1 / 3)
    assert ogive.family("inv_gen_power_weibull").formula("moment").has(sp.Integral)


@pytest.mark.parametrize(
    ("name", "quantity", "condition"),
    [
        ("inv_weibull", "moment", "r < theta"),
        ("inv_gen_power_weibull", "moment", "r < theta"),
        ("inv_exp_weibull", "moment", "r < alpha*beta"),
        ("inv_exp_weibull", "variance", "alpha*beta > 2"),
        ("inv_exponential", "mean", "False"),
        ("weibull", "moment", "True"),
        ("gompertz", "mean", "shape > 0"),
        ("gamma", "mgf", "t < lam"),
        ("lognormal", "mgf", "t <= 0"),
    ],
)
def test_existence_follows_from_the_tail(name, quantity, condition):
    assert str(ogive.family(name).existence(quantity)) == condition


def test_the_likelihood_and_its_derivatives():
    family, sample, point = (
        ogive.family("exp_weibull"),
        [0.5, 1.2, 3.0],
        {"alpha": 2.5, "lam": 0.5, "gamma": 1.5},
    )

    def loglik(alpha, lam, gamma):
        return sum(
            mpmath.log(mpmath.diff(lambda y: (1 - mpmath.exp(-((lam * y) ** gamma))) ** alpha, x))
            for x in sample
        )

    orders = {
        "loglik": (0, 0, 0),
        "score:lam": (0, 1, 0),
        "hessian:lam,gamma": (0, 1, 1),
        "hessian:gamma,gamma": (0, 0, 2),
    }
    for quantity, order in orders.items():
        wanted = float(mpmath.diff(loglik, tuple(point.values()), order))
        assert value(over(family.formula(quantity), sample), **point) == pytest.approx(wanted, rel=1e-9)
    alpha = value(over(family.formula("profile:alpha"), sample), **point)
    assert value(over(family.formula("score:alpha"), sample), **point | {"alpha": alpha}) == pytest.approx(
        0, abs=1e-12
    )


def test_a_long_formula_is_abbreviated_and_reads_back(run):
    (entry,) = json.loads(run("derive", "exp_weibull", "-q", "hessian:gamma,gamma", "--json").stdout)[
        "formulas"
    ]
    assert "where z = (lam*x)**gamma" in entry["short"] and len(entry["short"]) < 0.7 * len(entry["text"])
    for printed, syntax in ((entry["short"], "text"), (entry["latex"], "latex")):
        assert ogive.check("exp_weibull", "hessian:gamma,gamma", printed, syntax).verdict == "correct"


def test_flaihs_information_is_in_closed_form():
    family = ogive.family("exp_inv_weibull")
    assert family.formula("asymptotic_cov:beta,beta", "text") == "6*beta**2/(pi**2*n)"
    cross = value(family.formula("fisher:beta,theta"), beta=2, theta=3, n=10)
    assert cross == pytest.approx(10 * (1 - float(mpmath.euler) - math.log(3)) / 6)


def test_a_parameter_keeps_its_letter():
    assert {each.name for each in ogive.family("burr12").formula("order_pdf").free_symbols} >= {"k", "rank"}


def test_eulers_constant_is_not_printed_as_the_parameter_gamma():
    printed = ogive.family("weibull").formula("entropy", "latex")
    assert (
        r"\gamma_{E}" in printed and ogive.check("weibull", "entropy", printed, "latex").verdict == "correct"
    )


def test_latex_is_as_a_paper_prints_it():
    assert (
        ogive.family("inv_weibull").formula("pdf", "latex")
        == r"\lambda \theta x^{- \theta - 1} e^{- \lambda x^{- \theta}}"
    )


@pytest.mark.parametrize("quantity", ["harzard", "score", "score:nu", "pdf:lam", "hessian:lam", None])
def test_a_bad_quantity_is_refused(quantity):
    with pytest.raises(ogive.ArgumentError):
        ogive.family("weibull").formula(quantity)


def test_the_command(run):
    text = run("derive", "inv_exponential").stdout
    assert (
        "mode = lam/2" in text
        and "It exists only for r < 1." in text
        and "mean:\n    It does not exist." in text
    )
    assert r"\hat{\lambda} = " in run("derive", "exponential", "-q", "profile", "--latex").stdout
    document = json.loads(run("derive", "exponential", "--all", "--json").stdout)
    assert {each["quantity"]: each["text"] for each in document["formulas"]}["kurtosis"] == "9"
    assert run("derive", "exponential", "-q", "nonsense").exit_code == 2
