"""What the formula shows about every likelihood of the family, before any data are seen."""

import itertools

import mpmath
import numpy as np
import sympy as sp

from ogive.derive.chart import Chart
from ogive.derive.model import Model
from ogive.derive.probing import DIGITS, Probe, body_points, typical_values
from ogive.derive.stable.forms import Forms
from ogive.derive.stable.operations import Exp
from ogive.derive.stable.primitives import Softplus
from ogive.derive.stable.rational import RationalForm


def has_one_maximum(model: Model, forms: Forms, chart: Chart) -> bool:
    """Whether this is a location-scale family in some function of x, with a log-concave density.

    The log-likelihood is then concave in the intercept and the slope, under any censoring but not
    under truncation.
    """
    if len(chart.predictors) != 1 or len(model.params) > 2 or any(end.is_Symbol for end in model.support):
        return False
    (w,) = chart.predictors
    carriers = {
        factor
        for term in sp.Add.make_args(sp.expand_mul(w))
        for factor in [term.as_independent(model.x, as_Add=False)[1]]
        if factor != 1
    }
    if len(carriers) != 1 or carriers.pop().has(*model.params):
        return False
    if forms.core.xreplace({w: sp.Dummy(), -w: sp.Dummy()}).has(*model.params):
        return False
    convex = [w**2, *(bend(sign * w) for bend in (Exp, Softplus) for sign in (1, -1))]

    def ratio(term: sp.Expr, shape: sp.Expr) -> sp.Expr:
        return sp.cancel(RationalForm(term / shape, model.x).expr)

    return all(
        any(ratio(term, shape).is_negative for shape in convex)
        or any(ratio(term, part).is_Number for part in (w, *sp.Add.make_args(w)))
        for term in sp.Add.make_args(forms.logpdf)
        if term.has(model.x) and term.has(*model.params)
    )


def is_nested(model: Model, forms: Forms) -> bool:
    """Whether x and each parameter enter once, so that the CDF is one chain of shifts, stretches and bends.

    It then has no components that could each take a part of the data.
    """
    entries = [node for node in sp.preorder_traversal(forms.core) if node.is_Symbol]
    return len(entries) == len(set(entries))


def inseparable_sets(model: Model) -> list[tuple[int, ...]]:
    """The smallest sets of parameters that can move together without changing the CDF."""
    count = len(model.params)
    sets: list[tuple[int, ...]] = []
    sensitivities = [_sensitivities(model, values) for values in typical_values(model, 2)]
    for subset in itertools.chain.from_iterable(
        itertools.combinations(range(count), size) for size in range(1, count + 1)
    ):
        if not any(set(found) <= set(subset) for found in sets) and all(
            _is_singular([rows[index] for index in subset]) for rows in sensitivities
        ):
            sets.append(subset)
    return sets


def _sensitivities(model: Model, values: list[float]) -> list[list[mpmath.mpf]]:
    """For each parameter, the derivative of the CDF at points across the distribution."""
    points = body_points(Probe(model, values), 2 * len(values) + 2)
    with mpmath.workdps(DIGITS):
        step, rows = mpmath.mpf(10) ** (-DIGITS // 3), []
        for unit in np.eye(len(values)):
            up, down = (
                Probe(model, [v + s * e for v, e in zip(values, unit, strict=True)]) for s in (step, -step)
            )
            rows.append([(up(x) - down(x)) / (2 * step) for x in points])
    return rows


def _is_singular(rows: list[list[mpmath.mpf]]) -> bool:
    """Gram-Schmidt, with a tolerance far below any real effect and far above the differencing error."""
    with mpmath.workdps(DIGITS):
        basis: list[list[mpmath.mpf]] = []
        for row in rows:
            for earlier in basis:
                overlap = mpmath.fdot(row, earlier)
                row = [a - overlap * b for a, b in zip(row, earlier, strict=True)]
            length = mpmath.norm(row)
            if length < mpmath.mpf(10) ** (-DIGITS // 2):
                return True
            basis.append([entry / length for entry in row])
    return False
