"""Written by `ogive generate`. Do not edit.

F(x) = betainc(a, b, x)

An exact observation costs 2 transcendental calls, 68 other operations and 9 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'beta',
    'cdf': 'betainc(a, b, x)',
    'params': ['a', 'b'],
    'bounds': {'a': '(0, inf)', 'b': '(0, inf)'},
    'support': ['0', '1'],
    'title': 'Beta',
    'reference': '',
}
STRUCTURE = {
    'columns': 7,
    'chart_order': [0, 1],
    'box': [(None, None), (None, None)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-3.0, 3.0), (-3.0, 3.0)],
    'home': {'z': [0.0, 0.0], 'slopes': [-1.02, 0.0], 'spread': 0.45},
    'steepness': [False, False],
    'one_maximum': False,
    'lone_shape': None,
    'exponential': True,
    'nested': False,
    'inseparable': [],
    'quick_quantile': False,
}


@ops.kernel
def prepare(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """Data only: fill in the features, once a sample."""
    for i in range(count):
        x = rows[stride + i]
        t1 = x - 1.0
        log1 = ops.log(-t1)
        log_x = ops.log(x)
        t4 = log1 - log_x
        choice2 = ops.where(-t4 > 0.0, -t4, 0.0)
        abs2 = abs(t4)
        exp2 = ops.exp(-abs2)
        log1p2 = ops.log1p(exp2)
        softplus2 = choice2 + log1p2
        choice6 = ops.where(-t4 > 0.0, 1.0, exp2)
        t11 = 1.0 + exp2
        inverse5 = 1.0 / t11
        logistic3 = choice6 * inverse5
        rows[2 * stride + i] = log1
        rows[3 * stride + i] = log_x
        rows[4 * stride + i] = t4
        rows[5 * stride + i] = softplus2
        rows[6 * stride + i] = logistic3


@ops.kernel
def logpdf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logpdf."""
    # Parameters only
    a = theta[0]
    b = theta[1]
    log_a = theta[2]
    log_b = theta[3]
    t2 = log_a - log_b
    choice1 = ops.where(-t2 > 0.0, -t2, 0.0)
    abs1 = abs(t2)
    exp1 = math.exp(-abs1)
    log1p1 = math.log1p(exp1)
    softplus1 = choice1 + log1p1
    choice3 = ops.where(t2 > 0.0, t2, 0.0)
    softplus3 = choice3 + log1p1
    choice4 = ops.where(-t2 > 0.0, 1.0, exp1)
    t7 = 1.0 + exp1
    inverse3 = 1.0 / t7
    logistic1 = choice4 * inverse3
    c1 = a * logistic1 * logistic1
    choice5 = ops.where(t2 > 0.0, 1.0, exp1)
    logistic2 = choice5 * inverse3
    c2 = b * logistic2 * logistic2
    abs_b = abs(b)
    abs16 = abs(softplus3)
    abs17 = abs(logistic2)
    abs6 = abs(t2)
    error8 = 0.5 * abs16 + 0.5 * abs17 * abs6
    abs_a = abs(a)
    abs5 = abs(softplus1)
    abs7 = abs(logistic1)
    error1 = 0.5 * abs5 + 0.5 * abs6 * abs7
    stirling_rest1 = ops.stirling_rest(0, a)
    stirling_rest2 = ops.stirling_rest(0, b)
    t6 = a + b
    stirling_rest3 = ops.stirling_rest(0, t6)
    inverse1 = 1.0 / t6
    stirling_rest4 = ops.stirling_rest(1, t6)
    stirling_rest5 = ops.stirling_rest(1, a)
    stirling_rest6 = ops.stirling_rest(1, b)
    stirling_rest7 = ops.stirling_rest(2, a)
    t8 = stirling_rest5 + stirling_rest7
    stirling_rest8 = ops.stirling_rest(2, t6)
    t9 = stirling_rest4 + stirling_rest8
    stirling_rest9 = ops.stirling_rest(2, b)
    t10 = stirling_rest6 + stirling_rest9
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
        log1 = rows[2 * stride + i]
        log_x = rows[3 * stride + i]
        t4 = rows[4 * stride + i]
        softplus2 = rows[5 * stride + i]
        logistic3 = rows[6 * stride + i]
        t3 = log_x + softplus1
        expm1_1 = ops.expm1(t3)
        exp_excess1 = ops.exp_excess(t3, expm1_1)
        t5 = softplus2 - softplus3
        expm1_2 = ops.expm1(-t5)
        exp_excess2 = ops.exp_excess(-t5, expm1_2)
        exp3 = ops.exp(t3)
        exp4 = ops.exp(-t5)
        t12 = c1 * exp3 + c2 * exp4
        abs9 = abs(exp_excess2)
        abs18 = abs(expm1_2)
        abs10 = abs(t5)
        abs11 = abs(softplus2)
        abs15 = abs(logistic3)
        abs12 = abs(t4)
        abs13 = abs(log1)
        error5 = 0.5 + 0.5 * abs13
        error6 = 0.5 * abs12 + error5
        error7 = 0.5 * abs11 + abs15 * error6
        error9 = 0.5 * abs10 + error7 + error8
        error10 = 0.5 * abs9 + abs18 * error9
        error11 = 0.5 * abs9 * abs_b + abs_b * error10
        abs3 = abs(exp_excess1)
        abs8 = abs(expm1_1)
        abs4 = abs(t3)
        error2 = 0.5 * abs4 + error1
        error3 = 0.5 * abs3 + abs8 * error2
        error4 = 0.5 * abs3 * abs_a + abs_a * error3
        t13 = error11 + error4
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight)
        sum2 = ops.accumulate(sum2, weight * log1)
        sum3 = ops.accumulate(sum3, weight * log_x)
        sum4 = ops.accumulate(sum4, weight * exp_excess1)
        sum5 = ops.accumulate(sum5, weight * exp_excess2)
        sum6 = ops.accumulate(sum6, weight * expm1_1)
        sum7 = ops.accumulate(sum7, weight * expm1_2)
        sum8 = ops.accumulate(sum8, weight * t12)
        sum9 = ops.accumulate(sum9, weight * t13)
    # The chain rule: value, gradient, Hessian
    out[0] = (
        stirling_rest3 * sum1 - a * sum4 - b * sum5 - stirling_rest1 * sum1 - stirling_rest2 * sum1 - sum2 -
        sum3
    )
    out[1] = (
        a * inverse1 * stirling_rest4 * sum1 + a * logistic1 * sum6 - a * sum4 - b * logistic2 * sum7 -
        stirling_rest5 * sum1
    )
    out[2] = (
        b * inverse1 * stirling_rest4 * sum1 + b * logistic2 * sum7 - a * logistic1 * sum6 - b * sum5 -
        stirling_rest6 * sum1
    )
    out[3] = (
        2.0 * a * logistic1 * sum6 + a * inverse1 * stirling_rest4 * sum1 + a * inverse1 * sum1 * t9 * a *
        inverse1 - a * inverse1 * stirling_rest4 * sum1 * a * inverse1 - a * logistic1 * logistic2 * sum6 - a
        * sum4 - b * logistic1 * logistic2 * sum7 - sum1 * t8 - sum8
    )
    out[4] = (
        a * b * inverse1 * sum1 * t9 * inverse1 + a * logistic1 * logistic2 * sum6 + b * logistic1 * logistic2
        * sum7 + sum8 - a * b * inverse1 * stirling_rest4 * sum1 * inverse1 - a * logistic1 * sum6 - b *
        logistic2 * sum7
    )
    out[5] = (
        2.0 * b * logistic2 * sum7 + b * inverse1 * stirling_rest4 * sum1 + b * inverse1 * sum1 * t9 * b *
        inverse1 - a * logistic1 * logistic2 * sum6 - b * inverse1 * stirling_rest4 * sum1 * b * inverse1 - b
        * logistic1 * logistic2 * sum7 - b * sum5 - sum1 * t10 - sum8
    )
    # The value's rounding error, in units of 2.2e-16
    out[6] = (
        abs(sum9) + ops.sum_rounding(abs(a * sum4) + abs(b * sum5) + abs(stirling_rest1 * sum1) +
        abs(stirling_rest2 * sum1) + abs(stirling_rest3 * sum1) + abs(sum2) + abs(sum3), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    a = theta[0]
    b = theta[1]
    beta_shapes1 = ops.beta_shapes(b, a)
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    sum7 = 0.0
    beta_tail1_at = ops.buffer()
    beta_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            t4 = rows[4 * stride + i]
            beta_tail1_at[i - first] = t4
        ops.beta_tail_jets(beta_shapes1, beta_tail1_at, last - first, beta_tail1)
        for i in range(first, last):
            log1 = rows[2 * stride + i]
            t4 = rows[4 * stride + i]
            part1 = beta_tail1[0 + i - first]
            part2 = beta_tail1[512 + i - first]
            part3 = beta_tail1[256 + i - first]
            part4 = beta_tail1[1536 + i - first]
            part5 = beta_tail1[1280 + i - first]
            part6 = beta_tail1[1024 + i - first]
            abs19 = abs(part1)
            part13 = beta_tail1[768 + i - first]
            abs20 = abs(part13)
            abs12 = abs(t4)
            abs13 = abs(log1)
            error5 = 0.5 + 0.5 * abs13
            error6 = 0.5 * abs12 + error5
            error12 = 0.5 * abs19 + abs20 * error6
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * part1)
            sum2 = ops.accumulate(sum2, weight * part2)
            sum3 = ops.accumulate(sum3, weight * part3)
            sum4 = ops.accumulate(sum4, weight * part4)
            sum5 = ops.accumulate(sum5, weight * part5)
            sum6 = ops.accumulate(sum6, weight * part6)
            sum7 = ops.accumulate(sum7, weight * error12)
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
    a = theta[0]
    b = theta[1]
    log_a = theta[2]
    log_b = theta[3]
    stirling_rest1 = ops.stirling_rest(0, a)
    stirling_rest2 = ops.stirling_rest(0, b)
    t6 = a + b
    stirling_rest3 = ops.stirling_rest(0, t6)
    c3 = stirling_rest1 + stirling_rest2 - stirling_rest3
    t2 = log_a - log_b
    choice1 = ops.where(-t2 > 0.0, -t2, 0.0)
    abs1 = abs(t2)
    exp1 = math.exp(-abs1)
    log1p1 = math.log1p(exp1)
    softplus1 = choice1 + log1p1
    choice3 = ops.where(t2 > 0.0, t2, 0.0)
    softplus3 = choice3 + log1p1
    choice4 = ops.where(-t2 > 0.0, 1.0, exp1)
    t7 = 1.0 + exp1
    inverse3 = 1.0 / t7
    logistic1 = choice4 * inverse3
    c4 = a * logistic1
    choice5 = ops.where(t2 > 0.0, 1.0, exp1)
    logistic2 = choice5 * inverse3
    c5 = b * logistic2
    inverse1 = 1.0 / t6
    stirling_rest4 = ops.stirling_rest(1, t6)
    stirling_rest5 = ops.stirling_rest(1, a)
    c6 = a * inverse1 * stirling_rest4 - stirling_rest5
    stirling_rest6 = ops.stirling_rest(1, b)
    c7 = b * inverse1 * stirling_rest4 - stirling_rest6
    c1 = a * logistic1 * logistic1
    stirling_rest7 = ops.stirling_rest(2, a)
    t8 = stirling_rest5 + stirling_rest7
    stirling_rest8 = ops.stirling_rest(2, t6)
    t9 = stirling_rest4 + stirling_rest8
    c10 = (
        a * inverse1 * stirling_rest4 * a * inverse1 + t8 - a * inverse1 * stirling_rest4 - a * inverse1 * t9
        * a * inverse1
    )
    c2 = b * logistic2 * logistic2
    c8 = a * logistic1 * logistic2
    c9 = b * logistic1 * logistic2
    c11 = a * b * inverse1 * stirling_rest4 * inverse1 - a * b * inverse1 * t9 * inverse1
    stirling_rest9 = ops.stirling_rest(2, b)
    t10 = stirling_rest6 + stirling_rest9
    c12 = (
        b * inverse1 * stirling_rest4 * b * inverse1 + t10 - b * inverse1 * stirling_rest4 - b * inverse1 * t9
        * b * inverse1
    )
    abs24 = abs(stirling_rest1)
    abs25 = abs(stirling_rest2)
    abs26 = abs(stirling_rest3)
    c13 = 4.0 + abs24 + abs25 + abs26
    abs_b = abs(b)
    abs16 = abs(softplus3)
    abs17 = abs(logistic2)
    abs6 = abs(t2)
    error8 = 0.5 * abs16 + 0.5 * abs17 * abs6
    abs_a = abs(a)
    abs5 = abs(softplus1)
    abs7 = abs(logistic1)
    error1 = 0.5 * abs5 + 0.5 * abs6 * abs7
    for i in range(count):
        log1 = rows[2 * stride + i]
        log_x = rows[3 * stride + i]
        t4 = rows[4 * stride + i]
        softplus2 = rows[5 * stride + i]
        logistic3 = rows[6 * stride + i]
        t3 = log_x + softplus1
        expm1_1 = ops.expm1(t3)
        exp_excess1 = ops.exp_excess(t3, expm1_1)
        t5 = softplus2 - softplus3
        expm1_2 = ops.expm1(-t5)
        exp_excess2 = ops.exp_excess(-t5, expm1_2)
        exp3 = ops.exp(t3)
        exp4 = ops.exp(-t5)
        abs13 = abs(log1)
        abs23 = abs(log_x)
        abs9 = abs(exp_excess2)
        abs18 = abs(expm1_2)
        abs10 = abs(t5)
        abs11 = abs(softplus2)
        abs15 = abs(logistic3)
        abs12 = abs(t4)
        error5 = 0.5 + 0.5 * abs13
        error6 = 0.5 * abs12 + error5
        error7 = 0.5 * abs11 + abs15 * error6
        error9 = 0.5 * abs10 + error7 + error8
        error10 = 0.5 * abs9 + abs18 * error9
        error11 = 0.5 * abs9 * abs_b + abs_b * error10
        abs3 = abs(exp_excess1)
        abs8 = abs(expm1_1)
        abs4 = abs(t3)
        error2 = 0.5 * abs4 + error1
        error3 = 0.5 * abs3 + abs8 * error2
        error4 = 0.5 * abs3 * abs_a + abs_a * error3
        out[0 + i] = -a * exp_excess1 - b * exp_excess2 - c3 - log1 - log_x
        out[64 + i] = c4 * expm1_1 + c6 - a * exp_excess1 - c5 * expm1_2
        out[128 + i] = c5 * expm1_2 + c7 - b * exp_excess2 - c4 * expm1_1
        out[192 + i] = (
            2.0 * c4 * expm1_1 - a * exp_excess1 - c1 * exp3 - c10 - c2 * exp4 - c8 * expm1_1 - c9 * expm1_2
        )
        out[256 + i] = c1 * exp3 + c2 * exp4 + c8 * expm1_1 + c9 * expm1_2 - c11 - c4 * expm1_1 - c5 * expm1_2
        out[320 + i] = (
            2.0 * c5 * expm1_2 - b * exp_excess2 - c1 * exp3 - c12 - c2 * exp4 - c8 * expm1_1 - c9 * expm1_2
        )
        out[384 + i] = abs13 + abs23 + c13 + error11 + error4


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    a = theta[0]
    b = theta[1]
    beta_shapes1 = ops.beta_shapes(b, a)
    beta_tail1_at = ops.buffer()
    beta_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            t4 = rows[4 * stride + i]
            beta_tail1_at[i - first] = t4
        ops.beta_tail_jets(beta_shapes1, beta_tail1_at, last - first, beta_tail1)
        for i in range(first, last):
            log1 = rows[2 * stride + i]
            t4 = rows[4 * stride + i]
            part1 = beta_tail1[0 + i - first]
            part2 = beta_tail1[512 + i - first]
            part3 = beta_tail1[256 + i - first]
            part4 = beta_tail1[1536 + i - first]
            part5 = beta_tail1[1280 + i - first]
            part6 = beta_tail1[1024 + i - first]
            abs19 = abs(part1)
            part13 = beta_tail1[768 + i - first]
            abs20 = abs(part13)
            abs12 = abs(t4)
            abs13 = abs(log1)
            error5 = 0.5 + 0.5 * abs13
            error6 = 0.5 * abs12 + error5
            error12 = 0.5 * abs19 + abs20 * error6
            out[0 + i] = part1
            out[64 + i] = part2
            out[128 + i] = part3
            out[192 + i] = part4
            out[256 + i] = part5
            out[320 + i] = part6
            out[384 + i] = error12


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    a = theta[0]
    b = theta[1]
    beta_shapes2 = ops.beta_shapes(a, b)
    beta_tail2_at = ops.buffer()
    beta_tail2 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            t4 = rows[4 * stride + i]
            beta_tail2_at[i - first] = -t4
        ops.beta_tail_jets(beta_shapes2, beta_tail2_at, last - first, beta_tail2)
        for i in range(first, last):
            log1 = rows[2 * stride + i]
            t4 = rows[4 * stride + i]
            part7 = beta_tail2[0 + i - first]
            part8 = beta_tail2[256 + i - first]
            part9 = beta_tail2[512 + i - first]
            part10 = beta_tail2[1024 + i - first]
            part11 = beta_tail2[1280 + i - first]
            part12 = beta_tail2[1536 + i - first]
            abs21 = abs(part7)
            part14 = beta_tail2[768 + i - first]
            abs22 = abs(part14)
            abs12 = abs(t4)
            abs13 = abs(log1)
            error5 = 0.5 + 0.5 * abs13
            error6 = 0.5 * abs12 + error5
            error13 = 0.5 * abs21 + abs22 * error6
            out[0 + i] = part7
            out[64 + i] = part8
            out[128 + i] = part9
            out[192 + i] = part10
            out[256 + i] = part11
            out[320 + i] = part12
            out[384 + i] = error13


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    # a
    z_a = z[0]
    log_a = z_a if math.isnan(held[0]) else held[2]
    a = math.exp(log_a) if math.isnan(held[0]) else held[0]
    theta[0] = a
    theta[2] = log_a
    links[1] = 1.0
    # b
    z_b = z[1]
    log_b = z_b if math.isnan(held[1]) else held[3]
    b = math.exp(log_b) if math.isnan(held[1]) else held[1]
    theta[1] = b
    theta[3] = log_b
    links[8] = 1.0


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    log_a = theta[2]
    log_b = theta[3]
    out[0] = log_a
    out[1] = log_b


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    a = theta[0]
    b = theta[1]
    log_a = theta[2]
    log_b = theta[3]
    stirling_rest1 = ops.stirling_rest(0, a)
    stirling_rest2 = ops.stirling_rest(0, b)
    t6 = a + b
    stirling_rest3 = ops.stirling_rest(0, t6)
    c3 = stirling_rest1 + stirling_rest2 - stirling_rest3
    t2 = log_a - log_b
    choice1 = ops.where(-t2 > 0.0, -t2, 0.0)
    abs1 = abs(t2)
    exp1 = math.exp(-abs1)
    log1p1 = math.log1p(exp1)
    softplus1 = choice1 + log1p1
    choice3 = ops.where(t2 > 0.0, t2, 0.0)
    softplus3 = choice3 + log1p1
    abs_b = abs(b)
    abs16 = abs(softplus3)
    choice5 = ops.where(t2 > 0.0, 1.0, exp1)
    t7 = 1.0 + exp1
    inverse3 = 1.0 / t7
    logistic2 = choice5 * inverse3
    abs17 = abs(logistic2)
    abs6 = abs(t2)
    error8 = 0.5 * abs16 + 0.5 * abs17 * abs6
    abs_a = abs(a)
    abs5 = abs(softplus1)
    choice4 = ops.where(-t2 > 0.0, 1.0, exp1)
    logistic1 = choice4 * inverse3
    abs7 = abs(logistic1)
    error1 = 0.5 * abs5 + 0.5 * abs6 * abs7
    log_x_at = ops.buffer()
    log1_at = ops.buffer()
    exp2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1p2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            t1 = x - 1.0
            log1 = ops.log(-t1)
            log_x_at[i - first] = log_x
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            t4 = log1 - log_x
            abs2 = abs(t4)
            exp2 = ops.exp(-abs2)
            t3 = log_x + softplus1
            expm1_1 = ops.expm1(t3)
            exp2_at[i - first] = exp2
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            exp2 = exp2_at[i - first]
            log1p2 = ops.log1p(exp2)
            log1p2_at[i - first] = log1p2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1p2 = log1p2_at[i - first]
            t4 = log1 - log_x
            choice2 = ops.where(-t4 > 0.0, -t4, 0.0)
            softplus2 = choice2 + log1p2
            choice6 = ops.where(-t4 > 0.0, 1.0, exp2)
            t11 = 1.0 + exp2
            inverse5 = 1.0 / t11
            logistic3 = choice6 * inverse5
            t3 = log_x + softplus1
            exp_excess1 = ops.exp_excess(t3, expm1_1)
            t5 = softplus2 - softplus3
            expm1_2 = ops.expm1(-t5)
            exp_excess2 = ops.exp_excess(-t5, expm1_2)
            t14 = a * exp_excess1 + b * exp_excess2 + c3 + log1 + log_x
            abs27 = abs(t14)
            choice7 = ops.where(abs27 > 745.0, abs27, 1.0)
            t16 = a * exp_excess1
            abs28 = abs(t16)
            t17 = b * exp_excess2
            abs29 = abs(t17)
            t18 = abs28 + abs29
            choice8 = ops.where(50000.0 * choice7 > t18, -t14, math.nan)
            choice9 = ops.where(abs27 > 1e+308, -t14, choice8)
            abs9 = abs(exp_excess2)
            abs18 = abs(expm1_2)
            abs10 = abs(t5)
            abs11 = abs(softplus2)
            abs15 = abs(logistic3)
            abs12 = abs(t4)
            abs13 = abs(log1)
            error5 = 0.5 + 0.5 * abs13
            error6 = 0.5 * abs12 + error5
            error7 = 0.5 * abs11 + abs15 * error6
            error9 = 0.5 * abs10 + error7 + error8
            error10 = 0.5 * abs9 + abs18 * error9
            error11 = 0.5 * abs9 * abs_b + abs_b * error10
            abs3 = abs(exp_excess1)
            abs8 = abs(expm1_1)
            abs4 = abs(t3)
            error2 = 0.5 * abs4 + error1
            error3 = 0.5 * abs3 + abs8 * error2
            error4 = 0.5 * abs3 * abs_a + abs_a * error3
            t13 = error11 + error4
            t15 = 50000000.0 + 50000000.0 * abs27
            choice10 = ops.where(t13 > t15, math.nan, choice9)
            out[i] = choice10


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    a = theta[0]
    b = theta[1]
    beta_shapes2 = ops.beta_shapes(a, b)
    log1_at = ops.buffer()
    log_x_at = ops.buffer()
    beta_tail2_at = ops.buffer()
    beta_tail2 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = x - 1.0
            log1 = ops.log(-t1)
            log_x = ops.log(x)
            log1_at[i - first] = log1
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log1 = log1_at[i - first]
            log_x = log_x_at[i - first]
            t4 = log1 - log_x
            beta_tail2_at[i - first] = -t4
        ops.beta_tails(beta_shapes2, beta_tail2_at, last - first, beta_tail2)
        for i in range(first, last):
            log1 = log1_at[i - first]
            log_x = log_x_at[i - first]
            t4 = log1 - log_x
            part7 = beta_tail2[0 + i - first]
            abs21 = abs(part7)
            part14 = beta_tail2[768 + i - first]
            abs22 = abs(part14)
            abs12 = abs(t4)
            abs13 = abs(log1)
            error5 = 0.5 + 0.5 * abs13
            error6 = 0.5 * abs12 + error5
            error13 = 0.5 * abs21 + abs22 * error6
            abs30 = abs(part7)
            t19 = 50000000.0 + 50000000.0 * abs30
            choice11 = ops.where(error13 > t19, math.nan, part7)
            out[i] = choice11


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    a = theta[0]
    b = theta[1]
    beta_shapes1 = ops.beta_shapes(b, a)
    log1_at = ops.buffer()
    log_x_at = ops.buffer()
    beta_tail1_at = ops.buffer()
    beta_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = x - 1.0
            log1 = ops.log(-t1)
            log_x = ops.log(x)
            log1_at[i - first] = log1
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log1 = log1_at[i - first]
            log_x = log_x_at[i - first]
            t4 = log1 - log_x
            beta_tail1_at[i - first] = t4
        ops.beta_tails(beta_shapes1, beta_tail1_at, last - first, beta_tail1)
        for i in range(first, last):
            log1 = log1_at[i - first]
            log_x = log_x_at[i - first]
            t4 = log1 - log_x
            part1 = beta_tail1[0 + i - first]
            abs19 = abs(part1)
            part13 = beta_tail1[768 + i - first]
            abs20 = abs(part13)
            abs12 = abs(t4)
            abs13 = abs(log1)
            error5 = 0.5 + 0.5 * abs13
            error6 = 0.5 * abs12 + error5
            error12 = 0.5 * abs19 + abs20 * error6
            abs31 = abs(part1)
            t20 = 50000000.0 + 50000000.0 * abs31
            choice12 = ops.where(error12 > t20, math.nan, part1)
            out[i] = choice12


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    a = theta[0]
    b = theta[1]
    log_a = theta[2]
    log_b = theta[3]
    beta_shapes1 = ops.beta_shapes(b, a)
    stirling_rest1 = ops.stirling_rest(0, a)
    stirling_rest2 = ops.stirling_rest(0, b)
    t6 = a + b
    stirling_rest3 = ops.stirling_rest(0, t6)
    c3 = stirling_rest1 + stirling_rest2 - stirling_rest3
    t2 = log_a - log_b
    choice1 = ops.where(-t2 > 0.0, -t2, 0.0)
    abs1 = abs(t2)
    exp1 = math.exp(-abs1)
    log1p1 = math.log1p(exp1)
    softplus1 = choice1 + log1p1
    choice3 = ops.where(t2 > 0.0, t2, 0.0)
    softplus3 = choice3 + log1p1
    abs_b = abs(b)
    abs16 = abs(softplus3)
    choice5 = ops.where(t2 > 0.0, 1.0, exp1)
    t7 = 1.0 + exp1
    inverse3 = 1.0 / t7
    logistic2 = choice5 * inverse3
    abs17 = abs(logistic2)
    abs6 = abs(t2)
    error8 = 0.5 * abs16 + 0.5 * abs17 * abs6
    abs_a = abs(a)
    abs5 = abs(softplus1)
    choice4 = ops.where(-t2 > 0.0, 1.0, exp1)
    logistic1 = choice4 * inverse3
    abs7 = abs(logistic1)
    error1 = 0.5 * abs5 + 0.5 * abs6 * abs7
    log1_at = ops.buffer()
    log_x_at = ops.buffer()
    exp2_at = ops.buffer()
    beta_tail1_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1p2_at = ops.buffer()
    log2_at = ops.buffer()
    beta_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = x - 1.0
            log1 = ops.log(-t1)
            log_x = ops.log(x)
            log1_at[i - first] = log1
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log1 = log1_at[i - first]
            log_x = log_x_at[i - first]
            t4 = log1 - log_x
            abs2 = abs(t4)
            exp2 = ops.exp(-abs2)
            t3 = log_x + softplus1
            expm1_1 = ops.expm1(t3)
            exp2_at[i - first] = exp2
            beta_tail1_at[i - first] = t4
            expm1_1_at[i - first] = expm1_1
        ops.beta_tails(beta_shapes1, beta_tail1_at, last - first, beta_tail1)
        for i in range(first, last):
            x = rows[i]
            exp2 = exp2_at[i - first]
            t1 = x - 1.0
            inverse6 = 1.0 / t1
            inverse7 = 1.0 / x
            t4_by_x = inverse6 - inverse7
            log1p2 = ops.log1p(exp2)
            part13 = beta_tail1[768 + i - first]
            t21 = part13 * t4_by_x
            log2 = ops.log(-t21)
            log1p2_at[i - first] = log1p2
            log2_at[i - first] = log2
        for i in range(first, last):
            log1 = log1_at[i - first]
            log_x = log_x_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1p2 = log1p2_at[i - first]
            log2 = log2_at[i - first]
            t4 = log1 - log_x
            choice2 = ops.where(-t4 > 0.0, -t4, 0.0)
            softplus2 = choice2 + log1p2
            choice6 = ops.where(-t4 > 0.0, 1.0, exp2)
            t11 = 1.0 + exp2
            inverse5 = 1.0 / t11
            logistic3 = choice6 * inverse5
            part13 = beta_tail1[768 + i - first]
            abs33 = abs(log2)
            choice13 = ops.where(abs33 > 1e+308, math.nan, log2)
            part1 = beta_tail1[0 + i - first]
            t3 = log_x + softplus1
            exp_excess1 = ops.exp_excess(t3, expm1_1)
            t5 = softplus2 - softplus3
            expm1_2 = ops.expm1(-t5)
            exp_excess2 = ops.exp_excess(-t5, expm1_2)
            t23 = a * exp_excess1 + b * exp_excess2 + c3 + log1 + log_x + part1
            choice14 = ops.where(part1 > -50.0, -t23, choice13)
            abs9 = abs(exp_excess2)
            abs18 = abs(expm1_2)
            abs10 = abs(t5)
            abs11 = abs(softplus2)
            abs15 = abs(logistic3)
            abs12 = abs(t4)
            abs13 = abs(log1)
            error5 = 0.5 + 0.5 * abs13
            error6 = 0.5 * abs12 + error5
            error7 = 0.5 * abs11 + abs15 * error6
            error9 = 0.5 * abs10 + error7 + error8
            error10 = 0.5 * abs9 + abs18 * error9
            error11 = 0.5 * abs9 * abs_b + abs_b * error10
            abs19 = abs(part1)
            abs20 = abs(part13)
            error12 = 0.5 * abs19 + abs20 * error6
            abs3 = abs(exp_excess1)
            abs8 = abs(expm1_1)
            abs4 = abs(t3)
            error2 = 0.5 * abs4 + error1
            error3 = 0.5 * abs3 + abs8 * error2
            error4 = 0.5 * abs3 * abs_a + abs_a * error3
            t22 = error11 + error12 + error4
            abs32 = abs(t23)
            t24 = 50000000.0 + 50000000.0 * abs32
            choice15 = ops.where(t22 > t24, math.nan, choice14)
            choice16 = ops.where(part1 > -50.0, choice15, choice14)
            out[i] = choice16


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    a = theta[0]
    b = theta[1]
    log_a = theta[2]
    log_b = theta[3]
    beta_shapes2 = ops.beta_shapes(a, b)
    stirling_rest1 = ops.stirling_rest(0, a)
    stirling_rest2 = ops.stirling_rest(0, b)
    t6 = a + b
    stirling_rest3 = ops.stirling_rest(0, t6)
    c3 = stirling_rest1 + stirling_rest2 - stirling_rest3
    t2 = log_a - log_b
    choice1 = ops.where(-t2 > 0.0, -t2, 0.0)
    abs1 = abs(t2)
    exp1 = math.exp(-abs1)
    log1p1 = math.log1p(exp1)
    softplus1 = choice1 + log1p1
    choice3 = ops.where(t2 > 0.0, t2, 0.0)
    softplus3 = choice3 + log1p1
    abs_b = abs(b)
    abs16 = abs(softplus3)
    choice5 = ops.where(t2 > 0.0, 1.0, exp1)
    t7 = 1.0 + exp1
    inverse3 = 1.0 / t7
    logistic2 = choice5 * inverse3
    abs17 = abs(logistic2)
    abs6 = abs(t2)
    error8 = 0.5 * abs16 + 0.5 * abs17 * abs6
    abs_a = abs(a)
    abs5 = abs(softplus1)
    choice4 = ops.where(-t2 > 0.0, 1.0, exp1)
    logistic1 = choice4 * inverse3
    abs7 = abs(logistic1)
    error1 = 0.5 * abs5 + 0.5 * abs6 * abs7
    log1_at = ops.buffer()
    log_x_at = ops.buffer()
    exp2_at = ops.buffer()
    beta_tail2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1p2_at = ops.buffer()
    log3_at = ops.buffer()
    beta_tail2 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = x - 1.0
            log1 = ops.log(-t1)
            log_x = ops.log(x)
            log1_at[i - first] = log1
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log1 = log1_at[i - first]
            log_x = log_x_at[i - first]
            t4 = log1 - log_x
            abs2 = abs(t4)
            exp2 = ops.exp(-abs2)
            t3 = log_x + softplus1
            expm1_1 = ops.expm1(t3)
            exp2_at[i - first] = exp2
            beta_tail2_at[i - first] = -t4
            expm1_1_at[i - first] = expm1_1
        ops.beta_tails(beta_shapes2, beta_tail2_at, last - first, beta_tail2)
        for i in range(first, last):
            x = rows[i]
            exp2 = exp2_at[i - first]
            t1 = x - 1.0
            inverse6 = 1.0 / t1
            inverse7 = 1.0 / x
            t4_by_x = inverse6 - inverse7
            log1p2 = ops.log1p(exp2)
            part14 = beta_tail2[768 + i - first]
            t25 = part14 * t4_by_x
            log3 = ops.log(-t25)
            log1p2_at[i - first] = log1p2
            log3_at[i - first] = log3
        for i in range(first, last):
            log1 = log1_at[i - first]
            log_x = log_x_at[i - first]
            exp2 = exp2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1p2 = log1p2_at[i - first]
            log3 = log3_at[i - first]
            t4 = log1 - log_x
            choice2 = ops.where(-t4 > 0.0, -t4, 0.0)
            softplus2 = choice2 + log1p2
            choice6 = ops.where(-t4 > 0.0, 1.0, exp2)
            t11 = 1.0 + exp2
            inverse5 = 1.0 / t11
            logistic3 = choice6 * inverse5
            part14 = beta_tail2[768 + i - first]
            abs35 = abs(log3)
            choice17 = ops.where(abs35 > 1e+308, math.nan, log3)
            part7 = beta_tail2[0 + i - first]
            t3 = log_x + softplus1
            exp_excess1 = ops.exp_excess(t3, expm1_1)
            t5 = softplus2 - softplus3
            expm1_2 = ops.expm1(-t5)
            exp_excess2 = ops.exp_excess(-t5, expm1_2)
            t27 = a * exp_excess1 + b * exp_excess2 + c3 + log1 + log_x + part7
            choice18 = ops.where(part7 > -50.0, -t27, choice17)
            abs9 = abs(exp_excess2)
            abs18 = abs(expm1_2)
            abs10 = abs(t5)
            abs11 = abs(softplus2)
            abs15 = abs(logistic3)
            abs12 = abs(t4)
            abs13 = abs(log1)
            error5 = 0.5 + 0.5 * abs13
            error6 = 0.5 * abs12 + error5
            error7 = 0.5 * abs11 + abs15 * error6
            error9 = 0.5 * abs10 + error7 + error8
            error10 = 0.5 * abs9 + abs18 * error9
            error11 = 0.5 * abs9 * abs_b + abs_b * error10
            abs21 = abs(part7)
            abs22 = abs(part14)
            error13 = 0.5 * abs21 + abs22 * error6
            abs3 = abs(exp_excess1)
            abs8 = abs(expm1_1)
            abs4 = abs(t3)
            error2 = 0.5 * abs4 + error1
            error3 = 0.5 * abs3 + abs8 * error2
            error4 = 0.5 * abs3 * abs_a + abs_a * error3
            t26 = error11 + error13 + error4
            abs34 = abs(t27)
            t28 = 50000000.0 + 50000000.0 * abs34
            choice19 = ops.where(t26 > t28, math.nan, choice18)
            choice20 = ops.where(part7 > -50.0, choice19, choice18)
            out[i] = choice20


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    a = theta[0]
    b = theta[1]
    log_gamma1 = ops.log_gamma(0, a)
    t3 = a + b
    log_gamma3 = ops.log_gamma(0, t3)
    c1 = log_gamma1 - log_gamma3
    for i in range(count):
        order = rows[i]
        t1 = order + t3
        log_gamma2 = ops.log_gamma(0, t1)
        t2 = a + order
        log_gamma4 = ops.log_gamma(0, t2)
        t4 = c1 + log_gamma2 - log_gamma4
        exp1 = ops.exp(-t4)
        choice1 = ops.where(200.0 > a, exp1, math.nan)
        choice2 = ops.where(200.0 > t3, choice1, math.nan)
        choice3 = ops.where(200.0 > t2, choice2, math.nan)
        choice4 = ops.where(200.0 > t1, choice3, math.nan)
        out[i] = choice4
