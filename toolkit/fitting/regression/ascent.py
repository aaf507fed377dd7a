"""An ascent: climbs and walks from one start, until it is clear what lies at the top."""

import math
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property

import numpy as np

from ogive.core.data import Array
from ogive.fitting.regression.edges import Edge, approach, edges_of, is_on_singular_end, touched
from ogive.fitting.regression.surface import Extra, Point, Surface
from ogive.fitting.regression.walks import at_wall, walk
from ogive.runtime.regression.records import LOWER, UPPER
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.newton import FLAT, PEAK, STALLED

_STIFF = 1e8
"""For each failure: the curvature of a CDF that is ten thousand times steeper than the sample is wide."""
_PILED = 7.0
"""How far such steepness raises a log-density above any at the start, if it piles on that observation."""
_MOST_PROBED = 4


class Top(Enum):
    PEAK = auto()
    EDGE = auto()
    RIDGE = auto()
    """Anything else with a bounded likelihood: the verdict looks closer."""
    SPIKE = auto()
    SINGULAR_EDGE = auto()


@dataclass(frozen=True)
class End:
    point: Point
    top: Top
    edges: list[Edge] = field(default_factory=list)
    barrier: Extra | None = None

    @property
    def is_bounded(self) -> bool:
        return self.top not in (Top.SPIKE, Top.SINGULAR_EDGE)


def weak_axes(surface: Surface, point: Point) -> list[int]:
    """The coordinates whose profiles curve too little to be told from flat, the weakest first."""
    weak = max(tol.WEAK_CURVATURE * surface.failures, tol.WEAK_SHARE * point.curvatures[0])
    pairs = zip(point.pivots[::-1], point.curvatures[::-1], strict=True)
    return [axis for axis, curvature in pairs if curvature < weak] or point.pivots[-1:]


def is_stiff(surface: Surface, point: Point) -> bool:
    return bool(np.abs(np.diag(point.hessian)).max() > _STIFF * surface.failures)


class Climber:
    def __init__(self, surface: Surface) -> None:
        self.surface, self._edges = surface, edges_of(surface)

    def ascend(self, z: Array, best: float = -math.inf) -> End | None:
        """None if the start has no likelihood. An ascent that cannot catch up with `best` is cut short."""
        end = self._ascend(z, best)
        if end is None or end.top is not Top.RIDGE:
            return end
        poles = [edge for edge in self._edges if edge.is_pole(self.surface, end.point)]
        if poles or is_on_singular_end(self.surface, end.point.z):
            return End(end.point, Top.SINGULAR_EDGE, poles)
        if not is_stiff(self.surface, end.point):
            return end
        # Covariates may explain nearly all of the spread, so only the lack of a peak makes this a spike.
        is_piled = self._densities(end.point.z).max(initial=-math.inf) > self._highest_at_start + _PILED
        return End(end.point, Top.SPIKE) if is_piled else end

    def _ascend(self, z: Array, best: float) -> End | None:
        surface = self.surface
        point, before = surface.climb(z, iterations=tol.ASCENT_ITERATIONS), -math.inf
        if point.value == -math.inf:
            return None
        for count in range(1, tol.LEADER_CLIMBS + 1):
            if point.is_settled:
                return End(point, Top.PEAK)
            if touched(surface, self._edges, point.z) and point.outcome != PEAK:
                return self._on_edge(z, point)
            if point.outcome != PEAK and is_stiff(surface, point) and self.is_narrow(point):
                return End(point, Top.SPIKE)
            if walled := at_wall(surface, point):
                return End(surface.climb(surface.climb(point.z, walled).z, iterations=0), Top.RIDGE)
            higher, is_level = self._probe(point)
            if higher is point and point.outcome <= FLAT:
                return End(point, Top.PEAK if point.outcome == PEAK and not is_level else Top.RIDGE)
            gain, lag = higher.value - before, best - higher.value
            if gain < point.tie or (lag > 0 and (count >= tol.LOSER_CLIMBS or lag > tol.CATCHING_UP * gain)):
                break
            radius = point.radius if higher is point and point.outcome != STALLED else tol.FIRST_RADIUS
            point, before = (
                surface.climb(higher.z, iterations=tol.ASCENT_ITERATIONS, radius=radius),
                higher.value,
            )
        return End(point, Top.PEAK if point.is_settled else Top.RIDGE)

    def _probe(self, point: Point) -> tuple[Point, bool]:
        """The highest point along the weakest profiles, and whether any of them fails to fall."""
        surface, is_level = self.surface, False
        for axis in weak_axes(surface, point)[: _MOST_PROBED if point.outcome == PEAK else 1]:
            onward = math.copysign(1.0, point.move[axis])
            for sign in (onward, -onward):
                higher, there = point, None
                for there in walk(surface, point, axis, sign, tol.NEGLIGIBLE_GAIN * surface.row_weight):
                    if there.value < higher.value + point.tie:
                        break
                    higher = there
                if higher is not point:
                    return higher, False
                is_level |= (
                    abs(point.z[axis]) > tol.FAR
                    if there is None
                    else there.value > point.value - 0.1 * point.tie
                )
        return point, is_level

    def _on_edge(self, start: Array, stalled: Point) -> End:
        surface = self.surface
        point, barrier = approach(surface, self._edges, start)
        if barrier and (edges := touched(surface, self._edges, point.z)):
            return End(point, Top.EDGE, edges, barrier)
        if barrier and (peak := surface.climb(point.z)).outcome == PEAK:
            return End(peak, Top.PEAK)
        point = max(point, stalled, key=lambda each: each.value)
        point = surface.climb(point.z, iterations=tol.LEADER_CLIMBS * tol.ASCENT_ITERATIONS // 2)
        return End(point, Top.PEAK if point.outcome == PEAK else Top.RIDGE)

    def is_narrow(self, point: Point) -> bool:
        """Whether a few densities, no more than the coefficients could single out, dwarf all the others."""
        densities, few = np.unique(self._densities(point.z)), tol.CLUSTER + len(self.surface.design.slopes)
        return (
            few < tol.CLUSTER_SHARE * densities.size and densities[-1] - densities[-1 - few] > tol.SURE_SPIKE
        )

    @cached_property
    def _highest_at_start(self) -> float:
        densities = self._densities(np.zeros(self.surface.design.size))
        return float(densities[np.isfinite(densities)].max(initial=-math.inf))

    def _densities(self, z: Array) -> Array:
        """The log-densities of the exact times; on a half-line, those of the times' logarithms."""
        surface = self.surface
        times, start = surface.line(LOWER), surface.design.model.kernels.definition.support[0]
        is_exact = times == surface.line(UPPER)
        densities = surface.row_terms(z)[0, is_exact]
        is_half_line = not isinstance(start, str) and math.isfinite(start)
        return densities + np.log(times[is_exact] - start) if is_half_line else densities
