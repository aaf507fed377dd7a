"""The door to SymPy and mpmath: every function by which other code enters them is `isolated`.

mpmath keeps one precision for the whole process. A private context would not do, since SymPy reads and
sets the global one. So the global context learns to look its settings up by thread: a thread behind the door
finds settings of its own, and any other finds the caller's, which are never written. This leans on mpmath's
internals, so `pyproject.toml` admits only tested releases.
"""

import os
import threading
from collections.abc import Callable
from functools import partial, wraps
from typing import ParamSpec, TypeVar

import mpmath
import sympy as sp
from mpmath import mp

P = ParamSpec("P")
T = TypeVar("T")

_BITS = 53
_DEFAULTS: dict[str, object] = {"_prec": _BITS, "_dps": 15, "trap_complex": False, "pretty": False}


def _view(settings: dict[str, object], rounding: list[int | str]) -> dict[str, object]:
    """All that mpmath reads of its state. Arithmetic has its own short cut to the precision and rounding."""
    return {
        "settings": settings,
        "rounding": rounding,
        "real": [mp.mpf, object.__new__, rounding],
        "complex": [mp.mpc, object.__new__, rounding],
    }


_CALLERS = _view(vars(mp), mp._prec_rounding)


class _Thread(threading.local):
    settings: dict[str, object]

    def __init__(self) -> None:
        vars(self).update(_CALLERS)


_thread = _Thread()


def _setting(name: str) -> property:
    return property(lambda _: _thread.settings[name], lambda _, value: _thread.settings.update({name: value}))


def _short_cut(name: str) -> property:
    """Read on every operation, so it runs no Python code."""
    return property(partial(getattr, _thread, name))


class _Context(mpmath.MPContext):
    _prec, _dps, trap_complex, pretty = map(_setting, _DEFAULTS)
    _prec_rounding = _short_cut("rounding")

    def __new__(cls) -> mpmath.MPContext:
        """A clone is an ordinary context."""
        return mpmath.MPContext()


mp.__class__ = _Context
mp.mpf._ctxdata = mp.constant._ctxdata = _short_cut("real")
mp.mpc._ctxdata = _short_cut("complex")

# One thread at a time, since formulas and tables are cached as they are found. Nothing behind the door
# compiles or calls back, so no other lock is awaited while this one is held.
_door = threading.RLock()
if hasattr(os, "register_at_fork"):
    # A fork waits its turn, or the child would inherit half-done work and the locks that it held.
    os.register_at_fork(before=_door.acquire, after_in_parent=_door.release, after_in_child=_door.release)


def isolated(function: Callable[P, T]) -> Callable[P, T]:
    """The function, run by one thread at a time and from default settings, whatever the caller's."""

    @wraps(function)
    def run(*args: P.args, **kwargs: P.kwargs) -> T:
        view = vars(_thread)
        outer = view.copy()
        with _door, sp.evaluate(True):
            try:
                view.update(_view(_DEFAULTS.copy(), [_BITS, mpmath.libmp.round_nearest]))
                return function(*args, **kwargs)
            finally:
                view.update(outer)  # one step, which no interrupt can split

    return run
