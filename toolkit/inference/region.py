"""Profile intervals for a function of the parameters: its range over the likelihood region.

The search runs in the solver's coordinates, where ridges are nearly straight and bounds are a box.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np
from scipy.optimize import minimize

from ogive.data import Array
from ogive.distribution import Distribution
from ogive.inference.profile import profile_interval
from ogive.inference.quantities import Quantity
from ogive.messages import warn
from ogive.runtime.batch import load_sample
from ogive.runtime.jit import callback
from ogive.runtime.objective import evaluate
from ogive.runtime.problem import PROBLEM_TYPE, Problem
from ogive.samples import Samples
from ogive.solver import Workspace, likelihood

if TYPE_CHECKING:
    from ogive.results import Fit

_SLACK = 1e-7
"""The share of the cutoff by which a point may lie outside."""
_STEP = 1e-5
_MOVES = 12


@callback(PROBLEM_TYPE, vectorise=False)
def _evaluate_trial(problem: Problem) -> None:
    evaluate(problem, problem.trial)


def profile_ends(fit: Fit, quantity: Quantity, cutoff: float) -> tuple[Array, Array]:
    region = Region(fit, cutoff)
    ends, is_sure = np.empty((2, quantity.points.size)), True
    for index, point in enumerate(quantity.points[:, None]):
        for side, sign in enumerate((-1, 1)):
            search = Search(region, lambda dist: sign * quantity.scaled(dist, point).item())  # noqa: B023
            is_sure &= search.run()
            ends[side, index] = sign * search.highest
    if not is_sure:
        message = "an end of the profile interval could not be verified, so the interval may be too narrow"
        warn(message)
    return quantity.back(ends[0]), quantity.back(ends[1])


class Region:
    """The parameters whose deviance is within the cutoff. Coordinates are of the free ones, and are scaled
    so that the region reaches about 1 from the estimate, which is the origin."""

    def __init__(self, fit: Fit, cutoff: float) -> None:
        self._fit, self._cutoff, kernels = fit, cutoff, fit.family._kernels
        samples = Samples.of(fit.data)
        self._space = Workspace(kernels, samples, likelihood(kernels, samples), fit.fixed)
        self._record = self._space.record
        self._record["kernels"]["chart"] = kernels["chart"].address
        load_sample(self._space.address, 0)
        self._free = np.flatnonzero([name not in fit.fixed for name in fit.params])
        self._point, box = self._record["trial"], self._record["box"][self._free]
        self._origin, self._scale = self._chart_coordinates(fit.params), np.ones(fit.k)
        self._visit(np.zeros(fit.k))
        curvature = np.abs(np.diag(self._point["hessian"])[self._free])
        self._scale = 1 / np.sqrt(np.fmax(curvature / cutoff, 1.0))
        self.box = (box - self._origin[:, None]) / self._scale[:, None]
        self.landmarks = [np.zeros(fit.k)]
        """Points of the region that lie far apart: the ends of each parameter's own profile interval."""
        for index in self._free:
            _, inside = profile_interval(fit, fit.family.params[index], cutoff)
            found = [(self._chart_coordinates(params) - self._origin) / self._scale for params in inside]
            found = [u for u in found if np.isfinite(u).all() and self.contains(u)]
            self.landmarks += found[:1] + found[-1:]

    def _chart_coordinates(self, params: dict[str, float]) -> Array:
        kernels = self._fit.family._kernels
        theta, frame, z = kernels.theta(params), self._record["frame"].copy(), np.empty(len(params))
        kernels["unchart"](theta.ctypes.data, frame.ctypes.data, 0, 0, z.ctypes.data)
        return np.clip(z[self._free], *self._record["box"][self._free].T)  # a bound may be infinitely far

    def _visit(self, u: Array) -> None:
        self._point["z"][self._free] = self._origin + self._scale * u
        _evaluate_trial(self._space.address)

    def room(self, u: Array) -> tuple[float, Array]:
        """A measure that is positive inside and falls gently outside, with its gradient."""
        self._visit(u)
        if not math.isfinite(self._point["value"]):
            return -1e3, np.zeros(u.size)
        excess = 2 * (self._fit.loglik - float(self._point["value"])) / self._cutoff - 1
        gradient = 2 * self._point["gradient"][self._free] * self._scale / self._cutoff
        return -math.asinh(excess), gradient / math.hypot(1.0, excess)

    def contains(self, u: Array) -> bool:
        return self.room(u)[0] > -_SLACK

    def distribution(self, u: Array) -> Distribution | None:
        """None where the parameters are beyond floating point."""
        self._visit(u)
        family = self._fit.family
        values = self._point["theta"][: len(family.params)].tolist()
        if not all(value in domain for value, domain in zip(values, family._definition.domains, strict=True)):
            return None
        return Distribution(family, dict(zip(family.params, values, strict=True)))


