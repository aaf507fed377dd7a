"""Quick expectations, for callers that take them of many laws: the trapezoid rule on the log-odds.

It never leaves double precision, and gives NaN where it has not settled. `moments` then has the last word,
by following the tails out to 1e-275, where some families need mpmath.
"""

import math

import numpy as np

from ogive.core.data import Array
from ogive.core.law import Law

_STEP = 0.25
_NEAR, _FAR = 40, 690
"""The outermost log-odds where quantiles are found by search, and where they have a closed form."""


class Body:
    """A law's quantiles `x` at the probabilities `p`, as distances from its `median`."""

    def __init__(self, law: Law) -> None:
        odds = np.arange(0, (_FAR if "quantile" in law.kernels else _NEAR) + _STEP, _STEP)
        tails = 1 / (1 + np.exp(odds))
        x = np.concatenate([law.ppf(tails[:0:-1]), law.isf(tails)])
        self.median = float(x[tails.size - 1])
        self.p = np.concatenate([tails[:0:-1], 1 - tails])
        smaller = np.concatenate([tails[:0:-1], tails])
        self._weights = smaller * (1 - smaller) * _STEP
        with np.errstate(all="ignore"):
            self.x = x - self.median

    def expectation(self, *factors: Array) -> float:
        """Of the product of these values at the quantiles."""
        with np.errstate(all="ignore"):  # far tails overflow, and are judged by the terms beside them
            terms = math.prod(factors, start=self._weights)
            lost, middle = np.flatnonzero(~np.isfinite(terms)), terms.size // 2
            terms = terms[
                lost[lost <= middle].max(initial=-1) + 1 : lost[lost >= middle].min(initial=terms.size)
            ]
            size, total = np.abs(terms).sum(), terms.sum()
        is_settled = 0 < size < math.inf and abs(2 * terms[::2].sum() - total) <= 1e-7 * size
        return float(total) if is_settled and np.abs(terms[[0, -1]]).sum() <= 1e-12 * size else math.nan

    @property
    def mean(self) -> float:
        return self.median + self.expectation(self.x)
