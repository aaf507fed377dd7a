"""A part of a CDF that is a distribution on a support of its own, as the rules see it: three known logs."""

import sympy as sp

from ogive.derive.functions import Special
from ogive.derive.stable.operations import IfAbove

_SMALLEST = sp.Rational(1, 2**1074)


class PartTail(Special):
    """PartTail(logcdf, logsf, logpdf, x) is a probability, whose derivative has the sign of the class.

    The logarithms are held as names, so that the rules neither rewrite nor differentiate them.
    """

    nargs = 4
    sign = 1

    def slope(self) -> sp.Expr:
        return self.sign * PartDensity(*self.args[2:])

    def complement(self) -> sp.Expr:
        own, other, *rest = self.args
        return (_UpperPartTail if self.sign > 0 else PartTail)(other, own, *rest)

    def _eval_evalf(self, prec: int) -> None:
        return None


class _UpperPartTail(PartTail):
    sign = -1


class PartDensity(sp.Function):
    """PartDensity(logpdf, x)."""

    is_positive = True


class IfBeyond(IfAbove):
    """The choice between what holds beyond an edge and a form that holds inside it."""


def inside(margin: sp.Expr, form: sp.Expr, beyond: sp.Expr) -> sp.Expr:
    """A margin that reads 0/0 counts as positive: the edge has then moved away to infinity."""
    return IfBeyond(-margin, -_SMALLEST, beyond, form)


def without_edges(form: sp.Expr) -> sp.Expr:
    return form.replace(lambda node: isinstance(node, IfBeyond), lambda node: node.args[3])
