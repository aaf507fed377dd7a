"""Tail-stable primitives. Each carries its derivative, which the chain rule would lose to cancellation.

Most take w, the logarithm of a cumulative hazard t. A probability p = exp(-t) is then representable far
into both tails, and a power of p only adds to w.
"""

import sympy as sp

from ogive.derive.stable.operations import (
    Damped,
    ExcessWith,
    Exp,
    Expm1,
    IfAbove,
    Log,
    Log1p,
    LogWith,
    Magnitude,
    Node,
)

NEGLIGIBLE = -37
"""Below this, exp(u) vanishes beside 1 in double precision."""
_FAR = sp.Rational(73, 20)
"""Above this, exp(-exp(w)) does."""


class Primitive(Node):
    """A function of one or more arguments that is computed from simpler ones."""

    label = ""

    def lowered(self) -> sp.Expr:
        raise NotImplementedError

    def signed_log(self) -> tuple[int, sp.Expr] | None:
        """The sign and the logarithm of the magnitude, where the sign never changes."""
        return None

    def log_slope(self) -> sp.Expr | None:
        """The logarithm of the magnitude of the derivative, where it has a stable form."""
        return None

    def restated(self) -> tuple[sp.Expr, ...]:
        """The same value as sums, whose terms may cancel against its neighbours."""
        return ()


class Weight(Primitive):
    """Marks a factor that is zero on a closed bound, and so must stay outside logarithms."""

    is_nonnegative = True

    def lowered(self) -> sp.Expr:
        return self.args[0]

    def partials(self) -> tuple[sp.Expr, ...]:
        return (1,)


class LogFail(Primitive):
    """log(1 - exp(-exp(w)))."""

    label = "log_fail"

    @classmethod
    def eval(cls, w: sp.Expr) -> sp.Expr | None:
        if isinstance(w, Complement):
            return -Exp(w.args[0])
        return -Softplus(-w.args[0]) if isinstance(w, LogSoftplus) else None

    def lowered(self) -> sp.Expr:
        (w,) = self.args
        return IfAbove(w, NEGLIGIBLE, LogWith(-Expm1(-Exp(w)), -Exp(-Exp(w))), w)

    def partials(self) -> tuple[sp.Expr, ...]:
        return (FailSlope(*self.args),)

    def signed_log(self) -> tuple[int, sp.Expr]:
        return -1, Complement(*self.args)

    def log_slope(self) -> sp.Expr:
        return LogFailSlope(*self.args)

    def restated(self) -> tuple[sp.Expr, ...]:
        (w,) = self.args
        return LogExpm1(w) - Exp(w), w - Exp(w) - LogFailSlope(w), w - LogExpm1Slope(w)


class FailSlope(Primitive):
    """t / (exp(t) - 1) at t = exp(w): the derivative of `LogFail`."""

    label = "fail_slope"

    def lowered(self) -> sp.Expr:
        (w,) = self.args
        return IfAbove(w, NEGLIGIBLE, -Damped(Exp(-Exp(w)), Exp(w)) / Expm1(-Exp(w)), 1)

    def partials(self) -> tuple[sp.Expr, ...]:
        return (Damped(self, 1 - Exp(*self.args) - self),)


class LogFailSlope(Primitive):
    """log(FailSlope(w)). As a unit, it keeps a tiny exponent from vanishing in (alpha - 1)*LogFail + w."""

    label = "log_fail_slope"

    def lowered(self) -> sp.Expr:
        (w,) = self.args
        return IfAbove(w, NEGLIGIBLE, w - LogFail(w) - Exp(w), 0)

    def partials(self) -> tuple[sp.Expr, ...]:
        return (1 - Exp(*self.args) - FailSlope(*self.args),)

    def restated(self) -> tuple[sp.Expr, ...]:
        return (LogExpm1Slope(*self.args) - Exp(*self.args),)


class LogExpm1Slope(Primitive):
    """w - LogFail(w): the logarithm of the derivative of `LogExpm1`."""

    label = "log_expm1_slope"

    def lowered(self) -> sp.Expr:
        return self.args[0] - LogFail(*self.args)

    def partials(self) -> tuple[sp.Expr, ...]:
        return (1 - FailSlope(*self.args),)

    def restated(self) -> tuple[sp.Expr, ...]:
        return (LogFailSlope(*self.args) + Exp(*self.args),)


