"""From the coefficients to each row's parameters, and from the parameters' jets back to the predictors."""

import math

from ogive.runtime.jit import Pointer, doubles_at, internal, view_at
from ogive.runtime.ops import exp, log, where
from ogive.runtime.regression.records import (
    ADDRESSES,
    INTEGERS,
    LINE_BYTES,
    THETA,
    Parameter,
    Regression,
    line_of,
    table_line,
)


@internal
def _predict(problem: Regression, parameter: Parameter, scratch: int, size: int, eta: Pointer) -> None:
    """Four columns at a time, but for the offset."""
    z, addresses = doubles_at(problem.trial), view_at(scratch + LINE_BYTES * ADDRESSES, INTEGERS)
    unit, last = parameter.unit, parameter.last
    for c in range(parameter.first + 1, last, 4):
        x0, x1 = doubles_at(addresses[c]), doubles_at(addresses[c + 1])
        x2, x3 = doubles_at(addresses[c + 2]), doubles_at(addresses[c + 3])
        b0, b1 = unit * z[c], unit * z[c + 1] if c + 1 < last else 0.0
        b2, b3 = unit * z[c + 2] if c + 2 < last else 0.0, unit * z[c + 3] if c + 3 < last else 0.0
        for i in range(size):
            eta[i] += (b0 * x0[i] + b1 * x1[i]) + (b2 * x2[i] + b3 * x3[i])


@internal
def _link(
    parameter: Parameter, size: int, eta: Pointer, value: Pointer, slope: Pointer, bend: Pointer
) -> None:
    """The parameter, with its first two derivatives in the predictor."""
    low, high, least, most = parameter.reach[0], parameter.reach[1], parameter.inner[0], parameter.inner[1]
    if low > -math.inf and high < math.inf:
        for i in range(size):
            share, rest = 1.0 / (1.0 + exp(-eta[i])), 1.0 / (1.0 + exp(eta[i]))
            value[i], slope[i] = low + (high - low) * share, (high - low) * share * rest
            bend[i] = slope[i] * (rest - share)
    elif low > -math.inf or high < math.inf:
        end, sign = (low, 1.0) if low > -math.inf else (high, -1.0)
        for i in range(size):
            slope[i] = exp(sign * eta[i])
            value[i], bend[i] = end + sign * slope[i], sign * slope[i]
    else:
        for i in range(size):
            value[i], slope[i], bend[i] = eta[i], 1.0, 0.0
    for i in range(size):  # rounding alone can put it on an end of the link's range
        value[i] = where(value[i] < least, least, where(value[i] > most, most, value[i]))


@internal
def place(problem: Regression, j: int, scratch: int, start: int, size: int) -> bool:
    """Fill in parameter j for a block. Returns whether it is within its domain in every row."""
    parameter, count = problem.parameters[j], problem.count
    value, variable = line_of(scratch, THETA + j), line_of(scratch, THETA + count + j)
    slope, bend = line_of(scratch, THETA + 2 * count + j), line_of(scratch, THETA + 3 * count + j)
    if parameter.first == parameter.last:
        for i in range(size):
            value[i], variable[i] = problem.held[j], problem.held[count + j]
        return True
    intercept = parameter.origin + parameter.unit * doubles_at(problem.trial)[parameter.first]
    offsets, has_offset = doubles_at(table_line(problem, parameter.offset) + 8 * start), parameter.offset != 0
    for i in range(size):
        variable[i] = intercept + offsets[i] if has_offset else intercept
    _predict(problem, parameter, scratch, size, variable)
    if parameter.is_natural:
        if parameter.is_logarithmic:
            for i in range(size if parameter.is_read else 0):
                value[i] = exp(variable[i])
        else:
            for i in range(size):
                value[i] = variable[i]
        return True
    _link(parameter, size, variable, value, slope, bend)
    inside, least, most = 0, parameter.limits[0], parameter.limits[1]
    for i in range(size):
        inside += (value[i] >= least) & (value[i] <= most)
        variable[i] = value[i]
    for i in range(size if parameter.is_logarithmic else 0):
        variable[i], slope[i] = log(value[i]), slope[i] / value[i]
        bend[i] = bend[i] / value[i] - slope[i] * slope[i]
    return inside == size


@internal
def hessian_line(count: int, j: int, k: int) -> int:
    """Within a table of jets."""
    later = max(j, k)
    return 1 + count + later * (later + 1) // 2 + min(j, k)


@internal
def to_predictor(problem: Regression, j: int, scratch: int, jets: int, size: int) -> None:
    """The chain rule, for a link that is not the kernels' own."""
    count, gradient = problem.count, line_of(jets, 1 + j)
    slope, bend = line_of(scratch, THETA + 2 * count + j), line_of(scratch, THETA + 3 * count + j)
    for k in range(count):
        mixed = line_of(jets, hessian_line(count, j, k))
        for i in range(size):
            mixed[i] *= slope[i]
    own = line_of(jets, hessian_line(count, j, j))
    for i in range(size):
        own[i] = own[i] * slope[i] + gradient[i] * bend[i]
        gradient[i] *= slope[i]
