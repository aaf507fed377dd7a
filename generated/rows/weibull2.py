"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 2, 3],
    'shared': [],
    'concave_shifts': [1],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        shape = theta[0 + i]
        log_shape = theta[576 + i]
        log_scale = theta[864 + i]
        log_x = ops.log(x)
        t1 = log_scale - log_x
        t2 = shape * t1
        exp1 = ops.exp(-t2)
        c1 = shape * shape
        abs1 = abs(log_x)
        abs2 = abs(t1)
        abs_log_shape = abs(log_shape)
        abs_shape = abs(shape)
        out[0 + i] = log_shape - exp1 - log_x - shape * t1
        out[288 + i] = 1.0 + exp1 * t2 - shape * t1
        out[576 + i] = exp1 * shape - shape
        out[864 + i] = exp1 * t2 - exp1 * t2 * t2 - shape * t1
        out[1152 + i] = exp1 * shape - exp1 * shape * t2 - shape
        out[1440 + i] = -c1 * exp1
        out[1728 + i] = abs1 + abs2 * abs_shape + abs_log_shape + exp1


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        shape = theta[0 + i]
        log_scale = theta[864 + i]
        log_x = ops.log(x)
        t1 = log_scale - log_x
        t2 = shape * t1
        exp1 = ops.exp(-t2)
        c1 = shape * shape
        out[0 + i] = -exp1
        out[288 + i] = exp1 * t2
        out[576 + i] = exp1 * shape
        out[864 + i] = exp1 * t2 - exp1 * t2 * t2
        out[1152 + i] = exp1 * shape - exp1 * shape * t2
        out[1440 + i] = -c1 * exp1
        out[1728 + i] = exp1


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        shape = theta[0 + i]
        log_scale = theta[864 + i]
        log_x = ops.log(x)
        t1 = log_scale - log_x
        t2 = shape * t1
        exp1 = ops.exp(-t2)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse1 * product1
        fail_slope1 = ops.where(-t2 > -37.0, -t3, 1.0)
        t4 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t4)
        c1 = shape * shape
        abs3 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[288 + i] = -fail_slope1 * t2
        out[576 + i] = -fail_slope1 * shape
        out[864 + i] = product2 * t2 * t2 - fail_slope1 * t2
        out[1152 + i] = product2 * shape * t2 - fail_slope1 * shape
        out[1440 + i] = c1 * product2
        out[1728 + i] = abs3
