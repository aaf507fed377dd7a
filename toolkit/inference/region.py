"""Profile intervals for a function of the parameters: its range over the likelihood region.

The search runs in the solver's coordinates, where ridges are nearly straight and bounds are a box.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import cast

import numpy as np
from scipy.optimize import minimize

from ogive.common.messages import listed, warn
from ogive.core.data import Array
from ogive.core.law import Law
from ogive.fitting.records import Estimate
from ogive.fitting.solver import Workspace
from ogive.inference.holding import Doubt, Profiler, charted
from ogive.inference.profile import RUGGED, is_rugged, span
from ogive.inference.quantities import Function, Quantity
from ogive.inference.spikes import SpikeTest
from ogive.inference.thresholds import free_thresholds
from ogive.runtime.errors import OgiveError
from ogive.runtime.problem import PLAIN, SINGULAR_EDGE

_SLACK = 1e-7
"""The share of the cutoff by which a point may lie outside."""
_NEGLIGIBLE = 1e-4
"""Of a typical change in the quantity."""
_STEP = 1e-5
_MOVES = 15
_NO_ASCENT = 8
"""SLSQP's status where rounding stops its line search."""
_LOG_RANGE = 680.0


def profile_ends(fit: Estimate, quantity: Quantity, cutoff: float) -> tuple[Array, Array]:
    region, ends = Region(fit, cutoff), np.empty((2, quantity.points.size))
    doubts, is_split = {RUGGED} if is_rugged(fit) else set(), False
    if region.lost:
        doubts.add(f"the likelihood region could not be followed to its end in {listed(region.lost)}")
    previous: list[list[Array]] = [[], []]
    for index, point in enumerate(quantity.points[:, None]):
        down, up = searches = [Search(region, quantity, point, sign) for sign in (-1, 1)]
        for side, search in enumerate(searches):
            if not search.run(previous[side]):
                doubts.add("an end of the profile interval could not be verified")
            elif search.is_cut_short():
                doubts.add("the likelihood region runs beyond the range of floating point")
            previous[side] = [search.best]
        ends[:, index] = -down.highest, up.highest
        is_split |= region.is_split and _has_gap(-np.array(down.reached), np.array(up.reached))
    for doubt in sorted(doubts):
        warn(f"{doubt}, so the interval may be too narrow")
    if is_split:
        warn("the values that the data allow are not one interval. The profile interval spans every part")
    return quantity.back(ends[0]), quantity.back(ends[1])


def _has_gap(lows: Array, highs: Array) -> bool:
    """Whether these intervals leave something uncovered between them."""
    order = np.argsort(lows)
    return lows.size == highs.size and bool(
        (lows[order][1:] > np.maximum.accumulate(highs[order])[:-1]).any()
    )


