"""Where the density peaks, and how the hazard runs. Both are read from a grid across the whole support."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ogive.core.data import Array
from ogive.core.law import Law
from ogive.core.moments import final_rate
from ogive.core.quadrature import mass_at_infinity, mass_at_start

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


def _profile(law: Law, kernel: str) -> tuple[Array, Array]:
    """Points that are dense in the body and reach the limits of doubles, with a kernel's values there."""
    (low, high), lost = law.support, mass_at_infinity(law)
    tail = (1 - lost) / (1 + np.exp(np.sinh(np.linspace(0, 4.3, 350))))
    distances = np.logspace(-300, 300, 601)
    anchors = [end for end in (low, high) if math.isfinite(end)] or [0.0]
    outer = [anchor + side * distances for anchor in anchors for side in (-1, 1)]
    x = np.unique(np.concatenate([law.ppf(tail), law.isf(lost + tail[1:]), *outer]))
    x = x[(x > low) & (x < high) & (np.abs(x) >= 1e-300) & (np.abs(x) <= 1e300) | (x == 0) & (low < 0 < high)]
    values = law.kernels.values(kernel, law.theta, x)
    return x[np.isfinite(values)], values[np.isfinite(values)]


def _turning_point(law: Law, log: Callable[[Array], Array], before: float, after: float) -> float:
    """Between two points, by bisection on a difference of the sixth order."""
    low, high = law.support
    step = min((after - before) / 4, (before - low) / 200, (high - after) / 200)
    offsets, weights = np.array([-3, -2, -1, 1, 2, 3]) * step, np.array([-1, 9, -45, 45, -9, 1])
    is_rising = log(before + offsets) @ weights > 0
    for _ in range(55):
        middle = before / 2 + after / 2
        before, after = (
            (middle, after) if (log(middle + offsets) @ weights > 0) == is_rising else (before, middle)
        )
    return before


def _extremum(law: Law, log: Callable[[Array], Array], x: Array, values: Array, index: int) -> float:
    """Beside a point of the grid. Its neighbours may be so close that only rounding orders them."""
    is_apart = np.abs(values - values[index]) > _NOISE * (1 + abs(values[index]))
    before, after = np.flatnonzero(is_apart[:index]), index + np.flatnonzero(is_apart[index:])
    return _turning_point(law, log, float(x[before.max(initial=0)]), float(x[after.min(initial=x.size - 1)]))


def mode(law: Law) -> float:
    if mass_at_start(law):
        return law.support[0]
    x, values = _profile(law, "logpdf")
    index = int(np.argmax(values))
    level = values[index] - _NOISE * (1 + abs(values[index]))
    for end, nearest in zip(law.support, values[[0, -1]], strict=True):
        if math.isfinite(end) and (nearest >= level or law.logpdf(end) >= level):
            return end
    return _extremum(law, law.logpdf, x, values, index)


def _first_hazard(law: Law) -> float:
    """Just past the start, and so without any mass there."""
    with np.errstate(over="ignore"):
        return float(np.exp(law.limit("log_hazard", 0)))


def hazard_shape(law: Law) -> HazardShape:
    x, values = _profile(law, "log_hazard")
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

    name = _NAMES.get(tuple(stretches)) or "-".join(_NAMES[(each,)] for each in stretches)
    start, end = _first_hazard(law), final_rate(law, 1)
    return HazardShape(
        name, start, end, tuple(_extremum(law, law.log_hazard, x, values, each) for each in turns)
    )
