"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 1, 3],
    'shared': [],
    'concave_shifts': [0],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        mu = theta[0 + i]
        sigma = theta[288 + i]
        log_sigma = theta[864 + i]
        inverse1 = 1.0 / sigma
        t1 = mu - x
        t2 = inverse1 * t1
        exp1 = ops.exp(t2)
        c1 = inverse1 * inverse1
        abs1 = abs(inverse1)
        abs2 = abs(t1)
        abs_log_sigma = abs(log_sigma)
        out[0 + i] = inverse1 * t1 - exp1 - log_sigma
        out[288 + i] = inverse1 - exp1 * inverse1
        out[576 + i] = exp1 * t2 - 1.0 - inverse1 * t1
        out[864 + i] = -c1 * exp1
        out[1152 + i] = exp1 * inverse1 + exp1 * inverse1 * t2 - inverse1
        out[1440 + i] = inverse1 * t1 - exp1 * t2 - exp1 * t2 * t2
        out[1728 + i] = abs1 * abs2 + abs_log_sigma + exp1


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        mu = theta[0 + i]
        sigma = theta[288 + i]
        inverse1 = 1.0 / sigma
        t1 = mu - x
        t2 = inverse1 * t1
        exp1 = ops.exp(t2)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t2 > -37.0, log1, t2)
        inverse2 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse2 * product1
        fail_slope1 = ops.where(t2 > -37.0, -t3, 1.0)
        c1 = inverse1 * inverse1
        t4 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t4)
        abs3 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[288 + i] = fail_slope1 * inverse1
        out[576 + i] = -fail_slope1 * t2
        out[864 + i] = c1 * product2
        out[1152 + i] = -fail_slope1 * inverse1 - inverse1 * product2 * t2
        out[1440 + i] = fail_slope1 * t2 + product2 * t2 * t2
        out[1728 + i] = abs3


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        mu = theta[0 + i]
        sigma = theta[288 + i]
        inverse1 = 1.0 / sigma
        t1 = mu - x
        t2 = inverse1 * t1
        exp1 = ops.exp(t2)
        c1 = inverse1 * inverse1
        out[0 + i] = -exp1
        out[288 + i] = -exp1 * inverse1
        out[576 + i] = exp1 * t2
        out[864 + i] = -c1 * exp1
        out[1152 + i] = exp1 * inverse1 + exp1 * inverse1 * t2
        out[1440 + i] = -exp1 * t2 - exp1 * t2 * t2
        out[1728 + i] = exp1
