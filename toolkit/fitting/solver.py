"""Driving the compiled solver: filling in its record, and sharing a batch among threads."""

import time
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from threading import Lock

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.core.samples import Samples
from ogive.fitting.spreader import Spreader
from ogive.fitting.traits import has_singular_end, is_finite_on_end, unit_powers
from ogive.runtime.jit import Callback
from ogive.runtime.layout import LANES, LARGE
from ogive.runtime.problem import PROBLEM, UNSETTLED, result_dtype
from ogive.runtime.solver.coordinates import from_chart
from ogive.runtime.solver.doors import evaluate_in_chart, evaluate_loaded, load_sample, measure_prominence
from ogive.runtime.solver.quick import quick_search
from ogive.runtime.terms.intervals import scratch_needed, sum_intervals
from ogive.runtime.terms.large import parts_needed, sum_large
from ogive.runtime.terms.likelihood import load_complete, load_likelihood, rows_needed

_SECONDS_A_CALL = 0.02
"""Compiled code cannot be interrupted, so it returns about this often."""


Progress = Callable[[int], None]
"""Told, from any thread, how many more samples are done."""


@dataclass(frozen=True)
class Objective:
    """What the solver maximises: a loader that turns a sample into terms, and what those terms need.

    Only the kernels named are compiled. `rows` and `scratch` are counted in doubles.
    """

    loader: Callback
    kernels: tuple[str, ...]
    rows: int
    combiner: Callback | None = None
    scratch: int = 0
    data: Array | None = None


def likelihood(kernels: Kernels, samples: Samples) -> Objective:
    columns, width = samples.columns, kernels.structure["columns"]
    has_threshold = any(isinstance(end, str) for end in kernels.definition.support)
    needed: tuple[str, ...] = ("prepare", "logpdf_sum")
    has_mass = kernels.has_mass_at_start
    if columns.keys() == {"lower"} and not has_mass:
        tabled = min(samples.longest, LARGE)  # a larger sample is read where it lies
        return Objective(load_complete, needed, rows_needed(tabled, width, False, False))
    upper, is_truncated = columns.get("upper"), "entry" in columns or "cutoff" in columns
    rows = rows_needed(samples.longest, width, upper is not None or has_mass, is_truncated)
    if upper is None and not (is_truncated or has_mass):
        return Objective(load_likelihood, needed, rows)
    has_intervals = upper is not None and ((columns["lower"] < upper) & (upper < np.inf)).any()
    # Only the term for intervals knows what to do with an end that a moving support has left behind.
    if has_intervals or has_threshold or has_mass or "cutoff" in columns:
        needed += ("logpdf_jets", "logsf_jets", "logcdf_jets", "logsf_sum")
        return Objective(load_likelihood, needed, rows, sum_intervals, scratch_needed(width))
    return Objective(load_likelihood, (*needed, "logsf_sum"), rows)


class Workspace:
    """One thread's record for the solver, with the memory that it points to."""

    def __init__(
        self, kernels: Kernels, samples: Samples, objective: Objective, fixed: Mapping[str, float]
    ) -> None:
        self._kernels, self._borrowed = kernels, (samples, objective)
        self._problem = np.frombuffer(bytearray(kernels.problem), PROBLEM)
        self._memory = np.empty(objective.rows + objective.scratch)
        self.record, self.address = self._problem[0], self._problem.ctypes.data
        record, memory = self.record, self._memory.ctypes.data
        record["rows"], record["scratch"] = memory, memory + 8 * objective.rows
        if objective.data is not None:
            record["objective_data"] = objective.data.ctypes.data
        for name, values in (*samples.columns.items(), ("offsets", samples.offsets)):
            record["samples"][name] = values.ctypes.data
        addresses = record["kernels"]
        addresses["loader"] = objective.loader.address
        addresses["combiner"] = objective.combiner.address if objective.combiner else 0
        for name in objective.kernels:
            addresses[name] = kernels[name].address
        self.is_large = samples.longest > LARGE - LANES
        if self.is_large:
            self._parts = np.empty(parts_needed(record["columns"]))
            record["parts"], addresses["large"] = self._parts.ctypes.data, sum_large.address
        if fixed:
            record["fixed"][: 2 * record["count"]] = kernels.theta(fixed)
            for side, end in enumerate(kernels.definition.support):
                if isinstance(end, str) and end in fixed and (samples.columns["lower"] == fixed[end]).any():
                    record["is_finite_on_end"][side] = is_finite_on_end(kernels, fixed, side)

    @classmethod
    def of_likelihood(cls, kernels: Kernels, samples: Samples, fixed: Mapping[str, float]) -> "Workspace":
        return cls(kernels, samples, likelihood(kernels, samples), fixed)

    def use_chart(self) -> None:
        """Without this the chart is not compiled, and only `at_theta` can be used."""
        self.record["kernels"]["chart"] = self._kernels["chart"].address

    def load(self, index: int) -> tuple[int, int]:
        """Turn to a sample. Returns the loader's note, `PLAIN` if it is usable, and the row at fault."""
        load_sample(self.address, index)
        return int(self.record["note"]), int(self.record["row"])

    def at_theta(self, theta: Array) -> np.void:
        """The objective and its derivatives in the kernels' coordinates, until the next call."""
        self.record["trial"]["theta"][: theta.size] = theta
        evaluate_loaded(self.address)
        return self.record["trial"]

    def locate(self, params: Mapping[str, float]) -> Array:
        """The solver's coordinates of these parameters for the loaded sample, brought inside the box."""
        theta, z = self._kernels.theta(params), np.empty(len(params))
        self._kernels["unchart"](theta.ctypes.data, self.record["frame"].ctypes.data, 0, 0, z.ctypes.data)
        return np.clip(list(map(from_chart, z.tolist())), *self.record["box"][: z.size].T)

    def at_chart(self, z: Array) -> np.void:
        """The same in the solver's coordinates. Those of fixed parameters are ignored."""
        point = self.record["trial"]
        point["z"][: z.size], point["anchor"] = z, self.record["anchors"][0]
        evaluate_in_chart(self.address)
        return point

    def prominence(self, theta: Array) -> float:
        """How far the log-density at a few adjacent times exceeds their neighbours', for sorted rows."""
        self.record["kernels"]["logpdf"] = self._kernels["logpdf"].address
        self.record["trial"]["theta"][: theta.size] = theta
        measure_prominence(self.address)
        return float(self.record["trial"]["value"])


