import math

import mpmath
import pytest

from ogive.derive.accurate.precise import precise_log
from ogive.derive.definition import POSITIVE, Definition

ERLANG = "1 - exp(-lam*x)*(1 + lam*x + (lam*x)**2/2)"


@pytest.mark.parametrize(
    ("cdf", "kernel", "x", "wanted"),
    [
        # The logarithms of two factors near 1 cancel in their turn.
        *((ERLANG, "logcdf", x, mpmath.log(mpmath.gammainc(3, 0, x) / 2)) for x in (1e-9, 1e-14, 1e-200)),
        (ERLANG, "logsf", 1e-100, -1e-300 / 6),
        ("1 - cos(pi/2*(1 - exp(-lam*x)))", "logsf", 200.0, math.log(math.pi / 2) - 200),
    ],
)
def test_the_last_resort_undoes_cancellation(cdf, kernel, x, wanted):
    definition = Definition("custom", cdf, ("lam",), (POSITIVE,))
    assert precise_log(definition, kernel, {"lam": 1.0}, x) == pytest.approx(float(wanted), rel=1e-14, abs=0)