class Region:
    """The parameters whose deviance is within the cutoff. Coordinates are of the free ones, and are scaled
    so that the region reaches about 1 from the estimate, which is the origin."""

    def __init__(self, fit: Estimate, cutoff: float) -> None:
        self._fit, self._cutoff, kernels = fit, cutoff, fit.kernels
        self._space = cast(Workspace, charted(fit, fit.fixed))
        self._is_on_spike = SpikeTest(fit)
        self._record, self._z = self._space.record, np.zeros(len(fit.params))
        self._free = np.flatnonzero([name not in fit.fixed for name in fit.params])
        self._point, box = self._record["trial"], self._record["box"][self._free]
        self._origin, self._scale = self._chart_coordinates(fit.params), np.ones(fit.k)
        self._visit(np.zeros(fit.k))
        curvature = np.abs(np.diag(self._point["hessian"])[self._free])
        self._scale = 1 / np.sqrt(np.fmax(curvature / cutoff, 1.0))
        self.box = (box - self._origin[:, None]) / self._scale[:, None]
        self.constraints = [
            {"type": "ineq", "fun": lambda u: self.room(u)[0], "jac": lambda u: self.room(u)[1]},
            {"type": "ineq", "fun": self.headroom},
        ]
        self.landmarks = [np.zeros(fit.k)]
        """Points of the region that lie far apart: the ends of each parameter's own profile interval."""
        self.outposts: list[Array] = []
        """Points that may lie in lobes of their own: where a profile is open, or has several peaks."""
        self.is_split, self.lost = False, list[str]()
        """Whether it is in several parts, and the parameters in which it could not be followed."""
        for index in self._free:
            self._survey(Profiler(fit, kernels.params[index]))
        peaks = (self._place(peak.params) for peak in fit.maxima[1:])
        self.outposts += [u for u in peaks if self.contains(u)]
        self.outposts += self.landmarks[:1] * self.is_split

    def _survey(self, profiler: Profiler) -> None:
        found, name = span(profiler, self._cutoff), profiler.name
        for side, threshold in free_thresholds(self._fit).items():
            reaches_edge = (found.high, found.low)[side] == (profiler.high, profiler.low)[side]
            if threshold == name and reaches_edge and self._fit.note == SINGULAR_EDGE:
                raise OgiveError(
                    f"the likelihood region reaches the edge of the data in {name}, where the likelihood is "
                    "unbounded, so it sets no limit on this quantity. Use method='bootstrap'"
                )
        self.is_split |= found.is_split
        # A wall matters only if a quantity's own search runs into it.
        if set(found.doubts.values()) - {Doubt.WALL}:
            self.lost.append(name)
        places = [self._place(point.params) for point in found.points]
        kept = [i for i, u in enumerate(places) if np.isfinite(u).all() and self.contains(u)]
        self.landmarks += [places[i] for i in kept[:1] + kept[-1:]]
        heights = np.round([-math.inf, *(found.points[i].loglik for i in kept), -math.inf], 4)
        peaks = [i for j, i in enumerate(kept) if heights[j] < heights[j + 1] >= heights[j + 2]]
        open_ends = kept[:1] * (found.low == profiler.low) + kept[-1:] * (found.high == profiler.high)
        self.outposts += [places[i] for i in peaks * (len(peaks) > 1) + open_ends]

    def _chart_coordinates(self, params: dict[str, float]) -> Array:
        return self._space.locate(params)[self._free]

    def _place(self, params: dict[str, float]) -> Array:
        return (self._chart_coordinates(params) - self._origin) / self._scale

    def steps_off_the_box(self, u: Array) -> list[Array]:
        """A step inward from each side of the chart that the point is on, unless it is a closed bound."""
        is_on = np.isclose(u[:, None], self.box) & ~self._record["closed"][self._free]
        return [u + np.eye(u.size)[i] * (1 - 2 * side) / self._scale[i] for i, side in np.argwhere(is_on)]

    def _visit(self, u: Array) -> None:
        self._z[self._free] = self._origin + self._scale * u
        self._space.at_chart(self._z)

    def room(self, u: Array) -> tuple[float, Array]:
        """A measure that is positive inside and falls gently outside, with its gradient."""
        self._visit(u)
        if not math.isfinite(self._point["value"]):
            return -1e3, np.zeros(u.size)
        excess = 2 * (self._fit.loglik - float(self._point["value"])) / self._cutoff - 1
        gradient = 2 * self._point["gradient"][self._free] * self._scale / self._cutoff
        return -math.asinh(excess), gradient / math.hypot(1.0, excess)

    def contains(self, u: Array) -> bool:
        is_within = self.room(u)[0] > -_SLACK and self.headroom(u) > -1e-3
        if not is_within or self._fit.note == PLAIN:
            return is_within
        return (law := self.law(u)) is not None and not self._is_on_spike(law.params)

    def headroom(self, u: Array) -> float:
        """A measure that turns negative before a positive parameter overflows or underflows."""
        self._visit(u)
        is_logarithmic = self._fit.kernels.is_logarithmic
        logs = self._point["theta"][is_logarithmic.size : 2 * is_logarithmic.size][is_logarithmic]
        return -math.log(0.5 + 0.5 * np.abs(logs).max(initial=0.0) / _LOG_RANGE)

    def law(self, u: Array) -> Law | None:
        """None where the parameters are beyond floating point."""
        if self.headroom(u) < -1e-2:
            return None
        kernels = self._fit.kernels
        values = self._point["theta"][: len(kernels.params)].tolist()
        if not all(value in domain for value, domain in zip(values, kernels.definition.domains, strict=True)):
            return None
        return Law(kernels, dict(zip(kernels.params, values, strict=True)))


