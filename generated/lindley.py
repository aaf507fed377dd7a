"""Written by `ogive generate`. Do not edit.

F(x) = 1 - (1 + theta*x/(1 + theta))*exp(-theta*x)

An exact observation costs 0 transcendental calls, 6 other operations and 3 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'lindley',
    'cdf': '1 - (1 + theta*x/(1 + theta))*exp(-theta*x)',
    'params': ['theta'],
    'bounds': {'theta': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Lindley',
    'reference': '',
}
STRUCTURE = {
    'columns': 4,
    'chart_order': [0],
    'box': [(None, None)],
    'closed': [(False, False)],
    'scatter': [(-2.5, 2.5)],
    'home': {'z': [0.3], 'slopes': [0.0], 'spread': 0.0},
    'steepness': [False],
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
        log_x = ops.log(x)
        choice1 = ops.where(log_x > 0.0, log_x, 0.0)
        abs1 = abs(log_x)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        rows[2 * stride + i] = softplus1
        rows[3 * stride + i] = log_x


@ops.kernel
def logpdf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logpdf."""
    # Parameters only
    theta_1 = theta[0]
    log_theta = theta[1]
    t1 = 1.0 + theta_1
    log1 = math.log(t1)
    inverse1 = 1.0 / t1
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    for i in range(count):
        x = rows[stride + i]
        softplus1 = rows[2 * stride + i]
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight * softplus1)
        sum2 = ops.accumulate(sum2, weight)
        sum3 = ops.accumulate(sum3, weight * x)
    # The chain rule: value, gradient, Hessian
    out[0] = 2.0 * log_theta * sum2 + sum1 - log1 * sum2 - sum3 * theta_1
    out[1] = 2.0 * sum2 - inverse1 * sum2 * theta_1 - sum3 * theta_1
    out[2] = inverse1 * sum2 * theta_1 * inverse1 * theta_1 - inverse1 * sum2 * theta_1 - sum3 * theta_1
    # The value's rounding error, in units of 2.2e-16
    out[3] = (
        ops.sum_rounding(abs(2.0 * log_theta * sum2) + abs(log1 * sum2) + abs(sum1) + abs(sum3 * theta_1),
        count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    theta_1 = theta[0]
    log_theta = theta[1]
    t1 = 1.0 + theta_1
    log1 = math.log(t1)
    c1 = log1 - log_theta
    inverse1 = 1.0 / t1
    t2_by_theta = inverse1 * theta_1 - 1.0
    t2_by_theta_by_theta = inverse1 * theta_1 * inverse1 * theta_1 - inverse1 * theta_1
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    exp2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[3 * stride + i]
            t2 = log_x - c1
            abs2 = abs(t2)
            exp2 = ops.exp(-abs2)
            exp2_at[i - first] = exp2
        for i in range(first, last):
            x = rows[stride + i]
            log_x = rows[3 * stride + i]
            exp2 = exp2_at[i - first]
            t2 = log_x - c1
            choice2 = ops.where(t2 > 0.0, t2, 0.0)
            log1p2 = ops.log1p(exp2)
            softplus2 = choice2 + log1p2
            choice3 = ops.where(t2 > 0.0, 1.0, exp2)
            t3 = 1.0 + exp2
            inverse2 = 1.0 / t3
            logistic1 = choice3 * inverse2
            choice4 = ops.where(-t2 > 0.0, 1.0, exp2)
            logistic2 = choice4 * inverse2
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * softplus2)
            sum2 = ops.accumulate(sum2, weight * x)
            sum3 = ops.accumulate(sum3, weight * logistic1)
            sum4 = ops.accumulate(sum4, weight * logistic1 * logistic2)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1 - sum2 * theta_1
    out[1] = -sum2 * theta_1 - sum3 * t2_by_theta
    out[2] = sum3 * t2_by_theta_by_theta + sum4 * t2_by_theta * t2_by_theta - sum2 * theta_1
    # The value's rounding error, in units of 2.2e-16
    out[3] = ops.sum_rounding(abs(sum1) + abs(sum2 * theta_1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    theta_1 = theta[0]
    log_theta = theta[1]
    t1 = 1.0 + theta_1
    log1 = math.log(t1)
    c2 = log1 - 2.0 * log_theta
    inverse1 = 1.0 / t1
    c3 = inverse1 * theta_1 - 2.0
    t2_by_theta_by_theta = inverse1 * theta_1 * inverse1 * theta_1 - inverse1 * theta_1
    abs_theta_1 = abs(theta_1)
    abs8 = abs(log1)
    abs_log_theta_1 = abs(log_theta)
    c4 = 1.0 + 2.0 * abs_log_theta_1 + abs8
    for i in range(count):
        x = rows[stride + i]
        softplus1 = rows[2 * stride + i]
        abs25 = abs(softplus1)
        abs_x = abs(x)
        out[0 + i] = softplus1 - c2 - theta_1 * x
        out[64 + i] = -c3 - theta_1 * x
        out[128 + i] = t2_by_theta_by_theta - theta_1 * x
        out[192 + i] = abs25 + abs_theta_1 * abs_x + c4


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    theta_1 = theta[0]
    log_theta = theta[1]
    t1 = 1.0 + theta_1
    log1 = math.log(t1)
    c1 = log1 - log_theta
    inverse1 = 1.0 / t1
    t2_by_theta = inverse1 * theta_1 - 1.0
    c5 = t2_by_theta * t2_by_theta
    t2_by_theta_by_theta = inverse1 * theta_1 * inverse1 * theta_1 - inverse1 * theta_1
    abs_theta_1 = abs(theta_1)
    for i in range(count):
        x = rows[stride + i]
        log_x = rows[3 * stride + i]
        t2 = log_x - c1
        choice2 = ops.where(t2 > 0.0, t2, 0.0)
        abs2 = abs(t2)
        exp2 = ops.exp(-abs2)
        log1p2 = ops.log1p(exp2)
        softplus2 = choice2 + log1p2
        choice3 = ops.where(t2 > 0.0, 1.0, exp2)
        t3 = 1.0 + exp2
        inverse2 = 1.0 / t3
        logistic1 = choice3 * inverse2
        choice4 = ops.where(-t2 > 0.0, 1.0, exp2)
        logistic2 = choice4 * inverse2
        abs26 = abs(softplus2)
        abs_x = abs(x)
        out[0 + i] = softplus2 - theta_1 * x
        out[64 + i] = -logistic1 * t2_by_theta - theta_1 * x
        out[128 + i] = c5 * logistic1 * logistic2 + logistic1 * t2_by_theta_by_theta - theta_1 * x
        out[192 + i] = abs26 + abs_theta_1 * abs_x


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    theta_1 = theta[0]
    log_theta = theta[1]
    t1 = 1.0 + theta_1
    log1 = math.log(t1)
    c6 = log1 + log_theta
    choice7 = ops.where(log_theta > 0.0, log_theta, 0.0)
    abs_log_theta = abs(log_theta)
    exp6 = math.exp(-abs_log_theta)
    log1p5 = math.log1p(exp6)
    softplus3 = choice7 + log1p5
    c7 = log_theta - softplus3
    inverse1 = 1.0 / t1
    c8 = 1.0 + inverse1 * theta_1
    c9 = inverse1 * theta_1
    choice12 = ops.where(log_theta > 0.0, 1.0, exp6)
    t29 = 1.0 + exp6
    inverse4 = 1.0 / t29
    logistic3 = choice12 * inverse4
    t26_by_theta = logistic3 - 1.0
    choice17 = ops.where(-log_theta > 0.0, 1.0, exp6)
    logistic8 = choice17 * inverse4
    c10 = logistic3 * logistic8
    c11 = t26_by_theta * t26_by_theta
    c12 = inverse1 * theta_1 * inverse1 * theta_1
    t2_by_theta_by_theta = inverse1 * theta_1 * inverse1 * theta_1 - inverse1 * theta_1
    abs8 = abs(log1)
    abs_log_theta_1 = abs(log_theta)
    error1 = 0.5 + 0.5 * abs8
    c13 = 0.5 * abs8 + 0.5 * abs_log_theta_1 + error1
    c14 = log1 - 0.6931471805599453
    abs22 = abs(softplus3)
    c15 = 0.5 * abs_log_theta_1 + abs22
    for i in range(count):
        x = rows[stride + i]
        log_x = rows[3 * stride + i]
        t4 = log_theta + log_x
        exp3 = ops.exp(t4)
        exp4 = ops.exp(-exp3)
        t5 = 1.0 + exp3
        product1 = ops.where(exp4 == 0.0, 0.0, exp4 * t5)
        t6 = 0.0625 * exp3 + 1.0
        t7 = 0.06666666666666667 * exp3 * t6 + 1.0
        t8 = 0.07142857142857142 * exp3 * t7 + 1.0
        t9 = 0.07692307692307693 * exp3 * t8 + 1.0
        t10 = 0.08333333333333333 * exp3 * t9 + 1.0
        t11 = 0.09090909090909091 * exp3 * t10 + 1.0
        t12 = 0.1 * exp3 * t11 + 1.0
        t13 = 0.1111111111111111 * exp3 * t12 + 1.0
        t14 = 0.125 * exp3 * t13 + 1.0
        t15 = 0.14285714285714285 * exp3 * t14 + 1.0
        t16 = 0.16666666666666666 * exp3 * t15 + 1.0
        t17 = 0.2 * exp3 * t16 + 1.0
        t18 = 0.25 * exp3 * t17 + 1.0
        t19 = exp3 * t18
        choice5 = ops.where(exp3 > 0.5, -product1, 0.3333333333333333 * t19)
        log1p3 = ops.log1p(choice5)
        t20 = 0.6931471805599453 + exp3 + log1p3 - 2.0 * t4
        log_exp_tail1 = ops.where(exp3 > 0.5, t20, log1p3)
        t21 = 2.0 * log_x + log_exp_tail1 - 0.6931471805599453
        t22 = log1 - log_x
        t23 = t21 + t22
        choice6 = ops.where(t23 > 0.0, t21, -t22)
        abs3 = abs(t23)
        exp5 = ops.exp(-abs3)
        log1p4 = ops.log1p(exp5)
        t24 = choice6 + log1p4
        t25 = t21 - t22
        log_mix1 = ops.where(choice6 > -1e+308, t24, t25)
        t26 = c7 + log_x
        choice8 = ops.where(-t26 > 0.0, -t26, 0.0)
        abs4 = abs(t26)
        exp7 = ops.exp(-abs4)
        log1p6 = ops.log1p(exp7)
        softplus4 = choice8 + log1p6
        t27 = c6 + log_mix1 - log_x - softplus4
        choice9 = ops.where(-t27 > 0.0, -t27, 0.0)
        abs5 = abs(t27)
        exp8 = ops.exp(-abs5)
        log1p7 = ops.log1p(exp8)
        softplus5 = choice9 + log1p7
        choice14 = ops.where(-t27 > 0.0, 1.0, exp8)
        t31 = 1.0 + exp8
        inverse6 = 1.0 / t31
        logistic5 = choice14 * inverse6
        choice10 = ops.where(t23 > 0.0, 1.0, exp5)
        t28 = 1.0 + exp5
        inverse3 = 1.0 / t28
        share1 = choice10 * inverse3
        choice11 = ops.where(-t23 > 0.0, 1.0, exp5)
        share2 = choice11 * inverse3
        expm1_1 = ops.expm1(-log_exp_tail1)
        slope1 = 2.0 * expm1_1 + exp3
        log_mix1_by_theta = c9 * share2 - share1 * slope1
        choice13 = ops.where(-t26 > 0.0, 1.0, exp7)
        t30 = 1.0 + exp7
        inverse5 = 1.0 / t30
        logistic4 = choice13 * inverse5
        t27_by_theta = c8 - log_mix1_by_theta - logistic4 * t26_by_theta
        choice15 = ops.where(t27 > 0.0, 1.0, exp8)
        logistic6 = choice15 * inverse6
        exp9 = ops.exp(-log_exp_tail1)
        slope2 = exp3 - 2.0 * exp9 * slope1
        t23_by_theta = c9 + slope1
        log_mix1_by_theta_by_theta = (
            c12 * share2 + c9 * share1 * share2 * t23_by_theta + share1 * share2 * slope1 * t23_by_theta +
            share1 * slope2 - c9 * share2
        )
        choice16 = ops.where(t26 > 0.0, 1.0, exp7)
        logistic7 = choice16 * inverse5
        t27_by_theta_by_theta = (
            c10 * logistic4 + c11 * logistic4 * logistic7 + t2_by_theta_by_theta - log_mix1_by_theta_by_theta
        )
        abs24 = abs(logistic5)
        abs6 = abs(softplus5)
        abs10 = abs(log_x)
        abs11 = abs(softplus4)
        abs9 = abs(log_mix1)
        t33 = c14 + log_exp_tail1 + log_x
        abs17 = abs(t33)
        exp10 = ops.exp(-abs17)
        choice18 = ops.where(t33 > 0.0, 1.0, exp10)
        t34 = 1.0 + exp10
        inverse7 = 1.0 / t34
        share3 = choice18 * inverse7
        abs18 = abs(share3)
        choice19 = ops.where(-t33 > 0.0, 1.0, exp10)
        share4 = choice19 * inverse7
        abs20 = abs(share4)
        abs14 = abs(log_exp_tail1)
        abs15 = abs(t4)
        t32 = 2.0 * expm1_1 + theta_1 * x
        abs16 = abs(t32)
        error2 = 0.5 * abs14 + 0.5 * abs15 * abs16
        error3 = 0.34657359027997264 + 0.5 * abs14 + abs10 + error2
        abs19 = abs(t22)
        error4 = 0.5 * abs19 + error1
        error5 = 0.5 * abs9 + 1.0 + abs18 * error3 + abs20 * error4
        abs23 = abs(logistic4)
        error6 = 0.5 * abs10 + c15
        error7 = 0.5 * abs11 + abs23 * error6
        error8 = 0.5 * abs10 + 0.5 * abs11 + 0.5 * abs9 + c13 + error5 + error7
        error9 = 0.5 * abs6 + abs24 * error8
        out[0 + i] = -softplus5
        out[64 + i] = logistic5 * t27_by_theta
        out[128 + i] = (
            -logistic5 * logistic6 * t27_by_theta * t27_by_theta - logistic5 * t27_by_theta_by_theta
        )
        out[192 + i] = error9


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_middle = frame[1]
    # theta
    z_theta = z[0]
    log_x_middle = math.log(x_middle)
    log_theta = z_theta - 0.375 - log_x_middle if math.isnan(held[0]) else held[1]
    theta_1 = math.exp(log_theta) if math.isnan(held[0]) else held[0]
    theta[0] = theta_1
    theta[1] = log_theta
    links[1] = 1.0


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    log_theta = theta[1]
    x_middle = rows[1]
    log_x_middle = math.log(x_middle)
    out[0] = 0.375 + log_theta + log_x_middle


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    theta_1 = theta[0]
    log_theta = theta[1]
    t1 = 1.0 + theta_1
    log1 = math.log(t1)
    c2 = log1 - 2.0 * log_theta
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
            abs1 = abs(log_x)
            exp1 = ops.exp(-abs1)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            choice1 = ops.where(log_x > 0.0, log_x, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            out[i] = softplus1 - c2 - theta_1 * x


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    theta_1 = theta[0]
    log_theta = theta[1]
    t1 = 1.0 + theta_1
    log1 = math.log(t1)
    c6 = log1 + log_theta
    choice7 = ops.where(log_theta > 0.0, log_theta, 0.0)
    abs_log_theta = abs(log_theta)
    exp6 = math.exp(-abs_log_theta)
    log1p5 = math.log1p(exp6)
    softplus3 = choice7 + log1p5
    c7 = log_theta - softplus3
    abs8 = abs(log1)
    abs_log_theta_1 = abs(log_theta)
    error1 = 0.5 + 0.5 * abs8
    c13 = 0.5 * abs8 + 0.5 * abs_log_theta_1 + error1
    c14 = log1 - 0.6931471805599453
    abs22 = abs(softplus3)
    c15 = 0.5 * abs_log_theta_1 + abs22
    log_x_at = ops.buffer()
    exp3_at = ops.buffer()
    exp7_at = ops.buffer()
    exp4_at = ops.buffer()
    log1p6_at = ops.buffer()
    log1p3_at = ops.buffer()
    exp5_at = ops.buffer()
    exp10_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1p4_at = ops.buffer()
    exp8_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t4 = log_theta + log_x
            exp3 = ops.exp(t4)
            t26 = c7 + log_x
            abs4 = abs(t26)
            exp7 = ops.exp(-abs4)
            exp3_at[i - first] = exp3
            exp7_at[i - first] = exp7
        for i in range(first, last):
            exp3 = exp3_at[i - first]
            exp7 = exp7_at[i - first]
            exp4 = ops.exp(-exp3)
            log1p6 = ops.log1p(exp7)
            exp4_at[i - first] = exp4
            log1p6_at[i - first] = log1p6
        for i in range(first, last):
            exp3 = exp3_at[i - first]
            exp4 = exp4_at[i - first]
            t5 = 1.0 + exp3
            product1 = ops.where(exp4 == 0.0, 0.0, exp4 * t5)
            t6 = 0.0625 * exp3 + 1.0
            t7 = 0.06666666666666667 * exp3 * t6 + 1.0
            t8 = 0.07142857142857142 * exp3 * t7 + 1.0
            t9 = 0.07692307692307693 * exp3 * t8 + 1.0
            t10 = 0.08333333333333333 * exp3 * t9 + 1.0
            t11 = 0.09090909090909091 * exp3 * t10 + 1.0
            t12 = 0.1 * exp3 * t11 + 1.0
            t13 = 0.1111111111111111 * exp3 * t12 + 1.0
            t14 = 0.125 * exp3 * t13 + 1.0
            t15 = 0.14285714285714285 * exp3 * t14 + 1.0
            t16 = 0.16666666666666666 * exp3 * t15 + 1.0
            t17 = 0.2 * exp3 * t16 + 1.0
            t18 = 0.25 * exp3 * t17 + 1.0
            t19 = exp3 * t18
            choice5 = ops.where(exp3 > 0.5, -product1, 0.3333333333333333 * t19)
            log1p3 = ops.log1p(choice5)
            log1p3_at[i - first] = log1p3
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp3 = exp3_at[i - first]
            log1p3 = log1p3_at[i - first]
            t4 = log_theta + log_x
            t20 = 0.6931471805599453 + exp3 + log1p3 - 2.0 * t4
            log_exp_tail1 = ops.where(exp3 > 0.5, t20, log1p3)
            t21 = 2.0 * log_x + log_exp_tail1 - 0.6931471805599453
            t22 = log1 - log_x
            t23 = t21 + t22
            abs3 = abs(t23)
            exp5 = ops.exp(-abs3)
            t33 = c14 + log_exp_tail1 + log_x
            abs17 = abs(t33)
            exp10 = ops.exp(-abs17)
            expm1_1 = ops.expm1(-log_exp_tail1)
            exp5_at[i - first] = exp5
            exp10_at[i - first] = exp10
            expm1_1_at[i - first] = expm1_1
        for i in range(first, last):
            exp5 = exp5_at[i - first]
            log1p4 = ops.log1p(exp5)
            log1p4_at[i - first] = log1p4
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp3 = exp3_at[i - first]
            log1p6 = log1p6_at[i - first]
            log1p3 = log1p3_at[i - first]
            log1p4 = log1p4_at[i - first]
            t4 = log_theta + log_x
            t20 = 0.6931471805599453 + exp3 + log1p3 - 2.0 * t4
            log_exp_tail1 = ops.where(exp3 > 0.5, t20, log1p3)
            t21 = 2.0 * log_x + log_exp_tail1 - 0.6931471805599453
            t22 = log1 - log_x
            t23 = t21 + t22
            choice6 = ops.where(t23 > 0.0, t21, -t22)
            t24 = choice6 + log1p4
            t25 = t21 - t22
            log_mix1 = ops.where(choice6 > -1e+308, t24, t25)
            t26 = c7 + log_x
            choice8 = ops.where(-t26 > 0.0, -t26, 0.0)
            softplus4 = choice8 + log1p6
            t27 = c6 + log_mix1 - log_x - softplus4
            abs5 = abs(t27)
            exp8 = ops.exp(-abs5)
            exp8_at[i - first] = exp8
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            exp3 = exp3_at[i - first]
            exp7 = exp7_at[i - first]
            log1p6 = log1p6_at[i - first]
            log1p3 = log1p3_at[i - first]
            exp10 = exp10_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1p4 = log1p4_at[i - first]
            exp8 = exp8_at[i - first]
            t4 = log_theta + log_x
            t20 = 0.6931471805599453 + exp3 + log1p3 - 2.0 * t4
            log_exp_tail1 = ops.where(exp3 > 0.5, t20, log1p3)
            t21 = 2.0 * log_x + log_exp_tail1 - 0.6931471805599453
            t22 = log1 - log_x
            t23 = t21 + t22
            choice6 = ops.where(t23 > 0.0, t21, -t22)
            t24 = choice6 + log1p4
            t25 = t21 - t22
            log_mix1 = ops.where(choice6 > -1e+308, t24, t25)
            t26 = c7 + log_x
            choice8 = ops.where(-t26 > 0.0, -t26, 0.0)
            softplus4 = choice8 + log1p6
            t27 = c6 + log_mix1 - log_x - softplus4
            choice14 = ops.where(-t27 > 0.0, 1.0, exp8)
            t31 = 1.0 + exp8
            inverse6 = 1.0 / t31
            logistic5 = choice14 * inverse6
            abs24 = abs(logistic5)
            choice9 = ops.where(-t27 > 0.0, -t27, 0.0)
            log1p7 = ops.log1p(exp8)
            softplus5 = choice9 + log1p7
            abs6 = abs(softplus5)
            abs10 = abs(log_x)
            abs11 = abs(softplus4)
            abs9 = abs(log_mix1)
            t33 = c14 + log_exp_tail1 + log_x
            choice18 = ops.where(t33 > 0.0, 1.0, exp10)
            t34 = 1.0 + exp10
            inverse7 = 1.0 / t34
            share3 = choice18 * inverse7
            abs18 = abs(share3)
            choice19 = ops.where(-t33 > 0.0, 1.0, exp10)
            share4 = choice19 * inverse7
            abs20 = abs(share4)
            abs14 = abs(log_exp_tail1)
            abs15 = abs(t4)
            t32 = 2.0 * expm1_1 + theta_1 * x
            abs16 = abs(t32)
            error2 = 0.5 * abs14 + 0.5 * abs15 * abs16
            error3 = 0.34657359027997264 + 0.5 * abs14 + abs10 + error2
            abs19 = abs(t22)
            error4 = 0.5 * abs19 + error1
            error5 = 0.5 * abs9 + 1.0 + abs18 * error3 + abs20 * error4
            choice13 = ops.where(-t26 > 0.0, 1.0, exp7)
            t30 = 1.0 + exp7
            inverse5 = 1.0 / t30
            logistic4 = choice13 * inverse5
            abs23 = abs(logistic4)
            error6 = 0.5 * abs10 + c15
            error7 = 0.5 * abs11 + abs23 * error6
            error8 = 0.5 * abs10 + 0.5 * abs11 + 0.5 * abs9 + c13 + error5 + error7
            error9 = 0.5 * abs6 + abs24 * error8
            abs27 = abs(softplus5)
            t35 = 50000000.0 + 50000000.0 * abs27
            choice20 = ops.where(error9 > t35, math.nan, -softplus5)
            out[i] = choice20


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    theta_1 = theta[0]
    log_theta = theta[1]
    t1 = 1.0 + theta_1
    log1 = math.log(t1)
    c1 = log1 - log_theta
    log_x_at = ops.buffer()
    exp2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t2 = log_x - c1
            abs2 = abs(t2)
            exp2 = ops.exp(-abs2)
            exp2_at[i - first] = exp2
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            exp2 = exp2_at[i - first]
            t2 = log_x - c1
            choice2 = ops.where(t2 > 0.0, t2, 0.0)
            log1p2 = ops.log1p(exp2)
            softplus2 = choice2 + log1p2
            out[i] = softplus2 - theta_1 * x


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    theta_1 = theta[0]
    log_theta = theta[1]
    t1 = 1.0 + theta_1
    log1 = math.log(t1)
    c1 = log1 - log_theta
    c2 = log1 - 2.0 * log_theta
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            abs1 = abs(log_x)
            exp1 = ops.exp(-abs1)
            t2 = log_x - c1
            abs2 = abs(t2)
            exp2 = ops.exp(-abs2)
            exp1_at[i - first] = exp1
            exp2_at[i - first] = exp2
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            exp2 = exp2_at[i - first]
            inverse8 = 1.0 / x
            choice1 = ops.where(log_x > 0.0, log_x, 0.0)
            log1p1 = ops.log1p(exp1)
            softplus1 = choice1 + log1p1
            t2 = log_x - c1
            choice3 = ops.where(t2 > 0.0, 1.0, exp2)
            t3 = 1.0 + exp2
            inverse2 = 1.0 / t3
            logistic1 = choice3 * inverse2
            t36 = inverse8 * logistic1 - theta_1
            log2 = ops.log(-t36)
            abs28 = abs(log2)
            choice21 = ops.where(abs28 > 1e+308, math.nan, log2)
            choice2 = ops.where(t2 > 0.0, t2, 0.0)
            log1p2 = ops.log1p(exp2)
            softplus2 = choice2 + log1p2
            t37 = softplus2 - theta_1 * x
            t38 = c2 + softplus2 - softplus1
            choice22 = ops.where(t37 > -50.0, -t38, choice21)
            out[i] = choice22


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    theta_1 = theta[0]
    log_theta = theta[1]
    t1 = 1.0 + theta_1
    log1 = math.log(t1)
    c6 = log1 + log_theta
    choice7 = ops.where(log_theta > 0.0, log_theta, 0.0)
    abs_log_theta = abs(log_theta)
    exp6 = math.exp(-abs_log_theta)
    log1p5 = math.log1p(exp6)
    softplus3 = choice7 + log1p5
    c7 = log_theta - softplus3
    c2 = log1 - 2.0 * log_theta
    abs8 = abs(log1)
    abs_log_theta_1 = abs(log_theta)
    error1 = 0.5 + 0.5 * abs8
    c13 = 0.5 * abs8 + 0.5 * abs_log_theta_1 + error1
    c14 = log1 - 0.6931471805599453
    abs22 = abs(softplus3)
    c15 = 0.5 * abs_log_theta_1 + abs22
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    exp3_at = ops.buffer()
    exp7_at = ops.buffer()
    log1p1_at = ops.buffer()
    exp4_at = ops.buffer()
    log1p6_at = ops.buffer()
    log1p3_at = ops.buffer()
    exp5_at = ops.buffer()
    expm1_1_at = ops.buffer()
    exp10_at = ops.buffer()
    log1p4_at = ops.buffer()
    exp8_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            abs1 = abs(log_x)
            exp1 = ops.exp(-abs1)
            t4 = log_theta + log_x
            exp3 = ops.exp(t4)
            t26 = c7 + log_x
            abs4 = abs(t26)
            exp7 = ops.exp(-abs4)
            exp1_at[i - first] = exp1
            exp3_at[i - first] = exp3
            exp7_at[i - first] = exp7
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp3 = exp3_at[i - first]
            exp7 = exp7_at[i - first]
            log1p1 = ops.log1p(exp1)
            exp4 = ops.exp(-exp3)
            log1p6 = ops.log1p(exp7)
            log1p1_at[i - first] = log1p1
            exp4_at[i - first] = exp4
            log1p6_at[i - first] = log1p6
        for i in range(first, last):
            exp3 = exp3_at[i - first]
            exp4 = exp4_at[i - first]
            t5 = 1.0 + exp3
            product1 = ops.where(exp4 == 0.0, 0.0, exp4 * t5)
            t6 = 0.0625 * exp3 + 1.0
            t7 = 0.06666666666666667 * exp3 * t6 + 1.0
            t8 = 0.07142857142857142 * exp3 * t7 + 1.0
            t9 = 0.07692307692307693 * exp3 * t8 + 1.0
            t10 = 0.08333333333333333 * exp3 * t9 + 1.0
            t11 = 0.09090909090909091 * exp3 * t10 + 1.0
            t12 = 0.1 * exp3 * t11 + 1.0
            t13 = 0.1111111111111111 * exp3 * t12 + 1.0
            t14 = 0.125 * exp3 * t13 + 1.0
            t15 = 0.14285714285714285 * exp3 * t14 + 1.0
            t16 = 0.16666666666666666 * exp3 * t15 + 1.0
            t17 = 0.2 * exp3 * t16 + 1.0
            t18 = 0.25 * exp3 * t17 + 1.0
            t19 = exp3 * t18
            choice5 = ops.where(exp3 > 0.5, -product1, 0.3333333333333333 * t19)
            log1p3 = ops.log1p(choice5)
            log1p3_at[i - first] = log1p3
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp3 = exp3_at[i - first]
            log1p3 = log1p3_at[i - first]
            t4 = log_theta + log_x
            t20 = 0.6931471805599453 + exp3 + log1p3 - 2.0 * t4
            log_exp_tail1 = ops.where(exp3 > 0.5, t20, log1p3)
            t21 = 2.0 * log_x + log_exp_tail1 - 0.6931471805599453
            t22 = log1 - log_x
            t23 = t21 + t22
            abs3 = abs(t23)
            exp5 = ops.exp(-abs3)
            expm1_1 = ops.expm1(-log_exp_tail1)
            t33 = c14 + log_exp_tail1 + log_x
            abs17 = abs(t33)
            exp10 = ops.exp(-abs17)
            exp5_at[i - first] = exp5
            expm1_1_at[i - first] = expm1_1
            exp10_at[i - first] = exp10
        for i in range(first, last):
            exp5 = exp5_at[i - first]
            log1p4 = ops.log1p(exp5)
            log1p4_at[i - first] = log1p4
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp3 = exp3_at[i - first]
            log1p6 = log1p6_at[i - first]
            log1p3 = log1p3_at[i - first]
            log1p4 = log1p4_at[i - first]
            t4 = log_theta + log_x
            t20 = 0.6931471805599453 + exp3 + log1p3 - 2.0 * t4
            log_exp_tail1 = ops.where(exp3 > 0.5, t20, log1p3)
            t21 = 2.0 * log_x + log_exp_tail1 - 0.6931471805599453
            t22 = log1 - log_x
            t23 = t21 + t22
            choice6 = ops.where(t23 > 0.0, t21, -t22)
            t24 = choice6 + log1p4
            t25 = t21 - t22
            log_mix1 = ops.where(choice6 > -1e+308, t24, t25)
            t26 = c7 + log_x
            choice8 = ops.where(-t26 > 0.0, -t26, 0.0)
            softplus4 = choice8 + log1p6
            t27 = c6 + log_mix1 - log_x - softplus4
            abs5 = abs(t27)
            exp8 = ops.exp(-abs5)
            exp8_at[i - first] = exp8
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            exp3 = exp3_at[i - first]
            exp7 = exp7_at[i - first]
            log1p1 = log1p1_at[i - first]
            log1p6 = log1p6_at[i - first]
            log1p3 = log1p3_at[i - first]
            exp5 = exp5_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            exp10 = exp10_at[i - first]
            log1p4 = log1p4_at[i - first]
            exp8 = exp8_at[i - first]
            inverse8 = 1.0 / x
            choice1 = ops.where(log_x > 0.0, log_x, 0.0)
            softplus1 = choice1 + log1p1
            t4 = log_theta + log_x
            t20 = 0.6931471805599453 + exp3 + log1p3 - 2.0 * t4
            log_exp_tail1 = ops.where(exp3 > 0.5, t20, log1p3)
            t21 = 2.0 * log_x + log_exp_tail1 - 0.6931471805599453
            t22 = log1 - log_x
            t23 = t21 + t22
            choice6 = ops.where(t23 > 0.0, t21, -t22)
            t24 = choice6 + log1p4
            t25 = t21 - t22
            log_mix1 = ops.where(choice6 > -1e+308, t24, t25)
            t26 = c7 + log_x
            choice8 = ops.where(-t26 > 0.0, -t26, 0.0)
            softplus4 = choice8 + log1p6
            t27 = c6 + log_mix1 - log_x - softplus4
            choice14 = ops.where(-t27 > 0.0, 1.0, exp8)
            t31 = 1.0 + exp8
            inverse6 = 1.0 / t31
            logistic5 = choice14 * inverse6
            choice10 = ops.where(t23 > 0.0, 1.0, exp5)
            t28 = 1.0 + exp5
            inverse3 = 1.0 / t28
            share1 = choice10 * inverse3
            choice11 = ops.where(-t23 > 0.0, 1.0, exp5)
            share2 = choice11 * inverse3
            slope1 = 2.0 * expm1_1 + exp3
            t21_by_x = 2.0 * inverse8 + inverse8 * slope1
            log_mix1_by_x = inverse8 * share2 + share1 * t21_by_x
            choice13 = ops.where(-t26 > 0.0, 1.0, exp7)
            t30 = 1.0 + exp7
            inverse5 = 1.0 / t30
            logistic4 = choice13 * inverse5
            t27_by_x = inverse8 * logistic4 + log_mix1_by_x - inverse8
            t39 = logistic5 * t27_by_x
            log3 = ops.log(t39)
            abs30 = abs(log3)
            choice23 = ops.where(abs30 > 1e+308, math.nan, log3)
            choice9 = ops.where(-t27 > 0.0, -t27, 0.0)
            log1p7 = ops.log1p(exp8)
            softplus5 = choice9 + log1p7
            t40 = softplus1 + softplus5 - c2 - theta_1 * x
            choice24 = ops.where(-softplus5 > -50.0, t40, choice23)
            abs24 = abs(logistic5)
            abs6 = abs(softplus5)
            abs10 = abs(log_x)
            abs11 = abs(softplus4)
            abs9 = abs(log_mix1)
            t33 = c14 + log_exp_tail1 + log_x
            choice18 = ops.where(t33 > 0.0, 1.0, exp10)
            t34 = 1.0 + exp10
            inverse7 = 1.0 / t34
            share3 = choice18 * inverse7
            abs18 = abs(share3)
            choice19 = ops.where(-t33 > 0.0, 1.0, exp10)
            share4 = choice19 * inverse7
            abs20 = abs(share4)
            abs14 = abs(log_exp_tail1)
            abs15 = abs(t4)
            t32 = 2.0 * expm1_1 + theta_1 * x
            abs16 = abs(t32)
            error2 = 0.5 * abs14 + 0.5 * abs15 * abs16
            error3 = 0.34657359027997264 + 0.5 * abs14 + abs10 + error2
            abs19 = abs(t22)
            error4 = 0.5 * abs19 + error1
            error5 = 0.5 * abs9 + 1.0 + abs18 * error3 + abs20 * error4
            abs23 = abs(logistic4)
            error6 = 0.5 * abs10 + c15
            error7 = 0.5 * abs11 + abs23 * error6
            error8 = 0.5 * abs10 + 0.5 * abs11 + 0.5 * abs9 + c13 + error5 + error7
            error9 = 0.5 * abs6 + abs24 * error8
            abs29 = abs(t40)
            t41 = 50000000.0 + 50000000.0 * abs29
            choice25 = ops.where(error9 > t41, math.nan, choice24)
            choice26 = ops.where(-softplus5 > -50.0, choice25, choice24)
            out[i] = choice26


@ops.kernel
def moment(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """About the start of the support, for each positive order. NaN where the form fails."""
    # Parameters only
    theta_1 = theta[0]
    log_theta = theta[1]
    t3 = 1.0 + theta_1
    log1 = math.log(t3)
    inverse1 = 1.0 / t3
    t5 = inverse1 - 1.0
    log2 = math.log(-t5)
    for i in range(count):
        order = rows[i]
        t1 = 2.0 + order
        log_gamma1 = ops.log_gamma(0, t1)
        t2 = 1.0 + order
        log_gamma2 = ops.log_gamma(0, t2)
        t4 = log1 + log_theta * order - log_gamma1
        exp1 = ops.exp(-t4)
        t6 = log2 + log_gamma2 - log_theta * order
        exp2 = ops.exp(t6)
        t7 = 20.0 * exp1 + 20.0 * exp2
        abs1 = abs(exp1)
        abs2 = abs(exp2)
        t8 = abs1 + abs2
        t9 = exp1 + exp2
        choice1 = ops.where(t7 > t8, t9, math.nan)
        choice2 = ops.where(200.0 > t2, choice1, math.nan)
        choice3 = ops.where(200.0 > t1, choice2, math.nan)
        out[i] = choice3
