"""Written by `ogive generate`. Do not edit.

F(x) = where(q > 0, gammainc(1/q**2, exp(q*(log(x) - mu)/sigma)/q**2), gammaincc(1/q**2, exp(q*(log(x) -
mu)/sigma)/q**2))

An exact observation costs 1 transcendental calls, 109 other operations and 14 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'prentice_gamma',
    'cdf': (
        'where(q > 0, gammainc(1/q**2, exp(q*(log(x) - mu)/sigma)/q**2), gammaincc(1/q**2'
        ', exp(q*(log(x) - mu)/sigma)/q**2))'
    ),
    'params': ['mu', 'sigma', 'q'],
    'bounds': {'mu': '(-inf, inf)', 'sigma': '(0, inf)', 'q': '(-inf, inf)'},
    'support': ['0', 'inf'],
    'title': "Generalised gamma, in Prentice's form",
    'reference': '',
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [1, 0, 2],
    'box': [(None, None), (None, 16.0), (None, None)],
    'closed': [(False, False), (False, False), (False, False)],
    'scatter': [(-1.4, 1.4), (-1.5, 3.5), (-3.0, 3.0)],
    'home': {'z': [0.0, 0.0, 0.0], 'slopes': [0.0, 0.0, 0.0], 'spread': 0.0},
    'steepness': [False, True, False],
    'one_maximum': False,
    'lone_shape': 2,
    'exponential': False,
    'nested': True,
    'inseparable': [],
    'quick_quantile': False,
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
    mu = theta[0]
    sigma = theta[1]
    q = theta[2]
    log_sigma = theta[4]
    inverse2 = 1.0 / sigma
    c1 = inverse2 * q
    c2 = inverse2 * q * inverse2 * q
    abs10 = abs(inverse2)
    c3 = abs10 * abs10
    abs_q = abs(q)
    c4 = abs10 * abs_q
    t1 = q * q
    log1 = math.log(t1)
    inverse1 = 1.0 / q
    t2 = inverse1 * inverse1
    stirling_rest1 = ops.stirling_rest(0, t2)
    t3 = 0.5 * log1 - stirling_rest1
    t4 = (
        0.0007936507936507937 * q * q * q * q * q * q * q * q * q * q + 0.0008417508417508417 * q * q * q * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q + 0.00641025641025641 * q * q * q * q * q * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q + 0.08333333333333333
        * t1 + 0.9189385332046728 - 0.0005952380952380953 * q * q * q * q * q * q * q * q * q * q * q * q * q
        * q - 0.0019175269175269176 * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q *
        q * q * q * q - 0.002777777777777778 * q * q * q * q * q * q
    )
    choice1 = ops.where(t1 > 0.0625, -t3, t4)
    inverse3 = 1.0 / t1
    inverse4 = 1.0 / t2
    stirling_rest2 = ops.stirling_rest(1, t2)
    t3_by_q = 2.0 * inverse1 * inverse4 * stirling_rest2 * inverse1 * inverse1 + inverse3 * q
    t4_by_q = (
        0.007936507936507936 * q * q * q * q * q * q * q * q * q + 0.015151515151515152 * q * q * q * q * q *
        q * q * q * q * q * q * q * q * q * q * q * q + 0.16666666666666666 * q + 0.16666666666666666 * q * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q -
        0.008333333333333333 * q * q * q * q * q * q * q * q * q * q * q * q * q - 0.016666666666666666 * q *
        q * q * q * q - 0.04218559218559219 * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q *
        q * q * q * q * q
    )
    choice1_by_q = ops.where(t1 > 0.0625, -t3_by_q, t4_by_q)
    stirling_rest3 = ops.stirling_rest(2, t2)
    t8 = stirling_rest2 + stirling_rest3
    t3_by_q_by_q = (
        2.0 * inverse3 * q * inverse3 * q + 4.0 * inverse1 * inverse4 * t8 * inverse1 * inverse4 * inverse1 *
        inverse1 * inverse1 * inverse1 + 6.0 * inverse1 * inverse4 * stirling_rest2 * inverse1 * inverse1 *
        inverse1 - 4.0 * inverse1 * inverse4 * stirling_rest2 * inverse1 * inverse4 * inverse1 * inverse1 *
        inverse1 * inverse1 - inverse3
    )
    t4_by_q_by_q = (
        0.07142857142857142 * q * q * q * q * q * q * q * q + 0.16666666666666666 + 0.25757575757575757 * q *
        q * q * q * q * q * q * q * q * q * q * q * q * q * q * q + 4.166666666666667 * q * q * q * q * q * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q - 0.08333333333333333 * q * q
        * q * q - 0.10833333333333334 * q * q * q * q * q * q * q * q * q * q * q * q - 0.8858974358974359 * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q
    )
    choice1_by_q_by_q = ops.where(t1 > 0.0625, t3_by_q_by_q, t4_by_q_by_q)
    abs2 = abs(t3)
    abs3 = abs(log1)
    error1 = 0.5 + 0.5 * abs3
    error2 = 0.25 * abs3 + 0.5 * error1
    abs4 = abs(t1)
    abs5 = abs(stirling_rest1)
    abs6 = abs(inverse1)
    abs7 = abs(stirling_rest2)
    error3 = 0.5 * abs4 * abs6 * abs7 * abs6 + 0.5 * abs5 + 1.0
    error4 = 0.5 * abs2 + error2 + error3
    error5 = (
        0.0008928571428571428 * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q
        * abs_q * abs_q * abs_q * abs_q + 0.0011904761904761906 * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q * abs_q * abs_q * abs_q * abs_q + 0.0012626262626262627 * abs_q * abs_q * abs_q * abs_q * abs_q
        * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q + 0.002876290376290376 * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q
        + 0.004166666666666667 * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q + 0.009615384615384616 * abs_q
        * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q
        + 0.125 * abs4 + 0.4594692666023364
    )
    choice2 = ops.where(t1 > 0.0625, error4, error5)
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
    sum10 = 0.0
    sum11 = 0.0
    sum12 = 0.0
    sum13 = 0.0
    sum14 = 0.0
    for i in range(count):
        log_x = rows[2 * stride + i]
        t5 = log_x - mu
        t6 = c1 * t5
        expm1_1 = ops.expm1(t6)
        exp_rest1 = ops.exp_rest(2, t6, expm1_1)
        exp_rest2 = ops.exp_rest(3, t6, expm1_1)
        slope1 = exp_rest1 - 2.0 * exp_rest2
        t7 = inverse2 * t5
        exp_rest3 = ops.exp_rest(4, t6, expm1_1)
        slope2 = 6.0 * exp_rest3 + exp_rest1 - 4.0 * exp_rest2
        t10 = 2.0 * exp_rest1 + 4.0 * c1 * slope1 * t5 + c2 * slope2 * t5 * t5
        t11 = 2.0 * slope1 + c1 * slope2 * t5
        abs11 = abs(t5)
        abs9 = abs(exp_rest1)
        t9 = 2.0 * log_x - 2.0 * mu
        abs12 = abs(t9)
        error6 = 0.5 * abs11 * abs11 + 0.5 * abs11 * abs12
        abs13 = abs(slope1)
        error7 = 0.5 * abs9 + 1.0 + 1.5 * abs11 * abs13 * c4
        error8 = abs11 * abs9 * c3 * abs11 + abs11 * c3 * error7 * abs11 + abs9 * c3 * error6
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight)
        sum2 = ops.accumulate(sum2, weight * log_x)
        sum3 = ops.accumulate(sum3, weight * exp_rest1 * t5 * t5)
        sum4 = ops.accumulate(sum4, weight * exp_rest1 * t5)
        sum5 = ops.accumulate(sum5, weight * slope1 * t5 * t5)
        sum6 = ops.accumulate(sum6, weight * slope1 * t5 * t6 * t5)
        sum7 = ops.accumulate(sum7, weight * slope1 * t5 * t7 * t5)
        sum8 = ops.accumulate(sum8, weight * t10)
        sum9 = ops.accumulate(sum9, weight * t11 * t5 * t6)
        sum10 = ops.accumulate(sum10, weight * slope2 * t5 * t6 * t5 * t6)
        sum11 = ops.accumulate(sum11, weight * t11 * t5 * t7)
        sum12 = ops.accumulate(sum12, weight * slope2 * t5 * t6 * t7 * t5)
        sum13 = ops.accumulate(sum13, weight * slope2 * t5 * t7 * t5 * t7)
        sum14 = ops.accumulate(sum14, weight * error8)
    # The chain rule: value, gradient, Hessian
    out[0] = -choice1 * sum1 - inverse2 * sum3 * inverse2 - log_sigma * sum1 - sum2
    out[1] = 2.0 * inverse2 * sum4 * inverse2 + inverse2 * q * sum5 * inverse2 * inverse2
    out[2] = 2.0 * inverse2 * sum3 * inverse2 + inverse2 * sum6 * inverse2 - sum1
    out[3] = -choice1_by_q * sum1 - inverse2 * sum7 * inverse2
    out[4] = -inverse2 * sum8 * inverse2
    out[5] = (
        -3.0 * inverse2 * q * sum5 * inverse2 * inverse2 - 4.0 * inverse2 * sum4 * inverse2 - inverse2 * sum9
        * inverse2
    )
    out[6] = (
        -4.0 * inverse2 * sum3 * inverse2 - 5.0 * inverse2 * sum6 * inverse2 - inverse2 * sum10 * inverse2
    )
    out[7] = inverse2 * sum11 * inverse2 + inverse2 * sum5 * inverse2 * inverse2
    out[8] = 3.0 * inverse2 * sum7 * inverse2 + inverse2 * sum12 * inverse2
    out[9] = -choice1_by_q_by_q * sum1 - inverse2 * sum13 * inverse2
    # The value's rounding error, in units of 2.2e-16
    out[10] = (
        abs(choice2 * sum1 + sum14) + ops.sum_rounding(abs(choice1 * sum1) + abs(inverse2 * sum3 * inverse2) +
        abs(log_sigma * sum1) + abs(sum2), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    q = theta[2]
    inverse2 = 1.0 / sigma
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
    sum10 = 0.0
    skew_tail1_at = ops.buffer()
    skew_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t5 = log_x - mu
            t7 = inverse2 * t5
            skew_tail1_at[i - first] = -t7
        ops.skew_tails(-q, skew_tail1_at, last - first, skew_tail1)
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t5 = log_x - mu
            t7 = inverse2 * t5
            part1 = skew_tail1[0 + i - first]
            part2 = skew_tail1[512 + i - first]
            part3 = skew_tail1[256 + i - first]
            part4 = skew_tail1[1280 + i - first]
            part5 = skew_tail1[1024 + i - first]
            part6 = skew_tail1[768 + i - first]
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * part1)
            sum2 = ops.accumulate(sum2, weight * part2)
            sum3 = ops.accumulate(sum3, weight * part2 * t7)
            sum4 = ops.accumulate(sum4, weight * part3)
            sum5 = ops.accumulate(sum5, weight * part4)
            sum6 = ops.accumulate(sum6, weight * part4 * t7)
            sum7 = ops.accumulate(sum7, weight * part4 * t7 * t7)
            sum8 = ops.accumulate(sum8, weight * part5)
            sum9 = ops.accumulate(sum9, weight * part5 * t7)
            sum10 = ops.accumulate(sum10, weight * part6)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
    out[1] = inverse2 * sum2
    out[2] = sum3
    out[3] = -sum4
    out[4] = inverse2 * sum5 * inverse2
    out[5] = inverse2 * sum6 - inverse2 * sum2
    out[6] = sum7 - sum3
    out[7] = -inverse2 * sum8
    out[8] = -sum9
    out[9] = sum10
    # The value's rounding error, in units of 2.2e-16
    out[10] = ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    q = theta[2]
    log_sigma = theta[4]
    inverse2 = 1.0 / sigma
    c5 = inverse2 * inverse2
    t1 = q * q
    log1 = math.log(t1)
    inverse1 = 1.0 / q
    t2 = inverse1 * inverse1
    stirling_rest1 = ops.stirling_rest(0, t2)
    t3 = 0.5 * log1 - stirling_rest1
    t4 = (
        0.0007936507936507937 * q * q * q * q * q * q * q * q * q * q + 0.0008417508417508417 * q * q * q * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q + 0.00641025641025641 * q * q * q * q * q * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q + 0.08333333333333333
        * t1 + 0.9189385332046728 - 0.0005952380952380953 * q * q * q * q * q * q * q * q * q * q * q * q * q
        * q - 0.0019175269175269176 * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q *
        q * q * q * q - 0.002777777777777778 * q * q * q * q * q * q
    )
    choice1 = ops.where(t1 > 0.0625, -t3, t4)
    c6 = choice1 + log_sigma
    c1 = inverse2 * q
    c7 = inverse2 * q * inverse2 * inverse2
    inverse3 = 1.0 / t1
    inverse4 = 1.0 / t2
    stirling_rest2 = ops.stirling_rest(1, t2)
    t3_by_q = 2.0 * inverse1 * inverse4 * stirling_rest2 * inverse1 * inverse1 + inverse3 * q
    t4_by_q = (
        0.007936507936507936 * q * q * q * q * q * q * q * q * q + 0.015151515151515152 * q * q * q * q * q *
        q * q * q * q * q * q * q * q * q * q * q * q + 0.16666666666666666 * q + 0.16666666666666666 * q * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q -
        0.008333333333333333 * q * q * q * q * q * q * q * q * q * q * q * q * q - 0.016666666666666666 * q *
        q * q * q * q - 0.04218559218559219 * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q *
        q * q * q * q * q
    )
    choice1_by_q = ops.where(t1 > 0.0625, -t3_by_q, t4_by_q)
    c8 = inverse2 * q * inverse2 * q * inverse2 * inverse2
    c9 = inverse2 * inverse2 * inverse2
    stirling_rest3 = ops.stirling_rest(2, t2)
    t8 = stirling_rest2 + stirling_rest3
    t3_by_q_by_q = (
        2.0 * inverse3 * q * inverse3 * q + 4.0 * inverse1 * inverse4 * t8 * inverse1 * inverse4 * inverse1 *
        inverse1 * inverse1 * inverse1 + 6.0 * inverse1 * inverse4 * stirling_rest2 * inverse1 * inverse1 *
        inverse1 - 4.0 * inverse1 * inverse4 * stirling_rest2 * inverse1 * inverse4 * inverse1 * inverse1 *
        inverse1 * inverse1 - inverse3
    )
    t4_by_q_by_q = (
        0.07142857142857142 * q * q * q * q * q * q * q * q + 0.16666666666666666 + 0.25757575757575757 * q *
        q * q * q * q * q * q * q * q * q * q * q * q * q * q * q + 4.166666666666667 * q * q * q * q * q * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q - 0.08333333333333333 * q * q
        * q * q - 0.10833333333333334 * q * q * q * q * q * q * q * q * q * q * q * q - 0.8858974358974359 * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q
    )
    choice1_by_q_by_q = ops.where(t1 > 0.0625, t3_by_q_by_q, t4_by_q_by_q)
    abs_log_sigma = abs(log_sigma)
    abs2 = abs(t3)
    abs3 = abs(log1)
    error1 = 0.5 + 0.5 * abs3
    error2 = 0.25 * abs3 + 0.5 * error1
    abs4 = abs(t1)
    abs5 = abs(stirling_rest1)
    abs6 = abs(inverse1)
    abs7 = abs(stirling_rest2)
    error3 = 0.5 * abs4 * abs6 * abs7 * abs6 + 0.5 * abs5 + 1.0
    error4 = 0.5 * abs2 + error2 + error3
    abs_q = abs(q)
    error5 = (
        0.0008928571428571428 * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q
        * abs_q * abs_q * abs_q * abs_q + 0.0011904761904761906 * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q * abs_q * abs_q * abs_q * abs_q + 0.0012626262626262627 * abs_q * abs_q * abs_q * abs_q * abs_q
        * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q + 0.002876290376290376 * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q
        + 0.004166666666666667 * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q + 0.009615384615384616 * abs_q
        * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q
        + 0.125 * abs4 + 0.4594692666023364
    )
    choice2 = ops.where(t1 > 0.0625, error4, error5)
    c10 = abs_log_sigma + choice2
    abs10 = abs(inverse2)
    c3 = abs10 * abs10
    c4 = abs10 * abs_q
    for i in range(count):
        log_x = rows[2 * stride + i]
        t5 = log_x - mu
        t6 = c1 * t5
        expm1_1 = ops.expm1(t6)
        exp_rest1 = ops.exp_rest(2, t6, expm1_1)
        exp_rest2 = ops.exp_rest(3, t6, expm1_1)
        slope1 = exp_rest1 - 2.0 * exp_rest2
        t7 = inverse2 * t5
        exp_rest3 = ops.exp_rest(4, t6, expm1_1)
        slope2 = 6.0 * exp_rest3 + exp_rest1 - 4.0 * exp_rest2
        abs14 = abs(log_x)
        abs11 = abs(t5)
        abs9 = abs(exp_rest1)
        t9 = 2.0 * log_x - 2.0 * mu
        abs12 = abs(t9)
        error6 = 0.5 * abs11 * abs11 + 0.5 * abs11 * abs12
        abs13 = abs(slope1)
        error7 = 0.5 * abs9 + 1.0 + 1.5 * abs11 * abs13 * c4
        error8 = abs11 * abs9 * c3 * abs11 + abs11 * c3 * error7 * abs11 + abs9 * c3 * error6
        out[0 + i] = -c5 * exp_rest1 * t5 * t5 - c6 - log_x
        out[64 + i] = 2.0 * c5 * exp_rest1 * t5 + c7 * slope1 * t5 * t5
        out[128 + i] = 2.0 * c5 * exp_rest1 * t5 * t5 + c5 * slope1 * t5 * t6 * t5 - 1.0
        out[192 + i] = -c5 * slope1 * t5 * t7 * t5 - choice1_by_q
        out[256 + i] = -2.0 * c5 * exp_rest1 - 4.0 * c7 * slope1 * t5 - c8 * slope2 * t5 * t5
        out[320 + i] = (
            -2.0 * c5 * slope1 * t5 * t6 - 3.0 * c7 * slope1 * t5 * t5 - 4.0 * c5 * exp_rest1 * t5 - c7 *
            slope2 * t5 * t6 * t5
        )
        out[384 + i] = (
            -4.0 * c5 * exp_rest1 * t5 * t5 - 5.0 * c5 * slope1 * t5 * t6 * t5 - c5 * slope2 * t5 * t6 * t5 *
            t6
        )
        out[448 + i] = 2.0 * c5 * slope1 * t5 * t7 + c7 * slope2 * t5 * t7 * t5 + c9 * slope1 * t5 * t5
        out[512 + i] = 3.0 * c5 * slope1 * t5 * t7 * t5 + c5 * slope2 * t5 * t6 * t7 * t5
        out[576 + i] = -c5 * slope2 * t5 * t7 * t5 * t7 - choice1_by_q_by_q
        out[640 + i] = abs14 + c10 + error8


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    q = theta[2]
    inverse2 = 1.0 / sigma
    c5 = inverse2 * inverse2
    skew_tail1_at = ops.buffer()
    skew_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t5 = log_x - mu
            t7 = inverse2 * t5
            skew_tail1_at[i - first] = -t7
        ops.skew_tails(-q, skew_tail1_at, last - first, skew_tail1)
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t5 = log_x - mu
            t7 = inverse2 * t5
            part1 = skew_tail1[0 + i - first]
            part2 = skew_tail1[512 + i - first]
            part3 = skew_tail1[256 + i - first]
            part4 = skew_tail1[1280 + i - first]
            part5 = skew_tail1[1024 + i - first]
            part6 = skew_tail1[768 + i - first]
            abs15 = abs(part1)
            out[0 + i] = part1
            out[64 + i] = inverse2 * part2
            out[128 + i] = part2 * t7
            out[192 + i] = -part3
            out[256 + i] = c5 * part4
            out[320 + i] = inverse2 * part4 * t7 - inverse2 * part2
            out[384 + i] = part4 * t7 * t7 - part2 * t7
            out[448 + i] = -inverse2 * part5
            out[512 + i] = -part5 * t7
            out[576 + i] = part6
            out[640 + i] = 1.0 + abs15


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    q = theta[2]
    inverse2 = 1.0 / sigma
    c5 = inverse2 * inverse2
    skew_tail2_at = ops.buffer()
    skew_tail2 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t5 = log_x - mu
            t7 = inverse2 * t5
            skew_tail2_at[i - first] = t7
        ops.skew_tails(q, skew_tail2_at, last - first, skew_tail2)
        for i in range(first, last):
            log_x = rows[2 * stride + i]
            t5 = log_x - mu
            t7 = inverse2 * t5
            part7 = skew_tail2[0 + i - first]
            part8 = skew_tail2[512 + i - first]
            part9 = skew_tail2[256 + i - first]
            part10 = skew_tail2[1280 + i - first]
            part11 = skew_tail2[1024 + i - first]
            part12 = skew_tail2[768 + i - first]
            abs16 = abs(part7)
            out[0 + i] = part7
            out[64 + i] = -inverse2 * part8
            out[128 + i] = -part8 * t7
            out[192 + i] = part9
            out[256 + i] = c5 * part10
            out[320 + i] = inverse2 * part10 * t7 + inverse2 * part8
            out[384 + i] = part10 * t7 * t7 + part8 * t7
            out[448 + i] = -inverse2 * part11
            out[512 + i] = -part11 * t7
            out[576 + i] = part12
            out[640 + i] = 1.0 + abs16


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
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    log_sigma = log1 - z_sigma if math.isnan(held[1]) else held[4]
    sigma = math.exp(log_sigma) if math.isnan(held[1]) else held[1]
    theta[1] = sigma
    theta[4] = log_sigma
    links[12] = -1.0
    # mu
    z_mu = z[0]
    inverse1 = 1.0 / sigma
    log_x_middle = math.log(x_middle)
    t2 = 0.25 * inverse1 * t1 * inverse1 * t1 + 1.0
    root1 = math.sqrt(t2)
    sinh_z_mu = math.sinh(z_mu)
    t3 = inverse1 * log_x_middle - root1 * sinh_z_mu
    cosh_z_mu = math.cosh(z_mu)
    inverse2 = 1.0 / root1
    t3_by_sigma = 0.25 * inverse1 * inverse2 * sinh_z_mu * t1 * inverse1 * t1 - inverse1 * log_x_middle
    t3_by_sigma_by_sigma = (
        0.0625 * inverse1 * inverse2 * sinh_z_mu * t1 * inverse1 * inverse2 * t1 * inverse1 * inverse2 * t1 *
        inverse1 * t1 + inverse1 * log_x_middle - 0.5 * inverse1 * inverse2 * sinh_z_mu * t1 * inverse1 * t1
    )
    mu = sigma * t3 if math.isnan(held[0]) else held[0]
    theta[0] = mu
    theta[3] = mu
    links[1] = -cosh_z_mu * root1 * sigma
    links[2] = sigma * t3 + sigma * t3_by_sigma
    links[4] = -root1 * sigma * sinh_z_mu
    links[5] = 0.25 * cosh_z_mu * inverse1 * inverse2 * t1 * t1 - cosh_z_mu * root1 * sigma
    links[6] = 2.0 * sigma * t3_by_sigma + sigma * t3 + sigma * t3_by_sigma_by_sigma
    # q
    z_q = z[2]
    sinh_z_q = math.sinh(z_q)
    cosh_z_q = math.cosh(z_q)
    q = sinh_z_q if math.isnan(held[2]) else held[2]
    theta[2] = q
    theta[5] = q
    links[23] = cosh_z_q
    links[29] = sinh_z_q


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    mu = theta[0]
    sigma = theta[1]
    q = theta[2]
    log_sigma = theta[4]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    log_x_high = math.log(x_high)
    log_x_low = math.log(x_low)
    t1 = log_x_high - log_x_low
    abs1 = abs(t1)
    log1 = math.log(0.5 * abs1)
    inverse1 = 1.0 / sigma
    t2 = 0.25 * inverse1 * t1 * inverse1 * t1 + 1.0
    root1 = math.sqrt(t2)
    inverse2 = 1.0 / root1
    log_x_middle = math.log(x_middle)
    t4 = inverse1 * log_x_middle - inverse1 * mu
    t5 = inverse2 * t4
    asinh1 = math.asinh(t5)
    asinh_q = math.asinh(q)
    out[1] = log1 - log_sigma
    out[0] = asinh1
    out[2] = asinh_q


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    q = theta[2]
    log_sigma = theta[4]
    t1 = q * q
    log1 = math.log(t1)
    inverse1 = 1.0 / q
    t2 = inverse1 * inverse1
    stirling_rest1 = ops.stirling_rest(0, t2)
    t3 = 0.5 * log1 - stirling_rest1
    abs2 = abs(t3)
    abs3 = abs(log1)
    error1 = 0.5 + 0.5 * abs3
    error2 = 0.25 * abs3 + 0.5 * error1
    abs4 = abs(t1)
    abs5 = abs(stirling_rest1)
    abs6 = abs(inverse1)
    stirling_rest2 = ops.stirling_rest(1, t2)
    abs7 = abs(stirling_rest2)
    error3 = 0.5 * abs4 * abs6 * abs7 * abs6 + 0.5 * abs5 + 1.0
    error4 = 0.5 * abs2 + error2 + error3
    abs_q = abs(q)
    error5 = (
        0.0008928571428571428 * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q
        * abs_q * abs_q * abs_q * abs_q + 0.0011904761904761906 * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q * abs_q * abs_q * abs_q * abs_q + 0.0012626262626262627 * abs_q * abs_q * abs_q * abs_q * abs_q
        * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q + 0.002876290376290376 * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q
        + 0.004166666666666667 * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q + 0.009615384615384616 * abs_q
        * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q
        + 0.125 * abs4 + 0.4594692666023364
    )
    choice2 = ops.where(t1 > 0.0625, error4, error5)
    inverse2 = 1.0 / sigma
    c1 = inverse2 * q
    abs10 = abs(inverse2)
    c3 = abs10 * abs10
    c4 = abs10 * abs_q
    c5 = inverse2 * inverse2
    t4 = (
        0.0007936507936507937 * q * q * q * q * q * q * q * q * q * q + 0.0008417508417508417 * q * q * q * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q + 0.00641025641025641 * q * q * q * q * q * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q + 0.08333333333333333
        * t1 + 0.9189385332046728 - 0.0005952380952380953 * q * q * q * q * q * q * q * q * q * q * q * q * q
        * q - 0.0019175269175269176 * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q *
        q * q * q * q - 0.002777777777777778 * q * q * q * q * q * q
    )
    choice1 = ops.where(t1 > 0.0625, -t3, t4)
    c6 = choice1 + log_sigma
    log_x_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t5 = log_x - mu
            abs11 = abs(t5)
            t6 = c1 * t5
            expm1_1 = ops.expm1(t6)
            exp_rest1 = ops.exp_rest(2, t6, expm1_1)
            abs9 = abs(exp_rest1)
            t9 = 2.0 * log_x - 2.0 * mu
            abs12 = abs(t9)
            error6 = 0.5 * abs11 * abs11 + 0.5 * abs11 * abs12
            exp_rest2 = ops.exp_rest(3, t6, expm1_1)
            slope1 = exp_rest1 - 2.0 * exp_rest2
            abs13 = abs(slope1)
            error7 = 0.5 * abs9 + 1.0 + 1.5 * abs11 * abs13 * c4
            error8 = abs11 * abs9 * c3 * abs11 + abs11 * c3 * error7 * abs11 + abs9 * c3 * error6
            t12 = choice2 + error8
            t13 = c5 * exp_rest1 * t5 * t5 + c6 + log_x
            abs17 = abs(t13)
            t14 = 50000000.0 + 50000000.0 * abs17
            choice3 = ops.where(t12 > t14, math.nan, -t13)
            out[i] = choice3


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    q = theta[2]
    inverse2 = 1.0 / sigma
    log_x_at = ops.buffer()
    skew_tail2_at = ops.buffer()
    skew_tail2 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t5 = log_x - mu
            t7 = inverse2 * t5
            skew_tail2_at[i - first] = t7
        ops.skew_tails(q, skew_tail2_at, last - first, skew_tail2)
        for i in range(first, last):
            part7 = skew_tail2[0 + i - first]
            out[i] = part7


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    q = theta[2]
    inverse2 = 1.0 / sigma
    log_x_at = ops.buffer()
    skew_tail1_at = ops.buffer()
    skew_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t5 = log_x - mu
            t7 = inverse2 * t5
            skew_tail1_at[i - first] = -t7
        ops.skew_tails(-q, skew_tail1_at, last - first, skew_tail1)
        for i in range(first, last):
            part1 = skew_tail1[0 + i - first]
            out[i] = part1


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    q = theta[2]
    log_sigma = theta[4]
    inverse2 = 1.0 / sigma
    c5 = inverse2 * inverse2
    t1 = q * q
    log1 = math.log(t1)
    inverse1 = 1.0 / q
    t2 = inverse1 * inverse1
    stirling_rest1 = ops.stirling_rest(0, t2)
    t3 = 0.5 * log1 - stirling_rest1
    t4 = (
        0.0007936507936507937 * q * q * q * q * q * q * q * q * q * q + 0.0008417508417508417 * q * q * q * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q + 0.00641025641025641 * q * q * q * q * q * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q + 0.08333333333333333
        * t1 + 0.9189385332046728 - 0.0005952380952380953 * q * q * q * q * q * q * q * q * q * q * q * q * q
        * q - 0.0019175269175269176 * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q *
        q * q * q * q - 0.002777777777777778 * q * q * q * q * q * q
    )
    choice1 = ops.where(t1 > 0.0625, -t3, t4)
    c6 = choice1 + log_sigma
    c1 = inverse2 * q
    abs2 = abs(t3)
    abs3 = abs(log1)
    error1 = 0.5 + 0.5 * abs3
    error2 = 0.25 * abs3 + 0.5 * error1
    abs4 = abs(t1)
    abs5 = abs(stirling_rest1)
    abs6 = abs(inverse1)
    stirling_rest2 = ops.stirling_rest(1, t2)
    abs7 = abs(stirling_rest2)
    error3 = 0.5 * abs4 * abs6 * abs7 * abs6 + 0.5 * abs5 + 1.0
    error4 = 0.5 * abs2 + error2 + error3
    abs_q = abs(q)
    error5 = (
        0.0008928571428571428 * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q
        * abs_q * abs_q * abs_q * abs_q + 0.0011904761904761906 * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q * abs_q * abs_q * abs_q * abs_q + 0.0012626262626262627 * abs_q * abs_q * abs_q * abs_q * abs_q
        * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q + 0.002876290376290376 * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q
        + 0.004166666666666667 * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q + 0.009615384615384616 * abs_q
        * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q
        + 0.125 * abs4 + 0.4594692666023364
    )
    choice2 = ops.where(t1 > 0.0625, error4, error5)
    abs10 = abs(inverse2)
    c3 = abs10 * abs10
    c4 = abs10 * abs_q
    log_x_at = ops.buffer()
    skew_tail1_at = ops.buffer()
    expm1_1_at = ops.buffer()
    skew_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t5 = log_x - mu
            t7 = inverse2 * t5
            t6 = c1 * t5
            expm1_1 = ops.expm1(t6)
            skew_tail1_at[i - first] = -t7
            expm1_1_at[i - first] = expm1_1
        ops.skew_tails(-q, skew_tail1_at, last - first, skew_tail1)
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            inverse5 = 1.0 / x
            t5 = log_x - mu
            part2 = skew_tail1[512 + i - first]
            t15 = inverse2 * inverse5
            t16 = part2 * t15
            log2 = ops.log(t16)
            abs19 = abs(log2)
            choice4 = ops.where(abs19 > 1e+308, math.nan, log2)
            part1 = skew_tail1[0 + i - first]
            t6 = c1 * t5
            exp_rest1 = ops.exp_rest(2, t6, expm1_1)
            t17 = c5 * exp_rest1 * t5 * t5 + c6 + log_x + part1
            choice5 = ops.where(part1 > -50.0, -t17, choice4)
            abs11 = abs(t5)
            abs9 = abs(exp_rest1)
            t9 = 2.0 * log_x - 2.0 * mu
            abs12 = abs(t9)
            error6 = 0.5 * abs11 * abs11 + 0.5 * abs11 * abs12
            exp_rest2 = ops.exp_rest(3, t6, expm1_1)
            slope1 = exp_rest1 - 2.0 * exp_rest2
            abs13 = abs(slope1)
            error7 = 0.5 * abs9 + 1.0 + 1.5 * abs11 * abs13 * c4
            error8 = abs11 * abs9 * c3 * abs11 + abs11 * c3 * error7 * abs11 + abs9 * c3 * error6
            t12 = choice2 + error8
            abs18 = abs(t17)
            t18 = 50000000.0 + 50000000.0 * abs18
            choice6 = ops.where(t12 > t18, math.nan, choice5)
            choice7 = ops.where(part1 > -50.0, choice6, choice5)
            out[i] = choice7


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    sigma = theta[1]
    q = theta[2]
    log_sigma = theta[4]
    inverse2 = 1.0 / sigma
    c5 = inverse2 * inverse2
    t1 = q * q
    log1 = math.log(t1)
    inverse1 = 1.0 / q
    t2 = inverse1 * inverse1
    stirling_rest1 = ops.stirling_rest(0, t2)
    t3 = 0.5 * log1 - stirling_rest1
    t4 = (
        0.0007936507936507937 * q * q * q * q * q * q * q * q * q * q + 0.0008417508417508417 * q * q * q * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q + 0.00641025641025641 * q * q * q * q * q * q
        * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q + 0.08333333333333333
        * t1 + 0.9189385332046728 - 0.0005952380952380953 * q * q * q * q * q * q * q * q * q * q * q * q * q
        * q - 0.0019175269175269176 * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q * q *
        q * q * q * q - 0.002777777777777778 * q * q * q * q * q * q
    )
    choice1 = ops.where(t1 > 0.0625, -t3, t4)
    c6 = choice1 + log_sigma
    c1 = inverse2 * q
    abs2 = abs(t3)
    abs3 = abs(log1)
    error1 = 0.5 + 0.5 * abs3
    error2 = 0.25 * abs3 + 0.5 * error1
    abs4 = abs(t1)
    abs5 = abs(stirling_rest1)
    abs6 = abs(inverse1)
    stirling_rest2 = ops.stirling_rest(1, t2)
    abs7 = abs(stirling_rest2)
    error3 = 0.5 * abs4 * abs6 * abs7 * abs6 + 0.5 * abs5 + 1.0
    error4 = 0.5 * abs2 + error2 + error3
    abs_q = abs(q)
    error5 = (
        0.0008928571428571428 * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q
        * abs_q * abs_q * abs_q * abs_q + 0.0011904761904761906 * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q * abs_q * abs_q * abs_q * abs_q + 0.0012626262626262627 * abs_q * abs_q * abs_q * abs_q * abs_q
        * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q + 0.002876290376290376 * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q
        + 0.004166666666666667 * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q + 0.009615384615384616 * abs_q
        * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q *
        abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q * abs_q
        + 0.125 * abs4 + 0.4594692666023364
    )
    choice2 = ops.where(t1 > 0.0625, error4, error5)
    abs10 = abs(inverse2)
    c3 = abs10 * abs10
    c4 = abs10 * abs_q
    log_x_at = ops.buffer()
    skew_tail2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    skew_tail2 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t5 = log_x - mu
            t7 = inverse2 * t5
            t6 = c1 * t5
            expm1_1 = ops.expm1(t6)
            skew_tail2_at[i - first] = t7
            expm1_1_at[i - first] = expm1_1
        ops.skew_tails(q, skew_tail2_at, last - first, skew_tail2)
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            inverse5 = 1.0 / x
            t5 = log_x - mu
            part8 = skew_tail2[512 + i - first]
            t15 = inverse2 * inverse5
            t19 = part8 * t15
            log3 = ops.log(t19)
            abs21 = abs(log3)
            choice8 = ops.where(abs21 > 1e+308, math.nan, log3)
            part7 = skew_tail2[0 + i - first]
            t6 = c1 * t5
            exp_rest1 = ops.exp_rest(2, t6, expm1_1)
            t20 = c5 * exp_rest1 * t5 * t5 + c6 + log_x + part7
            choice9 = ops.where(part7 > -50.0, -t20, choice8)
            abs11 = abs(t5)
            abs9 = abs(exp_rest1)
            t9 = 2.0 * log_x - 2.0 * mu
            abs12 = abs(t9)
            error6 = 0.5 * abs11 * abs11 + 0.5 * abs11 * abs12
            exp_rest2 = ops.exp_rest(3, t6, expm1_1)
            slope1 = exp_rest1 - 2.0 * exp_rest2
            abs13 = abs(slope1)
            error7 = 0.5 * abs9 + 1.0 + 1.5 * abs11 * abs13 * c4
            error8 = abs11 * abs9 * c3 * abs11 + abs11 * c3 * error7 * abs11 + abs9 * c3 * error6
            t12 = choice2 + error8
            abs20 = abs(t20)
            t21 = 50000000.0 + 50000000.0 * abs20
            choice10 = ops.where(t12 > t21, math.nan, choice9)
            choice11 = ops.where(part7 > -50.0, choice10, choice9)
            out[i] = choice11
