"""One pass: the objective with its gradient and Hessian, in the solver's coordinates."""

import math

from ogive.runtime.jit import call, copy_record, internal
from ogive.runtime.layout import LARGE, jet_size
from ogive.runtime.problem import Point, Problem

_EPSILON = 2.2e-16
_LOG_LIMIT = 700.0


@internal
def add_terms(problem: Problem, point: Point) -> None:
    """The jet at `point.theta`, in the kernels' coordinates."""
    count, jet = problem.count, problem.jet
    point.value = point.magnitude = 0.0
    for i in range(count):
        point.gradient[i] = point.scale[i] = 0.0
        for k in range(count):
            point.hessian[i, k] = 0.0
    for index in range(problem.term_count):
        term = problem.terms[index]
        if term.combiner:
            call(term.combiner, (problem, term, point.theta, jet))
        elif term.count > LARGE:
            call(problem.kernels.large, (problem, term, point.theta, jet))
        else:
            call(term.kernel, (point.theta, term.rows, term.stride, term.count, jet))
        point.value += jet[0]
        entry = 1 + count
        for i in range(count):
            point.gradient[i] += jet[1 + i]
            for k in range(i + 1):
                point.hessian[i, k] = point.hessian[k, i] = point.hessian[i, k] + jet[entry + k]
            point.scale[i] += math.sqrt(abs(jet[entry + i]))
            entry += i + 1
        point.magnitude += abs(jet[0]) if term.combiner else jet[entry]


@internal
def overflowed(problem: Problem, point: Point) -> int:
    """A parameter that doubles cannot hold, though the kernels could use its logarithm; or -1."""
    for i in range(problem.count):
        if problem.free[i] and problem.is_logarithmic[i] and abs(point.theta[problem.count + i]) > _LOG_LIMIT:
            return i
    return -1


@internal
def evaluate(problem: Problem, point: Point) -> bool:
    """Fill in the point from its z. Where anything is not finite, or is all rounding, the value is -inf."""
    count, links, row = problem.count, problem.links, problem.spare
    call(problem.kernels.chart, (point.z, problem.held, problem.frame, point.theta, links))
    add_terms(problem, point)
    problem.passes += 1
    # The chart is triangular, so the chain rule applies one coordinate at a time, last link first.
    for rank in range(count - 1, -1, -1):
        j = problem.chart_order[rank]
        if not problem.free[j]:
            continue
        slopes = j * jet_size(count) + 1
        slope, curvature, scale = point.gradient[j], point.hessian[j, j], point.scale[j]
        for i in range(count):
            row[i] = point.hessian[i, j]
            point.hessian[i, j] = point.hessian[j, i] = 0.0
        row[j] = point.gradient[j] = point.scale[j] = 0.0
        entry = slopes + count
        for i in range(count):
            by_i = links[slopes + i]
            point.gradient[i] += slope * by_i
            point.scale[i] += scale * abs(by_i)
            for k in range(i + 1):
                change = (
                    (row[i] + curvature * by_i) * links[slopes + k] + row[k] * by_i + slope * links[entry + k]
                )
                point.hessian[i, k] = point.hessian[k, i] = point.hessian[i, k] + change
            entry += i + 1
    total = point.value
    for i in range(count):
        if problem.free[i]:
            total += point.gradient[i] + point.hessian[i, i]
            if _EPSILON * point.scale[i] * point.scale[i] > 0.02 * (
                abs(point.hessian[i, i]) + problem.failure_weight
            ):
                total = math.nan
    # Terms, those of truncation above all, may grow until their difference means nothing.
    if not math.isfinite(total) or _EPSILON * point.magnitude > 1e-8 * (
        problem.failure_weight + abs(point.value)
    ):
        point.value = -math.inf
        return False
    if point.value > problem.kept.value and overflowed(problem, point) < 0:
        copy_record(problem.kept, point)
    return True


@internal
def rounding(problem: Problem, point: Point) -> float:
    """A difference in value that rounding alone could cause."""
    return 1e-14 * point.magnitude + 1e-13 * problem.failure_weight
