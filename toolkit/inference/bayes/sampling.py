"""Running chains: starting them, tuning them, and collecting their draws."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from ogive.common.arguments import choice, count, parameter_values
from ogive.common.parallel import run_tasks, stream
from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.core.samples import Samples
from ogive.inference.bayes.modes import Mode, find_modes
from ogive.inference.bayes.priors import Prior, read_priors
from ogive.inference.bayes.result import Draws
from ogive.inference.bayes.target import Target
from ogive.runtime.jit import Callback
from ogive.runtime.mcmc.gibbs import run_gibbs
from ogive.runtime.mcmc.nuts import run_nuts
from ogive.runtime.mcmc.records import DIVERGING, FIRST_PARAMETER, STATISTICS, STEPS

SAMPLERS = ("nuts", "gibbs")

_ROWS_A_CALL = 10_000_000
"""Compiled code cannot be interrupted, so it returns after about this much work: a tenth of a second."""
_STAGES = (0.1, 0.2, 0.4, 0.3)
"""Shares of the warm-up. Each tunes the step, and the middle ones end with a new metric."""
_HALVINGS, _MANY_STEPS = 4, 200
"""A step that suits the bulk can diverge at a steep prior's edge. The draws are then taken again with half
the step, up to that many times, unless trajectories are this long already."""


@dataclass(frozen=True)
class Plan:
    """The checked options of a run."""

    kernels: Kernels
    priors: dict[str, Prior]
    fixed: dict[str, float]
    sampler: str
    draws: int
    warmup: int
    chains: int

    @classmethod
    def of(
        cls,
        kernels: Kernels,
        priors: Mapping[str, Law],
        fixed: Mapping[str, float] | None,
        sampler: str,
        *,
        draws: int,
        warmup: int,
        chains: int,
    ) -> Plan:
        held = {} if fixed is None else parameter_values(kernels.definition, fixed, complete=False)
        counts = count("draws", draws, 10), count("warmup", warmup, 50), count("chains", chains)
        read = read_priors(kernels, priors, held)
        return cls(kernels, read, held, choice("sampler", sampler, SAMPLERS), *counts)


class Chains:
    """A set of chains, which can be run on each of some samples in turn."""

    def __init__(self, plan: Plan, samples: Samples, threads: int) -> None:
        self._plan, self._size, self._threads = plan, len(plan.priors), min(threads, plan.chains)
        self._targets = [Target(plan.kernels, plan.priors, plan.fixed, samples) for _ in range(plan.chains)]

    def run(self, index: int, seed: int, *place: int) -> Draws:
        plan, first = self._plan, self._targets[0]
        for target in self._targets:
            target.load(index)
        if plan.sampler == "gibbs":
            first.record["links"]["is_plain"] = True
        modes = find_modes(first)
        for number, target in enumerate(self._targets):
            target.record["links"]["is_plain"] = first.record["links"]["is_plain"]
            _start(target, modes[number % len(modes)], stream(seed, *place, number))
        if plan.sampler == "gibbs":
            steps, rows, kept = *self._gibbs(modes[0]), STEPS
        else:
            steps, rows, kept = ["nuts"] * self._size, self._nuts(modes), len(STATISTICS)
        columns = np.moveaxis(rows[..., : FIRST_PARAMETER + self._size], -1, 0).copy()
        statistics = dict(zip(STATISTICS[:kept], columns, strict=False))
        draws = dict(zip(plan.priors, columns[FIRST_PARAMETER:], strict=True))
        return Draws(
            plan.kernels.name, plan.fixed, seed, draws, statistics, dict(zip(plan.priors, steps, strict=True))
        )

    def _nuts(self, modes: list[Mode]) -> Array:
        size, metric = self._size, modes[0].root
        for target in self._targets:
            target.record["step"] = 0.5
            _set_jumps(target, modes)
        for stage, share in enumerate(_STAGES):
            for record in (target.record for target in self._targets):
                record["metric"][:size, :size], record["centre"] = metric, math.log(2 * record["step"])
                record["tuned"] = record["shortfall"] = record["mean_log_step"] = 0
            rows = self._advance(run_nuts, round(share * self._plan.warmup), is_tuning=True)
            for record in (target.record for target in self._targets):
                record["step"] = math.exp(record["mean_log_step"])
            if 0 < stage < len(_STAGES) - 1:
                z, gradients = np.split(rows[..., -2 * size :].reshape(-1, 2 * size), 2, axis=1)
                metric = _improved(metric, z, gradients, modes)
        rows = self._advance(run_nuts, self._plan.draws, is_tuning=False)
        for _ in range(_HALVINGS):
            if not rows[..., DIVERGING].any() or rows[..., STEPS].mean() > _MANY_STEPS:
                break
            for target in self._targets:
                target.record["step"] /= 2
            rows = self._advance(run_nuts, self._plan.draws, is_tuning=False)
        return rows

    def _gibbs(self, mode: Mode) -> tuple[list[str], Array]:
        first = self._targets[0]
        start = first.read("z")
        found = [
            prior.as_gamma if _likelihood_is_gamma(first, mode, axis) else None
            for axis, prior in enumerate(self._plan.priors.values())
        ]
        first.move_to(start)
        strides = 2.4 / np.linalg.norm(mode.inverse_root, axis=0)
        for target in self._targets:
            for link, gamma, stride in zip(target.links, found, strides, strict=True):
                link["is_gamma"], link["stride"] = gamma is not None, stride
                link["shape"], link["rate"] = gamma or (math.nan, math.nan)
        self._advance(run_gibbs, self._plan.warmup, is_tuning=True)
        rows = self._advance(run_gibbs, self._plan.draws, is_tuning=False)
        return ["gamma" if gamma else "metropolis" for gamma in found], rows

    def _advance(self, run: Callback, iterations: int, *, is_tuning: bool) -> Array:
        rows = np.empty((len(self._targets), iterations, FIRST_PARAMETER + 3 * self._size))
        for target, out in zip(self._targets, rows, strict=True):
            record = target.record
            record["out"], record["done"], record["total"] = out.ctypes.data, 0, iterations
            record["is_tuning"] = is_tuning
        while running := [target for target in self._targets if target.record["done"] < iterations]:
            for target in running:
                target.record["visits"] = 1 + _ROWS_A_CALL // (50 + target.rows)
            list(run_tasks([partial(run, target.address) for target in running], threads=self._threads))
        return rows


def _start(target: Target, mode: Mode, generator: np.random.Generator) -> None:
    """Starts are spread more widely than the posterior, so that R-hat can tell when they are remembered."""
    offset = 2 * mode.root @ generator.standard_normal(target.size)
    while not target.move_to(mode.centre + offset) >= mode.height - 10 * (1 + target.size):
        offset /= 2
    target.use(generator)


def _set_jumps(target: Target, modes: list[Mode]) -> None:
    pairs, size = list(itertools.permutations(modes, 2)), target.size
    target.record["jump_count"] = len(pairs)
    for jump, (here, there) in zip(target.record["jumps"], pairs, strict=False):
        jump["matrix"][:size, :size] = matrix = there.root @ here.inverse_root
        jump["shift"][:size] = there.centre - matrix @ here.centre
        jump["log_volume"] = there.log_volume - here.log_volume


def _improved(metric: Array, z: Array, gradients: Array, modes: list[Mode]) -> Array:
    """The geometric mean of the draws' covariance and the inverse of their gradients' covariance.

    For a normal posterior both are its covariance, and their errors cancel. For any other, the first is led
    by its widest parts and the second by its narrowest.
    """
    if len(modes) > 1:  # jumps cross the gaps, so the metric need not span them
        is_near = np.argmin([mode.distance(z) for mode in modes], axis=0) == 0
        z, gradients = z[is_near], gradients[is_near]
    if len(z) < 10:
        return metric
    # In the present metric's units, with a few imaginary draws that agree with it.
    spread, steepness = (
        (np.cov(values, rowvar=False) * len(z) + 3 * np.eye(len(metric))) / (len(z) + 3)
        for values in (np.linalg.solve(metric, z.T).T, gradients @ metric)
    )
    half = _power(steepness, 0.5)
    return metric @ np.linalg.solve(half, _power(half @ spread @ half, 0.25))


def _power(matrix: Array, exponent: float) -> Array:
    axes, values, _ = np.linalg.svd(matrix, hermitian=True)
    return axes * values**exponent @ axes.T


def _likelihood_is_gamma(target: Target, mode: Mode, axis: int) -> bool:
    """Whether it is t**a * exp(-b*t) in this parameter t, as judged from its exact derivatives.

    Censoring can make or break that form, so it is tested on the sample: a and b must stay the same as t
    varies, at each of several values of the other parameters.
    """
    link = target.links[axis]
    if (link["low"], link["high"]) != (0, math.inf) or not target.is_logarithmic(axis):
        return False
    offset = np.tanh(mode.root.sum(axis=1) / 2)
    for base in (mode.centre, mode.centre - offset, mode.centre + offset):
        found = []
        for log_ratio in (0.0, -3.0, -0.5, 2.0):
            if target.move_to(base + log_ratio * np.eye(target.size)[axis]) == -math.inf:
                return False
            slope, curvature = target.state["slope"][axis], target.state["curvature"][axis]
            found.append((slope - curvature, curvature * math.exp(-log_ratio)))
        if np.ptp(found, axis=0).max() > 1e-10 * np.abs(found).max():
            return False
    return True
