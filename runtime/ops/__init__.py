"""All that a generated module may use. A change in what kernels expect needs a new `KERNEL_FORMAT`."""

from ogive.runtime.jit import Pointer, chart, kernel
from ogive.runtime.ops.angles import acute_cos, acute_sin, angle, asinh, atan
from ogive.runtime.ops.batches import beta_tail_jets, beta_tails, gamma_tail_jets, gamma_tails
from ogive.runtime.ops.incomplete import beta_shapes, beta_tail, gamma_shape, gamma_tail
from ogive.runtime.ops.machine import accumulate, buffer, buffers, where
from ogive.runtime.ops.normal import erf, log_phi, mills, mills_excess, probit
from ogive.runtime.ops.removable import exp_rest, skew_tail, skew_tails
from ogive.runtime.ops.rounding import sum_rounding
from ogive.runtime.ops.special import log_beta, log_gamma, log_gamma_gap, stirling_rest
from ogive.runtime.ops.vector import exp, exp_excess, expm1, log, log1p, log_with

__all__ = [
    "Pointer",
    "accumulate",
    "acute_cos",
    "acute_sin",
    "angle",
    "asinh",
    "atan",
    "beta_shapes",
    "beta_tail",
    "beta_tail_jets",
    "beta_tails",
    "buffer",
    "buffers",
    "chart",
    "erf",
    "exp",
    "exp_excess",
    "exp_rest",
    "expm1",
    "gamma_shape",
    "gamma_tail",
    "gamma_tail_jets",
    "gamma_tails",
    "kernel",
    "log",
    "log1p",
    "log_beta",
    "log_gamma",
    "log_gamma_gap",
    "log_phi",
    "log_with",
    "mills",
    "mills_excess",
    "probit",
    "skew_tail",
    "skew_tails",
    "stirling_rest",
    "sum_rounding",
    "where",
]
