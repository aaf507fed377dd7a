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
    from ogive.runtime.jit.lanes import Reals, any_lane, lanes_at, like, put_lanes, scatter
    from ogive.runtime.jit.memory import (
        POINTER,
        Pointer,
        View,
        call,
        call_for_integer,
        copy_record,
        doubles_at,
        view_at,
    )

__all__ = [
    "INTEGER",
    "POINTER",
    "Callback",
    "Pointer",
    "Reals",
    "View",
    "any_lane",
    "call",
    "call_for_integer",
    "callback",
    "chart",
    "copy_record",
    "doubles_at",
    "inlined",
    "internal",
    "kernel",
    "lanes_at",
    "library",
    "like",
    "put_lanes",
    "scatter",
    "view_at",
]
