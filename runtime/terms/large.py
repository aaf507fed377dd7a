"""A sum over a very large table, in a fixed number of parts.

Threads may share the parts without changing a bit of the total, and short sums round less. A complete
sample has no table at all: each run of its values is prepared as it is needed, in the processor's cache.
"""

import math
from typing import Any

from ogive.runtime.jit import INTEGER, POINTER, Pointer, View, call, callback, doubles_at, internal
from ogive.runtime.layout import WEIGHT, X, jet_size, padded
from ogive.runtime.problem import CAPACITY, PROBLEM_TYPE, TERM, Problem

PARTS = 64
_RUN = 512
_SLOT = jet_size(CAPACITY) + 1
_TERM_TYPE = View(TERM)


def parts_needed(columns: int) -> int:
    """In doubles. A part holds its total, the jet of one run, and that run's table."""
    return PARTS * (2 * _SLOT + columns * _RUN)


@internal
def _part_address(problem: Problem, part: int) -> int:
    return problem.parts + 8 * part * (2 * _SLOT + problem.columns * _RUN)


@internal
def _sum_part(problem: Problem, term: Any, theta: Pointer, part: int) -> None:
    address = _part_address(problem, part)
    total, jet, table = doubles_at(address), doubles_at(address + 8 * _SLOT), address + 16 * _SLOT
    entries = jet_size(problem.count) + 1
    for entry in range(entries):
        total[entry] = jet[entry] = 0.0
    runs = (term.count + _RUN - 1) // _RUN
    for run in range(part * runs // PARTS, (part + 1) * runs // PARTS):
        source, size = term.rows + 8 * run * _RUN, min(_RUN, term.count - run * _RUN)
        if term.stride:
            call(term.kernel, (theta, source, term.stride, size, jet))
        else:
            values, rows, length = doubles_at(source), doubles_at(table), padded(size)
            for i in range(size):
                rows[WEIGHT * _RUN + i], rows[X * _RUN + i] = 1.0, values[i]
            for i in range(size, length):
                rows[WEIGHT * _RUN + i], rows[X * _RUN + i] = 0.0, doubles_at(term.rows)[0]
            call(problem.kernels.prepare, (0, table, _RUN, length, 0))
            call(term.kernel, (theta, table, _RUN, length, jet))
        for entry in range(entries):
            total[entry] += jet[entry]


@callback(PROBLEM_TYPE, _TERM_TYPE, POINTER, INTEGER)
def sum_part(problem: Problem, term: Any, theta: Pointer, part: int) -> None:
    _sum_part(problem, term, theta, part)


@callback(PROBLEM_TYPE, _TERM_TYPE, POINTER, POINTER)
def sum_large(problem: Problem, term: Any, theta: Pointer, out: Pointer) -> None:
    """`kernels.spreader`, if there is one, has `sum_part` called for every part."""
    if problem.kernels.spreader:
        for part in range(PARTS):
            doubles_at(_part_address(problem, part))[0] = math.nan  # in case it is interrupted
        call(problem.kernels.spreader, (problem, term, theta))
    else:
        for part in range(PARTS):
            _sum_part(problem, term, theta, part)
    for entry in range(jet_size(problem.count) + 1):
        out[entry] = 0.0
        for part in range(PARTS):
            out[entry] += doubles_at(_part_address(problem, part))[entry]
