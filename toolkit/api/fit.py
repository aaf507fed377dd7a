"""A family fitted to one sample."""

from __future__ import annotations

import math
import os
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ogive.api.distribution import Distribution, Quantity, on_laws
from ogive.core.data import Array, Data, DataLike, as_data
from ogive.fitting.records import Estimate, Maximum, Status

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from ogive.api.bootstrap import Bootstrap
    from ogive.api.family import Family
    from ogive.common.parallel import Seed
    from ogive.inference.goodness import GoodnessOfFit
    from ogive.inference.life import LifeFigure
    from ogive.inference.profile import Profile
    from ogive.inference.quantities import Interval


class Component(NamedTuple):
    """One of the distributions that a fit combines."""

    dist: Distribution
    weight: float
    weight_se: float


class Fit:
    """A family fitted to one sample. Look at `status` first: only `has_estimate` makes the values estimates.

    Vectors and matrices cover all of `family.params`. A fixed parameter has a standard error of 0, and what
    does not exist is NaN. Only maximum likelihood has standard errors.
    """

    def __init__(self, estimate: Estimate) -> None:
        self._estimate = estimate
        self.fixed, self.method = dict(estimate.fixed), estimate.method
        self.status, self.params, self.loglik = estimate.status, dict(estimate.params), estimate.loglik

    @property
    def family(self) -> Family:
        """The family that was fitted."""
        from ogive.api.family import family_for

        return family_for(self._estimate.kernels)

    @cached_property
    def data(self) -> Data:
        """The sample as it was fitted."""
        return as_data(self._estimate.data)

    @property
    def has_estimate(self) -> bool:
        """Whether the status is `converged` or `at_bound`."""
        return self._estimate.has_estimate

    @cached_property
    def message(self) -> str:
        """What the status means for this fit."""
        if self.limit is None:
            return self._estimate.message
        from ogive.inference.limits import describe

        return f"{self._estimate.message} {describe(self.limit._estimate)}"

    @cached_property
    def limit(self) -> Fit | None:
        """Under `no_finite_mle`, the fit of the shipped family that the likelihood rises to, if any."""
        if self.status != Status.NO_FINITE_MLE:
            return None
        from ogive.inference.limits import limit_of

        return None if (found := limit_of(self._estimate)) is None else Fit(found)

    @property
    def maxima(self) -> tuple[Maximum, ...]:
        """The regular local maxima of the likelihood that the search found, highest first, up to six."""
        return self._estimate.maxima

    @property
    def n(self) -> float:
        """The number of units, censored ones included."""
        return self._estimate.data.n

    @property
    def k(self) -> int:
        """The number of free parameters."""
        return self._estimate.k

    @cached_property
    def se(self) -> dict[str, float]:
        """The standard error of each parameter, from the observed information."""
        return dict(self._estimate.se)

    @cached_property
    def cov(self) -> Array:
        """The inverse of the information about the free parameters."""
        return self._estimate.cov

    @cached_property
    def information(self) -> Array:
        """The observed information: minus the Hessian of the log-likelihood."""
        return self._estimate.information

    @property
    def dist(self) -> Distribution:
        """The distribution at `params`."""
        return Distribution(self._estimate.law)

    @cached_property
    def components(self) -> tuple[Component, ...]:
        """Those of a mixture or of competing risks, each as (dist, weight, weight_se); otherwise none.

        A risk's weight is the probability that it is the cause of a failure.
        """
        from ogive.inference.weights import component_weights

        found = component_weights(self._estimate) if self._estimate.kernels.definition.components else ()
        return tuple(Component(Distribution(law), weight, error) for law, weight, error in found)

    def membership(self, data: DataLike | None = None) -> Array:
        """For each row of the fitted data or of others, the probability of each component, by columns.

        Under competing risks it is that of being the cause of the unit's failure, past or still to come.
        """
        from ogive.core.components import membership

        self._estimate.require("probabilities of membership")
        return membership(self._estimate.law, self._estimate.data if data is None else as_data(data))

    @property
    def aic(self) -> float:
        """Akaike's information criterion. Lower is better."""
        return self._estimate.criteria["aic"]

    @property
    def aicc(self) -> float:
        """AIC corrected for a small sample. Infinite unless n exceeds k + 1."""
        return self._estimate.criteria["aicc"]

    @property
    def bic(self) -> float:
        """The Bayesian information criterion. Lower is better."""
        return self._estimate.criteria["bic"]

    @property
    def hqic(self) -> float:
        """Hannan and Quinn's information criterion. Lower is better."""
        return self._estimate.criteria["hqic"]

    def confint(
        self,
        level: float = 0.95,
        method: str = "wald",
        *,
        information: str = "observed",
        replications: int | None = None,
        seed: Seed = None,
        executor: Executor | None = None,
    ) -> dict[str, tuple[float, float]]:
        """An interval for each parameter.

        `method` is "wald" or "transformed", from the "observed" or "expected" `information`; "profile"; or
        "bootstrap" (parametric) or "resampling", which take the remaining options. With no failures and
        one free parameter, "zero_failure" gives the exact one-sided bound, and "profile" works too.
        """
        from ogive.inference.intervals import Recipe

        return Recipe(self._estimate, level, method, information, replications, seed, executor).parameters()

    def interval(
        self,
        quantity: Quantity,
        at: ArrayLike | None = None,
        level: float = 0.95,
        method: str = "transformed",
        *,
        simultaneous: bool = False,
        side: str = "both",
        information: str = "observed",
        replications: int | None = None,
        seed: Seed = None,
        executor: Executor | None = None,
    ) -> Interval:
        """(estimate, low, high) for a quantity, by any method of `confint`. An array `at` gives a band.

        The quantity is "sf", "cdf", "hazard" or "cumhazard" at times, "quantile" at probabilities, "mean",
        or a function of a distribution. A band holds at each point, or if `simultaneous` at all at once.
        With `side` "lower" or "upper", that bound alone has the level, and the other end is open.
        """
        from ogive.inference.intervals import Recipe

        recipe = Recipe(self._estimate, level, method, information, replications, seed, executor, side)
        return recipe.quantity(on_laws(quantity), at, simultaneous)

    def life(
        self,
        quantiles: ArrayLike = (0.1, 0.5),
        reliability: ArrayLike = (),
        level: float = 0.95,
        method: str | None = None,
        *,
        side: str = "both",
        replications: int | None = None,
        seed: Seed = None,
    ) -> list[LifeFigure]:
        """The quantiles, the mean and the reliability at each time: by default B10, the median and the mean.

        Each is a dict of `quantity`, `at`, `estimate`, `low` and `high`. `method` is one of `confint`'s: by
        default "transformed", or "zero_failure" if nothing failed. Other estimators need a bootstrap.
        """
        from ogive.inference.intervals import Recipe
        from ogive.inference.life import life_figures, usual_method

        fit, method = self._estimate, method or usual_method(self._estimate)
        recipe = (
            Recipe(fit, level, method, replications=replications, seed=seed, side=side) if method else None
        )
        return life_figures(fit, recipe, np.ravel(quantiles).tolist(), np.ravel(reliability).tolist())

    def to_frame(self, level: float = 0.95, method: str | None = None) -> Any:
        """A pandas DataFrame indexed by parameter: `estimate`, `se`, `low`, `high` and `fixed`.

        The interval is by a method of `confint`, by default Wald's where it applies. With no estimate, the
        figures are NaN.
        """
        from ogive.api.summary import summarise
        from ogive.common.tabular import as_frame

        intervals = summarise(self._estimate, level, method).intervals
        rows = [
            {
                "estimate": value if self.has_estimate or name in self.fixed else math.nan,
                "se": self.se[name],
                **dict(zip(("low", "high"), intervals[name], strict=True)),
                "fixed": name in self.fixed,
            }
            for name, value in self.params.items()
        ]
        return as_frame(rows, list(self.params), ["parameter"])

    def profile(self, name: str, values: ArrayLike | None = None) -> Profile:
        """The profile log-likelihood of a parameter, by default across its 99% interval."""
        from ogive.inference.profile import profile

        return profile(self._estimate, name, values)

    def bootstrap(
        self,
        replications: int = 2000,
        *,
        resample: bool = False,
        seed: Seed = None,
        executor: Executor | None = None,
    ) -> Bootstrap:
        """Refit samples drawn from the fitted distribution, or with `resample` from the data."""
        from ogive.api.bootstrap import Bootstrap
        from ogive.inference.bootstrap import bootstrap

        return Bootstrap(self._estimate, bootstrap(self._estimate, replications, resample, seed, executor))

    def bias(self) -> dict[str, float]:
        """The Cox-Snell bias of each estimate, to order 1/n. Subtract it to correct the estimate."""
        from ogive.inference.bias import cox_snell

        return cox_snell(self._estimate)

    def gof(
        self, replications: int = 0, *, seed: Seed = None, executor: Executor | None = None
    ) -> GoodnessOfFit:
        """The statistics ks, cvm and ad. With `replications`, bootstrap `pvalues` too.

        A complete sample adds w_star and a_star, and inspection data add chi2 and g.
        """
        from ogive.inference.goodness import goodness_of_fit

        return goodness_of_fit(self._estimate, replications, seed, executor)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the fit, with its family and data, as JSON that `ogive.load` reads."""
        from ogive.formats.saved import save

        save(self._estimate, path)

    def _repr_html_(self) -> str:
        from ogive.api.summary import summarise
        from ogive.formats.html import fit_html

        return fit_html(summarise(self._estimate))

    def __repr__(self) -> str:
        values = ", ".join(f"{name}={value:.6g}" for name, value in self.params.items())
        by = "" if self.method == "mle" else f" by {self.method}"
        return f"<Fit of {self.family.name}{by}: {self.status}, {values}, loglik={self.loglik:.6g}>"


def estimate_of(fit: Fit) -> Estimate:
    return fit._estimate
