"""The profile log-likelihood of a parameter, and the interval in which it stays above a cutoff."""

from __future__ import annotations

import math
from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq

from ogive.common.arguments import choice
from ogive.common.messages import warn
from ogive.core.data import Array, column, counted_rows
from ogive.core.samples import Samples
from ogive.fitting.records import Estimate, Status
from ogive.fitting.request import Request
from ogive.inference.thresholds import free_thresholds
from ogive.runtime.errors import ArgumentError, OgiveError
from ogive.runtime.problem import SINGULAR_EDGE

_GRID_CUTOFF, _GRID_POINTS = 6.635, 30
"""The default grid spans the 99% interval, with this many points on each side."""
_PATIENCE = 12.0
"""How far past the cutoff the deviance is followed, in case it returns."""
_GROWTH = 1.4
_LOG_RANGE = 600.0


class Profile(NamedTuple):
    """The highest log-likelihood with the parameter held at each value; NaN where it was not verified."""

    values: Array
    loglik: Array


def profile(fit: Estimate, name: str, values: ArrayLike | None) -> Profile:
    if fit.method != "mle":
        raise OgiveError(f"a profile likelihood goes with maximum likelihood, not method={fit.method!r}")
    profiler = Profiler(fit, name)
    if values is None:
        fit.require("interval for a profile to span (give `values` to see one)")
        down, up = (Path(profiler, side).grid() for side in (-1, 1))
        values = np.unique([*down, *up])
    grid = column(np.atleast_1d(values), "values")
    loglik = np.empty(grid.size)
    for index in np.argsort(np.abs(grid - profiler.estimate)):  # outward, so that each starts the next
        point = profiler.at(float(grid[index]))
        loglik[index] = point.loglik if point.is_verified else math.nan
    return Profile(grid.copy(), loglik)


class Point(NamedTuple):
    """Where it is not verified, the profile is at least this high."""

    loglik: float
    params: dict[str, float]
    is_verified: bool


class Profiler:
    """Fits with one more parameter held, each started from the nearest made so far."""

    def __init__(self, fit: Estimate, name: str) -> None:
        definition, data = fit.kernels.definition, fit.data
        self.name = choice("parameter", name, definition.params)
        if self.name in fit.fixed:
            raise ArgumentError(f"{self.name} is fixed in this fit, so it has no profile")
        self.fit, self.estimate, self.domain = fit, fit.params[self.name], definition.bounds[self.name]
        self._samples = Samples.of(data)
        self.thresholds = {end: side for side, end in free_thresholds(fit).items()}
        self.points: dict[float, Point] = {}
        if not math.isnan(fit.loglik):
            self.points[self.estimate] = Point(fit.loglik, fit.params, fit.status != Status.NOT_CONVERGED)
        self.low, self.high = self.domain.low, self.domain.high
        is_counted = counted_rows(data)
        if self.name == definition.support[0]:
            self.high = min(self.high, float(data.upper[is_counted].min()))
        if self.name == definition.support[1]:
            self.low = max(self.low, float(data.lower[is_counted].max()))

    def at(self, value: float) -> Point:
        if value not in self.points:
            nearest = min(self.points, key=lambda known: abs(known - value), default=None)
            starts = [{}] if nearest is None else [self.points[nearest].params, {}]
            if self.fit.kernels.structure["one_maximum"]:
                starts = starts[:1]
            tried = [self._solve(value, start) for start in starts]
            # A verified maximum wins a tie.
            self.points[value] = max(tried, key=lambda point: point.loglik + 1e-6 * point.is_verified)
        return self.points[value]

    def deviance(self, value: float) -> float:
        return 2 * (self.fit.loglik - self.at(value).loglik)

    def _solve(self, value: float, start: dict[str, float]) -> Point:
        fit, fixed = self.fit, {**self.fit.fixed, self.name: value}
        start = {name: first for name, first in start.items() if name not in fixed}
        (result,) = Request.of(fit.kernels, fixed, start, "mle", "global").fit_many(self._samples, 1).results
        held = Estimate(fit.kernels, fit.data, fixed, "mle", result)
        status, loglik, params = held.status, held.loglik, held.params
        if math.isnan(loglik):  # a threshold inside the data, or no point with any likelihood
            return Point(-math.inf, {}, status == Status.INVALID_DATA)
        if status == Status.NO_FINITE_MLE and any(
            held.drift[end] == (1, -1)[side] for end, side in self.thresholds.items()
        ):
            return Point(-math.inf, {}, False)  # an infinite density at the edge of the data
        logs = np.abs(fit.kernels.theta(params)[len(params) :])[fit.kernels.is_logarithmic]
        is_cut_short = status == Status.NO_FINITE_MLE and logs.max(initial=0.0) > _LOG_RANGE
        return Point(loglik, params, status != Status.NOT_CONVERGED and not is_cut_short)


