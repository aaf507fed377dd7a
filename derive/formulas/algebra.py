"""Algebra on formulas full of powers and exponentials. SymPy's `simplify` is too slow and too erratic for it.

Every step is an identity: a power or a logarithm is split only over factors whose signs are proved.
"""

import math
from collections.abc import Callable, Mapping

import sympy as sp

from ogive.derive.accurate.evaluator import Root
from ogive.derive.accurate.nodes import Total
from ogive.derive.functions import Choice, Phi, Special, gammainc, gammaincc

_MOST_OPERATIONS = 250
_HIGHEST_DEGREE = 12
_OPAQUE = (sp.Derivative, sp.Subs, sp.Integral, sp.Sum, sp.Product, Root, Choice)
_SYNONYMS: dict[type, Callable[..., sp.Expr]] = {
    gammaincc: lambda a, z: 1 - gammainc(a, z),
    sp.erf: lambda z: 2 * Phi(sp.sqrt(2) * z) - 1,
    sp.erfc: lambda z: 2 - 2 * Phi(sp.sqrt(2) * z),
    sp.loggamma: lambda z: sp.log(sp.gamma(z)),
}


def size(expr: sp.Expr) -> int:
    return sum(1 for _ in sp.preorder_traversal(expr))


def powers_of(product: sp.Expr) -> dict[sp.Expr, sp.Expr]:
    """Each base with its whole exponent. The base of an exponential is E."""
    powers: dict[sp.Expr, sp.Expr] = {}
    for factor in sp.Mul.make_args(product):
        base, exponent = (factor, sp.S.One) if factor.is_Rational else factor.as_base_exp()
        powers[base] = powers.get(base, sp.S.Zero) + exponent
    for base in [each for each in powers if each.is_Add]:
        if base in powers and -base in powers and powers[base].is_Integer:
            exponent = powers.pop(base)
            powers[-base] += exponent
            powers[sp.S.NegativeOne] = powers.get(sp.S.NegativeOne, sp.S.Zero) + exponent
    return powers


def merged(product: sp.Expr) -> sp.Expr:
    """With one power of each base: x**a/x is x**(a - 1)."""
    return sp.Mul(*(base**exponent for base, exponent in powers_of(product).items()))


def distributed(expr: sp.Expr, symbol: sp.Symbol) -> list[sp.Expr]:
    """Terms, with the brackets around sums that depend on the symbol multiplied out."""
    if symbol not in expr.free_symbols:
        return [expr]
    if expr.is_Add:
        return [part for term in expr.args for part in distributed(term, symbol)]
    if expr.is_Pow and expr.base.is_Add and expr.exp.is_Integer and 1 < expr.exp <= 4:
        factors = [expr.base] * int(expr.exp)
    elif expr.is_Mul:
        factors = list(expr.args)
    else:
        return [expr]
    terms = [sp.S.One]
    for factor in factors:
        terms = [term * part for term in terms for part in distributed(factor, symbol)]
    return [merged(term) for term in terms]


