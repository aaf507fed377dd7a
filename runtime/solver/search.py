"""The full search: ascents from everywhere that a maximum or a limit is likely to be reached from."""

import math

from ogive.runtime.jit import internal
from ogive.runtime.layout import HIGH, LOW
from ogive.runtime.ops import buffer
from ogive.runtime.problem import PLAIN, Point, Problem, copy_point
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.ascent import ANCHORS, follow
from ogive.runtime.solver.clusters import densest_cluster
from ogive.runtime.solver.coordinates import bound_code, is_closed, is_threshold, locate, move_inside
from ogive.runtime.solver.findings import irregularity, try_from
from ogive.runtime.solver.newton import PEAK, STALLED, climb
from ogive.runtime.solver.objective import evaluate, tie
from ogive.runtime.solver.quick import free_count, has_exact_times, has_one_maximum, needs_many_starts
from ogive.runtime.solver.spikes import log_room
from ogive.runtime.solver.starts import first_start, scatter, to_origin
from ogive.runtime.solver.thresholds import try_kinks
from ogive.runtime.solver.walks import PATIENT, ROSE, USUAL, walk
from ogive.runtime.terms.sample import hold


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
            climb(problem, here, -1, 0.0, tol.ITERATIONS, tol.FIRST_RADIUS)
            if here.outcome == PEAK and irregularity(problem, here) == PLAIN:
                problem.floor = max(problem.floor, here.value)
        hold(problem, j, math.nan)
        if here.value > -math.inf and locate(problem, here) and evaluate(problem, here):
            try_from(problem, here)


@internal
def _try_pinned(problem: Problem, anchor: float, axis: int, pin: float) -> None:
    """Hold one coordinate there, climb from the origin in the others, and let go."""
    here, candidate = problem.here, problem.candidate
    to_origin(problem, here)
    here.anchor, here.z[axis] = anchor, pin
    move_inside(problem, here, axis)
    if not evaluate(problem, here):
        return
    climb(problem, here, axis, tol.PINNED_GAIN, tol.PINNED_ITERATIONS, tol.FIRST_RADIUS)
    is_new_limit = try_from(problem, here) and candidate.outcome != PEAK
    is_close = candidate.value > problem.best.value - tol.PATIENCE * problem.row_weight
    # A limit is often reached at both ends of a closed range, with a dip between.
    for j in range(problem.count if is_new_limit and is_close else 0):
        if problem.free[j] and is_closed(problem, candidate, j, 0) and is_closed(problem, candidate, j, 1):
            copy_point(problem, here, candidate)
            if follow(problem, here, j, problem.box[j, 0 if here.z[j] > 0.0 else 1], tol.PINNED_GAIN):
                try_from(problem, here)


@internal
def _try_far_out(problem: Problem, pin: float) -> None:
    """Toward each coordinate's limits. Anchored at an end of the sample, that makes a steep step there."""
    low, high = problem.frame[LOW], problem.frame[HIGH]
    for axis in range(problem.count):
        for side in range(2 if problem.free[axis] else 0):
            for anchor in range(ANCHORS):
                _try_pinned(problem, problem.anchors[anchor], axis, pin if side else -pin)
        if problem.free[axis] and problem.is_steepness[axis]:
            _try_pinned(problem, low, axis, pin)
            _try_pinned(problem, high, axis, pin)


@internal
def _try_beside_bound(problem: Problem, j: int, side: int) -> None:
    """The gap to a closed bound matters only beside terms as small, which the far ends of the others make."""
    here = problem.here
    for axis in range(problem.count):
        for pin in tol.PINS_BESIDE_BOUND:
            if axis == j or not problem.free[axis]:
                break
            to_origin(problem, here)
            here.opened, here.z[j], here.z[axis] = (
                bound_code(j, side),
                math.copysign(tol.BESIDE_BOUND, side - 0.5),
                pin,
            )
            move_inside(problem, here, axis)
            problem.free[j] = False
            if evaluate(problem, here):
                climb(problem, here, axis, tol.PINNED_GAIN, tol.ASCENT_ITERATIONS, tol.FIRST_RADIUS)
                climb(problem, here, -1, tol.PINNED_GAIN, tol.PINNED_ITERATIONS, tol.FIRST_RADIUS)
            problem.free[j] = True
            if evaluate(problem, here):
                try_from(problem, here)


