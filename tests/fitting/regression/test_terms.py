import numpy as np
import pandas
import pytest

import ogive
from ogive.api.family import kernels_of
from ogive.fitting.regression.design import design_of
from ogive.fitting.regression.model import model_of
from ogive.fitting.regression.table import read_table

ROWS = 60
RNG = np.random.default_rng(0)
TABLE = {
    "x": RNG.uniform(1, 2, ROWS),
    "y": RNG.normal(size=ROWS),
    "a": RNG.choice(["low", "mid", "high"], ROWS),
    "b": RNG.integers(1, 3, ROWS),
    "c": RNG.choice([0.5, 2.0], ROWS),
    "oven temp": RNG.uniform(80, 150, ROWS),
}
TIMES = RNG.weibull(2, ROWS)


def columns(terms, table=TABLE):
    model = model_of(kernels_of("exponential"), {"lam": terms}, None, None)
    chosen = read_table(table, model.columns, ROWS)
    design, _ = design_of(model, chosen)
    return design.names["lam"], *design.matrices(chosen, ROWS)


@pytest.mark.parametrize(
    "terms",
    [
        "x + a",
        "x*y + C(b)",
        "C(b)*a + x",
        "a:x",
        "a:C(b)",
        "a + a:C(b)",
        "x + x:a + C(c):y",
        "a:C(b):C(c)",
        "a:C(b):x + C(b)",
        "(x + y + a)**2 - x:y",
        "(x + y):C(b) + 1",
        "log(x) + I(1/x) + I(x**2 - 3*y) + exp(y):a + np.sqrt(x)",
        "`oven temp` + I(1/(`oven temp` + 273.15))",
    ],
)
def test_columns_are_those_of_formulaic(terms):
    wanted = pytest.importorskip("formulaic").model_matrix(terms, pandas.DataFrame(TABLE))
    names, found, _ = columns(terms)
    assert names == list(wanted.columns)
    np.testing.assert_allclose(found, wanted.to_numpy(), rtol=1e-15)


def test_what_formulaic_lacks():
    table = TABLE | {"class": TABLE["b"], "ph.ecog": TABLE["x"]}
    terms = "C(a, reference='mid') + I(ph.ecog^2) + I(class > 1) + arrhenius(`oven temp`)"
    names, found, offsets = columns(f"{terms} + offset(log(x)) + offset(y)", table)
    assert names[1:5] == ["C(a)[T.high]", "C(a)[T.low]", "I(ph.ecog ** 2)", "I(class > 1)"]
    kelvin = TABLE["oven temp"] + 273.15
    wanted = [
        TABLE["a"] == "high",
        TABLE["a"] == "low",
        TABLE["x"] ** 2,
        TABLE["b"] > 1,
        1 / (8.617333262e-5 * kelvin),
    ]
    np.testing.assert_allclose(found[:, 1:].T, wanted, rtol=1e-9)
    np.testing.assert_allclose(offsets[:, 0], np.log(TABLE["x"]) + TABLE["y"])


def test_a_categorical_column_keeps_its_order_and_counts_do_not_overflow():
    frame = pandas.DataFrame(
        {"a": pandas.Categorical(TABLE["a"], ["low", "none", "mid", "high"]), "n": TABLE["b"] * 10**10}
    )
    names, found, _ = columns("a + I(n**2) + n:I(n)", frame)
    assert names[1:3] == ["a[T.mid]", "a[T.high]"]
    np.testing.assert_allclose(found[:, 3:].T, [1e20 * TABLE["b"] ** 2] * 2)


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ("1/x", "inside I"),
        ("x**2", "inside I"),
        ("x - y", "no term y"),
        ("x - 1", "keeps its intercept"),
        ("0 + x", "keeps its intercept"),
        ("t ~ x", "what follows"),
        ("oven temp", "backticks"),
        ("x +", "end too soon"),
        ("log(x", "end too soon"),
        ("a:offset(x)", "stands alone"),
        ("I(2)", "uses no column"),
        ("C(a, 1, 2)", "must be C"),
        ("open('f')", "not allowed"),
        ("__import__('os').getcwd()", "not allowed"),
        ("I(x[0])", "not expected"),
        ("I('a')", "not allowed"),
        ("I(x * 1e999)", "beyond the range"),
        ("(" * 500 + "x", "too deeply"),
        ("I(" + "-" * 5000 + "x)", "too long"),
        ("*".join(f"v{i}" for i in range(30)), "up to 8|over 500"),
    ],
    ids=lambda text: text[:20],
)
def test_bad_terms_are_refused(terms, words):
    with pytest.raises(ogive.FormulaError, match=words):
        ogive.regress("exponential", TIMES, TABLE, {"lam": terms})


