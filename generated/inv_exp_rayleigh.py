"""Written by `ogive generate`. Do not edit.

F(x) = 1 - (1 - exp(-lam/x**2))**beta

An exact observation costs 3 transcendental calls, 41 other operations and 7 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'inv_exp_rayleigh',
    'cdf': '1 - (1 - exp(-lam/x**2))**beta',
    'params': ['beta', 'lam'],
    'bounds': {'beta': '(0, inf)', 'lam': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Inverted exponentiated Rayleigh',
    'reference': 'The inverted exponentiated Weibull distribution (the IEW paper)',
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [1, 0],
    'box': [(None, None), (None, None)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-2.5, 2.5), (-2.5, 2.5)],
    'home': {'z': [0.21, -0.2], 'slopes': [0.17, -1.53], 'spread': 0.01},
    'steepness': [False, False],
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
    beta = theta[0]
    log_beta = theta[2]
    log_lam = theta[3]
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    sum7 = 0.0
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_lam - 2.0 * log_x
            exp1 = ops.exp(t1)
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
            t1 = log_lam - 2.0 * log_x
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            t2 = exp1 + log_fail1 - t1
            log_fail_slope1 = ops.where(t1 > -37.0, -t2, 0.0)
            inverse1 = 1.0 / expm1_1
            product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t3 = inverse1 * product1
            fail_slope1 = ops.where(t1 > -37.0, -t3, 1.0)
            slope1 = exp1 + fail_slope1 - 1.0
            product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
            slope2 = exp1 + product2
            t9 = beta * product2 - slope2
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight)
            sum2 = ops.accumulate(sum2, weight * log_fail_slope1)
            sum3 = ops.accumulate(sum3, weight * log_x)
            sum4 = ops.accumulate(sum4, weight * log_fail1)
            sum5 = ops.accumulate(sum5, weight * slope1)
            sum6 = ops.accumulate(sum6, weight * fail_slope1)
            sum7 = ops.accumulate(sum7, weight * t9)
    # The chain rule: value, gradient, Hessian
    out[0] = 0.6931471805599453 * sum1 + beta * sum4 + log_beta * sum1 + sum2 - sum3
    out[1] = beta * sum4 + sum1
    out[2] = beta * sum6 - sum5
    out[3] = beta * sum4
    out[4] = beta * sum6
    out[5] = sum7
    # The value's rounding error, in units of 2.2e-16
    out[6] = (
        ops.sum_rounding(abs(0.6931471805599453 * sum1) + abs(beta * sum4) + abs(log_beta * sum1) + abs(sum2)
        + abs(sum3), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    beta = theta[0]
    log_lam = theta[3]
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
            t1 = log_lam - 2.0 * log_x
            exp1 = ops.exp(t1)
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
            t1 = log_lam - 2.0 * log_x
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            inverse1 = 1.0 / expm1_1
            product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t3 = inverse1 * product1
            fail_slope1 = ops.where(t1 > -37.0, -t3, 1.0)
            slope1 = exp1 + fail_slope1 - 1.0
            product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * log_fail1)
            sum2 = ops.accumulate(sum2, weight * fail_slope1)
            sum3 = ops.accumulate(sum3, weight * product2)
    # The chain rule: value, gradient, Hessian
    out[0] = beta * sum1
    out[1] = beta * sum1
    out[2] = beta * sum2
    out[3] = beta * sum1
    out[4] = beta * sum2
    out[5] = beta * sum3
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(beta * sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    beta = theta[0]
    log_beta = theta[2]
    log_lam = theta[3]
    c1 = 0.6931471805599453 + log_beta
    abs_beta = abs(beta)
    abs_log_beta = abs(log_beta)
    c2 = 0.6931471805599453 + 1.0 + abs_log_beta
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_lam - 2.0 * log_x
        exp1 = ops.exp(t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t1 > -37.0, log1, t1)
        t2 = exp1 + log_fail1 - t1
        log_fail_slope1 = ops.where(t1 > -37.0, -t2, 0.0)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse1 * product1
        fail_slope1 = ops.where(t1 > -37.0, -t3, 1.0)
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        slope2 = exp1 + product2
        abs1 = abs(log_x)
        abs2 = abs(log_fail1)
        abs3 = abs(log_fail_slope1)
        out[0 + i] = beta * log_fail1 + c1 + log_fail_slope1 - log_x
        out[64 + i] = 1.0 + beta * log_fail1
        out[128 + i] = beta * fail_slope1 - slope1
        out[192 + i] = beta * log_fail1
        out[256 + i] = beta * fail_slope1
        out[320 + i] = beta * product2 - slope2
        out[384 + i] = abs1 + abs2 * abs_beta + abs3 + c2


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    beta = theta[0]
    log_lam = theta[3]
    abs_beta = abs(beta)
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_lam - 2.0 * log_x
        exp1 = ops.exp(t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t1 > -37.0, log1, t1)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse1 * product1
        fail_slope1 = ops.where(t1 > -37.0, -t3, 1.0)
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        abs2 = abs(log_fail1)
        out[0 + i] = beta * log_fail1
        out[64 + i] = beta * log_fail1
        out[128 + i] = beta * fail_slope1
        out[192 + i] = beta * log_fail1
        out[256 + i] = beta * fail_slope1
        out[320 + i] = beta * product2
        out[384 + i] = abs2 * abs_beta


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    log_beta = theta[2]
    log_lam = theta[3]
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_lam - 2.0 * log_x
        exp1 = ops.exp(t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t1 > -37.0, log1, t1)
        log2 = ops.log(-log_fail1)
        complement1 = ops.where(t1 > 3.65, -exp1, log2)
        t4 = complement1 + log_beta
        exp3 = ops.exp(t4)
        exp4 = ops.exp(-exp3)
        expm1_2 = ops.expm1(-exp3)
        log3 = ops.log_with(-expm1_2, -exp4)
        log_fail2 = ops.where(t4 > -37.0, log3, t4)
        inverse2 = 1.0 / expm1_2
        product3 = ops.where(exp4 == 0.0, 0.0, exp4 * exp3)
        t5 = inverse2 * product3
        fail_slope2 = ops.where(t4 > -37.0, -t5, 1.0)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse1 * product1
        fail_slope1 = ops.where(t1 > -37.0, -t3, 1.0)
        inverse3 = 1.0 / log_fail1
        t6 = fail_slope1 * inverse3
        slope3 = ops.where(t1 > 3.65, -exp1, t6)
        t7 = exp3 + fail_slope2 - 1.0
        product4 = ops.where(fail_slope2 == 0.0, 0.0, fail_slope2 * -t7)
        slope1 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -slope1)
        t8 = fail_slope1 * inverse3 * fail_slope1 * inverse3 - inverse3 * product2
        slope4 = ops.where(t1 > 3.65, -exp1, -t8)
        abs4 = abs(log_fail2)
        out[0 + i] = log_fail2
        out[64 + i] = fail_slope2
        out[128 + i] = fail_slope2 * slope3
        out[192 + i] = product4
        out[256 + i] = product4 * slope3
        out[320 + i] = fail_slope2 * slope4 + product4 * slope3 * slope3
        out[384 + i] = abs4


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_middle = frame[1]
    # lam
    z_lam = z[1]
    log_x_middle = math.log(x_middle)
    log_lam = 2.0 * log_x_middle + z_lam - 0.375 if math.isnan(held[1]) else held[3]
    lam = math.exp(log_lam) if math.isnan(held[1]) else held[1]
    theta[1] = lam
    theta[3] = log_lam
    links[8] = 1.0
    # beta
    z_beta = z[0]
    t1 = log_lam - 2.0 * log_x_middle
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
    log_beta = z_beta - 0.375 - complement1 if math.isnan(held[0]) else held[2]
    beta = math.exp(log_beta) if math.isnan(held[0]) else held[0]
    theta[0] = beta
    theta[2] = log_beta
    links[1] = 1.0
    links[2] = -slope1
    links[5] = -slope2


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    log_beta = theta[2]
    log_lam = theta[3]
    x_middle = rows[1]
    log_x_middle = math.log(x_middle)
    t1 = log_lam - 2.0 * log_x_middle
    exp1 = math.exp(t1)
    exp2 = math.exp(-exp1)
    expm1_1 = math.expm1(-exp1)
    log1 = ops.log_with(-expm1_1, -exp2)
    log_fail1 = ops.where(t1 > -37.0, log1, t1)
    log2 = math.log(-log_fail1)
    complement1 = ops.where(t1 > 3.65, -exp1, log2)
    out[1] = 0.375 + log_lam - 2.0 * log_x_middle
    out[0] = 0.375 + complement1 + log_beta


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
    log_beta = theta[2]
    log_lam = theta[3]
    c1 = 0.6931471805599453 + log_beta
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
            t1 = log_lam - 2.0 * log_x
            exp1 = ops.exp(t1)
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
            t1 = log_lam - 2.0 * log_x
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            t2 = exp1 + log_fail1 - t1
            log_fail_slope1 = ops.where(t1 > -37.0, -t2, 0.0)
            t10 = beta * log_fail1 + c1 + log_fail_slope1 - log_x
            abs5 = abs(t10)
            choice1 = ops.where(abs5 > 745.0, abs5, 1.0)
            t11 = beta * log_fail1
            abs6 = abs(t11)
            abs7 = abs(log_fail_slope1)
            t12 = abs6 + abs7
            choice2 = ops.where(50000.0 * choice1 > t12, t10, math.nan)
            choice3 = ops.where(abs5 > 1e+308, t10, choice2)
            out[i] = choice3


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    log_beta = theta[2]
    log_lam = theta[3]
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
            t1 = log_lam - 2.0 * log_x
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
            t1 = log_lam - 2.0 * log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            log2 = ops.log(-log_fail1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log2 = log2_at[i - first]
            t1 = log_lam - 2.0 * log_x
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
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
            t1 = log_lam - 2.0 * log_x
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t4 = complement1 + log_beta
            log3 = ops.log_with(-expm1_2, -exp4)
            log_fail2 = ops.where(t4 > -37.0, log3, t4)
            out[i] = log_fail2


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
    log_lam = theta[3]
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
            t1 = log_lam - 2.0 * log_x
            exp1 = ops.exp(t1)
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
            t1 = log_lam - 2.0 * log_x
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            out[i] = beta * log_fail1


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    log_beta = theta[2]
    log_lam = theta[3]
    c1 = 0.6931471805599453 + log_beta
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
            t1 = log_lam - 2.0 * log_x
            exp1 = ops.exp(t1)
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
            t1 = log_lam - 2.0 * log_x
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            t2 = exp1 + log_fail1 - t1
            log_fail_slope1 = ops.where(t1 > -37.0, -t2, 0.0)
            out[i] = c1 + log_fail_slope1 - log_x


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    log_beta = theta[2]
    log_lam = theta[3]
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
            t1 = log_lam - 2.0 * log_x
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
            t1 = log_lam - 2.0 * log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            log2 = ops.log(-log_fail1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log2 = log2_at[i - first]
            t1 = log_lam - 2.0 * log_x
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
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
            t1 = log_lam - 2.0 * log_x
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            complement1 = ops.where(t1 > 3.65, -exp1, log2)
            t2 = exp1 + log_fail1 - t1
            log_fail_slope1 = ops.where(t1 > -37.0, -t2, 0.0)
            t13 = complement1 - log_fail_slope1
            log_complement_slope1 = ops.where(t1 > 3.65, t1, -t13)
            t4 = complement1 + log_beta
            log3 = ops.log_with(-expm1_2, -exp4)
            log_fail2 = ops.where(t4 > -37.0, log3, t4)
            t14 = exp3 + log_fail2 - t4
            log_fail_slope2 = ops.where(t4 > -37.0, -t14, 0.0)
            t15 = 0.6931471805599453 + log_complement_slope1 + log_fail_slope2 - log_x
            abs8 = abs(t15)
            choice4 = ops.where(abs8 > 745.0, abs8, 1.0)
            abs10 = abs(log_fail_slope2)
            abs9 = abs(log_complement_slope1)
            t16 = abs10 + abs9
            choice5 = ops.where(50000.0 * choice4 > t16, t15, math.nan)
            choice6 = ops.where(abs8 > 1e+308, t15, choice5)
            out[i] = choice6


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    log_beta = theta[2]
    log_lam = theta[3]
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
            t17 = tail - 1.0
            choice7 = ops.where(tail > 0.0, -t17, -tail)
            t18 = 1.0 + tail
            choice8 = ops.where(tail > 0.0, tail, t18)
            log4 = ops.log_with(choice7, -choice8)
            log4_at[i - first] = log4
        for i in range(first, last):
            log4 = log4_at[i - first]
            log5 = ops.log(-log4)
            log5_at[i - first] = log5
        for i in range(first, last):
            log5 = log5_at[i - first]
            t19 = log5 - log_beta
            exp5 = ops.exp(t19)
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
            t19 = log5 - log_beta
            log_fail3 = ops.where(t19 > -37.0, log6, t19)
            log7 = ops.log(-log_fail3)
            log7_at[i - first] = log7
        for i in range(first, last):
            log5 = log5_at[i - first]
            exp5 = exp5_at[i - first]
            log7 = log7_at[i - first]
            t19 = log5 - log_beta
            complement2 = ops.where(t19 > 3.65, -exp5, log7)
            t20 = 0.5 * complement2 - 0.5 * log_lam
            exp7 = ops.exp(-t20)
            out[i] = exp7
