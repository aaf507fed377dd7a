"""Walks along a profile: one coordinate is moved by strides, and the others follow the crest."""

import math
from collections.abc import Iterator

import numpy as np

from ogive.core.data import Array
from ogive.fitting.regression.surface import Indices, Point, Surface
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.newton import FLAT


def tangents(surface: Surface, point: Point, axes: Indices) -> Array:
    """A line for each axis: how z changes along its profile, with the other axes held."""
    free = [c for c in np.flatnonzero(surface.is_needed).tolist() if c not in axes]
    lines, curvatures = np.eye(point.z.size)[list(axes)], -point.hessian[free]
    floor = tol.FLAT * surface.failures + tol.CURVATURE_ROUNDING * np.abs(np.diag(curvatures[:, free]))
    lines[:, free] = -np.linalg.solve(curvatures[:, free] + np.diag(floor), curvatures[:, list(axes)]).T
    return lines


def at_wall(surface: Surface, point: Point) -> list[int]:
    """The intercepts whose parameters are near the end of the range of doubles."""
    return [
        span.start
        for name, span in surface.design.spans.items()
        if surface.parameter(name)["is_natural"]
        and surface.parameter(name)["is_logarithmic"]
        and abs(surface.central(name, point.z)) > tol.WALL
    ]


def walk(
    surface: Surface, point: Point, axis: int, sign: float, enough: float, held: Indices = ()
) -> Iterator[Point]:
    """Each point of the profile that can be solved for, until the range or precision of doubles ends."""
    axes, stride = [axis, *(other for other in held if other != axis)], math.inf
    tangent = tangents(surface, point, axes)[0]
    for step in range(tol.WALK_STEPS):
        longest = max(tol.LARGEST_RADIUS if step else tol.FIRST_STRIDE, tol.STRIDE_SHARE * abs(point.z[axis]))
        stride = min(stride, longest)
        there = surface.climb(
            point.z + sign * stride * tangent, axes, iterations=tol.WALK_ITERATIONS, enough=enough
        )
        if there.outcome <= FLAT:
            yield there
            if at_wall(surface, there):
                return
            point, stride, tangent = there, 2 * stride, tangents(surface, there, axes)[0]
        elif stride < tol.SHORTEST_STRIDE:
            return
        else:
            stride /= 4
