"""Written by `ogive generate`. Do not edit."""

import math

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
        alpha = theta[0 + i]
        lam = theta[576 + i]
        log_alpha = theta[864 + i]
        log_beta = theta[1152 + i]
        log_x = ops.log(x)
        t1 = log_beta - log_x
        t2 = alpha * t1
        exp1 = ops.exp(-t2)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
        t5 = exp1 + log_fail1
        choice1 = ops.where(-t5 > 0.0, -exp1, log_fail1)
        abs1 = abs(t5)
        exp3 = ops.exp(-abs1)
        t3 = 1.0 + lam
        t4 = lam - 1.0
        t6 = exp3 * t4 - t3
        t7 = exp3 * t3 - t4
        choice2 = ops.where(-t5 > 0.0, -t6, t7)
        log2 = ops.log(choice2)
        t8 = choice1 + log2
        t9 = exp1 - log_fail1
        choice3 = ops.where(choice1 > -1e+308, t8, -t9)
        log3 = ops.log(t3)
        t10 = exp1 - log3
        choice4 = ops.where(-t4 > 0.0, choice3, -t10)
        log4 = ops.log(-t4)
        t11 = log4 + log_fail1
        log_mix1 = ops.where(t3 > 0.0, choice4, t11)
        inverse2 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t12 = inverse2 * product1
        fail_slope1 = ops.where(-t2 > -37.0, -t12, 1.0)
        choice5 = ops.where(-t5 > 0.0, 1.0, exp3)
        inverse1 = 1.0 / choice2
        share1 = choice5 * inverse1
        choice6 = ops.where(t5 > 0.0, 1.0, exp3)
        share2 = choice6 * inverse1
        log_mix1_by_alpha = exp1 * share1 * t2 * t3 + fail_slope1 * share2 * t2 * t4
        log_mix1_by_beta = alpha * exp1 * share1 * t3 + alpha * fail_slope1 * share2 * t4
        log_mix1_by_lam = share1 - share2
        t13 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t13)
        t5_by_alpha = exp1 * t2 + fail_slope1 * t2
        log_mix1_by_alpha_by_alpha = (
            exp1 * share1 * share2 * t2 * t3 * t4 * t5_by_alpha + exp1 * share1 * t2 * t3 * t2 + fail_slope1 *
            share1 * share2 * t2 * t3 * t4 * t5_by_alpha + product2 * share2 * t2 * t4 * t2 - exp1 * share1 *
            t2 * t3 - fail_slope1 * share2 * t2 * t4
        )
        log_mix1_by_beta_by_alpha = (
            alpha * exp1 * share1 * share2 * t3 * t4 * t5_by_alpha + alpha * exp1 * share1 * t2 * t3 + alpha *
            fail_slope1 * share1 * share2 * t3 * t4 * t5_by_alpha + alpha * product2 * share2 * t2 * t4 -
            alpha * exp1 * share1 * t3 - alpha * fail_slope1 * share2 * t4
        )
        c7 = alpha * alpha
        t5_by_beta = alpha * exp1 + alpha * fail_slope1
        log_mix1_by_beta_by_beta = (
            alpha * exp1 * share1 * share2 * t3 * t4 * t5_by_beta + alpha * exp1 * share1 * t3 * alpha + alpha
            * fail_slope1 * share1 * share2 * t3 * t4 * t5_by_beta + alpha * product2 * share2 * t4 * alpha
        )
        log_mix1_by_lam_by_alpha = share1 * share2 * t3 * t5_by_alpha - share1 * share2 * t4 * t5_by_alpha
        log_mix1_by_lam_by_beta = share1 * share2 * t3 * t5_by_beta - share1 * share2 * t4 * t5_by_beta
        share1_by_lam = share1 * share1 - share1 * share2
        share2_by_lam = share1 * share2 - share2 * share2
        log_mix1_by_lam_by_lam = share1_by_lam - share2_by_lam
        abs3 = abs(log_x)
        abs4 = abs(t1)
        abs5 = abs(log_mix1)
        abs_alpha = abs(alpha)
        abs_log_alpha = abs(log_alpha)
        c8 = 1.0 + abs_log_alpha
        out[0 + i] = log_alpha + log_mix1 - alpha * t1 - exp1 - log_x
        out[288 + i] = 1.0 + exp1 * t2 + log_mix1_by_alpha - alpha * t1
        out[576 + i] = alpha * exp1 + log_mix1_by_beta - alpha
        out[864 + i] = log_mix1_by_lam
        out[1152 + i] = exp1 * t2 - alpha * t1 - exp1 * t2 * t2 - log_mix1_by_alpha_by_alpha
        out[1440 + i] = alpha * exp1 - alpha - alpha * exp1 * t2 - log_mix1_by_beta_by_alpha
        out[1728 + i] = -c7 * exp1 - log_mix1_by_beta_by_beta
        out[2016 + i] = log_mix1_by_lam_by_alpha
        out[2304 + i] = log_mix1_by_lam_by_beta
        out[2592 + i] = -log_mix1_by_lam_by_lam
        out[2880 + i] = abs3 + abs4 * abs_alpha + abs5 + c8 + exp1


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        alpha = theta[0 + i]
        lam = theta[576 + i]
        log_beta = theta[1152 + i]
        log_x = ops.log(x)
        t1 = log_beta - log_x
        t2 = alpha * t1
        exp1 = ops.exp(-t2)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
        t5 = exp1 + log_fail1
        choice1 = ops.where(-t5 > 0.0, -exp1, log_fail1)
        abs1 = abs(t5)
        exp3 = ops.exp(-abs1)
        t4 = lam - 1.0
        t14 = exp3 * t4 - 1.0
        t15 = exp3 - t4
        choice7 = ops.where(-t5 > 0.0, -t14, t15)
        log5 = ops.log(choice7)
        t16 = choice1 + log5
        t9 = exp1 - log_fail1
        choice8 = ops.where(choice1 > -1e+308, t16, -t9)
        log_mix2 = ops.where(-t4 > 0.0, choice8, -exp1)
        inverse2 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t12 = inverse2 * product1
        fail_slope1 = ops.where(-t2 > -37.0, -t12, 1.0)
        choice5 = ops.where(-t5 > 0.0, 1.0, exp3)
        inverse3 = 1.0 / choice7
        share3 = choice5 * inverse3
        choice6 = ops.where(t5 > 0.0, 1.0, exp3)
        share4 = choice6 * inverse3
        log_mix2_by_alpha = exp1 * share3 * t2 + fail_slope1 * share4 * t2 * t4
        log_mix2_by_beta = alpha * exp1 * share3 + alpha * fail_slope1 * share4 * t4
        t13 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t13)
        t5_by_alpha = exp1 * t2 + fail_slope1 * t2
        log_mix2_by_alpha_by_alpha = (
            exp1 * share3 * share4 * t2 * t4 * t5_by_alpha + exp1 * share3 * t2 * t2 + fail_slope1 * share3 *
            share4 * t2 * t4 * t5_by_alpha + product2 * share4 * t2 * t4 * t2 - exp1 * share3 * t2 -
            fail_slope1 * share4 * t2 * t4
        )
        log_mix2_by_beta_by_alpha = (
            alpha * exp1 * share3 * share4 * t4 * t5_by_alpha + alpha * exp1 * share3 * t2 + alpha *
            fail_slope1 * share3 * share4 * t4 * t5_by_alpha + alpha * product2 * share4 * t2 * t4 - alpha *
            exp1 * share3 - alpha * fail_slope1 * share4 * t4
        )
        c7 = alpha * alpha
        t5_by_beta = alpha * exp1 + alpha * fail_slope1
        log_mix2_by_beta_by_beta = (
            alpha * exp1 * share3 * alpha + alpha * exp1 * share3 * share4 * t4 * t5_by_beta + alpha *
            fail_slope1 * share3 * share4 * t4 * t5_by_beta + alpha * product2 * share4 * t4 * alpha
        )
        abs6 = abs(log_mix2)
        out[0 + i] = log_mix2 - exp1
        out[288 + i] = exp1 * t2 + log_mix2_by_alpha
        out[576 + i] = alpha * exp1 + log_mix2_by_beta
        out[864 + i] = -share4
        out[1152 + i] = exp1 * t2 - exp1 * t2 * t2 - log_mix2_by_alpha_by_alpha
        out[1440 + i] = alpha * exp1 - alpha * exp1 * t2 - log_mix2_by_beta_by_alpha
        out[1728 + i] = -c7 * exp1 - log_mix2_by_beta_by_beta
        out[2016 + i] = share3 * share4 * t5_by_alpha
        out[2304 + i] = share3 * share4 * t5_by_beta
        out[2592 + i] = -share4 * share4
        out[2880 + i] = 1.0 + abs6 + exp1


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        alpha = theta[0 + i]
        lam = theta[576 + i]
        log_beta = theta[1152 + i]
        log_x = ops.log(x)
        t1 = log_beta - log_x
        t2 = alpha * t1
        exp1 = ops.exp(-t2)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
        choice9 = ops.where(-exp1 > -1e+100, -exp1, -math.inf)
        t17 = choice9 - log_fail1
        choice10 = ops.where(-t17 > 0.0, log_fail1, choice9)
        abs2 = abs(t17)
        exp4 = ops.exp(-abs2)
        t3 = 1.0 + lam
        t18 = 1.0 + exp4 * t3
        t19 = exp4 + t3
        choice11 = ops.where(-t17 > 0.0, t18, t19)
        log6 = ops.log(choice11)
        t20 = choice10 + log6
        t21 = choice9 + log_fail1
        choice12 = ops.where(choice10 > -1e+308, t20, t21)
        log_mix3 = ops.where(t3 > 0.0, choice12, log_fail1)
        inverse2 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t12 = inverse2 * product1
        fail_slope1 = ops.where(-t2 > -37.0, -t12, 1.0)
        t22 = exp1 * t2
        choice9_by_alpha = ops.where(-exp1 > -1e+100, t22, 0.0)
        choice13 = ops.where(t17 > 0.0, 1.0, exp4)
        inverse4 = 1.0 / choice11
        share5 = choice13 * inverse4
        choice14 = ops.where(-t17 > 0.0, 1.0, exp4)
        share6 = choice14 * inverse4
        log_mix3_by_alpha = choice9_by_alpha * share5 * t3 - fail_slope1 * share6 * t2
        t23 = alpha * exp1
        choice9_by_beta = ops.where(-exp1 > -1e+100, t23, 0.0)
        log_mix3_by_beta = alpha * fail_slope1 * share6 - choice9_by_beta * share5 * t3
        t22_by_alpha = exp1 * t2 * t2 - exp1 * t2
        choice9_by_alpha_by_alpha = ops.where(-exp1 > -1e+100, -t22_by_alpha, 0.0)
        t13 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t13)
        t17_by_alpha = choice9_by_alpha + fail_slope1 * t2
        log_mix3_by_alpha_by_alpha = (
            choice9_by_alpha * share5 * share6 * t17_by_alpha * t3 + choice9_by_alpha_by_alpha * share5 * t3 +
            fail_slope1 * share5 * share6 * t17_by_alpha * t2 * t3 + product2 * share6 * t2 * t2 - fail_slope1
            * share6 * t2
        )
        t23_by_alpha = alpha * exp1 * t2 - alpha * exp1
        choice9_by_beta_by_alpha = ops.where(-exp1 > -1e+100, -t23_by_alpha, 0.0)
        log_mix3_by_beta_by_alpha = (
            alpha * fail_slope1 * share5 * share6 * t17_by_alpha * t3 + alpha * product2 * share6 * t2 +
            choice9_by_beta * share5 * share6 * t17_by_alpha * t3 + choice9_by_beta_by_alpha * share5 * t3 -
            alpha * fail_slope1 * share6
        )
        c7 = alpha * alpha
        t24 = alpha * exp1 * alpha
        choice9_by_beta_by_beta = ops.where(-exp1 > -1e+100, -t24, 0.0)
        t17_by_beta = alpha * fail_slope1 + choice9_by_beta
        log_mix3_by_beta_by_beta = (
            alpha * fail_slope1 * share5 * share6 * t17_by_beta * t3 + alpha * product2 * share6 * alpha +
            choice9_by_beta * share5 * share6 * t17_by_beta * t3 + choice9_by_beta_by_beta * share5 * t3
        )
        abs7 = abs(log_fail1)
        abs8 = abs(log_mix3)
        out[0 + i] = log_fail1 + log_mix3
        out[288 + i] = log_mix3_by_alpha - fail_slope1 * t2
        out[576 + i] = -alpha * fail_slope1 - log_mix3_by_beta
        out[864 + i] = share5
        out[1152 + i] = log_mix3_by_alpha_by_alpha + product2 * t2 * t2 - fail_slope1 * t2
        out[1440 + i] = alpha * product2 * t2 + log_mix3_by_beta_by_alpha - alpha * fail_slope1
        out[1728 + i] = c7 * product2 + log_mix3_by_beta_by_beta
        out[2016 + i] = share5 * share6 * t17_by_alpha
        out[2304 + i] = share5 * share6 * t17_by_beta
        out[2592 + i] = -share5 * share5
        out[2880 + i] = 1.0 + abs7 + abs8
