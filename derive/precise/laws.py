"""The last resort for a value or a log-likelihood that doubles cannot deliver: its stable form, in mpmath."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache

import mpmath
import sympy as sp

from ogive.derive.accurate.numeric import UNDEFINED, saturating_exp
from ogive.derive.definition import Definition
from ogive.derive.isolation import isolated
from ogive.derive.model import model_of
from ogive.derive.precise.primitives import FormValues, Known, added, log_fail
from ogive.derive.probing import Probe, off_poles
from ogive.derive.stable.forms import Forms, stabilise

_BITS = (128, 256, 640, 1536, 3584)
_KEPT_BITS = 70
"""Of those that the sums leave, some twenty may go to nested exponentials."""
_LARGEST_BITS = 1100
"""Beyond any double. However large a row's term, it may yet cancel against that of its truncation."""


@lru_cache(maxsize=64)
def _forms(definition: Definition) -> Forms:
    return stabilise(model_of(definition))


class _Law:
    """One distribution's logarithms."""

    def __init__(self, definition: Definition, params: Mapping[str, float]) -> None:
        model = model_of(definition)
        values, probe = off_poles(model, params), Probe(model, [params[param.name] for param in model.params])
        self.forms, self._low, self._high, self._has_mass = (
            _forms(definition),
            probe.low,
            probe.high,
            model.mass != 0,
        )
        self._values = {bits: FormValues(model.x, values) for bits in _BITS}

    def at(self, form: sp.Expr, x: float) -> mpmath.mpf:
        return self._settled(lambda values: values(form, x), 0)

    def log_chance(self, lower: float, upper: float) -> mpmath.mpf:
        """Of a lifetime in (lower, upper], or the log-density where the two are equal."""
        if upper < self._low or lower > self._high:
            return -mpmath.inf
        return self._settled(lambda values: self._log_chance(values, lower, upper), _LARGEST_BITS)

    def _settled(self, attempt: Callable[[FormValues], Known], most_whole_bits: int) -> mpmath.mpf:
        """With as many bits as its cancellation calls for, or NaN. Some may be wanted before the point."""
        value = mpmath.nan
        for bits in _BITS:
            previous = value
            with mpmath.workprec(bits):
                try:
                    value, lost = attempt(self._values[bits])
                except UNDEFINED:
                    value, lost = mpmath.nan, math.inf
            whole_bits = min(max(mpmath.mag(value), 0), most_whole_bits) if mpmath.isfinite(value) else 0
            if not mpmath.isnan(value) and lost + whole_bits < bits - _KEPT_BITS:
                return value
        # A sum that cancels at every precision is zero.
        return value if abs(value - previous) < 2.0**-_KEPT_BITS else mpmath.nan

    def _log_chance(self, values: FormValues, lower: float, upper: float) -> Known:
        forms, has_lower, has_upper = self.forms, lower > self._low, upper < self._high
        if self._has_mass and self._low in (lower, upper):
            has_lower = lower < upper and lower == self._low
            if upper == self._low:
                return values(forms.logcdf, upper)
        elif upper <= self._low or lower >= self._high:
            return -mpmath.inf, 0
        if lower == upper:
            return values(forms.logpdf, lower)
        if not has_lower:
            return values(forms.logcdf, upper) if has_upper else (mpmath.mpf(0), 0)
        survived = values(forms.logsf, lower)
        if not has_upper:
            return survived
        if survived[0] < -1:
            larger, smaller = survived, values(forms.logsf, upper)
        else:
            larger, smaller = values(forms.logcdf, upper), values(forms.logcdf, lower)
        gap, lost = added([larger, (-smaller[0], smaller[1])])
        if not gap > 0:
            return mpmath.nan, math.inf
        return larger[0] + log_fail(mpmath.log(gap)), max(lost, larger[1])


@isolated
def precise_log(definition: Definition, kernel: str, params: Mapping[str, float], x: float) -> float:
    """What the named kernel should return, or NaN if it is not to be had."""
    law = _Law(definition, params)
    forms = law.forms
    rates = {"log_hazard": forms.logsf, "log_rev_hazard": forms.logcdf}
    complements = {"logcdf": forms.logsf, "logsf": forms.logcdf}
    form = getattr(forms, kernel)
    value = law.at(forms.logpdf - rates[kernel] if form is None else form, x)
    if kernel in complements and value > -0.5:
        value = law.at(complements[kernel], x)
        with mpmath.workprec(_BITS[0]):
            value = mpmath.log1p(-saturating_exp(value))
    return float(value)


@isolated
def precise_sum(
    definition: Definition, params: Mapping[str, float], weights: Mapping[tuple[float, float], float]
) -> float:
    """The weighted sum of the log-likelihoods of events, given by their ends. NaN if one fails."""
    law, total = _Law(definition, params), mpmath.mpf(0)
    for ends, weight in weights.items():
        value = law.log_chance(*ends)
        if mpmath.isnan(value):
            return math.nan
        with mpmath.workprec(_BITS[-1]):
            total += weight * value
    return float(total)
