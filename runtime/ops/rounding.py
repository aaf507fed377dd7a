"""What rounding does to a sum over a table."""

import math

from ogive.runtime.jit import inlined


@inlined
def sum_rounding(size: float, count: int) -> float:
    """The error, in units of 2.2e-16, of `count` terms whose magnitudes total `size`.

    A large term is an exponential, whose relative error is its logarithm. The additions err at random.
    """
    return size * (1.0 + math.log(1.0 + size / (count + 1.0)) + 0.125 * math.sqrt(count))
