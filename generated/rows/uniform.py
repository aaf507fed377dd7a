"""Written by `ogive generate`. Do not edit."""

from ogive.runtime import ops

KERNEL_FORMAT, ROW_FORMAT = 2, 1
STRUCTURE = {
    'read': [0, 1],
    'shared': [],
    'concave_shifts': [],
}


@ops.kernel
def logpdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logpdf, then its rounding error."""
    for i in range(count):
        low = theta[0 + i]
        high = theta[288 + i]
        t1 = high - low
        inverse1 = 1.0 / t1
        log1 = ops.log(inverse1)
        abs1 = abs(log1)
        out[0 + i] = log1
        out[288 + i] = inverse1
        out[576 + i] = -inverse1
        out[864 + i] = inverse1 * inverse1
        out[1152 + i] = -inverse1 * inverse1
        out[1440 + i] = inverse1 * inverse1
        out[1728 + i] = 1.0 + abs1


@ops.kernel
def logsf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logsf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        low = theta[0 + i]
        high = theta[288 + i]
        t1 = high - low
        inverse1 = 1.0 / t1
        t2 = high - x
        t3 = inverse1 * t2
        log2 = ops.log(t3)
        inverse3 = 1.0 / t3
        t4 = inverse1 * t2 * inverse1
        t3_by_high = inverse1 - t4
        t5 = inverse1 * t4
        t3_by_high_by_low = inverse1 * inverse1 - 2.0 * t5
        t3_by_high_by_high = inverse1 * inverse1 + t3_by_high_by_low
        abs2 = abs(log2)
        out[0 + i] = log2
        out[288 + i] = inverse3 * t4
        out[576 + i] = inverse3 * t3_by_high
        out[864 + i] = 2.0 * inverse3 * t5 - inverse3 * t4 * inverse3 * t4
        out[1152 + i] = inverse3 * t3_by_high_by_low - inverse3 * t3_by_high * t4 * inverse3
        out[1440 + i] = -inverse3 * t3_by_high * inverse3 * t3_by_high - inverse3 * t3_by_high_by_high
        out[1728 + i] = 1.0 + abs2


@ops.kernel
def logcdf_rows(theta: ops.Pointer, rows: ops.Pointer, stride: int, count: int, out: ops.Pointer) -> None:
    """The jet of logcdf, then its rounding error."""
    for i in range(count):
        x = rows[i]
        low = theta[0 + i]
        high = theta[288 + i]
        t1 = high - low
        inverse1 = 1.0 / t1
        log1 = ops.log(inverse1)
        t6 = low - x
        log3 = ops.log(-t6)
        inverse4 = 1.0 / t6
        c1 = inverse1 * inverse1
        abs3 = abs(log3)
        abs1 = abs(log1)
        c2 = 2.0 + abs1
        out[0 + i] = log1 + log3
        out[288 + i] = inverse1 + inverse4
        out[576 + i] = -inverse1
        out[864 + i] = c1 - inverse4 * inverse4
        out[1152 + i] = -inverse1 * inverse1
        out[1440 + i] = inverse1 * inverse1
        out[1728 + i] = abs3 + c2