class Search:
    """The highest value of a function over a region, by sequential quadratic programming."""

    def __init__(self, region: Region, function: Callable[[Distribution], float]) -> None:
        self._region, self._function = region, function
        self.highest, self._best = -math.inf, region.landmarks[0]

    def _value(self, u: Array) -> float:
        dist = self._region.distribution(u)
        return math.nan if dist is None else self._function(dist)

    def _note(self, u: Array) -> float:
        value = self._value(u)
        if value > self.highest and self._region.contains(u):
            self.highest, self._best = value, u.copy()
        return value

    def run(self) -> bool:
        """Climb from the two best landmarks. Returns whether the highest point was verified."""
        landmarks = self._region.landmarks
        values = np.array([self._note(u) for u in landmarks])
        finite = np.flatnonzero(np.isfinite(values))
        if self.highest == math.inf or not finite.size:
            return not np.isnan(values).all()
        # Far landmarks may have wild values, so the unit is a typical change.
        changes = np.abs(values[finite] - np.median(values[finite]))
        unit = float(np.median(changes[changes > 0])) if changes.any() else 1.0
        verified = -math.inf
        for index in finite[np.argsort(-values[finite])[:2]]:
            verified = max(verified, self._climb(landmarks[index], unit))
        if verified < self.highest - 1e-4 * unit and self.highest < math.inf:
            verified = self._climb(self._best, unit)
        return self.highest == math.inf or verified >= self.highest - 1e-4 * unit

    def _climb(self, u: Array, unit: float) -> float:
        """The value at a verified local maximum, or -inf. Each move stays in a box around its start."""
        region, reach = self._region, 2.0
        for _ in range(_MOVES):
            start = self._value(u)
            low, high = np.maximum(region.box[:, 0], u - reach), np.minimum(region.box[:, 1], u + reach)
            result = minimize(
                self._loss,
                u,
                args=(start, unit),
                jac=self._loss_gradient,
                method="SLSQP",
                bounds=np.column_stack([low, high]),
                constraints={
                    "type": "ineq",
                    "fun": lambda u: region.room(u)[0],
                    "jac": lambda u: region.room(u)[1],
                },
                options={"ftol": 1e-10, "maxiter": 60},
            )
            value = self._note(result.x)
            if self.highest == math.inf:
                break
            if not (region.contains(result.x) and value >= start - 1e-6 * unit):
                reach /= 4
                continue
            is_boxed_in = np.abs(result.x - u).max() > 0.999 * reach
            if value - start < 1e-7 * unit or (result.success and not is_boxed_in):
                return value
            u, reach = result.x, reach * (3 if is_boxed_in else 1)
        return -math.inf

    def _loss(self, u: Array, start: float, unit: float) -> float:
        value = self._note(u)
        return -math.asinh((value - start) / unit) if math.isfinite(value) else 1e3

    def _loss_gradient(self, u: Array, start: float, unit: float) -> Array:
        gradient, (low, high) = np.zeros(u.size), self._region.box.T
        for i, step in enumerate(_STEP * np.eye(u.size)):
            up, down = np.minimum(u + step, high), np.maximum(u - step, low)
            above, below = (math.asinh((self._value(each) - start) / unit) for each in (up, down))
            if math.isfinite(above - below):
                gradient[i] = (below - above) / (up[i] - down[i])
        return gradient
