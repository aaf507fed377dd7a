"""From one maximum to the highest, or to the reason that there is none.

The search walks along the profile of each coordinate, and climbs from wherever a profile turns upward.
That finds other peaks on the same ridge, and limits that are higher than any peak.
"""

import math

from ogive.runtime.jit import call, copy_record, internal
from ogive.runtime.problem import (
    CONVERGED,
    NO_FINITE_MLE,
    NO_START,
    NOT_CONVERGED,
    NOT_IDENTIFIED,
    SINGULAR_EDGE,
    Point,
    Problem,
)
from ogive.runtime.solver.newton import FLAT, PEAK, RUNAWAY, STALLED, climb
from ogive.runtime.solver.objective import evaluate, overflowed, rounding
from ogive.runtime.solver.step import plan_step, take_step

_FELL, _LEVEL, _BLOCKED = range(3)
_ITERATIONS = 80
_NEAR_EDGE = -12.0
"""A threshold with a lower coordinate is within a few millionths of the sample's spread from its edge."""


@internal
def _scatter(problem: Problem, point: Point, index: int) -> bool:
    """The index-th of a low-discrepancy sequence of points."""
    for i in range(problem.count):
        share = (0.5 + (index + 1) * math.sqrt((2.0, 3.0, 5.0, 7.0, 11.0, 13.0, 17.0, 19.0)[i % 8])) % 1.0
        low, high = max(problem.box[i, 0], -3.0), min(problem.box[i, 1], 3.0)
        point.z[i] = low + share * (high - low)
    return evaluate(problem, point)


