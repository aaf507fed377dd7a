import math

import mpmath
import pytest
import sympy as sp

from ogive.derive.accurate.evaluator import Evaluation
from ogive.derive.definition import POSITIVE, Definition
from ogive.derive.precise.laws import precise_log

ERLANG = "1 - exp(-lam*x)*(1 + lam*x + (lam*x)**2/2)"


@pytest.mark.parametrize(
    ("cdf", "kernel", "x", "wanted"),
    [
        *((ERLANG, "logcdf", x, mpmath.log(mpmath.gammainc(3, 0, x) / 2)) for x in (1e-9, 1e-14, 1e-200)),
        (ERLANG, "logsf", 1e-100, -1e-300 / 6),
        ("1 - cos(pi/2*(1 - exp(-lam*x)))", "logsf", 200.0, math.log(math.pi / 2) - 200),
        ("1 - (1 - (1 - exp(-lam*x))**2)**(1/10**30)", "logsf", 1e30, -1.0),
        ("1 - (1 + x)*exp(-lam*x)/2 - exp(-x)/2", "log_hazard", 1e10, math.log1p(-1 / (2 + 1e10))),
    ],
)
def test_the_last_resort_undoes_cancellation(cdf, kernel, x, wanted):
    definition = Definition("custom", cdf, ("lam",), (POSITIVE,))
    assert precise_log(definition, kernel, {"lam": 1.0}, x) == pytest.approx(float(wanted), rel=1e-14, abs=0)


@pytest.mark.parametrize("x", [1e-14, 1e-100, 1e-200])
def test_evaluation_sees_the_logarithms_of_factors_near_1_cancel(x):
    found = Evaluation({sp.Symbol("x"): mpmath.mpf(x), sp.Symbol("lam"): mpmath.mpf(1)})(sp.sympify(ERLANG))
    assert float(2 * found / mpmath.gammainc(3, 0, x)) == pytest.approx(1, rel=1e-14)
