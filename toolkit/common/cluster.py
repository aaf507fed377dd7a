"""Sending tasks to a Dask cluster, whose processes may have another ogive, or none.

Another version could give other numbers for the same seed. What looks for that must load without ogive,
so it is defined inside functions, which makes it travel by value, and uses only the standard library.
"""

from __future__ import annotations

import pickle
import socket
import sys
import uuid
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import CancelledError, Executor, Future, wait
from contextlib import contextmanager
from functools import cache
from importlib import import_module
from typing import Any, Generic, SupportsIndex, TypeVar

from ogive.runtime.errors import OgiveError

Result = TypeVar("Result")

_PATIENCE_SECONDS = 1.0
"""How long a result is awaited before each look for a lost scheduler."""


def version_check() -> Callable[[], str | None]:
    """A function that says how the ogive of the process that calls it differs from ours, or gives None."""

    def installed() -> str:
        try:
            return f"ogive {import_module('ogive').__version__}"
        except (ImportError, AttributeError):  # any folder called ogive can be imported
            return "no ogive"

    ours = installed()

    def mismatch() -> str | None:
        theirs = installed()
        return None if theirs == ours else f"has {theirs}: install {ours} there"

    return mismatch


class Parcel(Generic[Result]):
    """A task for any executor. On Dask, it refuses a scheduler or a worker that lacks our ogive."""

    def __init__(self, task: Callable[[], Result]) -> None:
        self._task, self._identity = task, uuid.uuid4().hex

    def __call__(self) -> Result:
        return self._task()

    def __reduce_ex__(self, protocol: SupportsIndex) -> str | tuple[Any, ...]:
        if "distributed" not in sys.modules:
            return super().__reduce_ex__(protocol)
        import cloudpickle  # type: ignore[import-untyped]  # it comes with Dask

        sealed = _sealed_class()(cloudpickle.dumps(self._task), version_check())
        return pickle.loads, (cloudpickle.dumps(sealed),)

    def __dask_tokenize__(self) -> str:
        """Dask takes equal calls for one task, so that cancelling one run could cancel part of another."""
        return self._identity

    def __repr__(self) -> str:
        return "ogive"  # the task's name on a dashboard


@cache
def _sealed_class() -> type:
    class Sealed:
        """Unpickles anywhere, and fails only when called: Dask loses a worker that cannot unpickle a task."""

        def __init__(self, contents: bytes, mismatch: Callable[[], str | None]) -> None:
            self._contents, self._mismatch = contents, mismatch
            self._refusal: str | None = None

        def __setstate__(self, state: dict[str, Any]) -> None:
            vars(self).update(state)
            if problem := self._mismatch():  # if this is the worker, the call says so first
                self._refusal = f"the Dask scheduler on {socket.gethostname()} {problem}"

        def __call__(self) -> object:
            worker = f"a worker on {socket.gethostname()}"
            if problem := self._mismatch():
                raise ImportError(f"{worker} {problem}", name="ogive")
            if self._refusal:
                raise ImportError(self._refusal, name="ogive")
            try:
                return pickle.loads(self._contents)()
            except ImportError as error:
                raise ImportError(f"{worker} cannot load the task: {error}", name="ogive") from error

    return Sealed


def wait_for_first(pending: Sequence[Future[Result]], executor: Executor) -> None:
    """On Dask, returns when the first future is done, or raises if it never will be. Elsewhere, at once.

    Dask's executor never settles a future whose result it was fetching when the scheduler was lost. It
    does cancel those that were unfinished, and its client closes after failing to reconnect.
    """
    if not _is_from_dask(executor):
        return
    while not wait([pending[0]], _PATIENCE_SECONDS).done:
        if any(future.cancelled() for future in pending):
            raise CancelledError
        executor.submit(int)  # no work, but a closed client refuses it


def _is_from_dask(value: object) -> bool:
    return type(value).__module__.partition(".")[0] == "distributed"


@contextmanager
def cluster_failures() -> Iterator[None]:
    """Turns a parcel's refusal, and Dask's own errors, into an `OgiveError`."""
    try:
        yield
    except Exception as error:
        if isinstance(error, ImportError) and error.name == "ogive":
            raise OgiveError(str(error)) from None
        if _is_from_dask(error):
            raise OgiveError(f"the Dask cluster failed: {error}") from error
        raise
