"""Written by `ogive generate`. Do not edit.

F(x) = Phi((sqrt(x/beta) - sqrt(beta/x))/alpha)

An exact observation costs 2 transcendental calls, 97 other operations and 7 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'birnbaum_saunders',
    'cdf': 'Phi((sqrt(x/beta) - sqrt(beta/x))/alpha)',
    'params': ['alpha', 'beta'],
    'bounds': {'alpha': '(0, inf)', 'beta': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Birnbaum-Saunders',
    'reference': '',
}
STRUCTURE = {
    'columns': 5,
    'chart_order': [1, 0],
    'box': [(None, None), (None, None)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-3.0, 3.0), (-2.5, 2.5)],
    'home': {'z': [-0.26, 0.38], 'slopes': [-0.12, 0.0], 'spread': 0.41},
    'steepness': [False, False],
    'one_maximum': False,
    'lone_shape': None,
    'exponential': False,
    'nested': False,
    'inseparable': [],
    'quick_quantile': True,
}


@ops.kernel
def prepare(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """Data only: fill in the features, once a sample."""
    for i in range(count):
        x = rows[stride + i]
        log_x = ops.log(x)
        root2 = math.sqrt(x)
        inverse3 = 1.0 / root2
        rows[2 * stride + i] = log_x
        rows[3 * stride + i] = root2
        rows[4 * stride + i] = inverse3


@ops.kernel
def logpdf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logpdf."""
    # Parameters only
    alpha = theta[0]
    beta = theta[1]
    log_alpha = theta[2]
    log_beta = theta[3]
    root1 = math.sqrt(beta)
    inverse2 = 1.0 / root1
    c1 = beta * inverse2
    c2 = beta * inverse2 * inverse2 * inverse2
    inverse1 = 1.0 / alpha
    c3 = inverse1 * inverse1
    c4 = beta * inverse2 * beta * inverse2 * inverse2
    c5 = beta * inverse2 * beta * inverse2 * inverse2 * inverse2 * inverse2
    abs2 = abs(inverse1)
    c6 = abs2 * abs2
    abs4 = abs(inverse2)
    abs7 = abs(root1)
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    sum7 = 0.0
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t2 = 0.5 * log_beta - 1.5 * log_x
            t3 = 0.5 * log_beta + 0.5 * log_x
            t4 = t2 + t3
            abs1 = abs(t4)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            root2 = rows[3 * stride + i]
            inverse3 = rows[4 * stride + i]
            exp1 = exp1_at[i - first]
            t2 = 0.5 * log_beta - 1.5 * log_x
            t3 = 0.5 * log_beta + 0.5 * log_x
            t4 = t2 + t3
            choice1 = ops.where(t4 > 0.0, t2, -t3)
            log1p1 = ops.log1p(exp1)
            t5 = choice1 + log1p1
            t6 = t2 - t3
            log_mix1 = ops.where(choice1 > -1e+308, t5, t6)
            t1 = inverse2 * root2 - inverse3 * root1
            choice2 = ops.where(t4 > 0.0, 1.0, exp1)
            t7 = 1.0 + exp1
            inverse4 = 1.0 / t7
            share1 = choice2 * inverse4
            choice3 = ops.where(-t4 > 0.0, 1.0, exp1)
            share2 = choice3 * inverse4
            log_mix1_by_beta = 0.5 * share1 - 0.5 * share2
            t1_by_beta = 0.5 * c1 * inverse3 + 0.5 * c2 * root2
            t1_by_beta_by_beta = (
                0.25 * c4 * inverse3 + 0.75 * c5 * root2 - 0.5 * c1 * inverse3 - 0.5 * c2 * root2
            )
            t12 = c3 * t1 * t1_by_beta_by_beta + c3 * t1_by_beta * t1_by_beta - share1 * share2
            abs3 = abs(t1)
            t11 = 2.0 * inverse2 * root2 - 2.0 * inverse3 * root1
            abs8 = abs(t11)
            abs5 = abs(root2)
            abs6 = abs(inverse3)
            error1 = 0.5 * abs3 + 1.5 * abs4 * abs5 + 1.5 * abs6 * abs7
            error2 = 0.5 * abs3 * abs3 + abs8 * error1
            error3 = 0.5 * abs3 * c6 * abs3 + 0.5 * c6 * error2
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * log_mix1)
            sum2 = ops.accumulate(sum2, weight)
            sum3 = ops.accumulate(sum3, weight * t1 * t1)
            sum4 = ops.accumulate(sum4, weight * log_mix1_by_beta)
            sum5 = ops.accumulate(sum5, weight * t1 * t1_by_beta)
            sum6 = ops.accumulate(sum6, weight * t12)
            sum7 = ops.accumulate(sum7, weight * error3)
    # The chain rule: value, gradient, Hessian
    out[0] = (
        sum1 - 0.5 * inverse1 * sum3 * inverse1 - 0.5723649429247001 * sum2 - 1.0397207708399179 * sum2 -
        log_alpha * sum2
    )
    out[1] = inverse1 * sum3 * inverse1 - sum2
    out[2] = inverse1 * sum5 * inverse1 + sum4
    out[3] = -2.0 * inverse1 * sum3 * inverse1
    out[4] = -2.0 * inverse1 * sum5 * inverse1
    out[5] = -sum6
    # The value's rounding error, in units of 2.2e-16
    out[6] = (
        abs(sum7) + ops.sum_rounding(abs(0.5 * inverse1 * sum3 * inverse1) + abs(0.5723649429247001 * sum2) +
        abs(1.0397207708399179 * sum2) + abs(log_alpha * sum2) + abs(sum1), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    alpha = theta[0]
    beta = theta[1]
    inverse1 = 1.0 / alpha
    root1 = math.sqrt(beta)
    inverse2 = 1.0 / root1
    c1 = beta * inverse2
    c2 = beta * inverse2 * inverse2 * inverse2
    c4 = beta * inverse2 * beta * inverse2 * inverse2
    c5 = beta * inverse2 * beta * inverse2 * inverse2 * inverse2 * inverse2
    abs2 = abs(inverse1)
    abs4 = abs(inverse2)
    abs7 = abs(root1)
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    sum7 = 0.0
    for i in range(count):
        root2 = rows[3 * stride + i]
        inverse3 = rows[4 * stride + i]
        t1 = inverse2 * root2 - inverse3 * root1
        t8 = inverse1 * t1
        log_phi1 = ops.log_phi(-t8)
        mills1 = ops.mills(-t8)
        t1_by_beta = 0.5 * c1 * inverse3 + 0.5 * c2 * root2
        t9 = inverse1 * t1_by_beta
        mills_excess1 = ops.mills_excess(-t8)
        t1_by_beta_by_beta = 0.25 * c4 * inverse3 + 0.75 * c5 * root2 - 0.5 * c1 * inverse3 - 0.5 * c2 * root2
        t10 = inverse1 * t1_by_beta_by_beta
        t13 = mills_excess1 * t9 * t9 + t10
        abs10 = abs(mills1)
        abs9 = abs(log_phi1)
        abs3 = abs(t1)
        abs5 = abs(root2)
        abs6 = abs(inverse3)
        error1 = 0.5 * abs3 + 1.5 * abs4 * abs5 + 1.5 * abs6 * abs7
        error4 = abs2 * abs3 + abs2 * error1
        error5 = 0.5 * abs9 + abs10 * error4
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight * log_phi1)
        sum2 = ops.accumulate(sum2, weight * mills1 * t8)
        sum3 = ops.accumulate(sum3, weight * mills1 * t9)
        sum4 = ops.accumulate(sum4, weight * mills1 * mills_excess1 * t8 * t8)
        sum5 = ops.accumulate(sum5, weight * mills1 * mills_excess1 * t8 * t9)
        sum6 = ops.accumulate(sum6, weight * mills1 * t13)
        sum7 = ops.accumulate(sum7, weight * error5)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
    out[1] = sum2
    out[2] = sum3
    out[3] = -sum2 - sum4
    out[4] = -sum3 - sum5
    out[5] = -sum6
    # The value's rounding error, in units of 2.2e-16
    out[6] = abs(sum7) + ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    alpha = theta[0]
    beta = theta[1]
    log_alpha = theta[2]
    log_beta = theta[3]
    inverse1 = 1.0 / alpha
    c3 = inverse1 * inverse1
    c7 = 0.5723649429247001 + 1.0397207708399179 + log_alpha
    root1 = math.sqrt(beta)
    inverse2 = 1.0 / root1
    c1 = beta * inverse2
    c2 = beta * inverse2 * inverse2 * inverse2
    c4 = beta * inverse2 * beta * inverse2 * inverse2
    c5 = beta * inverse2 * beta * inverse2 * inverse2 * inverse2 * inverse2
    abs_log_alpha = abs(log_alpha)
    c8 = 0.5723649429247001 + 1.0 + 1.0397207708399179 + abs_log_alpha
    abs2 = abs(inverse1)
    c6 = abs2 * abs2
    abs4 = abs(inverse2)
    abs7 = abs(root1)
    for i in range(count):
        log_x = rows[2 * stride + i]
        root2 = rows[3 * stride + i]
        inverse3 = rows[4 * stride + i]
        t2 = 0.5 * log_beta - 1.5 * log_x
        t3 = 0.5 * log_beta + 0.5 * log_x
        t4 = t2 + t3
        choice1 = ops.where(t4 > 0.0, t2, -t3)
        abs1 = abs(t4)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        t5 = choice1 + log1p1
        t6 = t2 - t3
        log_mix1 = ops.where(choice1 > -1e+308, t5, t6)
        t1 = inverse2 * root2 - inverse3 * root1
        choice2 = ops.where(t4 > 0.0, 1.0, exp1)
        t7 = 1.0 + exp1
        inverse4 = 1.0 / t7
        share1 = choice2 * inverse4
        choice3 = ops.where(-t4 > 0.0, 1.0, exp1)
        share2 = choice3 * inverse4
        log_mix1_by_beta = 0.5 * share1 - 0.5 * share2
        t1_by_beta = 0.5 * c1 * inverse3 + 0.5 * c2 * root2
        t1_by_beta_by_beta = 0.25 * c4 * inverse3 + 0.75 * c5 * root2 - 0.5 * c1 * inverse3 - 0.5 * c2 * root2
        abs13 = abs(log_mix1)
        abs3 = abs(t1)
        t11 = 2.0 * inverse2 * root2 - 2.0 * inverse3 * root1
        abs8 = abs(t11)
        abs5 = abs(root2)
        abs6 = abs(inverse3)
        error1 = 0.5 * abs3 + 1.5 * abs4 * abs5 + 1.5 * abs6 * abs7
        error2 = 0.5 * abs3 * abs3 + abs8 * error1
        error3 = 0.5 * abs3 * c6 * abs3 + 0.5 * c6 * error2
        out[0 + i] = log_mix1 - 0.5 * c3 * t1 * t1 - c7
        out[64 + i] = c3 * t1 * t1 - 1.0
        out[128 + i] = c3 * t1 * t1_by_beta + log_mix1_by_beta
        out[192 + i] = -2.0 * c3 * t1 * t1
        out[256 + i] = -2.0 * c3 * t1 * t1_by_beta
        out[320 + i] = share1 * share2 - c3 * t1 * t1_by_beta_by_beta - c3 * t1_by_beta * t1_by_beta
        out[384 + i] = abs13 + c8 + error3


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    alpha = theta[0]
    beta = theta[1]
    inverse1 = 1.0 / alpha
    root1 = math.sqrt(beta)
    inverse2 = 1.0 / root1
    c1 = beta * inverse2
    c2 = beta * inverse2 * inverse2 * inverse2
    c4 = beta * inverse2 * beta * inverse2 * inverse2
    c5 = beta * inverse2 * beta * inverse2 * inverse2 * inverse2 * inverse2
    abs2 = abs(inverse1)
    abs4 = abs(inverse2)
    abs7 = abs(root1)
    for i in range(count):
        root2 = rows[3 * stride + i]
        inverse3 = rows[4 * stride + i]
        t1 = inverse2 * root2 - inverse3 * root1
        t8 = inverse1 * t1
        log_phi1 = ops.log_phi(-t8)
        mills1 = ops.mills(-t8)
        t1_by_beta = 0.5 * c1 * inverse3 + 0.5 * c2 * root2
        t9 = inverse1 * t1_by_beta
        mills_excess1 = ops.mills_excess(-t8)
        t1_by_beta_by_beta = 0.25 * c4 * inverse3 + 0.75 * c5 * root2 - 0.5 * c1 * inverse3 - 0.5 * c2 * root2
        t10 = inverse1 * t1_by_beta_by_beta
        abs10 = abs(mills1)
        abs9 = abs(log_phi1)
        abs3 = abs(t1)
        abs5 = abs(root2)
        abs6 = abs(inverse3)
        error1 = 0.5 * abs3 + 1.5 * abs4 * abs5 + 1.5 * abs6 * abs7
        error4 = abs2 * abs3 + abs2 * error1
        error5 = 0.5 * abs9 + abs10 * error4
        out[0 + i] = log_phi1
        out[64 + i] = mills1 * t8
        out[128 + i] = mills1 * t9
        out[192 + i] = -mills1 * mills_excess1 * t8 * t8 - mills1 * t8
        out[256 + i] = -mills1 * mills_excess1 * t8 * t9 - mills1 * t9
        out[320 + i] = -mills1 * mills_excess1 * t9 * t9 - mills1 * t10
        out[384 + i] = error5


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    alpha = theta[0]
    beta = theta[1]
    inverse1 = 1.0 / alpha
    root1 = math.sqrt(beta)
    inverse2 = 1.0 / root1
    c1 = beta * inverse2
    c2 = beta * inverse2 * inverse2 * inverse2
    c4 = beta * inverse2 * beta * inverse2 * inverse2
    c5 = beta * inverse2 * beta * inverse2 * inverse2 * inverse2 * inverse2
    abs2 = abs(inverse1)
    abs4 = abs(inverse2)
    abs7 = abs(root1)
    for i in range(count):
        root2 = rows[3 * stride + i]
        inverse3 = rows[4 * stride + i]
        t1 = inverse2 * root2 - inverse3 * root1
        t8 = inverse1 * t1
        log_phi2 = ops.log_phi(t8)
        mills2 = ops.mills(t8)
        t1_by_beta = 0.5 * c1 * inverse3 + 0.5 * c2 * root2
        t9 = inverse1 * t1_by_beta
        mills_excess2 = ops.mills_excess(t8)
        t1_by_beta_by_beta = 0.25 * c4 * inverse3 + 0.75 * c5 * root2 - 0.5 * c1 * inverse3 - 0.5 * c2 * root2
        t10 = inverse1 * t1_by_beta_by_beta
        abs11 = abs(log_phi2)
        abs12 = abs(mills2)
        abs3 = abs(t1)
        abs5 = abs(root2)
        abs6 = abs(inverse3)
        error1 = 0.5 * abs3 + 1.5 * abs4 * abs5 + 1.5 * abs6 * abs7
        error4 = abs2 * abs3 + abs2 * error1
        error6 = 0.5 * abs11 + abs12 * error4
        out[0 + i] = log_phi2
        out[64 + i] = -mills2 * t8
        out[128 + i] = -mills2 * t9
        out[192 + i] = mills2 * t8 - mills2 * mills_excess2 * t8 * t8
        out[256 + i] = mills2 * t9 - mills2 * mills_excess2 * t8 * t9
        out[320 + i] = mills2 * t10 - mills2 * mills_excess2 * t9 * t9
        out[384 + i] = error6


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_middle = frame[1]
    x_high = frame[2]
    # beta
    z_beta = z[1]
    log_x_middle = math.log(x_middle)
    log_beta = 0.375 + log_x_middle - z_beta if math.isnan(held[1]) else held[3]
    beta = math.exp(log_beta) if math.isnan(held[1]) else held[1]
    theta[1] = beta
    theta[3] = log_beta
    links[8] = -1.0
    # alpha
    z_alpha = z[0]
    root2 = math.sqrt(beta)
    inverse1 = 1.0 / root2
    root1 = math.sqrt(x_middle)
    inverse2 = 1.0 / root1
    t1 = inverse1 * root1 - inverse2 * root2
    root4 = math.sqrt(x_low)
    inverse3 = 1.0 / root4
    root3 = math.sqrt(x_high)
    inverse4 = 1.0 / root3
    t2 = inverse1 * root3 + inverse3 * root2 - inverse1 * root4 - inverse4 * root2
    t3 = 0.25 * t2 * t2 + t1 * t1
    log1 = math.log(t3)
    inverse5 = 1.0 / t3
    t1_by_beta = 0.5 * beta * inverse1 * inverse2 + 0.5 * beta * inverse1 * root1 * inverse1 * inverse1
    t2_by_beta = (
        0.5 * beta * inverse1 * inverse4 + 0.5 * beta * inverse1 * root3 * inverse1 * inverse1 - 0.5 * beta *
        inverse1 * inverse3 - 0.5 * beta * inverse1 * root4 * inverse1 * inverse1
    )
    t3_by_beta = 0.5 * t2 * t2_by_beta + 2.0 * t1 * t1_by_beta
    t1_by_beta_by_beta = (
        0.25 * beta * inverse1 * inverse2 * beta * inverse1 * inverse1 + 0.75 * beta * inverse1 * root1 * beta
        * inverse1 * inverse1 * inverse1 * inverse1 - 0.5 * beta * inverse1 * inverse2 - 0.5 * beta * inverse1
        * root1 * inverse1 * inverse1
    )
    t2_by_beta_by_beta = (
        0.25 * beta * inverse1 * inverse4 * beta * inverse1 * inverse1 + 0.5 * beta * inverse1 * inverse3 +
        0.5 * beta * inverse1 * root4 * inverse1 * inverse1 + 0.75 * beta * inverse1 * root3 * beta * inverse1
        * inverse1 * inverse1 * inverse1 - 0.25 * beta * inverse1 * inverse3 * beta * inverse1 * inverse1 -
        0.5 * beta * inverse1 * inverse4 - 0.5 * beta * inverse1 * root3 * inverse1 * inverse1 - 0.75 * beta *
        inverse1 * root4 * beta * inverse1 * inverse1 * inverse1 * inverse1
    )
    t3_by_beta_by_beta = (
        0.5 * t2 * t2_by_beta_by_beta + 0.5 * t2_by_beta * t2_by_beta + 2.0 * t1 * t1_by_beta_by_beta + 2.0 *
        t1_by_beta * t1_by_beta
    )
    log_alpha = 0.5 * log1 - z_alpha if math.isnan(held[0]) else held[2]
    alpha = math.exp(log_alpha) if math.isnan(held[0]) else held[0]
    theta[0] = alpha
    theta[2] = log_alpha
    links[1] = -1.0
    links[2] = -0.5 * inverse5 * t3_by_beta
    links[5] = 0.5 * inverse5 * t3_by_beta_by_beta - 0.5 * inverse5 * t3_by_beta * inverse5 * t3_by_beta


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    beta = theta[1]
    log_alpha = theta[2]
    log_beta = theta[3]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    log_x_middle = math.log(x_middle)
    root2 = math.sqrt(beta)
    inverse1 = 1.0 / root2
    root1 = math.sqrt(x_middle)
    inverse2 = 1.0 / root1
    t1 = inverse1 * root1 - inverse2 * root2
    root4 = math.sqrt(x_low)
    inverse3 = 1.0 / root4
    root3 = math.sqrt(x_high)
    inverse4 = 1.0 / root3
    t2 = inverse1 * root3 + inverse3 * root2 - inverse1 * root4 - inverse4 * root2
    t3 = 0.25 * t2 * t2 + t1 * t1
    log1 = math.log(t3)
    out[1] = 0.375 + log_x_middle - log_beta
    out[0] = 0.5 * log1 - log_alpha


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    beta = theta[1]
    log_alpha = theta[2]
    log_beta = theta[3]
    root1 = math.sqrt(beta)
    inverse2 = 1.0 / root1
    inverse1 = 1.0 / alpha
    abs2 = abs(inverse1)
    c6 = abs2 * abs2
    abs4 = abs(inverse2)
    abs7 = abs(root1)
    c3 = inverse1 * inverse1
    c7 = 0.5723649429247001 + 1.0397207708399179 + log_alpha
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
            t2 = 0.5 * log_beta - 1.5 * log_x
            t3 = 0.5 * log_beta + 0.5 * log_x
            t4 = t2 + t3
            abs1 = abs(t4)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            root2 = math.sqrt(x)
            inverse3 = 1.0 / root2
            t1 = inverse2 * root2 - inverse3 * root1
            abs3 = abs(t1)
            t11 = 2.0 * inverse2 * root2 - 2.0 * inverse3 * root1
            abs8 = abs(t11)
            abs5 = abs(root2)
            abs6 = abs(inverse3)
            error1 = 0.5 * abs3 + 1.5 * abs4 * abs5 + 1.5 * abs6 * abs7
            error2 = 0.5 * abs3 * abs3 + abs8 * error1
            error3 = 0.5 * abs3 * c6 * abs3 + 0.5 * c6 * error2
            t2 = 0.5 * log_beta - 1.5 * log_x
            t3 = 0.5 * log_beta + 0.5 * log_x
            t4 = t2 + t3
            choice1 = ops.where(t4 > 0.0, t2, -t3)
            log1p1 = ops.log1p(exp1)
            t5 = choice1 + log1p1
            t6 = t2 - t3
            log_mix1 = ops.where(choice1 > -1e+308, t5, t6)
            t14 = 0.5 * c3 * t1 * t1 + c7 - log_mix1
            abs14 = abs(t14)
            t15 = 50000000.0 + 50000000.0 * abs14
            choice4 = ops.where(error3 > t15, math.nan, -t14)
            out[i] = choice4


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    beta = theta[1]
    inverse1 = 1.0 / alpha
    root1 = math.sqrt(beta)
    inverse2 = 1.0 / root1
    abs2 = abs(inverse1)
    abs4 = abs(inverse2)
    abs7 = abs(root1)
    for i in range(count):
        x = rows[i]
        root2 = math.sqrt(x)
        inverse3 = 1.0 / root2
        t1 = inverse2 * root2 - inverse3 * root1
        t8 = inverse1 * t1
        log_phi2 = ops.log_phi(t8)
        abs11 = abs(log_phi2)
        mills2 = ops.mills(t8)
        abs12 = abs(mills2)
        abs3 = abs(t1)
        abs5 = abs(root2)
        abs6 = abs(inverse3)
        error1 = 0.5 * abs3 + 1.5 * abs4 * abs5 + 1.5 * abs6 * abs7
        error4 = abs2 * abs3 + abs2 * error1
        error6 = 0.5 * abs11 + abs12 * error4
        abs15 = abs(log_phi2)
        t16 = 50000000.0 + 50000000.0 * abs15
        choice5 = ops.where(error6 > t16, math.nan, log_phi2)
        out[i] = choice5


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    beta = theta[1]
    inverse1 = 1.0 / alpha
    root1 = math.sqrt(beta)
    inverse2 = 1.0 / root1
    abs2 = abs(inverse1)
    abs4 = abs(inverse2)
    abs7 = abs(root1)
    for i in range(count):
        x = rows[i]
        root2 = math.sqrt(x)
        inverse3 = 1.0 / root2
        t1 = inverse2 * root2 - inverse3 * root1
        t8 = inverse1 * t1
        mills1 = ops.mills(-t8)
        abs10 = abs(mills1)
        log_phi1 = ops.log_phi(-t8)
        abs9 = abs(log_phi1)
        abs3 = abs(t1)
        abs5 = abs(root2)
        abs6 = abs(inverse3)
        error1 = 0.5 * abs3 + 1.5 * abs4 * abs5 + 1.5 * abs6 * abs7
        error4 = abs2 * abs3 + abs2 * error1
        error5 = 0.5 * abs9 + abs10 * error4
        abs16 = abs(log_phi1)
        t17 = 50000000.0 + 50000000.0 * abs16
        choice6 = ops.where(error5 > t17, math.nan, log_phi1)
        out[i] = choice6


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    beta = theta[1]
    log_alpha = theta[2]
    log_beta = theta[3]
    inverse1 = 1.0 / alpha
    root1 = math.sqrt(beta)
    inverse2 = 1.0 / root1
    c3 = inverse1 * inverse1
    c7 = 0.5723649429247001 + 1.0397207708399179 + log_alpha
    abs2 = abs(inverse1)
    c6 = abs2 * abs2
    abs4 = abs(inverse2)
    abs7 = abs(root1)
    log_x_at = ops.buffer()
    mills1_at = ops.buffer()
    log_phi1_at = ops.buffer()
    log1_at = ops.buffer()
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            root2 = math.sqrt(x)
            inverse3 = 1.0 / root2
            log_x = ops.log(x)
            t1 = inverse2 * root2 - inverse3 * root1
            t8 = inverse1 * t1
            mills1 = ops.mills(-t8)
            log_phi1 = ops.log_phi(-t8)
            log_x_at[i - first] = log_x
            mills1_at[i - first] = mills1
            log_phi1_at[i - first] = log_phi1
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            mills1 = mills1_at[i - first]
            root2 = math.sqrt(x)
            inverse3 = 1.0 / root2
            t1_by_x = 0.5 * inverse2 * inverse3 + 0.5 * inverse3 * root1 * inverse3 * inverse3
            t18 = inverse1 * t1_by_x
            t19 = mills1 * t18
            log1 = ops.log(t19)
            t2 = 0.5 * log_beta - 1.5 * log_x
            t3 = 0.5 * log_beta + 0.5 * log_x
            t4 = t2 + t3
            abs1 = abs(t4)
            exp1 = ops.exp(-abs1)
            log1_at[i - first] = log1
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            mills1 = mills1_at[i - first]
            log_phi1 = log_phi1_at[i - first]
            log1 = log1_at[i - first]
            exp1 = exp1_at[i - first]
            root2 = math.sqrt(x)
            inverse3 = 1.0 / root2
            t1 = inverse2 * root2 - inverse3 * root1
            abs18 = abs(log1)
            choice7 = ops.where(abs18 > 1e+308, math.nan, log1)
            t2 = 0.5 * log_beta - 1.5 * log_x
            t3 = 0.5 * log_beta + 0.5 * log_x
            t4 = t2 + t3
            choice1 = ops.where(t4 > 0.0, t2, -t3)
            log1p1 = ops.log1p(exp1)
            t5 = choice1 + log1p1
            t6 = t2 - t3
            log_mix1 = ops.where(choice1 > -1e+308, t5, t6)
            t21 = 0.5 * c3 * t1 * t1 + c7 + log_phi1 - log_mix1
            choice8 = ops.where(log_phi1 > -50.0, -t21, choice7)
            abs3 = abs(t1)
            t11 = 2.0 * inverse2 * root2 - 2.0 * inverse3 * root1
            abs8 = abs(t11)
            abs5 = abs(root2)
            abs6 = abs(inverse3)
            error1 = 0.5 * abs3 + 1.5 * abs4 * abs5 + 1.5 * abs6 * abs7
            error2 = 0.5 * abs3 * abs3 + abs8 * error1
            error3 = 0.5 * abs3 * c6 * abs3 + 0.5 * c6 * error2
            abs10 = abs(mills1)
            abs9 = abs(log_phi1)
            error4 = abs2 * abs3 + abs2 * error1
            error5 = 0.5 * abs9 + abs10 * error4
            t20 = error3 + error5
            abs17 = abs(t21)
            t22 = 50000000.0 + 50000000.0 * abs17
            choice9 = ops.where(t20 > t22, math.nan, choice8)
            choice10 = ops.where(log_phi1 > -50.0, choice9, choice8)
            out[i] = choice10


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    alpha = theta[0]
    beta = theta[1]
    log_alpha = theta[2]
    log_beta = theta[3]
    inverse1 = 1.0 / alpha
    root1 = math.sqrt(beta)
    inverse2 = 1.0 / root1
    c3 = inverse1 * inverse1
    c7 = 0.5723649429247001 + 1.0397207708399179 + log_alpha
    abs2 = abs(inverse1)
    c6 = abs2 * abs2
    abs4 = abs(inverse2)
    abs7 = abs(root1)
    log_x_at = ops.buffer()
    mills2_at = ops.buffer()
    log_phi2_at = ops.buffer()
    log2_at = ops.buffer()
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            root2 = math.sqrt(x)
            inverse3 = 1.0 / root2
            log_x = ops.log(x)
            t1 = inverse2 * root2 - inverse3 * root1
            t8 = inverse1 * t1
            mills2 = ops.mills(t8)
            log_phi2 = ops.log_phi(t8)
            log_x_at[i - first] = log_x
            mills2_at[i - first] = mills2
            log_phi2_at[i - first] = log_phi2
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            mills2 = mills2_at[i - first]
            root2 = math.sqrt(x)
            inverse3 = 1.0 / root2
            t1_by_x = 0.5 * inverse2 * inverse3 + 0.5 * inverse3 * root1 * inverse3 * inverse3
            t18 = inverse1 * t1_by_x
            t23 = mills2 * t18
            log2 = ops.log(t23)
            t2 = 0.5 * log_beta - 1.5 * log_x
            t3 = 0.5 * log_beta + 0.5 * log_x
            t4 = t2 + t3
            abs1 = abs(t4)
            exp1 = ops.exp(-abs1)
            log2_at[i - first] = log2
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            mills2 = mills2_at[i - first]
            log_phi2 = log_phi2_at[i - first]
            log2 = log2_at[i - first]
            exp1 = exp1_at[i - first]
            root2 = math.sqrt(x)
            inverse3 = 1.0 / root2
            t1 = inverse2 * root2 - inverse3 * root1
            abs20 = abs(log2)
            choice11 = ops.where(abs20 > 1e+308, math.nan, log2)
            t2 = 0.5 * log_beta - 1.5 * log_x
            t3 = 0.5 * log_beta + 0.5 * log_x
            t4 = t2 + t3
            choice1 = ops.where(t4 > 0.0, t2, -t3)
            log1p1 = ops.log1p(exp1)
            t5 = choice1 + log1p1
            t6 = t2 - t3
            log_mix1 = ops.where(choice1 > -1e+308, t5, t6)
            t25 = 0.5 * c3 * t1 * t1 + c7 + log_phi2 - log_mix1
            choice12 = ops.where(log_phi2 > -50.0, -t25, choice11)
            abs3 = abs(t1)
            t11 = 2.0 * inverse2 * root2 - 2.0 * inverse3 * root1
            abs8 = abs(t11)
            abs5 = abs(root2)
            abs6 = abs(inverse3)
            error1 = 0.5 * abs3 + 1.5 * abs4 * abs5 + 1.5 * abs6 * abs7
            error2 = 0.5 * abs3 * abs3 + abs8 * error1
            error3 = 0.5 * abs3 * c6 * abs3 + 0.5 * c6 * error2
            abs11 = abs(log_phi2)
            abs12 = abs(mills2)
            error4 = abs2 * abs3 + abs2 * error1
            error6 = 0.5 * abs11 + abs12 * error4
            t24 = error3 + error6
            abs19 = abs(t25)
            t26 = 50000000.0 + 50000000.0 * abs19
            choice13 = ops.where(t24 > t26, math.nan, choice12)
            choice14 = ops.where(log_phi2 > -50.0, choice13, choice12)
            out[i] = choice14


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    alpha = theta[0]
    log_beta = theta[3]
    log3_at = ops.buffer()
    probit1_at = ops.buffer()
    asinh1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t27 = 1.0 + tail
            choice15 = ops.where(tail > 0.0, tail, t27)
            t28 = tail - 1.0
            choice16 = ops.where(tail > 0.0, -t28, -tail)
            choice17 = ops.where(choice15 > choice16, choice16, choice15)
            log3 = ops.log(choice17)
            log3_at[i - first] = log3
        for i in range(first, last):
            tail = rows[i]
            log3 = log3_at[i - first]
            t27 = 1.0 + tail
            choice15 = ops.where(tail > 0.0, tail, t27)
            t28 = tail - 1.0
            choice16 = ops.where(tail > 0.0, -t28, -tail)
            probit1 = ops.probit(choice15, choice16, log3)
            probit1_at[i - first] = probit1
        for i in range(first, last):
            probit1 = probit1_at[i - first]
            t29 = alpha * probit1
            asinh1 = ops.asinh(0.5 * t29)
            asinh1_at[i - first] = asinh1
        for i in range(first, last):
            probit1 = probit1_at[i - first]
            asinh1 = asinh1_at[i - first]
            t29 = alpha * probit1
            t32 = 2.0 * asinh1 + log_beta
            exp2 = ops.exp(t32)
            abs21 = abs(0.5 * t29)
            t30 = 1.0 + abs21
            inverse5 = 1.0 / t30
            t31 = abs21 * inverse5
            choice18 = ops.where(200.0 > 2.0 * t31, exp2, math.nan)
            choice19 = ops.where(choice18 > 1e+308, math.nan, choice18)
            choice20 = ops.where(0.0 > choice18, math.nan, choice19)
            out[i] = choice20
