"""Written by `ogive generate`. Do not edit.

F(x) = exp(-x**(-beta))

An exact observation costs 1 transcendental calls, 15 other operations and 5 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'std_inv_weibull',
    'cdf': 'exp(-x**(-beta))',
    'params': ['beta'],
    'bounds': {'beta': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Standard inverted Weibull',
    'reference': (
        'Flaih, Elsalloukh, Mendi and Milanova (2012), The exponentiated inverted Weibull'
        ' distribution'
    ),
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [0],
    'box': [(None, None)],
    'closed': [(False, False)],
    'scatter': [(-3.0, 3.0)],
    'home': {'z': [0.14], 'slopes': [0.0], 'spread': 0.0},
    'steepness': [False],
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
    log_beta = theta[1]
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = beta * log_x
        exp1 = ops.exp(-t1)
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight)
        sum2 = ops.accumulate(sum2, weight * exp1)
        sum3 = ops.accumulate(sum3, weight * log_x)
        sum4 = ops.accumulate(sum4, weight * exp1 * t1)
        sum5 = ops.accumulate(sum5, weight * exp1 * t1 * t1)
    # The chain rule: value, gradient, Hessian
    out[0] = log_beta * sum1 - beta * sum3 - sum2 - sum3
    out[1] = sum1 + sum4 - beta * sum3
    out[2] = sum4 - beta * sum3 - sum5
    # The value's rounding error, in units of 2.2e-16
    out[3] = ops.sum_rounding(abs(beta * sum3) + abs(log_beta * sum1) + abs(sum2) + abs(sum3), count)


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    beta = theta[0]
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = beta * log_x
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
            t1 = beta * log_x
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
            sum2 = ops.accumulate(sum2, weight * fail_slope1 * t1)
            sum3 = ops.accumulate(sum3, weight * product2 * t1 * t1)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
    out[1] = -sum2
    out[2] = sum3 - sum2
    # The value's rounding error, in units of 2.2e-16
    out[3] = ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    beta = theta[0]
    log_beta = theta[1]
    abs_beta = abs(beta)
    abs_log_beta = abs(log_beta)
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = beta * log_x
        exp1 = ops.exp(-t1)
        abs1 = abs(log_x)
        out[0 + i] = log_beta - beta * log_x - exp1 - log_x
        out[64 + i] = 1.0 + exp1 * t1 - beta * log_x
        out[128 + i] = exp1 * t1 - beta * log_x - exp1 * t1 * t1
        out[192 + i] = abs1 + abs1 * abs_beta + abs_log_beta + exp1


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    beta = theta[0]
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = beta * log_x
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
        out[64 + i] = -fail_slope1 * t1
        out[128 + i] = product2 * t1 * t1 - fail_slope1 * t1
        out[192 + i] = abs2


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    beta = theta[0]
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = beta * log_x
        exp1 = ops.exp(-t1)
        out[0 + i] = -exp1
        out[64 + i] = exp1 * t1
        out[128 + i] = exp1 * t1 - exp1 * t1 * t1
        out[192 + i] = exp1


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
    log_x_middle = math.log(x_middle)
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    t2 = 0.25 * t1 * t1 + log_x_middle * log_x_middle
    log1 = math.log(t2)
    log_beta = z_beta - 0.5 * log1 if math.isnan(held[0]) else held[1]
    beta = math.exp(log_beta) if math.isnan(held[0]) else held[0]
    theta[0] = beta
    theta[1] = log_beta
    links[1] = 1.0


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    log_beta = theta[1]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    log_x_middle = math.log(x_middle)
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    t2 = 0.25 * t1 * t1 + log_x_middle * log_x_middle
    log1 = math.log(t2)
    out[0] = 0.5 * log1 + log_beta


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
    log_beta = theta[1]
    log_x_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = beta * log_x
            exp1 = ops.exp(-t1)
            out[i] = log_beta - beta * log_x - exp1 - log_x


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
    log_x_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = beta * log_x
            exp1 = ops.exp(-t1)
            out[i] = -exp1


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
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
            t1 = beta * log_x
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
            t1 = beta * log_x
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
            out[i] = log_fail1


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
    log_beta = theta[1]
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
            t1 = beta * log_x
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
            t1 = beta * log_x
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
    log_beta = theta[1]
    for i in range(count):
        x = rows[i]
        log_x = ops.log(x)
        out[i] = log_beta - beta * log_x - log_x


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    beta = theta[0]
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
            t7 = inverse2 * log3
            exp3 = ops.exp(-t7)
            out[i] = exp3


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    beta = theta[0]
    inverse1 = 1.0 / beta
    for i in range(count):
        order = rows[i]
        t1 = inverse1 * order - 1.0
        log_gamma1 = ops.log_gamma(0, -t1)
        exp1 = ops.exp(log_gamma1)
        choice1 = ops.where(200.0 > -t1, exp1, math.nan)
        choice2 = ops.where(-t1 > 0.0, choice1, math.nan)
        out[i] = choice2
