"""Where the density peaks, and how the hazard runs. Both are read from a grid across the whole support."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ogive.core.data import Array
from ogive.core.moments import final_rate
from ogive.core.quadrature import mass_at_infinity

if TYPE_CHECKING:
    from ogive.api.distribution import Distribution

_NOISE = 1e-10
"""A change in a logarithm that is smaller than this, relatively, is taken for rounding."""
_NAMES = {(): "constant", (1,): "increasing", (-1,): "decreasing", (-1, 1): "bathtub", (1, -1): "unimodal"}


@dataclass(frozen=True)
class HazardShape:
    """`shape` is constant, increasing, decreasing, bathtub or unimodal, or else each stretch in turn, as in
    "increasing-decreasing-increasing". `start` and `end` are its limits at the ends of the support."""

    shape: str
    start: float
    end: float
    turning_points: tuple[float, ...]


def _profile(dist: Distribution, kernel: str) -> tuple[Array, Array]:
    """Points that are dense in the body and reach the limits of doubles, with a kernel's values there."""
    (low, high), lost = dist.support(), mass_at_infinity(dist)
    tail = (1 - lost) / (1 + np.exp(np.sinh(np.linspace(0, 4.3, 350))))
    distances = np.logspace(-300, 300, 601)
    anchors = [end for end in (low, high) if math.isfinite(end)] or [0.0]
    outer = [anchor + side * distances for anchor in anchors for side in (-1, 1)]
    x = np.unique(np.concatenate([dist.ppf(tail), dist.isf(lost + tail[1:]), *outer]))
    x = x[(x > low) & (x < high) & (np.abs(x) >= 1e-300) & (np.abs(x) <= 1e300) | (x == 0) & (low < 0 < high)]
    kernels = dist.family._kernels
    values = kernels.values(kernel, kernels.theta(dist.params), x)
    return x[np.isfinite(values)], values[np.isfinite(values)]


def _turning_point(dist: Distribution, log: Callable[[Array], Array], before: float, after: float) -> float:
    """Between two points, by bisection on a difference of the sixth order."""
    low, high = dist.support()
    step = min((after - before) / 4, (before - low) / 200, (high - after) / 200)
    offsets, weights = np.array([-3, -2, -1, 1, 2, 3]) * step, np.array([-1, 9, -45, 45, -9, 1])
    is_rising = log(before + offsets) @ weights > 0
    for _ in range(55):
        middle = before / 2 + after / 2
        before, after = (
            (middle, after) if (log(middle + offsets) @ weights > 0) == is_rising else (before, middle)
        )
    return before


def _extremum(
    dist: Distribution, log: Callable[[Array], Array], x: Array, values: Array, index: int
) -> float:
    """Beside a point of the grid. Its neighbours may be so close that only rounding orders them."""
    is_apart = np.abs(values - values[index]) > _NOISE * (1 + abs(values[index]))
    before, after = np.flatnonzero(is_apart[:index]), index + np.flatnonzero(is_apart[index:])
    return _turning_point(dist, log, float(x[before.max(initial=0)]), float(x[after.min(initial=x.size - 1)]))


def mode(dist: Distribution) -> float:
    x, values = _profile(dist, "logpdf")
    index = int(np.argmax(values))
    level = values[index] - _NOISE * (1 + abs(values[index]))
    for end, nearest in zip(dist.support(), values[[0, -1]], strict=True):
        if math.isfinite(end) and (nearest >= level or dist.logpdf(end) >= level):
            return end
    return _extremum(dist, dist.logpdf, x, values, index)


def hazard_shape(dist: Distribution) -> HazardShape:
    x, values = _profile(dist, "log_hazard")
    stretches: list[int] = []
    turns, extreme = [], 0
    for index, value in enumerate(values.tolist()):
        change, direction = value - values[extreme], stretches[-1] if stretches else 0
        if change * direction > 0:
            extreme = index
        elif abs(change) > _NOISE * (1 + abs(value)):
            turns += [extreme] if stretches else []
            stretches.append(1 if change > 0 else -1)
            extreme = index

    def log_hazard(points: Array) -> Array:
        return dist._log("log_hazard", points)

    name = _NAMES.get(tuple(stretches)) or "-".join(_NAMES[(each,)] for each in stretches)
    start, end = float(dist.hazard(dist.support()[0])), final_rate(dist, 1)
    return HazardShape(
        name, start, end, tuple(_extremum(dist, log_hazard, x, values, each) for each in turns)
    )
