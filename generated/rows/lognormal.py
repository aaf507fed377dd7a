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
        c1 = inverse1 * inverse1
        c2 = 0.34657359027997264 + 0.5723649429247001 + log_sigma
        log_x = ops.log(x)
        t1 = log_x - mu
        abs1 = abs(log_x)
        abs3 = abs(t1)
        abs2 = abs(inverse1)
        c3 = abs2 * abs2
        abs_log_sigma = abs(log_sigma)
        c4 = 0.34657359027997264 + 0.5723649429247001 + abs_log_sigma
        out[0 + i] = -0.5 * c1 * t1 * t1 - c2 - log_x
        out[288 + i] = c1 * t1
        out[576 + i] = c1 * t1 * t1 - 1.0
        out[864 + i] = -inverse1 * inverse1
        out[1152 + i] = -2.0 * c1 * t1
        out[1440 + i] = -2.0 * c1 * t1 * t1
        out[1728 + i] = 0.5 * abs3 * c3 * abs3 + abs1 + c4


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        mu = theta[0 + i]
        sigma = theta[288 + i]
        inverse1 = 1.0 / sigma
        log_x = ops.log(x)
        t1 = log_x - mu
        t2 = inverse1 * t1
        log_phi1 = ops.log_phi(-t2)
        mills1 = ops.mills(-t2)
        c1 = inverse1 * inverse1
        mills_excess1 = ops.mills_excess(-t2)
        abs4 = abs(log_phi1)
        out[0 + i] = log_phi1
        out[288 + i] = inverse1 * mills1
        out[576 + i] = mills1 * t2
        out[864 + i] = -c1 * mills1 * mills_excess1
        out[1152 + i] = -inverse1 * mills1 - inverse1 * mills1 * mills_excess1 * t2
        out[1440 + i] = -mills1 * mills_excess1 * t2 * t2 - mills1 * t2
        out[1728 + i] = abs4


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        mu = theta[0 + i]
        sigma = theta[288 + i]
        inverse1 = 1.0 / sigma
        log_x = ops.log(x)
        t1 = log_x - mu
        t2 = inverse1 * t1
        log_phi2 = ops.log_phi(t2)
        mills2 = ops.mills(t2)
        c1 = inverse1 * inverse1
        mills_excess2 = ops.mills_excess(t2)
        abs5 = abs(log_phi2)
        out[0 + i] = log_phi2
        out[288 + i] = -inverse1 * mills2
        out[576 + i] = -mills2 * t2
        out[864 + i] = -c1 * mills2 * mills_excess2
        out[1152 + i] = inverse1 * mills2 - inverse1 * mills2 * mills_excess2 * t2
        out[1440 + i] = mills2 * t2 - mills2 * mills_excess2 * t2 * t2
        out[1728 + i] = abs5
