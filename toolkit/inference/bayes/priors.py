"""Checking priors, and what the samplers need to know about each."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ogive.common.arguments import by_parameter
from ogive.common.messages import listed
from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.derive.definition import Domain
from ogive.runtime.errors import ArgumentError

EXAMPLE = 'ogive.family("gamma")(delta=5, lam=2)'


@dataclass(frozen=True)
class Prior:
    """A distribution, cut down to the domain of its parameter."""

    law: Law
    domain: Domain

    @cached_property
    def range(self) -> tuple[float, float]:
        low, high = self.law.support
        return max(low, self.domain.low), min(high, self.domain.high)

    @property
    def fills_open_domain(self) -> bool:
        """Whether the chart's coordinate, over the whole line, covers just the values that are possible."""
        return Domain(*self.range) == self.domain

    @cached_property
    def spread(self) -> float:
        """A unit for a prior on the whole line. Any other is measured by the distance to its nearer end."""
        if any(map(math.isfinite, self.law.support)):
            return math.inf
        return float(np.ptp(self.law.ppf(self.law.cdf(math.inf) * np.array([0.25, 0.75]))))

    def quantiles(self, shares: Array) -> Array:
        below, within = self.law.cdf(self.range)
        return self.law.ppf(below + shares * (within - below))

    @cached_property
    def as_gamma(self) -> tuple[float, float] | None:
        """The shape and the rate, if the density is a gamma's, under whatever name or formula."""
        if self.law.support != (0.0, math.inf):
            return None
        unit = float(self.law.isf(1e-6))
        if not 1e-290 < unit < 1e290:
            return None
        x = np.geomspace(1e-4, 10.0, 24)
        basis, values = np.column_stack([np.ones_like(x), np.log(x), -x]), self.law.logpdf(unit * x)
        if not np.isfinite(values).all():
            return None
        fitted = np.linalg.lstsq(basis, values, rcond=None)[0]
        is_exact = np.abs(basis @ fitted - values).max() < 1e-11 * np.abs(values).max()
        return (float(fitted[1] + 1), float(fitted[2] / unit)) if is_exact else None


def read_priors(kernels: Kernels, priors: Mapping[str, Law], fixed: Mapping[str, float]) -> dict[str, Prior]:
    """One for each free parameter, in the family's order."""
    domains, read = kernels.definition.bounds, {}
    for name, law in by_parameter(priors, domains).items():
        if name in fixed:
            raise ArgumentError(f"{name} is fixed, so it cannot also have a prior")
        read[name] = prior = Prior(law, domains[name])
        if not prior.range[0] < prior.range[1]:
            raise ArgumentError(
                f"the prior of {name} lies on {Domain(*law.support)}, outside its domain {prior.domain}"
            )
    if missing := [name for name in domains if name not in read and name not in fixed]:
        raise ArgumentError(
            f"there is no prior for {listed(missing)}: give each free parameter one, such as {EXAMPLE}"
        )
    if not read:
        raise ArgumentError("every parameter is fixed, which leaves nothing to draw")
    return {name: read[name] for name in domains if name in read}
