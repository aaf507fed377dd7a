"""The chance that one variable lies below another, to nine digits however small it is.

It is the mean of the stress's CDF at the strength, taken over the log-odds of the strength's probability.
There the integrand is a monotone function times the logistic density. So its values on a coarse grid bound
the integral from below, and show which tails matter.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ogive.core.data import Array
from ogive.core.law import Law
from ogive.core.quadrature import clenshaw_curtis

_TOLERANCE = 1e-11
"""Of each panel, as a share of the whole."""
_REACHES = (32, 64, 128, 256, 704)
"""The outermost log-odds, tried in turn. The last leaves a tail of 1e-306."""
_WIDTH, _DEGREE, _HALVINGS, _MOST_PANELS = 4.0, 16, 50, 1000


class Chance(NamedTuple):
    """`error` is what the spacing of doubles, or a rough integrand, leaves in doubt."""

    value: float
    error: float


def holding(strength: Law, stress: Law) -> Chance:
    """P(stress < strength)."""
    return _Integral(strength, stress, holds=True).total()


def failing(strength: Law, stress: Law) -> Chance:
    """One minus that, without the subtraction. It includes a tie, as between two that never fail."""
    return _Integral(strength, stress, holds=False).total()


@dataclass(frozen=True)
class _Integral:
    """Positions are log-odds, signed so that the chance rises with them."""

    strength: Law
    stress: Law
    holds: bool

    @cached_property
    def _masses(self) -> tuple[float, float, float]:
        """The strength's probability on its lower end, within its support, and of never failing."""
        first, last = self.strength.logcdf([self.strength.support[0], math.inf]).tolist()
        return math.exp(first), math.exp(last) - math.exp(first), -math.expm1(last)

    def _chance(self, x: Array) -> Array:
        return self.stress.cdf(x) if self.holds else self.stress.sf(x)

    def _quantiles(self, positions: Array) -> Array:
        """Each from the nearer tail, so that neither rounds to 1."""
        (first, within, lost), odds = self._masses, positions if self.holds else -positions
        below, above = (end + within / (1 + np.exp(side * odds)) for end, side in ((first, -1), (lost, 1)))
        is_low, x = below < above, np.empty(odds.shape)
        x[is_low], x[~is_low] = self.strength.ppf(below[is_low]), self.strength.isf(above[~is_low])
        return x

    def total(self) -> Chance:
        (first, within, lost), start = self._masses, self.strength.support[0]
        ends = 0.0
        if first:
            ends += first * float(self._chance(np.nextafter(start, -math.inf)))
        if lost:
            ends += lost * float(self._chance(np.array(math.inf)))
        starts, least = self._panels(ends / within)
        value, error = self._over(starts, _TOLERANCE * least)
        return Chance(ends + within * value, within * error)

    def _panels(self, known: float) -> tuple[Array, float]:
        """The start of each that matters, and a lower bound on the integral with what is `known` already."""
        for reach in _REACHES:
            grid = np.arange(-_REACHES[0], reach + 1, _WIDTH)
            chances, beyond = self._chance(self._quantiles(grid)), 1 / (1 + np.exp(grid))
            least = known + float(np.max(chances * beyond))
            if not beyond[-1] > _TOLERANCE * least:
                break
        return grid[:-1][~(chances[1:] * beyond[:-1] <= _TOLERANCE * least / 100)], least

    def _over(self, starts: Array, allowed: float) -> tuple[float, float]:
        """Panels are halved at a kink or a leap. Their ends are nodes, so that none can hide beside one."""
        (nodes, fine), coarse = clenshaw_curtis(_DEGREE), clenshaw_curtis(_DEGREE // 2)[1]
        width, total, error = _WIDTH, 0.0, 0.0
        for halvings in range(_HALVINGS + 1):
            if not starts.size:
                break
            positions = starts[:, None] + width * nodes
            x, tail = self._quantiles(positions), 1 / (1 + np.exp(np.abs(positions)))
            with np.errstate(over="ignore", under="ignore"):  # beside the largest double, or the least
                beside = np.nextafter(x, -math.inf), np.nextafter(x, math.inf)
            values, before, after = self._chance(np.array([x, *beside])) * (width * tail * (1 - tail))
            sums, rounding = values @ fine, np.abs(after - before) @ fine
            roughness = np.abs(sums - values[:, ::2] @ coarse)
            is_open = (roughness > allowed + rounding) & (halvings < _HALVINGS and starts.size < _MOST_PANELS)
            total += float(sums[~is_open].sum())
            error += float((roughness + rounding)[~is_open].sum())
            width /= 2
            starts = np.concatenate([starts[is_open], starts[is_open] + width])
        return total, error
