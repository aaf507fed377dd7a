"""The term for lifetimes known to lie between two ends: the sum of weight * log(F(upper) - F(lower)).

Each probability is a difference of CDFs or of survival functions, whichever are smaller. Where the two
nearly agree, it is the integral of the density instead.
"""

import math
from typing import Any

import numpy as np

from ogive.runtime.jit import POINTER, Pointer, View, call, callback, doubles_at, internal, view_at
from ogive.runtime.layout import BLOCK, WEIGHT, X, jet_size
from ogive.runtime.ops import accumulate, exp, expm1, log_with, sum_rounding, where
from ogive.runtime.problem import CAPACITY, PROBLEM_TYPE, TERM, Problem

_LARGER, _SMALLER, _SF_LOWER, _SF_UPPER, _NODES = range(5)

Jets = Any
_JETS = View(np.dtype(("f8", (_NODES + 3, jet_size(CAPACITY) + 1, BLOCK))))
"""Indexed by table, entry of the jet or its magnitude, and point."""

_NARROW = 0.01
"""The gap between the ends' log-probabilities below which the Hessian would lose over four digits."""
_OFFSETS, _SHARES = (0.5 - math.sqrt(0.15), 0.5, 0.5 + math.sqrt(0.15)), (5 / 18, 8 / 18, 5 / 18)
_JETS_BYTES = _JETS.layout.itemsize


def scratch_needed(columns: int) -> int:
    """In doubles."""
    return _JETS_BYTES // 8 + columns * BLOCK


@internal
def _choose_tails(
    jets: Jets, lower: Pointer, upper: Pointer, low: float, high: float, size: int, entries: int
) -> None:
    """Leave the jets of the larger and the smaller probability. An end beyond the support has none."""
    for entry in range(entries, -1, -1):  # the values decide, so they change last
        zero = -math.inf if entry == 0 else 0.0
        for i in range(size):
            has_lower, has_upper = lower[i] > low, upper[i] < high
            from_above = has_lower & ((not has_upper) | (jets[_SF_LOWER, 0, i] < jets[_LARGER, 0, i]))
            larger = where(
                from_above, jets[_SF_LOWER, entry, i], where(has_upper, jets[_LARGER, entry, i], 0.0)
            )
            smaller = where(from_above, jets[_SF_UPPER, entry, i], jets[_SMALLER, entry, i])
            jets[_LARGER, entry, i] = where((upper[i] > low) & (lower[i] < high), larger, zero)
            jets[_SMALLER, entry, i] = where(has_lower & has_upper, smaller, zero)


@internal
def _integrate_narrow(jets: Jets, i: int, lower: float, upper: float, count: int, entries: int) -> None:
    """Three-point Gauss-Legendre, which is exact to rounding where the density is this level."""
    middle, width = jets[_NODES + 1, 0, i], upper - lower
    if not abs(jets[_NODES, 0, i] - middle) + abs(jets[_NODES + 2, 0, i] - middle) < 5.0 * _NARROW:
        return
    total = 0.0
    for entry in range(entries + 1):
        jets[_LARGER, entry, i] = 0.0
    for node in range(3):
        share = _SHARES[node] * math.exp(jets[_NODES + node, 0, i] - middle)
        total += share
        for entry in range(1, entries + 1):
            jets[_LARGER, entry, i] += share * jets[_NODES + node, entry, i]
    for entry in range(1, entries + 1):
        jets[_LARGER, entry, i] /= total
    for node in range(3):
        share, entry = _SHARES[node] * math.exp(jets[_NODES + node, 0, i] - middle) / total, 1 + count
        for j in range(1, 1 + count):
            for k in range(1, 1 + j):
                by_j = jets[_NODES + node, j, i] - jets[_LARGER, j, i]
                jets[_LARGER, entry, i] += share * by_j * (jets[_NODES + node, k, i] - jets[_LARGER, k, i])
                entry += 1
    # The nodes are rounded too.
    jets[_LARGER, entries, i] += abs((jets[_NODES + 2, 0, i] - jets[_NODES, 0, i]) * (upper / width))
    jets[_LARGER, 0, i], jets[_SMALLER, 0, i] = middle + math.log(total * width), -math.inf


