"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 2, 3],
    'shared': [],
    'concave_shifts': [1],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        shape = theta[0 + i]
        log_shape = theta[576 + i]
        log_scale = theta[864 + i]
        log_x = ops.log(x)
        t1 = log_scale - log_x
        t2 = shape * t1
        choice1 = ops.where(-t2 > 0.0, -t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(-t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse1 = 1.0 / t3
        logistic1 = choice2 * inverse1
        choice3 = ops.where(t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse1
        c1 = shape * shape
        abs2 = abs(log_x)
        abs3 = abs(softplus1)
        abs4 = abs(t1)
        abs_log_shape = abs(log_shape)
        abs_shape = abs(shape)
        out[0 + i] = log_shape - 2.0 * softplus1 - log_x - shape * t1
        out[288 + i] = 1.0 + 2.0 * logistic1 * t2 - shape * t1
        out[576 + i] = 2.0 * logistic1 * shape - shape
        out[864 + i] = 2.0 * logistic1 * t2 - 2.0 * logistic1 * logistic2 * t2 * t2 - shape * t1
        out[1152 + i] = 2.0 * logistic1 * shape - 2.0 * logistic1 * logistic2 * shape * t2 - shape
        out[1440 + i] = -2.0 * c1 * logistic1 * logistic2
        out[1728 + i] = 2.0 * abs3 + abs2 + abs4 * abs_shape + abs_log_shape


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        shape = theta[0 + i]
        log_scale = theta[864 + i]
        log_x = ops.log(x)
        t1 = log_scale - log_x
        t2 = shape * t1
        choice1 = ops.where(-t2 > 0.0, -t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus1 = choice1 + log1p1
        choice2 = ops.where(-t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse1 = 1.0 / t3
        logistic1 = choice2 * inverse1
        choice3 = ops.where(t2 > 0.0, 1.0, exp1)
        logistic2 = choice3 * inverse1
        c1 = shape * shape
        abs3 = abs(softplus1)
        out[0 + i] = -softplus1
        out[288 + i] = logistic1 * t2
        out[576 + i] = logistic1 * shape
        out[864 + i] = logistic1 * t2 - logistic1 * logistic2 * t2 * t2
        out[1152 + i] = logistic1 * shape - logistic1 * logistic2 * shape * t2
        out[1440 + i] = -c1 * logistic1 * logistic2
        out[1728 + i] = abs3


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        shape = theta[0 + i]
        log_scale = theta[864 + i]
        log_x = ops.log(x)
        t1 = log_scale - log_x
        t2 = shape * t1
        choice4 = ops.where(t2 > 0.0, t2, 0.0)
        abs1 = abs(t2)
        exp1 = ops.exp(-abs1)
        log1p1 = ops.log1p(exp1)
        softplus2 = choice4 + log1p1
        choice3 = ops.where(t2 > 0.0, 1.0, exp1)
        t3 = 1.0 + exp1
        inverse1 = 1.0 / t3
        logistic2 = choice3 * inverse1
        choice2 = ops.where(-t2 > 0.0, 1.0, exp1)
        logistic1 = choice2 * inverse1
        c1 = shape * shape
        abs5 = abs(softplus2)
        out[0 + i] = -softplus2
        out[288 + i] = -logistic2 * t2
        out[576 + i] = -logistic2 * shape
        out[864 + i] = -logistic1 * logistic2 * t2 * t2 - logistic2 * t2
        out[1152 + i] = -logistic1 * logistic2 * shape * t2 - logistic2 * shape
        out[1440 + i] = -c1 * logistic1 * logistic2
        out[1728 + i] = abs5
