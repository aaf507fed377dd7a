"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 1, 3, 4, 5],
    'shared': [0],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    k = theta[0]
    log_k = theta[864]
    stirling_rest1 = ops.stirling_rest(0, k)
    stirling_rest2 = ops.stirling_rest(1, k)
    stirling_rest3 = ops.stirling_rest(2, k)
    t4 = stirling_rest2 + stirling_rest3
    abs10 = abs(stirling_rest1)
    c6 = 1.0 + abs10
    abs_k = abs(k)
    for i in range(count):
        x = rows[i]
        shape = theta[288 + i]
        log_shape = theta[1152 + i]
        log_scale = theta[1440 + i]
        log_x = ops.log(x)
        t1 = log_scale - log_x
        t3 = shape * t1
        c1 = log_shape - stirling_rest1
        t2 = log_k + shape * t1
        expm1_1 = ops.expm1(-t2)
        exp_excess1 = ops.exp_excess(-t2, expm1_1)
        c2 = k * shape
        exp1 = ops.exp(-t2)
        c3 = k * shape * shape
        abs9 = abs(log_x)
        abs_log_shape = abs(log_shape)
        c4 = abs_log_shape + c6
        abs1 = abs(exp_excess1)
        abs4 = abs(expm1_1)
        abs2 = abs(t2)
        abs3 = abs(t1)
        abs_shape = abs(shape)
        error1 = 0.5 * abs2 + abs3 * abs_shape
        error2 = 0.5 * abs1 + abs4 * error1
        error3 = 0.5 * abs1 * abs_k + abs_k * error2
        out[0 + i] = c1 - exp_excess1 * k - log_x
        out[288 + i] = expm1_1 * k - exp_excess1 * k - stirling_rest2
        out[576 + i] = 1.0 + expm1_1 * k * t3
        out[864 + i] = c2 * expm1_1
        out[1152 + i] = 2.0 * expm1_1 * k - exp1 * k - exp_excess1 * k - t4
        out[1440 + i] = expm1_1 * k * t3 - exp1 * k * t3
        out[1728 + i] = expm1_1 * k * t3 - exp1 * k * t3 * t3
        out[2016 + i] = c2 * expm1_1 - c2 * exp1
        out[2304 + i] = c2 * expm1_1 - c2 * exp1 * t3
        out[2592 + i] = -c3 * exp1
        out[2880 + i] = abs9 + c4 + error3


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    k = theta[0]
    gamma_shape_k = ops.gamma_shape(k)
    log_x_at = ops.buffer()
    gamma_tail1_at = ops.buffer()
    gamma_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            shape = theta[288 + i]
            log_scale = theta[1440 + i]
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
            t3 = shape * t1
            gamma_tail1_at[i - first] = -t3
        ops.gamma_tail_jets(1, gamma_shape_k, gamma_tail1_at, last - first, gamma_tail1)
        for i in range(first, last):
            shape = theta[288 + i]
            log_scale = theta[1440 + i]
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
            t3 = shape * t1
            c5 = shape * shape
            part1 = gamma_tail1[0 + i - first]
            part2 = gamma_tail1[256 + i - first]
            part3 = gamma_tail1[768 + i - first]
            part4 = gamma_tail1[1024 + i - first]
            part5 = gamma_tail1[1792 + i - first]
            part6 = gamma_tail1[2304 + i - first]
            abs3 = abs(t1)
            abs5 = abs(part1)
            abs6 = abs(part3)
            abs_shape = abs(shape)
            error4 = 0.5 * abs5 + abs3 * abs6 * abs_shape
            out[0 + i] = part1
            out[288 + i] = part2
            out[576 + i] = -part3 * t3
            out[864 + i] = -part3 * shape
            out[1152 + i] = part4
            out[1440 + i] = -part5 * t3
            out[1728 + i] = part6 * t3 * t3 - part3 * t3
            out[2016 + i] = -part5 * shape
            out[2304 + i] = part6 * shape * t3 - part3 * shape
            out[2592 + i] = c5 * part6
            out[2880 + i] = error4


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    k = theta[0]
    gamma_shape_k = ops.gamma_shape(k)
    log_x_at = ops.buffer()
    gamma_tail2_at = ops.buffer()
    gamma_tail2 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            log_x = ops.log(x)
            log_x_at[i - first] = log_x
        for i in range(first, last):
            shape = theta[288 + i]
            log_scale = theta[1440 + i]
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
            t3 = shape * t1
            gamma_tail2_at[i - first] = -t3
        ops.gamma_tail_jets(0, gamma_shape_k, gamma_tail2_at, last - first, gamma_tail2)
        for i in range(first, last):
            shape = theta[288 + i]
            log_scale = theta[1440 + i]
            log_x = log_x_at[i - first]
            t1 = log_scale - log_x
            t3 = shape * t1
            c5 = shape * shape
            part7 = gamma_tail2[0 + i - first]
            part8 = gamma_tail2[256 + i - first]
            part9 = gamma_tail2[768 + i - first]
            part10 = gamma_tail2[1024 + i - first]
            part11 = gamma_tail2[1792 + i - first]
            part12 = gamma_tail2[2304 + i - first]
            abs3 = abs(t1)
            abs7 = abs(part7)
            abs8 = abs(part9)
            abs_shape = abs(shape)
            error5 = 0.5 * abs7 + abs3 * abs8 * abs_shape
            out[0 + i] = part7
            out[288 + i] = part8
            out[576 + i] = -part9 * t3
            out[864 + i] = -part9 * shape
            out[1152 + i] = part10
            out[1440 + i] = -part11 * t3
            out[1728 + i] = part12 * t3 * t3 - part9 * t3
            out[2016 + i] = -part11 * shape
            out[2304 + i] = part12 * shape * t3 - part9 * shape
            out[2592 + i] = c5 * part12
            out[2880 + i] = error5
