"""The value kernels, completed: outside and on the ends of the support, near 1, and where doubles fail."""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import partial

import numpy as np

from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.core.roots import invert_tail
from ogive.fitting.explanations import warn

_COMPLEMENT = {"logcdf": "logsf", "logsf": "logcdf"}
_BEYOND = {
    "logpdf": (-math.inf, -math.inf),
    "log_hazard": (-math.inf, math.nan),
    "log_rev_hazard": (math.nan, -math.inf),
}
"""Below and above the support. NaN is zero over zero."""
_NEAR_ONE = -1e-3
"""A log-probability above this is found from its complement, which keeps its relative accuracy."""


class Evaluator:
    def __init__(self, kernels: Kernels, params: Mapping[str, float]) -> None:
        self._kernels, self._params, self._theta = kernels, params, kernels.theta(params)
        self.support = kernels.definition.support_at(params)

    def log(self, kernel: str, x: Array) -> Array:
        """One of logpdf, logcdf, logsf, log_hazard and log_rev_hazard, over a flat array."""
        low, high = self.support
        is_inside = (x > low) & (x < high)
        if is_inside.all():
            return self._warned(kernel, x)
        values = np.full(x.shape, math.nan)
        values[is_inside] = self._warned(kernel, x[is_inside])
        for side, is_at, is_beyond in ((0, x == low, x < low), (1, x == high, x > high)):
            if is_at.any():
                values[is_at] = self._on_end(kernel, side)
            if is_beyond.any():
                values[is_beyond] = (
                    self._on_end(kernel, side) if kernel in _COMPLEMENT else _BEYOND[kernel][side]
                )
        return values

    def _warned(self, kernel: str, x: Array) -> Array:
        values = self._inside(kernel, x)
        if (is_lost := np.isnan(values)).any():
            message = (
                f"{kernel} cannot be computed accurately at x = {float(x[is_lost][0])!r}, and is NaN there"
            )
            warn(message)
        return values

    def _raw(self, kernel: str, x: Array) -> Array:
        return self._kernels.values(kernel, self._theta, x)

    def _doubles(self, kernel: str, x: Array) -> Array:
        values = self._raw(kernel, x)
        if kernel in _COMPLEMENT:
            if (indices := np.flatnonzero(~(values < _NEAR_ONE))).size:
                other = self._raw(_COMPLEMENT[kernel], x[indices])
                values[indices] = np.log1p(-np.exp(np.where(other < _NEAR_ONE, other, math.nan)))
        elif kernel == "logpdf" and (indices := np.flatnonzero(~np.isfinite(values))).size:
            # Right in a tail too thin for even its logarithm. Anywhere else, some step has overflowed.
            tail = np.fmin(self._raw("logcdf", x[indices]), self._raw("logsf", x[indices]))
            values[indices] = np.where(tail == -math.inf, tail, math.nan)
        return values

    def _inside(self, kernel: str, x: Array) -> Array:
        values = self._doubles(kernel, x)
        for index in np.flatnonzero(np.isnan(values)):
            from ogive.derive.accurate.precise import precise_log

            values[index] = precise_log(self._kernels.definition, kernel, self._params, x[index])
        return values

    def _on_end(self, kernel: str, side: int) -> float:
        if kernel not in _COMPLEMENT:
            return self._limit(kernel, side)
        logsf = self._limit("logsf", 1) if side else 0.0  # a CDF may stay below 1
        return logsf if kernel == "logsf" else math.log(-math.expm1(logsf)) if logsf else -math.inf

    def _limit(self, kernel: str, side: int) -> float:
        """At an end of the support: where the value settles on the way there, or else an infinity."""
        for points, compute in self._approaches(side):
            first, middle, last = compute(kernel, points).tolist()
            before, change = abs(middle - first), abs(last - middle)
            if math.isinf(last) or change * min(1.0, change / (before or 1.0)) <= 1e-9 * max(1.0, abs(last)):
                return last
            if change > 0.5 * before:
                return math.copysign(math.inf, last - middle)
        message = f"the limit of {kernel} at x = {self.support[side]} cannot be found, and is NaN"
        warn(message)
        return math.nan

    def _approaches(self, side: int) -> Iterator[tuple[Array, Callable[[str, Array], Array]]]:
        """Points as near to the end as doubles go; then, for mpmath, nearer to the distribution's body."""
        end, inward = self.support[side], 1.0 - 2.0 * side

        def points(nearness: Array, unit: float) -> Array:
            if math.isinf(end):
                return -inward * unit * nearness
            return end + inward * np.maximum(unit / nearness, np.array([256.0, 16.0, 1.0]) * math.ulp(end))

        yield points(np.array([1e100, 1e200, 1e300]), 1.0), self._doubles
        unit = abs(float(self.quantile(np.array([0.01]), is_upper=False)[0]))
        yield points(np.array([1e4, 1e8, 1e12]), unit if 0 < unit < 1e290 else 1.0), self._inside

    def quantile(self, probability: Array, *, is_upper: bool) -> Array:
        is_inside = (probability > 0) & (probability < 1)
        if not is_inside.all():
            first, last = self.support[:: -1 if is_upper else 1]
            x = np.where(probability == 0, first, np.where(probability == 1, last, math.nan))
            x[is_inside] = self.quantile(probability[is_inside], is_upper=is_upper)
            return x
        log_p, log_q = (np.log(probability), np.log1p(-probability))[:: -1 if is_upper else 1]
        if "quantile" in self._kernels:
            x = self._kernels.values("quantile", self._theta, log_p, log_q)
        else:
            x = np.full(probability.shape, math.nan)
        for tail, rate, sign, target, is_smaller in (
            ("logcdf", "log_rev_hazard", 1, log_p, log_p <= log_q),
            ("logsf", "log_hazard", -1, log_q, log_p > log_q),
        ):
            if (chosen := np.isnan(x) & is_smaller).any():
                functions = partial(self._warned, tail), partial(self._raw, rate)
                x[chosen] = invert_tail(*functions, sign, target[chosen], self.support)
        return x
