import math

import numpy as np
import pytest
from scipy import optimize, stats

import ogive
from ogive.api.family import kernels_of
from ogive.core.samples import Samples
from ogive.fitting.objectives import least_squares
from ogive.fitting.solver import Workspace

METHODS = ["mps", "ols", "wls", "cvm", "ad", "rank_regression"]
WEIBULL = ogive.family("weibull")


def textbook(method, dist, x):
    """Each criterion as it is usually printed, to be minimised."""
    x = np.sort(x)
    n, i, p = x.size, np.arange(1, x.size + 1), dist.cdf(x)
    if method == "mps":
        gaps = np.diff([0, *p, 1])
        gaps[1:-1] = np.where(np.diff(x) == 0, dist.pdf(x[1:]), gaps[1:-1])
        return -np.log(gaps).sum()
    return {
        "ols": ((p - i / (n + 1)) ** 2).sum(),
        "wls": ((n + 1) ** 2 * (n + 2) / (i * (n - i + 1)) * (p - i / (n + 1)) ** 2).sum(),
        "cvm": 1 / (12 * n) + ((p - (2 * i - 1) / (2 * n)) ** 2).sum(),
        "ad": -n - ((2 * i - 1) * (np.log(p) + dist.logsf(x[::-1]))).sum() / n,
    }[method]


def minimiser(function, start):
    options = {"xatol": 1e-9, "fatol": 1e-13, "maxfev": 2000}
    return np.exp(
        optimize.minimize(
            lambda v: function(*np.exp(v)), np.log(start), method="Nelder-Mead", options=options
        ).x
    )


@pytest.mark.parametrize("method", METHODS[:-1])
def test_minimises_the_textbook_criterion_of_data_with_ties(method, dataset):
    x = dataset("carbon_fibres")
    fit = ogive.family("exp_weibull").fit(x, method=method)
    want = minimiser(
        lambda a, lam, c: textbook(method, stats.exponweib(a, c, scale=1 / lam), x), [1, 0.35, 2.8]
    )
    assert fit.status == "converged"
    assert list(fit.params.values()) == pytest.approx(want, rel=2e-5)
    assert fit.loglik == pytest.approx(
        stats.exponweib.logpdf(x, want[0], want[2], scale=1 / want[1]).sum(), abs=1e-3
    )


def test_spacings_of_a_uniform_sample_have_a_closed_form():
    x = np.array([0.3, 2.9, 1.1, 4.0, 2.2])
    uniform = ogive.define("x/b", support=(0, "b"))
    assert uniform.fit(x, method="mps").params["b"] == pytest.approx(4.0 * 6 / 5, rel=1e-7)


def test_spacings_have_a_maximum_where_the_likelihood_is_unbounded():
    family = ogive.family("weibull3")
    x = family(shape=0.6, scale=2.0, loc=10.0).rvs(60, seed=3)
    assert family.fit(x).status == "no_finite_mle"
    fit = family.fit(x, method="mps")
    assert fit.status == "converged"
    assert fit.params == pytest.approx({"shape": 0.6, "scale": 2.0, "loc": 10.0}, rel=0.3)


def test_spacings_with_censoring(dataset):
    x = dataset("kevlar")[::3]
    failed = np.arange(x.size) % 4 != 1

    def criterion(lam, shape):
        dist = stats.weibull_min(shape, scale=1 / lam)
        return textbook("mps", dist, x[failed]) - dist.logsf(x[~failed]).sum()

    fit = WEIBULL.fit(ogive.Data.right_censored(x, failed), method="mps")
    assert list(fit.params.values()) == pytest.approx(minimiser(criterion, [0.5, 1.3]), rel=1e-6)


@pytest.mark.parametrize(
    ("name", "link", "params"),
    [
        ("exp_inv_weibull", lambda p: np.log(-np.log(p)), lambda a, b: [-b, math.exp(a)]),
        ("weibull", lambda p: np.log(-np.log1p(-p)), lambda a, b: [math.exp(a / b), b]),
        ("loglogistic", stats.logistic.ppf, lambda a, b: [b, math.exp(-a / b)]),
        ("lognormal", stats.norm.ppf, lambda a, b: [-a / b, 1 / b]),
    ],
)
def test_rank_regression_is_the_straight_line(name, link, params, dataset):
    x = np.sort(dataset("carbon_fibres_flaih"))
    line = stats.linregress(np.log(x), link(np.arange(1, 101) / 101))
    fit = ogive.family(name).fit(x, method="rank_regression")
    assert list(fit.params.values()) == pytest.approx(params(line.intercept, line.slope), rel=1e-6)


def test_rank_regression_adjusts_ranks_for_censoring():
    time, failed = np.array([51.0, 95, 150, 220, 400]), np.array([1, 0, 1, 0, 1], bool)
    ranks = np.array([1, 1 + 5 / 4, 2.25 + 3.75 / 2])  # each adds (n + 1 - last) / (1 + units at risk)
    line = stats.linregress(np.log(time[failed]), np.log(-np.log1p(-ranks / 6)))
    fit = WEIBULL.fit(ogive.Data.right_censored(time, failed), method="rank_regression")
    assert fit.params["gamma"] == pytest.approx(line.slope, rel=1e-7)


