"""The last resort for a value that doubles cannot deliver: the CDF as typed, in rising precision.

`Evaluation` would not do. It does not see the cancellation in a cosine near its zero, and it is slower where
few digits are lost, which is the usual case here.
"""

import math
from collections.abc import Mapping
from functools import lru_cache

import mpmath
import sympy as sp

from ogive.derive.accurate.numeric import evaluate
from ogive.derive.definition import Definition
from ogive.derive.functions import Special
from ogive.derive.isolation import isolated
from ogive.derive.model import model_of

_DIGITS = (30, 45, 80, 200, 500, 1200)


def _survival(cdf: sp.Expr) -> sp.Expr:
    """With the 1 cancelled on paper where a special function's complement allows it."""
    for call in sorted(cdf.atoms(Special), key=sp.default_sort_key):
        if cdf.coeff(call) == 1:
            return call.complement() - (cdf - call)
    return 1 - cdf


@lru_cache(maxsize=64)
def _expressions(definition: Definition) -> dict[str, sp.Expr]:
    model = model_of(definition)
    cdf, sf, pdf = model.cdf, _survival(model.cdf), model.cdf.diff(model.x)
    return {"logcdf": cdf, "logsf": sf, "logpdf": pdf, "log_hazard": pdf / sf, "log_rev_hazard": pdf / cdf}


@isolated
def precise_log(definition: Definition, kernel: str, params: Mapping[str, float], x: float) -> float:
    """What the named kernel should return, or NaN if no two precisions agree."""
    model, expr = model_of(definition), _expressions(definition)[kernel]
    values = {model.x: mpmath.mpf(x), **{param: mpmath.mpf(params[param.name]) for param in model.params}}
    previous = math.nan
    for digits in _DIGITS:
        with mpmath.workdps(digits):
            value = evaluate(expr, values)
            is_usable = isinstance(value, mpmath.mpf) and 0 < value < mpmath.inf
            current = float(mpmath.log(value)) if is_usable else math.nan
        # Exactly 0 may only mean that a probability cannot yet be told from 1.
        if math.isclose(current, previous, rel_tol=1e-14) and (current != 0 or digits == _DIGITS[-1]):
            return current
        previous = current
    return math.nan
