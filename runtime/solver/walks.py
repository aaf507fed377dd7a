"""Walking along the profile of one coordinate, to see whether it falls away from a point or rises again."""

import math

from ogive.runtime.jit import internal
from ogive.runtime.problem import Point, Problem, copy_point
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.coordinates import box_side, is_closed
from ogive.runtime.solver.newton import PEAK, STALLED, climb
from ogive.runtime.solver.objective import evaluate, tie
from ogive.runtime.solver.step import plan_step, take_step

FELL, ROSE, LOST, TURNED = range(4)
"""How a walk ended. It has fallen if it is far below, has settled lower, or has come down to a bound.

A brisk one has turned where another coordinate outruns its own. `problem.there` then lies that way.
"""

BRISK, QUICK, USUAL, PATIENT = range(4)
"""How soon a walk accepts that it has fallen: once it is levelling out, once it is level, or never.

The first two are the quick search's, which takes the least trouble over a stride that lands far below.
"""


@internal
def take_stride(
    problem: Problem, source: Point, target: Point, axis: int, shift: float, enough: float, floor: float
) -> bool:
    """Move one coordinate, and solve for the others. Returns whether they were solved for.

    Below `floor`, it is enough to know that they will not come up to it.
    """
    plan_step(problem, source, tol.FOLLOWING_RADIUS * abs(shift), axis, shift, 1.0)
    take_step(problem, source, target)
    target.outcome = STALLED
    if evaluate(problem, target):
        enough = max(enough, tol.FLOOR_SHARE * (floor - target.value))
        climb(problem, target, axis, enough, tol.WALK_ITERATIONS, tol.FIRST_RADIUS)
    return target.outcome < STALLED


@internal
def _profile_slope(problem: Problem, point: Point, axis: int) -> float:
    """Allowing for the step that the other coordinates have still to take."""
    slope = point.gradient[axis]
    for i in range(problem.count):
        slope += point.hessian[axis, i] * problem.step.move[i] if problem.step.move[i] != 0.0 else 0.0
    return slope


@internal
def _longest_stride(
    problem: Problem, point: Point, axis: int, direction: float, aim: float, is_planned: bool
) -> float:
    """Short enough not to step over a rise, and to feel the way down from a peak."""
    step = problem.step
    if not is_planned:
        plan_step(problem, point, tol.UNLIMITED, axis, 0.0, 1.0)
    slope, settled = direction * _profile_slope(problem, point, axis), step.gain
    plan_step(problem, point, tol.UNLIMITED, axis, direction, 1.0)
    bend = 2.0 * (step.gain - settled - slope)
    longest = max(1.0, tol.STRIDE_SHARE * abs(point.z[axis]))
    if bend < 0.0:
        drop = aim * max(
            tol.STRIDE_DROP * problem.row_weight, tol.STRIDE_DROP_PER_FAILURE * problem.failure_weight
        )
        return min(longest, (math.sqrt(-2.0 * drop * bend) - 2.0 * min(slope, 0.0)) / -bend)
    # Toward the bottom of a dip, go half as far again.
    return min(longest, max(tol.SHORT, -1.5 * slope / bend)) if slope < 0.0 < bend else longest


@internal
def fastest_axis(problem: Problem, axis: int) -> int:
    """The coordinate that changes most from `problem.here` to `problem.there`, with a preference for one."""
    here, there, fastest = problem.here, problem.there, axis
    longest = tol.OUTRUNNING * abs(there.z[axis] - here.z[axis])
    for i in range(problem.count):
        if abs(there.z[i] - here.z[i]) > longest:
            fastest, longest = i, abs(there.z[i] - here.z[i])
    return fastest


@internal
def walk(problem: Problem, axis: int, direction: float, manner: int) -> int:
    """Move `problem.here` along a profile, measured from `problem.origin`, until it rises or has fallen."""
    origin, here, there, step = problem.origin, problem.here, problem.there, problem.step
    side = 1 if direction > 0.0 else 0
    end, is_bounded = box_side(problem, here, axis, side), is_closed(problem, here, axis, side)
    patience = tol.PATIENCE * problem.row_weight + tol.PATIENCE_PER_FAILURE * problem.failure_weight
    margin, stride, is_planned = tie(problem, origin), tol.FIRST_STRIDE, False
    aim = tol.QUICK_AIM if manner <= QUICK else 1.0
    floor = origin.value - patience if manner <= QUICK and not is_bounded else -math.inf
    for count in range(tol.WALK_STEPS):
        room = abs(end - here.z[axis])
        stride = min(stride, room, _longest_stride(problem, here, axis, direction, aim, is_planned))
        if is_bounded and room > tol.BOUND_GAP:
            stride = min(stride, tol.CLOSED_STRIDE, room - room / tol.BOUND_RATIO)
        behind = (
            abs(here.z[axis] - problem.box[axis, 1 - side])
            if is_closed(problem, here, axis, 1 - side)
            else math.inf
        )
        intended, stride = stride, min(stride, max(tol.BOUND_GAP, tol.BOUND_RATIO * behind))
        if room == 0.0 or (step.is_blind and count):
            return FELL
        if manner == BRISK:
            take_step(problem, here, there)  # the tangent, which the longest stride was measured along
            if fastest_axis(problem, axis) != axis:
                return TURNED
        lag = min(max(origin.value - here.value - step.gain, 0.0), 0.5 * patience)
        is_solved = take_stride(
            problem, here, there, axis, direction * stride, tol.WALK_PRECISION * lag + margin, floor
        )
        is_planned = there.outcome == PEAK  # by Newton's own step, which no radius has cut short
        if there.outcome != PEAK and there.value > origin.value + margin:
            copy_point(problem, here, there)  # the ridge has turned away from this coordinate
            return ROSE
        if manner == BRISK and there.value > -math.inf and fastest_axis(problem, axis) != axis:
            return TURNED
        if not is_solved:
            if stride < tol.SHORTEST_STRIDE:
                break
            stride *= 0.25
            continue
        drop, slope = origin.value - there.value - step.gain, direction * _profile_slope(problem, there, axis)
        has_risen = slope * stride > margin or there.value > here.value + tol.RISE_SHARE * patience
        last_fall = here.value - there.value
        copy_point(problem, here, there)
        if has_risen or drop < -margin:
            return ROSE
        is_distant = abs(here.z[axis] - origin.z[axis]) > tol.SETTLED_DISTANCE
        has_settled = is_distant and -slope * stride < tol.SETTLED_SHARE * drop
        has_settled |= (
            manner == BRISK and is_distant and max(last_fall, -slope * stride) < tol.LEVELLING_SHARE * drop
        )
        if not (manner == PATIENT or is_bounded) and (drop > patience or has_settled):
            return FELL
        stride = 2.0 * intended
    return LOST
