"""Written by `ogive generate`. Do not edit."""

import math

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 1, 2, 4],
    'shared': [],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        mu = theta[0 + i]
        sigma = theta[288 + i]
        xi = theta[576 + i]
        log_sigma = theta[1152 + i]
        inverse1 = 1.0 / sigma
        t1 = mu - x
        t5 = inverse1 * t1 * xi - 1.0
        choice2 = ops.where(t5 > -5e-324, -math.inf, 0.0)
        t2 = inverse1 * t1
        t3 = t2 * xi
        abs1 = abs(t3)
        inverse2 = 1.0 / xi
        log1p1 = ops.log1p(-t3)
        t4 = inverse2 * log1p1
        choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
        log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
        exp1 = ops.exp(-log1p_over1)
        c1 = inverse1 * xi
        t6 = t2 * xi - 1.0
        inverse3 = 1.0 / t6
        t7 = log1p_over1 * xi
        expm1_1 = ops.expm1(-t7)
        exp_rest1 = ops.exp_rest(2, -t7, expm1_1)
        c2 = inverse1 * inverse1
        t8 = inverse1 * inverse3 * xi
        exp_rest2 = ops.exp_rest(3, -t7, expm1_1)
        slope1 = exp_rest1 - 2.0 * exp_rest2
        t7_by_xi = exp_rest1 * log1p_over1 * xi * log1p_over1 - log1p_over1
        inverse5 = 1.0 / t5
        abs2 = abs(log1p_over1)
        abs6 = abs(choice2)
        abs_log_sigma = abs(log_sigma)
        c3 = 1.0 + abs_log_sigma
        abs_xi = abs(xi)
        abs3 = abs(inverse1)
        abs4 = abs(t1)
        abs5 = abs(inverse5)
        error1 = 0.5 * abs2 + 1.0 + 1.5 * abs3 * abs4 * abs5
        error2 = 0.5 * abs2 * abs_xi + abs_xi * error1
        out[0 + i] = choice2 - exp1 - log1p_over1 - log1p_over1 * xi - log_sigma
        out[288 + i] = exp1 * inverse1 * inverse3 - c1 * inverse3 - inverse1 * inverse3
        out[576 + i] = inverse3 * t2 + inverse3 * t2 * xi - 1.0 - exp1 * inverse3 * t2
        out[864 + i] = (
            exp_rest1 * log1p_over1 * log1p_over1 + exp_rest1 * log1p_over1 * xi * log1p_over1 - exp1 *
            exp_rest1 * log1p_over1 * log1p_over1 - log1p_over1
        )
        out[1152 + i] = (
            c1 * inverse3 * t8 + inverse1 * inverse3 * t8 - c2 * exp1 * inverse3 * inverse3 - exp1 * inverse1
            * inverse3 * t8
        )
        out[1440 + i] = (
            c1 * inverse3 + exp1 * inverse1 * inverse3 * t2 * inverse3 + exp1 * inverse3 * t2 * t8 + inverse1
            * inverse3 - exp1 * inverse1 * inverse3 - inverse3 * t2 * t8 - inverse3 * t2 * t8 * xi
        )
        out[1728 + i] = (
            exp1 * inverse3 * t2 + inverse3 * t2 * t3 * inverse3 + inverse3 * t2 * t3 * xi * inverse3 - exp1 *
            inverse3 * t2 * inverse3 * t2 - exp1 * inverse3 * t2 * t3 * inverse3 - inverse3 * t2 - inverse3 *
            t2 * xi
        )
        out[2016 + i] = (
            2.0 * c1 * exp_rest1 * inverse3 * log1p_over1 + 2.0 * exp_rest1 * inverse1 * inverse3 *
            log1p_over1 + exp1 * exp_rest1 * inverse1 * inverse3 * log1p_over1 * log1p_over1 + exp1 *
            log1p_over1 * slope1 * t8 * log1p_over1 - 2.0 * exp1 * exp_rest1 * inverse1 * inverse3 *
            log1p_over1 - inverse1 * inverse3 - log1p_over1 * slope1 * t8 * log1p_over1 - log1p_over1 * slope1
            * t8 * xi * log1p_over1
        )
        out[2304 + i] = (
            2.0 * exp1 * exp_rest1 * inverse3 * log1p_over1 * t2 + inverse3 * log1p_over1 * slope1 * t3 *
            log1p_over1 + inverse3 * log1p_over1 * slope1 * t3 * xi * log1p_over1 + inverse3 * t2 - 2.0 *
            exp_rest1 * inverse3 * log1p_over1 * t2 - 2.0 * exp_rest1 * inverse3 * log1p_over1 * t2 * xi -
            exp1 * exp_rest1 * inverse3 * log1p_over1 * t2 * log1p_over1 - exp1 * inverse3 * log1p_over1 *
            slope1 * t3 * log1p_over1
        )
        out[2592 + i] = (
            2.0 * exp1 * exp_rest1 * log1p_over1 * exp_rest1 * log1p_over1 * log1p_over1 + 2.0 * exp_rest1 *
            log1p_over1 * log1p_over1 + log1p_over1 * slope1 * t7_by_xi * log1p_over1 + log1p_over1 * slope1 *
            t7_by_xi * xi * log1p_over1 - 2.0 * exp_rest1 * log1p_over1 * exp_rest1 * log1p_over1 *
            log1p_over1 - 2.0 * exp_rest1 * log1p_over1 * xi * exp_rest1 * log1p_over1 * log1p_over1 - exp1 *
            exp_rest1 * log1p_over1 * exp_rest1 * log1p_over1 * log1p_over1 * log1p_over1 - exp1 * log1p_over1
            * slope1 * t7_by_xi * log1p_over1
        )
        out[2880 + i] = abs2 + abs6 + c3 + error2 + exp1


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        mu = theta[0 + i]
        sigma = theta[288 + i]
        xi = theta[576 + i]
        choice3 = ops.where(xi > 0.0, 0.0, -math.inf)
        inverse1 = 1.0 / sigma
        t1 = mu - x
        t2 = inverse1 * t1
        t3 = t2 * xi
        abs1 = abs(t3)
        inverse2 = 1.0 / xi
        log1p1 = ops.log1p(-t3)
        t4 = inverse2 * log1p1
        choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
        log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
        exp1 = ops.exp(-log1p_over1)
        exp2 = ops.exp(-exp1)
        expm1_2 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_2, -exp2)
        log_fail1 = ops.where(-log1p_over1 > -37.0, log1, -log1p_over1)
        t5 = inverse1 * t1 * xi - 1.0
        choice4 = ops.where(t5 > -5e-324, choice3, log_fail1)
        inverse4 = 1.0 / expm1_2
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t9 = inverse4 * product1
        fail_slope1 = ops.where(-log1p_over1 > -37.0, -t9, 1.0)
        t6 = t2 * xi - 1.0
        inverse3 = 1.0 / t6
        t10 = fail_slope1 * inverse1 * inverse3
        choice4_by_mu = ops.where(t5 > -5e-324, 0.0, -t10)
        t11 = fail_slope1 * inverse3 * t2
        choice4_by_sigma = ops.where(t5 > -5e-324, 0.0, t11)
        t7 = log1p_over1 * xi
        expm1_1 = ops.expm1(-t7)
        exp_rest1 = ops.exp_rest(2, -t7, expm1_1)
        t12 = exp_rest1 * fail_slope1 * log1p_over1 * log1p_over1
        choice4_by_xi = ops.where(t5 > -5e-324, 0.0, t12)
        t13 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t13)
        t8 = inverse1 * inverse3 * xi
        t10_by_mu = (
            fail_slope1 * inverse1 * inverse3 * t8 + inverse1 * inverse3 * product2 * inverse1 * inverse3
        )
        choice4_by_mu_by_mu = ops.where(t5 > -5e-324, 0.0, t10_by_mu)
        t11_by_mu = (
            fail_slope1 * inverse3 * t2 * t8 + inverse1 * inverse3 * product2 * t2 * inverse3 - fail_slope1 *
            inverse1 * inverse3
        )
        choice4_by_sigma_by_mu = ops.where(t5 > -5e-324, 0.0, -t11_by_mu)
        t11_by_sigma = (
            fail_slope1 * inverse3 * t2 * t3 * inverse3 + inverse3 * product2 * t2 * inverse3 * t2 -
            fail_slope1 * inverse3 * t2
        )
        choice4_by_sigma_by_sigma = ops.where(t5 > -5e-324, 0.0, t11_by_sigma)
        exp_rest2 = ops.exp_rest(3, -t7, expm1_1)
        slope1 = exp_rest1 - 2.0 * exp_rest2
        t12_by_mu = (
            exp_rest1 * inverse1 * inverse3 * log1p_over1 * product2 * log1p_over1 + fail_slope1 * log1p_over1
            * slope1 * t8 * log1p_over1 - 2.0 * exp_rest1 * fail_slope1 * inverse1 * inverse3 * log1p_over1
        )
        choice4_by_xi_by_mu = ops.where(t5 > -5e-324, 0.0, -t12_by_mu)
        t12_by_sigma = (
            exp_rest1 * inverse3 * log1p_over1 * product2 * t2 * log1p_over1 + fail_slope1 * inverse3 *
            log1p_over1 * slope1 * t3 * log1p_over1 - 2.0 * exp_rest1 * fail_slope1 * inverse3 * log1p_over1 *
            t2
        )
        choice4_by_xi_by_sigma = ops.where(t5 > -5e-324, 0.0, t12_by_sigma)
        t7_by_xi = exp_rest1 * log1p_over1 * xi * log1p_over1 - log1p_over1
        t12_by_xi = (
            exp_rest1 * log1p_over1 * product2 * exp_rest1 * log1p_over1 * log1p_over1 * log1p_over1 +
            fail_slope1 * log1p_over1 * slope1 * t7_by_xi * log1p_over1 - 2.0 * exp_rest1 * fail_slope1 *
            log1p_over1 * exp_rest1 * log1p_over1 * log1p_over1
        )
        choice4_by_xi_by_xi = ops.where(t5 > -5e-324, 0.0, t12_by_xi)
        abs7 = abs(choice4)
        out[0 + i] = choice4
        out[288 + i] = choice4_by_mu
        out[576 + i] = choice4_by_sigma
        out[864 + i] = choice4_by_xi
        out[1152 + i] = choice4_by_mu_by_mu
        out[1440 + i] = choice4_by_sigma_by_mu
        out[1728 + i] = choice4_by_sigma_by_sigma
        out[2016 + i] = choice4_by_xi_by_mu
        out[2304 + i] = choice4_by_xi_by_sigma
        out[2592 + i] = choice4_by_xi_by_xi
        out[2880 + i] = abs7


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        mu = theta[0 + i]
        sigma = theta[288 + i]
        xi = theta[576 + i]
        choice5 = ops.where(xi > 0.0, -math.inf, 0.0)
        inverse1 = 1.0 / sigma
        t1 = mu - x
        t2 = inverse1 * t1
        t3 = t2 * xi
        abs1 = abs(t3)
        inverse2 = 1.0 / xi
        log1p1 = ops.log1p(-t3)
        t4 = inverse2 * log1p1
        choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
        log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
        exp1 = ops.exp(-log1p_over1)
        t5 = inverse1 * t1 * xi - 1.0
        choice6 = ops.where(t5 > -5e-324, choice5, -exp1)
        t6 = t2 * xi - 1.0
        inverse3 = 1.0 / t6
        t14 = exp1 * inverse1 * inverse3
        choice6_by_mu = ops.where(t5 > -5e-324, 0.0, t14)
        t15 = exp1 * inverse3 * t2
        choice6_by_sigma = ops.where(t5 > -5e-324, 0.0, -t15)
        t7 = log1p_over1 * xi
        expm1_1 = ops.expm1(-t7)
        exp_rest1 = ops.exp_rest(2, -t7, expm1_1)
        t16 = exp1 * exp_rest1 * log1p_over1 * log1p_over1
        choice6_by_xi = ops.where(t5 > -5e-324, 0.0, -t16)
        t8 = inverse1 * inverse3 * xi
        t14_by_mu = exp1 * inverse1 * inverse3 * inverse1 * inverse3 + exp1 * inverse1 * inverse3 * t8
        choice6_by_mu_by_mu = ops.where(t5 > -5e-324, 0.0, -t14_by_mu)
        t15_by_mu = (
            exp1 * inverse1 * inverse3 * t2 * inverse3 + exp1 * inverse3 * t2 * t8 - exp1 * inverse1 *
            inverse3
        )
        choice6_by_sigma_by_mu = ops.where(t5 > -5e-324, 0.0, t15_by_mu)
        t15_by_sigma = (
            exp1 * inverse3 * t2 * inverse3 * t2 + exp1 * inverse3 * t2 * t3 * inverse3 - exp1 * inverse3 * t2
        )
        choice6_by_sigma_by_sigma = ops.where(t5 > -5e-324, 0.0, -t15_by_sigma)
        exp_rest2 = ops.exp_rest(3, -t7, expm1_1)
        slope1 = exp_rest1 - 2.0 * exp_rest2
        t16_by_mu = (
            exp1 * exp_rest1 * inverse1 * inverse3 * log1p_over1 * log1p_over1 + exp1 * log1p_over1 * slope1 *
            t8 * log1p_over1 - 2.0 * exp1 * exp_rest1 * inverse1 * inverse3 * log1p_over1
        )
        choice6_by_xi_by_mu = ops.where(t5 > -5e-324, 0.0, t16_by_mu)
        t16_by_sigma = (
            exp1 * exp_rest1 * inverse3 * log1p_over1 * t2 * log1p_over1 + exp1 * inverse3 * log1p_over1 *
            slope1 * t3 * log1p_over1 - 2.0 * exp1 * exp_rest1 * inverse3 * log1p_over1 * t2
        )
        choice6_by_xi_by_sigma = ops.where(t5 > -5e-324, 0.0, -t16_by_sigma)
        t7_by_xi = exp_rest1 * log1p_over1 * xi * log1p_over1 - log1p_over1
        t16_by_xi = (
            exp1 * exp_rest1 * log1p_over1 * exp_rest1 * log1p_over1 * log1p_over1 * log1p_over1 + exp1 *
            log1p_over1 * slope1 * t7_by_xi * log1p_over1 - 2.0 * exp1 * exp_rest1 * log1p_over1 * exp_rest1 *
            log1p_over1 * log1p_over1
        )
        choice6_by_xi_by_xi = ops.where(t5 > -5e-324, 0.0, -t16_by_xi)
        abs8 = abs(choice6)
        out[0 + i] = choice6
        out[288 + i] = choice6_by_mu
        out[576 + i] = choice6_by_sigma
        out[864 + i] = choice6_by_xi
        out[1152 + i] = choice6_by_mu_by_mu
        out[1440 + i] = choice6_by_sigma_by_mu
        out[1728 + i] = choice6_by_sigma_by_sigma
        out[2016 + i] = choice6_by_xi_by_mu
        out[2304 + i] = choice6_by_xi_by_sigma
        out[2592 + i] = choice6_by_xi_by_xi
        out[2880 + i] = abs8
