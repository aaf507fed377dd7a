"""Written by `ogive generate`. Do not edit.

F(x) = (x - low)/(high - low)

An exact observation costs 0 transcendental calls, 2 other operations and 1 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'uniform',
    'cdf': '(x - low)/(high - low)',
    'params': ['low', 'high'],
    'bounds': {'low': '(-inf, inf)', 'high': '(-inf, inf)'},
    'support': ['low', 'high'],
    'title': 'Uniform',
    'reference': '',
}
STRUCTURE = {
    'columns': 2,
    'chart_order': [0, 1],
    'box': [(-30.0, None), (-30.0, None)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-3.0, 3.0), (-3.0, 3.0)],
    'home': {'z': [0.0, 0.0], 'slopes': [0.0, 0.0], 'spread': 0.0},
    'steepness': [False, False],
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


@ops.kernel
def logpdf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logpdf."""
    # Parameters only
    low = theta[0]
    high = theta[1]
    t1 = high - low
    inverse1 = 1.0 / t1
    log1 = math.log(inverse1)
    # Raw sums over the observations
    sum1 = 0.0
    for i in range(count):
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight)
    # The chain rule: value, gradient, Hessian
    out[0] = log1 * sum1
    out[1] = inverse1 * sum1
    out[2] = -inverse1 * sum1
    out[3] = inverse1 * sum1 * inverse1
    out[4] = -inverse1 * sum1 * inverse1
    out[5] = inverse1 * sum1 * inverse1
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(log1 * sum1), count)


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    low = theta[0]
    high = theta[1]
    t1 = high - low
    inverse1 = 1.0 / t1
    c1 = inverse1 * inverse1
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    for i in range(count):
        x = rows[stride + i]
        t2 = high - x
        t3 = inverse1 * t2
        log2 = ops.log(t3)
        inverse3 = 1.0 / t3
        t4 = c1 * t2
        t3_by_high = inverse1 - t4
        t5 = inverse1 * t4
        t7 = inverse3 * t4 * t4 - 2.0 * t5
        t3_by_high_by_low = c1 - 2.0 * t5
        t8 = inverse3 * t3_by_high * t4 - t3_by_high_by_low
        t3_by_high_by_high = c1 + t3_by_high_by_low
        t9 = inverse3 * t3_by_high * t3_by_high + t3_by_high_by_high
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight * log2)
        sum2 = ops.accumulate(sum2, weight * inverse3 * t4)
        sum3 = ops.accumulate(sum3, weight * inverse3 * t3_by_high)
        sum4 = ops.accumulate(sum4, weight * inverse3 * t7)
        sum5 = ops.accumulate(sum5, weight * inverse3 * t8)
        sum6 = ops.accumulate(sum6, weight * inverse3 * t9)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
    out[1] = sum2
    out[2] = sum3
    out[3] = -sum4
    out[4] = -sum5
    out[5] = -sum6
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    low = theta[0]
    high = theta[1]
    t1 = high - low
    inverse1 = 1.0 / t1
    log1 = math.log(inverse1)
    abs1 = abs(log1)
    for i in range(count):
        out[0 + i] = log1
        out[64 + i] = inverse1
        out[128 + i] = -inverse1
        out[192 + i] = inverse1 * inverse1
        out[256 + i] = -inverse1 * inverse1
        out[320 + i] = inverse1 * inverse1
        out[384 + i] = 1.0 + abs1


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    low = theta[0]
    high = theta[1]
    t1 = high - low
    inverse1 = 1.0 / t1
    c1 = inverse1 * inverse1
    for i in range(count):
        x = rows[stride + i]
        t2 = high - x
        t3 = inverse1 * t2
        log2 = ops.log(t3)
        inverse3 = 1.0 / t3
        t4 = c1 * t2
        t3_by_high = inverse1 - t4
        t5 = inverse1 * t4
        t3_by_high_by_low = c1 - 2.0 * t5
        t3_by_high_by_high = c1 + t3_by_high_by_low
        abs2 = abs(log2)
        out[0 + i] = log2
        out[64 + i] = inverse3 * t4
        out[128 + i] = inverse3 * t3_by_high
        out[192 + i] = 2.0 * inverse3 * t5 - inverse3 * t4 * inverse3 * t4
        out[256 + i] = inverse3 * t3_by_high_by_low - inverse3 * t3_by_high * t4 * inverse3
        out[320 + i] = -inverse3 * t3_by_high * inverse3 * t3_by_high - inverse3 * t3_by_high_by_high
        out[384 + i] = 1.0 + abs2


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    low = theta[0]
    high = theta[1]
    t1 = high - low
    inverse1 = 1.0 / t1
    log1 = math.log(inverse1)
    c1 = inverse1 * inverse1
    abs1 = abs(log1)
    c2 = 2.0 + abs1
    for i in range(count):
        x = rows[stride + i]
        t6 = low - x
        log3 = ops.log(-t6)
        inverse4 = 1.0 / t6
        abs3 = abs(log3)
        out[0 + i] = log1 + log3
        out[64 + i] = inverse1 + inverse4
        out[128 + i] = -inverse1
        out[192 + i] = c1 - inverse4 * inverse4
        out[256 + i] = -inverse1 * inverse1
        out[320 + i] = inverse1 * inverse1
        out[384 + i] = abs3 + c2


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_high = frame[2]
    x_smallest = frame[3]
    x_largest = frame[4]
    # low
    z_low = z[0]
    exp_z_low = math.exp(z_low)
    t1 = x_high - x_low
    low = x_smallest - exp_z_low * t1 if math.isnan(held[0]) else held[0]
    theta[0] = low
    theta[2] = low
    links[1] = -exp_z_low * t1
    links[3] = -exp_z_low * t1
    # high
    z_high = z[1]
    exp_z_high = math.exp(z_high)
    high = exp_z_high * t1 + x_largest if math.isnan(held[1]) else held[1]
    theta[1] = high
    theta[3] = high
    links[8] = exp_z_high * t1
    links[11] = exp_z_high * t1


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    low = theta[0]
    high = theta[1]
    x_low = rows[0]
    x_high = rows[2]
    x_smallest = rows[3]
    x_largest = rows[4]
    t1 = x_high - x_low
    inverse1 = 1.0 / t1
    t2 = low - x_smallest
    t3 = inverse1 * t2
    log1 = math.log(-t3)
    t4 = high - x_largest
    t5 = inverse1 * t4
    log2 = math.log(t5)
    out[0] = log1
    out[1] = log2


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    low = theta[0]
    high = theta[1]
    t1 = high - low
    inverse1 = 1.0 / t1
    log1 = math.log(inverse1)
    for i in range(count):
        out[i] = log1


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    low = theta[0]
    high = theta[1]
    t1 = high - low
    inverse1 = 1.0 / t1
    log1 = math.log(inverse1)
    for i in range(count):
        x = rows[i]
        t6 = low - x
        log3 = ops.log(-t6)
        out[i] = log1 + log3


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    low = theta[0]
    high = theta[1]
    t1 = high - low
    inverse1 = 1.0 / t1
    for i in range(count):
        x = rows[i]
        t2 = high - x
        t3 = inverse1 * t2
        log2 = ops.log(t3)
        out[i] = log2


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    low = theta[0]
    high = theta[1]
    t1 = high - low
    inverse1 = 1.0 / t1
    log1 = math.log(inverse1)
    for i in range(count):
        x = rows[i]
        t2 = high - x
        t3 = inverse1 * t2
        inverse3 = 1.0 / t3
        t10 = inverse1 * inverse3
        log4 = ops.log(t10)
        abs4 = abs(log4)
        choice1 = ops.where(abs4 > 1e+308, math.nan, log4)
        log2 = ops.log(t3)
        t11 = log1 - log2
        choice2 = ops.where(log2 > -50.0, t11, choice1)
        out[i] = choice2


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    low = theta[0]
    for i in range(count):
        x = rows[i]
        t6 = low - x
        log3 = ops.log(-t6)
        out[i] = -log3


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    low = theta[0]
    high = theta[1]
    t1 = high - low
    inverse1 = 1.0 / t1
    log1 = math.log(inverse1)
    log5_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t12 = 1.0 + tail
            choice3 = ops.where(tail > 0.0, tail, t12)
            t13 = tail - 1.0
            choice4 = ops.where(tail > 0.0, -t13, -tail)
            log5 = ops.log_with(choice3, -choice4)
            log5_at[i - first] = log5
        for i in range(first, last):
            tail = rows[i]
            log5 = log5_at[i - first]
            t12 = 1.0 + tail
            choice3 = ops.where(tail > 0.0, tail, t12)
            t13 = tail - 1.0
            choice4 = ops.where(tail > 0.0, -t13, -tail)
            t14 = choice4 * t1 - high
            t15 = log1 - log5
            exp1 = ops.exp(-t15)
            t16 = exp1 + low
            choice5 = ops.where(choice3 > choice4, -t14, t16)
            out[i] = choice5
