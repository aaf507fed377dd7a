"""Written by `ogive generate`. Do not edit.

F(x) = 1 - (1 - exp(-lam*x**(-alpha)))**beta

An exact observation costs 3 transcendental calls, 59 other operations and 11 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'inv_exp_weibull',
    'cdf': '1 - (1 - exp(-lam*x**(-alpha)))**beta',
    'params': ['alpha', 'beta', 'lam'],
    'bounds': {'alpha': '(0, inf)', 'beta': '(0, inf)', 'lam': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Inverted exponentiated Weibull',
    'reference': 'The inverted exponentiated Weibull distribution (the IEW paper)',
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [0, 2, 1],
    'box': [(None, 16.0), (None, None), (None, None)],
    'closed': [(False, False), (False, False), (False, False)],
    'scatter': [(-1.5, 3.5), (-2.5, 2.5), (-2.5, 2.5)],
    'home': {'z': [0.0, 0.0, 0.0], 'slopes': [0.0, 0.0, 0.0], 'spread': 0.0},
    'steepness': [True, False, False],
    'one_maximum': False,
    'lone_shape': 1,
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
    beta = theta[1]
    log_alpha = theta[3]
    log_beta = theta[4]
    log_lam = theta[5]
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
            t1 = alpha * log_x - log_lam
            exp1 = ops.exp(-t1)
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
            t1 = alpha * log_x - log_lam
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
            t2 = exp1 + log_fail1 + t1
            log_fail_slope1 = ops.where(-t1 > -37.0, -t2, 0.0)
            inverse1 = 1.0 / expm1_1
            product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t3 = inverse1 * product1
            fail_slope1 = ops.where(-t1 > -37.0, -t3, 1.0)
            slope1 = exp1 + fail_slope1 - 1.0
            product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
            slope2 = exp1 + product2
            t10 = beta * product2 - slope2
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight)
            sum2 = ops.accumulate(sum2, weight * log_fail_slope1)
            sum3 = ops.accumulate(sum3, weight * log_x)
            sum4 = ops.accumulate(sum4, weight * log_fail1)
            sum5 = ops.accumulate(sum5, weight * log_x * slope1)
            sum6 = ops.accumulate(sum6, weight * fail_slope1 * log_x)
            sum7 = ops.accumulate(sum7, weight * slope1)
            sum8 = ops.accumulate(sum8, weight * fail_slope1)
            sum9 = ops.accumulate(sum9, weight * log_x * t10 * log_x)
            sum10 = ops.accumulate(sum10, weight * log_x * t10)
            sum11 = ops.accumulate(sum11, weight * t10)
    # The chain rule: value, gradient, Hessian
    out[0] = beta * sum4 + log_alpha * sum1 + log_beta * sum1 + sum2 - sum3
    out[1] = alpha * sum5 + sum1 - alpha * beta * sum6
    out[2] = beta * sum4 + sum1
    out[3] = beta * sum8 - sum7
    out[4] = alpha * sum5 + alpha * sum9 * alpha - alpha * beta * sum6
    out[5] = -alpha * beta * sum6
    out[6] = beta * sum4
    out[7] = -alpha * sum10
    out[8] = beta * sum8
    out[9] = sum11
    # The value's rounding error, in units of 2.2e-16
    out[10] = (
        ops.sum_rounding(abs(beta * sum4) + abs(log_alpha * sum1) + abs(log_beta * sum1) + abs(sum2) +
        abs(sum3), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    alpha = theta[0]
    beta = theta[1]
    log_lam = theta[5]
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = alpha * log_x - log_lam
            exp1 = ops.exp(-t1)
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
            t1 = alpha * log_x - log_lam
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
            inverse1 = 1.0 / expm1_1
            product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t3 = inverse1 * product1
            fail_slope1 = ops.where(-t1 > -37.0, -t3, 1.0)
            slope1 = exp1 + fail_slope1 - 1.0
            product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * log_fail1)
            sum2 = ops.accumulate(sum2, weight * fail_slope1 * log_x)
            sum3 = ops.accumulate(sum3, weight * fail_slope1)
            sum4 = ops.accumulate(sum4, weight * log_x * product2 * log_x)
            sum5 = ops.accumulate(sum5, weight * log_x * product2)
            sum6 = ops.accumulate(sum6, weight * product2)
    # The chain rule: value, gradient, Hessian
    out[0] = beta * sum1
    out[1] = -alpha * beta * sum2
    out[2] = beta * sum1
    out[3] = beta * sum3
    out[4] = alpha * beta * sum4 * alpha - alpha * beta * sum2
    out[5] = -alpha * beta * sum2
    out[6] = beta * sum1
    out[7] = -alpha * beta * sum5
    out[8] = beta * sum3
    out[9] = beta * sum6
    # The value's rounding error, in units of 2.2e-16
    out[10] = ops.sum_rounding(abs(beta * sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    alpha = theta[0]
    beta = theta[1]
    log_alpha = theta[3]
    log_beta = theta[4]
    log_lam = theta[5]
    c1 = log_alpha + log_beta
    c2 = alpha * beta
    c3 = alpha * alpha
    c4 = alpha * beta * alpha
    abs_beta = abs(beta)
    abs_log_alpha = abs(log_alpha)
    abs_log_beta = abs(log_beta)
    c5 = 1.0 + abs_log_alpha + abs_log_beta
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = alpha * log_x - log_lam
        exp1 = ops.exp(-t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
        t2 = exp1 + log_fail1 + t1
        log_fail_slope1 = ops.where(-t1 > -37.0, -t2, 0.0)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse1 * product1
        fail_slope1 = ops.where(-t1 > -37.0, -t3, 1.0)
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        slope2 = exp1 + product2
        abs1 = abs(log_x)
        abs2 = abs(log_fail1)
        abs3 = abs(log_fail_slope1)
        out[0 + i] = beta * log_fail1 + c1 + log_fail_slope1 - log_x
        out[64 + i] = 1.0 + alpha * log_x * slope1 - c2 * fail_slope1 * log_x
        out[128 + i] = 1.0 + beta * log_fail1
        out[192 + i] = beta * fail_slope1 - slope1
        out[256 + i] = (
            alpha * log_x * slope1 + c4 * log_x * product2 * log_x - c2 * fail_slope1 * log_x - c3 * log_x *
            slope2 * log_x
        )
        out[320 + i] = -c2 * fail_slope1 * log_x
        out[384 + i] = beta * log_fail1
        out[448 + i] = alpha * log_x * slope2 - c2 * log_x * product2
        out[512 + i] = beta * fail_slope1
        out[576 + i] = beta * product2 - slope2
        out[640 + i] = abs1 + abs2 * abs_beta + abs3 + c5


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    alpha = theta[0]
    beta = theta[1]
    log_lam = theta[5]
    c2 = alpha * beta
    c4 = alpha * beta * alpha
    abs_beta = abs(beta)
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = alpha * log_x - log_lam
        exp1 = ops.exp(-t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse1 * product1
        fail_slope1 = ops.where(-t1 > -37.0, -t3, 1.0)
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        abs2 = abs(log_fail1)
        out[0 + i] = beta * log_fail1
        out[64 + i] = -c2 * fail_slope1 * log_x
        out[128 + i] = beta * log_fail1
        out[192 + i] = beta * fail_slope1
        out[256 + i] = c4 * log_x * product2 * log_x - c2 * fail_slope1 * log_x
        out[320 + i] = -c2 * fail_slope1 * log_x
        out[384 + i] = beta * log_fail1
        out[448 + i] = -c2 * log_x * product2
        out[512 + i] = beta * fail_slope1
        out[576 + i] = beta * product2
        out[640 + i] = abs2 * abs_beta


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    alpha = theta[0]
    log_beta = theta[4]
    log_lam = theta[5]
    c3 = alpha * alpha
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = alpha * log_x - log_lam
        exp1 = ops.exp(-t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
        log2 = ops.log(-log_fail1)
        complement1 = ops.where(-t1 > 3.65, -exp1, log2)
        t4 = complement1 + log_beta
        exp3 = ops.exp(t4)
        exp4 = ops.exp(-exp3)
        expm1_2 = ops.expm1(-exp3)
        log3 = ops.log_with(-expm1_2, -exp4)
        log_fail2 = ops.where(t4 > -37.0, log3, t4)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse1 * product1
        fail_slope1 = ops.where(-t1 > -37.0, -t3, 1.0)
        inverse2 = 1.0 / log_fail1
        t5 = fail_slope1 * inverse2
        choice1 = ops.where(-t1 > 3.65, -exp1, t5)
        inverse3 = 1.0 / expm1_2
        product3 = ops.where(exp4 == 0.0, 0.0, exp4 * exp3)
        t6 = inverse3 * product3
        fail_slope2 = ops.where(t4 > -37.0, -t6, 1.0)
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        t8 = alpha * fail_slope1 * inverse2 * log_x
        t5_by_alpha = alpha * inverse2 * log_x * product2 - fail_slope1 * inverse2 * t8
        t7 = alpha * exp1 * log_x
        choice1_by_alpha = ops.where(-t1 > 3.65, t7, -t5_by_alpha)
        t9 = exp3 + fail_slope2 - 1.0
        product4 = ops.where(fail_slope2 == 0.0, 0.0, fail_slope2 * -t9)
        t5_by_lam = fail_slope1 * inverse2 * fail_slope1 * inverse2 - inverse2 * product2
        choice1_by_lam = ops.where(-t1 > 3.65, -exp1, -t5_by_lam)
        abs4 = abs(log_fail2)
        out[0 + i] = log_fail2
        out[64 + i] = -alpha * choice1 * fail_slope2 * log_x
        out[128 + i] = fail_slope2
        out[192 + i] = choice1 * fail_slope2
        out[256 + i] = (
            c3 * choice1 * log_x * product4 * choice1 * log_x - alpha * choice1 * fail_slope2 * log_x - alpha
            * choice1_by_alpha * fail_slope2 * log_x
        )
        out[320 + i] = -alpha * choice1 * log_x * product4
        out[384 + i] = product4
        out[448 + i] = choice1_by_alpha * fail_slope2 - alpha * choice1 * log_x * product4 * choice1
        out[512 + i] = choice1 * product4
        out[576 + i] = choice1 * product4 * choice1 + choice1_by_lam * fail_slope2
        out[640 + i] = abs4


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
    # lam
    z_lam = z[2]
    log_x_middle = math.log(x_middle)
    t2 = 0.25 * alpha * t1 * alpha * t1 + 1.0
    root1 = math.sqrt(t2)
    t3 = z_lam - 0.375
    inverse1 = 1.0 / root1
    log_lam = alpha * log_x_middle + root1 * t3 if math.isnan(held[2]) else held[5]
    lam = math.exp(log_lam) if math.isnan(held[2]) else held[2]
    theta[2] = lam
    theta[5] = log_lam
    links[21] = 0.25 * alpha * inverse1 * t1 * t3 * alpha * t1 + alpha * log_x_middle
    links[23] = root1
    links[24] = (
        0.5 * alpha * inverse1 * t1 * t3 * alpha * t1 + alpha * log_x_middle - 0.0625 * alpha * inverse1 * t1
        * t3 * alpha * inverse1 * t1 * alpha * inverse1 * t1 * alpha * t1
    )
    links[27] = 0.25 * alpha * inverse1 * t1 * alpha * t1
    # beta
    z_beta = z[1]
    t4 = alpha * log_x_middle - log_lam
    exp1 = math.exp(-t4)
    exp2 = math.exp(-exp1)
    expm1_1 = math.expm1(-exp1)
    log2 = ops.log_with(-expm1_1, -exp2)
    log_fail1 = ops.where(-t4 > -37.0, log2, -t4)
    log3 = math.log(-log_fail1)
    complement1 = ops.where(-t4 > 3.65, -exp1, log3)
    inverse3 = 1.0 / expm1_1
    product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
    t5 = inverse3 * product1
    fail_slope1 = ops.where(-t4 > -37.0, -t5, 1.0)
    inverse2 = 1.0 / log_fail1
    t6 = fail_slope1 * inverse2
    choice1 = ops.where(-t4 > 3.65, -exp1, t6)
    t8 = exp1 + fail_slope1 - 1.0
    product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t8)
    t6_by_alpha = (
        alpha * fail_slope1 * inverse2 * log_x_middle * fail_slope1 * inverse2 - alpha * inverse2 *
        log_x_middle * product2
    )
    t7 = alpha * exp1 * log_x_middle
    choice1_by_alpha = ops.where(-t4 > 3.65, t7, t6_by_alpha)
    t6_by_lam = fail_slope1 * inverse2 * fail_slope1 * inverse2 - inverse2 * product2
    choice1_by_lam = ops.where(-t4 > 3.65, -exp1, -t6_by_lam)
    log_beta = z_beta - 0.375 - complement1 if math.isnan(held[1]) else held[4]
    beta = math.exp(log_beta) if math.isnan(held[1]) else held[1]
    theta[1] = beta
    theta[4] = log_beta
    links[11] = alpha * choice1 * log_x_middle
    links[12] = 1.0
    links[13] = -choice1
    links[14] = alpha * choice1 * log_x_middle + alpha * choice1_by_alpha * log_x_middle
    links[17] = -choice1_by_alpha
    links[19] = -choice1_by_lam


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    alpha = theta[0]
    log_alpha = theta[3]
    log_beta = theta[4]
    log_lam = theta[5]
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
    inverse1 = 1.0 / root1
    log_x_middle = math.log(x_middle)
    t4 = alpha * log_x_middle - log_lam
    exp1 = math.exp(-t4)
    exp2 = math.exp(-exp1)
    expm1_1 = math.expm1(-exp1)
    log2 = ops.log_with(-expm1_1, -exp2)
    log_fail1 = ops.where(-t4 > -37.0, log2, -t4)
    log3 = math.log(-log_fail1)
    complement1 = ops.where(-t4 > 3.65, -exp1, log3)
    out[0] = log1 + log_alpha
    out[2] = 0.375 - inverse1 * t4
    out[1] = 0.375 + complement1 + log_beta


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    beta = theta[1]
    log_alpha = theta[3]
    log_beta = theta[4]
    log_lam = theta[5]
    c1 = log_alpha + log_beta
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
            t1 = alpha * log_x - log_lam
            exp1 = ops.exp(-t1)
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
            t1 = alpha * log_x - log_lam
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
            t2 = exp1 + log_fail1 + t1
            log_fail_slope1 = ops.where(-t1 > -37.0, -t2, 0.0)
            t11 = beta * log_fail1 + c1 + log_fail_slope1 - log_x
            abs5 = abs(t11)
            choice2 = ops.where(abs5 > 745.0, abs5, 1.0)
            t12 = beta * log_fail1
            abs6 = abs(t12)
            abs7 = abs(log_fail_slope1)
            t13 = abs6 + abs7
            choice3 = ops.where(50000.0 * choice2 > t13, t11, math.nan)
            choice4 = ops.where(abs5 > 1e+308, t11, choice3)
            out[i] = choice4


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    log_beta = theta[4]
    log_lam = theta[5]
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
            t1 = alpha * log_x - log_lam
            exp1 = ops.exp(-t1)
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
            t1 = alpha * log_x - log_lam
            log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
            log2 = ops.log(-log_fail1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log2 = log2_at[i - first]
            t1 = alpha * log_x - log_lam
            complement1 = ops.where(-t1 > 3.65, -exp1, log2)
            t4 = complement1 + log_beta
            exp3 = ops.exp(t4)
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
            t1 = alpha * log_x - log_lam
            complement1 = ops.where(-t1 > 3.65, -exp1, log2)
            t4 = complement1 + log_beta
            log3 = ops.log_with(-expm1_2, -exp4)
            log_fail2 = ops.where(t4 > -37.0, log3, t4)
            out[i] = log_fail2


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    beta = theta[1]
    log_lam = theta[5]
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
            t1 = alpha * log_x - log_lam
            exp1 = ops.exp(-t1)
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
            t1 = alpha * log_x - log_lam
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
            out[i] = beta * log_fail1


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    log_alpha = theta[3]
    log_beta = theta[4]
    log_lam = theta[5]
    c1 = log_alpha + log_beta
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
            t1 = alpha * log_x - log_lam
            exp1 = ops.exp(-t1)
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
            t1 = alpha * log_x - log_lam
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
            t2 = exp1 + log_fail1 + t1
            log_fail_slope1 = ops.where(-t1 > -37.0, -t2, 0.0)
            out[i] = c1 + log_fail_slope1 - log_x


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    log_alpha = theta[3]
    log_beta = theta[4]
    log_lam = theta[5]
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
            t1 = alpha * log_x - log_lam
            exp1 = ops.exp(-t1)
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
            t1 = alpha * log_x - log_lam
            log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
            log2 = ops.log(-log_fail1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log2 = log2_at[i - first]
            t1 = alpha * log_x - log_lam
            complement1 = ops.where(-t1 > 3.65, -exp1, log2)
            t4 = complement1 + log_beta
            exp3 = ops.exp(t4)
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
            t1 = alpha * log_x - log_lam
            log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
            complement1 = ops.where(-t1 > 3.65, -exp1, log2)
            t2 = exp1 + log_fail1 + t1
            log_fail_slope1 = ops.where(-t1 > -37.0, -t2, 0.0)
            t14 = complement1 - log_fail_slope1
            log_complement_slope1 = ops.where(-t1 > 3.65, -t1, -t14)
            t4 = complement1 + log_beta
            log3 = ops.log_with(-expm1_2, -exp4)
            log_fail2 = ops.where(t4 > -37.0, log3, t4)
            t15 = exp3 + log_fail2 - t4
            log_fail_slope2 = ops.where(t4 > -37.0, -t15, 0.0)
            t16 = log_alpha + log_complement_slope1 + log_fail_slope2 - log_x
            abs8 = abs(t16)
            choice5 = ops.where(abs8 > 745.0, abs8, 1.0)
            abs10 = abs(log_fail_slope2)
            abs9 = abs(log_complement_slope1)
            t17 = abs10 + abs9
            choice6 = ops.where(50000.0 * choice5 > t17, t16, math.nan)
            choice7 = ops.where(abs8 > 1e+308, t16, choice6)
            out[i] = choice7


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    alpha = theta[0]
    log_beta = theta[4]
    log_lam = theta[5]
    inverse4 = 1.0 / alpha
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
            t18 = tail - 1.0
            choice8 = ops.where(tail > 0.0, -t18, -tail)
            t19 = 1.0 + tail
            choice9 = ops.where(tail > 0.0, tail, t19)
            log4 = ops.log_with(choice8, -choice9)
            log4_at[i - first] = log4
        for i in range(first, last):
            log4 = log4_at[i - first]
            log5 = ops.log(-log4)
            log5_at[i - first] = log5
        for i in range(first, last):
            log5 = log5_at[i - first]
            t20 = log5 - log_beta
            exp5 = ops.exp(t20)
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
            t20 = log5 - log_beta
            log_fail3 = ops.where(t20 > -37.0, log6, t20)
            log7 = ops.log(-log_fail3)
            log7_at[i - first] = log7
        for i in range(first, last):
            log5 = log5_at[i - first]
            exp5 = exp5_at[i - first]
            log7 = log7_at[i - first]
            t20 = log5 - log_beta
            complement2 = ops.where(t20 > 3.65, -exp5, log7)
            t21 = complement2 - log_lam
            t22 = inverse4 * t21
            exp7 = ops.exp(-t22)
            out[i] = exp7
