"""Where climbs begin."""

import math

from ogive.runtime.jit import internal
from ogive.runtime.layout import HIGH, LOW
from ogive.runtime.problem import Point, Problem, copy_point
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.coordinates import locate, move_inside, place
from ogive.runtime.solver.objective import evaluate

_PRIMES = (2.0, 3.0, 5.0, 7.0, 11.0, 13.0, 17.0, 19.0, 23.0, 29.0, 31.0, 37.0, 41.0, 43.0, 47.0, 53.0)


@internal
def to_origin(problem: Problem, point: Point) -> None:
    point.anchor, point.opened = problem.anchors[0], 0
    for i in range(problem.count):
        point.z[i] = 0.0


@internal
def to_home(problem: Problem, point: Point) -> None:
    """Near the maximum of a sample that the family fits well. `derive/home.py` finds it."""
    to_origin(problem, point)
    excess, low = 0.0, problem.support[0]
    if not math.isnan(problem.home_spread):
        width = math.log((problem.frame[HIGH] - low) / (problem.frame[LOW] - low))
        excess = min(max(math.log(width) - problem.home_spread, -tol.HOME_REACH), tol.HOME_REACH)
    for i in range(problem.count):
        point.z[i] = problem.home[i] + excess * problem.home_slopes[i]
        move_inside(problem, point, i)


@internal
def set_parameter(problem: Problem, point: Point, j: int, value: float, differentiated: float) -> None:
    """Move the one coordinate that gives a placed point this value of a parameter, in both its forms."""
    trial = problem.trial
    copy_point(problem, trial, point)
    trial.theta[j], trial.theta[problem.count + j] = value, differentiated
    locate(problem, trial)
    point.z[j] = trial.z[j]


@internal
def scatter(problem: Problem, point: Point, index: int) -> bool:
    """Evaluate the index-th of a low-discrepancy sequence of points."""
    to_origin(problem, point)
    for i in range(problem.count):
        share = (0.5 + (index + 1) * math.sqrt(_PRIMES[i % len(_PRIMES)])) % 1.0
        point.z[i] = problem.scatter[i, 0] + share * (problem.scatter[i, 1] - problem.scatter[i, 0])
    return evaluate(problem, point)


@internal
def _scan_axes(problem: Problem, point: Point) -> None:
    trial = problem.trial
    for i in range(problem.count):
        centre = point.z[i]
        for k in range(2 * tol.SCAN_DOUBLINGS if problem.free[i] else 0):
            copy_point(problem, trial, point)
            trial.z[i] = centre + (1.0 if k % 2 else -1.0) * (1 << (k // 2))
            move_inside(problem, trial, i)
            if evaluate(problem, trial) and trial.value > point.value + problem.row_weight:
                copy_point(problem, point, trial)


@internal
def first_start(problem: Problem, point: Point) -> bool:
    """Evaluate the point, with the user's values put in. Where that is hopeless, scan for better."""
    count = problem.count
    for rank in range(count):
        j = problem.chart_order[rank]
        if not math.isnan(problem.start[j]):
            place(problem, point)
            set_parameter(problem, point, j, problem.start[j], problem.start[count + j])
    evaluate(problem, point)
    for attempt in range(tol.START_SCANS):
        steepest = 0.0
        for i in range(count):
            steepest = max(steepest, abs(point.gradient[i]) if problem.free[i] else 0.0)
        is_gentle = steepest < tol.STEEP_START * problem.failure_weight
        if point.value > -math.inf and (is_gentle or attempt >= tol.STEEP_SCANS):
            return True
        if point.value == -math.inf and attempt:
            scatter(problem, point, attempt)
        _scan_axes(problem, point)
    return point.value > -math.inf
