"""The doors from Python: fit a run of samples, or evaluate one at given parameters."""

import math

from ogive.runtime.jit import INTEGER, Pointer, call, callback, copy_record, doubles_at, internal
from ogive.runtime.layout import LARGEST, SMALLEST, jet_size
from ogive.runtime.problem import (
    AT_BOUND,
    CONVERGED,
    INVALID_DATA,
    NO_FINITE_MLE,
    NOT_CONVERGED,
    NOT_IDENTIFIED,
    OUT_OF_RANGE,
    PLAIN,
    PROBLEM_TYPE,
    Problem,
)
from ogive.runtime.solver.newton import PEAK, climb
from ogive.runtime.solver.objective import add_terms, evaluate, overflowed
from ogive.runtime.solver.search import approach_overflow, edge_axis, maximise
from ogive.runtime.solver.step import plan_step

_STATUS, _NOTE, _ROW, _PASSES, _LOGLIK, _PARAMS = range(6)
"""The fields of `problem.result_dtype`, counted in doubles."""


@internal
def _to_parameters(problem: Problem, vector: Pointer) -> None:
    """Carry a direction in z to the kernels' coordinates, through the links of the last chart call."""
    count = problem.count
    for rank in range(count):
        j, total = problem.chart_order[rank], 0.0
        for i in range(count if problem.free[j] else 0):
            if problem.free[i]:
                total += problem.links[j * jet_size(count) + 1 + i] * vector[i]
        vector[j] = total


@internal
def _write_covariance(problem: Problem, cov: Pointer) -> None:
    """The inverse of the factored information: one outer product for each pivot."""
    count, step, column = problem.count, problem.step, problem.spare
    plan_step(problem, problem.best, 1.0, -1, 0.0, 1.0)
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
        _to_parameters(problem, column)
        for i in range(count):
            for k in range(count):
                cov[i * count + k] += column[i] * column[k] / step.factor[j, j]


@internal
def _write_drift(problem: Problem, drift: Pointer) -> None:
    """Which parameters move, and which way, along the direction that the diagnosis left."""
    count, move, change = problem.count, problem.step.move, problem.spare
    for i in range(count):
        change[i] = move[i]
    _to_parameters(problem, change)
    for i in range(count):
        # A logarithm measures its own change; a bounded parameter barely moves as it nears its bound.
        size = abs(change[i]) if problem.is_logarithmic[i] else abs(move[i])
        if (
            not math.isfinite(problem.domain[i, 1 if change[i] > 0.0 else 0])
            and not problem.is_logarithmic[i]
        ):
            size = max(size, abs(change[i] / problem.best.theta[i]))
        if problem.free[i] and size > 0.05:
            drift[i] = math.copysign(1.0, change[i])


@internal
def _settle_on_edge(problem: Problem, drift: Pointer) -> bool:
    """Put each threshold that has reached the data just outside them, and refit the other parameters."""
    best, count = problem.best, problem.count
    while edge_axis(problem, best) >= 0:
        j = edge_axis(problem, best)
        side = 0 if j == problem.thresholds[0] else 1
        drift[j], problem.free[j] = 1.0 - 2.0 * side, False
        edge = problem.frame[LARGEST if side else SMALLEST]
        value = (
            edge
            if edge == problem.domain[j, 1 - side]
            else edge - drift[j] * max(2.3e-16 * abs(edge), 1e-150)
        )
        problem.held[j], problem.held[count + j] = (
            value,
            math.log(value) if problem.is_logarithmic[j] else value,
        )
        if not evaluate(problem, best):
            return False
        climb(problem, best, -1, 0.0, 40)
    return best.outcome == PEAK


@internal
def _fit(problem: Problem, address: int) -> int:
    count, best, result = problem.count, problem.best, doubles_at(address)
    drift, cov = doubles_at(address + 8 * (_PARAMS + count)), doubles_at(address + 8 * (_PARAMS + 2 * count))
    status = maximise(problem)
    if status == CONVERGED and not _settle_on_edge(problem, drift):
        status, best.value = NOT_CONVERGED, -math.inf
    call(problem.kernels.chart, (best.z, problem.held, problem.frame, best.theta, problem.links))
    if status in (NO_FINITE_MLE, NOT_IDENTIFIED):
        _write_drift(problem, drift)
    j = overflowed(problem, best)
    if j >= 0:
        if status == CONVERGED:
            status, problem.note, drift[j] = NOT_CONVERGED, OUT_OF_RANGE, best.theta[count + j]
        elif problem.is_global and problem.kept.value > -math.inf and best.axis >= 0:
            approach_overflow(problem)
        best.value = -math.inf
    if best.value == -math.inf:
        if problem.kept.value == -math.inf:
            return status
        copy_record(best, problem.kept)
    if status == CONVERGED:
        _write_covariance(problem, cov)
    result[_LOGLIK] = best.value
    for i in range(count):
        result[_PARAMS + i] = best.theta[i]
        if status <= AT_BOUND and problem.free[i] and not problem.step.movable[i]:
            low, high = problem.domain[i, 0], problem.domain[i, 1]
            drift[i] = 1.0 if high - best.theta[i] < best.theta[i] - low else -1.0
            result[_PARAMS + i] = high if drift[i] > 0.0 else low
        if status == CONVERGED and drift[i] != 0.0:
            status = AT_BOUND
    return status


@internal
def _load(problem: Problem, index: int) -> None:
    count = problem.count
    for i in range(count):
        problem.held[i], problem.held[count + i] = problem.fixed[i], problem.fixed[count + i]
        problem.free[i] = math.isnan(problem.fixed[i])
    problem.passes, problem.note = 0, PLAIN
    call(problem.kernels.loader, (problem, index))


@callback(PROBLEM_TYPE, INTEGER, INTEGER, INTEGER, vectorise=False)
def fit_samples(problem: Problem, first: int, last: int, results: int) -> None:
    """Fit samples `first` up to `last` into the array of results at that address."""
    count = problem.count
    width = _PARAMS + count * (2 + count)
    for index in range(first, last):
        address = results + 8 * width * index
        result = doubles_at(address)
        for k in range(width):
            result[k] = 0.0 if _PARAMS + count <= k < _PARAMS + 2 * count else math.nan
        _load(problem, index)
        result[_STATUS] = _fit(problem, address) if problem.note == PLAIN else INVALID_DATA
        result[_NOTE], result[_ROW], result[_PASSES] = problem.note, problem.row, problem.passes


@callback(PROBLEM_TYPE, INTEGER, vectorise=False)
def load_sample(problem: Problem, index: int) -> None:
    _load(problem, index)


@callback(PROBLEM_TYPE, vectorise=False)
def evaluate_loaded(problem: Problem) -> None:
    """Fill in `problem.trial` from its theta, in the kernels' coordinates."""
    add_terms(problem, problem.trial)


@callback(PROBLEM_TYPE, vectorise=False)
def evaluate_in_chart(problem: Problem) -> None:
    """Fill in `problem.trial` from its z, in the solver's coordinates."""
    evaluate(problem, problem.trial)
