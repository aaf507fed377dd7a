"""Timing, and printing Markdown tables."""

import os
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any


def timed(job: Callable[[], Any], budget: float = 0.3) -> tuple[float, Any]:
    """The least of as many runs as fit in the budget, and the job's result."""
    times: list[float] = []
    while sum(times) < budget:
        started = time.perf_counter()
        result = job()
        times.append(time.perf_counter() - started)
    return min(times), result


def in_turn(*jobs: Callable[[], Any], budget: float) -> list[float]:
    """The least time of each job. They take turns, so that a slow spell of the machine favours none."""
    rounds, deadline = [], time.perf_counter() + budget
    while len(rounds) < 3 or time.perf_counter() < deadline:
        rounds.append([timed(job, 0.02)[0] for job in jobs])
    return [min(times) for times in zip(*rounds, strict=True)]


@contextmanager
def one_core() -> Iterator[None]:
    """Pin every thread of this process: JAX has no other switch for its own."""
    if not hasattr(os, "sched_setaffinity"):
        yield
        return
    cores = os.sched_getaffinity(0)

    def pin(allowed: set[int]) -> None:
        for thread in os.listdir("/proc/self/task"):
            with suppress(ProcessLookupError):  # the thread has just ended
                os.sched_setaffinity(int(thread), allowed)

    pin({min(cores)})
    try:
        yield
    finally:
        pin(cores)


def duration(seconds: float) -> str:
    for scale, unit in ((1, "s"), (1e-3, "ms"), (1e-6, "µs")):
        if seconds >= 0.9995 * scale:
            return f"{seconds / scale:.3g} {unit}"
    return f"{seconds * 1e9:.3g} ns"


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_header(*cells: str, figures: int = 0) -> None:
    """The last `figures` columns are set to the right."""
    print()
    print_row(*cells)
    print("|" + "---|" * (len(cells) - figures) + "--:|" * figures)
