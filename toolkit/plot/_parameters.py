"""Pictures about parameters: their likelihood, their draws, and what they do to a family."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping
from statistics import NormalDist
from typing import TYPE_CHECKING

import numpy as np

from ogive.api import catalogue
from ogive.api.distribution import Distribution
from ogive.api.family import FamilyLike
from ogive.api.fit import Fit
from ogive.common.arguments import checked_level, choice
from ogive.core.data import Array
from ogive.plot._canvas import axes_or_new, finish, frame_heights, ink, literal, log_axis
from ogive.runtime.errors import ArgumentError

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from numpy.typing import ArrayLike

    from ogive.api.posterior import Posterior

_FUNCTIONS = {
    "pdf": "density",
    "cdf": "probability of failure",
    "sf": "survival",
    "hazard": "hazard rate",
    "cumhazard": "cumulative hazard",
    "rev_hazard": "reversed hazard rate",
}
_MOST_SHAPES = 20


def profile(
    fit: Fit, name: str, ax: Axes | None = None, *, level: float = 0.95, values: ArrayLike | None = None
) -> Axes:
    """The profile log-likelihood of a parameter, less its maximum, with the cutoff of the interval."""
    cutoff = NormalDist().inv_cdf((1 + checked_level(level)) / 2) ** 2 / 2
    grid, loglik = fit.profile(name, values)
    ax, order = axes_or_new(ax), np.argsort(grid)
    (line,) = ax.plot(grid[order], loglik[order] - fit.loglik)
    ax.axhline(-cutoff, color=ink(), linewidth=0.8, linestyle="--", label=f"{100 * level:g}% cutoff")
    if fit.has_estimate:
        ax.plot(fit.params[name], 0.0, "o", color=line.get_color(), markersize=4, label="estimate")
    if grid.min() > 0 and grid.max() > 20 * grid.min():
        log_axis(ax)
    return finish(ax, name, "relative log-likelihood")


def trace(posterior: Posterior, name: str, ax: Axes | None = None) -> Axes:
    """Each chain's draws of a parameter, in order, with ticks under the divergent ones."""
    draws = posterior.draws[choice("parameter", name, posterior.draws)]
    ax = axes_or_new(ax)
    for chain in draws:
        ax.plot(np.arange(1, chain.size + 1), chain, linewidth=0.5, alpha=0.7)
    if (divergent := posterior.sample_stats["diverging"].nonzero()[1]).size:
        place = ax.get_xaxis_transform()
        ax.plot(
            divergent + 1, np.full(divergent.size, 0.02), "|", color=ink(), transform=place, label="divergent"
        )
    ax.margins(x=0)
    if draws.min() > 0 and draws.max() > 30 * draws.min():
        log_axis(ax, "y")
    ax.set_title(
        f"R-hat {posterior.rhat[name]:.3f}, ESS {posterior.ess[name]:,.0f}", fontsize="small", loc="right"
    )
    return finish(ax, "draw", name, "upper right")


def shapes(
    family: FamilyLike,
    params: Mapping[str, ArrayLike],
    ax: Axes | None = None,
    *,
    function: str = "pdf",
    x: ArrayLike | None = None,
) -> Axes:
    """A function of the family for each combination of values, as in {"lam": 1, "gamma": [0.5, 1, 3]}.

    `function` is pdf, cdf, sf, hazard, cumhazard or rev_hazard.
    """
    family, function = catalogue.family(family), choice("function", function, _FUNCTIONS)
    if not isinstance(params, Mapping):
        raise ArgumentError(
            f"give a value or a list of values for each of {', '.join(family.params)}, by name"
        )
    choices = {name: np.ravel(values).tolist() for name, values in params.items()}
    if not 1 <= (count := math.prod(map(len, choices.values()))) <= _MOST_SHAPES:
        raise ArgumentError(f"these values make {count} curves; a picture takes 1 to {_MOST_SHAPES}")
    settings = [dict(zip(choices, values, strict=True)) for values in itertools.product(*choices.values())]
    dists = [family(**setting) for setting in settings]
    grid = _span(dists) if x is None else np.asarray(x)
    curves = [getattr(dist, function)(grid) for dist in dists]
    ax = axes_or_new(ax)
    for setting, curve in zip(settings, curves, strict=True):
        ax.plot(grid, curve, label=_listed(setting, [name for name in choices if len(choices[name]) > 1]))
    held = _listed(settings[0], [name for name in choices if len(choices[name]) == 1])
    ax.set_title(", ".join(filter(None, [literal(family.name), held])), fontsize="medium", usetex=False)
    ax.margins(x=0)
    frame_heights(ax, curves)
    return finish(ax, "x", _FUNCTIONS[function])


def _listed(setting: Mapping[str, float], names: list[str]) -> str:
    return literal(", ".join(f"{name} = {setting[name]:g}" for name in names))


def _span(dists: list[Distribution]) -> Array:
    """The body of every curve, and most of the typical tail."""
    start, low, median, high = np.array([[d.support()[0], *d.ppf([0.005, 0.5, 0.98])] for d in dists]).T
    ends = [end for end in (np.median(high), 1.2 * median.max() - 0.2 * low.min()) if math.isfinite(end)]
    first, last = (start if np.isfinite(start).all() else low).min(), max(ends, default=low.max() + 1)
    return np.linspace(first, last, 501)[1:]
