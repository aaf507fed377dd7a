"""Written by `ogive generate`. Do not edit.

F(x) = (1 - exp(-(lam*x)**gamma))**alpha

An exact observation costs 3 transcendental calls, 54 other operations and 11 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'exp_weibull',
    'cdf': '(1 - exp(-(lam*x)**gamma))**alpha',
    'params': ['alpha', 'lam', 'gamma'],
    'bounds': {'alpha': '(0, inf)', 'lam': '(0, inf)', 'gamma': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Exponentiated Weibull',
    'reference': 'Pal, Ali and Woo, Exponentiated Weibull distribution',
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [2, 1, 0],
    'box': [(None, None), (None, None), (None, 16.0)],
    'closed': [(False, False), (False, False), (False, False)],
    'scatter': [(-2.5, 2.5), (-2.5, 2.5), (-1.5, 3.5)],
    'home': {'z': [0.0, 0.0, 0.0], 'slopes': [0.0, 0.0, 0.0], 'spread': 0.0},
    'steepness': [False, False, True],
    'one_maximum': False,
    'lone_shape': 0,
    'exponential': False,
    'nested': True,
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
    gamma = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    log_gamma = theta[5]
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
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_lam + log_x
            t2 = gamma * t1
            exp1 = ops.exp(t2)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t2 > -37.0, log1, t2)
            t3 = exp1 + log_fail1 - t2
            log_fail_slope1 = ops.where(t2 > -37.0, -t3, 0.0)
            inverse1 = 1.0 / expm1_1
            product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t4 = inverse1 * product1
            fail_slope1 = ops.where(t2 > -37.0, -t4, 1.0)
            slope1 = exp1 + fail_slope1 - 1.0
            product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
            slope2 = exp1 + product2
            t10 = alpha * product2 - slope2
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight)
            sum2 = ops.accumulate(sum2, weight * log_fail_slope1)
            sum3 = ops.accumulate(sum3, weight * log_x)
            sum4 = ops.accumulate(sum4, weight * log_fail1)
            sum5 = ops.accumulate(sum5, weight * slope1)
            sum6 = ops.accumulate(sum6, weight * fail_slope1)
            sum7 = ops.accumulate(sum7, weight * slope1 * t2)
            sum8 = ops.accumulate(sum8, weight * fail_slope1 * t2)
            sum9 = ops.accumulate(sum9, weight * t10)
            sum10 = ops.accumulate(sum10, weight * t10 * t2)
            sum11 = ops.accumulate(sum11, weight * t10 * t2 * t2)
    # The chain rule: value, gradient, Hessian
    out[0] = alpha * sum4 + log_alpha * sum1 + log_gamma * sum1 + sum2 - sum3
    out[1] = alpha * sum4 + sum1
    out[2] = alpha * gamma * sum6 - gamma * sum5
    out[3] = alpha * sum8 + sum1 - sum7
    out[4] = alpha * sum4
    out[5] = alpha * gamma * sum6
    out[6] = gamma * sum9 * gamma
    out[7] = alpha * sum8
    out[8] = alpha * gamma * sum6 + gamma * sum10 - gamma * sum5
    out[9] = alpha * sum8 + sum11 - sum7
    # The value's rounding error, in units of 2.2e-16
    out[10] = (
        ops.sum_rounding(abs(alpha * sum4) + abs(log_alpha * sum1) + abs(log_gamma * sum1) + abs(sum2) +
        abs(sum3), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    gamma = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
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
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1_at = ops.buffer()
    log2_at = ops.buffer()
    exp3_at = ops.buffer()
    exp4_at = ops.buffer()
    expm1_2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_lam + log_x
            t2 = gamma * t1
            exp1 = ops.exp(t2)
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
            t1 = log_lam + log_x
            t2 = gamma * t1
            log_fail1 = ops.where(t2 > -37.0, log1, t2)
            log2 = ops.log(-log_fail1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            log2 = log2_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            complement1 = ops.where(t2 > 3.65, -exp1, log2)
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
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            exp3 = exp3_at[i - first]
            exp4 = exp4_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            log_fail1 = ops.where(t2 > -37.0, log1, t2)
            complement1 = ops.where(t2 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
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
            slope1 = exp1 + fail_slope1 - 1.0
            product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
            t9 = fail_slope1 * inverse3 * fail_slope1 * inverse3 - inverse3 * product2
            slope4 = ops.where(t2 > 3.65, -exp1, -t9)
            t11 = fail_slope2 * slope4 + product4 * slope3 * slope3
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * log_fail2)
            sum2 = ops.accumulate(sum2, weight * fail_slope2)
            sum3 = ops.accumulate(sum3, weight * fail_slope2 * slope3)
            sum4 = ops.accumulate(sum4, weight * fail_slope2 * slope3 * t2)
            sum5 = ops.accumulate(sum5, weight * product4)
            sum6 = ops.accumulate(sum6, weight * product4 * slope3)
            sum7 = ops.accumulate(sum7, weight * t11)
            sum8 = ops.accumulate(sum8, weight * product4 * slope3 * t2)
            sum9 = ops.accumulate(sum9, weight * t11 * t2)
            sum10 = ops.accumulate(sum10, weight * t11 * t2 * t2)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
    out[1] = sum2
    out[2] = gamma * sum3
    out[3] = sum4
    out[4] = sum5
    out[5] = gamma * sum6
    out[6] = gamma * sum7 * gamma
    out[7] = sum8
    out[8] = gamma * sum3 + gamma * sum9
    out[9] = sum10 + sum4
    # The value's rounding error, in units of 2.2e-16
    out[10] = ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    alpha = theta[0]
    gamma = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    log_gamma = theta[5]
    c1 = log_alpha + log_gamma
    c2 = alpha * gamma
    c3 = gamma * gamma
    c4 = alpha * gamma * gamma
    abs_alpha = abs(alpha)
    abs_log_alpha = abs(log_alpha)
    abs_log_gamma = abs(log_gamma)
    c5 = 1.0 + abs_log_alpha + abs_log_gamma
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_lam + log_x
        t2 = gamma * t1
        exp1 = ops.exp(t2)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t2 > -37.0, log1, t2)
        t3 = exp1 + log_fail1 - t2
        log_fail_slope1 = ops.where(t2 > -37.0, -t3, 0.0)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t4 = inverse1 * product1
        fail_slope1 = ops.where(t2 > -37.0, -t4, 1.0)
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        slope2 = exp1 + product2
        abs1 = abs(log_x)
        abs2 = abs(log_fail1)
        abs3 = abs(log_fail_slope1)
        out[0 + i] = alpha * log_fail1 + c1 + log_fail_slope1 - log_x
        out[64 + i] = 1.0 + alpha * log_fail1
        out[128 + i] = c2 * fail_slope1 - gamma * slope1
        out[192 + i] = 1.0 + alpha * fail_slope1 * t2 - slope1 * t2
        out[256 + i] = alpha * log_fail1
        out[320 + i] = c2 * fail_slope1
        out[384 + i] = c4 * product2 - c3 * slope2
        out[448 + i] = alpha * fail_slope1 * t2
        out[512 + i] = c2 * fail_slope1 + c2 * product2 * t2 - gamma * slope1 - gamma * slope2 * t2
        out[576 + i] = alpha * fail_slope1 * t2 + alpha * product2 * t2 * t2 - slope1 * t2 - slope2 * t2 * t2
        out[640 + i] = abs1 + abs2 * abs_alpha + abs3 + c5


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    gamma = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    c3 = gamma * gamma
    for i in range(count):
        log_x = rows[2 * stride + i]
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
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        t9 = fail_slope1 * inverse3 * fail_slope1 * inverse3 - inverse3 * product2
        slope4 = ops.where(t2 > 3.65, -exp1, -t9)
        abs4 = abs(log_fail2)
        out[0 + i] = log_fail2
        out[64 + i] = fail_slope2
        out[128 + i] = fail_slope2 * gamma * slope3
        out[192 + i] = fail_slope2 * slope3 * t2
        out[256 + i] = product4
        out[320 + i] = gamma * product4 * slope3
        out[384 + i] = c3 * fail_slope2 * slope4 + c3 * product4 * slope3 * slope3
        out[448 + i] = product4 * slope3 * t2
        out[512 + i] = (
            fail_slope2 * gamma * slope3 + fail_slope2 * gamma * slope4 * t2 + gamma * product4 * slope3 * t2
            * slope3
        )
        out[576 + i] = (
            fail_slope2 * slope3 * t2 + fail_slope2 * slope4 * t2 * t2 + product4 * slope3 * t2 * slope3 * t2
        )
        out[640 + i] = abs4


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    alpha = theta[0]
    gamma = theta[2]
    log_lam = theta[4]
    c2 = alpha * gamma
    c4 = alpha * gamma * gamma
    abs_alpha = abs(alpha)
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_lam + log_x
        t2 = gamma * t1
        exp1 = ops.exp(t2)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t2 > -37.0, log1, t2)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t4 = inverse1 * product1
        fail_slope1 = ops.where(t2 > -37.0, -t4, 1.0)
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        abs2 = abs(log_fail1)
        out[0 + i] = alpha * log_fail1
        out[64 + i] = alpha * log_fail1
        out[128 + i] = c2 * fail_slope1
        out[192 + i] = alpha * fail_slope1 * t2
        out[256 + i] = alpha * log_fail1
        out[320 + i] = c2 * fail_slope1
        out[384 + i] = c4 * product2
        out[448 + i] = alpha * fail_slope1 * t2
        out[512 + i] = c2 * fail_slope1 + c2 * product2 * t2
        out[576 + i] = alpha * fail_slope1 * t2 + alpha * product2 * t2 * t2
        out[640 + i] = abs2 * abs_alpha


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_middle = frame[1]
    x_high = frame[2]
    # gamma
    z_gamma = z[2]
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    log_gamma = z_gamma - log1 if math.isnan(held[2]) else held[5]
    gamma = math.exp(log_gamma) if math.isnan(held[2]) else held[2]
    theta[2] = gamma
    theta[5] = log_gamma
    links[23] = 1.0
    # lam
    z_lam = z[1]
    inverse1 = 1.0 / gamma
    log_x_middle = math.log(x_middle)
    t2 = 0.25 * gamma * t1 * gamma * t1 + 1.0
    root1 = math.sqrt(t2)
    t3 = z_lam - 0.375
    t4 = gamma * log_x_middle - root1 * t3
    inverse2 = 1.0 / root1
    t4_by_gamma = 0.25 * gamma * inverse2 * t1 * t3 * gamma * t1 - gamma * log_x_middle
    t4_by_gamma_by_gamma = (
        0.0625 * gamma * inverse2 * t1 * t3 * gamma * inverse2 * t1 * gamma * inverse2 * t1 * gamma * t1 +
        gamma * log_x_middle - 0.5 * gamma * inverse2 * t1 * t3 * gamma * t1
    )
    log_lam = -inverse1 * t4 if math.isnan(held[1]) else held[4]
    lam = math.exp(log_lam) if math.isnan(held[1]) else held[1]
    theta[1] = lam
    theta[4] = log_lam
    links[12] = inverse1 * root1
    links[13] = inverse1 * t4 + inverse1 * t4_by_gamma
    links[18] = 0.25 * gamma * inverse2 * t1 * t1 - inverse1 * root1
    links[19] = -2.0 * inverse1 * t4_by_gamma - inverse1 * t4 - inverse1 * t4_by_gamma_by_gamma
    # alpha
    z_alpha = z[0]
    t5 = log_lam + log_x_middle
    t6 = gamma * t5
    exp1 = math.exp(t6)
    exp2 = math.exp(-exp1)
    expm1_1 = math.expm1(-exp1)
    log2 = ops.log_with(-expm1_1, -exp2)
    log_fail1 = ops.where(t6 > -37.0, log2, t6)
    log3 = math.log(-log_fail1)
    complement1 = ops.where(t6 > 3.65, -exp1, log3)
    inverse4 = 1.0 / expm1_1
    product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
    t7 = inverse4 * product1
    fail_slope1 = ops.where(t6 > -37.0, -t7, 1.0)
    inverse3 = 1.0 / log_fail1
    t8 = fail_slope1 * inverse3
    slope1 = ops.where(t6 > 3.65, -exp1, t8)
    t9 = exp1 + fail_slope1 - 1.0
    product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t9)
    t10 = fail_slope1 * inverse3 * fail_slope1 * inverse3 - inverse3 * product2
    slope2 = ops.where(t6 > 3.65, -exp1, -t10)
    log_alpha = z_alpha - 0.375 - complement1 if math.isnan(held[0]) else held[3]
    alpha = math.exp(log_alpha) if math.isnan(held[0]) else held[0]
    theta[0] = alpha
    theta[3] = log_alpha
    links[1] = 1.0
    links[2] = -gamma * slope1
    links[3] = -slope1 * t6
    links[6] = -gamma * slope2 * gamma
    links[8] = -gamma * slope1 - gamma * slope2 * t6
    links[9] = -slope1 * t6 - slope2 * t6 * t6


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    gamma = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    log_gamma = theta[5]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    t2 = 0.25 * gamma * t1 * gamma * t1 + 1.0
    root1 = math.sqrt(t2)
    inverse2 = 1.0 / root1
    log_x_middle = math.log(x_middle)
    t11 = gamma * log_lam + gamma * log_x_middle
    t5 = log_lam + log_x_middle
    t6 = gamma * t5
    exp1 = math.exp(t6)
    exp2 = math.exp(-exp1)
    expm1_1 = math.expm1(-exp1)
    log2 = ops.log_with(-expm1_1, -exp2)
    log_fail1 = ops.where(t6 > -37.0, log2, t6)
    log3 = math.log(-log_fail1)
    complement1 = ops.where(t6 > 3.65, -exp1, log3)
    out[2] = log1 + log_gamma
    out[1] = 0.375 + inverse2 * t11
    out[0] = 0.375 + complement1 + log_alpha


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    gamma = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    log_gamma = theta[5]
    c1 = log_alpha + log_gamma
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            exp1 = ops.exp(t2)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t2 > -37.0, log1, t2)
            t3 = exp1 + log_fail1 - t2
            log_fail_slope1 = ops.where(t2 > -37.0, -t3, 0.0)
            t12 = alpha * log_fail1 + c1 + log_fail_slope1 - log_x
            abs5 = abs(t12)
            choice1 = ops.where(abs5 > 745.0, abs5, 1.0)
            t13 = alpha * log_fail1
            abs6 = abs(t13)
            abs7 = abs(log_fail_slope1)
            t14 = abs6 + abs7
            choice2 = ops.where(50000.0 * choice1 > t14, t12, math.nan)
            choice3 = ops.where(abs5 > 1e+308, t12, choice2)
            out[i] = choice3


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    gamma = theta[2]
    log_lam = theta[4]
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            exp1 = ops.exp(t2)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t2 > -37.0, log1, t2)
            out[i] = alpha * log_fail1


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    gamma = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1_at = ops.buffer()
    log2_at = ops.buffer()
    exp3_at = ops.buffer()
    exp4_at = ops.buffer()
    expm1_2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            exp1 = ops.exp(t2)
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
            t1 = log_lam + log_x
            t2 = gamma * t1
            log_fail1 = ops.where(t2 > -37.0, log1, t2)
            log2 = ops.log(-log_fail1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log2 = log2_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            complement1 = ops.where(t2 > 3.65, -exp1, log2)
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
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log2 = log2_at[i - first]
            exp4 = exp4_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            complement1 = ops.where(t2 > 3.65, -exp1, log2)
            t5 = complement1 + log_alpha
            log3 = ops.log_with(-expm1_2, -exp4)
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            out[i] = log_fail2


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    gamma = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    log_gamma = theta[5]
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1_at = ops.buffer()
    log2_at = ops.buffer()
    exp3_at = ops.buffer()
    exp4_at = ops.buffer()
    expm1_2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            exp1 = ops.exp(t2)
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
            t1 = log_lam + log_x
            t2 = gamma * t1
            log_fail1 = ops.where(t2 > -37.0, log1, t2)
            log2 = ops.log(-log_fail1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log2 = log2_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            complement1 = ops.where(t2 > 3.65, -exp1, log2)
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
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            exp3 = exp3_at[i - first]
            exp4 = exp4_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            log_fail1 = ops.where(t2 > -37.0, log1, t2)
            complement1 = ops.where(t2 > 3.65, -exp1, log2)
            t3 = exp1 + log_fail1 - t2
            log_fail_slope1 = ops.where(t2 > -37.0, -t3, 0.0)
            t15 = complement1 - log_fail_slope1
            log_complement_slope1 = ops.where(t2 > 3.65, t2, -t15)
            t5 = complement1 + log_alpha
            log3 = ops.log_with(-expm1_2, -exp4)
            log_fail2 = ops.where(t5 > -37.0, log3, t5)
            t16 = exp3 + log_fail2 - t5
            log_fail_slope2 = ops.where(t5 > -37.0, -t16, 0.0)
            t17 = log_complement_slope1 + log_fail_slope2 + log_gamma - log_x
            abs8 = abs(t17)
            choice4 = ops.where(abs8 > 745.0, abs8, 1.0)
            abs10 = abs(log_fail_slope2)
            abs9 = abs(log_complement_slope1)
            t18 = abs10 + abs9
            choice5 = ops.where(50000.0 * choice4 > t18, t17, math.nan)
            choice6 = ops.where(abs8 > 1e+308, t17, choice5)
            out[i] = choice6


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    gamma = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    log_gamma = theta[5]
    c1 = log_alpha + log_gamma
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            exp1 = ops.exp(t2)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t2 > -37.0, log1, t2)
            t3 = exp1 + log_fail1 - t2
            log_fail_slope1 = ops.where(t2 > -37.0, -t3, 0.0)
            out[i] = c1 + log_fail_slope1 - log_x


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    gamma = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    inverse4 = 1.0 / gamma
    log4_at = ops.buffer()
    log5_at = ops.buffer()
    exp5_at = ops.buffer()
    exp6_at = ops.buffer()
    expm1_3_at = ops.buffer()
    log6_at = ops.buffer()
    log7_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t19 = 1.0 + tail
            choice7 = ops.where(tail > 0.0, tail, t19)
            t20 = tail - 1.0
            choice8 = ops.where(tail > 0.0, -t20, -tail)
            log4 = ops.log_with(choice7, -choice8)
            log4_at[i - first] = log4
        for i in range(first, last):
            log4 = log4_at[i - first]
            log5 = ops.log(-log4)
            log5_at[i - first] = log5
        for i in range(first, last):
            log5 = log5_at[i - first]
            t21 = log5 - log_alpha
            exp5 = ops.exp(t21)
            exp5_at[i - first] = exp5
        for i in range(first, last):
            exp5 = exp5_at[i - first]
            exp6 = ops.exp(-exp5)
            expm1_3 = ops.expm1(-exp5)
            exp6_at[i - first] = exp6
            expm1_3_at[i - first] = expm1_3
        for i in range(first, last):
            exp6 = exp6_at[i - first]
            expm1_3 = expm1_3_at[i - first]
            log6 = ops.log_with(-expm1_3, -exp6)
            log6_at[i - first] = log6
        for i in range(first, last):
            log5 = log5_at[i - first]
            log6 = log6_at[i - first]
            t21 = log5 - log_alpha
            log_fail3 = ops.where(t21 > -37.0, log6, t21)
            log7 = ops.log(-log_fail3)
            log7_at[i - first] = log7
        for i in range(first, last):
            log5 = log5_at[i - first]
            exp5 = exp5_at[i - first]
            log7 = log7_at[i - first]
            t21 = log5 - log_alpha
            complement2 = ops.where(t21 > 3.65, -exp5, log7)
            t22 = complement2 * inverse4 - log_lam
            exp7 = ops.exp(t22)
            out[i] = exp7