def test_rank_regression_needs_a_straight_line(dataset):
    family, x = ogive.family("exp_weibull"), dataset("kevlar")
    with pytest.raises(ogive.ArgumentError, match="straight line"):
        family.fit(x, method="rank_regression")
    held = family.fit(x, fixed={"alpha": 1}, method="rank_regression")
    assert held.params["gamma"] == pytest.approx(WEIBULL.fit(x, method="rank_regression").params["gamma"])


@pytest.mark.parametrize("link", range(5))
def test_least_squares_has_exact_derivatives(link):
    kernels, x = kernels_of(WEIBULL), np.linspace(0.2, 2.5, 70)
    samples = Samples.of_table(lower=x[None], weights=np.linspace(1, 2, 70)[None])
    space = Workspace(kernels, samples, least_squares(kernels, link, np.sin(x)), {})
    space.load(0)
    point = space.record["trial"]

    def at(logs):
        space.at_theta(np.array([*np.exp(logs), *logs]))
        return np.array([point["value"], *point["gradient"][:2]])

    centre = np.array([-0.2, 0.4])
    slopes = np.array([(at(centre + step) - at(centre - step)) / 2e-6 for step in 1e-6 * np.eye(2)])
    assert at(centre)[1:] == pytest.approx(slopes[:, 0], rel=1e-6)
    assert point["hessian"][:2, :2] == pytest.approx(slopes[:, 1:], rel=1e-6)


@pytest.mark.parametrize("method", METHODS)
def test_batches_weights_and_units_change_nothing(method):
    table = WEIBULL(lam=0.5, gamma=1.5).rvs((6, 20), seed=1)
    single = [WEIBULL.fit(x, method=method).params["gamma"] for x in table]
    assert WEIBULL.fit_many(table, method=method).params["gamma"].tolist() == single
    ragged = WEIBULL.fit_many([table[0], table[1, :9], [1.0, math.nan], table[2]], method=method)
    assert ragged.params["gamma"][[0, 3]].tolist() == [single[0], single[2]]
    assert ragged.status.tolist() == ["converged", "converged", "invalid_data", "converged"]
    assert WEIBULL.fit(table[0] * 1e9, method=method).params["gamma"] == pytest.approx(single[0], rel=1e-6)
    counts = np.arange(20) % 3
    weighted = WEIBULL.fit(ogive.Data(table[0], weights=counts), method=method)
    repeated = WEIBULL.fit(table[0].repeat(counts), method=method)
    assert weighted.params == repeated.params
    assert weighted.loglik == pytest.approx(repeated.loglik)


@pytest.mark.parametrize("method", METHODS)
def test_nothing_is_borrowed_from_the_likelihood(method, dataset):
    fit = WEIBULL.fit(dataset("kevlar"), method=method)
    assert fit.method == method
    assert np.isnan([*fit.se.values(), *fit.cov.flat, *fit.information.flat]).all()
    assert "likelihood" not in fit.message
    for refused in (fit.confint, fit.bias, lambda: fit.profile("lam"), lambda: fit.interval("sf", 1.0)):
        with pytest.raises(ogive.OgiveError, match="maximum likelihood"):
            refused()
    low, high = fit.confint(method="bootstrap", replications=99, seed=1)["gamma"]
    assert low < fit.params["gamma"] < high


@pytest.mark.parametrize(
    ("method", "data", "reason"),
    [
        ("cvm", ogive.Data.right_censored([1, 2, 3, 4], [1, 1, 1, 0]), "does not apply to censored data"),
        ("ad", ogive.Data.right_censored([1, 2, 3, 4], [1, 1, 1, 0]), "does not apply to censored data"),
        ("mps", ogive.Data([1, 2, 3], [1, 2, 4]), "interval-censored"),
        ("ols", ogive.Data([1, 2, 3], entry=0.5), "truncated"),
        ("wls", ogive.Data([1, 2, 3], weights=[1, 0.5, 1]), "whole numbers"),
        ("ols", ogive.Data.right_censored([1, 2, 3], [1, 0, 0]), "too few distinct failures"),
        ("mps", [2.0, 2.0, 2.0], "too few distinct observations"),
        ("ad", [3.0, 2.0, -1.0, 4.0], r"row 3 .* outside the support"),
        ("ols", [3.0, 2.0, 0.0, 4.0], r"row 3 .* edge of the support"),
    ],
)
def test_refuses_with_the_reason(method, data, reason):
    with pytest.raises(ogive.DataError, match=reason) as refusal:
        WEIBULL.fit(data, method=method)
    (batched,) = WEIBULL.fit_many([data], method=method)
    assert (batched.status, batched.message) == ("invalid_data", str(refusal.value))


@pytest.mark.parametrize("method", METHODS[:-1])
def test_a_runaway_is_reported(method, dataset):
    fit = ogive.family("lomax").fit(dataset("ball_bearings"), method=method)
    assert fit.status == "no_finite_mle"
    assert "keeps improving as shape -> inf" in fit.message
