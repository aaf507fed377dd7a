"""The climb of `solver/newton.py`, with the same safeguards, as steps between passes.

It can return before each pass, so that Python may share the rows among threads, or add to the objective.
"""

import math

from ogive.runtime.jit import call, callback, doubles_at, internal
from ogive.runtime.regression.answer import write_answer
from ogive.runtime.regression.records import CLIMBING, REGRESSION_TYPE, RUNS, Regression, sums_size
from ogive.runtime.regression.step import gradient_at, hessian_at, plan_step
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.newton import FLAT, PEAK, STALLED, UNFINISHED


@internal
def _is_trustworthy(problem: Regression) -> bool:
    """Whether the trial point is within the range of doubles, with sums that are finite and not rounding."""
    size, trial, failures = problem.size, doubles_at(problem.trial), problem.failure_weight
    gradient, hessian = gradient_at(problem, problem.trial), hessian_at(problem, problem.trial)
    is_sound = math.isfinite(trial[size])
    for j in range(problem.count):
        parameter = problem.parameters[j]
        if parameter.first < parameter.last and parameter.is_natural and parameter.is_logarithmic:
            is_sound &= abs(parameter.origin + parameter.unit * trial[parameter.first]) < tol.WALL_END
    for c in range(size):
        is_sound &= math.isfinite(gradient[c]) and abs(hessian[c * (size + 1)]) < tol.STIFFEST * failures
    allowed = tol.TOLERATED_NOISE * failures + tol.RELATIVE_NOISE * abs(trial[size])
    return is_sound and tol.EPSILON * trial[size + 1] <= allowed


@internal
def _accept(problem: Regression) -> None:
    for entry in range(problem.size + sums_size(problem.size)):
        doubles_at(problem.here)[entry] = doubles_at(problem.trial)[entry]


@internal
def _judge_step(problem: Regression) -> None:
    """Take it or leave it, and adapt the radius."""
    here, failures = doubles_at(problem.here + 8 * problem.size), problem.failure_weight
    gain, length, radius = problem.gain, problem.length, problem.radius
    achieved = doubles_at(problem.trial)[problem.size] - here[0]
    is_close = problem.is_newton and length < tol.CLOSE_STEP and gain < tol.CLOSE_GAIN * failures
    # Close to the top the gain is lost in rounding, and the derivatives are the better guide.
    if achieved > 0.0 or (is_close and achieved > -tol.CLOSE_GAIN * failures):
        _accept(problem)
        if achieved > tol.GOOD_SHARE * gain:
            grown = (4.0 if radius < tol.SHORT else 2.0) * length
            problem.radius = min(max(radius, grown), tol.LARGEST_RADIUS)
        elif achieved < tol.POOR_SHARE * gain and not is_close:
            problem.radius = 0.5 * min(radius, length)
        rounding = tol.VALUE_ROUNDING * here[1] + tol.FAILURE_ROUNDING * failures
        is_crawling = achieved > max(tol.CRAWLING_SHARE * gain, rounding) and length > tol.SHORT
        problem.lengthening = min(2.0 * problem.lengthening, tol.LARGEST_RADIUS) if is_crawling else 1.0
        problem.last_gain = gain if problem.is_newton else failures
    elif problem.lengthening > 1.0:
        problem.lengthening = 1.0
    else:
        problem.radius = 0.25 * min(radius, length)


@internal
def _has_converged(problem: Regression) -> bool:
    """Given that the planned step is Newton's own."""
    gain, length, failures = problem.gain, problem.length, problem.failure_weight
    if gain < problem.enough or problem.rank == 0:
        return True
    if length < tol.CONVERGED_STEP and gain < tol.CONVERGED_GAIN * failures:
        # What is left of the step must be too short to change the sign of the least curvature.
        least = doubles_at(problem.curvatures)[problem.rank - 1]
        if problem.is_flat or tol.THIRD_DERIVATIVE * length * failures < least:
            return True
    return (
        problem.last_gain < 4.0 * gain < tol.ROUNDED_GAIN * problem.row_weight and length < tol.ROUNDED_STEP
    )


@internal
def _outcome(problem: Regression) -> int:
    """Of the climb, given the step that it has planned."""
    gain, failures = problem.gain, problem.failure_weight
    if problem.is_newton and problem.is_blind and gain < tol.CLOSE_GAIN * failures:
        return FLAT
    if problem.is_newton and _has_converged(problem):
        return FLAT if problem.is_flat else PEAK
    if problem.radius < tol.SMALLEST_RADIUS:
        return STALLED
    is_idle = (
        abs(gain) < tol.FLAT * failures and problem.length > tol.CLOSE_STEP and problem.lengthening == 1.0
    )
    problem.idle = problem.idle + 1 if is_idle else 0
    if problem.idle == tol.IDLE_STEPS:
        return FLAT
    return CLIMBING if problem.passes <= problem.iterations else UNFINISHED


@internal
def _advance(problem: Regression) -> None:
    """From a trial point with its sums to the next, or to an outcome."""
    size, here, trial = problem.size, doubles_at(problem.here), doubles_at(problem.trial)
    if not _is_trustworthy(problem):
        trial[size] = -math.inf
    problem.passes += 1
    if problem.passes > 1:
        _judge_step(problem)
    else:
        problem.lengthening, problem.last_gain, problem.idle = 1.0, problem.failure_weight, 0
        _accept(problem)
    if here[size] == -math.inf:
        problem.outcome, problem.rank = STALLED, 0
        return
    plan_step(problem)
    problem.outcome = _outcome(problem)
    for c in range(size):
        trial[c] = here[c] + doubles_at(problem.move)[c]


@callback(REGRESSION_TYPE)
def climb(problem: Regression) -> None:
    """From the trial point, with `passes` at 0, moving the coordinates that are free."""
    sums = problem.trial + 8 * problem.size
    problem.outcome = CLIMBING
    while problem.outcome == CLIMBING:
        if not problem.is_fed:
            call(problem.sum_rows, (problem, 0, problem.starts[RUNS - 1], problem.scratch, sums, 0))
        _advance(problem)
        if problem.is_fed and problem.outcome == CLIMBING:
            return
    curvatures, problem.is_settled = doubles_at(problem.curvatures), problem.outcome == PEAK
    if problem.rank:
        weak = max(tol.WEAK_CURVATURE * problem.failure_weight, tol.WEAK_SHARE * curvatures[0])
        problem.is_settled &= curvatures[problem.rank - 1] >= weak
    if problem.wants_answer:
        write_answer(problem)
