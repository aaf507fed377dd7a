"""The rewriting rules: one for each kind of node, and none for any family."""

from collections.abc import Mapping

import sympy as sp

from ogive.derive.edges import base_of
from ogive.derive.functions import Choice, Phi, betainc, gammainc, gammaincc
from ogive.derive.model import Model
from ogive.derive.stable.operations import Exp, IfAbove, Log, Node
from ogive.derive.stable.parts import PartDensity, PartTail
from ogive.derive.stable.poles import SkewDensity, SkewPhi, vanishing_factor
from ogive.derive.stable.primitives import ExpExcess, Primitive, Softplus, Weight
from ogive.derive.stable.rational import is_algebraic, merge_exponentials
from ogive.derive.stable.removable import Log1pOver, LogLog1pOver, LogSkewTail, log_skew_density
from ogive.derive.stable.scaled import Scaled, add, common_sign, logarithm, positive, product, tidy
from ogive.derive.stable.special import (
    LogAsinh,
    LogAtan,
    LogBeta,
    LogBetaTail,
    LogGamma,
    LogGammaTail,
    LogPhi,
    LogSin,
    StirlingRest,
)
from ogive.derive.stable.sums import split_sum
from ogive.runtime.errors import FormulaError


def _arcsine(u: sp.Expr) -> sp.Expr:
    return sp.atan(u / (sp.sqrt(1 - u) * sp.sqrt(1 + u)))


_REDUCTIONS = {
    sp.sinh: lambda u: (sp.exp(u) - sp.exp(-u)) / 2,
    sp.cosh: lambda u: (sp.exp(u) + sp.exp(-u)) / 2,
    sp.tanh: lambda u: (1 - sp.exp(-2 * u)) / (1 + sp.exp(-2 * u)),
    sp.coth: lambda u: (1 + sp.exp(-2 * u)) / (1 - sp.exp(-2 * u)),
    sp.sech: lambda u: 2 / (sp.exp(u) + sp.exp(-u)),
    sp.csch: lambda u: 2 / (sp.exp(u) - sp.exp(-u)),
    sp.sec: lambda u: 1 / sp.cos(u),
    sp.csc: lambda u: 1 / sp.sin(u),
    sp.cot: lambda u: sp.cos(u) / sp.sin(u),
    sp.asin: _arcsine,
    sp.acos: lambda u: sp.pi / 2 - _arcsine(u),
    sp.acot: lambda u: sp.atan(1 / u),
    sp.acsc: lambda u: _arcsine(1 / u),
    sp.asec: lambda u: sp.pi / 2 - _arcsine(1 / u),
    sp.atanh: lambda u: sp.log((1 + u) / (1 - u)) / 2,
    sp.acoth: lambda u: sp.log((u + 1) / (u - 1)) / 2,
    sp.acosh: lambda u: sp.asinh(sp.sqrt(u - 1) * sp.sqrt(u + 1)),
    sp.asech: lambda u: sp.asinh(sp.sqrt(1 - u) * sp.sqrt(1 + u) / u),
    sp.acsch: lambda u: sp.asinh(1 / u),
    sp.erf: lambda u: 2 * Phi(sp.sqrt(2) * u) - 1,
    sp.erfc: lambda u: 2 * Phi(-sp.sqrt(2) * u),
}


def reduce_functions(expr: sp.Expr) -> sp.Expr:
    """Rewrite into the few functions that have rules of their own."""
    return expr.replace(
        lambda node: node.func in _REDUCTIONS, lambda node: _REDUCTIONS[node.func](*node.args)
    )


class _GammaDensity(sp.Function):
    """z**a exp(-z) / gamma(a), kept whole because its three logarithms cancel when a is large."""

    is_positive = True


class _WholeGamma(gammainc):
    def slope(self) -> sp.Expr:
        return _GammaDensity(*self.args) / self.args[1]


class _BetaDensity(sp.Function):
    """z**a (1 - z)**b / beta(a, b), likewise."""

    is_positive = True


class _WholeBeta(betainc):
    def slope(self) -> sp.Expr:
        z = self.args[2]
        return _BetaDensity(*self.args) / z / (1 - z)


def density(cdf: sp.Expr, rules: "Stabiliser") -> sp.Expr:
    """The derivative, in the form that rewrites best."""
    x, calls = rules.model.x, cdf.atoms(gammainc, gammaincc, betainc)
    wholes = {call: (_WholeBeta if isinstance(call, betainc) else _WholeGamma)(*call.args) for call in calls}
    kept = cdf.xreplace(
        {call: 1 - new if isinstance(call, gammaincc) else new for call, new in wholes.items()}
    )
    whole = merge_exponentials(kept.diff(x), x)
    # Where more than one thing varies, another term's derivative might need to cancel against this one's.
    is_alone = not calls or any(not cdf.xreplace({call: sp.Dummy()}).has(x) for call in calls)
    return whole if is_alone or rules.split(whole).sign == 1 else merge_exponentials(cdf.diff(x), x)


