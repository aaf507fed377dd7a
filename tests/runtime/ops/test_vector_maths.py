import math
import re

import mpmath
import numpy as np
import pytest

import ogive
from ogive.api.family import kernels_of
from ogive.runtime import ops

DEFINITION = None  # files this module's kernels in the cache as those of a generated module


@ops.kernel
def all_four(theta, rows, stride, count, out):
    for i in range(count):
        out[i] = ops.exp(rows[i])
    for i in range(count):
        out[stride + i] = ops.expm1(rows[i])
    for i in range(count):
        out[2 * stride + i] = ops.log(rows[i])
    for i in range(count):
        out[3 * stride + i] = ops.log1p(rows[i])


NAMES = ("exp", "expm1", "log", "log1p")


def computed(name, x):
    x = np.array(x, dtype=float)
    out = np.empty((4, x.size))
    all_four(0, x.ctypes.data, x.size, x.size, out.ctypes.data)
    return out[NAMES.index(name)]


def arguments(name):
    generator = np.random.default_rng(0)
    magnitudes = np.exp(generator.uniform(-744.4, 709.7, 1500))
    small = np.exp(generator.uniform(-40, 1, 1500)) * generator.choice([-1, 1], 1500)
    if name.startswith("exp"):
        seams = math.log(2) * (np.arange(-60, 60) + 0.5)
        tiny = magnitudes[magnitudes < 1]
        return np.concatenate(
            [generator.uniform(-745.1, 709.78, 2500), small, tiny, -tiny, seams, [709.7827]]
        )
    near_one = np.concatenate([small[small > -1], generator.uniform(-0.99, 1.5, 2500)])
    return np.concatenate([magnitudes, near_one + (name == "log"), [5e-324, 1.7976931348623157e308]])


@pytest.mark.parametrize("name", NAMES)
def test_within_four_ulp_over_the_whole_range(name):
    x = arguments(name)
    with mpmath.workdps(40):
        wanted = [getattr(mpmath, name)(mpmath.mpf(value)) for value in x]
        errors = [
            abs(got - want) / math.ulp(float(want))
            for got, want in zip(computed(name, x), wanted, strict=True)
        ]
    assert max(errors) <= 4


@pytest.mark.parametrize("name", NAMES)
def test_special_values_match_the_c_library(name):
    x = [0.0, -0.0, math.inf, -math.inf, math.nan, -1e308, -746.0] + (
        [709.79, 1e308, 5e-324, -5e-324] if name.startswith("exp") else [-2.0, 1.0 if name == "log" else -1.0]
    )
    with np.errstate(all="ignore"):
        wanted = getattr(np, name)(x)
    got = computed(name, x)
    np.testing.assert_array_equal(got, wanted)
    assert list(np.signbit(got[:2])) == list(np.signbit(wanted[:2]))


@pytest.mark.parametrize("name", ogive.families())
def test_the_inner_loop_is_vectorised(name):
    code = str(kernels_of(name)["logpdf_sum"].compiled.library._get_module_for_linking())
    assert re.search(r"fadd reassoc.* <(vscale x )?\d+ x double>", code)
