"""Seeing a sum as a rational function of a few atoms, so that it can be factored."""

from collections.abc import Iterator
from functools import reduce

import sympy as sp

MAX_DEGREE = 8


def is_algebraic(expr: sp.Expr) -> bool:
    """Whether only arithmetic and constant powers are involved."""
    if expr.is_Pow:
        return bool(expr.exp.is_Rational) and is_algebraic(expr.base)
    return bool(expr.is_Atom or ((expr.is_Add or expr.is_Mul) and all(map(is_algebraic, expr.args))))


class RationalForm:
    """An expression with a placeholder for each atom. Powers, as exp(-t) and exp(-2t), share one."""

    def __init__(self, expr: sp.Expr, x: sp.Symbol) -> None:
        self.atoms: dict[sp.Symbol, sp.Expr] = {}
        self._x, self._whole = x, expr
        self._multiples: dict[tuple[sp.Expr, sp.Expr], list[sp.Rational]] = {}
        for base, multiple, unit in self._powers_in(expr):
            self._multiples.setdefault((base, unit), []).append(multiple)
        self.expr = self._mask(expr)

    def restore(self, expr: sp.Expr) -> sp.Expr:
        return expr.xreplace(self.atoms)

    def factors(self) -> tuple[sp.Rational, list[tuple[sp.Expr, int]]]:
        """A constant, and irreducible polynomials with their powers."""
        parts = sp.fraction(sp.together(self.expr))
        top, bottom = (sp.Poly(part, *self.atoms).factor_list() for part in parts)
        return top[0] / bottom[0], [
            (factor.as_expr(), sign * power)
            for sign, side in ((1, top), (-1, bottom))
            for factor, power in side[1]
        ]

    def _is_open(self, expr: sp.Expr) -> bool:
        """Whether to look inside. Multiplying out a shift such as x - m would cancel in floating point."""
        if expr.is_Add and expr is not self._whole and expr.has(self._x) and is_algebraic(expr):
            return all(symbol.is_nonnegative for symbol in expr.free_symbols)
        if expr.is_Mul and _is_zero_over_zero(expr, self._x):
            return False
        small_power = expr.is_Pow and expr.exp.is_Integer and abs(expr.exp) <= MAX_DEGREE
        return bool(expr.is_Add or expr.is_Mul or small_power)

    def _powers_in(self, expr: sp.Expr) -> Iterator[tuple[sp.Expr, sp.Rational, sp.Expr]]:
        if self._is_open(expr):
            for argument in expr.args:
                yield from self._powers_in(argument)
        elif expr.is_Pow or isinstance(expr, sp.exp):
            base, whole, multiple, unit = _take_apart(expr)
            yield base, multiple, unit
            if whole:
                yield from self._powers_in(base)

    def _mask(self, expr: sp.Expr) -> sp.Expr:
        if expr.is_Rational:
            return expr
        if self._is_open(expr):
            return expr.func(*map(self._mask, expr.args))
        if not (expr.is_Pow or isinstance(expr, sp.exp)):
            return self.placeholder(expr)
        base, whole, multiple, unit = _take_apart(expr)
        multiples = self._multiples[base, unit]
        step = reduce(sp.gcd, multiples, sp.S.Zero) * sp.sign(min(multiples))
        if max(abs(each / step) for each in multiples) > MAX_DEGREE:
            step = multiple
        rest = self._mask(base) ** whole if whole else 1
        return rest * self.placeholder(base ** (step * unit)) ** (multiple / step)

    def placeholder(self, atom: sp.Expr) -> sp.Symbol:
        for symbol, known in self.atoms.items():
            if known == atom:
                return symbol
        symbol = sp.Symbol(f"_atom{len(self.atoms):03}")
        self.atoms[symbol] = atom
        return symbol


def _is_zero_over_zero(product: sp.Expr, x: sp.Symbol) -> bool:
    """Such as (x**k - 1)/k, whose zeros cancel only while it is kept whole."""
    sums = [factor for factor in product.args if factor.is_Add and factor.has(x)]
    divisors = [f.base for f in product.args if f.is_Pow and f.exp == -1 and f.base.is_Symbol and f.base != x]
    return any(not k.is_positive and total.xreplace({k: sp.S.Zero}) == 0 for k in divisors for total in sums)


def _take_apart(power: sp.Expr) -> tuple[sp.Expr, int, sp.Rational, sp.Expr]:
    """(base, whole, multiple, unit), with power = base**(whole + multiple * unit)."""
    base, exponent = (sp.E, power.args[0]) if isinstance(power, sp.exp) else power.args
    whole = 0 if base is sp.E else int(sp.floor(exponent.as_coeff_Add()[0]))
    if abs(whole) > MAX_DEGREE:
        whole = 0
    multiple, unit = (exponent - whole).as_content_primitive()
    if unit.could_extract_minus_sign():
        multiple, unit = -multiple, -unit
    return base, whole, multiple, unit


def merge_exponentials(expr: sp.Expr, x: sp.Symbol) -> sp.Expr:
    """Write exponentials that differ by a constant factor as one, so that their terms can cancel."""
    found = sorted(
        (node.args[0] for node in expr.atoms(sp.exp) if node.has(x) and is_algebraic(node.args[0])),
        key=sp.default_sort_key,
    )

    def as_one(product: sp.Expr) -> sp.Expr:
        own, rest = sp.sift(product.args, lambda f: isinstance(f, sp.exp) and f.args[0] in found, binary=True)
        total = sp.Add(*(factor.args[0] for factor in own))
        equals = [kept for kept in found if len(own) > 1 and sp.expand(total - kept) == 0]
        return sp.Mul(sp.exp(equals[0]), *rest) if equals else product

    expr = expr.replace(lambda node: node.is_Mul, as_one) if len(found) > 2 else expr
    for kept in found:
        for other in found:
            gap = sp.expand(other - kept)
            if gap.is_negative and not gap.has(x):
                expr = expr.xreplace({sp.exp(other): sp.exp(kept) * sp.exp(gap)})
    return expr
