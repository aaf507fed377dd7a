"""The value of a formula as it was written, to nearly all the digits asked for, however its terms cancel."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache

import mpmath
import sympy as sp
from mpmath import mpf
from sympy.printing.latex import LatexPrinter

from ogive.derive.accurate import limits
from ogive.derive.accurate.nodes import Binder, Joint, Total
from ogive.derive.accurate.numeric import UNDEFINED, chosen, function_of, saturating_exp
from ogive.derive.functions import Choice, Special
from ogive.derive.isolation import isolated


class Root(Binder):
    """Root(expr, x, low, high): the one x between low and high at which expr changes sign."""

    @isolated
    def _eval_evalf(self, prec: int) -> sp.Expr | None:
        if self.free_symbols:
            return None
        return sp.Expr._from_mpmath(Evaluation({}, digits=prec // 3 + 15)(self.doit()), prec)

    def _latex(self, printer: LatexPrinter) -> str:
        body, variable = map(printer._print, self.args[:2])
        return rf"\operatorname{{root}}_{{{variable}}}\left[{body}\right]"


LIMITS = (sp.Integral, sp.Sum, sp.Product, Root)
"""The nodes that take many evaluations."""

_CANCELLED_BITS = 20
_STEEP = 1000
"""An exponent that would magnify the rounding of its base."""
_MOST_BITS = 2500
_MOST_TERMS = 2000


class Evaluation:
    """Values of expressions at one point. A value may be complex, and is NaN where it is undefined.

    `error` is the largest relative error of the series and integrals so far, and `steps` counts the work.
    """

    def __init__(
        self,
        values: Mapping[sp.Symbol, mpf],
        sample: Sequence[mpf] = (),
        digits: int = 30,
    ) -> None:
        self.sample, self.digits = sample, digits
        self.error, self.steps, self.last_step = mpf(0), 0, math.inf
        self._scope = _Scope(self, dict(values), None, is_nested=False)

    def __call__(self, expr: sp.Expr, most_steps: float = math.inf) -> mpf:
        """NaN too if it takes more steps than are allowed."""
        self.last_step = self.steps + most_steps
        with mpmath.workdps(self.digits):
            value = self._scope.attempt(expr)
            is_real = isinstance(value, mpmath.mpc) and abs(value.imag) <= abs(value.real) * mpmath.eps * 1e6
            return value.real if is_real else value

    def span(self, ends: Sequence[sp.Expr]) -> limits.Span:
        with mpmath.workdps(self.digits):
            return limits.Span(*map(self._scope.end, ends))


@lru_cache(maxsize=20_000)
def _symbols_of(node: sp.Expr) -> frozenset[sp.Symbol]:
    return frozenset(node.free_symbols)


@lru_cache(maxsize=20_000)
def is_costly(node: sp.Expr) -> bool:
    return bool(node.has(*LIMITS))


@lru_cache(maxsize=1000)
def _shifted(body: sp.Expr, variable: sp.Symbol, low: sp.Expr) -> tuple[sp.Expr, sp.Symbol]:
    """In the distance from `low`, so that x - low is exact however small."""
    distance = sp.Dummy(positive=True)
    return body.subs(variable, low + distance), distance


def _has_cancelled(total: mpf, terms: Sequence[mpf]) -> bool:
    return mpmath.isfinite(total) and mpmath.mag(total) < max(map(mpmath.mag, terms)) - _CANCELLED_BITS


def _is_near_one(value: mpf) -> bool:
    return isinstance(value, mpf) and abs(value - 1) < 2.0 ** (4 - _CANCELLED_BITS)


class _Scope:
    """Some symbols bound to numbers. What does not depend on them is left to the parent, and found once."""

    def __init__(
        self, run: Evaluation, bound: dict[sp.Symbol, mpf], parent: _Scope | None, *, is_nested: bool
    ) -> None:
        self.run, self.bound, self.parent, self.is_nested = run, bound, parent, is_nested
        self.known: dict[sp.Expr, mpf] = dict(bound)

    def attempt(self, node: sp.Expr) -> mpf:
        try:
            return self.value(node)
        except UNDEFINED:
            return mpmath.nan

    def value(self, node: sp.Expr) -> mpf:
        found = self.known.get(node)
        if found is None:
            if self.parent is not None and _symbols_of(node).isdisjoint(self.bound):
                return self.parent.value(node)
            self.run.steps += 1
            if self.run.steps > self.run.last_step:
                raise OverflowError
            found = self.known[node] = self._compute(node)
        return found

    def _compute(self, node: sp.Expr) -> mpf:
        if node.is_Rational:
            return mpf(node.p) / node.q
        if node.is_Atom:
            return mpmath.nan if node is sp.zoo else node._to_mpmath(mpmath.mp.prec)
        if node.is_Add:
            return self._add(node)
        if node.is_Pow and isinstance(node.base, sp.gamma | sp.factorial) and node.exp == -1:
            # Zero at a pole, which is how a binomial series ends.
            return mpmath.rgamma(self.value(node.base.args[0]) + isinstance(node.base, sp.factorial))
        if isinstance(node, sp.log):
            return self._log(node.args[0])
        if isinstance(node, Choice):
            return self.value(chosen(node, self.value(node.args[0])))
        if node.is_Pow and _is_near_one(self.value(node.base)) and abs(self.value(node.exp)) > _STEEP:
            return saturating_exp(self.value(node.exp) * self._log(node.base))
        if (method := _BINDERS.get(node.func)) is not None:
            return method(self, node)
        return function_of(node)(*map(self.value, node.args))

    # Cancellation. In the tails it is nearly always between numbers close to 1, and is undone on paper.

    def _add(self, node: sp.Expr) -> mpf:
        terms = [self.value(term) for term in node.args]
        total = mpmath.fsum(terms)
        if not _has_cancelled(total, terms) or all(term.as_coeff_Mul()[1].is_Atom for term in node.args):
            return total
        if is_costly(node):
            self.run.error *= max(map(abs, terms)) / (abs(total) + mpmath.eps * max(map(abs, terms)))
            return total
        rests, excesses = [], []
        for term in node.args:
            near, others = sp.sift(sp.Mul.make_args(term), self._is_varying_near_one, binary=True)
            rests.append(sp.Mul(*others))
            if near:
                logs = list(map(self._log, near))
                if _has_cancelled(log := mpmath.fsum(logs), logs):
                    return self._with_more_digits(node, terms)
                excesses.append(self.value(rests[-1]) * mpmath.expm1(log))
        if excesses:
            terms = [self.value(sp.Add(*rests)), *excesses]
            if not _has_cancelled(total := mpmath.fsum(terms), terms):
                return total
        return self._with_more_digits(node, terms)

    def _is_varying_near_one(self, factor: sp.Expr) -> bool:
        return not factor.is_Number and _is_near_one(self.value(factor))

    def _log(self, node: sp.Expr) -> mpf:
        value = self.value(node)
        if isinstance(node, sp.exp) and isinstance(value, mpf):
            return self.value(node.args[0])
        if node.is_Atom or not _is_near_one(value) or is_costly(node):
            return mpmath.log(value)
        if node.is_Pow and self.value(node.base) > 0:
            return self.value(node.exp) * self._log(node.base)
        if isinstance(node, Special):
            return mpmath.log1p(-self.value(node.complement()))
        if node.is_Add or (node.is_Mul and all(_is_near_one(self.value(each)) for each in node.args)):
            return mpmath.log1p(self.value(node - 1))
        return mpmath.log1p(self._with_more_digits(node - 1, [value, mpf(-1)]))

    def _with_more_digits(self, node: sp.Expr, terms: list[mpf]) -> mpf:
        """A sum that cancels at every precision is zero."""
        wanted = bits = mpmath.mp.prec
        while bits < _MOST_BITS:
            bits = min(4 * bits, _MOST_BITS)
            with mpmath.workprec(bits):
                fresh = self._afresh({})
                terms = [fresh.value(term) for term in sp.Add.make_args(node)]
                total = mpmath.fsum(terms)
            if not mpmath.mag(total) < max(map(mpmath.mag, terms)) - (bits - wanted):
                return total
        total = mpmath.fsum(terms)
        return mpf(0) if mpmath.mag(total) < max(map(mpmath.mag, terms)) - bits + 64 else total

    def _afresh(self, changes: dict[sp.Symbol, mpf]) -> _Scope:
        """The same symbols with nothing remembered, for another precision."""
        if self.parent is not None:
            return self.parent._afresh(self.bound | changes)
        return _Scope(self.run, self.bound | changes, None, is_nested=True)

    # Bound variables

    def _function(self, body: sp.Expr, variable: sp.Symbol, *, is_limit: bool) -> Callable[[mpf], mpf]:
        is_nested = self.is_nested or is_limit
        return lambda at: _Scope(
            self.run, {variable: mpf(at) if type(at) is int else at}, self, is_nested=is_nested
        ).attempt(body)

    def _accepted(self, estimate: limits.Estimate) -> mpf:
        """An inner limit's error shows as noise in the outer one, unless it is gross."""
        if mpmath.isfinite(estimate.value) and estimate.error:
            relative = estimate.error / (abs(estimate.value) + estimate.error)
            if not self.is_nested:
                self.run.error = max(self.run.error, relative)
            elif relative > 1e-8:
                return mpmath.nan
        return estimate.value

    def _over_sample(self, node: sp.Expr) -> mpf:
        terms = map(self._function(*node.args, is_limit=False), self.run.sample)
        return (mpmath.fsum if isinstance(node, Total) else mpmath.fprod)(terms)

    def _over_index(self, node: sp.Expr) -> mpf:
        body, index, low, high = _outermost(node)
        first, last = self.value(low), self.value(high)
        term = self._function(body, index, is_limit=last == mpmath.inf)
        if last == mpmath.inf and isinstance(node, sp.Sum):
            return self._accepted(limits.series(lambda step: term(first + step)))
        if not mpmath.isint(last - first) or abs(last - first) > _MOST_TERMS:
            return mpmath.nan
        terms = [term(first + step) for step in range(int(last - first) + 1)]
        return (mpmath.fsum if isinstance(node, sp.Sum) else mpmath.fprod)(terms)

    def _integral(self, node: sp.Expr) -> mpf:
        body, variable, low, high = _outermost(node)
        first, last, sign = self.end(low), self.end(high), 1
        if first == last:
            return mpf(0)
        if first > last:
            low, first, last, sign = high, last, first, -1
        if mpmath.isfinite(first) and first and not low.has(variable):
            body, variable = _shifted(body, variable, low)
            first, last = mpf(0), mpmath.fsub(last, first, prec=_MOST_BITS)
        function = self._function(body, variable, is_limit=True)
        return sign * self._accepted(limits.integral(function, limits.Span(first, last)))

    def end(self, node: sp.Expr) -> mpf:
        """Of an interval, to all the digits that points beside it can have: a pole there must stay there."""
        if node.is_Atom or is_costly(node):
            return self.value(node)
        with mpmath.workprec(_MOST_BITS):
            return self._afresh({}).value(node)

    def _root(self, node: sp.Expr) -> mpf:
        body, variable, low, high = node.args
        span = limits.Span(self.value(low), self.value(high))
        found = limits.roots(self._function(body, variable, is_limit=False), span)
        return found[0] if len(found) == 1 else mpmath.nan

    def _derivative(self, node: sp.Expr) -> mpf:
        """Of an incomplete gamma or beta function in its shape, which has no elementary form."""
        variables, orders = zip(*node.variable_count, strict=True)

        def function(*values: mpf) -> mpf:
            return self._afresh(dict(zip(variables, values, strict=True))).value(node.expr)

        return mpmath.diff(function, [self.value(each) for each in variables], list(map(int, orders)))

    def _substitution(self, node: sp.Expr) -> mpf:
        bound = dict(zip(node.variables, map(self.value, node.point), strict=True))
        return _Scope(self.run, bound, self, is_nested=self.is_nested).value(node.expr)


@lru_cache(maxsize=1000)
def _outermost(node: sp.Expr) -> tuple[sp.Expr, sp.Symbol, sp.Expr, sp.Expr]:
    """SymPy holds nested sums as one node, with the innermost limits first."""
    *inner, (variable, low, high) = node.limits
    return node.func(node.function, *inner) if inner else node.function, variable, low, high


_BINDERS: dict[type, Callable[[_Scope, sp.Expr], mpf]] = {
    Total: _Scope._over_sample,
    Joint: _Scope._over_sample,
    sp.Sum: _Scope._over_index,
    sp.Product: _Scope._over_index,
    sp.Integral: _Scope._integral,
    Root: _Scope._root,
    sp.Derivative: _Scope._derivative,
    sp.Subs: _Scope._substitution,
}
