"""Written by `ogive generate`. Do not edit.

F(x) = 1/(1 + exp(-(x - mu)/sigma))

An exact observation costs 2 transcendental calls, 36 other operations and 8 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'logistic',
    'cdf': '1/(1 + exp(-(x - mu)/sigma))',
    'params': ['mu', 'sigma'],
    'bounds': {'mu': '(-inf, inf)', 'sigma': '(0, inf)'},
    'support': ['-inf', 'inf'],
    'title': 'Logistic',
    'reference': '',
}
STRUCTURE = {
    'columns': 2,
    'chart_order': [1, 0],
    'box': [(None, None), (None, 16.0)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-1.4, 1.4), (-1.5, 3.5)],
    'home': {'z': [0.0, 0.33], 'slopes': [0.0, 0.0], 'spread': 0.0},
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
    sum6 = 0.0
    sum7 = 0.0
    sum8 = 0.0
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = mu - x
            t2 = inverse1 * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[stride + i]
            exp1 = exp1_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            choice2 = ops.where(t2 > 0.0, 1.0, exp1)
            t3 = 1.0 + exp1
            inverse2 = 1.0 / t3
            logistic1 = choice2 * inverse2
            choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
            logistic2 = choice3 * inverse2
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight)
            sum2 = ops.accumulate(sum2, weight * softplus1)
            sum3 = ops.accumulate(sum3, weight * t1)
            sum4 = ops.accumulate(sum4, weight * logistic1)
            sum5 = ops.accumulate(sum5, weight * logistic1 * t2)
            sum6 = ops.accumulate(sum6, weight * logistic1 * logistic2)
            sum7 = ops.accumulate(sum7, weight * logistic1 * logistic2 * t2)
            sum8 = ops.accumulate(sum8, weight * logistic1 * logistic2 * t2 * t2)
    # The chain rule: value, gradient, Hessian
    out[0] = inverse1 * sum3 - 2.0 * sum2 - log_sigma * sum1
    out[1] = inverse1 * sum1 - 2.0 * inverse1 * sum4
    out[2] = 2.0 * sum5 - inverse1 * sum3 - sum1
    out[3] = -2.0 * inverse1 * sum6 * inverse1
    out[4] = 2.0 * inverse1 * sum4 + 2.0 * inverse1 * sum7 - inverse1 * sum1
    out[5] = inverse1 * sum3 - 2.0 * sum5 - 2.0 * sum8
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(2.0 * sum2) + abs(inverse1 * sum3) + abs(log_sigma * sum1), count)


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
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = mu - x
            t2 = inverse1 * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[stride + i]
            exp1 = exp1_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            choice4 = ops.where(-t2 > 0.0, -t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus2 = choice4 + log1p1
            choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
            t3 = 1.0 + exp1
            inverse2 = 1.0 / t3
            logistic2 = choice3 * inverse2
            choice2 = ops.where(t2 > 0.0, 1.0, exp1)
            logistic1 = choice2 * inverse2
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * softplus2)
            sum2 = ops.accumulate(sum2, weight * logistic2)
            sum3 = ops.accumulate(sum3, weight * logistic2 * t2)
            sum4 = ops.accumulate(sum4, weight * logistic1 * logistic2)
            sum5 = ops.accumulate(sum5, weight * logistic1 * logistic2 * t2)
            sum6 = ops.accumulate(sum6, weight * logistic1 * logistic2 * t2 * t2)
    # The chain rule: value, gradient, Hessian
    out[0] = -sum1
    out[1] = inverse1 * sum2
    out[2] = -sum3
    out[3] = -inverse1 * sum4 * inverse1
    out[4] = inverse1 * sum5 - inverse1 * sum2
    out[5] = sum3 - sum6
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
    abs3 = abs(inverse1)
    abs_log_sigma = abs(log_sigma)
    for i in range(count):
        x = rows[stride + i]
        t1 = mu - x
        t2 = inverse1 * t1
        choice1 = ops.where(t2 > 0.0, t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse2 = 1.0 / t3
        logistic1 = choice2 * inverse2
        choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse2
        abs2 = abs(softplus1)
        abs4 = abs(t1)
        out[0 + i] = inverse1 * t1 - 2.0 * softplus1 - log_sigma
        out[64 + i] = inverse1 - 2.0 * inverse1 * logistic1
        out[128 + i] = 2.0 * logistic1 * t2 - 1.0 - inverse1 * t1
        out[192 + i] = -2.0 * c1 * logistic1 * logistic2
        out[256 + i] = 2.0 * inverse1 * logistic1 + 2.0 * inverse1 * logistic1 * logistic2 * t2 - inverse1
        out[320 + i] = inverse1 * t1 - 2.0 * logistic1 * logistic2 * t2 * t2 - 2.0 * logistic1 * t2
        out[384 + i] = 2.0 * abs2 + abs3 * abs4 + abs_log_sigma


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
        choice4 = ops.where(-t2 > 0.0, -t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus2 = choice4 + log1p1
        choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse2 = 1.0 / t3
        logistic2 = choice3 * inverse2
        choice2 = ops.where(t2 > 0.0, 1.0, exp1)
        logistic1 = choice2 * inverse2
        abs5 = abs(softplus2)
        out[0 + i] = -softplus2
        out[64 + i] = inverse1 * logistic2
        out[128 + i] = -logistic2 * t2
        out[192 + i] = -c1 * logistic1 * logistic2
        out[256 + i] = inverse1 * logistic1 * logistic2 * t2 - inverse1 * logistic2
        out[320 + i] = logistic2 * t2 - logistic1 * logistic2 * t2 * t2
        out[384 + i] = abs5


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
        choice1 = ops.where(t2 > 0.0, t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse2 = 1.0 / t3
        logistic1 = choice2 * inverse2
        choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse2
        abs2 = abs(softplus1)
        out[0 + i] = -softplus1
        out[64 + i] = -inverse1 * logistic1
        out[128 + i] = logistic1 * t2
        out[192 + i] = -c1 * logistic1 * logistic2
        out[256 + i] = inverse1 * logistic1 + inverse1 * logistic1 * logistic2 * t2
        out[320 + i] = -logistic1 * logistic2 * t2 * t2 - logistic1 * t2
        out[384 + i] = abs2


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
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = mu - x
            t2 = inverse1 * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[i]
            exp1 = exp1_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            out[i] = inverse1 * t1 - 2.0 * softplus1 - log_sigma


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    inverse1 = 1.0 / sigma
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = mu - x
            t2 = inverse1 * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[i]
            exp1 = exp1_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            out[i] = -softplus1


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    inverse1 = 1.0 / sigma
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = mu - x
            t2 = inverse1 * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[i]
            exp1 = exp1_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            choice4 = ops.where(-t2 > 0.0, -t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus2 = choice4 + log1p1
            out[i] = -softplus2


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    log_sigma = theta[3]
    inverse1 = 1.0 / sigma
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = mu - x
            t2 = inverse1 * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[i]
            exp1 = exp1_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            choice1 = ops.where(t2 > 0.0, t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            out[i] = -log_sigma - softplus1


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    log_sigma = theta[3]
    inverse1 = 1.0 / sigma
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = mu - x
            t2 = inverse1 * t1
            abs1 = abs(t2)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[i]
            exp1 = exp1_at[i - first]
            t1 = mu - x
            t2 = inverse1 * t1
            choice4 = ops.where(-t2 > 0.0, -t2, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus2 = choice4 + log1p1
            out[i] = -log_sigma - softplus2


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    for i in range(count):
        tail = rows[i]
        abs_tail = abs(tail)
        t4 = abs_tail - 1.0
        inverse3 = 1.0 / t4
        t5 = abs_tail * inverse3
        log1 = ops.log(-t5)
        choice5 = ops.where(tail > 0.0, log1, -log1)
        out[i] = choice5 * sigma + mu
