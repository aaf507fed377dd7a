"""Probability paper: the scale, if there is one, on which every CDF of a family is a straight line."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

import numpy as np
from scipy.special import ndtri_exp

from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.derive.definition import Domain
from ogive.runtime.layout import COMPLEMENTARY_LOG_LOG, IDENTITY, LOG_LOG, LOGIT, PROBIT

LINKS: dict[int, Callable[[Array, Array], Array]] = {
    COMPLEMENTARY_LOG_LOG: lambda log_p, log_q: np.log(-log_q),
    LOG_LOG: lambda log_p, log_q: np.log(-log_p),
    LOGIT: lambda log_p, log_q: log_p - log_q,
    PROBIT: lambda log_p, log_q: ndtri_exp(log_p),
    IDENTITY: lambda log_p, log_q: np.exp(log_p),
}
"""Each from the logarithms of a probability and of its complement."""


@lru_cache(maxsize=256)
def straightening_link(kernels: Kernels, fixed: tuple[tuple[str, float], ...]) -> int | None:
    """The link with link(F(x)) = a + b * h(x), where h involves no free parameter but a threshold.

    On such a scale, moving any parameter turns the curve into a linear function of itself.
    """
    bounds, held = kernels.definition.bounds, dict(fixed)
    centre = {name: domain.at(0.3 + 0.17 * i) for i, (name, domain) in enumerate(bounds.items())}
    low, high = kernels.definition.support
    if isinstance(high, str) and high not in held:
        floor = held.get(low, centre[low]) if isinstance(low, str) else low
        centre[high] = Domain(max(floor, bounds[high].low), bounds[high].high).at(0.3)
    centre |= held
    x = Law(kernels, centre).ppf(np.linspace(0.1, 0.9, 9))
    moved = [
        {**centre, name: domain.at(0.31 + 0.17 * i)}
        for i, (name, domain) in enumerate(bounds.items())
        if name not in held and name not in kernels.definition.support
    ]
    tails = [(law.logcdf(x), law.logsf(x)) for law in (Law(kernels, params) for params in (centre, *moved))]
    if np.isfinite(tails).all() and np.all(tails):
        for link, scale in LINKS.items():
            base, *others = (scale(*pair) for pair in tails)
            if all(_is_linear(base, other) for other in others):
                return link
    return None


def _is_linear(base: Array, other: Array) -> bool:
    line = np.polynomial.Polynomial.fit(base, other, 1)
    return bool(np.abs(line(base) - other).max() < 1e-9 * np.abs(other).max())
