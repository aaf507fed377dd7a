"""The incomplete gamma and beta functions at up to `BUFFER` points that share their shapes.

The points are sorted by the method that they need, and each method takes `LANES` of them at once. A point's
value does not depend on which others it is taken with.

`u` is a `buffer`, and `out` is `buffers`, with one for each entry of a `Result`. Those named `*_tails` fill
in only the value and its derivatives in u, which is quicker.
"""

from typing import Any

from ogive.runtime.jit import (
    Pointer,
    Reals,
    any_lane,
    inlined,
    internal,
    lanes_at,
    library,
    put_lanes,
    scatter,
)
from ogive.runtime.layout import BUFFER, LANES
from ogive.runtime.ops.incomplete import METHODS, Result, beta_by, beta_method, gamma_by, gamma_method
from ogive.runtime.ops.machine import buffer


@internal
def _pick(method: int, methods: Pointer, u: Pointer, count: int, places: Pointer, picked: Pointer) -> int:
    """List the points that need this method, repeating the last to fill its lanes, and count them."""
    is_needed, found = False, 0
    for first in range(0, count, LANES):
        is_needed |= any_lane(lanes_at(methods, first) == method)
    for i in range(count if is_needed else 0):
        places[found], picked[found] = i, u[i]
        found += methods[i] == method
    for spare in range(found, found + -found % LANES):
        places[spare], picked[spare] = places[found - 1], picked[found - 1]
    return found


@inlined
def fill_lanes(u: Pointer, count: int) -> None:
    for spare in range(count, count + -count % LANES):
        u[spare] = u[0]


@inlined
def _deliver(f: Result, shapes: int, places: Reals, out: Pointer) -> None:
    scatter(out, 0, places, f[0])
    scatter(out, 3 * BUFFER, places, f[3])
    scatter(out, 9 * BUFFER, places, f[9])
    if shapes > 0:
        scatter(out, BUFFER, places, f[1])
        scatter(out, 4 * BUFFER, places, f[4])
        scatter(out, 7 * BUFFER, places, f[7])
    if shapes > 1:
        scatter(out, 2 * BUFFER, places, f[2])
        scatter(out, 5 * BUFFER, places, f[5])
        scatter(out, 6 * BUFFER, places, f[6])
        scatter(out, 8 * BUFFER, places, f[8])


@inlined
def _gamma(upper: int, shape: Any, u: Pointer, count: int, out: Pointer, shapes: int) -> None:
    methods, places, picked = buffer(), buffer(), buffer()
    fill_lanes(u, count)
    for first in range(0, count, LANES):
        put_lanes(methods, first, gamma_method(shape, lanes_at(u, first)))
    for method in range(METHODS):
        for first in range(0, _pick(method, methods, u, count, places, picked), LANES):
            f = gamma_by(method, upper, shape, lanes_at(picked, first), shapes)
            _deliver(f, shapes, lanes_at(places, first), out)


@inlined
def _beta(both: Any, u: Pointer, count: int, out: Pointer, shapes: int) -> None:
    methods, places, picked = buffer(), buffer(), buffer()
    fill_lanes(u, count)
    for first in range(0, count, LANES):
        put_lanes(methods, first, beta_method(both, lanes_at(u, first)))
    for method in range(2 * METHODS):
        for first in range(0, _pick(method, methods, u, count, places, picked), LANES):
            _deliver(
                beta_by(method, both, lanes_at(picked, first), shapes), shapes, lanes_at(places, first), out
            )


@library
def gamma_tails(upper: int, shape: Any, u: Pointer, count: int, out: Pointer) -> None:
    _gamma(upper, shape, u, count, out, 0)


@library
def gamma_tail_jets(upper: int, shape: Any, u: Pointer, count: int, out: Pointer) -> None:
    _gamma(upper, shape, u, count, out, 1)


@library
def beta_tails(both: Any, u: Pointer, count: int, out: Pointer) -> None:
    _beta(both, u, count, out, 0)


@library
def beta_tail_jets(both: Any, u: Pointer, count: int, out: Pointer) -> None:
    _beta(both, u, count, out, 2)
