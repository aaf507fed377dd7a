"""What the formula lets the quick search leave out must never change an answer."""

import numpy as np
import pytest
from audit.samples import random_sample

import ogive
from ogive.core.kernels import Kernels, shipped
from ogive.core.samples import Samples
from ogive.fitting.request import Request


@pytest.mark.parametrize("name", ["exp_weibull", "burr12", "inv_gaussian"])
def test_a_quick_answer_is_as_high_as_the_full_searchs(name):
    generator, kernels = np.random.default_rng(2), shipped(name)
    samples = Samples.gather([random_sample(generator) for _ in range(600)])
    unaided = Kernels(kernels.module)
    unaided.structure = {**kernels.structure, "lone_shape": None, "nested": False, "exponential": False}
    quick, full = (
        Request(k, {}, {}, "mle", "global").fit_many(samples, 1).results for k in (kernels, unaided)
    )
    was_quick = np.isnan(quick["error"])
    assert was_quick.sum() > 100
    assert (quick["loglik"] > full["loglik"] - 1e-4)[was_quick].all()


@pytest.mark.parametrize(
    ("cdf", "expected"),
    [
        ("1 - exp(-(x/s)**k)", (True, None, False)),
        ("(1 - exp(-(x/s)**k))**a", (False, 2, False)),
        ("gammainc(a, x/s)", (False, 0, True)),
        ("1/2 + atan(k*log(x/s))/pi", (False, None, False)),  # Cauchy's density is not log-concave
        ("(Phi(k*log(x/s)) + Phi(k*log(x/s) - 3))/2", (False, None, False)),
    ],
)
def test_uniqueness_is_claimed_only_where_it_holds(cdf, expected):
    structure = ogive.define(cdf)._kernels.structure
    assert (structure["one_maximum"], structure["lone_shape"], structure["exponential"]) == expected


def test_a_shape_below_minus_a_half_says_that_the_usual_errors_fail():
    family = ogive.family("gev")
    regular, abrupt = (family.fit(family(mu=0, sigma=1, xi=xi).rvs(400, seed=1)) for xi in (-0.3, -0.7))
    assert "do not hold" not in regular.message and regular.confint()["xi"][1] < 0
    assert (
        abrupt.status == "converged" and "usual standard errors and intervals do not hold" in abrupt.message
    )
    with pytest.warns(ogive.OgiveWarning, match="do not hold"):
        abrupt.confint()


@pytest.mark.parametrize("xi", [1.5, 3.0])
def test_a_tail_too_heavy_for_a_mean_does_not_hide_the_maximum(xi):
    family = ogive.family("gev")
    fits = family.fit_many(family(mu=0, sigma=1, xi=xi).rvs((10, 500), seed=1))
    assert fits.counts == {"converged": 10} and np.abs(fits.params["xi"] / xi - 1).max() < 0.2


def test_a_likelihood_that_only_rises_toward_an_end_has_no_estimate():
    x = 1 - np.linspace(0.02, 0.98, 30) ** 2  # its density is infinite at 1
    unbounded = ogive.family("gen_pareto").fit(x)
    assert (
        unbounded.status == "no_finite_mle" and "without bound as an end of the support" in unbounded.message
    )
    bounded = ogive.family("gen_pareto").fit(x, fixed={"xi": -1})
    assert bounded.status == "no_finite_mle" and "keeps rising as an end of the support" in bounded.message
    assert bounded.loglik == pytest.approx(-30 * np.log(x.max()), abs=1e-3)