class Complement(Primitive):
    """log(-LogFail(w)): the w of 1 - p, given that of p."""

    label = "complement"

    @classmethod
    def eval(cls, w: sp.Expr) -> sp.Expr | None:
        return w.args[0] if isinstance(w, Complement) else None

    def lowered(self) -> sp.Expr:
        (w,) = self.args
        return IfAbove(w, _FAR, -Exp(w), Log(-LogFail(w)))

    def partials(self) -> tuple[sp.Expr, ...]:
        (w,) = self.args
        return (IfAbove(w, _FAR, -Exp(w), FailSlope(w) / LogFail(w)),)

    def log_slope(self) -> sp.Expr:
        return LogComplementSlope(*self.args)


class LogComplementSlope(Primitive):
    """LogFailSlope(w) - Complement(w), in which -exp(w) cancels."""

    label = "log_complement_slope"

    def lowered(self) -> sp.Expr:
        (w,) = self.args
        return IfAbove(w, _FAR, w, LogFailSlope(w) - Complement(w))

    def partials(self) -> tuple[sp.Expr, ...]:
        (w,) = self.args
        return (IfAbove(w, _FAR, 1, 1 - Exp(w) - FailSlope(w) - FailSlope(w) / LogFail(w)),)


class Softplus(Primitive):
    """log(1 + exp(u))."""

    label = "softplus"

    @classmethod
    def eval(cls, u: sp.Expr) -> sp.Expr | None:
        return Exp(u.args[0]) if isinstance(u, LogExpm1) else None

    def lowered(self) -> sp.Expr:
        (u,) = self.args
        return IfAbove(u, 0, u, 0) + Log1p(Exp(-Magnitude(u)))

    def partials(self) -> tuple[sp.Expr, ...]:
        return (Logistic(*self.args),)

    def signed_log(self) -> tuple[int, sp.Expr]:
        return 1, LogSoftplus(*self.args)

    def log_slope(self) -> sp.Expr:
        return -Softplus(-self.args[0])

    def restated(self) -> tuple[sp.Expr, ...]:
        (u,) = self.args
        return (u + Softplus(-u),)


class Logistic(Primitive):
    """1 / (1 + exp(-u))."""

    label = "logistic"

    def lowered(self) -> sp.Expr:
        (u,) = self.args
        small = Exp(-Magnitude(u))
        return IfAbove(u, 0, 1, small) / (1 + small)

    def partials(self) -> tuple[sp.Expr, ...]:
        return (self * Logistic(-self.args[0]),)


class LogSoftplus(Primitive):
    """log(log(1 + exp(u)))."""

    label = "log_softplus"

    @classmethod
    def eval(cls, u: sp.Expr) -> sp.Expr | None:
        return u.args[0] if isinstance(u, LogExpm1) else None

    def lowered(self) -> sp.Expr:
        (u,) = self.args
        return IfAbove(u, NEGLIGIBLE, Log(Softplus(u)), u)

    def partials(self) -> tuple[sp.Expr, ...]:
        (u,) = self.args
        return (IfAbove(u, NEGLIGIBLE, Logistic(u) / Softplus(u), 1),)

    def log_slope(self) -> sp.Expr:
        return LogSoftplusSlope(*self.args)


class LogSoftplusSlope(Primitive):
    """-Softplus(-u) - LogSoftplus(u), in which u cancels as it falls."""

    label = "log_softplus_slope"

    @classmethod
    def eval(cls, u: sp.Expr) -> sp.Expr | None:
        return -LogExpm1Slope(*u.args) if isinstance(u, LogExpm1) else None

    def lowered(self) -> sp.Expr:
        return IfAbove(self.args[0], NEGLIGIBLE, *self.restated(), 0)

    def partials(self) -> tuple[sp.Expr, ...]:
        (u,) = self.args
        return (Logistic(-u) - LogSoftplus(u).fdiff(),)

    def restated(self) -> tuple[sp.Expr, ...]:
        (u,) = self.args
        return (-Softplus(-u) - LogSoftplus(u),)


