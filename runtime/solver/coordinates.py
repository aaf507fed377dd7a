"""The solver's coordinates: the chart's near the origin, and their logarithms far from it.

Many ridges gain like 1/log of a parameter. In these coordinates they are straight, and the whole range of
doubles lies within a few dozen steps. A ridge may near a closed bound in the same way, so a point can have
one such bound *opened*: its coordinate then measures the logarithm of the gap, from 1 before the bound.
"""

import math

from ogive.runtime.jit import call, inlined, internal
from ogive.runtime.layout import MIDDLE
from ogive.runtime.problem import Point, Problem
from ogive.runtime.solver import tolerances as tol


@inlined
def to_chart(z: float) -> float:
    excess = abs(z) - tol.STRAIGHT
    return math.copysign(tol.STRAIGHT + tol.GROWTH * math.sinh(excess / tol.GROWTH), z) if excess > 0.0 else z


@inlined
def from_chart(chart_z: float) -> float:
    excess = abs(chart_z) - tol.STRAIGHT
    if excess > 0.0:
        return math.copysign(tol.STRAIGHT + tol.GROWTH * math.asinh(excess / tol.GROWTH), chart_z)
    return chart_z


@inlined
def stretch(z: float) -> float:
    """The derivative of `to_chart`."""
    return math.cosh((abs(z) - tol.STRAIGHT) / tol.GROWTH) if abs(z) > tol.STRAIGHT else 1.0


@inlined
def bound_code(j: int, side: int) -> int:
    return 1 + 2 * j + side


@inlined
def opened_axis(point: Point) -> int:
    """-1 if no bound is opened."""
    return (point.opened - 1) >> 1


@inlined
def opened_end(problem: Problem, point: Point) -> float:
    """The opened bound, in the chart."""
    return problem.box[opened_axis(point), (point.opened - 1) & 1]


@inlined
def is_closed(problem: Problem, point: Point, j: int, side: int) -> bool:
    return problem.closed[j, side] and point.opened != bound_code(j, side)


@inlined
def box_side(problem: Problem, point: Point, j: int, side: int) -> float:
    end = problem.box[j, side]
    return end + math.copysign(tol.OPENED_DEPTH, end) if point.opened == bound_code(j, side) else end


@inlined
def opened_gap(problem: Problem, point: Point, j: int) -> float:
    """The slope of the opening, which within its reach is also the gap left in the chart's coordinate."""
    if j != opened_axis(point):
        return 1.0
    end = opened_end(problem, point)
    return math.exp(min(abs(end) - 1.0 - math.copysign(1.0, end) * to_chart(point.z[j]), 0.0))


@internal
def place(problem: Problem, point: Point) -> None:
    """Find the point's parameters from its z, and leave their derivatives in `problem.links`."""
    for i in range(problem.count):
        problem.chart_z[i] = to_chart(point.z[i])
        gap = opened_gap(problem, point, i)
        if gap < 1.0:
            end = opened_end(problem, point)
            problem.chart_z[i] = end - math.copysign(gap, end)
    problem.frame[MIDDLE] = point.anchor
    call(problem.kernels.chart, (problem.chart_z, problem.held, problem.frame, point.theta, problem.links))


@internal
def to_opened(problem: Problem, point: Point, j: int, chart_z: float) -> float:
    """The solver's coordinate for one of the chart's, with the point's bound opened if it is of that one."""
    end = opened_end(problem, point) if j == opened_axis(point) else math.inf
    if abs(end - chart_z) < 1.0:
        chart_z = math.copysign(abs(end) - 1.0 - math.log(abs(end - chart_z)), end)
    return from_chart(chart_z)


@internal
def locate(problem: Problem, point: Point) -> bool:
    """Find the point's z from its parameters. Returns whether they all have a place in the box."""
    problem.frame[MIDDLE] = point.anchor
    call(problem.kernels.unchart, (point.theta, problem.frame, 0, 0, problem.chart_z))
    is_inside = True
    for i in range(problem.count):
        z = to_opened(problem, point, i, problem.chart_z[i])
        if problem.free[i]:
            low, high = box_side(problem, point, i, 0), box_side(problem, point, i, 1)
            is_inside &= low - tol.ON_BOUND <= z <= high + tol.ON_BOUND
            if math.isfinite(z):
                point.z[i] = z
                move_inside(problem, point, i)
    return is_inside


@inlined
def move_inside(problem: Problem, point: Point, i: int) -> None:
    """Put a coordinate that has passed a side of the box exactly on it."""
    z, low, high = point.z[i], box_side(problem, point, i, 0), box_side(problem, point, i, 1)
    point.z[i] = low if z < low + tol.ON_BOUND else high if z > high - tol.ON_BOUND else z


@internal
def farthest(problem: Problem, point: Point) -> int:
    """The free coordinate of the greatest size, or -1."""
    axis = -1
    for i in range(problem.count):
        if problem.free[i] and (axis < 0 or abs(point.z[i]) > abs(point.z[axis])):
            axis = i
    return axis


@internal
def distance(problem: Problem, point: Point) -> float:
    """From the origin."""
    total = 0.0
    for i in range(problem.count):
        total += point.z[i] * point.z[i] if problem.free[i] else 0.0
    return math.sqrt(total)


@internal
def overflowed(problem: Problem, point: Point) -> int:
    """A parameter that doubles cannot hold, though the kernels could use its logarithm; or -1."""
    for i in range(problem.count):
        is_beyond = abs(point.theta[problem.count + i]) > tol.WALL_END
        if problem.free[i] and problem.is_logarithmic[i] and is_beyond:
            return i
    return -1


@inlined
def bound_side(problem: Problem, point: Point, i: int) -> float:
    """-1 or 1 for a parameter on the closed lower or upper end of its domain, and otherwise 0."""
    side = 1 if point.z[i] > 0.0 else 0
    if not (problem.free[i] and is_closed(problem, point, i, side) and point.z[i] == problem.box[i, side]):
        return 0.0
    return 1.0 if problem.domain[i, 1] - point.theta[i] < point.theta[i] - problem.domain[i, 0] else -1.0
