"""Keeping a likelihood region off the spikes, where density piles onto a few observations."""

import math
from collections.abc import Mapping

import numpy as np

from ogive.core.data import counted_rows
from ogive.fitting.records import Estimate
from ogive.runtime.solver import tolerances as tol

_FEWEST_PARAMETERS = 3
"""With fewer, a distribution cannot both pile onto some observations and cover the rest."""


class SpikeTest:
    """Whether parameters lie on a spike, by the search's own measure.

    The search applies it only to the end of a full ascent, and a held fit or a point of a region is none.
    """

    def __init__(self, fit: Estimate) -> None:
        self._kernels, data = fit.kernels, fit.data
        is_exact = counted_rows(data) & (data.lower == data.upper) & (len(fit.params) >= _FEWEST_PARAMETERS)
        self._times, kinds = np.unique(data.lower[is_exact], return_inverse=True)
        weights = np.ones(kinds.size) if data.weights is None else data.weights[is_exact]
        units = np.bincount(kinds, weights) / min(1.0, data.n / len(data))
        self._passed = np.concatenate([[0.0], units.cumsum()])
        self._log_room = np.zeros(self._times.size)
        for end in self._kernels.definition.support:
            edge = fit.fixed.get(end, math.inf) if isinstance(end, str) else end
            if math.isfinite(edge) and edge not in self._times:
                self._log_room += np.log(np.abs(self._times - edge))
        # What the estimate itself does is no reason to leave a point out.
        own = self._prominence(fit.params) if fit.has_estimate else 0.0
        self._most = max(tol.DWARFING, own + 1.0)

    def __call__(self, params: Mapping[str, float]) -> bool:
        return self._prominence(params) > self._most

    def _prominence(self, params: Mapping[str, float]) -> float:
        """The most by which the log-density at a few adjacent times exceeds that at their neighbours."""
        if self._times.size < 2:
            return 0.0
        heights = self._kernels.values("logpdf", self._kernels.theta(params), self._times) + self._log_room
        heights[np.isinf(heights)] = math.nan
        padded, lowest, tallest = np.concatenate([[math.nan], heights, [math.nan]]), heights, 0.0
        most = min(tol.CLUSTER + 0.5, tol.CLUSTER_SHARE * self._passed[-1])
        for length in range(1, min(tol.CLUSTER + 1, heights.size)):
            is_few = (self._passed[length:] - self._passed[:-length] <= most) | (length == 1)
            excess = lowest - np.fmax(padded[: -length - 1], padded[length + 1 :])
            tallest = float(np.fmax.reduce(excess[is_few], initial=tallest))
            lowest = np.minimum(lowest[:-1], heights[length:])
        return tallest
