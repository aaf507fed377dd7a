"""Seeded chunks of work, on this machine's threads or on any executor.

A chunk's random numbers depend on the seed and its place alone, and results come back in order, so
nothing depends on who did the work, or on how often a lost chunk was done again.
"""

import os
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import CancelledError, Executor, Future, ThreadPoolExecutor
from functools import partial
from numbers import Integral
from typing import Any, TypeVar

import numpy as np

from ogive.common.arguments import count
from ogive.common.cluster import Parcel, cluster_failures, wait_for_first
from ogive.runtime.errors import ArgumentError, OgiveError

Seed = int | np.random.Generator | np.random.SeedSequence | None
Result = TypeVar("Result")
Results = Generator[Result, None, None]

_IN_FLIGHT = 512
"""An executor does not say how many workers it has. This many tasks keep a few hundred busy."""


def available_threads() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def thread_count(threads: int | None) -> int:
    """As asked for, or else one for each core."""
    return available_threads() if threads is None else count("threads", threads)


def root_seed(seed: Seed) -> int:
    """One integer that stands for the seed, and can be stored. None draws a fresh one."""
    if isinstance(seed, Integral) and not isinstance(seed, bool) and int(seed) >= 0:
        return int(seed)
    if seed is None or isinstance(seed, np.random.Generator | np.random.SeedSequence):
        return int(np.random.default_rng(seed).integers(2**53))  # which any reader of JSON can hold
    raise ArgumentError(f"the seed must be a whole number of at least 0 or a NumPy generator, not {seed!r}")


def stream(root: int, *place: int) -> np.random.Generator:
    """The random numbers of one place, independent of those of any other."""
    return np.random.Generator(np.random.PCG64(np.random.SeedSequence(root, spawn_key=place)))


def run_chunks(
    work: Callable[[np.random.Generator, int], Result],
    total: int,
    length: int,
    *,
    seed: Seed,
    executor: Executor | None = None,
    threads: int | None = None,
) -> Results[Result]:
    """`work(generator, count)` for each chunk of `total` repetitions, in order.

    `length` decides which numbers are drawn, so it must not depend on the machine.
    """
    root = root_seed(seed)
    tasks = (
        partial(work, stream(root, index), min(length, total - first))
        for index, first in enumerate(range(0, total, length))
    )
    return run_tasks(tasks, executor=executor, threads=threads)


def run_tasks(
    tasks: Iterable[Callable[[], Result]], *, executor: Executor | None = None, threads: int | None = None
) -> Results[Result]:
    """Each task's result, in order. Only a bounded number of tasks is taken ahead of the consumer.

    A task should use one thread, and be picklable if the executor has other processes. Closing the
    iterator cancels what has not begun. The executor is left running.
    """
    if executor is None:
        return _locally(tasks, thread_count(threads))
    if threads is not None:
        raise ArgumentError("give either threads or an executor, which has its own workers")
    if not isinstance(executor, Executor):
        hint = ": pass client.get_executor()" if hasattr(executor, "get_executor") else ""
        raise ArgumentError(
            f"executor must be a concurrent.futures.Executor, not {type(executor).__name__}{hint}"
        )
    return _in_order(map(Parcel, tasks), executor, _IN_FLIGHT)


class Inline(Executor):
    """Does each task at once, for work that is itself part of a task."""

    def submit(self, task: Callable[..., Result], /, *arguments: Any, **options: Any) -> Future[Result]:
        future: Future[Result] = Future()
        future.set_result(task(*arguments, **options))
        return future


def _locally(tasks: Iterable[Callable[[], Result]], threads: int) -> Results[Result]:
    if threads == 1:
        yield from (task() for task in tasks)
    else:
        with ThreadPoolExecutor(threads) as pool:
            yield from _in_order(tasks, pool, 4 * threads)


def _in_order(tasks: Iterable[Callable[[], Result]], executor: Executor, ahead: int) -> Results[Result]:
    pending: deque[Future[Any]] = deque()
    try:
        with cluster_failures():
            for task in tasks:
                pending.append(executor.submit(task))
                while len(pending) >= ahead or (pending and pending[0].done()):
                    yield _take(pending, executor)
            while pending:
                yield _take(pending, executor)
    finally:
        for future in pending:
            future.cancel()


def _take(pending: deque[Future[Result]], executor: Executor) -> Result:
    try:
        wait_for_first(pending, executor)
        result = pending[0].result()
    except CancelledError:
        raise OgiveError(
            "the executor cancelled the work: was it shut down, or its scheduler lost?"
        ) from None
    pending.popleft()
    return result
