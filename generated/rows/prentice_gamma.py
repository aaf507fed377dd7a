"""Written by `ogive generate`. Do not edit."""

import math

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 1, 2, 4],
    'shared': [2],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    q = theta[576]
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
    for i in range(count):
        x = rows[i]
        mu = theta[0 + i]
        sigma = theta[288 + i]
        log_sigma = theta[1152 + i]
        inverse2 = 1.0 / sigma
        c5 = inverse2 * inverse2
        log_x = ops.log(x)
        t5 = log_x - mu
        t7 = inverse2 * t5
        c9 = inverse2 * inverse2 * inverse2
        t9 = 2.0 * log_x - 2.0 * mu
        c6 = choice1 + log_sigma
        t6 = inverse2 * q * t5
        expm1_1 = ops.expm1(t6)
        exp_rest1 = ops.exp_rest(2, t6, expm1_1)
        c7 = inverse2 * q * inverse2 * inverse2
        exp_rest2 = ops.exp_rest(3, t6, expm1_1)
        slope1 = exp_rest1 - 2.0 * exp_rest2
        c8 = inverse2 * t1 * inverse2 * inverse2 * inverse2
        exp_rest3 = ops.exp_rest(4, t6, expm1_1)
        slope2 = 6.0 * exp_rest3 + exp_rest1 - 4.0 * exp_rest2
        abs14 = abs(log_x)
        abs_log_sigma = abs(log_sigma)
        c10 = abs_log_sigma + choice2
        abs10 = abs(inverse2)
        abs11 = abs(t5)
        abs9 = abs(exp_rest1)
        abs12 = abs(t9)
        error6 = 0.5 * abs11 * abs11 + 0.5 * abs11 * abs12
        abs13 = abs(slope1)
        error7 = 0.5 * abs9 + 1.0 + 1.5 * abs10 * abs11 * abs13 * abs_q
        error8 = (
            abs10 * abs11 * abs9 * abs10 * abs11 + abs10 * abs11 * error7 * abs10 * abs11 + abs10 * abs9 *
            error6 * abs10
        )
        out[0 + i] = -c5 * exp_rest1 * t5 * t5 - c6 - log_x
        out[288 + i] = 2.0 * c5 * exp_rest1 * t5 + c7 * slope1 * t5 * t5
        out[576 + i] = 2.0 * c5 * exp_rest1 * t5 * t5 + c5 * slope1 * t5 * t6 * t5 - 1.0
        out[864 + i] = -c5 * slope1 * t5 * t7 * t5 - choice1_by_q
        out[1152 + i] = -2.0 * c5 * exp_rest1 - 4.0 * c7 * slope1 * t5 - c8 * slope2 * t5 * t5
        out[1440 + i] = (
            -2.0 * c5 * slope1 * t5 * t6 - 3.0 * c7 * slope1 * t5 * t5 - 4.0 * c5 * exp_rest1 * t5 - c7 *
            slope2 * t5 * t6 * t5
        )
        out[1728 + i] = (
            -4.0 * c5 * exp_rest1 * t5 * t5 - 5.0 * c5 * slope1 * t5 * t6 * t5 - c5 * slope2 * t5 * t6 * t5 *
            t6
        )
        out[2016 + i] = 2.0 * c5 * slope1 * t5 * t7 + c7 * slope2 * t5 * t7 * t5 + c9 * slope1 * t5 * t5
        out[2304 + i] = 3.0 * c5 * slope1 * t5 * t7 * t5 + c5 * slope2 * t5 * t6 * t7 * t5
        out[2592 + i] = -c5 * slope2 * t5 * t7 * t5 * t7 - choice1_by_q_by_q
        out[2880 + i] = abs14 + c10 + error8


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    q = theta[576]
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
            mu = theta[0 + i]
            sigma = theta[288 + i]
            log_x = log_x_at[i - first]
            inverse2 = 1.0 / sigma
            t5 = log_x - mu
            t7 = inverse2 * t5
            skew_tail1_at[i - first] = -t7
        ops.skew_tails(-q, skew_tail1_at, last - first, skew_tail1)
        for i in range(first, last):
            mu = theta[0 + i]
            sigma = theta[288 + i]
            log_x = log_x_at[i - first]
            inverse2 = 1.0 / sigma
            t5 = log_x - mu
            t7 = inverse2 * t5
            c5 = inverse2 * inverse2
            part1 = skew_tail1[0 + i - first]
            part2 = skew_tail1[512 + i - first]
            part3 = skew_tail1[256 + i - first]
            part4 = skew_tail1[1280 + i - first]
            part5 = skew_tail1[1024 + i - first]
            part6 = skew_tail1[768 + i - first]
            abs15 = abs(part1)
            out[0 + i] = part1
            out[288 + i] = inverse2 * part2
            out[576 + i] = part2 * t7
            out[864 + i] = -part3
            out[1152 + i] = c5 * part4
            out[1440 + i] = inverse2 * part4 * t7 - inverse2 * part2
            out[1728 + i] = part4 * t7 * t7 - part2 * t7
            out[2016 + i] = -inverse2 * part5
            out[2304 + i] = -part5 * t7
            out[2592 + i] = part6
            out[2880 + i] = 1.0 + abs15


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    q = theta[576]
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
            mu = theta[0 + i]
            sigma = theta[288 + i]
            log_x = log_x_at[i - first]
            inverse2 = 1.0 / sigma
            t5 = log_x - mu
            t7 = inverse2 * t5
            skew_tail2_at[i - first] = t7
        ops.skew_tails(q, skew_tail2_at, last - first, skew_tail2)
        for i in range(first, last):
            mu = theta[0 + i]
            sigma = theta[288 + i]
            log_x = log_x_at[i - first]
            inverse2 = 1.0 / sigma
            t5 = log_x - mu
            t7 = inverse2 * t5
            c5 = inverse2 * inverse2
            part7 = skew_tail2[0 + i - first]
            part8 = skew_tail2[512 + i - first]
            part9 = skew_tail2[256 + i - first]
            part10 = skew_tail2[1280 + i - first]
            part11 = skew_tail2[1024 + i - first]
            part12 = skew_tail2[768 + i - first]
            abs16 = abs(part7)
            out[0 + i] = part7
            out[288 + i] = -inverse2 * part8
            out[576 + i] = -part8 * t7
            out[864 + i] = part9
            out[1152 + i] = c5 * part10
            out[1440 + i] = inverse2 * part10 * t7 + inverse2 * part8
            out[1728 + i] = part10 * t7 * t7 + part8 * t7
            out[2016 + i] = -inverse2 * part11
            out[2304 + i] = -part11 * t7
            out[2592 + i] = part12
            out[2880 + i] = 1.0 + abs16
