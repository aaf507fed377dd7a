"""The profile log-likelihood of a parameter, and the interval in which it stays above a cutoff."""

from __future__ import annotations

import heapq
import itertools
import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import brentq

from ogive.common.arguments import parameter_values
from ogive.common.messages import warn
from ogive.core.data import Array, column
from ogive.fitting.records import Estimate
from ogive.inference.holding import Doubt, Point, Profiler
from ogive.runtime.errors import OgiveError
from ogive.runtime.problem import MOST_MAXIMA, SINGULAR_EDGE

RUGGED = "the likelihood has several local maxima, and may have more than were found"

_GRID_CUTOFF, _GRID_POINTS = 6.635, 30
"""The default grid spans the 99% interval, with this many points on each side."""
_PATIENCE = 12.0
"""How far past the cutoff the deviance is followed, in case it returns."""
_HOPELESS = 25
"""The multiple of the cutoff from which the profile of a plain likelihood is not expected back."""
_GROWTH = 1.4
_LOG_RANGE, _FARTHEST = 700.0, 1e12
"""Where a walk must end: in the logarithm of the gap to a limit, and without one in standard errors."""
_HALVINGS = 8
"""Of the way to a point in doubt, in search of a crossing before it."""
_MIXTURE = 5
"""Parameters enough for a component of any weight, place and width."""
_SCOUTS = 3
"""Beyond a deep valley, one in so many steps is still tried, if there are parameters enough for a ridge."""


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
    for value in grid.tolist():
        parameter_values(fit.kernels.definition, {**fit.fixed, profiler.name: value}, complete=False)
    for index in np.argsort(np.abs(grid - profiler.estimate)):  # outward, so that each starts the next
        point = profiler.at(float(grid[index]))
        loglik[index] = math.nan if point.doubt else point.loglik
    return Profile(grid.copy(), loglik)


class Reach(NamedTuple):
    """The distance of the outermost point found within a cutoff. Unless the profile crosses there, it stays
    within as far as the parameter can go, or there is a doubt."""

    distance: float
    crosses: bool = False
    doubt: Doubt | None = None


class Path:
    """One side of a profile, by a distance that counts standard errors near the estimate.

    Toward a limit of the parameter, and away from one, equal distances multiply the gap to that limit.
    """

    def __init__(self, profiler: Profiler, side: int) -> None:
        self.profiler, self.side, self.origin = profiler, side, profiler.estimate
        behind, self.limit = (profiler.low, profiler.high)[::side]
        domain = profiler.domain
        self.is_closed = self.limit in domain and self.limit in (domain.low, domain.high)
        self.nears_data = self.limit not in (domain.low, domain.high)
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

    def _distance_to(self, value: float) -> float:
        if not self.is_geometric:
            return abs(value - self.origin) / self.unit
        return abs(math.log(abs(value - self.anchor)) - self._log_gap(0.0)) / self.unit

    def _distances(self) -> Iterator[float]:
        """Growing steps to the limit, or to the end of floating point. A closed range is crossed evenly."""
        distance, stride = 0.0, 1.0
        longest = abs(self.limit - self.origin) / self.unit / 12 if self.is_closed and self.unit else math.inf
        last = _FARTHEST
        if self.is_geometric:
            last = (_LOG_RANGE + self._log_gap(0.0) * (1 if self.anchor == self.limit else -1)) / self.unit
        while self.value(distance) != self.limit and distance < last:
            distance, stride = min(distance + min(stride, longest), last), stride * _GROWTH
            if self.value(distance) == self.limit and not self.is_closed:
                return
            yield distance

    def _branches(self, cutoff: float) -> list[float]:
        """The distances of the other summits on this side that are within the cutoff."""
        profiler = self.profiler
        tops = (top for top in profiler.summits if 2 * (profiler.fit.loglik - top.loglik) < cutoff)
        return self._ahead(top.params[profiler.name] for top in tops)

    def _ahead(self, values: Iterable[float]) -> list[float]:
        """The distances of those values that lie on this side, in order."""
        ahead = (value for value in values if self.side * (value - self.origin) > 0)
        return sorted(
            self._distance_to(value) for value in ahead if not (self.is_geometric and value == self.anchor)
        )

    def reach(self, cutoff: float) -> Reach:
        """A narrow branch can lie between two steps, so those beyond the end are climbed from."""
        profiler, branches = self.profiler, self._branches(cutoff)
        found = self._walk(cutoff, branches)
        if profiler.may_branch and not profiler.is_plain and found.crosses:
            far = {value for value in profiler.points if profiler.deviance(value) > 1.5 * cutoff}
            for value in sorted(far | profiler.mirrored_values()):
                if self._ahead([value]) > [found.distance]:
                    profiler.release(value)
        more = self._branches(cutoff)
        return found if more == branches else self._walk(cutoff, more)

    def first_crossing(self, cutoff: float) -> float | None:
        """The value at which the profile first falls through the cutoff, among the points met so far."""
        inside = 0.0
        for distance in self._ahead(self.profiler.points):
            if self.profiler.deviance(self.value(distance)) > cutoff:
                return self.value(self._crossing(inside, distance, cutoff).distance)
            inside = distance
        return None

    def _walk(self, cutoff: float, branches: list[float]) -> Reach:
        profiler = self.profiler
        inside, outside, deviances, is_scouting = 0.0, None, [0.0], False
        for count, distance in enumerate(heapq.merge(self._distances(), branches)):
            is_last_branch = distance >= max(branches, default=0.0)
            if is_scouting and count % _SCOUTS and distance not in branches:
                continue
            deviance = (profiler.scout if is_scouting else profiler.deviance)(self.value(distance))
            if deviance <= cutoff:
                deviances = [*deviances, deviance] if outside is None else [deviance]
                inside, outside, is_scouting = distance, None, False
                if self._is_far(distance) and _has_levelled(deviances, cutoff):
                    return Reach(inside)
                continue
            outside = outside or distance
            is_lost = profiler.at(self.value(distance)).doubt is not None
            # Toward the data, a threshold's likelihood may rise again to an infinite density.
            if is_last_branch and self.nears_data:
                break
            is_hopeless = profiler.is_plain and (self._is_far(distance) or deviance > _HOPELESS * cutoff)
            is_done = is_lost or is_hopeless or not profiler.may_branch
            is_scouting |= is_lost or (deviance > cutoff + _PATIENCE and not self.is_closed)
            if is_scouting and is_last_branch and is_done:
                break
        if outside is None:
            has_arrived = math.isfinite(self.limit) and math.isclose(
                self.value(inside), self.limit, rel_tol=1e-6
            )
            is_open = has_arrived or self.nears_data or _has_levelled(deviances, cutoff)
            return Reach(inside, doubt=None if is_open else Doubt.WALL)
        found = self._crossing(inside, outside, cutoff)
        return Reach(inside) if found.doubt and _has_levelled(deviances, cutoff) else found

    def _crossing(self, inside: float, outside: float, cutoff: float) -> Reach:
        """Between two distances. A point in doubt cannot show that the profile has fallen."""
        profiler = self.profiler
        for halvings in itertools.count():
            if not (doubt := profiler.at(self.value(outside)).doubt):
                break
            if halvings == _HALVINGS:
                return Reach(inside, doubt=doubt)
            middle = (inside + outside) / 2
            is_within = profiler.deviance(self.value(middle)) <= cutoff
            inside, outside = (middle, outside) if is_within else (inside, middle)

        def excess(distance: float) -> float:
            deviance = profiler.deviance(self.value(distance))
            return math.atan(math.sqrt(max(deviance, 0.0)) - math.sqrt(cutoff))  # nearly linear, and finite

        root = brentq(excess, inside, outside, xtol=1e-10)
        # A profile is continuous: a jump across the cutoff is a maximum that has vanished or been lost.
        doubt = profiler.at(self.value(root)).doubt if abs(excess(root)) < 1e-3 else Doubt.UNSETTLED
        return Reach(root, doubt is None, doubt)

    def _is_far(self, distance: float) -> bool:
        return self.unit * distance > 18 if self.is_geometric else distance > 1e4

    def grid(self) -> list[float]:
        distance, crosses, _ = self.reach(_GRID_CUTOFF)
        if not (crosses or self.is_closed):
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
    before, last = np.abs(np.diff(deviances[-3:]))
    return bool(
        last < 1e-5 or (last < before and last * last / (before - last) < (cutoff - deviances[-1]) / 2)
    )


