"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 3],
    'shared': [],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        shape = theta[0 + i]
        log_rate = theta[864 + i]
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
        log_x = ops.log(x)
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
        abs_log_rate = abs(log_rate)
        abs_shape = abs(shape)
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
        out[288 + i] = x - exp1 * t4_by_shape
        out[576 + i] = 1.0 - exp1
        out[864 + i] = -choice2_by_shape * exp1 * slope2 * choice2_by_shape - exp1 * t4_by_shape * t4_by_shape
        out[1152 + i] = -exp1 * t4_by_shape
        out[1440 + i] = -exp1
        out[1728 + i] = abs_log_rate + abs_shape * abs_x + error3


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        shape = theta[0 + i]
        log_rate = theta[864 + i]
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
        log_x = ops.log(x)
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
        abs_log_rate = abs(log_rate)
        abs_shape = abs(shape)
        abs_x = abs(x)
        t11 = abs_shape * abs_x
        choice3 = ops.where(t1 > 0.0, 0.5 * t11, 0.0)
        abs5 = abs(slope1)
        error1 = 0.5 * abs4 + 0.5 * abs5 * abs_shape * abs_x
        error2 = 0.5 * abs2 + 0.5 * abs3 + 0.5 * abs4 + 0.5 * abs_log_rate + choice3 + error1
        error3 = 0.5 * exp1 + error2 * exp1
        out[0 + i] = -exp1
        out[288 + i] = -exp1 * t4_by_shape
        out[576 + i] = -exp1
        out[864 + i] = -choice2_by_shape * exp1 * slope2 * choice2_by_shape - exp1 * t4_by_shape * t4_by_shape
        out[1152 + i] = -exp1 * t4_by_shape
        out[1440 + i] = -exp1
        out[1728 + i] = error3


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        shape = theta[0 + i]
        log_rate = theta[864 + i]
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
        log_x = ops.log(x)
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
        abs_log_rate = abs(log_rate)
        abs_shape = abs(shape)
        abs_x = abs(x)
        t11 = abs_shape * abs_x
        choice3 = ops.where(t1 > 0.0, 0.5 * t11, 0.0)
        abs5 = abs(slope1)
        error1 = 0.5 * abs4 + 0.5 * abs5 * abs_shape * abs_x
        error2 = 0.5 * abs2 + 0.5 * abs3 + 0.5 * abs4 + 0.5 * abs_log_rate + choice3 + error1
        error4 = 0.5 * abs6 + abs7 * error2
        out[0 + i] = log_fail1
        out[288 + i] = fail_slope1 * t4_by_shape
        out[576 + i] = fail_slope1
        out[864 + i] = (
            choice2_by_shape * fail_slope1 * slope2 * choice2_by_shape + product2 * t4_by_shape * t4_by_shape
        )
        out[1152 + i] = product2 * t4_by_shape
        out[1440 + i] = product2
        out[1728 + i] = error4
