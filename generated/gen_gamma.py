"""Written by `ogive generate`. Do not edit.

F(x) = gammainc(k, (x/scale)**shape)

An exact observation costs 1 transcendental calls, 45 other operations and 9 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'gen_gamma',
    'cdf': 'gammainc(k, (x/scale)**shape)',
    'params': ['k', 'shape', 'scale'],
    'bounds': {'k': '(0, inf)', 'shape': '(0, inf)', 'scale': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Generalised gamma',
    'reference': '',
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [0, 1, 2],
    'box': [(None, None), (None, 16.0), (None, None)],
    'closed': [(False, False), (False, False), (False, False)],
    'scatter': [(-3.0, 3.0), (-1.5, 3.5), (-2.5, 2.5)],
    'home': {'z': [0.0, 0.0, 0.0], 'slopes': [0.0, 0.0, 0.0], 'spread': 0.0},
    'steepness': [False, True, False],
    'one_maximum': False,
    'lone_shape': 0,
    'exponential': False,
    'nested': True,
    'inseparable': [],
    'quick_quantile': False,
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
    k = theta[0]
    shape = theta[1]
    log_k = theta[3]
    log_shape = theta[4]
    log_scale = theta[5]
    abs_k = abs(k)
    abs_shape = abs(shape)
    stirling_rest1 = ops.stirling_rest(0, k)
    stirling_rest2 = ops.stirling_rest(1, k)
    stirling_rest3 = ops.stirling_rest(2, k)
    t4 = stirling_rest2 + stirling_rest3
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
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_scale - log_x
        t2 = log_k + shape * t1
        expm1_1 = ops.expm1(-t2)
        exp_excess1 = ops.exp_excess(-t2, expm1_1)
        t3 = shape * t1
        exp1 = ops.exp(-t2)
        abs1 = abs(exp_excess1)
        abs4 = abs(expm1_1)
        abs2 = abs(t2)
        abs3 = abs(t1)
        error1 = 0.5 * abs2 + abs3 * abs_shape
        error2 = 0.5 * abs1 + abs4 * error1
        error3 = 0.5 * abs1 * abs_k + abs_k * error2
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight)
        sum2 = ops.accumulate(sum2, weight * log_x)
        sum3 = ops.accumulate(sum3, weight * exp_excess1)
        sum4 = ops.accumulate(sum4, weight * expm1_1)
        sum5 = ops.accumulate(sum5, weight * expm1_1 * t3)
        sum6 = ops.accumulate(sum6, weight * exp1)
        sum7 = ops.accumulate(sum7, weight * exp1 * t3)
        sum8 = ops.accumulate(sum8, weight * exp1 * t3 * t3)
        sum9 = ops.accumulate(sum9, weight * error3)
    # The chain rule: value, gradient, Hessian
    out[0] = log_shape * sum1 - k * sum3 - stirling_rest1 * sum1 - sum2
    out[1] = k * sum4 - k * sum3 - stirling_rest2 * sum1
    out[2] = k * sum5 + sum1
    out[3] = k * shape * sum4
    out[4] = 2.0 * k * sum4 - k * sum3 - k * sum6 - sum1 * t4
    out[5] = k * sum5 - k * sum7
    out[6] = k * sum5 - k * sum8
    out[7] = k * shape * sum4 - k * shape * sum6
    out[8] = k * shape * sum4 - k * shape * sum7
    out[9] = -k * shape * sum6 * shape
    # The value's rounding error, in units of 2.2e-16
    out[10] = (
        abs(sum9) + ops.sum_rounding(abs(k * sum3) + abs(log_shape * sum1) + abs(stirling_rest1 * sum1) +
        abs(sum2), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    k = theta[0]
    shape = theta[1]
    log_scale = theta[5]
    gamma_shape_k = ops.gamma_shape(k)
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
    gamma_tail1_at = ops.buffer()
    gamma_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_scale - log_x
            t3 = shape * t1
            gamma_tail1_at[i - first] = -t3
        ops.gamma_tail_jets(1, gamma_shape_k, gamma_tail1_at, last - first, gamma_tail1)
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_scale - log_x
            t3 = shape * t1
            part1 = gamma_tail1[0 + i - first]
            part2 = gamma_tail1[256 + i - first]
            part3 = gamma_tail1[768 + i - first]
            part4 = gamma_tail1[1024 + i - first]
            part5 = gamma_tail1[1792 + i - first]
            part6 = gamma_tail1[2304 + i - first]
            abs3 = abs(t1)
            abs5 = abs(part1)
            abs6 = abs(part3)
            error4 = 0.5 * abs5 + abs3 * abs6 * abs_shape
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * part1)
            sum2 = ops.accumulate(sum2, weight * part2)
            sum3 = ops.accumulate(sum3, weight * part3 * t3)
            sum4 = ops.accumulate(sum4, weight * part3)
            sum5 = ops.accumulate(sum5, weight * part4)
            sum6 = ops.accumulate(sum6, weight * part5 * t3)
            sum7 = ops.accumulate(sum7, weight * part6 * t3 * t3)
            sum8 = ops.accumulate(sum8, weight * part5)
            sum9 = ops.accumulate(sum9, weight * part6 * t3)
            sum10 = ops.accumulate(sum10, weight * part6)
            sum11 = ops.accumulate(sum11, weight * error4)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
    out[1] = sum2
    out[2] = -sum3
    out[3] = -shape * sum4
    out[4] = sum5
    out[5] = -sum6
    out[6] = sum7 - sum3
    out[7] = -shape * sum8
    out[8] = shape * sum9 - shape * sum4
    out[9] = shape * sum10 * shape
    # The value's rounding error, in units of 2.2e-16
    out[10] = abs(sum11) + ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    k = theta[0]
    shape = theta[1]
    log_k = theta[3]
    log_shape = theta[4]
    log_scale = theta[5]
    stirling_rest1 = ops.stirling_rest(0, k)
    c1 = log_shape - stirling_rest1
    stirling_rest2 = ops.stirling_rest(1, k)
    c2 = k * shape
    stirling_rest3 = ops.stirling_rest(2, k)
    t4 = stirling_rest2 + stirling_rest3
    c3 = k * shape * shape
    abs10 = abs(stirling_rest1)
    abs_log_shape = abs(log_shape)
    c4 = 1.0 + abs10 + abs_log_shape
    abs_k = abs(k)
    abs_shape = abs(shape)
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_scale - log_x
        t2 = log_k + shape * t1
        expm1_1 = ops.expm1(-t2)
        exp_excess1 = ops.exp_excess(-t2, expm1_1)
        t3 = shape * t1
        exp1 = ops.exp(-t2)
        abs9 = abs(log_x)
        abs1 = abs(exp_excess1)
        abs4 = abs(expm1_1)
        abs2 = abs(t2)
        abs3 = abs(t1)
        error1 = 0.5 * abs2 + abs3 * abs_shape
        error2 = 0.5 * abs1 + abs4 * error1
        error3 = 0.5 * abs1 * abs_k + abs_k * error2
        out[0 + i] = c1 - exp_excess1 * k - log_x
        out[64 + i] = expm1_1 * k - exp_excess1 * k - stirling_rest2
        out[128 + i] = 1.0 + expm1_1 * k * t3
        out[192 + i] = c2 * expm1_1
        out[256 + i] = 2.0 * expm1_1 * k - exp1 * k - exp_excess1 * k - t4
        out[320 + i] = expm1_1 * k * t3 - exp1 * k * t3
        out[384 + i] = expm1_1 * k * t3 - exp1 * k * t3 * t3
        out[448 + i] = c2 * expm1_1 - c2 * exp1
        out[512 + i] = c2 * expm1_1 - c2 * exp1 * t3
        out[576 + i] = -c3 * exp1
        out[640 + i] = abs9 + c4 + error3


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    k = theta[0]
    shape = theta[1]
    log_scale = theta[5]
    gamma_shape_k = ops.gamma_shape(k)
    c5 = shape * shape
    abs_shape = abs(shape)
    gamma_tail1_at = ops.buffer()
    gamma_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_scale - log_x
            t3 = shape * t1
            gamma_tail1_at[i - first] = -t3
        ops.gamma_tail_jets(1, gamma_shape_k, gamma_tail1_at, last - first, gamma_tail1)
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_scale - log_x
            t3 = shape * t1
            part1 = gamma_tail1[0 + i - first]
            part2 = gamma_tail1[256 + i - first]
            part3 = gamma_tail1[768 + i - first]
            part4 = gamma_tail1[1024 + i - first]
            part5 = gamma_tail1[1792 + i - first]
            part6 = gamma_tail1[2304 + i - first]
            abs3 = abs(t1)
            abs5 = abs(part1)
            abs6 = abs(part3)
            error4 = 0.5 * abs5 + abs3 * abs6 * abs_shape
            out[0 + i] = part1
            out[64 + i] = part2
            out[128 + i] = -part3 * t3
            out[192 + i] = -part3 * shape
            out[256 + i] = part4
            out[320 + i] = -part5 * t3
            out[384 + i] = part6 * t3 * t3 - part3 * t3
            out[448 + i] = -part5 * shape
            out[512 + i] = part6 * shape * t3 - part3 * shape
            out[576 + i] = c5 * part6
            out[640 + i] = error4


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    k = theta[0]
    shape = theta[1]
    log_scale = theta[5]
    gamma_shape_k = ops.gamma_shape(k)
    c5 = shape * shape
    abs_shape = abs(shape)
    gamma_tail2_at = ops.buffer()
    gamma_tail2 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_scale - log_x
            t3 = shape * t1
            gamma_tail2_at[i - first] = -t3
        ops.gamma_tail_jets(0, gamma_shape_k, gamma_tail2_at, last - first, gamma_tail2)
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_scale - log_x
            t3 = shape * t1
            part7 = gamma_tail2[0 + i - first]
            part8 = gamma_tail2[256 + i - first]
            part9 = gamma_tail2[768 + i - first]
            part10 = gamma_tail2[1024 + i - first]
            part11 = gamma_tail2[1792 + i - first]
            part12 = gamma_tail2[2304 + i - first]
            abs3 = abs(t1)
            abs7 = abs(part7)
            abs8 = abs(part9)
            error5 = 0.5 * abs7 + abs3 * abs8 * abs_shape
            out[0 + i] = part7
            out[64 + i] = part8
            out[128 + i] = -part9 * t3
            out[192 + i] = -part9 * shape
            out[256 + i] = part10
            out[320 + i] = -part11 * t3
            out[384 + i] = part12 * t3 * t3 - part9 * t3
            out[448 + i] = -part11 * shape
            out[512 + i] = part12 * shape * t3 - part9 * shape
            out[576 + i] = c5 * part12
            out[640 + i] = error5


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_middle = frame[1]
    x_high = frame[2]
    # k
    z_k = z[0]
    log_k = z_k if math.isnan(held[0]) else held[3]
    k = math.exp(log_k) if math.isnan(held[0]) else held[0]
    theta[0] = k
    theta[3] = log_k
    links[1] = 1.0
    # shape
    z_shape = z[1]
    inverse1 = 1.0 / k
    t1 = 0.5 + k
    inverse2 = 1.0 / t1
    t2 = inverse1 * inverse1 + inverse2
    root1 = math.sqrt(t2)
    inverse3 = 1.0 / root1
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t3 = inverse3 * log_x_high - inverse3 * log_x_low
    abs1 = abs(t3)
    log1 = math.log(0.5 * abs1)
    inverse4 = 1.0 / abs1
    slope1 = ops.where(t3 > 0.0, 1.0, -1.0)
    t2_by_k = 2.0 * inverse1 * inverse1 + inverse2 * k * inverse2
    t3_by_k = (
        0.5 * inverse3 * log_x_high * t2_by_k * inverse3 * inverse3 - 0.5 * inverse3 * log_x_low * t2_by_k *
        inverse3 * inverse3
    )
    t2_by_k_by_k = (
        2.0 * inverse2 * k * inverse2 * k * inverse2 + 4.0 * inverse1 * inverse1 - inverse2 * k * inverse2
    )
    t3_by_k_by_k = (
        0.5 * inverse3 * log_x_low * t2_by_k_by_k * inverse3 * inverse3 + 0.75 * inverse3 * log_x_high *
        t2_by_k * inverse3 * t2_by_k * inverse3 * inverse3 * inverse3 - 0.5 * inverse3 * log_x_high *
        t2_by_k_by_k * inverse3 * inverse3 - 0.75 * inverse3 * log_x_low * t2_by_k * inverse3 * t2_by_k *
        inverse3 * inverse3 * inverse3
    )
    log_shape = z_shape - log1 if math.isnan(held[1]) else held[4]
    shape = math.exp(log_shape) if math.isnan(held[1]) else held[1]
    theta[1] = shape
    theta[4] = log_shape
    links[11] = -inverse4 * slope1 * t3_by_k
    links[12] = 1.0
    links[14] = inverse4 * slope1 * t3_by_k * inverse4 * slope1 * t3_by_k - inverse4 * slope1 * t3_by_k_by_k
    # scale
    z_scale = z[2]
    inverse5 = 1.0 / shape
    log2 = math.log(t1)
    log_x_middle = math.log(x_middle)
    t4 = 0.25 * shape * t3 * shape * t3 + 1.0
    root2 = math.sqrt(t4)
    t5 = z_scale - 0.375
    t6 = inverse1 * inverse3 + inverse3 * log_x_middle * shape - inverse3 * log2 - root2 * t5
    inverse6 = 1.0 / root2
    t6_by_k = (
        0.25 * inverse6 * shape * t3 * t3_by_k * t5 * shape + 0.5 * inverse3 * log2 * t2_by_k * inverse3 *
        inverse3 + inverse1 * inverse3 + inverse2 * inverse3 * k - 0.5 * inverse1 * inverse3 * t2_by_k *
        inverse3 * inverse3 - 0.5 * inverse3 * log_x_middle * shape * t2_by_k * inverse3 * inverse3
    )
    t6_by_shape = inverse3 * log_x_middle * shape - 0.25 * inverse6 * shape * t3 * t5 * shape * t3
    t6_by_k_by_k = (
        0.25 * inverse6 * shape * t3 * t3_by_k_by_k * t5 * shape + 0.25 * inverse6 * shape * t3_by_k * t5 *
        shape * t3_by_k + 0.5 * inverse1 * inverse3 * t2_by_k_by_k * inverse3 * inverse3 + 0.5 * inverse3 *
        log_x_middle * shape * t2_by_k_by_k * inverse3 * inverse3 + 0.75 * inverse3 * log2 * t2_by_k *
        inverse3 * t2_by_k * inverse3 * inverse3 * inverse3 + inverse1 * inverse3 * t2_by_k * inverse3 *
        inverse3 + inverse2 * inverse3 * k + inverse2 * inverse3 * k * t2_by_k * inverse3 * inverse3 - 0.0625
        * inverse6 * shape * t3 * t3_by_k * t5 * inverse6 * shape * t3 * t3_by_k * inverse6 * shape * shape -
        0.5 * inverse3 * log2 * t2_by_k_by_k * inverse3 * inverse3 - 0.75 * inverse1 * inverse3 * t2_by_k *
        inverse3 * t2_by_k * inverse3 * inverse3 * inverse3 - 0.75 * inverse3 * log_x_middle * shape * t2_by_k
        * inverse3 * t2_by_k * inverse3 * inverse3 * inverse3 - inverse1 * inverse3 - inverse2 * inverse3 * k
        * inverse2 * k
    )
    t6_by_shape_by_k = (
        0.0625 * inverse6 * shape * t3 * t3_by_k * t5 * inverse6 * shape * t3 * inverse6 * shape * t3 * shape
        + 0.5 * inverse3 * log_x_middle * shape * t2_by_k * inverse3 * inverse3 - 0.5 * inverse6 * shape * t3
        * t3_by_k * t5 * shape
    )
    t6_by_shape_by_shape = (
        0.0625 * inverse6 * shape * t3 * t5 * inverse6 * shape * t3 * inverse6 * shape * t3 * shape * t3 +
        inverse3 * log_x_middle * shape - 0.5 * inverse6 * shape * t3 * t5 * shape * t3
    )
    log_scale = inverse5 * root1 * t6 if math.isnan(held[2]) else held[5]
    scale = math.exp(log_scale) if math.isnan(held[2]) else held[2]
    theta[2] = scale
    theta[5] = log_scale
    links[21] = -0.5 * inverse3 * inverse5 * t2_by_k * t6 - inverse5 * root1 * t6_by_k
    links[22] = inverse5 * root1 * t6_by_shape - inverse5 * root1 * t6
    links[23] = -inverse5 * root1 * root2
    links[24] = (
        0.5 * inverse3 * inverse5 * t2_by_k_by_k * t6 + inverse3 * inverse5 * t2_by_k * t6_by_k - 0.25 *
        inverse3 * inverse5 * t2_by_k * t6 * inverse3 * t2_by_k * inverse3 - inverse5 * root1 * t6_by_k_by_k
    )
    links[25] = (
        0.5 * inverse3 * inverse5 * t2_by_k * t6 + inverse5 * root1 * t6_by_k + inverse5 * root1 *
        t6_by_shape_by_k - 0.5 * inverse3 * inverse5 * t2_by_k * t6_by_shape
    )
    links[26] = (
        inverse5 * root1 * t6 + inverse5 * root1 * t6_by_shape_by_shape - 2.0 * inverse5 * root1 * t6_by_shape
    )
    links[27] = 0.5 * inverse3 * inverse5 * root2 * t2_by_k - 0.25 * inverse6 * root1 * shape * t3 * t3_by_k
    links[28] = inverse5 * root1 * root2 - 0.25 * inverse6 * root1 * shape * t3 * t3


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    k = theta[0]
    shape = theta[1]
    log_k = theta[3]
    log_shape = theta[4]
    log_scale = theta[5]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    inverse1 = 1.0 / k
    t1 = 0.5 + k
    inverse2 = 1.0 / t1
    t2 = inverse1 * inverse1 + inverse2
    root1 = math.sqrt(t2)
    inverse3 = 1.0 / root1
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t3 = inverse3 * log_x_high - inverse3 * log_x_low
    abs1 = abs(t3)
    log1 = math.log(0.5 * abs1)
    t4 = 0.25 * shape * t3 * shape * t3 + 1.0
    root2 = math.sqrt(t4)
    inverse6 = 1.0 / root2
    log2 = math.log(t1)
    log_x_middle = math.log(x_middle)
    t7 = (
        inverse1 * inverse3 + inverse3 * log_x_middle * shape - inverse3 * log2 - inverse3 * log_scale * shape
    )
    out[0] = log_k
    out[1] = log1 + log_shape
    out[2] = 0.375 + inverse6 * t7


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    k = theta[0]
    shape = theta[1]
    log_k = theta[3]
    log_shape = theta[4]
    log_scale = theta[5]
    abs_k = abs(k)
    abs_shape = abs(shape)
    stirling_rest1 = ops.stirling_rest(0, k)
    c1 = log_shape - stirling_rest1
    log_x_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
            t2 = log_k + shape * t1
            expm1_1 = ops.expm1(-t2)
            exp_excess1 = ops.exp_excess(-t2, expm1_1)
            abs1 = abs(exp_excess1)
            abs4 = abs(expm1_1)
            abs2 = abs(t2)
            abs3 = abs(t1)
            error1 = 0.5 * abs2 + abs3 * abs_shape
            error2 = 0.5 * abs1 + abs4 * error1
            error3 = 0.5 * abs1 * abs_k + abs_k * error2
            t5 = exp_excess1 * k + log_x - c1
            abs11 = abs(t5)
            t6 = 50000000.0 + 50000000.0 * abs11
            choice1 = ops.where(error3 > t6, math.nan, -t5)
            out[i] = choice1


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    k = theta[0]
    shape = theta[1]
    log_scale = theta[5]
    gamma_shape_k = ops.gamma_shape(k)
    abs_shape = abs(shape)
    log_x_at = ops.buffer()
    gamma_tail2_at = ops.buffer()
    gamma_tail2 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
            t3 = shape * t1
            gamma_tail2_at[i - first] = -t3
        ops.gamma_tails(0, gamma_shape_k, gamma_tail2_at, last - first, gamma_tail2)
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
            abs3 = abs(t1)
            part7 = gamma_tail2[0 + i - first]
            abs7 = abs(part7)
            part9 = gamma_tail2[768 + i - first]
            abs8 = abs(part9)
            error5 = 0.5 * abs7 + abs3 * abs8 * abs_shape
            abs12 = abs(part7)
            t7 = 50000000.0 + 50000000.0 * abs12
            choice2 = ops.where(error5 > t7, math.nan, part7)
            out[i] = choice2


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    k = theta[0]
    shape = theta[1]
    log_scale = theta[5]
    gamma_shape_k = ops.gamma_shape(k)
    abs_shape = abs(shape)
    log_x_at = ops.buffer()
    gamma_tail1_at = ops.buffer()
    gamma_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
            t3 = shape * t1
            gamma_tail1_at[i - first] = -t3
        ops.gamma_tails(1, gamma_shape_k, gamma_tail1_at, last - first, gamma_tail1)
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
            abs3 = abs(t1)
            part1 = gamma_tail1[0 + i - first]
            abs5 = abs(part1)
            part3 = gamma_tail1[768 + i - first]
            abs6 = abs(part3)
            error4 = 0.5 * abs5 + abs3 * abs6 * abs_shape
            abs13 = abs(part1)
            t8 = 50000000.0 + 50000000.0 * abs13
            choice3 = ops.where(error4 > t8, math.nan, part1)
            out[i] = choice3


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    k = theta[0]
    shape = theta[1]
    log_k = theta[3]
    log_shape = theta[4]
    log_scale = theta[5]
    gamma_shape_k = ops.gamma_shape(k)
    stirling_rest1 = ops.stirling_rest(0, k)
    c1 = log_shape - stirling_rest1
    abs_k = abs(k)
    abs_shape = abs(shape)
    log_x_at = ops.buffer()
    gamma_tail1_at = ops.buffer()
    expm1_1_at = ops.buffer()
    gamma_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
            t3 = shape * t1
            t2 = log_k + shape * t1
            expm1_1 = ops.expm1(-t2)
            gamma_tail1_at[i - first] = -t3
            expm1_1_at[i - first] = expm1_1
        ops.gamma_tails(1, gamma_shape_k, gamma_tail1_at, last - first, gamma_tail1)
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            inverse2 = 1.0 / x
            t1 = log_scale - log_x
            part3 = gamma_tail1[768 + i - first]
            t9 = inverse2 * shape
            t10 = part3 * t9
            log1 = ops.log(-t10)
            abs15 = abs(log1)
            choice4 = ops.where(abs15 > 1e+308, math.nan, log1)
            part1 = gamma_tail1[0 + i - first]
            t2 = log_k + shape * t1
            exp_excess1 = ops.exp_excess(-t2, expm1_1)
            t12 = exp_excess1 * k + log_x + part1 - c1
            choice5 = ops.where(part1 > -50.0, -t12, choice4)
            abs1 = abs(exp_excess1)
            abs4 = abs(expm1_1)
            abs2 = abs(t2)
            abs3 = abs(t1)
            error1 = 0.5 * abs2 + abs3 * abs_shape
            error2 = 0.5 * abs1 + abs4 * error1
            error3 = 0.5 * abs1 * abs_k + abs_k * error2
            abs5 = abs(part1)
            abs6 = abs(part3)
            error4 = 0.5 * abs5 + abs3 * abs6 * abs_shape
            t11 = error3 + error4
            abs14 = abs(t12)
            t13 = 50000000.0 + 50000000.0 * abs14
            choice6 = ops.where(t11 > t13, math.nan, choice5)
            choice7 = ops.where(part1 > -50.0, choice6, choice5)
            out[i] = choice7


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    k = theta[0]
    shape = theta[1]
    log_k = theta[3]
    log_shape = theta[4]
    log_scale = theta[5]
    gamma_shape_k = ops.gamma_shape(k)
    stirling_rest1 = ops.stirling_rest(0, k)
    c1 = log_shape - stirling_rest1
    abs_k = abs(k)
    abs_shape = abs(shape)
    log_x_at = ops.buffer()
    gamma_tail2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    gamma_tail2 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
            t3 = shape * t1
            t2 = log_k + shape * t1
            expm1_1 = ops.expm1(-t2)
            gamma_tail2_at[i - first] = -t3
            expm1_1_at[i - first] = expm1_1
        ops.gamma_tails(0, gamma_shape_k, gamma_tail2_at, last - first, gamma_tail2)
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            inverse2 = 1.0 / x
            t1 = log_scale - log_x
            part9 = gamma_tail2[768 + i - first]
            t9 = inverse2 * shape
            t14 = part9 * t9
            log2 = ops.log(t14)
            abs17 = abs(log2)
            choice8 = ops.where(abs17 > 1e+308, math.nan, log2)
            part7 = gamma_tail2[0 + i - first]
            t2 = log_k + shape * t1
            exp_excess1 = ops.exp_excess(-t2, expm1_1)
            t16 = exp_excess1 * k + log_x + part7 - c1
            choice9 = ops.where(part7 > -50.0, -t16, choice8)
            abs1 = abs(exp_excess1)
            abs4 = abs(expm1_1)
            abs2 = abs(t2)
            abs3 = abs(t1)
            error1 = 0.5 * abs2 + abs3 * abs_shape
            error2 = 0.5 * abs1 + abs4 * error1
            error3 = 0.5 * abs1 * abs_k + abs_k * error2
            abs7 = abs(part7)
            abs8 = abs(part9)
            error5 = 0.5 * abs7 + abs3 * abs8 * abs_shape
            t15 = error3 + error5
            abs16 = abs(t16)
            t17 = 50000000.0 + 50000000.0 * abs16
            choice10 = ops.where(t15 > t17, math.nan, choice9)
            choice11 = ops.where(part7 > -50.0, choice10, choice9)
            out[i] = choice11


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    k = theta[0]
    shape = theta[1]
    log_scale = theta[5]
    log_gamma1 = ops.log_gamma(0, k)
    inverse1 = 1.0 / shape
    for i in range(count):
        order = rows[i]
        t1 = inverse1 * order + k
        log_gamma2 = ops.log_gamma(0, t1)
        t2 = log_gamma2 + log_scale * order - log_gamma1
        exp1 = ops.exp(t2)
        choice1 = ops.where(200.0 > k, exp1, math.nan)
        choice2 = ops.where(200.0 > t1, choice1, math.nan)
        out[i] = choice2
