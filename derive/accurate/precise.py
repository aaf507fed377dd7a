"""The last resort for a value or a log-likelihood that doubles cannot deliver: mpmath."""

import math
from collections.abc import Mapping
from functools import lru_cache

import mpmath
import sympy as sp

from ogive.derive.accurate.numeric import UNDEFINED, evaluate
from ogive.derive.accurate.primitives import FormValues, Known, added, log_fail
from ogive.derive.definition import Definition
from ogive.derive.functions import Special
from ogive.derive.isolation import isolated
from ogive.derive.model import model_of
from ogive.derive.stable.forms import Forms, stabilise

_DIGITS = (30, 45, 80, 200, 500, 1200)
"""For the CDF as typed. `Evaluation` would miss the cancellation in a cosine near its zero, and is slower."""
_BITS = (128, 256, 640, 1536, 3584)
_KEPT_BITS = 70
"""Of those that a row's sums leave, some twenty may go to nested exponentials."""
_LARGEST_BITS = 1100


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


@lru_cache(maxsize=64)
def _forms(definition: Definition) -> Forms:
    return stabilise(model_of(definition))


class _Events:
    """The log-likelihoods of single events, each with as many bits as its cancellation calls for."""

    def __init__(self, definition: Definition, params: Mapping[str, float]) -> None:
        model = model_of(definition)
        self._forms, (self._low, self._high) = _forms(definition), definition.support_at(params)
        values = {param: params[param.name] for param in model.params}
        self._values = {bits: FormValues(model.x, values) for bits in _BITS}

    def log_chance(self, lower: float, upper: float) -> mpmath.mpf:
        """Of a lifetime in (lower, upper], or the log-density where the two are equal."""
        if upper < self._low or lower > self._high:
            return -mpmath.inf
        previous = mpmath.nan
        for bits in _BITS:
            with mpmath.workprec(bits):
                try:
                    value, lost = self._attempt(self._values[bits], lower, upper)
                except UNDEFINED:
                    value, lost = mpmath.nan, math.inf
            # A large value may yet cancel against another row's, so its error must be small absolutely.
            if (
                lost + (min(max(mpmath.mag(value), 0), _LARGEST_BITS) if mpmath.isfinite(value) else 0)
                < bits - _KEPT_BITS
            ):
                return value
            if bits == _BITS[-1] and (value == previous or abs(value - previous) < 2.0**-_KEPT_BITS):
                return value  # a sum that cancels at every precision is zero
            previous = value
        return mpmath.nan

    def _attempt(self, values: FormValues, lower: float, upper: float) -> Known:
        forms, has_lower, has_upper = self._forms, lower > self._low, upper < self._high
        if lower == upper:
            return values([forms.logpdf], lower)[0]
        if upper <= self._low or lower >= self._high:
            return -mpmath.inf, 0
        if not has_lower:
            return values([forms.logcdf], upper)[0] if has_upper else (mpmath.mpf(0), 0)
        (survived,) = values([forms.logsf], lower)
        if not has_upper:
            return survived
        if survived[0] < -1:
            larger, (smaller,) = survived, values([forms.logsf], upper)
        else:
            (larger,), (smaller,) = values([forms.logcdf], upper), values([forms.logcdf], lower)
        gap, lost = added([larger, (-smaller[0], smaller[1])])
        if not gap > 0:
            return mpmath.nan, math.inf
        return larger[0] + log_fail(mpmath.log(gap)), max(lost, larger[1])


@isolated
def precise_sum(
    definition: Definition, params: Mapping[str, float], weights: Mapping[tuple[float, float], float]
) -> float:
    """The weighted sum of the log-likelihoods of events, each given by its ends. NaN if one is not to be had."""
    events, total = _Events(definition, params), mpmath.mpf(0)
    for ends, weight in weights.items():
        value = events.log_chance(*ends)
        if mpmath.isnan(value):
            return math.nan
        with mpmath.workprec(_BITS[-1]):
            total += weight * value
    return float(total)
