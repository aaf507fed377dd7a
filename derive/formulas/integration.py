"""Expectations in closed form, or as binomial series.

Substitute w for a part of the CDF on which the whole depends, multiply out, and read each term as one of
Euler's integrals or Gauss's. A logarithm is the derivative of a power in its exponent.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import mpmath
import sympy as sp

from ogive.derive.accurate.evaluator import Evaluation
from ogive.derive.accurate.limits import Span
from ogive.derive.accurate.nodes import depends, split_constant
from ogive.derive.formulas.algebra import Algebra, distributed, merged, powers_of, size
from ogive.derive.formulas.solving import solutions
from ogive.derive.model import Model
from ogive.derive.probing import typical_values

_HALF_LINE, _UNIT, _LINE = (0, mpmath.inf), (0, 1), (-mpmath.inf, mpmath.inf)
_MOST_TERMS = 60
_LARGEST_CDF = 120
_MOST_DERIVATIVES = 4


@dataclass(frozen=True)
class Closed:
    """An integral's value, which holds where each of `needs` is positive."""

    value: sp.Expr
    needs: tuple[sp.Expr, ...]


@dataclass(frozen=True)
class Substitution:
    """w = part(x) runs over `span` with this density, and x = inverse(w)."""

    x: sp.Symbol
    w: sp.Symbol
    part: sp.Expr
    inverse: sp.Expr
    density: sp.Expr
    span: tuple[float, ...]
    algebra: Algebra

    @property
    def origin(self) -> sp.Expr:
        """The location, if x is one plus a function of w."""
        return sp.Add(*(term for term in sp.Add.make_args(self.inverse) if not depends(term, self.w)))

    def expectation(self, function: sp.Expr, index: sp.Symbol | None) -> Closed | None:
        """Of a function of x. A series is allowed only if it is given an index."""
        function = function.xreplace({self.part: self.w}).xreplace({self.x: self.inverse})
        terms = distributed(self._opened(function) * self.density, self.w)
        if len(terms) > _MOST_TERMS:
            return None
        shapes: dict[sp.Expr, sp.Expr] = {}
        for term in terms:
            constant, shape = split_constant(merged(term), self.w)
            shapes[shape] = shapes.get(shape, sp.S.Zero) + constant
        value, needs = sp.S.Zero, []
        for shape, constant in shapes.items():
            if sp.expand(constant) != 0:
                if (found := self._with_logs(shape, index)) is None:
                    return None
                value += merged(sp.factor_terms(constant) * found.value)
                needs += [need for need in found.needs if not need.is_positive]
        return Closed(value, tuple(dict.fromkeys(needs)))

    def _opened(self, expr: sp.Expr) -> sp.Expr:
        """With powers and logarithms of products split, so that w stands alone."""
        if not depends(expr, self.w) or expr.is_Atom or isinstance(expr, sp.Derivative | sp.Subs):
            return expr
        expr = expr.func(*map(self._opened, expr.args))
        if isinstance(expr, sp.log):
            return self.algebra.log(expr.args[0])
        if isinstance(expr, sp.exp):
            terms = [split_constant(term, self.w) for term in distributed(expr.args[0], self.w)]
            return sp.Mul(*(v.args[0] ** c if isinstance(v, sp.log) else sp.exp(c * v) for c, v in terms))
        if expr.is_Pow and not expr.exp.is_Integer:
            return sp.Mul(*(b ** (e * expr.exp) for b, e in self.algebra.positive_powers(expr.base)))
        return expr

    def _with_logs(self, shape: sp.Expr, index: sp.Symbol | None) -> Closed | None:
        w, powers, orders = self.w, powers_of(shape), {}
        is_exponential = self.span == _LINE or any(base.is_Add and base.has(sp.exp) for base in powers)
        for base, exponent in list(powers.items()):
            is_log = isinstance(base, sp.log) or (base == w and is_exponential)
            if is_log and exponent.is_Integer and 0 < exponent <= _MOST_DERIVATIVES:
                nudge = sp.Dummy(real=True)
                orders[nudge] = int(powers.pop(base))
                target, amount = (sp.E, nudge * w) if base == w else (base.args[0], nudge)
                powers[target] = powers.get(target, sp.S.Zero) + amount
        found = self._standard(dict(powers))
        if found is None and index is not None and not orders:
            return self._by_binomial_series(powers, index)
        if found is None or not orders:
            return found
        at_zero = dict.fromkeys(orders, sp.S.Zero)
        value = found.value.diff(*orders.items()).xreplace(at_zero)
        if value.has(sp.zoo, sp.nan, sp.oo):
            return None
        return Closed(value, tuple(need.xreplace(at_zero) for need in found.needs))

    def _standard(self, powers: dict[sp.Expr, sp.Expr]) -> Closed | None:
        """The integral of w**(s - 1) * exp(-k*w - q*w**2) * bracket**m."""
        w = self.w
        s, exponent = sp.expand(powers.pop(w, sp.S.Zero) + 1), powers.pop(sp.E, sp.S.Zero)
        powers.pop(sp.S.One, None)
        polynomial = sp.expand(-exponent).as_poly(w)
        if polynomial is None or polynomial.degree() > 2 or len(powers) > 1 or depends(s, w):
            return None
        constant, k, q = (sp.factor_terms(polynomial.coeff_monomial(w**power)) for power in range(3))
        found = None
        if self.span == _LINE:
            if s == 1 and q != 0 and not powers:
                found = Closed(sp.sqrt(sp.pi / q) * sp.exp(k**2 / (4 * q)), (q,))
        elif q == 0 and powers:
            found = self._with_bracket(s, k, *powers.popitem())
        elif q == 0 and self.span == _UNIT:
            found = Closed(1 / s, (s,)) if k == 0 else None
        elif q == 0 and k != 0:
            found = Closed(sp.gamma(s) * k**-s, (s, k))
        elif q != 0 and k == 0 and not powers and self.span == _HALF_LINE:
            found = Closed(sp.gamma(s / 2) * q ** (-s / 2) / 2, (s, q))
        if found is None or found.value.has(sp.zoo, sp.nan, w):
            return None
        return Closed(sp.exp(-constant) * found.value, found.needs)

    def _by_binomial_series(self, powers: dict[sp.Expr, sp.Expr], index: sp.Symbol) -> Closed | None:
        """With a bracket (1 - z)**m expanded, where z lies between 0 and 1."""
        for bracket, m in powers.items():
            if bracket.is_Add and self.algebra.sign(bracket) == self.algebra.sign(1 - bracket) == 1:
                others = {base: exponent for base, exponent in powers.items() if base != bracket}
                for base, exponent in powers_of(1 - bracket).items():
                    others[base] = others.get(base, sp.S.Zero) + exponent * index
                if (term := self._standard(others)) is not None:
                    constant, varying = split_constant(sp.expand_power_base(term.value), index)
                    terms = (-1) ** index * sp.binomial(sp.expand(m), index) * varying
                    needs = tuple(need.subs(index, 0) for need in term.needs)
                    return Closed(constant * sp.Sum(terms, (index, 0, sp.oo)), needs)
        return None

    def _with_bracket(self, s: sp.Expr, k: sp.Expr, bracket: sp.Expr, m: sp.Expr) -> Closed | None:
        w, m = self.w, sp.expand(m)
        varying, fixed = sp.sift(sp.Add.make_args(bracket), lambda term: depends(term, w), binary=True)
        if len(varying) != 1 or not fixed:
            return None
        a, (b, kernel) = sp.Add(*fixed), split_constant(varying[0], w)
        if kernel == 1 / w:
            a, b, kernel, s = b, a, w, s - m
        if self.span == _UNIT:
            return _beta(s, m + 1) if (k, a, b, kernel) == (0, 1, -1, w) else None
        if kernel == w and k == 0 and self.algebra.sign(a) == self.algebra.sign(b) == 1:
            return _beta(s, -m - s, a ** (m + s) * b**-s)
        if not isinstance(kernel, sp.exp) or (a, b) != (1, -1):
            return None
        rate = -kernel.args[0] / w
        return _beta(k / rate, m + 1, 1 / rate) if s == 1 and self.algebra.sign(rate) == 1 else None


