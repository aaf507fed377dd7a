import math
import re

import mpmath
import numpy as np
import pytest

from ogive.core.derived import module_from_source

GENERATOR = np.random.default_rng(0)
MAGNITUDES = np.exp(np.concatenate([GENERATOR.uniform(-700, 340, 60), GENERATOR.uniform(-8, 4, 200)]))
REALS = np.concatenate([MAGNITUDES, -MAGNITUDES, GENERATOR.uniform(-6, 6, 300)])
ACUTE = np.concatenate([MAGNITUDES[MAGNITUDES < 1], GENERATOR.uniform(0, math.pi / 2, 300), [math.pi / 2]])
KERNEL = """
from ogive.runtime import ops
@ops.kernel
def each(theta, rows, stride, count, out):
    for i in range(count):
        x = rows[i]
        out[i] = ops.{}
"""


def computed(call, x):
    x, out, kernel = np.array(x, float), np.empty(len(x)), module_from_source(KERNEL.format(call)).each
    kernel(0, x.ctypes.data, x.size, x.size, out.ctypes.data)
    assert re.search(
        r"store <(vscale x )?\d+ x double>", str(kernel.compiled.library._get_module_for_linking())
    )
    return out


def excess(z):
    if z < -1e5:
        return -1 / z + 2 / z**3 - 10 / z**5
    return z + mills(z)


def mills(z):
    return excess(z) - z if z < -1e5 else mpmath.npdf(z) / mpmath.ncdf(z) if z < 50 else 0


def log_phi(z):
    if z > 0:
        return mpmath.log1p(-mpmath.ncdf(-z)) if z < 50 else 0
    return -z * z / 2 - mpmath.log(mpmath.sqrt(2 * mpmath.pi) * mills(z))


def roundings(got, function, x):
    with mpmath.workdps(50):
        wanted = [function(mpmath.mpf(value)) for value in x]
        return np.array([abs(a - b) / math.ulp(float(b)) for a, b in zip(got, wanted, strict=True)], float)


@pytest.mark.parametrize(
    ("name", "function", "x"),
    [
        ("acute_sin", mpmath.sin, ACUTE),
        ("acute_cos", mpmath.cos, ACUTE),
        ("atan", mpmath.atan, REALS),
        ("angle", lambda u: mpmath.atan2(1, -u), REALS),
        ("asinh", mpmath.asinh, np.append(REALS, 1.7e308)),
        ("erf", mpmath.erf, REALS),
    ],
)
def test_within_four_ulp_over_the_whole_range(name, function, x):
    assert roundings(computed(f"{name}(x)", x), function, x).max() <= 4


@pytest.mark.parametrize(
    ("name", "function"), [("log_phi", log_phi), ("mills", mills), ("mills_excess", excess)]
)
def test_the_normal_tail_loses_only_what_rounding_the_square_does(name, function):
    allowed = 8 + np.clip(REALS, 0, 40) ** 2 / 2
    assert (roundings(computed(f"{name}(x)", REALS), function, REALS) <= allowed).all()


def test_the_normal_quantile():
    def quantile(p):
        start = -mpmath.sqrt(-2 * mpmath.log(2 * p))
        return mpmath.findroot(lambda z: log_phi(z) - mpmath.log(p), (start, start - 0.1))

    p = np.concatenate(
        [MAGNITUDES[MAGNITUDES < 0.5], GENERATOR.uniform(0, 0.5, 100), [0.5 - 2.0**-40, 3e-308]]
    )
    lower = computed("probit(x, 1.0 - x, ops.log(x))", p)
    assert roundings(lower, quantile, p).max() <= 8
    np.testing.assert_array_equal(computed("probit(1.0 - x, x, ops.log(x))", p), -lower)
    np.testing.assert_array_equal(computed("probit(x, 1.0 - x, ops.log(x))", [0.5, 1e-310]), [0, math.nan])


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("log_phi", [-math.inf, -math.log(2), 0]),
        ("erf", [-1, 0, 1]),
        ("atan", [-math.pi / 2, 0, math.pi / 2]),
        ("angle", [0, math.pi / 2, math.pi]),
        ("asinh", [-math.inf, 0, math.inf]),
    ],
)
def test_the_ends_and_the_middle_are_exact(name, wanted):
    got = computed(f"{name}(x)", [-math.inf, 0, math.inf, math.nan])
    np.testing.assert_array_equal(got, [*wanted, math.nan])
