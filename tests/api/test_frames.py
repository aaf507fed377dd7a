"""Frames in and out, and what else users of pandas and ArviZ expect."""

import inspect
import math

import numpy as np
import pandas as pd
import pytest
from released import members, specimens
from scipy import stats

import ogive
from ogive import Data

INF = math.inf
EXPONENTIAL = ogive.family("exponential")
FRAME = pd.DataFrame(
    {
        "hours": [3, 10, 5, 30, 8, 20],
        "failed": [1, 1, 1, 0, 0, 1],
        "site": list("ababab"),
        "volts": [5, 5, 5, 9, 5, 9],
    },
    index=[5, 3, 1, 0, 2, 4],
)


def test_event_weights_and_entry_beside_plain_times():
    fit = EXPONENTIAL.fit(FRAME.hours, event=FRAME.failed, weights=2, entry=1)
    assert fit.params["lam"] == pytest.approx(4 / 70) and fit.n == 12
    with pytest.raises(ogive.ArgumentError, match="plain times"):
        EXPONENTIAL.fit(fit.data, event=FRAME.failed)


def test_groups_keep_their_labels():
    for event in (FRAME.failed.sort_index(), FRAME.groupby("site").failed, {"b": [1, 0, 1], "a": [1, 1, 0]}):
        fits = EXPONENTIAL.fit_many(FRAME.groupby("site").hours, event=event)
        assert fits.to_frame().lam.to_dict() == pytest.approx({"a": 2 / 16, "b": 2 / 60})
    assert fits["b"].params == fits[1].params and list(dict(fits.items())) == fits.labels == ["a", "b"]
    table = EXPONENTIAL.fit_many(FRAME.groupby(["site", "volts"]).hours, event=FRAME.failed).to_frame()
    assert table.index.names == ["site", "volts"]
    assert table.loc["b", 9][["n", "censored", "lam", "se_lam"]].tolist() == pytest.approx([2, 1, 0.02, 0.02])


def test_a_group_with_no_estimate_has_no_figures():
    table = EXPONENTIAL.fit_many({"x": [1, 2], "y": [3, 4], "z": [5]}, event=[[1, 0], [0, 0], [2]]).to_frame()
    assert table.status.tolist() == ["converged", "no_finite_mle", "invalid_data"]
    assert table.lam.isna().tolist() == [False, True, True]
    with pytest.warns(ogive.OgiveWarning, match="2 rows have no group"):
        EXPONENTIAL.fit_many(FRAME.hours.groupby(FRAME.volts.replace(9, None)))


def test_results_as_frames():
    fit = EXPONENTIAL.fit(FRAME.hours)
    row = fit.to_frame(0.9, "transformed").loc["lam"]
    assert row.tolist() == [fit.params["lam"], fit.se["lam"], *fit.confint(0.9, "transformed")["lam"], False]
    assert fit.bootstrap(20, seed=1).to_frame().shape == (20, 2)
    data = Data([1, 2], [1, INF], [3, 4])
    assert Data(**data.to_frame()) == data


def test_series_in_different_orders():
    for call in (Data.right_censored, lambda time, other: Data(time, weights=other)):
        with pytest.warns(ogive.OgiveWarning, match="paired by position"):
            call(FRAME.hours.sort_values(), FRAME.failed)
        assert len(call(FRAME.hours.sort_values(), FRAME.failed.to_numpy())) == 6


def test_pointwise_log_likelihoods():
    data = Data(
        [1, 2, -INF, 3, 4, 2], [1, INF, 2, 5, 4 + 1e-9, 2], [1, 2, 1, 1, 1, 0], [0, 1, 0, 2, 0, 0], 50
    )
    post = EXPONENTIAL.posterior(
        data, {"lam": ogive.family("gamma")(delta=2, lam=1)}, draws=900, chains=2, seed=1
    )
    terms, law = post.log_likelihood(), stats.expon(scale=1 / post.draws["lam"][1, 7])
    chances = [
        law.pdf(1),
        *[law.sf(2) - law.sf(50)] * 2,
        law.cdf(2),
        law.sf(3) - law.sf(5),
        law.pdf(4) * 1e-9,
    ]
    np.testing.assert_allclose(
        terms[1, 7], np.log(chances / (law.sf([0, 1, 1, 0, 2, 0]) - law.sf(50))), rtol=1e-7
    )
    assert terms.shape == (2, 900, 6) and post.to_frame().lam[1, 7] == post.draws["lam"][1, 7]


def test_every_public_method_has_a_docstring(tmp_path):
    objects = specimens(tmp_path)
    found = {
        f"{label}.{name}": getattr(type(specimen), name, None)
        for label, specimen in objects.items()
        for name in members(specimen)
        if not name.startswith("_")
    }
    found |= {name: getattr(module, name) for module in (ogive, ogive.plot) for name in module.__all__}
    assert [
        name for name, each in found.items() if inspect.isroutine(each) and not inspect.getdoc(each)
    ] == []


@pytest.mark.parametrize("name", ["Weibull2", " WEIBULL-2", "weibull 2"])
def test_a_family_in_any_case(name):
    assert ogive.family(name) is ogive.family("weibull2")


@pytest.mark.parametrize(
    ("name", "hint"),
    [
        ("exponweib", "it is exp_weibull"),
        ("scipy.stats.weibull_min", "it is weibull2"),
        ("dweibull", "it is weibull2"),
        ("flexsurv::dllogis", "it is loglogistic"),
        ("dexp", "it is exponential"),
        ("dgamma", "it is gamma"),
        ("gumbel_l", "minus the data"),
    ],
)
def test_a_name_from_elsewhere_gets_the_right_hint(name, hint):
    with pytest.raises(ogive.ArgumentError, match=hint):
        ogive.family(name)


@pytest.mark.parametrize(
    ("encoding", "title"), [("utf-16", "故障"), ("cp1252", "Fréchet"), ("cp1251", "Распределение Вейбулла")]
)
def test_a_family_file_in_any_encoding(tmp_path, encoding, title):
    from ogive.derive.files import read_family_file

    (path := tmp_path / "one.toml").write_text(f'cdf = "1 - exp(-x/s)"\ntitle = "{title}"', encoding)
    assert read_family_file(path)["title"] == title


def test_a_position_that_is_also_another_groups_label_brings_a_warning():
    fits = ogive.family("exponential").fit_many({1: [1.0, 3.0], 2: [10.0, 30.0]})
    with pytest.warns(ogive.OgiveWarning, match="by position"):
        assert fits[1].params["lam"] == pytest.approx(1 / 20)
    assert [fit.params["lam"] for fit in fits] == pytest.approx([1 / 2, 1 / 20])
