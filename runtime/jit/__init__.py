"""How ogive's code is compiled, cached and called. This package holds all that leans on Numba's internals."""

from ogive.runtime.interrupts import uninterrupted

with uninterrupted():
    from ogive.runtime.jit.decorators import (
        INTEGER,
        Callback,
        callback,
        chart,
        inlined,
        internal,
        kernel,
        library,
    )
    from ogive.runtime.jit.memory import (
        POINTER,
        Pointer,
        View,
        call,
        copy_record,
        copy_start,
        doubles_at,
        view_at,
    )

__all__ = [
    "INTEGER",
    "POINTER",
    "Callback",
    "Pointer",
    "View",
    "call",
    "callback",
    "chart",
    "copy_record",
    "copy_start",
    "doubles_at",
    "inlined",
    "internal",
    "kernel",
    "library",
    "view_at",
]
