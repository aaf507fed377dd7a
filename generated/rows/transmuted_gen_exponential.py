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
        c2 = log_alpha + log_beta
        log_x = ops.log(x)
        t1 = log_beta + log_x
        exp1 = ops.exp(t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t1 > -37.0, log1, t1)
        log_expm1_1 = exp1 + log_fail1
        log2 = ops.log(-log_fail1)
        complement1 = ops.where(t1 > 3.65, -exp1, log2)
        t5 = complement1 + log_alpha
        exp3 = ops.exp(t5)
        exp4 = ops.exp(-exp3)
        expm1_2 = ops.expm1(-exp3)
        log3 = ops.log_with(-expm1_2, -exp4)
        log_fail2 = ops.where(t5 > -37.0, log3, t5)
        t3 = alpha * log_fail1
        t6 = log_fail2 - t3
        choice1 = ops.where(-t6 > 0.0, t3, log_fail2)
        t10 = log_fail2 + t3
        abs1 = abs(t6)
        exp5 = ops.exp(-abs1)
        t2 = lam - 1.0
        t4 = 1.0 + lam
        t7 = exp5 * t4 - t2
        t8 = exp5 * t2 - t4
        choice2 = ops.where(-t6 > 0.0, t7, -t8)
        log4 = ops.log(choice2)
        t9 = choice1 + log4
        choice3 = ops.where(choice1 > -1e+308, t9, t10)
        log5 = ops.log(-t2)
        t11 = log5 + t3
        choice4 = ops.where(t4 > 0.0, choice3, t11)
        log6 = ops.log(t4)
        t12 = log6 + log_fail2
        log_mix1 = ops.where(-t2 > 0.0, choice4, t12)
        inverse1 = 1.0 / expm1_2
        product1 = ops.where(exp4 == 0.0, 0.0, exp4 * exp3)
        t13 = inverse1 * product1
        fail_slope1 = ops.where(t5 > -37.0, -t13, 1.0)
        choice5 = ops.where(t6 > 0.0, 1.0, exp5)
        inverse2 = 1.0 / choice2
        share1 = choice5 * inverse2
        choice6 = ops.where(-t6 > 0.0, 1.0, exp5)
        share2 = choice6 * inverse2
        log_mix1_by_alpha = fail_slope1 * share1 * t4 - share2 * t2 * t3
        inverse4 = 1.0 / expm1_1
        product2 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t14 = inverse4 * product2
        fail_slope2 = ops.where(t1 > -37.0, -t14, 1.0)
        inverse3 = 1.0 / log_fail1
        t15 = fail_slope2 * inverse3
        slope1 = ops.where(t1 > 3.65, -exp1, t15)
        t16 = alpha * fail_slope2
        log_mix1_by_beta = fail_slope1 * share1 * slope1 * t4 - share2 * t16 * t2
        slope2 = exp1 + fail_slope2
        log_mix1_by_lam = share1 - share2
        t17 = exp3 + fail_slope1 - 1.0
        product3 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t17)
        t6_by_alpha = fail_slope1 - t3
        log_mix1_by_alpha_by_alpha = (
            fail_slope1 * share1 * share2 * t2 * t4 * t6_by_alpha + share2 * t2 * t3 - product3 * share1 * t4
            - share1 * share2 * t2 * t3 * t4 * t6_by_alpha
        )
        log_mix1_by_beta_by_alpha = (
            fail_slope1 * share1 * share2 * slope1 * t2 * t4 * t6_by_alpha + share2 * t16 * t2 - product3 *
            share1 * slope1 * t4 - share1 * share2 * t16 * t2 * t4 * t6_by_alpha
        )
        t18 = exp1 + fail_slope2 - 1.0
        product4 = ops.where(fail_slope2 == 0.0, 0.0, fail_slope2 * -t18)
        t20 = fail_slope2 * inverse3 * fail_slope2 * inverse3 - inverse3 * product4
        slope3 = ops.where(t1 > 3.65, -exp1, -t20)
        t19 = alpha * product4
        t6_by_beta = fail_slope1 * slope1 - t16
        log_mix1_by_beta_by_beta = (
            fail_slope1 * share1 * slope3 * t4 + product3 * share1 * slope1 * t4 * slope1 + share1 * share2 *
            t16 * t2 * t4 * t6_by_beta - fail_slope1 * share1 * share2 * slope1 * t2 * t4 * t6_by_beta -
            share2 * t19 * t2
        )
        slope4 = exp1 + product4
        log_mix1_by_lam_by_alpha = share1 * share2 * t2 * t6_by_alpha - share1 * share2 * t4 * t6_by_alpha
        log_mix1_by_lam_by_beta = share1 * share2 * t2 * t6_by_beta - share1 * share2 * t4 * t6_by_beta
        share1_by_lam = share1 * share1 - share1 * share2
        share2_by_lam = share1 * share2 - share2 * share2
        log_mix1_by_lam_by_lam = share1_by_lam - share2_by_lam
        abs3 = abs(log_expm1_1)
        abs4 = abs(log_fail1)
        abs5 = abs(log_mix1)
        abs_alpha = abs(alpha)
        abs_log_alpha = abs(log_alpha)
        abs_log_beta = abs(log_beta)
        c3 = 2.0 + abs_log_alpha + abs_log_beta
        out[0 + i] = alpha * log_fail1 + c2 + log_mix1 - log_expm1_1
        out[288 + i] = 1.0 + alpha * log_fail1 + log_mix1_by_alpha
        out[576 + i] = 1.0 + alpha * fail_slope2 + log_mix1_by_beta - slope2
        out[864 + i] = log_mix1_by_lam
        out[1152 + i] = alpha * log_fail1 - log_mix1_by_alpha_by_alpha
        out[1440 + i] = alpha * fail_slope2 - log_mix1_by_beta_by_alpha
        out[1728 + i] = alpha * product4 + log_mix1_by_beta_by_beta - slope4
        out[2016 + i] = -log_mix1_by_lam_by_alpha
        out[2304 + i] = -log_mix1_by_lam_by_beta
        out[2592 + i] = -log_mix1_by_lam_by_lam
        out[2880 + i] = abs3 + abs4 * abs_alpha + abs5 + c3


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        alpha = theta[0 + i]
        lam = theta[576 + i]
        log_alpha = theta[864 + i]
        log_beta = theta[1152 + i]
        log_x = ops.log(x)
        t1 = log_beta + log_x
        exp1 = ops.exp(t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t1 > -37.0, log1, t1)
        log2 = ops.log(-log_fail1)
        complement1 = ops.where(t1 > 3.65, -exp1, log2)
        t5 = complement1 + log_alpha
        exp3 = ops.exp(t5)
        exp4 = ops.exp(-exp3)
        expm1_2 = ops.expm1(-exp3)
        log3 = ops.log_with(-expm1_2, -exp4)
        log_fail2 = ops.where(t5 > -37.0, log3, t5)
        t3 = alpha * log_fail1
        choice7 = ops.where(t3 > -1e+100, t3, -math.inf)
        t21 = choice7 - log_fail2
        choice8 = ops.where(-t21 > 0.0, log_fail2, choice7)
        abs2 = abs(t21)
        exp6 = ops.exp(-abs2)
        t2 = lam - 1.0
        t22 = exp6 * t2 - 1.0
        t23 = exp6 - t2
        choice9 = ops.where(-t21 > 0.0, -t22, t23)
        log7 = ops.log(choice9)
        t24 = choice8 + log7
        t25 = choice7 + log_fail2
        choice10 = ops.where(choice8 > -1e+308, t24, t25)
        log_mix2 = ops.where(-t2 > 0.0, choice10, log_fail2)
        inverse1 = 1.0 / expm1_2
        product1 = ops.where(exp4 == 0.0, 0.0, exp4 * exp3)
        t13 = inverse1 * product1
        fail_slope1 = ops.where(t5 > -37.0, -t13, 1.0)
        choice7_by_alpha = ops.where(t3 > -1e+100, t3, 0.0)
        choice11 = ops.where(t21 > 0.0, 1.0, exp6)
        inverse5 = 1.0 / choice9
        share3 = choice11 * inverse5
        choice12 = ops.where(-t21 > 0.0, 1.0, exp6)
        share4 = choice12 * inverse5
        log_mix2_by_alpha = choice7_by_alpha * share3 * t2 - fail_slope1 * share4
        inverse4 = 1.0 / expm1_1
        product2 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t14 = inverse4 * product2
        fail_slope2 = ops.where(t1 > -37.0, -t14, 1.0)
        t16 = alpha * fail_slope2
        choice7_by_beta = ops.where(t3 > -1e+100, t16, 0.0)
        inverse3 = 1.0 / log_fail1
        t15 = fail_slope2 * inverse3
        slope1 = ops.where(t1 > 3.65, -exp1, t15)
        log_mix2_by_beta = choice7_by_beta * share3 * t2 - fail_slope1 * share4 * slope1
        t17 = exp3 + fail_slope1 - 1.0
        product3 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t17)
        t21_by_alpha = choice7_by_alpha - fail_slope1
        log_mix2_by_alpha_by_alpha = (
            choice7_by_alpha * share3 * share4 * t2 * t21_by_alpha + choice7_by_alpha * share3 * t2 -
            fail_slope1 * share3 * share4 * t2 * t21_by_alpha - product3 * share4
        )
        log_mix2_by_beta_by_alpha = (
            choice7_by_beta * share3 * share4 * t2 * t21_by_alpha + choice7_by_beta * share3 * t2 -
            fail_slope1 * share3 * share4 * slope1 * t2 * t21_by_alpha - product3 * share4 * slope1
        )
        t18 = exp1 + fail_slope2 - 1.0
        product4 = ops.where(fail_slope2 == 0.0, 0.0, fail_slope2 * -t18)
        t19 = alpha * product4
        choice7_by_beta_by_beta = ops.where(t3 > -1e+100, t19, 0.0)
        t20 = fail_slope2 * inverse3 * fail_slope2 * inverse3 - inverse3 * product4
        slope3 = ops.where(t1 > 3.65, -exp1, -t20)
        t21_by_beta = choice7_by_beta - fail_slope1 * slope1
        log_mix2_by_beta_by_beta = (
            fail_slope1 * share3 * share4 * slope1 * t2 * t21_by_beta + fail_slope1 * share4 * slope3 +
            product3 * share4 * slope1 * slope1 - choice7_by_beta * share3 * share4 * t2 * t21_by_beta -
            choice7_by_beta_by_beta * share3 * t2
        )
        abs6 = abs(log_fail2)
        abs7 = abs(log_mix2)
        out[0 + i] = log_fail2 + log_mix2
        out[288 + i] = fail_slope1 - log_mix2_by_alpha
        out[576 + i] = fail_slope1 * slope1 - log_mix2_by_beta
        out[864 + i] = -share3
        out[1152 + i] = product3 - log_mix2_by_alpha_by_alpha
        out[1440 + i] = product3 * slope1 - log_mix2_by_beta_by_alpha
        out[1728 + i] = fail_slope1 * slope3 + log_mix2_by_beta_by_beta + product3 * slope1 * slope1
        out[2016 + i] = -share3 * share4 * t21_by_alpha
        out[2304 + i] = -share3 * share4 * t21_by_beta
        out[2592 + i] = -share3 * share3
        out[2880 + i] = 1.0 + abs6 + abs7


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        alpha = theta[0 + i]
        lam = theta[576 + i]
        log_alpha = theta[864 + i]
        log_beta = theta[1152 + i]
        log_x = ops.log(x)
        t1 = log_beta + log_x
        exp1 = ops.exp(t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t1 > -37.0, log1, t1)
        log2 = ops.log(-log_fail1)
        complement1 = ops.where(t1 > 3.65, -exp1, log2)
        t5 = complement1 + log_alpha
        exp3 = ops.exp(t5)
        exp4 = ops.exp(-exp3)
        expm1_2 = ops.expm1(-exp3)
        log3 = ops.log_with(-expm1_2, -exp4)
        log_fail2 = ops.where(t5 > -37.0, log3, t5)
        t3 = alpha * log_fail1
        t6 = log_fail2 - t3
        choice1 = ops.where(-t6 > 0.0, t3, log_fail2)
        t10 = log_fail2 + t3
        abs1 = abs(t6)
        exp5 = ops.exp(-abs1)
        t4 = 1.0 + lam
        t26 = 1.0 + exp5 * t4
        t27 = exp5 + t4
        choice13 = ops.where(-t6 > 0.0, t26, t27)
        log8 = ops.log(choice13)
        t28 = choice1 + log8
        choice14 = ops.where(choice1 > -1e+308, t28, t10)
        log_mix3 = ops.where(t4 > 0.0, choice14, t3)
        inverse1 = 1.0 / expm1_2
        product1 = ops.where(exp4 == 0.0, 0.0, exp4 * exp3)
        t13 = inverse1 * product1
        fail_slope1 = ops.where(t5 > -37.0, -t13, 1.0)
        choice5 = ops.where(t6 > 0.0, 1.0, exp5)
        inverse6 = 1.0 / choice13
        share5 = choice5 * inverse6
        choice6 = ops.where(-t6 > 0.0, 1.0, exp5)
        share6 = choice6 * inverse6
        log_mix3_by_alpha = fail_slope1 * share5 * t4 + share6 * t3
        inverse4 = 1.0 / expm1_1
        product2 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t14 = inverse4 * product2
        fail_slope2 = ops.where(t1 > -37.0, -t14, 1.0)
        inverse3 = 1.0 / log_fail1
        t15 = fail_slope2 * inverse3
        slope1 = ops.where(t1 > 3.65, -exp1, t15)
        t16 = alpha * fail_slope2
        log_mix3_by_beta = fail_slope1 * share5 * slope1 * t4 + share6 * t16
        t17 = exp3 + fail_slope1 - 1.0
        product3 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t17)
        t6_by_alpha = fail_slope1 - t3
        log_mix3_by_alpha_by_alpha = (
            fail_slope1 * share5 * share6 * t4 * t6_by_alpha + product3 * share5 * t4 + share6 * t3 - share5 *
            share6 * t3 * t4 * t6_by_alpha
        )
        log_mix3_by_beta_by_alpha = (
            fail_slope1 * share5 * share6 * slope1 * t4 * t6_by_alpha + product3 * share5 * slope1 * t4 +
            share6 * t16 - share5 * share6 * t16 * t4 * t6_by_alpha
        )
        t18 = exp1 + fail_slope2 - 1.0
        product4 = ops.where(fail_slope2 == 0.0, 0.0, fail_slope2 * -t18)
        t20 = fail_slope2 * inverse3 * fail_slope2 * inverse3 - inverse3 * product4
        slope3 = ops.where(t1 > 3.65, -exp1, -t20)
        t19 = alpha * product4
        t6_by_beta = fail_slope1 * slope1 - t16
        log_mix3_by_beta_by_beta = (
            fail_slope1 * share5 * share6 * slope1 * t4 * t6_by_beta + fail_slope1 * share5 * slope3 * t4 +
            product3 * share5 * slope1 * t4 * slope1 + share6 * t19 - share5 * share6 * t16 * t4 * t6_by_beta
        )
        abs4 = abs(log_fail1)
        abs8 = abs(log_mix3)
        abs_alpha = abs(alpha)
        out[0 + i] = alpha * log_fail1 + log_mix3
        out[288 + i] = alpha * log_fail1 + log_mix3_by_alpha
        out[576 + i] = alpha * fail_slope2 + log_mix3_by_beta
        out[864 + i] = share5
        out[1152 + i] = alpha * log_fail1 + log_mix3_by_alpha_by_alpha
        out[1440 + i] = alpha * fail_slope2 + log_mix3_by_beta_by_alpha
        out[1728 + i] = alpha * product4 + log_mix3_by_beta_by_beta
        out[2016 + i] = share5 * share6 * t6_by_alpha
        out[2304 + i] = share5 * share6 * t6_by_beta
        out[2592 + i] = -share5 * share5
        out[2880 + i] = 1.0 + abs4 * abs_alpha + abs8
