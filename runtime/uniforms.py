"""Uniform numbers from one of NumPy's bit generators, without its temporaries."""

import ctypes

import numpy as np
from numpy.typing import NDArray

from ogive.runtime.jit import INTEGER, POINTER, Pointer, View, call_for_integer, callback
from ogive.runtime.ops.machine import from_bits

_GENERATOR = View(np.dtype([("state", np.intp), ("next_uint64", np.intp)]))
"""The start of NumPy's `bitgen_t`, to which a bit generator's capsule points."""
_opened = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)(
    ("PyCapsule_GetPointer", ctypes.pythonapi)
)
_ONE_BITS, _FRACTION_MASK = 0x3FF0000000000000, 2**52 - 1


@callback(_GENERATOR, INTEGER, POINTER, vectorise=False)
def _fill(generator: Pointer, count: int, out: Pointer) -> None:
    for i in range(count):
        bits = call_for_integer(generator.next_uint64, (generator.state,))
        out[i] = from_bits((bits >> 12) & _FRACTION_MASK | _ONE_BITS) - (1.0 - 2.0**-53)


def uniforms(source: np.random.BitGenerator, count: int) -> NDArray[np.float64]:
    """(k + 1/2) / 2**52, for the first 52 bits k of each of its next numbers: never 0 or 1."""
    out = np.empty(count)
    with source.lock:
        _fill(_opened(source.capsule, b"BitGenerator"), count, out.ctypes.data)
    return out
