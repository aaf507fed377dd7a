"""The loader for maximum likelihood: it checks a sample and sorts it into the terms of its likelihood."""

import math

from ogive.runtime.jit import INTEGER, call, callback, doubles_at, inlined, internal
from ogive.runtime.layout import HIGH, LARGEST, LOW, MIDDLE, SMALLEST, WEIGHT, X
from ogive.runtime.ops import accumulate, log, where
from ogive.runtime.problem import OUTSIDE_SUPPORT, PLAIN, PROBLEM_TYPE, TOO_FEW, Problem

EXACT, SURVIVED, BETWEEN, ENTERED, WINDOW, NOTHING = range(6)
"""The kinds of term. ENTERED and WINDOW are the truncations, which count with negative weights."""

_LANES = 8
"""Tables are padded to a multiple of this with weightless copies, so that no loop has a scalar remainder."""


def rows_needed(size: int, columns: int, is_censored: bool, is_truncated: bool) -> int:
    """An upper bound, in doubles, on the room that the tables of one sample take."""
    return columns * ((1 + is_censored + 2 * is_truncated) * size + 8 * _LANES)


@inlined
def _cell(column: int, row: int, absent: float) -> float:
    return doubles_at(column)[row] if column else absent


@inlined
def _observation(problem: Problem, row: int) -> tuple[float, float, float, float, float]:
    """(lower, upper, weight, entry, cutoff), with a censored unit's ends brought inside its window."""
    samples = problem.samples
    lower = doubles_at(samples.lower)[row]
    entry, cutoff = _cell(samples.entry, row, -math.inf), _cell(samples.cutoff, row, math.inf)
    upper = min(_cell(samples.upper, row, lower), cutoff)
    return max(lower, entry), upper, _cell(samples.weights, row, 1.0), entry, cutoff


@inlined
def _kind(problem: Problem, lower: float, upper: float) -> int:
    """Of the event that a lifetime lies in (lower, upper]."""
    if lower == upper:
        return EXACT
    # Reaching a finite end of the support is not survival: a defective CDF tells the two apart.
    if lower <= problem.support[0] and upper == math.inf:
        return NOTHING
    is_fixed = problem.thresholds[0] < 0 and problem.thresholds[1] < 0
    return SURVIVED if upper == math.inf and is_fixed else BETWEEN


@inlined
def _truncation(problem: Problem, entry: float, cutoff: float) -> int:
    return min(_kind(problem, entry, cutoff) + ENTERED - SURVIVED, NOTHING)


@internal
def _check(problem: Problem) -> bool:
    """Count the rows of each kind, or note the first that cannot be used."""
    first, terms, low, high = problem.first, problem.terms, problem.support[0], problem.support[1]
    for kind in range(NOTHING):
        terms[kind].count = 0
    for row in range(first, first + problem.size):
        lower, upper, weight, entry, cutoff = _observation(problem, row)
        if weight == 0.0:
            continue
        if not (lower < high and upper > low):
            problem.note, problem.row = OUTSIDE_SUPPORT, row - first
            return False
        terms[_kind(problem, lower, upper)].count += 1
        terms[_truncation(problem, entry, cutoff)].count += 1
    return True


@internal
def _has_distinct(problem: Problem, needed: int) -> bool:
    lowers, uppers, found = problem.step.move, problem.step.slope, 0
    for row in range(problem.first, problem.first + problem.size):
        lower, upper, weight, _, _ = _observation(problem, row)
        is_new = weight != 0.0 and _kind(problem, lower, upper) != NOTHING
        for k in range(found):
            is_new &= lowers[k] != lower or uppers[k] != upper
        if is_new:
            lowers[found], uppers[found] = lower, upper
            found += 1
            if found >= needed:
                return True
    problem.note, problem.row = TOO_FEW, found
    return False


@inlined
def _append(problem: Problem, kind: int, lower: float, upper: float, weight: float) -> None:
    if kind == NOTHING:
        return
    term = problem.terms[kind]
    rows = doubles_at(term.rows)
    rows[WEIGHT * term.stride + term.count], rows[X * term.stride + term.count] = weight, lower
    if term.combiner:  # a second table holds the upper ends
        rows[(problem.columns + X) * term.stride + term.count] = upper
    term.count += 1


@internal
def _fill_tables(problem: Problem) -> None:
    kernels, address = problem.kernels, problem.rows
    for kind in range(NOTHING):
        term = problem.terms[kind]
        term.kernel = kernels.logpdf_sum if kind == EXACT else kernels.logsf_sum
        term.combiner = kernels.combiner if kind in (BETWEEN, WINDOW) else 0
        term.rows, term.stride, term.count = address, (term.count + _LANES - 1) // _LANES * _LANES, 0
        address += 8 * problem.columns * term.stride * (2 if term.combiner else 1)
    for row in range(problem.first, problem.first + problem.size):
        lower, upper, weight, entry, cutoff = _observation(problem, row)
        if weight != 0.0:
            _append(problem, _kind(problem, lower, upper), lower, upper, weight)
            _append(problem, _truncation(problem, entry, cutoff), entry, cutoff, -weight)


