"""Written by `ogive generate`. Do not edit.

F(x) = 1 - exp(-x**2/(2*sigma**2))

An exact observation costs 0 transcendental calls, 7 other operations and 3 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'rayleigh',
    'cdf': '1 - exp(-x**2/(2*sigma**2))',
    'params': ['sigma'],
    'bounds': {'sigma': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Rayleigh',
    'reference': '',
}
STRUCTURE = {
    'columns': 3,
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
        rows[2 * stride + i] = log_x


@ops.kernel
def logpdf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logpdf."""
    # Parameters only
    sigma = theta[0]
    log_sigma = theta[1]
    inverse1 = 1.0 / sigma
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    for i in range(count):
        x = rows[stride + i]
        log_x = rows[2 * stride + i]
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight * log_x)
        sum2 = ops.accumulate(sum2, weight)
        sum3 = ops.accumulate(sum3, weight * x * x)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1 - 0.5 * inverse1 * sum3 * inverse1 - 2.0 * log_sigma * sum2
    out[1] = inverse1 * sum3 * inverse1 - 2.0 * sum2
    out[2] = -2.0 * inverse1 * sum3 * inverse1
    # The value's rounding error, in units of 2.2e-16
    out[3] = (
        ops.sum_rounding(abs(0.5 * inverse1 * sum3 * inverse1) + abs(2.0 * log_sigma * sum2) + abs(sum1),
        count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    sigma = theta[0]
    inverse1 = 1.0 / sigma
    # Raw sums over the observations
    sum1 = 0.0
    for i in range(count):
        x = rows[stride + i]
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight * x * x)
    # The chain rule: value, gradient, Hessian
    out[0] = -0.5 * inverse1 * sum1 * inverse1
    out[1] = inverse1 * sum1 * inverse1
    out[2] = -2.0 * inverse1 * sum1 * inverse1
    # The value's rounding error, in units of 2.2e-16
    out[3] = ops.sum_rounding(abs(0.5 * inverse1 * sum1 * inverse1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    sigma = theta[0]
    log_sigma = theta[1]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * inverse1
    abs_log_sigma = abs(log_sigma)
    abs1 = abs(inverse1)
    c2 = abs1 * abs1
    for i in range(count):
        x = rows[stride + i]
        log_x = rows[2 * stride + i]
        abs2 = abs(log_x)
        abs_x = abs(x)
        out[0 + i] = log_x - 0.5 * c1 * x * x - 2.0 * log_sigma
        out[64 + i] = c1 * x * x - 2.0
        out[128 + i] = -2.0 * c1 * x * x
        out[192 + i] = 0.5 * abs_x * c2 * abs_x + 2.0 * abs_log_sigma + abs2


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    sigma = theta[0]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * inverse1
    abs1 = abs(inverse1)
    c2 = abs1 * abs1
    for i in range(count):
        x = rows[stride + i]
        abs_x = abs(x)
        out[0 + i] = -0.5 * c1 * x * x
        out[64 + i] = c1 * x * x
        out[128 + i] = -2.0 * c1 * x * x
        out[192 + i] = 0.5 * abs_x * c2 * abs_x


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    log_sigma = theta[1]
    c3 = 0.6931471805599453 + 2.0 * log_sigma
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = c3 - 2.0 * log_x
        exp1 = ops.exp(-t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
        inverse2 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t2 = inverse2 * product1
        fail_slope1 = ops.where(-t1 > -37.0, -t2, 1.0)
        t3 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t3)
        abs3 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[64 + i] = -2.0 * fail_slope1
        out[128 + i] = 4.0 * product2
        out[192 + i] = abs3


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_middle = frame[1]
    # sigma
    z_sigma = z[0]
    log_x_middle = math.log(x_middle)
    log_sigma = (
        0.1875 + log_x_middle - 0.34657359027997264 - 0.5 * z_sigma if math.isnan(held[0]) else held[1]
    )
    sigma = math.exp(log_sigma) if math.isnan(held[0]) else held[0]
    theta[0] = sigma
    theta[1] = log_sigma
    links[1] = -0.5


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    log_sigma = theta[1]
    x_middle = rows[1]
    log_x_middle = math.log(x_middle)
    out[0] = 0.375 + 2.0 * log_x_middle - 0.6931471805599453 - 2.0 * log_sigma


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    sigma = theta[0]
    log_sigma = theta[1]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * inverse1
    for i in range(count):
        x = rows[i]
        log_x = ops.log(x)
        out[i] = log_x - 0.5 * c1 * x * x - 2.0 * log_sigma


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    log_sigma = theta[1]
    c3 = 0.6931471805599453 + 2.0 * log_sigma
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
            t1 = c3 - 2.0 * log_x
            exp1 = ops.exp(-t1)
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
            t1 = c3 - 2.0 * log_x
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
            out[i] = log_fail1


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    sigma = theta[0]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * inverse1
    for i in range(count):
        x = rows[i]
        out[i] = -0.5 * c1 * x * x


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    log_sigma = theta[1]
    for i in range(count):
        x = rows[i]
        log_x = ops.log(x)
        out[i] = log_x - 2.0 * log_sigma


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    log_sigma = theta[1]
    c3 = 0.6931471805599453 + 2.0 * log_sigma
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
            t1 = c3 - 2.0 * log_x
            exp1 = ops.exp(-t1)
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
            t1 = c3 - 2.0 * log_x
            log1 = ops.log_with(-expm1_1, -exp2)
            log_fail1 = ops.where(-t1 > -37.0, log1, -t1)
            t4 = exp1 + log_fail1 + t1
            log_fail_slope1 = ops.where(-t1 > -37.0, -t4, 0.0)
            out[i] = 0.6931471805599453 + log_fail_slope1 - log_x


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    sigma = theta[0]
    c4 = 1.4142135623730951 * sigma
    for i in range(count):
        tail = rows[i]
        t5 = tail - 1.0
        choice1 = ops.where(tail > 0.0, -t5, -tail)
        t6 = 1.0 + tail
        choice2 = ops.where(tail > 0.0, tail, t6)
        log2 = ops.log_with(choice1, -choice2)
        root1 = math.sqrt(-log2)
        out[i] = c4 * root1


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    sigma = theta[0]
    log_sigma = theta[1]
    c1 = 0.6931471805599453 + 2.0 * log_sigma
    inverse1 = 1.0 / sigma
    t2 = inverse1 * inverse1
    log1 = math.log(0.5 * t2)
    for i in range(count):
        order = rows[i]
        t1 = 0.5 * order + 1.0
        log_gamma1 = ops.log_gamma(0, t1)
        t3 = c1 + log1 * t1 - log_gamma1
        exp1 = ops.exp(-t3)
        choice1 = ops.where(200.0 > t1, exp1, math.nan)
        out[i] = choice1
