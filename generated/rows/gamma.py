"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 2, 3],
    'shared': [0],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    delta = theta[0]
    log_delta = theta[576]
    stirling_rest1 = ops.stirling_rest(0, delta)
    stirling_rest2 = ops.stirling_rest(1, delta)
    stirling_rest3 = ops.stirling_rest(2, delta)
    t2 = stirling_rest2 + stirling_rest3
    abs_delta = abs(delta)
    abs7 = abs(stirling_rest1)
    c2 = 1.0 + abs7
    for i in range(count):
        x = rows[i]
        log_lam = theta[864 + i]
        log_x = ops.log(x)
        t1 = log_lam + log_x - log_delta
        expm1_1 = ops.expm1(t1)
        exp_excess1 = ops.exp_excess(t1, expm1_1)
        exp1 = ops.exp(t1)
        abs6 = abs(log_x)
        abs8 = abs(exp_excess1)
        out[0 + i] = -delta * exp_excess1 - log_x - stirling_rest1
        out[288 + i] = delta * expm1_1 - delta * exp_excess1 - stirling_rest2
        out[576 + i] = -delta * expm1_1
        out[864 + i] = 2.0 * delta * expm1_1 - delta * exp1 - delta * exp_excess1 - t2
        out[1152 + i] = delta * exp1 - delta * expm1_1
        out[1440 + i] = -delta * exp1
        out[1728 + i] = abs6 + abs8 * abs_delta + c2


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    delta = theta[0]
    gamma_shape_delta = ops.gamma_shape(delta)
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
            log_lam = theta[864 + i]
            log_x = log_x_at[i - first]
            t3 = log_lam + log_x
            gamma_tail1_at[i - first] = t3
        ops.gamma_tail_jets(1, gamma_shape_delta, gamma_tail1_at, last - first, gamma_tail1)
        for i in range(first, last):
            log_lam = theta[864 + i]
            log_x = log_x_at[i - first]
            t3 = log_lam + log_x
            part1 = gamma_tail1[0 + i - first]
            part2 = gamma_tail1[256 + i - first]
            part3 = gamma_tail1[768 + i - first]
            part4 = gamma_tail1[1024 + i - first]
            part5 = gamma_tail1[1792 + i - first]
            part6 = gamma_tail1[2304 + i - first]
            abs1 = abs(part1)
            abs2 = abs(t3)
            abs3 = abs(part3)
            error1 = 0.5 * abs1 + 0.5 * abs2 * abs3
            out[0 + i] = part1
            out[288 + i] = part2
            out[576 + i] = part3
            out[864 + i] = part4
            out[1152 + i] = part5
            out[1440 + i] = part6
            out[1728 + i] = error1


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    delta = theta[0]
    gamma_shape_delta = ops.gamma_shape(delta)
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
            log_lam = theta[864 + i]
            log_x = log_x_at[i - first]
            t3 = log_lam + log_x
            gamma_tail2_at[i - first] = t3
        ops.gamma_tail_jets(0, gamma_shape_delta, gamma_tail2_at, last - first, gamma_tail2)
        for i in range(first, last):
            log_lam = theta[864 + i]
            log_x = log_x_at[i - first]
            t3 = log_lam + log_x
            part7 = gamma_tail2[0 + i - first]
            part8 = gamma_tail2[256 + i - first]
            part9 = gamma_tail2[768 + i - first]
            part10 = gamma_tail2[1024 + i - first]
            part11 = gamma_tail2[1792 + i - first]
            part12 = gamma_tail2[2304 + i - first]
            abs2 = abs(t3)
            abs4 = abs(part7)
            abs5 = abs(part9)
            error2 = 0.5 * abs2 * abs5 + 0.5 * abs4
            out[0 + i] = part7
            out[288 + i] = part8
            out[576 + i] = part9
            out[864 + i] = part10
            out[1152 + i] = part11
            out[1440 + i] = part12
            out[1728 + i] = error2
