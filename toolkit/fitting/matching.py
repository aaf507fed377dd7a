"""Estimates that match a sample's moments, or its L-moments: as many as there are free parameters."""

import math
from collections.abc import Callable, Iterator, Mapping
from itertools import islice

import numpy as np
from scipy.special import eval_sh_legendre

from ogive.core.body import Body
from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.core.ranges import Range

_MATCHED = 1e-8
"""In units of the sample's spread. The quadrature gives at least ten digits."""
_EXACT = 1e-12
_MOST_STARTS, _MOST_STEPS, _MOST_HALVINGS = 3, 60, 10
_DIFFERENCE, _LONGEST_STEP = 1e-6, 20.0


def sample_moments(ordered: Array, count: int) -> Array:
    """The mean, the standard deviation with divisor n, and then the standardised moments."""
    centred = ordered - ordered.mean()
    reach = np.abs(centred).max() or 1.0  # so that no power overflows
    spread = reach * math.sqrt(np.mean((centred / reach) ** 2))
    higher = [np.mean((centred / (spread or 1.0)) ** order) for order in range(3, count + 1)]
    return np.array([ordered.mean(), spread, *higher])[:count]


def law_moments(law: Law, count: int) -> Array:
    body = Body(law)
    shift = body.expectation(body.x)
    with np.errstate(all="ignore"):  # NaN where there are none
        unit = np.diff(body.x[np.searchsorted(body.p, [0.25, 0.75])])[0]
        centred = (body.x - shift) / unit
        spread = np.sqrt(body.expectation(centred, centred))
        higher = [body.expectation(*[centred / spread] * order) for order in range(3, count + 1)]
    return np.array([body.median + shift, unit * spread, *higher])[:count]


def sample_l_moments(ordered: Array, count: int) -> Array:
    """Hosking's unbiased l1 and l2, and then the ratios of the higher ones to l2."""
    size, centred = ordered.size, ordered - ordered.mean()
    position = 2 * np.arange(size) - (size - 1.0)
    before, weights, figures = np.zeros(size), np.ones(size), [ordered.mean()]
    for order in range(1, count):  # the discrete Legendre polynomials
        step = (2 * order - 1) * position * weights - (order - 1) * (size + order - 1) * before
        before, weights = weights, step / (order * (size - order))
        figures.append(np.mean(weights * centred))
    return _as_ratios(np.array(figures))


def law_l_moments(law: Law, count: int) -> Array:
    body = Body(law)
    higher = (body.expectation(body.x, eval_sh_legendre(order, body.p)) for order in range(1, count))
    return _as_ratios(np.array([body.mean, *higher]))


def _as_ratios(figures: Array) -> Array:
    figures[2:] /= figures[1:2].sum() or math.nan
    return figures


MATCHED = {"moments": (sample_moments, law_moments), "l_moments": (sample_l_moments, law_l_moments)}