def spoiled(name, value):
    return [*TABLE[name][:7].tolist(), value, *TABLE[name][8:].tolist()]


@pytest.mark.parametrize(
    ("terms", "column", "words"),
    [
        ("z", spoiled("x", np.nan), "row 8.*'z' has no value"),
        ("z", spoiled("x", None), "row 8.*'z' has no value"),
        ("z", spoiled("x", np.inf), "row 8.*'z' is infinite"),
        ("z", spoiled("x", "12a"), "row 8.*all numbers or all text"),
        ("z", spoiled("a", np.nan), "row 8.*'z' has no value"),
        ("z", spoiled("a", " "), "row 8.*'z' has no value"),
        ("z", pandas.array(spoiled("b", None), "Int64"), "row 8.*'z' has no value"),
        ("z", np.ma.masked_array(TABLE["x"], np.arange(ROWS) == 7), "row 8.*masked"),
        ("C(z)", spoiled("c", np.nan), "row 8.*'z' has no value"),
        ("I(z > 1)", spoiled("x", np.nan), "row 8.*'z' has no value"),
        ("log(z)", spoiled("x", 0.0), r"row 8.*log\(z\) is -inf"),
        ("log(z)", TABLE["a"], "holds labels"),
        ("z", TABLE["x"].astype(str), "numbers as text"),
        ("z", ["same"] * ROWS, "one level"),
        ("z", np.arange(ROWS).astype("M8[D]"), "convert it"),
        ("z", TABLE["x"][1:], "60 observations but 59"),
        ("C(z):C(x)", TABLE["y"], "up to 500 coefficients.*60 levels"),
    ],
    ids=range(17),
)
def test_bad_columns_are_named(terms, column, words):
    with pytest.raises(ogive.DataError, match=words):
        ogive.regress("exponential", TIMES, TABLE | {"z": column}, {"lam": terms})


def test_a_missing_value_is_refused_even_in_a_row_of_no_weight():
    with pytest.raises(ogive.DataError, match="row 8"):
        ogive.regress(
            "exponential",
            ogive.Data(TIMES, weights=1.0 * (np.arange(ROWS) != 7)),
            {"z": spoiled("x", np.nan)},
            "z",
        )


def test_unknown_names_and_unseen_levels():
    with pytest.raises(ogive.ArgumentError, match="unknown column 'oven'"):
        ogive.regress("exponential", TIMES, TABLE, "oven")
    with pytest.raises(ogive.ArgumentError, match="unknown parameter 'scale'"):
        ogive.regress("exponential", TIMES, TABLE, {"scale": "x"})
    model = ogive.regress("exponential", TIMES, TABLE, "a + C(b) + x")
    assert model.dist({"a": "low", "b": 2.0, "x": 1}) == model.dist({"a": "low", "b": 2, "x": 1.0})
    with pytest.raises(ogive.DataError, match=r"C\(b\) had no level 3 in the fit: its levels are 1, 2"):
        model.dist({"a": "low", "b": 3, "x": 1})
    with pytest.raises(ogive.DataError, match="'x' has no value"):
        model.dist({"a": "low", "b": 1, "x": np.nan})
