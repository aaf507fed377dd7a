"""How generated kernels, the runtime and the toolkit lay out the arrays that they pass each other."""

KERNEL_FORMAT = 2

BLOCK = 64
"""The most points that a jet kernel takes at once. A constant stride lets LLVM prove its stores apart."""

BUFFER = 256
"""The most points that pass at once from one stage of a loop to the next."""

LANES = 8
"""Tables are padded to a multiple of this with weightless copies, so that no loop has a scalar remainder."""

LARGE = 100_000
"""A table with more rows is summed in parts."""

WEIGHT, X, FIRST_FEATURE = range(3)
"""The columns of a table of observations. Features are functions of x alone, such as log x."""

LOW, MIDDLE, HIGH, SMALLEST, LARGEST = range(5)
"""A frame: three typical values of the sample, then the limits that it sets on the ends of the support."""

IDENTITY, LOG_LOG, COMPLEMENTARY_LOG_LOG, LOGIT, PROBIT = range(5)
"""Links: F, log(-log F), log(-log(1 - F)), log(F / (1 - F)) and the normal quantile of F."""


def jet_size(count: int) -> int:
    """A jet is a value, its gradient, then the lower triangle of its Hessian row by row.

    Kernels and combiners follow it with the value's rounding error, in units of 2.2e-16: its magnitude.
    """
    return 1 + count + count * (count + 1) // 2


def padded(size: int) -> int:
    """The length of a table of that many rows."""
    return (size + LANES - 1) // LANES * LANES
