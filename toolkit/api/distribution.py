"""A family at given values of its parameters."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from numbers import Real
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from ogive.common.arguments import count
from ogive.common.parallel import Seed
from ogive.core import moments, shapes
from ogive.core.catalogue import composed
from ogive.core.law import Law, elementwise
from ogive.runtime.errors import ArgumentError

if TYPE_CHECKING:
    from ogive.api.family import Family


class Distribution:
    """Its functions take a number or an array, as SciPy's do. The logarithms hold far into both tails."""

    def __init__(self, law: Law) -> None:
        self._law = law

    @property
    def family(self) -> Family:
        from ogive.api.family import family_for

        return family_for(self._law.kernels)

    @property
    def params(self) -> dict[str, float]:
        return dict(self._law.params)

    def support(self) -> tuple[float, float]:
        return self._law.support

    def logpdf(self, x: ArrayLike) -> Any:
        """The logarithm of the density."""
        return self._law.logpdf(x)

    def logcdf(self, x: ArrayLike) -> Any:
        """The logarithm of the CDF."""
        return self._law.logcdf(x)

    def logsf(self, x: ArrayLike) -> Any:
        """The logarithm of the survival function."""
        return self._law.logsf(x)

    def pdf(self, x: ArrayLike) -> Any:
        """The density."""
        return self._law.pdf(x)

    def cdf(self, x: ArrayLike) -> Any:
        """The probability of failure by x."""
        return self._law.cdf(x)

    def sf(self, x: ArrayLike) -> Any:
        """The survival function, or reliability."""
        return self._law.sf(x)

    def hazard(self, x: ArrayLike) -> Any:
        """pdf / sf."""
        return self._law.hazard(x)

    def cumhazard(self, x: ArrayLike) -> Any:
        """-logsf."""
        return self._law.cumhazard(x)

    def rev_hazard(self, x: ArrayLike) -> Any:
        """pdf / cdf."""
        return self._law.rev_hazard(x)

    def ppf(self, p: ArrayLike) -> Any:
        """The quantile. It is infinite above a CDF that stays below 1, and NaN outside [0, 1]."""
        return self._law.ppf(p)

    def isf(self, q: ArrayLike) -> Any:
        """The point that is survived with probability q."""
        return self._law.isf(q)

    def median(self) -> float:
        return float(self.ppf(0.5))

    def mode(self) -> float:
        """The highest point of the density, which may be an end of the support."""
        return shapes.mode(self._law)

    def moment(self, r: float) -> float:
        """The expectation of X**r. It is infinite, or NaN, where there is none."""
        return moments.raw(self._law, _finite("r", r))

    def mean(self) -> float:
        return self.moment(1)

    def var(self) -> float:
        deviation = self.std()
        return deviation * deviation

    def std(self) -> float:
        return moments.deviation(self._law)

    def cv(self) -> float:
        """The coefficient of variation: std / mean."""
        mean = self.mean()
        return self.std() / mean if mean else math.nan

    def skewness(self) -> float:
        return moments.standardised(self._law, 3)

    def kurtosis(self) -> float:
        """Not the excess: 3 for a normal distribution."""
        return moments.standardised(self._law, 4)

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
        return _one_by_one(partial(moments.generating_function, self._law), t)

    def entropy(self) -> float:
        """Shannon's, in nats. NaN if the CDF stays below 1."""
        return moments.entropy(self._law)

    def mean_residual_life(self, x: ArrayLike) -> Any:
        """The life that is left, on average, to a unit that has survived to x."""
        return _one_by_one(partial(moments.residual_life, self._law), x)

    def hazard_shape(self) -> shapes.HazardShape:
        return shapes.hazard_shape(self._law)

    def order_statistic(self, k: int, n: int) -> Distribution:
        """The distribution of the k-th smallest of n observations."""
        if count("k", k) > count("n", n):
            raise ArgumentError(f"a sample of {n} has no rank {k}")
        kernels = composed("beta_g", self._law.kernels)
        ranks = dict(zip(kernels.params[-2:], (float(k), float(n - k + 1)), strict=True))
        return Distribution(Law(kernels, self._law.params | ranks))

    def rvs(self, size: int | tuple[int, ...] | None = None, seed: Seed = None) -> Any:
        """Random draws, by inversion. `seed` is an integer or a NumPy generator."""
        return self._law.rvs(size, seed)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Distribution) and self._law == other._law

    def __hash__(self) -> int:
        return hash(self._law)

    def __repr__(self) -> str:
        return repr(self._law)


Quantity = str | Callable[[Distribution], float]


def law_of(dist: Distribution) -> Law:
    return dist._law


def on_laws(quantity: Quantity) -> str | Callable[[Law], float]:
    """The quantity as analyses take it: a user's function is still given a `Distribution`."""
    return (lambda law: quantity(Distribution(law))) if callable(quantity) else quantity


def _finite(name: str, value: object) -> float:
    if not isinstance(value, Real) or not math.isfinite(value):
        raise ArgumentError(f"{name} must be a finite number, not {value!r}")
    return float(value)


def _one_by_one(function: Callable[[float], float], argument: ArrayLike) -> Any:
    return elementwise(lambda values: np.array([function(each) for each in values.tolist()]), argument)