class Atoms:
    """An expression as a rational function of placeholders: exp(-t) and exp(-2t - 1) share one."""

    def __init__(self, expr: sp.Expr, *, is_canonical: bool = False) -> None:
        """A power faces the way it is first met, so that 1 - exp(-t) stays so, or else always one way."""
        self._is_canonical = is_canonical
        self._placeholders: dict[tuple[sp.Expr, sp.Expr], tuple[sp.Symbol, int]] = {}
        masked = self._mask(expr)
        self.meanings = {
            symbol: base ** (sign * unit) for (base, unit), (symbol, sign) in self._placeholders.items()
        }
        self.expr = self._without_roots(masked)

    def restore(self, expr: sp.Expr) -> sp.Expr:
        return expr.xreplace(self.meanings)

    def _placeholder(self, base: sp.Expr, unit: sp.Expr, multiple: sp.Rational) -> sp.Expr:
        """For base**(multiple * unit)."""
        is_falling = base is sp.E if self._is_canonical else multiple < 0
        sign = -1 if is_falling and unit != 1 else 1
        fresh = sp.Symbol(f"_atom{len(self._placeholders):03}"), sign
        symbol, sign = self._placeholders.setdefault((base, unit), fresh)
        return symbol ** (sign * multiple)

    def _mask(self, expr: sp.Expr) -> sp.Expr:
        if expr.is_Rational:
            return expr
        if expr.is_Add or expr.is_Mul:
            return expr.func(*map(self._mask, expr.args))
        if not (expr.is_Pow or isinstance(expr, sp.exp)):
            return self._placeholder(expr, sp.S.One, sp.S.One)
        base, exponent = expr.args if expr.is_Pow else (sp.E, expr.args[0])
        factors = []
        for term in sp.Add.make_args(exponent):
            multiple, unit = term.as_coeff_Mul(rational=True)
            if abs(multiple) > _HIGHEST_DEGREE or multiple.q > _HIGHEST_DEGREE:
                multiple, unit = sp.sign(multiple), abs(multiple) * unit
            elif unit == 1 and (whole := sp.floor(multiple)):
                factors.append(self._mask(base) ** whole)
                multiple -= whole
            if multiple:
                factors.append(self._placeholder(base, unit, multiple))
        return sp.Mul(*factors)

    def _without_roots(self, masked: sp.Expr) -> sp.Expr:
        """Where a placeholder has fractional powers, it comes to stand for their common root."""
        roots = {node for node in masked.atoms(sp.Pow) if not node.exp.is_Integer}
        changes = {}
        for (base, unit), (symbol, sign) in self._placeholders.items():
            if (degree := math.lcm(*(node.exp.q for node in roots if node.base == symbol))) > 1:
                self.meanings[symbol] = base ** (sign * unit / degree)
                changes[symbol] = symbol**degree
                changes |= {node: symbol ** (node.exp * degree) for node in roots if node.base == symbol}
        return masked.xreplace(changes)


def numerator(rational: sp.Expr) -> sp.polys.rings.PolyElement:
    """Of a rational function of placeholders, multiplied out."""
    top = sp.fraction(sp.together(rational))[0]
    return sp.ring(sorted(top.free_symbols, key=str) or "_", sp.QQ)[0].from_expr(top)


def factored(expr: sp.Expr, *, is_canonical: bool = False) -> sp.Expr:
    """As a product of irreducible sums of atoms, unless it is too large to try."""
    if size(expr) > _MOST_OPERATIONS:
        return sp.factor_terms(expr)
    atoms = Atoms(expr, is_canonical=is_canonical)
    product = atoms.restore(sp.factor(atoms.expr))
    return merged(product.replace(lambda node: node.is_Mul and sp.E in node.args, merged))


def tidy(expr: sp.Expr) -> sp.Expr:
    """A product with each of its sums factored, where that is no longer."""
    factors = []
    for base, exponent in powers_of(expr).items():
        if base.is_Add and exponent.is_Integer:
            common = _with_common_factors(base)
            base = min(factored(base), common, key=size)
        factors.append(base**exponent)
    return _with_signs_absorbed(merged(sp.Mul(*factors)))


def _with_common_factors(total: sp.Expr) -> sp.Expr:
    terms = [powers_of(term) for term in total.args]
    common = sp.S.One
    for base, exponent in terms[0].items():
        gaps = [term[base] - exponent if base in term else sp.nan for term in terms]
        if not base.is_Number and all(gap.is_Rational for gap in gaps):
            common *= base ** (exponent + min(gaps))
    return common * sp.Add(*(merged(term / common) for term in total.args))


