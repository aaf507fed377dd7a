"""One pass: the objective with its gradient and Hessian, in the solver's coordinates."""

import math

from ogive.runtime.jit import call, inlined, internal
from ogive.runtime.layout import LARGE, jet_size
from ogive.runtime.problem import Point, Problem
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.coordinates import bound_side, opened_gap, place, stretch, to_chart


@inlined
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
        point.magnitude += jet[entry]


@internal
def find_input_error(problem: Problem, point: Point) -> None:
    """For a jet in the kernels' coordinates. By Cauchy and Schwarz, curvature bounds the rows' slopes."""
    point.input_error = 0.0
    for i in range(problem.count):
        size = 1.0 + min(abs(point.theta[problem.count + i]), tol.WALL_END)
        slopes = abs(point.gradient[i]) + math.sqrt(problem.total_weight) * point.scale[i]
        point.input_error += tol.EPSILON * size * slopes


@internal
def is_past_wall(problem: Problem, point: Point) -> bool:
    """Whether the point, which must have been placed, has a parameter that may not be so large or small."""
    is_past = False
    for i in range(problem.count):
        is_past |= (
            problem.walled[i] and problem.free[i] and abs(point.theta[problem.count + i]) > tol.WALL_END
        )
    return is_past


@inlined
def _tame_bounds(problem: Problem, point: Point) -> None:
    """On a closed bound a term can vanish, which leaves derivatives of which only the sign is any use."""
    failures = problem.failure_weight
    for j in range(problem.count):
        if not abs(point.hessian[j, j]) < tol.WILD * failures and bound_side(problem, point, j):
            # Without even a sign the parameter stays, and walks find out what lies inside.
            sign = bound_side(problem, point, j) if math.isnan(point.gradient[j]) else point.gradient[j]
            for i in range(problem.count):
                point.hessian[i, j] = point.hessian[j, i] = 0.0
            point.gradient[j] = math.copysign(tol.TAME * failures, sign)
            point.hessian[j, j], point.scale[j] = -tol.TAME * failures, 0.0


@inlined
def _add_wall(problem: Problem, point: Point) -> None:
    """A penalty just short of overflow, so that a ridge that rises to the end of doubles has a top there."""
    point.penalty = 0.0
    for i in range(problem.count):
        log = point.theta[problem.count + i]
        depth = abs(log) - tol.WALL
        if depth > 0.0 and problem.walled[i] and problem.free[i]:
            bend = 6.0 * tol.WALL_STIFFNESS * problem.failure_weight * depth
            point.penalty += bend * depth * depth / 6.0
            point.gradient[i] -= math.copysign(0.5 * bend * depth, log)
            point.hessian[i, i] -= bend
    point.value -= point.penalty


@inlined
def _to_chart(problem: Problem, point: Point) -> None:
    """The chart is triangular, so the chain rule applies one coordinate at a time, last link first."""
    count, links, row = problem.count, problem.links, problem.spare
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


@internal
def _substitute(problem: Problem, point: Point, j: int, rate: float, bend: float) -> None:
    """The chain rule, for a coordinate with these first and second derivatives in a new one."""
    for i in range(problem.count):
        point.hessian[i, j] *= rate
        point.hessian[j, i] *= rate
    point.hessian[j, j] += bend * point.gradient[j]
    point.gradient[j] *= rate
    point.scale[j] *= rate


@inlined
def _to_solver(problem: Problem, point: Point) -> None:
    for j in range(problem.count):
        z, gap = point.z[j], opened_gap(problem, point, j)
        if gap < 1.0:
            _substitute(problem, point, j, gap, -math.copysign(gap, z))
        if abs(z) > tol.STRAIGHT and problem.free[j]:
            bend = (to_chart(z) - math.copysign(tol.STRAIGHT, z)) / (tol.GROWTH * tol.GROWTH)
            _substitute(problem, point, j, stretch(z), bend)


@inlined
def _is_trustworthy(problem: Problem, point: Point) -> bool:
    total, failures = point.value, problem.failure_weight
    for i in range(problem.count):
        if problem.free[i]:
            total += point.gradient[i] + point.hessian[i, i]
            noise = tol.EPSILON * point.scale[i] * point.scale[i]
            curvature = abs(point.hessian[i, i])
            if (
                noise > tol.TOLERATED_CURVATURE_NOISE * (curvature + failures)
                or curvature > tol.STIFFEST * failures
            ):
                return False
    # Terms, those of truncation above all, may grow until their difference means nothing.
    allowed = tol.TOLERATED_NOISE * failures + tol.RELATIVE_NOISE * abs(point.value)
    return math.isfinite(total) and tol.EPSILON * point.magnitude <= allowed


@internal
def evaluate(problem: Problem, point: Point) -> bool:
    """Fill in the point from its z. Where anything is not finite, or is all rounding, the value is -inf."""
    place(problem, point)
    if not is_past_wall(problem, point):
        add_terms(problem, point)
        problem.passes += 1
        _tame_bounds(problem, point)
        _add_wall(problem, point)
        _to_chart(problem, point)
        _to_solver(problem, point)
        if _is_trustworthy(problem, point):
            return True
    point.value = -math.inf
    return False


@internal
def rounding(problem: Problem, point: Point) -> float:
    """A difference in value that rounding alone could cause."""
    return tol.VALUE_ROUNDING * point.magnitude + tol.FAILURE_ROUNDING * problem.failure_weight


@internal
def tie(problem: Problem, point: Point) -> float:
    """The difference in value below which another point is as good as this one."""
    return tol.TIE * problem.row_weight + rounding(problem, point)
