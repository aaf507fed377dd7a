"""All that a generated module may use. A change in what kernels expect needs a new `KERNEL_FORMAT`."""

from ogive.runtime.jit import Pointer, chart, kernel
from ogive.runtime.ops.incomplete import beta_shapes, beta_tail, gamma_shape, gamma_tail
from ogive.runtime.ops.machine import accumulate, buffer, where
from ogive.runtime.ops.removable import exp_rest, skew_tail
from ogive.runtime.ops.rounding import sum_rounding
from ogive.runtime.ops.special import log_beta, log_gamma, log_gamma_gap, log_phi, mills_excess, stirling_rest
from ogive.runtime.ops.vector import exp, exp_excess, expm1, log, log1p, log_with

__all__ = [
    "Pointer",
    "accumulate",
    "beta_shapes",
    "beta_tail",
    "buffer",
    "chart",
    "exp",
    "exp_excess",
    "exp_rest",
    "expm1",
    "gamma_shape",
    "gamma_tail",
    "kernel",
    "log",
    "log1p",
    "log_beta",
    "log_gamma",
    "log_gamma_gap",
    "log_phi",
    "log_with",
    "mills_excess",
    "skew_tail",
    "stirling_rest",
    "sum_rounding",
    "where",
]
