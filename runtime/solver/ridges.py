"""Why the best point is no peak: which parameters run away along its ridge, or move freely on a flat one."""

import math

from ogive.runtime.jit import Pointer, internal
from ogive.runtime.layout import LARGEST, SMALLEST
from ogive.runtime.ops import buffer
from ogive.runtime.problem import Point, Problem, copy_point
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.ascent import follow
from ogive.runtime.solver.coordinates import distance, is_closed, is_threshold, overflowed, place
from ogive.runtime.solver.newton import FLAT, climb
from ogive.runtime.solver.objective import evaluate, tie
from ogive.runtime.solver.results import to_parameters
from ogive.runtime.solver.starts import to_origin
from ogive.runtime.solver.step import plan_step
from ogive.runtime.terms.sample import hold


@internal
def retreat(problem: Problem, point: Point) -> None:
    """Bring back toward the origin each coordinate that has wandered off for nothing."""
    near, value, margin = problem.near, point.value + point.penalty, tie(problem, point)
    for axis in range(problem.count):
        for goal in tol.RETREATS:
            if not problem.free[axis] or abs(point.z[axis]) < max(goal + 1.0, tol.FAR):
                break
            copy_point(problem, near, point)
            is_back = follow(problem, near, axis, math.copysign(goal, point.z[axis]), tol.NEGLIGIBLE_GAIN)
            is_level = -margin < near.value - value < tol.KNOWN_RIDGE_GAIN * problem.row_weight
            is_back &= overflowed(problem, near) < 0
            if is_back and is_level and distance(problem, near) < distance(problem, point):
                copy_point(problem, point, near)
                point.outcome = FLAT


@internal
def advance(problem: Problem, point: Point) -> bool:
    """Move out along any ridge that has levelled early: one that falls toward the origin, but not outward."""
    near, level = problem.near, point.value - tol.KNOWN_RIDGE_GAIN * problem.row_weight
    for axis in range(problem.count if point.outcome == FLAT else 0):
        way = math.copysign(1.0, point.z[axis])
        if not problem.free[axis] or abs(point.z[axis]) > tol.FAR:
            continue
        if is_threshold(problem, axis) or is_closed(problem, point, axis, 1 if way > 0.0 else 0):
            continue
        copy_point(problem, near, point)
        if not follow(problem, near, axis, -way, tol.DRIFT_PRECISION) or near.value < level:
            copy_point(problem, near, point)
            is_out = follow(problem, near, axis, way * tol.STRAIGHT, tol.NEGLIGIBLE_GAIN)
            if is_out and overflowed(problem, near) < 0 and near.value > point.value - tie(problem, point):
                copy_point(problem, point, near)
                point.outcome = FLAT
                return True
    return False


@internal
def _is_open_ended(problem: Problem, point: Point, axis: int) -> bool:
    """Whether the profile of a coordinate does not fall further out, as far as it can be followed."""
    near, z = problem.near, point.z[axis]
    side = 1 if z > 0.0 else 0
    if not problem.free[axis] or abs(z) < tol.FAR or is_closed(problem, point, axis, side):
        return False
    # Where rounding bars the way out, it is enough that the ridge had levelled before.
    for way in (1.0, -1.0):
        copy_point(problem, near, point)
        follow(problem, near, axis, z + way * math.copysign(1.0, z), tol.NEGLIGIBLE_GAIN)
        if near.penalty > 0.0 or near.value > point.value - tol.KNOWN_RIDGE_GAIN * problem.row_weight:
            return True
    return False


@internal
def _position(problem: Problem, point: Point, j: int) -> float:
    """A measure of a parameter that is free of its unit, and is unbounded only where the parameter is."""
    value, low, high = point.theta[j], problem.domain[j, 0], problem.domain[j, 1]
    if is_threshold(problem, j):
        low = problem.frame[LARGEST] if j == problem.thresholds[1] else low
        high = problem.frame[SMALLEST] if j == problem.thresholds[0] else high
    elif problem.is_logarithmic[j]:
        return point.theta[problem.count + j]
    if math.isinf(low) and math.isinf(high):
        return math.copysign(1.0, value) * math.log(abs(value))
    above = math.log(value - low) if low > -math.inf else 0.0
    return above - (math.log(high - value) if high < math.inf else 0.0)


