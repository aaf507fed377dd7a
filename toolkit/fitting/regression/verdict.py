"""From what the search has found to a status, and to the coefficients that the status is about."""

import math
from typing import Any, Literal, NamedTuple

import numpy as np

from ogive.core.data import Array
from ogive.fitting.regression.ascent import End, Top, is_stiff, weak_axes
from ogive.fitting.regression.basis import orthogonalise
from ogive.fitting.regression.records import COLLINEAR, DEPENDENT, ON_BOUND, ON_EDGE, Outcome
from ogive.fitting.regression.search import Findings, Search
from ogive.fitting.regression.surface import Surface
from ogive.fitting.regression.walks import at_wall, tangents, walk
from ogive.runtime import problem
from ogive.runtime.problem import AT_BOUND, CONVERGED, NO_FINITE_MLE, NOT_CONVERGED, NOT_IDENTIFIED, PLAIN
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.newton import FLAT

_LEVEL = 1e3 * tol.FLAT
"""For each failure: a curvature that may be all rounding, or all that is left of a faded ridge."""
_STILL_MOVING = 1e-4
"""A step this long, at the end of an ascent, is not that of a peak."""
_SLOW_DRIFT = 5 * tol.LEAST_DRIFT
"""On a ridge that has not faded, coefficients that will come to rest are still moving a little."""
_LONG_WAY = 30.0
"""In z. A profile that is level so far is level for good, and an ascent that went so far was running away."""
_MOST_WALKED = 8
"""Of the loose axes. Any more are taken to run on the way that they came."""


class _Verdict(NamedTuple):
    status: int
    note: int
    answer: Array
    loose: Array
    heading: Array
    """A direction among the loose ones, which gives each coefficient its sign."""


def full_search(surface: Surface, is_global: bool) -> Outcome:
    design = surface.design
    units = np.array([surface.parameter(each.param)["unit"] for each in design.coefficients])
    extents = np.ones(design.size)
    extents[design.slopes] = [
        max(1.0, np.abs(x).max()) for name in design.spans for x in surface.columns(name)
    ]
    extents *= units / surface.sizes
    spare = orthogonalise(surface)
    found = Search(surface).run(is_global)
    end, note = _chosen(found)
    if end is None:
        answer = np.full((2 + design.size, design.size), math.nan)
        return Outcome(NOT_CONVERGED, problem.NO_START, math.nan, answer, spare[:0], np.zeros(design.size))
    status, own_note, answer, loose, heading = _Judge(surface, end).verdict()
    loose, heading = loose / units, heading / units

    def moved_by(lines: Array) -> Any:
        return (np.abs(design.recentred(lines, surface.centres)) * extents > 1).any(axis=0)

    note = note if status <= AT_BOUND and own_note == PLAIN else own_note
    drift = moved_by(loose) * np.copysign(1.0, design.recentred(heading, surface.centres))
    if spare.size:
        status, note, drift = NOT_IDENTIFIED, COLLINEAR, np.where(moved_by(spare), DEPENDENT, drift)
    return Outcome(status, note, end.point.value, answer, np.vstack([spare, loose]), drift)


def _chosen(found: Findings) -> tuple[End | None, int]:
    """The end to report, and what to say of the others if it is a maximum."""
    best, spike, spurious = found.best, found.spike, found.spurious
    if best is None or best.point.value < found.floor - best.point.tie:
        if spurious and spurious.point.value > found.floor:
            return spurious, problem.SPURIOUS
        if spike or best is None:
            return spike, PLAIN
    if spurious and spurious.point.value > best.point.value:
        return best, problem.SPURIOUS_AND_SPIKE if spike else problem.SPURIOUS_ABOVE
    return best, PLAIN if spike is None else _NOTES[spike.top]


_NOTES = {Top.SPIKE: problem.SPIKE, Top.SINGULAR_EDGE: problem.SINGULAR_EDGE}


