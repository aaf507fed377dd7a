"""The last resort for a value that doubles cannot deliver: the CDF as typed, in rising precision."""

import math
from collections.abc import Mapping

import mpmath
import sympy as sp

from ogive.derive.definition import Definition
from ogive.derive.model import model_of
from ogive.derive.numeric import evaluate

_DIGITS = (40, 80, 200, 500, 1200)


def precise_log(definition: Definition, kernel: str, params: Mapping[str, float], x: float) -> float:
    """What the named kernel should return, or NaN if no two precisions agree."""
    model = model_of(definition)
    cdf, pdf = model.cdf, model.cdf.diff(model.x)
    expr: sp.Expr = {
        "logcdf": cdf,
        "logsf": 1 - cdf,
        "logpdf": pdf,
        "log_hazard": pdf / (1 - cdf),
        "log_rev_hazard": pdf / cdf,
    }[kernel]
    values = {model.x: mpmath.mpf(x), **{param: mpmath.mpf(params[param.name]) for param in model.params}}
    previous = math.nan
    for digits in _DIGITS:
        with mpmath.workdps(digits):
            value = evaluate(expr, values)
            current = float(mpmath.log(value)) if isinstance(value, mpmath.mpf) and value > 0 else math.nan
        if math.isclose(current, previous, rel_tol=1e-14):
            return current
        previous = current
    return math.nan
