"""A time limit for symbolic work, which SymPy does not offer."""

import ctypes
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from ogive.runtime.errors import FormulaError

_REPEAT_SECONDS = 0.25


class TimeLimitError(FormulaError):
    """A symbolic step ran out of time."""


@contextmanager
def time_limit(seconds: float, step: str) -> Iterator[None]:
    """Raise `TimeLimitError` if the block runs longer than `seconds`. Limits may be nested.

    A watchdog raises inside the working thread. Unlike an alarm signal, that works off the main thread
    and on Windows. Neither can stop one long integer operation, so the parser bounds constants.
    """

    class Expired(BaseException):
        """Not an `Exception`, which SymPy would catch; a class a call, so that limits nest."""

    worker = ctypes.c_ulong(threading.get_ident())
    finished, firing = threading.Event(), threading.Lock()

    def watch() -> None:
        wait = seconds
        while not finished.wait(wait):
            with firing:
                if not finished.is_set():
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(worker, ctypes.py_object(Expired))
            wait = _REPEAT_SECONDS  # an exception that lands in a finaliser is lost

    threading.Thread(target=watch, daemon=True).start()
    try:
        try:
            yield
        finally:
            with firing:
                finished.set()
    except Expired:
        finished.set()
        raise TimeLimitError(f"{step} took more than {seconds:g} s; try a simpler formula") from None
