"""The fits in a picture, with their data and the range of times to show."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ogive.api.distribution import Distribution, law_of
from ogive.api.fit import Fit
from ogive.api.regression import Regression
from ogive.core.data import Array, Data, counted_rows
from ogive.core.empirical import Empirical, estimate
from ogive.plot._canvas import literal
from ogive.plot._levels import fits_by_level
from ogive.runtime.errors import ArgumentError, OgiveError
from ogive.workflows.comparison import Comparison

Fitted = Fit | Regression | Comparison | Mapping[str, Fit] | Iterable[Fit]

_BEST = 4
_GRID_POINTS = 400
_LONG_TAIL = 30
"""When the last time is this many medians, times go on a logarithmic axis."""


@dataclass(frozen=True)
class Curve:
    label: str
    fit: Fit
    dist: Distribution
    empirical: Empirical


class Scene:
    def __init__(self, fits: Fitted) -> None:
        labelled = _labelled(fits)
        first, self.is_regression = labelled[0][1].data, isinstance(fits, Regression)
        self.has_one_sample = all(fit.data is first or fit.data == first for _, fit in labelled)
        self.samples = [first] if self.has_one_sample else [fit.data for _, fit in labelled]
        estimates = list(map(estimate, self.samples))
        self.curves = []
        for index, (label, fit) in enumerate(labelled):
            caveat = "" if fit.has_estimate else f" ({fit.status}: not an estimate)"
            empirical = estimates[0 if self.has_one_sample else index].within(
                fit.data, law_of(dist := fit.dist)
            )
            self.curves.append(Curve(literal(label) + caveat, fit, dist, empirical))

    @classmethod
    def of(cls, fits: Fitted | Scene) -> Scene:
        return fits if isinstance(fits, Scene) else cls(fits)

    @cached_property
    def _times(self) -> Array:
        return np.concatenate(list(map(seen_times, self.samples)))

    @cached_property
    def is_positive(self) -> bool:
        """Whether every failure is known to be after 0."""
        ends = np.concatenate([curve.empirical.ends for curve in self.curves])
        return bool(self._times.min() >= 0 and self._times.max() > 0 and (ends > 0).all())

    @cached_property
    def is_logarithmic(self) -> bool:
        return self.is_positive and self._times.max() > _LONG_TAIL * np.median(self._times[self._times > 0])

    def grid(self, *, logarithmic: bool | None = None, origin: float = 0.0) -> Array:
        """A little beyond the data, and from 0 if that is near. A logarithmic one counts from `origin`."""
        times = self._times
        if self.is_logarithmic if logarithmic is None else logarithmic:
            low, high = times[times > origin].min() - origin, times.max() - origin
            margin = max(math.exp(0.05 * (math.log(high) - math.log(low))), 1.02)
            return origin + np.geomspace(low / margin, high * margin, _GRID_POINTS)
        low, high = times.min(), times.max()
        margin = 0.05 * ((high - low) or abs(high) or 1.0)
        start = 0.0 if 0 <= low <= 0.4 * high else low - margin
        grid = np.linspace(start, high + margin, _GRID_POINTS)
        grid[0] += 0.05 * (grid[1] - grid[0])  # off the edge of the support
        return grid


def seen_times(data: Data) -> Array:
    ends = data.lower if data.upper is data.lower else np.concatenate([data.lower, data.upper])
    return ends[np.isfinite(ends) & np.resize(counted_rows(data), ends.size)]


def leaders(comparison: Comparison) -> dict[str, Fit]:
    """The best few. A second name for the same model would only draw over the first."""
    names = {row["rank"]: row["family"] for row in reversed(comparison.rows) if row["rank"]}
    return {names[rank]: comparison.fits[names[rank]] for rank in sorted(names)[:_BEST]}


def _labelled(fits: Any) -> list[tuple[str, Fit]]:
    if isinstance(fits, Comparison) and not (fits := leaders(fits)):
        raise OgiveError("no family in this comparison has an estimate, so there is nothing to draw")
    if isinstance(fits, Mapping) and any(isinstance(fit, Regression) for fit in fits.values()):
        raise ArgumentError("regressions are drawn one at a time: choose one, such as a comparison's `best`")
    if isinstance(fits, Regression):
        fits = fits_by_level(fits)
    listed = list(
        fits.values() if isinstance(fits, Mapping) else fits if isinstance(fits, Iterable) else [fits]
    )
    if not listed or not all(isinstance(fit, Fit) for fit in listed):
        raise ArgumentError(f"expected a fit, several fits or a comparison, not {type(fits).__name__}")
    if isinstance(fits, Mapping):
        return list(zip(map(str, fits), listed, strict=True))
    names = [fit.family.name + ("" if fit.method == "mle" else f" by {fit.method}") for fit in listed]
    return [
        (name if names.count(name) == 1 else f"{name} [{index}]", fit)
        for index, (name, fit) in enumerate(zip(names, listed, strict=True))
    ]
