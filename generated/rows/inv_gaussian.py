"""Written by `ogive generate`. Do not edit."""

import math

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 1, 3],
    'shared': [],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        mu = theta[0 + i]
        lam = theta[288 + i]
        log_lam = theta[864 + i]
        c6 = 0.34657359027997264 + 0.5723649429247001 - 0.5 * log_lam
        inverse1 = 1.0 / x
        log_x = ops.log(x)
        inverse2 = 1.0 / mu
        t1 = inverse2 * x - 1.0
        t2 = inverse2 * x
        t21 = 2.0 * inverse2 * x - 2.0
        abs25 = abs(log_x)
        abs_log_lam = abs(log_lam)
        c7 = 0.34657359027997264 + 0.5 * abs_log_lam + 0.5723649429247001
        abs2 = abs(inverse1)
        abs3 = abs(t1)
        abs_lam = abs(lam)
        abs5 = abs(t21)
        abs4 = abs(inverse2)
        abs_x = abs(x)
        error1 = 0.5 * abs3 + abs4 * abs_x
        error2 = 0.5 * abs3 * abs3 + abs5 * error1
        error3 = 0.5 * abs2 * abs3 * abs_lam * abs3 + 0.5 * abs2 * abs_lam * error2
        out[0 + i] = -0.5 * inverse1 * lam * t1 * t1 - 1.5 * log_x - c6
        out[288 + i] = inverse1 * lam * t1 * t2
        out[576 + i] = 0.5 - 0.5 * inverse1 * lam * t1 * t1
        out[864 + i] = -inverse1 * lam * t1 * t2 - inverse1 * lam * t2 * t2
        out[1152 + i] = inverse1 * lam * t1 * t2
        out[1440 + i] = -0.5 * inverse1 * lam * t1 * t1
        out[1728 + i] = 1.5 * abs25 + c7 + error3


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        mu = theta[0 + i]
        lam = theta[288 + i]
        root2 = math.sqrt(x)
        inverse3 = 1.0 / root2
        root1 = math.sqrt(lam)
        inverse2 = 1.0 / mu
        t1 = inverse2 * x - 1.0
        t5 = inverse3 * root1 * t1
        log_phi2 = ops.log_phi(-t5)
        t3 = 1.0 + inverse2 * x
        t4 = inverse3 * root1 * t3
        log_phi1 = ops.log_phi(-t4)
        t6 = 2.0 * inverse2 * lam + log_phi1 - log_phi2
        t7 = 2.0 * inverse2 * lam + log_phi1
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
        t7_by_mu = 2.0 * inverse2 * lam - mills1 * t10
        choice1_by_mu = ops.where(t6 > 0.0, -t7_by_mu, t11)
        t6_by_mu = 2.0 * inverse2 * lam + mills2 * t10 - mills1 * t10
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
        inverse7 = 1.0 / root1
        t14 = inverse3 * inverse7 * lam * mills2 * t1
        t7_by_lam = 2.0 * inverse2 * lam - 0.5 * inverse3 * inverse7 * lam * mills1 * t3
        choice1_by_lam = ops.where(t6 > 0.0, t7_by_lam, -0.5 * t14)
        t6_by_lam = (
            0.5 * inverse3 * inverse7 * lam * mills2 * t1 + 2.0 * inverse2 * lam - 0.5 * inverse3 * inverse7 *
            lam * mills1 * t3
        )
        choice2_by_lam = ops.where(t6 > 0.0, -t6_by_lam, t6_by_lam)
        mills_excess2 = ops.mills_excess(-t5)
        t11_by_mu = mills2 * mills_excess2 * t10 * t10 + mills2 * t10
        mills_excess1 = ops.mills_excess(-t4)
        t7_by_mu_by_mu = mills1 * mills_excess1 * t10 * t10 + mills1 * t10 - 2.0 * inverse2 * lam
        choice1_by_mu_by_mu = ops.where(t6 > 0.0, -t7_by_mu_by_mu, -t11_by_mu)
        t6_by_mu_by_mu = (
            2.0 * inverse2 * lam + mills2 * mills_excess2 * t10 * t10 + mills2 * t10 - mills1 * mills_excess1
            * t10 * t10 - mills1 * t10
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
        t14_by_mu = (
            inverse3 * inverse7 * lam * mills2 * mills_excess2 * t1 * t10 + inverse3 * inverse7 * lam * mills2
            * t2
        )
        t7_by_lam_by_mu = (
            0.5 * inverse3 * inverse7 * lam * mills1 * mills_excess1 * t10 * t3 + 0.5 * inverse3 * inverse7 *
            lam * mills1 * t2 - 2.0 * inverse2 * lam
        )
        choice1_by_lam_by_mu = ops.where(t6 > 0.0, t7_by_lam_by_mu, 0.5 * t14_by_mu)
        t6_by_lam_by_mu = (
            0.5 * inverse3 * inverse7 * lam * mills2 * mills_excess2 * t1 * t10 + 0.5 * inverse3 * inverse7 *
            lam * mills2 * t2 + 2.0 * inverse2 * lam - 0.5 * inverse3 * inverse7 * lam * mills1 *
            mills_excess1 * t10 * t3 - 0.5 * inverse3 * inverse7 * lam * mills1 * t2
        )
        choice2_by_lam_by_mu = ops.where(t6 > 0.0, t6_by_lam_by_mu, -t6_by_lam_by_mu)
        t14_by_lam = (
            0.5 * inverse3 * inverse7 * lam * mills2 * mills_excess2 * t1 * inverse3 * inverse7 * lam * t1 +
            inverse3 * inverse7 * lam * mills2 * t1 - 0.5 * inverse3 * inverse7 * lam * mills2 * t1 * inverse7
            * lam * inverse7
        )
        t7_by_lam_by_lam = (
            0.25 * inverse3 * inverse7 * lam * mills1 * t3 * inverse7 * lam * inverse7 + 2.0 * inverse2 * lam
            - 0.25 * inverse3 * inverse7 * lam * mills1 * mills_excess1 * t3 * inverse3 * inverse7 * lam * t3
            - 0.5 * inverse3 * inverse7 * lam * mills1 * t3
        )
        choice1_by_lam_by_lam = ops.where(t6 > 0.0, t7_by_lam_by_lam, -0.5 * t14_by_lam)
        t6_by_lam_by_lam = (
            0.25 * inverse3 * inverse7 * lam * mills1 * t3 * inverse7 * lam * inverse7 + 0.25 * inverse3 *
            inverse7 * lam * mills2 * mills_excess2 * t1 * inverse3 * inverse7 * lam * t1 + 0.5 * inverse3 *
            inverse7 * lam * mills2 * t1 + 2.0 * inverse2 * lam - 0.25 * inverse3 * inverse7 * lam * mills1 *
            mills_excess1 * t3 * inverse3 * inverse7 * lam * t3 - 0.25 * inverse3 * inverse7 * lam * mills2 *
            t1 * inverse7 * lam * inverse7 - 0.5 * inverse3 * inverse7 * lam * mills1 * t3
        )
        choice2_by_lam_by_lam = ops.where(t6 > 0.0, -t6_by_lam_by_lam, t6_by_lam_by_lam)
        abs16 = abs(t7)
        abs4 = abs(inverse2)
        abs_lam = abs(lam)
        abs13 = abs(mills1)
        abs8 = abs(log_phi1)
        abs10 = abs(inverse3)
        abs11 = abs(root1)
        abs12 = abs(t3)
        abs_x = abs(x)
        error4 = 0.5 * abs12 + abs4 * abs_x
        error5 = 1.5 * abs10 * abs11 * abs12 + abs10 * abs11 * error4
        error6 = 0.5 * abs8 + abs13 * error5
        error11 = 0.5 * abs16 + 2.0 * abs4 * abs_lam + error6
        abs14 = abs(mills2)
        abs9 = abs(log_phi2)
        abs3 = abs(t1)
        error1 = 0.5 * abs3 + abs4 * abs_x
        error7 = 1.5 * abs10 * abs11 * abs3 + abs10 * abs11 * error1
        error8 = 0.5 * abs9 + abs14 * error7
        choice6 = ops.where(t6 > 0.0, error11, error8)
        abs15 = abs(inverse4)
        abs6 = abs(log1)
        error9 = 0.5 * abs8 + 0.5 * abs9 + 3.0 * abs4 * abs_lam + error6 + error8
        error10 = 0.5 * abs6 + abs15 * error9
        abs17 = abs(log_exprel1)
        abs18 = abs(slope1)
        error12 = 0.5 * abs17 + abs18 * error9
        out[0 + i] = choice1 + log1 + log_exprel1
        out[288 + i] = choice1_by_mu + choice2_by_mu * slope1 - inverse4 * t6_by_mu
        out[576 + i] = choice1_by_lam + choice2_by_lam * slope1 + inverse4 * t6_by_lam
        out[864 + i] = (
            choice1_by_mu_by_mu + choice2_by_mu * slope2 * choice2_by_mu + choice2_by_mu_by_mu * slope1 +
            inverse4 * t6_by_mu_by_mu - inverse4 * t6_by_mu * inverse4 * t6_by_mu
        )
        out[1152 + i] = (
            choice1_by_lam_by_mu + choice2_by_lam * choice2_by_mu * slope2 + choice2_by_lam_by_mu * slope1 +
            inverse4 * t6_by_lam * t6_by_mu * inverse4 - inverse4 * t6_by_lam_by_mu
        )
        out[1440 + i] = (
            choice1_by_lam_by_lam + choice2_by_lam * slope2 * choice2_by_lam + choice2_by_lam_by_lam * slope1
            + inverse4 * t6_by_lam_by_lam - inverse4 * t6_by_lam * inverse4 * t6_by_lam
        )
        out[1728 + i] = choice6 + error10 + error12


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        mu = theta[0 + i]
        lam = theta[288 + i]
        root2 = math.sqrt(x)
        inverse3 = 1.0 / root2
        root1 = math.sqrt(lam)
        inverse2 = 1.0 / mu
        t1 = inverse2 * x - 1.0
        t5 = inverse3 * root1 * t1
        log_phi3 = ops.log_phi(t5)
        t3 = 1.0 + inverse2 * x
        t4 = inverse3 * root1 * t3
        log_phi1 = ops.log_phi(-t4)
        t7 = 2.0 * inverse2 * lam + log_phi1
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
        t7_by_mu = 2.0 * inverse2 * lam - mills1 * t10
        log_mix1_by_mu = mills3 * share1 * t10 + share2 * t7_by_mu
        inverse7 = 1.0 / root1
        t7_by_lam = 2.0 * inverse2 * lam - 0.5 * inverse3 * inverse7 * lam * mills1 * t3
        log_mix1_by_lam = 0.5 * inverse3 * inverse7 * lam * mills3 * share1 * t1 + share2 * t7_by_lam
        mills_excess3 = ops.mills_excess(t5)
        t17_by_mu = mills3 * t10 - t7_by_mu
        mills_excess1 = ops.mills_excess(-t4)
        t7_by_mu_by_mu = mills1 * mills_excess1 * t10 * t10 + mills1 * t10 - 2.0 * inverse2 * lam
        log_mix1_by_mu_by_mu = (
            mills3 * mills_excess3 * share1 * t10 * t10 + share1 * share2 * t17_by_mu * t7_by_mu + share2 *
            t7_by_mu_by_mu - mills3 * share1 * share2 * t10 * t17_by_mu - mills3 * share1 * t10
        )
        t7_by_lam_by_mu = (
            0.5 * inverse3 * inverse7 * lam * mills1 * mills_excess1 * t10 * t3 + 0.5 * inverse3 * inverse7 *
            lam * mills1 * t2 - 2.0 * inverse2 * lam
        )
        log_mix1_by_lam_by_mu = (
            0.5 * inverse3 * inverse7 * lam * mills3 * mills_excess3 * share1 * t1 * t10 + share1 * share2 *
            t17_by_mu * t7_by_lam + share2 * t7_by_lam_by_mu - 0.5 * inverse3 * inverse7 * lam * mills3 *
            share1 * share2 * t1 * t17_by_mu - 0.5 * inverse3 * inverse7 * lam * mills3 * share1 * t2
        )
        t17_by_lam = 0.5 * inverse3 * inverse7 * lam * mills3 * t1 - t7_by_lam
        t7_by_lam_by_lam = (
            0.25 * inverse3 * inverse7 * lam * mills1 * t3 * inverse7 * lam * inverse7 + 2.0 * inverse2 * lam
            - 0.25 * inverse3 * inverse7 * lam * mills1 * mills_excess1 * t3 * inverse3 * inverse7 * lam * t3
            - 0.5 * inverse3 * inverse7 * lam * mills1 * t3
        )
        log_mix1_by_lam_by_lam = (
            0.25 * inverse3 * inverse7 * lam * mills3 * mills_excess3 * share1 * t1 * inverse3 * inverse7 *
            lam * t1 + 0.25 * inverse3 * inverse7 * lam * mills3 * share1 * t1 * inverse7 * lam * inverse7 +
            share1 * share2 * t17_by_lam * t7_by_lam - 0.5 * inverse3 * inverse7 * lam * mills3 * share1 *
            share2 * t1 * t17_by_lam - 0.5 * inverse3 * inverse7 * lam * mills3 * share1 * t1 - share2 *
            t7_by_lam_by_lam
        )
        t22 = 2.0 * inverse2 * lam + log_phi1 - log_phi3
        abs20 = abs(t22)
        exp3 = ops.exp(-abs20)
        choice7 = ops.where(t22 > 0.0, 1.0, exp3)
        t23 = 1.0 + exp3
        inverse9 = 1.0 / t23
        share3 = choice7 * inverse9
        choice8 = ops.where(-t22 > 0.0, 1.0, exp3)
        share4 = choice8 * inverse9
        abs19 = abs(log_mix1)
        abs21 = abs(share3)
        abs24 = abs(share4)
        abs16 = abs(t7)
        abs4 = abs(inverse2)
        abs_lam = abs(lam)
        abs13 = abs(mills1)
        abs8 = abs(log_phi1)
        abs10 = abs(inverse3)
        abs11 = abs(root1)
        abs12 = abs(t3)
        abs_x = abs(x)
        error4 = 0.5 * abs12 + abs4 * abs_x
        error5 = 1.5 * abs10 * abs11 * abs12 + abs10 * abs11 * error4
        error6 = 0.5 * abs8 + abs13 * error5
        error11 = 0.5 * abs16 + 2.0 * abs4 * abs_lam + error6
        abs22 = abs(log_phi3)
        abs23 = abs(mills3)
        abs3 = abs(t1)
        error1 = 0.5 * abs3 + abs4 * abs_x
        error7 = 1.5 * abs10 * abs11 * abs3 + abs10 * abs11 * error1
        error13 = 0.5 * abs22 + abs23 * error7
        error14 = 0.5 * abs19 + 1.0 + abs21 * error11 + abs24 * error13
        out[0 + i] = log_mix1
        out[288 + i] = -log_mix1_by_mu
        out[576 + i] = log_mix1_by_lam
        out[864 + i] = -log_mix1_by_mu_by_mu
        out[1152 + i] = log_mix1_by_lam_by_mu
        out[1440 + i] = -log_mix1_by_lam_by_lam
        out[1728 + i] = error14
