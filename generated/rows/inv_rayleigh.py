"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 1],
    'shared': [],
    'concave_shifts': [0],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        lam = theta[0 + i]
        log_lam = theta[288 + i]
        c1 = 0.6931471805599453 + log_lam
        inverse1 = 1.0 / x
        log_x = ops.log(x)
        abs1 = abs(log_x)
        abs2 = abs(inverse1)
        abs_lam = abs(lam)
        abs_log_lam = abs(log_lam)
        c2 = 0.6931471805599453 + abs_log_lam
        out[0 + i] = c1 - 3.0 * log_x - inverse1 * lam * inverse1
        out[288 + i] = 1.0 - inverse1 * lam * inverse1
        out[576 + i] = -inverse1 * lam * inverse1
        out[864 + i] = 3.0 * abs1 + abs2 * abs_lam * abs2 + c2


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        log_lam = theta[288 + i]
        log_x = ops.log(x)
        t1 = log_lam - 2.0 * log_x
        exp1 = ops.exp(t1)
        exp2 = ops.exp(-exp1)
        expm1_1 = ops.expm1(-exp1)
        log1 = ops.log_with(-expm1_1, -exp2)
        log_fail1 = ops.where(t1 > -37.0, log1, t1)
        inverse2 = 1.0 / expm1_1
        product1 = ops.where(exp2 == 0.0, 0.0, exp2 * exp1)
        t2 = inverse2 * product1
        fail_slope1 = ops.where(t1 > -37.0, -t2, 1.0)
        t3 = exp1 + fail_slope1 - 1.0
        product2 = ops.where(fail_slope1 == 0.0, 0.0, fail_slope1 * -t3)
        abs3 = abs(log_fail1)
        out[0 + i] = log_fail1
        out[288 + i] = fail_slope1
        out[576 + i] = product2
        out[864 + i] = abs3


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        lam = theta[0 + i]
        inverse1 = 1.0 / x
        abs2 = abs(inverse1)
        abs_lam = abs(lam)
        out[0 + i] = -inverse1 * lam * inverse1
        out[288 + i] = -inverse1 * lam * inverse1
        out[576 + i] = -inverse1 * lam * inverse1
        out[864 + i] = abs2 * abs_lam * abs2
