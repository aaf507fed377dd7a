"""What a parameter does to a distribution, where the formula makes that one number for every age."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache

import numpy as np

from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.core.quadrature import mass_at_infinity
from ogive.core.ranges import Range

_LEVELS = np.array([0.05, 0.3, 0.6, 0.9])
_SAME = 1e-7


def _lives(law: Law) -> Array:
    """Of the units that fail at all."""
    return law.ppf(_LEVELS * (1 - mass_at_infinity(law)))


_MEASURES: dict[str, Callable[[Law, Array], Array]] = {
    "time": lambda law, _: np.log(_lives(law)),
    "shift": lambda law, _: _lives(law),
    "hazard": lambda law, x: np.log(-law.logsf(x)),
    "odds": lambda law, x: law.logcdf(x) - law.logsf(x),
    "cure odds": lambda law, _: np.atleast_1d(Range(0, 1).forward(mass_at_infinity(law))),
}
"""An effect adds the same to every entry of its measure, in proportion to the predictor."""


def change(effect: str, law: Law, name: str, link: Range, step: float) -> Array:
    """Of the measure, for each unit of the parameter's predictor. NaN where there is none."""
    value = float(link.back(link.forward(law.params[name]) + step))
    moved = Law(law.kernels, law.params | {name: value})
    if value not in law.kernels.definition.bounds[name] or not moved.support[0] < moved.support[1]:
        return np.array([math.nan])
    x, measure = _lives(law), _MEASURES[effect]
    with np.errstate(divide="ignore", invalid="ignore"):  # as for the logarithm of a negative lifetime
        return (measure(moved, x) - measure(law, x)) / step


def _specimens(kernels: Kernels, fixed: Mapping[str, float], name: str, link: Range) -> list[Law]:
    """Two members with nothing special about them."""
    bounds, laws = kernels.definition.bounds, []
    for first, stride in ((0.3, 0.17), (-0.45, 0.29)):
        params = {each: domain.at(first + stride * i) for i, (each, domain) in enumerate(bounds.items())}
        if not link.low < params[name] < link.high:
            params[name] = float(link.back(first))
        laws.append(Law(kernels, params | dict(fixed)))
    return [law for law in laws if law.support[0] < law.support[1]]


@lru_cache(maxsize=256)
def effects_of(
    kernels: Kernels, fixed: tuple[tuple[str, float], ...], name: str, link: Range
) -> dict[str, float]:
    """Each effect of the parameter, with its change for a unit of the predictor: NaN if others decide that.

    A parameter that moves the share that never fails has the effect "cure", whatever else it does.
    """
    laws, found = _specimens(kernels, dict(fixed), name, link), {}
    for effect in _MEASURES if laws else ():
        changes = [
            np.concatenate([change(effect, law, name, link, step) for step in (0.05, -0.02)]) for law in laws
        ]
        if effect == "cure odds" and (np.abs(changes[0]) > _SAME).any():
            found["cure"] = math.nan
        if all(map(_is_one_number, changes)):
            is_constant = _is_one_number(np.concatenate(changes))
            found[effect] = round(float(changes[0][0]), 7) if is_constant else math.nan
    return found


def _is_one_number(changes: Array) -> bool:
    size = abs(changes[0])
    return bool(np.isfinite(changes).all() and size > _SAME and np.ptp(changes) < _SAME * size)
