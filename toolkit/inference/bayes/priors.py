"""Checking priors, and what the samplers need to know about each."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ogive.api.distribution import Distribution
from ogive.common.arguments import choice
from ogive.core.data import Array
from ogive.derive.definition import Domain
from ogive.fitting.explanations import listed
from ogive.runtime.errors import ArgumentError

if TYPE_CHECKING:
    from ogive.api.family import Family

_EXAMPLE = 'ogive.family("gamma")(delta=5, lam=2)'


@dataclass(frozen=True)
class Prior:
    """A distribution, cut down to the domain of its parameter."""

    dist: Distribution
    domain: Domain

    @cached_property
    def range(self) -> tuple[float, float]:
        low, high = self.dist.support()
        return max(low, self.domain.low), min(high, self.domain.high)

    @property
    def fills_open_domain(self) -> bool:
        """Whether the chart's coordinate, over the whole line, covers just the values that are possible."""
        return Domain(*self.range) == self.domain

    @cached_property
    def spread(self) -> float:
        """A unit for a prior on the whole line. Any other is measured by the distance to its nearer end."""
        if any(map(math.isfinite, self.dist.support())):
            return math.inf
        return float(np.ptp(self.dist.ppf(self.dist.cdf(math.inf) * np.array([0.25, 0.75]))))

    def quantiles(self, shares: Array) -> Array:
        below, within = self.dist.cdf(self.range)
        return self.dist.ppf(below + shares * (within - below))

    @cached_property
    def as_gamma(self) -> tuple[float, float] | None:
        """The shape and the rate, if the density is a gamma's, under whatever name or formula."""
        if self.dist.support() != (0.0, math.inf):
            return None
        unit = float(self.dist.isf(1e-6))
        if not 1e-290 < unit < 1e290:
            return None
        x = np.geomspace(1e-4, 10.0, 24)
        basis, values = np.column_stack([np.ones_like(x), np.log(x), -x]), self.dist.logpdf(unit * x)
        if not np.isfinite(values).all():
            return None
        fitted = np.linalg.lstsq(basis, values, rcond=None)[0]
        is_exact = np.abs(basis @ fitted - values).max() < 1e-11 * np.abs(values).max()
        return (float(fitted[1] + 1), float(fitted[2] / unit)) if is_exact else None


def read_priors(family: Family, priors: Any, fixed: Mapping[str, float]) -> dict[str, Prior]:
    """One for each free parameter, in the family's order."""
    domains = family._kernels.definition.bounds
    if not isinstance(priors, Mapping):
        raise ArgumentError(f"give priors by name, as {{{family.params[0]!r}: {_EXAMPLE}}}, not {priors!r}")
    read = {}
    for key, dist in priors.items():
        name = choice("parameter", "lam" if key in ("lambda", "λ") and "lam" not in priors else key, domains)
        if name in fixed:
            raise ArgumentError(f"{name} is fixed, so it cannot also have a prior")
        if not isinstance(dist, Distribution):
            raise ArgumentError(
                f"the prior of {name} must be an ogive distribution, such as {_EXAMPLE}, not {dist!r}. "
                "To hold a parameter at a value, use fixed="
            )
        read[name] = prior = Prior(dist, domains[name])
        if not prior.range[0] < prior.range[1]:
            raise ArgumentError(
                f"the prior of {name} lies on {Domain(*dist.support())}, outside its domain {prior.domain}"
            )
    if missing := [name for name in domains if name not in read and name not in fixed]:
        raise ArgumentError(
            f"there is no prior for {listed(missing)}: give each free parameter one, such as {_EXAMPLE}"
        )
    if not read:
        raise ArgumentError("every parameter is fixed, which leaves nothing to draw")
    return {name: read[name] for name in domains if name in read}