class LogExpm1(Primitive):
    """log(exp(exp(w)) - 1): the inverse of `LogSoftplus`."""

    label = "log_expm1"

    @classmethod
    def eval(cls, w: sp.Expr) -> sp.Expr | None:
        return w.args[0] if isinstance(w, LogSoftplus) else None

    def lowered(self) -> sp.Expr:
        (w,) = self.args
        return Exp(w) + LogFail(w)

    def restated(self) -> tuple[sp.Expr, ...]:
        return (self.lowered(),)

    def partials(self) -> tuple[sp.Expr, ...]:
        return (Exp(*self.args) + FailSlope(*self.args),)

    def log_slope(self) -> sp.Expr:
        return LogExpm1Slope(*self.args)


class ExpExcess(Primitive):
    """exp(u) - 1 - u."""

    label = "exp_excess"

    def lowered(self) -> sp.Expr:
        return ExcessWith(*self.args, Expm1(*self.args))

    def partials(self) -> tuple[sp.Expr, ...]:
        return (Expm1(*self.args),)


class LogExpTail(Primitive):
    """Of (n, w): the log of the series of exp(t) from t**n / n! on, over that term, at t = exp(w)."""

    label = "log_exp_tail"

    def lowered(self) -> sp.Expr:
        n, w = self.args
        t, reach, series = Exp(w), n / 4, sp.S.Zero
        terms = next(k for k in range(1, 50) if reach**k / sp.rf(n + 1, k) < 1e-17)
        for k in range(terms, 0, -1):
            series = t * (1 + series) / (n + k)
        head = Damped(Exp(-t), sum(t**k / sp.factorial(k) for k in range(n)))
        log = Log1p(IfAbove(t, reach, -head, series))
        return IfAbove(t, reach, log + t - n * w + Log(sp.factorial(n)), log)

    def partials(self) -> tuple[sp.Expr, ...]:
        n, w = self.args
        return 0, Exp(w) + n * Expm1(-self)


class LogMix(Primitive):
    """LogMix(a, u, b, v) is log(a exp(u) + b exp(v)), differentiable where a weight is zero."""

    label = "log_mix"

    def lowered(self) -> sp.Expr:
        a, u, b, v = self.args
        rest = Log1p(Exp(-Magnitude(u - v))) if a == b == 1 else Log(_mixture(a, b, u - v))
        larger = IfAbove(u - v, 0, u, v)
        both = IfAbove(larger, -(10**308), larger + rest, u + v)  # two zeros make zero, not NaN
        return IfAbove(a, 0, IfAbove(b, 0, both, Log(a) + u), Log(b) + v)

    def partials(self) -> tuple[sp.Expr, ...]:
        a, u, b, v = self.args
        first, second = Share(a, b, u - v, 1), Share(a, b, u - v, -1)
        return first, a * first, second, b * second


def _mixture(a: sp.Expr, b: sp.Expr, gap: sp.Expr) -> sp.Expr:
    small = Exp(-Magnitude(gap))
    return IfAbove(gap, 0, a + b * small, a * small + b)


class Share(Primitive):
    """Share(a, b, u - v, side) is exp(u) (side 1) or exp(v) (side -1) over a exp(u) + b exp(v)."""

    label = "share"

    def lowered(self) -> sp.Expr:
        a, b, gap, side = self.args
        return IfAbove(side * gap, 0, 1, Exp(-Magnitude(gap))) / _mixture(a, b, gap)

    def partials(self) -> tuple[sp.Expr, ...]:
        a, b, gap, side = self.args
        first, second = Share(a, b, gap, 1), Share(a, b, gap, -1)
        return -self * first, -self * second, (b if side == 1 else -a) * first * second, 0


class LogExprel(Primitive):
    """log(expm1(u) / u) for u at most 0, smooth through 0."""

    label = "log_exprel"

    @staticmethod
    def _formula(u: sp.Expr) -> sp.Expr:
        series = u / 2 + sum(sp.bernoulli(k) * u**k / (k * sp.factorial(k)) for k in range(2, 12, 2))
        return IfAbove(u, sp.Rational(-1, 5), series, Log(-Expm1(u)) - Log(-u))

    def lowered(self) -> sp.Expr:
        return self._formula(self.args[0])

    def partials(self) -> tuple[sp.Expr, ...]:
        u = sp.Dummy(real=True)
        return (self._formula(u).diff(u).xreplace({u: self.args[0]}),)


def log_mean(u: sp.Expr, v: sp.Expr, gap: sp.Expr) -> sp.Expr:
    """log((exp(u) - exp(v)) / gap), where gap is u - v and may have either sign."""
    return IfAbove(gap, 0, u, v) + LogExprel(IfAbove(gap, 0, -gap, gap))
