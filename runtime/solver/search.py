"""The full search: ascents from everywhere that a maximum or a limit is likely to be reached from."""

import math

from ogive.runtime.jit import copy_record, internal
from ogive.runtime.problem import PLAIN, Point, Problem
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.ascent import irregularity, try_from
from ogive.runtime.solver.coordinates import hold, locate, move_inside
from ogive.runtime.solver.newton import PEAK, STALLED, climb
from ogive.runtime.solver.objective import evaluate, tie
from ogive.runtime.solver.quick import free_count, needs_many_starts
from ogive.runtime.solver.starts import first_start, scatter, to_origin
from ogive.runtime.solver.thresholds import try_kinks
from ogive.runtime.solver.walks import ROSE, walk


@internal
def _try_submodels(problem: Problem) -> None:
    """Hold each parameter that has no unit at 0 or 1, where it tends to drop out, and let go at the top."""
    here = problem.here
    for j in range(problem.count):
        low, high = problem.domain[j, 0], problem.domain[j, 1]
        neutral = 0.0 if low < 0.0 < high or (low == 0.0 and problem.closed[j, 0]) else 1.0
        if not (problem.free[j] and problem.unit_power[j] == 0.0 and low <= neutral < high):
            continue
        hold(problem, j, neutral)
        to_origin(problem, here)
        if evaluate(problem, here):
            climb(problem, here, -1, 0.0, 2 * tol.ITERATIONS, tol.FIRST_RADIUS)
            if here.outcome == PEAK and irregularity(problem, here) == PLAIN:
                problem.floor = max(problem.floor, here.value)
        hold(problem, j, math.nan)
        if here.value > -math.inf and locate(problem, here) and evaluate(problem, here):
            try_from(problem, here)


@internal
def _try_pins(problem: Problem, anchor: int, pin: float) -> None:
    """Hold each coordinate far out, climb in the others, and let go."""
    here = problem.here
    for axis in range(problem.count):
        for side in range(2 if problem.free[axis] else 0):
            to_origin(problem, here)
            here.anchor, here.z[axis] = anchor, pin if side else -pin
            move_inside(problem, here, axis)
            if evaluate(problem, here):
                climb(problem, here, axis, problem.dials[5], int(problem.dials[6]), tol.FIRST_RADIUS)
                try_from(problem, here)


@internal
def _walk_from(problem: Problem, point: Point, is_patient: bool) -> None:
    """Along every profile, with an ascent from wherever one turns upward."""
    here, candidate = problem.here, problem.candidate
    copy_record(problem.origin, point)
    for axis in range(problem.count):
        for side in range(2 if problem.free[axis] else 0):
            direction = 2.0 * side - 1.0
            # From the end of a ridge, only the way back leads anywhere.
            if problem.origin.outcome != PEAK and not direction * problem.origin.z[axis] < -tol.FAR:
                continue
            copy_record(here, problem.origin)
            for _ in range(tol.WALK_ITERATIONS):
                if walk(problem, axis, direction, is_patient) != ROSE:
                    break
                try_from(problem, here)
                if candidate.anchor != here.anchor or direction * (candidate.z[axis] - here.z[axis]) > 0.0:
                    if candidate.outcome != PEAK or candidate.anchor != here.anchor:
                        break
                    copy_record(here, candidate)


@internal
def _walk_from_the_best(problem: Problem) -> None:
    """From the highest peaks and the best ridge, and again from any higher that this finds."""
    walked, count = problem.walked, 0
    while count < len_walked():
        chosen = -2
        for rank in range(-1, min(problem.peak_count, int(problem.dials[4]))):
            point = problem.best if rank < 0 else problem.peaks[rank]
            is_new = point.value > -math.inf
            for k in range(count):
                is_new &= abs(walked[k] - point.value) > tie(problem, point)
            if is_new:
                chosen, walked[count] = rank, point.value
                break
        if chosen == -2:
            return
        count += 1
        _walk_from(problem, problem.best if chosen < 0 else problem.peaks[chosen], False)


@internal
def len_walked() -> int:
    return 8


@internal
def search(problem: Problem) -> bool:
    """Fill in what the search has found. Returns False if the objective was nowhere finite."""
    best, here = problem.best, problem.here
    best.value = problem.spike.value = problem.spurious.value = problem.kinked.value = (
        problem.floor
    ) = -math.inf
    best.outcome, best.magnitude, problem.peak_count, problem.novelties = STALLED, 0.0, 0, 0
    if not first_start(problem, here):
        return False
    try_from(problem, here)
    is_unique = best.outcome == PEAK and problem.has_one_maximum and not problem.is_truncated
    if is_unique or (best.outcome < STALLED and not problem.is_global):
        return True
    if problem.note != PLAIN and best.value == -math.inf:
        _walk_from(problem, problem.spike, True)  # a drop means nothing on the way down from infinity
    try_kinks(problem)
    free, starts = free_count(problem), 0 if best.outcome == PEAK else 2
    if needs_many_starts(problem) or problem.effort > 1 or problem.dials[7]:
        _try_submodels(problem)
        for anchor in range(3):
            if problem.dials[1 + anchor]:
                _try_pins(problem, anchor, problem.dials[1 + anchor])
                for k in range(1, problem.effort):
                    _try_pins(problem, anchor, 1.0 + 10.0 * k / problem.effort)
        starts = int(problem.dials[0] * (free - 2) * problem.effort)
    for index in range(starts):
        if scatter(problem, here, index):
            try_from(problem, here)
    _walk_from_the_best(problem)
    return True
