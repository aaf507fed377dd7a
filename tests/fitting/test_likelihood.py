"""At extreme parameters a log-likelihood is accurate, or its kernels say that it is not."""

import math
import random

import mpmath
import numpy as np
import pytest
from truth import Truth, every_kind

import ogive
from ogive.api.family import kernels_of
from ogive.core.samples import Samples
from ogive.fitting import likelihood
from ogive.fitting.likelihood import derivatives, precise_loglik
from ogive.fitting.solver import Workspace
from ogive.runtime.solver.tolerances import EPSILON

LINDLEY = "(1 - (1 + b*x**c/(b + 1))*exp(-b*x**c))**a"
POISSON = "(exp(lam*exp(-b*x)) - exp(lam))/(1 - exp(lam))"
BETA_WEIBULL = "betainc(a, b, 1 - exp(-(x/s)**c))"


def family_of(text):
    return ogive.define(text) if "exp(" in text else ogive.family(text)


def in_doubles(family, data, params):
    """What the solver sees: the value, its rounding error, and the gradient in the kernels' coordinates."""
    kernels = kernels_of(family)
    space = Workspace.of_likelihood(kernels, Samples.of(data), params)
    space.load(0)
    point = space.at_theta(kernels.theta(params))
    return float(point["value"]), EPSILON * float(point["magnitude"]), point["gradient"][: len(params)].copy()


def as_typed(family, data, params, digits=150):
    with mpmath.workdps(digits):
        return Truth(family).loglik(data, [mpmath.mpf(params[name]) for name in family.params])


@pytest.mark.parametrize("text", ["exp_weibull", "gen_power_weibull", "gompertz", LINDLEY, POISSON])
def test_random_extreme_points_are_accurate_or_flagged(text):
    family, generator, tried = family_of(text), random.Random(1), 0
    while tried < 10:
        params = {
            name: 10 ** (generator.choice([0.5, 4, 30]) * generator.uniform(-1, 1)) for name in family.params
        }
        points = family(**params).ppf([0.03, 0.2, 0.5, 0.8, 0.98])
        if not (points[0] > 1e-100 and points[-1] < 1e100 and (np.diff(points) > 1e-6 * points[1:]).all()):
            continue
        tried += 1
        data = every_kind(family(**params))
        want = as_typed(family, data, params)
        value, error, gradient = in_doubles(family, data, params)
        assert abs(value - want) < error + 1e-9, params
        assert precise_loglik(kernels_of(family), data, params) == pytest.approx(
            float(want), rel=1e-14, abs=1e-13
        )
        assert family.loglik(data, params) == pytest.approx(float(want), rel=0, abs=1e-7)
        for name, slope in zip(family.params, gradient, strict=True):
            if error < 1e-9 and family.bounds[name] == "(0, inf)":
                with mpmath.workdps(150):
                    moved = params | {name: params[name] * (1 + mpmath.mpf(10) ** -30)}
                    exact = float((as_typed(family, data, moved) - want) * 10**30)
                assert slope == pytest.approx(exact, rel=1e-6, abs=1e-6 * abs(gradient).max()), params


@pytest.mark.parametrize(
    ("cdf", "params"),
    [
        (LINDLEY, {"b": 4e-31, "c": 10.6, "a": 0.04}),
        ("(1 - (1 + b*x*(b*x + 2)/(b**2 + 2))*exp(-b*x))**a", {"b": 1e-12, "a": 0.04}),
    ],
)
def test_leading_terms_are_cancelled_on_paper(cdf, params):
    family, data = (
        ogive.define(cdf),
        ogive.Data([26.0, 300.0, 0.0, 90.0, 700.0], [26.0, 300.0, 50.0, 95.0, math.inf]),
    )
    value, error, _ = in_doubles(family, data, params)
    assert error < 1e-9
    assert value == pytest.approx(float(as_typed(family, data, params)), rel=0, abs=1e-11)


