"""The distribution functions that a CDF may call.

SymPy has them only as quotients that it rewrites on sight, which loses the tails. `standard` gives
SymPy's own spelling, for formulas that leave ogive.
"""

import mpmath
import sympy as sp
from sympy.core.function import ArgumentIndexError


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


def standard(expr: sp.Expr) -> sp.Expr:
    """Rewrite the functions of this module as SymPy's own."""
    return expr.replace(lambda node: isinstance(node, Special), lambda node: node.standard())
