"""The shipped family that a likelihood without a maximum rises to.

Nothing is known of any pair of families. The distribution at the end of the ridge is compared with a sketch
of each, and one that resembles it is fitted. It is the limit if the ridge has arrived at that fit, in
distribution and in log-likelihood, or is heading straight for it.
"""

import itertools
import math
import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from ogive.common.messages import listed
from ogive.core.data import Array, Data, counted_rows
from ogive.core.kernels import Kernels, shipped, shipped_names
from ogive.core.ranges import Range
from ogive.core.samples import Samples
from ogive.core.sketches import Likeness, Outline, likeness
from ogive.derive.definition import REAL
from ogive.fitting.records import Estimate, Status
from ogive.fitting.request import Request
from ogive.fitting.traits import unit_powers
from ogive.inference.holding import continued_fit
from ogive.runtime.problem import AT_WALL, SINGULAR_EDGE, SPIKE

_FAMILIAR = (
    *("exponential", "rayleigh", "normal", "gumbel", "weibull2", "inv_weibull", "lognormal"),
    *("uniform", "pareto", "power_function", "loglogistic", "lomax", "gamma"),
)
"""Tried first among families of their size, so that a distribution with two names gets this one."""
_LOG_ODDS = np.linspace(-4.0, 4.0, 9)
"""Where distributions are compared: from 2% to 98%."""
_FEWEST_POINTS = 6
_SAME, _NEAR, _ALIKE = 4e-4, 0.04, 0.25
"""The most that log-odds differ from the limit's: on arrival, where the solver stops early, and at a wall."""
_TIE, _TIE_PER_UNIT = 1e-6, 2e-9
"""Log-likelihoods this close are equal. The solver tolerates half the second as rounding."""
_RETREATS = (0.6, 0.85, 0.95)
"""The share of a parameter's logarithm left by a step back along the ridge: the first that keeps it alike."""
_EXTREME = 5.0
"""A parameter whose logarithm is beyond this may mark the way, even if it has not been seen to run."""
_CLOSING = 0.8
"""Each such step forward must leave less than this share of the distance."""
_LEVELLING = 1.15
"""And that share may grow by no more than this, as it would if the ridge ended short of the family."""
_ASIDE = 0.01
"""The share of the remaining distance by which the ridge, continued, may miss."""


def limit_of(fit: Estimate) -> Estimate | None:
    """The fit of the smallest shipped family that a bounded ridge rises to; None if there is none."""
    is_ridge = fit.status == Status.NO_FINITE_MLE and fit.note not in (SPIKE, SINGULAR_EDGE)
    if not (is_ridge and fit.method == "mle" and _has_distribution(fit)):
        return None
    ridge = _Ridge(fit)
    if ridge.outline.x.size < _FEWEST_POINTS:
        return None
    for kernels, fixed in _candidates(ridge):
        (result,) = (
            Request.of(kernels, fixed, None, "mle", "global").fit_many(Samples.of(fit.data), 1).results
        )
        limit = Estimate(kernels, fit.data, fixed, "mle", result)
        if limit.has_estimate and ridge.ends_at(limit):
            return limit
    return None


def describe(limit: Estimate) -> str:
    held = listed(f"{name} = {value:.6g}" for name, value in limit.fixed.items())
    return (
        f"The limit is the family {limit.kernels.name}{held and ' with '}{held}, with a log-likelihood of "
        f"{limit.loglik:.3f}: fit that instead."
    )


def _has_distribution(fit: Estimate) -> bool:
    bounds = fit.kernels.definition.bounds
    return math.isfinite(fit.loglik) and all(value in bounds[name] for name, value in fit.params.items())


class _Mark(NamedTuple):
    """A point of a ridge."""

    loglik: float
    log_odds: Array


