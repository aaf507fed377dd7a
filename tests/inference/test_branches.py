"""Profiles that meet the end of doubles, a second branch or a spike."""

import math

import numpy as np
import pytest
from scipy import optimize, stats

import ogive
from ogive.api.fit import estimate_of
from ogive.inference.profile import profile_interval

CUTOFF = stats.chi2.ppf(0.95, 1)
COMPETING = "1 - exp(-(x/s)**c - (x/t)**d)"


def levels(size):
    return (np.arange(size) + 0.5) / size


def competing_times(size, first, second):
    """Evenly spread lifetimes under two Weibull risks, each given as its scale and shape."""

    def excess(x, hazard):
        return (x / first[0]) ** first[1] + (x / second[0]) ** second[1] - hazard

    return np.array([optimize.brentq(excess, 0, 1e3, (-math.log1p(-p),)) for p in levels(size)])


def interval(fit, name):
    return profile_interval(estimate_of(fit), name, CUTOFF)


def test_a_profile_that_falls_only_where_doubles_end_is_left_open(dataset):
    x = dataset("kevlar")
    fit = ogive.family("inv_exp_weibull").fit(x)
    assert 2 * (fit.loglik - ogive.family("weibull").fit(x).loglik) < CUTOFF  # the limit as alpha vanishes
    with pytest.warns(ogive.OgiveWarning, match="doubles can no longer hold"):
        assert interval(fit, "alpha")[0] == 0
    with pytest.warns(ogive.OgiveWarning, match="range of floating point"):
        fit.interval("quantile", 0.02, method="profile")


def test_a_profile_does_not_end_where_rounding_stops_the_search():
    x = 5 + stats.weibull_min(9).ppf(levels(100))
    fit = ogive.family("weibull3").fit(x)
    limit = stats.gumbel_l.logpdf(x, *stats.gumbel_l.fit(x)).sum()  # as the shape grows
    assert 2 * (fit.loglik - limit) < CUTOFF
    assert interval(fit, "shape")[1] == math.inf


def test_components_that_can_change_places_give_one_hull():
    fit = ogive.define(COMPETING).fit(competing_times(200, (60, 0.7), (80, 40)))
    with pytest.warns(ogive.OgiveWarning, match="not one interval.*around the estimate"):
        one, other = interval(fit, "c"), interval(fit, "d")
    assert one == pytest.approx(other)
    assert one[0] < 0.7 < 40 < one[1]
    for end in one:
        assert 2 * (fit.loglik - fit.family.fit(fit.data, fixed={"c": end}).loglik) == pytest.approx(CUTOFF)


def test_a_spike_is_no_part_of_a_profile():
    x = competing_times(60, (60, 0.5), (10, 3))
    fit = ogive.define(COMPETING).fit(x)
    spike = {"s": x[-1], "c": 1e9, "t": 7.5, "d": 1.3}
    assert fit.family.loglik(x, spike) > fit.loglik
    with pytest.warns(ogive.OgiveWarning, match="not one interval"):
        assert interval(fit, "c")[1] < 100
    assert not (fit.profile("c", [1e2, 1e3, 1e4, 1e5, 1e6]).loglik > fit.loglik).any()


def test_a_quantity_with_a_value_on_each_branch_says_so(dataset):
    fit = ogive.family("transmuted_weibull").fit(dataset("aluminium"))
    with pytest.warns(ogive.OgiveWarning, match="not one interval"):
        _, *ends = fit.interval(lambda dist: dist.params["lam"], method="profile")
    with pytest.warns(ogive.OgiveWarning, match="not one interval"):
        assert ends == pytest.approx(interval(fit, "lam"), abs=1e-5)


def test_a_value_outside_the_domain_has_no_profile(dataset):
    with pytest.raises(ogive.ArgumentError, match="gamma"):
        ogive.family("weibull").fit(dataset("kevlar")).profile("gamma", [1.0, -1.0])
