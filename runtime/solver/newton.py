"""Safeguarded Newton-Raphson, from one point to the nearest maximum."""

import math

from ogive.runtime.jit import internal
from ogive.runtime.problem import Point, Problem, copy_point
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.coordinates import stretch
from ogive.runtime.solver.objective import evaluate, is_past_wall, rounding
from ogive.runtime.solver.step import plan_step, take_step

PEAK, FLAT, RUNAWAY, STALLED, UNFINISHED = range(5)
"""How a climb ended, from the most conclusive to the least.

At a peak the Hessian is negative definite and Newton's step has shrunk to nothing. A small gradient shows
nothing: on the way to a limit it fades while the step stays long. A runaway was still rising where the gain,
or the precision of doubles, ends. A stalled climb could not gain; an unfinished one ran out of iterations.
"""


@internal
def _is_fading(problem: Problem, point: Point) -> bool:
    """Whether the point is far out on a ridge, with too little left to gain for it to matter."""
    step, j = problem.step, point.axis
    outward = step.move[j] * math.copysign(stretch(point.z[j]), point.z[j])
    if abs(point.z[j]) < tol.STRAIGHT or outward < tol.OUTWARD_STEP:
        return False
    negligible = (
        tol.NEGLIGIBLE_GAIN if problem.is_global else tol.NEGLIGIBLE_LOCAL_GAIN
    ) * problem.row_weight
    lag = problem.best.value - point.value
    if lag > 0.0 and problem.best.outcome != PEAK:
        negligible = max(negligible, tol.KNOWN_RIDGE_GAIN * problem.row_weight)
    return step.gain > 0.0 and abs(step.slope[j]) + step.gain < max(negligible, tol.HOPELESS_SHARE * lag)


@internal
def _has_converged(problem: Problem, point: Point, last_gain: float) -> bool:
    """Given that the planned step is Newton's own."""
    step, failures = problem.step, problem.failure_weight
    if step.length < tol.CONVERGED_STEP and step.gain < tol.CONVERGED_GAIN * failures:
        # What is left of the step must be too short to change the sign of the least curvature.
        change = tol.THIRD_DERIVATIVE * step.length * failures
        if step.size == 0 or step.is_flat or change < step.factor[point.axis, point.axis]:
            return True
    has_stopped_shrinking = last_gain < 4.0 * step.gain < tol.ROUNDED_GAIN * problem.row_weight
    return has_stopped_shrinking and step.length < tol.ROUNDED_STEP


@internal
def _try_step(problem: Problem, point: Point, radius: float, is_corrected: bool) -> None:
    """Leave the end of the planned step in `problem.trial`."""
    step, trial, second = problem.step, problem.trial, problem.second
    take_step(problem, point, trial)
    while not evaluate(problem, trial):
        if not is_past_wall(problem, trial) or step.length < tol.SMALLEST_RADIUS:
            return
        step.length *= 0.5  # the wall is found without a pass
        for i in range(problem.count):
            step.move[i] *= 0.5
        take_step(problem, point, trial)
    # On a curved ridge a good step lands just off the crest: regain it before judging.
    for _ in range(tol.CREST_CORRECTIONS if is_corrected else 0):
        if trial.value >= point.value:
            return
        plan_step(problem, trial, radius, point.axis, 0.0, 1.0)
        if trial.value + tol.CREST_OPTIMISM * step.gain <= point.value:
            return
        take_step(problem, trial, second)
        if not evaluate(problem, second) or second.value <= trial.value:
            return
        copy_point(problem, trial, second)


@internal
def climb(problem: Problem, point: Point, axis: int, enough: float, iterations: int, radius: float) -> None:
    """Move the point uphill, holding `axis` unless it is -1, and set its outcome.

    With `enough` above zero, it is a peak already when no more than that remains to be gained.
    `problem.step` is left as planned from the final point.
    """
    step, trial, failures = problem.step, problem.trial, problem.failure_weight
    lengthening, last_gain, idle = 1.0, failures, 0
    for _ in range(iterations):
        plan_step(problem, point, radius, axis, 0.0, lengthening)
        gain, length, is_newton = step.gain, step.length, step.is_newton and lengthening == 1.0
        point.axis = step.pivots[step.size - 1] if step.size else -1
        if step.is_blind and is_newton and gain < tol.CLOSE_GAIN * failures:
            point.outcome = RUNAWAY if abs(step.slope[point.axis]) > tol.BLIND_SLOPE * failures else FLAT
            return
        if axis < 0 and step.size and _is_fading(problem, point):
            point.outcome = RUNAWAY
            return
        if is_newton and (gain < enough or _has_converged(problem, point, last_gain)):
            point.outcome = FLAT if step.is_flat else PEAK
            return
        if radius < tol.SMALLEST_RADIUS:
            break
        is_idle = abs(gain) < tol.FLAT * failures and length > tol.CLOSE_STEP and lengthening == 1.0
        idle = idle + 1 if is_idle else 0
        if idle == tol.IDLE_STEPS:
            point.outcome = FLAT
            return
        is_close = is_newton and length < tol.CLOSE_STEP and gain < tol.CLOSE_GAIN * failures
        _try_step(problem, point, radius, not is_close and axis < 0)
        achieved = trial.value - point.value
        # Close to the top the gain is lost in rounding, and the derivatives are the better guide.
        if achieved > 0.0 or (is_close and achieved > -tol.CLOSE_GAIN * failures):
            copy_point(problem, point, trial)
            if achieved > tol.GOOD_SHARE * gain:
                radius = min(max(radius, (4.0 if radius < tol.SHORT else 2.0) * length), tol.LARGEST_RADIUS)
            elif achieved < tol.POOR_SHARE * gain and not is_close:
                radius = 0.5 * min(radius, length)
            is_crawling = (
                achieved > max(tol.CRAWLING_SHARE * gain, rounding(problem, point)) and length > tol.SHORT
            )
            lengthening = min(2.0 * lengthening, tol.LARGEST_RADIUS) if is_crawling else 1.0
            last_gain = gain if is_newton else failures
        elif lengthening > 1.0:
            lengthening = 1.0
        else:
            radius = 0.25 * min(radius, length)
    problem.radius = radius
    plan_step(problem, point, 1.0, axis, 0.0, 1.0)
    point.axis = step.pivots[step.size - 1] if step.size else -1
    point.outcome = STALLED if radius < tol.SMALLEST_RADIUS else UNFINISHED
    # A free climb that is merely out of iterations may be one step short of a peak.
    if abs(step.gain) < tol.NEGLIGIBLE_GAIN * failures and (axis >= 0 or point.outcome == STALLED):
        point.outcome = FLAT


@internal
def is_weak(problem: Problem, point: Point) -> bool:
    """Whether the peak that a climb has just reached curves too little to be told from a flat ridge."""
    step = problem.step
    if point.axis < 0:
        return False
    least, most = step.factor[point.axis, point.axis], step.factor[step.pivots[0], step.pivots[0]]
    return least < max(tol.WEAK_CURVATURE * problem.failure_weight, tol.WEAK_SHARE * most)
