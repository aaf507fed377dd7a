"""Written by `ogive generate`. Do not edit.

F(x) = 1 - exp(-(lam*x)**gamma)

An exact observation costs 1 transcendental calls, 17 other operations and 6 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'weibull',
    'cdf': '1 - exp(-(lam*x)**gamma)',
    'params': ['lam', 'gamma'],
    'bounds': {'lam': '(0, inf)', 'gamma': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Weibull',
    'reference': 'Pal, Ali and Woo, Exponentiated Weibull distribution',
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [1, 0],
    'box': [(None, None), (None, 16.0)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-2.5, 2.5), (-1.5, 3.5)],
    'home': {'z': [-0.03, -0.01], 'slopes': [0.0, 0.0], 'spread': 0.0},
    'steepness': [False, True],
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
    gamma = theta[1]
    log_lam = theta[2]
    log_gamma = theta[3]
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_lam + log_x
        t2 = gamma * t1
        exp1 = ops.exp(t2)
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight)
        sum2 = ops.accumulate(sum2, weight * exp1)
        sum3 = ops.accumulate(sum3, weight * log_x)
        sum4 = ops.accumulate(sum4, weight * t1)
        sum5 = ops.accumulate(sum5, weight * exp1 * t2)
        sum6 = ops.accumulate(sum6, weight * exp1 * t2 * t2)
    # The chain rule: value, gradient, Hessian
    out[0] = gamma * sum4 + log_gamma * sum1 - sum2 - sum3
    out[1] = gamma * sum1 - gamma * sum2
    out[2] = gamma * sum4 + sum1 - sum5
    out[3] = -gamma * sum2 * gamma
    out[4] = gamma * sum1 - gamma * sum2 - gamma * sum5
    out[5] = gamma * sum4 - sum5 - sum6
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(gamma * sum4) + abs(log_gamma * sum1) + abs(sum2) + abs(sum3), count)


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    gamma = theta[1]
    log_lam = theta[2]
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_lam + log_x
        t2 = gamma * t1
        exp1 = ops.exp(t2)
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight * exp1)
        sum2 = ops.accumulate(sum2, weight * exp1 * t2)
        sum3 = ops.accumulate(sum3, weight * exp1 * t2 * t2)
    # The chain rule: value, gradient, Hessian
    out[0] = -sum1
    out[1] = -gamma * sum1
    out[2] = -sum2
    out[3] = -gamma * sum1 * gamma
    out[4] = -gamma * sum1 - gamma * sum2
    out[5] = -sum2 - sum3
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    gamma = theta[1]
    log_lam = theta[2]
    log_gamma = theta[3]
    c1 = gamma * gamma
    abs_gamma = abs(gamma)
    abs_log_gamma = abs(log_gamma)
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_lam + log_x
        t2 = gamma * t1
        exp1 = ops.exp(t2)
        abs1 = abs(log_x)
        abs2 = abs(t1)
        out[0 + i] = gamma * t1 + log_gamma - exp1 - log_x
        out[64 + i] = gamma - exp1 * gamma
        out[128 + i] = 1.0 + gamma * t1 - exp1 * t2
        out[192 + i] = -c1 * exp1
        out[256 + i] = gamma - exp1 * gamma - exp1 * gamma * t2
        out[320 + i] = gamma * t1 - exp1 * t2 - exp1 * t2 * t2
        out[384 + i] = abs1 + abs2 * abs_gamma + abs_log_gamma + exp1


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    gamma = theta[1]
    log_lam = theta[2]
    c1 = gamma * gamma
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_lam + log_x
        t2 = gamma * t1
        exp1 = ops.exp(t2)
        out[0 + i] = -exp1
        out[64 + i] = -exp1 * gamma
        out[128 + i] = -exp1 * t2
        out[192 + i] = -c1 * exp1
        out[256 + i] = -exp1 * gamma - exp1 * gamma * t2
        out[320 + i] = -exp1 * t2 - exp1 * t2 * t2
        out[384 + i] = exp1


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    gamma = theta[1]
    log_lam = theta[2]
    c1 = gamma * gamma
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_lam + log_x
        t2 = gamma * t1
        exp1 = ops.exp(t2)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t2 > -37.0, log1, t2)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse1 * product1
        fail_slope1 = ops.where(t2 > -37.0, -t3, 1.0)
        t4 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t4)
        abs3 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[64 + i] = fail_slope1 * gamma
        out[128 + i] = fail_slope1 * t2
        out[192 + i] = c1 * product2
        out[256 + i] = fail_slope1 * gamma + gamma * product2 * t2
        out[320 + i] = fail_slope1 * t2 + product2 * t2 * t2
        out[384 + i] = abs3


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_middle = frame[1]
    x_high = frame[2]
    # gamma
    z_gamma = z[1]
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    log_gamma = z_gamma - log1 if math.isnan(held[1]) else held[3]
    gamma = math.exp(log_gamma) if math.isnan(held[1]) else held[1]
    theta[1] = gamma
    theta[3] = log_gamma
    links[8] = 1.0
    # lam
    z_lam = z[0]
    inverse1 = 1.0 / gamma
    log_x_middle = math.log(x_middle)
    t2 = 0.25 * gamma * t1 * gamma * t1 + 1.0
    root1 = math.sqrt(t2)
    t3 = z_lam - 0.375
    t4 = gamma * log_x_middle - root1 * t3
    inverse2 = 1.0 / root1
    t4_by_gamma = 0.25 * gamma * inverse2 * t1 * t3 * gamma * t1 - gamma * log_x_middle
    t4_by_gamma_by_gamma = (
        0.0625 * gamma * inverse2 * t1 * t3 * gamma * inverse2 * t1 * gamma * inverse2 * t1 * gamma * t1 +
        gamma * log_x_middle - 0.5 * gamma * inverse2 * t1 * t3 * gamma * t1
    )
    log_lam = -inverse1 * t4 if math.isnan(held[0]) else held[2]
    lam = math.exp(log_lam) if math.isnan(held[0]) else held[0]
    theta[0] = lam
    theta[2] = log_lam
    links[1] = inverse1 * root1
    links[2] = inverse1 * t4 + inverse1 * t4_by_gamma
    links[4] = 0.25 * gamma * inverse2 * t1 * t1 - inverse1 * root1
    links[5] = -2.0 * inverse1 * t4_by_gamma - inverse1 * t4 - inverse1 * t4_by_gamma_by_gamma


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    gamma = theta[1]
    log_lam = theta[2]
    log_gamma = theta[3]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    t2 = 0.25 * gamma * t1 * gamma * t1 + 1.0
    root1 = math.sqrt(t2)
    inverse2 = 1.0 / root1
    log_x_middle = math.log(x_middle)
    t5 = gamma * log_lam + gamma * log_x_middle
    out[1] = log1 + log_gamma
    out[0] = 0.375 + inverse2 * t5


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    gamma = theta[1]
    log_lam = theta[2]
    log_gamma = theta[3]
    log_x_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            exp1 = ops.exp(t2)
            out[i] = gamma * t1 + log_gamma - exp1 - log_x


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    gamma = theta[1]
    log_lam = theta[2]
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            exp1 = ops.exp(t2)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t2 > -37.0, log1, t2)
            out[i] = log_fail1


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    gamma = theta[1]
    log_lam = theta[2]
    log_x_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            exp1 = ops.exp(t2)
            out[i] = -exp1


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    gamma = theta[1]
    log_lam = theta[2]
    log_gamma = theta[3]
    for i in range(count):
        x = rows[i]
        log_x = ops.log(x)
        t1 = log_lam + log_x
        out[i] = gamma * t1 + log_gamma - log_x


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    gamma = theta[1]
    log_lam = theta[2]
    log_gamma = theta[3]
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            exp1 = ops.exp(t2)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t1 = log_lam + log_x
            t2 = gamma * t1
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t2 > -37.0, log1, t2)
            t5 = exp1 + log_fail1 - t2
            log_fail_slope1 = ops.where(t2 > -37.0, -t5, 0.0)
            out[i] = log_fail_slope1 + log_gamma - log_x


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    gamma = theta[1]
    log_lam = theta[2]
    inverse2 = 1.0 / gamma
    log2_at = ops.buffer()
    log3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t6 = tail - 1.0
            choice1 = ops.where(tail > 0.0, -t6, -tail)
            t7 = 1.0 + tail
            choice2 = ops.where(tail > 0.0, tail, t7)
            log2 = ops.log_with(choice1, -choice2)
            log2_at[i - first] = log2
        for i in range(first, last):
            log2 = log2_at[i - first]
            log3 = ops.log(-log2)
            log3_at[i - first] = log3
        for i in range(first, last):
            log3 = log3_at[i - first]
            t8 = inverse2 * log3 - log_lam
            exp3 = ops.exp(t8)
            out[i] = exp3


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    gamma = theta[1]
    log_lam = theta[2]
    inverse1 = 1.0 / gamma
    for i in range(count):
        order = rows[i]
        t1 = 1.0 + inverse1 * order
        log_gamma1 = ops.log_gamma(0, t1)
        t2 = log_gamma1 - log_lam * order
        exp1 = ops.exp(t2)
        choice1 = ops.where(200.0 > t1, exp1, math.nan)
        out[i] = choice1