class _Judge:
    def __init__(self, surface: Surface, end: End) -> None:
        self._surface, self._end, self._point = surface, end, end.point
        self._nowhere = np.zeros(end.point.z.size)

    def verdict(self) -> _Verdict:
        end, none = self._end, np.empty((0, self._nowhere.size))
        if end.top is Top.PEAK:
            return _Verdict(CONVERGED, PLAIN, self._surface.answer(end.point.z), none, self._nowhere)
        if end.top in (Top.EDGE, Top.SINGULAR_EDGE):
            return self._on_edges()
        if end.top is Top.SPIKE:
            return _Verdict(NO_FINITE_MLE, problem.SPIKE, self._without_errors(), none, self._nowhere)
        return self._on_ridge() or _Verdict(NOT_CONVERGED, PLAIN, self._without_errors(), none, self._nowhere)

    def _without_errors(self) -> Array:
        answer = self._surface.answer(self._point.z)
        answer[2:] = math.nan
        return answer

    def _on_edges(self) -> _Verdict:
        """The barrier's curvature leaves the others' errors as if the edge were known."""
        surface, end, heading = self._surface, self._end, self._nowhere.copy()
        bounds = surface.design.model.kernels.definition.bounds
        for edge in end.edges:
            heading[surface.design.spans[edge.param]] = edge.sign
        loose = np.diag(heading * surface.sizes / tol.LEAST_DRIFT)[heading != 0]
        heading = np.where(np.isin(np.arange(heading.size), surface.design.intercepts), heading, 0.0)
        if end.top is Top.SINGULAR_EDGE:
            return _Verdict(NO_FINITE_MLE, problem.SINGULAR_EDGE, self._without_errors(), loose, heading)
        is_reached = all(
            edge.is_on_data
            or (bounds[edge.param].high_closed if edge.sign > 0 else bounds[edge.param].low_closed)
            for edge in end.edges
        )
        answer = surface.answer(end.point.z, extra=end.barrier)
        return _Verdict(AT_BOUND if is_reached else NO_FINITE_MLE, ON_EDGE, answer, loose, heading)

    def _on_ridge(self) -> _Verdict | None:
        """None if it cannot be shown that the likelihood rises or stays level there."""
        surface, point = self._surface, self._point
        walled = at_wall(surface, point)
        axes = walled or self._loose_axes()
        signs = np.array([self._way_up(axis, axes, index) for index, axis in enumerate(axes)])
        if np.isnan(signs).any():
            return None
        has_faded = point.outcome <= FLAT and not walled and not is_stiff(surface, point)
        strides = np.maximum(1.0, tol.STRIDE_SHARE * np.abs(point.z[axes]))
        moves = surface.in_user_units(tangents(surface, point, axes)) * strides[:, None]
        loose, heading = moves / (tol.LEAST_DRIFT if has_faded else _SLOW_DRIFT), signs @ moves
        answer = surface.answer(point.z, axes) if has_faded else self._without_errors()
        if not signs.any():
            return _Verdict(NOT_IDENTIFIED, PLAIN, answer, loose, moves.sum(axis=0))
        if has_faded and all(
            self._has_closed_end(axis, sign) for axis, sign in zip(axes, signs, strict=True)
        ):
            others = np.delete(loose / surface.sizes, axes, axis=1)
            if (np.abs(others) <= 1).all():
                answer[1, axes] = ON_BOUND * signs
                return _Verdict(AT_BOUND, PLAIN, answer, loose, heading)
        return _Verdict(NO_FINITE_MLE, problem.AT_WALL if walled else PLAIN, answer, loose, heading)

    def _loose_axes(self) -> list[int]:
        """Those that are level or still running, and not merely weak."""
        point, level = self._point, _LEVEL * self._surface.failures
        curvatures = dict(zip(point.pivots, point.curvatures, strict=True))
        weak = weak_axes(self._surface, point)
        weak = [a for a in weak if curvatures[a] < tol.WEAK_CURVATURE * self._surface.failures] or weak
        return [a for a in weak if curvatures[a] < level or abs(point.move[a]) > _STILL_MOVING] or weak[:1]

    def _way_up(self, axis: int, axes: list[int], index: int) -> float:
        """The sign with which the coordinate runs away; 0 if it is flat, and NaN if neither can be shown."""
        point = self._point
        outward, is_far = math.copysign(1.0, point.z[axis]), abs(point.z[axis]) > tol.FAR
        is_beyond_doubt = point.outcome > FLAT and np.abs(point.z[axes]).max() > _LONG_WAY
        if index >= _MOST_WALKED or is_beyond_doubt or at_wall(self._surface, point):
            return outward
        inside, outside = (self._course(axis, axes, sign) for sign in (-outward, outward))
        if point.outcome > FLAT and "level" not in (inside, outside) and not (inside == "falls" and is_far):
            return math.nan
        if inside == outside == "falls":  # perhaps for want of the other axes, or of precision
            return outward if len(axes) > 1 or is_far else math.nan
        return outward if inside == "falls" else -outward if outside == "falls" else 0.0

    def _course(self, axis: int, axes: list[int], sign: float) -> Literal["falls", "level", "unknown"]:
        """Of the profile on one side."""
        surface, point, is_level = self._surface, self._point, False
        for there in walk(surface, point, axis, sign, tol.NEGLIGIBLE_GAIN * surface.row_weight, axes):
            change, margin = there.value - point.value, 10 * max(point.tie, there.tie)
            if change < -margin:
                if there.is_settled or abs(point.z[axis]) > tol.FAR:
                    return "falls"
                break  # a flat ridge may end where another coordinate runs away
            is_level = change < margin
            if abs(there.z[axis] - point.z[axis]) > _LONG_WAY + abs(point.z[axis]):
                break
        return "level" if is_level else "unknown"

    def _has_closed_end(self, axis: int, sign: float) -> bool:
        """Whether this is a parameter without covariates, on its way to a bound that it may reach."""
        model, name = self._surface.design.model, self._surface.design.coefficients[axis].param
        end = model.ranges[name].high if sign > 0 else model.ranges[name].low
        return bool(sign) and name not in model.varying and end in model.kernels.definition.bounds[name]