@internal
def _find_start(problem: Problem, point: Point) -> bool:
    """The origin of the chart, with the user's values put in. Where that is hopeless, scan for better."""
    count, trial = problem.count, problem.trial
    for i in range(count):
        point.z[i] = 0.0
    for rank in range(count):
        j = problem.chart_order[rank]
        if not math.isnan(problem.start[j]):
            call(problem.kernels.chart, (point.z, problem.held, problem.frame, point.theta, problem.links))
            point.theta[j], point.theta[count + j] = problem.start[j], problem.start[count + j]
            call(problem.kernels.unchart, (point.theta, problem.frame, 0, 0, trial.z))
            if math.isfinite(trial.z[j]):  # not so for a threshold inside the data
                point.z[j] = min(max(trial.z[j], problem.box[j, 0]), problem.box[j, 1])
    evaluate(problem, point)
    for attempt in range(40):
        steepest = 0.0
        for i in range(count):
            steepest = max(steepest, abs(point.gradient[i]) if problem.free[i] else 0.0)
        if point.value > -math.inf and (steepest < 1e4 * problem.failure_weight or attempt > 2):
            return True
        if point.value == -math.inf and attempt:
            _scatter(problem, point, attempt)
        for i in range(count):
            centre = point.z[i]
            for k in range(12 if problem.free[i] else 0):
                copy_record(trial, point)
                offset = (1.0 if k % 2 else -1.0) * (1 << (k // 2))
                trial.z[i] = min(max(centre + offset, problem.box[i, 0]), problem.box[i, 1])
                if evaluate(problem, trial) and trial.value > point.value + problem.row_weight:
                    copy_record(point, trial)
    return point.value > -math.inf


@internal
def edge_axis(problem: Problem, point: Point) -> int:
    """The threshold that has run into the edge of the data, or -1."""
    for side in range(2):
        j = problem.thresholds[side]
        if j >= 0 and problem.free[j] and point.z[j] < _NEAR_EDGE and point.outcome != PEAK:
            return j
    return -1


@internal
def _is_singular(problem: Problem, point: Point) -> bool:
    """Whether the likelihood grows without limit at that edge, as it does when the density is infinite."""
    j = edge_axis(problem, point)
    if j < 0:
        return False
    # Where the density is finite, the slope fades with the distance that remains.
    fading = problem.failure_weight * math.exp(point.z[j] - _NEAR_EDGE)
    return abs(point.gradient[j]) > 1e-4 * (fading + problem.row_weight)


@internal
def _tolerance(problem: Problem, point: Point) -> float:
    return 1e-7 * problem.row_weight + rounding(problem, point)


@internal
def _try_from(problem: Problem, start: Point) -> None:
    """Climb from the point into `problem.candidate`, which becomes the best if it is."""
    candidate, best = problem.candidate, problem.best
    copy_record(candidate, start)
    climb(problem, candidate, -1, 0.0, _ITERATIONS)
    for i in range(problem.count):
        for side in range(2):
            if problem.free[i] and candidate.z[i] == problem.box[i, side] and not problem.closed[i, side]:
                candidate.outcome, candidate.axis, candidate.heading = RUNAWAY, i, side - 0.5
    margin = _tolerance(problem, candidate)
    if candidate.outcome == PEAK and best.outcome != PEAK:
        margin = -margin  # a verified peak wins a tie
    is_better = candidate.value > best.value + margin
    if _is_singular(problem, candidate):
        problem.note = SINGULAR_EDGE
        is_better = best.value == -math.inf
    if is_better or (_is_singular(problem, best) and not _is_singular(problem, candidate)):
        copy_record(best, candidate)


@internal
def _profile_slope(problem: Problem, point: Point, axis: int) -> float:
    """Allowing for the step that the other coordinates have still to take."""
    slope = point.gradient[axis]
    for i in range(problem.count):
        slope += point.hessian[axis, i] * problem.step.move[i] if problem.step.move[i] != 0.0 else 0.0
    return slope


@internal
def _longest_stride(problem: Problem, point: Point, axis: int, direction: float) -> float:
    """Short enough not to step over a rise, and to feel the way down from a peak."""
    step = problem.step
    plan_step(problem, point, 1e3, axis, 0.0, 1.0)
    slope, settled = direction * _profile_slope(problem, point, axis), step.gain
    plan_step(problem, point, 1e3, axis, direction, 1.0)
    bend = 2.0 * (step.gain - settled - slope)
    longest = max(1.0, 0.4 * abs(point.z[axis]))
    if bend < 0.0:
        drop = 8.0 * max(problem.row_weight, 1e-3 * problem.failure_weight)
        return min(longest, (math.sqrt(-2.0 * drop * bend) - 2.0 * min(slope, 0.0)) / -bend)
    return min(longest, max(0.3, -1.5 * slope / bend)) if slope < 0.0 < bend else longest


@internal
def _walk(problem: Problem, axis: int, direction: float, patience: float) -> int:
    """Follow one profile outward from `problem.origin`, until it has dropped by `patience` or ends."""
    origin, here, there, step = problem.origin, problem.here, problem.there, problem.step
    side = 1 if direction > 0.0 else 0
    end, is_closed = problem.box[axis, side], problem.closed[axis, side]
    tolerance, verdict, stride = _tolerance(problem, origin), _BLOCKED, 0.7
    # A drop means nothing on the way down from an infinite likelihood, and a closed range is short.
    is_patient = is_closed or _is_singular(problem, origin)
    copy_record(here, origin)
    for _ in range(80):
        room = abs(end - here.z[axis])
        stride = min(stride, room, 0.6 if is_closed else 1e3, _longest_stride(problem, here, axis, direction))
        if room == 0.0 or (step.is_blind and verdict != _BLOCKED):
            break
        plan_step(problem, here, 4.0 * stride, axis, direction * stride, 1.0)
        take_step(problem, here, there)
        there.outcome = STALLED
        if evaluate(problem, there):
            enough = 0.02 * max(origin.value - here.value - step.gain, 0.0) + 0.1 * tolerance
            climb(problem, there, axis, min(enough, 0.01 * patience + tolerance), 12)
        if there.outcome != PEAK and there.value > problem.best.value + tolerance:
            _try_from(problem, there)  # the ridge has turned away from this coordinate
            break
        if there.outcome == STALLED:
            if stride < 0.05:
                break
            stride *= 0.25
            continue
        drop, slope = origin.value - there.value - step.gain, direction * _profile_slope(problem, there, axis)
        verdict = _FELL if drop > tolerance or verdict == _FELL else _LEVEL
        has_risen = (
            slope * stride > tolerance or there.value > here.value + 0.02 * patience or drop < -tolerance
        )
        copy_record(here, there)
        if has_risen:
            _try_from(problem, here)
            if direction * (problem.candidate.z[axis] - here.z[axis]) > 0.0:
                if problem.candidate.outcome != PEAK:
                    break
                copy_record(here, problem.candidate)
        elif drop > patience and not is_patient:
            break
        elif not is_patient and abs(here.z[axis] - origin.z[axis]) > 4.0 and -slope * stride < 1e-3 * drop:
            break  # it has settled at a lower limit
        stride *= 2.0
    return verdict


@internal
def _explore(problem: Problem) -> None:
    """Walk every profile from the best point, and again from each better one."""
    patience = 6.0 * problem.row_weight + 0.02 * problem.failure_weight
    for _ in range(4):
        copy_record(problem.origin, problem.best)
        origin = problem.origin
        for axis in range(problem.count):
            for side in range(2 if problem.free[axis] else 0):
                direction = 2.0 * side - 1.0
                # From the end of a ridge, only the way back leads anywhere.
                if origin.outcome != RUNAWAY or (axis == origin.axis and direction * origin.heading < 0.0):
                    _walk(problem, axis, direction, patience)
        if problem.best.value == problem.origin.value:
            return


@internal
def _diagnose(problem: Problem) -> int:
    """Why the best point is no peak, from the profile of its weakest coordinate.

    For a runaway, `problem.step.move` is left pointing the way that it goes.
    """
    best = problem.best
    for _ in range(6):
        if best.outcome == PEAK or edge_axis(problem, best) >= 0:
            break
        copy_record(problem.origin, best)
        axis = best.axis
        if best.outcome == RUNAWAY:
            plan_step(problem, best, 1e3, axis, math.copysign(1.0, best.heading), 1.0)
            return NO_FINITE_MLE
        down = _walk(problem, axis, -1.0, 1e-3 * problem.row_weight)
        up = _walk(problem, axis, 1.0, 1e-3 * problem.row_weight)
        if best.value != problem.origin.value:
            continue
        is_far = False
        for i in range(problem.count):
            is_far |= problem.free[i] and (abs(best.z[i]) > 6.0 or abs(best.theta[problem.count + i]) > 100.0)
        direction = 1.0 if down == _FELL or (up != _FELL and best.z[axis] > 0.0) else -1.0
        plan_step(problem, best, 1e3, axis, direction, 1.0)
        if abs(best.value) < _tolerance(problem, best):
            # Censored data, fitted with certainty. Nothing slopes here, so the way it came is the way on.
            for i in range(problem.count):
                problem.step.move[i] = best.z[i] if problem.free[i] else 0.0
            return NO_FINITE_MLE
        if down == up and (up == _LEVEL or (up == _FELL and best.outcome == FLAT)):
            return NOT_IDENTIFIED
        if (down == _FELL) != (up == _FELL) and (is_far or best.outcome == FLAT):
            return NO_FINITE_MLE
        return NOT_CONVERGED
    if _is_singular(problem, best):
        plan_step(problem, best, 1e3, edge_axis(problem, best), -1.0, 1.0)
        return NO_FINITE_MLE
    return CONVERGED if best.outcome == PEAK or edge_axis(problem, best) >= 0 else NOT_CONVERGED


@internal
def approach_overflow(problem: Problem) -> None:
    """Move `problem.kept` along the ridge toward the best point, as far as doubles can hold it."""
    here, there, axis = problem.here, problem.there, problem.best.axis
    copy_record(here, problem.kept)
    beyond = problem.best.z[axis]
    for _ in range(10):
        shift = min(max(0.5 * (beyond - here.z[axis]), -1.0), 1.0)
        plan_step(problem, here, 4.0, axis, shift, 1.0)
        take_step(problem, here, there)
        if evaluate(problem, there):
            climb(problem, there, axis, 1e-4 * problem.row_weight, 8)
        if there.value > here.value and overflowed(problem, there) < 0:
            copy_record(here, there)
        else:
            beyond = there.z[axis]


@internal
def maximise(problem: Problem) -> int:
    """Leave the best point in `problem.best`, and return a status."""
    best, free = problem.best, 0
    best.value = problem.kept.value = -math.inf
    best.outcome = STALLED
    for i in range(problem.count):
        best.z[i] = 0.0
        free += problem.free[i]
    if not _find_start(problem, problem.here):
        problem.note = NO_START
        return NOT_CONVERGED
    _try_from(problem, problem.here)
    if best.outcome == PEAK and problem.has_one_maximum and not problem.is_truncated:
        return CONVERGED
    if not problem.is_global and not _is_singular(problem, best):
        status = _diagnose(problem)
        if status != NOT_CONVERGED:
            return status
    # With many parameters, or from a poor first climb, ridges need not lead everywhere.
    for index in range(4 * max(free - 3, 0) ** 2 + (0 if best.outcome == PEAK else 2) + 8 * (free > 3)):
        if _scatter(problem, problem.here, index):
            _try_from(problem, problem.here)
    _explore(problem)
    return _diagnose(problem)
