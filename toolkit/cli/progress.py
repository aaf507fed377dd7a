"""Telling the user, on standard error, of the library's warnings and slow first steps."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

from ogive.common.progress import tell

_log = logging.getLogger("ogive")


class _Announcer(logging.Handler):
    """Says once that something is being compiled or derived, however many pieces it has."""

    def __init__(self) -> None:
        super().__init__()
        self._said: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        if not getattr(record, "is_progress", False):
            if record.levelno >= logging.WARNING:
                tell(f"warning: {record.getMessage()}")
            return
        message = record.getMessage()
        if message.startswith("compiling"):
            is_repeated = getattr(record, "is_repeated", False)
            message = "compiling" if is_repeated else "compiling (on first use only)"
        if message not in self._said:
            self._said.add(message)
            tell(f"{message} ...")


@contextmanager
def announcing() -> Iterator[None]:
    handler, level = _Announcer(), _log.level
    _log.addHandler(handler)
    _log.setLevel(logging.INFO)
    try:
        yield
    finally:
        _log.removeHandler(handler)
        _log.setLevel(level)
