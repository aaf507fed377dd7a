"""exp, expm1, log and log1p without branches or tables, so that LLVM inlines and vectorises them.

A loop that calls the C library stays scalar. The polynomials are Chebyshev fits (`mpmath.chebyfit`),
evaluated by Estrin's scheme, whose short dependency chains keep the vector units busy. They take lanes too.
"""

import math

from ogive.runtime.jit import inlined
from ogive.runtime.ops.machine import bits_of, from_bits, where

_LOG2_E = 1.4426950408889634
_LN2_HIGH = 0.6931471805592082  # 40 bits, so that its product with any exponent is exact
_LN2_LOW = 7.371002565167799e-13
_ROUNDER = 1.5 * 2.0**52  # adding it rounds to an integer, which appears in the low bits
_ROUNDER_BITS = 0x4338000000000000
_ONE_BITS = 0x3FF0000000000000
_SQRT_HALF_BITS = 0x3FE6A09E667F3BCD
_FRACTION_MASK = 2**52 - 1
SMALLEST_NORMAL = 2.0**-1022


@inlined
def _exp_parts(x: float) -> tuple[float, float, float]:
    """(p, s, t) with exp(x) = (1 + p) * s * t. Two powers of 2 reach subnormals and overflow properly."""
    # Beyond these limits the result is 0 or infinity all the same. NaN passes through.
    x = where(x > 710.0, 710.0, where(x < -746.0, -746.0, x))
    rounded = x * _LOG2_E + _ROUNDER
    k = rounded - _ROUNDER
    r = (x - k * _LN2_HIGH) - k * _LN2_LOW
    r2 = r * r
    r4 = r2 * r2
    low = (0.5000000000000001 + r * 0.16666666666666669) + r2 * (
        0.04166666666662413 + r * 0.008333333333330062
    )
    middle = (0.0013888888917213717 + r * 0.00019841269863053618) + r2 * (
        2.4801521295954376e-05 + r * 2.7557268459997064e-06
    )
    high = 2.7620088445409746e-07 + r * 2.510038549551032e-08
    biased = bits_of(rounded) - (_ROUNDER_BITS - 2046)
    half = (biased & 0xFFF) >> 1
    return r + r2 * (low + r4 * (middle + r4 * high)), from_bits(half << 52), from_bits((biased - half) << 52)


@inlined
def exp(x: float) -> float:
    p, s, t = _exp_parts(x)
    return (s + p * s) * t


@inlined
def expm1(x: float) -> float:
    """Beside exp(x) this is nearly free: LLVM merges what they share."""
    p, s, t = _exp_parts(x)
    scale = s * t
    return where(x > 40.0, (s + p * s) * t, where(x == 0.0, x, p * scale + (scale - 1.0)))


@inlined
def exp_excess(x: float, expm1_x: float) -> float:
    """exp(x) - 1 - x, for a caller that has expm1(x)."""
    x2 = x * x
    low = (1 / 2 + x * (1 / 6)) + x2 * (1 / 24 + x * (1 / 120))
    high = (1 / 720 + x * (1 / 5040)) + x2 * (1 / 40320 + x * (1 / 362880))
    return where(abs(x) < 0.06, x2 * (low + x2 * x2 * high), expm1_x - x)


@inlined
def log_with(x: float, x_minus_one: float) -> float:
    """log(x), for a caller that knows x - 1 more accurately than the subtraction would give it."""
    subnormal = x < SMALLEST_NORMAL
    shifted = bits_of(where(subnormal, x * 2.0**54, x)) + (_ONE_BITS - _SQRT_HALF_BITS)
    # x = 2**k * (1 + f), with 1 + f between sqrt(1/2) and sqrt(2).
    k = from_bits(((shifted >> 52) & 0xFFF) | _ROUNDER_BITS) - where(
        subnormal, _ROUNDER + 1077.0, _ROUNDER + 1023.0
    )
    f = where(k == 0.0, x_minus_one, from_bits((shifted & _FRACTION_MASK) + _SQRT_HALF_BITS) - 1.0)
    s = f / (2.0 + f)
    z = s * s
    z2 = z * z
    low = (0.666666666666667 + z * 0.3999999999989938) + z2 * (0.28571428626031065 + z * 0.2222221112572281)
    high = (0.18182889786191042 + z * 0.15331699633543858) + z2 * 0.14616721179861816
    value = k * _LN2_HIGH + (f + (k * _LN2_LOW - s * (f - z * (low + z2 * z2 * high))))
    return where(x > 0.0, where(x < math.inf, value, x), where(x == 0.0, -math.inf, math.nan))


@inlined
def log(x: float) -> float:
    return log_with(x, x - 1.0)


@inlined
def log1p(x: float) -> float:
    return where(x == 0.0, x, log_with(1.0 + x, x))
