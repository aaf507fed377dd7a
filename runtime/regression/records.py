"""The record of a regression, and the layout of the memory that it points to.

A free parameter's *predictor* is `origin + unit * (X @ z) + offset`, and its link turns that into the
parameter. The columns of X are a 1 and the centred, scaled covariates, so z = 0 is a fair start.
"""

from typing import Any, TypeAlias

import numpy as np

from ogive.runtime.jit import Pointer, View, doubles_at, inlined
from ogive.runtime.layout import LANES, jet_size
from ogive.runtime.problem import CAPACITY, PROBLEM, SAMPLES, record
from ogive.runtime.rows import ROW_BLOCK

MOST_COEFFICIENTS = 500

Regression: TypeAlias = Any
Parameter: TypeAlias = Any
"""Annotations for views of the records below."""

EXACT, SURVIVED, FAILED, BETWEEN, NOTHING = range(5)
KINDS = 5
"""What is known of a lifetime, or of the window in which it could be seen."""
RUNS = KINDS * KINDS
"""Rows are sorted by the pair. The last run is of those that add nothing."""

ORDER, WEIGHT, LOWER, UPPER, FIRST_COLUMN = range(5)
"""The lines of the table. After the covariates and the offsets come the entries and cutoffs, if any."""

GLIMPSE = 96

CLIMBING = -1
"""Beside the outcomes of the ordinary climb."""

PARAMETER = record(
    first="i8",  # its coefficients, of which the first is the intercept. A fixed parameter has none
    last="i8",
    line="i8",  # of the table, for its first covariate
    offset="i8",  # the same for its offset, or 0
    reach="2f8",  # the ends of the link's range, which say whether it is a logit, a log or the identity
    inner="2f8",  # the nearest doubles within those
    limits="2f8",  # the least and the greatest double of the domain
    is_logarithmic="?",  # in the kernels
    is_natural="?",  # the predictor is the kernels' own variable
    is_read="?",  # anything needs the value as well as that variable
    is_varying="?",
    splits_runs="?",  # it varies, and the kernels read it from the first row alone
    origin="f8",
    unit="f8",
    mean_offset="f8",
)

OF_THE_FAMILY = ("support", "mass_at", "thresholds", "is_nested", "has_one_maximum")
"""Fields of the ordinary record, so that `observation` and `set_frame` of `terms/sample.py` take this one."""

REGRESSION = record(
    # The model
    **dict.fromkeys(("chart", "logpdf", "logsf", "logcdf", "sum_rows"), "i8"),
    count="i8",
    size="i8",  # the number of coefficients
    lines="i8",  # of the table, but for the entries and cutoffs
    parameters=(PARAMETER, CAPACITY),
    held=("f8", 2 * CAPACITY),
    **{name: PROBLEM[name] for name in OF_THE_FAMILY},
    splits_runs="?",
    # The sample
    samples=SAMPLES,
    rows="i8",
    stride="i8",
    starts=("i8", RUNS + 1),
    frame="5f8",
    anchors="3f8",
    failure_weight="f8",
    row_weight="f8",
    note="i8",
    row="i8",
    # Addresses. A point is z, then its sums: the value, its magnitude, the gradient and the Hessian
    **dict.fromkeys(("table", "answer", "sizes", "free", "here", "trial", "factor", "scratch"), "i8"),
    **dict.fromkeys(("move", "slope", "scale", "pivots", "curvatures"), "i8"),
    # The request for a climb
    is_fed="?",  # its caller sums the rows at each trial point
    wants_answer="?",
    spacing="i8",  # if it is not 0, a pass takes only `GLIMPSE` rows out of every so many
    iterations="i8",
    enough="f8",
    # The climb
    passes="i8",
    outcome="i8",
    is_settled="?",  # at a peak that curves well in every direction
    radius="f8",
    lengthening="f8",
    last_gain="f8",
    idle="i8",
    # The step that it has planned
    rank="i8",
    gain="f8",
    length="f8",
    is_newton="?",
    is_flat="?",
    is_blind="?",
)

REGRESSION_TYPE = View(REGRESSION)
INTEGERS = View(np.dtype(("i8", (1,))))

ONES, LEFT, NODE, ADDRESSES, THETA = 0, 1, 3, 4, 6
"""The lines of a thread's scratch. After theta come each link's slope and bend, and five tables of jets."""

LINE_BYTES = 8 * ROW_BLOCK


@inlined
def line_of(address: int, line: int) -> Pointer:
    """Of a block."""
    return doubles_at(address + LINE_BYTES * line)


@inlined
def table_line(problem: Regression, line: int) -> int:
    return problem.table + 8 * problem.stride * line


@inlined
def stride_for(rows: int) -> int:
    """An odd number of cache lines, so that the lines of a table fall in different sets."""
    return (rows + LANES - 1) // LANES * LANES | LANES


@inlined
def sums_size(size: int) -> int:
    return 2 + size + size * size


@inlined
def scratch_size(count: int) -> int:
    return ROW_BLOCK * (THETA + 4 * count + 5 * (jet_size(count) + 1))


def work_size(size: int, count: int) -> int:
    """What follows the table, in doubles. It begins with the answer: see `answer.py`."""
    return (
        (3 + size) * size
        + 7 * size
        + 2 * (size + sums_size(size))
        + size * size
        + LANES
        + scratch_size(count)
    )


@inlined
def share_out(problem: Regression, address: int) -> None:
    """Give each array its place in that memory."""
    vector = 8 * problem.size
    point = vector + 8 * sums_size(problem.size)
    problem.answer = address
    problem.sizes = address + (3 + problem.size) * vector
    problem.free, problem.move = problem.sizes + vector, problem.sizes + 2 * vector
    problem.slope, problem.scale = problem.sizes + 3 * vector, problem.sizes + 4 * vector
    problem.pivots, problem.curvatures = problem.sizes + 5 * vector, problem.sizes + 6 * vector
    problem.here = problem.sizes + 7 * vector
    problem.trial, problem.factor = problem.here + point, problem.here + 2 * point
    problem.scratch = (problem.factor + problem.size * vector + 63) & -64
