"""Estimates that match a sample's moments, or its L-moments: as many as there are free parameters."""

import math
from collections.abc import Callable, Iterator, Mapping

import numpy as np
from scipy.optimize import least_squares
from scipy.special import eval_sh_legendre

from ogive.core import moments
from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.core.quadrature import QuadratureError, expectation, mass_at_infinity
from ogive.core.ranges import Range

_MATCHED = 1e-8
"""In units of the sample's spread. Quadrature gives nine digits."""
_MOST_STARTS = 4
_MOST_STEPS = 60


def sample_moments(ordered: Array, count: int) -> Array:
    """The mean, the standard deviation with divisor n, and then the standardised moments."""
    centred = ordered - ordered.mean()
    reach = np.abs(centred).max() or 1.0  # so that no power overflows
    spread = reach * math.sqrt(np.mean((centred / reach) ** 2))
    higher = [np.mean((centred / (spread or 1.0)) ** order) for order in range(3, count + 1)]
    return np.array([ordered.mean(), spread, *higher])[:count]


def law_moments(law: Law, count: int) -> Array:
    figures = [moments.raw(law, 1.0)]
    for order in range(2, count + 1):
        if math.isfinite(figures[-1]):
            figures.append(moments.deviation(law) if order == 2 else moments.standardised(law, order))
    return np.array(figures + [math.nan] * (count - len(figures)))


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
    mean = moments.raw(law, 1.0)
    if count == 1 or not math.isfinite(mean) or mass_at_infinity(law):
        return np.array([mean] + [math.nan] * (count - 1))
    orders = np.arange(1, count)[:, None]
    try:
        higher = expectation(law, lambda x: (x - mean) * eval_sh_legendre(orders, law.cdf(x)))
    except QuadratureError:
        # The far tail is too heavy for doubles. There each polynomial is 1, and that part integrates to 0.
        higher = expectation(law, lambda x: np.multiply(x - mean, _less_one(count, law.sf(x))))
    return _as_ratios(np.array([mean, *higher]))


def _less_one(count: int, survival: Array) -> Array:
    """P(1 - survival) - 1 for each shifted Legendre polynomial, by its series, which does not cancel."""
    series = [
        sum((-survival) ** k * math.comb(order, k) * math.comb(order + k, k) for k in range(1, order + 1))
        for order in range(1, count)
    ]
    return np.array(series)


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
        low, high = definition.support_at(params)
        is_valid = low < high and all(params[name] in domain for name, domain in definition.bounds.items())
        return Law(self._kernels, params) if is_valid else None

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
        count = self._target.size
        try:
            found = (
                self._of_law(law, count) if (law := self._law(self.params(u))) else np.full(count, math.nan)
            )
        except QuadratureError:
            return np.full(count, math.nan)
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
        for _, start in zip(range(_MOST_STARTS), self._starts(), strict=False):
            if not np.isfinite(self.residuals(start)).all():
                continue
            tight = {"xtol": 1e-14, "ftol": 1e-12, "gtol": None, "max_nfev": _MOST_STEPS}
            with np.errstate(all="ignore"):  # at an exact match, or with no slope, SciPy divides by zero
                found = least_squares(self.residuals, start, _jacobian(self.residuals), **tight)
            if (miss := float(np.abs(found.fun).max())) < least:
                best, least = found.x, miss
            if least < _MATCHED:
                break
        return self.params(best), least < _MATCHED


def _jacobian(function: Callable[[Array], Array]) -> Callable[[Array], Array]:
    """By differences, on whichever side the moments exist."""

    def at(u: Array) -> Array:
        centre, columns = function(u), []
        for step in 1e-6 * np.eye(u.size):
            slope = (function(u + step) - centre) / 1e-6
            columns.append(slope if np.isfinite(slope).all() else (centre - function(u - step)) / 1e-6)
        return np.nan_to_num(np.column_stack(columns), posinf=0.0, neginf=0.0)

    return at
