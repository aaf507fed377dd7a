"""Written by `ogive generate`. Do not edit."""

import math

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 1, 2, 3],
    'shared': [],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        alpha = theta[0 + i]
        beta = theta[288 + i]
        log_alpha = theta[576 + i]
        log_beta = theta[864 + i]
        inverse1 = 1.0 / alpha
        c3 = inverse1 * inverse1
        c7 = 0.5723649429247001 + 1.0397207708399179 + log_alpha
        log_x = ops.log(x)
        t2 = 0.5 * log_beta - 1.5 * log_x
        t3 = 0.5 * log_beta + 0.5 * log_x
        t4 = t2 + t3
        choice1 = ops.where(t4 > 0.0, t2, -t3)
        abs1 = abs(t4)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        t5 = choice1 + log1p1
        t6 = t2 - t3
        log_mix1 = ops.where(choice1 > -1e+308, t5, t6)
        root1 = math.sqrt(beta)
        inverse2 = 1.0 / root1
        root2 = math.sqrt(x)
        inverse3 = 1.0 / root2
        t1 = inverse2 * root2 - inverse3 * root1
        choice2 = ops.where(t4 > 0.0, 1.0, exp1)
        t7 = 1.0 + exp1
        inverse4 = 1.0 / t7
        share1 = choice2 * inverse4
        choice3 = ops.where(-t4 > 0.0, 1.0, exp1)
        share2 = choice3 * inverse4
        log_mix1_by_beta = 0.5 * share1 - 0.5 * share2
        t1_by_beta = 0.5 * beta * inverse2 * inverse3 + 0.5 * beta * inverse2 * root2 * inverse2 * inverse2
        t1_by_beta_by_beta = (
            0.25 * beta * inverse2 * inverse3 * beta * inverse2 * inverse2 + 0.75 * beta * inverse2 * root2 *
            beta * inverse2 * inverse2 * inverse2 * inverse2 - 0.5 * beta * inverse2 * inverse3 - 0.5 * beta *
            inverse2 * root2 * inverse2 * inverse2
        )
        t11 = 2.0 * inverse2 * root2 - 2.0 * inverse3 * root1
        abs13 = abs(log_mix1)
        abs_log_alpha = abs(log_alpha)
        c8 = 0.5723649429247001 + 1.0 + 1.0397207708399179 + abs_log_alpha
        abs2 = abs(inverse1)
        abs3 = abs(t1)
        abs8 = abs(t11)
        abs4 = abs(inverse2)
        abs5 = abs(root2)
        abs6 = abs(inverse3)
        abs7 = abs(root1)
        error1 = 0.5 * abs3 + 1.5 * abs4 * abs5 + 1.5 * abs6 * abs7
        error2 = 0.5 * abs3 * abs3 + abs8 * error1
        error3 = 0.5 * abs2 * abs3 * abs2 * abs3 + 0.5 * abs2 * error2 * abs2
        out[0 + i] = log_mix1 - 0.5 * c3 * t1 * t1 - c7
        out[288 + i] = c3 * t1 * t1 - 1.0
        out[576 + i] = c3 * t1 * t1_by_beta + log_mix1_by_beta
        out[864 + i] = -2.0 * c3 * t1 * t1
        out[1152 + i] = -2.0 * c3 * t1 * t1_by_beta
        out[1440 + i] = share1 * share2 - c3 * t1 * t1_by_beta_by_beta - c3 * t1_by_beta * t1_by_beta
        out[1728 + i] = abs13 + c8 + error3


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        alpha = theta[0 + i]
        beta = theta[288 + i]
        inverse1 = 1.0 / alpha
        root1 = math.sqrt(beta)
        inverse2 = 1.0 / root1
        root2 = math.sqrt(x)
        inverse3 = 1.0 / root2
        t1 = inverse2 * root2 - inverse3 * root1
        t8 = inverse1 * t1
        log_phi1 = ops.log_phi(-t8)
        mills1 = ops.mills(-t8)
        t1_by_beta = 0.5 * beta * inverse2 * inverse3 + 0.5 * beta * inverse2 * root2 * inverse2 * inverse2
        t9 = inverse1 * t1_by_beta
        mills_excess1 = ops.mills_excess(-t8)
        t1_by_beta_by_beta = (
            0.25 * beta * inverse2 * inverse3 * beta * inverse2 * inverse2 + 0.75 * beta * inverse2 * root2 *
            beta * inverse2 * inverse2 * inverse2 * inverse2 - 0.5 * beta * inverse2 * inverse3 - 0.5 * beta *
            inverse2 * root2 * inverse2 * inverse2
        )
        t10 = inverse1 * t1_by_beta_by_beta
        abs10 = abs(mills1)
        abs9 = abs(log_phi1)
        abs2 = abs(inverse1)
        abs3 = abs(t1)
        abs4 = abs(inverse2)
        abs5 = abs(root2)
        abs6 = abs(inverse3)
        abs7 = abs(root1)
        error1 = 0.5 * abs3 + 1.5 * abs4 * abs5 + 1.5 * abs6 * abs7
        error4 = abs2 * abs3 + abs2 * error1
        error5 = 0.5 * abs9 + abs10 * error4
        out[0 + i] = log_phi1
        out[288 + i] = mills1 * t8
        out[576 + i] = mills1 * t9
        out[864 + i] = -mills1 * mills_excess1 * t8 * t8 - mills1 * t8
        out[1152 + i] = -mills1 * mills_excess1 * t8 * t9 - mills1 * t9
        out[1440 + i] = -mills1 * mills_excess1 * t9 * t9 - mills1 * t10
        out[1728 + i] = error5


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        alpha = theta[0 + i]
        beta = theta[288 + i]
        inverse1 = 1.0 / alpha
        root1 = math.sqrt(beta)
        inverse2 = 1.0 / root1
        root2 = math.sqrt(x)
        inverse3 = 1.0 / root2
        t1 = inverse2 * root2 - inverse3 * root1
        t8 = inverse1 * t1
        log_phi2 = ops.log_phi(t8)
        mills2 = ops.mills(t8)
        t1_by_beta = 0.5 * beta * inverse2 * inverse3 + 0.5 * beta * inverse2 * root2 * inverse2 * inverse2
        t9 = inverse1 * t1_by_beta
        mills_excess2 = ops.mills_excess(t8)
        t1_by_beta_by_beta = (
            0.25 * beta * inverse2 * inverse3 * beta * inverse2 * inverse2 + 0.75 * beta * inverse2 * root2 *
            beta * inverse2 * inverse2 * inverse2 * inverse2 - 0.5 * beta * inverse2 * inverse3 - 0.5 * beta *
            inverse2 * root2 * inverse2 * inverse2
        )
        t10 = inverse1 * t1_by_beta_by_beta
        abs11 = abs(log_phi2)
        abs12 = abs(mills2)
        abs2 = abs(inverse1)
        abs3 = abs(t1)
        abs4 = abs(inverse2)
        abs5 = abs(root2)
        abs6 = abs(inverse3)
        abs7 = abs(root1)
        error1 = 0.5 * abs3 + 1.5 * abs4 * abs5 + 1.5 * abs6 * abs7
        error4 = abs2 * abs3 + abs2 * error1
        error6 = 0.5 * abs11 + abs12 * error4
        out[0 + i] = log_phi2
        out[288 + i] = -mills2 * t8
        out[576 + i] = -mills2 * t9
        out[864 + i] = mills2 * t8 - mills2 * mills_excess2 * t8 * t8
        out[1152 + i] = mills2 * t9 - mills2 * mills_excess2 * t8 * t9
        out[1440 + i] = mills2 * t10 - mills2 * mills_excess2 * t9 * t9
        out[1728 + i] = error6
