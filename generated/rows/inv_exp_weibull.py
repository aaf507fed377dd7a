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
        alpha = theta[0 + i]
        beta = theta[288 + i]
        log_alpha = theta[864 + i]
        log_beta = theta[1152 + i]
        log_lam = theta[1440 + i]
        c1 = log_alpha + log_beta
        log_x = ops.log(x)
        t1 = alpha * log_x - log_lam
        exp1 = ops.exp(-t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
        t2 = exp1 + log_fail1 + t1
        log_fail_slope1 = ops.where(-t1 > -37.0, -t2, 0.0)
        c2 = alpha * beta
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse1 * product1
        fail_slope1 = ops.where(-t1 > -37.0, -t3, 1.0)
        slope1 = exp1 + fail_slope1 - 1.0
        c3 = alpha * alpha
        c4 = alpha * beta * alpha
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        slope2 = exp1 + product2
        abs1 = abs(log_x)
        abs2 = abs(log_fail1)
        abs3 = abs(log_fail_slope1)
        abs_beta = abs(beta)
        abs_log_alpha = abs(log_alpha)
        abs_log_beta = abs(log_beta)
        c5 = 1.0 + abs_log_alpha + abs_log_beta
        out[0 + i] = beta * log_fail1 + c1 + log_fail_slope1 - log_x
        out[288 + i] = 1.0 + alpha * log_x * slope1 - c2 * fail_slope1 * log_x
        out[576 + i] = 1.0 + beta * log_fail1
        out[864 + i] = beta * fail_slope1 - slope1
        out[1152 + i] = (
            alpha * log_x * slope1 + c4 * log_x * product2 * log_x - c2 * fail_slope1 * log_x - c3 * log_x *
            slope2 * log_x
        )
        out[1440 + i] = -c2 * fail_slope1 * log_x
        out[1728 + i] = beta * log_fail1
        out[2016 + i] = alpha * log_x * slope2 - c2 * log_x * product2
        out[2304 + i] = beta * fail_slope1
        out[2592 + i] = beta * product2 - slope2
        out[2880 + i] = abs1 + abs2 * abs_beta + abs3 + c5


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        alpha = theta[0 + i]
        beta = theta[288 + i]
        log_lam = theta[1440 + i]
        log_x = ops.log(x)
        t1 = alpha * log_x - log_lam
        exp1 = ops.exp(-t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
        c2 = alpha * beta
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse1 * product1
        fail_slope1 = ops.where(-t1 > -37.0, -t3, 1.0)
        c4 = alpha * beta * alpha
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        abs2 = abs(log_fail1)
        abs_beta = abs(beta)
        out[0 + i] = beta * log_fail1
        out[288 + i] = -c2 * fail_slope1 * log_x
        out[576 + i] = beta * log_fail1
        out[864 + i] = beta * fail_slope1
        out[1152 + i] = c4 * log_x * product2 * log_x - c2 * fail_slope1 * log_x
        out[1440 + i] = -c2 * fail_slope1 * log_x
        out[1728 + i] = beta * log_fail1
        out[2016 + i] = -c2 * log_x * product2
        out[2304 + i] = beta * fail_slope1
        out[2592 + i] = beta * product2
        out[2880 + i] = abs2 * abs_beta


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        alpha = theta[0 + i]
        log_beta = theta[1152 + i]
        log_lam = theta[1440 + i]
        log_x = ops.log(x)
        t1 = alpha * log_x - log_lam
        exp1 = ops.exp(-t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
        log2 = ops.log(-log_fail1)
        complement1 = ops.where(-t1 > 3.65, -exp1, log2)
        t4 = complement1 + log_beta
        exp3 = ops.exp(t4)
        exp4 = ops.exp(-exp3)
        expm1_2 = ops.expm1(-exp3)
        log3 = ops.log_with(-expm1_2, -exp4)
        log_fail2 = ops.where(t4 > -37.0, log3, t4)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse1 * product1
        fail_slope1 = ops.where(-t1 > -37.0, -t3, 1.0)
        inverse2 = 1.0 / log_fail1
        t5 = fail_slope1 * inverse2
        choice1 = ops.where(-t1 > 3.65, -exp1, t5)
        inverse3 = 1.0 / expm1_2
        product3 = ops.where(exp4 == 0.0, 0.0, exp4 * exp3)
        t6 = inverse3 * product3
        fail_slope2 = ops.where(t4 > -37.0, -t6, 1.0)
        c3 = alpha * alpha
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        t8 = alpha * fail_slope1 * inverse2 * log_x
        t5_by_alpha = alpha * inverse2 * log_x * product2 - fail_slope1 * inverse2 * t8
        t7 = alpha * exp1 * log_x
        choice1_by_alpha = ops.where(-t1 > 3.65, t7, -t5_by_alpha)
        t9 = exp3 + fail_slope2 - 1.0
        product4 = ops.where(fail_slope2 == 0.0, 0.0, fail_slope2 * -t9)
        t5_by_lam = fail_slope1 * inverse2 * fail_slope1 * inverse2 - inverse2 * product2
        choice1_by_lam = ops.where(-t1 > 3.65, -exp1, -t5_by_lam)
        abs4 = abs(log_fail2)
        out[0 + i] = log_fail2
        out[288 + i] = -alpha * choice1 * fail_slope2 * log_x
        out[576 + i] = fail_slope2
        out[864 + i] = choice1 * fail_slope2
        out[1152 + i] = (
            c3 * choice1 * log_x * product4 * choice1 * log_x - alpha * choice1 * fail_slope2 * log_x - alpha
            * choice1_by_alpha * fail_slope2 * log_x
        )
        out[1440 + i] = -alpha * choice1 * log_x * product4
        out[1728 + i] = product4
        out[2016 + i] = choice1_by_alpha * fail_slope2 - alpha * choice1 * log_x * product4 * choice1
        out[2304 + i] = choice1 * product4
        out[2592 + i] = choice1 * product4 * choice1 + choice1_by_lam * fail_slope2
        out[2880 + i] = abs4
