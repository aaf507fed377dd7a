"""The quick front end, held to Python and to Numba's own."""

import itertools
import logging
import math
import textwrap

import numpy as np
import pytest

from ogive.core.derived import module_from_source
from ogive.core.kernels import shipped
from ogive.runtime.jit.translator import tree_of
from ogive.runtime.jit.values import UntranslatableError

MODULE = """
import math
from ogive.runtime.jit import internal, kernel
TABLE = (1.5, -2.0, 4.0)

@internal
def function(x, n):
{}

@kernel
def run(theta, rows, stride, count, out):
    out[0] = function(theta[0], count)
"""
BODIES = {
    "a loop widens an integer": """
        total = 0
        for i in range(n):
            total += x / (i + 1)
        return total
    """,
    "an inner loop widens what the outer one carries": """
        pair = (0, 1)
        for i in range(n):
            for k in range(i, -1, -2):
                pair = (pair[1], pair[0] + x * k)
        return pair[0] - pair[-1]
    """,
    "a name changes its type for good": """
        value = n // 2
        index = value % 3
        value = TABLE[index] * x
        return value
    """,
    "the target of a loop is assigned to": """
        total = 0.0
        for i in range(0, 2 * n, n + 1):
            i = i * 10
            total += i
        for i in range(n, 0, -1 - n % 2):
            total += i
        return total
    """,
    "exits from nested loops": """
        steps = 0
        while True:
            steps += 1
            for each in TABLE if n > 2 else (x, 1.0, 0.0):
                if each < 0.0:
                    continue
                if each * steps > 9.0:
                    return steps + each
                if each == 1.0:
                    break
            if steps > n:
                return -steps
    """,
    "connectives give their operands": """
        return (n and x) + (x or 7) + (0 < n <= 3 != x) + (n in (1, 5)) + (not x)
    """,
    "extremes treat NaN as Python does": """
        return min(x, 1) + max(2.0, x, n) if n % 2 else min(1, x)
    """,
    "a swap": """
        a, b = x, float(n)
        for _ in range(n):
            a, b = b, a - b
        (c, d), e = (a, b), -2**2
        return c * d + e
    """,
}


def module_with(body):
    return module_from_source(MODULE.format(textwrap.indent(textwrap.dedent(body), "    ")))


def assert_like_python(module):
    for x, n in itertools.product([-1.25, 0.0, 3.0, math.nan], [0, 1, 2, 5, 8]):
        theta, out = np.array([x]), np.empty(1)
        module.run(theta.ctypes.data, 0, 0, n, out.ctypes.data)
        np.testing.assert_allclose(out[0], module.function(x, n), rtol=1e-14, err_msg=f"at {x}, {n}")


@pytest.fixture
def left_to_numba(tmp_path, monkeypatch, caplog):
    """With an empty cache: the names of the functions that were not translated."""
    monkeypatch.setenv("OGIVE_CACHE_DIR", str(tmp_path))
    caplog.set_level(logging.DEBUG, "ogive")
    return lambda: [record.args[0] for record in caplog.records if "front end" in record.msg]


@pytest.mark.parametrize("name", BODIES)
def test_translated_code_computes_what_python_does(name, left_to_numba):
    assert_like_python(module_with(BODIES[name]))
    assert not left_to_numba()


@pytest.mark.parametrize(
    "body",
    [
        """
        for i in range(n):
            if i > x:
                break
        else:
            return -1.0
        return 1.0
        """,
        """
        total = 0.0
        for i in range(n):
            if i == 0:
                first = x
            total += first
        return total
        """,
    ],
    ids=["other syntax", "a name that is not set on every path"],
)
def test_the_rest_is_left_to_numba(body, left_to_numba):
    assert_like_python(module_with(body))
    assert left_to_numba() == ["function"]


def test_so_is_a_function_whose_source_has_changed_or_gone(left_to_numba):
    module = module_with("return x + n")
    module.__loader__ = module_with("return x - n").__loader__
    assert_like_python(module)
    assert left_to_numba() == ["function"]
    module.__loader__ = None
    with pytest.raises(UntranslatableError):
        tree_of(module.function)


def test_generated_kernels_are_translated(left_to_numba):
    generated = shipped("gen_gamma").module
    module = module_from_source(generated.__loader__.get_source(generated.__name__))
    assert all(
        getattr(module, name).address
        for name in ("prepare", "chart", "logsf_sum", "logsf_jets", "log_hazard")
    )
    assert not left_to_numba()
