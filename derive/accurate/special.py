"""Functions that formulas call and a CDF does not: inverses of incomplete functions, and pFq."""

from collections.abc import Callable

import mpmath
import sympy as sp
from mpmath import mpf

from ogive.derive.accurate.limits import Span, crossing
from ogive.derive.functions import betainc, gammainc, gammaincc
from ogive.derive.isolation import isolated


class Numeric(sp.Function):
    """A function that is known by its values."""

    numeric: Callable[..., mpf]

    @isolated
    def _eval_evalf(self, prec: int) -> sp.Expr | None:
        if self.free_symbols:
            return None
        with mpmath.workprec(prec + 40):
            value = self.numeric(*(each._to_mpmath(prec + 40) for each in self.args))
        return sp.Expr._from_mpmath(value, prec)


def _inverse(lower: Callable[[mpf], mpf], upper: Callable[[mpf], mpf], level: mpf, span: Span) -> mpf:
    """Solved in the logarithm of the nearer tail, which keeps its digits."""
    if not 0 < level < 1:
        return span.low if level == 0 else span.high if level == 1 else mpmath.nan
    if level <= 0.5:
        return crossing(lambda z: mpmath.log(lower(z) / level), span)
    return crossing(lambda z: -mpmath.log(upper(z) / (1 - level)), span)


class gammaincinv(Numeric):
    """The z at which gammainc(a, z) is p, named as in SciPy."""

    nargs = 2
    is_positive = True

    @staticmethod
    def numeric(a: mpf, p: mpf) -> mpf:
        if not a > 0:
            return mpmath.nan
        span = Span(mpf(0), mpmath.inf)
        return _inverse(lambda z: gammainc.numeric(a, z), lambda z: gammaincc.numeric(a, z), p, span)


class betaincinv(Numeric):
    """The z at which betainc(a, b, z) is p, named as in SciPy."""

    nargs = 3
    is_positive = True

    @staticmethod
    def numeric(a: mpf, b: mpf, p: mpf) -> mpf:
        if not (a > 0 and b > 0):
            return mpmath.nan
        span = Span(mpf(0), mpf(1))
        return _inverse(lambda z: betainc.numeric(a, b, z), lambda z: betainc.numeric(b, a, 1 - z), p, span)


class hypergeometric(Numeric):
    """hypergeometric(p, a_1, ..., a_p, b_1, ..., b_q, z), flat so that every argument is a number."""

    @staticmethod
    def numeric(count: mpf, *arguments: mpf) -> mpf:
        return mpmath.hyper(arguments[: int(count)], arguments[int(count) : -1], arguments[-1], maxterms=5000)

    @property
    def name_in_text(self) -> str:
        return f"hyp{self.args[0]}f{len(self.args) - 2 - self.args[0]}"