@internal
def _finish_tables(problem: Problem) -> None:
    """Pad each table, compute its features, and drop the empty ones from the list."""
    problem.is_truncated = problem.terms[ENTERED].count + problem.terms[WINDOW].count > 0
    problem.term_count = 0
    for kind in range(NOTHING):
        term = problem.terms[kind]
        if term.count:
            rows, upper = doubles_at(term.rows), problem.columns * term.stride if term.combiner else 0
            while term.count < term.stride:
                _append(problem, kind, rows[X * term.stride], rows[upper + X * term.stride], 0.0)
            for table in range(2 if term.combiner else 1):
                call(problem.kernels.prepare, (0, term.rows + 8 * upper * table, term.stride, term.count, 0))
            problem.terms[problem.term_count] = term
            problem.term_count += 1


@internal
def _set_frame(problem: Problem, points: int, size: int) -> None:
    """From typical lifetimes at that address, which it overwrites: their mean, and the means on either side.

    On a half-line the means are of logarithms. All three lie within the sample, whatever its outliers.
    """
    values, frame, origin = doubles_at(points), problem.frame, problem.support[0]
    is_logarithmic = math.isfinite(origin) and problem.thresholds[0] < 0
    if is_logarithmic:
        for i in range(size):
            values[i] = log(values[i] - origin)
    total = deviation = above = 0.0
    for i in range(size):
        total = accumulate(total, values[i] - values[0])
    mean = values[0] + total / size
    for i in range(size):
        deviation = accumulate(deviation, where(values[i] > mean, values[i] - mean, 0.0))
        above = accumulate(above, where(values[i] > mean, 1.0, 0.0))
    frame[LOW], frame[MIDDLE], frame[HIGH] = mean - deviation / (size - above), mean, mean + deviation / above
    if not frame[LOW] < frame[HIGH]:
        # A single value has no spread. Invent one, on the side where the support is sure to go on.
        width = 0.5 if is_logarithmic or mean == 0.0 else 0.5 * abs(mean)
        is_capped = math.isfinite(problem.support[1]) or problem.thresholds[1] >= 0
        frame[LOW], frame[HIGH] = (mean - width, mean) if is_capped else (mean, mean + width)
    for slot in range(3 if is_logarithmic else 0):
        frame[slot] = origin + math.exp(frame[slot])


@internal
def _survey(problem: Problem) -> None:
    """The frame, the limits that the sample sets on the support, and the scale of the likelihood."""
    low, high, points, size = problem.support[0], problem.support[1], doubles_at(problem.rows), 0
    smallest, largest, failures, total = math.inf, -math.inf, 0.0, 0.0
    for row in range(problem.first, problem.first + problem.size):
        lower, upper, weight, _, _ = _observation(problem, row)
        if weight != 0.0 and _kind(problem, lower, upper) != NOTHING:
            smallest, largest = min(smallest, upper), max(largest, lower)
            failures += weight if upper < math.inf else 0.0
            total += weight
            if lower > low and upper < high:
                points[size] = lower + 0.5 * (upper - lower)
            elif lower > low or upper < high:
                points[size] = lower if lower > low else upper
            else:
                continue
            size += 1
    problem.weight, problem.unit = failures if failures else total, min(1.0, total / size)
    for side in range(2):
        j = problem.thresholds[side]
        if j >= 0:
            edge = largest if side else smallest
            edge = edge if math.isfinite(edge) else points[0]
            if not problem.free[j] and not (problem.held[j] >= edge if side else problem.held[j] < edge):
                problem.note, problem.row = OUTSIDE_SUPPORT, -1
            for i in range(size):
                points[i] = min(points[i], edge) if side else max(points[i], edge)
            limit = problem.domain[j, 1 - side]
            problem.frame[LARGEST if side else SMALLEST] = max(edge, limit) if side else min(edge, limit)
    _set_frame(problem, problem.rows, size)


@internal
def open_sample(problem: Problem, index: int) -> bool:
    """The first step of any loader: check the sample and survey it. If it is unusable, the note says why."""
    offsets = doubles_at(problem.samples.offsets)
    problem.first, problem.size = int(offsets[index]), int(offsets[index + 1] - offsets[index])
    needed = 0
    for i in range(problem.count):
        needed += problem.free[i]
    if _check(problem) and _has_distinct(problem, needed):
        _survey(problem)
    return problem.note == PLAIN


@callback(PROBLEM_TYPE, INTEGER)
def load_likelihood(problem: Problem, index: int) -> None:
    if open_sample(problem, index):
        _fill_tables(problem)
        _finish_tables(problem)