@pytest.mark.parametrize(
    ("text", "params", "data"),
    [
        (POISSON, {"lam": 1e12, "b": 1e-12}, ogive.Data([0.3, 1.1, 2.0])),
        (POISSON, {"lam": 1e12, "b": 1e-12}, ogive.Data([0.3, 1.1, 2.0], [0.5, 1.7, 4.0])),
        ("lognormal", {"mu": -1e10, "sigma": 1e5}, ogive.Data(np.linspace(3.1, 9, 40), entry=3.0)),
        ("lognormal", {"mu": -1e10, "sigma": 1e5}, ogive.Data([3.1, 4.0, 8.0], entry=3.0, cutoff=9.0)),
    ],
)
def test_lost_digits_are_reported_and_recovered(text, params, data):
    family = family_of(text)
    with mpmath.workdps(60):
        if text == POISSON:
            want = float(as_typed(family, data, params))
        else:  # 1 - F has a billion zeros, so use the other tail of the mirror image, 1/x
            z = {x: (params["mu"] - mpmath.log(x)) / params["sigma"] for x in (*data.lower, 3.0, 9.0)}
            window = mpmath.ncdf(z[3.0]) - (0 if data.cutoff is None else mpmath.ncdf(z[9.0]))
            want = float(
                sum(mpmath.log(mpmath.npdf(z[x]) / (x * params["sigma"]) / window) for x in data.lower)
            )
    value, error, _ = in_doubles(family, data, params)
    assert 1e-8 < abs(value - want) < error < 0.1
    assert not derivatives(kernels_of(family), data, params).is_accurate
    assert family.loglik(data, params) == pytest.approx(want, rel=1e-14)
    with pytest.warns(ogive.OgiveWarning, match="derivatives have lost"):
        family.score(data, params)


def test_a_sample_too_large_for_mpmath_gets_a_warning(monkeypatch):
    monkeypatch.setattr(likelihood, "_MOST_EVENTS", 2)
    with pytest.warns(ogive.OgiveWarning, match="may be off by"):
        family_of(POISSON).loglik([0.3, 1.1, 2.0], {"lam": 1e12, "b": 1e-12})


def test_a_shape_at_the_end_of_doubles():
    family, x = family_of(BETA_WEIBULL), [1.1, 1.4, 1.9, 4.1]
    params = {"a": 4.6e299, "b": 9.5e-4, "s": 0.0175, "c": 1.58}
    with mpmath.workdps(400):
        a, b, s, c = (mpmath.mpf(params[name]) for name in "absc")
        hazards = [(time / s) ** c for time in x]
        want = sum(
            (a - 1) * mpmath.log1p(-mpmath.exp(-t)) - b * t + mpmath.log(c * t / time / mpmath.beta(a, b))
            for t, time in zip(hazards, x, strict=True)
        )
    value, error, _ = in_doubles(family, ogive.Data(x), params)
    assert abs(value - want) < 1e-9 and error < 1e-9
    assert precise_loglik(kernels_of(family), ogive.Data(x), params) == pytest.approx(float(want), rel=1e-15)


def test_a_huge_parameter_is_not_squared_apart_from_what_it_multiplies():
    # With alpha*lam fixed, the family no longer changes once lam is tiny, and nor does its Hessian.
    family, data = ogive.family("gen_power_weibull"), ogive.Data([0.3, 1.1, 2.0], [0.3, 1.7, math.inf])
    kernels, hessians = kernels_of(family), []
    for alpha in (1e30, 1e250):
        params = {"alpha": alpha, "lam": 0.5 / alpha, "theta": 1.3}
        space = Workspace.of_likelihood(kernels, Samples.of(data), params)
        space.load(0)
        hessians.append(space.at_theta(kernels.theta(params))["hessian"][:3, :3].copy())
    np.testing.assert_allclose(*hessians, rtol=1e-10)


def test_a_threshold_that_excludes_an_observation():
    family, params = ogive.family("weibull3"), {"shape": 2.0, "scale": 1.0, "loc": 1.0}
    assert family.loglik([0.5, 2.0, 3.0], params) == -math.inf
    assert precise_loglik(kernels_of(family), ogive.Data([0.5, 2.0, 3.0]), params) == -math.inf


def test_a_tiny_exponent_over_a_logistic_tail_keeps_its_digits():
    # Far out this is an exponential distribution of rate b.
    family = ogive.family("kumaraswamy(marshall_olkin(exponential))")
    value, error, _ = in_doubles(family, ogive.Data([1e20, 3e20]), {"lam": 1, "a": 3, "a2": 2, "b": 1e-20})
    assert value == pytest.approx(2 * math.log(1e-20) - 4, rel=1e-14) and error < 1e-12