class Search:
    """The highest value over a region of a quantity at one point, times a sign."""

    def __init__(self, region: Region, quantity: Quantity, point: Array, sign: int) -> None:
        self._region, self._quantity, self._point, self._sign = region, quantity, point, sign
        self.highest, self.best = -math.inf, region.landmarks[0]
        self.reached: list[float] = []
        """The highest value met on the climb from each outpost."""
        self._unit = 1.0

    def _signed(self, function: Function, point: Array, u: Array) -> float:
        law = self._region.law(u)
        return math.nan if law is None else self._sign * function(law, point).item()

    def _note(self, u: Array) -> float:
        """The value at a point of the region."""
        value = self._signed(self._quantity.scaled, self._point, u)
        if value > self.highest:
            self.highest, self.best = value, u
        return value

    def run(self, hints: list[Array]) -> bool:
        """Climb from the two best landmarks and from each outpost. Returns whether the top was verified."""
        landmarks = [*self._region.landmarks, *hints]
        values = np.array([self._note(u) for u in landmarks])
        finite = np.flatnonzero(np.isfinite(values))
        if not finite.size:
            return not np.isnan(values).all()
        # Far landmarks may have wild values, so the unit is a typical change.
        changes = np.abs(values[finite] - np.median(values[finite]))
        self._unit = float(np.median(changes[changes > 0])) if changes.any() else 1.0
        starts = [landmarks[index] for index in finite[np.argsort(-values[finite])[:2]]]
        outposts = self._region.outposts
        climbs = {key: self._climb(np.array(key)) for key in dict.fromkeys(map(tuple, [*starts, *outposts]))}
        self.reached = [climbs[tuple(u)][0] for u in outposts]
        if any(is_top and self._is_highest(value) for value, is_top in climbs.values()):
            return True
        value, is_top = self._climb(self.best)
        return is_top and self._is_highest(value)

    def is_cut_short(self) -> bool:
        """Whether the top is where doubles end, or on a side of the chart and still changing."""
        inward = self._region.steps_off_the_box(self.best)
        changes = (self._signed(self._quantity.scaled, self._point, u) - self.highest for u in inward)
        is_changing = any(abs(change) > _NEGLIGIBLE * self._unit for change in changes)
        return self.highest < math.inf and (is_changing or self._region.headroom(self.best) < 1e-3)

    def _is_highest(self, value: float) -> bool:
        return value >= self.highest - _NEGLIGIBLE * self._unit

    def _climb(self, u: Array) -> tuple[float, bool]:
        """The value reached, and whether it is a verified local maximum."""
        value, reach, unit = self._note(u), 2.0, self._unit
        for _ in range(_MOVES):
            if self.highest == math.inf or not math.isfinite(value):
                break
            guide, has_own_scale = self._guide(u)
            move = Move(self._region, guide, u, 1.0 if has_own_scale else unit)
            is_solved = move.make(reach)
            is_boxed_in = np.abs(move.best - u).max() > 0.999 * reach
            u, before, value = move.best, value, self._note(move.best)
            is_level = value - before < 1e-7 * unit
            if is_solved and (is_level or not (is_boxed_in or has_own_scale)):
                return value, True
            reach *= 0.2 if is_level else 3.0 if is_boxed_in else 1.0
        return (math.inf, True) if self.highest == math.inf else (value, False)

    def _guide(self, u: Array) -> tuple[Callable[[Array], float], bool]:
        """A function that rises with the quantity near this point, and whether it is another one.

        A quantile with no closed form is slow to find, but it rises with the odds of surviving it.
        """
        law = self._region.law(u)
        if law and self._quantity.value is Law.ppf and "quantile" not in law.kernels:
            return partial(self._signed, _log_odds, law.ppf(self._point)), True
        return partial(self._signed, self._quantity.scaled, self._point), False


def _log_odds(law: Law, x: Array) -> Array:
    return law.logsf(x) - law.logcdf(x)


class Move:
    """One run of sequential quadratic programming. `best` is the highest point of the region that it met."""

    def __init__(self, region: Region, function: Callable[[Array], float], start: Array, unit: float) -> None:
        self._region, self._function, self._base, self._unit = region, function, function(start), unit
        self.best, self._gain = start, 0.0

    def make(self, reach: float) -> bool:
        """Within that distance of the start. Returns whether it ended at a maximum."""
        (low, high), start = self._region.box.T, self.best
        result = minimize(
            self._loss,
            start,
            jac=self._loss_gradient,
            method="SLSQP",
            bounds=np.column_stack([np.maximum(low, start - reach), np.minimum(high, start + reach)]),
            constraints=self._region.constraints,
            options={"ftol": 1e-9, "maxiter": 60},
        )
        is_stationary = result.status in (0, _NO_ASCENT) and self._region.room(result.x)[0] > -100 * _SLACK
        return bool(is_stationary and abs(result.fun + self._gain) < 1e-5)

    def _height(self, u: Array) -> float:
        return math.asinh((self._function(u) - self._base) / self._unit)

    def _loss(self, u: Array) -> float:
        height = self._height(u)
        if height > self._gain and self._region.contains(u):
            self.best, self._gain = u.copy(), height
        return -height if math.isfinite(height) else 1e3

    def _loss_gradient(self, u: Array) -> Array:
        gradient, (low, high) = np.zeros(u.size), self._region.box.T
        for i, step in enumerate(_STEP * np.eye(u.size)):
            up, down = np.minimum(u + step, high), np.maximum(u - step, low)
            if math.isfinite(fall := self._height(down) - self._height(up)):
                gradient[i] = fall / (up[i] - down[i])
        return gradient
