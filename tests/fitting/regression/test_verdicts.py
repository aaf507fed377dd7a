import numpy as np
import pytest
from regressions import sample
from scipy import optimize

import ogive


def without_errors(model):
    return {
        f"{param} {name}" for param, each in model.se.items() for name, se in each.items() if np.isnan(se)
    }


@pytest.mark.parametrize("family", ["weibull2", "lognormal"])
@pytest.mark.parametrize(("levels", "time"), [("b", 60), ("a", 60), ("c", 1e-4), ("ab", 60)])
def test_levels_with_no_failures(family, levels, time):
    data, table = sample()
    is_unfailed = np.isin(table["g"], list(levels))
    data = ogive.Data(np.where(is_unfailed, time, data.lower), np.where(is_unfailed, np.inf, data.upper))
    model = ogive.regress(family, data, table, "x + g")
    rest = {name: column[~is_unfailed] for name, column in table.items()}
    kept = ogive.Data(data.lower[~is_unfailed], data.upper[~is_unfailed])
    reduced = ogive.regress(family, kept, rest, "x + g" if len(levels) == 1 else "x")
    (param,) = model.on
    assert (model.status, model.loglik) == ("no_finite_mle", pytest.approx(reduced.loglik, abs=1e-6))
    assert f"No unit failed where g = {levels[0]}" in model.message
    way = f"Intercept of {param} -> inf" if "a" in levels else f"g[T.{levels}] of {param} -> inf"
    assert way in model.message
    assert len(without_errors(model)) == (3 if "a" in levels else 1)
    assert model.se[param]["x"] == pytest.approx(reduced.se[param]["x"], rel=1e-5)
    row = {"x": 0.5, "g": rest["g"][0]}
    assert model.interval(row, "sf", 30.0) == pytest.approx(reduced.interval(row, "sf", 30.0), rel=1e-5)
    with pytest.raises(ogive.OgiveError, match=f"no estimate of {param} at these covariates"):
        model.interval({"x": 0, "g": levels[0]}, "sf", 30.0)


def test_a_stress_at_which_nothing_failed_is_no_alarm_unless_it_separates():
    stress, life = np.repeat([1.0, 2, 3], 4), np.array([9, 9, 9, 9, 3, 5, 6, 9, 1, 1.5, 2, 4])
    model = ogive.regress("weibull2", ogive.Data.right_censored(life, life < 9), {"s": stress}, "s")
    assert model.status == "converged"
    model = ogive.regress("weibull2", ogive.Data.right_censored(life, stress == 3), {"s": stress}, "s")
    assert (model.status, without_errors(model)) == ("no_finite_mle", {"scale Intercept", "scale s"})
    assert "s of scale -> -inf" in model.message


@pytest.mark.parametrize(
    ("column", "named"),
    [
        (lambda t: 1e9 + 1e3 * t["x"], {"Intercept", "x", "z"}),
        (lambda t: t["x"] - 1e-4 * (t["g"] == "b"), {"x", "g[T.b]", "z"}),
        (lambda t: t["g"] == "a", {"Intercept", "g[T.b]", "g[T.c]", "z"}),
        (lambda t: np.where(t["x"] > 0, 0.1 + 0.2, 0.3), {"Intercept", "z"}),
        (lambda t: 0 * t["x"], {"z"}),
    ],
)
def test_collinear_columns(column, named):
    data, table = sample()
    reduced = ogive.regress("weibull2", data, table, "x + g")
    model = ogive.regress("weibull2", data, table | {"z": column(table)}, "x + g + z")
    assert (model.status, model.loglik) == ("not_identified", pytest.approx(reduced.loglik, abs=1e-8))
    assert without_errors(model) == {f"scale {name}" for name in named}
    assert all(f"{name} of scale" in model.message for name in named)
    assert model.se["shape"] == pytest.approx(reduced.se["shape"], rel=1e-6)
    with pytest.warns(ogive.OgiveWarning, match="do not determine scale"):
        model.dist({"x": 0, "g": "a", "z": 7})


def test_inspections_at_one_time_do_not_identify_a_shape():
    data = ogive.Data([0, 5, 0, 5], [5, np.inf, 5, np.inf], [3, 7, 6, 4])
    model = ogive.regress("weibull2", data, {"dose": [1, 1, 2, 2]}, "dose")
    assert model.status == "not_identified"
    assert model.loglik == pytest.approx(np.log([0.3, 0.7, 0.6, 0.4]) @ data.weights)


def test_a_limit_of_the_family():
    data, table = sample(seed=1)
    limit, model = (ogive.regress(family, data, table, "x + g") for family in ("exponential", "lomax"))
    assert (model.status, model.loglik) == ("no_finite_mle", pytest.approx(limit.loglik, abs=1e-6))
    assert without_errors(model) == {"shape Intercept", "scale Intercept"}
    assert model.se["scale"]["x"] == pytest.approx(limit.se["lam"]["x"], rel=1e-4)


def test_a_shape_for_a_level_with_one_failure_is_a_spike():
    life, group = [1.0, 2, 3, 5, 4, 2], list("aaaabb")
    data = ogive.Data.right_censored(life, [1, 1, 1, 1, 1, 0])
    model = ogive.regress("weibull2", data, {"g": group}, {"scale": "g", "shape": "g"})
    assert model.status == "no_finite_mle"
    assert "spike" in model.message and "Only one unit failed where g = b" in model.message


