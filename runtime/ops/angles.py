"""Circular functions and asinh, without branches, so that LLVM inlines and vectorises them.

The polynomials are Chebyshev fits (`mpmath.chebyfit`).
"""

import math

from ogive.runtime.jit import inlined
from ogive.runtime.ops.machine import polynomial, where
from ogive.runtime.ops.vector import log_with

_RIGHT_ANGLE, _RIGHT_ANGLE_REST = math.pi / 2, 6.123233995736766e-17
_TAN_EIGHTH = math.tan(math.pi / 8)
_LN2 = math.log(2.0)
# fmt: off
_SINE = (
    -0.16666666666666666, 0.008333333333333314, -0.00019841269841254063, 2.7557319218918382e-06,
    -2.5052107585970116e-08, 1.6058975310917623e-10, -7.64390671129415e-13, 2.7306558712256386e-15,
)
_ARCTANGENT = (
    -0.3333333333333333, 0.19999999999995513, -0.1428571428466518, 0.11111111015146714, -0.0909090457366906,
    0.07692183087342026, -0.06664509989818045, 0.058581362519061465, -0.05085383488842831,
    0.03922974453661223, -0.019174543572021332,
)
# fmt: on


@inlined
def acute_sin(x: float) -> float:
    """For x from 0 to pi/2."""
    return x + x * (x * x) * polynomial(x * x, _SINE)


@inlined
def acute_cos(x: float) -> float:
    return acute_sin((_RIGHT_ANGLE - x) + _RIGHT_ANGLE_REST)


@inlined
def _acute_angle(y: float, x: float) -> float:
    """Of a point with no negative coordinate, measured from the nearest multiple of pi/4."""
    is_low, is_high = y < _TAN_EIGHTH * x, x < _TAN_EIGHTH * y
    t = where(is_low, y, where(is_high, -x, y - x)) / where(is_low, x, where(is_high, y, y + x))
    share = where(is_low, 0.0, where(is_high, 1.0, 0.5))
    return share * _RIGHT_ANGLE + (
        t + (t * (t * t) * polynomial(t * t, _ARCTANGENT) + share * _RIGHT_ANGLE_REST)
    )


@inlined
def atan(x: float) -> float:
    return math.copysign(_acute_angle(abs(x), 1.0), x)


@inlined
def angle(u: float) -> float:
    """pi/2 + atan(u), accurate as u falls."""
    acute = _acute_angle(1.0, abs(u))
    return where(u > 0.0, math.pi - acute, acute)


@inlined
def asinh(x: float) -> float:
    size = abs(x)
    rise = where(size > 1e9, size, size + size * size / (1.0 + math.sqrt(1.0 + size * size)))
    return math.copysign(
        log_with(where(size > 1e9, size, 1.0 + rise), rise) + where(size > 1e9, _LN2, 0.0), x
    )
