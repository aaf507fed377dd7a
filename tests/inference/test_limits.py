import math
import subprocess
import sys

import numpy as np
import pytest
from scipy import stats
from truth import some_params

import ogive
from ogive.api.family import kernels_of
from ogive.api.fit import estimate_of
from ogive.core.sketches import Outline, likeness
from ogive.inference.limits import limit_of

LEVELS = (np.arange(40) + 0.5) / 40
EVEN = 5 * LEVELS
HEAVY = 2 * stats.pareto(2).ppf(LEVELS)
LEFT_SKEWED = 10 - stats.gamma(6, scale=0.4).ppf(LEVELS)
ABOVE_1000 = ogive.Data(1000 * np.exp(stats.weibull_min(0.8).ppf(LEVELS)), entry=1000)
HJORTH = "1 - exp(-d*x**2/2)/(1 + b*x)**(th/b)"


def limit(family, data, **options):
    family = ogive.define(family) if "x*" in family or "x/" in family else ogive.family(family)
    fit = family.fit(data, **options)
    assert fit.status == "no_finite_mle"
    return limit_of(estimate_of(fit))


def log_moments(x):
    return {"mu": np.log(x).mean(), "sigma": np.log(x).std()}


@pytest.mark.parametrize("unit", [1.0, 1e-6, 1e6])
@pytest.mark.parametrize(
    ("family", "x", "name", "estimates"),
    [
        ("lomax", EVEN, "exponential", lambda x: {"lam": 1 / x.mean()}),
        ("burr12", HEAVY, "pareto", lambda x: {"shape": 1 / np.log(x / x[0]).mean(), "scale": x[0]}),
        ("gen_gamma", HEAVY, "lognormal", log_moments),
        (
            "gen_gamma",
            EVEN,
            "power_function",
            lambda x: {"shape": 1 / np.log(x[-1] / x).mean(), "scale": x[-1]},
        ),
        (HJORTH, LEFT_SKEWED, "rayleigh", lambda x: {"sigma": math.sqrt((x**2).mean() / 2)}),
    ],
)
def test_the_limit_is_named_and_fitted_in_any_unit(family, x, name, estimates, unit):
    found = limit(family, x * unit)
    assert (found.kernels.name, found.fixed) == (name, {})
    assert found.params == pytest.approx(estimates(x * unit), rel=1e-7)


@pytest.mark.parametrize(
    ("family", "x", "name"),
    [("burr12", EVEN, "weibull2"), ("exp_weibull", HEAVY, "inv_weibull"), ("inv_weibull3", EVEN, "gumbel")],
)
def test_a_limit_has_its_familiar_name(family, x, name):
    assert limit(family, x).kernels.name == name


def test_censoring_and_weights_are_honoured():
    data = ogive.Data.right_censored([1, 2, 3, 3.5], [1, 1, 1, 0], weights=[2, 5, 4, 1])
    assert limit("lomax", data).params == pytest.approx({"lam": 11 / 27.5})


@pytest.mark.parametrize("family", ["lognormal", "lomax", "weibull2"])
def test_a_threshold_that_truncation_hides_is_held_at_the_entry_time(family):
    found = limit(family, ABOVE_1000)
    assert (found.kernels.name, found.fixed) == ("pareto", {"scale": 1000})
    assert found.params["shape"] == pytest.approx(1 / np.log(ABOVE_1000.lower / 1000).mean())


def test_a_fixed_parameter_passes_to_the_limit():
    found = limit("burr12", LEFT_SKEWED, fixed={"c": 3})
    assert (found.kernels.name, found.fixed) == ("weibull2", {"shape": 3})
    assert found.params["scale"] == pytest.approx((LEFT_SKEWED**3).mean() ** (1 / 3))
    assert limit("burr12", LEFT_SKEWED, fixed={"c": 2}).kernels.name == "rayleigh"


def test_a_limit_that_is_not_shipped_is_not_named():
    """Here it is the linear failure rate, which a Rayleigh resembles."""
    assert limit(HJORTH, stats.weibull_min(1.5).ppf(LEVELS)) is None


@pytest.mark.parametrize(("skew", "name"), [(-1e-3, None), (1e-3, "lognormal")])
def test_a_ridge_that_peaks_beyond_the_range_of_doubles_has_no_limit(skew, name):
    z = stats.norm.ppf((np.arange(2000) + 0.5) / 2000)
    found = limit("gen_gamma", np.exp(z + skew * z**2))
    assert (found and found.kernels.name) == name


def test_an_estimate_and_a_spike_have_no_limit():
    assert limit_of(estimate_of(ogive.family("weibull2").fit(EVEN))) is None
    assert limit("weibull3", HEAVY) is None


@pytest.mark.parametrize("name", ogive.families())
def test_a_sketch_recognises_its_own_family(name):
    family, p = ogive.family(name), np.linspace(0.02, 0.98, 9)
    dist = family(**some_params(family))
    p *= dist.cdf(dist.support()[1])
    outline = Outline(dist.ppf(p), np.log(p / (1 - p)), (-math.inf, math.inf))
    assert likeness(kernels_of(name), outline, {}).misfit < 4e-4


def test_only_the_limit_is_compiled_and_sympy_is_not_imported():
    program = (
        "import sys, ogive; from ogive.api.fit import estimate_of; from ogive.core.kernels import shipped;"
        "from ogive.inference.limits import limit_of;"
        f"limit_of(estimate_of(ogive.family('gen_gamma').fit({HEAVY.tolist()})));"
        "compiled = [name for name in ogive.families() if 'compiled' in vars(shipped(name)['chart'])];"
        "print(compiled, 'sympy' in sys.modules)"
    )
    printed = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout
    assert printed == "['gen_gamma', 'lognormal'] False\n"
