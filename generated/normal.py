"""Written by `ogive generate`. Do not edit.

F(x) = Phi((x - mu)/sigma)

An exact observation costs 0 transcendental calls, 8 other operations and 3 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'normal',
    'cdf': 'Phi((x - mu)/sigma)',
    'params': ['mu', 'sigma'],
    'bounds': {'mu': '(-inf, inf)', 'sigma': '(0, inf)'},
    'support': ['-inf', 'inf'],
    'title': 'Normal',
    'reference': '',
}
STRUCTURE = {
    'columns': 2,
    'chart_order': [1, 0],
    'box': [(None, None), (None, 16.0)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-1.4, 1.4), (-1.5, 3.5)],
    'home': {'z': [0.0, -0.22], 'slopes': [0.0, 0.0], 'spread': 0.0},
    'steepness': [False, True],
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
    for i in range(count):
        x = rows[stride + i]
        t1 = mu - x
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight)
        sum2 = ops.accumulate(sum2, weight * t1 * t1)
        sum3 = ops.accumulate(sum3, weight * t1)
    # The chain rule: value, gradient, Hessian
    out[0] = (
        -0.34657359027997264 * sum1 - 0.5 * inverse1 * sum2 * inverse1 - 0.5723649429247001 * sum1 - log_sigma
        * sum1
    )
    out[1] = -inverse1 * sum3 * inverse1
    out[2] = inverse1 * sum2 * inverse1 - sum1
    out[3] = -inverse1 * sum1 * inverse1
    out[4] = 2.0 * inverse1 * sum3 * inverse1
    out[5] = -2.0 * inverse1 * sum2 * inverse1
    # The value's rounding error, in units of 2.2e-16
    out[6] = (
        ops.sum_rounding(abs(0.34657359027997264 * sum1) + abs(0.5 * inverse1 * sum2 * inverse1) +
        abs(0.5723649429247001 * sum1) + abs(log_sigma * sum1), count)
    )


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
    for i in range(count):
        x = rows[stride + i]
        t1 = mu - x
        t2 = inverse1 * t1
        log_phi1 = ops.log_phi(t2)
        mills1 = ops.mills(t2)
        mills_excess1 = ops.mills_excess(t2)
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight * log_phi1)
        sum2 = ops.accumulate(sum2, weight * mills1)
        sum3 = ops.accumulate(sum3, weight * mills1 * t2)
        sum4 = ops.accumulate(sum4, weight * mills1 * mills_excess1)
        sum5 = ops.accumulate(sum5, weight * mills1 * mills_excess1 * t2)
        sum6 = ops.accumulate(sum6, weight * mills1 * mills_excess1 * t2 * t2)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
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
    c2 = 0.34657359027997264 + 0.5723649429247001 + log_sigma
    abs1 = abs(inverse1)
    c3 = abs1 * abs1
    abs_log_sigma = abs(log_sigma)
    c4 = 0.34657359027997264 + 0.5723649429247001 + abs_log_sigma
    for i in range(count):
        x = rows[stride + i]
        t1 = mu - x
        abs2 = abs(t1)
        out[0 + i] = -0.5 * c1 * t1 * t1 - c2
        out[64 + i] = -c1 * t1
        out[128 + i] = c1 * t1 * t1 - 1.0
        out[192 + i] = -inverse1 * inverse1
        out[256 + i] = 2.0 * c1 * t1
        out[320 + i] = -2.0 * c1 * t1 * t1
        out[384 + i] = 0.5 * abs2 * c3 * abs2 + c4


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
        log_phi1 = ops.log_phi(t2)
        mills1 = ops.mills(t2)
        mills_excess1 = ops.mills_excess(t2)
        abs3 = abs(log_phi1)
        out[0 + i] = log_phi1
        out[64 + i] = inverse1 * mills1
        out[128 + i] = -mills1 * t2
        out[192 + i] = -c1 * mills1 * mills_excess1
        out[256 + i] = inverse1 * mills1 * mills_excess1 * t2 - inverse1 * mills1
        out[320 + i] = mills1 * t2 - mills1 * mills_excess1 * t2 * t2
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
        log_phi2 = ops.log_phi(-t2)
        mills2 = ops.mills(-t2)
        mills_excess2 = ops.mills_excess(-t2)
        abs4 = abs(log_phi2)
        out[0 + i] = log_phi2
        out[64 + i] = -inverse1 * mills2
        out[128 + i] = mills2 * t2
        out[192 + i] = -c1 * mills2 * mills_excess2
        out[256 + i] = inverse1 * mills2 + inverse1 * mills2 * mills_excess2 * t2
        out[320 + i] = -mills2 * mills_excess2 * t2 * t2 - mills2 * t2
        out[384 + i] = abs4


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
    t3 = inverse1 * x_middle - root1 * sinh_z_mu
    cosh_z_mu = math.cosh(z_mu)
    inverse2 = 1.0 / root1
    t3_by_sigma = 0.25 * inverse1 * inverse2 * sinh_z_mu * t1 * inverse1 * t1 - inverse1 * x_middle
    t3_by_sigma_by_sigma = (
        0.0625 * inverse1 * inverse2 * sinh_z_mu * t1 * inverse1 * inverse2 * t1 * inverse1 * inverse2 * t1 *
        inverse1 * t1 + inverse1 * x_middle - 0.5 * inverse1 * inverse2 * sinh_z_mu * t1 * inverse1 * t1
    )
    mu = sigma * t3 if math.isnan(held[0]) else held[0]
    theta[0] = mu
    theta[2] = mu
    links[1] = -cosh_z_mu * root1 * sigma
    links[2] = sigma * t3 + sigma * t3_by_sigma
    links[3] = -root1 * sigma * sinh_z_mu
    links[4] = 0.25 * cosh_z_mu * inverse1 * inverse2 * t1 * t1 - cosh_z_mu * root1 * sigma
    links[5] = 2.0 * sigma * t3_by_sigma + sigma * t3 + sigma * t3_by_sigma_by_sigma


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
    out[0] = -asinh1


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    log_sigma = theta[3]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * inverse1
    c2 = 0.34657359027997264 + 0.5723649429247001 + log_sigma
    for i in range(count):
        x = rows[i]
        t1 = mu - x
        out[i] = -0.5 * c1 * t1 * t1 - c2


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
        log_phi2 = ops.log_phi(-t2)
        out[i] = log_phi2


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    inverse1 = 1.0 / sigma
    for i in range(count):
        x = rows[i]
        t1 = mu - x
        t2 = inverse1 * t1
        log_phi1 = ops.log_phi(t2)
        out[i] = log_phi1


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    log_sigma = theta[3]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * inverse1
    c2 = 0.34657359027997264 + 0.5723649429247001 + log_sigma
    mills1_at = ops.buffer()
    log_phi1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = mu - x
            t2 = inverse1 * t1
            mills1 = ops.mills(t2)
            log_phi1 = ops.log_phi(t2)
            mills1_at[i - first] = mills1
            log_phi1_at[i - first] = log_phi1
        for i in range(first, last):
            x = rows[i]
            mills1 = mills1_at[i - first]
            log_phi1 = log_phi1_at[i - first]
            t1 = mu - x
            t3 = inverse1 * mills1
            log1 = ops.log(t3)
            abs5 = abs(log1)
            choice1 = ops.where(abs5 > 1e+308, math.nan, log1)
            t4 = 0.5 * c1 * t1 * t1 + c2 + log_phi1
            choice2 = ops.where(log_phi1 > -50.0, -t4, choice1)
            out[i] = choice2


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    log_sigma = theta[3]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * inverse1
    c2 = 0.34657359027997264 + 0.5723649429247001 + log_sigma
    mills2_at = ops.buffer()
    log_phi2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = mu - x
            t2 = inverse1 * t1
            mills2 = ops.mills(-t2)
            log_phi2 = ops.log_phi(-t2)
            mills2_at[i - first] = mills2
            log_phi2_at[i - first] = log_phi2
        for i in range(first, last):
            x = rows[i]
            mills2 = mills2_at[i - first]
            log_phi2 = log_phi2_at[i - first]
            t1 = mu - x
            t5 = inverse1 * mills2
            log2 = ops.log(t5)
            abs6 = abs(log2)
            choice3 = ops.where(abs6 > 1e+308, math.nan, log2)
            t6 = 0.5 * c1 * t1 * t1 + c2 + log_phi2
            choice4 = ops.where(log_phi2 > -50.0, -t6, choice3)
            out[i] = choice4


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    log3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t7 = 1.0 + tail
            choice5 = ops.where(tail > 0.0, tail, t7)
            t8 = tail - 1.0
            choice6 = ops.where(tail > 0.0, -t8, -tail)
            choice7 = ops.where(choice5 > choice6, choice6, choice5)
            log3 = ops.log(choice7)
            log3_at[i - first] = log3
        for i in range(first, last):
            tail = rows[i]
            log3 = log3_at[i - first]
            t7 = 1.0 + tail
            choice5 = ops.where(tail > 0.0, tail, t7)
            t8 = tail - 1.0
            choice6 = ops.where(tail > 0.0, -t8, -tail)
            probit1 = ops.probit(choice5, choice6, log3)
            out[i] = mu + probit1 * sigma
