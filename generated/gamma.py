"""Written by `ogive generate`. Do not edit.

F(x) = gammainc(delta, lam*x)

An exact observation costs 1 transcendental calls, 13 other operations and 5 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'gamma',
    'cdf': 'gammainc(delta, lam*x)',
    'params': ['delta', 'lam'],
    'bounds': {'delta': '(0, inf)', 'lam': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Gamma',
    'reference': 'Pal, Ali and Woo, Exponentiated Weibull distribution',
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [0, 1],
    'box': [(None, None), (None, None)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-3.0, 3.0), (-2.5, 2.5)],
    'home': {'z': [0.0, 0.39], 'slopes': [-1.61, 0.01], 'spread': 0.69},
    'steepness': [False, False],
    'one_maximum': False,
    'lone_shape': 0,
    'exponential': True,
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
    delta = theta[0]
    log_delta = theta[2]
    log_lam = theta[3]
    c1 = log_delta - log_lam
    stirling_rest1 = ops.stirling_rest(0, delta)
    stirling_rest2 = ops.stirling_rest(1, delta)
    stirling_rest3 = ops.stirling_rest(2, delta)
    t2 = stirling_rest2 + stirling_rest3
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_x - c1
        expm1_1 = ops.expm1(t1)
        exp_excess1 = ops.exp_excess(t1, expm1_1)
        exp1 = ops.exp(t1)
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight * log_x)
        sum2 = ops.accumulate(sum2, weight)
        sum3 = ops.accumulate(sum3, weight * exp_excess1)
        sum4 = ops.accumulate(sum4, weight * expm1_1)
        sum5 = ops.accumulate(sum5, weight * exp1)
    # The chain rule: value, gradient, Hessian
    out[0] = -delta * sum3 - stirling_rest1 * sum2 - sum1
    out[1] = delta * sum4 - delta * sum3 - stirling_rest2 * sum2
    out[2] = -delta * sum4
    out[3] = 2.0 * delta * sum4 - delta * sum3 - delta * sum5 - sum2 * t2
    out[4] = delta * sum5 - delta * sum4
    out[5] = -delta * sum5
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(delta * sum3) + abs(stirling_rest1 * sum2) + abs(sum1), count)


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    delta = theta[0]
    log_lam = theta[3]
    gamma_shape_delta = ops.gamma_shape(delta)
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    sum7 = 0.0
    gamma_tail1_at = ops.buffer()
    gamma_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t3 = log_lam + log_x
            gamma_tail1_at[i - first] = t3
        ops.gamma_tail_jets(1, gamma_shape_delta, gamma_tail1_at, last - first, gamma_tail1)
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t3 = log_lam + log_x
            part1 = gamma_tail1[0 + i - first]
            part2 = gamma_tail1[256 + i - first]
            part3 = gamma_tail1[768 + i - first]
            part4 = gamma_tail1[1024 + i - first]
            part5 = gamma_tail1[1792 + i - first]
            part6 = gamma_tail1[2304 + i - first]
            abs1 = abs(part1)
            abs2 = abs(t3)
            abs3 = abs(part3)
            error1 = 0.5 * abs1 + 0.5 * abs2 * abs3
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * part1)
            sum2 = ops.accumulate(sum2, weight * part2)
            sum3 = ops.accumulate(sum3, weight * part3)
            sum4 = ops.accumulate(sum4, weight * part4)
            sum5 = ops.accumulate(sum5, weight * part5)
            sum6 = ops.accumulate(sum6, weight * part6)
            sum7 = ops.accumulate(sum7, weight * error1)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
    out[1] = sum2
    out[2] = sum3
    out[3] = sum4
    out[4] = sum5
    out[5] = sum6
    # The value's rounding error, in units of 2.2e-16
    out[6] = abs(sum7) + ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    delta = theta[0]
    log_delta = theta[2]
    log_lam = theta[3]
    c1 = log_delta - log_lam
    stirling_rest1 = ops.stirling_rest(0, delta)
    stirling_rest2 = ops.stirling_rest(1, delta)
    stirling_rest3 = ops.stirling_rest(2, delta)
    t2 = stirling_rest2 + stirling_rest3
    abs_delta = abs(delta)
    abs7 = abs(stirling_rest1)
    c2 = 1.0 + abs7
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_x - c1
        expm1_1 = ops.expm1(t1)
        exp_excess1 = ops.exp_excess(t1, expm1_1)
        exp1 = ops.exp(t1)
        abs6 = abs(log_x)
        abs8 = abs(exp_excess1)
        out[0 + i] = -delta * exp_excess1 - log_x - stirling_rest1
        out[64 + i] = delta * expm1_1 - delta * exp_excess1 - stirling_rest2
        out[128 + i] = -delta * expm1_1
        out[192 + i] = 2.0 * delta * expm1_1 - delta * exp1 - delta * exp_excess1 - t2
        out[256 + i] = delta * exp1 - delta * expm1_1
        out[320 + i] = -delta * exp1
        out[384 + i] = abs6 + abs8 * abs_delta + c2


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    delta = theta[0]
    log_lam = theta[3]
    gamma_shape_delta = ops.gamma_shape(delta)
    gamma_tail1_at = ops.buffer()
    gamma_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t3 = log_lam + log_x
            gamma_tail1_at[i - first] = t3
        ops.gamma_tail_jets(1, gamma_shape_delta, gamma_tail1_at, last - first, gamma_tail1)
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t3 = log_lam + log_x
            part1 = gamma_tail1[0 + i - first]
            part2 = gamma_tail1[256 + i - first]
            part3 = gamma_tail1[768 + i - first]
            part4 = gamma_tail1[1024 + i - first]
            part5 = gamma_tail1[1792 + i - first]
            part6 = gamma_tail1[2304 + i - first]
            abs1 = abs(part1)
            abs2 = abs(t3)
            abs3 = abs(part3)
            error1 = 0.5 * abs1 + 0.5 * abs2 * abs3
            out[0 + i] = part1
            out[64 + i] = part2
            out[128 + i] = part3
            out[192 + i] = part4
            out[256 + i] = part5
            out[320 + i] = part6
            out[384 + i] = error1


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    delta = theta[0]
    log_lam = theta[3]
    gamma_shape_delta = ops.gamma_shape(delta)
    gamma_tail2_at = ops.buffer()
    gamma_tail2 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t3 = log_lam + log_x
            gamma_tail2_at[i - first] = t3
        ops.gamma_tail_jets(0, gamma_shape_delta, gamma_tail2_at, last - first, gamma_tail2)
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t3 = log_lam + log_x
            part7 = gamma_tail2[0 + i - first]
            part8 = gamma_tail2[256 + i - first]
            part9 = gamma_tail2[768 + i - first]
            part10 = gamma_tail2[1024 + i - first]
            part11 = gamma_tail2[1792 + i - first]
            part12 = gamma_tail2[2304 + i - first]
            abs2 = abs(t3)
            abs4 = abs(part7)
            abs5 = abs(part9)
            error2 = 0.5 * abs2 * abs5 + 0.5 * abs4
            out[0 + i] = part7
            out[64 + i] = part8
            out[128 + i] = part9
            out[192 + i] = part10
            out[256 + i] = part11
            out[320 + i] = part12
            out[384 + i] = error2


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_middle = frame[1]
    # delta
    z_delta = z[0]
    log_delta = z_delta if math.isnan(held[0]) else held[2]
    delta = math.exp(log_delta) if math.isnan(held[0]) else held[0]
    theta[0] = delta
    theta[2] = log_delta
    links[1] = 1.0
    # lam
    z_lam = z[1]
    inverse1 = 1.0 / delta
    t1 = 0.5 + delta
    inverse2 = 1.0 / t1
    t2 = inverse1 * inverse1 + inverse2
    root1 = math.sqrt(t2)
    inverse3 = 1.0 / root1
    log1 = math.log(t1)
    log_x_middle = math.log(x_middle)
    t3 = 0.375 + inverse1 * inverse3 + inverse3 * log_x_middle - inverse3 * log1 - z_lam
    t2_by_delta = 2.0 * inverse1 * inverse1 + delta * inverse2 * inverse2
    t3_by_delta = (
        0.5 * inverse3 * log1 * t2_by_delta * inverse3 * inverse3 + delta * inverse2 * inverse3 + inverse1 *
        inverse3 - 0.5 * inverse1 * inverse3 * t2_by_delta * inverse3 * inverse3 - 0.5 * inverse3 *
        log_x_middle * t2_by_delta * inverse3 * inverse3
    )
    t2_by_delta_by_delta = (
        2.0 * delta * inverse2 * delta * inverse2 * inverse2 + 4.0 * inverse1 * inverse1 - delta * inverse2 *
        inverse2
    )
    t3_by_delta_by_delta = (
        0.5 * inverse1 * inverse3 * t2_by_delta_by_delta * inverse3 * inverse3 + 0.5 * inverse3 * log_x_middle
        * t2_by_delta_by_delta * inverse3 * inverse3 + 0.75 * inverse3 * log1 * t2_by_delta * inverse3 *
        t2_by_delta * inverse3 * inverse3 * inverse3 + delta * inverse2 * inverse3 + delta * inverse2 *
        inverse3 * t2_by_delta * inverse3 * inverse3 + inverse1 * inverse3 * t2_by_delta * inverse3 * inverse3
        - 0.5 * inverse3 * log1 * t2_by_delta_by_delta * inverse3 * inverse3 - 0.75 * inverse1 * inverse3 *
        t2_by_delta * inverse3 * t2_by_delta * inverse3 * inverse3 * inverse3 - 0.75 * inverse3 * log_x_middle
        * t2_by_delta * inverse3 * t2_by_delta * inverse3 * inverse3 * inverse3 - delta * inverse2 * inverse3
        * delta * inverse2 - inverse1 * inverse3
    )
    log_lam = -root1 * t3 if math.isnan(held[1]) else held[3]
    lam = math.exp(log_lam) if math.isnan(held[1]) else held[1]
    theta[1] = lam
    theta[3] = log_lam
    links[7] = 0.5 * inverse3 * t2_by_delta * t3 + root1 * t3_by_delta
    links[8] = root1
    links[9] = (
        0.25 * inverse3 * t2_by_delta * t3 * inverse3 * t2_by_delta * inverse3 + root1 * t3_by_delta_by_delta
        - 0.5 * inverse3 * t2_by_delta_by_delta * t3 - inverse3 * t2_by_delta * t3_by_delta
    )
    links[10] = -0.5 * inverse3 * t2_by_delta


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    delta = theta[0]
    log_delta = theta[2]
    log_lam = theta[3]
    x_middle = rows[1]
    inverse1 = 1.0 / delta
    t1 = 0.5 + delta
    inverse2 = 1.0 / t1
    t2 = inverse1 * inverse1 + inverse2
    root1 = math.sqrt(t2)
    inverse3 = 1.0 / root1
    log1 = math.log(t1)
    log_x_middle = math.log(x_middle)
    out[0] = log_delta
    out[1] = 0.375 + inverse1 * inverse3 + inverse3 * log_lam + inverse3 * log_x_middle - inverse3 * log1


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    delta = theta[0]
    log_delta = theta[2]
    log_lam = theta[3]
    c1 = log_delta - log_lam
    stirling_rest1 = ops.stirling_rest(0, delta)
    log_x_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_x - c1
            expm1_1 = ops.expm1(t1)
            exp_excess1 = ops.exp_excess(t1, expm1_1)
            out[i] = -delta * exp_excess1 - log_x - stirling_rest1


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    delta = theta[0]
    log_lam = theta[3]
    gamma_shape_delta = ops.gamma_shape(delta)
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
            t3 = log_lam + log_x
            gamma_tail2_at[i - first] = t3
        ops.gamma_tails(0, gamma_shape_delta, gamma_tail2_at, last - first, gamma_tail2)
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t3 = log_lam + log_x
            abs2 = abs(t3)
            part7 = gamma_tail2[0 + i - first]
            abs4 = abs(part7)
            part9 = gamma_tail2[768 + i - first]
            abs5 = abs(part9)
            error2 = 0.5 * abs2 * abs5 + 0.5 * abs4
            abs9 = abs(part7)
            t4 = 50000000.0 + 50000000.0 * abs9
            choice1 = ops.where(error2 > t4, math.nan, part7)
            out[i] = choice1


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    delta = theta[0]
    log_lam = theta[3]
    gamma_shape_delta = ops.gamma_shape(delta)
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
            t3 = log_lam + log_x
            gamma_tail1_at[i - first] = t3
        ops.gamma_tails(1, gamma_shape_delta, gamma_tail1_at, last - first, gamma_tail1)
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t3 = log_lam + log_x
            part1 = gamma_tail1[0 + i - first]
            abs1 = abs(part1)
            abs2 = abs(t3)
            part3 = gamma_tail1[768 + i - first]
            abs3 = abs(part3)
            error1 = 0.5 * abs1 + 0.5 * abs2 * abs3
            abs10 = abs(part1)
            t5 = 50000000.0 + 50000000.0 * abs10
            choice2 = ops.where(error1 > t5, math.nan, part1)
            out[i] = choice2


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    delta = theta[0]
    log_delta = theta[2]
    log_lam = theta[3]
    gamma_shape_delta = ops.gamma_shape(delta)
    c1 = log_delta - log_lam
    stirling_rest1 = ops.stirling_rest(0, delta)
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
            t3 = log_lam + log_x
            t1 = log_x - c1
            expm1_1 = ops.expm1(t1)
            gamma_tail1_at[i - first] = t3
            expm1_1_at[i - first] = expm1_1
        ops.gamma_tails(1, gamma_shape_delta, gamma_tail1_at, last - first, gamma_tail1)
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            inverse2 = 1.0 / x
            t3 = log_lam + log_x
            part3 = gamma_tail1[768 + i - first]
            t6 = inverse2 * part3
            log1 = ops.log(-t6)
            abs12 = abs(log1)
            choice3 = ops.where(abs12 > 1e+308, math.nan, log1)
            part1 = gamma_tail1[0 + i - first]
            t1 = log_x - c1
            exp_excess1 = ops.exp_excess(t1, expm1_1)
            t7 = delta * exp_excess1 + log_x + part1 + stirling_rest1
            choice4 = ops.where(part1 > -50.0, -t7, choice3)
            abs1 = abs(part1)
            abs2 = abs(t3)
            abs3 = abs(part3)
            error1 = 0.5 * abs1 + 0.5 * abs2 * abs3
            abs11 = abs(t7)
            t8 = 50000000.0 + 50000000.0 * abs11
            choice5 = ops.where(error1 > t8, math.nan, choice4)
            choice6 = ops.where(part1 > -50.0, choice5, choice4)
            out[i] = choice6


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    delta = theta[0]
    log_delta = theta[2]
    log_lam = theta[3]
    gamma_shape_delta = ops.gamma_shape(delta)
    c1 = log_delta - log_lam
    stirling_rest1 = ops.stirling_rest(0, delta)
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
            t3 = log_lam + log_x
            t1 = log_x - c1
            expm1_1 = ops.expm1(t1)
            gamma_tail2_at[i - first] = t3
            expm1_1_at[i - first] = expm1_1
        ops.gamma_tails(0, gamma_shape_delta, gamma_tail2_at, last - first, gamma_tail2)
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            inverse2 = 1.0 / x
            t3 = log_lam + log_x
            part9 = gamma_tail2[768 + i - first]
            t9 = inverse2 * part9
            log2 = ops.log(t9)
            abs14 = abs(log2)
            choice7 = ops.where(abs14 > 1e+308, math.nan, log2)
            part7 = gamma_tail2[0 + i - first]
            t1 = log_x - c1
            exp_excess1 = ops.exp_excess(t1, expm1_1)
            t10 = delta * exp_excess1 + log_x + part7 + stirling_rest1
            choice8 = ops.where(part7 > -50.0, -t10, choice7)
            abs2 = abs(t3)
            abs4 = abs(part7)
            abs5 = abs(part9)
            error2 = 0.5 * abs2 * abs5 + 0.5 * abs4
            abs13 = abs(t10)
            t11 = 50000000.0 + 50000000.0 * abs13
            choice9 = ops.where(error2 > t11, math.nan, choice8)
            choice10 = ops.where(part7 > -50.0, choice9, choice8)
            out[i] = choice10


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    delta = theta[0]
    log_lam = theta[3]
    log_gamma1 = ops.log_gamma(0, delta)
    for i in range(count):
        order = rows[i]
        t1 = delta + order
        log_gamma2 = ops.log_gamma(0, t1)
        t2 = log_gamma1 + log_lam * order - log_gamma2
        exp1 = ops.exp(-t2)
        choice1 = ops.where(200.0 > delta, exp1, math.nan)
        choice2 = ops.where(200.0 > t1, choice1, math.nan)
        out[i] = choice2
