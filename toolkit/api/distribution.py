"""A family at given values of its parameters."""

from __future__ import annotations

import math
from collections.abc import Callable
from copy import copy
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from ogive.api.measures import Measures
from ogive.common.arguments import count
from ogive.common.parallel import Seed
from ogive.core import life_tests, moments, shapes
from ogive.core.catalogue import composed
from ogive.core.law import Law
from ogive.core.laws import Laws, Values, each, finite, over, single, transformed
from ogive.core.plans import Plan
from ogive.runtime.errors import ArgumentError

if TYPE_CHECKING:
    from ogive.api.family import Family


class Distribution(Measures):
    """Parameters and arguments are numbers or arrays, which broadcast as SciPy's do.

    The logarithms hold far into both tails.
    """

    def __init__(self, law: Law | Laws) -> None:
        self._law = law

    @property
    def family(self) -> Family:
        """The family of which this is a member."""
        from ogive.api.family import family_for

        return family_for(self._law.kernels)

    @property
    def params(self) -> dict[str, Values]:
        """The parameters by name. If any was given as an array, all have their common shape."""
        return {name: copy(value) for name, value in self._law.params.items()}

    def support(self) -> tuple[Values, Values]:
        """The lowest and the highest possible value."""
        return each(self._law, lambda law: law.support[0]), each(self._law, lambda law: law.support[1])

    def logpdf(self, x: ArrayLike) -> Any:
        """The logarithm of the density."""
        return over(self._law, Law.logpdf, x)

    def logcdf(self, x: ArrayLike) -> Any:
        """The logarithm of the CDF."""
        return over(self._law, Law.logcdf, x)

    def logsf(self, x: ArrayLike) -> Any:
        """The logarithm of the survival function."""
        return over(self._law, Law.logsf, x)

    def pdf(self, x: ArrayLike) -> Any:
        """The density."""
        return over(self._law, Law.pdf, x)

    def cdf(self, x: ArrayLike) -> Any:
        """The probability of failure by x."""
        return over(self._law, Law.cdf, x)

    def sf(self, x: ArrayLike) -> Any:
        """The survival function, or reliability."""
        return over(self._law, Law.sf, x)

    def hazard(self, x: ArrayLike) -> Any:
        """The failure rate: pdf / sf."""
        return over(self._law, Law.hazard, x)

    def cumhazard(self, x: ArrayLike) -> Any:
        """The cumulative hazard: -logsf."""
        return over(self._law, Law.cumhazard, x)

    def rev_hazard(self, x: ArrayLike) -> Any:
        """The reversed hazard: pdf / cdf."""
        return over(self._law, Law.rev_hazard, x)

    def ppf(self, p: ArrayLike) -> Any:
        """The quantile. It is infinite above a CDF that stays below 1, and NaN outside [0, 1]."""
        return over(self._law, Law.ppf, p)

    def isf(self, q: ArrayLike) -> Any:
        """The point that is survived with probability q."""
        return over(self._law, Law.isf, q)

    def median(self) -> Values:
        """The point that half of the units survive."""
        return each(self._law, lambda law: float(law.ppf(0.5)))

    def mode(self) -> Values:
        """The highest point of the density, which may be an end of the support."""
        return each(self._law, shapes.mode)

    def moment(self, r: ArrayLike) -> Values:
        """The expectation of X**r. It is infinite, or NaN, where there is none."""
        return each(self._law, moments.raw, finite("r", r))

    def mean(self) -> Values:
        """The mean life. It is infinite, or NaN, where there is none."""
        return each(self._law, lambda law: moments.raw(law, 1.0))

    def var(self) -> Values:
        """The variance."""
        return each(self._law, lambda law: math.prod(2 * [moments.deviation(law)]))

    def std(self) -> Values:
        """The standard deviation."""
        return each(self._law, moments.deviation)

    def cv(self) -> Values:
        """The coefficient of variation: std / mean."""
        return each(self._law, _variation)

    def skewness(self) -> Values:
        """The third standardised moment."""
        return each(self._law, lambda law: moments.standardised(law, 3))

    def kurtosis(self) -> Values:
        """The fourth standardised moment, and not the excess: 3 for a normal distribution."""
        return each(self._law, lambda law: moments.standardised(law, 4))

    def bowley_skewness(self) -> Values:
        """A skewness from the quartiles, so that it needs no moments."""
        return each(self._law, _bowley_skewness)

    def moors_kurtosis(self) -> Values:
        """A kurtosis from the octiles, so that it needs no moments."""
        return each(self._law, _moors_kurtosis)

    def mgf(self, t: ArrayLike) -> Any:
        """The expectation of exp(t*X), which is infinite where it does not exist."""
        return each(self._law, moments.generating_function, t)

    def entropy(self) -> Values:
        """Shannon's, in nats. NaN if the CDF stays below 1."""
        return each(self._law, moments.entropy)

    def mean_residual_life(self, x: ArrayLike) -> Any:
        """The life that is left, on average, to a unit that has survived to x."""
        return each(self._law, moments.residual_life, x)

    def hazard_shape(self) -> shapes.HazardShape:
        """How the hazard runs, with its limits and turning points. The parameters must be numbers."""
        return shapes.hazard_shape(single(self._law, "hazard_shape"))

    def order_statistic(self, k: int, n: int) -> Distribution:
        """The distribution of the k-th smallest of n observations."""
        if count("k", k) > count("n", n):
            raise ArgumentError(f"a sample of {n} has no rank {k}")
        kernels = composed("beta_g", self._law.kernels)
        ranks = dict(zip(kernels.params[-2:], (float(k), float(n - k + 1)), strict=True))
        return Distribution(transformed(self._law, kernels, lambda law: Law(kernels, law.params | ranks)))

    def rvs(
        self,
        size: int | tuple[int, ...] | None = None,
        seed: Seed = None,
        *,
        random_state: Seed | np.random.RandomState = None,
    ) -> Any:
        """Random draws. `seed` is an integer or a NumPy generator, and `random_state` is SciPy's name for it.

        With arrays of parameters, `size` is the shape of the whole result, and by default theirs.
        """
        if random_state is None:
            return self._law.rvs(size, seed)
        if seed is not None:
            raise ArgumentError("seed and random_state are one argument: give only one of them")
        if isinstance(random_state, np.random.RandomState):
            random_state = int.from_bytes(random_state.bytes(16))
        return self._law.rvs(size, random_state)

    def rvs_progressive(
        self,
        removed: ArrayLike,
        size: int | tuple[int, ...] | None = None,
        seed: Seed = None,
        *,
        hybrid: str | None = None,
        time: float | None = None,
    ) -> Any:
        """The failure times of a test that withdraws `removed[i]` units at its i-th failure: a sample a row.

        `hybrid` and `time` are as in `Data.progressive`. A row is then filled with NaN after the test's end.
        """
        plan, law = Plan.of(removed, hybrid, time), single(self._law, "rvs_progressive")
        return life_tests.failures(law, plan, life_tests.spacings(plan, size, seed))

    def to_scipy(self) -> Any:
        """The same distribution as a SciPy random variable, for `stats.truncate` or `stats.Mixture`.

        It needs SciPy 1.16, and has the methods of `stats.Normal`, such as `ccdf`, `icdf` and `sample`.
        """
        from ogive.core.scipy_variable import scipy_variable

        return scipy_variable(self._law)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Distribution) and self._law == other._law

    def __hash__(self) -> int:
        return hash(self._law)

    def __repr__(self) -> str:
        return repr(self._law)


Quantity = str | Callable[[Distribution], float]


def law_of(dist: Distribution) -> Law:
    """The one law that an analysis needs. Arrays of parameters are refused."""
    return single(dist._law, "this")


def on_laws(quantity: Quantity) -> str | Callable[[Law], float]:
    """The quantity as analyses take it: a user's function is still given a `Distribution`."""
    return (lambda law: quantity(Distribution(law))) if callable(quantity) else quantity


def _variation(law: Law) -> float:
    mean = moments.raw(law, 1.0)
    return moments.deviation(law) / mean if mean else math.nan


def _bowley_skewness(law: Law) -> float:
    first, second, third = law.ppf([0.25, 0.5, 0.75]).tolist()
    return (third - 2 * second + first) / (third - first)


def _moors_kurtosis(law: Law) -> float:
    first, second, third, _, fifth, sixth, seventh = law.ppf(np.arange(1, 8) / 8).tolist()
    return (seventh - fifth + third - first) / (sixth - second)
