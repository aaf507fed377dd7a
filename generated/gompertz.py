"""Written by `ogive generate`. Do not edit.

F(x) = 1 - exp(-rate*(exp(shape*x) - 1)/shape)

An exact observation costs 4 transcendental calls, 124 other operations and 6 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'gompertz',
    'cdf': '1 - exp(-rate*(exp(shape*x) - 1)/shape)',
    'params': ['shape', 'rate'],
    'bounds': {'shape': '(-inf, inf)', 'rate': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Gompertz',
    'reference': '',
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [0, 1],
    'box': [(None, None), (None, None)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-3.0, 3.0), (-2.5, 2.5)],
    'home': {'z': [0.0, 0.0], 'slopes': [0.0, 0.0], 'spread': 0.0},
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
        rows[2 * stride + i] = log_x


@ops.kernel
def logpdf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logpdf."""
    # Parameters only
    shape = theta[0]
    log_rate = theta[3]
    abs_log_rate = abs(log_rate)
    abs_shape = abs(shape)
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    log1_at = ops.buffer()
    expm1_1_at = ops.buffer()
    exp2_at = ops.buffer()
    log2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = shape * x
            choice2 = ops.where(t1 > 0.0, -t1, t1)
            log1 = ops.log(-choice2)
            expm1_1 = ops.expm1(choice2)
            exp2 = ops.exp(choice2)
            log1_at[i - first] = log1
            expm1_1_at[i - first] = expm1_1
            exp2_at[i - first] = exp2
        for i in range(first, last):
            expm1_1 = expm1_1_at[i - first]
            log2 = ops.log(-expm1_1)
            log2_at[i - first] = log2
        for i in range(first, last):
            x = rows[stride + i]
            log_x = rows[2 * stride + i]
            log1 = log1_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            exp2 = exp2_at[i - first]
            log2 = log2_at[i - first]
            t1 = shape * x
            choice1 = ops.where(t1 > 0.0, t1, 0.0)
            choice2 = ops.where(t1 > 0.0, -t1, t1)
            t2 = (
                0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 +
                5.5114638447971785e-06 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 -
                0.00034722222222222224 * choice2 * choice2 * choice2 * choice2 - 1.033399470899471e-07 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            t3 = log1 - log2
            log_exprel1 = ops.where(choice2 > -0.2, t2, -t3)
            t4 = choice1 + log_exprel1 + log_rate + log_x
            exp1 = ops.exp(t4)
            choice1_by_shape = ops.where(t1 > 0.0, x, 0.0)
            choice2_by_shape = ops.where(t1 > 0.0, -x, x)
            t5 = (
                0.08333333333333333 * choice2 + 0.5 + 2.08767569878681e-08 * choice2 * choice2 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 + 3.306878306878307e-05 * choice2 *
                choice2 * choice2 * choice2 * choice2 - 0.001388888888888889 * choice2 * choice2 * choice2 -
                8.267195767195768e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            inverse1 = 1.0 / choice2
            inverse2 = 1.0 / expm1_1
            t6 = exp2 * inverse2 - inverse1
            slope1 = ops.where(choice2 > -0.2, t5, t6)
            t4_by_shape = choice1_by_shape + choice2_by_shape * slope1
            t7 = (
                0.00016534391534391533 * choice2 * choice2 * choice2 * choice2 + 0.08333333333333333 +
                1.8789081289081288e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 *
                choice2 - 0.004166666666666667 * choice2 * choice2 - 5.787037037037037e-06 * choice2 * choice2
                * choice2 * choice2 * choice2 * choice2
            )
            t8 = exp2 * inverse2 + inverse1 * inverse1 - exp2 * inverse2 * exp2 * inverse2
            slope2 = ops.where(choice2 > -0.2, t7, t8)
            t12 = choice2_by_shape * slope2 * choice2_by_shape + t4_by_shape * t4_by_shape
            abs2 = abs(log_x)
            abs3 = abs(choice1)
            abs4 = abs(log_exprel1)
            abs_x = abs(x)
            t11 = abs_shape * abs_x
            choice3 = ops.where(t1 > 0.0, 0.5 * t11, 0.0)
            abs5 = abs(slope1)
            error1 = 0.5 * abs4 + 0.5 * abs5 * abs_shape * abs_x
            error2 = 0.5 * abs2 + 0.5 * abs3 + 0.5 * abs4 + 0.5 * abs_log_rate + choice3 + error1
            error3 = 0.5 * exp1 + error2 * exp1
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight)
            sum2 = ops.accumulate(sum2, weight * exp1)
            sum3 = ops.accumulate(sum3, weight * x)
            sum4 = ops.accumulate(sum4, weight * exp1 * t4_by_shape)
            sum5 = ops.accumulate(sum5, weight * exp1 * t12)
            sum6 = ops.accumulate(sum6, weight * error3)
    # The chain rule: value, gradient, Hessian
    out[0] = log_rate * sum1 + shape * sum3 - sum2
    out[1] = sum3 - sum4
    out[2] = sum1 - sum2
    out[3] = -sum5
    out[4] = -sum4
    out[5] = -sum2
    # The value's rounding error, in units of 2.2e-16
    out[6] = abs(sum6) + ops.sum_rounding(abs(log_rate * sum1) + abs(shape * sum3) + abs(sum2), count)


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    shape = theta[0]
    log_rate = theta[3]
    abs_log_rate = abs(log_rate)
    abs_shape = abs(shape)
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    log1_at = ops.buffer()
    expm1_1_at = ops.buffer()
    exp2_at = ops.buffer()
    log2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = shape * x
            choice2 = ops.where(t1 > 0.0, -t1, t1)
            log1 = ops.log(-choice2)
            expm1_1 = ops.expm1(choice2)
            exp2 = ops.exp(choice2)
            log1_at[i - first] = log1
            expm1_1_at[i - first] = expm1_1
            exp2_at[i - first] = exp2
        for i in range(first, last):
            expm1_1 = expm1_1_at[i - first]
            log2 = ops.log(-expm1_1)
            log2_at[i - first] = log2
        for i in range(first, last):
            x = rows[stride + i]
            log_x = rows[2 * stride + i]
            log1 = log1_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            exp2 = exp2_at[i - first]
            log2 = log2_at[i - first]
            t1 = shape * x
            choice1 = ops.where(t1 > 0.0, t1, 0.0)
            choice2 = ops.where(t1 > 0.0, -t1, t1)
            t2 = (
                0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 +
                5.5114638447971785e-06 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 -
                0.00034722222222222224 * choice2 * choice2 * choice2 * choice2 - 1.033399470899471e-07 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            t3 = log1 - log2
            log_exprel1 = ops.where(choice2 > -0.2, t2, -t3)
            t4 = choice1 + log_exprel1 + log_rate + log_x
            exp1 = ops.exp(t4)
            choice1_by_shape = ops.where(t1 > 0.0, x, 0.0)
            choice2_by_shape = ops.where(t1 > 0.0, -x, x)
            t5 = (
                0.08333333333333333 * choice2 + 0.5 + 2.08767569878681e-08 * choice2 * choice2 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 + 3.306878306878307e-05 * choice2 *
                choice2 * choice2 * choice2 * choice2 - 0.001388888888888889 * choice2 * choice2 * choice2 -
                8.267195767195768e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            inverse1 = 1.0 / choice2
            inverse2 = 1.0 / expm1_1
            t6 = exp2 * inverse2 - inverse1
            slope1 = ops.where(choice2 > -0.2, t5, t6)
            t4_by_shape = choice1_by_shape + choice2_by_shape * slope1
            t7 = (
                0.00016534391534391533 * choice2 * choice2 * choice2 * choice2 + 0.08333333333333333 +
                1.8789081289081288e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 *
                choice2 - 0.004166666666666667 * choice2 * choice2 - 5.787037037037037e-06 * choice2 * choice2
                * choice2 * choice2 * choice2 * choice2
            )
            t8 = exp2 * inverse2 + inverse1 * inverse1 - exp2 * inverse2 * exp2 * inverse2
            slope2 = ops.where(choice2 > -0.2, t7, t8)
            t12 = choice2_by_shape * slope2 * choice2_by_shape + t4_by_shape * t4_by_shape
            abs2 = abs(log_x)
            abs3 = abs(choice1)
            abs4 = abs(log_exprel1)
            abs_x = abs(x)
            t11 = abs_shape * abs_x
            choice3 = ops.where(t1 > 0.0, 0.5 * t11, 0.0)
            abs5 = abs(slope1)
            error1 = 0.5 * abs4 + 0.5 * abs5 * abs_shape * abs_x
            error2 = 0.5 * abs2 + 0.5 * abs3 + 0.5 * abs4 + 0.5 * abs_log_rate + choice3 + error1
            error3 = 0.5 * exp1 + error2 * exp1
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * exp1)
            sum2 = ops.accumulate(sum2, weight * exp1 * t4_by_shape)
            sum3 = ops.accumulate(sum3, weight * exp1 * t12)
            sum4 = ops.accumulate(sum4, weight * error3)
    # The chain rule: value, gradient, Hessian
    out[0] = -sum1
    out[1] = -sum2
    out[2] = -sum1
    out[3] = -sum3
    out[4] = -sum2
    out[5] = -sum1
    # The value's rounding error, in units of 2.2e-16
    out[6] = abs(sum4) + ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    shape = theta[0]
    log_rate = theta[3]
    abs_log_rate = abs(log_rate)
    abs_shape = abs(shape)
    for i in range(count):
        x = rows[stride + i]
        log_x = rows[2 * stride + i]
        t1 = shape * x
        choice1 = ops.where(t1 > 0.0, t1, 0.0)
        choice2 = ops.where(t1 > 0.0, -t1, t1)
        t2 = (
            0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 *
            choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 +
            5.5114638447971785e-06 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 -
            0.00034722222222222224 * choice2 * choice2 * choice2 * choice2 - 1.033399470899471e-07 * choice2 *
            choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
        )
        log1 = ops.log(-choice2)
        expm1_1 = ops.expm1(choice2)
        log2 = ops.log(-expm1_1)
        t3 = log1 - log2
        log_exprel1 = ops.where(choice2 > -0.2, t2, -t3)
        t4 = choice1 + log_exprel1 + log_rate + log_x
        exp1 = ops.exp(t4)
        choice1_by_shape = ops.where(t1 > 0.0, x, 0.0)
        choice2_by_shape = ops.where(t1 > 0.0, -x, x)
        t5 = (
            0.08333333333333333 * choice2 + 0.5 + 2.08767569878681e-08 * choice2 * choice2 * choice2 * choice2
            * choice2 * choice2 * choice2 * choice2 * choice2 + 3.306878306878307e-05 * choice2 * choice2 *
            choice2 * choice2 * choice2 - 0.001388888888888889 * choice2 * choice2 * choice2 -
            8.267195767195768e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
        )
        exp2 = ops.exp(choice2)
        inverse1 = 1.0 / choice2
        inverse2 = 1.0 / expm1_1
        t6 = exp2 * inverse2 - inverse1
        slope1 = ops.where(choice2 > -0.2, t5, t6)
        t4_by_shape = choice1_by_shape + choice2_by_shape * slope1
        t7 = (
            0.00016534391534391533 * choice2 * choice2 * choice2 * choice2 + 0.08333333333333333 +
            1.8789081289081288e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 *
            choice2 - 0.004166666666666667 * choice2 * choice2 - 5.787037037037037e-06 * choice2 * choice2 *
            choice2 * choice2 * choice2 * choice2
        )
        t8 = exp2 * inverse2 + inverse1 * inverse1 - exp2 * inverse2 * exp2 * inverse2
        slope2 = ops.where(choice2 > -0.2, t7, t8)
        abs_x = abs(x)
        abs2 = abs(log_x)
        abs3 = abs(choice1)
        abs4 = abs(log_exprel1)
        t11 = abs_shape * abs_x
        choice3 = ops.where(t1 > 0.0, 0.5 * t11, 0.0)
        abs5 = abs(slope1)
        error1 = 0.5 * abs4 + 0.5 * abs5 * abs_shape * abs_x
        error2 = 0.5 * abs2 + 0.5 * abs3 + 0.5 * abs4 + 0.5 * abs_log_rate + choice3 + error1
        error3 = 0.5 * exp1 + error2 * exp1
        out[0 + i] = log_rate + shape * x - exp1
        out[64 + i] = x - exp1 * t4_by_shape
        out[128 + i] = 1.0 - exp1
        out[192 + i] = -choice2_by_shape * exp1 * slope2 * choice2_by_shape - exp1 * t4_by_shape * t4_by_shape
        out[256 + i] = -exp1 * t4_by_shape
        out[320 + i] = -exp1
        out[384 + i] = abs_log_rate + abs_shape * abs_x + error3


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    shape = theta[0]
    log_rate = theta[3]
    abs_log_rate = abs(log_rate)
    abs_shape = abs(shape)
    for i in range(count):
        x = rows[stride + i]
        log_x = rows[2 * stride + i]
        t1 = shape * x
        choice1 = ops.where(t1 > 0.0, t1, 0.0)
        choice2 = ops.where(t1 > 0.0, -t1, t1)
        t2 = (
            0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 *
            choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 +
            5.5114638447971785e-06 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 -
            0.00034722222222222224 * choice2 * choice2 * choice2 * choice2 - 1.033399470899471e-07 * choice2 *
            choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
        )
        log1 = ops.log(-choice2)
        expm1_1 = ops.expm1(choice2)
        log2 = ops.log(-expm1_1)
        t3 = log1 - log2
        log_exprel1 = ops.where(choice2 > -0.2, t2, -t3)
        t4 = choice1 + log_exprel1 + log_rate + log_x
        exp1 = ops.exp(t4)
        choice1_by_shape = ops.where(t1 > 0.0, x, 0.0)
        choice2_by_shape = ops.where(t1 > 0.0, -x, x)
        t5 = (
            0.08333333333333333 * choice2 + 0.5 + 2.08767569878681e-08 * choice2 * choice2 * choice2 * choice2
            * choice2 * choice2 * choice2 * choice2 * choice2 + 3.306878306878307e-05 * choice2 * choice2 *
            choice2 * choice2 * choice2 - 0.001388888888888889 * choice2 * choice2 * choice2 -
            8.267195767195768e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
        )
        exp2 = ops.exp(choice2)
        inverse1 = 1.0 / choice2
        inverse2 = 1.0 / expm1_1
        t6 = exp2 * inverse2 - inverse1
        slope1 = ops.where(choice2 > -0.2, t5, t6)
        t4_by_shape = choice1_by_shape + choice2_by_shape * slope1
        t7 = (
            0.00016534391534391533 * choice2 * choice2 * choice2 * choice2 + 0.08333333333333333 +
            1.8789081289081288e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 *
            choice2 - 0.004166666666666667 * choice2 * choice2 - 5.787037037037037e-06 * choice2 * choice2 *
            choice2 * choice2 * choice2 * choice2
        )
        t8 = exp2 * inverse2 + inverse1 * inverse1 - exp2 * inverse2 * exp2 * inverse2
        slope2 = ops.where(choice2 > -0.2, t7, t8)
        abs2 = abs(log_x)
        abs3 = abs(choice1)
        abs4 = abs(log_exprel1)
        abs_x = abs(x)
        t11 = abs_shape * abs_x
        choice3 = ops.where(t1 > 0.0, 0.5 * t11, 0.0)
        abs5 = abs(slope1)
        error1 = 0.5 * abs4 + 0.5 * abs5 * abs_shape * abs_x
        error2 = 0.5 * abs2 + 0.5 * abs3 + 0.5 * abs4 + 0.5 * abs_log_rate + choice3 + error1
        error3 = 0.5 * exp1 + error2 * exp1
        out[0 + i] = -exp1
        out[64 + i] = -exp1 * t4_by_shape
        out[128 + i] = -exp1
        out[192 + i] = -choice2_by_shape * exp1 * slope2 * choice2_by_shape - exp1 * t4_by_shape * t4_by_shape
        out[256 + i] = -exp1 * t4_by_shape
        out[320 + i] = -exp1
        out[384 + i] = error3


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    shape = theta[0]
    log_rate = theta[3]
    abs_log_rate = abs(log_rate)
    abs_shape = abs(shape)
    for i in range(count):
        x = rows[stride + i]
        log_x = rows[2 * stride + i]
        t1 = shape * x
        choice1 = ops.where(t1 > 0.0, t1, 0.0)
        choice2 = ops.where(t1 > 0.0, -t1, t1)
        t2 = (
            0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 *
            choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 +
            5.5114638447971785e-06 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 -
            0.00034722222222222224 * choice2 * choice2 * choice2 * choice2 - 1.033399470899471e-07 * choice2 *
            choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
        )
        log1 = ops.log(-choice2)
        expm1_1 = ops.expm1(choice2)
        log2 = ops.log(-expm1_1)
        t3 = log1 - log2
        log_exprel1 = ops.where(choice2 > -0.2, t2, -t3)
        t4 = choice1 + log_exprel1 + log_rate + log_x
        exp1 = ops.exp(t4)
        exp3 = ops.exp(-exp1)
        expm1_2 = ops.expm1(-exp1)
        log3 = ops.log_with(-expm1_2, -exp3)
        log_fail1 = ops.where(t4 > -37.0, log3, t4)
        inverse3 = 1.0 / expm1_2
        product1 = ops.where(exp3 == 0.0, 0.0, exp3 * exp1)
        t9 = inverse3 * product1
        fail_slope1 = ops.where(t4 > -37.0, -t9, 1.0)
        choice1_by_shape = ops.where(t1 > 0.0, x, 0.0)
        choice2_by_shape = ops.where(t1 > 0.0, -x, x)
        t5 = (
            0.08333333333333333 * choice2 + 0.5 + 2.08767569878681e-08 * choice2 * choice2 * choice2 * choice2
            * choice2 * choice2 * choice2 * choice2 * choice2 + 3.306878306878307e-05 * choice2 * choice2 *
            choice2 * choice2 * choice2 - 0.001388888888888889 * choice2 * choice2 * choice2 -
            8.267195767195768e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
        )
        exp2 = ops.exp(choice2)
        inverse1 = 1.0 / choice2
        inverse2 = 1.0 / expm1_1
        t6 = exp2 * inverse2 - inverse1
        slope1 = ops.where(choice2 > -0.2, t5, t6)
        t4_by_shape = choice1_by_shape + choice2_by_shape * slope1
        t10 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t10)
        t7 = (
            0.00016534391534391533 * choice2 * choice2 * choice2 * choice2 + 0.08333333333333333 +
            1.8789081289081288e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 *
            choice2 - 0.004166666666666667 * choice2 * choice2 - 5.787037037037037e-06 * choice2 * choice2 *
            choice2 * choice2 * choice2 * choice2
        )
        t8 = exp2 * inverse2 + inverse1 * inverse1 - exp2 * inverse2 * exp2 * inverse2
        slope2 = ops.where(choice2 > -0.2, t7, t8)
        abs6 = abs(log_fail1)
        abs7 = abs(fail_slope1)
        abs2 = abs(log_x)
        abs3 = abs(choice1)
        abs4 = abs(log_exprel1)
        abs_x = abs(x)
        t11 = abs_shape * abs_x
        choice3 = ops.where(t1 > 0.0, 0.5 * t11, 0.0)
        abs5 = abs(slope1)
        error1 = 0.5 * abs4 + 0.5 * abs5 * abs_shape * abs_x
        error2 = 0.5 * abs2 + 0.5 * abs3 + 0.5 * abs4 + 0.5 * abs_log_rate + choice3 + error1
        error4 = 0.5 * abs6 + abs7 * error2
        out[0 + i] = log_fail1
        out[64 + i] = fail_slope1 * t4_by_shape
        out[128 + i] = fail_slope1
        out[192 + i] = (
            choice2_by_shape * fail_slope1 * slope2 * choice2_by_shape + product2 * t4_by_shape * t4_by_shape
        )
        out[256 + i] = product2 * t4_by_shape
        out[320 + i] = product2
        out[384 + i] = error4


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_middle = frame[1]
    # shape
    z_shape = z[0]
    inverse1 = 1.0 / x_middle
    sinh_z_shape = math.sinh(z_shape)
    cosh_z_shape = math.cosh(z_shape)
    shape = inverse1 * sinh_z_shape if math.isnan(held[0]) else held[0]
    theta[0] = shape
    theta[2] = shape
    links[1] = cosh_z_shape * inverse1
    links[3] = inverse1 * sinh_z_shape
    # rate
    z_rate = z[1]
    t1 = shape * x_middle
    choice1 = ops.where(t1 > 0.0, t1, 0.0)
    choice2 = ops.where(t1 > 0.0, -t1, t1)
    t2 = (
        0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 * choice2 *
        choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 + 5.5114638447971785e-06
        * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 - 0.00034722222222222224 * choice2 *
        choice2 * choice2 * choice2 - 1.033399470899471e-07 * choice2 * choice2 * choice2 * choice2 * choice2
        * choice2 * choice2 * choice2
    )
    log1 = math.log(-choice2)
    expm1_1 = math.expm1(choice2)
    log2 = math.log(-expm1_1)
    t3 = log1 - log2
    log_exprel1 = ops.where(choice2 > -0.2, t2, -t3)
    log_x_middle = math.log(x_middle)
    choice1_by_shape = ops.where(t1 > 0.0, x_middle, 0.0)
    choice2_by_shape = ops.where(t1 > 0.0, -x_middle, x_middle)
    t4 = (
        0.08333333333333333 * choice2 + 0.5 + 2.08767569878681e-08 * choice2 * choice2 * choice2 * choice2 *
        choice2 * choice2 * choice2 * choice2 * choice2 + 3.306878306878307e-05 * choice2 * choice2 * choice2
        * choice2 * choice2 - 0.001388888888888889 * choice2 * choice2 * choice2 - 8.267195767195768e-07 *
        choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
    )
    exp1 = math.exp(choice2)
    inverse2 = 1.0 / choice2
    inverse3 = 1.0 / expm1_1
    t5 = exp1 * inverse3 - inverse2
    slope1 = ops.where(choice2 > -0.2, t4, t5)
    t6 = (
        0.00016534391534391533 * choice2 * choice2 * choice2 * choice2 + 0.08333333333333333 +
        1.8789081289081288e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
        - 0.004166666666666667 * choice2 * choice2 - 5.787037037037037e-06 * choice2 * choice2 * choice2 *
        choice2 * choice2 * choice2
    )
    t7 = exp1 * inverse3 + inverse2 * inverse2 - exp1 * inverse3 * exp1 * inverse3
    slope2 = ops.where(choice2 > -0.2, t6, t7)
    log_rate = z_rate - 0.375 - choice1 - log_exprel1 - log_x_middle if math.isnan(held[1]) else held[3]
    rate = math.exp(log_rate) if math.isnan(held[1]) else held[1]
    theta[1] = rate
    theta[3] = log_rate
    links[7] = -choice1_by_shape - choice2_by_shape * slope1
    links[8] = 1.0
    links[9] = -choice2_by_shape * slope2 * choice2_by_shape


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    shape = theta[0]
    log_rate = theta[3]
    x_middle = rows[1]
    t1 = shape * x_middle
    asinh1 = math.asinh(t1)
    choice1 = ops.where(t1 > 0.0, t1, 0.0)
    choice2 = ops.where(t1 > 0.0, -t1, t1)
    t2 = (
        0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 * choice2 *
        choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 + 5.5114638447971785e-06
        * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 - 0.00034722222222222224 * choice2 *
        choice2 * choice2 * choice2 - 1.033399470899471e-07 * choice2 * choice2 * choice2 * choice2 * choice2
        * choice2 * choice2 * choice2
    )
    log1 = math.log(-choice2)
    expm1_1 = math.expm1(choice2)
    log2 = math.log(-expm1_1)
    t3 = log1 - log2
    log_exprel1 = ops.where(choice2 > -0.2, t2, -t3)
    log_x_middle = math.log(x_middle)
    out[0] = asinh1
    out[1] = 0.375 + choice1 + log_exprel1 + log_rate + log_x_middle


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    log_rate = theta[3]
    abs_log_rate = abs(log_rate)
    abs_shape = abs(shape)
    log_x_at = ops.buffer()
    log1_at = ops.buffer()
    expm1_1_at = ops.buffer()
    exp2_at = ops.buffer()
    log2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            t1 = shape * x
            choice2 = ops.where(t1 > 0.0, -t1, t1)
            log1 = ops.log(-choice2)
            expm1_1 = ops.expm1(choice2)
            exp2 = ops.exp(choice2)
            log_x_at[i - first] = log_x
            log1_at[i - first] = log1
            expm1_1_at[i - first] = expm1_1
            exp2_at[i - first] = exp2
        for i in range(first, last):
            expm1_1 = expm1_1_at[i - first]
            log2 = ops.log(-expm1_1)
            log2_at[i - first] = log2
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            exp2 = exp2_at[i - first]
            log2 = log2_at[i - first]
            abs2 = abs(log_x)
            t1 = shape * x
            choice1 = ops.where(t1 > 0.0, t1, 0.0)
            abs3 = abs(choice1)
            choice2 = ops.where(t1 > 0.0, -t1, t1)
            t2 = (
                0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 +
                5.5114638447971785e-06 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 -
                0.00034722222222222224 * choice2 * choice2 * choice2 * choice2 - 1.033399470899471e-07 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            t3 = log1 - log2
            log_exprel1 = ops.where(choice2 > -0.2, t2, -t3)
            abs4 = abs(log_exprel1)
            abs_x = abs(x)
            t11 = abs_shape * abs_x
            choice3 = ops.where(t1 > 0.0, 0.5 * t11, 0.0)
            t5 = (
                0.08333333333333333 * choice2 + 0.5 + 2.08767569878681e-08 * choice2 * choice2 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 + 3.306878306878307e-05 * choice2 *
                choice2 * choice2 * choice2 * choice2 - 0.001388888888888889 * choice2 * choice2 * choice2 -
                8.267195767195768e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            inverse1 = 1.0 / choice2
            inverse2 = 1.0 / expm1_1
            t6 = exp2 * inverse2 - inverse1
            slope1 = ops.where(choice2 > -0.2, t5, t6)
            abs5 = abs(slope1)
            error1 = 0.5 * abs4 + 0.5 * abs5 * abs_shape * abs_x
            error2 = 0.5 * abs2 + 0.5 * abs3 + 0.5 * abs4 + 0.5 * abs_log_rate + choice3 + error1
            t4 = choice1 + log_exprel1 + log_rate + log_x
            exp1 = ops.exp(t4)
            error3 = 0.5 * exp1 + error2 * exp1
            t13 = log_rate + shape * x - exp1
            abs8 = abs(t13)
            t14 = 50000000.0 + 50000000.0 * abs8
            choice4 = ops.where(error3 > t14, math.nan, t13)
            out[i] = choice4


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    log_rate = theta[3]
    abs_log_rate = abs(log_rate)
    abs_shape = abs(shape)
    log_x_at = ops.buffer()
    log1_at = ops.buffer()
    expm1_1_at = ops.buffer()
    exp2_at = ops.buffer()
    log2_at = ops.buffer()
    exp1_at = ops.buffer()
    exp3_at = ops.buffer()
    expm1_2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            t1 = shape * x
            choice2 = ops.where(t1 > 0.0, -t1, t1)
            log1 = ops.log(-choice2)
            expm1_1 = ops.expm1(choice2)
            exp2 = ops.exp(choice2)
            log_x_at[i - first] = log_x
            log1_at[i - first] = log1
            expm1_1_at[i - first] = expm1_1
            exp2_at[i - first] = exp2
        for i in range(first, last):
            expm1_1 = expm1_1_at[i - first]
            log2 = ops.log(-expm1_1)
            log2_at[i - first] = log2
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            t1 = shape * x
            choice1 = ops.where(t1 > 0.0, t1, 0.0)
            choice2 = ops.where(t1 > 0.0, -t1, t1)
            t2 = (
                0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 +
                5.5114638447971785e-06 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 -
                0.00034722222222222224 * choice2 * choice2 * choice2 * choice2 - 1.033399470899471e-07 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            t3 = log1 - log2
            log_exprel1 = ops.where(choice2 > -0.2, t2, -t3)
            t4 = choice1 + log_exprel1 + log_rate + log_x
            exp1 = ops.exp(t4)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            exp3 = ops.exp(-exp1)
            expm1_2 = ops.expm1(-exp1)
            exp3_at[i - first] = exp3
            expm1_2_at[i - first] = expm1_2
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            exp2 = exp2_at[i - first]
            log2 = log2_at[i - first]
            exp1 = exp1_at[i - first]
            exp3 = exp3_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            t1 = shape * x
            choice1 = ops.where(t1 > 0.0, t1, 0.0)
            choice2 = ops.where(t1 > 0.0, -t1, t1)
            t2 = (
                0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 +
                5.5114638447971785e-06 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 -
                0.00034722222222222224 * choice2 * choice2 * choice2 * choice2 - 1.033399470899471e-07 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            t3 = log1 - log2
            log_exprel1 = ops.where(choice2 > -0.2, t2, -t3)
            t4 = choice1 + log_exprel1 + log_rate + log_x
            log3 = ops.log_with(-expm1_2, -exp3)
            log_fail1 = ops.where(t4 > -37.0, log3, t4)
            abs6 = abs(log_fail1)
            inverse3 = 1.0 / expm1_2
            product1 = ops.where(exp3 == 0.0, 0.0, exp3 * exp1)
            t9 = inverse3 * product1
            fail_slope1 = ops.where(t4 > -37.0, -t9, 1.0)
            abs7 = abs(fail_slope1)
            abs2 = abs(log_x)
            abs3 = abs(choice1)
            abs4 = abs(log_exprel1)
            abs_x = abs(x)
            t11 = abs_shape * abs_x
            choice3 = ops.where(t1 > 0.0, 0.5 * t11, 0.0)
            t5 = (
                0.08333333333333333 * choice2 + 0.5 + 2.08767569878681e-08 * choice2 * choice2 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 + 3.306878306878307e-05 * choice2 *
                choice2 * choice2 * choice2 * choice2 - 0.001388888888888889 * choice2 * choice2 * choice2 -
                8.267195767195768e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            inverse1 = 1.0 / choice2
            inverse2 = 1.0 / expm1_1
            t6 = exp2 * inverse2 - inverse1
            slope1 = ops.where(choice2 > -0.2, t5, t6)
            abs5 = abs(slope1)
            error1 = 0.5 * abs4 + 0.5 * abs5 * abs_shape * abs_x
            error2 = 0.5 * abs2 + 0.5 * abs3 + 0.5 * abs4 + 0.5 * abs_log_rate + choice3 + error1
            error4 = 0.5 * abs6 + abs7 * error2
            abs9 = abs(log_fail1)
            t15 = 50000000.0 + 50000000.0 * abs9
            choice5 = ops.where(error4 > t15, math.nan, log_fail1)
            out[i] = choice5


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    log_rate = theta[3]
    abs_log_rate = abs(log_rate)
    abs_shape = abs(shape)
    log_x_at = ops.buffer()
    log1_at = ops.buffer()
    expm1_1_at = ops.buffer()
    exp2_at = ops.buffer()
    log2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            t1 = shape * x
            choice2 = ops.where(t1 > 0.0, -t1, t1)
            log1 = ops.log(-choice2)
            expm1_1 = ops.expm1(choice2)
            exp2 = ops.exp(choice2)
            log_x_at[i - first] = log_x
            log1_at[i - first] = log1
            expm1_1_at[i - first] = expm1_1
            exp2_at[i - first] = exp2
        for i in range(first, last):
            expm1_1 = expm1_1_at[i - first]
            log2 = ops.log(-expm1_1)
            log2_at[i - first] = log2
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            exp2 = exp2_at[i - first]
            log2 = log2_at[i - first]
            abs2 = abs(log_x)
            t1 = shape * x
            choice1 = ops.where(t1 > 0.0, t1, 0.0)
            abs3 = abs(choice1)
            choice2 = ops.where(t1 > 0.0, -t1, t1)
            t2 = (
                0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 +
                5.5114638447971785e-06 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 -
                0.00034722222222222224 * choice2 * choice2 * choice2 * choice2 - 1.033399470899471e-07 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            t3 = log1 - log2
            log_exprel1 = ops.where(choice2 > -0.2, t2, -t3)
            abs4 = abs(log_exprel1)
            abs_x = abs(x)
            t11 = abs_shape * abs_x
            choice3 = ops.where(t1 > 0.0, 0.5 * t11, 0.0)
            t5 = (
                0.08333333333333333 * choice2 + 0.5 + 2.08767569878681e-08 * choice2 * choice2 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 + 3.306878306878307e-05 * choice2 *
                choice2 * choice2 * choice2 * choice2 - 0.001388888888888889 * choice2 * choice2 * choice2 -
                8.267195767195768e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            inverse1 = 1.0 / choice2
            inverse2 = 1.0 / expm1_1
            t6 = exp2 * inverse2 - inverse1
            slope1 = ops.where(choice2 > -0.2, t5, t6)
            abs5 = abs(slope1)
            error1 = 0.5 * abs4 + 0.5 * abs5 * abs_shape * abs_x
            error2 = 0.5 * abs2 + 0.5 * abs3 + 0.5 * abs4 + 0.5 * abs_log_rate + choice3 + error1
            t4 = choice1 + log_exprel1 + log_rate + log_x
            exp1 = ops.exp(t4)
            error3 = 0.5 * exp1 + error2 * exp1
            abs10 = abs(exp1)
            t16 = 50000000.0 + 50000000.0 * abs10
            choice6 = ops.where(error3 > t16, math.nan, -exp1)
            out[i] = choice6


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    log_rate = theta[3]
    for i in range(count):
        x = rows[i]
        out[i] = log_rate + shape * x


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    shape = theta[0]
    log_rate = theta[3]
    abs_log_rate = abs(log_rate)
    abs_shape = abs(shape)
    log_x_at = ops.buffer()
    log1_at = ops.buffer()
    expm1_1_at = ops.buffer()
    exp2_at = ops.buffer()
    log2_at = ops.buffer()
    exp1_at = ops.buffer()
    expm1_2_at = ops.buffer()
    exp3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            t1 = shape * x
            choice2 = ops.where(t1 > 0.0, -t1, t1)
            log1 = ops.log(-choice2)
            expm1_1 = ops.expm1(choice2)
            exp2 = ops.exp(choice2)
            log_x_at[i - first] = log_x
            log1_at[i - first] = log1
            expm1_1_at[i - first] = expm1_1
            exp2_at[i - first] = exp2
        for i in range(first, last):
            expm1_1 = expm1_1_at[i - first]
            log2 = ops.log(-expm1_1)
            log2_at[i - first] = log2
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            t1 = shape * x
            choice1 = ops.where(t1 > 0.0, t1, 0.0)
            choice2 = ops.where(t1 > 0.0, -t1, t1)
            t2 = (
                0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 +
                5.5114638447971785e-06 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 -
                0.00034722222222222224 * choice2 * choice2 * choice2 * choice2 - 1.033399470899471e-07 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            t3 = log1 - log2
            log_exprel1 = ops.where(choice2 > -0.2, t2, -t3)
            t4 = choice1 + log_exprel1 + log_rate + log_x
            exp1 = ops.exp(t4)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            expm1_2 = ops.expm1(-exp1)
            exp3 = ops.exp(-exp1)
            expm1_2_at[i - first] = expm1_2
            exp3_at[i - first] = exp3
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            log1 = log1_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            exp2 = exp2_at[i - first]
            log2 = log2_at[i - first]
            exp1 = exp1_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            exp3 = exp3_at[i - first]
            inverse4 = 1.0 / x
            t1 = shape * x
            choice1 = ops.where(t1 > 0.0, t1, 0.0)
            choice2 = ops.where(t1 > 0.0, -t1, t1)
            t2 = (
                0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 +
                5.5114638447971785e-06 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 -
                0.00034722222222222224 * choice2 * choice2 * choice2 * choice2 - 1.033399470899471e-07 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            t3 = log1 - log2
            log_exprel1 = ops.where(choice2 > -0.2, t2, -t3)
            t4 = choice1 + log_exprel1 + log_rate + log_x
            inverse3 = 1.0 / expm1_2
            product1 = ops.where(exp3 == 0.0, 0.0, exp3 * exp1)
            t9 = inverse3 * product1
            fail_slope1 = ops.where(t4 > -37.0, -t9, 1.0)
            choice1_by_x = ops.where(t1 > 0.0, shape, 0.0)
            choice2_by_x = ops.where(t1 > 0.0, -shape, shape)
            t5 = (
                0.08333333333333333 * choice2 + 0.5 + 2.08767569878681e-08 * choice2 * choice2 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 + 3.306878306878307e-05 * choice2 *
                choice2 * choice2 * choice2 * choice2 - 0.001388888888888889 * choice2 * choice2 * choice2 -
                8.267195767195768e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            inverse1 = 1.0 / choice2
            inverse2 = 1.0 / expm1_1
            t6 = exp2 * inverse2 - inverse1
            slope1 = ops.where(choice2 > -0.2, t5, t6)
            t4_by_x = choice1_by_x + choice2_by_x * slope1 + inverse4
            t17 = fail_slope1 * t4_by_x
            log4 = ops.log(t17)
            abs12 = abs(log4)
            choice7 = ops.where(abs12 > 1e+308, math.nan, log4)
            log3 = ops.log_with(-expm1_2, -exp3)
            log_fail1 = ops.where(t4 > -37.0, log3, t4)
            t19 = exp1 + log_fail1 - log_rate - shape * x
            choice8 = ops.where(log_fail1 > -50.0, -t19, choice7)
            abs2 = abs(log_x)
            abs3 = abs(choice1)
            abs4 = abs(log_exprel1)
            abs_x = abs(x)
            t11 = abs_shape * abs_x
            choice3 = ops.where(t1 > 0.0, 0.5 * t11, 0.0)
            abs5 = abs(slope1)
            error1 = 0.5 * abs4 + 0.5 * abs5 * abs_shape * abs_x
            error2 = 0.5 * abs2 + 0.5 * abs3 + 0.5 * abs4 + 0.5 * abs_log_rate + choice3 + error1
            error3 = 0.5 * exp1 + error2 * exp1
            abs6 = abs(log_fail1)
            abs7 = abs(fail_slope1)
            error4 = 0.5 * abs6 + abs7 * error2
            t18 = error3 + error4
            abs11 = abs(t19)
            t20 = 50000000.0 + 50000000.0 * abs11
            choice9 = ops.where(t18 > t20, math.nan, choice8)
            choice10 = ops.where(log_fail1 > -50.0, choice9, choice8)
            out[i] = choice10


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    shape = theta[0]
    rate = theta[1]
    inverse5 = 1.0 / rate
    c1 = inverse5 * shape
    inverse9 = 1.0 / shape
    log5_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t21 = tail - 1.0
            choice11 = ops.where(tail > 0.0, -t21, -tail)
            t22 = 1.0 + tail
            choice12 = ops.where(tail > 0.0, tail, t22)
            log5 = ops.log_with(choice11, -choice12)
            log5_at[i - first] = log5
        for i in range(first, last):
            log5 = log5_at[i - first]
            t24 = c1 * log5 - 1.0
            inverse7 = 1.0 / t24
            t23 = c1 * log5
            log1p1 = ops.log1p(-t23)
            inverse8 = 1.0 / log1p1
            t25 = c1 * inverse7 * inverse8 * log5
            abs14 = abs(t25)
            abs13 = abs(t23)
            inverse6 = 1.0 / abs13
            t26 = 1e-308 * inverse6 + abs14
            t27 = inverse9 * log1p1
            choice13 = ops.where(200.0 > t26, t27, math.nan)
            choice14 = ops.where(choice13 > 1e+308, math.nan, choice13)
            choice15 = ops.where(0.0 > choice13, math.nan, choice14)
            out[i] = choice15
