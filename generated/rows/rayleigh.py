"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 1],
    'shared': [],
    'concave_shifts': [0],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        sigma = theta[0 + i]
        log_sigma = theta[288 + i]
        inverse1 = 1.0 / sigma
        c1 = inverse1 * inverse1
        log_x = ops.log(x)
        abs2 = abs(log_x)
        abs_log_sigma = abs(log_sigma)
        abs_x = abs(x)
        abs1 = abs(inverse1)
        c2 = abs1 * abs1
        out[0 + i] = log_x - 0.5 * c1 * x * x - 2.0 * log_sigma
        out[288 + i] = c1 * x * x - 2.0
        out[576 + i] = -2.0 * c1 * x * x
        out[864 + i] = 0.5 * abs_x * c2 * abs_x + 2.0 * abs_log_sigma + abs2


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        sigma = theta[0 + i]
        inverse1 = 1.0 / sigma
        c1 = inverse1 * inverse1
        abs_x = abs(x)
        abs1 = abs(inverse1)
        c2 = abs1 * abs1
        out[0 + i] = -0.5 * c1 * x * x
        out[288 + i] = c1 * x * x
        out[576 + i] = -2.0 * c1 * x * x
        out[864 + i] = 0.5 * abs_x * c2 * abs_x


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        log_sigma = theta[288 + i]
        log_x = ops.log(x)
        t1 = 0.6931471805599453 + 2.0 * log_sigma - 2.0 * log_x
        exp1 = ops.exp(-t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
        inverse2 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t2 = inverse2 * product1
        fail_slope1 = ops.where(-t1 > -37.0, -t2, 1.0)
        t3 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t3)
        abs3 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[288 + i] = -2.0 * fail_slope1
        out[576 + i] = 4.0 * product2
        out[864 + i] = abs3
