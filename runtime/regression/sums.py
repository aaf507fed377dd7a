"""One pass: the log-likelihood at the trial point, with its gradient X'g and its Hessian X'WX."""

import math

from ogive.runtime.jit import INTEGER, Pointer, callback, doubles_at, inlined, internal, view_at
from ogive.runtime.layout import jet_size
from ogive.runtime.ops import accumulate, sum_rounding
from ogive.runtime.regression.events import event_jets, jets_table
from ogive.runtime.regression.predictors import hessian_line, place, to_predictor
from ogive.runtime.regression.records import (
    ADDRESSES,
    GLIMPSE,
    INTEGERS,
    KINDS,
    LEFT,
    LINE_BYTES,
    LOWER,
    NOTHING,
    ONES,
    REGRESSION_TYPE,
    RUNS,
    UPPER,
    WEIGHT,
    Regression,
    line_of,
    sums_size,
    table_line,
)
from ogive.runtime.rows import ROW_BLOCK


@internal
def _find_columns(problem: Regression, scratch: int, start: int) -> None:
    """The address of each coefficient's column in this block, and three more for a tile to run over."""
    addresses = view_at(scratch + LINE_BYTES * ADDRESSES, INTEGERS)
    for c in range(problem.size + 3):
        addresses[c] = scratch + LINE_BYTES * ONES
    for j in range(problem.count):
        parameter = problem.parameters[j]
        for c in range(parameter.first + 1, parameter.last):
            addresses[c] = table_line(problem, parameter.line + c - parameter.first - 1) + 8 * start


