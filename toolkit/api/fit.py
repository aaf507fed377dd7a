"""A family fitted to one sample."""

from __future__ import annotations

import os
from functools import cached_property
from typing import TYPE_CHECKING

from numpy.typing import ArrayLike

from ogive.api.distribution import Distribution, Quantity, on_laws
from ogive.core.data import Array, Data, as_data
from ogive.fitting.records import Estimate, Maximum, Status

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from ogive.api.bootstrap import Bootstrap
    from ogive.api.family import Family
    from ogive.common.parallel import Seed
    from ogive.inference.goodness import GoodnessOfFit
    from ogive.inference.profile import Profile
    from ogive.inference.quantities import Interval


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

    @property
    def aic(self) -> float:
        return self._estimate.criteria["aic"]

    @property
    def aicc(self) -> float:
        """Infinite unless n exceeds k + 1."""
        return self._estimate.criteria["aicc"]

    @property
    def bic(self) -> float:
        return self._estimate.criteria["bic"]

    @property
    def hqic(self) -> float:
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
        "bootstrap" (parametric) or "resampling", which take the remaining options.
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
        information: str = "observed",
        replications: int | None = None,
        seed: Seed = None,
        executor: Executor | None = None,
    ) -> Interval:
        """(estimate, low, high) for a quantity, by any method of `confint`. An array `at` gives a band.

        The quantity is "sf", "cdf", "hazard" or "cumhazard" at times, "quantile" at probabilities, "mean",
        or a function of a distribution. A band holds at each point, or if `simultaneous` at all at once.
        """
        from ogive.inference.intervals import Recipe

        recipe = Recipe(self._estimate, level, method, information, replications, seed, executor)
        return recipe.quantity(on_laws(quantity), at, simultaneous)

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
        """The statistics ks, cvm, ad, w_star and a_star. With `replications`, bootstrap `pvalues` too."""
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
