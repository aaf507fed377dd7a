"""Written by `ogive generate`. Do not edit.

F(x) = (x/scale)**shape

An exact observation costs 3 transcendental calls, 32 other operations and 5 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'power_function',
    'cdf': '(x/scale)**shape',
    'params': ['shape', 'scale'],
    'bounds': {'shape': '(0, inf)', 'scale': '(0, inf)'},
    'support': ['0', 'scale'],
    'title': 'Power function',
    'reference': '',
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [1, 0],
    'box': [(None, None), (-30.0, None)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-2.5, 2.5), (-3.0, 3.0)],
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
    for i in range(count):
        x = rows[stride + i]
        log_x = ops.log(x)
        rows[2 * stride + i] = log_x


@ops.kernel
def logpdf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logpdf."""
    # Parameters only
    shape = theta[0]
    scale = theta[1]
    log_shape = theta[2]
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = scale - x
            log1 = ops.log(t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            log1 = log1_at[i - first]
            t2 = log1 - log_x
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[stride + i]
            log_x = rows[2 * stride + i]
            log1 = log1_at[i - first]
            exp1 = exp1_at[i - first]
            t1 = scale - x
            t2 = log1 - log_x
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            choice2 = ops.where(t2 > 0.0, 1.0, exp1)
            t4 = 1.0 + exp1
            inverse2 = 1.0 / t4
            logistic1 = choice2 * inverse2
            inverse1 = 1.0 / t1
            t3 = inverse1 * scale
            choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
            logistic2 = choice3 * inverse2
            t3_by_scale = t3 * t3 - t3
            t10 = logistic2 * t3 * t3 - t3_by_scale
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight)
            sum2 = ops.accumulate(sum2, weight * log_x)
            sum3 = ops.accumulate(sum3, weight * softplus1)
            sum4 = ops.accumulate(sum4, weight * logistic1 * t3)
            sum5 = ops.accumulate(sum5, weight * logistic1 * t10)
    # The chain rule: value, gradient, Hessian
    out[0] = log_shape * sum1 - shape * sum3 - sum2
    out[1] = sum1 - shape * sum3
    out[2] = -shape * sum4
    out[3] = -shape * sum3
    out[4] = -shape * sum4
    out[5] = -shape * sum5
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(log_shape * sum1) + abs(shape * sum3) + abs(sum2), count)


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    scale = theta[1]
    log_shape = theta[2]
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    log1p1_at = ops.buffer()
    log2_at = ops.buffer()
    exp2_at = ops.buffer()
    exp3_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = scale - x
            log1 = ops.log(t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            log1 = log1_at[i - first]
            t2 = log1 - log_x
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            log1p1 = ops.log1p(exp1)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            log1 = log1_at[i - first]
            log1p1 = log1p1_at[i - first]
            t2 = log1 - log_x
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            softplus1 = choice1 + log1p1
            log2 = ops.log(softplus1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            t2 = log1 - log_x
            log_softplus1 = ops.where(t2 > -37.0, log2, t2)
            t5 = log_shape + log_softplus1
            exp2 = ops.exp(t5)
            exp2_at[i - first] = exp2
        for i in range(first, last):
            exp2 = exp2_at[i - first]
            exp3 = ops.exp(-exp2)
            expm1_1 = ops.expm1(-exp2)
            exp3_at[i - first] = exp3
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            x = rows[stride + i]
            log_x = rows[2 * stride + i]
            log1 = log1_at[i - first]
            exp1 = exp1_at[i - first]
            log1p1 = log1p1_at[i - first]
            log2 = log2_at[i - first]
            exp2 = exp2_at[i - first]
            exp3 = exp3_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t1 = scale - x
            t2 = log1 - log_x
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            softplus1 = choice1 + log1p1
            log_softplus1 = ops.where(t2 > -37.0, log2, t2)
            t5 = log_shape + log_softplus1
            log3 = ops.log_with(-expm1_1, -exp3)
            log_fail1 = ops.where(t5 > -37.0, log3, t5)
            inverse3 = 1.0 / expm1_1
            product1 = ops.where(exp3 == 0.0, 0.0, exp3 * exp2)
            t6 = inverse3 * product1
            fail_slope1 = ops.where(t5 > -37.0, -t6, 1.0)
            inverse4 = 1.0 / softplus1
            choice2 = ops.where(t2 > 0.0, 1.0, exp1)
            t4 = 1.0 + exp1
            inverse2 = 1.0 / t4
            logistic1 = choice2 * inverse2
            t7 = inverse4 * logistic1
            slope1 = ops.where(t2 > -37.0, t7, 1.0)
            inverse1 = 1.0 / t1
            t3 = inverse1 * scale
            t8 = exp2 + fail_slope1 - 1.0
            product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t8)
            choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
            logistic2 = choice3 * inverse2
            t9 = inverse4 * logistic1 * inverse4 * logistic1 - inverse4 * logistic1 * logistic2
            slope2 = ops.where(t2 > -37.0, -t9, 0.0)
            t3_by_scale = t3 * t3 - t3
            t11 = (
                fail_slope1 * slope2 * t3 * t3 + product2 * slope1 * t3 * slope1 * t3 - fail_slope1 * slope1 *
                t3_by_scale
            )
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * log_fail1)
            sum2 = ops.accumulate(sum2, weight * fail_slope1)
            sum3 = ops.accumulate(sum3, weight * fail_slope1 * slope1 * t3)
            sum4 = ops.accumulate(sum4, weight * product2)
            sum5 = ops.accumulate(sum5, weight * product2 * slope1 * t3)
            sum6 = ops.accumulate(sum6, weight * t11)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
    out[1] = sum2
    out[2] = sum3
    out[3] = sum4
    out[4] = sum5
    out[5] = sum6
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    shape = theta[0]
    scale = theta[1]
    log_shape = theta[2]
    abs_log_shape = abs(log_shape)
    abs_shape = abs(shape)
    for i in range(count):
        x = rows[stride + i]
        log_x = rows[2 * stride + i]
        t1 = scale - x
        log1 = ops.log(t1)
        t2 = log1 - log_x
        choice1 = ops.where(t2 > 0.0, t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(t2 > 0.0, 1.0, exp1)
        t4 = 1.0 + exp1
        inverse2 = 1.0 / t4
        logistic1 = choice2 * inverse2
        inverse1 = 1.0 / t1
        t3 = inverse1 * scale
        choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse2
        t3_by_scale = t3 * t3 - t3
        abs2 = abs(log_x)
        abs3 = abs(softplus1)
        out[0 + i] = log_shape - log_x - shape * softplus1
        out[64 + i] = 1.0 - shape * softplus1
        out[128 + i] = -logistic1 * shape * t3
        out[192 + i] = -shape * softplus1
        out[256 + i] = -logistic1 * shape * t3
        out[320 + i] = logistic1 * shape * t3_by_scale - logistic1 * logistic2 * shape * t3 * t3
        out[384 + i] = abs2 + abs3 * abs_shape + abs_log_shape


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    scale = theta[1]
    log_shape = theta[2]
    for i in range(count):
        x = rows[stride + i]
        log_x = rows[2 * stride + i]
        t1 = scale - x
        log1 = ops.log(t1)
        t2 = log1 - log_x
        choice1 = ops.where(t2 > 0.0, t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        log2 = ops.log(softplus1)
        log_softplus1 = ops.where(t2 > -37.0, log2, t2)
        t5 = log_shape + log_softplus1
        exp2 = ops.exp(t5)
        exp3 = ops.exp(-exp2)
        expm1_1 = ops.expm1(-exp2)
        log3 = ops.log_with(-expm1_1, -exp3)
        log_fail1 = ops.where(t5 > -37.0, log3, t5)
        inverse3 = 1.0 / expm1_1
        product1 = ops.where(exp3 == 0.0, 0.0, exp3 * exp2)
        t6 = inverse3 * product1
        fail_slope1 = ops.where(t5 > -37.0, -t6, 1.0)
        inverse4 = 1.0 / softplus1
        choice2 = ops.where(t2 > 0.0, 1.0, exp1)
        t4 = 1.0 + exp1
        inverse2 = 1.0 / t4
        logistic1 = choice2 * inverse2
        t7 = inverse4 * logistic1
        slope1 = ops.where(t2 > -37.0, t7, 1.0)
        inverse1 = 1.0 / t1
        t3 = inverse1 * scale
        t8 = exp2 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t8)
        choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse2
        t9 = inverse4 * logistic1 * inverse4 * logistic1 - inverse4 * logistic1 * logistic2
        slope2 = ops.where(t2 > -37.0, -t9, 0.0)
        t3_by_scale = t3 * t3 - t3
        abs4 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[64 + i] = fail_slope1
        out[128 + i] = fail_slope1 * slope1 * t3
        out[192 + i] = product2
        out[256 + i] = product2 * slope1 * t3
        out[320 + i] = (
            fail_slope1 * slope2 * t3 * t3 + product2 * slope1 * t3 * slope1 * t3 - fail_slope1 * slope1 *
            t3_by_scale
        )
        out[384 + i] = abs4


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    shape = theta[0]
    scale = theta[1]
    abs_shape = abs(shape)
    for i in range(count):
        x = rows[stride + i]
        log_x = rows[2 * stride + i]
        t1 = scale - x
        log1 = ops.log(t1)
        t2 = log1 - log_x
        choice1 = ops.where(t2 > 0.0, t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(t2 > 0.0, 1.0, exp1)
        t4 = 1.0 + exp1
        inverse2 = 1.0 / t4
        logistic1 = choice2 * inverse2
        inverse1 = 1.0 / t1
        t3 = inverse1 * scale
        choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse2
        t3_by_scale = t3 * t3 - t3
        abs3 = abs(softplus1)
        out[0 + i] = -shape * softplus1
        out[64 + i] = -shape * softplus1
        out[128 + i] = -logistic1 * shape * t3
        out[192 + i] = -shape * softplus1
        out[256 + i] = -logistic1 * shape * t3
        out[320 + i] = logistic1 * shape * t3_by_scale - logistic1 * logistic2 * shape * t3 * t3
        out[384 + i] = abs3 * abs_shape


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_middle = frame[1]
    x_high = frame[2]
    x_largest = frame[4]
    # scale
    z_scale = z[1]
    exp_z_scale = math.exp(z_scale)
    t1 = x_high - x_low
    t2 = exp_z_scale * t1 + x_largest
    log1 = math.log(t2)
    inverse1 = 1.0 / t2
    log_scale = log1 if math.isnan(held[1]) else held[3]
    scale = math.exp(log_scale) if math.isnan(held[1]) else held[1]
    theta[1] = scale
    theta[3] = log_scale
    links[8] = exp_z_scale * inverse1 * t1
    links[11] = exp_z_scale * inverse1 * t1 - exp_z_scale * inverse1 * t1 * exp_z_scale * inverse1 * t1
    # shape
    z_shape = z[0]
    t3 = scale - x_middle
    log2 = math.log(t3)
    log_x_middle = math.log(x_middle)
    t4 = log2 - log_x_middle
    choice1 = ops.where(t4 > 0.0, t4, 0.0)
    abs1 = abs(t4)
    exp1 = math.exp(-abs1)
    log1p1 = math.log1p(exp1)
    softplus1 = choice1 + log1p1
    log3 = math.log(softplus1)
    log_softplus1 = ops.where(t4 > -37.0, log3, t4)
    inverse2 = 1.0 / t3
    inverse3 = 1.0 / softplus1
    choice2 = ops.where(t4 > 0.0, 1.0, exp1)
    t5 = 1.0 + exp1
    inverse4 = 1.0 / t5
    logistic1 = choice2 * inverse4
    t6 = inverse3 * logistic1
    slope1 = ops.where(t4 > -37.0, t6, 1.0)
    choice3 = ops.where(-t4 > 0.0, 1.0, exp1)
    logistic2 = choice3 * inverse4
    t7 = inverse3 * logistic1 * inverse3 * logistic1 - inverse3 * logistic1 * logistic2
    slope2 = ops.where(t4 > -37.0, -t7, 0.0)
    log_shape = z_shape - 0.375 - log_softplus1 if math.isnan(held[0]) else held[2]
    shape = math.exp(log_shape) if math.isnan(held[0]) else held[0]
    theta[0] = shape
    theta[2] = log_shape
    links[1] = 1.0
    links[2] = -inverse2 * scale * slope1
    links[5] = (
        inverse2 * scale * slope1 * inverse2 * scale - inverse2 * scale * slope1 - inverse2 * scale * slope2 *
        inverse2 * scale
    )


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    scale = theta[1]
    log_shape = theta[2]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    x_largest = rows[4]
    t1 = x_high - x_low
    inverse5 = 1.0 / t1
    t8 = scale - x_largest
    t9 = inverse5 * t8
    log4 = math.log(t9)
    t3 = scale - x_middle
    log2 = math.log(t3)
    log_x_middle = math.log(x_middle)
    t4 = log2 - log_x_middle
    choice1 = ops.where(t4 > 0.0, t4, 0.0)
    abs1 = abs(t4)
    exp1 = math.exp(-abs1)
    log1p1 = math.log1p(exp1)
    softplus1 = choice1 + log1p1
    log3 = math.log(softplus1)
    log_softplus1 = ops.where(t4 > -37.0, log3, t4)
    out[1] = log4
    out[0] = 0.375 + log_shape + log_softplus1


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    scale = theta[1]
    log_shape = theta[2]
    log_x_at = ops.buffer()
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            t1 = scale - x
            log1 = ops.log(t1)
            log_x_at[i - first] = log_x
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t2 = log1 - log_x
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            exp1 = exp1_at[i - first]
            t2 = log1 - log_x
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            out[i] = log_shape - log_x - shape * softplus1


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    scale = theta[1]
    log_x_at = ops.buffer()
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            t1 = scale - x
            log1 = ops.log(t1)
            log_x_at[i - first] = log_x
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t2 = log1 - log_x
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            exp1 = exp1_at[i - first]
            t2 = log1 - log_x
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            out[i] = -shape * softplus1


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    scale = theta[1]
    log_shape = theta[2]
    log_x_at = ops.buffer()
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    log1p1_at = ops.buffer()
    log2_at = ops.buffer()
    exp2_at = ops.buffer()
    exp3_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            t1 = scale - x
            log1 = ops.log(t1)
            log_x_at[i - first] = log_x
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t2 = log1 - log_x
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            log1p1 = ops.log1p(exp1)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            log1p1 = log1p1_at[i - first]
            t2 = log1 - log_x
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            softplus1 = choice1 + log1p1
            log2 = ops.log(softplus1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            t2 = log1 - log_x
            log_softplus1 = ops.where(t2 > -37.0, log2, t2)
            t5 = log_shape + log_softplus1
            exp2 = ops.exp(t5)
            exp2_at[i - first] = exp2
        for i in range(first, last):
            exp2 = exp2_at[i - first]
            exp3 = ops.exp(-exp2)
            expm1_1 = ops.expm1(-exp2)
            exp3_at[i - first] = exp3
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            exp3 = exp3_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t2 = log1 - log_x
            log_softplus1 = ops.where(t2 > -37.0, log2, t2)
            t5 = log_shape + log_softplus1
            log3 = ops.log_with(-expm1_1, -exp3)
            log_fail1 = ops.where(t5 > -37.0, log3, t5)
            out[i] = log_fail1


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    scale = theta[1]
    log_shape = theta[2]
    log_x_at = ops.buffer()
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    log1p1_at = ops.buffer()
    log2_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    exp3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            t1 = scale - x
            log1 = ops.log(t1)
            log_x_at[i - first] = log_x
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t2 = log1 - log_x
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            log1p1 = ops.log1p(exp1)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            log1p1 = log1p1_at[i - first]
            t2 = log1 - log_x
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            softplus1 = choice1 + log1p1
            log2 = ops.log(softplus1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            t2 = log1 - log_x
            log_softplus1 = ops.where(t2 > -37.0, log2, t2)
            t5 = log_shape + log_softplus1
            exp2 = ops.exp(t5)
            exp2_at[i - first] = exp2
        for i in range(first, last):
            exp2 = exp2_at[i - first]
            expm1_1 = ops.expm1(-exp2)
            exp3 = ops.exp(-exp2)
            expm1_1_at[i - first] = expm1_1
            exp3_at[i - first] = exp3
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            exp1 = exp1_at[i - first]
            log1p1 = log1p1_at[i - first]
            log2 = log2_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            exp3 = exp3_at[i - first]
            inverse5 = 1.0 / x
            t1 = scale - x
            t2 = log1 - log_x
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            softplus1 = choice1 + log1p1
            log_softplus1 = ops.where(t2 > -37.0, log2, t2)
            t5 = log_shape + log_softplus1
            inverse3 = 1.0 / expm1_1
            product1 = ops.where(exp3 == 0.0, 0.0, exp3 * exp2)
            t6 = inverse3 * product1
            fail_slope1 = ops.where(t5 > -37.0, -t6, 1.0)
            inverse4 = 1.0 / softplus1
            choice2 = ops.where(t2 > 0.0, 1.0, exp1)
            t4 = 1.0 + exp1
            inverse2 = 1.0 / t4
            logistic1 = choice2 * inverse2
            t7 = inverse4 * logistic1
            slope1 = ops.where(t2 > -37.0, t7, 1.0)
            inverse1 = 1.0 / t1
            t2_by_x = inverse1 + inverse5
            t12 = fail_slope1 * slope1 * t2_by_x
            log4 = ops.log(t12)
            abs5 = abs(log4)
            choice4 = ops.where(abs5 > 1e+308, math.nan, log4)
            log3 = ops.log_with(-expm1_1, -exp3)
            log_fail1 = ops.where(t5 > -37.0, log3, t5)
            t13 = log_fail1 + log_x + shape * softplus1 - log_shape
            choice5 = ops.where(log_fail1 > -50.0, -t13, choice4)
            out[i] = choice5


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    log_shape = theta[2]
    for i in range(count):
        x = rows[i]
        log_x = ops.log(x)
        out[i] = log_shape - log_x


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    shape = theta[0]
    scale = theta[1]
    log_scale = theta[3]
    inverse6 = 1.0 / shape
    log5_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t14 = 1.0 + tail
            choice6 = ops.where(tail > 0.0, tail, t14)
            t15 = tail - 1.0
            choice7 = ops.where(tail > 0.0, -t15, -tail)
            log5 = ops.log_with(choice6, -choice7)
            log5_at[i - first] = log5
        for i in range(first, last):
            log5 = log5_at[i - first]
            t16 = inverse6 * log5 + log_scale
            exp4 = ops.exp(t16)
            choice8 = ops.where(exp4 > scale, math.nan, exp4)
            choice9 = ops.where(0.0 > exp4, math.nan, choice8)
            out[i] = choice9


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    shape = theta[0]
    log_shape = theta[2]
    log_scale = theta[3]
    log1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            order = rows[i]
            t1 = order + shape
            log1 = ops.log(t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            order = rows[i]
            log1 = log1_at[i - first]
            t2 = log_scale * order + log_shape - log1
            exp1 = ops.exp(t2)
            out[i] = exp1
