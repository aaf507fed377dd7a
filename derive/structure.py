"""What the formula shows about every likelihood of the family, before any data are seen."""

import itertools
from collections.abc import Sequence
from functools import cache

import mpmath
import numpy as np
import sympy as sp

from ogive.derive.chart import Chart
from ogive.derive.functions import Choice
from ogive.derive.model import Model
from ogive.derive.probing import DIGITS, Probe, body_points, typical_values
from ogive.derive.stable.forms import Forms
from ogive.derive.stable.operations import Exp
from ogive.derive.stable.parts import without_edges
from ogive.derive.stable.primitives import Softplus
from ogive.derive.stable.rational import RationalForm


def has_one_maximum(model: Model, forms: Forms, chart: Chart) -> bool:
    """Whether this is a location-scale family in some function of x, with a log-concave density.

    The log-likelihood is then concave in the intercept and the slope, under any censoring but not
    under truncation.
    """
    if len(chart.predictors) != 1 or len(model.params) > 2 or any(end.free_symbols for end in model.ends):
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

    def has_each_once(form: sp.Expr) -> bool:
        entries = [node for node in sp.preorder_traversal(without_edges(form)) if node.is_Symbol]
        return len(entries) == len(set(entries))

    return any(map(has_each_once, (forms.core, forms.logcdf, forms.logsf)))


def inseparable_sets(model: Model) -> list[tuple[int, ...]]:
    """The smallest sets of parameters that can move together without changing the CDF."""
    # A part that has a support of its own may lie outside the body at some values.
    trials = typical_values(model, 6 if model.cdf.has(Choice) else 2)
    sensitivities = cache(lambda index: _sensitivities(model, trials[index]))

    def rank(subset: Sequence[int]) -> int:
        best = 0
        for trial in range(len(trials)):
            if best < len(subset):
                best = max(best, _rank([sensitivities(trial)[index] for index in subset]))
        return best

    everyone = range(len(model.params))
    if (whole := rank(everyone)) == len(everyone):
        return []
    involved = [index for index in everyone if rank([other for other in everyone if other != index]) == whole]
    sets: list[tuple[int, ...]] = []
    for size in range(1, len(involved) + 1):
        for subset in itertools.combinations(involved, size):
            if not any(set(found) <= set(subset) for found in sets) and rank(subset) < size:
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


def _rank(rows: list[list[mpmath.mpf]]) -> int:
    """Gram-Schmidt, with a tolerance far below any real effect and far above the differencing error."""
    with mpmath.workdps(DIGITS):
        basis: list[list[mpmath.mpf]] = []
        for row in rows:
            for earlier in basis:
                overlap = mpmath.fdot(row, earlier)
                row = [a - overlap * b for a, b in zip(row, earlier, strict=True)]
            length = mpmath.norm(row)
            if not length < mpmath.mpf(10) ** (-DIGITS // 2):
                basis.append([entry / length for entry in row])
    return len(basis)
