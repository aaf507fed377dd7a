"""Safeguarded Newton-Raphson, from one point to the nearest maximum."""

from ogive.runtime.jit import copy_record, internal
from ogive.runtime.problem import Point, Problem
from ogive.runtime.solver.objective import evaluate, rounding
from ogive.runtime.solver.step import plan_step, take_step

PEAK, FLAT, STALLED, RUNAWAY = range(4)
"""How a climb ended. At a peak the Hessian is negative definite and Newton's step has shrunk to nothing.

A small gradient shows nothing: on the way to a limit it fades while the step stays long.
A runaway was still rising where the box, or the precision of doubles, ends.
"""

_LONGEST_STEP = 8.0
_FAR = 8.0
_CONVERGED_STEP = 1e-7


@internal
def _is_fading(problem: Problem, point: Point) -> bool:
    """Whether the point is far out on a ridge, with too little left to gain for it to matter."""
    step, j = problem.step, point.axis
    if abs(point.z[j]) < _FAR or step.move[j] * point.z[j] < 0.2 * abs(point.z[j]):
        return False
    negligible = (1e-10 if problem.is_global else 2e-2) * problem.row_weight
    return step.gain > 0.0 and abs(step.slope[j]) + step.gain < max(
        negligible, 0.1 * (problem.best.value - point.value)
    )


@internal
def climb(problem: Problem, point: Point, axis: int, enough: float, iterations: int) -> None:
    """Move the point uphill, holding `axis` unless it is -1, and set its outcome.

    With `enough` above zero, it is a peak already when no more than that remains to be gained.
    `problem.step` is left as planned from the final point.
    """
    step, trial, second = problem.step, problem.trial, problem.second
    radius, stretch, last_gain, idle = 1.5, 1.0, problem.failure_weight, 0
    for _ in range(iterations):
        plan_step(problem, point, radius, axis, 0.0, stretch)
        gain, length, is_newton = step.gain, step.length, step.is_newton and stretch == 1.0
        point.axis = step.pivots[step.size - 1] if step.size else -1
        if step.is_blind and is_newton and gain < 1e-6 * problem.failure_weight:
            slope = step.slope[point.axis]
            point.outcome = RUNAWAY if abs(slope) > 1e-9 * problem.failure_weight else FLAT
            point.heading = slope
            return
        if axis < 0 and step.size and _is_fading(problem, point):
            point.outcome, point.heading = RUNAWAY, point.z[point.axis]
            return
        is_close = is_newton and length < 1e-2 and gain < 1e-6 * problem.failure_weight
        # What is left of the step must be too short to change the sign of the least curvature.
        is_settled = (
            step.size == 0 or 30.0 * length * problem.failure_weight < step.factor[point.axis, point.axis]
        )
        if is_newton and (
            gain < enough
            or (
                length < _CONVERGED_STEP
                and gain < 1e-13 * problem.failure_weight
                and (is_settled or step.is_flat)
            )
            # Rounding has stopped the quadratic convergence.
            or (is_close and length < 1e-3 and last_gain < 4.0 * gain < 1e-8 * problem.row_weight)
        ):
            point.outcome = FLAT if step.is_flat else PEAK
            return
        if radius < 1e-7:
            break
        # A plateau: long steps are proposed, and they gain nothing.
        idle = (
            idle + 1 if abs(gain) < 1e-11 * problem.failure_weight and length > 1e-2 and stretch == 1.0 else 0
        )
        if idle > 2:
            point.outcome = FLAT
            return
        take_step(problem, point, trial)
        weakest = point.axis
        if evaluate(problem, trial) and trial.value < point.value and not is_close and axis < 0:
            # On a curved ridge a good step lands just off the crest: regain it before judging.
            plan_step(problem, trial, radius, weakest, 0.0, 1.0)
            if trial.value + 1.5 * step.gain > point.value:
                take_step(problem, trial, second)
                if evaluate(problem, second):
                    copy_record(trial, second)
        achieved = trial.value - point.value
        # Close to the top the gain is lost in rounding, and the derivatives are the better guide.
        if achieved > 0.0 or (is_close and achieved > -1e-6 * problem.failure_weight):
            copy_record(point, trial)
            if achieved > 0.5 * gain:
                radius = min(max(radius, (4.0 if radius < 0.3 else 2.0) * length), _LONGEST_STEP)
            elif achieved < 0.1 * gain and not is_close:
                radius = 0.5 * min(radius, length)
            # A gain well above the promise marks an exponential, down which Newton only crawls.
            is_crawling = achieved > 1.2 * gain and achieved > rounding(problem, point) and length > 0.3
            stretch = min(2.0 * stretch, _LONGEST_STEP) if is_crawling else 1.0
            last_gain = gain if is_newton else problem.failure_weight
        elif stretch > 1.0:
            stretch = 1.0
        else:
            radius = 0.25 * min(radius, length)
    plan_step(problem, point, 1.0, axis, 0.0, 1.0)
    point.axis = step.pivots[step.size - 1] if step.size else -1
    point.outcome = FLAT if abs(step.gain) < 1e-10 * problem.failure_weight else STALLED
