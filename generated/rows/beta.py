"""Written by `ogive generate`. Do not edit."""

import math

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 1, 2, 3],
    'shared': [0, 1],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    a = theta[0]
    b = theta[288]
    log_a = theta[576]
    log_b = theta[864]
    stirling_rest1 = ops.stirling_rest(0, a)
    stirling_rest2 = ops.stirling_rest(0, b)
    t6 = a + b
    stirling_rest3 = ops.stirling_rest(0, t6)
    c3 = stirling_rest1 + stirling_rest2 - stirling_rest3
    t2 = log_a - log_b
    choice1 = ops.where(-t2 > 0.0, -t2, 0.0)
    abs1 = abs(t2)
    exp1 = math.exp(-abs1)
    log1p1 = math.log1p(exp1)
    softplus1 = choice1 + log1p1
    choice3 = ops.where(t2 > 0.0, t2, 0.0)
    softplus3 = choice3 + log1p1
    choice4 = ops.where(-t2 > 0.0, 1.0, exp1)
    t7 = 1.0 + exp1
    inverse3 = 1.0 / t7
    logistic1 = choice4 * inverse3
    c4 = a * logistic1
    choice5 = ops.where(t2 > 0.0, 1.0, exp1)
    logistic2 = choice5 * inverse3
    c5 = b * logistic2
    inverse1 = 1.0 / t6
    stirling_rest4 = ops.stirling_rest(1, t6)
    stirling_rest5 = ops.stirling_rest(1, a)
    c6 = a * inverse1 * stirling_rest4 - stirling_rest5
    stirling_rest6 = ops.stirling_rest(1, b)
    c7 = b * inverse1 * stirling_rest4 - stirling_rest6
    c1 = a * logistic1 * logistic1
    stirling_rest7 = ops.stirling_rest(2, a)
    t8 = stirling_rest5 + stirling_rest7
    stirling_rest8 = ops.stirling_rest(2, t6)
    t9 = stirling_rest4 + stirling_rest8
    c10 = (
        a * inverse1 * stirling_rest4 * a * inverse1 + t8 - a * inverse1 * stirling_rest4 - a * inverse1 * t9
        * a * inverse1
    )
    c2 = b * logistic2 * logistic2
    c8 = a * logistic1 * logistic2
    c9 = b * logistic1 * logistic2
    c11 = a * b * inverse1 * stirling_rest4 * inverse1 - a * b * inverse1 * t9 * inverse1
    stirling_rest9 = ops.stirling_rest(2, b)
    t10 = stirling_rest6 + stirling_rest9
    c12 = (
        b * inverse1 * stirling_rest4 * b * inverse1 + t10 - b * inverse1 * stirling_rest4 - b * inverse1 * t9
        * b * inverse1
    )
    abs24 = abs(stirling_rest1)
    abs25 = abs(stirling_rest2)
    abs26 = abs(stirling_rest3)
    c13 = 4.0 + abs24 + abs25 + abs26
    abs_b = abs(b)
    abs16 = abs(softplus3)
    abs17 = abs(logistic2)
    abs6 = abs(t2)
    error8 = 0.5 * abs16 + 0.5 * abs17 * abs6
    abs_a = abs(a)
    abs5 = abs(softplus1)
    abs7 = abs(logistic1)
    error1 = 0.5 * abs5 + 0.5 * abs6 * abs7
    for i in range(count):
        x = rows[i]
        log_x = ops.log(x)
        t1 = x - 1.0
        log1 = ops.log(-t1)
        t4 = log1 - log_x
        choice2 = ops.where(-t4 > 0.0, -t4, 0.0)
        abs2 = abs(t4)
        exp2 = ops.exp(-abs2)
        log1p2 = ops.log1p(exp2)
        softplus2 = choice2 + log1p2
        choice6 = ops.where(-t4 > 0.0, 1.0, exp2)
        t11 = 1.0 + exp2
        inverse5 = 1.0 / t11
        logistic3 = choice6 * inverse5
        t3 = log_x + softplus1
        expm1_1 = ops.expm1(t3)
        exp_excess1 = ops.exp_excess(t3, expm1_1)
        t5 = softplus2 - softplus3
        expm1_2 = ops.expm1(-t5)
        exp_excess2 = ops.exp_excess(-t5, expm1_2)
        exp3 = ops.exp(t3)
        exp4 = ops.exp(-t5)
        abs13 = abs(log1)
        abs23 = abs(log_x)
        abs9 = abs(exp_excess2)
        abs18 = abs(expm1_2)
        abs10 = abs(t5)
        abs11 = abs(softplus2)
        abs15 = abs(logistic3)
        abs12 = abs(t4)
        error5 = 0.5 + 0.5 * abs13
        error6 = 0.5 * abs12 + error5
        error7 = 0.5 * abs11 + abs15 * error6
        error9 = 0.5 * abs10 + error7 + error8
        error10 = 0.5 * abs9 + abs18 * error9
        error11 = 0.5 * abs9 * abs_b + abs_b * error10
        abs3 = abs(exp_excess1)
        abs8 = abs(expm1_1)
        abs4 = abs(t3)
        error2 = 0.5 * abs4 + error1
        error3 = 0.5 * abs3 + abs8 * error2
        error4 = 0.5 * abs3 * abs_a + abs_a * error3
        out[0 + i] = -a * exp_excess1 - b * exp_excess2 - c3 - log1 - log_x
        out[288 + i] = c4 * expm1_1 + c6 - a * exp_excess1 - c5 * expm1_2
        out[576 + i] = c5 * expm1_2 + c7 - b * exp_excess2 - c4 * expm1_1
        out[864 + i] = (
            2.0 * c4 * expm1_1 - a * exp_excess1 - c1 * exp3 - c10 - c2 * exp4 - c8 * expm1_1 - c9 * expm1_2
        )
        out[1152 + i] = (
            c1 * exp3 + c2 * exp4 + c8 * expm1_1 + c9 * expm1_2 - c11 - c4 * expm1_1 - c5 * expm1_2
        )
        out[1440 + i] = (
            2.0 * c5 * expm1_2 - b * exp_excess2 - c1 * exp3 - c12 - c2 * exp4 - c8 * expm1_1 - c9 * expm1_2
        )
        out[1728 + i] = abs13 + abs23 + c13 + error11 + error4


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    a = theta[0]
    b = theta[288]
    beta_shapes1 = ops.beta_shapes(b, a)
    log1_at = ops.buffer()
    log_x_at = ops.buffer()
    beta_tail1_at = ops.buffer()
    beta_tail1 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = x - 1.0
            log1 = ops.log(-t1)
            log_x = ops.log(x)
            log1_at[i - first] = log1
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log1 = log1_at[i - first]
            log_x = log_x_at[i - first]
            t4 = log1 - log_x
            beta_tail1_at[i - first] = t4
        ops.beta_tail_jets(beta_shapes1, beta_tail1_at, last - first, beta_tail1)
        for i in range(first, last):
            log1 = log1_at[i - first]
            log_x = log_x_at[i - first]
            t4 = log1 - log_x
            part1 = beta_tail1[0 + i - first]
            part2 = beta_tail1[512 + i - first]
            part3 = beta_tail1[256 + i - first]
            part4 = beta_tail1[1536 + i - first]
            part5 = beta_tail1[1280 + i - first]
            part6 = beta_tail1[1024 + i - first]
            abs19 = abs(part1)
            part13 = beta_tail1[768 + i - first]
            abs20 = abs(part13)
            abs12 = abs(t4)
            abs13 = abs(log1)
            error5 = 0.5 + 0.5 * abs13
            error6 = 0.5 * abs12 + error5
            error12 = 0.5 * abs19 + abs20 * error6
            out[0 + i] = part1
            out[288 + i] = part2
            out[576 + i] = part3
            out[864 + i] = part4
            out[1152 + i] = part5
            out[1440 + i] = part6
            out[1728 + i] = error12


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    a = theta[0]
    b = theta[288]
    beta_shapes2 = ops.beta_shapes(a, b)
    log1_at = ops.buffer()
    log_x_at = ops.buffer()
    beta_tail2_at = ops.buffer()
    beta_tail2 = ops.buffers()
    for first in range(0, count, 256):
        last = first + 256 if first + 256 < count else count
        for i in range(first, last):
            x = rows[i]
            t1 = x - 1.0
            log1 = ops.log(-t1)
            log_x = ops.log(x)
            log1_at[i - first] = log1
            log_x_at[i - first] = log_x
        for i in range(first, last):
            log1 = log1_at[i - first]
            log_x = log_x_at[i - first]
            t4 = log1 - log_x
            beta_tail2_at[i - first] = -t4
        ops.beta_tail_jets(beta_shapes2, beta_tail2_at, last - first, beta_tail2)
        for i in range(first, last):
            log1 = log1_at[i - first]
            log_x = log_x_at[i - first]
            t4 = log1 - log_x
            part7 = beta_tail2[0 + i - first]
            part8 = beta_tail2[256 + i - first]
            part9 = beta_tail2[512 + i - first]
            part10 = beta_tail2[1024 + i - first]
            part11 = beta_tail2[1280 + i - first]
            part12 = beta_tail2[1536 + i - first]
            abs21 = abs(part7)
            part14 = beta_tail2[768 + i - first]
            abs22 = abs(part14)
            abs12 = abs(t4)
            abs13 = abs(log1)
            error5 = 0.5 + 0.5 * abs13
            error6 = 0.5 * abs12 + error5
            error13 = 0.5 * abs21 + abs22 * error6
            out[0 + i] = part7
            out[288 + i] = part8
            out[576 + i] = part9
            out[864 + i] = part10
            out[1152 + i] = part11
            out[1440 + i] = part12
            out[1728 + i] = error13
