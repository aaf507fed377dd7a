"""Sharing each pass over one very large sample among threads."""

import ctypes
from concurrent.futures import ThreadPoolExecutor

from ogive.runtime.terms.large import PARTS, sum_part


class Spreader:
    """The solver calls back into Python once a pass, which also lets Ctrl-C through.

    An exception cannot cross compiled code. After one, the parts are left as NaN, so that the solver
    soon gives up, and it is raised on leaving the `with` block.
    """

    def __init__(self, threads: int) -> None:
        self._threads = threads
        self._pool = ThreadPoolExecutor(threads)
        self._error: BaseException | None = None
        self._callback = ctypes.CFUNCTYPE(None, *[ctypes.c_ssize_t] * 3)(self._spread)
        self.address = ctypes.cast(self._callback, ctypes.c_void_p).value

    def _spread(self, problem: int, term: int, theta: int) -> None:
        if self._error is not None:
            return
        unclaimed = iter(range(PARTS))

        def work() -> None:
            for part in unclaimed:
                sum_part(problem, term, theta, part)

        try:
            others = [self._pool.submit(work) for _ in range(self._threads - 1)]
            work()
            for other in others:
                other.result()
        except BaseException as error:
            self._error = error
            self._pool.shutdown()

    def __enter__(self) -> "Spreader":
        return self

    def __exit__(self, *_: object) -> None:
        self._pool.shutdown()
        if self._error is not None:
            raise self._error
