"""Written by `ogive generate`. Do not edit.

F(x) = gammainc(delta, lam*x)

An exact observation costs 1 transcendental calls, 13 other operations and 5 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 1,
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
    'chart_order': [1, 0],
    'box': [(None, None), (None, None)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-3.0, 3.0), (-2.5, 2.5)],
    'steepness': [False, False],
    'one_maximum': False,
    'nested': False,
    'inseparable': [],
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
        exp_excess1 = expm1_1 - t1
        exp1 = ops.exp(t1)
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight * log_x)
        sum2 = ops.accumulate(sum2, weight)
        sum3 = ops.accumulate(sum3, weight * exp_excess1)
        sum4 = ops.accumulate(sum4, weight * expm1_1)
        sum5 = ops.accumulate(sum5, weight * exp1)
    # The chain rule: value, gradient, Hessian
    out[0] = -delta * sum3 - stirling_rest1 * sum2 - sum1
    out[1] = delta * sum4 - delta * stirling_rest2 * sum2 - delta * sum3
    out[2] = -delta * sum4
    out[3] = (
        2.0 * delta * sum4 - delta * delta * stirling_rest3 * sum2 - delta * stirling_rest2 * sum2 - delta *
        sum3 - delta * sum5
    )
    out[4] = delta * sum5 - delta * sum4
    out[5] = -delta * sum5
    # The size of the value's terms, by which its rounding is judged
    out[6] = abs(delta * sum3) + abs(stirling_rest1 * sum2) + abs(sum1)


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    delta = theta[0]
    log_lam = theta[3]
    log_gamma1 = ops.log_gamma(1, delta)
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    for i in range(count):
        log_x = rows[2 * stride + i]
        t2 = log_lam + log_x
        gamma_tail1 = ops.gamma_tail(1, delta, t2)
        part1 = gamma_tail1[0]
        part2 = gamma_tail1[1]
        part3 = gamma_tail1[6]
        exp2 = ops.exp(part3)
        part4 = gamma_tail1[3]
        slope1 = log_gamma1 + part2 - t2
        exp3 = ops.exp(t2)
        slope2 = delta + exp2 - exp3
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight * part1)
        sum2 = ops.accumulate(sum2, weight * part2)
        sum3 = ops.accumulate(sum3, weight * exp2)
        sum4 = ops.accumulate(sum4, weight * part4)
        sum5 = ops.accumulate(sum5, weight * exp2 * slope1)
        sum6 = ops.accumulate(sum6, weight * exp2 * slope2)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
    out[1] = delta * sum2
    out[2] = -sum3
    out[3] = delta * delta * sum4 + delta * sum2
    out[4] = delta * sum5
    out[5] = -sum6
    # The size of the value's terms, by which its rounding is judged
    out[6] = abs(sum1)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf at each of up to 64 points."""
    # Parameters only
    delta = theta[0]
    log_delta = theta[2]
    log_lam = theta[3]
    c1 = log_delta - log_lam
    stirling_rest1 = ops.stirling_rest(0, delta)
    stirling_rest2 = ops.stirling_rest(1, delta)
    c2 = delta * stirling_rest2
    stirling_rest3 = ops.stirling_rest(2, delta)
    c3 = delta * delta * stirling_rest3 + delta * stirling_rest2
    for i in range(count):
        log_x = rows[2 * stride + i]
        t1 = log_x - c1
        expm1_1 = ops.expm1(t1)
        exp_excess1 = expm1_1 - t1
        exp1 = ops.exp(t1)
        out[0 + i] = -delta * exp_excess1 - log_x - stirling_rest1
        out[64 + i] = delta * expm1_1 - c2 - delta * exp_excess1
        out[128 + i] = -delta * expm1_1
        out[192 + i] = 2.0 * delta * expm1_1 - c3 - delta * exp1 - delta * exp_excess1
        out[256 + i] = delta * exp1 - delta * expm1_1
        out[320 + i] = -delta * exp1


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf at each of up to 64 points."""
    # Parameters only
    delta = theta[0]
    log_lam = theta[3]
    c4 = delta * delta
    log_gamma1 = ops.log_gamma(1, delta)
    for i in range(count):
        log_x = rows[2 * stride + i]
        t2 = log_lam + log_x
        gamma_tail1 = ops.gamma_tail(1, delta, t2)
        part1 = gamma_tail1[0]
        part2 = gamma_tail1[1]
        part3 = gamma_tail1[6]
        exp2 = ops.exp(part3)
        part4 = gamma_tail1[3]
        slope1 = log_gamma1 + part2 - t2
        exp3 = ops.exp(t2)
        slope2 = delta + exp2 - exp3
        out[0 + i] = part1
        out[64 + i] = delta * part2
        out[128 + i] = -exp2
        out[192 + i] = c4 * part4 + delta * part2
        out[256 + i] = delta * exp2 * slope1
        out[320 + i] = -exp2 * slope2


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf at each of up to 64 points."""
    # Parameters only
    delta = theta[0]
    log_lam = theta[3]
    c4 = delta * delta
    log_gamma1 = ops.log_gamma(1, delta)
    for i in range(count):
        log_x = rows[2 * stride + i]
        t2 = log_lam + log_x
        gamma_tail2 = ops.gamma_tail(0, delta, t2)
        part5 = gamma_tail2[0]
        part6 = gamma_tail2[1]
        part7 = gamma_tail2[6]
        exp4 = ops.exp(part7)
        part8 = gamma_tail2[3]
        slope3 = log_gamma1 + part6 - t2
        exp3 = ops.exp(t2)
        slope4 = exp3 + exp4 - delta
        out[0 + i] = part5
        out[64 + i] = delta * part6
        out[128 + i] = exp4
        out[192 + i] = c4 * part8 + delta * part6
        out[256 + i] = -delta * exp4 * slope3
        out[320 + i] = -exp4 * slope4


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_middle = frame[1]
    # lam
    z_lam = z[1]
    log_x_middle = math.log(x_middle)
    log_lam = z_lam - 0.375 - log_x_middle if math.isnan(held[1]) else held[3]
    lam = math.exp(log_lam) if math.isnan(held[1]) else held[1]
    theta[1] = lam
    theta[3] = log_lam
    links[8] = 1.0
    # delta
    z_delta = z[0]
    log_delta = z_delta if math.isnan(held[0]) else held[2]
    delta = math.exp(log_delta) if math.isnan(held[0]) else held[0]
    theta[0] = delta
    theta[2] = log_delta
    links[1] = 1.0


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    log_delta = theta[2]
    log_lam = theta[3]
    x_middle = rows[1]
    log_x_middle = math.log(x_middle)
    out[1] = 0.375 + log_lam + log_x_middle
    out[0] = log_delta


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    delta = theta[0]
    log_delta = theta[2]
    log_lam = theta[3]
    c1 = log_delta - log_lam
    stirling_rest1 = ops.stirling_rest(0, delta)
    for i in range(count):
        x = rows[i]
        log_x = ops.log(x)
        t1 = log_x - c1
        expm1_1 = ops.expm1(t1)
        exp_excess1 = expm1_1 - t1
        out[i] = -delta * exp_excess1 - log_x - stirling_rest1


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    delta = theta[0]
    log_lam = theta[3]
    for i in range(count):
        x = rows[i]
        log_x = ops.log(x)
        t2 = log_lam + log_x
        gamma_tail2 = ops.gamma_tail(0, delta, t2)
        part5 = gamma_tail2[0]
        out[i] = part5


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    delta = theta[0]
    log_lam = theta[3]
    for i in range(count):
        x = rows[i]
        log_x = ops.log(x)
        t2 = log_lam + log_x
        gamma_tail1 = ops.gamma_tail(1, delta, t2)
        part1 = gamma_tail1[0]
        out[i] = part1


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    delta = theta[0]
    log_delta = theta[2]
    log_lam = theta[3]
    c1 = log_delta - log_lam
    stirling_rest1 = ops.stirling_rest(0, delta)
    for i in range(count):
        x = rows[i]
        log_x = ops.log(x)
        inverse1 = 1.0 / x
        t2 = log_lam + log_x
        gamma_tail1 = ops.gamma_tail(1, delta, t2)
        part3 = gamma_tail1[6]
        exp2 = ops.exp(part3)
        t3 = exp2 * inverse1
        log1 = ops.log(t3)
        abs1 = abs(log1)
        choice1 = ops.where(abs1 > 1e+308, math.nan, log1)
        part1 = gamma_tail1[0]
        t1 = log_x - c1
        expm1_1 = ops.expm1(t1)
        exp_excess1 = expm1_1 - t1
        t4 = delta * exp_excess1 + log_x + part1 + stirling_rest1
        choice2 = ops.where(part1 > -50.0, -t4, choice1)
        out[i] = choice2


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    delta = theta[0]
    log_delta = theta[2]
    log_lam = theta[3]
    c1 = log_delta - log_lam
    stirling_rest1 = ops.stirling_rest(0, delta)
    for i in range(count):
        x = rows[i]
        log_x = ops.log(x)
        inverse1 = 1.0 / x
        t2 = log_lam + log_x
        gamma_tail2 = ops.gamma_tail(0, delta, t2)
        part7 = gamma_tail2[6]
        exp4 = ops.exp(part7)
        t5 = exp4 * inverse1
        log2 = ops.log(t5)
        abs2 = abs(log2)
        choice3 = ops.where(abs2 > 1e+308, math.nan, log2)
        part5 = gamma_tail2[0]
        t1 = log_x - c1
        expm1_1 = ops.expm1(t1)
        exp_excess1 = expm1_1 - t1
        t6 = delta * exp_excess1 + log_x + part5 + stirling_rest1
        choice4 = ops.where(part5 > -50.0, -t6, choice3)
        out[i] = choice4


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
