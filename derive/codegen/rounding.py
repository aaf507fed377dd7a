"""The rounding error of a form, as steps on the tape, in units of 2.2e-16.

The parameters, x and their logarithms count as exact: an error there gives the right value at a point
beside the one that was meant. From them, errors are carried forward to first order. That would slow every
loop, so it is left out of a term whose structure shows that nothing in it can magnify an error.
"""

from enum import IntEnum
from functools import cache

import sympy as sp

from ogive.derive.codegen.tape import Tape
from ogive.derive.stable import primitives, special
from ogive.derive.stable.operations import Angle, Exp, Expm1, IfAbove, Log, Node
from ogive.derive.stable.rules import Rules
from ogive.derive.stable.scaled import common_sign


class Accuracy(IntEnum):
    """A small error is one within the thousand roundings that the logarithm of a double can cost."""

    EXACT = 0
    RELATIVE = 1
    """Small beside the value."""
    ABSOLUTE = 2
    """Small beside 1 plus the value."""
    UNKNOWN = 3


_EXPONENTIAL = (Exp, Angle, primitives.LogFail, primitives.Softplus, special.LogPhi)
"""Functions that turn a small absolute error into a small relative one."""
_THROUGH_ZERO = (Expm1, primitives.ExpExcess, primitives.LogExprel, primitives.Weight)
"""Those that keep either kind."""
_TAILS = (special.LogGammaTail, special.LogBetaTail)
"""Those that are as steep as their shapes make them."""
_OWN_DIGITS = (*_EXPONENTIAL, *_THROUGH_ZERO, *_TAILS, Log, primitives.LogExpTail)
"""Those whose own error is relative. Any other primitive is a logarithm, which errs beside 1 too."""


class Rounding:
    def __init__(self, tape: Tape, rules: Rules) -> None:
        self._tape, self._rules, self._x = tape, rules, rules.model.x
        self._accuracy, self._error = cache(self._find_accuracy), cache(self._find_error)

    def plain(self, form: sp.Expr) -> sp.Expr:
        """The error of the terms that magnify none."""
        terms = [term for term in sp.Add.make_args(form) if not self._is_lossy(term)]
        floor = sum(self._accuracy(term) is Accuracy.ABSOLUTE for term in terms)
        return sp.Add(floor, *map(self._size, terms))

    def losses(self, form: sp.Expr) -> sp.Expr:
        """The error of the others, as a sum of monomials."""
        return sp.Add(*(self._error(term) for term in sp.Add.make_args(form) if self._is_lossy(term)))

    def _is_lossy(self, term: sp.Expr) -> bool:
        return self._accuracy(term) is Accuracy.UNKNOWN

    def _operands(self, total: sp.Expr) -> tuple[list[sp.Expr], int]:
        """The inexact terms of a sum, and the number of exact ones. Logarithms of parameters make one."""
        exact, inexact = sp.sift(total.args, lambda term: self._accuracy(term) is Accuracy.EXACT, binary=True)
        logs = [term for term in exact if not term.has(self._x) and (term.has(Log) or not term.free_symbols)]
        return inexact, len(exact) - max(len(logs) - 1, 0)

    def _find_accuracy(self, expr: sp.Expr) -> Accuracy:
        rest = expr.as_coeff_Mul()[1]
        if rest.is_Atom or not rest.free_symbols or (isinstance(rest, Log) and rest.args[0].is_Atom):
            return Accuracy.EXACT
        if rest != expr:
            return self._accuracy(rest)
        arguments = expr.args[2:] if isinstance(expr, IfAbove) else expr.args
        worst = max(Accuracy.RELATIVE, *map(self._accuracy, arguments))
        if worst is Accuracy.UNKNOWN or isinstance(expr, (IfAbove, *_THROUGH_ZERO)):
            return worst
        if expr.is_Add:
            return self._accuracy_of_sum(expr, worst)
        if isinstance(expr, _EXPONENTIAL):
            return Accuracy.RELATIVE
        if isinstance(expr, _TAILS) or not (expr.is_Mul or expr.is_Pow or isinstance(expr, Node)):
            return Accuracy.UNKNOWN
        if isinstance(expr, primitives.Primitive):
            return Accuracy.ABSOLUTE
        if worst is Accuracy.ABSOLUTE:
            return Accuracy.UNKNOWN
        return Accuracy.ABSOLUTE if isinstance(expr, Node) else Accuracy.RELATIVE

    def _accuracy_of_sum(self, total: sp.Expr, worst: Accuracy) -> Accuracy:
        inexact, exact = self._operands(total)
        if not inexact and exact <= 2:
            return Accuracy.RELATIVE
        if worst is Accuracy.RELATIVE and common_sign(map(self._rules.split, total.args)):
            return Accuracy.RELATIVE
        unbounded = [t for t in total.args if t.free_symbols and not isinstance(t.as_coeff_Mul()[1], Log)]
        return Accuracy.ABSOLUTE if len(unbounded) <= 1 else Accuracy.UNKNOWN

    def _size(self, expr: sp.Expr) -> sp.Expr:
        """The magnitude as a monomial, with what is the same at every point kept apart."""
        size = sp.S.One
        for factor in sp.Mul.make_args(self._tape.record(expr)):
            base, power = factor.as_base_exp()
            size *= self._tape.magnitude(base) ** power if base.is_Symbol else abs(factor)
        return size

    def _find_error(self, expr: sp.Expr) -> sp.Expr:
        if self._accuracy(expr) is Accuracy.EXACT:
            return sp.S.Zero
        if isinstance(expr, IfAbove):
            choice = IfAbove(*expr.args[:2], *map(self._error, expr.args[2:]))
            return self._tape.record(choice)
        total = self._own_error(expr)
        for index, argument in enumerate(expr.args):
            if error := self._error(argument):
                total += self._carried(expr, index, error)
        return self._tape.name(total, "error") if total.is_Add else total

    def _carried(self, expr: sp.Expr, index: int, error: sp.Expr) -> sp.Expr:
        """What the error of one argument does to the value."""
        if isinstance(expr, Log) and (relative := error / self._size(expr.args[0])).is_number:
            return relative
        return self._size(_partial(expr, index)) * error

    def _own_error(self, expr: sp.Expr) -> sp.Expr:
        """Half a unit for each result that is rounded."""
        size = self._size(expr)
        if expr.is_Add:
            inexact, exact = self._operands(expr)
            return (sum(map(self._size, expr.args)) if len(inexact) + exact > 2 else size) / 2
        if expr.is_Mul and expr.args[0] == -1 and len(expr.args) == 2:
            return sp.S.Zero
        return size / 2 + (1 if isinstance(expr, Node) and not isinstance(expr, _OWN_DIGITS) else 0)


def _partial(expr: sp.Expr, index: int) -> sp.Expr:
    if expr.is_Add:
        return sp.S.One
    if expr.is_Mul:
        return sp.Mul(*expr.args[:index], *expr.args[index + 1 :])
    return expr.exp * expr.base ** (expr.exp - 1) if expr.is_Pow else expr.fdiff(index + 1)
