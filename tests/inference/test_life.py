"""Life figures, one-sided bounds, and the bounds of a test with no failures."""

import math

import numpy as np
import pytest
from scipy import stats

import ogive
from ogive import Data

INF = math.inf
UNFAILED = Data.right_censored([800, 1100, 2000], [0, 0, 0], weights=[5, 2, 1])
EXPOSURE = 5 * 800**2 + 2 * 1100**2 + 2000**2


def test_life_figures_of_the_exponential():
    fit = ogive.family("exponential").fit([1.0, 2, 4, 9], event=[1, 1, 1, 0])
    factor = math.exp(stats.norm.ppf(0.9) / math.sqrt(3))
    *lives, reliability = fit.life([0.1], [2], 0.9, side="lower")
    for row, value in zip(lives, [-16 / 3 * math.log(0.9), 16 / 3], strict=True):
        assert [row["estimate"], row["low"], row["high"]] == pytest.approx([value, value / factor, INF])
    expected = {"estimate": math.exp(-6 / 16), "low": math.exp(-6 / 16 * factor), "high": 1}
    assert reliability == pytest.approx({"quantity": "reliability", "at": 2, **expected})


@pytest.mark.parametrize(
    "options", [{"method": "profile"}, {"method": "bootstrap", "replications": 199, "seed": 1}]
)
def test_a_one_sided_bound_is_an_end_of_the_wider_interval(options):
    fit = ogive.family("exponential").fit([1.0, 2, 4, 9])
    _, low, high = fit.interval("mean", level=0.8, **options)
    assert fit.interval("mean", level=0.9, side="lower", **options)[1:] == pytest.approx((low, INF))
    assert fit.interval("mean", level=0.9, side="upper", **options)[1:] == pytest.approx((0, high))


def test_no_failures():
    fit = ogive.family("weibull2").fit(UNFAILED, fixed={"shape": 2})
    exact, profile = math.sqrt(EXPOSURE / math.log(10)), math.sqrt(2 * EXPOSURE / stats.chi2.ppf(0.9, 1))
    assert fit.confint(0.9, "zero_failure") == {"shape": (2, 2), "scale": pytest.approx((exact, INF))}
    assert fit.confint(0.9, "profile")["scale"] == pytest.approx((profile, INF))
    b10, _, _, reliability = fit.life(reliability=500, level=0.9)
    assert math.isnan(b10["estimate"]) and b10["low"] == pytest.approx(exact * math.sqrt(-math.log(0.9)))
    assert [reliability["low"], reliability["high"]] == pytest.approx([math.exp(-((500 / exact) ** 2)), 1])
    with pytest.raises(ogive.OgiveError, match="zero_failure"):
        fit.confint()


def test_no_failures_bound_a_rate_from_above_and_allow_for_late_entry():
    fit = ogive.family("exponential").fit(Data([10, 30], [INF, INF], entry=[0, 20]))
    assert fit.confint(0.95, "zero_failure")["lam"] == pytest.approx((0, math.log(20) / 20))
    np.testing.assert_allclose(fit.interval("hazard", [1, 2], method="zero_failure").high, math.log(20) / 20)
    with pytest.raises(ogive.OgiveError, match="no estimate"):
        ogive.family("weibull2").fit(UNFAILED).confint(method="profile")


def test_parameters_on_their_bounds_give_no_bounds_of_no_width():
    with pytest.warns(ogive.OgiveWarning, match="lies on a bound"):
        _, median, _ = ogive.family("uniform").fit([1, 2, 5]).life()
    assert median["estimate"] == pytest.approx(3) and math.isnan(median["low"])
