"""The loaders for maximum likelihood, which sort a sample into the terms of its likelihood."""

from ogive.runtime.jit import INTEGER, call, callback, doubles_at, inlined, internal
from ogive.runtime.layout import LANES, LARGE, WEIGHT, X, padded
from ogive.runtime.ops import where
from ogive.runtime.problem import OUTSIDE_SUPPORT, PROBLEM_TYPE, Problem
from ogive.runtime.terms.sample import (
    BETWEEN,
    ENTERED,
    EXACT,
    NOTHING,
    WINDOW,
    has_distinct,
    kind_of,
    limit_thresholds,
    observation,
    open_sample,
    select_sample,
    set_frame,
    survey_spacing,
    truncation_of,
)


def rows_needed(size: int, columns: int, is_censored: bool, is_truncated: bool) -> int:
    """An upper bound, in doubles, on the room that the tables of one sample take."""
    return columns * ((1 + is_censored + 2 * is_truncated) * size + 8 * LANES)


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
        term.rows, term.stride, term.count = address, padded(term.count), 0
        address += 8 * problem.columns * term.stride * (2 if term.combiner else 1)
    for row in range(problem.first, problem.first + problem.size):
        lower, upper, weight, entry, cutoff = observation(problem, row)
        if weight != 0.0:
            _append(problem, kind_of(problem, lower, upper), lower, upper, weight)
            _append(problem, truncation_of(problem, entry, cutoff), entry, cutoff, -weight)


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


@callback(PROBLEM_TYPE, INTEGER)
def load_likelihood(problem: Problem, index: int) -> None:
    if open_sample(problem, index):
        _fill_tables(problem)
        _finish_tables(problem)


@callback(PROBLEM_TYPE, INTEGER)
def load_complete(problem: Problem, index: int) -> None:
    """The same result for the commonest case, exact values, in vector loops."""
    select_sample(problem, index)
    size, address, inside = problem.size, problem.samples.lower + 8 * problem.first, 0
    values, rows = doubles_at(address), doubles_at(problem.rows)
    low, high = problem.support[0], problem.support[1]
    for i in range(size):
        inside += (values[i] > low) & (values[i] < high)
    if inside < size:
        problem.note, problem.row = OUTSIDE_SUPPORT, 0
        while low < values[problem.row] < high:
            problem.row += 1
        return
    if not has_distinct(problem):
        return
    spacing = survey_spacing(problem)
    surveyed = (size + spacing - 1) // spacing
    for i in range(surveyed):
        rows[i] = values[i * spacing]
    if problem.thresholds[0] >= 0 or problem.thresholds[1] >= 0:
        smallest = largest = values[0]
        for i in range(size):
            smallest, largest = min(smallest, values[i]), max(largest, values[i])
        limit_thresholds(problem, smallest, largest, surveyed)
    set_frame(problem, problem.rows, surveyed)
    problem.failure_weight, problem.row_weight, problem.is_truncated, problem.term_count = size, 1.0, False, 1
    problem.total_weight = size
    term, stride = problem.terms[0], padded(size)
    term.kernel, term.combiner = problem.kernels.logpdf_sum, 0
    if size > LARGE:
        term.rows, term.stride, term.count = address, 0, size
        return
    term.rows, term.stride, term.count = problem.rows, stride, stride
    for i in range(stride):
        rows[WEIGHT * stride + i], rows[X * stride + i] = where(i < size, 1.0, 0.0), values[0]
    for i in range(size):
        rows[X * stride + i] = values[i]
    call(problem.kernels.prepare, (0, problem.rows, stride, stride, 0))
