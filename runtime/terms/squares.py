"""The compiled objective of least squares: minus the weighted sum of (link(F(x)) - target) squared."""

import math
from typing import Any

import numpy as np

from ogive.runtime.jit import INTEGER, POINTER, Pointer, View, call, callback, doubles_at, internal, view_at
from ogive.runtime.layout import BLOCK, COMPLEMENTARY_LOG_LOG, IDENTITY, LOGIT, PROBIT, WEIGHT, X, jet_size
from ogive.runtime.ops import accumulate, exp, log_phi, sum_rounding, where
from ogive.runtime.problem import CAPACITY, PROBLEM_TYPE, TERM, Problem
from ogive.runtime.terms.sample import open_sample

_WORK = View(
    np.dtype([("jets", "f8", (jet_size(CAPACITY) + 1, BLOCK)), ("slope", "f8", BLOCK), ("bend", "f8", BLOCK)])
)
SCRATCH = _WORK.layout.itemsize // 8
"""In doubles."""
_LOG_ROOT_TWO_PI = 0.5 * math.log(2 * math.pi)
_LOG_HALF = math.log(0.5)


@callback(PROBLEM_TYPE, INTEGER)
def load_squares(problem: Problem, index: int) -> None:
    """One table, with the targets in a column after the features.

    The objective's data are the link, then a target for each row of the samples.
    """
    if not open_sample(problem, index):
        return
    term, rows, stride, count = problem.terms[0], doubles_at(problem.rows), problem.size, 0
    times, weights = doubles_at(problem.samples.lower), doubles_at(problem.samples.weights)
    for row in range(problem.first, problem.first + problem.size):
        if weights[row] != 0.0:
            rows[WEIGHT * stride + count], rows[X * stride + count] = weights[row], times[row]
            rows[problem.columns * stride + count] = doubles_at(problem.objective_data)[1 + row]
            count += 1
    call(problem.kernels.prepare, (0, problem.rows, stride, count, 0))
    is_upper = doubles_at(problem.objective_data)[0] == COMPLEMENTARY_LOG_LOG
    term.kernel = problem.kernels.logsf_jets if is_upper else problem.kernels.logcdf_jets
    term.combiner, term.rows, term.stride, term.count = problem.kernels.combiner, problem.rows, stride, count
    problem.term_count, problem.has_one_maximum, problem.is_truncated = 1, False, False


@internal
def _probit(log_p: float) -> float:
    """Newton's method on the smaller tail, whose logarithm is concave: it converges from one side."""
    tail = log_p if log_p < _LOG_HALF else math.log(-math.expm1(log_p))
    z = -math.sqrt(-2.0 * tail)
    for _ in range(7):
        value = log_phi(z)
        z += (tail - value) * math.exp(value + 0.5 * z * z + _LOG_ROOT_TWO_PI)
    return z if log_p < _LOG_HALF else -z


@internal
def _linked(link: float, log_p: float) -> tuple[float, float, float]:
    """The link as a function of the kernel's log-probability, with its first two derivatives."""
    if link == LOGIT:
        rest = -math.expm1(log_p)
        return log_p - math.log(rest), 1.0 / rest, math.exp(log_p) / (rest * rest)
    if link == PROBIT:
        z = _probit(log_p)
        slope = math.exp(log_p + 0.5 * z * z + _LOG_ROOT_TWO_PI)
        return z, slope, slope * (1.0 + z * slope)
    return math.log(-log_p), 1.0 / log_p, -1.0 / (log_p * log_p)


@internal
def _residuals(link: float, work: Any, weights: Pointer, targets: Pointer, size: int) -> float:
    """The objective over one block. Leaves its first two derivatives in each log-probability."""
    total = 0.0
    if link == IDENTITY:
        for i in range(size):
            p = exp(work.jets[0, i])
            # Probabilities vary by 1/12, so this curves about as a log-likelihood does.
            weight, residual = 12.0 * weights[i], p - targets[i]
            total = accumulate(total, weight * residual * residual)
            work.slope[i], work.bend[i] = weight * residual * p, weight * (residual + p) * p
    else:
        for i in range(size):
            value, slope, bend = _linked(link, work.jets[0, i])
            weight, residual = weights[i], value - targets[i]
            total += weight * residual * residual
            work.slope[i] = weight * residual * slope
            work.bend[i] = weight * (slope * slope + residual * bend)
    return -0.5 * total


@callback(PROBLEM_TYPE, View(TERM), POINTER, POINTER)
def sum_squares(problem: Problem, term: Any, theta: Pointer, out: Pointer) -> None:
    count, work, link = problem.count, view_at(problem.scratch, _WORK), doubles_at(problem.objective_data)[0]
    jets, carried = work.jets, 0.0
    for entry in range(jet_size(count)):
        out[entry] = 0.0
    for start in range(0, term.count, BLOCK):
        size, rows = min(BLOCK, term.count - start), term.rows + 8 * start
        call(term.kernel, (theta, rows, term.stride, size, jets))
        weights = doubles_at(rows + 8 * WEIGHT * term.stride)
        out[0] += _residuals(link, work, weights, doubles_at(rows + 8 * problem.columns * term.stride), size)
        entry = 1 + count
        for j in range(1, 1 + count):
            total = 0.0
            for i in range(size):
                total = accumulate(total, work.slope[i] * jets[j, i])
            out[j] -= total
            for k in range(1, 1 + j):
                total = 0.0
                for i in range(size):
                    total = accumulate(
                        total, work.slope[i] * jets[entry, i] + work.bend[i] * jets[j, i] * jets[k, i]
                    )
                out[entry] -= total
                entry += 1
        for i in range(size):
            carried = accumulate(
                carried, where(work.slope[i] == 0.0, 0.0, abs(work.slope[i]) * jets[entry, i])
            )
    out[jet_size(count)] = sum_rounding(abs(out[0]), term.count) + carried