def solve(
    kernels: Kernels,
    samples: Samples,
    objective: Objective,
    *,
    fixed: Mapping[str, float],
    start: Mapping[str, float],
    is_global: bool,
    effort: int,
    threads: int,
    progress: Progress | None = None,
) -> NDArray[np.void]:
    """A result for each sample. No fit depends on another, so none depends on the number of threads."""
    results = np.empty(len(samples), result_dtype(len(kernels.params)))
    results["status"] = UNSETTLED

    def workspace(samples: Samples, *needed: str) -> Workspace:
        space = Workspace(kernels, samples, objective, fixed)
        record = space.record
        record["is_global"] = is_global
        for name in needed:
            record["kernels"][name] = kernels[name].address
        if start:
            record["start"][: 2 * record["count"]] = kernels.theta(start)
        return space

    needed: tuple[str, ...] = ("chart", "unchart") if start else ("chart",)
    spaces = [workspace(samples, *needed) for _ in range(min(threads, len(samples)))]
    _run(quick_search(len(kernels.params)), spaces, threads, results, progress)
    if (left := (results["status"] == UNSETTLED).nonzero()[0]).size:
        from ogive.runtime.solver.verdict import fit_fully

        # An objective with data of its own has them in the order of its rows, which are sorted already.
        ordered = samples.in_order(left) if objective.data is None else samples
        needed = ("chart", "unchart", *["logpdf"] * ("logpdf_sum" in objective.kernels))
        needed += ("ends",) * ("ends" in kernels and "logpdf" in needed)
        spaces = [workspace(ordered, *needed) for _ in range(min(threads, left.size))]
        for record in (space.record for space in spaces):
            record["unit_power"][: record["count"]], record["effort"] = unit_powers(kernels), effort
            record["has_singular_end"] = has_singular_end(kernels, fixed)
        _run(fit_fully, spaces, threads, results, progress)
    return results


def _run(
    search: Callback,
    spaces: list[Workspace],
    threads: int,
    results: NDArray[np.void],
    progress: Progress | None,
) -> None:
    if len(results) == 1 and spaces[0].is_large:
        with Spreader(threads) as spreader:
            spaces[0].record["kernels"]["spreader"] = spreader.address
            _share(search, spaces, results, progress)
    elif len(results) == 1 and progress is None:
        search(spaces[0].address, 0, 1, results.ctypes.data)
    elif spaces:
        _share(search, spaces, results, progress)


def _share(
    search: Callback, spaces: list[Workspace], results: NDArray[np.void], progress: Progress | None
) -> None:
    """Each thread claims its next run of samples, of a length that it adapts to their cost."""
    total, address, claiming, unclaimed = len(results), results.ctypes.data, Lock(), 0

    def work(space: Workspace) -> None:
        nonlocal unclaimed
        length = 1
        try:
            while True:
                with claiming:
                    first = unclaimed
                    # Runs shrink toward the end, so that the threads finish together.
                    share = (total - first) // (2 * len(spaces) - 1)
                    last = unclaimed = min(total, first + max(1, min(length, share)))
                if first == last:
                    return
                started = time.perf_counter()
                was_open = (results["status"][first:last] == UNSETTLED).sum() if progress else 0
                search(space.address, first, last, address)
                length *= 4 if time.perf_counter() - started < _SECONDS_A_CALL else 1
                if progress:
                    progress(int(was_open - (results["status"][first:last] == UNSETTLED).sum()))
        finally:
            unclaimed = total  # after Ctrl-C, the other threads stop too

    with ThreadPoolExecutor(len(spaces)) as pool:
        others = [pool.submit(work, space) for space in spaces[1:]]
        work(spaces[0])
    for other in others:
        other.result()
