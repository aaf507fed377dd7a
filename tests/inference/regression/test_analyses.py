import numpy as np
import pytest
from regressions import flat, loglik, row_terms, sample, weibull
from scipy import optimize, stats

import ogive

ROW = {"x": 1.0, "g": "b"}


@pytest.fixture(scope="module")
def fitted():
    data, table = sample(60)
    return ogive.regress("weibull2", data, table, "x + g"), data, table


def slopes(function, at):
    return np.array([(function(at + step) - function(at - step)) / 2e-5 for step in 1e-5 * np.eye(at.size)])


def test_sandwich_errors_with_counts_and_clusters():
    data, table = sample(is_mixed=True)
    table["site"] = np.arange(150) % 30
    model = ogive.regress("weibull2", data, table, "x + g")
    scores = slopes(lambda b: row_terms(data, weibull(table)(b)), flat(model.coef))
    totals = np.array([np.bincount(table["site"], line * data.weights) for line in scores])
    for options, meat in [
        ({"errors": "sandwich"}, (scores * data.weights) @ scores.T),
        ({"cluster": "site"}, totals @ totals.T),
    ]:
        robust = ogive.regress("weibull2", data, table, "x + g", **options)
        np.testing.assert_allclose(robust.cov, model.cov @ meat @ model.cov, rtol=1e-5, atol=1e-9)
        with pytest.raises(ogive.OgiveError, match="sandwich"):
            robust.confint(method="profile")
    with pytest.warns(ogive.OgiveWarning, match="3 clusters"):
        ogive.regress("weibull2", data, table, "x", cluster="g")


def test_wald_intervals_are_the_delta_methods(fitted):
    model, _, _ = fitted
    frozen, b = weibull({"x": np.array([1.0]), "g": np.array(["b"])}), flat(model.coef)
    for quantity, at, function in [
        ("sf", 40.0, lambda d: d.sf(40)),
        ("hazard", 40.0, lambda d: d.pdf(40) / d.sf(40)),
        ("quantile", 0.1, lambda d: d.ppf(0.1)),
        ("mean", None, lambda d: d.mean()),
    ]:
        gradient = slopes(lambda b, function=function: function(frozen(b))[0], b)
        wanted = function(frozen(b)) + stats.norm.ppf([0.5, 0.05, 0.95]) * np.sqrt(
            gradient @ model.cov @ gradient
        )
        assert model.interval(ROW, quantity, at, 0.9, "wald") == pytest.approx(wanted, rel=1e-6)
    assert model.life(ROW, level=0.95, side="lower")[0]["low"] == pytest.approx(
        model.interval(ROW, "quantile", 0.1, 0.9).low
    )


def test_profile_intervals_end_at_the_cutoff(fitted):
    model, data, table = fitted

    def deviance(c, value_of):
        def loss(rest):
            return -loglik(data, weibull(table)(np.insert(rest, c, value_of(rest))))

        return 2 * (
            model.loglik
            + optimize.minimize(loss, np.delete(flat(model.coef), c), method="Nelder-Mead", tol=1e-6).fun
        )

    cutoff = pytest.approx(stats.chi2.ppf(0.95, 1), abs=1e-4)
    for end in model.confint(method="profile")["scale"]["g[T.b]"]:
        assert deviance(3, lambda _, end=end: end) == cutoff
    for end in model.interval(ROW, "quantile", 0.1, method="profile")[1:]:
        assert (
            deviance(1, lambda b, end=end: np.log(end) - np.log(-np.log(0.9)) / np.exp(b[0]) - b[1] - b[2])
            == cutoff
        )


def test_a_profile_that_levels_off_leaves_its_interval_open():
    life = stats.lomax(3).ppf((np.arange(30) + 0.5) / 30)
    model, fit = ogive.regress("lomax", life, {}, {}), ogive.family("lomax").fit(life)
    low, high = fit.confint(method="profile")["shape"]
    assert high == np.inf
    assert np.exp(model.confint(method="profile")["shape"]["Intercept"]) == pytest.approx(
        [low, high], rel=1e-5
    )


def test_ratios_are_those_of_the_predictions(fitted):
    model, data, table = fitted
    here, there = model.dist(ROW), model.dist(ROW | {"x": 2.0})
    ratios = model.ratios()
    assert model.kinds == ("accelerated failure time", "proportional hazards")
    assert ratios["time"]["x"].estimate == pytest.approx(there.median() / here.median())
    assert ratios["hazard"]["x"].estimate == pytest.approx(there.hazard(9) / here.hazard(9))
    # In this form the log of the hazard ratio is itself a coefficient.
    direct = ogive.regress(ogive.define("1 - exp(-rate*x**shape)"), data, table, {"rate": "x + g"})
    assert ratios["hazard"]["x"][1:] == pytest.approx(np.exp(direct.confint()["rate"]["x"]), rel=1e-6)
    assert direct.ratios()["time"]["x"] == pytest.approx(ratios["time"]["x"], rel=1e-6)


