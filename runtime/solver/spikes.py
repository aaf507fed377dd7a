"""Telling whether a point owes its likelihood to density piled onto a few observations."""

import math

from ogive.runtime.jit import call, doubles_at, internal
from ogive.runtime.layout import BUFFER, WEIGHT, X
from ogive.runtime.ops import buffer
from ogive.runtime.problem import Point, Problem
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.coordinates import stretch, to_chart
from ogive.runtime.solver.newton import PEAK
from ogive.runtime.solver.quick import has_exact_times
from ogive.runtime.terms.sample import observation

_KEPT = tol.CLUSTER + 2
"""A cluster, with a neighbour on each side."""


@internal
def edge_axis(problem: Problem, point: Point) -> int:
    """The threshold that has run into the edge of the data, or -1."""
    for side in range(2):
        j = problem.thresholds[side]
        if j >= 0 and problem.free[j] and to_chart(point.z[j]) < tol.NEAR_EDGE and point.outcome != PEAK:
            return j
    return -1


@internal
def _gaps(problem: Problem, side: int, end: float) -> tuple[float, float]:
    """From an end of the support to the nearest exact time, and to another a tenth of the way in."""
    nearest, farther = math.inf, 0.0
    for rank in range(problem.size):
        lower, upper, weight, _, _ = observation(
            problem, problem.first + (problem.size - 1 - rank if side else rank)
        )
        if lower == upper and weight != 0.0:
            nearest, farther = min(nearest, abs(lower - end)), abs(lower - end)
            if farther > nearest and 10 * rank >= problem.size:
                break
    return nearest, farther


@internal
def is_on_end(problem: Problem, point: Point) -> bool:
    """Whether an end that follows from the formula has run into an exact time. The rows must be in order."""
    if not problem.kernels.ends or point.outcome == PEAK:
        return False
    ends, is_on = buffer(), False
    call(problem.kernels.ends, (point.theta, 0, 0, 0, ends))
    for side in range(2):
        j, end = problem.thresholds[side], ends[side]
        if end != (point.theta[j] if j >= 0 else problem.support[side]):
            nearest, farther = _gaps(problem, side, end)
            is_on |= nearest < tol.ON_END * farther
    return is_on


@internal
def is_singular_edge(problem: Problem, point: Point) -> bool:
    """Whether the likelihood grows without limit at that edge, as it does when the density is infinite."""
    j = edge_axis(problem, point)
    if j < 0:
        return False
    # Where the density is finite, the slope fades with the distance that remains.
    fading = problem.failure_weight * math.exp(to_chart(point.z[j]) - tol.NEAR_EDGE)
    return abs(point.gradient[j]) / stretch(point.z[j]) > tol.EDGE_SLOPE * (fading + problem.row_weight)


@internal
def is_steepening(problem: Problem, point: Point) -> bool:
    """Whether a step in the CDF is as steep as doubles allow, and the gain from more has not faded."""
    faded = tol.STEP_SLOPE * problem.row_weight + tol.STEP_SLOPE_PER_FAILURE * problem.failure_weight
    is_so = False
    for i in range(problem.count):
        is_steepest = problem.free[i] and problem.is_steepness[i] and point.z[i] == problem.box[i, 1]
        is_so |= is_steepest and point.gradient[i] / stretch(point.z[i]) > faded
    return is_so


@internal
def log_room(problem: Problem, point: Point, x: float) -> float:
    """What turns a log-density into one on the scale that opens out each end of the support.

    A threshold that is still moving could hide a spike beside it, so the end of its domain stands for it.
    """
    room = 1.0
    for side in range(2):
        j, end = problem.thresholds[side], problem.support[side]
        if j >= 0:
            is_at_rest = point.outcome == PEAK or not math.isnan(problem.fixed[j])
            end = point.theta[j] if is_at_rest else problem.domain[j, side]
        room *= abs(x - end) if math.isfinite(end) else 1.0
    return math.log(room)


@internal
def _tallest_cluster(problem: Problem, seen: int, total: float, has_any_ties: bool) -> float:
    """Among those that end just before the latest of the `seen` values. One beyond the sample is -inf."""
    heights, units = problem.recent[0], problem.recent[1]
    tallest, lowest, size = -math.inf, math.inf, 0.0
    for length in range(1, min(tol.CLUSTER + 1, seen)):
        lowest, size = min(lowest, heights[length]), size + units[length]
        neighbour = max(heights[0], heights[length + 1] if length + 1 < seen else -math.inf)
        is_few = size < tol.CLUSTER + 0.5 and size <= tol.CLUSTER_SHARE * total
        if neighbour > -math.inf and (is_few or (has_any_ties and length == 1)):
            tallest = max(tallest, lowest - neighbour)
    return tallest


@internal
def _rough_density(problem: Problem, point: Point, x: float) -> float:
    """From the likelihood's own kernel, which unlike `logpdf` answers when it has lost a few digits."""
    row = buffer()
    row[WEIGHT], row[X] = 1.0, x
    call(problem.kernels.prepare, (0, row, 1, 1, 0))
    call(problem.kernels.logpdf_sum, (point.theta, row, 1, 1, problem.jet))
    return problem.jet[0]


@internal
def _push(problem: Problem, height: float) -> None:
    for k in range(_KEPT - 1, 0, -1):
        problem.recent[0, k], problem.recent[1, k] = problem.recent[0, k - 1], problem.recent[1, k - 1]
    problem.recent[0, 0], problem.recent[1, 0] = height, 0.0


@internal
def prominence(problem: Problem, point: Point) -> float:
    """The most by which the log-density at a few adjacent observations exceeds that at their neighbours.

    The rows must be in order. Away from a peak, one value counts as few however often it is tied.
    """
    term = problem.terms[0]
    if not has_exact_times(problem):
        return -math.inf  # without exact times the likelihood is a probability, and so bounded
    if problem.is_nested and problem.count <= 2:
        return -math.inf  # too few parameters to pile onto some observations and still cover the rest
    times, densities = term.rows + 8 * X * term.stride, buffer()
    total, tallest, seen, last = problem.failure_weight / problem.row_weight, -math.inf, 0, -math.inf
    for first in range(0, term.count, BUFFER):
        size = min(BUFFER, term.count - first)
        call(problem.kernels.logpdf, (point.theta, times + 8 * first, size, size, densities))
        for i in range(size):
            x = doubles_at(times)[first + i]
            weight = doubles_at(term.rows)[WEIGHT * term.stride + first + i] if term.stride else 1.0
            if x > last:
                density = _rough_density(problem, point, x) if math.isnan(densities[i]) else densities[i]
                _push(problem, density + log_room(problem, point, x))
                seen, last = seen + 1, x
                tallest = max(tallest, _tallest_cluster(problem, seen, total, point.outcome != PEAK))
            problem.recent[1, 0] += weight / problem.row_weight
    _push(problem, -math.inf)
    return max(tallest, _tallest_cluster(problem, seen + 1, total, point.outcome != PEAK))
