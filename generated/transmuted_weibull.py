"""Written by `ogive generate`. Do not edit.

F(x) = (1 + lam)*(1 - exp(-(x/beta)**alpha)) - lam*(1 - exp(-(x/beta)**alpha))**2

An exact observation costs 5 transcendental calls, 194 other operations and 15 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'transmuted_weibull',
    'cdf': '(1 + lam)*(1 - exp(-(x/beta)**alpha)) - lam*(1 - exp(-(x/beta)**alpha))**2',
    'params': ['alpha', 'beta', 'lam'],
    'bounds': {'alpha': '(0, inf)', 'beta': '(0, inf)', 'lam': '[-1, 1]'},
    'support': ['0', 'inf'],
    'title': 'Transmuted Weibull',
    'reference': 'The inverted exponentiated Weibull distribution (the IEW paper)',
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [0, 1, 2],
    'box': [(None, 16.0), (None, None), (-2.0, 2.0)],
    'closed': [(False, False), (False, False), (True, True)],
    'scatter': [(-1.5, 3.5), (-2.5, 2.5), (-2.0, 2.0)],
    'home': {'z': [0.0, 0.0, 0.0], 'slopes': [0.0, 0.0, 0.0], 'spread': 0.0},
    'steepness': [True, False, False],
    'one_maximum': False,
    'lone_shape': None,
    'exponential': False,
    'nested': False,
    'inseparable': [],
    'quick_quantile': True,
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
    t3 = 1.0 + lam
    t4 = lam - 1.0
    log3 = math.log(t3)
    log4 = math.log(-t4)
    c1 = alpha * t3
    c2 = alpha * t4
    c3 = t3 * t4
    c4 = alpha * t3 * t4
    c5 = alpha * t3 * alpha
    c6 = alpha * t4 * alpha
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
    sum15 = 0.0
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1_at = ops.buffer()
    exp3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_beta - log_x
            t2 = alpha * t1
            exp1 = ops.exp(-t2)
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
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
            t5 = exp1 + log_fail1
            abs1 = abs(t5)
            exp3 = ops.exp(-abs1)
            exp3_at[i - first] = exp3
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1 = log1_at[i - first]
            exp3 = exp3_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
            t5 = exp1 + log_fail1
            choice1 = ops.where(-t5 > 0.0, -exp1, log_fail1)
            t6 = exp3 * t4 - t3
            t7 = exp3 * t3 - t4
            choice2 = ops.where(-t5 > 0.0, -t6, t7)
            log2 = ops.log(choice2)
            t8 = choice1 + log2
            t9 = exp1 - log_fail1
            choice3 = ops.where(choice1 > -1e+308, t8, -t9)
            t10 = exp1 - log3
            choice4 = ops.where(-t4 > 0.0, choice3, -t10)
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
            log_mix1_by_beta = c1 * exp1 * share1 + c2 * fail_slope1 * share2
            log_mix1_by_lam = share1 - share2
            t13 = exp1 + fail_slope1 - 1.0
            product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t13)
            t5_by_alpha = exp1 * t2 + fail_slope1 * t2
            log_mix1_by_alpha_by_alpha = (
                c3 * exp1 * share1 * share2 * t2 * t5_by_alpha + c3 * fail_slope1 * share1 * share2 * t2 *
                t5_by_alpha + exp1 * share1 * t2 * t3 * t2 + product2 * share2 * t2 * t4 * t2 - exp1 * share1
                * t2 * t3 - fail_slope1 * share2 * t2 * t4
            )
            t25 = exp1 * t2 * t2 + log_mix1_by_alpha_by_alpha
            log_mix1_by_beta_by_alpha = (
                c1 * exp1 * share1 * t2 + c2 * product2 * share2 * t2 + c4 * exp1 * share1 * share2 *
                t5_by_alpha + c4 * fail_slope1 * share1 * share2 * t5_by_alpha - c1 * exp1 * share1 - c2 *
                fail_slope1 * share2
            )
            t5_by_beta = alpha * exp1 + alpha * fail_slope1
            log_mix1_by_beta_by_beta = (
                c4 * exp1 * share1 * share2 * t5_by_beta + c4 * fail_slope1 * share1 * share2 * t5_by_beta +
                c5 * exp1 * share1 + c6 * product2 * share2
            )
            log_mix1_by_lam_by_alpha = share1 * share2 * t3 * t5_by_alpha - share1 * share2 * t4 * t5_by_alpha
            log_mix1_by_lam_by_beta = share1 * share2 * t3 * t5_by_beta - share1 * share2 * t4 * t5_by_beta
            share1_by_lam = share1 * share1 - share1 * share2
            share2_by_lam = share1 * share2 - share2 * share2
            log_mix1_by_lam_by_lam = share1_by_lam - share2_by_lam
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight)
            sum2 = ops.accumulate(sum2, weight * log_mix1)
            sum3 = ops.accumulate(sum3, weight * exp1)
            sum4 = ops.accumulate(sum4, weight * log_x)
            sum5 = ops.accumulate(sum5, weight * t1)
            sum6 = ops.accumulate(sum6, weight * log_mix1_by_alpha)
            sum7 = ops.accumulate(sum7, weight * exp1 * t2)
            sum8 = ops.accumulate(sum8, weight * log_mix1_by_beta)
            sum9 = ops.accumulate(sum9, weight * log_mix1_by_lam)
            sum10 = ops.accumulate(sum10, weight * t25)
            sum11 = ops.accumulate(sum11, weight * log_mix1_by_beta_by_alpha)
            sum12 = ops.accumulate(sum12, weight * log_mix1_by_beta_by_beta)
            sum13 = ops.accumulate(sum13, weight * log_mix1_by_lam_by_alpha)
            sum14 = ops.accumulate(sum14, weight * log_mix1_by_lam_by_beta)
            sum15 = ops.accumulate(sum15, weight * log_mix1_by_lam_by_lam)
    # The chain rule: value, gradient, Hessian
    out[0] = log_alpha * sum1 + sum2 - alpha * sum5 - sum3 - sum4
    out[1] = sum1 + sum6 + sum7 - alpha * sum5
    out[2] = alpha * sum3 + sum8 - alpha * sum1
    out[3] = sum9
    out[4] = sum7 - alpha * sum5 - sum10
    out[5] = alpha * sum3 - alpha * sum1 - alpha * sum7 - sum11
    out[6] = -alpha * sum3 * alpha - sum12
    out[7] = sum13
    out[8] = sum14
    out[9] = -sum15
    # The value's rounding error, in units of 2.2e-16
    out[10] = (
        ops.sum_rounding(abs(alpha * sum5) + abs(log_alpha * sum1) + abs(sum2) + abs(sum3) + abs(sum4), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_beta = theta[4]
    t4 = lam - 1.0
    c2 = alpha * t4
    c6 = alpha * t4 * alpha
    c7 = alpha * alpha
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
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1_at = ops.buffer()
    exp3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_beta - log_x
            t2 = alpha * t1
            exp1 = ops.exp(-t2)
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
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
            t5 = exp1 + log_fail1
            abs1 = abs(t5)
            exp3 = ops.exp(-abs1)
            exp3_at[i - first] = exp3
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1 = log1_at[i - first]
            exp3 = exp3_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
            t5 = exp1 + log_fail1
            choice1 = ops.where(-t5 > 0.0, -exp1, log_fail1)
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
            log_mix2_by_beta = alpha * exp1 * share3 + c2 * fail_slope1 * share4
            t13 = exp1 + fail_slope1 - 1.0
            product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t13)
            t5_by_alpha = exp1 * t2 + fail_slope1 * t2
            log_mix2_by_alpha_by_alpha = (
                exp1 * share3 * share4 * t2 * t4 * t5_by_alpha + exp1 * share3 * t2 * t2 + fail_slope1 *
                share3 * share4 * t2 * t4 * t5_by_alpha + product2 * share4 * t2 * t4 * t2 - exp1 * share3 *
                t2 - fail_slope1 * share4 * t2 * t4
            )
            t26 = exp1 * t2 * t2 + log_mix2_by_alpha_by_alpha
            log_mix2_by_beta_by_alpha = (
                alpha * exp1 * share3 * t2 + c2 * exp1 * share3 * share4 * t5_by_alpha + c2 * fail_slope1 *
                share3 * share4 * t5_by_alpha + c2 * product2 * share4 * t2 - alpha * exp1 * share3 - c2 *
                fail_slope1 * share4
            )
            t5_by_beta = alpha * exp1 + alpha * fail_slope1
            log_mix2_by_beta_by_beta = (
                c2 * exp1 * share3 * share4 * t5_by_beta + c2 * fail_slope1 * share3 * share4 * t5_by_beta +
                c6 * product2 * share4 + c7 * exp1 * share3
            )
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * log_mix2)
            sum2 = ops.accumulate(sum2, weight * exp1)
            sum3 = ops.accumulate(sum3, weight * log_mix2_by_alpha)
            sum4 = ops.accumulate(sum4, weight * exp1 * t2)
            sum5 = ops.accumulate(sum5, weight * log_mix2_by_beta)
            sum6 = ops.accumulate(sum6, weight * share4)
            sum7 = ops.accumulate(sum7, weight * t26)
            sum8 = ops.accumulate(sum8, weight * log_mix2_by_beta_by_alpha)
            sum9 = ops.accumulate(sum9, weight * log_mix2_by_beta_by_beta)
            sum10 = ops.accumulate(sum10, weight * share3 * share4 * t5_by_alpha)
            sum11 = ops.accumulate(sum11, weight * share3 * share4 * t5_by_beta)
            sum12 = ops.accumulate(sum12, weight * share4 * share4)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1 - sum2
    out[1] = sum3 + sum4
    out[2] = alpha * sum2 + sum5
    out[3] = -sum6
    out[4] = sum4 - sum7
    out[5] = alpha * sum2 - alpha * sum4 - sum8
    out[6] = -alpha * sum2 * alpha - sum9
    out[7] = sum10
    out[8] = sum11
    out[9] = -sum12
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
    t3 = 1.0 + lam
    t4 = lam - 1.0
    log3 = math.log(t3)
    log4 = math.log(-t4)
    c1 = alpha * t3
    c2 = alpha * t4
    c3 = t3 * t4
    c4 = alpha * t3 * t4
    c7 = alpha * alpha
    c5 = alpha * t3 * alpha
    c6 = alpha * t4 * alpha
    abs_alpha = abs(alpha)
    abs_log_alpha = abs(log_alpha)
    c8 = 1.0 + abs_log_alpha
    for i in range(count):
        log_x = rows[2 * stride + i]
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
        t6 = exp3 * t4 - t3
        t7 = exp3 * t3 - t4
        choice2 = ops.where(-t5 > 0.0, -t6, t7)
        log2 = ops.log(choice2)
        t8 = choice1 + log2
        t9 = exp1 - log_fail1
        choice3 = ops.where(choice1 > -1e+308, t8, -t9)
        t10 = exp1 - log3
        choice4 = ops.where(-t4 > 0.0, choice3, -t10)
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
        log_mix1_by_beta = c1 * exp1 * share1 + c2 * fail_slope1 * share2
        log_mix1_by_lam = share1 - share2
        t13 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t13)
        t5_by_alpha = exp1 * t2 + fail_slope1 * t2
        log_mix1_by_alpha_by_alpha = (
            c3 * exp1 * share1 * share2 * t2 * t5_by_alpha + c3 * fail_slope1 * share1 * share2 * t2 *
            t5_by_alpha + exp1 * share1 * t2 * t3 * t2 + product2 * share2 * t2 * t4 * t2 - exp1 * share1 * t2
            * t3 - fail_slope1 * share2 * t2 * t4
        )
        log_mix1_by_beta_by_alpha = (
            c1 * exp1 * share1 * t2 + c2 * product2 * share2 * t2 + c4 * exp1 * share1 * share2 * t5_by_alpha
            + c4 * fail_slope1 * share1 * share2 * t5_by_alpha - c1 * exp1 * share1 - c2 * fail_slope1 *
            share2
        )
        t5_by_beta = alpha * exp1 + alpha * fail_slope1
        log_mix1_by_beta_by_beta = (
            c4 * exp1 * share1 * share2 * t5_by_beta + c4 * fail_slope1 * share1 * share2 * t5_by_beta + c5 *
            exp1 * share1 + c6 * product2 * share2
        )
        log_mix1_by_lam_by_alpha = share1 * share2 * t3 * t5_by_alpha - share1 * share2 * t4 * t5_by_alpha
        log_mix1_by_lam_by_beta = share1 * share2 * t3 * t5_by_beta - share1 * share2 * t4 * t5_by_beta
        share1_by_lam = share1 * share1 - share1 * share2
        share2_by_lam = share1 * share2 - share2 * share2
        log_mix1_by_lam_by_lam = share1_by_lam - share2_by_lam
        abs3 = abs(log_x)
        abs4 = abs(t1)
        abs5 = abs(log_mix1)
        out[0 + i] = log_alpha + log_mix1 - alpha * t1 - exp1 - log_x
        out[64 + i] = 1.0 + exp1 * t2 + log_mix1_by_alpha - alpha * t1
        out[128 + i] = alpha * exp1 + log_mix1_by_beta - alpha
        out[192 + i] = log_mix1_by_lam
        out[256 + i] = exp1 * t2 - alpha * t1 - exp1 * t2 * t2 - log_mix1_by_alpha_by_alpha
        out[320 + i] = alpha * exp1 - alpha - alpha * exp1 * t2 - log_mix1_by_beta_by_alpha
        out[384 + i] = -c7 * exp1 - log_mix1_by_beta_by_beta
        out[448 + i] = log_mix1_by_lam_by_alpha
        out[512 + i] = log_mix1_by_lam_by_beta
        out[576 + i] = -log_mix1_by_lam_by_lam
        out[640 + i] = abs3 + abs4 * abs_alpha + abs5 + c8 + exp1


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_beta = theta[4]
    t4 = lam - 1.0
    c2 = alpha * t4
    c7 = alpha * alpha
    c6 = alpha * t4 * alpha
    for i in range(count):
        log_x = rows[2 * stride + i]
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
        log_mix2_by_beta = alpha * exp1 * share3 + c2 * fail_slope1 * share4
        t13 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t13)
        t5_by_alpha = exp1 * t2 + fail_slope1 * t2
        log_mix2_by_alpha_by_alpha = (
            exp1 * share3 * share4 * t2 * t4 * t5_by_alpha + exp1 * share3 * t2 * t2 + fail_slope1 * share3 *
            share4 * t2 * t4 * t5_by_alpha + product2 * share4 * t2 * t4 * t2 - exp1 * share3 * t2 -
            fail_slope1 * share4 * t2 * t4
        )
        log_mix2_by_beta_by_alpha = (
            alpha * exp1 * share3 * t2 + c2 * exp1 * share3 * share4 * t5_by_alpha + c2 * fail_slope1 * share3
            * share4 * t5_by_alpha + c2 * product2 * share4 * t2 - alpha * exp1 * share3 - c2 * fail_slope1 *
            share4
        )
        t5_by_beta = alpha * exp1 + alpha * fail_slope1
        log_mix2_by_beta_by_beta = (
            c2 * exp1 * share3 * share4 * t5_by_beta + c2 * fail_slope1 * share3 * share4 * t5_by_beta + c6 *
            product2 * share4 + c7 * exp1 * share3
        )
        abs6 = abs(log_mix2)
        out[0 + i] = log_mix2 - exp1
        out[64 + i] = exp1 * t2 + log_mix2_by_alpha
        out[128 + i] = alpha * exp1 + log_mix2_by_beta
        out[192 + i] = -share4
        out[256 + i] = exp1 * t2 - exp1 * t2 * t2 - log_mix2_by_alpha_by_alpha
        out[320 + i] = alpha * exp1 - alpha * exp1 * t2 - log_mix2_by_beta_by_alpha
        out[384 + i] = -c7 * exp1 - log_mix2_by_beta_by_beta
        out[448 + i] = share3 * share4 * t5_by_alpha
        out[512 + i] = share3 * share4 * t5_by_beta
        out[576 + i] = -share4 * share4
        out[640 + i] = 1.0 + abs6 + exp1


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_beta = theta[4]
    t3 = 1.0 + lam
    c1 = alpha * t3
    c7 = alpha * alpha
    for i in range(count):
        log_x = rows[2 * stride + i]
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
            alpha * product2 * share6 * t2 + c1 * fail_slope1 * share5 * share6 * t17_by_alpha +
            choice9_by_beta * share5 * share6 * t17_by_alpha * t3 + choice9_by_beta_by_alpha * share5 * t3 -
            alpha * fail_slope1 * share6
        )
        t24 = c7 * exp1
        choice9_by_beta_by_beta = ops.where(-exp1 > -1e+100, -t24, 0.0)
        t17_by_beta = alpha * fail_slope1 + choice9_by_beta
        log_mix3_by_beta_by_beta = (
            c1 * fail_slope1 * share5 * share6 * t17_by_beta + c7 * product2 * share6 + choice9_by_beta *
            share5 * share6 * t17_by_beta * t3 + choice9_by_beta_by_beta * share5 * t3
        )
        abs7 = abs(log_fail1)
        abs8 = abs(log_mix3)
        out[0 + i] = log_fail1 + log_mix3
        out[64 + i] = log_mix3_by_alpha - fail_slope1 * t2
        out[128 + i] = -alpha * fail_slope1 - log_mix3_by_beta
        out[192 + i] = share5
        out[256 + i] = log_mix3_by_alpha_by_alpha + product2 * t2 * t2 - fail_slope1 * t2
        out[320 + i] = alpha * product2 * t2 + log_mix3_by_beta_by_alpha - alpha * fail_slope1
        out[384 + i] = c7 * product2 + log_mix3_by_beta_by_beta
        out[448 + i] = share5 * share6 * t17_by_alpha
        out[512 + i] = share5 * share6 * t17_by_beta
        out[576 + i] = -share5 * share5
        out[640 + i] = 1.0 + abs7 + abs8


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_middle = frame[1]
    x_high = frame[2]
    # alpha
    z_alpha = z[0]
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    log_alpha = z_alpha - log1 if math.isnan(held[0]) else held[3]
    alpha = math.exp(log_alpha) if math.isnan(held[0]) else held[0]
    theta[0] = alpha
    theta[3] = log_alpha
    links[1] = 1.0
    # beta
    z_beta = z[1]
    inverse1 = 1.0 / alpha
    log_x_middle = math.log(x_middle)
    t2 = 0.25 * alpha * t1 * alpha * t1 + 1.0
    root1 = math.sqrt(t2)
    t3 = z_beta - 0.375
    t4 = alpha * log_x_middle - root1 * t3
    inverse2 = 1.0 / root1
    t4_by_alpha = 0.25 * alpha * inverse2 * t1 * t3 * alpha * t1 - alpha * log_x_middle
    t4_by_alpha_by_alpha = (
        0.0625 * alpha * inverse2 * t1 * t3 * alpha * inverse2 * t1 * alpha * inverse2 * t1 * alpha * t1 +
        alpha * log_x_middle - 0.5 * alpha * inverse2 * t1 * t3 * alpha * t1
    )
    log_beta = inverse1 * t4 if math.isnan(held[1]) else held[4]
    beta = math.exp(log_beta) if math.isnan(held[1]) else held[1]
    theta[1] = beta
    theta[4] = log_beta
    links[11] = -inverse1 * t4 - inverse1 * t4_by_alpha
    links[12] = -inverse1 * root1
    links[14] = 2.0 * inverse1 * t4_by_alpha + inverse1 * t4 + inverse1 * t4_by_alpha_by_alpha
    links[15] = inverse1 * root1 - 0.25 * alpha * inverse2 * t1 * t1
    # lam
    z_lam = z[2]
    lam = 0.5 * z_lam if math.isnan(held[2]) else held[2]
    theta[2] = lam
    theta[5] = lam
    links[23] = 0.5


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    alpha = theta[0]
    lam = theta[2]
    log_alpha = theta[3]
    log_beta = theta[4]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    t2 = 0.25 * alpha * t1 * alpha * t1 + 1.0
    root1 = math.sqrt(t2)
    inverse2 = 1.0 / root1
    log_x_middle = math.log(x_middle)
    t5 = alpha * log_beta - alpha * log_x_middle
    out[0] = log1 + log_alpha
    out[1] = 0.375 - inverse2 * t5
    out[2] = 2.0 * lam


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_alpha = theta[3]
    log_beta = theta[4]
    t3 = 1.0 + lam
    t4 = lam - 1.0
    log3 = math.log(t3)
    log4 = math.log(-t4)
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1_at = ops.buffer()
    exp3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            exp1 = ops.exp(-t2)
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
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
            t5 = exp1 + log_fail1
            abs1 = abs(t5)
            exp3 = ops.exp(-abs1)
            exp3_at[i - first] = exp3
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            exp3 = exp3_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
            t5 = exp1 + log_fail1
            choice1 = ops.where(-t5 > 0.0, -exp1, log_fail1)
            t6 = exp3 * t4 - t3
            t7 = exp3 * t3 - t4
            choice2 = ops.where(-t5 > 0.0, -t6, t7)
            log2 = ops.log(choice2)
            t8 = choice1 + log2
            t9 = exp1 - log_fail1
            choice3 = ops.where(choice1 > -1e+308, t8, -t9)
            t10 = exp1 - log3
            choice4 = ops.where(-t4 > 0.0, choice3, -t10)
            t11 = log4 + log_fail1
            log_mix1 = ops.where(t3 > 0.0, choice4, t11)
            t27 = alpha * t1 + exp1 + log_x - log_alpha - log_mix1
            abs9 = abs(t27)
            choice15 = ops.where(abs9 > 745.0, abs9, 1.0)
            abs10 = abs(exp1)
            abs11 = abs(log_mix1)
            t28 = abs10 + abs11
            choice16 = ops.where(50000.0 * choice15 > t28, -t27, math.nan)
            choice17 = ops.where(abs9 > 1e+308, -t27, choice16)
            out[i] = choice17


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_beta = theta[4]
    t3 = 1.0 + lam
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1_at = ops.buffer()
    exp3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            exp1 = ops.exp(-t2)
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
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
            t5 = exp1 + log_fail1
            abs1 = abs(t5)
            exp3 = ops.exp(-abs1)
            exp3_at[i - first] = exp3
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            exp3 = exp3_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
            t5 = exp1 + log_fail1
            choice18 = ops.where(t5 > 0.0, log_fail1, -exp1)
            t29 = 1.0 + exp3 * t3
            t30 = exp3 + t3
            choice19 = ops.where(t5 > 0.0, t29, t30)
            log7 = ops.log(choice19)
            t31 = choice18 + log7
            t9 = exp1 - log_fail1
            choice20 = ops.where(choice18 > -1e+308, t31, -t9)
            log_mix4 = ops.where(t3 > 0.0, choice20, log_fail1)
            t32 = log_fail1 + log_mix4
            abs12 = abs(t32)
            choice21 = ops.where(abs12 > 745.0, abs12, 1.0)
            abs13 = abs(log_fail1)
            abs14 = abs(log_mix4)
            t33 = abs13 + abs14
            choice22 = ops.where(50000.0 * choice21 > t33, t32, math.nan)
            choice23 = ops.where(abs12 > 1e+308, t32, choice22)
            out[i] = choice23


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_beta = theta[4]
    t4 = lam - 1.0
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1_at = ops.buffer()
    exp3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            exp1 = ops.exp(-t2)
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
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
            t5 = exp1 + log_fail1
            abs1 = abs(t5)
            exp3 = ops.exp(-abs1)
            exp3_at[i - first] = exp3
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            exp3 = exp3_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
            t5 = exp1 + log_fail1
            choice1 = ops.where(-t5 > 0.0, -exp1, log_fail1)
            t14 = exp3 * t4 - 1.0
            t15 = exp3 - t4
            choice7 = ops.where(-t5 > 0.0, -t14, t15)
            log5 = ops.log(choice7)
            t16 = choice1 + log5
            t9 = exp1 - log_fail1
            choice8 = ops.where(choice1 > -1e+308, t16, -t9)
            log_mix2 = ops.where(-t4 > 0.0, choice8, -exp1)
            t34 = exp1 - log_mix2
            abs15 = abs(t34)
            choice24 = ops.where(abs15 > 745.0, abs15, 1.0)
            abs10 = abs(exp1)
            abs16 = abs(log_mix2)
            t35 = abs10 + abs16
            choice25 = ops.where(50000.0 * choice24 > t35, -t34, math.nan)
            choice26 = ops.where(abs15 > 1e+308, -t34, choice25)
            out[i] = choice26


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_alpha = theta[3]
    log_beta = theta[4]
    t4 = lam - 1.0
    t3 = 1.0 + lam
    log3 = math.log(t3)
    log4 = math.log(-t4)
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    expm1_1_at = ops.buffer()
    exp2_at = ops.buffer()
    log1_at = ops.buffer()
    exp3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            exp1 = ops.exp(-t2)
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
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
            t5 = exp1 + log_fail1
            abs1 = abs(t5)
            exp3 = ops.exp(-abs1)
            exp3_at[i - first] = exp3
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            exp2 = exp2_at[i - first]
            log1 = log1_at[i - first]
            exp3 = exp3_at[i - first]
            inverse5 = 1.0 / x
            t1 = log_beta - log_x
            t2 = alpha * t1
            inverse2 = 1.0 / expm1_1
            product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t12 = inverse2 * product1
            fail_slope1 = ops.where(-t2 > -37.0, -t12, 1.0)
            log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
            t5 = exp1 + log_fail1
            choice5 = ops.where(-t5 > 0.0, 1.0, exp3)
            t14 = exp3 * t4 - 1.0
            t15 = exp3 - t4
            choice7 = ops.where(-t5 > 0.0, -t14, t15)
            inverse3 = 1.0 / choice7
            share3 = choice5 * inverse3
            choice6 = ops.where(t5 > 0.0, 1.0, exp3)
            share4 = choice6 * inverse3
            t36 = alpha * inverse5
            log_mix2_by_x = exp1 * share3 * t36 + fail_slope1 * share4 * t36 * t4
            t37 = exp1 * t36 + log_mix2_by_x
            log8 = ops.log(t37)
            abs17 = abs(log8)
            choice27 = ops.where(abs17 > 1e+308, math.nan, log8)
            choice1 = ops.where(-t5 > 0.0, -exp1, log_fail1)
            log5 = ops.log(choice7)
            t16 = choice1 + log5
            t9 = exp1 - log_fail1
            choice8 = ops.where(choice1 > -1e+308, t16, -t9)
            log_mix2 = ops.where(-t4 > 0.0, choice8, -exp1)
            t34 = exp1 - log_mix2
            t6 = exp3 * t4 - t3
            t7 = exp3 * t3 - t4
            choice2 = ops.where(-t5 > 0.0, -t6, t7)
            log2 = ops.log(choice2)
            t8 = choice1 + log2
            choice3 = ops.where(choice1 > -1e+308, t8, -t9)
            t10 = exp1 - log3
            choice4 = ops.where(-t4 > 0.0, choice3, -t10)
            t11 = log4 + log_fail1
            log_mix1 = ops.where(t3 > 0.0, choice4, t11)
            t38 = alpha * t1 + log_mix2 + log_x - log_alpha - log_mix1
            choice28 = ops.where(-t34 > -50.0, -t38, choice27)
            out[i] = choice28


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_alpha = theta[3]
    log_beta = theta[4]
    t3 = 1.0 + lam
    t4 = lam - 1.0
    log3 = math.log(t3)
    log4 = math.log(-t4)
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    expm1_1_at = ops.buffer()
    exp2_at = ops.buffer()
    log1_at = ops.buffer()
    exp3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            exp1 = ops.exp(-t2)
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
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_beta - log_x
            t2 = alpha * t1
            log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
            t5 = exp1 + log_fail1
            abs1 = abs(t5)
            exp3 = ops.exp(-abs1)
            exp3_at[i - first] = exp3
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            exp2 = exp2_at[i - first]
            log1 = log1_at[i - first]
            exp3 = exp3_at[i - first]
            inverse5 = 1.0 / x
            t1 = log_beta - log_x
            t2 = alpha * t1
            inverse2 = 1.0 / expm1_1
            product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t12 = inverse2 * product1
            fail_slope1 = ops.where(-t2 > -37.0, -t12, 1.0)
            log_fail1 = ops.where(-t2 > -37.0, log1, -t2)
            t5 = exp1 + log_fail1
            choice5 = ops.where(-t5 > 0.0, 1.0, exp3)
            t29 = 1.0 + exp3 * t3
            t30 = exp3 + t3
            choice19 = ops.where(t5 > 0.0, t29, t30)
            inverse6 = 1.0 / choice19
            share7 = choice5 * inverse6
            choice6 = ops.where(t5 > 0.0, 1.0, exp3)
            share8 = choice6 * inverse6
            t36 = alpha * inverse5
            log_mix4_by_x = exp1 * share7 * t3 * t36 - fail_slope1 * share8 * t36
            t39 = fail_slope1 * t36 - log_mix4_by_x
            log9 = ops.log(t39)
            abs18 = abs(log9)
            choice29 = ops.where(abs18 > 1e+308, math.nan, log9)
            choice18 = ops.where(t5 > 0.0, log_fail1, -exp1)
            log7 = ops.log(choice19)
            t31 = choice18 + log7
            t9 = exp1 - log_fail1
            choice20 = ops.where(choice18 > -1e+308, t31, -t9)
            log_mix4 = ops.where(t3 > 0.0, choice20, log_fail1)
            t32 = log_fail1 + log_mix4
            choice1 = ops.where(-t5 > 0.0, -exp1, log_fail1)
            t6 = exp3 * t4 - t3
            t7 = exp3 * t3 - t4
            choice2 = ops.where(-t5 > 0.0, -t6, t7)
            log2 = ops.log(choice2)
            t8 = choice1 + log2
            choice3 = ops.where(choice1 > -1e+308, t8, -t9)
            t10 = exp1 - log3
            choice4 = ops.where(-t4 > 0.0, choice3, -t10)
            t11 = log4 + log_fail1
            log_mix1 = ops.where(t3 > 0.0, choice4, t11)
            t40 = alpha * t1 + exp1 + log_fail1 + log_mix4 + log_x - log_alpha - log_mix1
            choice30 = ops.where(t32 > -50.0, -t40, choice29)
            out[i] = choice30


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_beta = theta[4]
    inverse9 = 1.0 / alpha
    t3 = 1.0 + lam
    abs23 = abs(inverse9)
    abs21 = abs(t3)
    c9 = 1.0 + 2.0 * abs21
    log10_at = ops.buffer()
    log11_at = ops.buffer()
    exp6_at = ops.buffer()
    exp5_at = ops.buffer()
    asinh1_at = ops.buffer()
    exp7_at = ops.buffer()
    log1p1_at = ops.buffer()
    log12_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t41 = 1.0 + tail
            choice31 = ops.where(tail > 0.0, tail, t41)
            t42 = tail - 1.0
            choice32 = ops.where(tail > 0.0, -t42, -tail)
            log10 = ops.log_with(choice31, -choice32)
            log11 = ops.log_with(choice32, -choice31)
            log10_at[i - first] = log10
            log11_at[i - first] = log11
        for i in range(first, last):
            log10 = log10_at[i - first]
            log11 = log11_at[i - first]
            t45 = 0.5 * log10 + 0.5 * log11
            exp6 = ops.exp(-t45)
            t43 = 0.6931471805599453 + log10
            exp5 = ops.exp(t43)
            exp6_at[i - first] = exp6
            exp5_at[i - first] = exp5
        for i in range(first, last):
            exp6 = exp6_at[i - first]
            exp5 = exp5_at[i - first]
            t44 = exp5 - t3
            t46 = exp6 * t44
            asinh1 = ops.asinh(0.5 * t46)
            asinh1_at[i - first] = asinh1
        for i in range(first, last):
            log10 = log10_at[i - first]
            log11 = log11_at[i - first]
            asinh1 = asinh1_at[i - first]
            t51 = 0.5 * log10 + asinh1 - 0.5 * log11
            abs24 = abs(t51)
            exp7 = ops.exp(-abs24)
            exp7_at[i - first] = exp7
        for i in range(first, last):
            exp7 = exp7_at[i - first]
            log1p1 = ops.log1p(exp7)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            log10 = log10_at[i - first]
            log11 = log11_at[i - first]
            asinh1 = asinh1_at[i - first]
            log1p1 = log1p1_at[i - first]
            t51 = 0.5 * log10 + asinh1 - 0.5 * log11
            choice33 = ops.where(t51 > 0.0, t51, 0.0)
            softplus1 = choice33 + log1p1
            log12 = ops.log(softplus1)
            log12_at[i - first] = log12
        for i in range(first, last):
            log10 = log10_at[i - first]
            log11 = log11_at[i - first]
            exp6 = exp6_at[i - first]
            exp5 = exp5_at[i - first]
            asinh1 = asinh1_at[i - first]
            log12 = log12_at[i - first]
            abs22 = abs(exp5)
            t44 = exp5 - t3
            t46 = exp6 * t44
            t51 = 0.5 * log10 + asinh1 - 0.5 * log11
            log_softplus1 = ops.where(t51 > -37.0, log12, t51)
            t52 = inverse9 * log_softplus1 + log_beta
            exp8 = ops.exp(t52)
            abs19 = abs(0.5 * t46)
            t47 = 1.0 + abs19
            inverse7 = 1.0 / t47
            abs20 = abs(t44)
            inverse8 = 1.0 / abs20
            t48 = abs22 + c9
            t49 = abs19 + abs19 * inverse8 * t48
            t50 = abs23 * inverse7 * t49
            choice34 = ops.where(200.0 > t50, exp8, math.nan)
            choice35 = ops.where(choice34 > 1e+308, math.nan, choice34)
            choice36 = ops.where(0.0 > choice34, math.nan, choice35)
            out[i] = choice36


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    alpha = theta[0]
    lam = theta[2]
    log_beta = theta[4]
    t2 = lam - 1.0
    log1 = math.log(-t2)
    inverse1 = 1.0 / alpha
    c1 = 0.6931471805599453 * inverse1
    for i in range(count):
        order = rows[i]
        t1 = 1.0 + inverse1 * order
        log_gamma1 = ops.log_gamma(0, t1)
        t3 = log1 + log_beta * order + log_gamma1
        exp1 = ops.exp(t3)
        t4 = log_beta * order + log_gamma1 - c1 * order
        exp2 = ops.exp(t4)
        t5 = 20.0 * exp1 + 20.0 * exp2 * lam
        t6 = exp2 * lam
        abs1 = abs(t6)
        abs2 = abs(exp1)
        t7 = abs1 + abs2
        t8 = exp1 + exp2 * lam
        choice1 = ops.where(t5 > t7, t8, math.nan)
        choice2 = ops.where(200.0 > t1, choice1, math.nan)
        out[i] = choice2