class Ending(Enum):
    CROSSED = "the profile falls through the cutoff"
    OPEN = "it stays above, as far as the parameter can go"
    LOST = "it could not be followed"


class Path:
    """One side of a profile, by a distance that counts standard errors near the estimate.

    Toward a limit of the parameter, and away from one, equal distances multiply the gap to that limit.
    """

    def __init__(self, profiler: Profiler, side: int) -> None:
        self.profiler, self.side, self.origin = profiler, side, profiler.estimate
        behind, self.limit = (profiler.low, profiler.high)[::side]
        domain = profiler.domain
        self.is_closed = self.limit in domain and self.limit in (domain.low, domain.high)
        self.anchor = self.limit if math.isfinite(self.limit) else behind
        self.is_geometric = math.isfinite(self.anchor) and self.anchor != self.origin and not self.is_closed
        self.unit = profiler.fit.se[profiler.name]
        if not self.unit > 0:  # on a bound
            room = abs(self.limit - self.origin)
            self.unit = (room if 0 < room < math.inf else _spread(profiler)) / 20
        if self.is_geometric:
            self.unit = min(self.unit / abs(self.origin - self.anchor), 1.0)
        elif self.is_closed:
            self.unit = min(self.unit, abs(self.limit - self.origin) / 4)

    def value(self, distance: float) -> float:
        if distance == 0:
            return self.origin
        if self.is_geometric:
            return self.anchor + math.copysign(math.exp(self._log_gap(distance)), self.origin - self.anchor)
        return (max if self.side < 0 else min)(self.origin + self.side * self.unit * distance, self.limit)

    def _log_gap(self, distance: float) -> float:
        rate = -self.unit if self.anchor == self.limit else self.unit
        return math.log(abs(self.origin - self.anchor)) + rate * distance

    def _distances(self) -> Iterator[float]:
        """Growing steps to the limit, or to the end of floating point. A closed range is crossed evenly."""
        distance, stride = 0.0, 1.0
        longest = abs(self.limit - self.origin) / self.unit / 12 if self.is_closed and self.unit else math.inf
        while self.value(distance) != self.limit:
            distance, stride = distance + min(stride, longest), stride * _GROWTH
            if self.is_geometric:
                is_too_far = abs(self._log_gap(distance)) > 700
            else:
                is_too_far = distance > 1e12
            if is_too_far or (self.value(distance) == self.limit and not self.is_closed):
                return
            yield distance

    def reach(self, cutoff: float) -> tuple[float, Ending]:
        """The distance of the outermost point found within the cutoff, and what lies beyond it."""
        profiler, inside, outside, deviances = self.profiler, 0.0, None, [0.0]
        for distance in self._distances():
            deviance = profiler.deviance(self.value(distance))
            if deviance <= cutoff:
                inside, outside = distance, None
                deviances.append(deviance)
                if self._is_far(distance) and _has_levelled(deviances, cutoff):
                    break
            elif profiler.at(self.value(distance)).is_verified:
                outside = outside or distance
                # Past the first crossing, the likelihood may rise again to an infinite density.
                if profiler.thresholds or (deviance > cutoff + _PATIENCE and not self.is_closed):
                    break
            else:
                if outside is None:
                    inside, outside = self._approach(inside, distance, cutoff)
                if outside is None and not _has_levelled(deviances, cutoff):
                    return inside, Ending.LOST
                break
        return (inside, Ending.OPEN) if outside is None else self._crossing(inside, outside, cutoff)

    def _crossing(self, inside: float, outside: float, cutoff: float) -> tuple[float, Ending]:
        def excess(distance: float) -> float:
            deviance = self.profiler.deviance(self.value(distance))
            return math.atan(math.sqrt(max(deviance, 0.0)) - math.sqrt(cutoff))  # nearly linear, and finite

        root = brentq(excess, inside, outside, xtol=1e-10)
        # A profile is continuous: a jump across the cutoff is a maximum that the solver lost.
        return root, Ending.CROSSED if abs(excess(root)) < 1e-3 else Ending.LOST

    def _approach(self, inside: float, lost: float, cutoff: float) -> tuple[float, float | None]:
        """Bisect toward a point that the solver could not verify, in search of a crossing before it."""
        for _ in range(12):
            middle = (inside + lost) / 2
            if self.profiler.deviance(self.value(middle)) <= cutoff:
                inside = middle
            elif self.profiler.at(self.value(middle)).is_verified:
                return inside, middle
            else:
                lost = middle
        return inside, None

    def _is_far(self, distance: float) -> bool:
        return self.unit * distance > 18 if self.is_geometric else distance > 1e4

    def grid(self) -> list[float]:
        distance, ending = self.reach(_GRID_CUTOFF)
        if not (ending == Ending.CROSSED or self.is_closed):
            distance = min(distance, 10.0)
        return [self.value(each) for each in np.linspace(0.0, distance, _GRID_POINTS + 1).tolist()]


