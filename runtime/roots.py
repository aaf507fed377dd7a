"""Quantiles that have no closed form, by Newton's method inside a bracket, for many targets at once.

Steps are taken on log(-log tail) against log(x - low), on which most lifetime laws are nearly straight.
"""

import math
from typing import Any

import numpy as np

from ogive.runtime.jit import INTEGER, POINTER, Pointer, View, call, callback, inlined, internal, view_at
from ogive.runtime.layout import BUFFER
from ogive.runtime.ops import buffer
from ogive.runtime.ops.machine import bits_of, from_bits

NEW, OPEN, STUCK, DONE = range(4)
SEARCH = np.dtype(
    [(name, "f8") for name in ("target", "x", "value", "log_rate", "low", "high", "last_length", "growth")]
    + [("steps", "i8"), ("state", "i8")]
)
"""For the x at which the log of a tail is `target`. It starts as zeros, but for that and a guess at x or NaN.

It is `STUCK` where the kernel is NaN at x. The caller may then supply `value` and `log_rate`, and make it
`OPEN` again.
"""

_SEARCH_TYPE, _SEARCH_BYTES = View(SEARCH), SEARCH.itemsize
_MAGNITUDE = 2**63 - 1
_MAX_STEPS = 250


@inlined
def _rank(x: float) -> int:
    """Doubles as integers in the same order. Halving their range finds any root in 64 steps."""
    return -(bits_of(x) & _MAGNITUDE) if bits_of(x) < 0 else bits_of(x)


@inlined
def _midpoint(low: float, high: float) -> float:
    a, b = _rank(low), _rank(high)
    rank = (a >> 1) + (b >> 1) + (a & b & 1)
    return -from_bits(-rank) if rank < 0 else from_bits(rank)


@inlined
def _base(origin: float, end: float) -> float:
    return origin if math.isfinite(origin) else min(0.0, 2.0 * end - 2.0)


@internal
def _begin(search: Any, origin: float, end: float) -> None:
    base, search.growth = _base(origin, end), math.inf
    if not origin < search.x < end:
        search.growth = 2.0
        search.x = min(base + max(1.0, 1e-3 * abs(base)), 0.5 * base + 0.5 * end)
    search.low, search.high, search.last_length = origin, end, math.inf
    search.value, search.state = math.nan, OPEN


@internal
def _step(search: Any, value: float, log_rate: float, sign: int, origin: float, end: float) -> None:
    x, target, base = search.x, search.target, _base(origin, end)
    low, high = (x, search.high) if sign * value < sign * target else (search.low, x)
    # A step that overflows or is undefined fails the bracket test, and gives way to bisection.
    shift = sign * math.log(target / value) * value * math.exp(-log_rate)
    guess = x + (shift if math.isinf(origin) else (x - origin) * math.expm1(shift / (x - origin)))
    middle = _midpoint(low, high)
    search.low, search.high, search.value, search.state = low, high, math.nan, DONE
    search.steps += 1
    if abs(value - target) <= 1e-13 * abs(target) or (guess == x and shift != 0.0):
        search.x = guess if low <= guess <= high else x
    elif middle in (low, high):
        search.x = low if math.isinf(low) else high
    elif search.steps == _MAX_STEPS:
        search.x = math.nan
    else:
        # The range widens by degrees, since a formula may not be computable at absurd points.
        search.growth *= search.growth
        reach = search.growth * max(1.0, abs(base))
        floor = max(low, base - reach if math.isinf(origin) else base + 1.0 / reach)
        ceiling, length = min(high, base + reach), abs(float(_rank(guess)) - float(_rank(x)))
        if not (floor < guess < ceiling and length < 0.5 * search.last_length):
            guess, length = ceiling if high == end and ceiling < end else middle, math.inf
            guess = floor if low == origin < floor < high else guess
        search.x, search.last_length, search.state = guess, length, OPEN


@callback(POINTER, INTEGER, INTEGER, INTEGER, POINTER, INTEGER, INTEGER, vectorise=False)
def pursue(
    theta: Pointer, log_tail: int, log_rate: int, sign: int, support: Pointer, searches: int, count: int
) -> None:
    """Until no search is open. The kernels are addresses, and the tail's slope is sign * exp(log_rate)."""
    x, values, rates, places = buffer(), buffer(), buffer(), buffer()
    for first in range(0, count, BUFFER):
        while True:
            size = 0
            for index in range(first, min(first + BUFFER, count)):
                search = view_at(searches + index * _SEARCH_BYTES, _SEARCH_TYPE)
                if search.state == NEW:
                    _begin(search, support[0], support[1])
                x[size], places[size] = search.x, index
                size += search.state == OPEN
            if size == 0:
                break
            call(log_tail, (theta, x, size, size, values))
            call(log_rate, (theta, x, size, size, rates))
            for k in range(size):
                search = view_at(searches + int(places[k]) * _SEARCH_BYTES, _SEARCH_TYPE)
                is_supplied = not math.isnan(search.value)
                value = search.value if is_supplied else values[k]
                rate = search.log_rate if is_supplied and math.isnan(rates[k]) else rates[k]
                if math.isnan(value):
                    search.state = STUCK
                else:
                    _step(search, value, rate, sign, support[0], support[1])
