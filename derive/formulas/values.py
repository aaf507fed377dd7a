"""The last resort for a quantity's number: its defining integral, in mpmath."""

import math
from collections.abc import Mapping

import mpmath

from ogive.derive.accurate.evaluator import Evaluation
from ogive.derive.definition import Definition
from ogive.derive.formulas.expectations import finds_all_mass
from ogive.derive.formulas.formulary import by_quadrature
from ogive.derive.formulas.quantities import Quantity
from ogive.derive.isolation import isolated
from ogive.derive.model import model_of
from ogive.derive.probing import off_poles

_DIGITS = 44
_TOLERANCE = 1e-10


@isolated
def precise_value(definition: Definition, params: Mapping[str, float], name: str, **letters: float) -> float:
    """Of the named quantity at these letters, such as x and r. Infinite if it diverges; NaN if it fails."""
    formulary = by_quadrature(model_of(definition))
    point = off_poles(formulary.model, params)
    values = {getattr(formulary, letter): mpmath.mpf(value) for letter, value in letters.items()}
    run = Evaluation(point | values, digits=_DIGITS)
    value = run(Quantity(name, ()).formula(formulary))
    is_settled = isinstance(value, mpmath.mpf) and run.error < _TOLERANCE
    return float(value) if is_settled and finds_all_mass(formulary, point) else math.nan
