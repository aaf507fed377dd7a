"""The record that a compiled chain works on. Python fills it in, and the chain allocates nothing."""

from typing import Any, TypeAlias

from ogive.runtime.jit import View
from ogive.runtime.problem import CAPACITY, record

Chain: TypeAlias = Any
Link: TypeAlias = Any
State: TypeAlias = Any
"""Annotations for views of the records below."""

MOST_DOUBLINGS = 10
MOST_MODES = 4

STATISTICS = ("lp", "diverging", "acceptance_rate", "n_steps", "energy")
"""Under ArviZ's names. A row of output holds these, then the free parameters, z, and the gradient in z."""
LP, DIVERGING, ACCEPTANCE, STEPS, ENERGY, FIRST_PARAMETER = range(len(STATISTICS) + 1)


_VECTOR, _MATRIX = ("f8", CAPACITY), ("f8", (CAPACITY, CAPACITY))

STATE = record(
    value="f8",  # the log-density of z
    z=_VECTOR,  # an unbounded coordinate for each free parameter
    gradient=_VECTOR,
    params=_VECTOR,
    slope=_VECTOR,  # of the log-likelihood alone, in the kernels' coordinates
    curvature=_VECTOR,
    momentum=_VECTOR,
    travel=_VECTOR,  # since the start of the trajectory, in the metric's units
)

LINK = record(
    axis="i8",  # in z, or -1 for a fixed parameter
    is_plain="?",  # mapped straight onto (low, high), and not by the solver's chart
    low="f8",
    high="f8",
    logpdf="i8",  # the prior's kernel
    prior=("f8", 2 * CAPACITY),
    support="2f8",  # of the prior
    spread="f8",  # of a prior on the whole line; otherwise infinite
    prior_curvature="f8",  # at the last point visited
    is_gamma="?",  # whether the full conditional is
    shape="f8",  # of a gamma prior
    rate="f8",
    stride="f8",  # of a random walk
    # At the last point visited: dθ/dz in the kernels' coordinate, and the slope of the log-Jacobian
    stretch="f8",
    bend="f8",
)

JUMP = record(matrix=_MATRIX, shift=_VECTOR, log_volume="f8")

CHAIN = record(
    # The posterior
    problem="i8",
    visit="i8",
    size="i8",
    links=(LINK, CAPACITY),
    # A NumPy bit generator
    next_double="i8",
    generator="i8",
    # Tuning
    metric=_MATRIX,  # a square root of the covariance that the sampler expects
    step="f8",
    is_tuning="?",
    tuned="i8",  # iterations since the last change of metric
    centre="f8",
    shortfall="f8",
    mean_log_step="f8",
    jumps=(JUMP, MOST_MODES * (MOST_MODES - 1)),
    jump_count="i8",
    # The run
    out="i8",
    done="i8",
    total="i8",
    visits="i8",  # that remain before control returns to Python
    # Work
    current=STATE,
    trial=STATE,
    ends=(STATE, 2),
    marks=(STATE, MOST_DOUBLINGS),
    chart_z=_VECTOR,
    pull=_VECTOR,
    vectors=("f8", (3, CAPACITY)),
    points="3f8",
    densities="3f8",
)

CHAIN_TYPE, STATE_TYPE = View(CHAIN), View(STATE)
