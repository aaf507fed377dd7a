"""The search that settles an ordinary sample: one climb to a plain peak, from which every profile falls.

It leaves anything else to the full search, which is then compiled only for those who need it.
"""

import math

from ogive.runtime.jit import INTEGER, Callback, View, callback, doubles_at, internal
from ogive.runtime.layout import HIGH, LOW, MIDDLE
from ogive.runtime.problem import INVALID_DATA, PLAIN, PROBLEM, UNSETTLED, Point, Problem, copy_point
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.coordinates import box_side, farthest, is_closed, overflowed, to_chart
from ogive.runtime.solver.newton import PEAK, climb, is_weak
from ogive.runtime.solver.results import NOTE, PASSES, ROW, STATUS, clear, width, write_estimate, write_latest
from ogive.runtime.solver.starts import first_start, to_home, to_origin
from ogive.runtime.solver.walks import BRISK, FELL, QUICK, TURNED, fastest_axis, walk
from ogive.runtime.terms.sample import load


@internal
def free_count(problem: Problem) -> int:
    count = 0
    for i in range(problem.count):
        count += problem.free[i]
    return count


@internal
def has_exact_times(problem: Problem) -> bool:
    """If so, they are the table of the first term."""
    return problem.terms[0].combiner == 0 and problem.terms[0].kernel == problem.kernels.logpdf_sum


@internal
def _has_lone_shape(problem: Problem) -> bool:
    return problem.lone_shape >= 0 and problem.kernels.logpdf_sum != 0 and not problem.is_truncated


@internal
def has_one_maximum(problem: Problem) -> bool:
    """Whether the formula shows that a peak of this objective is its only one."""
    is_complete = problem.term_count == 1 and has_exact_times(problem)
    if problem.is_exponential and is_complete and free_count(problem) == problem.count:
        return True
    if _has_lone_shape(problem) and not problem.free[problem.lone_shape]:
        return True
    return problem.has_one_maximum and not problem.is_truncated


@internal
def _only_axis(problem: Problem, peak: Point) -> int:
    """The one coordinate whose profile need be walked from the peak just reached, or -1 for all of them.

    With a lone shape, every maximum lies on one curve. Where the likelihood is a thin ridge along that, the
    profile of any coordinate would only follow it.
    """
    step = problem.step
    if step.size < 2 or step.size < free_count(problem) or not _has_lone_shape(problem):
        return -1
    across = step.pivots[step.size - 2]
    return peak.axis if step.factor[across, across] > tol.THIN_RIDGE * problem.row_weight else -1


@internal
def needs_many_starts(problem: Problem) -> bool:
    """Whether maxima may lie off the profiles of the first, as they do with components or many parameters."""
    return free_count(problem) > (3 if problem.is_nested or _has_lone_shape(problem) else 2)


@internal
def is_on_open_side(problem: Problem, point: Point) -> bool:
    is_on = False
    for i in range(problem.count):
        for side in range(2):
            is_on_side = problem.free[i] and point.z[i] == box_side(problem, point, i, side)
            is_on |= is_on_side and not is_closed(problem, point, i, side)
    return is_on


@internal
def _falls(problem: Problem, axis: int, direction: float, manner: int) -> bool:
    """Along a profile from `problem.here`, and on by another coordinate wherever the ridge turns."""
    for _ in range(tol.MOST_TURNS):
        outcome = walk(problem, axis, direction, manner)
        if outcome != TURNED:
            return outcome == FELL
        axis = fastest_axis(problem, axis)
        direction = math.copysign(1.0, problem.there.z[axis] - problem.here.z[axis])
    return False


@internal
def _reaches_peak(problem: Problem, peak: Point) -> bool:
    problem.best.value = -math.inf
    if free_count(problem) == problem.count:
        to_home(problem, peak)
    else:
        to_origin(problem, peak)
    if (problem.is_global and needs_many_starts(problem)) or not first_start(problem, peak):
        return False
    climb(problem, peak, -1, 0.0, tol.ITERATIONS, tol.FIRST_RADIUS)
    if peak.outcome != PEAK or is_on_open_side(problem, peak) or overflowed(problem, peak) >= 0:
        return False
    return not problem.frame[HIGH] - problem.frame[LOW] < tol.TIGHT * abs(problem.frame[MIDDLE])


@internal
def _is_highest(problem: Problem, peak: Point) -> bool:
    if has_one_maximum(problem):
        return True
    only = _only_axis(problem, peak)
    is_far = abs(peak.z[farthest(problem, peak)]) > (tol.MODEST if only < 0 else tol.STRAIGHT)
    if is_weak(problem, peak) or (free_count(problem) > 2 and is_far):
        return False
    for axis in range(problem.count if problem.is_global else 0):
        for side in range(2 if problem.free[axis] and (only < 0 or axis == only) else 0):
            copy_point(problem, problem.here, peak)
            if not _falls(problem, axis, 2.0 * side - 1.0, QUICK if only < 0 else BRISK):
                return False
    return not (problem.is_global and problem.has_kinks)


@internal
def _is_latest(problem: Problem, peak: Point) -> bool:
    """Whether no walk has begun, and no step has been refused, since the climb reached it."""
    is_so = True
    for i in range(problem.count):
        is_so &= problem.chart_z[i] == to_chart(peak.z[i])
    return is_so and (has_one_maximum(problem) or not problem.is_global)


def _fit_quickly(problem: Problem, first: int, last: int, results: int) -> None:
    """Fit samples `first` up to `last` into the array of results at that address."""
    peak = problem.origin
    for index in range(first, last):
        address = results + 8 * width(problem) * index
        result = doubles_at(address)
        clear(problem, address)
        load(problem, index)
        if problem.note != PLAIN:
            result[STATUS] = INVALID_DATA
        elif not (_reaches_peak(problem, peak) and _is_highest(problem, peak)):
            result[STATUS] = UNSETTLED
        elif _is_latest(problem, peak):
            result[STATUS] = write_latest(problem, peak, address)
        else:
            result[STATUS] = write_estimate(problem, peak, address)
        result[NOTE], result[ROW], result[PASSES] = problem.note, problem.row, problem.passes


def _compiled_for(**known: int) -> Callback:
    return callback(View(PROBLEM, **known), INTEGER, INTEGER, INTEGER, vectorise=False)(_fit_quickly)


_GENERAL, _UNROLLED = _compiled_for(), {count: _compiled_for(count=count) for count in (2, 3)}


def quick_search(count: int) -> Callback:
    """Loops over a known few parameters are unrolled, which saves a fifth of the time of a small fit."""
    return _UNROLLED.get(count, _GENERAL)
