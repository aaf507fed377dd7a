"""The distribution functions that a CDF may call, and its choice between two pieces.

SymPy has the first only as quotients that it rewrites on sight, which loses the tails, and it rewrites its
own `Piecewise` as freely. `standard` gives SymPy's spelling, for formulas that leave ogive.
"""

import mpmath
import sympy as sp
from sympy.core.function import ArgumentIndexError
from sympy.printing.printer import Printer


class Special(sp.Function):
    """A function with values in (0, 1) that rises or falls in its last argument."""

    is_positive = True

    def standard(self) -> sp.Expr:
        raise NotImplementedError

    def slope(self) -> sp.Expr:
        """The derivative in the last argument."""
        raise NotImplementedError

    def complement(self) -> sp.Expr:
        """One minus this, without the subtraction."""
        raise NotImplementedError

    def fdiff(self, argindex: int = 1) -> sp.Expr:
        if argindex != len(self.args):
            raise ArgumentIndexError(self, argindex)
        return self.slope()

    def _eval_evalf(self, prec: int) -> sp.Expr:
        return self.standard()._eval_evalf(prec)


class Phi(Special):
    """The standard normal CDF."""

    nargs = 1
    numeric = staticmethod(mpmath.ncdf)

    def standard(self) -> sp.Expr:
        return (1 + sp.erf(self.args[0] / sp.sqrt(2))) / 2

    def slope(self) -> sp.Expr:
        return sp.exp(-(self.args[0] ** 2) / 2) / sp.sqrt(2 * sp.pi)

    def complement(self) -> sp.Expr:
        return Phi(-self.args[0])


class gammainc(Special):
    """The regularised lower incomplete gamma function P(a, z), named as in SciPy."""

    nargs = 2

    @staticmethod
    def numeric(a: mpmath.mpf, z: mpmath.mpf) -> mpmath.mpf:
        if z > a + 1:
            return 1 - gammaincc.numeric(a, z)
        return mpmath.gammainc(a, 0, z, regularized=True)

    def standard(self) -> sp.Expr:
        return sp.lowergamma(*self.args) / sp.gamma(self.args[0])

    def slope(self) -> sp.Expr:
        a, z = self.args
        return z**a / z * sp.exp(-z) / sp.gamma(a)

    def complement(self) -> sp.Expr:
        return gammaincc(*self.args)


class gammaincc(Special):
    """The regularised upper incomplete gamma function Q(a, z), named as in SciPy."""

    nargs = 2

    @staticmethod
    def numeric(a: mpmath.mpf, z: mpmath.mpf) -> mpmath.mpf:
        if z <= a + 1:
            return 1 - gammainc.numeric(a, z)
        return mpmath.gammainc(a, z, mpmath.inf, regularized=True)

    def standard(self) -> sp.Expr:
        return sp.uppergamma(*self.args) / sp.gamma(self.args[0])

    def slope(self) -> sp.Expr:
        return -gammainc(*self.args).slope()

    def complement(self) -> sp.Expr:
        return gammainc(*self.args)


class betainc(Special):
    """The regularised incomplete beta function I_z(a, b), with SciPy's name and order (a, b, z)."""

    nargs = 3

    @staticmethod
    def numeric(a: mpmath.mpf, b: mpmath.mpf, z: mpmath.mpf) -> mpmath.mpf:
        if z > 0.5:
            return 1 - mpmath.betainc(b, a, 0, 1 - z, regularized=True)
        return mpmath.betainc(a, b, 0, z, regularized=True)

    def standard(self) -> sp.Expr:
        a, b, z = self.args
        return sp.betainc_regularized(a, b, 0, z)

    def slope(self) -> sp.Expr:
        a, b, z = self.args
        return z**a / z * (1 - z) ** b / (1 - z) / sp.beta(a, b)

    def complement(self) -> sp.Expr:
        a, b, z = self.args
        return betainc(b, a, 1 - z)


class Choice(sp.Function):
    """Choice(u, a, b) is a where u is positive, and b elsewhere. Only the piece chosen need be defined."""

    nargs = 3
    is_extended_real = True

    @classmethod
    def eval(cls, u: sp.Expr, a: sp.Expr, b: sp.Expr) -> sp.Expr | None:
        if u.is_number and u.is_comparable:
            return a if u > 0 else b
        return a if a == b else None

    @property
    def condition(self) -> sp.Basic:
        below, above = sp.sift(sp.Add.make_args(self.args[0]), sp.Expr.could_extract_minus_sign, binary=True)
        if not sp.Add(*above).free_symbols:
            return sp.Lt(-sp.Add(*below), sp.Add(*above), evaluate=False)
        return sp.Gt(sp.Add(*above), -sp.Add(*below), evaluate=False)

    def standard(self) -> sp.Expr:
        return sp.Piecewise((self.args[1], self.condition), (self.args[2], True), evaluate=False)

    def _eval_derivative(self, symbol: sp.Symbol) -> sp.Expr:
        u, a, b = self.args
        return Choice(u, a.diff(symbol), b.diff(symbol))

    def _eval_evalf(self, prec: int) -> None:
        """Stops SymPy from looking for a function of this name in mpmath."""

    def _sympystr(self, printer: Printer) -> str:
        return f"where({', '.join(map(printer._print, (self.condition, *self.args[1:])))})"

    def _latex(self, printer: Printer, exp: str | None = None) -> str:
        cases = printer._print(self.standard())
        return rf"\left({cases}\right)" + (f"^{{{exp}}}" if exp else "")


def choice(u: sp.Expr, a: sp.Expr, b: sp.Expr) -> sp.Expr:
    """A `Choice`, unless the signs of the symbols settle it."""
    return a if u.is_extended_positive else b if u.is_extended_nonpositive else Choice(u, a, b)


def compared(left: sp.Expr, relation: str, right: sp.Expr, then: sp.Expr, otherwise: sp.Expr) -> sp.Expr:
    """`then` where the relation holds, such as "<=", and `otherwise` elsewhere."""
    u = left - right
    if relation in ("==", "!="):
        equal, unequal = (then, otherwise) if relation == "==" else (otherwise, then)
        return Choice(u, unequal, Choice(-u, unequal, equal))
    u = u if relation in (">", "<=") else -u
    return Choice(u, then, otherwise) if relation in (">", "<") else Choice(u, otherwise, then)


def standard(expr: sp.Expr) -> sp.Expr:
    """Rewrite the functions of this module as SymPy's own."""
    return expr.replace(lambda node: isinstance(node, Special | Choice), lambda node: node.standard())
