"""Primitives for the logarithms of the special and trigonometric functions."""

import sympy as sp

from ogive.derive.stable.operations import Exp, IfAbove, Log, Operation, Part
from ogive.derive.stable.primitives import LogSoftplus, Primitive, Softplus


class LogGamma(Operation):
    """LogGamma(order, a) is that derivative of log gamma(a)."""

    template, label = "ops.log_gamma({}, {})", "log_gamma"
    integer_arguments = (0,)

    def partials(self) -> tuple[sp.Expr, ...]:
        order, a = self.args
        return 0, LogGamma(order + 1, a)


class LogGammaGap(Operation):
    """LogGamma(order, a + b) - LogGamma(order, a)."""

    template, label = "ops.log_gamma_gap({}, {}, {})", "gamma_gap"
    integer_arguments = (0,)

    def partials(self) -> tuple[sp.Expr, ...]:
        order, a, b = self.args
        return 0, LogGammaGap(order + 1, a, b), LogGamma(order + 1, a + b)


class StirlingRest(Operation):
    """StirlingRest(order, a) is that derivative of log gamma(a) - (a log a - a)."""

    template, label = "ops.stirling_rest({}, {})", "stirling_rest"
    integer_arguments = (0,)

    def partials(self) -> tuple[sp.Expr, ...]:
        order, a = self.args
        return 0, StirlingRest(order + 1, a)


class LogBeta(Operation):
    template, label = "ops.log_beta({}, {})", "log_beta"

    def partials(self) -> tuple[sp.Expr, ...]:
        a, b = self.args
        return -LogGammaGap(1, a, b), -LogGammaGap(1, b, a)


class _LogPhiCall(Operation):
    template, label = "ops.log_phi({})", "log_phi"


class MillsExcess(Operation):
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
        (z,) = self.args
        return IfAbove(z, 0, Exp(-(z**2) / 2 - LogPhi(z)) / sp.sqrt(2 * sp.pi), MillsExcess(z) - z)

    def partials(self) -> tuple[sp.Expr, ...]:
        return (-self * MillsExcess(*self.args),)


class _GammaCall(Operation):
    template, label = "ops.gamma_tail({}, {}, {})", "gamma_tail"
    integer_arguments = (0,)


class _BetaCall(Operation):
    template, label = "ops.beta_tail({}, {}, {})", "beta_tail"


_JET_ORDERS = ((0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2))
"""How often each element of the runtime's result is differentiated in a and in b."""


class LogGammaTail(LogProbability):
    """LogGammaTail(upper, order, a, u) is that derivative in a of log P(a, exp(u)), or of log Q."""

    label = "log_gamma_tail"

    def lowered(self) -> sp.Expr:
        upper, order, a, u = self.args
        return Part(_GammaCall(upper, a, u), _JET_ORDERS.index((order, 0)))

    def partials(self) -> tuple[sp.Expr, ...]:
        upper, order, a, u = self.args
        shape = sp.Dummy(positive=True)
        by_u = (-1) ** upper * Exp(_GammaRatio(upper, shape, u)).diff(shape, order).xreplace({shape: a})
        return 0, 0, LogGammaTail(upper, order + 1, a, u), by_u

    def complement(self) -> sp.Expr:
        return LogGammaTail(1 - self.args[0], *self.args[1:])


class _GammaRatio(Primitive):
    """The logarithm of the density of u over the tail's probability."""

    label = "log_ratio"

    def lowered(self) -> sp.Expr:
        return Part(_GammaCall(*self.args), len(_JET_ORDERS))

    def partials(self) -> tuple[sp.Expr, ...]:
        upper, a, u = self.args
        return 0, u - LogGamma(1, a) - LogGammaTail(upper, 1, a, u), a - Exp(u) - (-1) ** upper * Exp(self)


class LogBetaTail(LogProbability):
    """LogBetaTail(i, j, a, b, u) is log I(a, b) at logit u, differentiated i times in a and j in b."""

    label = "log_beta_tail"

    def lowered(self) -> sp.Expr:
        return Part(_BetaCall(*self.args[2:]), _JET_ORDERS.index(self.args[:2]))

    def partials(self) -> tuple[sp.Expr, ...]:
        i, j, a, b, u = self.args
        first, second = sp.Dummy(positive=True), sp.Dummy(positive=True)
        by_u = Exp(_BetaRatio(first, second, u)).diff(first, i).diff(second, j)
        by_shapes = LogBetaTail(i + 1, j, a, b, u), LogBetaTail(i, j + 1, a, b, u)
        return 0, 0, *by_shapes, by_u.xreplace({first: a, second: b})

    def complement(self) -> sp.Expr:
        i, j, a, b, u = self.args
        return LogBetaTail(j, i, b, a, -u)


class _BetaRatio(Primitive):
    label = "log_ratio"

    def lowered(self) -> sp.Expr:
        return Part(_BetaCall(*self.args), len(_JET_ORDERS))

    def partials(self) -> tuple[sp.Expr, ...]:
        a, b, u = self.args
        return (
            LogGammaGap(1, a, b) - Softplus(-u) - LogBetaTail(1, 0, a, b, u),
            LogGammaGap(1, b, a) - Softplus(u) - LogBetaTail(0, 1, a, b, u),
            a * Exp(-Softplus(u)) - b * Exp(-Softplus(-u)) - Exp(self),
        )


class _LogOdd(Primitive):
    """log f(exp(u)) for an odd function f, which is linear where exp(u) would underflow."""

    function: type[sp.Function]
    label = "log_odd"
    slope_at_zero = sp.S.One

    def lowered(self) -> sp.Expr:
        (u,) = self.args
        return IfAbove(u, -20, Log(self.function(Exp(u))), u + Log(self.slope_at_zero))


class LogSin(_LogOdd):
    function = sp.sin

    def partials(self) -> tuple[sp.Expr, ...]:
        (u,) = self.args
        return (sp.cos(Exp(u)) * Exp(u - self),)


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