class Match:
    """The equations for one sample, in coordinates that are 0 at `start` and free of any bound."""

    def __init__(
        self,
        kernels: Kernels,
        method: str,
        fixed: Mapping[str, float],
        ordered: Array,
        start: Mapping[str, float],
    ) -> None:
        self._kernels, self._start = kernels, {**start, **fixed}
        self._free = [name for name in kernels.params if name not in fixed]
        of_sample, self._of_law = MATCHED[method]
        self._target = of_sample(ordered, len(self._free))
        self._spread = float(sample_moments(ordered, 2)[1]) or abs(float(ordered[0])) or 1.0
        domains = [kernels.definition.bounds[name] for name in self._free]
        self._ranges = [Range(domain.low, domain.high) for domain in domains]
        self._origin = np.array(
            [span.forward(start[n]) for span, n in zip(self._ranges, self._free, strict=True)]
        )
        self._origin = np.nan_to_num(self._origin, posinf=3.0, neginf=-3.0)  # just inside a closed end
        self._units = np.array([self._unit(place) for place in range(len(domains))])

    def params(self, u: Array) -> dict[str, float]:
        positions = self._origin + self._units * u
        free = {
            n: float(span.back(at)) for n, span, at in zip(self._free, self._ranges, positions, strict=True)
        }
        return {name: (self._start | free)[name] for name in self._kernels.params}

    def _law(self, params: Mapping[str, float]) -> Law | None:
        definition = self._kernels.definition
        if not all(params[name] in domain for name, domain in definition.bounds.items()):
            return None
        low, high = self._kernels.support_at(params)
        return Law(self._kernels, params) if low < high else None

    def _unit(self, place: int) -> float:
        """A change in one parameter that moves the distribution by about its own width."""
        name, span = self._free[place], self._ranges[place]
        if math.isfinite(span.low) or math.isfinite(span.high) or not (law := self._law(self._start)):
            return 1.0
        points = law.ppf(np.array([0.25, 0.75]))
        for unit in sorted({self._spread, 1.0, 1 / self._spread}, reverse=True):
            moved = self._law(self._start | {name: self._start[name] + 1e-3 * unit})
            if moved and np.abs(moved.cdf(points) - [0.25, 0.75]).max() < 1e-2:
                return unit
        return unit

    def residuals(self, u: Array) -> Array:
        """NaN where the family has no such moments."""
        if not (law := self._law(self.params(u))):
            return np.full(self._target.size, math.nan)
        found = self._of_law(law, self._target.size)
        with np.errstate(all="ignore"):  # far from the answer
            gaps = found - self._target
            gaps[0] /= self._spread
            gaps[1:2] = np.log(found[1:2] / self._target[1:2])
            return np.arcsinh(gaps)

    def _starts(self) -> Iterator[Array]:
        """The first, and then points around it, since the moments may not exist there."""
        count = self._target.size
        yield np.zeros(count)
        steps = [
            sign * size * row
            for size in (1, 3)
            for row in (*np.eye(count), np.ones(count))
            for sign in (1, -1)
        ]
        yield from sorted(steps, key=lambda u: np.nan_to_num(np.abs(self.residuals(u)).max(), nan=math.inf))

    def solve(self) -> tuple[dict[str, float], bool]:
        """The nearest match that was found, and whether it is one."""
        best, least = np.zeros(self._target.size), math.inf
        for start in islice(self._starts(), _MOST_STARTS):
            for u, miss in _newton(self.residuals, start):
                best, least = (u, miss) if miss < least else (best, least)
            if least < _MATCHED:
                break
        return self.params(best), least < _MATCHED


def _newton(function: Callable[[Array], Array], u: Array) -> Iterator[tuple[Array, float]]:
    """Each point with its largest residual.

    A step is damped until the next would be shorter (Deuflhard's test). Unlike a test on the residuals, that
    does not crawl along the curved valleys that a shape and a rate make.
    """
    residuals = function(u)
    for _ in range(_MOST_STEPS):
        yield u, (miss := float(np.abs(residuals).max()))
        if not miss > _EXACT or not np.isfinite(slopes := _jacobian(function, u, residuals)).all():
            return
        inverse = np.linalg.pinv(slopes, 1e-13)
        step = -inverse @ residuals
        length = np.abs(step).max()
        for share in min(1.0, _LONGEST_STEP / (length or 1.0)) * 0.5 ** np.arange(_MOST_HALVINGS):
            trial = function(u + share * step)
            if np.isfinite(trial).all() and np.abs(inverse @ trial).max() < (1 - share / 4) * length:
                u, residuals = u + share * step, trial
                break
        else:
            return


def _jacobian(function: Callable[[Array], Array], u: Array, centre: Array) -> Array:
    """By central differences, or on the one side where the moments exist."""
    columns = []
    for step in _DIFFERENCE * np.eye(u.size):
        sides = (function(u + step) - centre, centre - function(u - step))
        usable = [side for side in sides if np.isfinite(side).all()] or [np.full(u.size, math.nan)]
        columns.append(np.mean(usable, axis=0) / _DIFFERENCE)
    return np.column_stack(columns)