@internal
def _row_jets(problem: Regression, scratch: int, start: int, size: int) -> None:
    """Each row's term, less that of its window, in the predictors."""
    jets, window = jets_table(problem, scratch, 0), jets_table(problem, scratch, 1)
    lowers, uppers = table_line(problem, LOWER) + 8 * start, table_line(problem, UPPER) + 8 * start
    entries, entry_count = table_line(problem, problem.lines) + 8 * start, jet_size(problem.count)
    for run in range(RUNS - 1):
        first, last = max(problem.starts[run] - start, 0), min(problem.starts[run + 1] - start, size)
        if first < last:
            event_jets(problem, run // KINDS, scratch, lowers, uppers, first, last, jets)
        if first < last and run % KINDS != NOTHING:
            event_jets(
                problem, run % KINDS, scratch, entries, entries + 8 * problem.stride, first, last, window
            )
            for entry in range(entry_count + 1):
                own, other = line_of(jets, entry), line_of(window, entry)
                sign = -1.0 if entry < entry_count else 1.0
                for i in range(first, last):
                    own[i] += sign * other[i]
    for j in range(problem.count):
        parameter = problem.parameters[j]
        if parameter.first < parameter.last and not parameter.is_natural:
            to_predictor(problem, j, scratch, jets, size)


@inlined
def _add_four(out: Pointer, at: int, room: int, a: float, b: float, c: float, d: float) -> None:
    out[at] += a
    if room > 1:
        out[at + 1] += b
    if room > 2:
        out[at + 2] += c
    if room > 3:
        out[at + 3] += d


@internal
def _add_tile(scratch: int, c: int, room: int, size: int, first: int, second: int) -> None:
    """The products of the two left lines with four columns from c, which stay in registers.

    They are added to the lines of sums at `first` and `second`, if that is not 0.
    """
    addresses = view_at(scratch + LINE_BYTES * ADDRESSES, INTEGERS)
    u, v = line_of(scratch, LEFT), line_of(scratch, LEFT + 1)
    x0, x1 = doubles_at(addresses[c]), doubles_at(addresses[c + 1])
    x2, x3 = doubles_at(addresses[c + 2]), doubles_at(addresses[c + 3])
    u0 = u1 = u2 = u3 = v0 = v1 = v2 = v3 = 0.0
    for i in range(size):
        u0, v0 = accumulate(u0, u[i] * x0[i]), accumulate(v0, v[i] * x0[i])
        u1, v1 = accumulate(u1, u[i] * x1[i]), accumulate(v1, v[i] * x1[i])
        u2, v2 = accumulate(u2, u[i] * x2[i]), accumulate(v2, v[i] * x2[i])
        u3, v3 = accumulate(u3, u[i] * x3[i]), accumulate(v3, v[i] * x3[i])
    _add_four(doubles_at(first), c, room, u0, u1, u2, u3)
    if second:
        _add_four(doubles_at(second), c, room, v0, v1, v2, v3)


@internal
def _weigh(problem: Regression, k: int, c: int, scratch: int, size: int, out: Pointer) -> None:
    """What multiplies parameter k's columns in line c of the Hessian, or with -1 in the gradient."""
    jets, factor = jets_table(problem, scratch, 0), problem.parameters[k].unit
    entry, column = line_of(jets, 1 + k), line_of(scratch, ONES)
    for j in range(k + 1):
        if problem.parameters[j].first <= c < problem.parameters[j].last:
            entry = line_of(jets, hessian_line(problem.count, j, k))
            column = doubles_at(view_at(scratch + LINE_BYTES * ADDRESSES, INTEGERS)[c])
            factor *= problem.parameters[j].unit
    for i in range(size):
        out[i] = factor * entry[i] * column[i]


@internal
def _add_block(problem: Regression, scratch: int, start: int, size: int, sums: int) -> None:
    """To the value, its magnitude, the gradient and the upper triangle of the Hessian."""
    jets, weights = jets_table(problem, scratch, 0), doubles_at(table_line(problem, WEIGHT) + 8 * start)
    for entry in range(jet_size(problem.count) + 1 if problem.samples.weights else 0):
        line = line_of(jets, entry)
        for i in range(size):
            line[i] *= weights[i]
    values, errors, value, error = line_of(jets, 0), line_of(jets, jet_size(problem.count)), 0.0, 0.0
    for i in range(size):
        value, error = accumulate(value, values[i]), accumulate(error, errors[i])
    doubles_at(sums)[0] += value
    doubles_at(sums)[1] += error + sum_rounding(abs(value), size)
    width = 8 * problem.size
    for k in range(problem.count):
        first, last = problem.parameters[k].first, problem.parameters[k].last
        for c in range(-1, last if first < last else -1, 2):
            for side in range(2):
                _weigh(problem, k, c + side, scratch, size, line_of(scratch, LEFT + side))
            target = sums + 16 + (c + 1) * width
            for right in range(max(first, c), last, 4):
                _add_tile(scratch, right, last - right, size, target, target + width if c + 1 < last else 0)


@callback(REGRESSION_TYPE, *[INTEGER] * 5)
def sum_rows(problem: Regression, first: int, last: int, scratch: int, sums: int, each: int) -> None:
    """Over those sorted rows. Threads may share a problem, if each has its own scratch and sums.

    Unless `each` is 0, it is a table that gets every row's own value and gradient, before its weight.
    """
    out, count, ones = doubles_at(sums), problem.size, line_of(scratch, ONES)
    for entry in range(sums_size(count)):
        out[entry] = 0.0
    for i in range(min(ROW_BLOCK, last - first)):
        ones[i] = 1.0
    for start in range(first, last, problem.spacing if problem.spacing else ROW_BLOCK):
        size = min(GLIMPSE if problem.spacing else ROW_BLOCK, last - start)
        _find_columns(problem, scratch, start)
        for j in range(problem.count):
            if (start == first or problem.parameters[j].is_varying) and not place(
                problem, j, scratch, start, size
            ):
                out[0] = -math.inf
                return
        _row_jets(problem, scratch, start, size)
        for entry in range(1 + problem.count if each else 0):
            source = line_of(jets_table(problem, scratch, 0), entry)
            for i in range(size):
                doubles_at(each)[entry * problem.rows + start + i] = source[i]
        _add_block(problem, scratch, start, size, sums)
    for c in range(count):
        for other in range(c):
            out[2 + count * (1 + c) + other] = out[2 + count * (1 + other) + c]
