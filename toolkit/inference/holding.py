"""Fitting the same data again with one more parameter held."""

import math
from collections.abc import Mapping
from enum import Enum
from typing import NamedTuple

import numpy as np

from ogive.common.arguments import choice
from ogive.core.components import is_in_order
from ogive.core.data import counted_rows
from ogive.core.samples import Samples
from ogive.fitting.records import Estimate, Status
from ogive.fitting.request import Request
from ogive.fitting.solver import Workspace
from ogive.fitting.traits import unit_powers
from ogive.inference.spikes import SpikeTest
from ogive.runtime.errors import ArgumentError
from ogive.runtime.problem import AT_WALL, OUT_OF_RANGE, PLAIN, SINGULAR_EDGE, SPIKE, SPURIOUS

_GAIN_LEFT = 0.005
"""In log-likelihood: less would move the end of an interval by a few thousandths of its width at most."""


def held_fit(
    fit: Estimate, name: str, value: float, start: Mapping[str, float], search: str = "global"
) -> Estimate:
    """The fit with that parameter at that value. Data that it rules out give a status, not an error."""
    fixed = {**fit.fixed, name: value}
    start = {other: first for other, first in start.items() if other not in fixed}
    request = Request(fit.kernels, fixed, start, "mle", search)
    (result,) = request.fit_many(Samples.of(fit.data), 1).results
    return Estimate(fit.kernels, fit.data, fixed, "mle", result)


def continued_fit(fit: Estimate, name: str, value: float, near: Mapping[str, float]) -> Estimate:
    """The same, on the branch of the likelihood that passes through the parameters `near`."""
    start = _start(fit, name, value, near)
    held = held_fit(fit, name, value, start, "local")
    return held if held.has_estimate else held_fit(fit, name, value, start)  # to the very end of a ridge


def charted(fit: Estimate, fixed: Mapping[str, float]) -> Workspace | None:
    """The fit's likelihood in the chart about the sample's middle. None if `fixed` rules the data out."""
    space = Workspace.of_likelihood(fit.kernels, Samples.of(fit.data), fixed)
    space.use_chart()
    return space if space.load(0)[0] == PLAIN else None


def _start(fit: Estimate, name: str, value: float, near: Mapping[str, float]) -> dict[str, float]:
    """The others keep their places in the chart, where ridges are straight, or their values if likelier."""
    kernels, kept = fit.kernels, {**near, name: value}
    if not (space := charted(fit, {**fit.fixed, name: value})):
        return {}
    height = float(space.at_theta(kernels.theta(kept))["value"])
    point = space.at_chart(space.locate(near))
    if height > point["value"]:
        return kept
    moved = zip(kernels.definition.bounds.items(), point["theta"].tolist(), strict=False)
    return {other: each for (other, domain), each in moved if each in domain}


def _is_barred(held: Estimate) -> bool:
    """Whether a ridge ends with much still to gain, because rounding let the search go no further."""
    if held.has_estimate or not (space := charted(held, held.fixed)):
        return False
    z = space.locate(held.params)
    point, count = space.at_chart(z), z.size
    is_on_bound = (space.record["closed"][:count] & np.isclose(space.record["box"][:count], z[:, None])).any(
        1
    )
    is_free = space.record["free"][:count] & ~is_on_bound
    slopes, curvatures = (
        np.abs(point["gradient"][:count])[is_free],
        np.abs(point["hessian"].diagonal()[:count])[is_free],
    )
    # Each coordinate's own Newton step, of at most 1.
    return bool(point["value"] > -math.inf and (slopes**2 > _GAIN_LEFT * np.fmax(curvatures, slopes)).any())


class Doubt(Enum):
    """Why the profile may be higher than a held fit."""

    WALL = "where doubles can no longer hold the parameters"
    SPIKE = "beyond which the likelihood has no maximum but a spike"
    UNSETTLED = "beyond which no maximum could be verified"


class Point(NamedTuple):
    """Of a profile, which is at least this high."""

    loglik: float
    params: dict[str, float]
    doubt: Doubt | None = None


