"""Written by `ogive generate`. Do not edit.

F(x) = exp(-exp(-(x - mu)/sigma))

An exact observation costs 1 transcendental calls, 15 other operations and 5 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'gumbel',
    'cdf': 'exp(-exp(-(x - mu)/sigma))',
    'params': ['mu', 'sigma'],
    'bounds': {'mu': '(-inf, inf)', 'sigma': '(0, inf)'},
    'support': ['-inf', 'inf'],
    'title': 'Gumbel (largest extreme value)',
    'reference': '',
}
STRUCTURE = {
    'columns': 2,
    'chart_order': [1, 0],
    'box': [(None, None), (None, 16.0)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-1.4, 1.4), (-1.5, 3.5)],
    'home': {'z': [-0.4, 0.0], 'slopes': [0.0, 0.0], 'spread': 0.0},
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


@ops.kernel
def logpdf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logpdf."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    log_sigma = theta[3]
    inverse1 = 1.0 / sigma
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    for i in range(count):
        x = rows[stride + i]
        t1 = mu - x
        t2 = inverse1 * t1
        exp1 = ops.exp(t2)
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight * exp1)
        sum2 = ops.accumulate(sum2, weight)
        sum3 = ops.accumulate(sum3, weight * t1)
        sum4 = ops.accumulate(sum4, weight * exp1 * t2)
        sum5 = ops.accumulate(sum5, weight * exp1 * t2 * t2)
    # The chain rule: value, gradient, Hessian
    out[0] = inverse1 * sum3 - log_sigma * sum2 - sum1
    out[1] = inverse1 * sum2 - inverse1 * sum1
    out[2] = sum4 - inverse1 * sum3 - sum2
    out[3] = -inverse1 * sum1 * inverse1
    out[4] = inverse1 * sum1 + inverse1 * sum4 - inverse1 * sum2
    out[5] = inverse1 * sum3 - sum4 - sum5
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(inverse1 * sum3) + abs(log_sigma * sum2) + abs(sum1), count)


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    inverse1 = 1.0 / sigma
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = mu - x
            t2 = inverse1 * t1
            exp1 = ops.exp(t2)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            x = rows[stride + i]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t2 > -37.0, log1, t2)
            inverse2 = 1.0 / expm1_1
            product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t3 = inverse2 * product1
            fail_slope1 = ops.where(t2 > -37.0, -t3, 1.0)
            t4 = exp1 + fail_slope1 - 1.0
            product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t4)
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * log_fail1)
            sum2 = ops.accumulate(sum2, weight * fail_slope1)
            sum3 = ops.accumulate(sum3, weight * fail_slope1 * t2)
            sum4 = ops.accumulate(sum4, weight * product2)
            sum5 = ops.accumulate(sum5, weight * product2 * t2)
            sum6 = ops.accumulate(sum6, weight * product2 * t2 * t2)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
    out[1] = inverse1 * sum2
    out[2] = -sum3
    out[3] = inverse1 * sum4 * inverse1
    out[4] = -inverse1 * sum2 - inverse1 * sum5
    out[5] = sum3 + sum6
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    log_sigma = theta[3]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * inverse1
    abs1 = abs(inverse1)
    abs_log_sigma = abs(log_sigma)
    for i in range(count):
        x = rows[stride + i]
        t1 = mu - x
        t2 = inverse1 * t1
        exp1 = ops.exp(t2)
        abs2 = abs(t1)
        out[0 + i] = inverse1 * t1 - exp1 - log_sigma
        out[64 + i] = inverse1 - exp1 * inverse1
        out[128 + i] = exp1 * t2 - 1.0 - inverse1 * t1
        out[192 + i] = -c1 * exp1
        out[256 + i] = exp1 * inverse1 + exp1 * inverse1 * t2 - inverse1
        out[320 + i] = inverse1 * t1 - exp1 * t2 - exp1 * t2 * t2
        out[384 + i] = abs1 * abs2 + abs_log_sigma + exp1


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * inverse1
    for i in range(count):
        x = rows[stride + i]
        t1 = mu - x
        t2 = inverse1 * t1
        exp1 = ops.exp(t2)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t2 > -37.0, log1, t2)
        inverse2 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t3 = inverse2 * product1
        fail_slope1 = ops.where(t2 > -37.0, -t3, 1.0)
        t4 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t4)
        abs3 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[64 + i] = fail_slope1 * inverse1
        out[128 + i] = -fail_slope1 * t2
        out[192 + i] = c1 * product2
        out[256 + i] = -fail_slope1 * inverse1 - inverse1 * product2 * t2
        out[320 + i] = fail_slope1 * t2 + product2 * t2 * t2
        out[384 + i] = abs3


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * inverse1
    for i in range(count):
        x = rows[stride + i]
        t1 = mu - x
        t2 = inverse1 * t1
        exp1 = ops.exp(t2)
        out[0 + i] = -exp1
        out[64 + i] = -exp1 * inverse1
        out[128 + i] = exp1 * t2
        out[192 + i] = -c1 * exp1
        out[256 + i] = exp1 * inverse1 + exp1 * inverse1 * t2
        out[320 + i] = -exp1 * t2 - exp1 * t2 * t2
        out[384 + i] = exp1


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_middle = frame[1]
    x_high = frame[2]
    # sigma
    z_sigma = z[1]
    t1 = x_high - x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    log_sigma = log1 - z_sigma if math.isnan(held[1]) else held[3]
    sigma = math.exp(log_sigma) if math.isnan(held[1]) else held[1]
    theta[1] = sigma
    theta[3] = log_sigma
    links[8] = -1.0
    # mu
    z_mu = z[0]
    inverse1 = 1.0 / sigma
    t2 = 0.25 * inverse1 * t1 * inverse1 * t1 + 1.0
    root1 = math.sqrt(t2)
    sinh_z_mu = math.sinh(z_mu)
    t3 = inverse1 * x_middle + root1 * sinh_z_mu
    cosh_z_mu = math.cosh(z_mu)
    inverse2 = 1.0 / root1
    t3_by_sigma = 0.25 * inverse1 * inverse2 * sinh_z_mu * t1 * inverse1 * t1 + inverse1 * x_middle
    t3_by_sigma_by_sigma = (
        0.5 * inverse1 * inverse2 * sinh_z_mu * t1 * inverse1 * t1 + inverse1 * x_middle - 0.0625 * inverse1 *
        inverse2 * sinh_z_mu * t1 * inverse1 * inverse2 * t1 * inverse1 * inverse2 * t1 * inverse1 * t1
    )
    mu = sigma * t3 if math.isnan(held[0]) else held[0]
    theta[0] = mu
    theta[2] = mu
    links[1] = cosh_z_mu * root1 * sigma
    links[2] = sigma * t3 - sigma * t3_by_sigma
    links[3] = root1 * sigma * sinh_z_mu
    links[4] = cosh_z_mu * root1 * sigma - 0.25 * cosh_z_mu * inverse1 * inverse2 * t1 * t1
    links[5] = sigma * t3 + sigma * t3_by_sigma_by_sigma - 2.0 * sigma * t3_by_sigma


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    mu = theta[0]
    sigma = theta[1]
    log_sigma = theta[3]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    t1 = x_high - x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    inverse1 = 1.0 / sigma
    t2 = 0.25 * inverse1 * t1 * inverse1 * t1 + 1.0
    root1 = math.sqrt(t2)
    inverse2 = 1.0 / root1
    t4 = inverse1 * mu - inverse1 * x_middle
    t5 = inverse2 * t4
    asinh1 = math.asinh(t5)
    out[1] = log1 - log_sigma
    out[0] = asinh1


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    log_sigma = theta[3]
    inverse1 = 1.0 / sigma
    for i in range(count):
        x = rows[i]
        t1 = mu - x
        t2 = inverse1 * t1
        exp1 = ops.exp(t2)
        out[i] = inverse1 * t1 - exp1 - log_sigma


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    inverse1 = 1.0 / sigma
    for i in range(count):
        x = rows[i]
        t1 = mu - x
        t2 = inverse1 * t1
        exp1 = ops.exp(t2)
        out[i] = -exp1


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    inverse1 = 1.0 / sigma
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = mu - x
            t2 = inverse1 * t1
            exp1 = ops.exp(t2)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            x = rows[i]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t2 > -37.0, log1, t2)
            out[i] = log_fail1


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    log_sigma = theta[3]
    inverse1 = 1.0 / sigma
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = mu - x
            t2 = inverse1 * t1
            exp1 = ops.exp(t2)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            x = rows[i]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t2 > -37.0, log1, t2)
            t5 = exp1 + log_fail1 - t2
            log_fail_slope1 = ops.where(t2 > -37.0, -t5, 0.0)
            out[i] = log_fail_slope1 - log_sigma


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    log_sigma = theta[3]
    inverse1 = 1.0 / sigma
    for i in range(count):
        x = rows[i]
        t1 = mu - x
        out[i] = inverse1 * t1 - log_sigma


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    log2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t6 = 1.0 + tail
            choice1 = ops.where(tail > 0.0, tail, t6)
            t7 = tail - 1.0
            choice2 = ops.where(tail > 0.0, -t7, -tail)
            log2 = ops.log_with(choice1, -choice2)
            log2_at[i - first] = log2
        for i in range(first, last):
            log2 = log2_at[i - first]
            log3 = ops.log(-log2)
            out[i] = mu - log3 * sigma
