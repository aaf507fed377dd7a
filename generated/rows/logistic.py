"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 1, 3],
    'shared': [],
    'concave_shifts': [0],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        mu = theta[0 + i]
        sigma = theta[288 + i]
        log_sigma = theta[864 + i]
        inverse1 = 1.0 / sigma
        t1 = mu - x
        t2 = inverse1 * t1
        choice1 = ops.where(t2 > 0.0, t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse2 = 1.0 / t3
        logistic1 = choice2 * inverse2
        c1 = inverse1 * inverse1
        choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse2
        abs2 = abs(softplus1)
        abs3 = abs(inverse1)
        abs4 = abs(t1)
        abs_log_sigma = abs(log_sigma)
        out[0 + i] = inverse1 * t1 - 2.0 * softplus1 - log_sigma
        out[288 + i] = inverse1 - 2.0 * inverse1 * logistic1
        out[576 + i] = 2.0 * logistic1 * t2 - 1.0 - inverse1 * t1
        out[864 + i] = -2.0 * c1 * logistic1 * logistic2
        out[1152 + i] = 2.0 * inverse1 * logistic1 + 2.0 * inverse1 * logistic1 * logistic2 * t2 - inverse1
        out[1440 + i] = inverse1 * t1 - 2.0 * logistic1 * logistic2 * t2 * t2 - 2.0 * logistic1 * t2
        out[1728 + i] = 2.0 * abs2 + abs3 * abs4 + abs_log_sigma


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        mu = theta[0 + i]
        sigma = theta[288 + i]
        inverse1 = 1.0 / sigma
        t1 = mu - x
        t2 = inverse1 * t1
        choice4 = ops.where(-t2 > 0.0, -t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus2 = choice4 + log1p1
        choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse2 = 1.0 / t3
        logistic2 = choice3 * inverse2
        c1 = inverse1 * inverse1
        choice2 = ops.where(t2 > 0.0, 1.0, exp1)
        logistic1 = choice2 * inverse2
        abs5 = abs(softplus2)
        out[0 + i] = -softplus2
        out[288 + i] = inverse1 * logistic2
        out[576 + i] = -logistic2 * t2
        out[864 + i] = -c1 * logistic1 * logistic2
        out[1152 + i] = inverse1 * logistic1 * logistic2 * t2 - inverse1 * logistic2
        out[1440 + i] = logistic2 * t2 - logistic1 * logistic2 * t2 * t2
        out[1728 + i] = abs5


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        mu = theta[0 + i]
        sigma = theta[288 + i]
        inverse1 = 1.0 / sigma
        t1 = mu - x
        t2 = inverse1 * t1
        choice1 = ops.where(t2 > 0.0, t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse2 = 1.0 / t3
        logistic1 = choice2 * inverse2
        c1 = inverse1 * inverse1
        choice3 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse2
        abs2 = abs(softplus1)
        out[0 + i] = -softplus1
        out[288 + i] = -inverse1 * logistic1
        out[576 + i] = logistic1 * t2
        out[864 + i] = -c1 * logistic1 * logistic2
        out[1152 + i] = inverse1 * logistic1 + inverse1 * logistic1 * logistic2 * t2
        out[1440 + i] = -logistic1 * logistic2 * t2 * t2 - logistic1 * t2
        out[1728 + i] = abs2
