"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 1, 2],
    'shared': [],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        shape = theta[0 + i]
        scale = theta[288 + i]
        log_shape = theta[576 + i]
        log_x = ops.log(x)
        t1 = scale - x
        log1 = ops.log(t1)
        t2 = log1 - log_x
        choice1 = ops.where(t2 > 0.0, t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(t2 > 0.0, 1.0, exp1)
        t4 = 1.0 + exp1
        inverse2 = 1.0 / t4
        logistic1 = choice2 * inverse2
        inverse1 = 1.0 / t1
        t3 = inverse1 * scale
        choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse2
        t3_by_scale = t3 * t3 - t3
        abs2 = abs(log_x)
        abs3 = abs(softplus1)
        abs_log_shape = abs(log_shape)
        abs_shape = abs(shape)
        out[0 + i] = log_shape - log_x - shape * softplus1
        out[288 + i] = 1.0 - shape * softplus1
        out[576 + i] = -logistic1 * shape * t3
        out[864 + i] = -shape * softplus1
        out[1152 + i] = -logistic1 * shape * t3
        out[1440 + i] = logistic1 * shape * t3_by_scale - logistic1 * logistic2 * shape * t3 * t3
        out[1728 + i] = abs2 + abs3 * abs_shape + abs_log_shape


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        scale = theta[288 + i]
        log_shape = theta[576 + i]
        t1 = scale - x
        log1 = ops.log(t1)
        log_x = ops.log(x)
        t2 = log1 - log_x
        choice1 = ops.where(t2 > 0.0, t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        log2 = ops.log(softplus1)
        log_softplus1 = ops.where(t2 > -37.0, log2, t2)
        t5 = log_shape + log_softplus1
        exp2 = ops.exp(t5)
        exp3 = ops.exp(-exp2)
        expm1_1 = ops.expm1(-exp2)
        log3 = ops.log_with(-expm1_1, -exp3)
        log_fail1 = ops.where(t5 > -37.0, log3, t5)
        inverse3 = 1.0 / expm1_1
        product1 = ops.where(exp3 == 0.0, 0.0, exp3 * exp2)
        t6 = inverse3 * product1
        fail_slope1 = ops.where(t5 > -37.0, -t6, 1.0)
        inverse4 = 1.0 / softplus1
        choice2 = ops.where(t2 > 0.0, 1.0, exp1)
        t4 = 1.0 + exp1
        inverse2 = 1.0 / t4
        logistic1 = choice2 * inverse2
        t7 = inverse4 * logistic1
        slope1 = ops.where(t2 > -37.0, t7, 1.0)
        inverse1 = 1.0 / t1
        t3 = inverse1 * scale
        t8 = exp2 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t8)
        choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse2
        t9 = inverse4 * logistic1 * inverse4 * logistic1 - inverse4 * logistic1 * logistic2
        slope2 = ops.where(t2 > -37.0, -t9, 0.0)
        t3_by_scale = t3 * t3 - t3
        abs4 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[288 + i] = fail_slope1
        out[576 + i] = fail_slope1 * slope1 * t3
        out[864 + i] = product2
        out[1152 + i] = product2 * slope1 * t3
        out[1440 + i] = (
            fail_slope1 * slope2 * t3 * t3 + product2 * slope1 * t3 * slope1 * t3 - fail_slope1 * slope1 *
            t3_by_scale
        )
        out[1728 + i] = abs4


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        shape = theta[0 + i]
        scale = theta[288 + i]
        t1 = scale - x
        log1 = ops.log(t1)
        log_x = ops.log(x)
        t2 = log1 - log_x
        choice1 = ops.where(t2 > 0.0, t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(t2 > 0.0, 1.0, exp1)
        t4 = 1.0 + exp1
        inverse2 = 1.0 / t4
        logistic1 = choice2 * inverse2
        inverse1 = 1.0 / t1
        t3 = inverse1 * scale
        choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse2
        t3_by_scale = t3 * t3 - t3
        abs3 = abs(softplus1)
        abs_shape = abs(shape)
        out[0 + i] = -shape * softplus1
        out[288 + i] = -shape * softplus1
        out[576 + i] = -logistic1 * shape * t3
        out[864 + i] = -shape * softplus1
        out[1152 + i] = -logistic1 * shape * t3
        out[1440 + i] = logistic1 * shape * t3_by_scale - logistic1 * logistic2 * shape * t3 * t3
        out[1728 + i] = abs3 * abs_shape