@pytest.mark.parametrize(
    ("family", "on", "kinds"),
    [
        (
            "lognormal",
            "log(volts) + I(1/(volts + 273.15))",
            ("accelerated failure time", "inverse power", "Arrhenius"),
        ),
        ("lognormal", "I(1/volts)", ("accelerated failure time",)),
        ("lomax", {"shape": "x"}, ("proportional hazards",)),
        ("weibull2", {"shape": "x"}, ()),
        ("weibull2", {"shape": "g", "scale": "x"}, ()),
    ],
)
def test_kinds(family, on, kinds):
    data, table = sample(400)
    assert ogive.regress(family, data, table | {"volts": np.exp(-table["x"])}, on).kinds == kinds


def test_residuals_are_cumulative_hazards():
    data, table = sample(is_mixed=True)
    model = ogive.regress("weibull2", data, table, "x + g")
    residuals, frozen = model.residuals(), weibull(table)(flat(model.coef))
    for name in ("lower", "upper", "entry", "cutoff"):
        np.testing.assert_allclose(getattr(residuals, name), -frozen.logsf(getattr(data, name)), rtol=1e-10)
    np.testing.assert_allclose(model.dist(table).median(), frozen.median())


def test_whether_groups_differ(fitted):
    _, data, table = fitted
    family = ogive.family("weibull2")
    apart = sum(
        family.fit(ogive.Data(data.lower[rows], data.upper[rows])).loglik
        for rows in table["g"] == np.c_[["a", "b", "c"]]
    )
    pooled, model = family.fit(data), ogive.regress(family, data, table, {"scale": "g", "shape": "g"})
    test = ogive.lr_test(pooled, model)
    assert (test.statistic, test.df, test.is_regular) == (pytest.approx(2 * (apart - pooled.loglik)), 4, True)
    tests = model.tests()
    assert list(tests) == ["all terms", "g of shape", "g of scale"]
    assert tests["all terms"].pvalue == pytest.approx(test.pvalue)


def test_nesting_is_verified(fitted):
    model, data, table = fitted
    for family, on, df in [
        ("weibull2", "I(2*x + 1)", 2),
        ("weibull2", "g + offset(x)", 1),
        ("exponential", "x", 3),
    ]:
        assert ogive.lr_test(ogive.regress(family, data, table, on), model).df == df
    for family, on in [
        ("weibull2", "I(x**2)"),
        ("weibull2", {"shape": "x"}),
        ("lognormal", "x"),
        ("weibull2", "offset(x**2)"),
        ("exponential", "exp(x)"),
    ]:
        with pytest.raises(ogive.ArgumentError, match="not nested"):
            ogive.lr_test(ogive.regress(family, data, table, on), model)
    with pytest.raises(ogive.DataError, match="different data"):
        ogive.lr_test(ogive.regress("weibull2", *sample(60, seed=5), "x"), model)


def test_comparing_families(fitted):
    model, data, table = fitted
    twin = ogive.regress("weibull2", data, table, "g + x")
    comparison = ogive.compare(data, ["lognormal", model, twin, model.family.fit(data)], table=table, on="x")
    rows = {row["family"]: row for row in comparison.rows}
    assert rows["lognormal [mu: x]"]["aic"] == ogive.regress("lognormal", data, table, {"mu": "x"}).aic
    assert "same model" in rows["weibull2 [scale: g + x]"]["note"]
    assert comparison.best.aic == min(row["aic"] for row in rows.values())
    assert comparison.to_frame().shape[0] == 4 and "scale: x" in comparison.to_csv()


def test_the_frame_and_the_notebook(fitted):
    model, data, table = fitted
    row = model.to_frame().loc["scale", "x"]
    assert (row["low"], row["high"]) == model.confint()["scale"]["x"]
    assert row["pvalue"] == pytest.approx(2 * stats.norm.sf(row["estimate"] / row["se"]))
    page = ogive.regress("weibull2", data, {"<b>": table["x"]}, "`<b>`")._repr_html_()
    assert "&lt;b&gt;" in page and "<b>" not in page


def test_the_residual_of_a_value_on_a_mass_is_censored():
    times = ogive.family("zero_inflated(exponential)")(lam=2, zero=0.3).rvs(60, seed=1)
    model = ogive.regress("zero_inflated(exponential)", times, {"x": np.arange(60)}, {"zero": "x"})
    params, residuals = model.dist({"x": np.arange(60)}).params, model.residuals()
    hazards = params["lam"] * times - np.log1p(-params["zero"])
    np.testing.assert_allclose(residuals.upper, hazards, rtol=1e-12)
    np.testing.assert_allclose(residuals.lower, np.where(times > 0, hazards, 0), rtol=1e-12)