def _spread(profiler: Profiler) -> float:
    """A plausible size for a change in a parameter that has no standard error."""
    if profiler.name not in profiler.fit.kernels.definition.support:
        return max(abs(profiler.estimate), 1.0)
    lower, upper = profiler.fit.law.ppf([0.25, 0.75])
    return float(upper - lower) / math.sqrt(profiler.fit.data.n)


def _has_levelled(deviances: list[float], cutoff: float) -> bool:
    """Whether ever longer steps raise the deviance by ever less, too little to reach the cutoff."""
    if len(deviances) < 4:
        return False
    before, last = np.diff(deviances[-3:])
    return bool(
        last < 1e-5 or (last < before and last * last / (before - last) < (cutoff - deviances[-1]) / 2)
    )


class Span(NamedTuple):
    """Where the deviance is within a cutoff, with the points met there, in order, and any doubts."""

    low: float
    high: float
    points: list[Point]
    doubts: list[str]


def span(profiler: Profiler, cutoff: float) -> Span:
    fit, name, ends, doubts = profiler.fit, profiler.name, [], []
    for path in (Path(profiler, side) for side in (-1, 1)):
        distance, ending = path.reach(cutoff)
        ends.append(path.value(distance) if ending == Ending.CROSSED else path.limit)
        if ending == Ending.LOST:
            doubts.append(
                f"the profile of {name} is still above the cutoff at {path.value(distance):.6g} and has no "
                "verified maximum further out, so the interval is left open on that side"
            )
    low, high = ends
    points = [point for value, point in sorted(profiler.points.items()) if low <= value <= high]
    highest = max(points, key=lambda point: point.loglik)
    if highest.loglik > fit.loglik + 1e-4 and fit.note != SINGULAR_EDGE:
        doubts.append(
            f"the likelihood is higher at {name} = {highest.params[name]:.6g} than at the estimate, which is "
            "only a local maximum. The profile interval is measured from the estimate"
        )
    return Span(low, high, [point for point in points if point.params], doubts)


def profile_interval(fit: Estimate, name: str, cutoff: float) -> tuple[float, float]:
    found = span(Profiler(fit, name), cutoff)
    for doubt in found.doubts:
        warn(doubt)
    return found.low, found.high
