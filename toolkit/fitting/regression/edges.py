"""Maxima on an edge of the feasible region, by a barrier that fades.

A threshold may not pass any row's time, and a link that reaches beyond a parameter's domain may not take any
row there. Each such limit is linear in the coefficients.
"""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from ogive.core.data import Array
from ogive.core.ends import derived_sides, vanishing_power
from ogive.fitting.regression.surface import Extra, Point, Surface
from ogive.runtime.regression.records import LOWER, UPPER
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.newton import PEAK

_FIRST_HEIGHT, _FADING = 0.1, 0.3
"""Of the barrier, for each row, and its factor from one stage to the next."""
_LOW_HEIGHT, _LAST_HEIGHT = 1e-7, 1e-10
"""For each failure. The first will do if rounding stops the approach."""
_SOLVED = 1e-4
"""The gain that a stage may leave, as a share of its height."""
_POLE, _CONVEX = 1e-2, 1e3
"""A row's slope times its gap, and an upward curvature for each failure, that no finite density gives."""
_TOUCHING = 1e-4
"""The gap that a low barrier leaves is far smaller, and that at a regular maximum larger."""


@dataclass(frozen=True)
class Edge:
    """`sign * predictor` must stay below `sign * limit` in every row."""

    param: str
    sign: float
    limit: Array | float
    is_on_data: bool

    def gaps(self, surface: Surface, z: Array) -> Array:
        return (
            self.sign
            * (self.limit - surface.predictor(self.param, z))
            / surface.parameter(self.param)["unit"]
        )

    def is_pole(self, surface: Surface, point: Point) -> bool:
        """Whether a density is infinite on it: the term of a row beside it rises like minus a logarithm."""
        if not self.is_on_data:
            return False
        gaps, first = self.gaps(surface, point.z), surface.design.spans[self.param].start
        if point.hessian[first, first] > _CONVEX * surface.failures:
            return True
        line = 1 + surface.design.model.kernels.params.index(self.param)
        slopes = self.sign * surface.row_terms(point.z)[line] * surface.parameter(self.param)["unit"]
        return bool((slopes[gaps < _TOUCHING] * gaps[gaps < _TOUCHING] > _POLE).any())


def edges_of(surface: Surface) -> list[Edge]:
    model, edges = surface.design.model, []
    definition = model.kernels.definition
    for name in model.free:
        link, domain = model.ranges[name], definition.bounds[name]
        for sign, end in ((-1.0, domain.low), (1.0, domain.high)):
            if link.low < end < link.high:
                edges.append(Edge(name, sign, float(link.forward(end)), is_on_data=False))
        for sign, threshold, line in zip((1.0, -1.0), definition.support, (UPPER, LOWER), strict=True):
            if threshold == name:
                times = surface.line(line)
                is_reached = (times > link.low) & (times < link.high)
                limits = np.where(
                    is_reached, link.forward(np.where(is_reached, times, link.back(0.0))), sign * math.inf
                )
                edges.append(Edge(name, sign, limits, is_on_data=True))
    return edges


def is_on_singular_end(surface: Surface, z: Array) -> bool:
    """Whether an end that follows from the formula has run into an exact time, with an infinite density."""
    model, times = surface.design.model, surface.line(LOWER)
    if "ends" not in model.kernels:
        return False
    steepest = int(
        np.where(times == surface.line(UPPER), np.abs(surface.row_terms(z)[1:]).max(axis=0), 0).argmax()
    )
    law = model.law_at(np.array([surface.predictor(name, z)[steepest] for name in model.free]))
    return any(
        abs(law.support[side] - times[steepest]) < tol.ON_END * abs(law.support[side] - law.ppf(0.5))
        and vanishing_power(law, side) < 1
        for side in derived_sides(law)
    )


def touched(surface: Surface, edges: list[Edge], z: Array) -> list[Edge]:
    return [edge for edge in edges if edge.gaps(surface, z).min() < _TOUCHING]


def _barrier(
    surface: Surface, edges: list[Edge], height: float, z: Array
) -> tuple[float, Array, Array] | None:
    """The sum of log(gap / (1 + gap)), which does not push where there is room."""
    value, gradient, hessian = 0.0, np.zeros(z.size), np.zeros((z.size, z.size))
    for edge in edges:
        gaps, span = edge.gaps(surface, z), surface.design.spans[edge.param]
        if not gaps.min() > 1e-100:
            return None
        near, far = 1 / gaps, 1 / (1 + gaps)
        columns = np.vstack([np.ones(gaps.size), surface.columns(edge.param)])
        value -= np.log1p(near).sum()
        gradient[span] -= edge.sign * columns @ (near * far)
        hessian[span, span] -= (columns * (near * far * (near + far))) @ columns.T
    return height * value, height * gradient, height * hessian


def approach(surface: Surface, edges: list[Edge], z: Array) -> tuple[Point, Extra | None]:
    """From inside, along the maxima of ever lower barriers. Returns the last barrier too, if it was low."""
    height, path, barrier = _FIRST_HEIGHT * surface.row_weight, [z], None
    while height > _LAST_HEIGHT * surface.failures:
        extra = partial(_barrier, surface, edges, height)
        climb = partial(surface.climb, iterations=4 * tol.ITERATIONS, enough=_SOLVED * height, extra=extra)
        # Near the end, the maximum moves in proportion to the height.
        if len(path) < 3 or (point := climb(path[-1] + _FADING * (path[-1] - path[-2]))).value == -math.inf:
            point = climb(path[-1])
        if point.outcome != PEAK:
            return surface.climb(path[-1] if barrier else point.z, iterations=0), barrier
        barrier = extra if height < _LOW_HEIGHT * surface.failures else None
        path.append(point.z)
        height *= _FADING
    return surface.climb(path[-1], iterations=0), barrier
