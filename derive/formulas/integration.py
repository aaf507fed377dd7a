"""Expectations in closed form or as series, over the support or on one side of x.

Substitute w for a part of the CDF on which the whole depends, multiply out, and read each term as one of
Euler's integrals or Gauss's. A logarithm is the derivative of a power in its exponent.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import mpmath
import sympy as sp

from ogive.derive.accurate.evaluator import Evaluation
from ogive.derive.accurate.nodes import depends, split_constant
from ogive.derive.formulas.algebra import Algebra, distributed, merged, powers_of, size, tidy
from ogive.derive.formulas.integrals import HALF_LINE, LINE, UNIT, Closed, Table, complete_beta
from ogive.derive.formulas.solving import solutions
from ogive.derive.model import Model
from ogive.derive.probing import typical_values

_MOST_TERMS = 60
_LARGEST_CDF = 120
_MOST_DERIVATIVES = 4


@dataclass(frozen=True)
class Substitution:
    """w = part(x) runs over `span` with this density, and x = inverse(w). `direction` is its slope's sign."""

    x: sp.Symbol
    w: sp.Symbol
    part: sp.Expr
    inverse: sp.Expr
    density: sp.Expr
    span: tuple[float, ...]
    algebra: Algebra
    direction: int

    @property
    def origin(self) -> sp.Expr:
        """The location, if x is one plus a function of w."""
        return sp.Add(*(term for term in sp.Add.make_args(self.inverse) if not depends(term, self.w)))

    def expectation(self, function: sp.Expr, index: sp.Symbol | None, side: int = 0) -> Closed | None:
        """Of a function of x, or its part below (-1) or above (1) x. A series needs to be given an index."""
        table = Table(self.w, self.span, self.algebra, self.part, side * self.direction)
        function = self._opened(function.xreplace({self.part: self.w}).xreplace({self.x: self.inverse}))
        # A series is shortest when the density is one product.
        densities = dict.fromkeys((self.density, self._product)[:: 1 if index is None else -1])
        attempts = (self._integral(function * density, table, index) for density in densities)
        return next((each for each in attempts if each is not None), None)

    @cached_property
    def _product(self) -> sp.Expr:
        return merged(self._opened(tidy(self.density)))

    def _integral(self, integrand: sp.Expr, table: Table, index: sp.Symbol | None) -> Closed | None:
        terms = distributed(integrand, self.w)
        if len(terms) > _MOST_TERMS:
            return None
        shapes: dict[sp.Expr, sp.Expr] = {}
        for term in terms:
            constant, shape = split_constant(merged(term), self.w)
            shapes[shape] = shapes.get(shape, sp.S.Zero) + constant
        value, needs = sp.S.Zero, []
        for shape, constant in shapes.items():
            if sp.expand(constant) != 0:
                if (found := self._with_logs(shape, table, index)) is None:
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

    def _with_logs(self, shape: sp.Expr, table: Table, index: sp.Symbol | None) -> Closed | None:
        w, powers, orders = self.w, powers_of(shape), {}
        is_exponential = self.span == LINE or any(base.is_Add and base.has(sp.exp) for base in powers)
        for base, exponent in list(powers.items()):
            is_log = isinstance(base, sp.log) or (base == w and is_exponential)
            if is_log and exponent.is_Integer and 0 < exponent <= _MOST_DERIVATIVES:
                nudge = sp.Dummy(real=True)
                orders[nudge] = int(powers.pop(base))
                target, amount = (sp.E, nudge * w) if base == w else (base.args[0], nudge)
                powers[target] = powers.get(target, sp.S.Zero) + amount
        found = table.standard(powers)
        if found is None and index is not None and not orders:
            return table.series(powers, index)
        if found is None or not orders:
            return found
        at_zero = dict.fromkeys(orders, sp.S.Zero)
        value = found.value.diff(*orders.items()).xreplace(at_zero)
        if value.has(sp.zoo, sp.nan, sp.oo, sp.meijerg, sp.Derivative, sp.Subs):
            return None
        return Closed(value, tuple(need.xreplace(at_zero) for need in found.needs))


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
        if len(ends) > 1 or span not in (HALF_LINE, UNIT, LINE):
            continue
        w = sp.Symbol("_w", real=True) if span == LINE else sp.Symbol("_w", positive=True)
        local = Algebra({**algebra.ranges, w: (sp.S.Zero, sp.S.One)}) if span == UNIT else algebra
        direction = 1 if course == span else -1
        density = direction * cdf.xreplace({part: w}).diff(w)
        density = density.xreplace(
            {p: sp.exp(p.exp * sp.log(p.base)) for p in density.atoms(sp.Pow) if p.exp.has(w)}
        )
        density = density.replace(sp.beta, complete_beta)
        for inverse in solutions(part, w, x, local):
            if all(_undoes(part, inverse, x, w, point) for point in points[:2]):
                yield Substitution(x, w, part, inverse, merged(density), span, local, direction)
                break


def _ends(part: sp.Expr, model: Model, point: dict[sp.Symbol, mpmath.mpf]) -> tuple[float, ...]:
    """The limits of the part at the ends of the support, leaving out any but 0, 1 and infinity."""
    span, limits = Evaluation(point).span(model.ends), []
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
