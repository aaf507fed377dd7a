"""Filing where ascents end. Regular maxima and bounded limits compete; spikes and spurious peaks do not."""

from ogive.runtime.jit import internal
from ogive.runtime.problem import (
    MOST_ENDS,
    MOST_MAXIMA,
    PLAIN,
    SINGULAR_EDGE,
    SPIKE,
    SPURIOUS_ABOVE,
    Point,
    Problem,
    copy_point,
)
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.ascent import ascend
from ogive.runtime.solver.coordinates import bound_side, distance
from ogive.runtime.solver.newton import PEAK, STALLED
from ogive.runtime.solver.objective import tie
from ogive.runtime.solver.spikes import is_on_end, is_singular_edge, is_steepening, prominence


@internal
def irregularity(problem: Problem, point: Point) -> int:
    """The note that the end of an ascent deserves: `PLAIN` for a regular maximum or a bounded limit."""
    if is_singular_edge(problem, point) or (problem.has_singular_end and is_on_end(problem, point)):
        return SINGULAR_EDGE
    if prominence(problem, point) > tol.DWARFING:
        return SPURIOUS_ABOVE if point.outcome == PEAK else SPIKE
    return SPIKE if is_steepening(problem, point) else PLAIN


@internal
def _list_peak(problem: Problem, point: Point) -> None:
    """Equal heights are one peak, with its components in another order."""
    rank = 0
    for known in range(problem.peak_count):
        if abs(problem.peaks[known].value - point.value) < tie(problem, point):
            return
        rank += problem.peaks[known].value > point.value
    problem.peak_count = min(problem.peak_count + 1, MOST_MAXIMA)
    for later in range(problem.peak_count - 1, rank, -1):
        copy_point(problem, problem.peaks[later], problem.peaks[later - 1])
    if rank < MOST_MAXIMA:
        copy_point(problem, problem.peaks[rank], point)


@internal
def _bounds_met(problem: Problem, point: Point) -> int:
    count = 0
    for i in range(problem.count):
        count += bound_side(problem, point, i) != 0.0
    return count


@internal
def _is_better(problem: Problem, point: Point, other: Point) -> bool:
    """A tie goes to the more conclusive point: among peaks an interior one, and among flats the nearest."""
    if not abs(point.value - other.value) < max(tie(problem, point), tie(problem, other)):
        return point.value > other.value
    if point.outcome == PEAK and other.outcome == PEAK:
        is_another = abs(distance(problem, point) - distance(problem, other)) > tol.CLOSE_STEP
        return is_another and _bounds_met(problem, point) < _bounds_met(problem, other)
    if point.outcome == PEAK or other.outcome == PEAK or max(point.outcome, other.outcome) >= STALLED:
        return point.outcome < other.outcome
    return distance(problem, point) < distance(problem, other) - 1.0


@internal
def _is_new_end(problem: Problem, point: Point) -> bool:
    for k in range(min(problem.end_count, MOST_ENDS)):
        if abs(problem.ends[k] - point.value) < tol.SAME_END * problem.row_weight:
            return False
    problem.ends[problem.end_count % MOST_ENDS] = point.value
    problem.end_count += 1
    return True


@internal
def try_from(problem: Problem, start: Point) -> bool:
    """Ascend into `problem.candidate`, and file it. Returns whether it is regular, and a new end."""
    candidate = problem.candidate
    copy_point(problem, candidate, start)
    ascend(problem, candidate, tol.SURE_SPIKE)
    note = irregularity(problem, candidate)
    if note == PLAIN:
        if candidate.outcome == PEAK:
            _list_peak(problem, candidate)
        if _is_better(problem, candidate, problem.best):
            copy_point(problem, problem.best, candidate)
        return _is_new_end(problem, candidate)
    if note == SPURIOUS_ABOVE:
        if candidate.value > problem.spurious.value + tie(problem, candidate):
            copy_point(problem, problem.spurious, candidate)
    elif problem.note == PLAIN:
        # Spikes have no height to compare, so the first stands for them all.
        copy_point(problem, problem.spike, candidate)
        problem.note = note
    return False
