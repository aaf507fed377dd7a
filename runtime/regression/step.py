"""The step of `solver/step.py`, for hundreds of coordinates: no box, and a factor of any size."""

import math

from ogive.runtime.jit import Pointer, doubles_at, inlined, internal, view_at
from ogive.runtime.regression.records import INTEGERS, Regression
from ogive.runtime.solver import tolerances as tol


@inlined
def gradient_at(problem: Regression, point: int) -> Pointer:
    return doubles_at(point + 8 * (problem.size + 2))


@inlined
def hessian_at(problem: Regression, point: int) -> Pointer:
    return doubles_at(point + 8 * (2 * problem.size + 2))


@internal
def _choose_move(problem: Regression, rank: int) -> float:
    """Along the profile of the coordinate of that rank. Returns its pivot, which is positive."""
    pivots, failures = view_at(problem.pivots, INTEGERS), problem.failure_weight
    j = pivots[rank]
    line, slope, scale = (
        doubles_at(problem.factor + 8 * problem.size * j),
        doubles_at(problem.slope)[j],
        doubles_at(problem.scale)[j],
    )
    curvature, floor = line[j], tol.FLAT * failures + tol.CURVATURE_ROUNDING * scale * scale
    pivot = max(abs(curvature), floor)
    for other in range(rank + 1, problem.rank):
        pivot = max(pivot, abs(line[pivots[other]]))  # changes nothing where the Hessian is definite
    wanted = slope / pivot
    if pivot == floor:
        problem.is_flat = True
        problem.is_blind |= floor > tol.HORIZON * failures
        noise = tol.FLAT * failures + tol.SLOPE_ROUNDING * scale * math.sqrt(failures)
        wanted = 0.0 if problem.is_blind or abs(slope) <= noise else math.copysign(problem.radius, slope)
    elif curvature < -floor and rank == problem.rank - 1:
        wanted = math.copysign(max(abs(wanted), tol.SADDLE_STEP), slope)
    if (pivot > curvature and wanted != 0.0) or abs(wanted) > problem.radius or curvature < -floor:
        problem.is_newton = False
    doubles_at(problem.move)[j] = min(max(wanted, -problem.radius), problem.radius)
    doubles_at(problem.curvatures)[rank] = curvature
    return pivot


@internal
def _eliminate(problem: Regression) -> None:
    """Stiffest first. Line j of the factor is left as it was when j went, with the pivot on the diagonal."""
    size, pivots, factor = problem.size, view_at(problem.pivots, INTEGERS), doubles_at(problem.factor)
    slope, scale = doubles_at(problem.slope), doubles_at(problem.scale)
    for rank in range(problem.rank):
        for other in range(rank + 1, problem.rank):
            if factor[pivots[other] * (size + 1)] > factor[pivots[rank] * (size + 1)]:
                pivots[rank], pivots[other] = pivots[other], pivots[rank]
        j = pivots[rank]
        pivot, line = _choose_move(problem, rank), doubles_at(problem.factor + 8 * size * j)
        line[j] = pivot
        for other in range(rank + 1, problem.rank):
            i = pivots[other]
            share, target = line[i] / pivot, doubles_at(problem.factor + 8 * size * i)
            slope[i] -= share * slope[j]
            scale[i] = math.hypot(scale[i], share * scale[j])  # a sum of hundreds would overstate it
            for k in range(size):
                target[k] -= share * line[k]


@internal
def follow_profiles(problem: Regression, move: Pointer) -> None:
    """Let each stiffer coordinate follow the moves of the later ones."""
    pivots = view_at(problem.pivots, INTEGERS)
    for rank in range(problem.rank - 2, -1, -1):
        j, total = pivots[rank], 0.0
        line = doubles_at(problem.factor + 8 * problem.size * j)
        for other in range(rank + 1, problem.rank):
            total += line[pivots[other]] * move[pivots[other]]
        move[j] -= total / line[j]


@internal
def plan_step(problem: Regression) -> None:
    """From `problem.here`, within the radius, and with its longest part lengthened."""
    size, pivots, move = problem.size, view_at(problem.pivots, INTEGERS), doubles_at(problem.move)
    gradient, hessian = gradient_at(problem, problem.here), hessian_at(problem, problem.here)
    problem.rank, problem.is_newton, problem.is_flat, problem.is_blind = 0, True, False, False
    for c in range(size):
        move[c], doubles_at(problem.slope)[c] = 0.0, gradient[c]
        doubles_at(problem.scale)[c] = math.sqrt(abs(hessian[c * (size + 1)]))
        if doubles_at(problem.free)[c]:
            pivots[problem.rank] = c
            problem.rank += 1
    for entry in range(size * size):
        doubles_at(problem.factor)[entry] = -hessian[entry]
    _eliminate(problem)
    if problem.lengthening > 1.0:
        longest, problem.is_newton = 0, False
        for c in range(size):
            longest = c if abs(move[c]) > abs(move[longest]) else longest
        move[longest] = min(max(problem.lengthening * move[longest], -problem.radius), problem.radius)
    follow_profiles(problem, move)
    problem.gain = problem.length = 0.0
    for c in range(size):
        bend = 0.0
        for k in range(size):
            bend += hessian[c * size + k] * move[k]
        problem.gain += move[c] * (gradient[c] + 0.5 * bend)
        problem.length = max(problem.length, abs(move[c]))
