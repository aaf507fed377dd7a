"""The distribution of the data with no family assumed: Kaplan-Meier's estimate, or Turnbull's."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ogive.common.messages import warn
from ogive.core.data import Array, Data, row_weights
from ogive.core.law import Law

_MOST_ENDS = 1000
_MOST_STEPS, _TOLERANCE = 20_000, 1e-8


@dataclass(frozen=True)
class Empirical:
    """The CDF rises by `masses[i]` somewhere from `starts[i]` to `ends[i]`, having begun at `base`."""

    name: str
    starts: Array
    ends: Array
    masses: Array
    units: float
    base: float = 0.0

    @property
    def after(self) -> Array:
        return np.minimum(self.base + self.masses.cumsum(), 1.0)  # rounding can pass 1

    @property
    def before(self) -> Array:
        return np.concatenate([[self.base], self.after[:-1]])[: self.masses.size]

    def points(self) -> tuple[Array, Array]:
        """Plotting positions: the middle of each jump, which for a complete sample is (i - 1/2) / n.

        Within an interval the estimate is unknown, so there the point is at its upper end.
        """
        is_jump = self.starts == self.ends
        heights = np.where(is_jump, self.after - self.masses / 2, self.after)
        is_inside = np.isfinite(self.ends) & (heights < 1 - 1e-9)
        return self.ends[is_inside], heights[is_inside]

    def cdf(self, x: Array, floor: float) -> Array:
        """Straight across each interval."""
        knots, heights = self.outline(floor)
        return np.interp(x, knots, heights, left=self.base) if knots.size else np.full(x.shape, self.base)

    def outline(self, floor: float) -> tuple[Array, Array]:
        """The corners of the curve. An interval that is open below begins at `floor`."""
        starts = np.where(np.isfinite(self.starts), self.starts, np.minimum(floor, self.ends))
        is_closed = np.repeat(np.isfinite(self.ends), 2)
        knots, heights = np.column_stack([starts, self.ends]), np.column_stack([self.before, self.after])
        return knots.ravel()[is_closed], heights.ravel()[is_closed]

    def within(self, data: Data, law: Law) -> "Empirical":
        """Truncated data say nothing of the share that could not be seen, so it is taken from `law`.

        Where the law starts with a mass, the share of the data on it is where the curve begins.
        """
        if law.kernels.has_mass_at_start and self.ends.size and self.ends[0] == law.support[0]:
            rest = {name: getattr(self, name)[1:] for name in ("starts", "ends", "masses")}
            return replace(self, **rest, base=float(self.masses[0])).within(data, law)
        low = 0.0 if data.entry is None else float(law.cdf(data.entry.min()))
        high = 1.0 if data.cutoff is None else float(law.cdf(data.cutoff.max()))
        if (low, high) == (0, 1):
            return self
        name = f"{self.name}, scaled for truncation"
        return replace(
            self, name=name, masses=self.masses * (high - low), base=low + self.base * (high - low)
        )


def estimate(data: Data) -> Empirical:
    weights = row_weights(data)
    is_exact = data.lower == data.upper
    if data.cutoff is None and (is_exact | (data.upper == math.inf)).all():
        return _kaplan_meier(data, weights, is_exact)
    return _turnbull(data, weights)


def _kaplan_meier(data: Data, weights: Array, is_exact: NDArray[np.bool_]) -> Empirical:
    failing = is_exact & (weights > 0)
    times, places = np.unique(data.lower[failing], return_inverse=True)
    deaths = np.bincount(places, weights[failing], times.size)

    def weight_reaching(ends: Array) -> Array:
        passed = np.searchsorted(times, ends, side="right")
        return np.bincount(passed, weights, times.size + 1)[::-1].cumsum()[::-1][1:]

    at_risk = weight_reaching(data.lower)
    if data.entry is not None:
        # A unit is at risk after it enters; and at that instant only if it failed there.
        on_entry = failing & (data.entry == data.lower)
        at_risk -= weight_reaching(np.where(on_entry, np.nextafter(data.entry, -math.inf), data.entry))
    survival = np.cumprod(1 - deaths / np.maximum(at_risk, deaths))  # rounded weights can fall short
    name = "data" if is_exact.all() and data.entry is None else "Kaplan-Meier"
    return Empirical(name, times, times, -np.diff(survival, prepend=1.0), data.n)


def _turnbull(data: Data, weights: Array) -> Empirical:
    """Self-consistency on the cells between all the ends (Turnbull 1976)."""
    entry = np.full(len(data), -math.inf) if data.entry is None else data.entry
    cutoff = np.full(len(data), math.inf) if data.cutoff is None else data.cutoff
    is_exact = data.lower == data.upper
    lower = np.where(is_exact, np.nextafter(data.lower, -math.inf), np.maximum(data.lower, entry))
    upper = np.minimum(data.upper, cutoff)
    sets = np.stack([lower, upper, np.minimum(entry, lower), cutoff])[:, weights > 0]
    grid = np.unique(sets)
    if grid.size > 2 * _MOST_ENDS:  # finer than a picture can show
        grid = grid[np.linspace(0, grid.size - 1, _MOST_ENDS).astype(int)]
    lows, highs = np.searchsorted(grid, sets[::2], side="right") - 1, np.searchsorted(grid, sets[1::2])
    ends, kinds = np.unique(np.stack([lows[0], highs[0], lows[1], highs[1]]), axis=1, return_inverse=True)
    masses = _self_consistent(ends, np.bincount(kinds.ravel(), weights[weights > 0]), grid.size)
    has_mass = masses > 1e-6 / grid.size
    starts, stops = grid[:-1][has_mass], grid[1:][has_mass]
    starts = np.where(np.nextafter(stops, -math.inf) == starts, stops, starts)
    return Empirical("Turnbull", starts, stops, masses[has_mass], data.n)


def _self_consistent(ends: NDArray[np.intp], counts: NDArray[Any], size: int) -> Array:
    """`ends` holds, for each kind of row, the cells that it lies in and those in which it could be seen."""
    first, last, first_seen, last_seen = ends

    def spread(start: Array, stop: Array, amounts: Array) -> Array:
        return (np.bincount(start, amounts, size) - np.bincount(stop, amounts, size)).cumsum()[:-1]

    # Mass lies only in cells that some row, or some gap in what could be seen, opens and another closes.
    cells = np.arange(size - 1)
    masses = (np.isin(cells, [first, last_seen]) & np.isin(cells + 1, [last, first_seen])).astype(float)
    masses /= masses.sum()
    for _ in range(_MOST_STEPS):
        total = np.concatenate([[0.0], masses.cumsum()])
        inside = counts / (total[last] - total[first])
        seen = counts / (total[last_seen] - total[first_seen])
        updated = masses * (spread(first, last, inside) + seen.sum() - spread(first_seen, last_seen, seen))
        updated /= updated.sum()
        change, masses = np.abs(updated - masses).max(), updated
        if change < _TOLERANCE:
            return masses
    if change > 100 * _TOLERANCE:
        warn("Turnbull's estimate had not settled, so its curve is rough")
    return masses