@internal
def _note_drift(problem: Problem, point: Point, axis: int, drift: Pointer) -> None:
    """Go back along the ridge by two stretches. A parameter runs away if its change does not die out."""
    near, far, z = problem.near, problem.far, point.z[axis]
    back = math.copysign(min(tol.GROWTH, 0.25 * abs(z)), z)
    copy_point(problem, near, point)
    follow(problem, near, axis, z - back, tol.DRIFT_PRECISION)
    copy_point(problem, far, near)
    follow(problem, far, axis, z - 2.0 * back, tol.DRIFT_PRECISION)
    for j in range(problem.count):
        if problem.free[j] and drift[j] == 0.0:
            late = _position(problem, point, j) - _position(problem, near, j)
            early = _position(problem, near, j) - _position(problem, far, j)
            is_real = math.isinf(problem.domain[j, 0]) and math.isinf(problem.domain[j, 1])
            is_shrinking = is_real and not is_threshold(problem, j) and late * point.theta[j] < 0.0
            is_lasting = late * early > 0.0 and abs(late) > tol.LASTING_SHARE * abs(early)
            if is_lasting and abs(late) > tol.LEAST_DRIFT * abs(back) and not is_shrinking:
                drift[j] = math.copysign(1.0, late)


@internal
def _acquit(problem: Problem, point: Point, drift: Pointer) -> None:
    """A parameter that the limit has no use for may drift a little. It is not named if it could stay home."""
    home, near = problem.far, problem.near
    to_origin(problem, home)
    place(problem, home)
    for j in range(problem.count):
        is_near = abs(_position(problem, point, j) - _position(problem, home, j)) < tol.NEAR_HOME
        if problem.free[j] and drift[j] != 0.0 and is_near:
            copy_point(problem, near, point)
            hold(problem, j, home.theta[j])
            if evaluate(problem, near):
                climb(problem, near, -1, 0.0, tol.WALK_ITERATIONS, tol.FIRST_RADIUS)
            hold(problem, j, math.nan)
            if abs(near.value - point.value) < tol.KNOWN_RIDGE_GAIN * problem.row_weight:
                drift[j] = 0.0


@internal
def note_direction(problem: Problem, point: Point, drift: Pointer) -> None:
    """Which parameters move, and which way, along `problem.step.move`."""
    move, change = problem.step.move, problem.spare
    place(problem, point)
    for i in range(problem.count):
        change[i] = move[i]
    to_parameters(problem, point, change)
    for i in range(problem.count):
        # A logarithm measures its own change; a bounded parameter barely moves as it nears its bound.
        size = abs(change[i]) if problem.is_logarithmic[i] else abs(move[i])
        if not problem.is_logarithmic[i] and math.isinf(problem.domain[i, 1 if change[i] > 0.0 else 0]):
            size = max(size, abs(change[i] / point.theta[i]))
        if problem.free[i] and size > tol.FLAT_DRIFT:
            drift[i] = math.copysign(1.0, change[i])


@internal
def note_flat_direction(problem: Problem, point: Point, drift: Pointer) -> None:
    step = problem.step
    plan_step(problem, point, 1.0, -1, 0.0, 1.0)
    if step.size:
        plan_step(problem, point, tol.UNLIMITED, step.pivots[step.size - 1], 1.0, 1.0)
        note_direction(problem, point, drift)


@internal
def runs_away(problem: Problem, point: Point, drift: Pointer) -> bool:
    """Whether the point is at the end of a ridge that leads out of the domain. Notes who goes which way."""
    outward, is_running, is_named = buffer(), False, False
    for axis in range(problem.count):
        outward[axis] = 0.0
        if _is_open_ended(problem, point, axis):
            outward[axis], is_running = math.copysign(1.0, point.z[axis]), True
            _note_drift(problem, point, axis, drift)
    _acquit(problem, point, drift)
    for i in range(problem.count):
        problem.step.move[i] = outward[i]
        is_named |= problem.free[i] and drift[i] != 0.0
    if is_running and not is_named:
        # Too flat to be followed back, as where a component has vanished. The chart knows the way.
        note_direction(problem, point, drift)
    return is_running