class Span(NamedTuple):
    """The hull of the values whose deviance is within a cutoff.

    `points` are those met in it, in order. It `is_split` if some of them are beyond the cutoff.
    `doubts` has the last value reached on each side that was left open for a doubt.
    """

    low: float
    high: float
    points: list[Point]
    is_split: bool
    doubts: dict[float, Doubt]


def span(profiler: Profiler, cutoff: float) -> Span:
    ends, reached, doubts = [], [], {}
    for path in (Path(profiler, side) for side in (-1, 1)):
        distance, crosses, doubt = path.reach(cutoff)
        reached.append(path.value(distance))
        ends.append(reached[-1] if crosses else path.limit)
        if doubt:
            doubts[reached[-1]] = doubt
    met = sorted(value for value, point in profiler.points.items() if point.params)
    between = [value for value in met if reached[0] < value < reached[1]]
    is_split = any(profiler.deviance(value) > cutoff * 1.001 for value in between)
    points = [profiler.points[value] for value in met if ends[0] <= value <= ends[1]]
    return Span(ends[0], ends[1], points, is_split, doubts)


def is_rugged(fit: Estimate) -> bool:
    """Whether the search filled its list of maxima, or found several among a mixture's parameters."""
    return len(fit.maxima) == MOST_MAXIMA or (len(fit.maxima) > 1 and fit.k >= _MIXTURE)


def profile_interval(fit: Estimate, name: str, cutoff: float) -> tuple[float, float]:
    profiler = Profiler(fit, name)
    found = span(profiler, cutoff)
    for value, doubt in found.doubts.items():
        warn(
            f"the profile of {name} is still above the cutoff at {value:.6g}, {doubt.value}, so the interval "
            "is left open on that side"
        )
    if found.is_split:
        down, up = (Path(profiler, side).first_crossing(cutoff) for side in (-1, 1))
        low, high = found.low if down is None else down, found.high if up is None else up
        warn(
            f"the values of {name} that the data allow are not one interval. The profile interval spans "
            f"every part; the one around the estimate runs from {low:.6g} to {high:.6g}"
        )
    if is_rugged(fit):
        warn(f"{RUGGED}, so the profile interval of {name} may be too narrow")
    highest = max(found.points, key=lambda point: point.loglik)
    if highest.loglik > fit.loglik + 1e-4 and fit.note != SINGULAR_EDGE:
        warn(
            f"the likelihood is higher at {name} = {highest.params[name]:.6g} than at the estimate, which is "
            "only a local maximum. The profile interval is measured from the estimate"
        )
    return found.low, found.high
