"""Written by `ogive generate`. Do not edit.

F(x) = exp(-(1/eta)*(x - t0)**(-beta))

An exact observation costs 2 transcendental calls, 54 other operations and 11 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'inv_weibull3',
    'cdf': 'exp(-(1/eta)*(x - t0)**(-beta))',
    'params': ['beta', 'eta', 't0'],
    'bounds': {'beta': '(0, inf)', 'eta': '(0, inf)', 't0': '(-inf, inf)'},
    'support': ['t0', 'inf'],
    'title': 'Three-parameter inverse Weibull',
    'reference': 'Khan, Pasha and Pasha, Theoretical analysis of inverse Weibull distribution',
}
STRUCTURE = {
    'columns': 2,
    'chart_order': [2, 0, 1],
    'box': [(None, 16.0), (None, None), (-30.0, None)],
    'closed': [(False, False), (False, False), (False, False)],
    'scatter': [(-1.5, 3.5), (-2.5, 2.5), (-3.0, 3.0)],
    'home': {'z': [0.0, 0.0, 0.0], 'slopes': [0.0, 0.0, 0.0], 'spread': 0.0},
    'steepness': [True, False, False],
    'one_maximum': False,
    'lone_shape': 2,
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
    beta = theta[0]
    t0 = theta[2]
    log_beta = theta[3]
    log_eta = theta[4]
    abs_beta = abs(beta)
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
    log1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = t0 - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            x = rows[stride + i]
            log1 = log1_at[i - first]
            t1 = t0 - x
            t2 = beta * log1 + log_eta
            exp1 = ops.exp(-t2)
            inverse1 = 1.0 / t1
            t3 = beta * inverse1
            t6 = inverse1 + t3
            abs2 = abs(log1)
            error1 = 0.5 + 0.5 * abs2
            error2 = 0.5 * abs2 * abs_beta + abs_beta * error1
            abs1 = abs(t2)
            error3 = 0.5 * abs1 + error2
            error4 = 0.5 * exp1 + error3 * exp1
            t7 = error2 + error4
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight)
            sum2 = ops.accumulate(sum2, weight * exp1)
            sum3 = ops.accumulate(sum3, weight * log1)
            sum4 = ops.accumulate(sum4, weight * inverse1)
            sum5 = ops.accumulate(sum5, weight * inverse1 * inverse1)
            sum6 = ops.accumulate(sum6, weight * exp1 * log1)
            sum7 = ops.accumulate(sum7, weight * exp1 * t3)
            sum8 = ops.accumulate(sum8, weight * exp1 * log1 * log1)
            sum9 = ops.accumulate(sum9, weight * exp1 * log1 * t3)
            sum10 = ops.accumulate(sum10, weight * exp1 * t3 * t6)
            sum11 = ops.accumulate(sum11, weight * t7)
    # The chain rule: value, gradient, Hessian
    out[0] = log_beta * sum1 - beta * sum3 - log_eta * sum1 - sum2 - sum3
    out[1] = beta * sum6 + sum1 - beta * sum3
    out[2] = sum2 - sum1
    out[3] = sum7 - beta * sum4 - sum4
    out[4] = beta * sum6 - beta * sum3 - beta * sum8 * beta
    out[5] = -beta * sum6
    out[6] = -sum2
    out[7] = sum7 - beta * sum4 - beta * sum9
    out[8] = -sum7
    out[9] = beta * sum5 + sum5 - sum10
    # The value's rounding error, in units of 2.2e-16
    out[10] = (
        abs(sum11) + ops.sum_rounding(abs(beta * sum3) + abs(log_beta * sum1) + abs(log_eta * sum1) +
        abs(sum2) + abs(sum3), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    beta = theta[0]
    t0 = theta[2]
    log_eta = theta[4]
    abs_beta = abs(beta)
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
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = t0 - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = beta * log1 + log_eta
            exp1 = ops.exp(-t2)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            x = rows[stride + i]
            log1 = log1_at[i - first]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t1 = t0 - x
            t2 = beta * log1 + log_eta
            log2 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(-t2 > -37.0, log2, -t2)
            inverse2 = 1.0 / expm1_1
            product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t4 = inverse2 * product1
            fail_slope1 = ops.where(-t2 > -37.0, -t4, 1.0)
            inverse1 = 1.0 / t1
            t3 = beta * inverse1
            t5 = exp1 + fail_slope1 - 1.0
            product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t5)
            t8 = fail_slope1 * inverse1 + product2 * t3
            abs4 = abs(log_fail1)
            abs5 = abs(fail_slope1)
            abs1 = abs(t2)
            abs2 = abs(log1)
            error1 = 0.5 + 0.5 * abs2
            error2 = 0.5 * abs2 * abs_beta + abs_beta * error1
            error3 = 0.5 * abs1 + error2
            error5 = 0.5 * abs4 + abs5 * error3
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * log_fail1)
            sum2 = ops.accumulate(sum2, weight * fail_slope1 * log1)
            sum3 = ops.accumulate(sum3, weight * fail_slope1)
            sum4 = ops.accumulate(sum4, weight * fail_slope1 * t3)
            sum5 = ops.accumulate(sum5, weight * log1 * product2 * log1)
            sum6 = ops.accumulate(sum6, weight * log1 * product2)
            sum7 = ops.accumulate(sum7, weight * product2)
            sum8 = ops.accumulate(sum8, weight * log1 * product2 * t3)
            sum9 = ops.accumulate(sum9, weight * product2 * t3)
            sum10 = ops.accumulate(sum10, weight * t3 * t8)
            sum11 = ops.accumulate(sum11, weight * error5)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
    out[1] = -beta * sum2
    out[2] = -sum3
    out[3] = -sum4
    out[4] = beta * sum5 * beta - beta * sum2
    out[5] = beta * sum6
    out[6] = sum7
    out[7] = beta * sum8 - sum4
    out[8] = sum9
    out[9] = sum10
    # The value's rounding error, in units of 2.2e-16
    out[10] = abs(sum11) + ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    beta = theta[0]
    t0 = theta[2]
    log_beta = theta[3]
    log_eta = theta[4]
    c1 = log_beta - log_eta
    c2 = beta * beta
    abs_log_beta = abs(log_beta)
    abs_log_eta = abs(log_eta)
    c3 = 1.0 + abs_log_beta + abs_log_eta
    abs_beta = abs(beta)
    for i in range(count):
        x = rows[stride + i]
        t1 = t0 - x
        log1 = ops.log(-t1)
        t2 = beta * log1 + log_eta
        exp1 = ops.exp(-t2)
        inverse1 = 1.0 / t1
        t3 = beta * inverse1
        abs2 = abs(log1)
        error1 = 0.5 + 0.5 * abs2
        error2 = 0.5 * abs2 * abs_beta + abs_beta * error1
        abs1 = abs(t2)
        error3 = 0.5 * abs1 + error2
        error4 = 0.5 * exp1 + error3 * exp1
        out[0 + i] = c1 - beta * log1 - exp1 - log1
        out[64 + i] = 1.0 + beta * exp1 * log1 - beta * log1
        out[128 + i] = exp1 - 1.0
        out[192 + i] = exp1 * t3 - beta * inverse1 - inverse1
        out[256 + i] = beta * exp1 * log1 - beta * log1 - c2 * exp1 * log1 * log1
        out[320 + i] = -beta * exp1 * log1
        out[384 + i] = -exp1
        out[448 + i] = exp1 * t3 - beta * exp1 * log1 * t3 - beta * inverse1
        out[512 + i] = -exp1 * t3
        out[576 + i] = (
            beta * inverse1 * inverse1 + inverse1 * inverse1 - exp1 * inverse1 * t3 - exp1 * t3 * t3
        )
        out[640 + i] = abs2 + c3 + error2 + error4


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    beta = theta[0]
    t0 = theta[2]
    log_eta = theta[4]
    c2 = beta * beta
    abs_beta = abs(beta)
    for i in range(count):
        x = rows[stride + i]
        t1 = t0 - x
        log1 = ops.log(-t1)
        t2 = beta * log1 + log_eta
        exp1 = ops.exp(-t2)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log2 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(-t2 > -37.0, log2, -t2)
        inverse2 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t4 = inverse2 * product1
        fail_slope1 = ops.where(-t2 > -37.0, -t4, 1.0)
        inverse1 = 1.0 / t1
        t3 = beta * inverse1
        t5 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t5)
        abs4 = abs(log_fail1)
        abs5 = abs(fail_slope1)
        abs1 = abs(t2)
        abs2 = abs(log1)
        error1 = 0.5 + 0.5 * abs2
        error2 = 0.5 * abs2 * abs_beta + abs_beta * error1
        error3 = 0.5 * abs1 + error2
        error5 = 0.5 * abs4 + abs5 * error3
        out[0 + i] = log_fail1
        out[64 + i] = -beta * fail_slope1 * log1
        out[128 + i] = -fail_slope1
        out[192 + i] = -fail_slope1 * t3
        out[256 + i] = c2 * log1 * product2 * log1 - beta * fail_slope1 * log1
        out[320 + i] = beta * log1 * product2
        out[384 + i] = product2
        out[448 + i] = beta * log1 * product2 * t3 - fail_slope1 * t3
        out[512 + i] = product2 * t3
        out[576 + i] = fail_slope1 * inverse1 * t3 + product2 * t3 * t3
        out[640 + i] = error5


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    beta = theta[0]
    t0 = theta[2]
    log_eta = theta[4]
    c2 = beta * beta
    abs_beta = abs(beta)
    for i in range(count):
        x = rows[stride + i]
        t1 = t0 - x
        log1 = ops.log(-t1)
        t2 = beta * log1 + log_eta
        exp1 = ops.exp(-t2)
        inverse1 = 1.0 / t1
        t3 = beta * inverse1
        abs1 = abs(t2)
        abs2 = abs(log1)
        error1 = 0.5 + 0.5 * abs2
        error2 = 0.5 * abs2 * abs_beta + abs_beta * error1
        error3 = 0.5 * abs1 + error2
        error4 = 0.5 * exp1 + error3 * exp1
        out[0 + i] = -exp1
        out[64 + i] = beta * exp1 * log1
        out[128 + i] = exp1
        out[192 + i] = exp1 * t3
        out[256 + i] = beta * exp1 * log1 - c2 * exp1 * log1 * log1
        out[320 + i] = -beta * exp1 * log1
        out[384 + i] = -exp1
        out[448 + i] = exp1 * t3 - beta * exp1 * log1 * t3
        out[512 + i] = -exp1 * t3
        out[576 + i] = -exp1 * inverse1 * t3 - exp1 * t3 * t3
        out[640 + i] = error4


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_middle = frame[1]
    x_high = frame[2]
    x_smallest = frame[3]
    # t0
    z_t0 = z[2]
    exp_z_t0 = math.exp(z_t0)
    t1 = x_high - x_low
    t0 = x_smallest - exp_z_t0 * t1 if math.isnan(held[2]) else held[2]
    theta[2] = t0
    theta[5] = t0
    links[23] = -exp_z_t0 * t1
    links[29] = -exp_z_t0 * t1
    # beta
    z_beta = z[0]
    t2 = t0 - x_low
    log1 = math.log(-t2)
    t3 = t0 - x_high
    log2 = math.log(-t3)
    t4 = log1 - log2
    abs1 = abs(t4)
    log3 = math.log(0.5 * abs1)
    inverse3 = 1.0 / abs1
    slope1 = ops.where(t4 > 0.0, 1.0, -1.0)
    inverse1 = 1.0 / t2
    inverse2 = 1.0 / t3
    t4_by_t0 = inverse1 - inverse2
    t4_by_t0_by_t0 = inverse1 * inverse1 - inverse2 * inverse2
    log_beta = z_beta - log3 if math.isnan(held[0]) else held[3]
    beta = math.exp(log_beta) if math.isnan(held[0]) else held[0]
    theta[0] = beta
    theta[3] = log_beta
    links[1] = 1.0
    links[3] = -inverse3 * slope1 * t4_by_t0
    links[9] = (
        inverse3 * slope1 * t4_by_t0 * inverse3 * slope1 * t4_by_t0 + inverse3 * slope1 * t4_by_t0_by_t0
    )
    # eta
    z_eta = z[1]
    t5 = t0 - x_middle
    log4 = math.log(-t5)
    t6 = 0.25 * beta * t4 * beta * t4 + 1.0
    root1 = math.sqrt(t6)
    t7 = z_eta - 0.375
    inverse4 = 1.0 / root1
    inverse5 = 1.0 / t5
    log_eta = -beta * log4 - root1 * t7 if math.isnan(held[1]) else held[4]
    eta = math.exp(log_eta) if math.isnan(held[1]) else held[1]
    theta[1] = eta
    theta[4] = log_eta
    links[11] = -0.25 * beta * inverse4 * t4 * t7 * beta * t4 - beta * log4
    links[12] = -root1
    links[13] = -0.25 * beta * inverse4 * t4 * t4_by_t0 * t7 * beta - beta * inverse5
    links[14] = (
        0.0625 * beta * inverse4 * t4 * t7 * beta * inverse4 * t4 * beta * inverse4 * t4 * beta * t4 - 0.5 *
        beta * inverse4 * t4 * t7 * beta * t4 - beta * log4
    )
    links[15] = -0.25 * beta * inverse4 * t4 * beta * t4
    links[17] = (
        0.0625 * beta * inverse4 * t4 * t4_by_t0 * t7 * beta * inverse4 * t4 * beta * inverse4 * t4 * beta -
        0.5 * beta * inverse4 * t4 * t4_by_t0 * t7 * beta - beta * inverse5
    )
    links[18] = -0.25 * beta * inverse4 * t4 * t4_by_t0 * beta
    links[19] = (
        0.0625 * beta * inverse4 * t4 * t4_by_t0 * t7 * beta * inverse4 * t4 * t4_by_t0 * beta * inverse4 *
        beta + 0.25 * beta * inverse4 * t4 * t4_by_t0_by_t0 * t7 * beta + beta * inverse5 * inverse5 - 0.25 *
        beta * inverse4 * t4_by_t0 * t7 * beta * t4_by_t0
    )


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    beta = theta[0]
    t0 = theta[2]
    log_beta = theta[3]
    log_eta = theta[4]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    x_smallest = rows[3]
    t1 = x_high - x_low
    inverse6 = 1.0 / t1
    t8 = t0 - x_smallest
    t9 = inverse6 * t8
    log5 = math.log(-t9)
    t2 = t0 - x_low
    log1 = math.log(-t2)
    t3 = t0 - x_high
    log2 = math.log(-t3)
    t4 = log1 - log2
    abs1 = abs(t4)
    log3 = math.log(0.5 * abs1)
    t6 = 0.25 * beta * t4 * beta * t4 + 1.0
    root1 = math.sqrt(t6)
    inverse4 = 1.0 / root1
    t5 = t0 - x_middle
    log4 = math.log(-t5)
    t10 = beta * log4 + log_eta
    out[2] = log5
    out[0] = log3 + log_beta
    out[1] = 0.375 - inverse4 * t10


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
    t0 = theta[2]
    log_beta = theta[3]
    log_eta = theta[4]
    c1 = log_beta - log_eta
    abs_beta = abs(beta)
    log1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = t0 - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = beta * log1 + log_eta
            exp1 = ops.exp(-t2)
            t9 = beta * log1 + exp1 + log1 - c1
            abs6 = abs(t9)
            t10 = 50000000.0 + 50000000.0 * abs6
            abs2 = abs(log1)
            error1 = 0.5 + 0.5 * abs2
            error2 = 0.5 * abs2 * abs_beta + abs_beta * error1
            abs1 = abs(t2)
            error3 = 0.5 * abs1 + error2
            error4 = 0.5 * exp1 + error3 * exp1
            t7 = error2 + error4
            choice1 = ops.where(t7 > t10, math.nan, -t9)
            out[i] = choice1


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
    t0 = theta[2]
    log_eta = theta[4]
    abs_beta = abs(beta)
    log1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = t0 - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = beta * log1 + log_eta
            abs1 = abs(t2)
            abs2 = abs(log1)
            error1 = 0.5 + 0.5 * abs2
            error2 = 0.5 * abs2 * abs_beta + abs_beta * error1
            error3 = 0.5 * abs1 + error2
            exp1 = ops.exp(-t2)
            error4 = 0.5 * exp1 + error3 * exp1
            abs7 = abs(exp1)
            t11 = 50000000.0 + 50000000.0 * abs7
            choice2 = ops.where(error4 > t11, math.nan, -exp1)
            out[i] = choice2


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
    t0 = theta[2]
    log_eta = theta[4]
    abs_beta = abs(beta)
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = t0 - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = beta * log1 + log_eta
            exp1 = ops.exp(-t2)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            log1 = log1_at[i - first]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t2 = beta * log1 + log_eta
            log2 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(-t2 > -37.0, log2, -t2)
            abs4 = abs(log_fail1)
            inverse2 = 1.0 / expm1_1
            product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t4 = inverse2 * product1
            fail_slope1 = ops.where(-t2 > -37.0, -t4, 1.0)
            abs5 = abs(fail_slope1)
            abs1 = abs(t2)
            abs2 = abs(log1)
            error1 = 0.5 + 0.5 * abs2
            error2 = 0.5 * abs2 * abs_beta + abs_beta * error1
            error3 = 0.5 * abs1 + error2
            error5 = 0.5 * abs4 + abs5 * error3
            abs8 = abs(log_fail1)
            t12 = 50000000.0 + 50000000.0 * abs8
            choice3 = ops.where(error5 > t12, math.nan, log_fail1)
            out[i] = choice3


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
    t0 = theta[2]
    log_beta = theta[3]
    log_eta = theta[4]
    abs_beta = abs(beta)
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    expm1_1_at = ops.buffer()
    exp2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = t0 - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = beta * log1 + log_eta
            exp1 = ops.exp(-t2)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            expm1_1 = ops.expm1(-exp1)
            exp2 = ops.exp(-exp1)
            expm1_1_at[i - first] = expm1_1
            exp2_at[i - first] = exp2
        for i in range(first, last):
            log1 = log1_at[i - first]
            exp1 = exp1_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            exp2 = exp2_at[i - first]
            t2 = beta * log1 + log_eta
            inverse2 = 1.0 / expm1_1
            product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t4 = inverse2 * product1
            fail_slope1 = ops.where(-t2 > -37.0, -t4, 1.0)
            t5 = exp1 + fail_slope1 - 1.0
            abs10 = abs(t5)
            log2 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(-t2 > -37.0, log2, -t2)
            t13 = exp1 + log_fail1 + t2
            log_fail_slope1 = ops.where(-t2 > -37.0, -t13, 0.0)
            abs9 = abs(log_fail_slope1)
            abs1 = abs(t2)
            abs2 = abs(log1)
            error1 = 0.5 + 0.5 * abs2
            error2 = 0.5 * abs2 * abs_beta + abs_beta * error1
            error3 = 0.5 * abs1 + error2
            error6 = 0.5 * abs9 + 1.0 + abs10 * error3
            t14 = log_beta + log_fail_slope1 - log1
            abs11 = abs(t14)
            t15 = 50000000.0 + 50000000.0 * abs11
            choice4 = ops.where(error6 > t15, math.nan, t14)
            out[i] = choice4


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    beta = theta[0]
    t0 = theta[2]
    log_beta = theta[3]
    log_eta = theta[4]
    abs_beta = abs(beta)
    c1 = log_beta - log_eta
    for i in range(count):
        x = rows[i]
        t1 = t0 - x
        log1 = ops.log(-t1)
        abs2 = abs(log1)
        error1 = 0.5 + 0.5 * abs2
        error2 = 0.5 * abs2 * abs_beta + abs_beta * error1
        t16 = beta * log1 + log1 - c1
        abs12 = abs(t16)
        t17 = 50000000.0 + 50000000.0 * abs12
        choice5 = ops.where(error2 > t17, math.nan, -t16)
        out[i] = choice5


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    beta = theta[0]
    t0 = theta[2]
    log_eta = theta[4]
    inverse3 = 1.0 / beta
    log3_at = ops.buffer()
    log4_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t18 = 1.0 + tail
            choice6 = ops.where(tail > 0.0, tail, t18)
            t19 = tail - 1.0
            choice7 = ops.where(tail > 0.0, -t19, -tail)
            log3 = ops.log_with(choice6, -choice7)
            log3_at[i - first] = log3
        for i in range(first, last):
            log3 = log3_at[i - first]
            log4 = ops.log(-log3)
            log4_at[i - first] = log4
        for i in range(first, last):
            log4 = log4_at[i - first]
            t20 = log4 + log_eta
            t21 = inverse3 * t20
            exp3 = ops.exp(-t21)
            out[i] = exp3 + t0


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    beta = theta[0]
    log_eta = theta[4]
    inverse1 = 1.0 / beta
    c1 = inverse1 * log_eta
    for i in range(count):
        order = rows[i]
        t1 = inverse1 * order - 1.0
        log_gamma1 = ops.log_gamma(0, -t1)
        t2 = c1 * order - log_gamma1
        exp1 = ops.exp(-t2)
        choice1 = ops.where(200.0 > -t1, exp1, math.nan)
        choice2 = ops.where(-t1 > 0.0, choice1, math.nan)
        out[i] = choice2
