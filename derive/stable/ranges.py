"""The range of each kind of atom, with its distance from either end in a form that does not cancel."""

from __future__ import annotations

from dataclasses import dataclass

import sympy as sp

from ogive.derive.functions import Phi, Special
from ogive.derive.model import exact
from ogive.derive.stable.operations import Angle, Log
from ogive.derive.stable.primitives import LogExpm1, LogFail, Weight
from ogive.derive.stable.rules import Rules
from ogive.derive.stable.scaled import Scaled, positive, product
from ogive.derive.stable.special import LogAtan, LogErf, LogSin


@dataclass(frozen=True)
class Limit:
    """An end of an atom's range, and the atom's distance from it."""

    at: sp.Expr
    distance: Scaled


Range = tuple[Limit | None, Limit | None]


def range_of(atom: sp.Expr, rules: Rules) -> Range:
    if atom.is_Symbol:
        return _symbol_range(atom, rules)
    if isinstance(atom, sp.atan):
        return _arctangent_range(atom, rules)
    itself = rules.split(atom)
    if itself.factor != 1:
        return (Limit(sp.S.Zero, itself) if itself.sign == 1 else None), None
    low = Limit(sp.S.Zero, itself)
    if isinstance(atom, Special):
        return _probability_range(atom, low, rules)
    if isinstance(atom, sp.sin | sp.cos | sp.tan):
        return low, _circular_limit(atom, rules)
    exponent = rules.split(itself.log)
    if exponent.factor == 1:
        return Limit(sp.S.One, positive(LogExpm1(exponent.log))), None
    return low, Limit(sp.S.One, positive(LogFail(exponent.log))) if exponent.factor == -1 else None


def _symbol_range(symbol: sp.Symbol, rules: Rules) -> Range:
    def limit(at: sp.Expr, side: int, closed: bool) -> Limit | None:
        distance = side * (symbol - at)
        if at.is_infinite:
            return None
        return Limit(at, Scaled(Weight(distance)) if closed else positive(Log(distance)))

    model = rules.model
    if symbol == model.x:
        return limit(model.support[0], 1, False), limit(model.support[1], -1, False)
    if (domain := model.domains.get(symbol)) is None:
        return None, None
    return limit(exact(domain.low), 1, domain.low_closed), limit(exact(domain.high), -1, domain.high_closed)


def _probability_range(atom: Special, low: Limit, rules: Rules) -> Range:
    high = Limit(sp.S.One, rules.split(atom.complement()))
    if isinstance(atom, Phi) and abs((z := rules.split(atom.args[0])).factor) == 1:
        half = Limit(sp.S.Half, positive(LogErf(z.log - Log(2) / 2) - Log(2)))
        return (half, high) if z.factor == 1 else (low, half)
    return low, high


def _arctangent_range(atom: sp.Expr, rules: Rules) -> Range:
    (u,) = atom.args
    argument = rules.split(u)
    if argument.factor != 1:
        u = rules.value(u)
        return Limit(-sp.pi / 2, positive(Log(Angle(u)))), Limit(sp.pi / 2, positive(Log(Angle(-u))))
    low = Limit(sp.S.Zero, rules.split(atom))
    if (rest := rules.split((1 - u) / (1 + u))).factor == 1:
        return low, Limit(sp.pi / 4, positive(LogAtan(rest.log)))
    return low, Limit(sp.pi / 2, positive(LogAtan(-argument.log)))


def _circular_limit(atom: sp.Expr, rules: Rules) -> Limit | None:
    """How far a sine, cosine or tangent is below 1."""
    (u,) = atom.args
    rest = rules.split({sp.sin: sp.pi / 2 - u, sp.cos: u, sp.tan: sp.pi / 4 - u}[atom.func])
    if rest.factor != 1:
        return None
    if isinstance(atom, sp.tan):
        numerator = positive(Log(2) / 2 + LogSin(rest.log))
        return Limit(sp.S.One, product([numerator, rules.split(sp.cos(u)) ** -1]))
    return Limit(sp.S.One, positive(Log(2) + 2 * LogSin(rest.log - Log(2))))
