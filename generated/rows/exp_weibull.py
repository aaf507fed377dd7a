"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 2, 3, 4, 5],
    'shared': [],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        alpha = theta[0 + i]
        gamma = theta[576 + i]
        log_alpha = theta[864 + i]
        log_lam = theta[1152 + i]
        log_gamma = theta[1440 + i]
        c1 = log_alpha + log_gamma
        log_x = ops.log(x)
        t1 = log_lam + log_x
        t2 = gamma * t1
        exp1 = ops.exp(t2)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t2 > -37.0, log1, t2)
        t3 = exp1 + log_fail1 - t2
        log_fail_slope1 = ops.where(t2 > -37.0, -t3, 0.0)
        c2 = alpha * gamma
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t4 = inverse1 * product1
        fail_slope1 = ops.where(t2 > -37.0, -t4, 1.0)
        slope1 = exp1 + fail_slope1 - 1.0
        c3 = gamma * gamma
        c4 = alpha * gamma * gamma
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        slope2 = exp1 + product2
        abs1 = abs(log_x)
        abs2 = abs(log_fail1)
        abs3 = abs(log_fail_slope1)
        abs_alpha = abs(alpha)
        abs_log_alpha = abs(log_alpha)
        abs_log_gamma = abs(log_gamma)
        c5 = 1.0 + abs_log_alpha + abs_log_gamma
        out[0 + i] = alpha * log_fail1 + c1 + log_fail_slope1 - log_x
        out[288 + i] = 1.0 + alpha * log_fail1
        out[576 + i] = c2 * fail_slope1 - gamma * slope1
        out[864 + i] = 1.0 + alpha * fail_slope1 * t2 - slope1 * t2
        out[1152 + i] = alpha * log_fail1
        out[1440 + i] = c2 * fail_slope1
        out[1728 + i] = c4 * product2 - c3 * slope2
        out[2016 + i] = alpha * fail_slope1 * t2
        out[2304 + i] = c2 * fail_slope1 + c2 * product2 * t2 - gamma * slope1 - gamma * slope2 * t2
        out[2592 + i] = alpha * fail_slope1 * t2 + alpha * product2 * t2 * t2 - slope1 * t2 - slope2 * t2 * t2
        out[2880 + i] = abs1 + abs2 * abs_alpha + abs3 + c5


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        gamma = theta[576 + i]
        log_alpha = theta[864 + i]
        log_lam = theta[1152 + i]
        log_x = ops.log(x)
        t1 = log_lam + log_x
        t2 = gamma * t1
        exp1 = ops.exp(t2)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t2 > -37.0, log1, t2)
        log2 = ops.log(-log_fail1)
        complement1 = ops.where(t2 > 3.65, -exp1, log2)
        t5 = complement1 + log_alpha
        exp3 = ops.exp(t5)
        exp4 = ops.exp(-exp3)
        expm1_2 = ops.expm1(-exp3)
        log3 = ops.log_with(-expm1_2, -exp4)
        log_fail2 = ops.where(t5 > -37.0, log3, t5)
        inverse2 = 1.0 / expm1_2
        product3 = ops.where(exp4 == 0.0, 0.0, exp4 * exp3)
        t6 = inverse2 * product3
        fail_slope2 = ops.where(t5 > -37.0, -t6, 1.0)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t4 = inverse1 * product1
        fail_slope1 = ops.where(t2 > -37.0, -t4, 1.0)
        inverse3 = 1.0 / log_fail1
        t7 = fail_slope1 * inverse3
        slope3 = ops.where(t2 > 3.65, -exp1, t7)
        t8 = exp3 + fail_slope2 - 1.0
        product4 = ops.where(fail_slope2 == 0.0, 0.0, fail_slope2 * -t8)
        c3 = gamma * gamma
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        t9 = fail_slope1 * inverse3 * fail_slope1 * inverse3 - inverse3 * product2
        slope4 = ops.where(t2 > 3.65, -exp1, -t9)
        abs4 = abs(log_fail2)
        out[0 + i] = log_fail2
        out[288 + i] = fail_slope2
        out[576 + i] = fail_slope2 * gamma * slope3
        out[864 + i] = fail_slope2 * slope3 * t2
        out[1152 + i] = product4
        out[1440 + i] = gamma * product4 * slope3
        out[1728 + i] = c3 * fail_slope2 * slope4 + c3 * product4 * slope3 * slope3
        out[2016 + i] = product4 * slope3 * t2
        out[2304 + i] = (
            fail_slope2 * gamma * slope3 + fail_slope2 * gamma * slope4 * t2 + gamma * product4 * slope3 * t2
            * slope3
        )
        out[2592 + i] = (
            fail_slope2 * slope3 * t2 + fail_slope2 * slope4 * t2 * t2 + product4 * slope3 * t2 * slope3 * t2
        )
        out[2880 + i] = abs4


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        alpha = theta[0 + i]
        gamma = theta[576 + i]
        log_lam = theta[1152 + i]
        log_x = ops.log(x)
        t1 = log_lam + log_x
        t2 = gamma * t1
        exp1 = ops.exp(t2)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t2 > -37.0, log1, t2)
        c2 = alpha * gamma
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t4 = inverse1 * product1
        fail_slope1 = ops.where(t2 > -37.0, -t4, 1.0)
        c4 = alpha * gamma * gamma
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        abs2 = abs(log_fail1)
        abs_alpha = abs(alpha)
        out[0 + i] = alpha * log_fail1
        out[288 + i] = alpha * log_fail1
        out[576 + i] = c2 * fail_slope1
        out[864 + i] = alpha * fail_slope1 * t2
        out[1152 + i] = alpha * log_fail1
        out[1440 + i] = c2 * fail_slope1
        out[1728 + i] = c4 * product2
        out[2016 + i] = alpha * fail_slope1 * t2
        out[2304 + i] = c2 * fail_slope1 + c2 * product2 * t2
        out[2592 + i] = alpha * fail_slope1 * t2 + alpha * product2 * t2 * t2
        out[2880 + i] = abs2 * abs_alpha
