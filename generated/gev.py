"""Written by `ogive generate`. Do not edit.

F(x) = exp(-(1 + xi*(x - mu)/sigma)**(-1/xi))

An exact observation costs 3 transcendental calls, 180 other operations and 26 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'gev',
    'cdf': 'exp(-(1 + xi*(x - mu)/sigma)**(-1/xi))',
    'params': ['mu', 'sigma', 'xi'],
    'bounds': {'mu': '(-inf, inf)', 'sigma': '(0, inf)', 'xi': '(-inf, inf)'},
    'support': ['-inf', 'inf'],
    'title': 'Generalised extreme value',
    'reference': '',
}
STRUCTURE = {
    'columns': 2,
    'chart_order': [1, 0, 2],
    'box': [(None, None), (None, 16.0), (None, None)],
    'closed': [(False, False), (False, False), (False, False)],
    'scatter': [(-1.4, 1.4), (-1.5, 3.5), (-3.0, 3.0)],
    'home': {'z': [0.0, 0.0, 0.0], 'slopes': [0.0, 0.0, 0.0], 'spread': 0.0},
    'steepness': [False, True, False],
    'one_maximum': False,
    'lone_shape': None,
    'exponential': False,
    'nested': True,
    'inseparable': [],
    'quick_quantile': True,
}


@ops.kernel
def prepare(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """Data only: fill in the features, once a sample."""


@ops.kernel
def logpdf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logpdf."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    xi = theta[2]
    log_sigma = theta[4]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * xi
    inverse2 = 1.0 / xi
    abs_xi = abs(xi)
    abs3 = abs(inverse1)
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
    sum16 = 0.0
    sum17 = 0.0
    sum18 = 0.0
    sum19 = 0.0
    sum20 = 0.0
    sum21 = 0.0
    sum22 = 0.0
    sum23 = 0.0
    sum24 = 0.0
    sum25 = 0.0
    sum26 = 0.0
    log1p1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = mu - x
            t2 = inverse1 * t1
            t3 = t2 * xi
            log1p1 = ops.log1p(-t3)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            x = rows[stride + i]
            log1p1 = log1p1_at[i - first]
            t1 = mu - x
            t5 = c1 * t1 - 1.0
            choice2 = ops.where(t5 > -5e-324, -math.inf, 0.0)
            t2 = inverse1 * t1
            t3 = t2 * xi
            abs1 = abs(t3)
            t4 = inverse2 * log1p1
            choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
            log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
            exp1 = ops.exp(-log1p_over1)
            t6 = t2 * xi - 1.0
            inverse3 = 1.0 / t6
            t7 = log1p_over1 * xi
            expm1_1 = ops.expm1(-t7)
            exp_rest1 = ops.exp_rest(2, -t7, expm1_1)
            t8 = c1 * inverse3
            exp_rest2 = ops.exp_rest(3, -t7, expm1_1)
            slope1 = exp_rest1 - 2.0 * exp_rest2
            t7_by_xi = exp_rest1 * log1p_over1 * xi * log1p_over1 - log1p_over1
            t17 = inverse1 * inverse3 + t8
            t18 = t2 + t3
            t19 = (
                exp_rest1 * inverse1 * inverse3 * log1p_over1 + log1p_over1 * slope1 * t8 - 2.0 * exp_rest1 *
                inverse1 * inverse3
            )
            t20 = exp_rest1 * log1p_over1 * t2 + log1p_over1 * slope1 * t3 - 2.0 * exp_rest1 * t2
            t21 = (
                exp_rest1 * log1p_over1 * exp_rest1 * log1p_over1 + slope1 * t7_by_xi - 2.0 * exp_rest1 *
                log1p_over1 * exp_rest1
            )
            abs2 = abs(log1p_over1)
            abs4 = abs(t1)
            inverse5 = 1.0 / t5
            abs5 = abs(inverse5)
            error1 = 0.5 * abs2 + 1.0 + 1.5 * abs3 * abs4 * abs5
            error2 = 0.5 * abs2 * abs_xi + abs_xi * error1
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * choice2)
            sum2 = ops.accumulate(sum2, weight * exp1)
            sum3 = ops.accumulate(sum3, weight * log1p_over1)
            sum4 = ops.accumulate(sum4, weight)
            sum5 = ops.accumulate(sum5, weight * inverse3)
            sum6 = ops.accumulate(sum6, weight * inverse3 * t2)
            sum7 = ops.accumulate(sum7, weight * exp_rest1 * log1p_over1 * log1p_over1)
            sum8 = ops.accumulate(sum8, weight * inverse3 * t8)
            sum9 = ops.accumulate(sum9, weight * inverse3 * t2 * t8)
            sum10 = ops.accumulate(sum10, weight * inverse3 * t2 * t3 * inverse3)
            sum11 = ops.accumulate(sum11, weight * log1p_over1 * slope1 * t8 * log1p_over1)
            sum12 = ops.accumulate(sum12, weight * exp_rest1 * inverse3 * log1p_over1)
            sum13 = ops.accumulate(sum13, weight * inverse3 * log1p_over1 * slope1 * t3 * log1p_over1)
            sum14 = ops.accumulate(sum14, weight * exp_rest1 * inverse3 * log1p_over1 * t2)
            sum15 = (
                ops.accumulate(sum15, weight * exp_rest1 * log1p_over1 * exp_rest1 * log1p_over1 *
                log1p_over1)
            )
            sum16 = ops.accumulate(sum16, weight * log1p_over1 * slope1 * t7_by_xi * log1p_over1)
            sum17 = ops.accumulate(sum17, weight * exp1 * inverse3)
            sum18 = ops.accumulate(sum18, weight * exp1 * inverse3 * t2)
            sum19 = ops.accumulate(sum19, weight * exp1 * exp_rest1 * log1p_over1 * log1p_over1)
            sum20 = ops.accumulate(sum20, weight * exp1 * inverse3 * t17)
            sum21 = ops.accumulate(sum21, weight * exp1 * inverse3 * t17 * t2)
            sum22 = ops.accumulate(sum22, weight * exp1 * inverse3 * t18 * t2 * inverse3)
            sum23 = ops.accumulate(sum23, weight * exp1 * log1p_over1 * t19)
            sum24 = ops.accumulate(sum24, weight * exp1 * inverse3 * log1p_over1 * t20)
            sum25 = ops.accumulate(sum25, weight * exp1 * log1p_over1 * t21 * log1p_over1)
            sum26 = ops.accumulate(sum26, weight * error2)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1 - log_sigma * sum4 - sum2 - sum3 - sum3 * xi
    out[1] = inverse1 * sum17 - inverse1 * sum5 - inverse1 * sum5 * xi
    out[2] = sum6 + sum6 * xi - sum18 - sum4
    out[3] = sum7 + sum7 * xi - sum19 - sum3
    out[4] = inverse1 * sum8 + inverse1 * sum8 * xi - inverse1 * sum20
    out[5] = inverse1 * sum5 + inverse1 * sum5 * xi + sum21 - inverse1 * sum17 - sum9 - sum9 * xi
    out[6] = sum10 + sum10 * xi + sum18 - sum22 - sum6 - sum6 * xi
    out[7] = (
        2.0 * inverse1 * sum12 + 2.0 * inverse1 * sum12 * xi + sum23 - inverse1 * sum5 - sum11 - sum11 * xi
    )
    out[8] = sum13 + sum13 * xi + sum6 - 2.0 * sum14 - 2.0 * sum14 * xi - sum24
    out[9] = 2.0 * sum7 + sum16 + sum16 * xi - 2.0 * sum15 - 2.0 * sum15 * xi - sum25
    # The value's rounding error, in units of 2.2e-16
    out[10] = (
        abs(sum26) + ops.sum_rounding(abs(log_sigma * sum4) + abs(sum1) + abs(sum2) + abs(sum3 * xi) +
        abs(sum3), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    xi = theta[2]
    choice3 = ops.where(xi > 0.0, 0.0, -math.inf)
    inverse1 = 1.0 / sigma
    inverse2 = 1.0 / xi
    c1 = inverse1 * xi
    c2 = inverse1 * inverse1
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
    log1p1_at = ops.buffer()
    exp1_at = ops.buffer()
    expm1_1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = mu - x
            t2 = inverse1 * t1
            t3 = t2 * xi
            log1p1 = ops.log1p(-t3)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            x = rows[stride + i]
            log1p1 = log1p1_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            t3 = t2 * xi
            abs1 = abs(t3)
            t4 = inverse2 * log1p1
            choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
            log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
            exp1 = ops.exp(-log1p_over1)
            t7 = log1p_over1 * xi
            expm1_1 = ops.expm1(-t7)
            exp1_at[i - first] = exp1
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_2 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_2_at[i - first] = expm1_2
        for i in range(first, last):
            x = rows[stride + i]
            log1p1 = log1p1_at[i - first]
            exp1 = exp1_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            t3 = t2 * xi
            abs1 = abs(t3)
            t4 = inverse2 * log1p1
            choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
            log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
            log1 = ops.log_with(-expm1_2, -exp2)
            log_fail1 = ops.where(-log1p_over1 > -37.0, log1, -log1p_over1)
            t5 = c1 * t1 - 1.0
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
            exp_rest1 = ops.exp_rest(2, -t7, expm1_1)
            t12 = exp_rest1 * fail_slope1 * log1p_over1 * log1p_over1
            choice4_by_xi = ops.where(t5 > -5e-324, 0.0, t12)
            t13 = exp1 + fail_slope1 - 1.0
            product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t13)
            t8 = c1 * inverse3
            t10_by_mu = c2 * inverse3 * product2 * inverse3 + fail_slope1 * inverse1 * inverse3 * t8
            choice4_by_mu_by_mu = ops.where(t5 > -5e-324, 0.0, t10_by_mu)
            t11_by_mu = (
                fail_slope1 * inverse3 * t2 * t8 + inverse1 * inverse3 * product2 * t2 * inverse3 -
                fail_slope1 * inverse1 * inverse3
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
                exp_rest1 * inverse1 * inverse3 * log1p_over1 * product2 * log1p_over1 + fail_slope1 *
                log1p_over1 * slope1 * t8 * log1p_over1 - 2.0 * exp_rest1 * fail_slope1 * inverse1 * inverse3
                * log1p_over1
            )
            choice4_by_xi_by_mu = ops.where(t5 > -5e-324, 0.0, -t12_by_mu)
            t12_by_sigma = (
                exp_rest1 * inverse3 * log1p_over1 * product2 * t2 * log1p_over1 + fail_slope1 * inverse3 *
                log1p_over1 * slope1 * t3 * log1p_over1 - 2.0 * exp_rest1 * fail_slope1 * inverse3 *
                log1p_over1 * t2
            )
            choice4_by_xi_by_sigma = ops.where(t5 > -5e-324, 0.0, t12_by_sigma)
            t7_by_xi = exp_rest1 * log1p_over1 * xi * log1p_over1 - log1p_over1
            t12_by_xi = (
                exp_rest1 * log1p_over1 * product2 * exp_rest1 * log1p_over1 * log1p_over1 * log1p_over1 +
                fail_slope1 * log1p_over1 * slope1 * t7_by_xi * log1p_over1 - 2.0 * exp_rest1 * fail_slope1 *
                log1p_over1 * exp_rest1 * log1p_over1 * log1p_over1
            )
            choice4_by_xi_by_xi = ops.where(t5 > -5e-324, 0.0, t12_by_xi)
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * choice4)
            sum2 = ops.accumulate(sum2, weight * choice4_by_mu)
            sum3 = ops.accumulate(sum3, weight * choice4_by_sigma)
            sum4 = ops.accumulate(sum4, weight * choice4_by_xi)
            sum5 = ops.accumulate(sum5, weight * choice4_by_mu_by_mu)
            sum6 = ops.accumulate(sum6, weight * choice4_by_sigma_by_mu)
            sum7 = ops.accumulate(sum7, weight * choice4_by_sigma_by_sigma)
            sum8 = ops.accumulate(sum8, weight * choice4_by_xi_by_mu)
            sum9 = ops.accumulate(sum9, weight * choice4_by_xi_by_sigma)
            sum10 = ops.accumulate(sum10, weight * choice4_by_xi_by_xi)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
    out[1] = sum2
    out[2] = sum3
    out[3] = sum4
    out[4] = sum5
    out[5] = sum6
    out[6] = sum7
    out[7] = sum8
    out[8] = sum9
    out[9] = sum10
    # The value's rounding error, in units of 2.2e-16
    out[10] = ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    xi = theta[2]
    log_sigma = theta[4]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * xi
    inverse2 = 1.0 / xi
    c2 = inverse1 * inverse1
    abs_log_sigma = abs(log_sigma)
    c3 = 1.0 + abs_log_sigma
    abs_xi = abs(xi)
    abs3 = abs(inverse1)
    for i in range(count):
        x = rows[stride + i]
        t1 = mu - x
        t5 = c1 * t1 - 1.0
        choice2 = ops.where(t5 > -5e-324, -math.inf, 0.0)
        t2 = inverse1 * t1
        t3 = t2 * xi
        abs1 = abs(t3)
        log1p1 = ops.log1p(-t3)
        t4 = inverse2 * log1p1
        choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
        log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
        exp1 = ops.exp(-log1p_over1)
        t6 = t2 * xi - 1.0
        inverse3 = 1.0 / t6
        t7 = log1p_over1 * xi
        expm1_1 = ops.expm1(-t7)
        exp_rest1 = ops.exp_rest(2, -t7, expm1_1)
        t8 = c1 * inverse3
        exp_rest2 = ops.exp_rest(3, -t7, expm1_1)
        slope1 = exp_rest1 - 2.0 * exp_rest2
        t7_by_xi = exp_rest1 * log1p_over1 * xi * log1p_over1 - log1p_over1
        abs2 = abs(log1p_over1)
        abs6 = abs(choice2)
        abs4 = abs(t1)
        inverse5 = 1.0 / t5
        abs5 = abs(inverse5)
        error1 = 0.5 * abs2 + 1.0 + 1.5 * abs3 * abs4 * abs5
        error2 = 0.5 * abs2 * abs_xi + abs_xi * error1
        out[0 + i] = choice2 - exp1 - log1p_over1 - log1p_over1 * xi - log_sigma
        out[64 + i] = exp1 * inverse1 * inverse3 - c1 * inverse3 - inverse1 * inverse3
        out[128 + i] = inverse3 * t2 + inverse3 * t2 * xi - 1.0 - exp1 * inverse3 * t2
        out[192 + i] = (
            exp_rest1 * log1p_over1 * log1p_over1 + exp_rest1 * log1p_over1 * xi * log1p_over1 - exp1 *
            exp_rest1 * log1p_over1 * log1p_over1 - log1p_over1
        )
        out[256 + i] = (
            c1 * inverse3 * t8 + inverse1 * inverse3 * t8 - c2 * exp1 * inverse3 * inverse3 - exp1 * inverse1
            * inverse3 * t8
        )
        out[320 + i] = (
            c1 * inverse3 + exp1 * inverse1 * inverse3 * t2 * inverse3 + exp1 * inverse3 * t2 * t8 + inverse1
            * inverse3 - exp1 * inverse1 * inverse3 - inverse3 * t2 * t8 - inverse3 * t2 * t8 * xi
        )
        out[384 + i] = (
            exp1 * inverse3 * t2 + inverse3 * t2 * t3 * inverse3 + inverse3 * t2 * t3 * xi * inverse3 - exp1 *
            inverse3 * t2 * inverse3 * t2 - exp1 * inverse3 * t2 * t3 * inverse3 - inverse3 * t2 - inverse3 *
            t2 * xi
        )
        out[448 + i] = (
            2.0 * c1 * exp_rest1 * inverse3 * log1p_over1 + 2.0 * exp_rest1 * inverse1 * inverse3 *
            log1p_over1 + exp1 * exp_rest1 * inverse1 * inverse3 * log1p_over1 * log1p_over1 + exp1 *
            log1p_over1 * slope1 * t8 * log1p_over1 - 2.0 * exp1 * exp_rest1 * inverse1 * inverse3 *
            log1p_over1 - inverse1 * inverse3 - log1p_over1 * slope1 * t8 * log1p_over1 - log1p_over1 * slope1
            * t8 * xi * log1p_over1
        )
        out[512 + i] = (
            2.0 * exp1 * exp_rest1 * inverse3 * log1p_over1 * t2 + inverse3 * log1p_over1 * slope1 * t3 *
            log1p_over1 + inverse3 * log1p_over1 * slope1 * t3 * xi * log1p_over1 + inverse3 * t2 - 2.0 *
            exp_rest1 * inverse3 * log1p_over1 * t2 - 2.0 * exp_rest1 * inverse3 * log1p_over1 * t2 * xi -
            exp1 * exp_rest1 * inverse3 * log1p_over1 * t2 * log1p_over1 - exp1 * inverse3 * log1p_over1 *
            slope1 * t3 * log1p_over1
        )
        out[576 + i] = (
            2.0 * exp1 * exp_rest1 * log1p_over1 * exp_rest1 * log1p_over1 * log1p_over1 + 2.0 * exp_rest1 *
            log1p_over1 * log1p_over1 + log1p_over1 * slope1 * t7_by_xi * log1p_over1 + log1p_over1 * slope1 *
            t7_by_xi * xi * log1p_over1 - 2.0 * exp_rest1 * log1p_over1 * exp_rest1 * log1p_over1 *
            log1p_over1 - 2.0 * exp_rest1 * log1p_over1 * xi * exp_rest1 * log1p_over1 * log1p_over1 - exp1 *
            exp_rest1 * log1p_over1 * exp_rest1 * log1p_over1 * log1p_over1 * log1p_over1 - exp1 * log1p_over1
            * slope1 * t7_by_xi * log1p_over1
        )
        out[640 + i] = abs2 + abs6 + c3 + error2 + exp1


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    xi = theta[2]
    choice3 = ops.where(xi > 0.0, 0.0, -math.inf)
    inverse1 = 1.0 / sigma
    inverse2 = 1.0 / xi
    c1 = inverse1 * xi
    c2 = inverse1 * inverse1
    for i in range(count):
        x = rows[stride + i]
        t1 = mu - x
        t2 = inverse1 * t1
        t3 = t2 * xi
        abs1 = abs(t3)
        log1p1 = ops.log1p(-t3)
        t4 = inverse2 * log1p1
        choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
        log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
        exp1 = ops.exp(-log1p_over1)
        exp2 = ops.exp(-exp1)
        expm1_2 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_2, -exp2)
        log_fail1 = ops.where(-log1p_over1 > -37.0, log1, -log1p_over1)
        t5 = c1 * t1 - 1.0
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
        t8 = c1 * inverse3
        t10_by_mu = c2 * inverse3 * product2 * inverse3 + fail_slope1 * inverse1 * inverse3 * t8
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
        out[64 + i] = choice4_by_mu
        out[128 + i] = choice4_by_sigma
        out[192 + i] = choice4_by_xi
        out[256 + i] = choice4_by_mu_by_mu
        out[320 + i] = choice4_by_sigma_by_mu
        out[384 + i] = choice4_by_sigma_by_sigma
        out[448 + i] = choice4_by_xi_by_mu
        out[512 + i] = choice4_by_xi_by_sigma
        out[576 + i] = choice4_by_xi_by_xi
        out[640 + i] = abs7


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    xi = theta[2]
    choice5 = ops.where(xi > 0.0, -math.inf, 0.0)
    inverse1 = 1.0 / sigma
    inverse2 = 1.0 / xi
    c1 = inverse1 * xi
    c2 = inverse1 * inverse1
    for i in range(count):
        x = rows[stride + i]
        t1 = mu - x
        t2 = inverse1 * t1
        t3 = t2 * xi
        abs1 = abs(t3)
        log1p1 = ops.log1p(-t3)
        t4 = inverse2 * log1p1
        choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
        log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
        exp1 = ops.exp(-log1p_over1)
        t5 = c1 * t1 - 1.0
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
        t8 = c1 * inverse3
        t14_by_mu = c2 * exp1 * inverse3 * inverse3 + exp1 * inverse1 * inverse3 * t8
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
        out[64 + i] = choice6_by_mu
        out[128 + i] = choice6_by_sigma
        out[192 + i] = choice6_by_xi
        out[256 + i] = choice6_by_mu_by_mu
        out[320 + i] = choice6_by_sigma_by_mu
        out[384 + i] = choice6_by_sigma_by_sigma
        out[448 + i] = choice6_by_xi_by_mu
        out[512 + i] = choice6_by_xi_by_sigma
        out[576 + i] = choice6_by_xi_by_xi
        out[640 + i] = abs8


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_middle = frame[1]
    x_high = frame[2]
    # sigma
    z_sigma = z[1]
    t1 = x_high - x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    log_sigma = log1 - z_sigma if math.isnan(held[1]) else held[4]
    sigma = math.exp(log_sigma) if math.isnan(held[1]) else held[1]
    theta[1] = sigma
    theta[4] = log_sigma
    links[12] = -1.0
    # mu
    z_mu = z[0]
    inverse1 = 1.0 / sigma
    t2 = 0.25 * inverse1 * t1 * inverse1 * t1 + 1.0
    root1 = math.sqrt(t2)
    sinh_z_mu = math.sinh(z_mu)
    t3 = inverse1 * x_middle - root1 * sinh_z_mu
    cosh_z_mu = math.cosh(z_mu)
    inverse2 = 1.0 / root1
    t3_by_sigma = 0.25 * inverse1 * inverse2 * sinh_z_mu * t1 * inverse1 * t1 - inverse1 * x_middle
    t3_by_sigma_by_sigma = (
        0.0625 * inverse1 * inverse2 * sinh_z_mu * t1 * inverse1 * inverse2 * t1 * inverse1 * inverse2 * t1 *
        inverse1 * t1 + inverse1 * x_middle - 0.5 * inverse1 * inverse2 * sinh_z_mu * t1 * inverse1 * t1
    )
    mu = sigma * t3 if math.isnan(held[0]) else held[0]
    theta[0] = mu
    theta[3] = mu
    links[1] = -cosh_z_mu * root1 * sigma
    links[2] = sigma * t3 + sigma * t3_by_sigma
    links[4] = -root1 * sigma * sinh_z_mu
    links[5] = 0.25 * cosh_z_mu * inverse1 * inverse2 * t1 * t1 - cosh_z_mu * root1 * sigma
    links[6] = 2.0 * sigma * t3_by_sigma + sigma * t3 + sigma * t3_by_sigma_by_sigma
    # xi
    z_xi = z[2]
    sinh_z_xi = math.sinh(z_xi)
    cosh_z_xi = math.cosh(z_xi)
    xi = sinh_z_xi if math.isnan(held[2]) else held[2]
    theta[2] = xi
    theta[5] = xi
    links[23] = cosh_z_xi
    links[29] = sinh_z_xi


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    mu = theta[0]
    sigma = theta[1]
    xi = theta[2]
    log_sigma = theta[4]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    t1 = x_high - x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    inverse1 = 1.0 / sigma
    t2 = 0.25 * inverse1 * t1 * inverse1 * t1 + 1.0
    root1 = math.sqrt(t2)
    inverse2 = 1.0 / root1
    t4 = inverse1 * mu - inverse1 * x_middle
    t5 = inverse2 * t4
    asinh1 = math.asinh(t5)
    asinh_xi = math.asinh(xi)
    out[1] = log1 - log_sigma
    out[0] = -asinh1
    out[2] = asinh_xi


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    xi = theta[2]
    log_sigma = theta[4]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * xi
    inverse2 = 1.0 / xi
    abs_xi = abs(xi)
    abs3 = abs(inverse1)
    log1p1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = mu - x
            t2 = inverse1 * t1
            t3 = t2 * xi
            log1p1 = ops.log1p(-t3)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            x = rows[i]
            log1p1 = log1p1_at[i - first]
            t1 = mu - x
            t5 = c1 * t1 - 1.0
            choice2 = ops.where(t5 > -5e-324, -math.inf, 0.0)
            t2 = inverse1 * t1
            t3 = t2 * xi
            abs1 = abs(t3)
            t4 = inverse2 * log1p1
            choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
            log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
            exp1 = ops.exp(-log1p_over1)
            t22 = exp1 + log1p_over1 + log1p_over1 * xi + log_sigma - choice2
            abs9 = abs(t22)
            choice7 = ops.where(abs9 > 745.0, abs9, 1.0)
            t7 = log1p_over1 * xi
            abs10 = abs(t7)
            abs11 = abs(exp1)
            abs12 = abs(log1p_over1)
            t24 = abs10 + abs11 + abs12
            choice8 = ops.where(50000.0 * choice7 > t24, -t22, math.nan)
            choice9 = ops.where(abs9 > 1e+308, -t22, choice8)
            abs2 = abs(log1p_over1)
            abs4 = abs(t1)
            inverse5 = 1.0 / t5
            abs5 = abs(inverse5)
            error1 = 0.5 * abs2 + 1.0 + 1.5 * abs3 * abs4 * abs5
            error2 = 0.5 * abs2 * abs_xi + abs_xi * error1
            t23 = 50000000.0 + 50000000.0 * abs9
            choice10 = ops.where(error2 > t23, math.nan, choice9)
            out[i] = choice10


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    xi = theta[2]
    choice5 = ops.where(xi > 0.0, -math.inf, 0.0)
    inverse1 = 1.0 / sigma
    inverse2 = 1.0 / xi
    c1 = inverse1 * xi
    log1p1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = mu - x
            t2 = inverse1 * t1
            t3 = t2 * xi
            log1p1 = ops.log1p(-t3)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            x = rows[i]
            log1p1 = log1p1_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            t3 = t2 * xi
            abs1 = abs(t3)
            t4 = inverse2 * log1p1
            choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
            log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
            exp1 = ops.exp(-log1p_over1)
            t5 = c1 * t1 - 1.0
            choice6 = ops.where(t5 > -5e-324, choice5, -exp1)
            out[i] = choice6


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    xi = theta[2]
    choice3 = ops.where(xi > 0.0, 0.0, -math.inf)
    inverse1 = 1.0 / sigma
    inverse2 = 1.0 / xi
    c1 = inverse1 * xi
    log1p1_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = mu - x
            t2 = inverse1 * t1
            t3 = t2 * xi
            log1p1 = ops.log1p(-t3)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            x = rows[i]
            log1p1 = log1p1_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            t3 = t2 * xi
            abs1 = abs(t3)
            t4 = inverse2 * log1p1
            choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
            log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
            exp1 = ops.exp(-log1p_over1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_2 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_2_at[i - first] = expm1_2
        for i in range(first, last):
            x = rows[i]
            log1p1 = log1p1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            t3 = t2 * xi
            abs1 = abs(t3)
            t4 = inverse2 * log1p1
            choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
            log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
            log1 = ops.log_with(-expm1_2, -exp2)
            log_fail1 = ops.where(-log1p_over1 > -37.0, log1, -log1p_over1)
            t5 = c1 * t1 - 1.0
            choice4 = ops.where(t5 > -5e-324, choice3, log_fail1)
            out[i] = choice4


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    xi = theta[2]
    log_sigma = theta[4]
    inverse1 = 1.0 / sigma
    inverse2 = 1.0 / xi
    abs_xi = abs(xi)
    abs3 = abs(inverse1)
    c1 = inverse1 * xi
    log1p1_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = mu - x
            t2 = inverse1 * t1
            t3 = t2 * xi
            log1p1 = ops.log1p(-t3)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            x = rows[i]
            log1p1 = log1p1_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            t3 = t2 * xi
            abs1 = abs(t3)
            t4 = inverse2 * log1p1
            choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
            log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
            exp1 = ops.exp(-log1p_over1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_2 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_2_at[i - first] = expm1_2
        for i in range(first, last):
            x = rows[i]
            log1p1 = log1p1_at[i - first]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            t3 = t2 * xi
            abs1 = abs(t3)
            t4 = inverse2 * log1p1
            choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
            log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
            log1 = ops.log_with(-expm1_2, -exp2)
            log_fail1 = ops.where(-log1p_over1 > -37.0, log1, -log1p_over1)
            t25 = exp1 + log1p_over1 + log_fail1
            log_fail_slope1 = ops.where(-log1p_over1 > -37.0, -t25, 0.0)
            t26 = log1p_over1 * xi + log_sigma - log_fail_slope1
            abs13 = abs(t26)
            choice11 = ops.where(abs13 > 745.0, abs13, 1.0)
            t7 = log1p_over1 * xi
            abs10 = abs(t7)
            abs14 = abs(log_fail_slope1)
            t28 = abs10 + abs14
            choice12 = ops.where(50000.0 * choice11 > t28, -t26, math.nan)
            choice13 = ops.where(abs13 > 1e+308, -t26, choice12)
            abs2 = abs(log1p_over1)
            abs4 = abs(t1)
            t5 = c1 * t1 - 1.0
            inverse5 = 1.0 / t5
            abs5 = abs(inverse5)
            error1 = 0.5 * abs2 + 1.0 + 1.5 * abs3 * abs4 * abs5
            error2 = 0.5 * abs2 * abs_xi + abs_xi * error1
            t27 = 50000000.0 + 50000000.0 * abs13
            choice14 = ops.where(error2 > t27, math.nan, choice13)
            out[i] = choice14


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    xi = theta[2]
    log_sigma = theta[4]
    inverse1 = 1.0 / sigma
    inverse2 = 1.0 / xi
    abs_xi = abs(xi)
    abs3 = abs(inverse1)
    c1 = inverse1 * xi
    for i in range(count):
        x = rows[i]
        t1 = mu - x
        t2 = inverse1 * t1
        t3 = t2 * xi
        abs1 = abs(t3)
        log1p1 = ops.log1p(-t3)
        t4 = inverse2 * log1p1
        choice1 = ops.where(-t3 > 1e+308, math.nan, t4)
        log1p_over1 = ops.where(abs1 > 1e-17, choice1, -t2)
        t29 = log1p_over1 + log1p_over1 * xi + log_sigma
        abs15 = abs(t29)
        choice15 = ops.where(abs15 > 745.0, abs15, 1.0)
        t7 = log1p_over1 * xi
        abs10 = abs(t7)
        abs12 = abs(log1p_over1)
        t31 = abs10 + abs12
        choice16 = ops.where(50000.0 * choice15 > t31, -t29, math.nan)
        choice17 = ops.where(abs15 > 1e+308, -t29, choice16)
        abs2 = abs(log1p_over1)
        abs4 = abs(t1)
        t5 = c1 * t1 - 1.0
        inverse5 = 1.0 / t5
        abs5 = abs(inverse5)
        error1 = 0.5 * abs2 + 1.0 + 1.5 * abs3 * abs4 * abs5
        error2 = 0.5 * abs2 * abs_xi + abs_xi * error1
        t30 = 50000000.0 + 50000000.0 * abs15
        choice18 = ops.where(error2 > t30, math.nan, choice17)
        out[i] = choice18


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    xi = theta[2]
    log2_at = ops.buffer()
    log3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t32 = 1.0 + tail
            choice19 = ops.where(tail > 0.0, tail, t32)
            t33 = tail - 1.0
            choice20 = ops.where(tail > 0.0, -t33, -tail)
            log2 = ops.log_with(choice19, -choice20)
            log2_at[i - first] = log2
        for i in range(first, last):
            log2 = log2_at[i - first]
            log3 = ops.log(-log2)
            log3_at[i - first] = log3
        for i in range(first, last):
            log3 = log3_at[i - first]
            abs16 = abs(log3)
            inverse6 = 1.0 / abs16
            t34 = 1.0 + abs16
            t35 = inverse6 * t34
            t36 = log3 * xi
            expm1_3 = ops.expm1(-t36)
            exp_rest3 = ops.exp_rest(1, -t36, expm1_3)
            t37 = exp_rest3 * log3 * sigma - mu
            choice21 = ops.where(200.0 > t35, -t37, math.nan)
            out[i] = choice21


@ops.kernel
def ends(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The lower and the upper end of the support."""
    mu = theta[0]
    sigma = theta[1]
    xi = theta[2]
    inverse1 = 1.0 / xi
    t1 = inverse1 * sigma - mu
    choice1 = ops.where(xi > 0.0, -t1, -math.inf)
    choice2 = ops.where(-xi > 0.0, -t1, math.inf)
    out[0] = choice1
    out[1] = choice2
