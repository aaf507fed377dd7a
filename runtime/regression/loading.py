"""Making a sample ready: its rows sorted by kind, its covariates centred and scaled, and a fair start."""

import math

from ogive.runtime.jit import INTEGER, Pointer, call, callback, doubles_at, inlined, internal, view_at
from ogive.runtime.layout import LARGEST, SMALLEST, jet_size
from ogive.runtime.ops import accumulate, where
from ogive.runtime.problem import OUT_OF_RANGE, OUTSIDE_SUPPORT, PLAIN, TOO_FEW
from ogive.runtime.regression.records import (
    BETWEEN,
    EXACT,
    FAILED,
    INTEGERS,
    KINDS,
    LOWER,
    NOTHING,
    ORDER,
    REGRESSION_TYPE,
    RUNS,
    SURVIVED,
    UPPER,
    WEIGHT,
    Parameter,
    Regression,
    line_of,
    share_out,
    stride_for,
    table_line,
)
from ogive.runtime.rows import ROW_BLOCK
from ogive.runtime.terms.sample import observation, set_frame

_SMALLEST_SQUARE = 1e-280
_CONSTANT = 1e-14
"""A column that varies by this share of its size does so by rounding alone."""


@inlined
def _kind_of(problem: Regression, lower: float, upper: float) -> int:
    """Of the event that a lifetime lies in (lower, upper]. Only BETWEEN allows for ends that move."""
    is_open_below, is_open_above = lower <= problem.support[0], upper == math.inf
    is_fixed = (problem.thresholds[0] < 0) & (problem.thresholds[1] < 0)
    kind = FAILED if is_fixed & is_open_below & (upper < problem.support[1]) else BETWEEN
    kind = SURVIVED if is_fixed & is_open_above else kind
    kind = NOTHING if is_open_below & is_open_above else kind
    return EXACT if lower == upper else kind


@internal
def _sort_rows(problem: Regression) -> None:
    """Fill in the order of the rows and the start of each run, or note the first row that cannot be used."""
    runs, order = view_at(table_line(problem, LOWER), INTEGERS), view_at(table_line(problem, ORDER), INTEGERS)
    starts, is_truncated = problem.starts, problem.samples.entry + problem.samples.cutoff != 0
    for run in range(RUNS + 1):
        starts[run] = 0
    for row in range(problem.rows):
        lower, upper, weight, entry, cutoff = observation(problem, row)
        run = KINDS * _kind_of(problem, lower, upper)
        run += _kind_of(problem, entry, cutoff) if is_truncated else NOTHING
        if weight == 0.0:
            run = RUNS - 1
        elif not (lower < problem.support[1] and upper > problem.support[0]):
            problem.note, problem.row = OUTSIDE_SUPPORT, row
            return
        runs[row] = run
        starts[run] += 1
    for run in range(RUNS):
        starts[run + 1] += starts[run]
    for row in range(problem.rows - 1, -1, -1):
        run = runs[row]
        starts[run] -= 1
        order[starts[run]] = row
    if starts[RUNS - 1] == 0:
        problem.note, problem.row = TOO_FEW, 0


@internal
def _standardise(problem: Regression, line: int, is_scaled: bool) -> tuple[float, float]:
    """Sort a line and centre it. Returns its mean and its spread, which is 1 for a constant."""
    order, used = view_at(table_line(problem, ORDER), INTEGERS), problem.starts[RUNS - 1]
    values, spare = doubles_at(table_line(problem, line)), doubles_at(table_line(problem, WEIGHT))
    first, total, gaps, squares, unused = values[order[0]], 0.0, 0.0, 0.0, 0.0
    for i in range(used):  # apart from the sums, which can then be vectorised
        spare[i] = values[order[i]] - first
    for i in range(used):
        total, gaps = accumulate(total, spare[i]), accumulate(gaps, abs(spare[i]))
        squares = accumulate(squares, spare[i] * spare[i])
    for i in range(used, problem.rows):
        unused += 0.0 * values[order[i]]
    shift, unit = total / used, 1.0
    if not _SMALLEST_SQUARE < squares < math.inf:
        unit, squares = gaps / used, 0.0
        for i in range(used):
            squares = accumulate(squares, (spare[i] / unit) * (spare[i] / unit))
    mean, spread = first + shift, unit * math.sqrt(squares / used - (shift / unit) * (shift / unit))
    if not math.isfinite(gaps + mean + unused):
        problem.note = OUT_OF_RANGE
    is_constant = not spread > _CONSTANT * abs(mean)
    factor = 1.0 if not is_scaled else 0.0 if is_constant else 1.0 / spread
    for i in range(used):
        values[i] = (spare[i] - (mean - first)) * factor
    return mean, 1.0 if is_constant else spread


