"""Written by `ogive generate`. Do not edit."""

import math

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
        sigma = theta[0 + i]
        xi = theta[288 + i]
        log_sigma = theta[576 + i]
        inverse1 = 1.0 / sigma
        t4 = 1.0 + inverse1 * x * xi
        choice2 = ops.where(-t4 > -5e-324, -math.inf, 0.0)
        t1 = inverse1 * x
        t2 = t1 * xi
        abs1 = abs(t2)
        inverse2 = 1.0 / xi
        log1p1 = ops.log1p(t2)
        t3 = inverse2 * log1p1
        choice1 = ops.where(t2 > 1e+308, math.nan, t3)
        log1p_over1 = ops.where(abs1 > 1e-17, choice1, t1)
        t5 = 1.0 + t2
        inverse3 = 1.0 / t5
        t6 = log1p_over1 * xi
        expm1_1 = ops.expm1(-t6)
        exp_rest1 = ops.exp_rest(2, -t6, expm1_1)
        exp_rest2 = ops.exp_rest(3, -t6, expm1_1)
        slope1 = exp_rest1 - 2.0 * exp_rest2
        t6_by_xi = exp_rest1 * log1p_over1 * xi * log1p_over1 - log1p_over1
        inverse5 = 1.0 / t4
        abs3 = abs(log1p_over1)
        abs6 = abs(choice2)
        abs_log_sigma = abs(log_sigma)
        c2 = 1.0 + abs_log_sigma
        abs_xi = abs(xi)
        abs4 = abs(inverse1)
        abs5 = abs(inverse5)
        abs_x = abs(x)
        error1 = 0.5 * abs3 + 1.0 + abs4 * abs5 * abs_x
        error2 = 0.5 * abs3 * abs_xi + abs_xi * error1
        out[0 + i] = choice2 - log1p_over1 - log1p_over1 * xi - log_sigma
        out[288 + i] = inverse3 * t1 + inverse3 * t1 * xi - 1.0
        out[576 + i] = (
            exp_rest1 * log1p_over1 * log1p_over1 + exp_rest1 * log1p_over1 * xi * log1p_over1 - log1p_over1
        )
        out[864 + i] = (
            inverse3 * t1 * t2 * inverse3 + inverse3 * t1 * t2 * xi * inverse3 - inverse3 * t1 - inverse3 * t1
            * xi
        )
        out[1152 + i] = (
            inverse3 * log1p_over1 * slope1 * t2 * log1p_over1 + inverse3 * log1p_over1 * slope1 * t2 * xi *
            log1p_over1 + inverse3 * t1 - 2.0 * exp_rest1 * inverse3 * log1p_over1 * t1 - 2.0 * exp_rest1 *
            inverse3 * log1p_over1 * t1 * xi
        )
        out[1440 + i] = (
            2.0 * exp_rest1 * log1p_over1 * log1p_over1 + log1p_over1 * slope1 * t6_by_xi * log1p_over1 +
            log1p_over1 * slope1 * t6_by_xi * xi * log1p_over1 - 2.0 * exp_rest1 * log1p_over1 * exp_rest1 *
            log1p_over1 * log1p_over1 - 2.0 * exp_rest1 * log1p_over1 * xi * exp_rest1 * log1p_over1 *
            log1p_over1
        )
        out[1728 + i] = abs3 + abs6 + c2 + error2


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        sigma = theta[0 + i]
        xi = theta[288 + i]
        choice3 = ops.where(xi > 0.0, 0.0, -math.inf)
        inverse1 = 1.0 / sigma
        t1 = inverse1 * x
        t2 = t1 * xi
        abs1 = abs(t2)
        inverse2 = 1.0 / xi
        log1p1 = ops.log1p(t2)
        t3 = inverse2 * log1p1
        choice1 = ops.where(t2 > 1e+308, math.nan, t3)
        log1p_over1 = ops.where(abs1 > 1e-17, choice1, t1)
        t4 = 1.0 + inverse1 * x * xi
        choice4 = ops.where(-t4 > -5e-324, choice3, -log1p_over1)
        t5 = 1.0 + t2
        inverse3 = 1.0 / t5
        t7 = inverse3 * t1
        choice4_by_sigma = ops.where(-t4 > -5e-324, 0.0, t7)
        t6 = log1p_over1 * xi
        expm1_1 = ops.expm1(-t6)
        exp_rest1 = ops.exp_rest(2, -t6, expm1_1)
        t8 = exp_rest1 * log1p_over1 * log1p_over1
        choice4_by_xi = ops.where(-t4 > -5e-324, 0.0, t8)
        t7_by_sigma = inverse3 * t1 * t2 * inverse3 - inverse3 * t1
        choice4_by_sigma_by_sigma = ops.where(-t4 > -5e-324, 0.0, t7_by_sigma)
        exp_rest2 = ops.exp_rest(3, -t6, expm1_1)
        slope1 = exp_rest1 - 2.0 * exp_rest2
        t8_by_sigma = (
            2.0 * exp_rest1 * inverse3 * log1p_over1 * t1 - inverse3 * log1p_over1 * slope1 * t2 * log1p_over1
        )
        choice4_by_xi_by_sigma = ops.where(-t4 > -5e-324, 0.0, -t8_by_sigma)
        t6_by_xi = exp_rest1 * log1p_over1 * xi * log1p_over1 - log1p_over1
        t8_by_xi = (
            2.0 * exp_rest1 * log1p_over1 * exp_rest1 * log1p_over1 * log1p_over1 - log1p_over1 * slope1 *
            t6_by_xi * log1p_over1
        )
        choice4_by_xi_by_xi = ops.where(-t4 > -5e-324, 0.0, -t8_by_xi)
        abs7 = abs(choice4)
        out[0 + i] = choice4
        out[288 + i] = choice4_by_sigma
        out[576 + i] = choice4_by_xi
        out[864 + i] = choice4_by_sigma_by_sigma
        out[1152 + i] = choice4_by_xi_by_sigma
        out[1440 + i] = choice4_by_xi_by_xi
        out[1728 + i] = 1.0 + abs7


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        sigma = theta[0 + i]
        xi = theta[288 + i]
        log_sigma = theta[576 + i]
        choice5 = ops.where(xi > 0.0, -math.inf, 0.0)
        log_x = ops.log(x)
        t9 = log_sigma - log_x
        exp1 = ops.exp(-t9)
        t10 = exp1 * xi
        abs2 = abs(t10)
        log1p2 = ops.log1p(t10)
        log_xi = ops.log(xi)
        t11 = log_xi - t9
        choice6 = ops.where(t11 > 37.0, t11, log1p2)
        inverse2 = 1.0 / xi
        t12 = choice6 * inverse2
        log1 = ops.log(t12)
        log_log1p_over1 = ops.where(abs2 > 1e-17, log1, -t9)
        exp2 = ops.exp(log_log1p_over1)
        exp3 = ops.exp(-exp2)
        expm1_2 = ops.expm1(-exp2)
        log2 = ops.log_with(-expm1_2, -exp3)
        log_fail1 = ops.where(log_log1p_over1 > -37.0, log2, log_log1p_over1)
        inverse1 = 1.0 / sigma
        t4 = 1.0 + inverse1 * x * xi
        choice7 = ops.where(-t4 > -5e-324, choice5, log_fail1)
        t13 = exp2 * xi
        expm1_3 = ops.expm1(-t13)
        exp_rest3 = ops.exp_rest(1, -t13, expm1_3)
        inverse4 = 1.0 / expm1_2
        product1 = ops.where(exp3 == 0.0, 0.0, exp3 * exp2)
        t14 = inverse4 * product1
        fail_slope1 = ops.where(log_log1p_over1 > -37.0, -t14, 1.0)
        t15 = exp_rest3 * fail_slope1
        choice7_by_sigma = ops.where(-t4 > -5e-324, 0.0, -t15)
        exp_rest4 = ops.exp_rest(2, -t13, expm1_3)
        t16 = exp2 * exp_rest4 * fail_slope1
        choice7_by_xi = ops.where(-t4 > -5e-324, 0.0, -t16)
        t18 = exp2 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t18)
        slope2 = exp_rest3 - exp_rest4
        t17 = exp2 * exp_rest3 * xi
        t15_by_sigma = exp_rest3 * product2 * exp_rest3 - fail_slope1 * slope2 * t17
        choice7_by_sigma_by_sigma = ops.where(-t4 > -5e-324, 0.0, t15_by_sigma)
        exp_rest5 = ops.exp_rest(3, -t13, expm1_3)
        slope3 = exp_rest4 - 2.0 * exp_rest5
        t16_by_sigma = (
            exp2 * exp_rest3 * exp_rest4 * fail_slope1 + exp2 * exp_rest3 * exp_rest4 * product2 - exp2 *
            fail_slope1 * slope3 * t17
        )
        choice7_by_xi_by_sigma = ops.where(-t4 > -5e-324, 0.0, t16_by_sigma)
        t13_by_xi = exp2 * exp_rest4 * xi * exp2 - exp2
        t16_by_xi = (
            exp2 * exp_rest4 * fail_slope1 * exp2 * exp_rest4 + exp2 * exp_rest4 * product2 * exp2 * exp_rest4
            - exp2 * fail_slope1 * slope3 * t13_by_xi
        )
        choice7_by_xi_by_xi = ops.where(-t4 > -5e-324, 0.0, t16_by_xi)
        abs8 = abs(choice7)
        out[0 + i] = choice7
        out[288 + i] = choice7_by_sigma
        out[576 + i] = choice7_by_xi
        out[864 + i] = choice7_by_sigma_by_sigma
        out[1152 + i] = choice7_by_xi_by_sigma
        out[1440 + i] = choice7_by_xi_by_xi
        out[1728 + i] = abs8