@internal
def _try_clusters(problem: Problem) -> None:
    """Make each part of the CDF that can be steep rise across each of the densest crowds of observations."""
    origin = problem.origin
    copy_point(problem, origin, problem.best if problem.best.value > -math.inf else problem.spike)
    log_spread = math.log(problem.frame[HIGH] - problem.frame[LOW]) - log_room(
        problem, origin, problem.anchors[0]
    )
    for size in tol.CLUSTER_SIZES:
        middle = math.nan
        for _ in range(tol.CLUSTERS_OF_A_SIZE):
            low, high = densest_cluster(problem, origin, size, middle)
            middle = 0.5 * (low + high)
            narrowing = log_spread - math.log(high - low) + log_room(problem, origin, middle)
            for axis in range(problem.count):
                if problem.free[axis] and problem.is_steepness[axis] and narrowing > 1.0:
                    _try_pinned(problem, middle, axis, narrowing)


@internal
def _walk_from(problem: Problem, point: Point, manner: int) -> None:
    """Along every profile, with an ascent from wherever one turns upward."""
    origin, here, candidate = problem.origin, problem.here, problem.candidate
    copy_point(problem, origin, point)
    for axis in range(problem.count):
        for side in range(2 if problem.free[axis] else 0):
            direction = 2.0 * side - 1.0
            if origin.outcome != PEAK and direction * origin.z[axis] > -tol.FAR:
                continue  # from the end of a ridge, only the way back leads anywhere
            copy_point(problem, here, origin)
            for _ in range(tol.WALK_ITERATIONS):
                if walk(problem, axis, direction, manner) != ROSE:
                    break
                try_from(problem, here)
                is_ahead = direction * (candidate.z[axis] - here.z[axis]) > 0.0
                is_recharted = candidate.anchor != here.anchor or candidate.opened != here.opened
                if is_recharted or (is_ahead and candidate.outcome != PEAK):
                    break
                if is_ahead:
                    copy_point(problem, here, candidate)


@internal
def _walk_from_the_highest(problem: Problem) -> None:
    """From the best point and the highest peaks, and again from any higher ones that this finds."""
    walked, count, rank = buffer(), 0, -1
    while count < tol.MOST_WALKED and rank < min(problem.peak_count, tol.WALKED_PEAKS * problem.effort):
        point = problem.best if rank < 0 else problem.peaks[rank]
        is_new = point.value > -math.inf
        for k in range(count):
            is_new &= abs(walked[k] - point.value) > tie(problem, point)
        rank += 1
        if is_new:
            walked[count], count, rank = point.value, count + 1, -1
            _walk_from(problem, point, USUAL)


@internal
def search(problem: Problem) -> bool:
    """Fill in what the search has found. Returns False if the objective was nowhere finite."""
    best, here = problem.best, problem.here
    best.value = problem.spike.value = problem.spurious.value = -math.inf
    problem.kinked.value = problem.floor = -math.inf
    best.outcome, best.magnitude, problem.peak_count, problem.end_count = STALLED, 0.0, 0, 0
    to_origin(problem, here)
    if not first_start(problem, here):
        return False
    try_from(problem, here)
    is_unique = best.outcome == PEAK and has_one_maximum(problem)
    if is_unique or (best.outcome < STALLED and not problem.is_global):
        return True
    if problem.note != PLAIN:
        _walk_from(problem, problem.spike, PATIENT)  # a drop means nothing on the way down from infinity
    try_kinks(problem)
    starts = 0 if best.outcome == PEAK else tol.RETRIES
    if needs_many_starts(problem) or problem.effort > 1 or best.value == -math.inf:
        _try_submodels(problem)
        for share in range(problem.effort):
            _try_far_out(problem, tol.PIN * (1.0 + 2.0 * share) / problem.effort)
        for j in range(problem.count):
            for side in range(2 if problem.free[j] and not is_threshold(problem, j) else 0):
                if problem.closed[j, side]:
                    _try_beside_bound(problem, j, side)
        if not problem.is_nested and free_count(problem) > 3 and has_exact_times(problem):
            _try_clusters(problem)
        starts = tol.SCATTERED_STARTS * max(free_count(problem) - 2, 1) * problem.effort * problem.effort
    for index in range(starts):
        if scatter(problem, here, index):
            try_from(problem, here)
    _walk_from_the_highest(problem)
    return True
