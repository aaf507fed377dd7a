"""Written by `ogive generate`. Do not edit.

F(x) = 1 - (1 + (x/scale)**c)**(-k)

An exact observation costs 2 transcendental calls, 47 other operations and 11 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'burr12',
    'cdf': '1 - (1 + (x/scale)**c)**(-k)',
    'params': ['c', 'k', 'scale'],
    'bounds': {'c': '(0, inf)', 'k': '(0, inf)', 'scale': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Burr type XII',
    'reference': '',
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [0, 2, 1],
    'box': [(None, 16.0), (None, None), (None, None)],
    'closed': [(False, False), (False, False), (False, False)],
    'scatter': [(-1.5, 3.5), (-2.5, 2.5), (-2.5, 2.5)],
    'home': {'z': [0.0, 0.0, 0.0], 'slopes': [0.0, 0.0, 0.0], 'spread': 0.0},
    'steepness': [True, False, False],
    'one_maximum': False,
    'lone_shape': 1,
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
    c = theta[0]
    k = theta[1]
    log_c = theta[3]
    log_k = theta[4]
    log_scale = theta[5]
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
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_scale - log_x
            t2 = c * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            t2 = c * t1
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            choice2 = ops.where(-t2 > 0.0, -t2, 0.0)
            softplus2 = choice2 + log1p1
            choice3 = ops.where(t2 > 0.0, 1.0, exp1)
            t3 = 1.0 + exp1
            inverse1 = 1.0 / t3
            logistic1 = choice3 * inverse1
            choice4 = ops.where(-t2 > 0.0, 1.0, exp1)
            logistic2 = choice4 * inverse1
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight)
            sum2 = ops.accumulate(sum2, weight * log_x)
            sum3 = ops.accumulate(sum3, weight * softplus1)
            sum4 = ops.accumulate(sum4, weight * softplus2)
            sum5 = ops.accumulate(sum5, weight * logistic1 * logistic2 * t2 * t2)
            sum6 = ops.accumulate(sum6, weight * logistic1 * logistic2 * t2)
            sum7 = ops.accumulate(sum7, weight * logistic1 * logistic2)
            sum8 = ops.accumulate(sum8, weight * logistic1 * t2)
            sum9 = ops.accumulate(sum9, weight * logistic2 * t2)
            sum10 = ops.accumulate(sum10, weight * logistic1)
            sum11 = ops.accumulate(sum11, weight * logistic2)
    # The chain rule: value, gradient, Hessian
    out[0] = log_c * sum1 + log_k * sum1 - k * sum4 - sum2 - sum3
    out[1] = k * sum9 + sum1 - sum8
    out[2] = sum1 - k * sum4
    out[3] = c * k * sum11 - c * sum10
    out[4] = k * sum9 - k * sum5 - sum5 - sum8
    out[5] = k * sum9
    out[6] = -k * sum4
    out[7] = c * k * sum11 - c * k * sum6 - c * sum10 - c * sum6
    out[8] = c * k * sum11
    out[9] = -c * k * sum7 * c - c * sum7 * c
    # The value's rounding error, in units of 2.2e-16
    out[10] = (
        ops.sum_rounding(abs(k * sum4) + abs(log_c * sum1) + abs(log_k * sum1) + abs(sum2) + abs(sum3), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    c = theta[0]
    k = theta[1]
    log_scale = theta[5]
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
            t2 = c * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            t2 = c * t1
            choice2 = ops.where(-t2 > 0.0, -t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus2 = choice2 + log1p1
            choice4 = ops.where(-t2 > 0.0, 1.0, exp1)
            t3 = 1.0 + exp1
            inverse1 = 1.0 / t3
            logistic2 = choice4 * inverse1
            choice3 = ops.where(t2 > 0.0, 1.0, exp1)
            logistic1 = choice3 * inverse1
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * softplus2)
            sum2 = ops.accumulate(sum2, weight * logistic2 * t2)
            sum3 = ops.accumulate(sum3, weight * logistic2)
            sum4 = ops.accumulate(sum4, weight * logistic1 * logistic2 * t2 * t2)
            sum5 = ops.accumulate(sum5, weight * logistic1 * logistic2 * t2)
            sum6 = ops.accumulate(sum6, weight * logistic1 * logistic2)
    # The chain rule: value, gradient, Hessian
    out[0] = -k * sum1
    out[1] = k * sum2
    out[2] = -k * sum1
    out[3] = c * k * sum3
    out[4] = k * sum2 - k * sum4
    out[5] = k * sum2
    out[6] = -k * sum1
    out[7] = c * k * sum3 - c * k * sum5
    out[8] = c * k * sum3
    out[9] = -c * k * sum6 * c
    # The value's rounding error, in units of 2.2e-16
    out[10] = ops.sum_rounding(abs(k * sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    c = theta[0]
    k = theta[1]
    log_c = theta[3]
    log_k = theta[4]
    log_scale = theta[5]
    c1 = log_c + log_k
    c2 = c * k
    c3 = c * c
    c4 = c * k * c
    abs_k = abs(k)
    abs_log_c = abs(log_c)
    abs_log_k = abs(log_k)
    c5 = abs_log_c + abs_log_k
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_scale - log_x
        t2 = c * t1
        choice1 = ops.where(t2 > 0.0, t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(-t2 > 0.0, -t2, 0.0)
        softplus2 = choice2 + log1p1
        choice3 = ops.where(t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse1 = 1.0 / t3
        logistic1 = choice3 * inverse1
        choice4 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic2 = choice4 * inverse1
        abs2 = abs(log_x)
        abs3 = abs(softplus1)
        abs4 = abs(softplus2)
        out[0 + i] = c1 - k * softplus2 - log_x - softplus1
        out[64 + i] = 1.0 + k * logistic2 * t2 - logistic1 * t2
        out[128 + i] = 1.0 - k * softplus2
        out[192 + i] = c2 * logistic2 - c * logistic1
        out[256 + i] = (
            k * logistic2 * t2 - k * logistic1 * logistic2 * t2 * t2 - logistic1 * logistic2 * t2 * t2 -
            logistic1 * t2
        )
        out[320 + i] = k * logistic2 * t2
        out[384 + i] = -k * softplus2
        out[448 + i] = (
            c2 * logistic2 - c * logistic1 - c * logistic1 * logistic2 * t2 - c2 * logistic1 * logistic2 * t2
        )
        out[512 + i] = c2 * logistic2
        out[576 + i] = -c3 * logistic1 * logistic2 - c4 * logistic1 * logistic2
        out[640 + i] = abs2 + abs3 + abs4 * abs_k + c5


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    c = theta[0]
    k = theta[1]
    log_scale = theta[5]
    c2 = c * k
    c4 = c * k * c
    abs_k = abs(k)
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_scale - log_x
        t2 = c * t1
        choice2 = ops.where(-t2 > 0.0, -t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus2 = choice2 + log1p1
        choice4 = ops.where(-t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse1 = 1.0 / t3
        logistic2 = choice4 * inverse1
        choice3 = ops.where(t2 > 0.0, 1.0, exp1)
        logistic1 = choice3 * inverse1
        abs4 = abs(softplus2)
        out[0 + i] = -k * softplus2
        out[64 + i] = k * logistic2 * t2
        out[128 + i] = -k * softplus2
        out[192 + i] = c2 * logistic2
        out[256 + i] = k * logistic2 * t2 - k * logistic1 * logistic2 * t2 * t2
        out[320 + i] = k * logistic2 * t2
        out[384 + i] = -k * softplus2
        out[448 + i] = c2 * logistic2 - c2 * logistic1 * logistic2 * t2
        out[512 + i] = c2 * logistic2
        out[576 + i] = -c4 * logistic1 * logistic2
        out[640 + i] = abs4 * abs_k


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    c = theta[0]
    log_k = theta[4]
    log_scale = theta[5]
    c3 = c * c
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_scale - log_x
        t2 = c * t1
        choice2 = ops.where(-t2 > 0.0, -t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus2 = choice2 + log1p1
        log1 = ops.log(softplus2)
        log_softplus1 = ops.where(-t2 > -37.0, log1, -t2)
        t4 = log_k + log_softplus1
        exp2 = ops.exp(t4)
        exp3 = ops.exp(-exp2)
        expm1_1 = ops.expm1(-exp2)
        log2 = ops.log_with(-expm1_1, -exp3)
        log_fail1 = ops.where(t4 > -37.0, log2, t4)
        inverse2 = 1.0 / softplus2
        choice4 = ops.where(-t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse1 = 1.0 / t3
        logistic2 = choice4 * inverse1
        t5 = inverse2 * logistic2
        choice5 = ops.where(-t2 > -37.0, t5, 1.0)
        inverse3 = 1.0 / expm1_1
        product1 = ops.where(exp3 == 0.0, 0.0, exp3 * exp2)
        t6 = inverse3 * product1
        fail_slope1 = ops.where(t4 > -37.0, -t6, 1.0)
        choice3 = ops.where(t2 > 0.0, 1.0, exp1)
        logistic1 = choice3 * inverse1
        t5_by_c = inverse2 * logistic2 * t2 * inverse2 * logistic2 - inverse2 * logistic1 * logistic2 * t2
        choice5_by_c = ops.where(-t2 > -37.0, t5_by_c, 0.0)
        t7 = exp2 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t7)
        t8 = c * inverse2 * logistic2
        t5_by_scale = inverse2 * logistic2 * t8 - logistic1 * t8
        choice5_by_scale = ops.where(-t2 > -37.0, t5_by_scale, 0.0)
        abs5 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[64 + i] = -choice5 * fail_slope1 * t2
        out[128 + i] = fail_slope1
        out[192 + i] = -c * choice5 * fail_slope1
        out[256 + i] = (
            choice5 * product2 * t2 * choice5 * t2 - choice5 * fail_slope1 * t2 - choice5_by_c * fail_slope1 *
            t2
        )
        out[320 + i] = -choice5 * product2 * t2
        out[384 + i] = product2
        out[448 + i] = (
            c * choice5 * product2 * t2 * choice5 - c * choice5 * fail_slope1 - c * choice5_by_c * fail_slope1
        )
        out[512 + i] = -c * choice5 * product2
        out[576 + i] = c3 * choice5 * product2 * choice5 - c * choice5_by_scale * fail_slope1
        out[640 + i] = abs5


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_middle = frame[1]
    x_high = frame[2]
    # c
    z_c = z[0]
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    log_c = z_c - log1 if math.isnan(held[0]) else held[3]
    c = math.exp(log_c) if math.isnan(held[0]) else held[0]
    theta[0] = c
    theta[3] = log_c
    links[1] = 1.0
    # scale
    z_scale = z[2]
    inverse1 = 1.0 / c
    log_x_middle = math.log(x_middle)
    t2 = 0.25 * c * t1 * c * t1 + 1.0
    root1 = math.sqrt(t2)
    t3 = z_scale - 0.375
    t4 = c * log_x_middle - root1 * t3
    inverse2 = 1.0 / root1
    t4_by_c = 0.25 * c * inverse2 * t1 * t3 * c * t1 - c * log_x_middle
    t4_by_c_by_c = (
        0.0625 * c * inverse2 * t1 * t3 * c * inverse2 * t1 * c * inverse2 * t1 * c * t1 + c * log_x_middle -
        0.5 * c * inverse2 * t1 * t3 * c * t1
    )
    log_scale = inverse1 * t4 if math.isnan(held[2]) else held[5]
    scale = math.exp(log_scale) if math.isnan(held[2]) else held[2]
    theta[2] = scale
    theta[5] = log_scale
    links[21] = -inverse1 * t4 - inverse1 * t4_by_c
    links[23] = -inverse1 * root1
    links[24] = 2.0 * inverse1 * t4_by_c + inverse1 * t4 + inverse1 * t4_by_c_by_c
    links[27] = inverse1 * root1 - 0.25 * c * inverse2 * t1 * t1
    # k
    z_k = z[1]
    t5 = log_scale - log_x_middle
    t6 = c * t5
    choice1 = ops.where(-t6 > 0.0, -t6, 0.0)
    abs2 = abs(t6)
    exp1 = math.exp(-abs2)
    log1p1 = math.log1p(exp1)
    softplus1 = choice1 + log1p1
    log2 = math.log(softplus1)
    log_softplus1 = ops.where(-t6 > -37.0, log2, -t6)
    inverse3 = 1.0 / softplus1
    choice2 = ops.where(-t6 > 0.0, 1.0, exp1)
    t7 = 1.0 + exp1
    inverse4 = 1.0 / t7
    logistic1 = choice2 * inverse4
    t8 = inverse3 * logistic1
    choice3 = ops.where(-t6 > -37.0, t8, 1.0)
    choice4 = ops.where(t6 > 0.0, 1.0, exp1)
    logistic2 = choice4 * inverse4
    t8_by_c = inverse3 * logistic1 * t6 * inverse3 * logistic1 - inverse3 * logistic1 * logistic2 * t6
    choice3_by_c = ops.where(-t6 > -37.0, t8_by_c, 0.0)
    t8_by_scale = c * inverse3 * logistic1 * inverse3 * logistic1 - c * inverse3 * logistic1 * logistic2
    choice3_by_scale = ops.where(-t6 > -37.0, t8_by_scale, 0.0)
    log_k = z_k - 0.375 - log_softplus1 if math.isnan(held[1]) else held[4]
    k = math.exp(log_k) if math.isnan(held[1]) else held[1]
    theta[1] = k
    theta[4] = log_k
    links[11] = choice3 * t6
    links[12] = 1.0
    links[13] = c * choice3
    links[14] = choice3 * t6 + choice3_by_c * t6
    links[17] = c * choice3 + c * choice3_by_c
    links[19] = c * choice3_by_scale


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    c = theta[0]
    log_c = theta[3]
    log_k = theta[4]
    log_scale = theta[5]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    t2 = 0.25 * c * t1 * c * t1 + 1.0
    root1 = math.sqrt(t2)
    inverse2 = 1.0 / root1
    log_x_middle = math.log(x_middle)
    t9 = c * log_scale - c * log_x_middle
    t5 = log_scale - log_x_middle
    t6 = c * t5
    choice1 = ops.where(-t6 > 0.0, -t6, 0.0)
    abs2 = abs(t6)
    exp1 = math.exp(-abs2)
    log1p1 = math.log1p(exp1)
    softplus1 = choice1 + log1p1
    log2 = math.log(softplus1)
    log_softplus1 = ops.where(-t6 > -37.0, log2, -t6)
    out[0] = log1 + log_c
    out[2] = 0.375 - inverse2 * t9
    out[1] = 0.375 + log_k + log_softplus1


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    c = theta[0]
    k = theta[1]
    log_c = theta[3]
    log_k = theta[4]
    log_scale = theta[5]
    c1 = log_c + log_k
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
            t2 = c * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            t2 = c * t1
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            choice2 = ops.where(-t2 > 0.0, -t2, 0.0)
            softplus2 = choice2 + log1p1
            t9 = k * softplus2 + log_x + softplus1 - c1
            abs6 = abs(t9)
            choice6 = ops.where(abs6 > 745.0, abs6, 1.0)
            t10 = k * softplus2
            abs7 = abs(t10)
            abs8 = abs(softplus1)
            t11 = abs7 + abs8
            choice7 = ops.where(50000.0 * choice6 > t11, -t9, math.nan)
            choice8 = ops.where(abs6 > 1e+308, -t9, choice7)
            out[i] = choice8


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    c = theta[0]
    log_k = theta[4]
    log_scale = theta[5]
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
            t2 = c * t1
            abs1 = abs(t2)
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
            t2 = c * t1
            choice2 = ops.where(-t2 > 0.0, -t2, 0.0)
            softplus2 = choice2 + log1p1
            log1 = ops.log(softplus2)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_scale - log_x
            t2 = c * t1
            log_softplus1 = ops.where(-t2 > -37.0, log1, -t2)
            t4 = log_k + log_softplus1
            exp2 = ops.exp(t4)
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
            t2 = c * t1
            log_softplus1 = ops.where(-t2 > -37.0, log1, -t2)
            t4 = log_k + log_softplus1
            log2 = ops.log_with(-expm1_1, -exp3)
            log_fail1 = ops.where(t4 > -37.0, log2, t4)
            out[i] = log_fail1


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    c = theta[0]
    k = theta[1]
    log_scale = theta[5]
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
            t2 = c * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            t2 = c * t1
            choice2 = ops.where(-t2 > 0.0, -t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus2 = choice2 + log1p1
            out[i] = -k * softplus2


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    c = theta[0]
    log_c = theta[3]
    log_k = theta[4]
    log_scale = theta[5]
    c1 = log_c + log_k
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
            t2 = c * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            t1 = log_scale - log_x
            t2 = c * t1
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            out[i] = c1 - log_x - softplus1


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    c = theta[0]
    log_c = theta[3]
    log_k = theta[4]
    log_scale = theta[5]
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
            t2 = c * t1
            abs1 = abs(t2)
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
            t2 = c * t1
            choice2 = ops.where(-t2 > 0.0, -t2, 0.0)
            softplus2 = choice2 + log1p1
            log1 = ops.log(softplus2)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t1 = log_scale - log_x
            t2 = c * t1
            log_softplus1 = ops.where(-t2 > -37.0, log1, -t2)
            t4 = log_k + log_softplus1
            exp2 = ops.exp(t4)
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
            t2 = c * t1
            log_softplus1 = ops.where(-t2 > -37.0, log1, -t2)
            t4 = log_k + log_softplus1
            log2 = ops.log_with(-expm1_1, -exp3)
            log_fail1 = ops.where(t4 > -37.0, log2, t4)
            t12 = exp2 + log_fail1 - t4
            log_fail_slope1 = ops.where(t4 > -37.0, -t12, 0.0)
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            softplus1 = choice1 + log1p1
            t13 = log_softplus1 + softplus1
            log_softplus_slope1 = ops.where(-t2 > -37.0, -t13, 0.0)
            t14 = log_c + log_fail_slope1 + log_softplus_slope1 - log_x
            abs9 = abs(t14)
            choice9 = ops.where(abs9 > 745.0, abs9, 1.0)
            abs10 = abs(log_fail_slope1)
            abs11 = abs(log_softplus_slope1)
            t15 = abs10 + abs11
            choice10 = ops.where(50000.0 * choice9 > t15, t14, math.nan)
            choice11 = ops.where(abs9 > 1e+308, t14, choice10)
            out[i] = choice11


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    c = theta[0]
    log_k = theta[4]
    log_scale = theta[5]
    inverse4 = 1.0 / c
    log3_at = ops.buffer()
    log4_at = ops.buffer()
    exp4_at = ops.buffer()
    exp5_at = ops.buffer()
    expm1_2_at = ops.buffer()
    log5_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t16 = tail - 1.0
            choice12 = ops.where(tail > 0.0, -t16, -tail)
            t17 = 1.0 + tail
            choice13 = ops.where(tail > 0.0, tail, t17)
            log3 = ops.log_with(choice12, -choice13)
            log3_at[i - first] = log3
        for i in range(first, last):
            log3 = log3_at[i - first]
            log4 = ops.log(-log3)
            log4_at[i - first] = log4
        for i in range(first, last):
            log4 = log4_at[i - first]
            t18 = log4 - log_k
            exp4 = ops.exp(t18)
            exp4_at[i - first] = exp4
        for i in range(first, last):
            exp4 = exp4_at[i - first]
            exp5 = ops.exp(-exp4)
            expm1_2 = ops.expm1(-exp4)
            exp5_at[i - first] = exp5
            expm1_2_at[i - first] = expm1_2
        for i in range(first, last):
            exp5 = exp5_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            log5 = ops.log_with(-expm1_2, -exp5)
            log5_at[i - first] = log5
        for i in range(first, last):
            log4 = log4_at[i - first]
            exp4 = exp4_at[i - first]
            log5 = log5_at[i - first]
            t18 = log4 - log_k
            log_fail2 = ops.where(t18 > -37.0, log5, t18)
            log_expm1_1 = exp4 + log_fail2
            t19 = inverse4 * log_expm1_1 + log_scale
            exp6 = ops.exp(t19)
            out[i] = exp6


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    c = theta[0]
    k = theta[1]
    log_k = theta[4]
    log_scale = theta[5]
    t2 = 1.0 + k
    log_gamma1 = ops.log_gamma(0, t2)
    c1 = log_gamma1 - log_k
    inverse1 = 1.0 / c
    for i in range(count):
        order = rows[i]
        t3 = 1.0 + inverse1 * order
        log_gamma2 = ops.log_gamma(0, t3)
        t1 = inverse1 * order - k
        log_gamma3 = ops.log_gamma(0, -t1)
        t4 = log_gamma2 + log_gamma3 + log_scale * order - c1
        exp1 = ops.exp(t4)
        choice1 = ops.where(200.0 > t3, exp1, math.nan)
        choice2 = ops.where(200.0 > t2, choice1, math.nan)
        choice3 = ops.where(200.0 > -t1, choice2, math.nan)
        choice4 = ops.where(-t1 > 0.0, choice3, math.nan)
        out[i] = choice4
