"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 2, 3, 4],
    'shared': [],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        shape = theta[0 + i]
        loc = theta[576 + i]
        log_shape = theta[864 + i]
        log_scale = theta[1152 + i]
        t1 = loc - x
        log1 = ops.log(-t1)
        t2 = log1 - log_scale
        t3 = shape * t2
        exp1 = ops.exp(t3)
        inverse1 = 1.0 / t1
        t4 = inverse1 * shape
        c1 = shape * shape
        abs2 = abs(log1)
        abs_log_shape = abs(log_shape)
        c2 = 1.0 + abs_log_shape
        abs1 = abs(t2)
        abs_shape = abs(shape)
        error1 = 0.5 + 0.5 * abs2
        error2 = 0.5 * abs1 + error1
        error3 = 0.5 * abs1 * abs_shape + abs_shape * error2
        error4 = 0.5 * exp1 + error3 * exp1
        out[0 + i] = log_shape + shape * t2 - exp1 - log1
        out[288 + i] = 1.0 + shape * t2 - exp1 * t3
        out[576 + i] = exp1 * shape - shape
        out[864 + i] = inverse1 * shape - exp1 * t4 - inverse1
        out[1152 + i] = shape * t2 - exp1 * t3 - exp1 * t3 * t3
        out[1440 + i] = exp1 * shape + exp1 * shape * t3 - shape
        out[1728 + i] = -c1 * exp1
        out[2016 + i] = inverse1 * shape - exp1 * t3 * t4 - exp1 * t4
        out[2304 + i] = exp1 * shape * t4
        out[2592 + i] = (
            exp1 * inverse1 * t4 + inverse1 * inverse1 - exp1 * t4 * t4 - inverse1 * shape * inverse1
        )
        out[2880 + i] = abs2 + c2 + error3 + error4


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        shape = theta[0 + i]
        loc = theta[576 + i]
        log_scale = theta[1152 + i]
        t1 = loc - x
        log1 = ops.log(-t1)
        t2 = log1 - log_scale
        t3 = shape * t2
        exp1 = ops.exp(t3)
        inverse1 = 1.0 / t1
        t4 = inverse1 * shape
        c1 = shape * shape
        abs1 = abs(t2)
        abs_shape = abs(shape)
        abs2 = abs(log1)
        error1 = 0.5 + 0.5 * abs2
        error2 = 0.5 * abs1 + error1
        error3 = 0.5 * abs1 * abs_shape + abs_shape * error2
        error4 = 0.5 * exp1 + error3 * exp1
        out[0 + i] = -exp1
        out[288 + i] = -exp1 * t3
        out[576 + i] = exp1 * shape
        out[864 + i] = -exp1 * t4
        out[1152 + i] = -exp1 * t3 - exp1 * t3 * t3
        out[1440 + i] = exp1 * shape + exp1 * shape * t3
        out[1728 + i] = -c1 * exp1
        out[2016 + i] = -exp1 * t3 * t4 - exp1 * t4
        out[2304 + i] = exp1 * shape * t4
        out[2592 + i] = exp1 * inverse1 * t4 - exp1 * t4 * t4
        out[2880 + i] = error4


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        shape = theta[0 + i]
        loc = theta[576 + i]
        log_scale = theta[1152 + i]
        t1 = loc - x
        log1 = ops.log(-t1)
        t2 = log1 - log_scale
        t3 = shape * t2
        exp1 = ops.exp(t3)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log2 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t3 > -37.0, log2, t3)
        inverse2 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t5 = inverse2 * product1
        fail_slope1 = ops.where(t3 > -37.0, -t5, 1.0)
        inverse1 = 1.0 / t1
        t4 = inverse1 * shape
        t6 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t6)
        c1 = shape * shape
        abs4 = abs(log_fail1)
        abs5 = abs(fail_slope1)
        abs1 = abs(t2)
        abs_shape = abs(shape)
        abs2 = abs(log1)
        error1 = 0.5 + 0.5 * abs2
        error2 = 0.5 * abs1 + error1
        error3 = 0.5 * abs1 * abs_shape + abs_shape * error2
        error5 = 0.5 * abs4 + abs5 * error3
        out[0 + i] = log_fail1
        out[288 + i] = fail_slope1 * t3
        out[576 + i] = -fail_slope1 * shape
        out[864 + i] = fail_slope1 * t4
        out[1152 + i] = fail_slope1 * t3 + product2 * t3 * t3
        out[1440 + i] = -fail_slope1 * shape - product2 * shape * t3
        out[1728 + i] = c1 * product2
        out[2016 + i] = fail_slope1 * t4 + product2 * t3 * t4
        out[2304 + i] = -product2 * shape * t4
        out[2592 + i] = product2 * t4 * t4 - fail_slope1 * inverse1 * t4
        out[2880 + i] = error5
