"""The functions of a distribution that get intervals, each with a scale on which it is unbounded."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ogive.common.arguments import choice
from ogive.core import moments
from ogive.core.body import Body
from ogive.core.data import Array
from ogive.core.law import Law
from ogive.core.probability_paper import normal_scores, straightening_link
from ogive.core.quadrature import mass_at_infinity
from ogive.core.ranges import Range, quiet_exp
from ogive.fitting.records import Estimate
from ogive.runtime import layout
from ogive.runtime.errors import ArgumentError

Function = Callable[[Law, Array], Array]

NAMES = ("sf", "cdf", "hazard", "cumhazard", "quantile", "mean")
_ALIASES = {"reliability": "sf", "survival": "sf", "ppf": "quantile"}
_NEGLIGIBLE = -37.0
"""Below this logarithm, a probability equals its cumulative hazard in double precision."""


class Interval(NamedTuple):
    """Numbers, or for a band arrays in the shape of its points."""

    estimate: Any
    low: Any
    high: Any


@dataclass(frozen=True)
class Quantity:
    """`value` and `scaled` take a distribution and some of `points`. `back` undoes the scale."""

    points: Array
    shape: tuple[int, ...]
    value: Function
    scaled: Function
    back: Callable[[Array], Array]

    @property
    def extremes(self) -> tuple[float, float]:
        """The least and the most that it can be."""
        least, most = np.sort(self.back(np.array([-math.inf, math.inf]))).tolist()
        return least, most

    def interval(self, law: Law | None, one_end: Array, other_end: Array) -> Interval:
        """With no law, the estimate is NaN."""
        estimate = np.full(one_end.shape, math.nan) if law is None else self.value(law, self.points)
        parts = estimate, np.minimum(one_end, other_end), np.maximum(one_end, other_end)
        return Interval(*(part.reshape(self.shape) if self.shape else part.item() for part in parts))


def quantity_of(fit: Estimate, wanted: str | Callable[[Law], float], at: ArrayLike | None) -> Quantity:
    name = "function" if callable(wanted) else choice("quantity", _ALIASES.get(str(wanted), wanted), NAMES)
    points = _points(name, at)
    where = points.ravel(), points.shape
    if name in ("sf", "cdf", "cumhazard"):
        link = straightening_link(fit.kernels, tuple(fit.fixed.items()))
        scale, cumulative_hazard = _PROBABILITY_SCALES.get(link, _WITHOUT_PAPER)
        finish: Any = {"sf": lambda h: np.exp(-h), "cdf": lambda h: -np.expm1(-h), "cumhazard": np.abs}[name]
        return Quantity(
            *where,
            getattr(Law, name),
            lambda law, x: scale(law.logcdf(x), law.logsf(x)),
            lambda y: finish(cumulative_hazard(y)),
        )
    if name == "hazard":
        return Quantity(*where, Law.hazard, Law.log_hazard, quiet_exp)

    def number(law: Law, _: Array) -> Array:
        return np.array([_number(wanted(law)) if callable(wanted) else mean_life(law)])

    value: Function = Law.ppf if name == "quantile" else number
    span = Range(-math.inf, math.inf) if name == "function" else _lifetimes(fit)
    return Quantity(*where, value, lambda law, p: span.forward(value(law, p)), span.back)


def mean_life(law: Law) -> float:
    """The mean, by the quickest way that settles it, since an interval takes it of many laws."""
    if mass_at_infinity(law) > 0 and math.isfinite(law.support[0]):
        return math.inf
    mean = math.nan if "moment" in law.kernels else Body(law).mean
    return moments.raw(law, 1.0) if math.isnan(mean) else mean


def _points(name: str, at: ArrayLike | None) -> Array:
    if name in ("mean", "function"):
        if at is not None:
            raise ArgumentError(f"the {name} is one number, so it takes no `at`; give the level as level=")
        return np.array(math.nan)
    kind = "probabilities between 0 and 1" if name == "quantile" else "finite times"
    points = np.asarray(at)
    if points.dtype.kind not in "fiu" or not (
        ((points > 0) & (points < 1)).all() if name == "quantile" else np.isfinite(points).all()
    ):
        raise ArgumentError(f"{name} needs `at` to be {kind}, not {at!r}")
    return points.astype(np.float64)


def _number(value: Any) -> float:
    if np.ndim(value) or np.asarray(value).dtype.kind not in "fiu":
        raise ArgumentError(f"the function must return one number for a distribution, not {value!r}")
    return float(value)


def _lifetimes(fit: Estimate) -> Range:
    """The support, with no limit where a free parameter sets it."""
    low, high = (
        fit.fixed.get(end, infinity) if isinstance(end, str) else end
        for end, infinity in zip(fit.kernels.definition.support, (-math.inf, math.inf), strict=True)
    )
    return Range(low, high)


def _log_log(log_p: Array, log_q: Array) -> Array:
    """log(-log q), which holds where log q rounds to 0."""
    is_tiny = log_p < _NEGLIGIBLE
    return np.where(is_tiny, log_p, np.log(-np.where(is_tiny, -1.0, log_q)))


def _log_log_hazard(y: Array) -> Array:
    """-log(1 - exp(-exp(y)))."""
    t = quiet_exp(np.maximum(y, _NEGLIGIBLE))
    near_one = -np.log(-np.expm1(-t)) + np.maximum(_NEGLIGIBLE - y, 0.0)
    return np.where(t < 1, near_one, -np.log1p(-np.exp(-np.maximum(t, 1.0))))


def _normal_hazard(y: Array) -> Array:
    from scipy.special import log_ndtr

    return -log_ndtr(-y)


def _logit_hazard(y: Array) -> Array:
    """log(1 + exp(y))."""
    return np.maximum(y, 0.0) + np.log1p(np.exp(-np.abs(y)))


_Scale = tuple[Callable[[Array, Array], Array], Callable[[Array], Array]]

_PROBABILITY_SCALES: dict[int | None, _Scale] = {
    layout.COMPLEMENTARY_LOG_LOG: (_log_log, quiet_exp),
    layout.LOG_LOG: (lambda log_p, log_q: _log_log(log_q, log_p), _log_log_hazard),
    layout.LOGIT: (np.subtract, _logit_hazard),
    layout.PROBIT: (normal_scores, _normal_hazard),
}
"""For a family's own probability paper: the scale, and the cumulative hazard at a point on it."""

_WITHOUT_PAPER: _Scale = (
    lambda log_p, log_q: np.arcsinh(log_p - log_q),
    lambda y: _logit_hazard((quiet_exp(y) - quiet_exp(-y)) / 2),
)
"""Log-log in both tails. On a steeper scale, a band can bend back toward 1/2 far from the data."""
