"""Arithmetic on quantities held as factor * exp(log)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import reduce

import sympy as sp

from ogive.derive.stable.operations import Exp, Log, size
from ogive.derive.stable.primitives import LogMix, Primitive, Softplus, log_mean


@dataclass(frozen=True)
class Scaled:
    """factor * exp(log). The factor is 1 or -1 wherever the quantity is known never to reach zero."""

    factor: sp.Expr = sp.S.One
    log: sp.Expr = sp.S.Zero

    @property
    def sign(self) -> int:
        """1 if never negative, -1 if never positive, 0 if not known."""
        return 1 if self.factor.is_nonnegative else -1 if self.factor.is_nonpositive else 0

    @property
    def value(self) -> sp.Expr:
        return self.factor * Exp(self.log)

    def __neg__(self) -> "Scaled":
        return Scaled(-self.factor, self.log)

    def __pow__(self, exponent: int) -> "Scaled":
        return Scaled(self.factor**exponent, exponent * self.log)


def positive(log: sp.Expr) -> Scaled:
    return Scaled(sp.S.One, sp.S(log))


def product(factors: Iterable[Scaled]) -> Scaled:
    factors = list(factors)
    return Scaled(sp.Mul(*(each.factor for each in factors)), tidy(sp.Add(*(each.log for each in factors))))


def tidy(total: sp.Expr) -> sp.Expr:
    """Cancel large terms on paper, by any identity that shortens the sum."""
    variants = [total]
    for term in sp.Add.make_args(total):
        coefficient, node = term.as_coeff_Mul()
        if isinstance(node, Primitive):
            variants += [total - term + coefficient * other for other in node.restated()]
    shortest = min(variants, key=size)
    return total if shortest is total else tidy(shortest)


def common_sign(terms: Iterable[Scaled]) -> int:
    signs = {term.sign for term in terms}
    return signs.pop() if len(signs) == 1 else 0


def add(terms: Sequence[Scaled], x: sp.Symbol) -> Scaled:
    """The sum, which keeps a known sign only if all the terms share it."""
    if len(terms) == 1:
        return terms[0]
    others = [sp.Add.make_args(term.log) for term in terms[1:]]
    shared = sp.Add(*(part for part in sp.Add.make_args(terms[0].log) if all(part in o for o in others)))
    terms = [Scaled(term.factor, term.log - shared) for term in terms]
    if sign := common_sign(terms):
        # A term that cannot vanish goes first, so that no partial sum is zero.
        magnitudes = sorted((Scaled(sign * t.factor, t.log) for t in terms), key=lambda t: t.factor != 1)
        total = reduce(lambda a, b: _add_positive(a, b, x), magnitudes)
        return Scaled(sign * total.factor, shared + total.log)
    return Scaled(sp.Add(*(term.value for term in terms)), shared)


def _add_positive(a: Scaled, b: Scaled, x: sp.Symbol) -> Scaled:
    if a.factor == b.factor == 1:
        for constant, other in sorted(((a.log, b.log), (b.log, a.log)), key=lambda logs: size(logs[0])):
            if not constant.has(x):
                return positive(constant + Softplus(tidy(other - constant)))
    return positive(LogMix(a.factor, a.log, b.factor, b.log))


def subtract(larger: sp.Expr, smaller: sp.Expr, gap: Scaled) -> Scaled:
    """exp(larger) - exp(smaller), given the gap between the logarithms, which may in fact be negative."""
    return Scaled(gap.factor, gap.log + log_mean(larger, smaller, gap.value))


def logarithm(quantity: Scaled) -> sp.Expr:
    """Of a quantity that must be positive, whether or not that could be shown."""
    return quantity.log + Log(quantity.factor)
