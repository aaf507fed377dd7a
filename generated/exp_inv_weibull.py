"""Written by `ogive generate`. Do not edit.

F(x) = exp(-x**(-beta))**theta

An exact observation costs 1 transcendental calls, 16 other operations and 5 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'exp_inv_weibull',
    'cdf': 'exp(-x**(-beta))**theta',
    'params': ['beta', 'theta'],
    'bounds': {'beta': '(0, inf)', 'theta': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Exponentiated inverted Weibull',
    'reference': (
        'Flaih, Elsalloukh, Mendi and Milanova (2012), The exponentiated inverted Weibull'
        ' distribution'
    ),
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [0, 1],
    'box': [(None, 16.0), (None, None)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-1.5, 3.5), (-2.5, 2.5)],
    'home': {'z': [-0.01, -0.03], 'slopes': [0.0, 0.0], 'spread': 0.0},
    'steepness': [True, False],
    'one_maximum': True,
    'lone_shape': None,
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
    beta = theta[0]
    log_beta = theta[2]
    log_theta = theta[3]
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = beta * log_x - log_theta
        exp1 = ops.exp(-t1)
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight)
        sum2 = ops.accumulate(sum2, weight * exp1)
        sum3 = ops.accumulate(sum3, weight * log_x)
        sum4 = ops.accumulate(sum4, weight * exp1 * log_x)
        sum5 = ops.accumulate(sum5, weight * exp1 * log_x * log_x)
    # The chain rule: value, gradient, Hessian
    out[0] = log_beta * sum1 + log_theta * sum1 - beta * sum3 - sum2 - sum3
    out[1] = beta * sum4 + sum1 - beta * sum3
    out[2] = sum1 - sum2
    out[3] = beta * sum4 - beta * sum3 - beta * sum5 * beta
    out[4] = beta * sum4
    out[5] = -sum2
    # The value's rounding error, in units of 2.2e-16
    out[6] = (
        ops.sum_rounding(abs(beta * sum3) + abs(log_beta * sum1) + abs(log_theta * sum1) + abs(sum2) +
        abs(sum3), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    beta = theta[0]
    log_theta = theta[3]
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
            t1 = beta * log_x - log_theta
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
            t1 = beta * log_x - log_theta
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
            inverse1 = 1.0 / expm1_1
            product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t2 = inverse1 * product1
            fail_slope1 = ops.where(-t1 > -37.0, -t2, 1.0)
            t3 = exp1 + fail_slope1 - 1.0
            product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t3)
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * log_fail1)
            sum2 = ops.accumulate(sum2, weight * fail_slope1 * log_x)
            sum3 = ops.accumulate(sum3, weight * fail_slope1)
            sum4 = ops.accumulate(sum4, weight * log_x * product2 * log_x)
            sum5 = ops.accumulate(sum5, weight * log_x * product2)
            sum6 = ops.accumulate(sum6, weight * product2)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
    out[1] = -beta * sum2
    out[2] = sum3
    out[3] = beta * sum4 * beta - beta * sum2
    out[4] = -beta * sum5
    out[5] = sum6
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    beta = theta[0]
    log_beta = theta[2]
    log_theta = theta[3]
    c1 = log_beta + log_theta
    c2 = beta * beta
    abs_beta = abs(beta)
    abs_log_beta = abs(log_beta)
    abs_log_theta = abs(log_theta)
    c3 = abs_log_beta + abs_log_theta
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = beta * log_x - log_theta
        exp1 = ops.exp(-t1)
        abs1 = abs(log_x)
        out[0 + i] = c1 - beta * log_x - exp1 - log_x
        out[64 + i] = 1.0 + beta * exp1 * log_x - beta * log_x
        out[128 + i] = 1.0 - exp1
        out[192 + i] = beta * exp1 * log_x - beta * log_x - c2 * exp1 * log_x * log_x
        out[256 + i] = beta * exp1 * log_x
        out[320 + i] = -exp1
        out[384 + i] = abs1 + abs1 * abs_beta + c3 + exp1


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    beta = theta[0]
    log_theta = theta[3]
    c2 = beta * beta
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = beta * log_x - log_theta
        exp1 = ops.exp(-t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t2 = inverse1 * product1
        fail_slope1 = ops.where(-t1 > -37.0, -t2, 1.0)
        t3 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t3)
        abs2 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[64 + i] = -beta * fail_slope1 * log_x
        out[128 + i] = fail_slope1
        out[192 + i] = c2 * log_x * product2 * log_x - beta * fail_slope1 * log_x
        out[256 + i] = -beta * log_x * product2
        out[320 + i] = product2
        out[384 + i] = abs2


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    beta = theta[0]
    log_theta = theta[3]
    c2 = beta * beta
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = beta * log_x - log_theta
        exp1 = ops.exp(-t1)
        out[0 + i] = -exp1
        out[64 + i] = beta * exp1 * log_x
        out[128 + i] = -exp1
        out[192 + i] = beta * exp1 * log_x - c2 * exp1 * log_x * log_x
        out[256 + i] = beta * exp1 * log_x
        out[320 + i] = -exp1
        out[384 + i] = exp1


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_middle = frame[1]
    x_high = frame[2]
    # beta
    z_beta = z[0]
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    log_beta = z_beta - log1 if math.isnan(held[0]) else held[2]
    beta = math.exp(log_beta) if math.isnan(held[0]) else held[0]
    theta[0] = beta
    theta[2] = log_beta
    links[1] = 1.0
    # theta
    z_theta = z[1]
    log_x_middle = math.log(x_middle)
    t2 = 0.25 * beta * t1 * beta * t1 + 1.0
    root1 = math.sqrt(t2)
    t3 = z_theta - 0.375
    inverse1 = 1.0 / root1
    log_theta = beta * log_x_middle + root1 * t3 if math.isnan(held[1]) else held[3]
    theta_1 = math.exp(log_theta) if math.isnan(held[1]) else held[1]
    theta[1] = theta_1
    theta[3] = log_theta
    links[7] = 0.25 * beta * inverse1 * t1 * t3 * beta * t1 + beta * log_x_middle
    links[8] = root1
    links[9] = (
        0.5 * beta * inverse1 * t1 * t3 * beta * t1 + beta * log_x_middle - 0.0625 * beta * inverse1 * t1 * t3
        * beta * inverse1 * t1 * beta * inverse1 * t1 * beta * t1
    )
    links[10] = 0.25 * beta * inverse1 * t1 * beta * t1


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    beta = theta[0]
    log_beta = theta[2]
    log_theta = theta[3]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    t2 = 0.25 * beta * t1 * beta * t1 + 1.0
    root1 = math.sqrt(t2)
    inverse1 = 1.0 / root1
    log_x_middle = math.log(x_middle)
    t4 = beta * log_x_middle - log_theta
    out[0] = log1 + log_beta
    out[1] = 0.375 - inverse1 * t4


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
    log_beta = theta[2]
    log_theta = theta[3]
    c1 = log_beta + log_theta
    log_x_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = beta * log_x - log_theta
            exp1 = ops.exp(-t1)
            out[i] = c1 - beta * log_x - exp1 - log_x


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
    log_theta = theta[3]
    log_x_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = beta * log_x - log_theta
            exp1 = ops.exp(-t1)
            out[i] = -exp1


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
    log_theta = theta[3]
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
            t1 = beta * log_x - log_theta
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
            t1 = beta * log_x - log_theta
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
            out[i] = log_fail1


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
    log_beta = theta[2]
    log_theta = theta[3]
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
            t1 = beta * log_x - log_theta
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
            t1 = beta * log_x - log_theta
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
            t4 = exp1 + log_fail1 + t1
            log_fail_slope1 = ops.where(-t1 > -37.0, -t4, 0.0)
            out[i] = log_beta + log_fail_slope1 - log_x


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
    log_beta = theta[2]
    log_theta = theta[3]
    c1 = log_beta + log_theta
    for i in range(count):
        x = rows[i]
        log_x = ops.log(x)
        out[i] = c1 - beta * log_x - log_x


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    beta = theta[0]
    log_theta = theta[3]
    inverse2 = 1.0 / beta
    log2_at = ops.buffer()
    log3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t5 = 1.0 + tail
            choice1 = ops.where(tail > 0.0, tail, t5)
            t6 = tail - 1.0
            choice2 = ops.where(tail > 0.0, -t6, -tail)
            log2 = ops.log_with(choice1, -choice2)
            log2_at[i - first] = log2
        for i in range(first, last):
            log2 = log2_at[i - first]
            log3 = ops.log(-log2)
            log3_at[i - first] = log3
        for i in range(first, last):
            log3 = log3_at[i - first]
            t7 = log3 - log_theta
            t8 = inverse2 * t7
            exp3 = ops.exp(-t8)
            out[i] = exp3


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    beta = theta[0]
    log_theta = theta[3]
    inverse1 = 1.0 / beta
    c1 = inverse1 * log_theta
    for i in range(count):
        order = rows[i]
        t1 = inverse1 * order - 1.0
        log_gamma1 = ops.log_gamma(0, -t1)
        t2 = c1 * order + log_gamma1
        exp1 = ops.exp(t2)
        choice1 = ops.where(200.0 > -t1, exp1, math.nan)
        choice2 = ops.where(-t1 > 0.0, choice1, math.nan)
        out[i] = choice2
