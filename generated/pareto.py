"""Written by `ogive generate`. Do not edit.

F(x) = 1 - (scale/x)**shape

An exact observation costs 3 transcendental calls, 34 other operations and 5 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'pareto',
    'cdf': '1 - (scale/x)**shape',
    'params': ['shape', 'scale'],
    'bounds': {'shape': '(0, inf)', 'scale': '(0, inf)'},
    'support': ['scale', 'inf'],
    'title': 'Pareto',
    'reference': '',
}
STRUCTURE = {
    'columns': 2,
    'chart_order': [1, 0],
    'box': [(None, None), (-30.0, 30.0)],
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


@ops.kernel
def logpdf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logpdf."""
    # Parameters only
    shape = theta[0]
    scale = theta[1]
    log_shape = theta[2]
    log_scale = theta[3]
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
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = log1 - log_scale
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[stride + i]
            log1 = log1_at[i - first]
            exp1 = exp1_at[i - first]
            t1 = scale - x
            t2 = log1 - log_scale
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            choice2 = ops.where(t2 > 0.0, 1.0, exp1)
            t4 = 1.0 + exp1
            inverse2 = 1.0 / t4
            logistic1 = choice2 * inverse2
            inverse1 = 1.0 / t1
            t3 = inverse1 * scale
            t2_by_scale = t3 - 1.0
            t3_by_scale = t3 * t3 - t3
            choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
            logistic2 = choice3 * inverse2
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight)
            sum2 = ops.accumulate(sum2, weight * softplus1)
            sum3 = ops.accumulate(sum3, weight * logistic1 * t2_by_scale)
            sum4 = ops.accumulate(sum4, weight * logistic1 * t3_by_scale)
            sum5 = ops.accumulate(sum5, weight * logistic1 * logistic2 * t2_by_scale * t2_by_scale)
    # The chain rule: value, gradient, Hessian
    out[0] = log_shape * sum1 - log_scale * sum1 - shape * sum2 - sum2
    out[1] = sum1 - shape * sum2
    out[2] = -shape * sum3 - sum1 - sum3
    out[3] = -shape * sum2
    out[4] = -shape * sum3
    out[5] = shape * sum4 + sum4 - shape * sum5 - sum5
    # The value's rounding error, in units of 2.2e-16
    out[6] = (
        ops.sum_rounding(abs(log_scale * sum1) + abs(log_shape * sum1) + abs(shape * sum2) + abs(sum2), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    shape = theta[0]
    scale = theta[1]
    log_scale = theta[3]
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = scale - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = log1 - log_scale
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[stride + i]
            log1 = log1_at[i - first]
            exp1 = exp1_at[i - first]
            t1 = scale - x
            t2 = log1 - log_scale
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            choice2 = ops.where(t2 > 0.0, 1.0, exp1)
            t4 = 1.0 + exp1
            inverse2 = 1.0 / t4
            logistic1 = choice2 * inverse2
            inverse1 = 1.0 / t1
            t3 = inverse1 * scale
            t2_by_scale = t3 - 1.0
            choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
            logistic2 = choice3 * inverse2
            t3_by_scale = t3 * t3 - t3
            t10 = logistic2 * t2_by_scale * t2_by_scale - t3_by_scale
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * softplus1)
            sum2 = ops.accumulate(sum2, weight * logistic1 * t2_by_scale)
            sum3 = ops.accumulate(sum3, weight * logistic1 * t10)
    # The chain rule: value, gradient, Hessian
    out[0] = -shape * sum1
    out[1] = -shape * sum1
    out[2] = -shape * sum2
    out[3] = -shape * sum1
    out[4] = -shape * sum2
    out[5] = -shape * sum3
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(shape * sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    shape = theta[0]
    scale = theta[1]
    log_shape = theta[2]
    log_scale = theta[3]
    c1 = log_scale - log_shape
    abs_shape = abs(shape)
    abs_log_scale = abs(log_scale)
    abs_log_shape = abs(log_shape)
    c2 = abs_log_scale + abs_log_shape
    for i in range(count):
        x = rows[stride + i]
        t1 = scale - x
        log1 = ops.log(-t1)
        t2 = log1 - log_scale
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
        t2_by_scale = t3 - 1.0
        choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse2
        t3_by_scale = t3 * t3 - t3
        abs2 = abs(softplus1)
        out[0 + i] = -c1 - shape * softplus1 - softplus1
        out[64 + i] = 1.0 - shape * softplus1
        out[128 + i] = -1.0 - logistic1 * shape * t2_by_scale - logistic1 * t2_by_scale
        out[192 + i] = -shape * softplus1
        out[256 + i] = -logistic1 * shape * t2_by_scale
        out[320 + i] = (
            logistic1 * shape * t3_by_scale + logistic1 * t3_by_scale - logistic1 * logistic2 * shape *
            t2_by_scale * t2_by_scale - logistic1 * logistic2 * t2_by_scale * t2_by_scale
        )
        out[384 + i] = abs2 + abs2 * abs_shape + c2


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    shape = theta[0]
    scale = theta[1]
    log_scale = theta[3]
    abs_shape = abs(shape)
    for i in range(count):
        x = rows[stride + i]
        t1 = scale - x
        log1 = ops.log(-t1)
        t2 = log1 - log_scale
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
        t2_by_scale = t3 - 1.0
        choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse2
        t3_by_scale = t3 * t3 - t3
        abs2 = abs(softplus1)
        out[0 + i] = -shape * softplus1
        out[64 + i] = -shape * softplus1
        out[128 + i] = -logistic1 * shape * t2_by_scale
        out[192 + i] = -shape * softplus1
        out[256 + i] = -logistic1 * shape * t2_by_scale
        out[320 + i] = (
            logistic1 * shape * t3_by_scale - logistic1 * logistic2 * shape * t2_by_scale * t2_by_scale
        )
        out[384 + i] = abs2 * abs_shape


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    scale = theta[1]
    log_shape = theta[2]
    log_scale = theta[3]
    for i in range(count):
        x = rows[stride + i]
        t1 = scale - x
        log1 = ops.log(-t1)
        t2 = log1 - log_scale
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
        t2_by_scale = t3 - 1.0
        t8 = exp2 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t8)
        choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse2
        t9 = inverse4 * logistic1 * inverse4 * logistic1 - inverse4 * logistic1 * logistic2
        slope2 = ops.where(t2 > -37.0, -t9, 0.0)
        t3_by_scale = t3 * t3 - t3
        abs3 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[64 + i] = fail_slope1
        out[128 + i] = fail_slope1 * slope1 * t2_by_scale
        out[192 + i] = product2
        out[256 + i] = product2 * slope1 * t2_by_scale
        out[320 + i] = (
            fail_slope1 * slope2 * t2_by_scale * t2_by_scale + product2 * slope1 * t2_by_scale * slope1 *
            t2_by_scale - fail_slope1 * slope1 * t3_by_scale
        )
        out[384 + i] = abs3


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_middle = frame[1]
    x_smallest = frame[3]
    # scale
    z_scale = z[1]
    log_x_smallest = math.log(x_smallest)
    choice1 = ops.where(z_scale > 0.0, z_scale, 0.0)
    abs_z_scale = abs(z_scale)
    exp1 = math.exp(-abs_z_scale)
    log1p1 = math.log1p(exp1)
    softplus1 = choice1 + log1p1
    choice2 = ops.where(z_scale > 0.0, 1.0, exp1)
    t1 = 1.0 + exp1
    inverse1 = 1.0 / t1
    logistic1 = choice2 * inverse1
    choice3 = ops.where(-z_scale > 0.0, 1.0, exp1)
    logistic2 = choice3 * inverse1
    log_scale = log_x_smallest - softplus1 if math.isnan(held[1]) else held[3]
    scale = math.exp(log_scale) if math.isnan(held[1]) else held[1]
    theta[1] = scale
    theta[3] = log_scale
    links[8] = -logistic1
    links[11] = -logistic1 * logistic2
    # shape
    z_shape = z[0]
    t2 = scale - x_middle
    log1 = math.log(-t2)
    t3 = log1 - log_scale
    choice4 = ops.where(t3 > 0.0, t3, 0.0)
    abs1 = abs(t3)
    exp2 = math.exp(-abs1)
    log1p2 = math.log1p(exp2)
    softplus2 = choice4 + log1p2
    log2 = math.log(softplus2)
    log_softplus1 = ops.where(t3 > -37.0, log2, t3)
    inverse3 = 1.0 / softplus2
    choice5 = ops.where(t3 > 0.0, 1.0, exp2)
    t4 = 1.0 + exp2
    inverse4 = 1.0 / t4
    logistic3 = choice5 * inverse4
    t5 = inverse3 * logistic3
    slope1 = ops.where(t3 > -37.0, t5, 1.0)
    inverse2 = 1.0 / t2
    t3_by_scale = inverse2 * scale - 1.0
    choice6 = ops.where(-t3 > 0.0, 1.0, exp2)
    logistic4 = choice6 * inverse4
    t6 = inverse3 * logistic3 * inverse3 * logistic3 - inverse3 * logistic3 * logistic4
    slope2 = ops.where(t3 > -37.0, -t6, 0.0)
    t3_by_scale_by_scale = inverse2 * scale * inverse2 * scale - inverse2 * scale
    log_shape = z_shape - 0.375 - log_softplus1 if math.isnan(held[0]) else held[2]
    shape = math.exp(log_shape) if math.isnan(held[0]) else held[0]
    theta[0] = shape
    theta[2] = log_shape
    links[1] = 1.0
    links[2] = -slope1 * t3_by_scale
    links[5] = slope1 * t3_by_scale_by_scale - slope2 * t3_by_scale * t3_by_scale


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    scale = theta[1]
    log_shape = theta[2]
    log_scale = theta[3]
    x_middle = rows[1]
    x_smallest = rows[3]
    inverse5 = 1.0 / scale
    t7 = scale - x_smallest
    t8 = inverse5 * t7
    log3 = math.log(-t8)
    t2 = scale - x_middle
    log1 = math.log(-t2)
    t3 = log1 - log_scale
    choice4 = ops.where(t3 > 0.0, t3, 0.0)
    abs1 = abs(t3)
    exp2 = math.exp(-abs1)
    log1p2 = math.log1p(exp2)
    softplus2 = choice4 + log1p2
    log2 = math.log(softplus2)
    log_softplus1 = ops.where(t3 > -37.0, log2, t3)
    out[1] = log3
    out[0] = 0.375 + log_shape + log_softplus1


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    scale = theta[1]
    log_shape = theta[2]
    log_scale = theta[3]
    c1 = log_scale - log_shape
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = scale - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = log1 - log_scale
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log1 = log1_at[i - first]
            exp1 = exp1_at[i - first]
            t2 = log1 - log_scale
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            t11 = c1 + shape * softplus1 + softplus1
            abs4 = abs(t11)
            choice4 = ops.where(abs4 > 745.0, abs4, 1.0)
            t12 = shape * softplus1
            abs5 = abs(t12)
            abs6 = abs(softplus1)
            t13 = abs5 + abs6
            choice5 = ops.where(50000.0 * choice4 > t13, -t11, math.nan)
            choice6 = ops.where(abs4 > 1e+308, -t11, choice5)
            out[i] = choice6


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    scale = theta[1]
    log_shape = theta[2]
    log_scale = theta[3]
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
            t1 = scale - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = log1 - log_scale
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            log1p1 = ops.log1p(exp1)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            log1 = log1_at[i - first]
            log1p1 = log1p1_at[i - first]
            t2 = log1 - log_scale
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            softplus1 = choice1 + log1p1
            log2 = ops.log(softplus1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            t2 = log1 - log_scale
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
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            exp3 = exp3_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t2 = log1 - log_scale
            log_softplus1 = ops.where(t2 > -37.0, log2, t2)
            t5 = log_shape + log_softplus1
            log3 = ops.log_with(-expm1_1, -exp3)
            log_fail1 = ops.where(t5 > -37.0, log3, t5)
            out[i] = log_fail1


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    scale = theta[1]
    log_scale = theta[3]
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = scale - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = log1 - log_scale
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log1 = log1_at[i - first]
            exp1 = exp1_at[i - first]
            t2 = log1 - log_scale
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            out[i] = -shape * softplus1


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    scale = theta[1]
    log_shape = theta[2]
    log_scale = theta[3]
    c1 = log_scale - log_shape
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = scale - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = log1 - log_scale
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log1 = log1_at[i - first]
            exp1 = exp1_at[i - first]
            t2 = log1 - log_scale
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            out[i] = -c1 - softplus1


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    scale = theta[1]
    log_shape = theta[2]
    log_scale = theta[3]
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
            t1 = scale - x
            log1 = ops.log(-t1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log1 = log1_at[i - first]
            t2 = log1 - log_scale
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            log1p1 = ops.log1p(exp1)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            log1 = log1_at[i - first]
            log1p1 = log1p1_at[i - first]
            t2 = log1 - log_scale
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            softplus1 = choice1 + log1p1
            log2 = ops.log(softplus1)
            log2_at[i - first] = log2
        for i in range(first, last):
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            t2 = log1 - log_scale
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
            log1 = log1_at[i - first]
            log1p1 = log1p1_at[i - first]
            log2 = log2_at[i - first]
            exp2 = exp2_at[i - first]
            exp3 = exp3_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t2 = log1 - log_scale
            log_softplus1 = ops.where(t2 > -37.0, log2, t2)
            t5 = log_shape + log_softplus1
            log3 = ops.log_with(-expm1_1, -exp3)
            log_fail1 = ops.where(t5 > -37.0, log3, t5)
            t14 = exp2 + log_fail1 - t5
            log_fail_slope1 = ops.where(t5 > -37.0, -t14, 0.0)
            choice7 = ops.where(-t2 > 0.0, -t2, 0.0)
            softplus2 = choice7 + log1p1
            t15 = log_softplus1 + softplus2
            log_softplus_slope1 = ops.where(t2 > -37.0, -t15, 0.0)
            t16 = log_fail_slope1 + log_softplus_slope1 - log1
            abs7 = abs(t16)
            choice8 = ops.where(abs7 > 745.0, abs7, 1.0)
            abs8 = abs(log_fail_slope1)
            abs9 = abs(log_softplus_slope1)
            t17 = abs8 + abs9
            choice9 = ops.where(50000.0 * choice8 > t17, t16, math.nan)
            choice10 = ops.where(abs7 > 1e+308, t16, choice9)
            out[i] = choice10


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    shape = theta[0]
    scale = theta[1]
    inverse5 = 1.0 / shape
    log4_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t18 = tail - 1.0
            choice11 = ops.where(tail > 0.0, -t18, -tail)
            t19 = 1.0 + tail
            choice12 = ops.where(tail > 0.0, tail, t19)
            log4 = ops.log_with(choice11, -choice12)
            log4_at[i - first] = log4
        for i in range(first, last):
            log4 = log4_at[i - first]
            t20 = inverse5 * log4
            expm1_2 = ops.expm1(-t20)
            out[i] = expm1_2 * scale + scale
