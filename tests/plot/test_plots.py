"""What is drawn is read back from the Axes, and compared with SciPy or a closed form."""

import itertools
import math
import re
from types import SimpleNamespace

import numpy as np
import pytest
from matplotlib import pyplot
from matplotlib.figure import Figure
from scipy import stats

import ogive
from ogive import Data, plot
from ogive.core.empirical import estimate
from ogive.plot._pictures import picture

INF = math.inf
OF_FITS = (plot.density, plot.cdf, plot.survival, plot.hazard, plot.pp, plot.qq, plot.ttt, plot.weibull_paper)


@pytest.fixture
def ax():
    return Figure().subplots()


@pytest.fixture(scope="module")
def fit(dataset):
    return ogive.family("weibull").fit(dataset("ball_bearings"))


@pytest.fixture(scope="module")
def truth(fit):
    return stats.weibull_min(fit.params["gamma"], scale=1 / fit.params["lam"])


def line(ax, label):
    (found,) = (each for each in ax.lines if each.get_label() == label)
    return found.get_data()


@pytest.mark.parametrize(
    ("draw", "expected"),
    [
        (plot.density, lambda dist, x: dist.pdf(x)),
        (plot.cdf, lambda dist, x: dist.cdf(x)),
        (plot.survival, lambda dist, x: dist.sf(x)),
        (plot.hazard, lambda dist, x: dist.pdf(x) / dist.sf(x)),
        (plot.weibull_paper, lambda dist, x: np.log(-dist.logsf(x))),
    ],
)
def test_curves(ax, fit, truth, draw, expected):
    assert draw(fit, ax) is ax
    x, y = line(ax, "weibull")
    assert x[0] < fit.data.lower.min() and x[-1] > fit.data.lower.max()
    np.testing.assert_allclose(y, expected(truth, x), rtol=1e-9)


def test_the_histogram_is_numpys(ax, fit):
    plot.density(fit, ax, bins=7)
    heights = np.histogram(fit.data.lower, 7, density=True)[0]
    np.testing.assert_allclose([bar.get_height() for bar in ax.patches], heights, rtol=1e-6, atol=1e-12)


def test_the_band_is_the_fits_interval(ax, fit):
    (band,) = plot.survival(fit, ax, level=0.8).collections
    x, y = band.get_paths()[0].vertices.T
    _, low, high = fit.interval("sf", x, 0.8)
    assert (np.isclose(y, low) | np.isclose(y, high)).all()
    assert not plot.survival(fit, Figure().subplots(), level=None).collections


def test_pp_qq_and_ttt():
    times, positions = np.array([1.0, 2, 4, 9]), (np.arange(4) + 0.5) / 4
    fit = ogive.family("exponential").fit(times)
    pp, qq, ttt = Figure().subplots(3)
    np.testing.assert_allclose(line(plot.pp(fit, pp), "exponential"), [positions, -np.expm1(-times / 4)])
    np.testing.assert_allclose(line(plot.qq(fit, qq), "exponential"), [-4 * np.log1p(-positions), times])
    totals = np.array([4, 1 + 2 * 3, 3 + 4 * 2, 16]) / 16
    np.testing.assert_allclose(line(plot.ttt(times, ttt), "data"), [np.arange(1, 5) / 4, totals])
    np.testing.assert_allclose(*line(plot.ttt(fit, ttt), "exponential"), atol=1e-5)


def test_kaplan_meier_is_scipys():
    random = np.random.default_rng(3)
    times, failed, counts = random.integers(1, 20, 60), random.random(60) < 0.7, random.integers(0, 4, 60)
    found = estimate(Data.right_censored(times, failed, counts))
    repeated = stats.CensoredData.right_censored(times.repeat(counts), ~failed.repeat(counts))
    np.testing.assert_allclose(found.after, stats.ecdf(repeated).cdf.evaluate(found.ends))


