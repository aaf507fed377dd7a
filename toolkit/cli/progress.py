"""Showing on standard error that long work is under way. Quick work shows nothing, and never imports Rich."""

import logging
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Event, Lock, Thread

from ogive.cli.output import tell
from ogive.common.text import printable

_BAR_AFTER_SECONDS = 0.5
_LINE_AFTER_SECONDS, _LINE_EVERY_SECONDS = 3.0, 10.0

_log = logging.getLogger("ogive")


@contextmanager
def progress(label: str, total: int | None = None) -> Iterator[Callable[[int], None]]:
    """A bar in a terminal, and a line now and then elsewhere. Call what it yields, from any thread, with
    how many more of `total` are done."""
    task = _Task(printable(label), total)
    watcher = Thread(target=task.draw_bar if sys.stderr.isatty() else task.print_lines, daemon=True)
    watcher.start()
    try:
        yield task.advance
    finally:
        task.finished.set()
        watcher.join()


class _Task:
    def __init__(self, label: str, total: int | None) -> None:
        self._label, self._total, self._done = label, total, 0
        self._counting, self.finished = Lock(), Event()

    def advance(self, count: int) -> None:
        with self._counting:
            self._done += count

    def print_lines(self) -> None:
        started, wait = time.monotonic(), _LINE_AFTER_SECONDS
        while not self.finished.wait(wait):
            share = "" if self._total is None else f" {self._done:,} of {self._total:,},"
            tell(f"{self._label}:{share} {time.monotonic() - started:.0f} s so far")
            wait = _LINE_EVERY_SECONDS

    def draw_bar(self) -> None:
        if self.finished.wait(_BAR_AFTER_SECONDS):
            return
        from rich import progress as bars
        from rich.console import Console

        columns = [bars.SpinnerColumn(), bars.TextColumn("{task.description}", markup=False)]
        counts = [bars.BarColumn(), bars.MofNCompleteColumn(), bars.TimeRemainingColumn()]
        columns += [bars.TimeElapsedColumn()] if self._total is None else counts
        console = Console(stderr=True, markup=False, highlight=False, emoji=False)
        with bars.Progress(*columns, console=console, transient=True, redirect_stdout=False) as bar:
            console.show_cursor()  # or an abrupt end would leave the terminal without one
            task = bar.add_task(self._label, total=self._total)
            while not self.finished.wait(0.1):
                bar.update(task, completed=self._done)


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
