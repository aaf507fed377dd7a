"""A distribution's functions: the kernels, completed beyond the support, near 1 and where doubles fail."""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache, partial
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ogive.common.messages import warn
from ogive.common.parallel import Seed
from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.core.roots import interpolate, search, tabulate
from ogive.runtime.errors import ArgumentError
from ogive.runtime.uniforms import uniforms

_COMPLEMENT = {"logcdf": "logsf", "logsf": "logcdf"}
_BEYOND = {
    "logcdf": (-math.inf,),
    "logsf": (0.0,),
    "logpdf": (-math.inf, -math.inf),
    "log_hazard": (-math.inf, math.nan),
    "log_rev_hazard": (math.nan, -math.inf),
}
"""Below and above the support. NaN is zero over zero."""
_LOG_LARGEST = np.log(np.finfo(float).max)
_NEAR_ONE = -1e-3
"""A log-probability above this is found from its complement, which keeps its relative accuracy."""
_RUN = 32_768
"""Draws are made this many at a time, so that their temporaries stay in the processor's cache."""
_MANY = 1000
"""From this many quantiles on, all their table is built and kept. That changes no digit of any."""


class Law:
    """A family at valid values of its parameters. Its functions take a number or an array."""

    def __init__(self, kernels: Kernels, params: Mapping[str, float]) -> None:
        self.kernels, self.params, self.theta = kernels, dict(params), kernels.theta(params)
        self.support = kernels.support_at(params)
        if math.isnan(self.support[0]):
            raise ArgumentError(
                f"these parameters leave a component of {kernels.name} no support: {self.params}"
            )

    def logpdf(self, x: ArrayLike) -> Any:
        return elementwise(partial(self._log, "logpdf"), x)

    def logcdf(self, x: ArrayLike) -> Any:
        return elementwise(partial(self._log, "logcdf"), x)

    def logsf(self, x: ArrayLike) -> Any:
        return elementwise(partial(self._log, "logsf"), x)

    def log_hazard(self, x: ArrayLike) -> Any:
        return elementwise(partial(self._log, "log_hazard"), x)

    def pdf(self, x: ArrayLike) -> Any:
        return elementwise(partial(self._exp, "logpdf"), x)

    def cdf(self, x: ArrayLike) -> Any:
        return elementwise(partial(self._exp, "logcdf"), x)

    def sf(self, x: ArrayLike) -> Any:
        return elementwise(partial(self._exp, "logsf"), x)

    def hazard(self, x: ArrayLike) -> Any:
        return elementwise(partial(self._exp, "log_hazard"), x)

    def cumhazard(self, x: ArrayLike) -> Any:
        return 0.0 - self.logsf(x)

    def rev_hazard(self, x: ArrayLike) -> Any:
        return elementwise(partial(self._exp, "log_rev_hazard"), x)

    def ppf(self, p: ArrayLike) -> Any:
        return elementwise(partial(self._quantile, is_upper=False), p)

    def isf(self, q: ArrayLike) -> Any:
        return elementwise(partial(self._quantile, is_upper=True), q)

    def rvs(self, size: int | tuple[int, ...] | None, seed: Seed) -> Any:
        try:
            generator, draws = np.random.default_rng(seed), np.empty(() if size is None else size)
        except (TypeError, ValueError) as error:
            raise ArgumentError(f"cannot draw with size={size!r} and seed={seed!r}: {error}") from None
        for first in range(0, draws.size, _RUN):
            run = draws.reshape(-1)[first : first + _RUN]
            run[:] = self._inverse(uniforms(generator.bit_generator, run.size))
        return draws[()]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Law) and (self.kernels, self.params) == (other.kernels, other.params)

    def __hash__(self) -> int:
        return hash((self.kernels, *self.params.values()))

    def __repr__(self) -> str:
        return f"{self.kernels.name}({', '.join(f'{name}={value!r}' for name, value in self.params.items())})"

    def _exp(self, kernel: str, x: Array) -> Array:
        logs = self._log(kernel, x)
        if kernel not in _COMPLEMENT:  # a density or a rate can exceed the largest double
            logs[logs > _LOG_LARGEST] = math.inf
        return np.exp(logs, out=logs)

    def _log(self, kernel: str, x: Array) -> Array:
        """One of logpdf, logcdf, logsf, log_hazard and log_rev_hazard, over a flat array."""
        low, high = self.support
        is_inside = (x > low) & (x < high)
        if is_inside.all():
            return self._warning_of_nan(kernel, x)
        values = np.full(x.shape, math.nan)
        values[is_inside] = self._warning_of_nan(kernel, x[is_inside])
        for side, is_at, is_beyond in ((0, x == low, x < low), (1, x == high, x > high)):
            if is_at.any():
                values[is_at] = self._on_end(kernel, side)
            if is_beyond.any():
                is_limit = side and kernel in _COMPLEMENT
                values[is_beyond] = self._on_end(kernel, side) if is_limit else _BEYOND[kernel][side]
        return values

    def _warning_of_nan(self, kernel: str, x: Array) -> Array:
        values = self._with_mpmath_fallback(kernel, x)
        if (is_lost := np.isnan(values)).any():
            message = (
                f"{kernel} cannot be computed accurately at x = {float(x[is_lost][0])!r}, and is NaN there"
            )
            warn(message)
        return values

    def _from_kernel(self, kernel: str, x: Array) -> Array:
        return self.kernels.values(kernel, self.theta, x)

    def _with_complement(self, kernel: str, x: Array) -> Array:
        values = self._from_kernel(kernel, x)
        if kernel in _COMPLEMENT:
            if (indices := np.flatnonzero(~(values < _NEAR_ONE))).size:
                other = self._from_kernel(_COMPLEMENT[kernel], x[indices])
                values[indices] = np.log1p(-np.exp(np.where(other < _NEAR_ONE, other, math.nan)))
        elif kernel == "logpdf" and (indices := np.flatnonzero(~np.isfinite(values))).size:
            # Right in a tail too thin for even its logarithm. Anywhere else, some step has overflowed.
            tail = np.fmin(self._from_kernel("logcdf", x[indices]), self._from_kernel("logsf", x[indices]))
            values[indices] = np.where(tail == -math.inf, tail, math.nan)
        return values

    def _with_mpmath_fallback(self, kernel: str, x: Array) -> Array:
        values = self._with_complement(kernel, x)
        for index in np.flatnonzero(np.isnan(values)):
            from ogive.derive.precise.laws import precise_log

            values[index] = precise_log(self.kernels.definition, kernel, self.params, x[index])
        return values

    def _on_end(self, kernel: str, side: int) -> float:
        if not side and self.kernels.has_mass_at_start:
            # The mass stands for the density there, as it does in the likelihood.
            name = "logsf" if kernel == "logsf" else "logcdf"
            return (
                0.0 if kernel == "log_rev_hazard" else self._from_kernel(name, np.array(self.support[:1]))[0]
            )
        if kernel not in _COMPLEMENT:
            return self.limit(kernel, side)
        logsf = self.limit("logsf", 1) if side else 0.0  # a CDF may stay below 1
        return logsf if kernel == "logsf" else math.log(-math.expm1(logsf)) if logsf else -math.inf

    def limit(self, kernel: str, side: int) -> float:
        """At an end of the support: where the value settles on the way there, or else an infinity."""
        for points, compute in self._approaches(side):
            first, middle, last = compute(kernel, points).tolist()
            before, change = abs(middle - first), abs(last - middle)
            if math.isinf(last) or change * min(1.0, change / (before or 1.0)) <= 1e-9 * max(1.0, abs(last)):
                return last
            if change > 0.5 * before:
                return math.copysign(math.inf, last - middle)
            if kernel == "logsf" and not self._from_kernel("logcdf", points).any():
                return -math.inf  # the tail cannot be computed, but the CDF has reached 1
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

        yield points(np.array([1e100, 1e200, 1e300]), 1.0), self._with_complement
        unit = abs(float(self._quantile(np.array([0.01]), is_upper=False)[0]))
        yield (
            points(np.array([1e4, 1e8, 1e12]), unit if 0 < unit < 1e290 else 1.0),
            self._with_mpmath_fallback,
        )

    def _quantile(self, probability: Array, *, is_upper: bool) -> Array:
        if not (probability.min(initial=0.5) > 0 and probability.max(initial=0.5) < 1):
            is_inside = (probability > 0) & (probability < 1)
            first, last = self.support[:: -1 if is_upper else 1]
            x = np.where(probability == 0, first, np.where(probability == 1, last, math.nan))
            x[is_inside] = self._quantile(probability[is_inside], is_upper=is_upper)
            return x
        return self._inverse(-probability if is_upper else probability)

    def _inverse(self, tails: Array) -> Array:
        """At signed tails, which `roots` explains. What one way leaves as NaN goes to the next."""
        ways: list[Callable[[Array], Array]] = [
            self._from_table,
            partial(self._without_table, self._warning_of_nan),
        ]
        is_quick = self.kernels.structure["quick_quantile"]
        x = self._from_kernel("quantile", tails) if is_quick else ways.pop(0)(tails)
        for way in ways:
            if math.isnan(x.min(initial=0.0)):
                indices = np.flatnonzero(np.isnan(x))
                x[indices] = way(tails[indices])
        return x

    def _from_table(self, tails: Array) -> Array:
        return interpolate(self._table(tails) if tails.size < _MANY else self._whole_table(), tails)

    @lru_cache(maxsize=16)  # noqa: B019, since equal laws may share it, and a law stays light to pickle
    def _whole_table(self) -> Array:
        return self._table(None)

    def _table(self, tails: Array | None) -> Array:
        return tabulate(partial(self._without_table, self._with_mpmath_fallback), self.support, tails)

    def _without_table(
        self, last_resort: Callable[[str, Array], Array], tails: Array, guesses: Array | None = None
    ) -> Array:
        x = (
            self._from_kernel("quantile", tails)
            if "quantile" in self.kernels
            else np.full(tails.size, math.nan)
        )
        if self.kernels.has_mass_at_start:
            x[np.where(tails > 0, tails, 1 + tails) <= math.exp(self._on_end("logcdf", 0))] = self.support[0]
        if (rest := np.flatnonzero(np.isnan(x))).size:
            starts = math.nan if guesses is None else guesses[rest]
            x[rest] = search(self.kernels, self.theta, self.support, last_resort, tails[rest], starts)
        return x


def elementwise(function: Callable[[Array], Array], argument: ArrayLike) -> Any:
    """A function of a flat array of doubles, applied to real numbers in any shape."""
    values = np.asarray(argument)
    if values.dtype.kind not in "fiub" and not (
        values.dtype == object and all(isinstance(v, Real) for v in values.flat)
    ):
        raise ArgumentError(f"expected real numbers, not {argument!r}")
    return function(values.astype(np.float64, copy=False).ravel()).reshape(values.shape)[()]