def test_thresholds_on_the_edge_solve_a_linear_programme():
    rng = np.random.default_rng(0)
    x = rng.normal(size=80)
    life = np.exp(1 + 0.5 * x + rng.exponential(0.3, 80))
    model = ogive.regress("pareto", life, {"x": x}, {"scale": "x"})
    columns = np.column_stack([np.ones(80), x])
    best = optimize.linprog(-columns.sum(axis=0), columns, np.log(life), bounds=(None, None)).x
    assert (model.status, without_errors(model)) == ("at_bound", {"scale Intercept", "scale x"})
    assert list(model.coef["scale"].values()) == pytest.approx(best, abs=1e-7)
    assert model.se["shape"]["Intercept"] == pytest.approx(80**-0.5, rel=1e-4)


def test_a_link_that_reaches_beyond_the_domain():
    data = ogive.Data.right_censored([1, 2, 3, 4, 5, 6], [1, 1, 1, 0, 0, 0])
    model = ogive.regress("exponential", data, {"g": list("aaabbb")}, {"lam": "g"}, {"lam": "identity"})
    assert (model.status, model.loglik) == ("no_finite_mle", pytest.approx(3 * np.log(0.5) - 3, abs=1e-6))
    assert "Use its usual link" in model.message


def test_a_closed_bound_is_reached():
    family = ogive.define("1 - exp(-rate*x - wear*x**2)", bounds={"wear": "[0, inf)"})
    data, table = sample()
    data = ogive.Data(data.lower**3, data.upper**3)
    model, plain = (
        ogive.regress(*each, data, table, {name: "x"})
        for *each, name in [(family, "rate"), ("exponential", "lam")]
    )
    assert (model.status, model.coef["wear"]) == ("at_bound", {"Intercept": -np.inf})
    assert model.dist({"x": 0}).params["wear"] == 0
    assert model.se["rate"] == pytest.approx(plain.se["lam"], rel=1e-5)


def test_data_that_the_family_cannot_take():
    with pytest.raises(ogive.DataError, match=r"row 2 .* outside the support"):
        ogive.regress("weibull2", [1, -2, 3, 4], {"x": [1, 2, 3, 4]}, "x")
    model = ogive.regress("weibull2", ogive.Data([1, 2, 3, 4], np.inf), {"x": [1, 2, 3, 4]}, "x")
    assert model.status == "no_finite_mle" and "becomes certain" in model.message


@pytest.mark.parametrize("noise", [1e-3, 1e-6])
def test_covariates_that_explain_nearly_everything_make_no_spike(noise):
    rng = np.random.default_rng(0)
    x = rng.normal(size=50)
    logs = 3 * x + noise * rng.normal(size=50)
    model = ogive.regress("lognormal", np.exp(logs), {"x": x}, "x")
    residuals = logs - np.polyval(np.polyfit(x, logs, 1), x)
    assert model.status == "converged"
    assert model.dist({"x": 0}).params["sigma"] == pytest.approx(residuals.std(), rel=1e-5)
    assert "spike" in ogive.regress("lognormal", np.exp(3 * x), {"x": x}, "x").message


def test_collinearity_does_not_hide_a_level_with_no_failures():
    data, table = sample()
    data = ogive.Data(data.lower, np.where(table["g"] == "c", np.inf, data.upper))
    model = ogive.regress("weibull2", data, table, "g + x + I(2*x)")
    assert without_errors(model) == {"scale x", "scale I(2 * x)", "scale g[T.c]"}
    assert model.status == "not_identified" and "Even then there is no estimate of g[T.c]" in model.message


@pytest.mark.parametrize(
    ("name", "params"),
    [
        ("gev", {"mu": 3, "sigma": 1, "xi": 0}),
        ("gen_pareto", {"sigma": 1, "xi": -0.3}),
        ("zero_inflated(weibull2)", {"shape": 2, "scale": 1, "zero": 0.3}),
    ],
)
def test_terms_on_every_parameter_fit_groups_apart(name, params):
    family = ogive.family(name)
    groups = family(**params).rvs((2, 150), seed=1)
    on = dict.fromkeys(family.params, "C(g)")
    model = ogive.regress(family, groups.ravel(), {"g": np.repeat([0, 1], 150)}, on)
    assert model.status == "converged" and "do not hold" not in model.message
    assert model.loglik == pytest.approx(family.fit_many(groups).loglik.sum(), abs=1e-7)


def pareto_groups(*shapes):
    times = [ogive.family("gen_pareto")(sigma=1, xi=xi).rvs(400, seed=1) for xi in shapes]
    return ogive.regress(
        "gen_pareto", np.ravel(times), {"g": np.repeat([0, 1], 400)}, {"sigma": "g", "xi": "g"}
    )


def test_an_abrupt_end_in_some_rows_spoils_the_errors():
    model = pareto_groups(0.2, -0.7)
    assert model.status == "converged" and "do not hold" in model.message
    with pytest.warns(ogive.OgiveWarning, match="do not hold"):
        model.confint()


def test_an_infinite_density_on_a_derived_end_leaves_no_maximum():
    model = pareto_groups(0.2, -1.5)
    assert model.status == "no_finite_mle" and "an end of the support nears" in model.message
