"""Living with Numba's settings, which belong to the user, whose own code may share the process."""

import gc
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from numba.core import config

# The processor's name and features are in the key by way of the code generator.
_CHANGING_CODE = (
    "BOUNDSCHECK",
    "DEBUG_JIT",
    "DEBUG_NRT",
    "DEBUGINFO_DEFAULT",
    "EXTEND_VARIABLE_LIFETIMES",
    "LLVM_REFPRUNE_FLAGS",
    "LLVM_REFPRUNE_PASS",
    "LOOP_VECTORIZE",
    "OPT",
    "SLP_VECTORIZE",
    "USING_SVML",
)


def code_settings() -> list[object]:
    """The values of the settings that change machine code."""
    return [getattr(config, name, None) for name in _CHANGING_CODE]


class _InOtherThreads:
    """True except in the thread that made it."""

    def __init__(self) -> None:
        self._thread = threading.get_ident()

    def __bool__(self) -> bool:
        return threading.get_ident() != self._thread


@contextmanager
def compiling() -> Iterator[None]:
    """Set the process up to compile, and put it back afterwards. The caller holds the compiler's lock."""
    config.reload_config()  # or the compiler would, part of the way through
    with ExitStack() as afterwards:
        if config.DISABLE_JIT:
            # Our code cannot be interpreted, and Numba itself needs `jit` to compile `min` and the like.
            afterwards.callback(setattr, config, "DISABLE_JIT", config.DISABLE_JIT)
            config.DISABLE_JIT = _InOtherThreads()
        if gc.isenabled():
            afterwards.callback(gc.enable)
            gc.disable()  # the compiler's many small objects would keep the collector busy to no purpose
        yield
