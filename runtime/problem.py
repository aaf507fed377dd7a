"""The records that the solver works on. One `PROBLEM` serves a whole batch, so fits allocate nothing.

The solver sees only a list of terms to add up, so another objective is another loader.
"""

from functools import cache
from typing import Any, TypeAlias

import numpy as np

from ogive.runtime.jit import View, inlined
from ogive.runtime.layout import jet_size, padded

# Made callable from compiled code here, since the generator reads the layout too and has no use for Numba.
inlined(jet_size)
inlined(padded)

CAPACITY = 8
"""The most parameters. Only the records depend on it."""

Point: TypeAlias = Any
Problem: TypeAlias = Any
"""Annotations for views of the records below."""

(CONVERGED, AT_BOUND, NO_FINITE_MLE, NOT_IDENTIFIED, NOT_CONVERGED, INVALID_DATA) = range(6)

(PLAIN, SINGULAR_EDGE, OUT_OF_RANGE, NO_START, OUTSIDE_SUPPORT, TOO_FEW) = range(6)
"""What a result adds to its status."""


def record(**fields: Any) -> np.dtype[np.void]:
    return np.dtype(list(fields.items()), align=True)


_VECTOR, _MATRIX, _FLAGS = ("f8", CAPACITY), ("f8", (CAPACITY, CAPACITY)), ("?", CAPACITY)

POINT = record(
    z=_VECTOR,
    value="f8",
    gradient=_VECTOR,
    hessian=_MATRIX,
    theta=("f8", 2 * CAPACITY),  # the parameters, then each again as a kernel differentiates it
    magnitude="f8",  # of the terms that cancelled in the value
    scale=_VECTOR,  # the same for the Hessian, as the root of its diagonal
    outcome="i8",
    axis="i8",  # the coordinate that the data determine least
    heading="f8",  # for a runaway, its sign is the way that this coordinate goes
)

STEP = record(
    move=_VECTOR,
    factor=_MATRIX,
    slope=_VECTOR,
    scale=_VECTOR,
    pivots=("i8", CAPACITY),
    movable=_FLAGS,
    size="i8",
    gain="f8",  # that the quadratic model promises
    length="f8",
    is_newton="?",  # concave, and not cut short
    is_flat="?",  # along some direction, to within rounding
    is_blind="?",  # rounding hides even a large curvature along it
)

TERM = record(kernel="i8", combiner="i8", rows="i8", stride="i8", count="i8")
"""A table at the address `rows`, and what sums it. With a stride of zero, it is bare exact values."""

KERNELS = record(
    **dict.fromkeys(("chart", "unchart", "prepare", "logpdf_sum", "logsf_sum"), "i8"),
    **dict.fromkeys(
        (
            "logpdf_jets",
            "logsf_jets",
            "logcdf_jets",
        ),
        "i8",
    ),
    **dict.fromkeys(("loader", "combiner", "large", "spreader"), "i8"),
)

SAMPLES = record(**dict.fromkeys(("lower", "upper", "weights", "entry", "cutoff", "offsets"), "i8"))
"""The addresses of the columns of all the samples, end to end. Zero stands for an absent column."""

PROBLEM = record(
    # The family
    kernels=KERNELS,
    count="i8",
    columns="i8",
    chart_order=("i8", CAPACITY),
    box=("f8", (CAPACITY, 2)),
    closed=("?", (CAPACITY, 2)),
    domain=("f8", (CAPACITY, 2)),
    is_logarithmic=_FLAGS,
    support="2f8",  # the widest that it can be
    thresholds="2i8",  # the parameter at each end of the support, or -1
    has_one_maximum="?",
    # The request
    fixed=("f8", 2 * CAPACITY),  # laid out as theta, and NaN for a free parameter
    start=("f8", 2 * CAPACITY),
    is_global="?",
    objective_data="i8",  # the address of an objective's own array, such as least-squares targets
    samples=SAMPLES,
    rows="i8",
    scratch="i8",
    parts="i8",
    # The sample, as its loader leaves it
    first="i8",
    size="i8",
    terms=(TERM, 6),
    term_count="i8",
    frame="5f8",
    failure_weight="f8",  # the total weight of the failures; tolerances scale with it
    row_weight="f8",  # the mean weight of a row, at most 1
    is_truncated="?",
    note="i8",
    row="i8",
    # Work
    passes="i8",
    held=("f8", 2 * CAPACITY),  # as `fixed`, and a threshold that has settled on the data
    free=_FLAGS,
    links=("f8", CAPACITY * jet_size(CAPACITY)),
    jet=("f8", jet_size(CAPACITY) + 1),
    spare=_VECTOR,
    step=STEP,
    **dict.fromkeys(("trial", "second", "candidate", "best", "origin", "here", "there", "kept"), POINT),
)

PROBLEM_TYPE = View(PROBLEM)


@cache
def result_dtype(count: int) -> np.dtype[np.void]:
    """`cov` is of the logarithms of positive parameters, since their own variances can overflow.

    `drift` is the sign with which a parameter runs away, lies on a bound or moves along a flat direction.
    """
    numbers = dict.fromkeys(("status", "note", "row", "passes", "loglik"), "f8")
    return record(**numbers, params=("f8", (count,)), drift=("f8", (count,)), cov=("f8", (count, count)))
