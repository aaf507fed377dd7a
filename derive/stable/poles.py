"""Finding where a CDF reads 0/0 at a value of its parameters, so that the zeros can cancel on paper."""

from collections.abc import Mapping

import sympy as sp

from ogive.derive.definition import Domain
from ogive.derive.functions import Choice, Special, gammainc, gammaincc
from ogive.derive.model import Model
from ogive.derive.pieces import Seam
from ogive.derive.stable.rational import RationalForm


def vanishing_factor(base: sp.Expr, model: Model) -> tuple[sp.Expr, sp.Expr] | None:
    """(k, z) with base = 1 + k z, where k can be zero and the CDF divides by something that then is."""
    if not model.divisors or not base.has(sp.Add):
        return None
    excess = base - 1
    parts = [*sp.Mul.make_args(sp.factor_terms(excess))]
    if len(parts) == 1 and excess.is_Add:
        form = RationalForm(excess, model.x)
        constant, factors = form.factors()
        parts = [constant, *(form.restore(factor) ** power for factor, power in factors)]
    for index, k in enumerate(parts):
        zero = None if k.has(model.x) else _zero_of(k, model.domains)
        if zero is not None and any(each.xreplace(zero) == 0 for each in model.divisors):
            return k, sp.Mul(*parts[:index], *parts[index + 1 :])
    return None


def _zero_of(k: sp.Expr, domains: Mapping[sp.Symbol, Domain]) -> dict[sp.Symbol, sp.Expr] | None:
    """A value of one parameter, perhaps in terms of others, at which k is zero."""
    for param in sorted(k.free_symbols, key=str):
        if (slope := k.diff(param)).is_number:
            root = -k.xreplace({param: sp.S.Zero}) / slope
            if root.free_symbols or float(root) in domains[param]:
                return {param: root}
    return None


class SkewDensity(sp.Function):
    """The derivative of `SkewPhi` in w."""

    is_positive = True


class SkewPhi(Special):
    """Of (k, w): P(a, a exp(k w)) with a = 1 / k**2 for a positive k, Q for a negative one, Phi(w) at 0."""

    nargs = 2

    def slope(self) -> sp.Expr:
        return SkewDensity(*self.args)

    def complement(self) -> sp.Expr:
        return SkewPhi(-self.args[0], -self.args[1])

    def _eval_evalf(self, prec: int) -> None:
        return None


def through_infinite_shapes(expr: sp.Expr, domains: Mapping[sp.Symbol, Domain]) -> sp.Expr:
    """With `SkewPhi` for each incomplete gamma function whose shape can be infinite.

    The two pieces of a formula such as Prentice's then become one.
    """
    if not expr.has(gammainc, gammaincc):
        return expr
    seam = Seam.of(expr.args[0]) if isinstance(expr, Choice) else None
    if seam is not None and seam.param in domains:
        sides = ({**domains, seam.param: seam.side(domains[seam.param], sign)} for sign in (1, -1))
        return Choice(expr.args[0], *map(through_infinite_shapes, expr.args[1:], sides))
    expr = expr.func(*(through_infinite_shapes(argument, domains) for argument in expr.args))
    if not isinstance(expr, gammainc | gammaincc):
        return expr
    shape, z = expr.args
    for base, exponent in shape.as_powers_dict().items():
        seam = Seam.of(base) if exponent == -2 else None
        if seam is None or not (rest := sp.cancel(shape * seam.gap**2)).is_positive:
            continue
        domain, k = domains[seam.param], seam.gap / sp.sqrt(rest)
        if float(seam.at) in domain and float(seam.at) in (domain.low, domain.high):
            ratio = z / shape if not z.is_Add else sp.Add(*(term / shape for term in z.args))
            lower = SkewPhi(k, sp.factor_terms(sp.expand_log(sp.log(ratio), force=True)) / k)
            return lower if isinstance(expr, gammainc) == (float(seam.at) == domain.low) else 1 - lower
    return expr