@internal
def _fill_table(problem: Regression) -> None:
    order, used = view_at(table_line(problem, ORDER), INTEGERS), problem.starts[RUNS - 1]
    weights = doubles_at(table_line(problem, WEIGHT))
    lowers, uppers = doubles_at(table_line(problem, LOWER)), doubles_at(table_line(problem, UPPER))
    entries, is_truncated = doubles_at(table_line(problem, problem.lines)), False
    for run in range(RUNS - 1):
        is_truncated |= run % KINDS != NOTHING and problem.starts[run] < problem.starts[run + 1]
    for i in range(used):
        lowers[i], uppers[i], weights[i], entry, cutoff = observation(problem, order[i])
        if is_truncated:
            entries[i], entries[problem.stride + i] = entry, cutoff
    total = failures = 0.0
    for i in range(used):
        total = accumulate(total, weights[i])
        failures = accumulate(failures, where(uppers[i] < math.inf, weights[i], 0.0))
    problem.failure_weight, problem.row_weight = failures if failures else total, min(1.0, total / used)


@internal
def _survey(problem: Regression) -> None:
    """The frame of the family's chart, from a block of rows spread over the sample."""
    lowers, uppers = doubles_at(table_line(problem, LOWER)), doubles_at(table_line(problem, UPPER))
    low, high, used = problem.support[0], problem.support[1], problem.starts[RUNS - 1]
    points, size = doubles_at(problem.scratch), 0
    for i in range(0, used, (used + ROW_BLOCK - 1) // ROW_BLOCK):
        lower, upper = lowers[i], uppers[i]
        points[size] = upper if lower <= low else lower if upper >= high else lower + 0.5 * (upper - lower)
        size += (lower > low or upper < high) and upper != problem.mass_at
    for side in range(2):
        if problem.thresholds[side] >= 0:
            edge = -math.inf if side else math.inf
            for i in range(used):
                edge = max(edge, lowers[i]) if side else min(edge, uppers[i])
            edge = edge if math.isfinite(edge) else points[0]
            for i in range(size):
                points[i] = min(points[i], edge) if side else max(points[i], edge)
            limit = problem.parameters[problem.thresholds[side]].limits[1 - side]
            problem.frame[LARGEST if side else SMALLEST] = max(edge, limit) if side else min(edge, limit)
    set_frame(problem, problem.scratch, size)


@internal
def _anchor(parameter: Parameter, value: float, variable: float, step: float) -> None:
    """Put the origin at this value. `step` is a large change in the kernels' variable."""
    origin, unit, low, high = variable, step, parameter.reach[0], parameter.reach[1]
    if not parameter.is_natural:
        origin, unit = value, step * value if parameter.is_logarithmic else step
        if low > -math.inf or high < math.inf:
            above = value - low if value > low else unit  # a log link leaves out half of a real parameter
            origin = math.log(above) if low > -math.inf else 0.0
            origin -= math.log(high - value) if high < math.inf else 0.0
            unit = min(unit / above + unit / (high - value), 1.0)
    parameter.origin = origin if math.isfinite(origin) else 0.0
    parameter.unit = unit if 0.0 < unit < math.inf else 1.0


@internal
def _find_origins(problem: Regression, zeros: Pointer) -> None:
    theta, links, count = line_of(problem.scratch, 0), line_of(problem.scratch, 1), problem.count
    for j in range(count):
        zeros[j] = links[j * jet_size(count) + 1 + j] = 0.0
    call(problem.chart, (zeros, problem.held, problem.frame, theta, links))
    for j in range(count):
        _anchor(problem.parameters[j], theta[j], theta[count + j], abs(links[j * jet_size(count) + 1 + j]))


@callback(REGRESSION_TYPE, *[INTEGER] * 7)
def load_rows(
    problem: Regression, table: int, rows: int, lower: int, upper: int, weights: int, entry: int, cutoff: int
) -> None:
    """The caller has put the covariates and offsets in the table, and the trial point is left at z = 0.

    A covariate that is not finite gets the note OUT_OF_RANGE.
    """
    samples = problem.samples
    samples.lower, samples.upper, samples.weights = lower, upper, weights
    samples.entry, samples.cutoff = entry, cutoff
    problem.table, problem.rows, problem.stride, problem.note = table, rows, stride_for(rows), PLAIN
    share_out(problem, table_line(problem, problem.lines + (2 if entry + cutoff else 0)))
    _sort_rows(problem)
    if problem.note != PLAIN:
        return
    centres, sizes = doubles_at(problem.answer), doubles_at(problem.sizes)
    for j in range(problem.count):
        parameter = problem.parameters[j]
        for c in range(parameter.first, parameter.last):
            centres[c], sizes[c] = 0.0, 1.0
            if c > parameter.first:
                centres[c], sizes[c] = _standardise(problem, parameter.line + c - parameter.first - 1, True)
        parameter.mean_offset = _standardise(problem, parameter.offset, False)[0] if parameter.offset else 0.0
    _fill_table(problem)
    _survey(problem)
    _find_origins(problem, doubles_at(problem.scratch + 16 * problem.count))
    z, free = doubles_at(problem.trial), doubles_at(problem.free)
    for j in range(problem.count):
        parameter = problem.parameters[j]
        for c in range(parameter.first, parameter.last):
            z[c], free[c], sizes[c] = 0.0, 1.0, parameter.unit / sizes[c]
