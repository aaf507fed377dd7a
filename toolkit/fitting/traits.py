"""What the solver must know of a family, found by trying its kernels."""

import itertools
import math
from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from ogive.core.data import Array
from ogive.core.ends import derived_sides, vanishing_power
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.derive.definition import Domain
from ogive.derive.trials import trial_values
from ogive.runtime.layout import jet_size

_FRAME = np.array([0.8, 1.1, 1.7, 0.5, 2.9])
"""Of a sample with nothing special about it."""


@lru_cache(maxsize=256)
def unit_powers(kernels: Kernels) -> Array:
    """The power of the data's unit that each parameter carries, or NaN where other parameters decide it."""
    count, support = len(kernels.params), kernels.definition.support
    if any(not isinstance(end, str) and math.isfinite(end) and end != 0 for end in support):
        return np.zeros(count)  # the support has fixed the unit
    held, links = np.full(2 * count, math.nan), np.zeros(count * jet_size(count))
    frame = -_FRAME[[2, 1, 0, 4, 3]] if support[1] == 0 else _FRAME

    def values(z: Array, frame: Array) -> Array:
        theta = np.empty(2 * count)
        kernels["chart"](*(array.ctypes.data for array in (z, held, frame, theta, links)))
        return theta[:count]

    with np.errstate(all="ignore"):  # a parameter that so small a change takes out of range has no one power
        first, second = (
            np.log2(np.abs(values(z, 2 * frame) / values(z, frame))).round(9)
            for z in 0.11 + np.outer([0.1, -0.07], np.arange(1.0, count + 1))
        )
    return np.where((first == second) & np.isfinite(first), first, math.nan)


def has_singular_end(kernels: Kernels, fixed: Mapping[str, float]) -> bool:
    """Whether some values of the free parameters make the density infinite at an end that they move."""
    return "ends" in kernels and _has_singular_end(kernels, tuple(fixed.items()))


@lru_cache(maxsize=256)
def _has_singular_end(kernels: Kernels, fixed: tuple[tuple[str, float], ...]) -> bool:
    for values in itertools.islice(trial_values(kernels.definition.domains, 3.0), 24):
        params = dict(zip(kernels.params, values, strict=True)) | dict(fixed)
        low, high = kernels.support_at(params)
        law = Law(kernels, params) if low < high else None
        if law and any(vanishing_power(law, side) < 0.999 for side in derived_sides(law)):
            return True
    return False


def is_finite_on_end(kernels: Kernels, fixed: Mapping[str, float], side: int) -> bool:
    """Whether the density on this fixed threshold is neither 0 nor infinite, whatever the free parameters."""
    definition = kernels.definition
    domains, name, other = definition.bounds, definition.support[side], definition.support[1 - side]
    end = fixed[str(name)]
    if isinstance(other, str) and other not in fixed:
        low, high = domains[other].low, domains[other].high
        domains[other] = Domain(low, min(high, end)) if side else Domain(max(low, end), high)
    for position in (-0.6, 0.9):
        params = {name: fixed.get(name, domain.at(position)) for name, domain in domains.items()}
        if not math.isfinite(Law(kernels, params).logpdf(end)):
            return False
    return True
