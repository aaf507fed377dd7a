import math

import mpmath
import numpy as np
import pytest
from scipy import special
from truth import Truth, some_params

import ogive
from ogive.api.family import kernels_of
from ogive.derive.accurate.incomplete import log_gamma_tail

TAILS = [1e-100, 1e-15, 1e-9, 1e-4, 0.3]


@pytest.mark.parametrize(
    ("cdf", "params", "inverse"),
    [
        (
            "(exp(lam*exp(-b*x)) - exp(lam))/(1 - exp(lam))",
            {"lam": 9.0, "b": 0.25},
            lambda p, lam, b: -mpmath.log(mpmath.log(p + (1 - p) * mpmath.exp(lam)) / lam) / b,
        ),
        (
            "log(1 + a*(1 - exp(-b*x)))/log(1 + a)",
            {"a": 3.0, "b": 2.0},
            lambda p, a, b: -mpmath.log(1 - ((1 + a) ** p - 1) / a) / b,
        ),
    ],
    ids=["lower", "upper"],
)
def test_a_closed_form_that_cancels_in_one_tail_gives_way(cdf, params, inverse):
    dist = ogive.define(cdf)(**params)
    with mpmath.workdps(150):
        exact = {name: mpmath.mpf(value) for name, value in params.items()}
        lower = [float(inverse(mpmath.mpf(p), **exact)) for p in TAILS]
        upper = [float(inverse(1 - mpmath.mpf(q), **exact)) for q in TAILS]
    np.testing.assert_allclose(dist.ppf(TAILS), lower, rtol=1e-11)
    np.testing.assert_allclose(dist.isf(TAILS), upper, rtol=1e-11)


def test_each_end_of_a_bounded_support_keeps_its_digits():
    uniform = ogive.family("uniform")
    np.testing.assert_allclose(uniform(low=0, high=3).ppf(TAILS), 3 * np.array(TAILS), rtol=1e-12)
    np.testing.assert_allclose(uniform(low=-2, high=0).isf(TAILS), -2 * np.array(TAILS), rtol=1e-12)


def test_a_quantile_just_above_a_tiny_plateau():
    dist = ogive.family("cure(exponential)")(lam=1.0, cured=1e-10)
    assert dist.isf(3e-10) == pytest.approx(-math.log(2e-10 / (1 - 1e-10)), rel=1e-10)


W = "(1 - exp(-(x/s)**c))"
CLOSED = {
    "sine-G": f"sin(pi/2*{W})",
    "cosine-G": f"1 - cos(pi/2*{W})",
    "arctangent": "2/pi*atan(x/s)",
    "half logistic": "tanh(x/s)**a",
    "sine-lognormal": "sin(pi/2*Phi(c*log(x/s)))",
}


@pytest.mark.parametrize(
    "name",
    [
        *CLOSED,
        "lognormal",
        "birnbaum_saunders",
        "gompertz",
        "transmuted_gen_exponential",
        "marshall_olkin(weibull2)",
    ],
)
def test_a_closed_quantile_is_found_and_holds_in_both_tails(name):
    family = ogive.define(CLOSED[name]) if name in CLOSED else ogive.family(name)
    kernels, params = kernels_of(family), some_params(family) | ({"shape": 0.3} if name == "gompertz" else {})
    tails = np.array([*TAILS, *np.negative(TAILS)])
    points, truth = kernels.values("quantile", kernels.theta(params), tails), Truth(family)
    for tail, x in zip(tails, points, strict=True):
        with mpmath.workdps(250):
            cdf = truth.cdf(x, [mpmath.mpf(params[each]) for each in family.params])
            assert float(cdf if tail > 0 else cdf - 1) == pytest.approx(tail, rel=1e-11, abs=0)


