"""From a call of `confint` or `interval` to the method that answers it."""

from __future__ import annotations

import math
from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass, field, replace
from statistics import NormalDist
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ogive.common.arguments import checked_level, choice
from ogive.common.messages import warn
from ogive.common.parallel import Seed
from ogive.core.data import Array
from ogive.core.ends import is_abrupt
from ogive.core.law import Law
from ogive.fitting.methods import ESTIMATORS
from ogive.fitting.records import Estimate, Estimates, Status
from ogive.inference import wald
from ogive.inference.thresholds import free_thresholds
from ogive.inference.unfailed import Unfailed, has_no_failures
from ogive.runtime.errors import ArgumentError, OgiveError

if TYPE_CHECKING:
    from ogive.inference.bootstrap import Refits
    from ogive.inference.quantities import Interval, Quantity

WALD, BOOTSTRAPS = ("wald", "transformed"), ("bootstrap", "resampling")
WITHOUT_FAILURES = ("profile", "zero_failure")
METHODS = (*WALD, "profile", *BOOTSTRAPS, "zero_failure")
SIDES = ("both", "lower", "upper")


def _cutoff(level: float, freedom: int = 1) -> float:
    """The chi-squared quantile. A plain Wald interval does not wait for SciPy to load."""
    if freedom == 1:
        return NormalDist().inv_cdf((1 - checked_level(level)) / 2) ** 2
    from scipy.special import chdtri

    return float(chdtri(freedom, 1 - checked_level(level)))


def _require_likelihood(estimator: str, method: str) -> None:
    if estimator != "mle":
        raise OgiveError(
            f"{method} intervals hold for maximum likelihood, not for {ESTIMATORS[estimator].title}. "
            "Use method='bootstrap' or 'resampling'"
        )


def wald_intervals(fits: Estimate | Estimates, level: float, method: str) -> dict[str, tuple[Array, Array]]:
    """The ends for each parameter, from the standard errors alone."""
    _require_likelihood(fits.method, choice("method for a batch", method, WALD))
    z = math.sqrt(_cutoff(level))
    return {
        name: wald.ends(fits.params[name], z * fits.se[name], domain, is_transformed=method != "wald")
        for name, domain in fits.kernels.definition.bounds.items()
    }


