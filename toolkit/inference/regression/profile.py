"""Profile-likelihood intervals, for a coefficient or for any function of one row's predictors.

A stiff spring pulls the function toward a target. Wherever the penalised likelihood peaks, the likelihood is
at its highest among the points with that value of the function, so the peak is a point of the profile.
"""

import math
from collections.abc import Callable
from functools import partial
from itertools import combinations

import numpy as np

from ogive.common.messages import warn
from ogive.core.data import Array
from ogive.fitting.records import Status
from ogive.fitting.regression.basis import orthogonalise
from ogive.fitting.regression.records import Coefficients
from ogive.inference.regression.rows import surface_of
from ogive.runtime.errors import OgiveError
from ogive.runtime.solver import tolerances as tol
from ogive.runtime.solver.newton import FLAT

Jet = tuple[float, Array, Array]

_SPRING = 100.0
"""Its stiffness, as a multiple of the profile's curvature at the estimate."""
_STEP = 1e-3
"""Of the differences, in standard errors."""
_PRECISION, _ENOUGH = 1e-6, 1e-10
"""Of the root of the deviance at an end, and of the value in each climb."""
_LEVEL = 1e-4
"""A profile whose deviance grows by less, over a long stride, has reached its limit."""
_LONG, _SHORTEST = 4.0, 1e-3
"""Strides, in standard errors."""
_MOST_STRIDES = 100


class Profiler:
    """Functions take u, the displacement from the estimate along the axes of its covariance."""

    def __init__(self, fit: Coefficients, cutoff: float) -> None:
        fit.require("intervals")
        if fit.status != Status.CONVERGED or fit.errors != "observed":
            reason = "allow for sandwich errors" if fit.status == Status.CONVERGED else "start from a bound"
            raise OgiveError(f"a regression's profile intervals cannot {reason}. Use Wald's")
        self._fit, self._root, self._surface = fit, math.sqrt(cutoff), surface_of(fit)
        orthogonalise(self._surface)
        self._top = self._surface.locate(fit.centres, fit.centred)
        self._axes = self._surface.in_own_units(fit.axes)
        self._to_axes = np.linalg.inv(self._axes)

    def of_coefficient(self, c: int) -> tuple[float, float]:
        value, slopes, flat = self._fit.values[c], self._fit.plain_axes[:, c], np.zeros((self._fit.k,) * 2)
        low, high = self._ends(lambda u: (float(slopes @ u), slopes, flat), self._fit.design.label(c))
        return value + low, value + high

    def of_function(
        self, function: Callable[[Array], float], centre: Array, moves: Array
    ) -> tuple[float, float]:
        """`function` takes the predictors, `centre + u @ moves`, and is NaN where it is undefined."""
        directions, triangle = np.linalg.qr(moves)

        def jet(u: Array) -> Jet:
            value, gradient, hessian = _differences(
                lambda v: function(centre + u @ moves + v @ triangle), len(triangle)
            )
            return value, directions @ gradient, directions @ hessian @ directions.T

        return self._ends(jet, "this quantity")

    def _ends(self, jet: Callable[[Array], Jet], name: str) -> tuple[float, float]:
        value, gradient, _ = jet(np.zeros(self._fit.k))
        if not math.isfinite(error := float(np.linalg.norm(gradient))) or not math.isfinite(value):
            warn(f"{name} is not finite and smooth at the estimate, so its profile interval is NaN")
            return math.nan, math.nan
        if error == 0:
            return value, value

        def end(sign: float) -> float:
            def scaled(z: Array) -> Jet:
                there, slopes, bends = jet((z - self._top) @ self._to_axes)
                to_z = self._to_axes
                return (
                    sign * (there - value) / error,
                    sign * to_z @ slopes / error,
                    sign * to_z @ bends @ to_z.T / error,
                )

            return value + sign * error * self._reach(scaled, sign * gradient @ self._axes / error, name)

        return end(-1.0), end(1.0)

    def _reach(self, scaled: Callable[[Array], Jet], heading: Array, name: str) -> float:
        """How many standard errors the function can rise before the deviance reaches the cutoff."""
        surface, goal = self._surface, self._root
        inside, z, root, outside, stride = 0.0, self._top, 0.0, math.inf, goal
        for _ in range(_MOST_STRIDES):
            target = inside + stride
            spring = partial(_pulled, scaled, target)
            peak = surface.climb(
                z + stride * heading, iterations=2 * tol.ITERATIONS, enough=_ENOUGH, extra=spring
            )
            if peak.outcome > FLAT:
                if (stride := stride / 4) < _SHORTEST:
                    break
                continue
            reached = scaled(peak.z)[0]
            deviance = 2 * (self._fit.loglik - peak.value) - _SPRING * (reached - target) ** 2
            if deviance < -100 * peak.tie:
                raise OgiveError(f"the profile of {name} rises above the fit, which is only a local maximum")
            found = math.sqrt(max(deviance, 0.0))
            if abs(found - goal) < _PRECISION or outside - inside < _PRECISION:
                return reached
            slope = (found - root) / stride
            if found > goal:
                outside, stride = target, (goal - root) / slope
                continue
            if stride >= _LONG and outside == math.inf and abs(found**2 - root**2) < _LEVEL:
                return math.inf
            heading, inside, z, root = (peak.z - z) / stride, target, peak.z, found
            stride = min((goal - root) / slope if slope > 0 else math.inf, 2 * max(stride, goal))
            stride = stride if inside + stride < outside else (outside - inside) / 2
        warn(f"the profile of {name} could not be followed to its cutoff, so an end of its interval is NaN")
        return math.nan


def _pulled(scaled: Callable[[Array], Jet], target: float, z: Array) -> Jet | None:
    value, gradient, hessian = scaled(z)
    if not (abs(value) < 1e100 and np.abs(hessian).max() < 1e100 and np.abs(gradient).max() < 1e100):
        return None
    gap = value - target
    return (
        -_SPRING * gap**2 / 2,
        -_SPRING * gap * gradient,
        -_SPRING * (np.outer(gradient, gradient) + gap * hessian),
    )


def _differences(function: Callable[[Array], float], size: int) -> Jet:
    """At zero, by central differences. Where any value is not finite, the jet is NaN."""
    steps, pairs = _STEP * np.eye(size), list(combinations(range(size), 2))
    moves = [*steps, *(steps[i] + steps[j] for i, j in pairs)]
    values = np.array([function(move) for move in (np.zeros(size), *moves, *np.negative(moves))])
    values = values if np.isfinite(values).all() else np.full(values.size, math.nan)
    ahead, behind = np.split(values[1:], 2)
    bends = (ahead + behind - 2 * values[0]) / _STEP**2
    hessian = np.diag(bends[:size])
    for (i, j), bend in zip(pairs, bends[size:], strict=True):
        hessian[i, j] = hessian[j, i] = (bend - bends[i] - bends[j]) / 2
    return float(values[0]), (ahead - behind)[:size] / (2 * _STEP), hessian
