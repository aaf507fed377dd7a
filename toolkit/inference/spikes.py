"""Keeping a likelihood region off the spikes, where density piles onto a few observations."""

from collections.abc import Mapping

import numpy as np

from ogive.core.samples import Samples
from ogive.fitting.records import Estimate
from ogive.fitting.solver import Workspace
from ogive.runtime.solver.tolerances import DWARFING


class SpikeTest:
    """Whether parameters lie on a spike, by the search's own measure.

    The search applies it only to the end of a full ascent, and a held fit or a point of a region is none.
    """

    def __init__(self, fit: Estimate) -> None:
        self._kernels, ordered = fit.kernels, Samples.of(fit.data).in_order(np.zeros(1, np.intp))
        self._space = Workspace.of_likelihood(fit.kernels, ordered, fit.fixed)
        self._space.load(0)
        # What the estimate itself does is no reason to leave a point out.
        own = self._prominence(fit.params) if fit.has_estimate else 0.0
        self._most = max(own, 0.0) + DWARFING

    def __call__(self, params: Mapping[str, float]) -> bool:
        return self._prominence(params) > self._most

    def _prominence(self, params: Mapping[str, float]) -> float:
        return self._space.prominence(self._kernels.theta(params))
