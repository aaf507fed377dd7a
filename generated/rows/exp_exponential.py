"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 2, 3],
    'shared': [],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        alpha = theta[0 + i]
        log_alpha = theta[576 + i]
        log_lam = theta[864 + i]
        log_x = ops.log(x)
        t1 = log_lam + log_x
        exp1 = ops.exp(t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t1 > -37.0, log1, t1)
        t2 = exp1 + log_fail1 - t1
        log_fail_slope1 = ops.where(t1 > -37.0, -t2, 0.0)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse1 * product1
        fail_slope1 = ops.where(t1 > -37.0, -t3, 1.0)
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        slope2 = exp1 + product2
        abs1 = abs(log_x)
        abs2 = abs(log_fail1)
        abs3 = abs(log_fail_slope1)
        abs_alpha = abs(alpha)
        abs_log_alpha = abs(log_alpha)
        c1 = 1.0 + abs_log_alpha
        out[0 + i] = alpha * log_fail1 + log_alpha + log_fail_slope1 - log_x
        out[288 + i] = 1.0 + alpha * log_fail1
        out[576 + i] = alpha * fail_slope1 - slope1
        out[864 + i] = alpha * log_fail1
        out[1152 + i] = alpha * fail_slope1
        out[1440 + i] = alpha * product2 - slope2
        out[1728 + i] = abs1 + abs2 * abs_alpha + abs3 + c1


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        log_alpha = theta[576 + i]
        log_lam = theta[864 + i]
        log_x = ops.log(x)
        t1 = log_lam + log_x
        exp1 = ops.exp(t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t1 > -37.0, log1, t1)
        log2 = ops.log(-log_fail1)
        complement1 = ops.where(t1 > 3.65, -exp1, log2)
        t4 = complement1 + log_alpha
        exp3 = ops.exp(t4)
        exp4 = ops.exp(-exp3)
        expm1_2 = ops.expm1(-exp3)
        log3 = ops.log_with(-expm1_2, -exp4)
        log_fail2 = ops.where(t4 > -37.0, log3, t4)
        inverse2 = 1.0 / expm1_2
        product3 = ops.where(exp4 == 0.0, 0.0, exp4 * exp3)
        t5 = inverse2 * product3
        fail_slope2 = ops.where(t4 > -37.0, -t5, 1.0)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse1 * product1
        fail_slope1 = ops.where(t1 > -37.0, -t3, 1.0)
        inverse3 = 1.0 / log_fail1
        t6 = fail_slope1 * inverse3
        slope3 = ops.where(t1 > 3.65, -exp1, t6)
        t7 = exp3 + fail_slope2 - 1.0
        product4 = ops.where(fail_slope2 == 0.0, 0.0, fail_slope2 * -t7)
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        t8 = fail_slope1 * inverse3 * fail_slope1 * inverse3 - inverse3 * product2
        slope4 = ops.where(t1 > 3.65, -exp1, -t8)
        abs4 = abs(log_fail2)
        out[0 + i] = log_fail2
        out[288 + i] = fail_slope2
        out[576 + i] = fail_slope2 * slope3
        out[864 + i] = product4
        out[1152 + i] = product4 * slope3
        out[1440 + i] = fail_slope2 * slope4 + product4 * slope3 * slope3
        out[1728 + i] = abs4


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        alpha = theta[0 + i]
        log_lam = theta[864 + i]
        log_x = ops.log(x)
        t1 = log_lam + log_x
        exp1 = ops.exp(t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t1 > -37.0, log1, t1)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse1 * product1
        fail_slope1 = ops.where(t1 > -37.0, -t3, 1.0)
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        abs2 = abs(log_fail1)
        abs_alpha = abs(alpha)
        out[0 + i] = alpha * log_fail1
        out[288 + i] = alpha * log_fail1
        out[576 + i] = alpha * fail_slope1
        out[864 + i] = alpha * log_fail1
        out[1152 + i] = alpha * fail_slope1
        out[1440 + i] = alpha * product2
        out[1728 + i] = abs2 * abs_alpha
