"""A second process, which fills the cache with kernels that a command is about to need.

The compiler takes one function at a time, so threads would not help. The command never waits for this
process: it compiles whatever it does not find, and so reports any fault itself.
"""

import logging
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from subprocess import DEVNULL

from ogive.common.parallel import available_threads

_KERNELS = ("prepare", "logpdf_sum", "chart", "logcdf", "logsf")
"""Those of a fit and of its tests."""

_log = logging.getLogger("ogive")


class Helper(logging.Handler):
    """Starts at the first word that something is being compiled, so that a warm cache pays nothing."""

    def __init__(self, names: Sequence[str]) -> None:
        super().__init__(logging.INFO)
        self._names = names
        self.process: subprocess.Popen[bytes] | None = None

    def emit(self, record: logging.LogRecord) -> None:
        if not self._names or getattr(record, "is_repeated", True):
            return
        arguments, self._names = [sys.executable, "-P", "-m", __name__, *self._names], ()
        try:
            self.process = subprocess.Popen(arguments, stdin=DEVNULL, stdout=DEVNULL, stderr=DEVNULL)
        except OSError as error:
            _log.warning("ogive cannot start a second process, so it compiles on one core: %s", error)


@contextmanager
def compiling_ahead(names: Sequence[str]) -> Iterator[Helper]:
    """For these shipped families, from the last back to the first, which the command takes itself."""
    helper = Helper(names[:0:-1] if available_threads() > 1 else ())
    _log.addHandler(helper)
    try:
        yield helper
    finally:
        _log.removeHandler(helper)
        if helper.process is not None:
            helper.process.kill()
            helper.process.wait()


def _compile(names: Sequence[str]) -> None:
    from ogive.core.kernels import shipped

    for kernels in map(shipped, names):
        for name in _KERNELS:
            _ = kernels[name].compiled


if __name__ == "__main__":
    _compile(sys.argv[1:])