class _Ridge:
    """The end of a ridge, and on demand the way to it. Only what truncation leaves in view is compared."""

    def __init__(self, fit: Estimate) -> None:
        self.fit, data = fit, fit.data
        is_counted = counted_rows(data)
        self.window = (
            -math.inf if data.entry is None else float(data.entry[is_counted].min()),
            math.inf if data.cutoff is None else float(data.cutoff[is_counted].max()),
        )
        x = _grid(data, self.window, fit.law.support)
        log_odds = _log_odds(fit, x, self.window)
        misses = np.abs(np.where(np.isfinite(log_odds), log_odds, math.inf) - _LOG_ODDS[:, None])
        chosen = np.unique(misses.argmin(axis=1)[misses.min(axis=1) < 0.5])
        self.outline = Outline(x[chosen], log_odds[chosen], self.window)
        self._end = _Mark(fit.loglik, log_odds[chosen])
        self._known_trails: dict[str, list[_Mark]] = {}
        self._tie = _TIE * min(1.0, data.n / len(data)) + _TIE_PER_UNIT * data.n

    def ends_at(self, limit: Estimate) -> bool:
        goal = self._mark(limit)
        gain, distance = goal.loglik - self._end.loglik, np.abs(goal.log_odds - self._end.log_odds).max()
        if not (gain > -self._tie and distance < _ALIKE):
            return False
        # In probability, since a steep edge that the data do not feel may have stopped short in a tail.
        change = np.tanh(goal.log_odds / 2) - np.tanh(self._end.log_odds / 2)
        has_arrived = gain < self._tie and 2 * np.abs(change).max() < _SAME
        return has_arrived or any(_heads_for(goal, trail, self._tie) for trail in self._trails())

    def could_reach(self, misfit: float) -> bool:
        """Whether the ridge is still moving fast enough to cover this distance."""
        if misfit < _SAME or not misfit < (_ALIKE if self.fit.note == AT_WALL else _NEAR):
            return misfit < _SAME
        trail = next(self._trails(), [self._end] * 2)
        return bool(misfit * (1 - _CLOSING) < _CLOSING * np.abs(trail[1].log_odds - self._end.log_odds).max())

    def _mark(self, fit: Estimate) -> _Mark:
        return _Mark(fit.loglik, _log_odds(fit, self.outline.x, self.window))

    def _trails(self) -> Iterator[list[_Mark]]:
        """The end and two earlier points on the profile of each runaway parameter, the largest first."""
        fit = self.fit
        sizes = {name: abs(_Magnitude(fit, name, self.outline.x).size) for name in fit.params}
        for name in sorted(sizes, key=sizes.__getitem__, reverse=True):
            if fit.drift[name] or (sizes[name] > _EXTREME and name not in fit.fixed):
                if name not in self._known_trails:
                    self._known_trails[name] = self._trail(name)
                if self._known_trails[name]:
                    yield self._known_trails[name]

    def _trail(self, name: str) -> list[_Mark]:
        magnitude = _Magnitude(self.fit, name, self.outline.x)
        for share in _RETREATS:
            trail, last = [self._end], self.fit
            for value in map(magnitude.value_at, (share, share**2)):
                if not (earlier := self._profile(name, value, last)):
                    break
                last, mark = earlier, self._mark(earlier)
                if not np.abs(mark.log_odds - trail[-1].log_odds).max() < _ALIKE:
                    break
                trail.append(mark)
            else:
                return trail
        return []

    def _profile(self, name: str, value: float, near: Estimate) -> Estimate | None:
        if value not in self.fit.kernels.definition.bounds[name]:
            return None
        held = continued_fit(self.fit, name, value, near.params)
        return held if _has_distribution(held) else None


