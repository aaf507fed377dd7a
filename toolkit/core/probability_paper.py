"""Probability paper: the scale, if there is one, on which every CDF of a family is a straight line."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.derive.definition import Domain
from ogive.runtime.layout import COMPLEMENTARY_LOG_LOG, IDENTITY, LOG_LOG, LOGIT, PROBIT


def normal_scores(log_p: Array, log_q: Array) -> Array:
    """The normal quantile of p, from whichever tail is smaller."""
    from scipy.special import ndtri_exp  # only now, since the command starts sooner without SciPy

    return ndtri_exp(np.minimum(log_p, log_q)) * np.where(log_p < log_q, 1.0, -1.0)


LINKS: dict[int, Callable[[Array, Array], Array]] = {
    COMPLEMENTARY_LOG_LOG: lambda log_p, log_q: np.log(-log_q),
    LOG_LOG: lambda log_p, log_q: np.log(-log_p),
    LOGIT: lambda log_p, log_q: log_p - log_q,
    PROBIT: lambda log_p, log_q: normal_scores(log_p, log_q),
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
    if not moved and is_linear(x, np.linspace(0.1, 0.9, 9)):
        return IDENTITY  # a uniform, whose only parameters are its ends
    tails = [(law.logcdf(x), law.logsf(x)) for law in (Law(kernels, params) for params in (centre, *moved))]
    if np.isfinite(tails).all() and np.all(tails):
        for link, scale in LINKS.items():
            base, *others = (scale(*pair) for pair in tails)
            if all(is_linear(base, other) for other in others):
                return link
    return None


def pivot(law: Law, name: str, link: int) -> float | None:
    """The height about which the line turns as one parameter moves, or None if it only shifts."""
    x, domain = law.ppf(np.array([0.2, 0.8])), law.kernels.definition.bounds[name]
    value = law.params[name]
    nearby = (
        value + sign * 1e-3 * (abs(value) or 1.0) / 10**power for power in range(12) for sign in (1, -1)
    )
    here = LINKS[link](law.logcdf(x), law.logsf(x))
    for moved in (Law(law.kernels, law.params | {name: each}) for each in nearby if each in domain):
        if np.abs(moved.cdf(x) - [0.2, 0.8]).max() < 0.05:
            break
    change = LINKS[link](moved.logcdf(x), moved.logsf(x)) - here
    turn = (change[1] - change[0]) / (here[1] - here[0])
    return None if abs(turn) <= 1e-6 * np.abs(change).max() else float(here[0] - change[0] / turn)


def is_linear(base: Array, other: Array) -> bool:
    line = np.polynomial.Polynomial.fit(base, other, 1)
    return bool(np.abs(line(base) - other).max() < 1e-9 * np.abs(other).max())
