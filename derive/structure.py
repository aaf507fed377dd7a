"""What the formula shows about every likelihood of the family, before any data are seen."""

import itertools
from collections.abc import Iterator, Sequence
from functools import cache

import mpmath
import numpy as np
import sympy as sp

from ogive.derive.accurate.numeric import UNDEFINED
from ogive.derive.chart import Chart
from ogive.derive.functions import Choice
from ogive.derive.model import Model
from ogive.derive.precise.primitives import FormValues
from ogive.derive.probing import DIGITS, Probe, body_points, typical_values
from ogive.derive.stable.forms import Forms, cheapen
from ogive.derive.stable.operations import Log, Magnitude
from ogive.derive.stable.parts import without_edges
from ogive.derive.trials import value_in

_SHAPE_POSITIONS = (-7.0, -3.0, -1.0, -0.3, 0.3, 1.0, 3.0, 7.0)
_FARTHEST, _POINTS = 3.5, 240
"""A density is looked at out to the sinh of this position of x, at so many points for all shapes together."""


def shapes_beside_concave(model: Model, forms: Forms, chart: Chart) -> list[int] | None:
    """The parameters, at most one, that must be held to leave a log-concave location-scale family.

    That is a family in some function of x. Its log-likelihood is concave in the intercept and the slope,
    under any censoring but not under truncation, so it has one maximum. None if this family is not one.
    """
    if not chart.predictors or model.ends != model.support or forms.parts or model.mass != 0:
        return None
    x, w = model.x, chart.predictors[0]
    carriers = {term.as_independent(x, as_Add=False)[1] for term in sp.Add.make_args(sp.expand_mul(w))} - {1}
    rest = forms.core.xreplace({w: (mask := sp.Dummy()), -w: -mask})
    if len(carriers) != 1 or rest.has(x):
        return None
    (carrier,) = carriers
    ends = sp.Tuple(*model.support)
    shapes = [k for k, param in enumerate(model.params) if sp.Tuple(rest, carrier, ends).has(param)]
    if len(shapes) > 1 or len(model.params) - len(shapes) > 2:
        return None
    # The density of the carrier itself.
    logpdf = forms.logpdf - Log(Magnitude(carrier.diff(x)))
    (typical,) = typical_values(model, 1)
    positions = _SHAPE_POSITIONS if shapes else (0.0,)
    grid = np.sinh(np.linspace(-_FARTHEST, _FARTHEST, _POINTS // max(len(positions), 3))).tolist()
    for position in positions:
        values = [
            value_in(model.definition.domains[k], position) if k in shapes else value
            for k, value in enumerate(typical)
        ]
        if not _is_concave(logpdf, cheapen(carrier), Probe(model, values), grid):
            return None
    return shapes


def _is_concave(height: sp.Expr, place: sp.Expr, probe: Probe, grid: list[float]) -> bool:
    """Whether one function of x is concave in another, as far as a grid across the support shows."""
    with mpmath.workdps(DIGITS):
        values = FormValues(probe.model.x, probe.values)
        try:
            curve = sorted((values(place, x)[0], values(height, x)[0]) for x in map(probe.point, grid))
        except UNDEFINED:
            return False
        curve = [point for point in curve if point[1] != -mpmath.inf]
        slopes = [(b[1] - a[1]) / (b[0] - a[0]) for a, b in itertools.pairwise(curve)]
        return all(
            after <= before + 1e-30 * (1 + abs(before)) for before, after in itertools.pairwise(slopes)
        )


def is_exponential(model: Model, forms: Forms) -> bool:
    """Whether the log-density is linear in as many functions of x as there are parameters.

    The log-likelihood of exact times is then concave in their coefficients, so it has one maximum.
    """
    count = len(model.params)
    if any(end.free_symbols for end in model.ends) or model.mass != 0 or count > 3:
        return False
    with mpmath.workdps(DIGITS):
        table = list(_log_densities(model, forms, count + 3))
        centred = [
            [a - row[0] - b + table[0][0] for a, b in zip(row, table[0], strict=True)] for row in table[1:]
        ]
        return all(map(mpmath.isfinite, itertools.chain(*table))) and _rank(centred) == count


def _log_densities(model: Model, forms: Forms, count: int) -> Iterator[list[mpmath.mpf]]:
    """At so many values of the parameters, each at the same so many points."""
    for probe in (Probe(model, values) for values in typical_values(model, count)):
        values = FormValues(model.x, probe.values)
        yield [values(forms.logpdf, probe.point(0.37 * k - 1.0))[0] for k in range(count)]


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