class Stabiliser:
    """Rewrites the expressions of one model. Signs are proved from the domains, never sampled.

    `names` has the forms for which the arguments of a `PartTail` stand.
    """

    def __init__(self, model: Model, names: Mapping[sp.Expr, sp.Expr] | None = None) -> None:
        self.model, self._names = model, names or {}
        self._bases = set(map(base_of, sp.preorder_traversal(model.total)))
        self._known: dict[sp.Expr, Scaled] = {}
        self._tightening: set[sp.Expr] = set()

    def split(self, expr: sp.Expr) -> Scaled:
        if expr not in self._known:
            self._known[expr] = self._split(expr)
        return self._known[expr]

    def log(self, expr: sp.Expr) -> sp.Expr:
        """The logarithm, with a small absolute error."""
        return logarithm(self.split(expr))

    def tight_log(self, expr: sp.Expr) -> sp.Expr:
        """The logarithm, with a small relative error near 1 too, as a large exponent needs."""
        loose = self.log(expr)
        terms = [self.split(term) for term in sp.Add.make_args(loose)]
        if expr.is_Atom or common_sign(terms) or expr in self._tightening:
            return loose
        self._tightening.add(expr)
        excess = self.split(expr - 1)
        self._tightening.remove(expr)
        if excess.factor == 1:
            return Softplus(excess.log)
        return -Softplus(tidy(excess.log - loose)) if excess.factor == -1 else loose

    def value(self, expr: sp.Expr) -> sp.Expr:
        if is_algebraic(expr):
            return expr
        if isinstance(expr, Choice):
            u, a, b = map(self.value, expr.args)
            return IfAbove(u, 0, a, b)
        if isinstance(expr, sp.log) and not vanishing_factor(expr.args[0], self.model):
            return self.tight_log(expr.args[0])
        return self.split(expr).value

    def _split(self, expr: sp.Expr) -> Scaled:
        if expr.is_Rational or (expr.is_number and not expr.has(Node) and not expr.is_Mul):
            return self._split_number(expr)
        if expr.is_Symbol:
            return self._split_symbol(expr)
        if expr.is_Mul:
            return product(map(self.split, expr.args))
        if expr.is_Add:
            if not expr.has(Node):
                return split_sum(expr, self)
            terms = [self.split(term) for term in expr.args]
            return add(terms, self.model.x) if common_sign(terms) else Scaled(expr)
        if expr.is_Pow:
            return self._split_power(*expr.args)
        return self._split_rewritten(expr) if isinstance(expr, Node) else self._split_call(expr)

    def _split_number(self, number: sp.Expr) -> Scaled:
        sign = sp.sign(number)
        if sign not in (1, -1):
            return Scaled(number)
        if number.is_Pow and number.exp.is_Rational:
            return self._split_power(*number.args)
        if number.is_Rational and number.q != 1:
            return Scaled(sign, Log(abs(number.p)) - Log(number.q))
        return Scaled(sign, Log(sign * number))

    def _split_symbol(self, symbol: sp.Symbol) -> Scaled:
        domain = self.model.domains.get(symbol)
        if domain is not None and (domain.low >= 0 or domain.high <= 0):
            sign = 1 if domain.low >= 0 else -1
            return (
                Scaled(sign * Weight(sign * symbol))
                if 0 in domain
                else Scaled(sp.S(sign), Log(sign * symbol))
            )
        if symbol.is_positive:
            return positive(Log(symbol))
        return -positive(Log(-symbol)) if symbol.is_negative else Scaled(symbol)

    def _split_power(self, base: sp.Expr, exponent: sp.Expr) -> Scaled:
        # Only a base of a real power or a logarithm is sure to be positive.
        is_positive = not exponent.is_Integer or base in self._bases
        if is_positive and (found := vanishing_factor(base, self.model)):
            return positive(self.value(sp.cancel(exponent * found[0])) * self._log1p_over(*found).value)
        if exponent.is_Integer:
            return self.split(base) ** int(exponent)
        if exponent.is_Rational:
            return positive(exponent * self.log(base))
        # Term by term, so that the -1 of (alpha - 1) can cancel against other factors.
        log = self.tight_log(base)
        return positive(sp.Add(*(term * log for term in sp.Add.make_args(self.value(exponent)))))

    def _log1p_over(self, k: sp.Expr, z: sp.Expr) -> Scaled:
        """log(1 + k z) / k, which has the sign of z."""
        if abs((size := self.split(z)).factor) == 1:
            return Scaled(size.factor, LogLog1pOver(size.factor * self.value(k), size.log))
        return Scaled(Log1pOver(self.value(k), self.value(z)))

    def _split_rewritten(self, node: Node) -> Scaled:
        if isinstance(node, Exp):
            return positive(node.args[0])
        if isinstance(node, Primitive) and (known := node.signed_log()):
            return Scaled(sp.S(known[0]), known[1])
        if isinstance(node, Log) and node.args[0].is_Atom:
            side = self.split(node.args[0] - 1).factor if self._is_bounded(node.args[0]) else 0
            if side in (1, -1):
                return Scaled(side, Log(side * node))
        return Scaled(node)

    def _is_bounded(self, atom: sp.Expr) -> bool:
        """Whether the atom is known to stay on one side of 1."""
        if atom == self.model.x:
            low, high = self.model.support
            return bool((low - 1).is_nonnegative or (1 - high).is_extended_nonnegative)
        domain = self.model.domains.get(atom)
        return bool(atom.is_number) if domain is None else 1 not in domain

    def _split_call(self, call: sp.Expr) -> Scaled:
        match call, call.args:
            case sp.exp(), (u,):
                return positive(self.value(u))
            case sp.log(), (u,) if found := vanishing_factor(u, self.model):
                return product([self.split(found[0]), self._log1p_over(*found)])
            case sp.log(), (u,):
                return self.split(self.tight_log(u))
            case sp.gamma(), (a,):
                return positive(LogGamma(0, self._shape(a)))
            case _GammaDensity(), (a, z):
                offset = tidy(self.log(z) - self.log(a))
                return positive(-self._shape(a) * ExpExcess(offset) - StirlingRest(0, self._shape(a)))
            case _BetaDensity(), (a, b, z):
                return positive(self._log_beta_density(a, b, z))
            case sp.beta(), (a, b):
                return positive(LogBeta(self._shape(a), self._shape(b)))
            case sp.polygamma(), (order, a):
                return Scaled(LogGamma(order + 1, self._shape(a)), -(order + 1) * self.log(a))
            case Phi(), (z,):
                return positive(LogPhi(self.value(z)))
            case SkewPhi(), (k, w):
                return positive(LogSkewTail(0, 0, self.value(k), self.value(w)))
            case SkewDensity(), (k, w):
                return positive(log_skew_density(self.value(k), self.value(w)))
            case PartTail() | PartDensity(), (name, *_):
                return positive(self._names[name])
            case Choice(), _:
                return Scaled(self.value(call))
            case gammainc() | gammaincc(), (a, z):
                return positive(
                    LogGammaTail(int(isinstance(call, gammaincc)), 0, 0, self._shape(a), self.log(z))
                )
            case betainc(), (a, b, z):
                return positive(LogBetaTail(0, 0, 0, self._shape(a), self._shape(b), self._logit(z)))
            case sp.atan() | sp.asinh(), (u,) if abs((argument := self.split(u)).factor) == 1:
                return Scaled(
                    argument.factor, (LogAtan if isinstance(call, sp.atan) else LogAsinh)(argument.log)
                )
            case sp.tan(), (u,):
                return product([self.split(sp.sin(u)), self.split(sp.cos(u)) ** -1])
            case sp.sin(), (u,) if self._is_acute(u):
                return positive(LogSin(self.log(u)))
            case sp.cos(), (u,) if self._is_acute(u):
                return positive(LogSin(self.log(sp.pi / 2 - u)))
            case sp.sin() | sp.cos() | sp.atan() | sp.asinh(), (u,):
                return Scaled(call.func(self.value(u)))
            case sp.Abs(), (u,) if sign := self.split(u).sign:
                return self.split(sign * u)
        raise FormulaError(f"{call} cannot be used in a CDF: it is not smooth, or not a supported function")

    def _logit(self, z: sp.Expr) -> sp.Expr:
        return tidy(self.log(z) - self.log(1 - z))

    def _log_beta_density(self, a: sp.Expr, b: sp.Expr, z: sp.Expr) -> sp.Expr:
        """As two gamma densities, each measured from its mode, so that no large terms are left to cancel."""
        total, balance = StirlingRest(0, self._shape(a) + self._shape(b)), self.log(a) - self.log(b)
        for shape, share, side in ((a, z, 1), (b, 1 - z, -1)):
            log = self.log(share)
            if not common_sign(map(self.split, sp.Add.make_args(log))):
                log = -Softplus(-side * self._logit(z))
            offset = log + Softplus(-side * balance)
            total -= self._shape(shape) * ExpExcess(offset) + StirlingRest(0, self._shape(shape))
        return total

    def _shape(self, a: sp.Expr) -> sp.Expr:
        if self.split(a).sign != 1:
            raise FormulaError(f"the gamma and beta functions need {a} to be positive: narrow the bounds")
        return self.value(a)

    def _is_acute(self, angle: sp.Expr) -> bool:
        return self.split(angle).factor == 1 and self.split(sp.pi / 2 - angle).factor == 1
