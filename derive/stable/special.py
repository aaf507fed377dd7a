"""Primitives for the logarithms of the special and trigonometric functions."""

import sympy as sp

from ogive.derive.stable.operations import Batched, Exp, IfAbove, Log, Operation, Part, Vectorised
from ogive.derive.stable.primitives import LogSoftplus, Primitive, Softplus


class _ShapeFunction(Operation):
    """The arguments are an order and a shape a. The derivative of that order is multiplied by a**order."""

    integer_arguments = (0,)

    def partials(self) -> tuple[sp.Expr, ...]:
        order, a, *others = self.args
        return 0, (order * self + self.func(order + 1, a, *others)) / a


class LogGamma(_ShapeFunction):
    """Of log gamma(a)."""

    template, label = "ops.log_gamma({}, {})", "log_gamma"


class LogGammaGap(_ShapeFunction):
    """Of log gamma(a + b) - log gamma(a)."""

    template, label = "ops.log_gamma_gap({}, {}, {})", "gamma_gap"

    def partials(self) -> tuple[sp.Expr, ...]:
        order, a, b = self.args
        return *super().partials(), (a / (a + b)) ** order * LogGamma(order + 1, a + b) / (a + b)


class StirlingRest(_ShapeFunction):
    """Of log gamma(a) - (a log a - a)."""

    template, label = "ops.stirling_rest({}, {})", "stirling_rest"


class LogBeta(Operation):
    template, label = "ops.log_beta({}, {})", "log_beta"

    def partials(self) -> tuple[sp.Expr, ...]:
        a, b = self.args
        return -LogGammaGap(1, a, b) / a, -LogGammaGap(1, b, a) / b


class _LogPhiCall(Vectorised):
    template, label = "ops.log_phi({})", "log_phi"


class _MillsCall(Vectorised):
    template, label = "ops.mills({})", "mills"


class _ProbitCall(Vectorised):
    template, label = "ops.probit({}, {}, {})", "probit"


class Probit(Primitive):
    """The inverse of Phi, given a probability and its complement."""

    label = "probit"

    def lowered(self) -> sp.Expr:
        p, q = self.args
        return _ProbitCall(p, q, Log(IfAbove(p, q, q, p)))


class MillsExcess(Vectorised):
    """z + Mills(z)."""

    template, label = "ops.mills_excess({})", "mills_excess"

    def partials(self) -> tuple[sp.Expr, ...]:
        return (1 - Mills(*self.args) * self,)


class LogProbability(Primitive):
    """The logarithm of a probability whose complement is known as accurately."""

    def complement(self) -> sp.Expr:
        raise NotImplementedError

    def signed_log(self) -> tuple[int, sp.Expr]:
        return -1, LogSoftplus(self.complement() - self)


class LogPhi(LogProbability):
    label = "log_phi"

    def lowered(self) -> sp.Expr:
        return _LogPhiCall(*self.args)

    def partials(self) -> tuple[sp.Expr, ...]:
        return (Mills(*self.args),)

    def complement(self) -> sp.Expr:
        return LogPhi(-self.args[0])


class Mills(Primitive):
    """phi(z) / Phi(z)."""

    label = "mills"

    def lowered(self) -> sp.Expr:
        return _MillsCall(*self.args)

    def partials(self) -> tuple[sp.Expr, ...]:
        return (-self * MillsExcess(*self.args),)


class _GammaShape(Operation):
    template, label = "ops.gamma_shape({})", "gamma_shape"


class _TailCall(Batched):
    def batch(self, parts: set[int]) -> str:
        is_by_shapes = any(any(_JET_ORDERS[part][:2]) for part in parts)
        return f"ops.{self.label}{'_jets' if is_by_shapes else 's'}"


class _GammaCall(_TailCall):
    template, label = "ops.gamma_tail({}, {}, {})", "gamma_tail"
    integer_arguments = (0,)


class _BetaShapes(Operation):
    template, label = "ops.beta_shapes({}, {})", "beta_shapes"


