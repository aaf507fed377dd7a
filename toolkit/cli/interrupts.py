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
    unwound = threading.Event()
    listening, signalling = socket.socketpair()

    def watch() -> None:
        with listening:
            while numbers := listening.recv(64):
                if signal.SIGINT in numbers and not unwound.wait(_GRACE_SECONDS):
                    tell("interrupted")
                    os._exit(INTERRUPTED)

    signalling.setblocking(False)
    previous = signal.set_wakeup_fd(signalling.fileno())
    threading.Thread(target=watch, daemon=True).start()
    try:
        yield
    except KeyboardInterrupt:
        tell("interrupted")
        sys.exit(INTERRUPTED)
    finally:
        unwound.set()
        signal.set_wakeup_fd(previous)
        signalling.close()
