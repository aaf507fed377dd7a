"""Maxima that Newton's method cannot verify, with a threshold on the edge of the data or on a kink."""

import math

from ogive.runtime.jit import Pointer, internal
from ogive.runtime.layout import HIGH, LARGEST, LOW, SMALLEST
from ogive.runtime.problem import PLAIN, Point, Problem, copy_point
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.ascent import ascend
from ogive.runtime.solver.findings import irregularity, try_from
from ogive.runtime.solver.newton import STALLED
from ogive.runtime.solver.objective import evaluate, tie
from ogive.runtime.solver.spikes import edge_axis
from ogive.runtime.solver.starts import set_parameter, to_origin
from ogive.runtime.terms.sample import beside, hold, next_kink


@internal
def settle_on_edges(problem: Problem, point: Point, drift: Pointer) -> None:
    """Hold each threshold that has reached the data just outside them, and refit the other parameters."""
    while edge_axis(problem, point) >= 0:
        j = edge_axis(problem, point)
        side = 0 if j == problem.thresholds[0] else 1
        edge = problem.frame[LARGEST if side else SMALLEST]
        hold(problem, j, edge if edge == problem.domain[j, 1 - side] else beside(edge, side))
        drift[j] = 1.0 - 2.0 * side
        if evaluate(problem, point):
            ascend(problem, point, math.inf)


@internal
def _try_beside(problem: Problem, point: Point, j: int, value: float) -> bool:
    """Ascend from the point with its threshold moved, if that gains. Returns whether it did."""
    near = problem.far
    copy_point(problem, near, point)
    set_parameter(problem, near, j, value, math.log(value) if problem.is_logarithmic[j] else value)
    if not (evaluate(problem, near) and near.value > point.value):
        return False
    try_from(problem, near)
    return True


@internal
def try_kinks(problem: Problem) -> None:
    """Start beside each kink. One from which the likelihood falls both ways becomes `problem.kinked`."""
    here, nudge = problem.here, tol.KINK_NUDGE * (problem.frame[HIGH] - problem.frame[LOW])
    for side in range(2 if problem.has_kinks else 0):
        j, kink = problem.thresholds[side], problem.frame[LARGEST if side else SMALLEST]
        for _ in range(tol.MOST_KINKS * problem.effort if j >= 0 and problem.free[j] else 0):
            last, kink = kink, next_kink(problem, side, kink)
            if kink == last:
                break
            to_origin(problem, here)
            hold(problem, j, kink)
            if evaluate(problem, here):
                ascend(problem, here, tol.SURE_SPIKE)
            hold(problem, j, math.nan)
            if here.value == -math.inf:
                continue
            is_top = here.outcome < STALLED
            is_top &= not _try_beside(problem, here, j, kink - nudge)
            is_top &= not _try_beside(problem, here, j, kink + nudge)
            is_higher = here.value > problem.kinked.value + tie(problem, here)
            if is_top and is_higher and irregularity(problem, here) == PLAIN:
                copy_point(problem, problem.kinked, here)
                problem.kinked.axis = j
