"""Looking quantiles up in a table of polynomials, one for each cell of probability.

Each halving of the smaller tail is cut into eight cells, so a cell is read from that tail's leading bits.
Row 2 k is for the k-th cell below the median, and row 2 k + 1 for the k-th above. The last two rows stand for
all that lies further out.
"""

import numpy as np

from ogive.runtime.jit import INTEGER, POINTER, Pointer, callback, inlined
from ogive.runtime.layout import BUFFER
from ogive.runtime.ops.machine import bits_of, buffer, from_bits, polynomial

TERMS = 12
_SHIFT, _DEPTH = 49, 12 * 8
_HALF_BITS = 0x3FE0000000000000

EDGES = (_HALF_BITS - (np.arange(_DEPTH + 1, dtype=np.int64) << _SHIFT)).view(np.float64)
"""Of the cells, from 1/2 down to 2**-13."""
ROWS = 2 * EDGES.size


@inlined
def _place(tail: float) -> tuple[float, float]:
    """The row, as the bits of a double, and the place in its cell: from -1 to 1 as the tail grows."""
    size = abs(tail)
    is_upper = ((tail < 0.0) != (size > 0.5)) & (size != 0.5)
    depth = _HALF_BITS - bits_of(min(size, 1.0 - size))
    row = 2 * min(depth >> _SHIFT, _DEPTH) + is_upper
    return from_bits(row), 1.0 - (depth & ((1 << _SHIFT) - 1)) * (2.0 / (1 << _SHIFT))


@inlined
def _four(table: Pointer, first: int, at: float) -> float:
    return polynomial(at, (table[first], table[first + 1], table[first + 2], table[first + 3]))


@callback(POINTER, POINTER, INTEGER, POINTER, POINTER)
def look_up(table: Pointer, tails: Pointer, count: int, out: Pointer, visited: Pointer) -> None:
    """At signed tails, marking the rows that it reads."""
    rows, places = buffer(), buffer()
    for first in range(0, count, BUFFER):
        size = min(BUFFER, count - first)
        for i in range(size):
            rows[i], places[i] = _place(tails[first + i])
        for i in range(size):
            row, at = bits_of(rows[i]), places[i]
            start, fourth = TERMS * row, (at * at) * (at * at)
            rest = _four(table, start + 4, at) + fourth * _four(table, start + 8, at)
            out[first + i], visited[row] = _four(table, start, at) + fourth * rest, 1.0
