"""Written by `ogive generate`. Do not edit.

F(x) = exp(-lam/x)

An exact observation costs 0 transcendental calls, 6 other operations and 3 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'inv_exponential',
    'cdf': 'exp(-lam/x)',
    'params': ['lam'],
    'bounds': {'lam': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Inverse exponential',
    'reference': (
        'Selim, Some theoretical and computational aspects of the inverse generalized pow'
        'er Weibull distribution'
    ),
}
STRUCTURE = {
    'columns': 4,
    'chart_order': [0],
    'box': [(None, None)],
    'closed': [(False, False)],
    'scatter': [(-2.5, 2.5)],
    'home': {'z': [-0.2], 'slopes': [0.0], 'spread': 0.0},
    'steepness': [False],
    'one_maximum': True,
    'lone_shape': None,
    'exponential': True,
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
        inverse1 = 1.0 / x
        rows[2 * stride + i] = log_x
        rows[3 * stride + i] = inverse1


@ops.kernel
def logpdf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logpdf."""
    # Parameters only
    lam = theta[0]
    log_lam = theta[1]
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    for i in range(count):
        log_x = rows[2 * stride + i]
        inverse1 = rows[3 * stride + i]
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight)
        sum2 = ops.accumulate(sum2, weight * log_x)
        sum3 = ops.accumulate(sum3, weight * inverse1)
    # The chain rule: value, gradient, Hessian
    out[0] = log_lam * sum1 - 2.0 * sum2 - lam * sum3
    out[1] = sum1 - lam * sum3
    out[2] = -lam * sum3
    # The value's rounding error, in units of 2.2e-16
    out[3] = ops.sum_rounding(abs(2.0 * sum2) + abs(lam * sum3) + abs(log_lam * sum1), count)


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    log_lam = theta[1]
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t1 = log_lam - log_x
            exp1 = ops.exp(t1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp2 = ops.exp(-exp1)
            expm1_1 = ops.expm1(-exp1)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            t1 = log_lam - log_x
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            inverse2 = 1.0 / expm1_1
            product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
            t2 = inverse2 * product1
            fail_slope1 = ops.where(t1 > -37.0, -t2, 1.0)
            t3 = exp1 + fail_slope1 - 1.0
            product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t3)
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * log_fail1)
            sum2 = ops.accumulate(sum2, weight * fail_slope1)
            sum3 = ops.accumulate(sum3, weight * product2)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
    out[1] = sum2
    out[2] = sum3
    # The value's rounding error, in units of 2.2e-16
    out[3] = ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    lam = theta[0]
    log_lam = theta[1]
    abs_lam = abs(lam)
    abs_log_lam = abs(log_lam)
    for i in range(count):
        log_x = rows[2 * stride + i]
        inverse1 = rows[3 * stride + i]
        abs1 = abs(log_x)
        abs2 = abs(inverse1)
        out[0 + i] = log_lam - 2.0 * log_x - inverse1 * lam
        out[64 + i] = 1.0 - inverse1 * lam
        out[128 + i] = -inverse1 * lam
        out[192 + i] = 2.0 * abs1 + abs2 * abs_lam + abs_log_lam


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    log_lam = theta[1]
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_lam - log_x
        exp1 = ops.exp(t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t1 > -37.0, log1, t1)
        inverse2 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t2 = inverse2 * product1
        fail_slope1 = ops.where(t1 > -37.0, -t2, 1.0)
        t3 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t3)
        abs3 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[64 + i] = fail_slope1
        out[128 + i] = product2
        out[192 + i] = abs3


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    lam = theta[0]
    abs_lam = abs(lam)
    for i in range(count):
        inverse1 = rows[3 * stride + i]
        abs2 = abs(inverse1)
        out[0 + i] = -inverse1 * lam
        out[64 + i] = -inverse1 * lam
        out[128 + i] = -inverse1 * lam
        out[192 + i] = abs2 * abs_lam


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_middle = frame[1]
    # lam
    z_lam = z[0]
    log_x_middle = math.log(x_middle)
    log_lam = log_x_middle + z_lam - 0.375 if math.isnan(held[0]) else held[1]
    lam = math.exp(log_lam) if math.isnan(held[0]) else held[0]
    theta[0] = lam
    theta[1] = log_lam
    links[1] = 1.0


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    log_lam = theta[1]
    x_middle = rows[1]
    log_x_middle = math.log(x_middle)
    out[0] = 0.375 + log_lam - log_x_middle


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    lam = theta[0]
    log_lam = theta[1]
    for i in range(count):
        x = rows[i]
        inverse1 = 1.0 / x
        log_x = ops.log(x)
        out[i] = log_lam - 2.0 * log_x - inverse1 * lam


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    lam = theta[0]
    for i in range(count):
        x = rows[i]
        inverse1 = 1.0 / x
        out[i] = -inverse1 * lam


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    log_lam = theta[1]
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
            t1 = log_lam - log_x
            exp1 = ops.exp(t1)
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
            t1 = log_lam - log_x
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            out[i] = log_fail1


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    log_lam = theta[1]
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
            t1 = log_lam - log_x
            exp1 = ops.exp(t1)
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
            t1 = log_lam - log_x
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(t1 > -37.0, log1, t1)
            t4 = exp1 + log_fail1 - t1
            log_fail_slope1 = ops.where(t1 > -37.0, -t4, 0.0)
            out[i] = log_fail_slope1 - log_x


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    log_lam = theta[1]
    for i in range(count):
        x = rows[i]
        log_x = ops.log(x)
        out[i] = log_lam - 2.0 * log_x


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    lam = theta[0]
    for i in range(count):
        tail = rows[i]
        t5 = 1.0 + tail
        choice1 = ops.where(tail > 0.0, tail, t5)
        t6 = tail - 1.0
        choice2 = ops.where(tail > 0.0, -t6, -tail)
        log2 = ops.log_with(choice1, -choice2)
        inverse3 = 1.0 / log2
        out[i] = -inverse3 * lam


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    log_lam = theta[1]
    for i in range(count):
        order = rows[i]
        t1 = order - 1.0
        log_gamma1 = ops.log_gamma(0, -t1)
        t2 = log_gamma1 + log_lam * order
        exp1 = ops.exp(t2)
        choice1 = ops.where(200.0 > -t1, exp1, math.nan)
        choice2 = ops.where(-t1 > 0.0, choice1, math.nan)
        out[i] = choice2
