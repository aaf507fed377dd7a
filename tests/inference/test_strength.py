"""Stress-strength reliability against closed forms."""

import math

import numpy as np
import pytest
from scipy import special, stats

import ogive
from ogive import ArgumentError, OgiveError, OgiveWarning, family, stress_strength

EXPONENTIAL, NORMAL, WEIBULL, GAMMA = map(family, ("exponential", "normal", "weibull2", "gamma"))
UNIFORM, CURED = map(family, ("uniform", "cure(exponential)"))


def at(kind, *values):
    return kind(**dict(zip(kind.params, values, strict=True)))


@pytest.mark.parametrize(
    ("strength", "stress", "expected"),
    [
        (EXPONENTIAL(lam=1e20), EXPONENTIAL(lam=1), 1 / (1 + 1e20)),
        (NORMAL(mu=0, sigma=3), NORMAL(mu=47, sigma=4), special.ndtr(-9.4)),
        (NORMAL(mu=0, sigma=1), NORMAL(mu=36.4, sigma=1e-6), special.ndtr(-36.4 / math.hypot(1, 1e-6))),
        (NORMAL(mu=0, sigma=1e-6), NORMAL(mu=10, sigma=1), special.ndtr(-10 / math.hypot(1, 1e-6))),
        (WEIBULL(shape=40, scale=1), WEIBULL(shape=40, scale=4), 1 / (1 + 4.0**40)),
        (WEIBULL(shape=0.1, scale=1), WEIBULL(shape=0.1, scale=1024), 1 / 3),
        (GAMMA(delta=2, lam=50), GAMMA(delta=14, lam=1), special.betainc(14, 2, 1 / 51)),
        (EXPONENTIAL(lam=1), at(UNIFORM, 46, 48), math.exp(-46) * -math.expm1(-2) / 2),
        (at(UNIFORM, 0, 1), at(UNIFORM, 0.9, 2.9), 0.0025),
        (at(UNIFORM, 0, 1), at(UNIFORM, 2, 3), 0.0),
        (NORMAL(mu=0, sigma=1), EXPONENTIAL(lam=2), 0.5 - math.exp(2) * special.ndtr(-2)),
        (CURED(lam=3, cured=0.25), EXPONENTIAL(lam=1), 0.25 + 0.75 / 4),
    ],
)
def test_both_outcomes_keep_their_digits(strength, stress, expected):
    assert stress_strength(strength, stress) == pytest.approx([expected] * 3, rel=1e-9, abs=0)
    assert stress_strength(stress, strength).estimate == pytest.approx(1 - expected, rel=1e-10)


def test_two_that_never_fail_are_a_tie():
    strength, stress = CURED(lam=3, cured=0.9), CURED(lam=1, cured=0.2)
    assert stress_strength(strength, stress).estimate == pytest.approx(0.9 * 0.8 + 0.1 * 0.8 / 4, rel=1e-10)


def test_mass_that_doubles_cannot_resolve_is_owned_up_to():
    with pytest.warns(OgiveWarning, match="may be off"):
        stress_strength(GAMMA(delta=0.001, lam=1), GAMMA(delta=0.002, lam=1))


@pytest.mark.parametrize("ratio", [3.0, 1e-20])
def test_the_interval_of_two_exponentials(ratio):
    """The log-odds are those of the two rates, with a variance of 1/m + 1/n."""
    strength, stress = EXPONENTIAL.fit([ratio * 0.5, ratio * 1.5] * 10), EXPONENTIAL.fit([0.5, 1.5] * 15)
    spread = math.sqrt(1 / 20 + 1 / 30)
    expected = special.expit(math.log(ratio) + stats.norm.ppf([0.5, 0.05, 0.95]) * spread)
    assert stress_strength(strength, stress, 0.9) == pytest.approx(expected, rel=1e-6, abs=0)
    lower = stress_strength(strength, stress, side="lower")
    assert lower == pytest.approx([*expected[:2], 1], rel=1e-6, abs=0)
    known = special.expit(math.log(ratio) + stats.norm.ppf([0.5, 0.025, 0.975]) / math.sqrt(20))
    assert stress_strength(strength, stress.dist) == pytest.approx(known, rel=1e-6, abs=0)
    value = expected[0]
    plain = value + stats.norm.ppf([0.5, 0.025, 0.975]) * spread * value * (1 - value)
    assert stress_strength(strength, stress, method="wald") == pytest.approx(plain, rel=1e-6, abs=0)


def test_the_bootstrap_follows_the_f_distribution():
    strength, stress = EXPONENTIAL.fit([1.5, 4.5] * 10), EXPONENTIAL.fit([0.5, 1.5] * 15)
    odds = 3 * stats.f(40, 60).ppf([0.1, 0.9])
    found = stress_strength(strength, stress, 0.8, "bootstrap", replications=999, seed=1)
    assert found == pytest.approx([0.75, *(odds / (1 + odds))], abs=0.01)
    assert found == stress_strength(strength, stress, 0.8, "bootstrap", replications=999, seed=1)


def test_an_interval_that_cannot_be_trusted_says_so():
    fit = NORMAL.fit([0.0, 1.0, 2.0])
    with pytest.warns(OgiveWarning, match="same data"):
        stress_strength(fit, fit)
    with pytest.warns(OgiveWarning, match="0 or 1"):
        assert np.isnan(stress_strength(fit, NORMAL(mu=-100, sigma=1)).low)


def test_what_is_refused():
    fit = EXPONENTIAL.fit([1.0, 2.0])
    with pytest.raises(ArgumentError, match="the stress must be a fit or a distribution"):
        stress_strength(fit, [1.0, 2.0])
    with pytest.raises(ArgumentError, match="go with a bootstrap"):
        stress_strength(fit, fit.dist, seed=1)
    with pytest.raises(OgiveError, match="no estimate"):
        stress_strength(EXPONENTIAL.fit(ogive.Data.right_censored([1, 2], [0, 0])), fit)
