"""Written by `ogive generate`. Do not edit.

F(x) = (1 + lam)*(1 - exp(-beta*x))**alpha - lam*(1 - exp(-beta*x))**(2*alpha)

An exact observation costs 9 transcendental calls, 209 other operations and 14 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'transmuted_gen_exponential',
    'cdf': '(1 + lam)*(1 - exp(-beta*x))**alpha - lam*(1 - exp(-beta*x))**(2*alpha)',
    'params': ['alpha', 'beta', 'lam'],
    'bounds': {'alpha': '(0, inf)', 'beta': '(0, inf)', 'lam': '[-1, 1]'},
    'support': ['0', 'inf'],
    'title': 'Transmuted generalised exponential',
    'reference': 'The inverted exponentiated Weibull distribution (the IEW paper)',
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [1, 0, 2],
    'box': [(None, None), (None, None), (-2.0, 2.0)],
    'closed': [(False, False), (False, False), (True, True)],
    'scatter': [(-3.0, 3.0), (-2.5, 2.5), (-2.0, 2.0)],
    'home': {'z': [0.0, 0.0, 0.0], 'slopes': [0.0, 0.0, 0.0], 'spread': 0.0},
    'steepness': [False, False, False],
    'one_maximum': False,
    'lone_shape': None,
    'exponential': False,
    'nested': False,
    'inseparable': [],
    'quick_quantile': False,
}


@ops.kernel
def prepare(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """Data only: fill in the features, once a sample."""
    for i in range(count):
        x = rows[stride + i]
        log_x = ops.log(x)
        rows[2 * stride + i] = log_x


@ops.kernel
def logpdf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logpdf."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_alpha = theta[3]
    log_beta = theta[4]
    t2 = lam - 1.0
    t4 = 1.0 + lam
    log5 = math.log(-t2)
    log6 = math.log(t4)
    c1 = t2 * t4
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    sum7 = 0.0
    sum8 = 0.0
    sum9 = 0.0
    sum10 = 0.0
    sum11 = 0.0
    sum12 = 0.0
    sum13 = 0.0
    sum14 = 0.0
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1_at = ops.buffer()
    log2_at = ops.buffer()
    exp3_at = ops.buffer()
    exp4_at = ops.buffer()
    expm1_2_at = ops.buffer()
    log3_at = ops.buffer()
    exp5_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_beta + log_x
            exp1 = ops.exp(t1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1 = ops.log_with(-expm1_1, -exp2)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            log1 = log1_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            log2 = ops.log(-log_fail1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            log2 = log2_at[i - first]
            t1 = log_beta + log_x
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            exp3 = ops.exp(t5)
            exp3_at[i - first] = exp3
        for i in range(first, last):
            exp3 = exp3_at[i - first]
            exp4 = ops.exp(-exp3)
            expm1_2 = ops.expm1(-exp3)
            exp4_at[i - first] = exp4
            expm1_2_at[i - first] = expm1_2
        for i in range(first, last):
            exp4 = exp4_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            log3 = ops.log_with(-expm1_2, -exp4)
            log3_at[i - first] = log3
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            log3 = log3_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            t3 = alpha * log_fail1
            t6 = log_fail2 - t3
            abs1 = abs(t6)
            exp5 = ops.exp(-abs1)
            exp5_at[i - first] = exp5
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            exp3 = exp3_at[i - first]
            exp4 = exp4_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            log3 = log3_at[i - first]
            exp5 = exp5_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            t3 = alpha * log_fail1
            t6 = log_fail2 - t3
            choice1 = ops.where(-t6 > 0.0, t3, log_fail2)
            t10 = log_fail2 + t3
            t7 = exp5 * t4 - t2
            t8 = exp5 * t2 - t4
            choice2 = ops.where(-t6 > 0.0, t7, -t8)
            log4 = ops.log(choice2)
            t9 = choice1 + log4
            choice3 = ops.where(choice1 > -1e+308, t9, t10)
            t11 = log5 + t3
            choice4 = ops.where(t4 > 0.0, choice3, t11)
            t12 = log6 + log_fail2
            log_mix1 = ops.where(-t2 > 0.0, choice4, t12)
            log_expm1_1 = exp1 + log_fail1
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
            t29 = log_mix1_by_beta - slope2
            log_mix1_by_lam = share1 - share2
            t17 = exp3 + fail_slope1 - 1.0
            product3 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t17)
            t6_by_alpha = fail_slope1 - t3
            log_mix1_by_alpha_by_alpha = (
                c1 * fail_slope1 * share1 * share2 * t6_by_alpha + share2 * t2 * t3 - c1 * share1 * share2 *
                t3 * t6_by_alpha - product3 * share1 * t4
            )
            log_mix1_by_beta_by_alpha = (
                c1 * fail_slope1 * share1 * share2 * slope1 * t6_by_alpha + share2 * t16 * t2 - c1 * share1 *
                share2 * t16 * t6_by_alpha - product3 * share1 * slope1 * t4
            )
            t18 = exp1 + fail_slope2 - 1.0
            product4 = ops.where(fail_slope2 == 0.0, 0.0, fail_slope2 * -t18)
            t20 = fail_slope2 * inverse3 * fail_slope2 * inverse3 - inverse3 * product4
            slope3 = ops.where(t1 > 3.65, -exp1, -t20)
            t19 = alpha * product4
            t6_by_beta = fail_slope1 * slope1 - t16
            log_mix1_by_beta_by_beta = (
                c1 * share1 * share2 * t16 * t6_by_beta + fail_slope1 * share1 * slope3 * t4 + product3 *
                share1 * slope1 * t4 * slope1 - c1 * fail_slope1 * share1 * share2 * slope1 * t6_by_beta -
                share2 * t19 * t2
            )
            slope4 = exp1 + product4
            t30 = alpha * product4 + log_mix1_by_beta_by_beta - slope4
            log_mix1_by_lam_by_alpha = share1 * share2 * t2 * t6_by_alpha - share1 * share2 * t4 * t6_by_alpha
            log_mix1_by_lam_by_beta = share1 * share2 * t2 * t6_by_beta - share1 * share2 * t4 * t6_by_beta
            share1_by_lam = share1 * share1 - share1 * share2
            share2_by_lam = share1 * share2 - share2 * share2
            log_mix1_by_lam_by_lam = share1_by_lam - share2_by_lam
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight)
            sum2 = ops.accumulate(sum2, weight * log_mix1)
            sum3 = ops.accumulate(sum3, weight * log_expm1_1)
            sum4 = ops.accumulate(sum4, weight * log_fail1)
            sum5 = ops.accumulate(sum5, weight * log_mix1_by_alpha)
            sum6 = ops.accumulate(sum6, weight * t29)
            sum7 = ops.accumulate(sum7, weight * fail_slope2)
            sum8 = ops.accumulate(sum8, weight * log_mix1_by_lam)
            sum9 = ops.accumulate(sum9, weight * log_mix1_by_alpha_by_alpha)
            sum10 = ops.accumulate(sum10, weight * log_mix1_by_beta_by_alpha)
            sum11 = ops.accumulate(sum11, weight * t30)
            sum12 = ops.accumulate(sum12, weight * log_mix1_by_lam_by_alpha)
            sum13 = ops.accumulate(sum13, weight * log_mix1_by_lam_by_beta)
            sum14 = ops.accumulate(sum14, weight * log_mix1_by_lam_by_lam)
    # The chain rule: value, gradient, Hessian
    out[0] = alpha * sum4 + log_alpha * sum1 + log_beta * sum1 + sum2 - sum3
    out[1] = alpha * sum4 + sum1 + sum5
    out[2] = alpha * sum7 + sum1 + sum6
    out[3] = sum8
    out[4] = alpha * sum4 - sum9
    out[5] = alpha * sum7 - sum10
    out[6] = sum11
    out[7] = -sum12
    out[8] = -sum13
    out[9] = -sum14
    # The value's rounding error, in units of 2.2e-16
    out[10] = (
        ops.sum_rounding(abs(alpha * sum4) + abs(log_alpha * sum1) + abs(log_beta * sum1) + abs(sum2) +
        abs(sum3), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_alpha = theta[3]
    log_beta = theta[4]
    t2 = lam - 1.0
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    sum7 = 0.0
    sum8 = 0.0
    sum9 = 0.0
    sum10 = 0.0
    sum11 = 0.0
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1_at = ops.buffer()
    log2_at = ops.buffer()
    exp3_at = ops.buffer()
    exp4_at = ops.buffer()
    expm1_2_at = ops.buffer()
    log3_at = ops.buffer()
    exp6_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_beta + log_x
            exp1 = ops.exp(t1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1 = ops.log_with(-expm1_1, -exp2)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            log1 = log1_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            log2 = ops.log(-log_fail1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            log2 = log2_at[i - first]
            t1 = log_beta + log_x
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            exp3 = ops.exp(t5)
            exp3_at[i - first] = exp3
        for i in range(first, last):
            exp3 = exp3_at[i - first]
            exp4 = ops.exp(-exp3)
            expm1_2 = ops.expm1(-exp3)
            exp4_at[i - first] = exp4
            expm1_2_at[i - first] = expm1_2
        for i in range(first, last):
            exp4 = exp4_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            log3 = ops.log_with(-expm1_2, -exp4)
            log3_at[i - first] = log3
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            log3 = log3_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            t3 = alpha * log_fail1
            choice7 = ops.where(t3 > -1e+100, t3, -math.inf)
            t21 = choice7 - log_fail2
            abs2 = abs(t21)
            exp6 = ops.exp(-abs2)
            exp6_at[i - first] = exp6
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            exp3 = exp3_at[i - first]
            exp4 = exp4_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            log3 = log3_at[i - first]
            exp6 = exp6_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            t3 = alpha * log_fail1
            choice7 = ops.where(t3 > -1e+100, t3, -math.inf)
            t21 = choice7 - log_fail2
            choice8 = ops.where(-t21 > 0.0, log_fail2, choice7)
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
            t31 = fail_slope1 - log_mix2_by_alpha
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
            t32 = fail_slope1 * slope1 - log_mix2_by_beta
            t17 = exp3 + fail_slope1 - 1.0
            product3 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t17)
            t21_by_alpha = choice7_by_alpha - fail_slope1
            log_mix2_by_alpha_by_alpha = (
                choice7_by_alpha * share3 * share4 * t2 * t21_by_alpha + choice7_by_alpha * share3 * t2 -
                fail_slope1 * share3 * share4 * t2 * t21_by_alpha - product3 * share4
            )
            t33 = log_mix2_by_alpha_by_alpha - product3
            log_mix2_by_beta_by_alpha = (
                choice7_by_beta * share3 * share4 * t2 * t21_by_alpha + choice7_by_beta * share3 * t2 -
                fail_slope1 * share3 * share4 * slope1 * t2 * t21_by_alpha - product3 * share4 * slope1
            )
            t34 = log_mix2_by_beta_by_alpha - product3 * slope1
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
            t35 = fail_slope1 * slope3 + log_mix2_by_beta_by_beta + product3 * slope1 * slope1
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * log_fail2)
            sum2 = ops.accumulate(sum2, weight * log_mix2)
            sum3 = ops.accumulate(sum3, weight * t31)
            sum4 = ops.accumulate(sum4, weight * t32)
            sum5 = ops.accumulate(sum5, weight * share3)
            sum6 = ops.accumulate(sum6, weight * t33)
            sum7 = ops.accumulate(sum7, weight * t34)
            sum8 = ops.accumulate(sum8, weight * t35)
            sum9 = ops.accumulate(sum9, weight * share3 * share4 * t21_by_alpha)
            sum10 = ops.accumulate(sum10, weight * share3 * share4 * t21_by_beta)
            sum11 = ops.accumulate(sum11, weight * share3 * share3)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1 + sum2
    out[1] = sum3
    out[2] = sum4
    out[3] = -sum5
    out[4] = -sum6
    out[5] = -sum7
    out[6] = sum8
    out[7] = -sum9
    out[8] = -sum10
    out[9] = -sum11
    # The value's rounding error, in units of 2.2e-16
    out[10] = ops.sum_rounding(abs(sum1) + abs(sum2), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_alpha = theta[3]
    log_beta = theta[4]
    c2 = log_alpha + log_beta
    t2 = lam - 1.0
    t4 = 1.0 + lam
    log5 = math.log(-t2)
    log6 = math.log(t4)
    c1 = t2 * t4
    abs_alpha = abs(alpha)
    abs_log_alpha = abs(log_alpha)
    abs_log_beta = abs(log_beta)
    c3 = 2.0 + abs_log_alpha + abs_log_beta
    for i in range(count):
        log_x = rows[2 * stride + i]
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
        t7 = exp5 * t4 - t2
        t8 = exp5 * t2 - t4
        choice2 = ops.where(-t6 > 0.0, t7, -t8)
        log4 = ops.log(choice2)
        t9 = choice1 + log4
        choice3 = ops.where(choice1 > -1e+308, t9, t10)
        t11 = log5 + t3
        choice4 = ops.where(t4 > 0.0, choice3, t11)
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
            c1 * fail_slope1 * share1 * share2 * t6_by_alpha + share2 * t2 * t3 - c1 * share1 * share2 * t3 *
            t6_by_alpha - product3 * share1 * t4
        )
        log_mix1_by_beta_by_alpha = (
            c1 * fail_slope1 * share1 * share2 * slope1 * t6_by_alpha + share2 * t16 * t2 - c1 * share1 *
            share2 * t16 * t6_by_alpha - product3 * share1 * slope1 * t4
        )
        t18 = exp1 + fail_slope2 - 1.0
        product4 = ops.where(fail_slope2 == 0.0, 0.0, fail_slope2 * -t18)
        t20 = fail_slope2 * inverse3 * fail_slope2 * inverse3 - inverse3 * product4
        slope3 = ops.where(t1 > 3.65, -exp1, -t20)
        t19 = alpha * product4
        t6_by_beta = fail_slope1 * slope1 - t16
        log_mix1_by_beta_by_beta = (
            c1 * share1 * share2 * t16 * t6_by_beta + fail_slope1 * share1 * slope3 * t4 + product3 * share1 *
            slope1 * t4 * slope1 - c1 * fail_slope1 * share1 * share2 * slope1 * t6_by_beta - share2 * t19 *
            t2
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
        out[0 + i] = alpha * log_fail1 + c2 + log_mix1 - log_expm1_1
        out[64 + i] = 1.0 + alpha * log_fail1 + log_mix1_by_alpha
        out[128 + i] = 1.0 + alpha * fail_slope2 + log_mix1_by_beta - slope2
        out[192 + i] = log_mix1_by_lam
        out[256 + i] = alpha * log_fail1 - log_mix1_by_alpha_by_alpha
        out[320 + i] = alpha * fail_slope2 - log_mix1_by_beta_by_alpha
        out[384 + i] = alpha * product4 + log_mix1_by_beta_by_beta - slope4
        out[448 + i] = -log_mix1_by_lam_by_alpha
        out[512 + i] = -log_mix1_by_lam_by_beta
        out[576 + i] = -log_mix1_by_lam_by_lam
        out[640 + i] = abs3 + abs4 * abs_alpha + abs5 + c3


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_alpha = theta[3]
    log_beta = theta[4]
    t2 = lam - 1.0
    for i in range(count):
        log_x = rows[2 * stride + i]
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
        out[64 + i] = fail_slope1 - log_mix2_by_alpha
        out[128 + i] = fail_slope1 * slope1 - log_mix2_by_beta
        out[192 + i] = -share3
        out[256 + i] = product3 - log_mix2_by_alpha_by_alpha
        out[320 + i] = product3 * slope1 - log_mix2_by_beta_by_alpha
        out[384 + i] = fail_slope1 * slope3 + log_mix2_by_beta_by_beta + product3 * slope1 * slope1
        out[448 + i] = -share3 * share4 * t21_by_alpha
        out[512 + i] = -share3 * share4 * t21_by_beta
        out[576 + i] = -share3 * share3
        out[640 + i] = 1.0 + abs6 + abs7


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_alpha = theta[3]
    log_beta = theta[4]
    t4 = 1.0 + lam
    abs_alpha = abs(alpha)
    for i in range(count):
        log_x = rows[2 * stride + i]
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
        out[0 + i] = alpha * log_fail1 + log_mix3
        out[64 + i] = alpha * log_fail1 + log_mix3_by_alpha
        out[128 + i] = alpha * fail_slope2 + log_mix3_by_beta
        out[192 + i] = share5
        out[256 + i] = alpha * log_fail1 + log_mix3_by_alpha_by_alpha
        out[320 + i] = alpha * fail_slope2 + log_mix3_by_beta_by_alpha
        out[384 + i] = alpha * product4 + log_mix3_by_beta_by_beta
        out[448 + i] = share5 * share6 * t6_by_alpha
        out[512 + i] = share5 * share6 * t6_by_beta
        out[576 + i] = -share5 * share5
        out[640 + i] = 1.0 + abs4 * abs_alpha + abs8


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_middle = frame[1]
    # beta
    z_beta = z[1]
    log_x_middle = math.log(x_middle)
    log_beta = z_beta - 0.375 - log_x_middle if math.isnan(held[1]) else held[4]
    beta = math.exp(log_beta) if math.isnan(held[1]) else held[1]
    theta[1] = beta
    theta[4] = log_beta
    links[12] = 1.0
    # alpha
    z_alpha = z[0]
    t1 = log_beta + log_x_middle
    exp1 = math.exp(t1)
    exp2 = math.exp(-exp1)
    expm1_1 = math.expm1(-exp1)
    log1 = ops.log_with(-expm1_1, -exp2)
    log_fail1 = ops.where(t1 > -37.0, log1, t1)
    log2 = math.log(-log_fail1)
    complement1 = ops.where(t1 > 3.65, -exp1, log2)
    inverse2 = 1.0 / expm1_1
    product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
    t2 = inverse2 * product1
    fail_slope1 = ops.where(t1 > -37.0, -t2, 1.0)
    inverse1 = 1.0 / log_fail1
    t3 = fail_slope1 * inverse1
    slope1 = ops.where(t1 > 3.65, -exp1, t3)
    t4 = exp1 + fail_slope1 - 1.0
    product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t4)
    t5 = fail_slope1 * inverse1 * fail_slope1 * inverse1 - inverse1 * product2
    slope2 = ops.where(t1 > 3.65, -exp1, -t5)
    log_alpha = z_alpha - complement1 if math.isnan(held[0]) else held[3]
    alpha = math.exp(log_alpha) if math.isnan(held[0]) else held[0]
    theta[0] = alpha
    theta[3] = log_alpha
    links[1] = 1.0
    links[2] = -slope1
    links[6] = -slope2
    # lam
    z_lam = z[2]
    lam = 0.5 * z_lam if math.isnan(held[2]) else held[2]
    theta[2] = lam
    theta[5] = lam
    links[23] = 0.5


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    lam = theta[2]
    log_alpha = theta[3]
    log_beta = theta[4]
    x_middle = rows[1]
    log_x_middle = math.log(x_middle)
    t1 = log_beta + log_x_middle
    exp1 = math.exp(t1)
    exp2 = math.exp(-exp1)
    expm1_1 = math.expm1(-exp1)
    log1 = ops.log_with(-expm1_1, -exp2)
    log_fail1 = ops.where(t1 > -37.0, log1, t1)
    log2 = math.log(-log_fail1)
    complement1 = ops.where(t1 > 3.65, -exp1, log2)
    out[1] = 0.375 + log_beta + log_x_middle
    out[0] = complement1 + log_alpha
    out[2] = 2.0 * lam


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_alpha = theta[3]
    log_beta = theta[4]
    c2 = log_alpha + log_beta
    t2 = lam - 1.0
    t4 = 1.0 + lam
    log5 = math.log(-t2)
    log6 = math.log(t4)
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1_at = ops.buffer()
    log2_at = ops.buffer()
    exp3_at = ops.buffer()
    exp4_at = ops.buffer()
    expm1_2_at = ops.buffer()
    log3_at = ops.buffer()
    exp5_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_beta + log_x
            exp1 = ops.exp(t1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1 = ops.log_with(-expm1_1, -exp2)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            log2 = ops.log(-log_fail1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log2 = log2_at[i - first]
            t1 = log_beta + log_x
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            exp3 = ops.exp(t5)
            exp3_at[i - first] = exp3
        for i in range(first, last):
            exp3 = exp3_at[i - first]
            exp4 = ops.exp(-exp3)
            expm1_2 = ops.expm1(-exp3)
            exp4_at[i - first] = exp4
            expm1_2_at[i - first] = expm1_2
        for i in range(first, last):
            exp4 = exp4_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            log3 = ops.log_with(-expm1_2, -exp4)
            log3_at[i - first] = log3
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            log3 = log3_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            t3 = alpha * log_fail1
            t6 = log_fail2 - t3
            abs1 = abs(t6)
            exp5 = ops.exp(-abs1)
            exp5_at[i - first] = exp5
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            log3 = log3_at[i - first]
            exp5 = exp5_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            log_expm1_1 = exp1 + log_fail1
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            t3 = alpha * log_fail1
            t6 = log_fail2 - t3
            choice1 = ops.where(-t6 > 0.0, t3, log_fail2)
            t10 = log_fail2 + t3
            t7 = exp5 * t4 - t2
            t8 = exp5 * t2 - t4
            choice2 = ops.where(-t6 > 0.0, t7, -t8)
            log4 = ops.log(choice2)
            t9 = choice1 + log4
            choice3 = ops.where(choice1 > -1e+308, t9, t10)
            t11 = log5 + t3
            choice4 = ops.where(t4 > 0.0, choice3, t11)
            t12 = log6 + log_fail2
            log_mix1 = ops.where(-t2 > 0.0, choice4, t12)
            t36 = alpha * log_fail1 + c2 + log_mix1 - log_expm1_1
            abs9 = abs(t36)
            choice15 = ops.where(abs9 > 745.0, abs9, 1.0)
            abs10 = abs(t3)
            abs11 = abs(log_expm1_1)
            abs12 = abs(log_mix1)
            t37 = abs10 + abs11 + abs12
            choice16 = ops.where(50000.0 * choice15 > t37, t36, math.nan)
            choice17 = ops.where(abs9 > 1e+308, t36, choice16)
            out[i] = choice17


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_alpha = theta[3]
    log_beta = theta[4]
    t4 = 1.0 + lam
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1_at = ops.buffer()
    log2_at = ops.buffer()
    exp3_at = ops.buffer()
    exp4_at = ops.buffer()
    expm1_2_at = ops.buffer()
    log3_at = ops.buffer()
    exp5_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_beta + log_x
            exp1 = ops.exp(t1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1 = ops.log_with(-expm1_1, -exp2)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            log2 = ops.log(-log_fail1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log2 = log2_at[i - first]
            t1 = log_beta + log_x
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            exp3 = ops.exp(t5)
            exp3_at[i - first] = exp3
        for i in range(first, last):
            exp3 = exp3_at[i - first]
            exp4 = ops.exp(-exp3)
            expm1_2 = ops.expm1(-exp3)
            exp4_at[i - first] = exp4
            expm1_2_at[i - first] = expm1_2
        for i in range(first, last):
            exp4 = exp4_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            log3 = ops.log_with(-expm1_2, -exp4)
            log3_at[i - first] = log3
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            log3 = log3_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            t3 = alpha * log_fail1
            t6 = log_fail2 - t3
            abs1 = abs(t6)
            exp5 = ops.exp(-abs1)
            exp5_at[i - first] = exp5
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            log3 = log3_at[i - first]
            exp5 = exp5_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            t3 = alpha * log_fail1
            t6 = log_fail2 - t3
            choice1 = ops.where(-t6 > 0.0, t3, log_fail2)
            t10 = log_fail2 + t3
            t26 = 1.0 + exp5 * t4
            t27 = exp5 + t4
            choice13 = ops.where(-t6 > 0.0, t26, t27)
            log8 = ops.log(choice13)
            t28 = choice1 + log8
            choice14 = ops.where(choice1 > -1e+308, t28, t10)
            log_mix3 = ops.where(t4 > 0.0, choice14, t3)
            t38 = alpha * log_fail1 + log_mix3
            abs13 = abs(t38)
            choice18 = ops.where(abs13 > 745.0, abs13, 1.0)
            abs10 = abs(t3)
            abs14 = abs(log_mix3)
            t39 = abs10 + abs14
            choice19 = ops.where(50000.0 * choice18 > t39, t38, math.nan)
            choice20 = ops.where(abs13 > 1e+308, t38, choice19)
            out[i] = choice20


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_alpha = theta[3]
    log_beta = theta[4]
    t2 = lam - 1.0
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1_at = ops.buffer()
    log2_at = ops.buffer()
    exp3_at = ops.buffer()
    exp4_at = ops.buffer()
    expm1_2_at = ops.buffer()
    log3_at = ops.buffer()
    exp5_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_beta + log_x
            exp1 = ops.exp(t1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1 = ops.log_with(-expm1_1, -exp2)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            log2 = ops.log(-log_fail1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log2 = log2_at[i - first]
            t1 = log_beta + log_x
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            exp3 = ops.exp(t5)
            exp3_at[i - first] = exp3
        for i in range(first, last):
            exp3 = exp3_at[i - first]
            exp4 = ops.exp(-exp3)
            expm1_2 = ops.expm1(-exp3)
            exp4_at[i - first] = exp4
            expm1_2_at[i - first] = expm1_2
        for i in range(first, last):
            exp4 = exp4_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            log3 = ops.log_with(-expm1_2, -exp4)
            log3_at[i - first] = log3
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            log3 = log3_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            t3 = alpha * log_fail1
            t6 = log_fail2 - t3
            abs1 = abs(t6)
            exp5 = ops.exp(-abs1)
            exp5_at[i - first] = exp5
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            log3 = log3_at[i - first]
            exp5 = exp5_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            t3 = alpha * log_fail1
            t6 = log_fail2 - t3
            choice21 = ops.where(t6 > 0.0, log_fail2, t3)
            t10 = log_fail2 + t3
            t40 = exp5 * t2 - 1.0
            t41 = exp5 - t2
            choice22 = ops.where(t6 > 0.0, -t40, t41)
            log9 = ops.log(choice22)
            t42 = choice21 + log9
            choice23 = ops.where(choice21 > -1e+308, t42, t10)
            log_mix4 = ops.where(-t2 > 0.0, choice23, log_fail2)
            t43 = log_fail2 + log_mix4
            abs15 = abs(t43)
            choice24 = ops.where(abs15 > 745.0, abs15, 1.0)
            abs16 = abs(log_fail2)
            abs17 = abs(log_mix4)
            t44 = abs16 + abs17
            choice25 = ops.where(50000.0 * choice24 > t44, t43, math.nan)
            choice26 = ops.where(abs15 > 1e+308, t43, choice25)
            out[i] = choice26


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_alpha = theta[3]
    log_beta = theta[4]
    t2 = lam - 1.0
    c2 = log_alpha + log_beta
    t4 = 1.0 + lam
    log5 = math.log(-t2)
    log6 = math.log(t4)
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1_at = ops.buffer()
    log2_at = ops.buffer()
    exp3_at = ops.buffer()
    expm1_2_at = ops.buffer()
    exp4_at = ops.buffer()
    log3_at = ops.buffer()
    exp5_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_beta + log_x
            exp1 = ops.exp(t1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1 = ops.log_with(-expm1_1, -exp2)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            log2 = ops.log(-log_fail1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log2 = log2_at[i - first]
            t1 = log_beta + log_x
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            exp3 = ops.exp(t5)
            exp3_at[i - first] = exp3
        for i in range(first, last):
            exp3 = exp3_at[i - first]
            expm1_2 = ops.expm1(-exp3)
            exp4 = ops.exp(-exp3)
            expm1_2_at[i - first] = expm1_2
            exp4_at[i - first] = exp4
        for i in range(first, last):
            expm1_2 = expm1_2_at[i - first]
            exp4 = exp4_at[i - first]
            log3 = ops.log_with(-expm1_2, -exp4)
            log3_at[i - first] = log3
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            log3 = log3_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            t3 = alpha * log_fail1
            t6 = log_fail2 - t3
            abs1 = abs(t6)
            exp5 = ops.exp(-abs1)
            exp5_at[i - first] = exp5
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            exp3 = exp3_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            exp4 = exp4_at[i - first]
            log3 = log3_at[i - first]
            exp5 = exp5_at[i - first]
            inverse7 = 1.0 / x
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            inverse1 = 1.0 / expm1_2
            product1 = ops.where(exp4 == 0.0, 0.0, exp4 * exp3)
            t13 = inverse1 * product1
            fail_slope1 = ops.where(t5 > -37.0, -t13, 1.0)
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            t3 = alpha * log_fail1
            t6 = log_fail2 - t3
            choice5 = ops.where(t6 > 0.0, 1.0, exp5)
            t40 = exp5 * t2 - 1.0
            t41 = exp5 - t2
            choice22 = ops.where(t6 > 0.0, -t40, t41)
            inverse8 = 1.0 / choice22
            share7 = choice5 * inverse8
            choice6 = ops.where(-t6 > 0.0, 1.0, exp5)
            share8 = choice6 * inverse8
            inverse4 = 1.0 / expm1_1
            product2 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t14 = inverse4 * product2
            fail_slope2 = ops.where(t1 > -37.0, -t14, 1.0)
            inverse3 = 1.0 / log_fail1
            t15 = fail_slope2 * inverse3
            slope1 = ops.where(t1 > 3.65, -exp1, t15)
            t16 = alpha * fail_slope2
            log_mix4_by_x = fail_slope1 * inverse7 * share7 * slope1 - inverse7 * share8 * t16 * t2
            t45 = fail_slope1 * inverse7 * slope1 + log_mix4_by_x
            log10 = ops.log(-t45)
            abs18 = abs(log10)
            choice27 = ops.where(abs18 > 1e+308, math.nan, log10)
            choice21 = ops.where(t6 > 0.0, log_fail2, t3)
            t10 = log_fail2 + t3
            log9 = ops.log(choice22)
            t42 = choice21 + log9
            choice23 = ops.where(choice21 > -1e+308, t42, t10)
            log_mix4 = ops.where(-t2 > 0.0, choice23, log_fail2)
            t43 = log_fail2 + log_mix4
            log_expm1_1 = exp1 + log_fail1
            choice1 = ops.where(-t6 > 0.0, t3, log_fail2)
            t7 = exp5 * t4 - t2
            t8 = exp5 * t2 - t4
            choice2 = ops.where(-t6 > 0.0, t7, -t8)
            log4 = ops.log(choice2)
            t9 = choice1 + log4
            choice3 = ops.where(choice1 > -1e+308, t9, t10)
            t11 = log5 + t3
            choice4 = ops.where(t4 > 0.0, choice3, t11)
            t12 = log6 + log_fail2
            log_mix1 = ops.where(-t2 > 0.0, choice4, t12)
            t46 = alpha * log_fail1 + c2 + log_mix1 - log_expm1_1 - log_fail2 - log_mix4
            choice28 = ops.where(t43 > -50.0, t46, choice27)
            out[i] = choice28


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_alpha = theta[3]
    log_beta = theta[4]
    t4 = 1.0 + lam
    c2 = log_alpha + log_beta
    t2 = lam - 1.0
    log5 = math.log(-t2)
    log6 = math.log(t4)
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    expm1_1_at = ops.buffer()
    exp2_at = ops.buffer()
    log1_at = ops.buffer()
    log2_at = ops.buffer()
    exp3_at = ops.buffer()
    expm1_2_at = ops.buffer()
    exp4_at = ops.buffer()
    log3_at = ops.buffer()
    exp5_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_beta + log_x
            exp1 = ops.exp(t1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            expm1_1 = ops.expm1(-exp1)
            exp2 = ops.exp(-exp1)
            expm1_1_at[i - first] = expm1_1
            exp2_at[i - first] = exp2
        for i in range(first, last):
            expm1_1 = expm1_1_at[i - first]
            exp2 = exp2_at[i - first]
            log1 = ops.log_with(-expm1_1, -exp2)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            log2 = ops.log(-log_fail1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log2 = log2_at[i - first]
            t1 = log_beta + log_x
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            exp3 = ops.exp(t5)
            exp3_at[i - first] = exp3
        for i in range(first, last):
            exp3 = exp3_at[i - first]
            expm1_2 = ops.expm1(-exp3)
            exp4 = ops.exp(-exp3)
            expm1_2_at[i - first] = expm1_2
            exp4_at[i - first] = exp4
        for i in range(first, last):
            expm1_2 = expm1_2_at[i - first]
            exp4 = exp4_at[i - first]
            log3 = ops.log_with(-expm1_2, -exp4)
            log3_at[i - first] = log3
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            log3 = log3_at[i - first]
            t1 = log_beta + log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            t3 = alpha * log_fail1
            t6 = log_fail2 - t3
            abs1 = abs(t6)
            exp5 = ops.exp(-abs1)
            exp5_at[i - first] = exp5
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            exp2 = exp2_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            exp3 = exp3_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            exp4 = exp4_at[i - first]
            log3 = log3_at[i - first]
            exp5 = exp5_at[i - first]
            inverse7 = 1.0 / x
            t1 = log_beta + log_x
            inverse4 = 1.0 / expm1_1
            product2 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t14 = inverse4 * product2
            fail_slope2 = ops.where(t1 > -37.0, -t14, 1.0)
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            inverse1 = 1.0 / expm1_2
            product1 = ops.where(exp4 == 0.0, 0.0, exp4 * exp3)
            t13 = inverse1 * product1
            fail_slope1 = ops.where(t5 > -37.0, -t13, 1.0)
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            t3 = alpha * log_fail1
            t6 = log_fail2 - t3
            choice5 = ops.where(t6 > 0.0, 1.0, exp5)
            t26 = 1.0 + exp5 * t4
            t27 = exp5 + t4
            choice13 = ops.where(-t6 > 0.0, t26, t27)
            inverse6 = 1.0 / choice13
            share5 = choice5 * inverse6
            choice6 = ops.where(-t6 > 0.0, 1.0, exp5)
            share6 = choice6 * inverse6
            inverse3 = 1.0 / log_fail1
            t15 = fail_slope2 * inverse3
            slope1 = ops.where(t1 > 3.65, -exp1, t15)
            t16 = alpha * fail_slope2
            log_mix3_by_x = fail_slope1 * inverse7 * share5 * slope1 * t4 + inverse7 * share6 * t16
            t47 = alpha * fail_slope2 * inverse7 + log_mix3_by_x
            log11 = ops.log(t47)
            abs19 = abs(log11)
            choice29 = ops.where(abs19 > 1e+308, math.nan, log11)
            choice1 = ops.where(-t6 > 0.0, t3, log_fail2)
            t10 = log_fail2 + t3
            log8 = ops.log(choice13)
            t28 = choice1 + log8
            choice14 = ops.where(choice1 > -1e+308, t28, t10)
            log_mix3 = ops.where(t4 > 0.0, choice14, t3)
            t38 = alpha * log_fail1 + log_mix3
            log_expm1_1 = exp1 + log_fail1
            t7 = exp5 * t4 - t2
            t8 = exp5 * t2 - t4
            choice2 = ops.where(-t6 > 0.0, t7, -t8)
            log4 = ops.log(choice2)
            t9 = choice1 + log4
            choice3 = ops.where(choice1 > -1e+308, t9, t10)
            t11 = log5 + t3
            choice4 = ops.where(t4 > 0.0, choice3, t11)
            t12 = log6 + log_fail2
            log_mix1 = ops.where(-t2 > 0.0, choice4, t12)
            t48 = c2 + log_mix1 - log_expm1_1 - log_mix3
            choice30 = ops.where(t38 > -50.0, t48, choice29)
            out[i] = choice30


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    beta = theta[1]
    lam = theta[2]
    log_alpha = theta[3]
    t4 = 1.0 + lam
    abs22 = abs(t4)
    c4 = 1.0 + 2.0 * abs22
    inverse11 = 1.0 / beta
    log12_at = ops.buffer()
    log13_at = ops.buffer()
    exp8_at = ops.buffer()
    exp7_at = ops.buffer()
    asinh1_at = ops.buffer()
    exp9_at = ops.buffer()
    log1p1_at = ops.buffer()
    log14_at = ops.buffer()
    exp10_at = ops.buffer()
    exp11_at = ops.buffer()
    expm1_3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t49 = 1.0 + tail
            choice31 = ops.where(tail > 0.0, tail, t49)
            t50 = tail - 1.0
            choice32 = ops.where(tail > 0.0, -t50, -tail)
            log12 = ops.log_with(choice31, -choice32)
            log13 = ops.log_with(choice32, -choice31)
            log12_at[i - first] = log12
            log13_at[i - first] = log13
        for i in range(first, last):
            log12 = log12_at[i - first]
            log13 = log13_at[i - first]
            t53 = 0.5 * log12 + 0.5 * log13
            exp8 = ops.exp(-t53)
            t51 = 0.6931471805599453 + log12
            exp7 = ops.exp(t51)
            exp8_at[i - first] = exp8
            exp7_at[i - first] = exp7
        for i in range(first, last):
            exp8 = exp8_at[i - first]
            exp7 = exp7_at[i - first]
            t52 = exp7 - t4
            t54 = exp8 * t52
            asinh1 = ops.asinh(0.5 * t54)
            asinh1_at[i - first] = asinh1
        for i in range(first, last):
            log12 = log12_at[i - first]
            log13 = log13_at[i - first]
            asinh1 = asinh1_at[i - first]
            t59 = 0.5 * log12 + asinh1 - 0.5 * log13
            abs24 = abs(t59)
            exp9 = ops.exp(-abs24)
            exp9_at[i - first] = exp9
        for i in range(first, last):
            exp9 = exp9_at[i - first]
            log1p1 = ops.log1p(exp9)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            log12 = log12_at[i - first]
            log13 = log13_at[i - first]
            asinh1 = asinh1_at[i - first]
            log1p1 = log1p1_at[i - first]
            t59 = 0.5 * log12 + asinh1 - 0.5 * log13
            choice33 = ops.where(-t59 > 0.0, -t59, 0.0)
            softplus1 = choice33 + log1p1
            log14 = ops.log(softplus1)
            log14_at[i - first] = log14
        for i in range(first, last):
            log12 = log12_at[i - first]
            log13 = log13_at[i - first]
            asinh1 = asinh1_at[i - first]
            log14 = log14_at[i - first]
            t59 = 0.5 * log12 + asinh1 - 0.5 * log13
            log_softplus1 = ops.where(-t59 > -37.0, log14, -t59)
            t60 = log_alpha - log_softplus1
            exp10 = ops.exp(-t60)
            exp10_at[i - first] = exp10
        for i in range(first, last):
            exp10 = exp10_at[i - first]
            exp11 = ops.exp(-exp10)
            expm1_3 = ops.expm1(-exp10)
            exp11_at[i - first] = exp11
            expm1_3_at[i - first] = expm1_3
        for i in range(first, last):
            log12 = log12_at[i - first]
            log13 = log13_at[i - first]
            exp8 = exp8_at[i - first]
            exp7 = exp7_at[i - first]
            asinh1 = asinh1_at[i - first]
            log14 = log14_at[i - first]
            exp11 = exp11_at[i - first]
            expm1_3 = expm1_3_at[i - first]
            abs23 = abs(exp7)
            t52 = exp7 - t4
            t54 = exp8 * t52
            abs20 = abs(0.5 * t54)
            t55 = 1.0 + abs20
            inverse9 = 1.0 / t55
            abs21 = abs(t52)
            inverse10 = 1.0 / abs21
            t56 = abs23 + c4
            t57 = abs20 + abs20 * inverse10 * t56
            t58 = inverse9 * t57
            t59 = 0.5 * log12 + asinh1 - 0.5 * log13
            log_softplus1 = ops.where(-t59 > -37.0, log14, -t59)
            t60 = log_alpha - log_softplus1
            log15 = ops.log_with(-expm1_3, -exp11)
            log_fail3 = ops.where(-t60 > -37.0, log15, -t60)
            t61 = inverse11 * log_fail3
            choice34 = ops.where(200.0 > t58, -t61, math.nan)
            choice35 = ops.where(choice34 > 1e+308, math.nan, choice34)
            choice36 = ops.where(0.0 > choice34, math.nan, choice35)
            out[i] = choice36
