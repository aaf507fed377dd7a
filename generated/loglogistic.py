"""Written by `ogive generate`. Do not edit.

F(x) = 1/(1 + (x/scale)**(-shape))

An exact observation costs 2 transcendental calls, 40 other operations and 9 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'loglogistic',
    'cdf': '1/(1 + (x/scale)**(-shape))',
    'params': ['shape', 'scale'],
    'bounds': {'shape': '(0, inf)', 'scale': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Log-logistic',
    'reference': '',
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [0, 1],
    'box': [(None, 16.0), (None, None)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-1.5, 3.5), (-2.5, 2.5)],
    'home': {'z': [0.33, 0.37], 'slopes': [0.0, 0.0], 'spread': 0.0},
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
    shape = theta[0]
    log_shape = theta[2]
    log_scale = theta[3]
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
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_scale - log_x
            t2 = shape * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            t2 = shape * t1
            choice1 = ops.where(-t2 > 0.0, -t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            choice2 = ops.where(-t2 > 0.0, 1.0, exp1)
            t3 = 1.0 + exp1
            inverse1 = 1.0 / t3
            logistic1 = choice2 * inverse1
            choice3 = ops.where(t2 > 0.0, 1.0, exp1)
            logistic2 = choice3 * inverse1
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight)
            sum2 = ops.accumulate(sum2, weight * log_x)
            sum3 = ops.accumulate(sum3, weight * softplus1)
            sum4 = ops.accumulate(sum4, weight * t1)
            sum5 = ops.accumulate(sum5, weight * logistic1 * t2)
            sum6 = ops.accumulate(sum6, weight * logistic1)
            sum7 = ops.accumulate(sum7, weight * logistic1 * logistic2 * t2 * t2)
            sum8 = ops.accumulate(sum8, weight * logistic1 * logistic2 * t2)
            sum9 = ops.accumulate(sum9, weight * logistic1 * logistic2)
    # The chain rule: value, gradient, Hessian
    out[0] = log_shape * sum1 - 2.0 * sum3 - shape * sum4 - sum2
    out[1] = 2.0 * sum5 + sum1 - shape * sum4
    out[2] = 2.0 * shape * sum6 - shape * sum1
    out[3] = 2.0 * sum5 - 2.0 * sum7 - shape * sum4
    out[4] = 2.0 * shape * sum6 - 2.0 * shape * sum8 - shape * sum1
    out[5] = -2.0 * shape * sum9 * shape
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(2.0 * sum3) + abs(log_shape * sum1) + abs(shape * sum4) + abs(sum2), count)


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
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_scale - log_x
            t2 = shape * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            t2 = shape * t1
            choice1 = ops.where(-t2 > 0.0, -t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            choice2 = ops.where(-t2 > 0.0, 1.0, exp1)
            t3 = 1.0 + exp1
            inverse1 = 1.0 / t3
            logistic1 = choice2 * inverse1
            choice3 = ops.where(t2 > 0.0, 1.0, exp1)
            logistic2 = choice3 * inverse1
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * softplus1)
            sum2 = ops.accumulate(sum2, weight * logistic1 * t2)
            sum3 = ops.accumulate(sum3, weight * logistic1)
            sum4 = ops.accumulate(sum4, weight * logistic1 * logistic2 * t2 * t2)
            sum5 = ops.accumulate(sum5, weight * logistic1 * logistic2 * t2)
            sum6 = ops.accumulate(sum6, weight * logistic1 * logistic2)
    # The chain rule: value, gradient, Hessian
    out[0] = -sum1
    out[1] = sum2
    out[2] = shape * sum3
    out[3] = sum2 - sum4
    out[4] = shape * sum3 - shape * sum5
    out[5] = -shape * sum6 * shape
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    shape = theta[0]
    log_shape = theta[2]
    log_scale = theta[3]
    c1 = shape * shape
    abs_log_shape = abs(log_shape)
    abs_shape = abs(shape)
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_scale - log_x
        t2 = shape * t1
        choice1 = ops.where(-t2 > 0.0, -t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(-t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse1 = 1.0 / t3
        logistic1 = choice2 * inverse1
        choice3 = ops.where(t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse1
        abs2 = abs(log_x)
        abs3 = abs(softplus1)
        abs4 = abs(t1)
        out[0 + i] = log_shape - 2.0 * softplus1 - log_x - shape * t1
        out[64 + i] = 1.0 + 2.0 * logistic1 * t2 - shape * t1
        out[128 + i] = 2.0 * logistic1 * shape - shape
        out[192 + i] = 2.0 * logistic1 * t2 - 2.0 * logistic1 * logistic2 * t2 * t2 - shape * t1
        out[256 + i] = 2.0 * logistic1 * shape - 2.0 * logistic1 * logistic2 * shape * t2 - shape
        out[320 + i] = -2.0 * c1 * logistic1 * logistic2
        out[384 + i] = 2.0 * abs3 + abs2 + abs4 * abs_shape + abs_log_shape


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    shape = theta[0]
    log_scale = theta[3]
    c1 = shape * shape
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_scale - log_x
        t2 = shape * t1
        choice1 = ops.where(-t2 > 0.0, -t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(-t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse1 = 1.0 / t3
        logistic1 = choice2 * inverse1
        choice3 = ops.where(t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse1
        abs3 = abs(softplus1)
        out[0 + i] = -softplus1
        out[64 + i] = logistic1 * t2
        out[128 + i] = logistic1 * shape
        out[192 + i] = logistic1 * t2 - logistic1 * logistic2 * t2 * t2
        out[256 + i] = logistic1 * shape - logistic1 * logistic2 * shape * t2
        out[320 + i] = -c1 * logistic1 * logistic2
        out[384 + i] = abs3


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    shape = theta[0]
    log_scale = theta[3]
    c1 = shape * shape
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_scale - log_x
        t2 = shape * t1
        choice4 = ops.where(t2 > 0.0, t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus2 = choice4 + log1p1
        choice3 = ops.where(t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse1 = 1.0 / t3
        logistic2 = choice3 * inverse1
        choice2 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic1 = choice2 * inverse1
        abs5 = abs(softplus2)
        out[0 + i] = -softplus2
        out[64 + i] = -logistic2 * t2
        out[128 + i] = -logistic2 * shape
        out[192 + i] = -logistic1 * logistic2 * t2 * t2 - logistic2 * t2
        out[256 + i] = -logistic1 * logistic2 * shape * t2 - logistic2 * shape
        out[320 + i] = -c1 * logistic1 * logistic2
        out[384 + i] = abs5


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_middle = frame[1]
    x_high = frame[2]
    # shape
    z_shape = z[0]
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    log_shape = z_shape - log1 if math.isnan(held[0]) else held[2]
    shape = math.exp(log_shape) if math.isnan(held[0]) else held[0]
    theta[0] = shape
    theta[2] = log_shape
    links[1] = 1.0
    # scale
    z_scale = z[1]
    inverse1 = 1.0 / shape
    log_x_middle = math.log(x_middle)
    t2 = 0.25 * shape * t1 * shape * t1 + 1.0
    root1 = math.sqrt(t2)
    t3 = z_scale - 0.375
    t4 = log_x_middle * shape - root1 * t3
    inverse2 = 1.0 / root1
    t4_by_shape = 0.25 * inverse2 * shape * t1 * t3 * shape * t1 - log_x_middle * shape
    t4_by_shape_by_shape = (
        0.0625 * inverse2 * shape * t1 * t3 * inverse2 * shape * t1 * inverse2 * shape * t1 * shape * t1 +
        log_x_middle * shape - 0.5 * inverse2 * shape * t1 * t3 * shape * t1
    )
    log_scale = inverse1 * t4 if math.isnan(held[1]) else held[3]
    scale = math.exp(log_scale) if math.isnan(held[1]) else held[1]
    theta[1] = scale
    theta[3] = log_scale
    links[7] = -inverse1 * t4 - inverse1 * t4_by_shape
    links[8] = -inverse1 * root1
    links[9] = 2.0 * inverse1 * t4_by_shape + inverse1 * t4 + inverse1 * t4_by_shape_by_shape
    links[10] = inverse1 * root1 - 0.25 * inverse2 * shape * t1 * t1


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    shape = theta[0]
    log_shape = theta[2]
    log_scale = theta[3]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    t2 = 0.25 * shape * t1 * shape * t1 + 1.0
    root1 = math.sqrt(t2)
    inverse2 = 1.0 / root1
    log_x_middle = math.log(x_middle)
    t5 = log_scale * shape - log_x_middle * shape
    out[0] = log1 + log_shape
    out[1] = 0.375 - inverse2 * t5


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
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
            t2 = shape * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            t2 = shape * t1
            choice1 = ops.where(-t2 > 0.0, -t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            out[i] = log_shape - 2.0 * softplus1 - log_x - shape * t1


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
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
            t2 = shape * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            t2 = shape * t1
            choice4 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus2 = choice4 + log1p1
            out[i] = -softplus2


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
            t2 = shape * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            t2 = shape * t1
            choice1 = ops.where(-t2 > 0.0, -t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            out[i] = -softplus1


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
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
            t2 = shape * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            t2 = shape * t1
            choice4 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus2 = choice4 + log1p1
            out[i] = log_shape - log_x - softplus2


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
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
            t2 = shape * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            t2 = shape * t1
            choice1 = ops.where(-t2 > 0.0, -t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            out[i] = log_shape - log_x - softplus1


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    shape = theta[0]
    log_scale = theta[3]
    inverse2 = 1.0 / shape
    log1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            abs_tail = abs(tail)
            t4 = abs_tail - 1.0
            inverse3 = 1.0 / t4
            t5 = abs_tail * inverse3
            log1 = ops.log(-t5)
            log1_at[i - first] = log1
        for i in range(first, last):
            tail = rows[i]
            log1 = log1_at[i - first]
            choice5 = ops.where(tail > 0.0, log1, -log1)
            t6 = choice5 * inverse2 + log_scale
            exp2 = ops.exp(t6)
            out[i] = exp2


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    shape = theta[0]
    log_scale = theta[3]
    inverse1 = 1.0 / shape
    for i in range(count):
        order = rows[i]
        t2 = 1.0 + inverse1 * order
        log_gamma1 = ops.log_gamma(0, t2)
        t1 = inverse1 * order - 1.0
        log_gamma2 = ops.log_gamma(0, -t1)
        t3 = log_gamma1 + log_gamma2 + log_scale * order
        exp1 = ops.exp(t3)
        choice1 = ops.where(200.0 > -t1, exp1, math.nan)
        choice2 = ops.where(200.0 > t2, choice1, math.nan)
        choice3 = ops.where(-t1 > 0.0, choice2, math.nan)
        out[i] = choice3
