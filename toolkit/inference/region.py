"""Profile intervals for a function of the parameters: its range over the likelihood region.

The search runs in the solver's coordinates, where ridges are nearly straight and bounds are a box.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.optimize import minimize

from ogive.common.messages import warn
from ogive.core.data import Array
from ogive.core.law import Law
from ogive.core.samples import Samples
from ogive.fitting.records import Estimate
from ogive.fitting.solver import Workspace
from ogive.inference.profile import Profiler, span
from ogive.inference.quantities import Function, Quantity
from ogive.runtime.errors import OgiveError
from ogive.runtime.problem import SINGULAR_EDGE

_SLACK = 1e-7
"""The share of the cutoff by which a point may lie outside."""
_STEP = 1e-5
_MOVES = 15
_NO_ASCENT = 8
"""SLSQP's status where rounding stops its line search."""
_LOG_RANGE = 680.0


def profile_ends(fit: Estimate, quantity: Quantity, cutoff: float) -> tuple[Array, Array]:
    region, ends, doubts = Region(fit, cutoff), np.empty((2, quantity.points.size)), set()
    for side, sign in enumerate((-1, 1)):
        previous: list[Array] = []
        for index, point in enumerate(quantity.points[:, None]):
            search = Search(region, quantity, point, sign)
            if not search.run(previous):
                doubts.add("an end of the profile interval could not be verified")
            elif region.headroom(search.best) < 1e-3:
                doubts.add("the likelihood region runs beyond the range of floating point")
            ends[side, index], previous = sign * search.highest, [search.best]
    for doubt in sorted(doubts):
        warn(f"{doubt}, so the interval may be too narrow")
    return quantity.back(ends[0]), quantity.back(ends[1])


class Region:
    """The parameters whose deviance is within the cutoff. Coordinates are of the free ones, and are scaled
    so that the region reaches about 1 from the estimate, which is the origin."""

    def __init__(self, fit: Estimate, cutoff: float) -> None:
        self._fit, self._cutoff, kernels = fit, cutoff, fit.kernels
        self._space = Workspace.of_likelihood(kernels, Samples.of(fit.data), fit.fixed)
        self._space.use_chart()
        self._space.load(0)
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
        for index in self._free:
            self._survey(Profiler(fit, fit.kernels.params[index]))

    def _survey(self, profiler: Profiler) -> None:
        found, name = span(profiler, self._cutoff), profiler.name
        if name in profiler.thresholds and self._fit.note == SINGULAR_EDGE:
            side = profiler.thresholds[name]
            if (found.high, found.low)[side] == (profiler.high, profiler.low)[side]:
                raise OgiveError(
                    f"the likelihood region reaches the edge of the data in {name}, where the likelihood is "
                    "unbounded, so it sets no limit on this quantity. Use method='bootstrap'"
                )
        places = [(self._chart_coordinates(p.params) - self._origin) / self._scale for p in found.points]
        kept = [i for i, u in enumerate(places) if np.isfinite(u).all() and self.contains(u)]
        self.landmarks += [places[i] for i in kept[:1] + kept[-1:]]
        heights = np.round([-math.inf, *(found.points[i].loglik for i in kept), -math.inf], 4)
        peaks = [i for j, i in enumerate(kept) if heights[j] < heights[j + 1] >= heights[j + 2]]
        open_ends = kept[:1] * (found.low == profiler.low) + kept[-1:] * (found.high == profiler.high)
        self.outposts += [places[i] for i in peaks * (len(peaks) > 1) + open_ends]

    def _chart_coordinates(self, params: dict[str, float]) -> Array:
        return self._space.locate(params)[self._free]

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
        return self.room(u)[0] > -_SLACK and self.headroom(u) > -1e-3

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
        unit = float(np.median(changes[changes > 0])) if changes.any() else 1.0
        starts = [
            *(landmarks[index] for index in finite[np.argsort(-values[finite])[:2]]),
            *self._region.outposts,
        ]
        verified = max(self._climb(start, unit) for start in np.unique(starts, axis=0))
        if verified < self.highest - 1e-4 * unit:
            verified = self._climb(self.best, unit)
        return verified >= self.highest - 1e-4 * unit

    def _climb(self, u: Array, unit: float) -> float:
        """The value at a verified local maximum, or -inf."""
        value, reach = self._note(u), 2.0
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
                return value
            reach *= 0.2 if is_level else 3.0 if is_boxed_in else 1.0
        return math.inf if self.highest == math.inf else -math.inf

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
