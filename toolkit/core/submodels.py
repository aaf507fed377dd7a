"""Whether one family lies inside another, whatever letters and scales the two use."""

from __future__ import annotations

import itertools
from functools import lru_cache

import numpy as np

from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.core.quadrature import mass_at_infinity
from ogive.derive.isolation import isolated
from ogive.derive.model import model_of
from ogive.derive.probing import typical_values

_SPECIAL_VALUES = (0.0, 1.0, 2.0)
_LEVELS = np.array([1e-4, 0.003, 0.03, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.97, 0.997, 0.9999])
_REACH = 7.0
"""How far parameters may stray, on a log scale: not far enough for a limit to pass as a match."""
_MATCH = 1e-10


@lru_cache(maxsize=1024)
def restriction(smaller: Kernels, larger: Kernels) -> dict[str, float] | None:
    """Several distributions of the smaller family must each be matched, tails and all, in the larger."""
    if smaller == larger:
        return {}
    targets = []
    for values in _members(smaller):
        law = Law(smaller, dict(zip(smaller.params, map(float, values), strict=True)))
        x = law.ppf(_LEVELS * (1 - mass_at_infinity(law)))
        targets.append((x, law.logcdf(x) - law.logsf(x)))
    bounds = larger.definition.bounds
    for count in range(max(len(bounds) - len(smaller.params), 0), -1, -1):
        for names in itertools.combinations(bounds, count):
            for special in itertools.product(
                *([v for v in _SPECIAL_VALUES if v in bounds[n]] for n in names)
            ):
                held = dict(zip(names, special, strict=True))
                if all(_is_matched(larger, held, *target) for target in targets):
                    return held
    return None


@isolated
def _members(kernels: Kernels) -> list[list[float]]:
    return typical_values(model_of(kernels.definition), 4, reach=0.7)


def _is_matched(kernels: Kernels, held: dict[str, float], x: Array, log_odds: Array) -> bool:
    from scipy.optimize import least_squares

    definition = kernels.definition
    free = {name: domain for name, domain in definition.bounds.items() if name not in held}

    def misfit(positions: Array) -> Array:
        params = held | {
            name: free[name].at(position) for name, position in zip(free, positions, strict=True)
        }
        theta, (low, high) = kernels.theta(params), kernels.support_at(params)
        logcdf, logsf = (kernels.values(name, theta, x) for name in ("logcdf", "logsf"))
        is_usable = (x > low) & (x < high) & np.isfinite(logcdf) & np.isfinite(logsf)
        return np.arcsinh(np.subtract(logcdf, logsf, where=is_usable, out=np.full(x.size, 1e3)) - log_odds)

    tolerances = {"xtol": 1e-15, "ftol": 1e-10, "gtol": None}
    for start in (0.1, -1.5, 1.5):
        first = np.full(len(free), start)
        if np.ptp(misfit(first) - misfit(first + 0.01)) > 0:
            best = least_squares(misfit, first, bounds=(-_REACH, _REACH), max_nfev=80, **tolerances)
            if np.abs(best.fun).max() < _MATCH:
                return True
    return False
