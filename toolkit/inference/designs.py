"""New samples like the observed one: drawn from a fitted distribution, or from the data themselves."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ogive.core import life_tests
from ogive.core.data import Array, Data, counted_rows, present_columns, stated_plan
from ogive.core.law import Law
from ogive.core.plans import Plan
from ogive.core.ranks import count_obstacle, has_whole_weights, is_truncated, unit_rows
from ogive.core.samples import Samples
from ogive.derive.definition import Definition
from ogive.inference.inspections import Inspections, has_intervals
from ogive.runtime.errors import DataError

Design = Callable[[np.random.Generator, int], Samples]
"""Draws that many samples. It can be pickled."""

_CERTAIN = 50.0
"""A cumulative hazard that no exponential draw exceeds, for a step of a product limit to zero."""


def resampling(data: Data) -> Design:
    if not has_whole_weights(data):
        raise DataError("resampling draws whole units, so it needs weights that are whole numbers")
    return partial(_resample, data)


def _resample(data: Data, generator: np.random.Generator, count: int) -> Samples:
    columns = present_columns(data)
    if data.weights is None:
        rows = generator.integers(len(data), size=(count, len(data)))
        return Samples.of_table(**{name: values[rows] for name, values in columns.items()})
    tables = {name: np.tile(values, (count, 1)) for name, values in columns.items()}
    tables["weights"] = generator.multinomial(int(data.n), data.weights / data.n, size=count).astype(
        np.float64
    )
    return Samples.of_table(**tables)


def simulation(law: Law, data: Data) -> Design:
    """New samples from the law, observed as the data were."""
    if not has_intervals(data):
        plan = None if count_obstacle(data) else stated_plan(data) or shown_plan(data)
        return Rerun(law, plan) if plan else Simulation(law, data)
    if (mirror := mirrored(law.kernels.definition, data)) is not None:
        return Simulation(law, mirror, is_mirrored=True)
    try:
        return partial(Inspections.of(law.kernels.definition, data).simulate, law)
    except DataError as kind:
        raise DataError(f"the parametric bootstrap cannot imitate {kind}. Use resampling") from None


def shown_plan(data: Data) -> Plan | None:
    """That of rows laid out as `Data.progressive` has them, and as a file or a saved fit keeps them.

    So each failure has a row of weight 1, in order, and any units withdrawn at it have the next. A test that
    withdrew none before its end is left to `Simulation`, which knows it in any layout.
    """
    time, weights, failed = data.lower, data.weights, data.lower == data.upper
    if weights is None or data.entry is not None or data.cutoff is not None or not failed[0]:
        return None
    rows = np.flatnonzero(~failed)
    is_paired = (failed[rows - 1] & (time[rows - 1] == time[rows])).all()
    if not (is_paired and (weights[failed] == 1).all() and (np.diff(time) >= 0).all()):
        return None
    removed = np.bincount(failed.cumsum()[rows] - 1, weights[rows], int(failed.sum()))
    return Plan.of(removed) if removed[:-1].any() else None


@dataclass(frozen=True)
class Rerun:
    """The same life test again: its withdrawals go with its failures, whenever these now come."""

    law: Law
    plan: Plan

    def __call__(self, generator: np.random.Generator, count: int) -> Samples:
        return life_tests.samples(self.law, self.plan, life_tests.spacings(self.plan, count, generator))


def mirrored(definition: Definition, data: Data) -> Data | None:
    """Exact values with non-detects, negated so that they are right-censored. None for any other data."""
    start = definition.support[0] if isinstance(definition.support[0], float) else -math.inf
    is_exact, is_counted = data.lower == data.upper, counted_rows(data)
    is_left = (data.lower <= start) & (data.upper < math.inf)
    if (
        not (is_exact & is_counted).any()
        or not (is_exact | is_left)[is_counted].all()
        or is_truncated(definition, data)
    ):
        return None
    weights = None if data.weights is None else data.weights[is_counted]
    return Data.right_censored(-data.upper[is_counted], is_exact[is_counted], weights)


class Simulation:
    """Each unit keeps its window of observation and, if it was censored, its censoring time.

    A unit that failed gets a later censoring time from the Kaplan-Meier estimate of censoring. If all
    survivors were censored at the last failure, the test is taken to stop at that number of failures.
    With `is_mirrored`, the data are negated, so the same holds for limits of detection.
    """

    def __init__(self, law: Law, data: Data, *, is_mirrored: bool = False) -> None:
        self._is_mirrored = is_mirrored
        if found := count_obstacle(data):
            raise DataError(f"the parametric bootstrap cannot imitate {found}. Use resampling")
        rows = unit_rows(data)
        self._dist, self._time, self._failed = law, data.lower[rows], (data.lower == data.upper)[rows]
        windows = (
            {"entry": data.entry, "cutoff": data.cutoff} if is_truncated(law.kernels.definition, data) else {}
        )
        self._windows = {name: ends[rows] for name, ends in windows.items() if ends is not None}

    def __call__(self, generator: np.random.Generator, count: int) -> Samples:
        shape = (count, self._time.size)
        lives = self._lifetimes(generator, shape)
        windows = {name: np.broadcast_to(ends, shape) for name, ends in self._windows.items()}
        if self._failed.all():
            return Samples.of_table(lower=lives, **windows)
        if self._is_mirrored:
            limits = -self._censoring_times(generator, -lives)
            lower = np.where(lives >= limits, lives, -math.inf)
            return Samples.of_table(lower=lower, upper=np.maximum(lives, limits))
        stops = self._censoring_times(generator, lives)
        upper = np.where(lives <= stops, lives, math.inf)
        return Samples.of_table(lower=np.minimum(lives, stops), upper=upper, **windows)

    def _lifetimes(self, generator: np.random.Generator, shape: tuple[int, int]) -> Array:
        law, windows = self._dist, self._windows
        if not windows:
            return law.rvs(shape, generator)
        top = law.sf(windows["entry"]) if "entry" in windows else 1.0
        bottom = (
            np.where(np.isfinite(windows["cutoff"]), law.sf(windows["cutoff"]), 0.0)
            if "cutoff" in windows
            else 0.0
        )
        return law.isf(top - generator.random(shape) * (top - bottom))

    def _censoring_times(self, generator: np.random.Generator, lives: Array) -> Array:
        time, failed = self._time, self._failed
        stops, stopped = np.unique(time[~failed], return_counts=True)
        if not self._windows and stops.size == 1 and stops[0] == time[failed].max(initial=-math.inf):
            last = int(failed.sum()) - 1
            return np.partition(lives, last)[:, last : last + 1]
        entry = np.sort(self._windows.get("entry", np.full(time.size, -math.inf)))
        gone = np.searchsorted(np.sort(time), stops, "right")
        remaining = np.searchsorted(entry, stops, "right") - gone
        steps = np.where(remaining > 0, np.log1p(stopped / np.maximum(remaining, 1)), _CERTAIN)
        hazard = np.concatenate([[0.0], steps.cumsum()])
        reached = hazard[np.searchsorted(stops, time)] + generator.exponential(size=lives.shape)
        drawn = np.append(stops, math.inf)[np.searchsorted(hazard[1:], reached, "right")]
        return np.where(failed, drawn, time)
