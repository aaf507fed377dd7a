"""Written by `ogive generate`. Do not edit.

F(x) = 1 - exp(1 - (1 + lam*x**theta)**alpha)

An exact observation costs 3 transcendental calls, 87 other operations and 19 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'gen_power_weibull',
    'cdf': '1 - exp(1 - (1 + lam*x**theta)**alpha)',
    'params': ['alpha', 'lam', 'theta'],
    'bounds': {'alpha': '(0, inf)', 'lam': '(0, inf)', 'theta': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Generalised power Weibull',
    'reference': (
        'Selim, Some theoretical and computational aspects of the inverse generalized pow'
        'er Weibull distribution'
    ),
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
    theta_1 = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    log_theta = theta[5]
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
    exp1_at = ops.buffer()
    log1p1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_lam + log_x * theta_1
            abs1 = abs(t1)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            log1p1 = ops.log1p(exp1)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            log1p1 = log1p1_at[i - first]
            t1 = log_lam + log_x * theta_1
            choice1 = ops.where(t1 > 0.0, t1, 0.0)
            softplus1 = choice1 + log1p1
            t2 = alpha * softplus1
            expm1_1 = ops.expm1(t2)
            choice2 = ops.where(-t1 > 0.0, -t1, 0.0)
            softplus2 = choice2 + log1p1
            choice3 = ops.where(t1 > 0.0, 1.0, exp1)
            t3 = 1.0 + exp1
            inverse1 = 1.0 / t3
            logistic1 = choice3 * inverse1
            choice4 = ops.where(-t1 > 0.0, 1.0, exp1)
            logistic2 = choice4 * inverse1
            exp2 = ops.exp(t2)
            t4 = alpha * logistic1
            t12 = alpha * logistic1 - exp2 * t4
            t13 = logistic2 + t4
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight)
            sum2 = ops.accumulate(sum2, weight * expm1_1)
            sum3 = ops.accumulate(sum3, weight * log_x)
            sum4 = ops.accumulate(sum4, weight * softplus2)
            sum5 = ops.accumulate(sum5, weight * softplus1)
            sum6 = ops.accumulate(sum6, weight * logistic1 * logistic2)
            sum7 = ops.accumulate(sum7, weight * log_x * logistic1 * logistic2)
            sum8 = ops.accumulate(sum8, weight * log_x * logistic1 * logistic2 * log_x)
            sum9 = ops.accumulate(sum9, weight * exp2 * t2)
            sum10 = ops.accumulate(sum10, weight * logistic2)
            sum11 = ops.accumulate(sum11, weight * t12)
            sum12 = ops.accumulate(sum12, weight * log_x * logistic2)
            sum13 = ops.accumulate(sum13, weight * log_x * t12)
            sum14 = ops.accumulate(sum14, weight * exp2 * t2 * t2)
            sum15 = ops.accumulate(sum15, weight * exp2 * t2 * t4)
            sum16 = ops.accumulate(sum16, weight * exp2 * t13 * t4)
            sum17 = ops.accumulate(sum17, weight * exp2 * log_x * t2 * t4)
            sum18 = ops.accumulate(sum18, weight * exp2 * log_x * t13 * t4)
            sum19 = ops.accumulate(sum19, weight * exp2 * log_x * t13 * t4 * log_x)
    # The chain rule: value, gradient, Hessian
    out[0] = alpha * sum5 + log_alpha * sum1 + log_theta * sum1 - sum2 - sum3 - sum4
    out[1] = alpha * sum5 + sum1 - sum9
    out[2] = sum10 + sum11
    out[3] = sum1 + sum12 * theta_1 + sum13 * theta_1
    out[4] = alpha * sum5 - sum14 - sum9
    out[5] = sum11 - sum15
    out[6] = alpha * sum6 - sum16 - sum6
    out[7] = sum13 * theta_1 - sum17 * theta_1
    out[8] = alpha * sum7 * theta_1 - sum18 * theta_1 - sum7 * theta_1
    out[9] = (
        alpha * sum8 * theta_1 * theta_1 + sum12 * theta_1 + sum13 * theta_1 - sum19 * theta_1 * theta_1 -
        sum8 * theta_1 * theta_1
    )
    # The value's rounding error, in units of 2.2e-16
    out[10] = (
        ops.sum_rounding(abs(alpha * sum5) + abs(log_alpha * sum1) + abs(log_theta * sum1) + abs(sum2) +
        abs(sum3) + abs(sum4), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    alpha = theta[0]
    theta_1 = theta[2]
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
    log1p1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_lam + log_x * theta_1
            abs1 = abs(t1)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            log1p1 = ops.log1p(exp1)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            log1p1 = log1p1_at[i - first]
            t1 = log_lam + log_x * theta_1
            choice1 = ops.where(t1 > 0.0, t1, 0.0)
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
            t13 = logistic2 + t4
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * expm1_1)
            sum2 = ops.accumulate(sum2, weight * exp2 * t2)
            sum3 = ops.accumulate(sum3, weight * exp2 * t4)
            sum4 = ops.accumulate(sum4, weight * exp2 * log_x * t4)
            sum5 = ops.accumulate(sum5, weight * exp2 * t2 * t2)
            sum6 = ops.accumulate(sum6, weight * exp2 * t2 * t4)
            sum7 = ops.accumulate(sum7, weight * exp2 * t13 * t4)
            sum8 = ops.accumulate(sum8, weight * exp2 * log_x * t2 * t4)
            sum9 = ops.accumulate(sum9, weight * exp2 * log_x * t13 * t4)
            sum10 = ops.accumulate(sum10, weight * exp2 * log_x * t13 * t4 * log_x)
    # The chain rule: value, gradient, Hessian
    out[0] = -sum1
    out[1] = -sum2
    out[2] = -sum3
    out[3] = -sum4 * theta_1
    out[4] = -sum2 - sum5
    out[5] = -sum3 - sum6
    out[6] = -sum7
    out[7] = -sum4 * theta_1 - sum8 * theta_1
    out[8] = -sum9 * theta_1
    out[9] = -sum10 * theta_1 * theta_1 - sum4 * theta_1
    # The value's rounding error, in units of 2.2e-16
    out[10] = ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    alpha = theta[0]
    theta_1 = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    log_theta = theta[5]
    c1 = log_alpha + log_theta
    c2 = alpha * theta_1
    c3 = theta_1 * theta_1
    c4 = alpha * theta_1 * theta_1
    abs_alpha = abs(alpha)
    abs_log_alpha = abs(log_alpha)
    abs_log_theta = abs(log_theta)
    c5 = abs_log_alpha + abs_log_theta
    for i in range(count):
        log_x = rows[2 * stride + i]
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
        abs2 = abs(log_x)
        abs3 = abs(expm1_1)
        abs4 = abs(softplus2)
        abs5 = abs(softplus1)
        out[0 + i] = alpha * softplus1 + c1 - expm1_1 - log_x - softplus2
        out[64 + i] = 1.0 + alpha * softplus1 - exp2 * t2
        out[128 + i] = alpha * logistic1 + logistic2 - exp2 * t4
        out[192 + i] = (
            1.0 + c2 * log_x * logistic1 + log_x * logistic2 * theta_1 - exp2 * log_x * t4 * theta_1
        )
        out[256 + i] = alpha * softplus1 - exp2 * t2 - exp2 * t2 * t2
        out[320 + i] = alpha * logistic1 - exp2 * t2 * t4 - exp2 * t4
        out[384 + i] = (
            alpha * logistic1 * logistic2 - exp2 * logistic2 * t4 - exp2 * t4 * t4 - logistic1 * logistic2
        )
        out[448 + i] = c2 * log_x * logistic1 - exp2 * log_x * t2 * t4 * theta_1 - exp2 * log_x * t4 * theta_1
        out[512 + i] = (
            c2 * log_x * logistic1 * logistic2 - exp2 * log_x * logistic2 * t4 * theta_1 - exp2 * log_x * t4 *
            theta_1 * t4 - log_x * logistic1 * logistic2 * theta_1
        )
        out[576 + i] = (
            c2 * log_x * logistic1 + c4 * log_x * logistic1 * logistic2 * log_x + log_x * logistic2 * theta_1
            - c3 * exp2 * log_x * logistic2 * t4 * log_x - c3 * exp2 * log_x * t4 * log_x * t4 - c3 * log_x *
            logistic1 * logistic2 * log_x - exp2 * log_x * t4 * theta_1
        )
        out[640 + i] = abs2 + abs3 + abs4 + abs5 * abs_alpha + c5


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    alpha = theta[0]
    theta_1 = theta[2]
    log_lam = theta[4]
    c3 = theta_1 * theta_1
    for i in range(count):
        log_x = rows[2 * stride + i]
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
        abs3 = abs(expm1_1)
        out[0 + i] = -expm1_1
        out[64 + i] = -exp2 * t2
        out[128 + i] = -exp2 * t4
        out[192 + i] = -exp2 * log_x * t4 * theta_1
        out[256 + i] = -exp2 * t2 - exp2 * t2 * t2
        out[320 + i] = -exp2 * t2 * t4 - exp2 * t4
        out[384 + i] = -exp2 * logistic2 * t4 - exp2 * t4 * t4
        out[448 + i] = -exp2 * log_x * t2 * t4 * theta_1 - exp2 * log_x * t4 * theta_1
        out[512 + i] = -exp2 * log_x * logistic2 * t4 * theta_1 - exp2 * log_x * t4 * theta_1 * t4
        out[576 + i] = (
            -c3 * exp2 * log_x * logistic2 * t4 * log_x - c3 * exp2 * log_x * t4 * log_x * t4 - exp2 * log_x *
            t4 * theta_1
        )
        out[640 + i] = abs3


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    theta_1 = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    c3 = theta_1 * theta_1
    for i in range(count):
        log_x = rows[2 * stride + i]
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
        abs6 = abs(log_fail2)
        out[0 + i] = log_fail2
        out[64 + i] = fail_slope2 * slope1
        out[128 + i] = fail_slope2 * slope1 * slope2
        out[192 + i] = fail_slope2 * log_x * slope1 * slope2 * theta_1
        out[256 + i] = fail_slope2 * slope3 + product3 * slope1 * slope1
        out[320 + i] = fail_slope2 * slope2 * slope3 + product3 * slope1 * slope2 * slope1
        out[384 + i] = (
            fail_slope2 * slope1 * slope4 + fail_slope2 * slope2 * slope3 * slope2 + product3 * slope1 *
            slope2 * slope1 * slope2
        )
        out[448 + i] = (
            fail_slope2 * log_x * slope2 * slope3 * theta_1 + log_x * product3 * slope1 * slope2 * theta_1 *
            slope1
        )
        out[512 + i] = (
            fail_slope2 * log_x * slope1 * slope4 * theta_1 + fail_slope2 * log_x * slope2 * slope3 * theta_1
            * slope2 + log_x * product3 * slope1 * slope2 * theta_1 * slope1 * slope2
        )
        out[576 + i] = (
            c3 * fail_slope2 * log_x * slope1 * slope4 * log_x + c3 * fail_slope2 * log_x * slope2 * slope3 *
            log_x * slope2 + c3 * log_x * product3 * slope1 * slope2 * log_x * slope1 * slope2 + fail_slope2 *
            log_x * slope1 * slope2 * theta_1
        )
        out[640 + i] = abs6


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_middle = frame[1]
    x_high = frame[2]
    # theta
    z_theta = z[2]
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    log_theta = z_theta - log1 if math.isnan(held[2]) else held[5]
    theta_1 = math.exp(log_theta) if math.isnan(held[2]) else held[2]
    theta[2] = theta_1
    theta[5] = log_theta
    links[23] = 1.0
    # lam
    z_lam = z[1]
    log_x_middle = math.log(x_middle)
    t2 = 0.25 * t1 * theta_1 * t1 * theta_1 + 1.0
    root1 = math.sqrt(t2)
    t3 = z_lam - 0.375
    inverse1 = 1.0 / root1
    log_lam = root1 * t3 - log_x_middle * theta_1 if math.isnan(held[1]) else held[4]
    lam = math.exp(log_lam) if math.isnan(held[1]) else held[1]
    theta[1] = lam
    theta[4] = log_lam
    links[12] = root1
    links[13] = 0.25 * inverse1 * t1 * t3 * theta_1 * t1 * theta_1 - log_x_middle * theta_1
    links[18] = 0.25 * inverse1 * t1 * theta_1 * t1 * theta_1
    links[19] = (
        0.5 * inverse1 * t1 * t3 * theta_1 * t1 * theta_1 - 0.0625 * inverse1 * t1 * t3 * theta_1 * inverse1 *
        t1 * theta_1 * inverse1 * t1 * theta_1 * t1 * theta_1 - log_x_middle * theta_1
    )
    # alpha
    z_alpha = z[0]
    t4 = log_lam + log_x_middle * theta_1
    choice1 = ops.where(t4 > 0.0, t4, 0.0)
    abs2 = abs(t4)
    exp1 = math.exp(-abs2)
    log1p1 = math.log1p(exp1)
    softplus1 = choice1 + log1p1
    log2 = math.log(softplus1)
    log_softplus1 = ops.where(t4 > -37.0, log2, t4)
    inverse2 = 1.0 / softplus1
    choice2 = ops.where(t4 > 0.0, 1.0, exp1)
    t5 = 1.0 + exp1
    inverse3 = 1.0 / t5
    logistic1 = choice2 * inverse3
    t6 = inverse2 * logistic1
    slope1 = ops.where(t4 > -37.0, t6, 1.0)
    choice3 = ops.where(-t4 > 0.0, 1.0, exp1)
    logistic2 = choice3 * inverse3
    t7 = inverse2 * logistic1 * inverse2 * logistic1 - inverse2 * logistic1 * logistic2
    slope2 = ops.where(t4 > -37.0, -t7, 0.0)
    log_alpha = z_alpha - 0.375 - log_softplus1 if math.isnan(held[0]) else held[3]
    alpha = math.exp(log_alpha) if math.isnan(held[0]) else held[0]
    theta[0] = alpha
    theta[3] = log_alpha
    links[1] = 1.0
    links[2] = -slope1
    links[3] = -log_x_middle * slope1 * theta_1
    links[6] = -slope2
    links[8] = -log_x_middle * slope2 * theta_1
    links[9] = -log_x_middle * slope1 * theta_1 - log_x_middle * slope2 * theta_1 * log_x_middle * theta_1


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    theta_1 = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    log_theta = theta[5]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    t2 = 0.25 * t1 * theta_1 * t1 * theta_1 + 1.0
    root1 = math.sqrt(t2)
    inverse1 = 1.0 / root1
    log_x_middle = math.log(x_middle)
    t4 = log_lam + log_x_middle * theta_1
    choice1 = ops.where(t4 > 0.0, t4, 0.0)
    abs2 = abs(t4)
    exp1 = math.exp(-abs2)
    log1p1 = math.log1p(exp1)
    softplus1 = choice1 + log1p1
    log2 = math.log(softplus1)
    log_softplus1 = ops.where(t4 > -37.0, log2, t4)
    out[2] = log1 + log_theta
    out[1] = 0.375 + inverse1 * t4
    out[0] = 0.375 + log_alpha + log_softplus1


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    theta_1 = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    log_theta = theta[5]
    c1 = log_alpha + log_theta
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    log1p1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_lam + log_x * theta_1
            abs1 = abs(t1)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            log1p1 = ops.log1p(exp1)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1p1 = log1p1_at[i - first]
            t1 = log_lam + log_x * theta_1
            choice1 = ops.where(t1 > 0.0, t1, 0.0)
            softplus1 = choice1 + log1p1
            t2 = alpha * softplus1
            expm1_1 = ops.expm1(t2)
            choice2 = ops.where(-t1 > 0.0, -t1, 0.0)
            softplus2 = choice2 + log1p1
            t14 = alpha * softplus1 + c1 - expm1_1 - log_x - softplus2
            abs7 = abs(t14)
            choice5 = ops.where(abs7 > 745.0, abs7, 1.0)
            abs10 = abs(softplus2)
            abs8 = abs(t2)
            abs9 = abs(expm1_1)
            t15 = abs10 + abs8 + abs9
            choice6 = ops.where(50000.0 * choice5 > t15, t14, math.nan)
            choice7 = ops.where(abs7 > 1e+308, t14, choice6)
            out[i] = choice7


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    theta_1 = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    log1p1_at = ops.buffer()
    log1_at = ops.buffer()
    exp3_at = ops.buffer()
    exp4_at = ops.buffer()
    expm1_2_at = ops.buffer()
    log2_at = ops.buffer()
    exp5_at = ops.buffer()
    exp6_at = ops.buffer()
    expm1_3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_lam + log_x * theta_1
            abs1 = abs(t1)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            log1p1 = ops.log1p(exp1)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1p1 = log1p1_at[i - first]
            t1 = log_lam + log_x * theta_1
            choice1 = ops.where(t1 > 0.0, t1, 0.0)
            softplus1 = choice1 + log1p1
            log1 = ops.log(softplus1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_lam + log_x * theta_1
            log_softplus1 = ops.where(t1 > -37.0, log1, t1)
            t5 = log_alpha + log_softplus1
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
            log2 = ops.log_with(-expm1_2, -exp4)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            exp3 = exp3_at[i - first]
            log2 = log2_at[i - first]
            t1 = log_lam + log_x * theta_1
            log_softplus1 = ops.where(t1 > -37.0, log1, t1)
            t5 = log_alpha + log_softplus1
            log_fail1 = ops.where(t5 > -37.0, log2, t5)
            log_expm1_1 = exp3 + log_fail1
            exp5 = ops.exp(log_expm1_1)
            exp5_at[i - first] = exp5
        for i in range(first, last):
            exp5 = exp5_at[i - first]
            exp6 = ops.exp(-exp5)
            expm1_3 = ops.expm1(-exp5)
            exp6_at[i - first] = exp6
            expm1_3_at[i - first] = expm1_3
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            exp3 = exp3_at[i - first]
            log2 = log2_at[i - first]
            exp6 = exp6_at[i - first]
            expm1_3 = expm1_3_at[i - first]
            t1 = log_lam + log_x * theta_1
            log_softplus1 = ops.where(t1 > -37.0, log1, t1)
            t5 = log_alpha + log_softplus1
            log_fail1 = ops.where(t5 > -37.0, log2, t5)
            log_expm1_1 = exp3 + log_fail1
            log3 = ops.log_with(-expm1_3, -exp6)
            log_fail2 = ops.where(log_expm1_1 > -37.0, log3, log_expm1_1)
            out[i] = log_fail2


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    theta_1 = theta[2]
    log_lam = theta[4]
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    log1p1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_lam + log_x * theta_1
            abs1 = abs(t1)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            log1p1 = ops.log1p(exp1)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1p1 = log1p1_at[i - first]
            t1 = log_lam + log_x * theta_1
            choice1 = ops.where(t1 > 0.0, t1, 0.0)
            softplus1 = choice1 + log1p1
            t2 = alpha * softplus1
            expm1_1 = ops.expm1(t2)
            out[i] = -expm1_1


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    theta_1 = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    log_theta = theta[5]
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    log1p1_at = ops.buffer()
    log1_at = ops.buffer()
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
            t1 = log_lam + log_x * theta_1
            abs1 = abs(t1)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            log1p1 = ops.log1p(exp1)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1p1 = log1p1_at[i - first]
            t1 = log_lam + log_x * theta_1
            choice1 = ops.where(t1 > 0.0, t1, 0.0)
            softplus1 = choice1 + log1p1
            log1 = ops.log(softplus1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_lam + log_x * theta_1
            log_softplus1 = ops.where(t1 > -37.0, log1, t1)
            t5 = log_alpha + log_softplus1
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
            log1p1 = log1p1_at[i - first]
            log1 = log1_at[i - first]
            exp3 = exp3_at[i - first]
            exp4 = exp4_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            t1 = log_lam + log_x * theta_1
            log_softplus1 = ops.where(t1 > -37.0, log1, t1)
            t5 = log_alpha + log_softplus1
            log2 = ops.log_with(-expm1_2, -exp4)
            log_fail1 = ops.where(t5 > -37.0, log2, t5)
            log_expm1_1 = exp3 + log_fail1
            log_expm1_slope1 = log_fail1 - t5
            choice2 = ops.where(-t1 > 0.0, -t1, 0.0)
            softplus2 = choice2 + log1p1
            t16 = log_softplus1 + softplus2
            log_softplus_slope1 = ops.where(t1 > -37.0, -t16, 0.0)
            t17 = log_expm1_1 + log_softplus_slope1 + log_theta - log_expm1_slope1 - log_x
            abs11 = abs(t17)
            choice8 = ops.where(abs11 > 745.0, abs11, 1.0)
            abs12 = abs(log_expm1_1)
            abs13 = abs(log_expm1_slope1)
            abs14 = abs(log_softplus_slope1)
            t18 = abs12 + abs13 + abs14
            choice9 = ops.where(50000.0 * choice8 > t18, t17, math.nan)
            choice10 = ops.where(abs11 > 1e+308, t17, choice9)
            out[i] = choice10


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    theta_1 = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    log_theta = theta[5]
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    log1p1_at = ops.buffer()
    log1_at = ops.buffer()
    exp3_at = ops.buffer()
    exp4_at = ops.buffer()
    expm1_2_at = ops.buffer()
    log2_at = ops.buffer()
    exp5_at = ops.buffer()
    exp6_at = ops.buffer()
    expm1_3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_lam + log_x * theta_1
            abs1 = abs(t1)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            log1p1 = ops.log1p(exp1)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1p1 = log1p1_at[i - first]
            t1 = log_lam + log_x * theta_1
            choice1 = ops.where(t1 > 0.0, t1, 0.0)
            softplus1 = choice1 + log1p1
            log1 = ops.log(softplus1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_lam + log_x * theta_1
            log_softplus1 = ops.where(t1 > -37.0, log1, t1)
            t5 = log_alpha + log_softplus1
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
            log2 = ops.log_with(-expm1_2, -exp4)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            exp3 = exp3_at[i - first]
            log2 = log2_at[i - first]
            t1 = log_lam + log_x * theta_1
            log_softplus1 = ops.where(t1 > -37.0, log1, t1)
            t5 = log_alpha + log_softplus1
            log_fail1 = ops.where(t5 > -37.0, log2, t5)
            log_expm1_1 = exp3 + log_fail1
            exp5 = ops.exp(log_expm1_1)
            exp5_at[i - first] = exp5
        for i in range(first, last):
            exp5 = exp5_at[i - first]
            exp6 = ops.exp(-exp5)
            expm1_3 = ops.expm1(-exp5)
            exp6_at[i - first] = exp6
            expm1_3_at[i - first] = expm1_3
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1p1 = log1p1_at[i - first]
            log1 = log1_at[i - first]
            exp3 = exp3_at[i - first]
            log2 = log2_at[i - first]
            exp5 = exp5_at[i - first]
            exp6 = exp6_at[i - first]
            expm1_3 = expm1_3_at[i - first]
            t1 = log_lam + log_x * theta_1
            log_softplus1 = ops.where(t1 > -37.0, log1, t1)
            t5 = log_alpha + log_softplus1
            log_fail1 = ops.where(t5 > -37.0, log2, t5)
            log_expm1_slope1 = log_fail1 - t5
            log_expm1_1 = exp3 + log_fail1
            log3 = ops.log_with(-expm1_3, -exp6)
            log_fail2 = ops.where(log_expm1_1 > -37.0, log3, log_expm1_1)
            t19 = exp5 + log_fail2 - log_expm1_1
            log_fail_slope1 = ops.where(log_expm1_1 > -37.0, -t19, 0.0)
            choice2 = ops.where(-t1 > 0.0, -t1, 0.0)
            softplus2 = choice2 + log1p1
            t16 = log_softplus1 + softplus2
            log_softplus_slope1 = ops.where(t1 > -37.0, -t16, 0.0)
            t20 = log_fail_slope1 + log_softplus_slope1 + log_theta - log_expm1_slope1 - log_x
            abs15 = abs(t20)
            choice11 = ops.where(abs15 > 745.0, abs15, 1.0)
            abs13 = abs(log_expm1_slope1)
            abs14 = abs(log_softplus_slope1)
            abs16 = abs(log_fail_slope1)
            t21 = abs13 + abs14 + abs16
            choice12 = ops.where(50000.0 * choice11 > t21, t20, math.nan)
            choice13 = ops.where(abs15 > 1e+308, t20, choice12)
            out[i] = choice13


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    theta_1 = theta[2]
    log_alpha = theta[3]
    log_lam = theta[4]
    inverse5 = 1.0 / theta_1
    log4_at = ops.buffer()
    log5_at = ops.buffer()
    exp7_at = ops.buffer()
    log1p2_at = ops.buffer()
    log6_at = ops.buffer()
    exp8_at = ops.buffer()
    exp9_at = ops.buffer()
    expm1_4_at = ops.buffer()
    log7_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t22 = tail - 1.0
            choice14 = ops.where(tail > 0.0, -t22, -tail)
            t23 = 1.0 + tail
            choice15 = ops.where(tail > 0.0, tail, t23)
            log4 = ops.log_with(choice14, -choice15)
            log4_at[i - first] = log4
        for i in range(first, last):
            log4 = log4_at[i - first]
            log5 = ops.log(-log4)
            log5_at[i - first] = log5
        for i in range(first, last):
            log5 = log5_at[i - first]
            abs17 = abs(log5)
            exp7 = ops.exp(-abs17)
            exp7_at[i - first] = exp7
        for i in range(first, last):
            exp7 = exp7_at[i - first]
            log1p2 = ops.log1p(exp7)
            log1p2_at[i - first] = log1p2
        for i in range(first, last):
            log5 = log5_at[i - first]
            log1p2 = log1p2_at[i - first]
            choice16 = ops.where(log5 > 0.0, log5, 0.0)
            softplus3 = choice16 + log1p2
            log6 = ops.log(softplus3)
            log6_at[i - first] = log6
        for i in range(first, last):
            log5 = log5_at[i - first]
            log6 = log6_at[i - first]
            log_softplus2 = ops.where(log5 > -37.0, log6, log5)
            t24 = log_alpha - log_softplus2
            exp8 = ops.exp(-t24)
            exp8_at[i - first] = exp8
        for i in range(first, last):
            exp8 = exp8_at[i - first]
            exp9 = ops.exp(-exp8)
            expm1_4 = ops.expm1(-exp8)
            exp9_at[i - first] = exp9
            expm1_4_at[i - first] = expm1_4
        for i in range(first, last):
            exp9 = exp9_at[i - first]
            expm1_4 = expm1_4_at[i - first]
            log7 = ops.log_with(-expm1_4, -exp9)
            log7_at[i - first] = log7
        for i in range(first, last):
            log5 = log5_at[i - first]
            log6 = log6_at[i - first]
            exp8 = exp8_at[i - first]
            log7 = log7_at[i - first]
            log_softplus2 = ops.where(log5 > -37.0, log6, log5)
            t24 = log_alpha - log_softplus2
            log_fail3 = ops.where(-t24 > -37.0, log7, -t24)
            log_expm1_2 = exp8 + log_fail3
            t25 = log_expm1_2 - log_lam
            t26 = inverse5 * t25
            exp10 = ops.exp(t26)
            out[i] = exp10
