"""Inspection data as counts in cells, for the two designs that the data themselves reveal.

Either each unit is inspected once, or all are inspected at common times until they fail or are withdrawn.
"""

import math
from dataclasses import dataclass

import numpy as np

from ogive.core.data import Array, Data, counted_rows, row_weights
from ogive.core.law import Law
from ogive.core.ranks import has_whole_weights, is_truncated
from ogive.core.samples import Samples
from ogive.derive.definition import Definition
from ogive.runtime.errors import DataError

STATISTICS = ("ks", "cvm", "ad", "chi2", "g")


def has_intervals(data: Data) -> bool:
    """Whether any unit is left- or interval-censored."""
    return bool(((data.lower < data.upper) & (data.upper < math.inf) & counted_rows(data)).any())


@dataclass(frozen=True)
class Inspections:
    """At each time, how many were found failed, and how many were last seen working."""

    times: Array
    failed: Array
    survived: Array
    is_once: bool

    @classmethod
    def of(cls, definition: Definition, data: Data) -> "Inspections":
        """Raises a `DataError` whose message is the kind of data that these are instead."""
        if is_truncated(definition, data):
            raise DataError("truncated data with intervals")
        if not has_whole_weights(data):
            raise DataError("weights that are not whole numbers")
        start = definition.support[0] if isinstance(definition.support[0], float) else -math.inf
        rows = counted_rows(data) & ((data.lower > start) | (data.upper < math.inf))
        lower, upper = data.lower[rows], data.upper[rows]
        weights = row_weights(data)[rows]
        if (lower == upper).any():
            raise DataError("a mixture of exact times and intervals")
        is_first, has_failed = lower <= start, upper < math.inf
        times = _grid(np.concatenate([lower[~is_first], upper[has_failed]]))
        opening, closing = (
            np.where(is_first, -1, np.searchsorted(times, lower)),
            np.searchsorted(times, upper),
        )
        is_once = bool((is_first | ~has_failed).all())
        if not is_once and (closing - opening != 1)[has_failed].any():
            raise DataError(
                "intervals that overlap, since the inspections that each unit would have had are not known"
            )
        failed = np.bincount(closing[has_failed], weights[has_failed], times.size).astype(np.float64)
        survived = np.bincount(opening[~has_failed], weights[~has_failed], times.size).astype(np.float64)
        return cls(times, failed, survived, is_once)

    @property
    def at_risk(self) -> Array:
        """How many were inspected at each time."""
        seen = self.failed + self.survived
        return seen if self.is_once else seen[::-1].cumsum()[::-1]

    def _withdrawals(self) -> tuple[Array, Array]:
        """The chance that a working unit is inspected at each time, and that this is its last."""
        working = self.at_risk - self.failed
        leaving = np.where(working > 0, self.survived / np.maximum(working, 1), 0.0)
        leaving[-1] = 1.0
        staying = np.concatenate([[1.0], np.cumprod(1 - leaving)[:-1]])
        return staying, staying * leaving

    def expected(self, law: Law) -> Array:
        """The counts that the law predicts: those of failures, and then those of survivors."""
        failed, working = law.cdf(self.times), law.sf(self.times)
        if self.is_once:
            return np.concatenate([self.at_risk * failed, self.at_risk * working])
        within = np.where(failed < 0.5, np.diff(failed, prepend=0.0), -np.diff(working, prepend=1.0))
        staying, leaving = self._withdrawals()
        return self.at_risk[0] * np.concatenate([staying * np.abs(within), leaving * working])

    def simulate(self, law: Law, generator: np.random.Generator, count: int) -> Samples:
        if self.is_once:
            failed = generator.binomial(
                self.at_risk.astype(np.int64), law.cdf(self.times), (count, self.times.size)
            )
            counts = np.hstack([failed, self.at_risk - failed])
        else:
            shares = self.expected(law)
            counts = generator.multinomial(int(self.at_risk[0]), shares / shares.sum(), count)
        edge = np.full(self.times.size, math.inf)
        opening = -edge if self.is_once else np.concatenate([[-math.inf], self.times[:-1]])
        lower, upper = np.concatenate([opening, self.times]), np.concatenate([self.times, edge])
        tables = {"lower": lower, "upper": upper, "weights": counts}
        return Samples.of_table(
            **{name: np.broadcast_to(each, counts.shape) for name, each in tables.items()}
        )

    def refilled(self, counts: Array) -> "Inspections":
        """With the weights of one simulated sample."""
        failed, survived = np.split(counts, 2)
        return Inspections(self.times, failed, survived, self.is_once)

    def _empirical(self) -> Array:
        """The nonparametric estimate of the CDF at each time."""
        shares = self.failed / np.maximum(self.at_risk, 1)
        if not self.is_once:
            return 1 - np.cumprod(1 - shares)
        from scipy.optimize import isotonic_regression

        return isotonic_regression(shares, weights=self.at_risk).x

    def statistics(self, law: Law) -> dict[str, float]:
        """The distances are taken at the inspections, each weighted by the probability around it."""
        observed, expected = np.concatenate([self.failed, self.survived]), self.expected(law)
        failed, working = law.cdf(self.times), law.sf(self.times)
        gaps = self._empirical() - failed
        if not self.is_once:  # nothing is known past the last withdrawal
            gaps = np.where(self._withdrawals()[0] > 0, gaps, 0.0)
        edges = np.concatenate([[0.0], failed, [1.0]])
        squares = observed.sum() * gaps**2 * (edges[2:] - edges[:-2]) / 2
        with np.errstate(
            divide="ignore", over="ignore"
        ):  # a count where the law allows none is infinitely bad
            ad = (squares[squares > 0] / (failed * working)[squares > 0]).sum()
            differs, is_seen = observed != expected, observed > 0
            chi2 = ((observed - expected)[differs] ** 2 / expected[differs]).sum()
            g = 2 * (observed[is_seen] * np.log(observed[is_seen] / expected[is_seen])).sum()
        return dict(
            zip(STATISTICS, map(float, (np.abs(gaps).max(), squares.sum(), ad, chi2, g)), strict=True)
        )


def _grid(ends: Array) -> Array:
    """The distinct times, where those that differ only by rounding, as 0.1 + 0.2 and 0.3 do, are one."""
    times = np.unique(ends)
    return times[np.append(np.diff(times) > 1e-12 * np.abs(times[1:]), True)]
