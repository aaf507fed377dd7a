import pickle
import subprocess
import sys
import tracemalloc

import numpy as np
import pytest
from regressions import flat, loglik, sample, weibull
from scipy import special, stats

import ogive


def assert_maximum(model, function):
    """The value, a vanishing slope and the curvature, along each axis of the covariance."""
    assert model.status == "converged"
    top, step = flat(model.coef), 2e-3
    assert model.loglik == pytest.approx(function(top), abs=1e-8)
    axes = np.linalg.cholesky(model.cov).T
    for axis in (*axes, axes.sum(axis=0) / np.sqrt(len(axes))):
        ahead, behind = (function(top + side * step * axis) - function(top) for side in (1, -1))
        assert (ahead - behind) / (2 * step) == pytest.approx(0, abs=1e-5)
        assert (ahead + behind) / step**2 == pytest.approx(-1, abs=1e-3)
    np.testing.assert_allclose(flat(model.se), np.sqrt(np.diag(model.cov)))


@pytest.mark.parametrize("is_mixed", [False, True])
def test_a_weibull_under_each_kind_of_observation(is_mixed):
    data, table = sample(700, is_mixed=is_mixed)
    model = ogive.regress("weibull2", data, table, {"scale": "x + g"})
    assert_maximum(model, lambda b: loglik(data, weibull(table)(b)))


def test_covariates_on_a_shape_under_a_special_function():
    data, table = sample(is_mixed=True)
    model = ogive.regress("gamma", data, table, {"delta": "x", "lam": "offset(-x/2)"})
    x = table["x"]
    assert_maximum(
        model, lambda b: loglik(data, stats.gamma(np.exp(b[0] + b[1] * x), scale=np.exp(x / 2 - b[2])))
    )


def test_links_that_are_not_the_usual_ones():
    data, table = sample(is_mixed=True)
    x = table["x"]
    model = ogive.regress(
        "lognormal", data, table, {"mu": "x", "sigma": "x"}, {"mu": "log", "sigma": "identity"}
    )
    assert_maximum(
        model, lambda b: loglik(data, stats.lognorm(b[2] + b[3] * x, scale=np.exp(np.exp(b[0] + b[1] * x))))
    )


def test_a_cure_model_of_ones_own():
    with pytest.warns(ogive.OgiveWarning, match="never fails"):
        family = ogive.define("(1 - cure)*(1 - exp(-x/mean))", bounds={"cure": "(0, 1)"})
    rng = np.random.default_rng(1)
    x = rng.normal(size=400)
    life = np.where(rng.random(400) < special.expit(x - 0.5), np.inf, rng.exponential(np.exp(0.3 * x)))
    time, failed = np.minimum(life, 6), life < 6

    def truth(b):
        cure, frozen = special.expit(b[0] + b[1] * x), stats.expon(scale=np.exp(b[2] + b[3] * x))
        return np.log(
            np.where(failed, (1 - cure) * frozen.pdf(time), 1 - (1 - cure) * frozen.cdf(time))
        ).sum()

    model = ogive.regress(
        family, ogive.Data.right_censored(time, failed), {"x": x}, {"cure": "x", "mean": "x"}
    )
    assert_maximum(model, truth)
    assert model.kinds == ("accelerated failure time", "cure")
    assert model.ratios()["cure odds"]["x"].estimate == pytest.approx(np.exp(model.coef["cure"]["x"]))


def test_a_threshold_and_a_fixed_parameter():
    rng = np.random.default_rng(2)
    x = rng.normal(size=200)
    life = 30 + 2 * x + 10 * rng.weibull(3, 200)
    data = ogive.Data(np.where(x > 1, life - 9, life), np.where(x < -1, np.inf, life))
    model = ogive.regress("weibull3", data, {"x": x}, {"loc": "x"})
    assert_maximum(
        model, lambda b: loglik(data, stats.weibull_min(np.exp(b[0]), b[2] + b[3] * x, np.exp(b[1])))
    )
    held = ogive.regress(
        "weibull3", data, {"x": x}, {"loc": "x"}, fixed={"shape": np.exp(model.coef["shape"]["Intercept"])}
    )
    np.testing.assert_allclose(flat(held.coef), flat(model.coef), rtol=1e-6)
    assert (held.k, held.se["shape"], held.cov.shape) == (3, {"Intercept": 0.0}, (4, 4))


