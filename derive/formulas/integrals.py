"""Euler's integrals and Gauss's, whole or incomplete, and the series that lead to them."""

from collections.abc import Iterator
from dataclasses import dataclass

import mpmath
import sympy as sp

from ogive.derive.accurate.nodes import depends, split_constant
from ogive.derive.formulas.algebra import Algebra, distributed, merged, powers_of
from ogive.derive.functions import Phi, betainc

HALF_LINE, UNIT, LINE = (0, mpmath.inf), (0, 1), (-mpmath.inf, mpmath.inf)
_MOST_FINITE_TERMS = 4

Powers = dict[sp.Expr, sp.Expr]
"""An integrand: each base with its exponent."""


@dataclass(frozen=True)
class Closed:
    """An integral's value, which holds where each of `needs` is positive."""

    value: sp.Expr
    needs: tuple[sp.Expr, ...]


@dataclass(frozen=True)
class Table:
    """Integrals in w over `span`: all of it, or for a `side` of -1 or 1 the part below or above `cut`."""

    w: sp.Symbol
    span: tuple[float, ...]
    algebra: Algebra
    cut: sp.Expr
    side: int

    def standard(self, integrand: Powers) -> Closed | None:
        """The integral of w**(s - 1) * exp(-k*w - q*w**2) * bracket**m."""
        w, powers = self.w, dict(integrand)
        s, exponent = sp.expand(powers.pop(w, sp.S.Zero) + 1), powers.pop(sp.E, sp.S.Zero)
        powers.pop(sp.S.One, None)
        polynomial = sp.expand(-exponent).as_poly(w)
        if polynomial is None or polynomial.degree() > 2 or len(powers) > 1 or depends(s, w):
            return None
        constant, k, q = (sp.factor_terms(polynomial.coeff_monomial(w**power)) for power in range(3))
        found = None
        if self.span == LINE:
            if s == 1 and q != 0 and not powers:
                share = Phi(-self.side * sp.sqrt(2 * q) * (self.cut + k / (2 * q))) if self.side else 1
                found = Closed(sp.sqrt(sp.pi / q) * sp.exp(k**2 / (4 * q)) * share, (q,))
        elif q == 0 and powers:
            found = self._with_bracket(s, k, *powers.popitem())
        elif q == 0 and self.span == UNIT:
            found = Closed(_beta_share(s, sp.S.One, self.cut, self.side) / s, (s,)) if k == 0 else None
        elif q == 0 and k != 0:
            found = self._gamma(s, k, self.cut)
        elif q != 0 and k == 0 and not powers and self.span == HALF_LINE:
            found = self._gamma(s / 2, q, self.cut**2, sp.S.Half)
        if found is None or found.value.has(sp.zoo, sp.nan, w):
            return None
        return Closed(sp.exp(-constant) * found.value, found.needs)

    def _gamma(self, s: sp.Expr, k: sp.Expr, cut: sp.Expr, factor: sp.Expr = sp.S.One) -> Closed:
        if not self.side:
            return Closed(factor * sp.gamma(s) * k**-s, (s, k))
        part = (sp.lowergamma if self.side < 0 else sp.uppergamma)(s, k * cut)
        return Closed(factor * part * k**-s, (s, k) if self.side < 0 else (k,))

    def _with_bracket(self, s: sp.Expr, k: sp.Expr, bracket: sp.Expr, m: sp.Expr) -> Closed | None:
        w, m, cut, side, sign = self.w, sp.expand(m), self.cut, self.side, self.algebra.sign
        varying, fixed = sp.sift(sp.Add.make_args(bracket), lambda term: depends(term, w), binary=True)
        if len(varying) != 1 or not fixed or depends(m, w):
            return None
        a, (b, kernel) = sp.Add(*fixed), split_constant(varying[0], w)
        if kernel == 1 / w:
            a, b, kernel, s = b, a, w, s - m
        if self.span == UNIT:
            if (k, a, b, kernel) == (0, 1, -1, w):
                return _beta(s, m + 1, sp.S.One, cut, side)
            is_short = k == 0 and kernel == w and sign(-b) == sign(a + b) == sign(m + 1) == 1
            return self._short_of_one(s, m + 1, a, -b) if is_short else None
        if kernel == w and k == 0 and sign(a) == sign(b) == 1:
            return _beta(-m - s, s, a ** (m + s) * b**-s, a / (a + b * cut), -side)
        if not isinstance(kernel, sp.exp) or (a, b) != (1, -1):
            return None
        rate = -kernel.args[0] / w
        if s == 1 and not depends(rate, w) and sign(rate) == 1:
            return _beta(k / rate, m + 1, 1 / rate, sp.exp(-rate * cut), -side)
        return None

    def _short_of_one(self, s: sp.Expr, t: sp.Expr, a: sp.Expr, b: sp.Expr) -> Closed:
        """Of w**(s - 1) * (a - b*w)**(t - 1), whose bracket is still positive at w = 1."""
        factor = a ** (s + t - 1) * b**-s
        whole, below = (_beta(s, t, factor, end * b / a, -1).value for end in (sp.S.One, self.cut))
        return Closed({0: whole, -1: below, 1: whole - below}[self.side], (s, t))

    def series(self, integrand: Powers, index: sp.Symbol) -> Closed | None:
        """With one factor expanded in a series that converges all over the span."""
        for coefficient, powers in self._expansions(integrand, index):
            if (term := self.standard(powers)) is not None:
                constant, varying = split_constant(
                    merged(sp.expand_power_base(coefficient * term.value)), index
                )
                needs = tuple(need.subs(index, 0) for need in term.needs)
                return Closed(constant * sp.Sum(varying, (index, 0, sp.oo)), needs)
        return None

    def _expansions(self, integrand: Powers, index: sp.Symbol) -> Iterator[tuple[sp.Expr, Powers]]:
        """The coefficient and the integrand of a term: binomial or geometric, and then exponential."""

        def term(coefficient: sp.Expr, ratio: sp.Expr, rest: Powers) -> tuple[sp.Expr, Powers]:
            constant, varying = split_constant(ratio, self.w)
            for base, exponent in powers_of(varying).items():
                rest[base] = rest.get(base, sp.S.Zero) + exponent * index
            return coefficient * constant**index, {base: each for base, each in rest.items() if each != 0}

        for bracket, m in integrand.items():
            sign = self.algebra.sign(bracket) if bracket.is_Add else 0
            if (sign == 1 or (sign and m.is_Integer)) and self.algebra.sign(1 - sign * bracket) == 1:
                others = {base: exponent for base, exponent in integrand.items() if base != bracket}
                yield term(sign**m * _binomial_coefficient(sp.expand(m), index), 1 - sign * bracket, others)
        exponent = sp.Add(*distributed(integrand.get(sp.E, sp.S.Zero), self.w))
        for part in sp.Add.make_args(exponent):
            varying = split_constant(part, self.w)[1]
            if depends(part, self.w) and self.algebra.sign(varying) == self.algebra.sign(1 - varying) == 1:
                yield term(1 / sp.factorial(index), part, {**integrand, sp.E: exponent - part})


