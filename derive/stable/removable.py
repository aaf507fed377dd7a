"""Primitives that are smooth where a parameter k, and with it a numerator, passes through zero.

They are those of log(1 + k z) / k, and of the incomplete gamma function as its shape 1 / k**2 grows.
"""

import sympy as sp

from ogive.derive.stable.operations import (
    Batched,
    Exp,
    Expm1,
    IfAbove,
    Log,
    Log1p,
    Magnitude,
    Operation,
    Part,
)
from ogive.derive.stable.primitives import NEGLIGIBLE, Primitive
from ogive.derive.stable.special import LogProbability, StirlingRest

_SMALL = sp.Rational(1, 10**17)
_LARGEST = 10**308


class _ExpRestCall(Operation):
    template, label, transcendental = "ops.exp_rest({}, {}, {})", "exp_rest", False
    integer_arguments = (0,)


class ExpRest(Primitive):
    """Of (n, s): the series of exp(s) from s**n / n! on, over s**n."""

    label = "exp_rest"

    def lowered(self) -> sp.Expr:
        n, s = self.args
        return _ExpRestCall(n, s, Expm1(s))

    def partials(self) -> tuple[sp.Expr, ...]:
        n, s = self.args
        return 0, self - n * ExpRest(n + 1, s)


class Log1pOver(Primitive):
    """Of (k, z): log(1 + k z) / k."""

    label = "log1p_over"

    def lowered(self) -> sp.Expr:
        k, z = self.args
        quotient = IfAbove(k * z, _LARGEST, sp.nan, Log1p(k * z) / k)
        return IfAbove(Magnitude(k * z), _SMALL, quotient, z)

    def partials(self) -> tuple[sp.Expr, ...]:
        k, z = self.args
        return -(self**2) * ExpRest(2, -k * self), 1 / (1 + k * z)

    def log_slope(self) -> sp.Expr:
        return -self.args[0] * self

    def inverse(self, value: sp.Expr) -> sp.Expr:
        """The z at which it has this value."""
        return value * ExpRest(1, self.args[0] * value)


class LogLog1pOver(Primitive):
    """Of (k, v): the logarithm of `Log1pOver` at z = exp(v)."""

    label = "log_log1p_over"

    def lowered(self) -> sp.Expr:
        k, v = self.args
        u, far = k * Exp(v), v + Log(k)  # the second is NaN, and so not large, for a negative k
        log1p = IfAbove(far, -NEGLIGIBLE, far, Log1p(u))
        return IfAbove(Magnitude(u), _SMALL, Log(log1p / k), v)

    def partials(self) -> tuple[sp.Expr, ...]:
        fall = -self.args[0] * Exp(self)
        return -Exp(self) * ExpRest(2, fall), ExpRest(1, fall)

    def log_slope(self) -> sp.Expr:
        k, v = self.args
        return v - self - k * Exp(self)

    def inverse(self, value: sp.Expr) -> sp.Expr:
        """The v at which it has this value."""
        return value + Log(ExpRest(1, self.args[0] * Exp(value)))


class _SkewCall(Batched):
    template, label = "ops.skew_tail({}, {})", "skew_tail"

    def batch(self, parts: set[int]) -> str:
        return "ops.skew_tails"


_SKEW_ORDERS = ((0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2))


class LogSkewTail(LogProbability):
    """LogSkewTail(i, j, k, w) is the log of `SkewPhi`, differentiated i times in k and j times in w."""

    label = "log_skew_tail"

    def lowered(self) -> sp.Expr:
        *orders, k, w = self.args
        return Part(_SkewCall(k, w), _SKEW_ORDERS.index(tuple(orders)))

    def partials(self) -> tuple[sp.Expr, ...]:
        i, j, k, w = self.args
        return 0, 0, LogSkewTail(i + 1, j, k, w), LogSkewTail(i, j + 1, k, w)

    def complement(self) -> sp.Expr:
        *_, k, w = self.args
        return LogSkewTail(0, 0, -k, -w)


def log_skew_density(k: sp.Expr, w: sp.Expr) -> sp.Expr:
    """Of the derivative of `SkewPhi` in w. Near k = 0, Stirling's series takes over."""
    series = sum(sp.bernoulli(n) / (n * (n - 1)) * k ** (2 * n - 2) for n in range(2, 16, 2))
    near, far = series + Log(2 * sp.pi) / 2, StirlingRest(0, 1 / k**2) - Log(k**2) / 2
    return -(w**2) * ExpRest(2, k * w) - IfAbove(k**2, sp.Rational(1, 16), far, near)