@pytest.mark.parametrize(
    ("name", "params", "p", "wanted"),
    [
        ("gompertz", {"shape": 0.0, "rate": 2.0}, 0.3, -math.log(0.7) / 2),
        ("gompertz", {"shape": -1.0, "rate": 1.0}, 0.7, math.inf),
        ("transmuted_weibull", {"alpha": 1.0, "beta": 1.0, "lam": -1.0}, 1e-200, 1e-100),
        ("transmuted_weibull", {"alpha": 1.0, "beta": 1.0, "lam": 0.0}, 0.5, math.log(2)),
        ("transmuted_weibull", {"alpha": 1.0, "beta": 1.0, "lam": 1.0}, 1 - 2.0**-50, 25 * math.log(2)),
        ("normal", {"mu": 0.0, "sigma": 1.0}, 1e-320, special.ndtri_exp(math.log(1e-320))),
        ("cure(loglogistic)", {"shape": 1.0, "scale": 1.0, "cured": 0.5}, 0.6, math.inf),
    ],
)
def test_where_a_closed_form_fails_the_search_takes_over(name, params, p, wanted):
    assert ogive.family(name)(**params).ppf(p) == pytest.approx(wanted, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("cdf", "p", "x"),
    [("sec(pi/3*(1 - exp(-x/s))) - 1", math.sqrt(2) - 1, math.log(4)), ("1 - (1 + x/s)**(-x)", 8 / 9, 2)],
)
def test_an_inverse_that_would_never_end_is_given_up(cdf, p, x):
    assert ogive.define(cdf)(s=1.0).ppf(p) == pytest.approx(x, rel=1e-12)


@pytest.mark.parametrize("shape", [0.01, 0.3, 2.5, 80.0, 1e7])
def test_tabulated_quantiles_against_mpmath(shape):
    p = np.exp(np.random.default_rng(0).uniform(-6 if shape < 0.1 else -12, math.log(0.5), 12))
    dist = ogive.family("gamma")(delta=shape, lam=1.0)
    for x, sign in ((dist.ppf(p), 1), (dist.isf(p), -1)):
        for tail, point in zip(p, x, strict=True):
            with mpmath.workdps(40):
                a, u = mpmath.mpf(shape), mpmath.log(point)
                miss = mpmath.exp(log_gamma_tail(sign < 0, a, u)) - tail
                assert abs(miss / mpmath.exp(a * u - point - mpmath.loggamma(a))) < 2e-14 / min(shape, 1)


def test_a_table_gives_way_at_a_gap_and_at_a_plateau():
    # The quantile leaps from about 1 to about 1000 at p = 0.3, and is infinite from 0.8 on.
    with pytest.warns(ogive.OgiveWarning, match="stays below 1"):
        dist = ogive.define("0.3*(1 - exp(-x**c)) + 0.5*(1 - exp(-(x/1000)**c))")(c=20.0)
    p = np.random.default_rng(0).random(5000)
    x = dist.ppf(p)
    np.testing.assert_allclose(dist.cdf(x[p < 0.8]), p[p < 0.8], rtol=1e-12)
    assert np.isinf(x[p > 0.8]).all()


def test_no_draw_lies_on_or_beyond_a_threshold():
    dist = ogive.family("shifted(gamma)")(delta=0.2, lam=1.0, loc=1000.0)
    assert dist.rvs(5000, seed=0).min() > 1000


@pytest.mark.parametrize(
    "name", ["gen_gamma", "inv_gaussian", "lognormal", "transmuted_weibull", "beta_g(exponential)"]
)
def test_no_bit_of_a_quantile_depends_on_what_is_asked_with_it(name):
    family = ogive.family(name)
    dist, p = family(**some_params(family)), np.random.default_rng(0).random(3000) ** 2
    parts = np.split(p, [*range(1, 40), 47, 150, 411, 1400])
    np.testing.assert_array_equal(np.concatenate([dist.ppf(part) for part in parts]), dist.ppf(p))


@pytest.mark.parametrize("source", [np.random.PCG64, np.random.MT19937, np.random.Philox])
@pytest.mark.parametrize("size", [None, 0, 7, 4096, 5001, (3, 14_000)])
def test_draws_are_the_quantiles_of_the_generators_integers(source, size):
    dist, ours, theirs = (
        ogive.family("gamma")(delta=2.5, lam=1),
        *(np.random.Generator(source(5)) for _ in range(2)),
    )
    wanted = dist.ppf(np.ldexp(theirs.integers(2**52, size=size) + 0.5, -52))
    np.testing.assert_array_equal(dist.rvs(size, ours), wanted, strict=True)
    assert ours.random() == theirs.random()