def _with_signs_absorbed(product: sp.Expr) -> sp.Expr:
    """With as few minus signs as may be: -(exp(-t) - 1) is 1 - exp(-t)."""

    def surplus(base: sp.Expr) -> int:
        constant, rest = base.as_coeff_Add()
        multiple, decay = rest.as_coeff_Mul()
        if constant * multiple < 0 and isinstance(decay, sp.exp):
            return 1 if bool(constant < 0) == decay.args[0].could_extract_minus_sign() else -1
        return sum(1 if term.could_extract_minus_sign() else -1 for term in base.args)

    coefficient, factors = product.as_coeff_mul()
    powers = dict(each.args if each.is_Pow else (each, sp.S.One) for each in factors)
    odd = sorted((base for base in powers if base.is_Add and powers[base].is_odd), key=surplus, reverse=True)
    turned = [base for base in odd if surplus(base) > 0]
    if coefficient * (-1) ** len(turned) < 0 and len(odd) > len(turned) and surplus(odd[len(turned)]) == 0:
        turned.append(odd[len(turned)])
    if not turned or len(powers) < len(factors):
        return product
    rest = ((-base if base in turned else base) ** exponent for base, exponent in powers.items())
    return sp.Mul(coefficient * (-1) ** len(turned), *rest)


class Algebra:
    """The steps that need signs. `ranges` has the ends of each symbol that is more than positive or real."""

    def __init__(self, ranges: Mapping[sp.Symbol, tuple[sp.Expr, sp.Expr]]) -> None:
        self.ranges = ranges
        self._canonical: dict[sp.Expr, sp.Expr] = {}

    def sign(self, expr: sp.Expr) -> int:
        """1 or -1 if that is proved inside the ranges, and otherwise 0."""
        if expr.is_positive or expr.is_negative:
            return 1 if expr.is_positive else -1
        if expr.is_Mul:
            return math.prod(map(self.sign, expr.args))
        if isinstance(expr, sp.exp) or (expr.is_Pow and self.sign(expr.base) == 1):
            return 1
        if expr.is_Pow:
            return self.sign(expr.base) ** int(abs(expr.exp)) if expr.exp.is_Integer else 0
        if isinstance(expr, sp.log):
            return self.sign(expr.args[0] - 1) if self.sign(expr.args[0]) == 1 else 0
        if isinstance(expr, Total):
            return self.sign(expr.args[0])
        if expr.is_Add and len(signs := set(map(self.sign, expr.args))) == 1 and 0 not in signs:
            return signs.pop()
        return (self._beside_one(expr) or self._linear_sign(expr)) if expr.is_Add or expr.is_Symbol else 0

    def _beside_one(self, total: sp.Expr) -> int:
        """Of c*(power - 1)."""
        constant, rest = total.as_coeff_Add()
        if not constant:
            return 0
        power, side = rest / -constant, -1 if constant > 0 else 1
        if isinstance(power, Special):
            return -side
        if isinstance(power, sp.exp) or (power.is_Pow and self.sign(power.base) == 1):
            base, exponent = power.as_base_exp()
            return side * self.sign(exponent) * self.sign(base - 1)
        return 0

    def _linear_sign(self, total: sp.Expr) -> int:
        """Of what is linear in a part with known ends, from its signs at those ends."""
        terms = [sp.Mul.make_args(term) for term in sp.Add.make_args(total)]
        for part in dict.fromkeys(factor for term in terms for factor in term):
            if (ends := self._ends(part, total)) is None:
                continue
            slope = sp.Add(*(sp.Mul(*term) / part for term in terms if part in term))
            rest = sp.Add(*(sp.Mul(*term) for term in terms if part not in term))
            values = [slope * sp.sign(end) if end.is_infinite else rest + slope * end for end in ends]
            signs = {self.sign(value) for value in values if value != 0}
            if len(signs) == 1 and 0 not in signs:
                return signs.pop()
        return 0

    def _ends(self, part: sp.Expr, total: sp.Expr) -> tuple[sp.Expr, sp.Expr] | None:
        if part.is_Symbol:
            ends = self.ranges.get(part)
            return None if ends is None or ends in ((0, sp.oo), (-sp.oo, sp.oo)) else ends
        is_share = total != part - 1 and self._beside_one(part - 1) == -1
        return (sp.S.Zero, sp.S.One) if is_share else None

    def positive_powers(self, product: sp.Expr) -> list[tuple[sp.Expr, sp.Expr]]:
        """Bases and exponents with this product. Every base is positive, but for one that holds the rest."""
        found, rest = [], sp.S.One
        for base, exponent in powers_of(product).items():
            sign = self.sign(base)
            if sign == 1 or (sign == -1 and exponent.is_Integer):
                rest *= sign**exponent
                is_compound = base.is_Mul or base.is_Pow or isinstance(base, sp.exp)
                inner = self.positive_powers(sign * base) if is_compound else [(sign * base, sp.S.One)]
                found += [(each, power * exponent) for each, power in inner if each != 1]
            else:
                rest *= base**exponent
        return found if rest == 1 else [*found, (_with_signs_absorbed(rest), sp.S.One)]

    def log(self, product: sp.Expr) -> sp.Expr:
        """The logarithm of a positive product, as a sum."""
        powers: dict[sp.Expr, sp.Expr] = {}
        for base, exponent in self.positive_powers(product):
            powers[base] = powers.get(base, sp.S.Zero) + exponent
        return sp.Add(*(exponent * sp.log(base) for base, exponent in powers.items()))

    def canonical(self, expr: sp.Expr) -> sp.Expr:
        """With powers, logarithms and gamma functions split as far as they go, so that equal atoms match."""
        if expr.is_Atom or isinstance(expr, _OPAQUE):
            return expr
        if expr not in self._canonical:
            self._canonical[expr] = self._rewritten(expr.func, [self.canonical(each) for each in expr.args])
        return self._canonical[expr]

    def _rewritten(self, head: type, arguments: list[sp.Expr]) -> sp.Expr:
        if head is sp.Pow and not arguments[1].is_Integer:
            parts = self.positive_powers(self._as_product(arguments[0]))
            return sp.Mul(*(base ** _multiplied_out(power * arguments[1]) for base, power in parts))
        if head is sp.log:
            return self.log(self._as_product(arguments[0]))
        if head is sp.exp:
            return sp.Mul(*map(_exponential, sp.Add.make_args(_multiplied_out(arguments[0]))))
        if head in _SYNONYMS:
            return self.canonical(_SYNONYMS[head](*arguments))
        if head in (sp.lowergamma, sp.uppergamma) and self.sign(arguments[0]) == 1:
            share = gammainc if head is sp.lowergamma else gammaincc
            return self.canonical(share(*arguments) * sp.gamma(arguments[0]))
        if head in (sp.factorial, sp.binomial, sp.beta):
            return self.canonical(head(*arguments, evaluate=False).rewrite(sp.gamma))
        if isinstance(node := head(*arguments), sp.Function):
            node = node.func(*map(_multiplied_out, node.args))
        is_near = isinstance(node, sp.gamma | sp.polygamma) and abs(node.args[-1].as_coeff_Add()[0]) < 9
        return sp.expand_func(node, deep=False) if is_near else node

    def _as_product(self, expr: sp.Expr) -> sp.Expr:
        return factored(expr, is_canonical=True) if any(base.is_Add for base in powers_of(expr)) else expr

    def is_zero(self, expr: sp.Expr) -> bool:
        """Whether it is proved to vanish."""
        return not numerator(Atoms(self.canonical(expr)).expr)


def _multiplied_out(expr: sp.Expr) -> sp.Expr:
    if not isinstance(expr, sp.Expr) or expr.is_Atom:
        return expr
    atoms = Atoms(expr)
    return sp.Add(*(merged(atoms.restore(term)) for term in sp.Add.make_args(sp.expand(atoms.expr))))


def _exponential(term: sp.Expr) -> sp.Expr:
    logs = [factor for factor in sp.Mul.make_args(term) if isinstance(factor, sp.log)]
    return logs[0].args[0] ** (term / logs[0]) if len(logs) == 1 else sp.exp(term)
