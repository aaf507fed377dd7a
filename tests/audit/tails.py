"""Distributions in mpmath, as the logarithms of both tails, so that parameters of 1e300 cost no digits."""

import math
from typing import NamedTuple

from mpmath import mp

DIGITS = 90
_NEGLIGIBLE = -2000
"""A probability with this logarithm is its own cumulative hazard, whatever double it is multiplied by."""


class Tails(NamedTuple):
    below: object
    above: object

    def flipped(self):
        return Tails(self.above, self.below)

    @property
    def logit(self):
        return self.below - self.above

    @property
    def log_hazard(self):
        """Of the cumulative hazard."""
        return self.below if self.below < _NEGLIGIBLE else mp.log(-self.above)


def exp(y):
    """mpmath would run out of memory on the exponential of an exponential."""
    return mp.exp(y) if abs(y) < 1e100 else mp.inf if y > 0 else mp.zero


def log_sum(*logs):
    top = max(logs)
    return top if mp.isinf(top) else top + mp.log1p(mp.fsum(exp(each - top) for each in sorted(logs)[:-1]))


def log_complement(log):
    return mp.log(-mp.expm1(log)) if log > -1 else mp.log1p(-exp(log))


def from_log_hazard(w):
    return Tails(w if w < _NEGLIGIBLE else log_complement(-exp(w)), -exp(w))


def from_logit(t):
    return Tails(-log_sum(mp.zero, -t), -log_sum(mp.zero, t))


def from_either(below, above):
    """Given two logarithms of which only the smaller may be accurate."""
    return Tails(below, log_complement(below)) if below < above else Tails(log_complement(above), above)


def loglik(tails_at, data, origin):
    """`tails_at` takes an x above the origin of the support. The density is found by differences."""

    def log_density(x):
        step = (x - origin) * mp.mpf(10) ** (-DIGITS // 3)
        side = 0 if tails_at(x).logit < 0 else 1
        slope = abs(tails_at(x + step)[side] - tails_at(x - step)[side]) / (2 * step)
        return tails_at(x)[side] + mp.log(slope)

    def log_probability(low, high):
        first = Tails(-mp.inf, mp.zero) if low <= origin else tails_at(mp.mpf(low))
        last = Tails(mp.zero, -mp.inf) if high == math.inf else tails_at(mp.mpf(high))
        if last.below < first.above:
            return last.below + log_complement(first.below - last.below)
        return first.above + log_complement(last.above - first.above)

    total = mp.zero
    for row in range(len(data)):
        low, high = data.lower[row], data.upper[row]
        entry = -math.inf if data.entry is None else data.entry[row]
        term = log_density(mp.mpf(low)) if low == high else log_probability(max(low, entry), high)
        total += (1 if data.weights is None else data.weights[row]) * (
            term - log_probability(entry, math.inf)
        )
    return float(total)
