"""The records that the solver works on. One `PROBLEM` serves a whole batch, so fits allocate nothing.

The solver sees only a list of terms to add up, so another objective is another loader.
"""

from functools import cache
from typing import Any, TypeAlias

import numpy as np

from ogive.runtime.jit import View, inlined, internal
from ogive.runtime.layout import jet_size, padded

# Made callable from compiled code here, since the generator reads the layout too and has no use for Numba.
inlined(jet_size)
inlined(padded)

CAPACITY = 16
"""The most parameters. Only the records depend on it."""

MOST_MAXIMA = 6
"""The most local maxima that a result lists."""
MOST_ENDS = 32

Point: TypeAlias = Any
Problem: TypeAlias = Any
"""Annotations for views of the records below."""

(CONVERGED, AT_BOUND, NO_FINITE_MLE, NOT_IDENTIFIED, NOT_CONVERGED, INVALID_DATA, UNSETTLED) = range(7)
"""The last is the quick search's word for a sample that it leaves to the full one."""

(
    PLAIN,
    SINGULAR_EDGE,  # the likelihood is unbounded as a threshold nears the data
    SPIKE,  # it is unbounded as density piles onto single observations
    SPURIOUS_ABOVE,  # a higher peak rests on a few nearly tied observations
    SPURIOUS_AND_SPIKE,  # both of those
    SPURIOUS,  # the only peak rests on a few nearly tied observations
    ON_KINK,  # the maximum has a threshold on an end of an interval, or on an entry time
    OUT_OF_RANGE,  # doubles cannot hold the maximum in this unit of the data
    AT_WALL,  # nor in any unit: the likelihood is still rising where they end
    NO_START,
    OUTSIDE_SUPPORT,
    TOO_FEW,
    ON_END,  # it rises to a bound as an end that follows from the formula nears the data
) = range(13)
"""What a result adds to its status."""


def record(**fields: Any) -> np.dtype[np.void]:
    return np.dtype(list(fields.items()), align=True)


_VECTOR, _MATRIX, _FLAGS = ("f8", CAPACITY), ("f8", (CAPACITY, CAPACITY)), ("?", CAPACITY)

POINT = record(
    z=_VECTOR,
    value="f8",
    gradient=_VECTOR,
    theta=("f8", 2 * CAPACITY),  # the parameters, then each again as a kernel differentiates it
    magnitude="f8",  # the value's rounding error, in units of 2.2e-16
    input_error="f8",  # what rounding the logarithms of the parameters and the data could add to that
    scale=_VECTOR,  # of the terms that cancelled in the Hessian, as the root of its diagonal
    penalty="f8",  # what the wall has taken from the value
    anchor="f8",  # the lifetime at which its chart measures what each parameter does
    opened="i8",  # the `bound_code` of a closed bound that its chart takes for an open one, or 0
    outcome="i8",
    axis="i8",  # the coordinate that the data determine least
    hessian=_MATRIX,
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
            "logpdf",
            "ends",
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
    mass_at="f8",  # the lower end, if that has a probability of its own; `support` then starts just below
    thresholds="2i8",  # the parameter at each end of the support, or -1
    has_one_maximum="?",
    lone_shape="i8",  # a parameter whose every value leaves the others one maximum, or -1
    is_exponential="?",  # exact times have one maximum
    is_nested="?",  # x and each parameter enter the CDF once
    home=_VECTOR,  # where the quick search begins, for a sample with this spread, which may be NaN for any
    home_spread="f8",
    home_slopes=_VECTOR,
    scatter=("f8", (CAPACITY, 2)),  # where a coordinate's likely values lie
    is_steepness=_FLAGS,  # whether a coordinate narrows some part of the CDF about its location
    unit_power=_VECTOR,  # the power of the data's unit in each parameter, or NaN if others decide it
    # The request
    fixed=("f8", 2 * CAPACITY),  # laid out as theta, and NaN for a free parameter
    start=("f8", 2 * CAPACITY),
    is_global="?",
    is_finite_on_end="2?",  # whether the density is, so that an exact time may lie on a fixed threshold
    has_singular_end="?",  # whether the density can be infinite at an end that follows from the formula
    effort="i8",  # a multiple of the usual number of starts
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
    always_inside="f8",  # the least time that no threshold can pass
    anchors="3f8",  # the middle of the sample, then its first and last failure
    failure_weight="f8",  # the total weight of the failures; tolerances scale with it
    total_weight="f8",
    row_weight="f8",  # the mean weight of a row, at most 1
    is_truncated="?",
    has_kinks="?",  # where a free threshold passes an end of an interval, or an entry time
    note="i8",
    row="i8",
    # Work
    passes="i8",
    held=("f8", 2 * CAPACITY),  # as `fixed`, and a threshold that has settled on the data
    free=_FLAGS,
    walled=_FLAGS,  # kept within the range of doubles
    chart_z=_VECTOR,
    radius="f8",  # of trust, as the last climb left it
    links=("f8", CAPACITY * jet_size(CAPACITY)),
    jet=("f8", jet_size(CAPACITY) + 1),
    spare=_VECTOR,
    recent=("f8", (2, 8)),  # the log-densities and weights of the last few distinct times, latest first
    step=STEP,
    **dict.fromkeys(("trial", "second", "here", "there", "origin", "candidate", "near", "far"), POINT),
    # What the search has found
    best=POINT,  # among the regular maxima and the bounded limits
    spike=POINT,
    spurious=POINT,
    kinked=POINT,  # its axis is the threshold that lies on the kink
    peaks=(POINT, MOST_MAXIMA),  # highest first
    peak_count="i8",
    floor="f8",  # the best that a sub-model reaches
    ends=("f8", MOST_ENDS),  # the values at which ascents have ended, as a ring
    end_count="i8",
)

PROBLEM_TYPE = View(PROBLEM)


@internal
def copy_point(problem: Problem, target: Point, source: Point) -> None:
    """Only the entries that are in use."""
    target.value, target.magnitude, target.input_error = source.value, source.magnitude, source.input_error
    target.penalty, target.anchor, target.opened = source.penalty, source.anchor, source.opened
    target.outcome, target.axis, count = source.outcome, source.axis, problem.count
    for i in range(count):
        target.z[i], target.gradient[i], target.scale[i] = source.z[i], source.gradient[i], source.scale[i]
        target.theta[i], target.theta[count + i] = source.theta[i], source.theta[count + i]
        for k in range(count):
            target.hessian[i, k] = source.hessian[i, k]


@cache
def result_dtype(count: int) -> np.dtype[np.void]:
    """`cov` is of the logarithms of positive parameters, since their own variances can overflow.

    `drift` is the sign with which a parameter runs away, lies on a bound or moves along a flat direction.
    `error` bounds the rounding in `loglik`, for a result of the full search.
    Each row of `maxima` is a log-likelihood, then the parameters; those not needed are NaN.
    """
    numbers = dict.fromkeys(("status", "note", "row", "passes", "error", "loglik"), "f8")
    vector, maxima = ("f8", (count,)), ("f8", (MOST_MAXIMA, 1 + count))
    return record(**numbers, params=vector, drift=vector, cov=("f8", (count, count)), maxima=maxima)