@pytest.mark.parametrize(("shift", "unit"), [(2000, 1), (1.6e9, 1e3), (0, 1e-200), (0, 1e200)])
def test_the_scale_of_a_covariate_does_not_matter(shift, unit):
    data, table = sample()
    x = table["x"].round(2)
    plain = ogive.regress("weibull2", data, {"x": x}, "x")
    model = ogive.regress("weibull2", data, {"x": shift + unit * x}, "x")
    assert model.loglik == pytest.approx(plain.loglik, abs=1e-7)
    assert model.se["scale"]["x"] * unit == pytest.approx(plain.se["scale"]["x"], rel=1e-7)
    assert model.interval({"x": shift + unit}, "sf", 40.0) == pytest.approx(
        plain.interval({"x": 1}, "sf", 40.0)
    )


def test_a_cubic_in_calendar_years():
    data, table = sample()
    years = (5 * table["x"]).round()
    plain, model = (
        ogive.regress("weibull2", data, {"t": t}, "t + I(t**2) + I(t**3)") for t in (years, years + 2010)
    )
    assert (model.status, model.loglik) == ("converged", pytest.approx(plain.loglik, abs=1e-7))
    assert model.se["scale"]["I(t ** 3)"] == pytest.approx(plain.se["scale"]["I(t ** 3)"], rel=1e-6)
    assert model.interval({"t": 2013}, "mean") == pytest.approx(plain.interval({"t": 3}, "mean"), rel=1e-6)


def test_a_large_fit_is_the_same_on_any_threads_and_keeps_to_its_memory():
    rng = np.random.default_rng(3)
    table = {f"x{j}": rng.normal(size=100_000) for j in range(20)}
    life = np.exp(0.1 * sum(table.values())) * rng.weibull(2, 100_000)
    data = ogive.Data.right_censored(np.minimum(life, 1.5), life < 1.5)
    one = ogive.regress("weibull2", data, table, " + ".join(table), threads=1)
    tracemalloc.start()
    three = ogive.regress("weibull2", data, table, " + ".join(table), threads=3)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (one.loglik, one.coef, one.se) == (three.loglik, three.coef, three.se)
    assert peak < 1.4 * 20 * life.nbytes
    b = flat(one.coef)
    frozen = stats.weibull_min(np.exp(b[0]), scale=np.exp(b[1] + b[2:] @ np.array(list(table.values()))))
    assert one.loglik == pytest.approx(loglik(data, frozen), rel=1e-12)


def test_five_hundred_coefficients():
    groups = np.repeat(np.arange(500), 4)
    life = np.random.default_rng(4).exponential(1 + groups % 7)
    model = ogive.regress("exponential", life, {"g": groups}, "C(g)")
    rates = 4 / np.bincount(groups, life)
    np.testing.assert_allclose(flat(model.coef)[1:], np.log(rates[1:] / rates[0]), atol=1e-5)
    np.testing.assert_allclose(flat(model.se)[1:], np.sqrt(0.5), rtol=1e-5)


def test_a_model_is_a_snapshot_that_pickles():
    data, table = sample()
    model = ogive.regress("weibull2", data, table, "x + g")
    before = model.residuals()
    table["x"][:] = 0
    assert pickle.loads(pickle.dumps(model)).residuals() == before


def test_a_shipped_family_imports_nothing_heavy():
    program = (
        "import sys, ogive; m = ogive.regress('weibull2', [1, 2.5, 2.7, 3, 7], {'x': [1, 2, 4, 3, 5]}, 'x');"
        "m.summary(); print({'sympy', 'mpmath', 'scipy.stats', 'pandas'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "set()\n"
