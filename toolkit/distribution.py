"""A family at given values of its parameters."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from numbers import Real
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from ogive.data import Array
from ogive.evaluation import Evaluator
from ogive.runtime.errors import ArgumentError

if TYPE_CHECKING:
    from ogive.parametric import Family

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
        return np.exp(self.logpdf(x))

    def cdf(self, x: ArrayLike) -> Any:
        return np.exp(self.logcdf(x))

    def sf(self, x: ArrayLike) -> Any:
        """The survival function, or reliability."""
        return np.exp(self.logsf(x))

    def hazard(self, x: ArrayLike) -> Any:
        """pdf / sf."""
        return np.exp(self._log("log_hazard", x))

    def cumhazard(self, x: ArrayLike) -> Any:
        """-logsf."""
        return 0.0 - self.logsf(x)

    def rev_hazard(self, x: ArrayLike) -> Any:
        """pdf / cdf."""
        return np.exp(self._log("log_rev_hazard", x))

    def ppf(self, p: ArrayLike) -> Any:
        """The quantile. It is infinite above a CDF that stays below 1, and NaN outside [0, 1]."""
        return _elementwise(lambda values: self._evaluator.quantile(values, is_upper=False), p)

    def isf(self, q: ArrayLike) -> Any:
        """The point that is survived with probability q."""
        return _elementwise(lambda values: self._evaluator.quantile(values, is_upper=True), q)

    def median(self) -> float:
        return float(self.ppf(0.5))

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


def _elementwise(function: Callable[[Array], Array], argument: ArrayLike) -> Any:
    values = np.asarray(argument)
    if values.dtype.kind not in "fiub" and not (
        values.dtype == object and all(isinstance(v, Real) for v in values.flat)
    ):
        raise ArgumentError(f"expected real numbers, not {argument!r}")
    return function(values.astype(np.float64, copy=False).ravel()).reshape(values.shape)[()]
