"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 2, 3, 4],
    'shared': [],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        beta = theta[0 + i]
        t0 = theta[576 + i]
        log_beta = theta[864 + i]
        log_eta = theta[1152 + i]
        c1 = log_beta - log_eta
        t1 = t0 - x
        log1 = ops.log(-t1)
        t2 = beta * log1 + log_eta
        exp1 = ops.exp(-t2)
        inverse1 = 1.0 / t1
        t3 = beta * inverse1
        c2 = beta * beta
        abs2 = abs(log1)
        abs_log_beta = abs(log_beta)
        abs_log_eta = abs(log_eta)
        c3 = 1.0 + abs_log_beta + abs_log_eta
        abs_beta = abs(beta)
        error1 = 0.5 + 0.5 * abs2
        error2 = 0.5 * abs2 * abs_beta + abs_beta * error1
        abs1 = abs(t2)
        error3 = 0.5 * abs1 + error2
        error4 = 0.5 * exp1 + error3 * exp1
        out[0 + i] = c1 - beta * log1 - exp1 - log1
        out[288 + i] = 1.0 + beta * exp1 * log1 - beta * log1
        out[576 + i] = exp1 - 1.0
        out[864 + i] = exp1 * t3 - beta * inverse1 - inverse1
        out[1152 + i] = beta * exp1 * log1 - beta * log1 - c2 * exp1 * log1 * log1
        out[1440 + i] = -beta * exp1 * log1
        out[1728 + i] = -exp1
        out[2016 + i] = exp1 * t3 - beta * exp1 * log1 * t3 - beta * inverse1
        out[2304 + i] = -exp1 * t3
        out[2592 + i] = (
            beta * inverse1 * inverse1 + inverse1 * inverse1 - exp1 * inverse1 * t3 - exp1 * t3 * t3
        )
        out[2880 + i] = abs2 + c3 + error2 + error4


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        beta = theta[0 + i]
        t0 = theta[576 + i]
        log_eta = theta[1152 + i]
        t1 = t0 - x
        log1 = ops.log(-t1)
        t2 = beta * log1 + log_eta
        exp1 = ops.exp(-t2)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log2 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(-t2 > -37.0, log2, -t2)
        inverse2 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t4 = inverse2 * product1
        fail_slope1 = ops.where(-t2 > -37.0, -t4, 1.0)
        inverse1 = 1.0 / t1
        t3 = beta * inverse1
        c2 = beta * beta
        t5 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t5)
        abs4 = abs(log_fail1)
        abs5 = abs(fail_slope1)
        abs1 = abs(t2)
        abs2 = abs(log1)
        abs_beta = abs(beta)
        error1 = 0.5 + 0.5 * abs2
        error2 = 0.5 * abs2 * abs_beta + abs_beta * error1
        error3 = 0.5 * abs1 + error2
        error5 = 0.5 * abs4 + abs5 * error3
        out[0 + i] = log_fail1
        out[288 + i] = -beta * fail_slope1 * log1
        out[576 + i] = -fail_slope1
        out[864 + i] = -fail_slope1 * t3
        out[1152 + i] = c2 * log1 * product2 * log1 - beta * fail_slope1 * log1
        out[1440 + i] = beta * log1 * product2
        out[1728 + i] = product2
        out[2016 + i] = beta * log1 * product2 * t3 - fail_slope1 * t3
        out[2304 + i] = product2 * t3
        out[2592 + i] = fail_slope1 * inverse1 * t3 + product2 * t3 * t3
        out[2880 + i] = error5


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        beta = theta[0 + i]
        t0 = theta[576 + i]
        log_eta = theta[1152 + i]
        t1 = t0 - x
        log1 = ops.log(-t1)
        t2 = beta * log1 + log_eta
        exp1 = ops.exp(-t2)
        inverse1 = 1.0 / t1
        t3 = beta * inverse1
        c2 = beta * beta
        abs1 = abs(t2)
        abs2 = abs(log1)
        abs_beta = abs(beta)
        error1 = 0.5 + 0.5 * abs2
        error2 = 0.5 * abs2 * abs_beta + abs_beta * error1
        error3 = 0.5 * abs1 + error2
        error4 = 0.5 * exp1 + error3 * exp1
        out[0 + i] = -exp1
        out[288 + i] = beta * exp1 * log1
        out[576 + i] = exp1
        out[864 + i] = exp1 * t3
        out[1152 + i] = beta * exp1 * log1 - c2 * exp1 * log1 * log1
        out[1440 + i] = -beta * exp1 * log1
        out[1728 + i] = -exp1
        out[2016 + i] = exp1 * t3 - beta * exp1 * log1 * t3
        out[2304 + i] = -exp1 * t3
        out[2592 + i] = -exp1 * inverse1 * t3 - exp1 * t3 * t3
        out[2880 + i] = error4
