"""Written by `ogive generate`. Do not edit.

F(x) = 1 - (1 + x/scale)**(-shape)

An exact observation costs 2 transcendental calls, 23 other operations and 4 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'lomax',
    'cdf': '1 - (1 + x/scale)**(-shape)',
    'params': ['shape', 'scale'],
    'bounds': {'shape': '(0, inf)', 'scale': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Lomax',
    'reference': '',
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [1, 0],
    'box': [(None, None), (None, None)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-2.5, 2.5), (-2.5, 2.5)],
    'home': {'z': [0.01, 0.37], 'slopes': [0.0, 0.0], 'spread': 0.0},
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
    shape = theta[0]
    log_shape = theta[2]
    log_scale = theta[3]
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_scale - log_x
            abs1 = abs(t1)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            choice1 = ops.where(-t1 > 0.0, -t1, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            choice2 = ops.where(-t1 > 0.0, 1.0, exp1)
            t2 = 1.0 + exp1
            inverse1 = 1.0 / t2
            logistic1 = choice2 * inverse1
            choice3 = ops.where(t1 > 0.0, 1.0, exp1)
            logistic2 = choice3 * inverse1
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight)
            sum2 = ops.accumulate(sum2, weight * softplus1)
            sum3 = ops.accumulate(sum3, weight * logistic1)
            sum4 = ops.accumulate(sum4, weight * logistic1 * logistic2)
    # The chain rule: value, gradient, Hessian
    out[0] = log_shape * sum1 - log_scale * sum1 - shape * sum2 - sum2
    out[1] = sum1 - shape * sum2
    out[2] = shape * sum3 + sum3 - sum1
    out[3] = -shape * sum2
    out[4] = shape * sum3
    out[5] = -shape * sum4 - sum4
    # The value's rounding error, in units of 2.2e-16
    out[6] = (
        ops.sum_rounding(abs(log_scale * sum1) + abs(log_shape * sum1) + abs(shape * sum2) + abs(sum2), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    shape = theta[0]
    log_scale = theta[3]
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_scale - log_x
            abs1 = abs(t1)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            choice1 = ops.where(-t1 > 0.0, -t1, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            choice2 = ops.where(-t1 > 0.0, 1.0, exp1)
            t2 = 1.0 + exp1
            inverse1 = 1.0 / t2
            logistic1 = choice2 * inverse1
            choice3 = ops.where(t1 > 0.0, 1.0, exp1)
            logistic2 = choice3 * inverse1
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * softplus1)
            sum2 = ops.accumulate(sum2, weight * logistic1)
            sum3 = ops.accumulate(sum3, weight * logistic1 * logistic2)
    # The chain rule: value, gradient, Hessian
    out[0] = -shape * sum1
    out[1] = -shape * sum1
    out[2] = shape * sum2
    out[3] = -shape * sum1
    out[4] = shape * sum2
    out[5] = -shape * sum3
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(shape * sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    shape = theta[0]
    log_shape = theta[2]
    log_scale = theta[3]
    c1 = log_scale - log_shape
    abs_shape = abs(shape)
    abs_log_scale = abs(log_scale)
    abs_log_shape = abs(log_shape)
    c2 = abs_log_scale + abs_log_shape
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_scale - log_x
        choice1 = ops.where(-t1 > 0.0, -t1, 0.0)
        abs1 = abs(t1)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(-t1 > 0.0, 1.0, exp1)
        t2 = 1.0 + exp1
        inverse1 = 1.0 / t2
        logistic1 = choice2 * inverse1
        choice3 = ops.where(t1 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse1
        abs2 = abs(softplus1)
        out[0 + i] = -c1 - shape * softplus1 - softplus1
        out[64 + i] = 1.0 - shape * softplus1
        out[128 + i] = logistic1 + logistic1 * shape - 1.0
        out[192 + i] = -shape * softplus1
        out[256 + i] = logistic1 * shape
        out[320 + i] = -logistic1 * logistic2 - logistic1 * logistic2 * shape
        out[384 + i] = abs2 + abs2 * abs_shape + c2


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    shape = theta[0]
    log_scale = theta[3]
    abs_shape = abs(shape)
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_scale - log_x
        choice1 = ops.where(-t1 > 0.0, -t1, 0.0)
        abs1 = abs(t1)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(-t1 > 0.0, 1.0, exp1)
        t2 = 1.0 + exp1
        inverse1 = 1.0 / t2
        logistic1 = choice2 * inverse1
        choice3 = ops.where(t1 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse1
        abs2 = abs(softplus1)
        out[0 + i] = -shape * softplus1
        out[64 + i] = -shape * softplus1
        out[128 + i] = logistic1 * shape
        out[192 + i] = -shape * softplus1
        out[256 + i] = logistic1 * shape
        out[320 + i] = -logistic1 * logistic2 * shape
        out[384 + i] = abs2 * abs_shape


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    log_shape = theta[2]
    log_scale = theta[3]
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_scale - log_x
        choice1 = ops.where(-t1 > 0.0, -t1, 0.0)
        abs1 = abs(t1)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        log1 = ops.log(softplus1)
        log_softplus1 = ops.where(-t1 > -37.0, log1, -t1)
        t3 = log_shape + log_softplus1
        exp2 = ops.exp(t3)
        exp3 = ops.exp(-exp2)
        expm1_1 = ops.expm1(-exp2)
        log2 = ops.log_with(-expm1_1, -exp3)
        log_fail1 = ops.where(t3 > -37.0, log2, t3)
        inverse2 = 1.0 / expm1_1
        product1 = ops.where(exp3 == 0.0, 0.0, exp3 * exp2)
        t4 = inverse2 * product1
        fail_slope1 = ops.where(t3 > -37.0, -t4, 1.0)
        inverse3 = 1.0 / softplus1
        choice2 = ops.where(-t1 > 0.0, 1.0, exp1)
        t2 = 1.0 + exp1
        inverse1 = 1.0 / t2
        logistic1 = choice2 * inverse1
        t5 = inverse3 * logistic1
        choice4 = ops.where(-t1 > -37.0, t5, 1.0)
        t6 = exp2 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t6)
        choice3 = ops.where(t1 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse1
        t5_by_scale = inverse3 * logistic1 * inverse3 * logistic1 - inverse3 * logistic1 * logistic2
        choice4_by_scale = ops.where(-t1 > -37.0, t5_by_scale, 0.0)
        abs3 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[64 + i] = fail_slope1
        out[128 + i] = -choice4 * fail_slope1
        out[192 + i] = product2
        out[256 + i] = -choice4 * product2
        out[320 + i] = choice4 * product2 * choice4 - choice4_by_scale * fail_slope1
        out[384 + i] = abs3


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_middle = frame[1]
    # scale
    z_scale = z[1]
    log_x_middle = math.log(x_middle)
    log_scale = 0.375 + log_x_middle - z_scale if math.isnan(held[1]) else held[3]
    scale = math.exp(log_scale) if math.isnan(held[1]) else held[1]
    theta[1] = scale
    theta[3] = log_scale
    links[8] = -1.0
    # shape
    z_shape = z[0]
    t1 = log_scale - log_x_middle
    choice1 = ops.where(-t1 > 0.0, -t1, 0.0)
    abs1 = abs(t1)
    exp1 = math.exp(-abs1)
    log1p1 = math.log1p(exp1)
    softplus1 = choice1 + log1p1
    log1 = math.log(softplus1)
    log_softplus1 = ops.where(-t1 > -37.0, log1, -t1)
    inverse1 = 1.0 / softplus1
    choice2 = ops.where(-t1 > 0.0, 1.0, exp1)
    t2 = 1.0 + exp1
    inverse2 = 1.0 / t2
    logistic1 = choice2 * inverse2
    t3 = inverse1 * logistic1
    choice3 = ops.where(-t1 > -37.0, t3, 1.0)
    choice4 = ops.where(t1 > 0.0, 1.0, exp1)
    logistic2 = choice4 * inverse2
    t3_by_scale = inverse1 * logistic1 * inverse1 * logistic1 - inverse1 * logistic1 * logistic2
    choice3_by_scale = ops.where(-t1 > -37.0, t3_by_scale, 0.0)
    log_shape = z_shape - 0.375 - log_softplus1 if math.isnan(held[0]) else held[2]
    shape = math.exp(log_shape) if math.isnan(held[0]) else held[0]
    theta[0] = shape
    theta[2] = log_shape
    links[1] = 1.0
    links[2] = choice3
    links[5] = choice3_by_scale


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    log_shape = theta[2]
    log_scale = theta[3]
    x_middle = rows[1]
    log_x_middle = math.log(x_middle)
    t1 = log_scale - log_x_middle
    choice1 = ops.where(-t1 > 0.0, -t1, 0.0)
    abs1 = abs(t1)
    exp1 = math.exp(-abs1)
    log1p1 = math.log1p(exp1)
    softplus1 = choice1 + log1p1
    log1 = math.log(softplus1)
    log_softplus1 = ops.where(-t1 > -37.0, log1, -t1)
    out[1] = 0.375 + log_x_middle - log_scale
    out[0] = 0.375 + log_shape + log_softplus1


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    log_shape = theta[2]
    log_scale = theta[3]
    c1 = log_scale - log_shape
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
            abs1 = abs(t1)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            choice1 = ops.where(-t1 > 0.0, -t1, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            t7 = c1 + shape * softplus1 + softplus1
            abs4 = abs(t7)
            choice5 = ops.where(abs4 > 745.0, abs4, 1.0)
            t8 = shape * softplus1
            abs5 = abs(t8)
            abs6 = abs(softplus1)
            t9 = abs5 + abs6
            choice6 = ops.where(50000.0 * choice5 > t9, -t7, math.nan)
            choice7 = ops.where(abs4 > 1e+308, -t7, choice6)
            out[i] = choice7


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    log_shape = theta[2]
    log_scale = theta[3]
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    log1p1_at = ops.buffer()
    log1_at = ops.buffer()
    exp2_at = ops.buffer()
    exp3_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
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
            t1 = log_scale - log_x
            choice1 = ops.where(-t1 > 0.0, -t1, 0.0)
            softplus1 = choice1 + log1p1
            log1 = ops.log(softplus1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_scale - log_x
            log_softplus1 = ops.where(-t1 > -37.0, log1, -t1)
            t3 = log_shape + log_softplus1
            exp2 = ops.exp(t3)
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
            exp3 = exp3_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t1 = log_scale - log_x
            log_softplus1 = ops.where(-t1 > -37.0, log1, -t1)
            t3 = log_shape + log_softplus1
            log2 = ops.log_with(-expm1_1, -exp3)
            log_fail1 = ops.where(t3 > -37.0, log2, t3)
            out[i] = log_fail1


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    log_scale = theta[3]
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
            abs1 = abs(t1)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            choice1 = ops.where(-t1 > 0.0, -t1, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            out[i] = -shape * softplus1


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    log_shape = theta[2]
    log_scale = theta[3]
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
            abs1 = abs(t1)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            choice8 = ops.where(t1 > 0.0, t1, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus2 = choice8 + log1p1
            out[i] = log_shape - log_x - softplus2


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    log_shape = theta[2]
    log_scale = theta[3]
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    log1p1_at = ops.buffer()
    log1_at = ops.buffer()
    exp2_at = ops.buffer()
    exp3_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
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
            t1 = log_scale - log_x
            choice1 = ops.where(-t1 > 0.0, -t1, 0.0)
            softplus1 = choice1 + log1p1
            log1 = ops.log(softplus1)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_scale - log_x
            log_softplus1 = ops.where(-t1 > -37.0, log1, -t1)
            t3 = log_shape + log_softplus1
            exp2 = ops.exp(t3)
            exp2_at[i - first] = exp2
        for i in range(first, last):
            exp2 = exp2_at[i - first]
            exp3 = ops.exp(-exp2)
            expm1_1 = ops.expm1(-exp2)
            exp3_at[i - first] = exp3
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1p1 = log1p1_at[i - first]
            log1 = log1_at[i - first]
            exp2 = exp2_at[i - first]
            exp3 = exp3_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t1 = log_scale - log_x
            log_softplus1 = ops.where(-t1 > -37.0, log1, -t1)
            t3 = log_shape + log_softplus1
            log2 = ops.log_with(-expm1_1, -exp3)
            log_fail1 = ops.where(t3 > -37.0, log2, t3)
            t10 = exp2 + log_fail1 - t3
            log_fail_slope1 = ops.where(t3 > -37.0, -t10, 0.0)
            choice8 = ops.where(t1 > 0.0, t1, 0.0)
            softplus2 = choice8 + log1p1
            t11 = log_softplus1 + softplus2
            log_softplus_slope1 = ops.where(-t1 > -37.0, -t11, 0.0)
            t12 = log_fail_slope1 + log_softplus_slope1 - log_x
            abs7 = abs(t12)
            choice9 = ops.where(abs7 > 745.0, abs7, 1.0)
            abs8 = abs(log_fail_slope1)
            abs9 = abs(log_softplus_slope1)
            t13 = abs8 + abs9
            choice10 = ops.where(50000.0 * choice9 > t13, t12, math.nan)
            choice11 = ops.where(abs7 > 1e+308, t12, choice10)
            out[i] = choice11


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    shape = theta[0]
    scale = theta[1]
    inverse4 = 1.0 / shape
    log3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t14 = tail - 1.0
            choice12 = ops.where(tail > 0.0, -t14, -tail)
            t15 = 1.0 + tail
            choice13 = ops.where(tail > 0.0, tail, t15)
            log3 = ops.log_with(choice12, -choice13)
            log3_at[i - first] = log3
        for i in range(first, last):
            log3 = log3_at[i - first]
            t16 = inverse4 * log3
            expm1_2 = ops.expm1(-t16)
            out[i] = expm1_2 * scale


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    shape = theta[0]
    log_shape = theta[2]
    log_scale = theta[3]
    t2 = 1.0 + shape
    log_gamma1 = ops.log_gamma(0, t2)
    c1 = log_gamma1 - log_shape
    for i in range(count):
        order = rows[i]
        t3 = 1.0 + order
        log_gamma2 = ops.log_gamma(0, t3)
        t1 = order - shape
        log_gamma3 = ops.log_gamma(0, -t1)
        t4 = log_gamma2 + log_gamma3 + log_scale * order - c1
        exp1 = ops.exp(t4)
        choice1 = ops.where(200.0 > -t1, exp1, math.nan)
        choice2 = ops.where(200.0 > t3, choice1, math.nan)
        choice3 = ops.where(200.0 > t2, choice2, math.nan)
        choice4 = ops.where(-t1 > 0.0, choice3, math.nan)
        out[i] = choice4
