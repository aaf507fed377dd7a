"""The jet of the logarithm of each row's density or probability, at that row's own parameters.

Addresses are those of a block's first row, and each function works on rows `first` up to `last` of it.
"""

import math

from ogive.runtime.jit import call, doubles_at, inlined, internal
from ogive.runtime.layout import jet_size
from ogive.runtime.regression.records import (
    BETWEEN,
    EXACT,
    FAILED,
    LINE_BYTES,
    NODE,
    THETA,
    Regression,
    line_of,
)

_NARROW = 0.01
"""The gap between the ends' log-probabilities below which the Hessian would lose over four digits."""
_OFFSETS, _SHARES = (0.5 - math.sqrt(0.15), 0.5, 0.5 + math.sqrt(0.15)), (5 / 18, 8 / 18, 5 / 18)


@inlined
def jets_table(problem: Regression, scratch: int, index: int) -> int:
    """The first two are for a lifetime and its window, and the others are spare."""
    return scratch + LINE_BYTES * (THETA + 4 * problem.count + index * (jet_size(problem.count) + 1))


@internal
def _end_of_run(problem: Regression, scratch: int, first: int, last: int) -> int:
    """Of rows that agree in the parameters that a kernel reads only once."""
    for i in range(first + 1, last):
        for j in range(problem.count):
            variable = line_of(scratch, THETA + problem.count + j)
            if problem.parameters[j].splits_runs and variable[i] != variable[first]:
                return i
    return last


@internal
def _apply(problem: Regression, kernel: int, scratch: int, x: int, first: int, last: int, out: int) -> None:
    theta = scratch + LINE_BYTES * THETA
    while first < last:
        end = _end_of_run(problem, scratch, first, last) if problem.splits_runs else last
        call(kernel, (theta + 8 * first, x + 8 * first, 0, end - first, out + 8 * first))
        first = end


@inlined
def _end(problem: Regression, scratch: int, side: int, i: int) -> float:
    j = problem.thresholds[side]
    return line_of(scratch, THETA + j)[i] if j >= 0 else problem.support[side]


@internal
def _copy(count: int, source: int, out: int, i: int) -> None:
    """With no source, the jet of a certainty."""
    for entry in range(jet_size(count) + 1):
        line_of(out, entry)[i] = line_of(source, entry)[i] if source else 0.0


@internal
def _combine(count: int, out: int, other: int, i: int, sign: float) -> None:
    """Make `out` the jet of log(exp(out) + sign * exp(other))."""
    gap = line_of(other, 0)[i] - line_of(out, 0)[i]
    ratio = sign * math.exp(gap)
    if ratio == 0.0 or line_of(out, 0)[i] == -math.inf:
        return
    total = 1.0 + ratio if sign > 0.0 else -math.expm1(gap)
    share, entry = ratio / total, 1 + count
    line_of(out, 0)[i] += math.log1p(ratio) if ratio > -0.5 else math.log(total)
    for j in range(1, 1 + count):
        by_j = line_of(other, j)[i] - line_of(out, j)[i]
        for k in range(1, 1 + j):
            bend = by_j * (line_of(other, k)[i] - line_of(out, k)[i]) / total
            line_of(out, entry)[i] += share * (line_of(other, entry)[i] - line_of(out, entry)[i] + bend)
            entry += 1
    for j in range(1, 1 + count):
        line_of(out, j)[i] += share * (line_of(other, j)[i] - line_of(out, j)[i])
    line_of(out, entry)[i] = line_of(out, entry)[i] / total + abs(share) * line_of(other, entry)[i]


@internal
def _integrate(problem: Regression, scratch: int, lower: float, upper: float, i: int, out: int) -> None:
    """Three-point Gauss-Legendre in place of a difference, if the density is level enough for it."""
    first, middle, last = (
        jets_table(problem, scratch, 2),
        jets_table(problem, scratch, 3),
        jets_table(problem, scratch, 4),
    )
    for node in range(3):
        line_of(scratch, NODE)[i] = lower + _OFFSETS[node] * (upper - lower)
        _apply(
            problem,
            problem.logpdf,
            scratch,
            scratch + LINE_BYTES * NODE,
            i,
            i + 1,
            jets_table(problem, scratch, 2 + node),
        )
    left, centre, right = line_of(first, 0)[i], line_of(middle, 0)[i], line_of(last, 0)[i]
    if abs(left - centre) + abs(right - centre) < 5.0 * _NARROW:
        for node in range(3):
            line_of(jets_table(problem, scratch, 2 + node), 0)[i] += math.log(_SHARES[node] * (upper - lower))
        _copy(problem.count, middle, out, i)
        _combine(problem.count, out, first, i, 1.0)
        _combine(problem.count, out, last, i, 1.0)
        # The nodes are rounded too.
        line_of(out, jet_size(problem.count))[i] += abs((right - left) * (upper / (upper - lower)))


@internal
def _between(
    problem: Regression, scratch: int, lowers: int, uppers: int, first: int, last: int, out: int
) -> None:
    """A difference of CDFs or of survival functions, whichever are smaller."""
    count, cdf_lower = problem.count, jets_table(problem, scratch, 2)
    sf_lower, sf_upper = jets_table(problem, scratch, 3), jets_table(problem, scratch, 4)
    _apply(problem, problem.logcdf, scratch, uppers, first, last, out)
    _apply(problem, problem.logcdf, scratch, lowers, first, last, cdf_lower)
    _apply(problem, problem.logsf, scratch, lowers, first, last, sf_lower)
    _apply(problem, problem.logsf, scratch, uppers, first, last, sf_upper)
    for i in range(first, last):
        lower, upper = doubles_at(lowers)[i], doubles_at(uppers)[i]
        low, high = _end(problem, scratch, 0, i), _end(problem, scratch, 1, i)
        if not (upper > low and lower < high):
            line_of(out, 0)[i] = -math.inf
        elif upper >= high:
            _copy(count, sf_lower if lower > low else 0, out, i)
        elif lower > low:
            smaller = cdf_lower
            if line_of(sf_lower, 0)[i] < line_of(out, 0)[i]:
                smaller = sf_upper
                _copy(count, sf_lower, out, i)
            is_narrow = line_of(out, 0)[i] - line_of(smaller, 0)[i] < _NARROW
            _combine(count, out, smaller, i, -1.0)
            if is_narrow:
                _integrate(problem, scratch, lower, upper, i, out)


@internal
def event_jets(
    problem: Regression, kind: int, scratch: int, lowers: int, uppers: int, first: int, last: int, out: int
) -> None:
    if kind == BETWEEN:
        _between(problem, scratch, lowers, uppers, first, last, out)
        return
    kernel = problem.logpdf if kind == EXACT else problem.logcdf if kind == FAILED else problem.logsf
    _apply(problem, kernel, scratch, uppers if kind == FAILED else lowers, first, last, out)
    if problem.thresholds[0] >= 0 or problem.thresholds[1] >= 0:
        for i in range(first, last):
            if not _end(problem, scratch, 0, i) <= doubles_at(lowers)[i] <= _end(problem, scratch, 1, i):
                line_of(out, 0)[i] = -math.inf
