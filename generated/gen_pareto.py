"""Written by `ogive generate`. Do not edit.

F(x) = 1 - (1 + xi*x/sigma)**(-1/xi)

An exact observation costs 2 transcendental calls, 81 other operations and 11 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'gen_pareto',
    'cdf': '1 - (1 + xi*x/sigma)**(-1/xi)',
    'params': ['sigma', 'xi'],
    'bounds': {'sigma': '(0, inf)', 'xi': '(-inf, inf)'},
    'support': ['0', 'inf'],
    'title': 'Generalised Pareto',
    'reference': '',
}
STRUCTURE = {
    'columns': 3,
    'chart_order': [0, 1],
    'box': [(None, None), (None, None)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-2.5, 2.5), (-3.0, 3.0)],
    'home': {'z': [0.0, 0.0], 'slopes': [0.0, 0.0], 'spread': 0.0},
    'steepness': [False, False],
    'one_maximum': False,
    'lone_shape': None,
    'exponential': False,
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
    xi = theta[1]
    log_sigma = theta[2]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * xi
    inverse2 = 1.0 / xi
    abs_xi = abs(xi)
    abs4 = abs(inverse1)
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
    log1p1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = inverse1 * x
            t2 = t1 * xi
            log1p1 = ops.log1p(t2)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            x = rows[stride + i]
            log1p1 = log1p1_at[i - first]
            t4 = 1.0 + c1 * x
            choice2 = ops.where(-t4 > -5e-324, -math.inf, 0.0)
            t1 = inverse1 * x
            t2 = t1 * xi
            abs1 = abs(t2)
            t3 = inverse2 * log1p1
            choice1 = ops.where(t2 > 1e+308, math.nan, t3)
            log1p_over1 = ops.where(abs1 > 1e-17, choice1, t1)
            t5 = 1.0 + t2
            inverse3 = 1.0 / t5
            t6 = log1p_over1 * xi
            expm1_1 = ops.expm1(-t6)
            exp_rest1 = ops.exp_rest(2, -t6, expm1_1)
            exp_rest2 = ops.exp_rest(3, -t6, expm1_1)
            slope1 = exp_rest1 - 2.0 * exp_rest2
            t6_by_xi = exp_rest1 * log1p_over1 * xi * log1p_over1 - log1p_over1
            abs3 = abs(log1p_over1)
            inverse5 = 1.0 / t4
            abs5 = abs(inverse5)
            abs_x = abs(x)
            error1 = 0.5 * abs3 + 1.0 + abs4 * abs5 * abs_x
            error2 = 0.5 * abs3 * abs_xi + abs_xi * error1
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * choice2)
            sum2 = ops.accumulate(sum2, weight * log1p_over1)
            sum3 = ops.accumulate(sum3, weight)
            sum4 = ops.accumulate(sum4, weight * inverse3 * t1)
            sum5 = ops.accumulate(sum5, weight * exp_rest1 * log1p_over1 * log1p_over1)
            sum6 = ops.accumulate(sum6, weight * inverse3 * t1 * t2 * inverse3)
            sum7 = ops.accumulate(sum7, weight * inverse3 * log1p_over1 * slope1 * t2 * log1p_over1)
            sum8 = ops.accumulate(sum8, weight * exp_rest1 * inverse3 * log1p_over1 * t1)
            sum9 = (
                ops.accumulate(sum9, weight * exp_rest1 * log1p_over1 * exp_rest1 * log1p_over1 * log1p_over1)
            )
            sum10 = ops.accumulate(sum10, weight * log1p_over1 * slope1 * t6_by_xi * log1p_over1)
            sum11 = ops.accumulate(sum11, weight * error2)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1 - log_sigma * sum3 - sum2 - sum2 * xi
    out[1] = sum4 + sum4 * xi - sum3
    out[2] = sum5 + sum5 * xi - sum2
    out[3] = sum6 + sum6 * xi - sum4 - sum4 * xi
    out[4] = sum4 + sum7 + sum7 * xi - 2.0 * sum8 - 2.0 * sum8 * xi
    out[5] = 2.0 * sum5 + sum10 + sum10 * xi - 2.0 * sum9 - 2.0 * sum9 * xi
    # The value's rounding error, in units of 2.2e-16
    out[6] = (
        abs(sum11) + ops.sum_rounding(abs(log_sigma * sum3) + abs(sum1) + abs(sum2 * xi) + abs(sum2), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    sigma = theta[0]
    xi = theta[1]
    choice3 = ops.where(xi > 0.0, 0.0, -math.inf)
    inverse1 = 1.0 / sigma
    inverse2 = 1.0 / xi
    c1 = inverse1 * xi
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    log1p1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            t1 = inverse1 * x
            t2 = t1 * xi
            log1p1 = ops.log1p(t2)
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            x = rows[stride + i]
            log1p1 = log1p1_at[i - first]
            t1 = inverse1 * x
            t2 = t1 * xi
            abs1 = abs(t2)
            t3 = inverse2 * log1p1
            choice1 = ops.where(t2 > 1e+308, math.nan, t3)
            log1p_over1 = ops.where(abs1 > 1e-17, choice1, t1)
            t4 = 1.0 + c1 * x
            choice4 = ops.where(-t4 > -5e-324, choice3, -log1p_over1)
            t5 = 1.0 + t2
            inverse3 = 1.0 / t5
            t7 = inverse3 * t1
            choice4_by_sigma = ops.where(-t4 > -5e-324, 0.0, t7)
            t6 = log1p_over1 * xi
            expm1_1 = ops.expm1(-t6)
            exp_rest1 = ops.exp_rest(2, -t6, expm1_1)
            t8 = exp_rest1 * log1p_over1 * log1p_over1
            choice4_by_xi = ops.where(-t4 > -5e-324, 0.0, t8)
            t7_by_sigma = inverse3 * t1 * t2 * inverse3 - inverse3 * t1
            choice4_by_sigma_by_sigma = ops.where(-t4 > -5e-324, 0.0, t7_by_sigma)
            exp_rest2 = ops.exp_rest(3, -t6, expm1_1)
            slope1 = exp_rest1 - 2.0 * exp_rest2
            t8_by_sigma = (
                2.0 * exp_rest1 * inverse3 * log1p_over1 * t1 - inverse3 * log1p_over1 * slope1 * t2 *
                log1p_over1
            )
            choice4_by_xi_by_sigma = ops.where(-t4 > -5e-324, 0.0, -t8_by_sigma)
            t6_by_xi = exp_rest1 * log1p_over1 * xi * log1p_over1 - log1p_over1
            t8_by_xi = (
                2.0 * exp_rest1 * log1p_over1 * exp_rest1 * log1p_over1 * log1p_over1 - log1p_over1 * slope1 *
                t6_by_xi * log1p_over1
            )
            choice4_by_xi_by_xi = ops.where(-t4 > -5e-324, 0.0, -t8_by_xi)
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * choice4)
            sum2 = ops.accumulate(sum2, weight * choice4_by_sigma)
            sum3 = ops.accumulate(sum3, weight * choice4_by_xi)
            sum4 = ops.accumulate(sum4, weight * choice4_by_sigma_by_sigma)
            sum5 = ops.accumulate(sum5, weight * choice4_by_xi_by_sigma)
            sum6 = ops.accumulate(sum6, weight * choice4_by_xi_by_xi)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1
    out[1] = sum2
    out[2] = sum3
    out[3] = sum4
    out[4] = sum5
    out[5] = sum6
    # The value's rounding error, in units of 2.2e-16
    out[6] = ops.sum_rounding(abs(sum1), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    sigma = theta[0]
    xi = theta[1]
    log_sigma = theta[2]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * xi
    inverse2 = 1.0 / xi
    abs_log_sigma = abs(log_sigma)
    c2 = 1.0 + abs_log_sigma
    abs_xi = abs(xi)
    abs4 = abs(inverse1)
    for i in range(count):
        x = rows[stride + i]
        t4 = 1.0 + c1 * x
        choice2 = ops.where(-t4 > -5e-324, -math.inf, 0.0)
        t1 = inverse1 * x
        t2 = t1 * xi
        abs1 = abs(t2)
        log1p1 = ops.log1p(t2)
        t3 = inverse2 * log1p1
        choice1 = ops.where(t2 > 1e+308, math.nan, t3)
        log1p_over1 = ops.where(abs1 > 1e-17, choice1, t1)
        t5 = 1.0 + t2
        inverse3 = 1.0 / t5
        t6 = log1p_over1 * xi
        expm1_1 = ops.expm1(-t6)
        exp_rest1 = ops.exp_rest(2, -t6, expm1_1)
        exp_rest2 = ops.exp_rest(3, -t6, expm1_1)
        slope1 = exp_rest1 - 2.0 * exp_rest2
        t6_by_xi = exp_rest1 * log1p_over1 * xi * log1p_over1 - log1p_over1
        abs3 = abs(log1p_over1)
        abs6 = abs(choice2)
        inverse5 = 1.0 / t4
        abs5 = abs(inverse5)
        abs_x = abs(x)
        error1 = 0.5 * abs3 + 1.0 + abs4 * abs5 * abs_x
        error2 = 0.5 * abs3 * abs_xi + abs_xi * error1
        out[0 + i] = choice2 - log1p_over1 - log1p_over1 * xi - log_sigma
        out[64 + i] = inverse3 * t1 + inverse3 * t1 * xi - 1.0
        out[128 + i] = (
            exp_rest1 * log1p_over1 * log1p_over1 + exp_rest1 * log1p_over1 * xi * log1p_over1 - log1p_over1
        )
        out[192 + i] = (
            inverse3 * t1 * t2 * inverse3 + inverse3 * t1 * t2 * xi * inverse3 - inverse3 * t1 - inverse3 * t1
            * xi
        )
        out[256 + i] = (
            inverse3 * log1p_over1 * slope1 * t2 * log1p_over1 + inverse3 * log1p_over1 * slope1 * t2 * xi *
            log1p_over1 + inverse3 * t1 - 2.0 * exp_rest1 * inverse3 * log1p_over1 * t1 - 2.0 * exp_rest1 *
            inverse3 * log1p_over1 * t1 * xi
        )
        out[320 + i] = (
            2.0 * exp_rest1 * log1p_over1 * log1p_over1 + log1p_over1 * slope1 * t6_by_xi * log1p_over1 +
            log1p_over1 * slope1 * t6_by_xi * xi * log1p_over1 - 2.0 * exp_rest1 * log1p_over1 * exp_rest1 *
            log1p_over1 * log1p_over1 - 2.0 * exp_rest1 * log1p_over1 * xi * exp_rest1 * log1p_over1 *
            log1p_over1
        )
        out[384 + i] = abs3 + abs6 + c2 + error2


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    sigma = theta[0]
    xi = theta[1]
    choice3 = ops.where(xi > 0.0, 0.0, -math.inf)
    inverse1 = 1.0 / sigma
    inverse2 = 1.0 / xi
    c1 = inverse1 * xi
    for i in range(count):
        x = rows[stride + i]
        t1 = inverse1 * x
        t2 = t1 * xi
        abs1 = abs(t2)
        log1p1 = ops.log1p(t2)
        t3 = inverse2 * log1p1
        choice1 = ops.where(t2 > 1e+308, math.nan, t3)
        log1p_over1 = ops.where(abs1 > 1e-17, choice1, t1)
        t4 = 1.0 + c1 * x
        choice4 = ops.where(-t4 > -5e-324, choice3, -log1p_over1)
        t5 = 1.0 + t2
        inverse3 = 1.0 / t5
        t7 = inverse3 * t1
        choice4_by_sigma = ops.where(-t4 > -5e-324, 0.0, t7)
        t6 = log1p_over1 * xi
        expm1_1 = ops.expm1(-t6)
        exp_rest1 = ops.exp_rest(2, -t6, expm1_1)
        t8 = exp_rest1 * log1p_over1 * log1p_over1
        choice4_by_xi = ops.where(-t4 > -5e-324, 0.0, t8)
        t7_by_sigma = inverse3 * t1 * t2 * inverse3 - inverse3 * t1
        choice4_by_sigma_by_sigma = ops.where(-t4 > -5e-324, 0.0, t7_by_sigma)
        exp_rest2 = ops.exp_rest(3, -t6, expm1_1)
        slope1 = exp_rest1 - 2.0 * exp_rest2
        t8_by_sigma = (
            2.0 * exp_rest1 * inverse3 * log1p_over1 * t1 - inverse3 * log1p_over1 * slope1 * t2 * log1p_over1
        )
        choice4_by_xi_by_sigma = ops.where(-t4 > -5e-324, 0.0, -t8_by_sigma)
        t6_by_xi = exp_rest1 * log1p_over1 * xi * log1p_over1 - log1p_over1
        t8_by_xi = (
            2.0 * exp_rest1 * log1p_over1 * exp_rest1 * log1p_over1 * log1p_over1 - log1p_over1 * slope1 *
            t6_by_xi * log1p_over1
        )
        choice4_by_xi_by_xi = ops.where(-t4 > -5e-324, 0.0, -t8_by_xi)
        abs7 = abs(choice4)
        out[0 + i] = choice4
        out[64 + i] = choice4_by_sigma
        out[128 + i] = choice4_by_xi
        out[192 + i] = choice4_by_sigma_by_sigma
        out[256 + i] = choice4_by_xi_by_sigma
        out[320 + i] = choice4_by_xi_by_xi
        out[384 + i] = 1.0 + abs7


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    sigma = theta[0]
    xi = theta[1]
    log_sigma = theta[2]
    choice5 = ops.where(xi > 0.0, -math.inf, 0.0)
    log_xi = math.log(xi)
    inverse2 = 1.0 / xi
    inverse1 = 1.0 / sigma
    c1 = inverse1 * xi
    for i in range(count):
        x = rows[stride + i]
        log_x = rows[2 * stride + i]
        t9 = log_sigma - log_x
        exp1 = ops.exp(-t9)
        t10 = exp1 * xi
        abs2 = abs(t10)
        log1p2 = ops.log1p(t10)
        t11 = log_xi - t9
        choice6 = ops.where(t11 > 37.0, t11, log1p2)
        t12 = choice6 * inverse2
        log1 = ops.log(t12)
        log_log1p_over1 = ops.where(abs2 > 1e-17, log1, -t9)
        exp2 = ops.exp(log_log1p_over1)
        exp3 = ops.exp(-exp2)
        expm1_2 = ops.expm1(-exp2)
        log2 = ops.log_with(-expm1_2, -exp3)
        log_fail1 = ops.where(log_log1p_over1 > -37.0, log2, log_log1p_over1)
        t4 = 1.0 + c1 * x
        choice7 = ops.where(-t4 > -5e-324, choice5, log_fail1)
        t13 = exp2 * xi
        expm1_3 = ops.expm1(-t13)
        exp_rest3 = ops.exp_rest(1, -t13, expm1_3)
        inverse4 = 1.0 / expm1_2
        product1 = ops.where(exp3 == 0.0, 0.0, exp3 * exp2)
        t14 = inverse4 * product1
        fail_slope1 = ops.where(log_log1p_over1 > -37.0, -t14, 1.0)
        t15 = exp_rest3 * fail_slope1
        choice7_by_sigma = ops.where(-t4 > -5e-324, 0.0, -t15)
        exp_rest4 = ops.exp_rest(2, -t13, expm1_3)
        t16 = exp2 * exp_rest4 * fail_slope1
        choice7_by_xi = ops.where(-t4 > -5e-324, 0.0, -t16)
        t18 = exp2 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t18)
        slope2 = exp_rest3 - exp_rest4
        t17 = exp2 * exp_rest3 * xi
        t15_by_sigma = exp_rest3 * product2 * exp_rest3 - fail_slope1 * slope2 * t17
        choice7_by_sigma_by_sigma = ops.where(-t4 > -5e-324, 0.0, t15_by_sigma)
        exp_rest5 = ops.exp_rest(3, -t13, expm1_3)
        slope3 = exp_rest4 - 2.0 * exp_rest5
        t16_by_sigma = (
            exp2 * exp_rest3 * exp_rest4 * fail_slope1 + exp2 * exp_rest3 * exp_rest4 * product2 - exp2 *
            fail_slope1 * slope3 * t17
        )
        choice7_by_xi_by_sigma = ops.where(-t4 > -5e-324, 0.0, t16_by_sigma)
        t13_by_xi = exp2 * exp_rest4 * xi * exp2 - exp2
        t16_by_xi = (
            exp2 * exp_rest4 * fail_slope1 * exp2 * exp_rest4 + exp2 * exp_rest4 * product2 * exp2 * exp_rest4
            - exp2 * fail_slope1 * slope3 * t13_by_xi
        )
        choice7_by_xi_by_xi = ops.where(-t4 > -5e-324, 0.0, t16_by_xi)
        abs8 = abs(choice7)
        out[0 + i] = choice7
        out[64 + i] = choice7_by_sigma
        out[128 + i] = choice7_by_xi
        out[192 + i] = choice7_by_sigma_by_sigma
        out[256 + i] = choice7_by_xi_by_sigma
        out[320 + i] = choice7_by_xi_by_xi
        out[384 + i] = abs8


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_middle = frame[1]
    # sigma
    z_sigma = z[0]
    log_x_middle = math.log(x_middle)
    log_sigma = 0.375 + log_x_middle - z_sigma if math.isnan(held[0]) else held[2]
    sigma = math.exp(log_sigma) if math.isnan(held[0]) else held[0]
    theta[0] = sigma
    theta[2] = log_sigma
    links[1] = -1.0
    # xi
    z_xi = z[1]
    sinh_z_xi = math.sinh(z_xi)
    cosh_z_xi = math.cosh(z_xi)
    xi = sinh_z_xi if math.isnan(held[1]) else held[1]
    theta[1] = xi
    theta[3] = xi
    links[8] = cosh_z_xi
    links[11] = sinh_z_xi


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    xi = theta[1]
    log_sigma = theta[2]
    x_middle = rows[1]
    log_x_middle = math.log(x_middle)
    asinh_xi = math.asinh(xi)
    out[0] = 0.375 + log_x_middle - log_sigma
    out[1] = asinh_xi


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    sigma = theta[0]
    xi = theta[1]
    log_sigma = theta[2]
    inverse1 = 1.0 / sigma
    c1 = inverse1 * xi
    inverse2 = 1.0 / xi
    abs_xi = abs(xi)
    abs4 = abs(inverse1)
    for i in range(count):
        x = rows[i]
        t4 = 1.0 + c1 * x
        choice2 = ops.where(-t4 > -5e-324, -math.inf, 0.0)
        t1 = inverse1 * x
        t2 = t1 * xi
        abs1 = abs(t2)
        log1p1 = ops.log1p(t2)
        t3 = inverse2 * log1p1
        choice1 = ops.where(t2 > 1e+308, math.nan, t3)
        log1p_over1 = ops.where(abs1 > 1e-17, choice1, t1)
        t19 = log1p_over1 + log1p_over1 * xi + log_sigma - choice2
        abs9 = abs(t19)
        choice8 = ops.where(abs9 > 745.0, abs9, 1.0)
        t6 = log1p_over1 * xi
        abs10 = abs(t6)
        abs11 = abs(log1p_over1)
        t21 = abs10 + abs11
        choice9 = ops.where(50000.0 * choice8 > t21, -t19, math.nan)
        choice10 = ops.where(abs9 > 1e+308, -t19, choice9)
        abs3 = abs(log1p_over1)
        inverse5 = 1.0 / t4
        abs5 = abs(inverse5)
        abs_x = abs(x)
        error1 = 0.5 * abs3 + 1.0 + abs4 * abs5 * abs_x
        error2 = 0.5 * abs3 * abs_xi + abs_xi * error1
        t20 = 50000000.0 + 50000000.0 * abs9
        choice11 = ops.where(error2 > t20, math.nan, choice10)
        out[i] = choice11


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    sigma = theta[0]
    xi = theta[1]
    log_sigma = theta[2]
    choice5 = ops.where(xi > 0.0, -math.inf, 0.0)
    log_xi = math.log(xi)
    inverse2 = 1.0 / xi
    inverse1 = 1.0 / sigma
    c1 = inverse1 * xi
    log_x_at = ops.buffer()
    exp1_at = ops.buffer()
    log1p2_at = ops.buffer()
    log1_at = ops.buffer()
    exp2_at = ops.buffer()
    exp3_at = ops.buffer()
    expm1_2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t9 = log_sigma - log_x
            exp1 = ops.exp(-t9)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            t10 = exp1 * xi
            log1p2 = ops.log1p(t10)
            log1p2_at[i - first] = log1p2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1p2 = log1p2_at[i - first]
            t9 = log_sigma - log_x
            t11 = log_xi - t9
            choice6 = ops.where(t11 > 37.0, t11, log1p2)
            t12 = choice6 * inverse2
            log1 = ops.log(t12)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            t9 = log_sigma - log_x
            t10 = exp1 * xi
            abs2 = abs(t10)
            log_log1p_over1 = ops.where(abs2 > 1e-17, log1, -t9)
            exp2 = ops.exp(log_log1p_over1)
            exp2_at[i - first] = exp2
        for i in range(first, last):
            exp2 = exp2_at[i - first]
            exp3 = ops.exp(-exp2)
            expm1_2 = ops.expm1(-exp2)
            exp3_at[i - first] = exp3
            expm1_2_at[i - first] = expm1_2
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            exp3 = exp3_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            t9 = log_sigma - log_x
            t10 = exp1 * xi
            abs2 = abs(t10)
            log_log1p_over1 = ops.where(abs2 > 1e-17, log1, -t9)
            log2 = ops.log_with(-expm1_2, -exp3)
            log_fail1 = ops.where(log_log1p_over1 > -37.0, log2, log_log1p_over1)
            t4 = 1.0 + c1 * x
            choice7 = ops.where(-t4 > -5e-324, choice5, log_fail1)
            out[i] = choice7


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    sigma = theta[0]
    xi = theta[1]
    choice3 = ops.where(xi > 0.0, 0.0, -math.inf)
    inverse1 = 1.0 / sigma
    inverse2 = 1.0 / xi
    c1 = inverse1 * xi
    for i in range(count):
        x = rows[i]
        t1 = inverse1 * x
        t2 = t1 * xi
        abs1 = abs(t2)
        log1p1 = ops.log1p(t2)
        t3 = inverse2 * log1p1
        choice1 = ops.where(t2 > 1e+308, math.nan, t3)
        log1p_over1 = ops.where(abs1 > 1e-17, choice1, t1)
        t4 = 1.0 + c1 * x
        choice4 = ops.where(-t4 > -5e-324, choice3, -log1p_over1)
        out[i] = choice4


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    sigma = theta[0]
    xi = theta[1]
    log_sigma = theta[2]
    inverse1 = 1.0 / sigma
    inverse2 = 1.0 / xi
    abs_xi = abs(xi)
    abs4 = abs(inverse1)
    c1 = inverse1 * xi
    for i in range(count):
        x = rows[i]
        t1 = inverse1 * x
        t2 = t1 * xi
        abs1 = abs(t2)
        log1p1 = ops.log1p(t2)
        t3 = inverse2 * log1p1
        choice1 = ops.where(t2 > 1e+308, math.nan, t3)
        log1p_over1 = ops.where(abs1 > 1e-17, choice1, t1)
        abs3 = abs(log1p_over1)
        t4 = 1.0 + c1 * x
        inverse5 = 1.0 / t4
        abs5 = abs(inverse5)
        abs_x = abs(x)
        error1 = 0.5 * abs3 + 1.0 + abs4 * abs5 * abs_x
        error2 = 0.5 * abs3 * abs_xi + abs_xi * error1
        t22 = log1p_over1 * xi + log_sigma
        abs12 = abs(t22)
        t23 = 50000000.0 + 50000000.0 * abs12
        choice12 = ops.where(error2 > t23, math.nan, -t22)
        out[i] = choice12


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    sigma = theta[0]
    xi = theta[1]
    log_sigma = theta[2]
    inverse1 = 1.0 / sigma
    inverse2 = 1.0 / xi
    log_xi = math.log(xi)
    abs_xi = abs(xi)
    abs4 = abs(inverse1)
    c1 = inverse1 * xi
    log_x_at = ops.buffer()
    log1p1_at = ops.buffer()
    exp1_at = ops.buffer()
    log1p2_at = ops.buffer()
    log1_at = ops.buffer()
    exp2_at = ops.buffer()
    exp3_at = ops.buffer()
    expm1_2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            t1 = inverse1 * x
            t2 = t1 * xi
            log1p1 = ops.log1p(t2)
            log_x_at[i - first] = log_x
            log1p1_at[i - first] = log1p1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            t9 = log_sigma - log_x
            exp1 = ops.exp(-t9)
            exp1_at[i - first] = exp1
        for i in range(first, last):
            exp1 = exp1_at[i - first]
            t10 = exp1 * xi
            log1p2 = ops.log1p(t10)
            log1p2_at[i - first] = log1p2
        for i in range(first, last):
            log_x = log_x_at[i - first]
            log1p2 = log1p2_at[i - first]
            t9 = log_sigma - log_x
            t11 = log_xi - t9
            choice6 = ops.where(t11 > 37.0, t11, log1p2)
            t12 = choice6 * inverse2
            log1 = ops.log(t12)
            log1_at[i - first] = log1
        for i in range(first, last):
            log_x = log_x_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            t9 = log_sigma - log_x
            t10 = exp1 * xi
            abs2 = abs(t10)
            log_log1p_over1 = ops.where(abs2 > 1e-17, log1, -t9)
            exp2 = ops.exp(log_log1p_over1)
            exp2_at[i - first] = exp2
        for i in range(first, last):
            exp2 = exp2_at[i - first]
            exp3 = ops.exp(-exp2)
            expm1_2 = ops.expm1(-exp2)
            exp3_at[i - first] = exp3
            expm1_2_at[i - first] = expm1_2
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            log1p1 = log1p1_at[i - first]
            exp1 = exp1_at[i - first]
            log1 = log1_at[i - first]
            exp2 = exp2_at[i - first]
            exp3 = exp3_at[i - first]
            expm1_2 = expm1_2_at[i - first]
            t1 = inverse1 * x
            t2 = t1 * xi
            abs1 = abs(t2)
            t3 = inverse2 * log1p1
            choice1 = ops.where(t2 > 1e+308, math.nan, t3)
            log1p_over1 = ops.where(abs1 > 1e-17, choice1, t1)
            t9 = log_sigma - log_x
            t10 = exp1 * xi
            abs2 = abs(t10)
            log_log1p_over1 = ops.where(abs2 > 1e-17, log1, -t9)
            log2 = ops.log_with(-expm1_2, -exp3)
            log_fail1 = ops.where(log_log1p_over1 > -37.0, log2, log_log1p_over1)
            t24 = exp2 + log_fail1 - log_log1p_over1
            log_fail_slope1 = ops.where(log_log1p_over1 > -37.0, -t24, 0.0)
            t25 = log1p_over1 * xi + log_log1p_over1 + log_sigma - log_fail_slope1
            abs13 = abs(t25)
            choice13 = ops.where(abs13 > 745.0, abs13, 1.0)
            t6 = log1p_over1 * xi
            abs10 = abs(t6)
            abs14 = abs(log_fail_slope1)
            abs15 = abs(log_log1p_over1)
            t27 = abs10 + abs14 + abs15
            choice14 = ops.where(50000.0 * choice13 > t27, -t25, math.nan)
            choice15 = ops.where(abs13 > 1e+308, -t25, choice14)
            abs3 = abs(log1p_over1)
            t4 = 1.0 + c1 * x
            inverse5 = 1.0 / t4
            abs5 = abs(inverse5)
            abs_x = abs(x)
            error1 = 0.5 * abs3 + 1.0 + abs4 * abs5 * abs_x
            error2 = 0.5 * abs3 * abs_xi + abs_xi * error1
            t26 = 50000000.0 + 50000000.0 * abs13
            choice16 = ops.where(error2 > t26, math.nan, choice15)
            out[i] = choice16


@ops.kernel
def quantile(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each probability, or minus its complement."""
    # Parameters only
    sigma = theta[0]
    xi = theta[1]
    log3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            tail = rows[i]
            t28 = tail - 1.0
            choice17 = ops.where(tail > 0.0, -t28, -tail)
            t29 = 1.0 + tail
            choice18 = ops.where(tail > 0.0, tail, t29)
            log3 = ops.log_with(choice17, -choice18)
            log3_at[i - first] = log3
        for i in range(first, last):
            log3 = log3_at[i - first]
            t30 = log3 * xi
            expm1_4 = ops.expm1(-t30)
            exp_rest6 = ops.exp_rest(1, -t30, expm1_4)
            out[i] = -exp_rest6 * log3 * sigma


@ops.kernel
def ends(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The lower and the upper end of the support."""
    sigma = theta[0]
    xi = theta[1]
    inverse1 = 1.0 / xi
    t1 = inverse1 * sigma
    choice1 = ops.where(-xi > 0.0, -t1, math.inf)
    out[0] = 0.0
    out[1] = choice1
