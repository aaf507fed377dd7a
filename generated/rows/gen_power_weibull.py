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
        theta_1 = theta[576 + i]
        log_alpha = theta[864 + i]
        log_lam = theta[1152 + i]
        log_theta = theta[1440 + i]
        c1 = log_alpha + log_theta
        log_x = ops.log(x)
        t1 = log_lam + log_x * theta_1
        choice1 = ops.where(t1 > 0.0, t1, 0.0)
        abs1 = abs(t1)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        t2 = alpha * softplus1
        expm1_1 = ops.expm1(t2)
        choice2 = ops.where(-t1 > 0.0, -t1, 0.0)
        softplus2 = choice2 + log1p1
        exp2 = ops.exp(t2)
        choice3 = ops.where(t1 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse1 = 1.0 / t3
        logistic1 = choice3 * inverse1
        choice4 = ops.where(-t1 > 0.0, 1.0, exp1)
        logistic2 = choice4 * inverse1
        t4 = alpha * logistic1
        c2 = alpha * theta_1
        c3 = theta_1 * theta_1
        c4 = alpha * theta_1 * theta_1
        abs2 = abs(log_x)
        abs3 = abs(expm1_1)
        abs4 = abs(softplus2)
        abs5 = abs(softplus1)
        abs_alpha = abs(alpha)
        abs_log_alpha = abs(log_alpha)
        abs_log_theta = abs(log_theta)
        c5 = abs_log_alpha + abs_log_theta
        out[0 + i] = alpha * softplus1 + c1 - expm1_1 - log_x - softplus2
        out[288 + i] = 1.0 + alpha * softplus1 - exp2 * t2
        out[576 + i] = alpha * logistic1 + logistic2 - exp2 * t4
        out[864 + i] = (
            1.0 + c2 * log_x * logistic1 + log_x * logistic2 * theta_1 - exp2 * log_x * t4 * theta_1
        )
        out[1152 + i] = alpha * softplus1 - exp2 * t2 - exp2 * t2 * t2
        out[1440 + i] = alpha * logistic1 - exp2 * t2 * t4 - exp2 * t4
        out[1728 + i] = (
            alpha * logistic1 * logistic2 - exp2 * logistic2 * t4 - exp2 * t4 * t4 - logistic1 * logistic2
        )
        out[2016 + i] = (
            c2 * log_x * logistic1 - exp2 * log_x * t2 * t4 * theta_1 - exp2 * log_x * t4 * theta_1
        )
        out[2304 + i] = (
            c2 * log_x * logistic1 * logistic2 - exp2 * log_x * logistic2 * t4 * theta_1 - exp2 * log_x * t4 *
            theta_1 * t4 - log_x * logistic1 * logistic2 * theta_1
        )
        out[2592 + i] = (
            c2 * log_x * logistic1 + c4 * log_x * logistic1 * logistic2 * log_x + log_x * logistic2 * theta_1
            - c3 * exp2 * log_x * logistic2 * t4 * log_x - c3 * exp2 * log_x * t4 * log_x * t4 - c3 * log_x *
            logistic1 * logistic2 * log_x - exp2 * log_x * t4 * theta_1
        )
        out[2880 + i] = abs2 + abs3 + abs4 + abs5 * abs_alpha + c5


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        alpha = theta[0 + i]
        theta_1 = theta[576 + i]
        log_lam = theta[1152 + i]
        log_x = ops.log(x)
        t1 = log_lam + log_x * theta_1
        choice1 = ops.where(t1 > 0.0, t1, 0.0)
        abs1 = abs(t1)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        t2 = alpha * softplus1
        expm1_1 = ops.expm1(t2)
        exp2 = ops.exp(t2)
        choice3 = ops.where(t1 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse1 = 1.0 / t3
        logistic1 = choice3 * inverse1
        t4 = alpha * logistic1
        choice4 = ops.where(-t1 > 0.0, 1.0, exp1)
        logistic2 = choice4 * inverse1
        c3 = theta_1 * theta_1
        abs3 = abs(expm1_1)
        out[0 + i] = -expm1_1
        out[288 + i] = -exp2 * t2
        out[576 + i] = -exp2 * t4
        out[864 + i] = -exp2 * log_x * t4 * theta_1
        out[1152 + i] = -exp2 * t2 - exp2 * t2 * t2
        out[1440 + i] = -exp2 * t2 * t4 - exp2 * t4
        out[1728 + i] = -exp2 * logistic2 * t4 - exp2 * t4 * t4
        out[2016 + i] = -exp2 * log_x * t2 * t4 * theta_1 - exp2 * log_x * t4 * theta_1
        out[2304 + i] = -exp2 * log_x * logistic2 * t4 * theta_1 - exp2 * log_x * t4 * theta_1 * t4
        out[2592 + i] = (
            -c3 * exp2 * log_x * logistic2 * t4 * log_x - c3 * exp2 * log_x * t4 * log_x * t4 - exp2 * log_x *
            t4 * theta_1
        )
        out[2880 + i] = abs3


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        theta_1 = theta[576 + i]
        log_alpha = theta[864 + i]
        log_lam = theta[1152 + i]
        log_x = ops.log(x)
        t1 = log_lam + log_x * theta_1
        choice1 = ops.where(t1 > 0.0, t1, 0.0)
        abs1 = abs(t1)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        log1 = ops.log(softplus1)
        log_softplus1 = ops.where(t1 > -37.0, log1, t1)
        t5 = log_alpha + log_softplus1
        exp3 = ops.exp(t5)
        exp4 = ops.exp(-exp3)
        expm1_2 = ops.expm1(-exp3)
        log2 = ops.log_with(-expm1_2, -exp4)
        log_fail1 = ops.where(t5 > -37.0, log2, t5)
        log_expm1_1 = exp3 + log_fail1
        exp5 = ops.exp(log_expm1_1)
        exp6 = ops.exp(-exp5)
        expm1_3 = ops.expm1(-exp5)
        log3 = ops.log_with(-expm1_3, -exp6)
        log_fail2 = ops.where(log_expm1_1 > -37.0, log3, log_expm1_1)
        inverse3 = 1.0 / expm1_3
        product2 = ops.where(exp6 == 0.0, 0.0, exp6 * exp5)
        t7 = inverse3 * product2
        fail_slope2 = ops.where(log_expm1_1 > -37.0, -t7, 1.0)
        inverse2 = 1.0 / expm1_2
        product1 = ops.where(exp4 == 0.0, 0.0, exp4 * exp3)
        t6 = inverse2 * product1
        fail_slope1 = ops.where(t5 > -37.0, -t6, 1.0)
        slope1 = exp3 + fail_slope1
        inverse4 = 1.0 / softplus1
        choice3 = ops.where(t1 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse1 = 1.0 / t3
        logistic1 = choice3 * inverse1
        t8 = inverse4 * logistic1
        slope2 = ops.where(t1 > -37.0, t8, 1.0)
        t9 = exp5 + fail_slope2 - 1.0
        product3 = ops.where(fail_slope2 == 0.0, 0.0, fail_slope2 * -t9)
        t10 = exp3 + fail_slope1 - 1.0
        product4 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t10)
        slope3 = exp3 + product4
        choice4 = ops.where(-t1 > 0.0, 1.0, exp1)
        logistic2 = choice4 * inverse1
        t11 = inverse4 * logistic1 * inverse4 * logistic1 - inverse4 * logistic1 * logistic2
        slope4 = ops.where(t1 > -37.0, -t11, 0.0)
        c3 = theta_1 * theta_1
        abs6 = abs(log_fail2)
        out[0 + i] = log_fail2
        out[288 + i] = fail_slope2 * slope1
        out[576 + i] = fail_slope2 * slope1 * slope2
        out[864 + i] = fail_slope2 * log_x * slope1 * slope2 * theta_1
        out[1152 + i] = fail_slope2 * slope3 + product3 * slope1 * slope1
        out[1440 + i] = fail_slope2 * slope2 * slope3 + product3 * slope1 * slope2 * slope1
        out[1728 + i] = (
            fail_slope2 * slope1 * slope4 + fail_slope2 * slope2 * slope3 * slope2 + product3 * slope1 *
            slope2 * slope1 * slope2
        )
        out[2016 + i] = (
            fail_slope2 * log_x * slope2 * slope3 * theta_1 + log_x * product3 * slope1 * slope2 * theta_1 *
            slope1
        )
        out[2304 + i] = (
            fail_slope2 * log_x * slope1 * slope4 * theta_1 + fail_slope2 * log_x * slope2 * slope3 * theta_1
            * slope2 + log_x * product3 * slope1 * slope2 * theta_1 * slope1 * slope2
        )
        out[2592 + i] = (
            c3 * fail_slope2 * log_x * slope1 * slope4 * log_x + c3 * fail_slope2 * log_x * slope2 * slope3 *
            log_x * slope2 + c3 * log_x * product3 * slope1 * slope2 * log_x * slope1 * slope2 + fail_slope2 *
            log_x * slope1 * slope2 * theta_1
        )
        out[2880 + i] = abs6
