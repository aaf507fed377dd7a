"""Making Ctrl-C work while compiled code runs."""

import os
import signal
import socket
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from ogive.cli.output import INTERRUPTED
from ogive.common.progress import tell

_GRACE_SECONDS = 1.0


@contextmanager
def interruptible() -> Iterator[None]:
    """Python raises `KeyboardInterrupt` only between its own steps, and one fit or compilation can be a long
    step. So a thread hears of the signal too, and ends the process if the block has not unwound in time."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    heard, unwound = threading.Event(), threading.Event()
    listening, signalling = socket.socketpair()

    def watch() -> None:
        with listening:
            while numbers := listening.recv(64):
                if signal.SIGINT in numbers:
                    heard.set()
                    if not unwound.wait(_GRACE_SECONDS):
                        tell("interrupted")
                        os._exit(INTERRUPTED)

    signalling.setblocking(False)
    previous = signal.set_wakeup_fd(signalling.fileno())
    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        try:
            yield
        finally:
            unwound.set()
            signal.set_wakeup_fd(previous)
            with signalling:
                signalling.shutdown(socket.SHUT_WR)  # a forked child may hold it open
            watcher.join()
    except BaseException as error:
        # Extension modules and `type` turn a `KeyboardInterrupt` into errors of their own.
        if not (heard.is_set() or isinstance(error, KeyboardInterrupt)):
            raise
        tell("interrupted")
        sys.exit(INTERRUPTED)