@internal
def _add_differences(jets: Jets, weights: Pointer, size: int, count: int, entries: int, out: Pointer) -> None:
    odds, total, error = jets[_NODES, 0], 0.0, 0.0
    for i in range(size):
        gap = jets[_SMALLER, 0, i] - jets[_LARGER, 0, i]
        odds[i] = -exp(gap) / expm1(gap)
        total = accumulate(total, weights[i] * (jets[_LARGER, 0, i] + log_with(-expm1(gap), -exp(gap))))
        carried = where(
            odds[i] == 0.0, 0.0, odds[i] * (jets[_LARGER, entries, i] + jets[_SMALLER, entries, i])
        )
        error = accumulate(error, abs(weights[i]) * (jets[_LARGER, entries, i] + carried))
    out[entries] += error
    out[0] += total
    for entry in range(1, entries):
        total = 0.0
        for i in range(size):
            gap = where(odds[i] == 0.0, 0.0, jets[_LARGER, entry, i] - jets[_SMALLER, entry, i])
            jets[_SMALLER, entry, i] = gap
            total = accumulate(total, weights[i] * (jets[_LARGER, entry, i] + odds[i] * gap))
        out[entry] += total
    entry = 1 + count
    for j in range(1, 1 + count):
        for k in range(1, 1 + j):
            total = 0.0
            for i in range(size):
                bend = odds[i] * (1.0 + odds[i]) * jets[_SMALLER, j, i] * jets[_SMALLER, k, i]
                total = accumulate(total, weights[i] * bend)
            out[entry] -= total
            entry += 1


@callback(PROBLEM_TYPE, View(TERM), POINTER, POINTER)
def sum_intervals(problem: Problem, term: Any, theta: Pointer, out: Pointer) -> None:
    kernels, count, stride = problem.kernels, problem.count, term.stride
    jets, table = view_at(problem.scratch, _JETS), doubles_at(problem.scratch + _JETS_BYTES)
    entries = jet_size(count)
    low = theta[problem.thresholds[0]] if problem.thresholds[0] >= 0 else problem.support[0]
    high = theta[problem.thresholds[1]] if problem.thresholds[1] >= 0 else problem.support[1]
    for entry in range(entries + 1):
        out[entry] = 0.0
    for start in range(0, term.count, BLOCK):
        size = min(BLOCK, term.count - start)
        lowers = term.rows + 8 * start
        uppers = lowers + 8 * problem.columns * stride
        lower, upper = doubles_at(lowers + 8 * X * stride), doubles_at(uppers + 8 * X * stride)
        call(kernels.logcdf_jets, (theta, uppers, stride, size, jets[_LARGER]))
        call(kernels.logcdf_jets, (theta, lowers, stride, size, jets[_SMALLER]))
        call(kernels.logsf_jets, (theta, lowers, stride, size, jets[_SF_LOWER]))
        call(kernels.logsf_jets, (theta, uppers, stride, size, jets[_SF_UPPER]))
        _choose_tails(jets, lower, upper, low, high, size, entries)
        has_nodes = False
        for i in range(size):
            if jets[_LARGER, 0, i] - jets[_SMALLER, 0, i] < _NARROW:
                for node in range(0 if has_nodes else 3):
                    for k in range(size):
                        table[X * BLOCK + k] = lower[k] + _OFFSETS[node] * (upper[k] - lower[k])
                    call(kernels.prepare, (0, table, BLOCK, size, 0))
                    call(kernels.logpdf_jets, (theta, table, BLOCK, size, jets[_NODES + node]))
                has_nodes = True
                _integrate_narrow(jets, i, lower[i], upper[i], count, entries)
        _add_differences(jets, doubles_at(lowers + 8 * WEIGHT * stride), size, count, entries, out)
    out[entries] += sum_rounding(abs(out[0]), term.count)
