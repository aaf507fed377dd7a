"""Bounds from a test in which nothing failed, where one parameter is free.

The likelihood is the chance that every unit survives. It has no maximum, but rises toward 1 along the
parameter, so it does rule out the values on one side.
"""

import math
from collections.abc import Callable

import numpy as np

from ogive.core.data import Array, counted_rows, row_weights
from ogive.core.law import Law
from ogive.fitting.records import Estimate, Status
from ogive.runtime.errors import OgiveError

_POSITIONS = np.sinh(np.linspace(-7.2, 7.2, 145))
"""Along a domain, out to the limits of floating point."""
_BISECTIONS = 80


def has_no_failures(fit: Estimate) -> bool:
    """Whether this module applies."""
    if fit.status != Status.NO_FINITE_MLE or fit.method != "mle" or fit.k != 1:
        return False
    data = fit.data
    return data.cutoff is None and bool((data.upper == math.inf)[counted_rows(data)].all())


class Unfailed:
    """The values of the free parameter at which the log-likelihood is at least `floor`."""

    def __init__(self, fit: Estimate, floor: float) -> None:
        self._fit = fit
        (self.name,) = (name for name in fit.params if name not in fit.fixed)
        self._domain = fit.kernels.definition.bounds[self.name]
        data = fit.data
        weights = row_weights(data)
        times, signed = data.lower, weights
        if data.entry is not None:
            times, signed = np.concatenate([times, data.entry]), np.concatenate([weights, -weights])
        self._times, places = np.unique(times[signed != 0], return_inverse=True)
        self._weights = np.bincount(places, signed[signed != 0])
        logliks = np.array([self._loglik(position) for position in _POSITIONS.tolist()])
        positions, is_inside = _POSITIONS[~np.isnan(logliks)], logliks[~np.isnan(logliks)] >= floor
        if (crossings := np.flatnonzero(is_inside[1:] != is_inside[:-1])).size != 1:
            raise OgiveError(f"with no failures, these data do not bound {self.name} on one side")
        self._rises = bool(is_inside[-1])
        outside, inside = positions[crossings[0] : crossings[0] + 2][:: 1 if self._rises else -1].tolist()
        for _ in range(_BISECTIONS):
            middle = (outside + inside) / 2
            outside, inside = (outside, middle) if self._loglik(middle) >= floor else (middle, inside)
        self._edge = inside

    def _law(self, position: float) -> Law:
        return Law(self._fit.kernels, self._fit.params | {self.name: self._domain.at(position)})

    def _loglik(self, position: float) -> float:
        law = self._law(position)
        low, high = law.support
        if self._times[-1] >= high:
            return -math.inf
        is_at_risk = self._times > low
        logs = law.kernels.values("logsf", law.theta, self._times[is_at_risk])
        if not np.isfinite(logs).all() or logs.min(initial=0.0) < -1e290:
            return math.nan if np.isnan(logs).any() else -math.inf
        return float(logs @ self._weights[is_at_risk])

    def parameters(self) -> dict[str, tuple[float, float]]:
        edge = self._domain.at(self._edge)
        ends = (edge, self._domain.high) if self._rises else (self._domain.low, edge)
        return {
            name: ends if name == self.name else (value, value) for name, value in self._fit.params.items()
        }

    def ends(self, function: Callable[[Law], Array], least: float, most: float) -> tuple[Array, Array]:
        """Of a quantity that runs one way along the parameter: its value at the edge, and an open end."""
        inward = 1.0 if self._rises else -1.0
        values = np.array([function(self._law(self._edge + inward * step)) for step in (0.0, 0.1, 0.5, 2.0)])
        rises, falls = (values[1:] >= values[:-1]).all(axis=0), (values[1:] <= values[:-1]).all(axis=0)
        return np.where(rises, values[0], least), np.where(falls & (values[0] != math.inf), values[0], most)
