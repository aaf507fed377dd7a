"""A limit on the CPU time of symbolic work, which SymPy does not offer.

A watchdog raises an exception inside the working thread. Unlike an alarm signal, that works off the main
thread and on Windows. Neither can stop one long integer operation, so the parser bounds constants.

The watchdog looks at the worker's stack first, and raises only while the work itself is running, in code that
can be abandoned. So the exception always has `within` beneath it to catch it.
"""

import ctypes
import gc
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import FrameType
from typing import Generic, TypeVar

from ogive.derive.clock import thread_clock
from ogive.derive.isolation import isolated
from ogive.runtime.errors import FormulaError

T = TypeVar("T")

_POLL_SECONDS = 0.002
_REPEAT_SECONDS = 0.25
"""An exception that lands in a finaliser is lost, so another follows."""

_DELICATE_MODULES = ("importlib", "_frozen_importlib", "threading", "sympy.core.facts", "weakref", "_weakref")
"""They would be left with half a module, a held lock or half of what a fact implies, or are finalisers."""
_DELICATE_FUNCTIONS = {"__enter__", "__exit__", "__del__", "convert"}
"""They restore state. The last, in mpmath, would swallow the exception and report a bad number."""

_raise_in = ctypes.PYFUNCTYPE(ctypes.c_int, ctypes.c_ulong, ctypes.py_object)(
    ("PyThreadState_SetAsyncExc", ctypes.pythonapi)
)
_firing = threading.Lock()
"""Held from the look at a stack to the raising. A worker needs it to leave its work, so none is hit later."""


class TimeLimitError(FormulaError):
    """A symbolic step ran out of time."""


@isolated
def within(seconds: float, step: str, work: Callable[[], T]) -> T:
    """What `work` returns, or `TimeLimitError` once it has used `seconds` of CPU time. Limits may nest."""
    limit = _Limit(seconds, work)
    watchdog = threading.Thread(target=limit.watch, name="ogive time limit", daemon=True)
    try:
        try:
            with _firing:  # a thread that is starting answers to its parent's identity
                watchdog.start()
            result = limit.run()
        finally:
            limit.running.release()  # an exception still on its way lands here at the latest
    except (limit.expired, Exception):
        # Once interrupted, the work is trusted neither for an error nor for a result.
        if not limit.has_fired:
            raise
    finally:
        if watchdog.is_alive():
            watchdog.join()
    if limit.has_fired:
        raise TimeLimitError(f"{step} took more than {seconds:g} s; try a simpler formula")
    return result


class _Limit(Generic[T]):
    """Made and run by the worker, and watched by another thread until `running` is released."""

    def __init__(self, seconds: float, work: Callable[[], T]) -> None:
        class Expired(BaseException):
            """Not an `Exception`, which SymPy would catch; a class a limit, so that limits nest."""

        self.expired, self.has_fired = Expired, False
        self.running = threading.Lock()
        self.running.acquire()
        self._work, self._worker, self._clock = work, threading.get_ident(), thread_clock()
        self._end = self._clock() + seconds
        self._base: FrameType | None = None

    def run(self) -> T:
        self._base = sys._getframe()
        try:
            return self._work()
        finally:
            with _firing:
                self._base = None

    def watch(self) -> None:
        # A thread's CPU time passes no faster than the wall's, so it is safe to sleep for all that is left.
        while not self.running.acquire(timeout=max(self._end - self._clock(), _POLL_SECONDS)):
            if self._clock() >= self._end:
                with _firing, _without_collection():
                    self._interrupt()

    def _interrupt(self) -> None:
        """Raise in the worker, if it is at a point where it can be interrupted."""
        vetted = sys._current_frames()[self._worker]
        if not self._can_abandon(vetted):
            return
        # The worker may have moved on meanwhile, so look again. Python switches threads only at a call or
        # at the end of a loop: looking by iteration leaves neither between the look and the raising.
        for stacks in iter(sys._current_frames, None):
            if stacks[self._worker] is vetted:
                self.has_fired = True
                _raise_in(self._worker, self.expired)
                self._end = self._clock() + _REPEAT_SECONDS
            return

    def _can_abandon(self, frame: FrameType | None) -> bool:
        """Whether the frame was reached from the work, through nothing delicate."""
        while frame is not None and frame is not self._base:
            module = str(frame.f_globals.get("__name__"))
            if module.startswith(_DELICATE_MODULES) or frame.f_code.co_name in _DELICATE_FUNCTIONS:
                return False
            frame = frame.f_back
        return frame is not None


@contextmanager
def _without_collection() -> Iterator[None]:
    """Python 3.11 collects at any allocation, and a finaliser could let the worker run in mid-look."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
