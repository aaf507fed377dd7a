"""Maxima on an edge of the feasible region, by a barrier that fades.

A threshold may not pass any row's time, and a link that reaches beyond a parameter's domain may not take any
row there. Each such limit is linear in the coefficients.
"""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np

from ogive.core.data import Array
from ogive.fitting.regression.surface import Extra, Point, Surface
from ogive.runtime.regression.records import LOWER, UPPER
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.newton import PEAK

_FIRST_HEIGHT, _FADING, _LAST_HEIGHT = 0.1, 0.3, 1e-10
"""Of the barrier: the first for each row, and the last for each failure."""
_TOUCHING = 1e-6
"""The gap that the last barrier leaves is far smaller, and that at a regular maximum far larger."""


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


def edges_of(surface: Surface) -> list[Edge]:
    model, edges = surface.design.model, []
    definition = model.kernels.definition
    for name in model.free:
        link, domain = model.ranges[name], definition.bounds[name]
        for sign, end in ((-1.0, domain.low), (1.0, domain.high)):
            if link.low < end < link.high:
                edges.append(Edge(name, sign, float(link.forward(end)), is_on_data=False))
        for sign, end, line in zip((1.0, -1.0), definition.support, (UPPER, LOWER), strict=True):
            if end == name:
                times = surface.line(line)
                is_reached = (times > link.low) & (times < link.high)
                limits = np.where(
                    is_reached, link.forward(np.where(is_reached, times, link.back(0.0))), sign * math.inf
                )
                edges.append(Edge(name, sign, limits, is_on_data=True))
    return edges


def touched(surface: Surface, edges: list[Edge], z: Array, gap: float = _TOUCHING) -> list[Edge]:
    return [edge for edge in edges if edge.gaps(surface, z).min() < gap]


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
    """From inside, along the maxima of ever lower barriers. Returns the last barrier too, if it got that far."""
    height, path = _FIRST_HEIGHT * surface.row_weight, [z]
    while True:
        extra = partial(_barrier, surface, edges, height)
        climbing = partial(
            surface.climb, iterations=4 * tol.ITERATIONS, enough=tol.CLOSE_STEP**2 * height, extra=extra
        )
        # Near the end, the maximum moves in proportion to the height.
        if (
            len(path) < 3
            or (point := climbing(path[-1] + _FADING * (path[-1] - path[-2]))).value == -math.inf
        ):
            point = climbing(path[-1])
        if point.outcome != PEAK or height < _LAST_HEIGHT * surface.failures:
            return surface.climb(point.z, iterations=0), extra if point.outcome == PEAK else None
        path.append(point.z)
        height *= _FADING
