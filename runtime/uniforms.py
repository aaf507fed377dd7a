"""Uniform numbers from one of NumPy's bit generators, without its temporaries."""

import ctypes

import numpy as np
from numpy.typing import NDArray

from ogive.runtime.jit import INTEGER, POINTER, Pointer, View, call_for_integer, callback, inlined
from ogive.runtime.ops.machine import bits_of, buffer, from_bits, rotate_right, wide_multiply_add

_GENERATOR = View(np.dtype([("state", np.intp), ("next_uint64", np.intp)]))
"""The start of NumPy's `bitgen_t`, to which a bit generator's capsule points."""
_opened = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)(
    ("PyCapsule_GetPointer", ctypes.pythonapi)
)
_ONE_BITS, _FRACTION_MASK = 0x3FF0000000000000, 2**52 - 1
_MULTIPLIER = (0x4385DF649FCCF645, 0x2360ED051FC65DA4)
_LANES = 128
_LONG = 4096
"""From this count on, the default generator is stepped here, in many lanes at once.

NumPy guarantees that its stream of integers will never change.
"""


@inlined
def _uniform(bits: int) -> float:
    return from_bits((bits >> 12) & _FRACTION_MASK | _ONE_BITS) - (1.0 - 2.0**-53)


@callback(_GENERATOR, INTEGER, POINTER, vectorise=False)
def _fill(generator: Pointer, count: int, out: Pointer) -> None:
    for i in range(count):
        out[i] = _uniform(call_for_integer(generator.next_uint64, (generator.state,)))


@inlined
def _emit(state: tuple[int, int], lows: Pointer, highs: Pointer, lane: int) -> float:
    lows[lane], highs[lane] = from_bits(state[0]), from_bits(state[1])
    return _uniform(rotate_right(state[0] ^ state[1], state[1] >> 58))


@callback(POINTER, INTEGER, POINTER)
def _fill_by_pcg64(words: Pointer, count: int, out: Pointer) -> None:
    """`words` has the bits of the state and then of the increment, low half first.

    Each lane starts at one of the first states, and leaps over those of the other lanes.
    """
    state, increment = (bits_of(words[0]), bits_of(words[1])), (bits_of(words[2]), bits_of(words[3]))
    lows, highs, factor, shift = buffer(), buffer(), (1, 0), (0, 0)
    for lane in range(_LANES):
        state = wide_multiply_add(state, _MULTIPLIER, increment)
        factor = wide_multiply_add(factor, _MULTIPLIER, (0, 0))
        shift = wide_multiply_add(shift, _MULTIPLIER, increment)
        out[lane] = _emit(state, lows, highs, lane)
    for first in range(_LANES, count, _LANES):
        for lane in range(min(_LANES, count - first)):
            state = wide_multiply_add((bits_of(lows[lane]), bits_of(highs[lane])), factor, shift)
            out[first + lane] = _emit(state, lows, highs, lane)
    words[0], words[1] = lows[(count - 1) % _LANES], highs[(count - 1) % _LANES]


def uniforms(source: np.random.BitGenerator, count: int) -> NDArray[np.float64]:
    """(k + 1/2) / 2**52, for the first 52 bits k of each of its next numbers: never 0 or 1."""
    out = np.empty(count)
    with source.lock:
        if count < _LONG or type(source) is not np.random.PCG64:
            _fill(_opened(source.capsule, b"BitGenerator"), count, out.ctypes.data)
            return out
        saved = source.state
        numbers = saved["state"]
        words = np.array(
            [numbers[name] >> shift & 2**64 - 1 for name in ("state", "inc") for shift in (0, 64)], np.uint64
        )
        _fill_by_pcg64(words.ctypes.data, count, out.ctypes.data)
        numbers["state"] = int(words[1]) << 64 | int(words[0])
        source.state = saved
    return out