class _Magnitude:
    """How far out a parameter is, as a logarithm that does not depend on the unit of the points x."""

    def __init__(self, fit: Estimate, name: str, x: Array) -> None:
        kernels, value, middle = fit.kernels, fit.params[name], float(x[x.size // 2])
        domain = kernels.definition.bounds[name]
        power = float(unit_powers(kernels)[kernels.params.index(name)])
        self._line = None if domain == REAL else Range(domain.low, domain.high)
        if self._line:
            self._origin = power * math.log(abs(middle)) if middle and math.isfinite(power) else 0.0
            self.size = float(self._line.forward(value)) - self._origin
        else:
            self._origin, self._unit = (middle, float(np.ptp(x))) if power == 1 else (0.0, 1.0)
            self.size = math.asinh((value - self._origin) / self._unit)

    def value_at(self, share: float) -> float:
        if self._line:
            return float(self._line.back(self._origin + share * self.size))
        return self._origin + self._unit * math.sinh(share * self.size)


def _heads_for(goal: _Mark, trail: list[_Mark], tie: float) -> bool:
    """Whether a ridge, given from its end backward, closes in on a goal and rises all the way there."""
    offsets = np.array([mark.log_odds - goal.log_odds for mark in trail])
    distances, gaps = np.abs(offsets).max(axis=1), np.array([goal.loglik - mark.loglik for mark in trail])
    near, middle, far = distances
    if not (0 < near < _CLOSING * middle and near * far < _LEVELLING * middle**2 and middle < _CLOSING * far):
        return False
    # Continued as a parabola until no distance is left, the ridge must hit the goal.
    weights = np.linalg.solve(np.vander(distances / near).T, [0.0, 0.0, 1.0])
    if np.abs(weights @ offsets).max() > _SAME + _ASIDE * near:
        return False
    # Another, through the goal and the last two log-likelihoods, shows whether there is a peak between.
    curvature = (gaps[1] / middle - gaps[0] / near) / (middle - near)
    slope = gaps[0] / near - curvature * near
    has_peak = slope < 0 and slope**2 > 4 * curvature * tie
    return bool(not has_peak and gaps[0] < tie + gaps[1] * (near / middle) ** 0.7)


def _candidates(ridge: _Ridge) -> Iterator[tuple[Kernels, dict[str, float]]]:
    """Families that resemble the ridge, each with what to hold in it; fewest free parameters first."""
    fit = ridge.fit
    models = [
        (kernels, held)
        for kernels in _families()
        if _could_be_limit(kernels, fit.kernels, ridge.window)
        for held in _held_thresholds(kernels, ridge.window)
    ]
    for kernels, held in sorted(models, key=lambda model: len(model[0].params) - len(model[1])):
        found = likeness(kernels, ridge.outline, held)
        for more in _holds(ridge, kernels, held, found):
            if ridge.could_reach(found.misfit):
                yield kernels, held | more


def _could_be_limit(kernels: Kernels, of: Kernels, window: tuple[float, float]) -> bool:
    """Another family, no larger, that puts no probability in view where the first cannot."""
    ends = zip((-1, 1), kernels.definition.support, of.definition.support, window, strict=True)
    is_wider = any(
        isinstance(end, float) and isinstance(own, float) and min(side * end, side * edge) > side * own
        for side, end, own, edge in ends
    )
    return (
        len(kernels.params) <= len(of.params) and kernels.definition.cdf != of.definition.cdf and not is_wider
    )


@cache
def _families() -> list[Kernels]:
    return [shipped(name) for name in dict.fromkeys([*_FAMILIAR, *shipped_names()])]


def _held_thresholds(kernels: Kernels, window: tuple[float, float]) -> Iterator[dict[str, float]]:
    """Beyond the window a threshold may have no effect, so it is also tried at the window's end."""
    definition = kernels.definition
    ends = [
        (end, edge)
        for end, edge in zip(definition.support, window, strict=True)
        if isinstance(end, str) and edge in definition.bounds[end]
    ]
    for count in range(len(ends), -1, -1):
        yield from map(dict, itertools.combinations(ends, count))


def _holds(
    ridge: _Ridge, kernels: Kernels, held: dict[str, float], found: Likeness
) -> Iterator[dict[str, float]]:
    """What else to hold, the least first. A limit has fewer free parameters than the family that nears it.

    A parameter may inherit a fixed value or a number in the formula, as a Burr XII's c passes to a Weibull.
    """
    if not found.misfit < _ALIKE:
        return
    fit, bounds, x = ridge.fit, kernels.definition.bounds, ridge.outline.x
    written = map(float, re.findall(r"(?<![\w.])\d+\.?\d*(?:[eE][-+]?\d+)?", fit.kernels.definition.cdf))
    numbers = {0.0, 1.0, 2.0, *fit.fixed.values(), *written}
    numbers |= {1 / number for number in numbers if number}
    slack, inherited = 10 * max(found.misfit, _SAME), {}
    for name, value in found.params.items():
        number = min(numbers, key=lambda each: abs(each - value))
        unit = x[-1] - x[0] if name in kernels.definition.support else abs(number) or 1.0
        if name not in held and number in bounds[name] and abs(number - value) < slack * unit:
            inherited[name] = number
    free = len(bounds) - len(held)
    for count in range(max(free - fit.k + 1, 0), len(inherited) + 1):
        yield from map(dict, itertools.combinations(inherited.items(), count))


def _grid(data: Data, window: tuple[float, float], support: tuple[float, float]) -> Array:
    """Points among the data and far to each side, from which to pick quantiles without solving for them."""
    low, high = max(window[0], support[0]), min(window[1], support[1])
    times = np.concatenate([data.lower, data.upper])
    times = np.unique(times[(times > low) & (times < high)])
    if not times.size:
        return times
    among = np.interp(np.linspace(0, times.size - 1, 100), np.arange(times.size), times)
    spread, factors = times[-1] - times[0] or abs(times[0]), np.exp(np.sinh(np.linspace(-2.5, 3.5, 80)))
    outer = [times[0] - spread * factors, times[-1] + spread * factors]
    outer += [
        end + (edge - end) / (1 + factors)
        for end, edge in ((low, times[0]), (high, times[-1]))
        if math.isfinite(end)
    ]
    x = np.concatenate([among, *outer])
    return np.unique(x[(x > low) & (x < high)])


def _log_odds(fit: Estimate, x: Array, window: tuple[float, float]) -> Array:
    """Of failing by each x, within the window. The kernels' NaN is kept: mpmath would cost seconds."""
    law, points = fit.law, np.array([window[0], *x, window[1]])
    low, high = law.support
    log_p, log_q = (law.kernels.values(name, law.theta, points) for name in ("logcdf", "logsf"))
    log_p[points <= low], log_q[points <= low] = -math.inf, 0.0
    log_p[points >= high], log_q[points >= high] = 0.0, -math.inf

    def log_between(first: slice, last: slice) -> Array:
        from_below = log_p[last] + np.log(-np.expm1(log_p[first] - log_p[last]))
        from_above = log_q[first] + np.log(-np.expm1(log_q[last] - log_q[first]))
        return np.where(log_p[last] < log_q[first], from_below, from_above)

    with np.errstate(all="ignore"):  # what is not finite is never compared
        return log_between(slice(1), slice(1, -1)) - log_between(slice(1, -1), slice(-1, None))
