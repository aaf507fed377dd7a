"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 1, 3, 4, 5],
    'shared': [],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        c = theta[0 + i]
        k = theta[288 + i]
        log_c = theta[864 + i]
        log_k = theta[1152 + i]
        log_scale = theta[1440 + i]
        c1 = log_c + log_k
        log_x = ops.log(x)
        t1 = log_scale - log_x
        t2 = c * t1
        choice1 = ops.where(t2 > 0.0, t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(-t2 > 0.0, -t2, 0.0)
        softplus2 = choice2 + log1p1
        choice3 = ops.where(t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse1 = 1.0 / t3
        logistic1 = choice3 * inverse1
        choice4 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic2 = choice4 * inverse1
        c2 = c * k
        c3 = c * c
        c4 = c * k * c
        abs2 = abs(log_x)
        abs3 = abs(softplus1)
        abs4 = abs(softplus2)
        abs_k = abs(k)
        abs_log_c = abs(log_c)
        abs_log_k = abs(log_k)
        c5 = abs_log_c + abs_log_k
        out[0 + i] = c1 - k * softplus2 - log_x - softplus1
        out[288 + i] = 1.0 + k * logistic2 * t2 - logistic1 * t2
        out[576 + i] = 1.0 - k * softplus2
        out[864 + i] = c2 * logistic2 - c * logistic1
        out[1152 + i] = (
            k * logistic2 * t2 - k * logistic1 * logistic2 * t2 * t2 - logistic1 * logistic2 * t2 * t2 -
            logistic1 * t2
        )
        out[1440 + i] = k * logistic2 * t2
        out[1728 + i] = -k * softplus2
        out[2016 + i] = (
            c2 * logistic2 - c * logistic1 - c * logistic1 * logistic2 * t2 - c2 * logistic1 * logistic2 * t2
        )
        out[2304 + i] = c2 * logistic2
        out[2592 + i] = -c3 * logistic1 * logistic2 - c4 * logistic1 * logistic2
        out[2880 + i] = abs2 + abs3 + abs4 * abs_k + c5


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        c = theta[0 + i]
        k = theta[288 + i]
        log_scale = theta[1440 + i]
        log_x = ops.log(x)
        t1 = log_scale - log_x
        t2 = c * t1
        choice2 = ops.where(-t2 > 0.0, -t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus2 = choice2 + log1p1
        choice4 = ops.where(-t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse1 = 1.0 / t3
        logistic2 = choice4 * inverse1
        c2 = c * k
        choice3 = ops.where(t2 > 0.0, 1.0, exp1)
        logistic1 = choice3 * inverse1
        c4 = c * k * c
        abs4 = abs(softplus2)
        abs_k = abs(k)
        out[0 + i] = -k * softplus2
        out[288 + i] = k * logistic2 * t2
        out[576 + i] = -k * softplus2
        out[864 + i] = c2 * logistic2
        out[1152 + i] = k * logistic2 * t2 - k * logistic1 * logistic2 * t2 * t2
        out[1440 + i] = k * logistic2 * t2
        out[1728 + i] = -k * softplus2
        out[2016 + i] = c2 * logistic2 - c2 * logistic1 * logistic2 * t2
        out[2304 + i] = c2 * logistic2
        out[2592 + i] = -c4 * logistic1 * logistic2
        out[2880 + i] = abs4 * abs_k


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        c = theta[0 + i]
        log_k = theta[1152 + i]
        log_scale = theta[1440 + i]
        log_x = ops.log(x)
        t1 = log_scale - log_x
        t2 = c * t1
        choice2 = ops.where(-t2 > 0.0, -t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus2 = choice2 + log1p1
        log1 = ops.log(softplus2)
        log_softplus1 = ops.where(-t2 > -37.0, log1, -t2)
        t4 = log_k + log_softplus1
        exp2 = ops.exp(t4)
        exp3 = ops.exp(-exp2)
        expm1_1 = ops.expm1(-exp2)
        log2 = ops.log_with(-expm1_1, -exp3)
        log_fail1 = ops.where(t4 > -37.0, log2, t4)
        inverse2 = 1.0 / softplus2
        choice4 = ops.where(-t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse1 = 1.0 / t3
        logistic2 = choice4 * inverse1
        t5 = inverse2 * logistic2
        choice5 = ops.where(-t2 > -37.0, t5, 1.0)
        inverse3 = 1.0 / expm1_1
        product1 = ops.where(exp3 == 0.0, 0.0, exp3 * exp2)
        t6 = inverse3 * product1
        fail_slope1 = ops.where(t4 > -37.0, -t6, 1.0)
        choice3 = ops.where(t2 > 0.0, 1.0, exp1)
        logistic1 = choice3 * inverse1
        t5_by_c = inverse2 * logistic2 * t2 * inverse2 * logistic2 - inverse2 * logistic1 * logistic2 * t2
        choice5_by_c = ops.where(-t2 > -37.0, t5_by_c, 0.0)
        t7 = exp2 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t7)
        c3 = c * c
        t8 = c * inverse2 * logistic2
        t5_by_scale = inverse2 * logistic2 * t8 - logistic1 * t8
        choice5_by_scale = ops.where(-t2 > -37.0, t5_by_scale, 0.0)
        abs5 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[288 + i] = -choice5 * fail_slope1 * t2
        out[576 + i] = fail_slope1
        out[864 + i] = -c * choice5 * fail_slope1
        out[1152 + i] = (
            choice5 * product2 * t2 * choice5 * t2 - choice5 * fail_slope1 * t2 - choice5_by_c * fail_slope1 *
            t2
        )
        out[1440 + i] = -choice5 * product2 * t2
        out[1728 + i] = product2
        out[2016 + i] = (
            c * choice5 * product2 * t2 * choice5 - c * choice5 * fail_slope1 - c * choice5_by_c * fail_slope1
        )
        out[2304 + i] = -c * choice5 * product2
        out[2592 + i] = c3 * choice5 * product2 * choice5 - c * choice5_by_scale * fail_slope1
        out[2880 + i] = abs5
