"""Writing one row of `problem.result_dtype`."""

import math

from ogive.runtime.jit import Pointer, doubles_at, inlined, internal
from ogive.runtime.layout import jet_size
from ogive.runtime.problem import AT_BOUND, CONVERGED, MOST_MAXIMA, Point, Problem
from ogive.runtime.solver.coordinates import bound_side, opened_gap, place, stretch
from ogive.runtime.solver.step import plan_step

STATUS, NOTE, ROW, PASSES, ERROR, LOGLIK, _PARAMS = range(7)
"""The first fields, counted in doubles."""


@inlined
def width(problem: Problem) -> int:
    """In doubles."""
    return _PARAMS + problem.count * (2 + problem.count) + MOST_MAXIMA * (1 + problem.count)


@inlined
def drift_at(problem: Problem, result: int) -> Pointer:
    return doubles_at(result + 8 * (_PARAMS + problem.count))


@internal
def clear(problem: Problem, result: int) -> None:
    for k in range(width(problem)):
        doubles_at(result)[k] = math.nan
    for i in range(problem.count):
        drift_at(problem, result)[i] = 0.0


@internal
def to_parameters(problem: Problem, point: Point, vector: Pointer) -> None:
    """Carry a direction in z to the kernels' coordinates. The point must be the last that was placed."""
    count = problem.count
    for i in range(count):
        vector[i] *= stretch(point.z[i]) * opened_gap(problem, point, i)
    for rank in range(count):
        j, total = problem.chart_order[rank], 0.0
        for i in range(count if problem.free[j] else 0):
            if problem.free[i]:
                total += problem.links[j * jet_size(count) + 1 + i] * vector[i]
        vector[j] = total


@internal
def _write_covariance(problem: Problem, point: Point, cov: Pointer) -> None:
    """The inverse of the factored information: one outer product for each pivot."""
    count, step, column = problem.count, problem.step, problem.spare
    for i in range(count * count):
        cov[i] = 0.0
    for rank in range(step.size):
        for i in range(count):
            column[i] = 0.0
        j = step.pivots[rank]
        column[j] = 1.0
        for earlier in range(rank - 1, -1, -1):
            for later in range(earlier + 1, rank + 1):
                i, k = step.pivots[earlier], step.pivots[later]
                column[i] -= step.factor[k, i] * column[k]
        to_parameters(problem, point, column)
        for i in range(count):
            for k in range(count):
                cov[i * count + k] += column[i] * column[k] / step.factor[j, j]


@internal
def write_point(problem: Problem, point: Point, address: int) -> None:
    """Its value and then its parameters, with those on a bound exactly so."""
    doubles_at(address)[0] = point.value + point.penalty
    for i in range(problem.count):
        side = bound_side(problem, point, i)
        value = point.theta[i] if math.isnan(problem.fixed[i]) else problem.fixed[i]
        doubles_at(address)[1 + i] = problem.domain[i, 1 if side > 0.0 else 0] if side else value


@internal
def write_maximum(problem: Problem, point: Point, result: int, rank: int) -> None:
    count = problem.count
    write_point(problem, point, result + 8 * (_PARAMS + count * (2 + count) + rank * (1 + count)))


@internal
def write_estimate(problem: Problem, point: Point, result: int) -> int:
    """Returns the status of a maximum, for which the drift of any held threshold is already written."""
    place(problem, point)
    plan_step(problem, point, 1.0, -1, 0.0, 1.0)
    return write_latest(problem, point, result)


@internal
def write_latest(problem: Problem, point: Point, result: int) -> int:
    """The same, for the last point that was placed and planned from."""
    count, drift, status = problem.count, drift_at(problem, result), CONVERGED
    write_point(problem, point, result + 8 * LOGLIK)
    write_maximum(problem, point, result, 0)
    _write_covariance(problem, point, doubles_at(result + 8 * (_PARAMS + 2 * count)))
    for i in range(count):
        if problem.free[i] and not problem.step.movable[i]:
            drift[i] = bound_side(problem, point, i)
        status = AT_BOUND if drift[i] != 0.0 else status
    return status
