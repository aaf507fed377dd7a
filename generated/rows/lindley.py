"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 1],
    'shared': [],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        theta_1 = theta[0 + i]
        log_theta = theta[288 + i]
        t1 = 1.0 + theta_1
        log1 = ops.log(t1)
        c2 = log1 - 2.0 * log_theta
        log_x = ops.log(x)
        choice1 = ops.where(log_x > 0.0, log_x, 0.0)
        abs1 = abs(log_x)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        inverse1 = 1.0 / t1
        c3 = inverse1 * theta_1 - 2.0
        t2_by_theta_by_theta = inverse1 * theta_1 * inverse1 * theta_1 - inverse1 * theta_1
        abs25 = abs(softplus1)
        abs_theta_1 = abs(theta_1)
        abs_x = abs(x)
        abs8 = abs(log1)
        abs_log_theta_1 = abs(log_theta)
        c4 = 1.0 + 2.0 * abs_log_theta_1 + abs8
        out[0 + i] = softplus1 - c2 - theta_1 * x
        out[288 + i] = -c3 - theta_1 * x
        out[576 + i] = t2_by_theta_by_theta - theta_1 * x
        out[864 + i] = abs25 + abs_theta_1 * abs_x + c4


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        theta_1 = theta[0 + i]
        log_theta = theta[288 + i]
        t1 = 1.0 + theta_1
        log1 = ops.log(t1)
        log_x = ops.log(x)
        t2 = log_theta + log_x - log1
        choice2 = ops.where(t2 > 0.0, t2, 0.0)
        abs2 = abs(t2)
        exp2 = ops.exp(-abs2)
        log1p2 = ops.log1p(exp2)
        softplus2 = choice2 + log1p2
        choice3 = ops.where(t2 > 0.0, 1.0, exp2)
        t3 = 1.0 + exp2
        inverse2 = 1.0 / t3
        logistic1 = choice3 * inverse2
        inverse1 = 1.0 / t1
        t2_by_theta = inverse1 * theta_1 - 1.0
        c5 = t2_by_theta * t2_by_theta
        choice4 = ops.where(-t2 > 0.0, 1.0, exp2)
        logistic2 = choice4 * inverse2
        t2_by_theta_by_theta = inverse1 * theta_1 * inverse1 * theta_1 - inverse1 * theta_1
        abs26 = abs(softplus2)
        abs_theta_1 = abs(theta_1)
        abs_x = abs(x)
        out[0 + i] = softplus2 - theta_1 * x
        out[288 + i] = -logistic1 * t2_by_theta - theta_1 * x
        out[576 + i] = c5 * logistic1 * logistic2 + logistic1 * t2_by_theta_by_theta - theta_1 * x
        out[864 + i] = abs26 + abs_theta_1 * abs_x


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        theta_1 = theta[0 + i]
        log_theta = theta[288 + i]
        t1 = 1.0 + theta_1
        log1 = ops.log(t1)
        log_x = ops.log(x)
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
        choice7 = ops.where(log_theta > 0.0, log_theta, 0.0)
        abs_log_theta = abs(log_theta)
        exp6 = ops.exp(-abs_log_theta)
        log1p5 = ops.log1p(exp6)
        softplus3 = choice7 + log1p5
        t26 = log_theta + log_x - softplus3
        choice8 = ops.where(-t26 > 0.0, -t26, 0.0)
        abs4 = abs(t26)
        exp7 = ops.exp(-abs4)
        log1p6 = ops.log1p(exp7)
        softplus4 = choice8 + log1p6
        t27 = log1 + log_mix1 + log_theta - log_x - softplus4
        choice9 = ops.where(-t27 > 0.0, -t27, 0.0)
        abs5 = abs(t27)
        exp8 = ops.exp(-abs5)
        log1p7 = ops.log1p(exp8)
        softplus5 = choice9 + log1p7
        choice14 = ops.where(-t27 > 0.0, 1.0, exp8)
        t31 = 1.0 + exp8
        inverse6 = 1.0 / t31
        logistic5 = choice14 * inverse6
        inverse1 = 1.0 / t1
        choice10 = ops.where(t23 > 0.0, 1.0, exp5)
        t28 = 1.0 + exp5
        inverse3 = 1.0 / t28
        share1 = choice10 * inverse3
        choice11 = ops.where(-t23 > 0.0, 1.0, exp5)
        share2 = choice11 * inverse3
        expm1_1 = ops.expm1(-log_exp_tail1)
        slope1 = 2.0 * expm1_1 + exp3
        log_mix1_by_theta = inverse1 * share2 * theta_1 - share1 * slope1
        choice13 = ops.where(-t26 > 0.0, 1.0, exp7)
        t30 = 1.0 + exp7
        inverse5 = 1.0 / t30
        logistic4 = choice13 * inverse5
        choice12 = ops.where(log_theta > 0.0, 1.0, exp6)
        t29 = 1.0 + exp6
        inverse4 = 1.0 / t29
        logistic3 = choice12 * inverse4
        t26_by_theta = logistic3 - 1.0
        t27_by_theta = 1.0 + inverse1 * theta_1 - log_mix1_by_theta - logistic4 * t26_by_theta
        choice15 = ops.where(t27 > 0.0, 1.0, exp8)
        logistic6 = choice15 * inverse6
        exp9 = ops.exp(-log_exp_tail1)
        slope2 = exp3 - 2.0 * exp9 * slope1
        t23_by_theta = inverse1 * theta_1 + slope1
        log_mix1_by_theta_by_theta = (
            inverse1 * share1 * share2 * t23_by_theta * theta_1 + inverse1 * share2 * theta_1 * inverse1 *
            theta_1 + share1 * share2 * slope1 * t23_by_theta + share1 * slope2 - inverse1 * share2 * theta_1
        )
        choice16 = ops.where(t26 > 0.0, 1.0, exp7)
        logistic7 = choice16 * inverse5
        choice17 = ops.where(-log_theta > 0.0, 1.0, exp6)
        logistic8 = choice17 * inverse4
        t27_by_theta_by_theta = (
            inverse1 * theta_1 * inverse1 * theta_1 + logistic3 * logistic4 * logistic8 + logistic4 *
            logistic7 * t26_by_theta * t26_by_theta - inverse1 * theta_1 - log_mix1_by_theta_by_theta
        )
        t33 = log1 + log_exp_tail1 + log_x - 0.6931471805599453
        abs17 = abs(t33)
        exp10 = ops.exp(-abs17)
        choice18 = ops.where(t33 > 0.0, 1.0, exp10)
        t34 = 1.0 + exp10
        inverse7 = 1.0 / t34
        share3 = choice18 * inverse7
        choice19 = ops.where(-t33 > 0.0, 1.0, exp10)
        share4 = choice19 * inverse7
        t32 = 2.0 * expm1_1 + theta_1 * x
        abs24 = abs(logistic5)
        abs6 = abs(softplus5)
        abs10 = abs(log_x)
        abs11 = abs(softplus4)
        abs8 = abs(log1)
        abs9 = abs(log_mix1)
        abs_log_theta_1 = abs(log_theta)
        error1 = 0.5 + 0.5 * abs8
        abs18 = abs(share3)
        abs20 = abs(share4)
        abs14 = abs(log_exp_tail1)
        abs15 = abs(t4)
        abs16 = abs(t32)
        error2 = 0.5 * abs14 + 0.5 * abs15 * abs16
        error3 = 0.34657359027997264 + 0.5 * abs14 + abs10 + error2
        abs19 = abs(t22)
        error4 = 0.5 * abs19 + error1
        error5 = 0.5 * abs9 + 1.0 + abs18 * error3 + abs20 * error4
        abs23 = abs(logistic4)
        abs22 = abs(softplus3)
        error6 = 0.5 * abs10 + 0.5 * abs_log_theta_1 + abs22
        error7 = 0.5 * abs11 + abs23 * error6
        error8 = (
            0.5 * abs10 + 0.5 * abs11 + 0.5 * abs8 + 0.5 * abs9 + 0.5 * abs_log_theta_1 + error1 + error5 +
            error7
        )
        error9 = 0.5 * abs6 + abs24 * error8
        out[0 + i] = -softplus5
        out[288 + i] = logistic5 * t27_by_theta
        out[576 + i] = (
            -logistic5 * logistic6 * t27_by_theta * t27_by_theta - logistic5 * t27_by_theta_by_theta
        )
        out[864 + i] = error9
