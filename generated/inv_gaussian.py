"""Written by `ogive generate`. Do not edit.

F(x) = Phi(sqrt(lam/x)*(x/mu - 1)) + exp(2*lam/mu)*Phi(-sqrt(lam/x)*(x/mu + 1))

An exact observation costs 0 transcendental calls, 43 other operations and 6 sums a pass.
"""

import math

from ogive.runtime import ops

KERNEL_FORMAT = 2
DEFINITION = {
    'format': 2,
    'name': 'inv_gaussian',
    'cdf': 'Phi(sqrt(lam/x)*(x/mu - 1)) + exp(2*lam/mu)*Phi(-sqrt(lam/x)*(x/mu + 1))',
    'params': ['mu', 'lam'],
    'bounds': {'mu': '(0, inf)', 'lam': '(0, inf)'},
    'support': ['0', 'inf'],
    'title': 'Inverse Gaussian',
    'reference': '',
}
STRUCTURE = {
    'columns': 5,
    'chart_order': [0, 1],
    'box': [(None, None), (None, None)],
    'closed': [(False, False), (False, False)],
    'scatter': [(-2.5, 2.5), (-3.0, 3.0)],
    'home': {'z': [0.74, -0.23], 'slopes': [1.08, -0.06], 'spread': 0.31},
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
        log_x = ops.log(x)
        inverse1 = 1.0 / x
        root2 = math.sqrt(x)
        inverse3 = 1.0 / root2
        rows[2 * stride + i] = log_x
        rows[3 * stride + i] = inverse1
        rows[4 * stride + i] = inverse3


@ops.kernel
def logpdf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logpdf."""
    # Parameters only
    mu = theta[0]
    lam = theta[1]
    log_lam = theta[3]
    inverse2 = 1.0 / mu
    abs_lam = abs(lam)
    abs4 = abs(inverse2)
    # Raw sums over the observations
    sum1 = 0.0
    sum2 = 0.0
    sum3 = 0.0
    sum4 = 0.0
    sum5 = 0.0
    sum6 = 0.0
    for i in range(count):
        x = rows[stride + i]
        log_x = rows[2 * stride + i]
        inverse1 = rows[3 * stride + i]
        t1 = inverse2 * x - 1.0
        t2 = inverse2 * x
        abs2 = abs(inverse1)
        abs3 = abs(t1)
        t21 = 2.0 * inverse2 * x - 2.0
        abs5 = abs(t21)
        abs_x = abs(x)
        error1 = 0.5 * abs3 + abs4 * abs_x
        error2 = 0.5 * abs3 * abs3 + abs5 * error1
        error3 = 0.5 * abs2 * abs3 * abs_lam * abs3 + 0.5 * abs2 * abs_lam * error2
        weight = rows[i]
        sum1 = ops.accumulate(sum1, weight)
        sum2 = ops.accumulate(sum2, weight * log_x)
        sum3 = ops.accumulate(sum3, weight * inverse1 * t1 * t1)
        sum4 = ops.accumulate(sum4, weight * inverse1 * t1 * t2)
        sum5 = ops.accumulate(sum5, weight * inverse1 * t2 * t2)
        sum6 = ops.accumulate(sum6, weight * error3)
    # The chain rule: value, gradient, Hessian
    out[0] = (
        0.5 * log_lam * sum1 - 0.34657359027997264 * sum1 - 0.5 * lam * sum3 - 0.5723649429247001 * sum1 - 1.5
        * sum2
    )
    out[1] = lam * sum4
    out[2] = 0.5 * sum1 - 0.5 * lam * sum3
    out[3] = -lam * sum4 - lam * sum5
    out[4] = lam * sum4
    out[5] = -0.5 * lam * sum3
    # The value's rounding error, in units of 2.2e-16
    out[6] = (
        abs(sum6) + ops.sum_rounding(abs(0.34657359027997264 * sum1) + abs(0.5 * lam * sum3) + abs(0.5 *
        log_lam * sum1) + abs(0.5723649429247001 * sum1) + abs(1.5 * sum2), count)
    )


@ops.kernel
def logsf_sum(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of the weighted sum of logsf."""
    # Parameters only
    mu = theta[0]
    lam = theta[1]
    root1 = math.sqrt(lam)
    inverse2 = 1.0 / mu
    c1 = inverse2 * lam
    inverse7 = 1.0 / root1
    c2 = inverse7 * lam
    c3 = inverse7 * lam * inverse7 * lam * inverse7
    c4 = inverse7 * lam * inverse7 * lam
    abs4 = abs(inverse2)
    abs_lam = abs(lam)
    c5 = abs4 * abs_lam
    abs11 = abs(root1)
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
    log_phi2_at = ops.buffer()
    log_phi1_at = ops.buffer()
    mills2_at = ops.buffer()
    mills1_at = ops.buffer()
    mills_excess2_at = ops.buffer()
    mills_excess1_at = ops.buffer()
    log1_at = ops.buffer()
    log2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[stride + i]
            inverse3 = rows[4 * stride + i]
            t1 = inverse2 * x - 1.0
            t5 = inverse3 * root1 * t1
            log_phi2 = ops.log_phi(-t5)
            t3 = 1.0 + inverse2 * x
            t4 = inverse3 * root1 * t3
            log_phi1 = ops.log_phi(-t4)
            mills2 = ops.mills(-t5)
            mills1 = ops.mills(-t4)
            mills_excess2 = ops.mills_excess(-t5)
            mills_excess1 = ops.mills_excess(-t4)
            log_phi2_at[i - first] = log_phi2
            log_phi1_at[i - first] = log_phi1
            mills2_at[i - first] = mills2
            mills1_at[i - first] = mills1
            mills_excess2_at[i - first] = mills_excess2
            mills_excess1_at[i - first] = mills_excess1
        for i in range(first, last):
            log_phi2 = log_phi2_at[i - first]
            log_phi1 = log_phi1_at[i - first]
            t6 = 2.0 * c1 + log_phi1 - log_phi2
            log1 = ops.log(-t6)
            choice2 = ops.where(t6 > 0.0, -t6, t6)
            log2 = ops.log(-choice2)
            expm1_1 = ops.expm1(choice2)
            exp1 = ops.exp(choice2)
            log1_at[i - first] = log1
            log2_at[i - first] = log2
            expm1_1_at[i - first] = expm1_1
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[stride + i]
            inverse3 = rows[4 * stride + i]
            log_phi2 = log_phi2_at[i - first]
            log_phi1 = log_phi1_at[i - first]
            mills2 = mills2_at[i - first]
            mills1 = mills1_at[i - first]
            mills_excess2 = mills_excess2_at[i - first]
            mills_excess1 = mills_excess1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            exp1 = exp1_at[i - first]
            t1 = inverse2 * x - 1.0
            t3 = 1.0 + inverse2 * x
            t6 = 2.0 * c1 + log_phi1 - log_phi2
            t7 = 2.0 * c1 + log_phi1
            choice1 = ops.where(t6 > 0.0, t7, log_phi2)
            choice2 = ops.where(t6 > 0.0, -t6, t6)
            t8 = (
                0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 +
                5.5114638447971785e-06 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 -
                0.00034722222222222224 * choice2 * choice2 * choice2 * choice2 - 1.033399470899471e-07 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            log3 = ops.log(-expm1_1)
            t9 = log2 - log3
            log_exprel1 = ops.where(choice2 > -0.2, t8, -t9)
            t2 = inverse2 * x
            t10 = inverse3 * root1 * t2
            t11 = mills2 * t10
            t7_by_mu = 2.0 * c1 - mills1 * t10
            choice1_by_mu = ops.where(t6 > 0.0, -t7_by_mu, t11)
            t6_by_mu = 2.0 * c1 + mills2 * t10 - mills1 * t10
            choice2_by_mu = ops.where(t6 > 0.0, t6_by_mu, -t6_by_mu)
            inverse4 = 1.0 / t6
            t12 = (
                0.08333333333333333 * choice2 + 0.5 + 2.08767569878681e-08 * choice2 * choice2 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 + 3.306878306878307e-05 * choice2 *
                choice2 * choice2 * choice2 * choice2 - 0.001388888888888889 * choice2 * choice2 * choice2 -
                8.267195767195768e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            inverse5 = 1.0 / choice2
            inverse6 = 1.0 / expm1_1
            t13 = exp1 * inverse6 - inverse5
            slope1 = ops.where(choice2 > -0.2, t12, t13)
            t24 = choice1_by_mu + choice2_by_mu * slope1 - inverse4 * t6_by_mu
            t14 = c2 * inverse3 * mills2 * t1
            t7_by_lam = 2.0 * c1 - 0.5 * c2 * inverse3 * mills1 * t3
            choice1_by_lam = ops.where(t6 > 0.0, t7_by_lam, -0.5 * t14)
            t6_by_lam = 0.5 * c2 * inverse3 * mills2 * t1 + 2.0 * c1 - 0.5 * c2 * inverse3 * mills1 * t3
            choice2_by_lam = ops.where(t6 > 0.0, -t6_by_lam, t6_by_lam)
            t25 = choice1_by_lam + choice2_by_lam * slope1 + inverse4 * t6_by_lam
            t11_by_mu = mills2 * mills_excess2 * t10 * t10 + mills2 * t10
            t7_by_mu_by_mu = mills1 * mills_excess1 * t10 * t10 + mills1 * t10 - 2.0 * c1
            choice1_by_mu_by_mu = ops.where(t6 > 0.0, -t7_by_mu_by_mu, -t11_by_mu)
            t6_by_mu_by_mu = (
                2.0 * c1 + mills2 * mills_excess2 * t10 * t10 + mills2 * t10 - mills1 * mills_excess1 * t10 *
                t10 - mills1 * t10
            )
            choice2_by_mu_by_mu = ops.where(t6 > 0.0, -t6_by_mu_by_mu, t6_by_mu_by_mu)
            t15 = (
                0.00016534391534391533 * choice2 * choice2 * choice2 * choice2 + 0.08333333333333333 +
                1.8789081289081288e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 *
                choice2 - 0.004166666666666667 * choice2 * choice2 - 5.787037037037037e-06 * choice2 * choice2
                * choice2 * choice2 * choice2 * choice2
            )
            t16 = exp1 * inverse6 + inverse5 * inverse5 - exp1 * inverse6 * exp1 * inverse6
            slope2 = ops.where(choice2 > -0.2, t15, t16)
            t26 = (
                choice1_by_mu_by_mu + choice2_by_mu * slope2 * choice2_by_mu + choice2_by_mu_by_mu * slope1 +
                inverse4 * t6_by_mu_by_mu - inverse4 * t6_by_mu * inverse4 * t6_by_mu
            )
            t14_by_mu = c2 * inverse3 * mills2 * mills_excess2 * t1 * t10 + c2 * inverse3 * mills2 * t2
            t7_by_lam_by_mu = (
                0.5 * c2 * inverse3 * mills1 * mills_excess1 * t10 * t3 + 0.5 * c2 * inverse3 * mills1 * t2 -
                2.0 * c1
            )
            choice1_by_lam_by_mu = ops.where(t6 > 0.0, t7_by_lam_by_mu, 0.5 * t14_by_mu)
            t6_by_lam_by_mu = (
                0.5 * c2 * inverse3 * mills2 * mills_excess2 * t1 * t10 + 0.5 * c2 * inverse3 * mills2 * t2 +
                2.0 * c1 - 0.5 * c2 * inverse3 * mills1 * mills_excess1 * t10 * t3 - 0.5 * c2 * inverse3 *
                mills1 * t2
            )
            choice2_by_lam_by_mu = ops.where(t6 > 0.0, t6_by_lam_by_mu, -t6_by_lam_by_mu)
            t27 = (
                choice1_by_lam_by_mu + choice2_by_lam * choice2_by_mu * slope2 + choice2_by_lam_by_mu * slope1
                + inverse4 * t6_by_lam * t6_by_mu * inverse4 - inverse4 * t6_by_lam_by_mu
            )
            t14_by_lam = (
                0.5 * c4 * inverse3 * mills2 * mills_excess2 * t1 * inverse3 * t1 + c2 * inverse3 * mills2 *
                t1 - 0.5 * c3 * inverse3 * mills2 * t1
            )
            t7_by_lam_by_lam = (
                0.25 * c3 * inverse3 * mills1 * t3 + 2.0 * c1 - 0.25 * c4 * inverse3 * mills1 * mills_excess1
                * t3 * inverse3 * t3 - 0.5 * c2 * inverse3 * mills1 * t3
            )
            choice1_by_lam_by_lam = ops.where(t6 > 0.0, t7_by_lam_by_lam, -0.5 * t14_by_lam)
            t6_by_lam_by_lam = (
                0.25 * c3 * inverse3 * mills1 * t3 + 0.25 * c4 * inverse3 * mills2 * mills_excess2 * t1 *
                inverse3 * t1 + 0.5 * c2 * inverse3 * mills2 * t1 + 2.0 * c1 - 0.25 * c3 * inverse3 * mills2 *
                t1 - 0.25 * c4 * inverse3 * mills1 * mills_excess1 * t3 * inverse3 * t3 - 0.5 * c2 * inverse3
                * mills1 * t3
            )
            choice2_by_lam_by_lam = ops.where(t6 > 0.0, -t6_by_lam_by_lam, t6_by_lam_by_lam)
            t28 = (
                choice1_by_lam_by_lam + choice2_by_lam * slope2 * choice2_by_lam + choice2_by_lam_by_lam *
                slope1 + inverse4 * t6_by_lam_by_lam - inverse4 * t6_by_lam * inverse4 * t6_by_lam
            )
            abs16 = abs(t7)
            abs13 = abs(mills1)
            abs8 = abs(log_phi1)
            abs10 = abs(inverse3)
            abs12 = abs(t3)
            abs_x = abs(x)
            error4 = 0.5 * abs12 + abs4 * abs_x
            error5 = 1.5 * abs10 * abs11 * abs12 + abs10 * abs11 * error4
            error6 = 0.5 * abs8 + abs13 * error5
            error11 = 0.5 * abs16 + 2.0 * c5 + error6
            abs14 = abs(mills2)
            abs9 = abs(log_phi2)
            abs3 = abs(t1)
            error1 = 0.5 * abs3 + abs4 * abs_x
            error7 = 1.5 * abs10 * abs11 * abs3 + abs10 * abs11 * error1
            error8 = 0.5 * abs9 + abs14 * error7
            choice6 = ops.where(t6 > 0.0, error11, error8)
            abs15 = abs(inverse4)
            abs6 = abs(log1)
            error9 = 0.5 * abs8 + 0.5 * abs9 + 3.0 * c5 + error6 + error8
            error10 = 0.5 * abs6 + abs15 * error9
            abs17 = abs(log_exprel1)
            abs18 = abs(slope1)
            error12 = 0.5 * abs17 + abs18 * error9
            t29 = choice6 + error10 + error12
            weight = rows[i]
            sum1 = ops.accumulate(sum1, weight * choice1)
            sum2 = ops.accumulate(sum2, weight * log1)
            sum3 = ops.accumulate(sum3, weight * log_exprel1)
            sum4 = ops.accumulate(sum4, weight * t24)
            sum5 = ops.accumulate(sum5, weight * t25)
            sum6 = ops.accumulate(sum6, weight * t26)
            sum7 = ops.accumulate(sum7, weight * t27)
            sum8 = ops.accumulate(sum8, weight * t28)
            sum9 = ops.accumulate(sum9, weight * t29)
    # The chain rule: value, gradient, Hessian
    out[0] = sum1 + sum2 + sum3
    out[1] = sum4
    out[2] = sum5
    out[3] = sum6
    out[4] = sum7
    out[5] = sum8
    # The value's rounding error, in units of 2.2e-16
    out[6] = abs(sum9) + ops.sum_rounding(abs(sum1) + abs(sum2) + abs(sum3), count)


@ops.kernel
def logpdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    mu = theta[0]
    lam = theta[1]
    log_lam = theta[3]
    c6 = 0.34657359027997264 + 0.5723649429247001 - 0.5 * log_lam
    inverse2 = 1.0 / mu
    abs_log_lam = abs(log_lam)
    c7 = 0.34657359027997264 + 0.5 * abs_log_lam + 0.5723649429247001
    abs_lam = abs(lam)
    abs4 = abs(inverse2)
    for i in range(count):
        x = rows[stride + i]
        log_x = rows[2 * stride + i]
        inverse1 = rows[3 * stride + i]
        t1 = inverse2 * x - 1.0
        t2 = inverse2 * x
        abs25 = abs(log_x)
        abs2 = abs(inverse1)
        abs3 = abs(t1)
        t21 = 2.0 * inverse2 * x - 2.0
        abs5 = abs(t21)
        abs_x = abs(x)
        error1 = 0.5 * abs3 + abs4 * abs_x
        error2 = 0.5 * abs3 * abs3 + abs5 * error1
        error3 = 0.5 * abs2 * abs3 * abs_lam * abs3 + 0.5 * abs2 * abs_lam * error2
        out[0 + i] = -0.5 * inverse1 * lam * t1 * t1 - 1.5 * log_x - c6
        out[64 + i] = inverse1 * lam * t1 * t2
        out[128 + i] = 0.5 - 0.5 * inverse1 * lam * t1 * t1
        out[192 + i] = -inverse1 * lam * t1 * t2 - inverse1 * lam * t2 * t2
        out[256 + i] = inverse1 * lam * t1 * t2
        out[320 + i] = -0.5 * inverse1 * lam * t1 * t1
        out[384 + i] = 1.5 * abs25 + c7 + error3


@ops.kernel
def logsf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    mu = theta[0]
    lam = theta[1]
    root1 = math.sqrt(lam)
    inverse2 = 1.0 / mu
    c1 = inverse2 * lam
    inverse7 = 1.0 / root1
    c2 = inverse7 * lam
    c3 = inverse7 * lam * inverse7 * lam * inverse7
    c4 = inverse7 * lam * inverse7 * lam
    abs4 = abs(inverse2)
    abs_lam = abs(lam)
    c5 = abs4 * abs_lam
    abs11 = abs(root1)
    for i in range(count):
        x = rows[stride + i]
        inverse3 = rows[4 * stride + i]
        t1 = inverse2 * x - 1.0
        t5 = inverse3 * root1 * t1
        log_phi2 = ops.log_phi(-t5)
        t3 = 1.0 + inverse2 * x
        t4 = inverse3 * root1 * t3
        log_phi1 = ops.log_phi(-t4)
        t6 = 2.0 * c1 + log_phi1 - log_phi2
        t7 = 2.0 * c1 + log_phi1
        choice1 = ops.where(t6 > 0.0, t7, log_phi2)
        log1 = ops.log(-t6)
        choice2 = ops.where(t6 > 0.0, -t6, t6)
        t8 = (
            0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 *
            choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 +
            5.5114638447971785e-06 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 -
            0.00034722222222222224 * choice2 * choice2 * choice2 * choice2 - 1.033399470899471e-07 * choice2 *
            choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
        )
        log2 = ops.log(-choice2)
        expm1_1 = ops.expm1(choice2)
        log3 = ops.log(-expm1_1)
        t9 = log2 - log3
        log_exprel1 = ops.where(choice2 > -0.2, t8, -t9)
        mills2 = ops.mills(-t5)
        t2 = inverse2 * x
        t10 = inverse3 * root1 * t2
        t11 = mills2 * t10
        mills1 = ops.mills(-t4)
        t7_by_mu = 2.0 * c1 - mills1 * t10
        choice1_by_mu = ops.where(t6 > 0.0, -t7_by_mu, t11)
        t6_by_mu = 2.0 * c1 + mills2 * t10 - mills1 * t10
        choice2_by_mu = ops.where(t6 > 0.0, t6_by_mu, -t6_by_mu)
        inverse4 = 1.0 / t6
        t12 = (
            0.08333333333333333 * choice2 + 0.5 + 2.08767569878681e-08 * choice2 * choice2 * choice2 * choice2
            * choice2 * choice2 * choice2 * choice2 * choice2 + 3.306878306878307e-05 * choice2 * choice2 *
            choice2 * choice2 * choice2 - 0.001388888888888889 * choice2 * choice2 * choice2 -
            8.267195767195768e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
        )
        exp1 = ops.exp(choice2)
        inverse5 = 1.0 / choice2
        inverse6 = 1.0 / expm1_1
        t13 = exp1 * inverse6 - inverse5
        slope1 = ops.where(choice2 > -0.2, t12, t13)
        t14 = c2 * inverse3 * mills2 * t1
        t7_by_lam = 2.0 * c1 - 0.5 * c2 * inverse3 * mills1 * t3
        choice1_by_lam = ops.where(t6 > 0.0, t7_by_lam, -0.5 * t14)
        t6_by_lam = 0.5 * c2 * inverse3 * mills2 * t1 + 2.0 * c1 - 0.5 * c2 * inverse3 * mills1 * t3
        choice2_by_lam = ops.where(t6 > 0.0, -t6_by_lam, t6_by_lam)
        mills_excess2 = ops.mills_excess(-t5)
        t11_by_mu = mills2 * mills_excess2 * t10 * t10 + mills2 * t10
        mills_excess1 = ops.mills_excess(-t4)
        t7_by_mu_by_mu = mills1 * mills_excess1 * t10 * t10 + mills1 * t10 - 2.0 * c1
        choice1_by_mu_by_mu = ops.where(t6 > 0.0, -t7_by_mu_by_mu, -t11_by_mu)
        t6_by_mu_by_mu = (
            2.0 * c1 + mills2 * mills_excess2 * t10 * t10 + mills2 * t10 - mills1 * mills_excess1 * t10 * t10
            - mills1 * t10
        )
        choice2_by_mu_by_mu = ops.where(t6 > 0.0, -t6_by_mu_by_mu, t6_by_mu_by_mu)
        t15 = (
            0.00016534391534391533 * choice2 * choice2 * choice2 * choice2 + 0.08333333333333333 +
            1.8789081289081288e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 *
            choice2 - 0.004166666666666667 * choice2 * choice2 - 5.787037037037037e-06 * choice2 * choice2 *
            choice2 * choice2 * choice2 * choice2
        )
        t16 = exp1 * inverse6 + inverse5 * inverse5 - exp1 * inverse6 * exp1 * inverse6
        slope2 = ops.where(choice2 > -0.2, t15, t16)
        t14_by_mu = c2 * inverse3 * mills2 * mills_excess2 * t1 * t10 + c2 * inverse3 * mills2 * t2
        t7_by_lam_by_mu = (
            0.5 * c2 * inverse3 * mills1 * mills_excess1 * t10 * t3 + 0.5 * c2 * inverse3 * mills1 * t2 - 2.0
            * c1
        )
        choice1_by_lam_by_mu = ops.where(t6 > 0.0, t7_by_lam_by_mu, 0.5 * t14_by_mu)
        t6_by_lam_by_mu = (
            0.5 * c2 * inverse3 * mills2 * mills_excess2 * t1 * t10 + 0.5 * c2 * inverse3 * mills2 * t2 + 2.0
            * c1 - 0.5 * c2 * inverse3 * mills1 * mills_excess1 * t10 * t3 - 0.5 * c2 * inverse3 * mills1 * t2
        )
        choice2_by_lam_by_mu = ops.where(t6 > 0.0, t6_by_lam_by_mu, -t6_by_lam_by_mu)
        t14_by_lam = (
            0.5 * c4 * inverse3 * mills2 * mills_excess2 * t1 * inverse3 * t1 + c2 * inverse3 * mills2 * t1 -
            0.5 * c3 * inverse3 * mills2 * t1
        )
        t7_by_lam_by_lam = (
            0.25 * c3 * inverse3 * mills1 * t3 + 2.0 * c1 - 0.25 * c4 * inverse3 * mills1 * mills_excess1 * t3
            * inverse3 * t3 - 0.5 * c2 * inverse3 * mills1 * t3
        )
        choice1_by_lam_by_lam = ops.where(t6 > 0.0, t7_by_lam_by_lam, -0.5 * t14_by_lam)
        t6_by_lam_by_lam = (
            0.25 * c3 * inverse3 * mills1 * t3 + 0.25 * c4 * inverse3 * mills2 * mills_excess2 * t1 * inverse3
            * t1 + 0.5 * c2 * inverse3 * mills2 * t1 + 2.0 * c1 - 0.25 * c3 * inverse3 * mills2 * t1 - 0.25 *
            c4 * inverse3 * mills1 * mills_excess1 * t3 * inverse3 * t3 - 0.5 * c2 * inverse3 * mills1 * t3
        )
        choice2_by_lam_by_lam = ops.where(t6 > 0.0, -t6_by_lam_by_lam, t6_by_lam_by_lam)
        abs16 = abs(t7)
        abs13 = abs(mills1)
        abs8 = abs(log_phi1)
        abs10 = abs(inverse3)
        abs12 = abs(t3)
        abs_x = abs(x)
        error4 = 0.5 * abs12 + abs4 * abs_x
        error5 = 1.5 * abs10 * abs11 * abs12 + abs10 * abs11 * error4
        error6 = 0.5 * abs8 + abs13 * error5
        error11 = 0.5 * abs16 + 2.0 * c5 + error6
        abs14 = abs(mills2)
        abs9 = abs(log_phi2)
        abs3 = abs(t1)
        error1 = 0.5 * abs3 + abs4 * abs_x
        error7 = 1.5 * abs10 * abs11 * abs3 + abs10 * abs11 * error1
        error8 = 0.5 * abs9 + abs14 * error7
        choice6 = ops.where(t6 > 0.0, error11, error8)
        abs15 = abs(inverse4)
        abs6 = abs(log1)
        error9 = 0.5 * abs8 + 0.5 * abs9 + 3.0 * c5 + error6 + error8
        error10 = 0.5 * abs6 + abs15 * error9
        abs17 = abs(log_exprel1)
        abs18 = abs(slope1)
        error12 = 0.5 * abs17 + abs18 * error9
        out[0 + i] = choice1 + log1 + log_exprel1
        out[64 + i] = choice1_by_mu + choice2_by_mu * slope1 - inverse4 * t6_by_mu
        out[128 + i] = choice1_by_lam + choice2_by_lam * slope1 + inverse4 * t6_by_lam
        out[192 + i] = (
            choice1_by_mu_by_mu + choice2_by_mu * slope2 * choice2_by_mu + choice2_by_mu_by_mu * slope1 +
            inverse4 * t6_by_mu_by_mu - inverse4 * t6_by_mu * inverse4 * t6_by_mu
        )
        out[256 + i] = (
            choice1_by_lam_by_mu + choice2_by_lam * choice2_by_mu * slope2 + choice2_by_lam_by_mu * slope1 +
            inverse4 * t6_by_lam * t6_by_mu * inverse4 - inverse4 * t6_by_lam_by_mu
        )
        out[320 + i] = (
            choice1_by_lam_by_lam + choice2_by_lam * slope2 * choice2_by_lam + choice2_by_lam_by_lam * slope1
            + inverse4 * t6_by_lam_by_lam - inverse4 * t6_by_lam * inverse4 * t6_by_lam
        )
        out[384 + i] = choice6 + error10 + error12


@ops.kernel
def logcdf_jets(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error, at each of up to 64 points."""
    # Parameters only
    mu = theta[0]
    lam = theta[1]
    root1 = math.sqrt(lam)
    inverse2 = 1.0 / mu
    c1 = inverse2 * lam
    inverse7 = 1.0 / root1
    c2 = inverse7 * lam
    c3 = inverse7 * lam * inverse7 * lam * inverse7
    c4 = inverse7 * lam * inverse7 * lam
    abs4 = abs(inverse2)
    abs_lam = abs(lam)
    c5 = abs4 * abs_lam
    abs11 = abs(root1)
    for i in range(count):
        x = rows[stride + i]
        inverse3 = rows[4 * stride + i]
        t1 = inverse2 * x - 1.0
        t5 = inverse3 * root1 * t1
        log_phi3 = ops.log_phi(t5)
        t3 = 1.0 + inverse2 * x
        t4 = inverse3 * root1 * t3
        log_phi1 = ops.log_phi(-t4)
        t7 = 2.0 * c1 + log_phi1
        t17 = log_phi3 - t7
        choice3 = ops.where(-t17 > 0.0, t7, log_phi3)
        abs1 = abs(t17)
        exp2 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp2)
        t18 = choice3 + log1p1
        t19 = log_phi3 + t7
        log_mix1 = ops.where(choice3 > -1e+308, t18, t19)
        mills3 = ops.mills(t5)
        choice4 = ops.where(t17 > 0.0, 1.0, exp2)
        t20 = 1.0 + exp2
        inverse8 = 1.0 / t20
        share1 = choice4 * inverse8
        choice5 = ops.where(-t17 > 0.0, 1.0, exp2)
        share2 = choice5 * inverse8
        t2 = inverse2 * x
        t10 = inverse3 * root1 * t2
        mills1 = ops.mills(-t4)
        t7_by_mu = 2.0 * c1 - mills1 * t10
        log_mix1_by_mu = mills3 * share1 * t10 + share2 * t7_by_mu
        t7_by_lam = 2.0 * c1 - 0.5 * c2 * inverse3 * mills1 * t3
        log_mix1_by_lam = 0.5 * c2 * inverse3 * mills3 * share1 * t1 + share2 * t7_by_lam
        mills_excess3 = ops.mills_excess(t5)
        t17_by_mu = mills3 * t10 - t7_by_mu
        mills_excess1 = ops.mills_excess(-t4)
        t7_by_mu_by_mu = mills1 * mills_excess1 * t10 * t10 + mills1 * t10 - 2.0 * c1
        log_mix1_by_mu_by_mu = (
            mills3 * mills_excess3 * share1 * t10 * t10 + share1 * share2 * t17_by_mu * t7_by_mu + share2 *
            t7_by_mu_by_mu - mills3 * share1 * share2 * t10 * t17_by_mu - mills3 * share1 * t10
        )
        t7_by_lam_by_mu = (
            0.5 * c2 * inverse3 * mills1 * mills_excess1 * t10 * t3 + 0.5 * c2 * inverse3 * mills1 * t2 - 2.0
            * c1
        )
        log_mix1_by_lam_by_mu = (
            0.5 * c2 * inverse3 * mills3 * mills_excess3 * share1 * t1 * t10 + share1 * share2 * t17_by_mu *
            t7_by_lam + share2 * t7_by_lam_by_mu - 0.5 * c2 * inverse3 * mills3 * share1 * share2 * t1 *
            t17_by_mu - 0.5 * c2 * inverse3 * mills3 * share1 * t2
        )
        t17_by_lam = 0.5 * c2 * inverse3 * mills3 * t1 - t7_by_lam
        t7_by_lam_by_lam = (
            0.25 * c3 * inverse3 * mills1 * t3 + 2.0 * c1 - 0.25 * c4 * inverse3 * mills1 * mills_excess1 * t3
            * inverse3 * t3 - 0.5 * c2 * inverse3 * mills1 * t3
        )
        log_mix1_by_lam_by_lam = (
            0.25 * c3 * inverse3 * mills3 * share1 * t1 + 0.25 * c4 * inverse3 * mills3 * mills_excess3 *
            share1 * t1 * inverse3 * t1 + share1 * share2 * t17_by_lam * t7_by_lam - 0.5 * c2 * inverse3 *
            mills3 * share1 * share2 * t1 * t17_by_lam - 0.5 * c2 * inverse3 * mills3 * share1 * t1 - share2 *
            t7_by_lam_by_lam
        )
        abs19 = abs(log_mix1)
        t22 = 2.0 * c1 + log_phi1 - log_phi3
        abs20 = abs(t22)
        exp3 = ops.exp(-abs20)
        choice7 = ops.where(t22 > 0.0, 1.0, exp3)
        t23 = 1.0 + exp3
        inverse9 = 1.0 / t23
        share3 = choice7 * inverse9
        abs21 = abs(share3)
        choice8 = ops.where(-t22 > 0.0, 1.0, exp3)
        share4 = choice8 * inverse9
        abs24 = abs(share4)
        abs16 = abs(t7)
        abs13 = abs(mills1)
        abs8 = abs(log_phi1)
        abs10 = abs(inverse3)
        abs12 = abs(t3)
        abs_x = abs(x)
        error4 = 0.5 * abs12 + abs4 * abs_x
        error5 = 1.5 * abs10 * abs11 * abs12 + abs10 * abs11 * error4
        error6 = 0.5 * abs8 + abs13 * error5
        error11 = 0.5 * abs16 + 2.0 * c5 + error6
        abs22 = abs(log_phi3)
        abs23 = abs(mills3)
        abs3 = abs(t1)
        error1 = 0.5 * abs3 + abs4 * abs_x
        error7 = 1.5 * abs10 * abs11 * abs3 + abs10 * abs11 * error1
        error13 = 0.5 * abs22 + abs23 * error7
        error14 = 0.5 * abs19 + 1.0 + abs21 * error11 + abs24 * error13
        out[0 + i] = log_mix1
        out[64 + i] = -log_mix1_by_mu
        out[128 + i] = log_mix1_by_lam
        out[192 + i] = -log_mix1_by_mu_by_mu
        out[256 + i] = log_mix1_by_lam_by_mu
        out[320 + i] = -log_mix1_by_lam_by_lam
        out[384 + i] = error14


@ops.chart
def chart(
    z: ops.Pointer, held: ops.Pointer, frame: ops.Pointer, theta: ops.Pointer, links: ops.Pointer
) -> None:
    """The parameters at z, each with its jet in its own z and earlier parameters."""
    x_low = frame[0]
    x_middle = frame[1]
    x_high = frame[2]
    # mu
    z_mu = z[0]
    log_x_middle = math.log(x_middle)
    log_mu = log_x_middle + z_mu - 0.375 if math.isnan(held[0]) else held[2]
    mu = math.exp(log_mu) if math.isnan(held[0]) else held[0]
    theta[0] = mu
    theta[2] = log_mu
    links[1] = 1.0
    # lam
    z_lam = z[1]
    inverse4 = 1.0 / x_middle
    root1 = math.sqrt(x_high)
    inverse1 = 1.0 / root1
    root2 = math.sqrt(x_low)
    inverse3 = 1.0 / root2
    inverse2 = 1.0 / mu
    t1 = inverse2 * x_high - 1.0
    t2 = inverse2 * x_low - 1.0
    t3 = inverse1 * t1 - inverse3 * t2
    t4 = inverse2 * x_middle - 1.0
    t5 = 0.25 * t3 * t3 + inverse4 * t4 * t4
    log1 = math.log(t5)
    inverse5 = 1.0 / t5
    t3_by_mu = inverse1 * inverse2 * x_high - inverse2 * inverse3 * x_low
    t5_by_mu = 0.5 * t3 * t3_by_mu + 2.0 * inverse2 * t4
    t5_by_mu_by_mu = (
        0.5 * t3 * t3_by_mu + 0.5 * t3_by_mu * t3_by_mu + 2.0 * inverse2 * t4 + 2.0 * inverse2 * x_middle *
        inverse2
    )
    log_lam = 2.0 * z_lam - log1 if math.isnan(held[1]) else held[3]
    lam = math.exp(log_lam) if math.isnan(held[1]) else held[1]
    theta[1] = lam
    theta[3] = log_lam
    links[7] = inverse5 * t5_by_mu
    links[8] = 2.0
    links[9] = inverse5 * t5_by_mu * inverse5 * t5_by_mu - inverse5 * t5_by_mu_by_mu


@ops.kernel
def unchart(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The coordinates of the parameters, for the frame in `rows`."""
    mu = theta[0]
    log_mu = theta[2]
    log_lam = theta[3]
    x_low = rows[0]
    x_middle = rows[1]
    x_high = rows[2]
    log_x_middle = math.log(x_middle)
    inverse4 = 1.0 / x_middle
    root1 = math.sqrt(x_high)
    inverse1 = 1.0 / root1
    root2 = math.sqrt(x_low)
    inverse3 = 1.0 / root2
    inverse2 = 1.0 / mu
    t1 = inverse2 * x_high - 1.0
    t2 = inverse2 * x_low - 1.0
    t3 = inverse1 * t1 - inverse3 * t2
    t4 = inverse2 * x_middle - 1.0
    t5 = 0.25 * t3 * t3 + inverse4 * t4 * t4
    log1 = math.log(t5)
    out[0] = 0.375 + log_mu - log_x_middle
    out[1] = 0.5 * log1 + 0.5 * log_lam


@ops.kernel
def logpdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    lam = theta[1]
    log_lam = theta[3]
    inverse2 = 1.0 / mu
    abs_lam = abs(lam)
    abs4 = abs(inverse2)
    c6 = 0.34657359027997264 + 0.5723649429247001 - 0.5 * log_lam
    for i in range(count):
        x = rows[i]
        inverse1 = 1.0 / x
        log_x = ops.log(x)
        abs2 = abs(inverse1)
        t1 = inverse2 * x - 1.0
        abs3 = abs(t1)
        t21 = 2.0 * inverse2 * x - 2.0
        abs5 = abs(t21)
        abs_x = abs(x)
        error1 = 0.5 * abs3 + abs4 * abs_x
        error2 = 0.5 * abs3 * abs3 + abs5 * error1
        error3 = 0.5 * abs2 * abs3 * abs_lam * abs3 + 0.5 * abs2 * abs_lam * error2
        t30 = 0.5 * inverse1 * lam * t1 * t1 + 1.5 * log_x + c6
        abs26 = abs(t30)
        t31 = 50000000.0 + 50000000.0 * abs26
        choice9 = ops.where(error3 > t31, math.nan, -t30)
        out[i] = choice9


@ops.kernel
def logcdf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    lam = theta[1]
    root1 = math.sqrt(lam)
    inverse2 = 1.0 / mu
    c1 = inverse2 * lam
    abs4 = abs(inverse2)
    abs_lam = abs(lam)
    c5 = abs4 * abs_lam
    abs11 = abs(root1)
    log_phi3_at = ops.buffer()
    log_phi1_at = ops.buffer()
    mills1_at = ops.buffer()
    mills3_at = ops.buffer()
    exp2_at = ops.buffer()
    exp3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            root2 = math.sqrt(x)
            inverse3 = 1.0 / root2
            t1 = inverse2 * x - 1.0
            t5 = inverse3 * root1 * t1
            log_phi3 = ops.log_phi(t5)
            t3 = 1.0 + inverse2 * x
            t4 = inverse3 * root1 * t3
            log_phi1 = ops.log_phi(-t4)
            mills1 = ops.mills(-t4)
            mills3 = ops.mills(t5)
            log_phi3_at[i - first] = log_phi3
            log_phi1_at[i - first] = log_phi1
            mills1_at[i - first] = mills1
            mills3_at[i - first] = mills3
        for i in range(first, last):
            log_phi3 = log_phi3_at[i - first]
            log_phi1 = log_phi1_at[i - first]
            t7 = 2.0 * c1 + log_phi1
            t17 = log_phi3 - t7
            abs1 = abs(t17)
            exp2 = ops.exp(-abs1)
            t22 = 2.0 * c1 + log_phi1 - log_phi3
            abs20 = abs(t22)
            exp3 = ops.exp(-abs20)
            exp2_at[i - first] = exp2
            exp3_at[i - first] = exp3
        for i in range(first, last):
            x = rows[i]
            log_phi3 = log_phi3_at[i - first]
            log_phi1 = log_phi1_at[i - first]
            mills1 = mills1_at[i - first]
            mills3 = mills3_at[i - first]
            exp2 = exp2_at[i - first]
            exp3 = exp3_at[i - first]
            root2 = math.sqrt(x)
            inverse3 = 1.0 / root2
            t1 = inverse2 * x - 1.0
            t3 = 1.0 + inverse2 * x
            t7 = 2.0 * c1 + log_phi1
            t17 = log_phi3 - t7
            choice3 = ops.where(-t17 > 0.0, t7, log_phi3)
            log1p1 = ops.log1p(exp2)
            t18 = choice3 + log1p1
            t19 = log_phi3 + t7
            log_mix1 = ops.where(choice3 > -1e+308, t18, t19)
            abs19 = abs(log_mix1)
            t22 = 2.0 * c1 + log_phi1 - log_phi3
            choice7 = ops.where(t22 > 0.0, 1.0, exp3)
            t23 = 1.0 + exp3
            inverse9 = 1.0 / t23
            share3 = choice7 * inverse9
            abs21 = abs(share3)
            choice8 = ops.where(-t22 > 0.0, 1.0, exp3)
            share4 = choice8 * inverse9
            abs24 = abs(share4)
            abs16 = abs(t7)
            abs13 = abs(mills1)
            abs8 = abs(log_phi1)
            abs10 = abs(inverse3)
            abs12 = abs(t3)
            abs_x = abs(x)
            error4 = 0.5 * abs12 + abs4 * abs_x
            error5 = 1.5 * abs10 * abs11 * abs12 + abs10 * abs11 * error4
            error6 = 0.5 * abs8 + abs13 * error5
            error11 = 0.5 * abs16 + 2.0 * c5 + error6
            abs22 = abs(log_phi3)
            abs23 = abs(mills3)
            abs3 = abs(t1)
            error1 = 0.5 * abs3 + abs4 * abs_x
            error7 = 1.5 * abs10 * abs11 * abs3 + abs10 * abs11 * error1
            error13 = 0.5 * abs22 + abs23 * error7
            error14 = 0.5 * abs19 + 1.0 + abs21 * error11 + abs24 * error13
            abs27 = abs(log_mix1)
            t32 = 50000000.0 + 50000000.0 * abs27
            choice10 = ops.where(error14 > t32, math.nan, log_mix1)
            out[i] = choice10


@ops.kernel
def logsf(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    lam = theta[1]
    root1 = math.sqrt(lam)
    inverse2 = 1.0 / mu
    c1 = inverse2 * lam
    abs30 = abs(2.0 * c1)
    abs4 = abs(inverse2)
    abs_lam = abs(lam)
    c5 = abs4 * abs_lam
    abs11 = abs(root1)
    log_phi2_at = ops.buffer()
    log_phi1_at = ops.buffer()
    mills1_at = ops.buffer()
    mills2_at = ops.buffer()
    log1_at = ops.buffer()
    log2_at = ops.buffer()
    expm1_1_at = ops.buffer()
    exp1_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            root2 = math.sqrt(x)
            inverse3 = 1.0 / root2
            t1 = inverse2 * x - 1.0
            t5 = inverse3 * root1 * t1
            log_phi2 = ops.log_phi(-t5)
            t3 = 1.0 + inverse2 * x
            t4 = inverse3 * root1 * t3
            log_phi1 = ops.log_phi(-t4)
            mills1 = ops.mills(-t4)
            mills2 = ops.mills(-t5)
            log_phi2_at[i - first] = log_phi2
            log_phi1_at[i - first] = log_phi1
            mills1_at[i - first] = mills1
            mills2_at[i - first] = mills2
        for i in range(first, last):
            log_phi2 = log_phi2_at[i - first]
            log_phi1 = log_phi1_at[i - first]
            t6 = 2.0 * c1 + log_phi1 - log_phi2
            log1 = ops.log(-t6)
            choice2 = ops.where(t6 > 0.0, -t6, t6)
            log2 = ops.log(-choice2)
            expm1_1 = ops.expm1(choice2)
            exp1 = ops.exp(choice2)
            log1_at[i - first] = log1
            log2_at[i - first] = log2
            expm1_1_at[i - first] = expm1_1
            exp1_at[i - first] = exp1
        for i in range(first, last):
            x = rows[i]
            log_phi2 = log_phi2_at[i - first]
            log_phi1 = log_phi1_at[i - first]
            mills1 = mills1_at[i - first]
            mills2 = mills2_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            exp1 = exp1_at[i - first]
            root2 = math.sqrt(x)
            inverse3 = 1.0 / root2
            t1 = inverse2 * x - 1.0
            t3 = 1.0 + inverse2 * x
            t6 = 2.0 * c1 + log_phi1 - log_phi2
            t7 = 2.0 * c1 + log_phi1
            choice1 = ops.where(t6 > 0.0, t7, log_phi2)
            choice2 = ops.where(t6 > 0.0, -t6, t6)
            t8 = (
                0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 +
                5.5114638447971785e-06 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 -
                0.00034722222222222224 * choice2 * choice2 * choice2 * choice2 - 1.033399470899471e-07 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            log3 = ops.log(-expm1_1)
            t9 = log2 - log3
            log_exprel1 = ops.where(choice2 > -0.2, t8, -t9)
            t33 = choice1 + log1 + log_exprel1
            abs28 = abs(t33)
            choice11 = ops.where(abs28 > 745.0, abs28, 1.0)
            abs33 = abs(log1)
            abs34 = abs(choice1)
            abs35 = abs(log_exprel1)
            abs29 = abs(t6)
            inverse10 = 1.0 / abs29
            abs31 = abs(log_phi1)
            abs32 = abs(log_phi2)
            t35 = abs30 + abs31 + abs32
            t36 = abs33 + abs34 + abs35 + inverse10 * t35
            choice12 = ops.where(50000.0 * choice11 > t36, t33, math.nan)
            abs36 = abs(choice12)
            choice13 = ops.where(abs36 > 1e+308, math.nan, choice12)
            abs16 = abs(t7)
            abs13 = abs(mills1)
            abs8 = abs(log_phi1)
            abs10 = abs(inverse3)
            abs12 = abs(t3)
            abs_x = abs(x)
            error4 = 0.5 * abs12 + abs4 * abs_x
            error5 = 1.5 * abs10 * abs11 * abs12 + abs10 * abs11 * error4
            error6 = 0.5 * abs8 + abs13 * error5
            error11 = 0.5 * abs16 + 2.0 * c5 + error6
            abs14 = abs(mills2)
            abs9 = abs(log_phi2)
            abs3 = abs(t1)
            error1 = 0.5 * abs3 + abs4 * abs_x
            error7 = 1.5 * abs10 * abs11 * abs3 + abs10 * abs11 * error1
            error8 = 0.5 * abs9 + abs14 * error7
            choice6 = ops.where(t6 > 0.0, error11, error8)
            inverse4 = 1.0 / t6
            abs15 = abs(inverse4)
            abs6 = abs(log1)
            error9 = 0.5 * abs8 + 0.5 * abs9 + 3.0 * c5 + error6 + error8
            error10 = 0.5 * abs6 + abs15 * error9
            abs17 = abs(log_exprel1)
            t12 = (
                0.08333333333333333 * choice2 + 0.5 + 2.08767569878681e-08 * choice2 * choice2 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 + 3.306878306878307e-05 * choice2 *
                choice2 * choice2 * choice2 * choice2 - 0.001388888888888889 * choice2 * choice2 * choice2 -
                8.267195767195768e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            inverse5 = 1.0 / choice2
            inverse6 = 1.0 / expm1_1
            t13 = exp1 * inverse6 - inverse5
            slope1 = ops.where(choice2 > -0.2, t12, t13)
            abs18 = abs(slope1)
            error12 = 0.5 * abs17 + abs18 * error9
            t29 = choice6 + error10 + error12
            t34 = 50000000.0 + 50000000.0 * abs28
            choice14 = ops.where(t29 > t34, math.nan, choice13)
            out[i] = choice14


@ops.kernel
def log_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    lam = theta[1]
    log_lam = theta[3]
    root1 = math.sqrt(lam)
    inverse2 = 1.0 / mu
    c8 = inverse2 * root1
    c1 = inverse2 * lam
    c6 = 0.34657359027997264 + 0.5723649429247001 - 0.5 * log_lam
    abs30 = abs(2.0 * c1)
    abs4 = abs(inverse2)
    abs_lam = abs(lam)
    c5 = abs4 * abs_lam
    abs11 = abs(root1)
    log_x_at = ops.buffer()
    mills1_at = ops.buffer()
    mills2_at = ops.buffer()
    log_phi1_at = ops.buffer()
    log_phi2_at = ops.buffer()
    exp1_at = ops.buffer()
    expm1_1_at = ops.buffer()
    log1_at = ops.buffer()
    log2_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            root2 = math.sqrt(x)
            inverse3 = 1.0 / root2
            log_x = ops.log(x)
            t3 = 1.0 + inverse2 * x
            t4 = inverse3 * root1 * t3
            mills1 = ops.mills(-t4)
            t1 = inverse2 * x - 1.0
            t5 = inverse3 * root1 * t1
            mills2 = ops.mills(-t5)
            log_phi1 = ops.log_phi(-t4)
            log_phi2 = ops.log_phi(-t5)
            log_x_at[i - first] = log_x
            mills1_at[i - first] = mills1
            mills2_at[i - first] = mills2
            log_phi1_at[i - first] = log_phi1
            log_phi2_at[i - first] = log_phi2
        for i in range(first, last):
            log_phi1 = log_phi1_at[i - first]
            log_phi2 = log_phi2_at[i - first]
            t6 = 2.0 * c1 + log_phi1 - log_phi2
            choice2 = ops.where(t6 > 0.0, -t6, t6)
            exp1 = ops.exp(choice2)
            expm1_1 = ops.expm1(choice2)
            log1 = ops.log(-t6)
            log2 = ops.log(-choice2)
            exp1_at[i - first] = exp1
            expm1_1_at[i - first] = expm1_1
            log1_at[i - first] = log1
            log2_at[i - first] = log2
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            mills1 = mills1_at[i - first]
            mills2 = mills2_at[i - first]
            log_phi1 = log_phi1_at[i - first]
            log_phi2 = log_phi2_at[i - first]
            exp1 = exp1_at[i - first]
            expm1_1 = expm1_1_at[i - first]
            log1 = log1_at[i - first]
            log2 = log2_at[i - first]
            root2 = math.sqrt(x)
            inverse3 = 1.0 / root2
            inverse1 = 1.0 / x
            t3 = 1.0 + inverse2 * x
            t4_by_x = c8 * inverse3 - 0.5 * inverse3 * root1 * t3 * inverse3 * inverse3
            t37 = mills1 * t4_by_x
            t1 = inverse2 * x - 1.0
            t5_by_x = c8 * inverse3 - 0.5 * inverse3 * root1 * t1 * inverse3 * inverse3
            t38 = mills2 * t5_by_x
            t6 = 2.0 * c1 + log_phi1 - log_phi2
            choice1_by_x = ops.where(t6 > 0.0, -t37, -t38)
            t6_by_x = mills1 * t4_by_x - mills2 * t5_by_x
            choice2_by_x = ops.where(t6 > 0.0, t6_by_x, -t6_by_x)
            inverse4 = 1.0 / t6
            choice2 = ops.where(t6 > 0.0, -t6, t6)
            t12 = (
                0.08333333333333333 * choice2 + 0.5 + 2.08767569878681e-08 * choice2 * choice2 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 + 3.306878306878307e-05 * choice2 *
                choice2 * choice2 * choice2 * choice2 - 0.001388888888888889 * choice2 * choice2 * choice2 -
                8.267195767195768e-07 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            inverse5 = 1.0 / choice2
            inverse6 = 1.0 / expm1_1
            t13 = exp1 * inverse6 - inverse5
            slope1 = ops.where(choice2 > -0.2, t12, t13)
            t39 = choice1_by_x + choice2_by_x * slope1 - inverse4 * t6_by_x
            log4 = ops.log(-t39)
            abs39 = abs(log4)
            choice15 = ops.where(abs39 > 1e+308, math.nan, log4)
            t7 = 2.0 * c1 + log_phi1
            choice1 = ops.where(t6 > 0.0, t7, log_phi2)
            t8 = (
                0.041666666666666664 * choice2 * choice2 + 0.5 * choice2 + 2.08767569878681e-09 * choice2 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 +
                5.5114638447971785e-06 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 -
                0.00034722222222222224 * choice2 * choice2 * choice2 * choice2 - 1.033399470899471e-07 *
                choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2 * choice2
            )
            log3 = ops.log(-expm1_1)
            t9 = log2 - log3
            log_exprel1 = ops.where(choice2 > -0.2, t8, -t9)
            t33 = choice1 + log1 + log_exprel1
            t41 = 0.5 * inverse1 * lam * t1 * t1 + 1.5 * log_x + c6 + choice1 + log1 + log_exprel1
            choice16 = ops.where(t33 > -50.0, -t41, choice15)
            abs40 = abs(choice16)
            choice17 = ops.where(abs40 > 745.0, abs40, 1.0)
            abs29 = abs(t6)
            inverse10 = 1.0 / abs29
            abs31 = abs(log_phi1)
            abs32 = abs(log_phi2)
            t35 = abs30 + abs31 + abs32
            t43 = inverse10 * t35
            choice18 = ops.where(50000.0 * choice17 > t43, choice16, math.nan)
            abs41 = abs(choice18)
            choice19 = ops.where(abs41 > 1e+308, math.nan, choice18)
            abs16 = abs(t7)
            abs13 = abs(mills1)
            abs8 = abs(log_phi1)
            abs10 = abs(inverse3)
            abs12 = abs(t3)
            abs_x = abs(x)
            error4 = 0.5 * abs12 + abs4 * abs_x
            error5 = 1.5 * abs10 * abs11 * abs12 + abs10 * abs11 * error4
            error6 = 0.5 * abs8 + abs13 * error5
            error11 = 0.5 * abs16 + 2.0 * c5 + error6
            abs14 = abs(mills2)
            abs9 = abs(log_phi2)
            abs3 = abs(t1)
            error1 = 0.5 * abs3 + abs4 * abs_x
            error7 = 1.5 * abs10 * abs11 * abs3 + abs10 * abs11 * error1
            error8 = 0.5 * abs9 + abs14 * error7
            choice6 = ops.where(t6 > 0.0, error11, error8)
            abs15 = abs(inverse4)
            abs6 = abs(log1)
            error9 = 0.5 * abs8 + 0.5 * abs9 + 3.0 * c5 + error6 + error8
            error10 = 0.5 * abs6 + abs15 * error9
            abs17 = abs(log_exprel1)
            abs18 = abs(slope1)
            error12 = 0.5 * abs17 + abs18 * error9
            abs2 = abs(inverse1)
            t21 = 2.0 * inverse2 * x - 2.0
            abs5 = abs(t21)
            error2 = 0.5 * abs3 * abs3 + abs5 * error1
            error3 = 0.5 * abs2 * abs3 * abs_lam * abs3 + 0.5 * abs2 * abs_lam * error2
            t40 = choice6 + error10 + error12 + error3
            abs38 = abs(t41)
            t42 = 50000000.0 + 50000000.0 * abs38
            choice20 = ops.where(t40 > t42, math.nan, choice19)
            choice21 = ops.where(t33 > -50.0, choice20, choice19)
            out[i] = choice21


@ops.kernel
def log_rev_hazard(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """At each x."""
    # Parameters only
    mu = theta[0]
    lam = theta[1]
    log_lam = theta[3]
    root1 = math.sqrt(lam)
    inverse2 = 1.0 / mu
    c1 = inverse2 * lam
    c8 = inverse2 * root1
    c6 = 0.34657359027997264 + 0.5723649429247001 - 0.5 * log_lam
    abs4 = abs(inverse2)
    abs_lam = abs(lam)
    c5 = abs4 * abs_lam
    abs11 = abs(root1)
    log_x_at = ops.buffer()
    mills1_at = ops.buffer()
    mills3_at = ops.buffer()
    log_phi3_at = ops.buffer()
    log_phi1_at = ops.buffer()
    exp2_at = ops.buffer()
    exp3_at = ops.buffer()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            root2 = math.sqrt(x)
            inverse3 = 1.0 / root2
            log_x = ops.log(x)
            t3 = 1.0 + inverse2 * x
            t4 = inverse3 * root1 * t3
            mills1 = ops.mills(-t4)
            t1 = inverse2 * x - 1.0
            t5 = inverse3 * root1 * t1
            mills3 = ops.mills(t5)
            log_phi3 = ops.log_phi(t5)
            log_phi1 = ops.log_phi(-t4)
            log_x_at[i - first] = log_x
            mills1_at[i - first] = mills1
            mills3_at[i - first] = mills3
            log_phi3_at[i - first] = log_phi3
            log_phi1_at[i - first] = log_phi1
        for i in range(first, last):
            log_phi3 = log_phi3_at[i - first]
            log_phi1 = log_phi1_at[i - first]
            t7 = 2.0 * c1 + log_phi1
            t17 = log_phi3 - t7
            abs1 = abs(t17)
            exp2 = ops.exp(-abs1)
            t22 = 2.0 * c1 + log_phi1 - log_phi3
            abs20 = abs(t22)
            exp3 = ops.exp(-abs20)
            exp2_at[i - first] = exp2
            exp3_at[i - first] = exp3
        for i in range(first, last):
            x = rows[i]
            log_x = log_x_at[i - first]
            mills1 = mills1_at[i - first]
            mills3 = mills3_at[i - first]
            log_phi3 = log_phi3_at[i - first]
            log_phi1 = log_phi1_at[i - first]
            exp2 = exp2_at[i - first]
            exp3 = exp3_at[i - first]
            root2 = math.sqrt(x)
            inverse3 = 1.0 / root2
            inverse1 = 1.0 / x
            t3 = 1.0 + inverse2 * x
            t1 = inverse2 * x - 1.0
            t7 = 2.0 * c1 + log_phi1
            t17 = log_phi3 - t7
            choice4 = ops.where(t17 > 0.0, 1.0, exp2)
            t20 = 1.0 + exp2
            inverse8 = 1.0 / t20
            share1 = choice4 * inverse8
            choice5 = ops.where(-t17 > 0.0, 1.0, exp2)
            share2 = choice5 * inverse8
            t4_by_x = c8 * inverse3 - 0.5 * inverse3 * root1 * t3 * inverse3 * inverse3
            t5_by_x = c8 * inverse3 - 0.5 * inverse3 * root1 * t1 * inverse3 * inverse3
            log_mix1_by_x = mills1 * share2 * t4_by_x - mills3 * share1 * t5_by_x
            log5 = ops.log(-log_mix1_by_x)
            abs43 = abs(log5)
            choice22 = ops.where(abs43 > 1e+308, math.nan, log5)
            choice3 = ops.where(-t17 > 0.0, t7, log_phi3)
            log1p1 = ops.log1p(exp2)
            t18 = choice3 + log1p1
            t19 = log_phi3 + t7
            log_mix1 = ops.where(choice3 > -1e+308, t18, t19)
            t45 = 0.5 * inverse1 * lam * t1 * t1 + 1.5 * log_x + c6 + log_mix1
            choice23 = ops.where(log_mix1 > -50.0, -t45, choice22)
            abs19 = abs(log_mix1)
            t22 = 2.0 * c1 + log_phi1 - log_phi3
            choice7 = ops.where(t22 > 0.0, 1.0, exp3)
            t23 = 1.0 + exp3
            inverse9 = 1.0 / t23
            share3 = choice7 * inverse9
            abs21 = abs(share3)
            choice8 = ops.where(-t22 > 0.0, 1.0, exp3)
            share4 = choice8 * inverse9
            abs24 = abs(share4)
            abs16 = abs(t7)
            abs13 = abs(mills1)
            abs8 = abs(log_phi1)
            abs10 = abs(inverse3)
            abs12 = abs(t3)
            abs_x = abs(x)
            error4 = 0.5 * abs12 + abs4 * abs_x
            error5 = 1.5 * abs10 * abs11 * abs12 + abs10 * abs11 * error4
            error6 = 0.5 * abs8 + abs13 * error5
            error11 = 0.5 * abs16 + 2.0 * c5 + error6
            abs22 = abs(log_phi3)
            abs23 = abs(mills3)
            abs3 = abs(t1)
            error1 = 0.5 * abs3 + abs4 * abs_x
            error7 = 1.5 * abs10 * abs11 * abs3 + abs10 * abs11 * error1
            error13 = 0.5 * abs22 + abs23 * error7
            error14 = 0.5 * abs19 + 1.0 + abs21 * error11 + abs24 * error13
            abs2 = abs(inverse1)
            t21 = 2.0 * inverse2 * x - 2.0
            abs5 = abs(t21)
            error2 = 0.5 * abs3 * abs3 + abs5 * error1
            error3 = 0.5 * abs2 * abs3 * abs_lam * abs3 + 0.5 * abs2 * abs_lam * error2
            t44 = error14 + error3
            abs42 = abs(t45)
            t46 = 50000000.0 + 50000000.0 * abs42
            choice24 = ops.where(t44 > t46, math.nan, choice23)
            choice25 = ops.where(log_mix1 > -50.0, choice24, choice23)
            out[i] = choice25
