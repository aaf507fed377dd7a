"""A family at given values of its parameters."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from functools import partial
from numbers import Real
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from ogive.common.arguments import count
from ogive.core import moments, shapes
from ogive.core.data import Array
from ogive.core.law import Evaluator
from ogive.runtime.errors import ArgumentError

if TYPE_CHECKING:
    from ogive.api.family import Family

_LOG_LARGEST = np.log(np.finfo(float).max)

Seed = int | np.random.Generator | np.random.SeedSequence | None


class Distribution:
    """Its functions take a number or an array, as SciPy's do. The logarithms hold far into both tails."""

    def __init__(self, family: Family, params: Mapping[str, float]) -> None:
        self.family, self._params = family, dict(params)
        self._evaluator = Evaluator(family._kernels, self._params)

    @property
    def params(self) -> dict[str, float]:
        return dict(self._params)

    def support(self) -> tuple[float, float]:
        return self._evaluator.support

    def logpdf(self, x: ArrayLike) -> Any:
        return self._log("logpdf", x)

    def logcdf(self, x: ArrayLike) -> Any:
        return self._log("logcdf", x)

    def logsf(self, x: ArrayLike) -> Any:
        return self._log("logsf", x)

    def pdf(self, x: ArrayLike) -> Any:
        return _exp(self.logpdf(x))

    def cdf(self, x: ArrayLike) -> Any:
        return np.exp(self.logcdf(x))

    def sf(self, x: ArrayLike) -> Any:
        """The survival function, or reliability."""
        return np.exp(self.logsf(x))

    def hazard(self, x: ArrayLike) -> Any:
        """pdf / sf."""
        return _exp(self._log("log_hazard", x))

    def cumhazard(self, x: ArrayLike) -> Any:
        """-logsf."""
        return 0.0 - self.logsf(x)

    def rev_hazard(self, x: ArrayLike) -> Any:
        """pdf / cdf."""
        return _exp(self._log("log_rev_hazard", x))

    def ppf(self, p: ArrayLike) -> Any:
        """The quantile. It is infinite above a CDF that stays below 1, and NaN outside [0, 1]."""
        return _elementwise(lambda values: self._evaluator.quantile(values, is_upper=False), p)

    def isf(self, q: ArrayLike) -> Any:
        """The point that is survived with probability q."""
        return _elementwise(lambda values: self._evaluator.quantile(values, is_upper=True), q)

    def median(self) -> float:
        return float(self.ppf(0.5))

    def mode(self) -> float:
        """The highest point of the density, which may be an end of the support."""
        return shapes.mode(self)

    def moment(self, r: float) -> float:
        """The expectation of X**r. It is infinite, or NaN, where there is none."""
        return moments.raw(self, _finite("r", r))

    def mean(self) -> float:
        return self.moment(1)

    def var(self) -> float:
        deviation = self.std()
        return deviation * deviation

    def std(self) -> float:
        return moments.deviation(self)

    def cv(self) -> float:
        """The coefficient of variation: std / mean."""
        mean = self.mean()
        return self.std() / mean if mean else math.nan

    def skewness(self) -> float:
        return moments.standardised(self, 3)

    def kurtosis(self) -> float:
        """Not the excess: 3 for a normal distribution."""
        return moments.standardised(self, 4)

    def bowley_skewness(self) -> float:
        """From the quartiles, so that it needs no moments."""
        first, second, third = self.ppf([0.25, 0.5, 0.75]).tolist()
        return (third - 2 * second + first) / (third - first)

    def moors_kurtosis(self) -> float:
        """From the octiles, so that it needs no moments."""
        first, second, third, _, fifth, sixth, seventh = self.ppf(np.arange(1, 8) / 8).tolist()
        return (seventh - fifth + third - first) / (sixth - second)

    def mgf(self, t: ArrayLike) -> Any:
        """The expectation of exp(t*X), which is infinite where it does not exist."""
        return _one_by_one(partial(moments.generating_function, self), t)

    def entropy(self) -> float:
        """Shannon's, in nats. NaN if the CDF stays below 1."""
        return moments.entropy(self)

    def mean_residual_life(self, x: ArrayLike) -> Any:
        """The life that is left, on average, to a unit that has survived to x."""
        return _one_by_one(partial(moments.residual_life, self), x)

    def hazard_shape(self) -> shapes.HazardShape:
        return shapes.hazard_shape(self)

    def order_statistic(self, k: int, n: int) -> Distribution:
        """The distribution of the k-th smallest of n observations."""
        from ogive.api.catalogue import compose

        if count("k", k) > count("n", n):
            raise ArgumentError(f"a sample of {n} has no rank {k}")
        family = compose("beta_g", self.family)
        return family(**self._params, **dict(zip(family.params[-2:], (k, n - k + 1), strict=True)))

    def rvs(self, size: int | tuple[int, ...] | None = None, seed: Seed = None) -> Any:
        """Random draws, by inversion. `seed` is an integer or a NumPy generator."""
        try:
            steps = np.random.default_rng(seed).integers(2**52, size=size)
        except (TypeError, ValueError) as error:
            raise ArgumentError(f"cannot draw with size={size!r} and seed={seed!r}: {error}") from None
        return self.ppf(np.ldexp(steps + 0.5, -52))  # never 0 or 1

    def _log(self, kernel: str, x: ArrayLike) -> Any:
        return _elementwise(lambda values: self._evaluator.log(kernel, values), x)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Distribution) and (self.family, self._params) == (
            other.family,
            other._params,
        )

    def __hash__(self) -> int:
        return hash((self.family, *self._params.values()))

    def __reduce__(self) -> tuple[Any, ...]:
        return Distribution, (self.family, self._params)

    def __repr__(self) -> str:
        return f"{self.family.name}({', '.join(f'{name}={value!r}' for name, value in self._params.items())})"


def _finite(name: str, value: Any) -> float:
    if not isinstance(value, Real) or not math.isfinite(value):
        raise ArgumentError(f"{name} must be a finite number, not {value!r}")
    return float(value)


def _one_by_one(function: Callable[[float], float], argument: ArrayLike) -> Any:
    return _elementwise(lambda values: np.array([function(each) for each in values.tolist()]), argument)


def _exp(log: Any) -> Any:
    """A density or a rate can exceed the largest double, and infinity is then its nearest."""
    return np.exp(np.where(log > _LOG_LARGEST, np.inf, log))


def _elementwise(function: Callable[[Array], Array], argument: ArrayLike) -> Any:
    values = np.asarray(argument)
    if values.dtype.kind not in "fiub" and not (
        values.dtype == object and all(isinstance(v, Real) for v in values.flat)
    ):
        raise ArgumentError(f"expected real numbers, not {argument!r}")
    return function(values.astype(np.float64, copy=False).ravel()).reshape(values.shape)[()]
