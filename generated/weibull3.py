"""Written by `ogive generate`. Do not edit.

F(x) = 1 - exp(-((x - loc)/scale)**shape)

An exact observation costs 2 transcendental calls, 55 other operations and 12 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'weibull3',
    'cdf': '1 - exp(-((x - loc)/scale)**shape)',
    'params': ['shape', 'scale', 'loc'],
    'bounds': {'shape': '(0, inf)', 'scale': '(0, inf)', 'loc': '(-inf, inf)'},
    'support': ['loc', 'inf'],
    'title': 'Three-parameter Weibull',
    'reference': '',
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
    shape = theta[0]
    loc = theta[2]
    log_shape = theta[3]
    log_scale = theta[4]
    abs_shape = abs(shape)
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
    log1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = loc - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            x = rows[stride + i]
            log1 = log1_at[i - first]
            t1 = loc - x
            t2 = log1 - log_scale
            t3 = shape * t2
            exp1 = ops.exp(t3)
            inverse1 = 1.0 / t1
            t4 = inverse1 * shape
            t7 = inverse1 - t4
            abs1 = abs(t2)
            abs2 = abs(log1)
            error1 = 0.5 + 0.5 * abs2
            error2 = 0.5 * abs1 + error1
            error3 = 0.5 * abs1 * abs_shape + abs_shape * error2
            error4 = 0.5 * exp1 + error3 * exp1
            t8 = error3 + error4
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight)
            sum2 = ops.accumulate(sum2, weight * exp1)
            sum3 = ops.accumulate(sum3, weight * log1)
            sum4 = ops.accumulate(sum4, weight * t2)
            sum5 = ops.accumulate(sum5, weight * inverse1)
            sum6 = ops.accumulate(sum6, weight * inverse1 * inverse1)
            sum7 = ops.accumulate(sum7, weight * exp1 * t3)
            sum8 = ops.accumulate(sum8, weight * exp1 * t4)
            sum9 = ops.accumulate(sum9, weight * exp1 * t3 * t3)
            sum10 = ops.accumulate(sum10, weight * exp1 * t3 * t4)
            sum11 = ops.accumulate(sum11, weight * exp1 * t4 * t7)
            sum12 = ops.accumulate(sum12, weight * t8)
    # The chain rule: value, gradient, Hessian
    out[0] = log_shape * sum1 + shape * sum4 - sum2 - sum3
    out[1] = shape * sum4 + sum1 - sum7
    out[2] = shape * sum2 - shape * sum1
    out[3] = shape * sum5 - sum5 - sum8
    out[4] = shape * sum4 - sum7 - sum9
    out[5] = shape * sum2 + shape * sum7 - shape * sum1
    out[6] = -shape * sum2 * shape
    out[7] = shape * sum5 - sum10 - sum8
    out[8] = shape * sum8
    out[9] = sum11 + sum6 - shape * sum6
    # The value's rounding error, in units of 2.2e-16
    out[10] = (
        abs(sum12) + ops.sum_rounding(abs(log_shape * sum1) + abs(shape * sum4) + abs(sum2) + abs(sum3),
        count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    shape = theta[0]
    loc = theta[2]
    log_scale = theta[4]
    abs_shape = abs(shape)
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    sum7 = 0.0
    log1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = loc - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            x = rows[stride + i]
            log1 = log1_at[i - first]
            t1 = loc - x
            t2 = log1 - log_scale
            t3 = shape * t2
            exp1 = ops.exp(t3)
            inverse1 = 1.0 / t1
            t4 = inverse1 * shape
            t7 = inverse1 - t4
            abs1 = abs(t2)
            abs2 = abs(log1)
            error1 = 0.5 + 0.5 * abs2
            error2 = 0.5 * abs1 + error1
            error3 = 0.5 * abs1 * abs_shape + abs_shape * error2
            error4 = 0.5 * exp1 + error3 * exp1
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * exp1)
            sum2 = ops.accumulate(sum2, weight * exp1 * t3)
            sum3 = ops.accumulate(sum3, weight * exp1 * t4)
            sum4 = ops.accumulate(sum4, weight * exp1 * t3 * t3)
            sum5 = ops.accumulate(sum5, weight * exp1 * t3 * t4)
            sum6 = ops.accumulate(sum6, weight * exp1 * t4 * t7)
            sum7 = ops.accumulate(sum7, weight * error4)
    # The chain rule: value, gradient, Hessian
    out[0] = -sum1
    out[1] = -sum2
    out[2] = shape * sum1
    out[3] = -sum3
    out[4] = -sum2 - sum4
    out[5] = shape * sum1 + shape * sum2
    out[6] = -shape * sum1 * shape
    out[7] = -sum3 - sum5
    out[8] = shape * sum3
    out[9] = sum6
    # The value's rounding error, in units of 2.2e-16
    out[10] = abs(sum7) + ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    shape = theta[0]
    loc = theta[2]
    log_shape = theta[3]
    log_scale = theta[4]
    c1 = shape * shape
    abs_log_shape = abs(log_shape)
    c2 = 1.0 + abs_log_shape
    abs_shape = abs(shape)
    for i in range(count):
        x = rows[stride + i]
        t1 = loc - x
        log1 = ops.log(-t1)
        t2 = log1 - log_scale
        t3 = shape * t2
        exp1 = ops.exp(t3)
        inverse1 = 1.0 / t1
        t4 = inverse1 * shape
        abs2 = abs(log1)
        abs1 = abs(t2)
        error1 = 0.5 + 0.5 * abs2
        error2 = 0.5 * abs1 + error1
        error3 = 0.5 * abs1 * abs_shape + abs_shape * error2
        error4 = 0.5 * exp1 + error3 * exp1
        out[0 + i] = log_shape + shape * t2 - exp1 - log1
        out[64 + i] = 1.0 + shape * t2 - exp1 * t3
        out[128 + i] = exp1 * shape - shape
        out[192 + i] = inverse1 * shape - exp1 * t4 - inverse1
        out[256 + i] = shape * t2 - exp1 * t3 - exp1 * t3 * t3
        out[320 + i] = exp1 * shape + exp1 * shape * t3 - shape
        out[384 + i] = -c1 * exp1
        out[448 + i] = inverse1 * shape - exp1 * t3 * t4 - exp1 * t4
        out[512 + i] = exp1 * shape * t4
        out[576 + i] = (
            exp1 * inverse1 * t4 + inverse1 * inverse1 - exp1 * t4 * t4 - inverse1 * shape * inverse1
        )
        out[640 + i] = abs2 + c2 + error3 + error4


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    shape = theta[0]
    loc = theta[2]
    log_scale = theta[4]
    c1 = shape * shape
    abs_shape = abs(shape)
    for i in range(count):
        x = rows[stride + i]
        t1 = loc - x
        log1 = ops.log(-t1)
        t2 = log1 - log_scale
        t3 = shape * t2
        exp1 = ops.exp(t3)
        inverse1 = 1.0 / t1
        t4 = inverse1 * shape
        abs1 = abs(t2)
        abs2 = abs(log1)
        error1 = 0.5 + 0.5 * abs2
        error2 = 0.5 * abs1 + error1
        error3 = 0.5 * abs1 * abs_shape + abs_shape * error2
        error4 = 0.5 * exp1 + error3 * exp1
        out[0 + i] = -exp1
        out[64 + i] = -exp1 * t3
        out[128 + i] = exp1 * shape
        out[192 + i] = -exp1 * t4
        out[256 + i] = -exp1 * t3 - exp1 * t3 * t3
        out[320 + i] = exp1 * shape + exp1 * shape * t3
        out[384 + i] = -c1 * exp1
        out[448 + i] = -exp1 * t3 * t4 - exp1 * t4
        out[512 + i] = exp1 * shape * t4
        out[576 + i] = exp1 * inverse1 * t4 - exp1 * t4 * t4
        out[640 + i] = error4


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    shape = theta[0]
    loc = theta[2]
    log_scale = theta[4]
    c1 = shape * shape
    abs_shape = abs(shape)
    for i in range(count):
        x = rows[stride + i]
        t1 = loc - x
        log1 = ops.log(-t1)
        t2 = log1 - log_scale
        t3 = shape * t2
        exp1 = ops.exp(t3)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log2 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t3 > -37.0, log2, t3)
        inverse2 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t5 = inverse2 * product1
        fail_slope1 = ops.where(t3 > -37.0, -t5, 1.0)
        inverse1 = 1.0 / t1
        t4 = inverse1 * shape
        t6 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t6)
        abs4 = abs(log_fail1)
        abs5 = abs(fail_slope1)
        abs1 = abs(t2)
        abs2 = abs(log1)
        error1 = 0.5 + 0.5 * abs2
        error2 = 0.5 * abs1 + error1
        error3 = 0.5 * abs1 * abs_shape + abs_shape * error2
        error5 = 0.5 * abs4 + abs5 * error3
        out[0 + i] = log_fail1
        out[64 + i] = fail_slope1 * t3
        out[128 + i] = -fail_slope1 * shape
        out[192 + i] = fail_slope1 * t4
        out[256 + i] = fail_slope1 * t3 + product2 * t3 * t3
        out[320 + i] = -fail_slope1 * shape - product2 * shape * t3
        out[384 + i] = c1 * product2
        out[448 + i] = fail_slope1 * t4 + product2 * t3 * t4
        out[512 + i] = -product2 * shape * t4
        out[576 + i] = product2 * t4 * t4 - fail_slope1 * inverse1 * t4
        out[640 + i] = error5


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_middle = frame[1]
    x_high = frame[2]
    x_smallest = frame[3]
    # loc
    z_loc = z[2]
    exp_z_loc = math.exp(z_loc)
    t1 = x_high - x_low
    loc = x_smallest - exp_z_loc * t1 if math.isnan(held[2]) else held[2]
    theta[2] = loc
    theta[5] = loc
    links[23] = -exp_z_loc * t1
    links[29] = -exp_z_loc * t1
    # shape
    z_shape = z[0]
    t2 = loc - x_low
    log1 = math.log(-t2)
    t3 = loc - x_high
    log2 = math.log(-t3)
    t4 = log1 - log2
    abs1 = abs(t4)
    log3 = math.log(0.5 * abs1)
    inverse3 = 1.0 / abs1
    slope1 = ops.where(t4 > 0.0, 1.0, -1.0)
    inverse1 = 1.0 / t2
    inverse2 = 1.0 / t3
    t4_by_loc = inverse1 - inverse2
    t4_by_loc_by_loc = inverse1 * inverse1 - inverse2 * inverse2
    log_shape = z_shape - log3 if math.isnan(held[0]) else held[3]
    shape = math.exp(log_shape) if math.isnan(held[0]) else held[0]
    theta[0] = shape
    theta[3] = log_shape
    links[1] = 1.0
    links[3] = -inverse3 * slope1 * t4_by_loc
    links[9] = (
        inverse3 * slope1 * t4_by_loc * inverse3 * slope1 * t4_by_loc + inverse3 * slope1 * t4_by_loc_by_loc
    )
    # scale
    z_scale = z[1]
    inverse4 = 1.0 / shape
    t7 = loc - x_middle
    log4 = math.log(-t7)
    t5 = 0.25 * shape * t4 * shape * t4 + 1.0
    root1 = math.sqrt(t5)
    t6 = z_scale - 0.375
    t8 = log4 * shape - root1 * t6
    inverse5 = 1.0 / root1
    t8_by_shape = 0.25 * inverse5 * shape * t4 * t6 * shape * t4 - log4 * shape
    inverse6 = 1.0 / t7
    t8_by_loc = 0.25 * inverse5 * shape * t4 * t4_by_loc * t6 * shape - inverse6 * shape
    t8_by_shape_by_shape = (
        0.0625 * inverse5 * shape * t4 * t6 * inverse5 * shape * t4 * inverse5 * shape * t4 * shape * t4 +
        log4 * shape - 0.5 * inverse5 * shape * t4 * t6 * shape * t4
    )
    t8_by_loc_by_shape = (
        0.0625 * inverse5 * shape * t4 * t4_by_loc * t6 * inverse5 * shape * t4 * inverse5 * shape * t4 *
        shape + inverse6 * shape - 0.5 * inverse5 * shape * t4 * t4_by_loc * t6 * shape
    )
    t8_by_loc_by_loc = (
        0.0625 * inverse5 * shape * t4 * t4_by_loc * t6 * inverse5 * shape * t4 * t4_by_loc * inverse5 * shape
        * shape + 0.25 * inverse5 * shape * t4 * t4_by_loc_by_loc * t6 * shape - 0.25 * inverse5 * shape *
        t4_by_loc * t6 * shape * t4_by_loc - inverse6 * shape * inverse6
    )
    log_scale = inverse4 * t8 if math.isnan(held[1]) else held[4]
    scale = math.exp(log_scale) if math.isnan(held[1]) else held[1]
    theta[1] = scale
    theta[4] = log_scale
    links[11] = -inverse4 * t8 - inverse4 * t8_by_shape
    links[12] = -inverse4 * root1
    links[13] = -inverse4 * t8_by_loc
    links[14] = 2.0 * inverse4 * t8_by_shape + inverse4 * t8 + inverse4 * t8_by_shape_by_shape
    links[15] = inverse4 * root1 - 0.25 * inverse5 * shape * t4 * t4
    links[17] = inverse4 * t8_by_loc + inverse4 * t8_by_loc_by_shape
    links[18] = -0.25 * inverse5 * shape * t4 * t4_by_loc
    links[19] = inverse4 * t8_by_loc_by_loc


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    shape = theta[0]
    loc = theta[2]
    log_shape = theta[3]
    log_scale = theta[4]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    x_smallest = rows[3]
    t1 = x_high - x_low
    inverse7 = 1.0 / t1
    t9 = loc - x_smallest
    t10 = inverse7 * t9
    log5 = math.log(-t10)
    t2 = loc - x_low
    log1 = math.log(-t2)
    t3 = loc - x_high
    log2 = math.log(-t3)
    t4 = log1 - log2
    abs1 = abs(t4)
    log3 = math.log(0.5 * abs1)
    t5 = 0.25 * shape * t4 * shape * t4 + 1.0
    root1 = math.sqrt(t5)
    inverse5 = 1.0 / root1
    t7 = loc - x_middle
    log4 = math.log(-t7)
    t11 = log4 * shape - log_scale * shape
    out[2] = log5
    out[0] = log3 + log_shape
    out[1] = 0.375 + inverse5 * t11


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    loc = theta[2]
    log_shape = theta[3]
    log_scale = theta[4]
    abs_shape = abs(shape)
    log1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = loc - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = log1 - log_scale
            t3 = shape * t2
            exp1 = ops.exp(t3)
            t9 = exp1 + log1 - log_shape - shape * t2
            abs6 = abs(t9)
            t10 = 50000000.0 + 50000000.0 * abs6
            abs1 = abs(t2)
            abs2 = abs(log1)
            error1 = 0.5 + 0.5 * abs2
            error2 = 0.5 * abs1 + error1
            error3 = 0.5 * abs1 * abs_shape + abs_shape * error2
            error4 = 0.5 * exp1 + error3 * exp1
            t8 = error3 + error4
            choice1 = ops.where(t8 > t10, math.nan, -t9)
            out[i] = choice1


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    loc = theta[2]
    log_scale = theta[4]
    abs_shape = abs(shape)
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = loc - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = log1 - log_scale
            t3 = shape * t2
            exp1 = ops.exp(t3)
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
            t2 = log1 - log_scale
            t3 = shape * t2
            log2 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t3 > -37.0, log2, t3)
            abs4 = abs(log_fail1)
            inverse2 = 1.0 / expm1_1
            product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t5 = inverse2 * product1
            fail_slope1 = ops.where(t3 > -37.0, -t5, 1.0)
            abs5 = abs(fail_slope1)
            abs1 = abs(t2)
            abs2 = abs(log1)
            error1 = 0.5 + 0.5 * abs2
            error2 = 0.5 * abs1 + error1
            error3 = 0.5 * abs1 * abs_shape + abs_shape * error2
            error5 = 0.5 * abs4 + abs5 * error3
            abs7 = abs(log_fail1)
            t11 = 50000000.0 + 50000000.0 * abs7
            choice2 = ops.where(error5 > t11, math.nan, log_fail1)
            out[i] = choice2


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    loc = theta[2]
    log_scale = theta[4]
    abs_shape = abs(shape)
    log1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = loc - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = log1 - log_scale
            abs1 = abs(t2)
            abs2 = abs(log1)
            error1 = 0.5 + 0.5 * abs2
            error2 = 0.5 * abs1 + error1
            error3 = 0.5 * abs1 * abs_shape + abs_shape * error2
            t3 = shape * t2
            exp1 = ops.exp(t3)
            error4 = 0.5 * exp1 + error3 * exp1
            abs8 = abs(exp1)
            t12 = 50000000.0 + 50000000.0 * abs8
            choice3 = ops.where(error4 > t12, math.nan, -exp1)
            out[i] = choice3


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    loc = theta[2]
    log_shape = theta[3]
    log_scale = theta[4]
    abs_shape = abs(shape)
    for i in range(count):
        x = rows[i]
        t1 = loc - x
        log1 = ops.log(-t1)
        t2 = log1 - log_scale
        abs1 = abs(t2)
        abs2 = abs(log1)
        error1 = 0.5 + 0.5 * abs2
        error2 = 0.5 * abs1 + error1
        error3 = 0.5 * abs1 * abs_shape + abs_shape * error2
        t13 = log_shape + shape * t2 - log1
        abs9 = abs(t13)
        t14 = 50000000.0 + 50000000.0 * abs9
        choice4 = ops.where(error3 > t14, math.nan, t13)
        out[i] = choice4


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    loc = theta[2]
    log_shape = theta[3]
    log_scale = theta[4]
    abs_shape = abs(shape)
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = loc - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = log1 - log_scale
            t3 = shape * t2
            exp1 = ops.exp(t3)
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
            t2 = log1 - log_scale
            t3 = shape * t2
            log2 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t3 > -37.0, log2, t3)
            t15 = exp1 + log_fail1 - t3
            log_fail_slope1 = ops.where(t3 > -37.0, -t15, 0.0)
            abs10 = abs(log_fail_slope1)
            inverse2 = 1.0 / expm1_1
            product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t5 = inverse2 * product1
            fail_slope1 = ops.where(t3 > -37.0, -t5, 1.0)
            t6 = exp1 + fail_slope1 - 1.0
            abs11 = abs(t6)
            abs1 = abs(t2)
            abs2 = abs(log1)
            error1 = 0.5 + 0.5 * abs2
            error2 = 0.5 * abs1 + error1
            error3 = 0.5 * abs1 * abs_shape + abs_shape * error2
            error6 = 0.5 * abs10 + 1.0 + abs11 * error3
            t16 = log_fail_slope1 + log_shape - log1
            abs12 = abs(t16)
            t17 = 50000000.0 + 50000000.0 * abs12
            choice5 = ops.where(error6 > t17, math.nan, t16)
            out[i] = choice5


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    shape = theta[0]
    loc = theta[2]
    log_scale = theta[4]
    inverse3 = 1.0 / shape
    log3_at = ops.buffer()
    log4_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t18 = tail - 1.0
            choice6 = ops.where(tail > 0.0, -t18, -tail)
            t19 = 1.0 + tail
            choice7 = ops.where(tail > 0.0, tail, t19)
            log3 = ops.log_with(choice6, -choice7)
            log3_at[i - first] = log3
        for i in range(first, last):
            log3 = log3_at[i - first]
            log4 = ops.log(-log3)
            log4_at[i - first] = log4
        for i in range(first, last):
            log4 = log4_at[i - first]
            t20 = inverse3 * log4 + log_scale
            exp3 = ops.exp(t20)
            out[i] = exp3 + loc


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    shape = theta[0]
    log_scale = theta[4]
    inverse1 = 1.0 / shape
    for i in range(count):
        order = rows[i]
        t1 = 1.0 + inverse1 * order
        log_gamma1 = ops.log_gamma(0, t1)
        t2 = log_gamma1 + log_scale * order
        exp1 = ops.exp(t2)
        choice1 = ops.where(200.0 > t1, exp1, math.nan)
        out[i] = choice1