def test_late_entry_and_turnbull():
    late = {"lower": [2, 3, 5, 6], "upper": [2, 3, 5, INF], "entry": [0, 0, 2, 4]}
    np.testing.assert_allclose(estimate(Data(**late)).after, [1 / 2, 3 / 4, 7 / 8])
    np.testing.assert_allclose(estimate(Data(**late, cutoff=INF)).after[:3], [1 / 2, 3 / 4, 7 / 8], atol=1e-5)
    # The likelihood is p * (p + q) * q**2, with p on (-inf, 1] and q on (2, 3].
    found = estimate(Data([-INF, -INF, 2], [1, 3, 4], [1, 1, 2]))
    np.testing.assert_allclose([found.ends, found.masses], [[1, 3], [1 / 3, 2 / 3]], atol=1e-6)


def test_profile(ax):
    fit = ogive.family("exponential").fit([1.0, 2, 4, 9])
    lam, relative = plot.profile(fit, "lam", ax).lines[0].get_data()
    np.testing.assert_allclose(relative, 4 * np.log(4 * lam) - 16 * lam + 4, atol=1e-9)
    assert line(ax, "95% cutoff")[1][0] == pytest.approx(-stats.chi2.ppf(0.95, 1) / 2)


def test_trace(ax):
    draws = np.random.default_rng(1).random((2, 50)) + 1
    stats_ = {"diverging": np.arange(100).reshape(2, 50) == 57}
    posterior = SimpleNamespace(draws={"a": draws}, sample_stats=stats_, rhat={"a": 1.0}, ess={"a": 90.0})
    plot.trace(posterior, "a", ax)
    np.testing.assert_equal([each.get_ydata() for each in ax.lines[:2]], draws)
    assert line(ax, "divergent")[0].tolist() == [8]
    with pytest.raises(ogive.ArgumentError, match="unknown parameter"):
        plot.trace(posterior, "b", ax)


def test_shapes(ax):
    plot.shapes("weibull", {"lam": 1, "gamma": [0.5, 3]}, ax, function="hazard")
    x, y = line(ax, "gamma = 3")
    np.testing.assert_allclose(y, 3 * x**2)
    assert ax.get_title() == "weibull, lam = 1"


@pytest.mark.parametrize(
    "data",
    [
        Data([0, 0, 3, 6, 9], [3, 6, 6, 9, INF], [2, 1, 9, 7, 3]),
        Data([-INF, 2, 3, 5, 7], [1, 2, 4, 5, INF]),
        Data([4, 5, 7, 8, 12], entry=[0, 0, 3, 3, 0]),
        Data(np.geomspace(1e-30, 1e30, 9)),
        Data([1e-200, 2e-200, 5e-200]),
        Data.right_censored([1, 2, 3], [0, 0, 1]),
        Data(np.random.default_rng(1).weibull(2, 20_000)),
    ],
    ids=["grouped", "mixed", "late entry", "wide", "tiny", "no estimate", "large"],
)
def test_every_picture_takes_every_kind_of_data(data):
    fit = ogive.family("weibull").fit(data)
    for draw, ax in zip(OF_FITS, Figure().subplots(len(OF_FITS)), strict=True):
        draw(fit, ax)
        assert np.isfinite([ax.get_xlim(), ax.get_ylim()]).all()
        assert max(len(each.get_xdata()) for each in ax.lines) < 2000
        assert ("not an estimate" in ax.get_legend().get_texts()[0].get_text()) != fit.has_estimate


def test_a_comparison_shows_each_model_once(ax, fit):
    plot.density(ogive.compare(fit.data, ["exponential", "weibull", "weibull2"]), ax)
    assert [each.get_label() for each in ax.lines] == ["weibull", "exponential"]


def test_labels_stay_text(fit):
    names = [r"$\undefined{$", "_hidden", r"a \$ b", "故障"]
    svg = picture(dict.fromkeys(names, fit), "density", "svg", 0.95, "$x^$ <b>\x1b").decode()
    shown = {text.strip("\u200b") for text in re.findall(r">([^<]+)</text>", svg)}
    assert {*names, r"$x^$ &lt;b&gt;\x1b"} <= shown


