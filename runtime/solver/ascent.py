"""An ascent: climbs from one start, until it is clear what lies at the top."""

import math

from ogive.runtime.jit import internal
from ogive.runtime.problem import Point, Problem, copy_point
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.coordinates import (
    bound_code,
    box_side,
    distance,
    farthest,
    locate,
    move_inside,
    opened_axis,
    opened_end,
    opened_gap,
    to_opened,
)
from ogive.runtime.solver.newton import FLAT, PEAK, RUNAWAY, STALLED, UNFINISHED, climb, is_weak
from ogive.runtime.solver.objective import evaluate, rounding, tie
from ogive.runtime.solver.quick import is_on_open_side
from ogive.runtime.solver.spikes import is_singular_edge, prominence
from ogive.runtime.solver.walks import take_stride

ANCHORS = 3


@internal
def follow(problem: Problem, point: Point, axis: int, goal: float, enough: float) -> bool:
    """Move the point along the profile of a coordinate to a value of it. Returns whether it got there."""
    there, stride = problem.there, tol.FIRST_RADIUS
    goal = min(max(goal, box_side(problem, point, axis, 0)), box_side(problem, point, axis, 1))
    for _ in range(tol.WALK_STEPS):
        room = goal - point.z[axis]
        if abs(room) < tol.ON_BOUND:
            return True
        stride = min(stride, abs(room))
        if take_stride(problem, point, there, axis, math.copysign(stride, room), enough, -math.inf):
            copy_point(problem, point, there)
            stride *= 2.0
        elif stride < tol.SHORTEST_STRIDE:
            break
        else:
            stride *= 0.25
    return False


@internal
def reanchor(problem: Problem, point: Point, must_change: bool) -> bool:
    """Change to the anchor whose origin is nearest. Returns whether it changed.

    A steep step at an end of the sample lies on a narrow, curved ridge in any chart but that end's.
    """
    trial, second = problem.trial, problem.second
    nearest = math.inf if must_change else distance(problem, point) - 1.0
    second.anchor = point.anchor
    for index in range(ANCHORS):
        copy_point(problem, trial, point)
        trial.anchor = problem.anchors[index]
        if trial.anchor != point.anchor and locate(problem, trial) and distance(problem, trial) < nearest:
            nearest = distance(problem, trial)
            copy_point(problem, second, trial)
    if second.anchor == point.anchor or not evaluate(problem, second):
        return False
    is_same = abs(second.value - point.value) < tol.SAME_VALUE * problem.row_weight
    if is_same:
        copy_point(problem, point, second)
    return is_same


@internal
def _confirm(problem: Problem, point: Point) -> None:
    """A weak peak stays one only if the profile of its weakest coordinate falls on both sides."""
    probe, axis, margin = problem.near, point.axis, tie(problem, point)
    for side in range(2):
        copy_point(problem, probe, point)
        follow(problem, probe, axis, point.z[axis] + (side - 0.5), tol.NEGLIGIBLE_GAIN)
        if probe.value > point.value + margin:
            copy_point(problem, point, probe)
            point.outcome = UNFINISHED
            return
        if probe.value > point.value - 0.1 * margin and probe.z[axis] != box_side(problem, probe, axis, side):
            point.outcome = FLAT


@internal
def _slide(problem: Problem, point: Point) -> bool:
    """Where rounding bars the way out, step back and solve for the others. Returns whether that gained."""
    probe, axis = problem.near, farthest(problem, point)
    if axis < 0 or abs(point.z[axis]) < tol.FAR:
        return False
    copy_point(problem, probe, point)
    follow(problem, probe, axis, point.z[axis] - math.copysign(tol.SHORT, point.z[axis]), tol.DRIFT_PRECISION)
    has_gained = probe.value > point.value + tol.KNOWN_RIDGE_GAIN * problem.row_weight
    if has_gained:
        copy_point(problem, point, probe)
        point.outcome = UNFINISHED
    return has_gained


@internal
def _open_bound(problem: Problem, point: Point) -> bool:
    """Open a closed bound that the point is hugging. Returns whether there was one."""
    probe = problem.near
    for j in range(problem.count if point.opened == 0 else 0):
        side = 1 if point.z[j] > 0.0 else 0
        gap = abs(problem.box[j, side] - point.z[j])
        is_pushed_off = gap > 0.0 or point.gradient[j] * point.z[j] < 0.0
        if problem.free[j] and problem.closed[j, side] and gap < tol.HUGGING and is_pushed_off:
            copy_point(problem, probe, point)
            probe.opened = bound_code(j, side)
            probe.z[j] = to_opened(problem, probe, j, point.z[j])
            move_inside(problem, probe, j)
            if evaluate(problem, probe) and probe.value > point.value - tie(problem, point):
                copy_point(problem, point, probe)
                return True
    return False


@internal
def _close_bound(problem: Problem, point: Point) -> bool:
    """Undo that, if the point has left the bound or is as high on it. Returns whether it did."""
    probe, j = problem.near, opened_axis(point)
    gap, end = opened_gap(problem, point, j), opened_end(problem, point)
    copy_point(problem, probe, point)
    probe.opened = 0
    if gap < 1.0:
        probe.z[j] = end - math.copysign(gap, end) if gap > tol.HUGGING else end
    is_as_high = evaluate(problem, probe) and probe.value > point.value - tie(problem, point)
    if is_as_high:
        copy_point(problem, point, probe)
    return is_as_high


@internal
def _keep_climbing(problem: Problem, point: Point, sure_spike: float) -> None:
    radius, stalls = tol.FIRST_RADIUS, 0
    for count in range(1, tol.LEADER_CLIMBS + 1):
        before = point.value
        climb(problem, point, -1, 0.0, tol.ASCENT_ITERATIONS, radius)
        lag, radius = problem.best.value - point.value, problem.radius
        if point.outcome == PEAK and (point.penalty > 0.0 or is_on_open_side(problem, point)):
            point.outcome = RUNAWAY
        elif point.outcome == PEAK and is_weak(problem, point):
            _confirm(problem, point)
            radius = tol.FIRST_RADIUS
        if (
            point.outcome < STALLED
            or is_singular_edge(problem, point)
            or prominence(problem, point) > sure_spike
        ):
            return
        if _open_bound(problem, point):
            radius = tol.FIRST_RADIUS
            continue
        is_hopeless = count >= tol.LOSER_CLIMBS * problem.effort or lag > tol.CATCHING_UP * (
            point.value - before
        )
        if lag > 0.0 and is_hopeless:
            return
        is_stuck = point.outcome == STALLED or point.value - before < rounding(problem, point)
        if is_stuck and _slide(problem, point):
            radius = tol.FIRST_RADIUS
            continue
        stalls += is_stuck
        if stalls < ANCHORS and reanchor(problem, point, is_stuck):
            radius = tol.FIRST_RADIUS
        elif is_stuck:
            break
    if point.outcome == UNFINISHED and abs(problem.step.gain) < tie(problem, point):
        point.outcome = FLAT


@internal
def ascend(problem: Problem, point: Point, sure_spike: float) -> None:
    """Climb to a peak or to the end of a ridge, unless the point turns out hopeless or on a spike."""
    for _ in range(2):
        _keep_climbing(problem, point, sure_spike)
        if not (point.opened and _close_bound(problem, point)):
            return
    climb(problem, point, -1, 0.0, tol.ASCENT_ITERATIONS, tol.FIRST_RADIUS)
