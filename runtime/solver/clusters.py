"""Finding where observations crowd more than the best fit expects, since a narrow component may fit there."""

import math

from ogive.runtime.jit import call, doubles_at, internal
from ogive.runtime.layout import X
from ogive.runtime.ops import buffer
from ogive.runtime.problem import Point, Problem


@internal
def densest_cluster(problem: Problem, point: Point, size: int, taken: float) -> tuple[float, float]:
    """The ends of that many adjacent exact times, or NaN. The cluster will not contain the time `taken`."""
    term, work = problem.terms[0], buffer()
    times = doubles_at(term.rows + 8 * X * term.stride)
    least, found = math.inf, (math.nan, math.nan)
    for first in range(0, term.count - size + 1, 1 + size // 8):
        low, high = times[first], times[first + size - 1]
        if high < low:
            break  # the padding
        if low < high and not low <= taken <= high:
            work[0] = 0.5 * (low + high)
            call(problem.kernels.logpdf, (point.theta, work, 1, 1, problem.spare))
            expected = problem.spare[0] + math.log(high - low)
            if expected < least:
                least, found = expected, (low, high)
    return found
