"""A Newton step that stays safe where the objective is flat, convex or poorly approximated.

The Hessian is factored with its stiffest coordinate first. Each later pivot is then the curvature of
a profile, so that cutting its step short leaves the stiffer coordinates following their ridge.
"""

import math

from ogive.runtime.jit import inlined, internal
from ogive.runtime.problem import Point, Problem
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.coordinates import box_side, move_inside


@inlined
def _solve(problem: Problem, point: Point, radius: float, axis: int, shift: float, stretch: float) -> None:
    step, count = problem.step, problem.count
    factor, slope, scale, pivots, move = step.factor, step.slope, step.scale, step.pivots, step.move
    size = 0
    for i in range(count):
        move[i] = shift if i == axis else 0.0
        if step.movable[i]:
            pivots[size] = i
            size += 1
            slope[i] = point.gradient[i] + (shift * point.hessian[i, axis] if axis >= 0 else 0.0)
            scale[i] = point.scale[i]
            for k in range(count):
                factor[i, k] = -point.hessian[i, k]
    step.size, step.is_newton, step.is_flat, step.is_blind = size, True, False, False
    longest = 0
    for rank in range(size):
        for other in range(rank + 1, size):
            if factor[pivots[other], pivots[other]] > factor[pivots[rank], pivots[rank]]:
                pivots[rank], pivots[other] = pivots[other], pivots[rank]
        j = pivots[rank]
        curvature = factor[j, j]
        floor = tol.FLAT * problem.failure_weight + tol.CURVATURE_ROUNDING * scale[j] * scale[j]
        pivot = max(abs(curvature), floor)
        for other in range(rank + 1, size):
            pivot = max(pivot, abs(factor[pivots[other], j]))  # changes nothing where the Hessian is definite
        wanted = slope[j] / pivot
        if pivot == floor:
            step.is_flat = True
            step.is_blind |= floor > tol.HORIZON * problem.failure_weight
            noise = tol.FLAT * problem.failure_weight + tol.SLOPE_ROUNDING * scale[j] * math.sqrt(
                problem.failure_weight
            )
            wanted = 0.0 if step.is_blind or abs(slope[j]) <= noise else math.copysign(radius, slope[j])
        elif curvature < -floor and rank == size - 1:
            wanted = math.copysign(max(abs(wanted), tol.SADDLE_STEP), slope[j])
        if (pivot > curvature and wanted != 0.0) or abs(wanted) > radius or curvature < -floor:
            step.is_newton = False
        move[j] = min(max(wanted, -radius), radius)
        if rank == 0 or abs(move[j]) > abs(move[longest]):
            longest = j
        factor[j, j] = pivot
        for other in range(rank + 1, size):
            i = pivots[other]
            share = factor[i, j] / pivot
            slope[i] -= share * slope[j]
            scale[i] += abs(share) * scale[j]
            for later in range(rank + 1, size):
                factor[i, pivots[later]] -= share * factor[j, pivots[later]]
            factor[i, j] = share
    if stretch > 1.0 and size:
        move[longest] = min(max(stretch * move[longest], -radius), radius)
    for rank in range(size - 2, -1, -1):
        for other in range(rank + 1, size):
            move[pivots[rank]] -= factor[pivots[other], pivots[rank]] * move[pivots[other]]


@internal
def plan_step(problem: Problem, point: Point, radius: float, axis: int, shift: float, stretch: float) -> None:
    """Fill in `problem.step`, within the box.

    Coordinate `axis`, unless it is -1, moves by `shift` and the others adapt. `stretch` lengthens
    the longest part of the step.
    """
    step, count = problem.step, problem.count
    for i in range(count):
        step.movable[i] = problem.free[i] and i != axis
        if not box_side(problem, point, i, 0) < point.z[i] < box_side(problem, point, i, 1):
            step.movable[i] &= point.z[i] != box_side(problem, point, i, 1 if point.gradient[i] > 0.0 else 0)
    fraction = 0.0
    while fraction == 0.0:
        _solve(problem, point, radius, axis, shift, stretch)
        fraction = 1.0
        for i in range(count):
            if step.movable[i] and step.move[i] != 0.0:
                end = point.z[i] + step.move[i]
                if not box_side(problem, point, i, 0) < end < box_side(problem, point, i, 1):
                    side = box_side(problem, point, i, 1 if step.move[i] > 0.0 else 0)
                    room = (side - point.z[i]) / step.move[i]
                    step.movable[i] = room > 0.0
                    fraction = min(fraction, room if room > 0.0 else 0.0)
    if fraction < 1.0:
        step.is_newton = False
        for i in range(count):
            step.move[i] *= fraction if i != axis else 1.0
    gain = length = 0.0
    for i in range(count):
        if step.move[i] != 0.0:
            bend = 0.0
            for k in range(count):
                bend += point.hessian[i, k] * step.move[k] if step.move[k] != 0.0 else 0.0
            gain += step.move[i] * (point.gradient[i] + 0.5 * bend)
            length = max(length, abs(step.move[i]))
    step.gain, step.length = gain, length


@internal
def take_step(problem: Problem, source: Point, target: Point) -> None:
    target.anchor, target.opened = source.anchor, source.opened
    for i in range(problem.count):
        target.z[i] = source.z[i] + problem.step.move[i]
        move_inside(problem, target, i)
