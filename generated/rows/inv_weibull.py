"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [1, 2, 3],
    'shared': [],
    'concave_shifts': [0],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        theta_1 = theta[288 + i]
        log_lam = theta[576 + i]
        log_theta = theta[864 + i]
        c1 = log_lam + log_theta
        log_x = ops.log(x)
        t1 = log_lam - log_x * theta_1
        exp1 = ops.exp(t1)
        c2 = theta_1 * theta_1
        abs1 = abs(log_x)
        abs_theta_1 = abs(theta_1)
        abs_log_lam = abs(log_lam)
        abs_log_theta = abs(log_theta)
        c3 = abs_log_lam + abs_log_theta
        out[0 + i] = c1 - exp1 - log_x - log_x * theta_1
        out[288 + i] = 1.0 - exp1
        out[576 + i] = 1.0 + exp1 * log_x * theta_1 - log_x * theta_1
        out[864 + i] = -exp1
        out[1152 + i] = exp1 * log_x * theta_1
        out[1440 + i] = exp1 * log_x * theta_1 - c2 * exp1 * log_x * log_x - log_x * theta_1
        out[1728 + i] = abs1 + abs1 * abs_theta_1 + c3 + exp1


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        theta_1 = theta[288 + i]
        log_lam = theta[576 + i]
        log_x = ops.log(x)
        t1 = log_lam - log_x * theta_1
        exp1 = ops.exp(t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t1 > -37.0, log1, t1)
        inverse1 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t2 = inverse1 * product1
        fail_slope1 = ops.where(t1 > -37.0, -t2, 1.0)
        t3 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t3)
        c2 = theta_1 * theta_1
        abs2 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[288 + i] = fail_slope1
        out[576 + i] = -fail_slope1 * log_x * theta_1
        out[864 + i] = product2
        out[1152 + i] = -log_x * product2 * theta_1
        out[1440 + i] = c2 * log_x * product2 * log_x - fail_slope1 * log_x * theta_1
        out[1728 + i] = abs2


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        theta_1 = theta[288 + i]
        log_lam = theta[576 + i]
        log_x = ops.log(x)
        t1 = log_lam - log_x * theta_1
        exp1 = ops.exp(t1)
        c2 = theta_1 * theta_1
        out[0 + i] = -exp1
        out[288 + i] = -exp1
        out[576 + i] = exp1 * log_x * theta_1
        out[864 + i] = -exp1
        out[1152 + i] = exp1 * log_x * theta_1
        out[1440 + i] = exp1 * log_x * theta_1 - c2 * exp1 * log_x * log_x
        out[1728 + i] = exp1