class _BetaCall(_TailCall):
    template, label = "ops.beta_tail({}, {})", "beta_tail"


_JET_ORDERS = tuple(
    tuple(map(by.count, "abu")) for by in ("", "a", "b", "u", "aa", "ab", "bb", "au", "bu", "uu")
)
"""How often each element of the runtime's result is differentiated in log a, in log b and in u."""


class LogGammaTail(LogProbability):
    """LogGammaTail(upper, i, k, a, u) is log P(a, exp(u)) or log Q, differentiated in log a and in u."""

    label = "log_gamma_tail"

    def lowered(self) -> sp.Expr:
        upper, i, k, a, u = self.args
        return Part(_GammaCall(upper, _GammaShape(a), u), _JET_ORDERS.index((i, 0, k)))

    def partials(self) -> tuple[sp.Expr, ...]:
        upper, i, k, a, u = self.args
        return 0, 0, 0, LogGammaTail(upper, i + 1, k, a, u) / a, LogGammaTail(upper, i, k + 1, a, u)

    def complement(self) -> sp.Expr:
        return LogGammaTail(1 - self.args[0], *self.args[1:])


class LogBetaTail(LogProbability):
    """LogBetaTail(i, j, k, a, b, u) is log I(a, b) at logit u, differentiated in log a, in log b and in u."""

    label = "log_beta_tail"

    def lowered(self) -> sp.Expr:
        *orders, a, b, u = self.args
        return Part(_BetaCall(_BetaShapes(a, b), u), _JET_ORDERS.index(tuple(orders)))

    def partials(self) -> tuple[sp.Expr, ...]:
        i, j, k, a, b, u = self.args
        by_shapes = LogBetaTail(i + 1, j, k, a, b, u) / a, LogBetaTail(i, j + 1, k, a, b, u) / b
        return 0, 0, 0, *by_shapes, LogBetaTail(i, j, k + 1, a, b, u)

    def complement(self) -> sp.Expr:
        *_, a, b, u = self.args
        return LogBetaTail(0, 0, 0, b, a, -u)


class _AcuteSin(Vectorised):
    template, label = "ops.acute_sin({})", "sin"

    def partials(self) -> tuple[sp.Expr, ...]:
        return (_AcuteCos(*self.args),)


class _AcuteCos(Vectorised):
    template, label = "ops.acute_cos({})", "cos"

    def partials(self) -> tuple[sp.Expr, ...]:
        return (-_AcuteSin(*self.args),)


class _LogOdd(Primitive):
    """log f(exp(u)) for an odd function f, which is linear where exp(u) would underflow."""

    function: type[sp.Function]
    label = "log_odd"
    slope_at_zero = sp.S.One

    def lowered(self) -> sp.Expr:
        (u,) = self.args
        return IfAbove(u, -20, Log(self.function(Exp(u))), u + Log(self.slope_at_zero))


class LogSin(_LogOdd):
    """Of an acute angle."""

    function = _AcuteSin

    def partials(self) -> tuple[sp.Expr, ...]:
        (u,) = self.args
        return (_AcuteCos(Exp(u)) * Exp(u - self),)


class LogAtan(_LogOdd):
    function = sp.atan

    def partials(self) -> tuple[sp.Expr, ...]:
        (u,) = self.args
        return (Exp(u - Softplus(2 * u) - self),)


class LogAsinh(_LogOdd):
    function = sp.asinh

    def lowered(self) -> sp.Expr:
        (u,) = self.args
        return IfAbove(u, 20, Log(u + Log(2)), super().lowered())

    def partials(self) -> tuple[sp.Expr, ...]:
        (u,) = self.args
        return (Exp(-Softplus(-2 * u) / 2 - self),)


class LogErf(_LogOdd):
    function, slope_at_zero = sp.erf, 2 / sp.sqrt(sp.pi)

    def partials(self) -> tuple[sp.Expr, ...]:
        (u,) = self.args
        return (self.slope_at_zero * Exp(u - Exp(2 * u) - self),)
