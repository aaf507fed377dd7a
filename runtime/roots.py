"""The quantile of a CDF that has no closed inverse, by Newton's method inside a bracket."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

_MAGNITUDE = np.int64(2**63 - 1)
_MAX_STEPS = 200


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
    """The x at which log_tail(x) = target. Its derivative is sign * exp(log_rate(x)).

    Steps are taken on log(-log_tail) against log(x - low), on which most lifetime laws are nearly straight.
    """
    low, high = (np.full(target.shape, end, dtype=np.float64) for end in support)
    origin = support[0]
    x = _midpoint(low, high) if np.isfinite(support[1]) or np.isinf(origin) else low + max(1.0, abs(origin))
    roots, pending = np.empty_like(x), np.arange(x.size)
    last_length = np.full(x.shape, np.inf)
    for _ in range(_MAX_STEPS):
        value = log_tail(x)
        is_below = sign * value < sign * target
        low, high = np.where(is_below, x, low), np.where(is_below, high, x)
        # A step that overflows or is undefined fails the bracket test, and gives way to bisection.
        with np.errstate(all="ignore"):
            shift = sign * np.log(target / value) * value * np.exp(-log_rate(x))
            guess = x + (shift if np.isinf(origin) else (x - origin) * np.expm1(shift / (x - origin)))
        length = np.abs(_rank(guess).astype(np.float64) - _rank(x))
        is_root = (np.abs(value - target) <= 1e-13 * np.abs(target)) & np.isfinite(guess)
        is_good = (low < guess) & (guess < high) & (length < 0.5 * last_length)
        middle = _midpoint(low, high)
        is_done = is_root | np.isnan(value) | (middle == low) | (middle == high)
        found = np.where(
            np.isnan(value), np.nan, np.where(is_root & (low <= guess) & (guess <= high), guess, x)
        )
        roots[pending[is_done]] = np.where(~is_root & (high == support[1]) & is_below, high, found)[is_done]
        x, last_length = np.where(is_good, guess, middle), np.where(is_good, length, np.inf)
        if is_done.all():
            return roots
        x, low, high, target, pending, last_length = (
            each[~is_done] for each in (x, low, high, target, pending, last_length)
        )
    roots[pending] = np.nan
    return roots