def test_refusals(ax, fit):
    with pytest.raises(ogive.ArgumentError, match="expected a fit"):
        plot.density([1.0, 2.0], ax)
    with pytest.raises(ogive.DataError, match="truncated"):
        plot.ttt(Data([3, 4], entry=2), ax)
    with pytest.raises(ogive.DataError, match="positive times"):
        plot.ttt([-1, 4], ax)


@pytest.mark.parametrize(
    ("name", "fixed", "scale", "word"),
    [
        ("lognormal", None, stats.norm.ppf, "Lognormal"),
        ("gumbel", None, stats.gumbel_r.ppf, "Gumbel"),
        ("weibull3", {"loc": 5}, stats.gumbel_l.ppf, "Weibull"),
        ("gompertz", {"shape": 0.01}, stats.gumbel_l.ppf, "failed"),
    ],
)
def test_each_family_is_straight_on_its_own_paper(ax, fit, name, fixed, scale, word):
    own = ogive.family(name).fit(fit.data.lower, fixed, event=np.arange(23) < 20)
    x, y = line(plot.paper(own, ax), name)
    assert np.corrcoef(ax.xaxis.get_transform().transform(x), y)[0, 1] == pytest.approx(1, abs=1e-12)
    np.testing.assert_allclose(y, scale(own.dist.cdf(x + own.params.get("loc", 0))), atol=1e-8)
    (text,) = (each.get_text() for each in ax.texts)
    assert word in ax.get_ylabel() and "20 failed\n3 right-censored" in text
    assert all(f"{key} = {value:.4g}" in text for key, value in own.params.items())


def test_a_family_with_no_paper(ax, fit):
    with pytest.raises(ogive.ArgumentError, match="no probability paper"):
        plot.paper(ogive.family("gamma").fit(fit.data), ax)


def test_overlapping_intervals_give_bars_and_not_needles(ax, truth):
    random = np.random.default_rng(1)
    lives = truth.rvs(80, random_state=random)
    data = Data(lives * random.uniform(0.6, 1, 80), lives * random.uniform(1, 1.5, 80))
    plot.density(ogive.family("weibull").fit(data), ax)
    assert sum(bar.get_width() * bar.get_height() for bar in ax.patches) == pytest.approx(1)
    assert line(ax, "weibull")[1].max() > 0.5 * ax.get_ylim()[1]


@pytest.mark.parametrize("times", [[3, 5, 6, 9], [0.1, 2, 40, 300]])
def test_the_hazard_band_is_whole(ax, times):
    (band,) = plot.hazard(ogive.family("weibull").fit(times), ax).collections
    assert band.get_paths()[0].vertices[:, 1].max() <= ax.get_ylim()[1]


@pytest.mark.parametrize("draw", [plot.survival, plot.paper])
def test_ticks_keep_apart(fit, draw):
    figure = Figure((2.6, 2), layout="constrained")
    ax = draw(ogive.family("weibull").fit(fit.data.lower * 4000), figure.subplots())
    figure.draw_without_rendering()
    low, high = ax.get_xlim()
    boxes = [
        each.get_window_extent() for each in ax.get_xticklabels() if low <= each.get_position()[0] <= high
    ]
    assert boxes and all(one.x1 < other.x0 for one, other in itertools.pairwise(boxes))


def test_a_notebook_does_not_show_the_overview_again(fit, monkeypatch):
    pyplot.switch_backend("agg")
    figure = plot.overview(fit)
    assert figure._repr_mimebundle_() == {} and pyplot.fignum_exists(figure.number)
    monkeypatch.setattr("ogive.plot._extensions.get_backend", lambda: "inline")
    figure._repr_mimebundle_()
    assert not pyplot.fignum_exists(figure.number)