@dataclass(frozen=True)
class Recipe:
    """The checked options of an interval."""

    fit: Estimate
    level: float
    method: str
    information: str = "observed"
    replications: int | None = None
    seed: Seed = None
    executor: Executor | None = None
    side: str = "both"
    _refits: list[Refits] = field(default_factory=list, repr=False, compare=False)
    """The bootstrap, once it is made, which every interval from this recipe then shares."""

    def __post_init__(self) -> None:
        method = choice("method", self.method, METHODS)
        if checked_level(self.level) <= 0.5 and choice("side", self.side, SIDES) != "both":
            raise ArgumentError(f"a one-sided bound needs a level above 0.5, not {self.level!r}")
        choice("side", self.side, SIDES)
        if (
            choice("information", self.information, ("observed", "expected")) != "observed"
            and method not in WALD
        ):
            raise ArgumentError(f"`information` goes with a wald or transformed interval, not {method}")
        if not has_no_failures(self.fit):
            self.fit.require("intervals")
            if method == "zero_failure":
                raise ArgumentError(
                    "the zero_failure bound is for data with no failures, and one free parameter"
                )
        elif method not in WITHOUT_FAILURES:
            raise OgiveError(
                f"this fit has no estimate, and so no {method} intervals. With no failures there is still a "
                "bound: use method='zero_failure' for the exact one, or 'profile'"
            )
        if method not in BOOTSTRAPS:
            _require_likelihood(self.fit.method, method)
            if any(option is not None for option in (self.replications, self.seed, self.executor)):
                raise ArgumentError(f"replications, seed and executor go with a bootstrap, not {method}")

    def on_side(self, side: str) -> Recipe:
        return replace(self, side=side)

    @property
    def is_local(self) -> bool:
        """Whether it looks only at the likelihood beside the estimate."""
        return self.method in WALD

    @property
    def _coverage(self) -> float:
        """Of the two-sided interval that has the wanted end."""
        return self.level if self.side == "both" else 2 * self.level - 1

    def _unfailed(self) -> Unfailed:
        is_exact = self.method == "zero_failure"
        return Unfailed(self.fit, math.log1p(-self.level) if is_exact else -_cutoff(self._coverage) / 2)

    def _bootstrap(self) -> Refits:
        from ogive.inference.bootstrap import REPLICATIONS, Refits, bootstrap

        replications = REPLICATIONS if self.replications is None else self.replications
        is_resampled = self.method == "resampling"
        if not self._refits:
            results = bootstrap(self.fit, replications, is_resampled, self.seed, self.executor)
            self._refits.append(Refits(self.fit, results))
        return self._refits[0]

    def parameters(self) -> dict[str, tuple[float, float]]:
        if has_no_failures(self.fit):
            return self._unfailed().parameters()
        intervals = self._parameters()
        for side, name in free_thresholds(self.fit).items():
            if not math.isnan(intervals[name][0]) and is_abrupt(self.fit.law, side):
                warn(f"the information about the threshold {name} is infinite: distrust its interval")
        self._warn_of_abrupt_end()
        return intervals

    def _warn_of_abrupt_end(self) -> None:
        if self.fit.irregularity:
            warn(self.fit.irregularity)

    def _parameters(self) -> dict[str, tuple[float, float]]:
        fit, cutoff = self.fit, _cutoff(self.level)
        if self.method in BOOTSTRAPS:
            return self._bootstrap().confint(self.level)
        if self.method == "profile":
            from ogive.inference.profile import profile_interval

            return {
                name: (value, value) if name in fit.fixed else profile_interval(fit, name, cutoff)
                for name, value in fit.params.items()
            }
        errors, intervals = wald.standard_errors(fit, self.information), {}
        for name, domain in fit.kernels.definition.bounds.items():
            margin = math.sqrt(cutoff) * errors[name]
            low, high = wald.ends(fit.params[name], margin, domain, is_transformed=self.method != "wald")
            intervals[name] = float(low), float(high)
        return intervals

    def quantity(
        self, name: str | Callable[[Law], float], at: ArrayLike | None, simultaneous: bool
    ) -> Interval:
        from ogive.inference.quantities import quantity_of

        quantity = quantity_of(self.fit, name, at)
        if simultaneous and self.side != "both":
            raise ArgumentError("a simultaneous band has two sides")
        found = self._two_sided(quantity, name, at, simultaneous)
        self._warn_of_abrupt_end()
        if self.side == "both":
            return found
        least, most = (np.full(quantity.shape, end) if quantity.shape else end for end in quantity.extremes)
        return found._replace(high=most) if self.side == "lower" else found._replace(low=least)

    def _two_sided(
        self, quantity: Quantity, name: str | Callable[[Law], float], at: ArrayLike | None, simultaneous: bool
    ) -> Interval:
        fit = self.fit
        if has_no_failures(fit):
            ends = self._unfailed().ends(lambda law: quantity.value(law, quantity.points), *quantity.extremes)
            return quantity.interval(None, *ends)
        if self.method in BOOTSTRAPS:
            return self._bootstrap().interval(name, at, self._coverage, simultaneous=simultaneous)
        if not fit.k:
            return quantity.interval(fit.law, *[quantity.value(fit.law, quantity.points)] * 2)
        # Scheffé: all of a curve is covered whenever the parameters are.
        cutoff = _cutoff(self._coverage, fit.k if simultaneous else 1)
        if self.method == "profile":
            from ogive.inference.region import profile_ends

            return quantity.interval(fit.law, *profile_ends(fit, quantity, cutoff))
        return quantity.interval(fit.law, *self._delta_ends(quantity, math.sqrt(cutoff)))

    def _delta_ends(self, quantity: Quantity, z: float) -> tuple[Array, Array]:
        fit, points = self.fit, quantity.points
        function = quantity.value if self.method == "wald" else quantity.scaled
        centre = function(fit.law, points)
        margin = z * wald.delta_errors(fit, lambda law: function(law, points), self.information)
        # An estimate that does not exist, such as an infinite mean, has no error to carry.
        margin[~np.isfinite(quantity.value(fit.law, points))] = math.nan
        if (is_doubtful := self._may_be_on_mass(quantity, z)).any():
            margin[is_doubtful] = math.nan
            self._warn("a quantile may or may not lie on the mass, so its Wald interval is NaN")
        elif np.isnan(margin).any():
            self._warn("the quantity is not finite and smooth at the estimate, so its Wald interval is NaN")
        elif fit.status == Status.AT_BOUND:
            self._warn("this interval takes the parameter on its bound as known, and may be too narrow")
        low, high = centre - margin, centre + margin
        return (low, high) if self.method == "wald" else (quantity.back(low), quantity.back(high))

    def _may_be_on_mass(self, quantity: Quantity, z: float) -> NDArray[np.bool_]:
        """The quantiles whose probabilities lie within the interval of a mass, where they have a kink."""
        if quantity.value is not Law.ppf or not self.fit.kernels.has_mass_at_start:
            return np.zeros(quantity.points.size, bool)

        def log_odds(law: Law) -> Array:
            return law.logcdf(law.support[:1]) - law.logsf(law.support[:1])

        if not np.isfinite(centre := log_odds(self.fit.law)).all():
            return np.zeros(quantity.points.size, bool)
        gaps = np.log(quantity.points / (1 - quantity.points)) - centre
        return np.abs(gaps) < z * wald.delta_errors(self.fit, log_odds, self.information)

    def _warn(self, finding: str) -> None:
        warn(f"{finding}. Use the method 'profile' or 'bootstrap'")
