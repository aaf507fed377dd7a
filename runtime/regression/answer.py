"""What a climb found, in the covariates' own units.

The answer has a line for the centres of the columns, and one for the coefficients of the centred columns.
Then comes a line for each axis of their covariance, which is the sum of those lines' squares; and last, the
standard errors of the coefficients of the columns as they were given.
"""

import math

from ogive.runtime.jit import doubles_at, internal, view_at
from ogive.runtime.regression.records import INTEGERS, Regression
from ogive.runtime.regression.step import follow_profiles


@internal
def _write_errors(problem: Regression) -> None:
    size, centres = problem.size, doubles_at(problem.answer)
    errors = doubles_at(problem.answer + 8 * size * (2 + size))
    for c in range(size):
        errors[c] = 0.0
    for rank in range(problem.rank):
        axis = doubles_at(problem.answer + 8 * size * (2 + rank))
        for j in range(problem.count):
            first, last, shift = problem.parameters[j].first, problem.parameters[j].last, 0.0
            for c in range(last - 1, first - 1, -1):
                errors[c] = math.hypot(errors[c], axis[c] if c > first else axis[c] - shift)
                shift += centres[c] * axis[c]


@internal
def write_answer(problem: Regression) -> None:
    size, sizes, z = problem.size, doubles_at(problem.sizes), doubles_at(problem.here)
    coefficients, pivots = doubles_at(problem.answer + 8 * size), view_at(problem.pivots, INTEGERS)
    for c in range(size):
        coefficients[c] = sizes[c] * z[c]
    for j in range(problem.count):
        parameter = problem.parameters[j]
        if parameter.first < parameter.last:
            coefficients[parameter.first] += parameter.origin - parameter.mean_offset
    for rank in range(size):
        axis = doubles_at(problem.answer + 8 * size * (2 + rank))
        for c in range(size):
            axis[c] = 0.0
        if rank < problem.rank:
            axis[pivots[rank]] = 1.0 / math.sqrt(doubles_at(problem.curvatures)[rank])
            follow_profiles(problem, axis)
        for c in range(size):
            axis[c] *= sizes[c]
    _write_errors(problem)