class Profiler:
    """Held fits, each from a fresh start and from its neighbours among those made so far.

    `summits` are the tops of the other branches of the likelihood, as far as they are known.
    """

    def __init__(self, fit: Estimate, name: str) -> None:
        definition, data = fit.kernels.definition, fit.data
        self.name = choice("parameter", name, definition.params)
        if self.name in fit.fixed:
            raise ArgumentError(f"{self.name} is fixed in this fit, so it has no profile")
        self.fit, self.estimate, self.domain = fit, fit.params[self.name], definition.bounds[self.name]
        self._has_one_maximum = fit.kernels.structure["one_maximum"]
        self.may_branch = fit.k > 2 and not self._has_one_maximum
        has_components = fit.k > 3 or (fit.k > 2 and not fit.kernels.structure["nested"])
        self.is_plain = fit.is_plain and len(fit.maxima) == 1 and not has_components
        """Whether nothing suggests a branch that is narrow, or near the estimate's."""
        self._is_ordered = fit.has_estimate and is_in_order(fit.kernels, fit.params)
        self._is_on_spike = SpikeTest(fit)
        self.summits = [Point(peak.loglik, peak.params) for peak in fit.maxima if peak.params != fit.params]
        self.points: dict[float, Point] = {}
        if (first := self._point(fit)).params:
            self.points[self.estimate] = first
        self.low, self.high = self.domain.low, self.domain.high
        is_counted = counted_rows(data)
        if self.name == definition.support[0]:
            self.high = min(self.high, float(data.upper[is_counted].min()))
        if self.name == definition.support[1]:
            self.low = max(self.low, float(data.lower[is_counted].max()))

    def at(self, value: float) -> Point:
        if value not in self.points:
            self.points[value] = self._best(value)
        return self.points[value]

    def deviance(self, value: float) -> float:
        return 2 * (self.fit.loglik - self.at(value).loglik)

    def scout(self, value: float) -> float:
        """The deviance at a value far from those met so far, whose fits are no guide to it."""
        if self.is_plain and value not in self.points:
            self.points[value] = self._point(held_fit(self.fit, self.name, value, {}))
        return self.deviance(value)

    def mirrored_values(self) -> set[float]:
        """Where the parameter might be if the components of a formula changed places."""
        kernels, domain = self.fit.kernels, self.domain
        if kernels.structure["nested"] or kernels.definition.components or not self.may_branch:
            return set()
        powers = dict(zip(kernels.params, np.nan_to_num(unit_powers(kernels), nan=math.inf), strict=True))
        bounds, own = kernels.definition.bounds, powers[self.name]
        twins = [
            name for name in bounds if name != self.name and (bounds[name], powers[name]) == (domain, own)
        ]
        values = {peak.params[name] for peak in self.fit.maxima for name in twins}
        values |= {domain.low + domain.high - peak.params[self.name] for peak in self.fit.maxima}
        return {value for value in values if self.low < value < self.high}

    def release(self, value: float) -> None:
        """Climb from the profile at that value with the parameter let go, and note a summit that is new."""
        fit, point = self.fit, self.at(value)
        if point.params:
            request = Request(fit.kernels, dict(fit.fixed), point.params, "mle", "local")
            top = self._point(request.fit(fit.data))
            known = [self.estimate, *(each.params[self.name] for each in self.summits)]
            if top.params and not any(
                math.isclose(top.params[self.name], each, rel_tol=1e-4) for each in known
            ):
                self.summits.append(top)

    def _best(self, value: float) -> Point:
        fit, name = self.fit, self.name
        known = {place: point.params for place, point in self.points.items() if point.params}
        nearest = known[min(known, key=lambda place: abs(place - value))] if known else {}
        if self._has_one_maximum:
            return self._point(held_fit(fit, name, value, nearest))
        below = max((place for place in known if place < value), default=-math.inf)
        above = min((place for place in known if place > value), default=math.inf)
        is_between = math.isfinite(above - below)
        if self.is_plain and is_between and (held := held_fit(fit, name, value, nearest, "local")).is_plain:
            point = self._point(held)
            if point.loglik > min(self.points[below].loglik, self.points[above].loglik) - _GAIN_LEFT:
                return point
        starts = [known[place] for place in (below, above) if place in known]
        starts += [top.params for top in self.summits if below < top.params[name] < above]
        fits = [held_fit(fit, name, value, {}), *(continued_fit(fit, name, value, near) for near in starts)]
        # A verified maximum wins a tie.
        return max(map(self._point, fits), key=lambda point: point.loglik + 1e-6 * (point.doubt is None))

    def _point(self, held: Estimate) -> Point:
        is_spike = held.status == Status.NO_FINITE_MLE and held.note in (SPIKE, SINGULAR_EDGE)
        if is_spike or (held.note == SPURIOUS and self.fit.note != SPURIOUS):
            return Point(-math.inf, {}, Doubt.SPIKE)
        if held.status == Status.INVALID_DATA:  # a threshold inside the data
            return Point(-math.inf, {})
        doubt = Doubt.UNSETTLED if held.status == Status.NOT_CONVERGED else None
        doubt = Doubt.WALL if held.note in (AT_WALL, OUT_OF_RANGE) else doubt
        bounds = held.kernels.definition.bounds
        if math.isnan(held.loglik) or not all(value in bounds[name] for name, value in held.params.items()):
            return Point(-math.inf, {}, doubt or Doubt.WALL)
        if self._is_ordered and not is_in_order(held.kernels, held.params):
            return Point(-math.inf, {})  # the parameter would be another component's
        if self._is_on_spike(held.params):
            return Point(-math.inf, {}, Doubt.SPIKE)
        return Point(held.loglik, held.params, doubt or (Doubt.WALL if _is_barred(held) else None))
