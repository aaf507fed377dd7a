"""Summaries that can be added together, and whose size does not grow with the number of values."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array

Estimate = tuple[float, float]
"""A value and its Monte Carlo standard error."""

UNKNOWN = (math.nan, math.nan)

_BITS = 13
"""A histogram keeps this many of each value's leading bits, which is about four significant digits."""
_Z = 1.959963984540054


def _scaled(value: float, exponent: int) -> float:
    """Times a power of 2, or infinite where a double cannot hold that."""
    if value and math.isfinite(value) and math.frexp(value)[1] + exponent > 1024:
        return math.copysign(math.inf, value)
    return math.ldexp(value, exponent)


@dataclass(frozen=True)
class Moments:
    """A mean and a root of summed squared deviations, both in units of 2**exponent.

    Estimates of 1e200 do occur, and the error of a mean square involves their fourth powers.
    """

    count: int = 0
    exponent: int = 0
    centre: float = 0.0
    spread: float = 0.0

    @classmethod
    def of(cls, values: Array, power: int = 1) -> Moments:
        """Of a power of the values. One infinite value makes the mean infinite."""
        if not values.size:
            return cls()
        if (largest := float(np.abs(values).max())) == math.inf:
            return cls(values.size, 0, math.inf, math.nan)
        exponent = math.frexp(largest)[1] if largest else -1074
        scaled = np.ldexp(values, -exponent) ** power
        centre = float(scaled.sum()) / values.size
        return cls(values.size, exponent * power, centre, math.sqrt(np.square(scaled - centre).sum()))

    def __add__(self, other: Moments) -> Moments:
        if not (self.count and other.count):
            return self if self.count else other
        count, exponent = self.count + other.count, max(self.exponent, other.exponent)
        if math.inf in (self.centre, other.centre):
            return Moments(count, 0, math.inf, math.nan)
        first, second = (math.ldexp(each.centre, each.exponent - exponent) for each in (self, other))
        within = (math.ldexp(each.spread, each.exponent - exponent) for each in (self, other))
        between = (second - first) * math.sqrt(self.count * other.count / count)
        centre = (first * self.count + second * other.count) / count
        return Moments(count, exponent, centre, math.hypot(*within, between))

    @property
    def _error(self) -> float:
        return self.spread / math.sqrt(self.count * (self.count - 1)) if self.count > 1 else math.nan

    def mean(self) -> Estimate:
        if not self.count:
            return UNKNOWN
        return _scaled(self.centre, self.exponent), _scaled(self._error, self.exponent)

    def root_mean(self) -> Estimate:
        """For the moments of squares. The error is by the delta method."""
        if not self.count:
            return UNKNOWN
        root = math.sqrt(self.centre)
        error = self._error / (2 * root) if root else self._error
        return _scaled(root, self.exponent // 2), _scaled(error, self.exponent // 2)

    def sd(self) -> float:
        return _scaled(self._error * math.sqrt(self.count), self.exponent)


class Bins(NamedTuple):
    """Values, and how often each occurred."""

    values: Array
    counts: NDArray[np.int64]


@dataclass(frozen=True, eq=False)
class Histogram:
    """Of rounded values, so that its size is limited by their range.

    Parts wait to be merged until they outweigh the first, or one client could not keep up with a cluster.
    """

    parts: tuple[Bins, ...]

    @classmethod
    def of(cls, values: Array) -> Histogram:
        fractions, exponents = np.frexp(values)
        # Each value goes to the middle of its bin, which cannot overflow as its nearer end could.
        middles = np.trunc(np.ldexp(fractions, _BITS)) + np.sign(fractions) / 2
        return cls((Bins(np.sort(np.ldexp(middles, exponents - _BITS)), np.ones(values.size, np.int64)),))

    def __add__(self, other: Histogram) -> Histogram:
        total = Histogram(self.parts + other.parts)
        first, *waiting = (part.values.size for part in total.parts)
        return total if sum(waiting) < first and len(waiting) < 256 else Histogram((total.bins(),))

    def __abs__(self) -> Histogram:
        return Histogram(tuple(Bins(np.abs(values), counts) for values, counts in self.parts))

    def bins(self) -> Bins:
        values, counts = map(np.concatenate, zip(*self.parts, strict=True))
        order = np.argsort(values, kind="stable")  # which is quick on runs that are in order
        values, is_first = values[order], np.ones(values.size, bool)
        is_first[1:] = values[1:] != values[:-1]
        return Bins(values[is_first], np.add.reduceat(counts[order], np.flatnonzero(is_first)))

    def median(self) -> Estimate:
        """The error is from the order statistics that enclose the median with a chance of 95%."""
        values, counts = self.bins()
        if not (total := int(counts.sum())):
            return UNKNOWN
        middle, reach = (total - 1) / 2, _Z * math.sqrt(total) / 2
        ranks = [math.floor(middle - reach), math.floor(middle), math.ceil(middle), math.ceil(middle + reach)]
        low, below, above, high = values[np.searchsorted(counts.cumsum()[:-1], ranks, "right")].tolist()
        error = (high - low) / (ranks[3] - ranks[0]) * math.sqrt(total) / 2
        return below / 2 + above / 2, error if ranks[0] >= 0 else math.nan


@dataclass(frozen=True)
class Performance:
    """Of one estimator of one parameter."""

    errors: Moments
    squares: Moments
    error_counts: Histogram
    lengths: Moments
    length_counts: Histogram
    covered: int

    @classmethod
    def of(cls, true: float, estimates: Array, low: Array, high: Array) -> Performance:
        """NaN marks a sample with no estimate, or with no interval."""
        errors = estimates[~np.isnan(estimates)] - true
        has_interval = ~(np.isnan(low) | np.isnan(high))
        low, high = low[has_interval], high[has_interval]
        lengths = np.subtract(high, low, out=np.zeros(low.size), where=low != high)
        return cls(
            Moments.of(errors),
            Moments.of(errors, 2),
            Histogram.of(errors),
            Moments.of(lengths),
            Histogram.of(lengths),
            int(((low <= true) & (true <= high)).sum()),
        )

    def __add__(self, other: Performance) -> Performance:
        return Performance(**{name: part + getattr(other, name) for name, part in vars(self).items()})

    def measures(self) -> dict[str, Estimate]:
        intervals, coverage = self.lengths.count, UNKNOWN
        if intervals:
            share = self.covered / intervals
            coverage = share, math.sqrt(share * (1 - share) / intervals)
        return {
            "bias": self.errors.mean(),
            "mse": self.squares.mean(),
            "rmse": self.squares.root_mean(),
            "median_error": self.error_counts.median(),
            "median_abs_error": abs(self.error_counts).median(),
            "length": self.lengths.mean(),
            "median_length": self.length_counts.median(),
            "coverage": coverage,
        }


@dataclass(frozen=True)
class Tally:
    """Of the first `replications` of one cell. `counts` has the statuses, and the units censored."""

    replications: int
    counts: dict[str, int]
    params: dict[str, Performance]

    def __add__(self, other: Tally) -> Tally:
        return Tally(
            self.replications + other.replications,
            {key: self.counts.get(key, 0) + other.counts.get(key, 0) for key in self.counts | other.counts},
            {name: each + other.params[name] for name, each in self.params.items()},
        )
