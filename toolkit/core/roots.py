"""The quantile of a CDF that has no closed inverse, by Newton's method inside a bracket."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

_MAGNITUDE = np.int64(2**63 - 1)
_MAX_STEPS = 250


def _rank(x: Array) -> NDArray[np.int64]:
    """Doubles as integers in the same order. Halving their range finds any root in 64 steps."""
    bits = x.view(np.int64)
    return np.where(bits < 0, -(bits & _MAGNITUDE), bits)


def _midpoint(low: Array, high: Array) -> Array:
    a, b = _rank(low), _rank(high)
    rank = (a >> 1) + (b >> 1) + (a & b & 1)
    return np.copysign(np.abs(rank).view(np.float64), rank)


def invert_tail(
    log_tail: Callable[[Array], Array],
    log_rate: Callable[[Array], Array],
    sign: int,
    target: Array,
    support: tuple[float, float],
) -> Array:
    """The x at which log_tail(x) = target, given that its derivative is sign * exp(log_rate(x)).

    Steps are taken on log(-log_tail) against log(x - low), on which most lifetime laws are nearly straight.
    """
    origin, end = support
    low, high = np.full(target.shape, origin), np.full(target.shape, end)
    base = origin if np.isfinite(origin) else min(0.0, 2 * end - 2)
    x = np.full(target.shape, min(base + max(1.0, 1e-3 * abs(base)), base / 2 + end / 2))
    roots, pending, last_length = np.full_like(x, np.nan), np.arange(x.size), np.full_like(x, np.inf)
    for count in range(_MAX_STEPS):
        value = log_tail(x)
        is_below = sign * value < sign * target
        low, high = np.where(is_below, x, low), np.where(is_below, high, x)
        # A step that overflows or is undefined fails the bracket test, and gives way to bisection.
        with np.errstate(all="ignore"):
            shift = sign * np.log(target / value) * value * np.exp(-log_rate(x))
            guess = x + (shift if np.isinf(origin) else (x - origin) * np.expm1(shift / (x - origin)))
            # The range widens by degrees, since a formula may not be computable at absurd points.
            reach = np.exp2(np.exp2(count + 1.0)) * max(1.0, abs(base))
            floor = np.maximum(low, base - reach if np.isinf(origin) else base + 1 / reach)
        ceiling = np.minimum(high, base + reach)
        length = np.abs(_rank(guess).astype(np.float64) - _rank(x))
        is_newton = (floor < guess) & (guess < ceiling) & (length < 0.5 * last_length)
        middle = _midpoint(low, high)
        is_root = (np.abs(value - target) <= 1e-13 * np.abs(target)) | ((guess == x) & (shift != 0))
        is_cornered = (middle == low) | (middle == high)
        found = np.where(is_root, np.where((low <= guess) & (guess <= high), guess, x), high)
        is_found = (is_root | is_cornered) & ~np.isnan(value)
        roots[pending[is_found]] = np.where(np.isinf(low) & ~is_root, low, found)[is_found]
        is_open = ~(is_found | np.isnan(value))
        if not is_open.any():
            break
        bisected = np.where((high == end) & (ceiling < end), ceiling, middle)
        bisected = np.where((low == origin) & (floor > origin) & (floor < high), floor, bisected)
        x, last_length = np.where(is_newton, guess, bisected), np.where(is_newton, length, np.inf)
        x, low, high, target, pending, last_length = (
            each[is_open] for each in (x, low, high, target, pending, last_length)
        )
    return roots