def _binomial_coefficient(m: sp.Expr, index: sp.Symbol) -> sp.Expr:
    """Of z**index in (1 - z)**m."""
    if m.is_Integer and -_MOST_FINITE_TERMS <= m < 0:
        return sp.Mul(*((index + step) / step for step in range(1, -m)))
    return (-1) ** index * sp.binomial(m, index)


def complete_beta(a: sp.Expr, b: sp.Expr) -> sp.Expr:
    return sp.gamma(a) * sp.gamma(b) / sp.gamma(a + b)


def _beta(a: sp.Expr, b: sp.Expr, factor: sp.Expr, cut: sp.Expr, side: int) -> Closed:
    return Closed(factor * complete_beta(a, b) * _beta_share(a, b, cut, side), (a, b))


def _beta_share(a: sp.Expr, b: sp.Expr, cut: sp.Expr, side: int) -> sp.Expr:
    """The part of a beta integral on one side of the cut. It is elementary if either shape is whole."""
    if not side:
        return sp.S.One
    if side > 0:
        return _beta_share(b, a, sp.together(1 - cut), -1)
    if b.is_Integer and 0 < b <= _MOST_FINITE_TERMS:
        rest = sp.together(1 - cut)
        return cut**a * sp.Add(*(sp.rf(a, j) * rest**j / sp.factorial(j) for j in range(b)))
    if a.is_Integer and 0 < a <= _MOST_FINITE_TERMS:
        return 1 - _beta_share(a, b, cut, 1)
    return betainc(a, b, cut)
