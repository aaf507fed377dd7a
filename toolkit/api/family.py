"""A family of distributions, and the things that are done with one."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

from ogive.api.distribution import Distribution
from ogive.api.fit import Fit
from ogive.api.fits import Fits
from ogive.common.arguments import choice, parameter_values
from ogive.common.messages import warn
from ogive.common.parallel import Seed, root_seed, thread_count
from ogive.core.catalogue import FamilyName, named
from ogive.core.data import Array, DataLike, as_data
from ogive.core.information import expected_information
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.core.laws import law_at
from ogive.core.samples import Samples
from ogive.derive.definition import End
from ogive.fitting.likelihood import Derivatives, derivatives
from ogive.fitting.request import Request

if TYPE_CHECKING:
    from ogive.api.posterior import Posterior


class Family:
    """A CDF with the domains of its parameters. `ogive.family` and `ogive.define` return one."""

    def __init__(self, kernels: Kernels) -> None:
        self._kernels, self._definition = kernels, kernels.definition

    @property
    def name(self) -> str:
        return self._definition.name

    @property
    def title(self) -> str:
        return self._definition.title

    @property
    def reference(self) -> str:
        return self._definition.reference

    @property
    def cdf(self) -> str:
        """The formula, as text."""
        return self._definition.cdf

    @property
    def params(self) -> tuple[str, ...]:
        """The names of the parameters, in the order of every vector and matrix."""
        return self._definition.params

    @property
    def bounds(self) -> dict[str, str]:
        """The domain of each parameter, in interval notation."""
        return {name: str(domain) for name, domain in self._definition.bounds.items()}

    @property
    def support(self) -> tuple[End, End]:
        """Each end is a number or a parameter's name."""
        return self._definition.support

    def __call__(self, /, **params: ArrayLike) -> Distribution:
        """The distribution at these parameters, which are numbers or arrays that broadcast together."""
        return Distribution(law_at(self._kernels, params))

    def loglik(self, data: DataLike, params: Mapping[str, float]) -> float:
        return self._derivatives(data, params).loglik

    def score(self, data: DataLike, params: Mapping[str, float]) -> Array:
        """The gradient of the log-likelihood."""
        return self._derivatives(data, params).score

    def hessian(self, data: DataLike, params: Mapping[str, float]) -> Array:
        """The second derivatives of the log-likelihood."""
        return self._derivatives(data, params).hessian

    def _derivatives(self, data: DataLike, params: Mapping[str, float]) -> Derivatives:
        return derivatives(
            self._kernels, as_data(data), parameter_values(self._definition, params, complete=True)
        )

    def expected_information(self, params: Mapping[str, float]) -> Array:
        """Fisher's information in one complete observation. An entry that diverges is not finite."""
        return expected_information(
            Law(self._kernels, parameter_values(self._definition, params, complete=True))
        )

    def formula(self, quantity: str, syntax: str = "sympy") -> Any:
        """A quantity such as "hazard" or "score:alpha", as a SymPy expression, or as "text" or "latex"."""
        from ogive.derive.formulas.derivation import formula

        return formula(self._definition, quantity, choice("syntax", syntax, ("sympy", "text", "latex")))

    def existence(self, quantity: str) -> Any:
        """The condition under which a moment, a measure made of moments or the "mgf" is finite, in SymPy."""
        from ogive.derive.formulas.derivation import existence

        return existence(self._definition, quantity)

    def restriction_of(self, larger: FamilyLike) -> dict[str, float] | None:
        """The values at which a larger family becomes this one, or None if this is not a sub-model of it.

        It is empty if no parameter need be held, as for one family under two sets of letters.
        """
        from ogive.core.submodels import restriction

        held = restriction(self._kernels, kernels_of(larger))
        return held and dict(held)

    def is_submodel_of(self, larger: FamilyLike) -> bool:
        """Whether every distribution of this family is in the other. A limit does not count."""
        return self.restriction_of(larger) is not None

    def fit(
        self,
        data: DataLike,
        fixed: Mapping[str, float] | None = None,
        start: Mapping[str, float] | None = None,
        method: str = "mle",
        search: str = "global",
    ) -> Fit:
        """Fit to `Data`, SciPy's `CensoredData`, or a plain sequence of failure times.

        `fixed` holds parameters at given values, and `start` suggests where to begin. The global search looks
        for other maxima and for higher limits; the local one takes the first maximum that it verifies.
        """
        return Fit(Request.of(self._kernels, fixed, start, method, search).fit(as_data(data)))

    def fit_many(
        self,
        samples: Iterable[DataLike],
        threads: int | None = None,
        search: str = "global",
        *,
        fixed: Mapping[str, float] | None = None,
        start: Mapping[str, float] | None = None,
        method: str = "mle",
    ) -> Fits:
        """Fit each row of a 2-D array, or each sample of a list, as `fit` would, on all cores by default.

        A sample that `fit` would refuse gets the status `invalid_data`.
        """
        request = Request.of(self._kernels, fixed, start, method, search)
        return Fits(request.fit_many(Samples.gather(samples), threads))

    def posterior(
        self,
        data: DataLike,
        priors: Mapping[str, Distribution],
        *,
        draws: int = 2000,
        warmup: int = 1000,
        chains: int = 4,
        sampler: str = "nuts",
        fixed: Mapping[str, float] | None = None,
        seed: Seed = None,
        threads: int | None = None,
    ) -> Posterior:
        """Draws from the posterior, given an independent prior for each free parameter.

        Each chain tunes itself for `warmup` iterations, then keeps `draws`. The sampler is "nuts", which
        follows the gradient, or "gibbs", which moves one parameter at a time. Doubtful draws bring a warning.
        """
        from ogive.api.posterior import Posterior, prior_laws
        from ogive.inference.bayes.sampling import Chains, Plan

        laws = prior_laws(self._kernels, priors)
        plan = Plan.of(self._kernels, laws, fixed, sampler, draws=draws, warmup=warmup, chains=chains)
        runner = Chains(plan, Samples.of(as_data(data)), thread_count(threads))
        posterior = Posterior(self, runner.run(0, root_seed(seed)))
        if posterior.problems:
            warn(" ".join(posterior.problems))
        return posterior

    def _repr_html_(self) -> str:
        from ogive.formats.html import family_html

        return family_html(self._definition)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Family) and self._kernels == other._kernels

    def __hash__(self) -> int:
        return hash(self._kernels)

    def __reduce__(self) -> tuple[Callable[[Kernels], Family], tuple[Kernels]]:
        return family_for, (self._kernels,)

    def __repr__(self) -> str:
        return f"<Family {self.name}({', '.join(self.params)}): F(x) = {self.cdf}>"


FamilyLike = Family | FamilyName

_families: dict[int, Family] = {}
"""By the identity of their kernels, which each keeps alive."""


def family_for(kernels: Kernels) -> Family:
    """The one public object for these kernels."""
    return _families.get(id(kernels)) or _families.setdefault(id(kernels), Family(kernels))


def kernels_of(family: FamilyLike) -> Kernels:
    return family._kernels if isinstance(family, Family) else named(family)
