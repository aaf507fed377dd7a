"""Formulas in pieces by the sign of a parameter, such as where(q > 0, one, other)."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import sympy as sp

from ogive.derive.definition import Domain
from ogive.derive.functions import Choice
from ogive.runtime.errors import FormulaError


@dataclass(frozen=True)
class Seam:
    """The value of a parameter at which two pieces meet."""

    param: sp.Symbol
    at: sp.Expr

    @classmethod
    def of(cls, u: sp.Expr) -> "Seam | None":
        """Where an expression is zero, if it is a straight line in one parameter."""
        if len(u.free_symbols) != 1:
            return None
        (param,) = u.free_symbols
        slope = u.diff(param)
        return cls(param, -u.xreplace({param: sp.S.Zero}) / slope) if slope.is_number and slope != 0 else None

    @property
    def gap(self) -> sp.Expr:
        return self.param - self.at

    def side(self, domain: Domain, sign: int) -> Domain:
        """The part of the domain above (1) or below (-1) the seam, with the seam."""
        if sign > 0:
            return replace(domain, low=float(self.at), low_closed=True)
        return replace(domain, high=float(self.at), high_closed=True)

    def piece(self, expr: sp.Expr, sign: int) -> sp.Expr:
        """The formula above (1), below (-1) or on (0) the seam."""

        def choose(node: Choice) -> sp.Expr:
            return node.args[1 if sign * node.args[0].diff(self.param) > 0 else 2]

        return expr.replace(lambda node: isinstance(node, Choice) and Seam.of(node.args[0]) == self, choose)


def seams(expr: sp.Expr, x: sp.Symbol) -> Iterator[Seam]:
    """From the outside in, and with repeats."""
    if isinstance(expr, Choice) and expr.args[0].has(x):
        yield from seams(expr.args[1], x)  # beyond its edge, a part is 0 or 1
        return
    if isinstance(expr, Choice):
        if (seam := Seam.of(expr.args[0])) is None:
            raise FormulaError(
                f"a formula can be in pieces by one parameter against a number, as in q > 0, not by "
                f"{expr.condition}. Make their difference a parameter"
            )
        yield seam
    for argument in expr.args:
        yield from seams(argument, x)


def in_two_pieces(expr: sp.Expr, x: sp.Symbol, domains: dict[sp.Symbol, Domain]) -> sp.Expr:
    """With each choice as Choice(gap, above, below). On a seam itself the formula is the limit of these."""
    if not expr.has(Choice):
        return expr
    if not isinstance(expr, Choice):
        return expr.func(*(in_two_pieces(argument, x, domains) for argument in expr.args))
    if expr.args[0].has(x):
        pieces = (in_two_pieces(each, x, domains) if each.has(x) else each for each in expr.args[1:])
        return Choice(expr.args[0], *pieces)
    seam = next(seams(expr, x))
    above, below = (in_two_pieces(seam.piece(expr, sign), x, domains) for sign in (1, -1))
    domain = domains[seam.param]
    return (
        above
        if seam.at <= domain.low
        else below
        if seam.at >= domain.high
        else Choice(seam.gap, above, below)
    )
