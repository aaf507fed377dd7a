"""Driving the compiled solver: filling in its record, and sharing a batch among threads."""

import os
import time
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from threading import Lock

import numpy as np
from numpy.typing import NDArray

from ogive.kernels import Kernels
from ogive.runtime.batch import fit_samples
from ogive.runtime.intervals import scratch_needed, sum_intervals
from ogive.runtime.likelihood import load_likelihood, rows_needed
from ogive.runtime.problem import result_dtype
from ogive.samples import Samples

_SECONDS_A_CALL = 0.02
"""Compiled code cannot be interrupted, so it returns about this often."""


class Workspace:
    """One thread's record for the solver, with the memory that it points to."""

    def __init__(self, kernels: Kernels, samples: Samples, fixed: Mapping[str, float]) -> None:
        self._samples, self._problem = samples, kernels.problem.copy()
        self.record, self.address = self._problem[0], self._problem.ctypes.data
        record, columns = self.record, samples.columns
        is_truncated = "entry" in columns or "cutoff" in columns
        self._rows = np.empty(rows_needed(samples.longest, record["columns"], "upper" in columns, is_truncated))
        record["rows"] = self._rows.ctypes.data
        for name, values in (*columns.items(), ("offsets", samples.offsets)):
            record["samples"][name] = values.ctypes.data
        addresses = record["kernels"]
        addresses["loader"] = load_likelihood.address
        for name in _kernels_needed(kernels, samples):
            addresses[name] = (sum_intervals if name == "intervals" else kernels[name]).address
        if addresses["intervals"]:
            self._scratch = np.empty(scratch_needed(record["columns"]))
            record["scratch"] = self._scratch.ctypes.data
        if fixed:
            record["fixed"][: 2 * record["count"]] = kernels.theta(fixed)


def _kernels_needed(kernels: Kernels, samples: Samples) -> list[str]:
    """Only these are compiled."""
    columns, needed = samples.columns, ["prepare", "logpdf_sum"]
    if not {"upper", "entry", "cutoff"} & columns.keys():
        return needed
    lower, upper = columns["lower"], columns.get("upper")
    has_threshold = any(isinstance(end, str) for end in kernels.definition.support)
    if has_threshold or "cutoff" in columns or (upper is not None and ((lower < upper) & (upper < np.inf)).any()):
        needed += ["intervals", "logpdf_jets", "logsf_jets", "logcdf_jets"]
    return needed if has_threshold else [*needed, "logsf_sum"]


def available_threads() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def solve(
    kernels: Kernels,
    samples: Samples,
    *,
    fixed: Mapping[str, float],
    start: Mapping[str, float],
    is_global: bool,
    threads: int,
) -> NDArray[np.void]:
    """A result for each sample. No fit depends on another, so none depends on the number of threads."""
    results = np.empty(len(samples), result_dtype(len(kernels.definition.params)))

    def workspace() -> Workspace:
        space = Workspace(kernels, samples, fixed)
        space.record["is_global"], space.record["kernels"]["chart"] = is_global, kernels["chart"].address
        if start:
            space.record["start"][: 2 * space.record["count"]] = kernels.theta(start)
            space.record["kernels"]["unchart"] = kernels["unchart"].address
        return space

    spaces = [workspace() for _ in range(min(threads, len(samples)))]
    if len(samples) == 1:
        fit_samples(spaces[0].address, 0, 1, results.ctypes.data)
    elif spaces:
        _share(spaces, results)
    return results


def _share(spaces: list[Workspace], results: NDArray[np.void]) -> None:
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
                    last = unclaimed = min(total, first + max(1, min(length, (total - first) // (2 * len(spaces)))))
                if first == last:
                    return
                started = time.perf_counter()
                fit_samples(space.address, first, last, address)
                length *= 4 if time.perf_counter() - started < _SECONDS_A_CALL else 1
        finally:
            unclaimed = total  # after Ctrl-C, the other threads stop too

    with ThreadPoolExecutor(len(spaces)) as pool:
        others = [pool.submit(work, space) for space in spaces[1:]]
        work(spaces[0])
    for other in others:
        other.result()