def _beta(a: sp.Expr, b: sp.Expr, factor: sp.Expr = sp.S.One) -> Closed:
    return Closed(factor * sp.gamma(a) * sp.gamma(b) / sp.gamma(a + b), (a, b))


def substitutions(model: Model, algebra: Algebra) -> Iterator[Substitution]:
    """For each part of the CDF that holds all of x and can be inverted, from the outside in."""
    x, cdf = model.x, model.cdf
    if size(cdf) > _LARGEST_CDF:
        return
    points = [
        dict(zip(model.params, map(mpmath.mpf, values), strict=True))
        for values in typical_values(model, 6, reach=1.5)
    ]
    for part in dict.fromkeys(node for node in sp.preorder_traversal(cdf) if depends(node, x)):
        if part == cdf or cdf.xreplace({part: sp.Dummy()}).has(x):
            continue
        ends = {_ends(part, model, point) for point in points}
        course = min(ends)
        span = tuple(sorted(course))
        if len(ends) > 1 or span not in (_HALF_LINE, _UNIT, _LINE):
            continue
        w = sp.Symbol("_w", real=True) if span == _LINE else sp.Symbol("_w", positive=True)
        local = Algebra({**algebra.ranges, w: (sp.S.Zero, sp.S.One)}) if span == _UNIT else algebra
        density = (1 if course == span else -1) * cdf.xreplace({part: w}).diff(w)
        density = density.xreplace(
            {p: sp.exp(p.exp * sp.log(p.base)) for p in density.atoms(sp.Pow) if p.exp.has(w)}
        )
        density = density.replace(sp.beta, lambda a, b: _beta(a, b).value)
        for inverse in solutions(part, w, x, local):
            if all(_undoes(part, inverse, x, w, point) for point in points[:2]):
                yield Substitution(x, w, part, inverse, merged(density), span, local)
                break


def _ends(part: sp.Expr, model: Model, point: dict[sp.Symbol, mpmath.mpf]) -> tuple[float, ...]:
    """The limits of the part at the ends of the support, leaving out any but 0, 1 and infinity."""
    span, limits = Span(*map(Evaluation(point), model.support)), []
    for side in (-1, 1):
        positions = (side * distance for distance in (500, 1000))
        near, far = (Evaluation({**point, model.x: span.point(at)[0]})(part) for at in positions)
        if not isinstance(near + far, mpmath.mpf):
            return ()
        if mpmath.isinf(far) or abs(far) > 1.5 * abs(near) > 10:
            limits.append(mpmath.inf * mpmath.sign(far))
        else:
            limits += [end for end in (0, 1) if abs(far - end) < 1e-15]
    return tuple(limits)


def _undoes(
    part: sp.Expr, inverse: sp.Expr, x: sp.Symbol, w: sp.Symbol, point: dict[sp.Symbol, mpmath.mpf]
) -> bool:
    value = Evaluation({**point, w: mpmath.mpf(0.375)})(inverse)
    if not isinstance(value, mpmath.mpf) or (x.is_positive and not value > 0):
        return False
    return bool(abs(Evaluation({**point, x: value})(part) - 0.375) < 1e-14)
