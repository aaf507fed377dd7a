"""A few members of a family, whose numbers guide the integration and then verify it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

import mpmath
import sympy as sp
from mpmath import mpf

from ogive.derive.accurate.evaluator import Evaluation
from ogive.derive.accurate.limits import Span
from ogive.derive.accurate.nodes import depends
from ogive.derive.formulas.algebra import Algebra, factored, powers_of
from ogive.derive.formulas.solving import solutions
from ogive.derive.functions import Phi
from ogive.derive.model import Model
from ogive.derive.probing import typical_values

BODY = (-1.3, -0.4, 0.5)
"""Positions at which a member is far from both ends of its support."""

_SCAN = (-30, -9, -3, -1, 0.1, 1, 3, 9, 30)


def sign_of(value: mpf) -> int:
    """0 for what is zero, undefined or not real."""
    return (value > 0) - (value < 0) if isinstance(value, mpf) else 0


@dataclass(frozen=True)
class Member:
    """Values of the parameters, and the ends of the support at those values."""

    x: sp.Symbol
    values: Mapping[sp.Symbol, mpf]
    ends: tuple[sp.Expr, sp.Expr]
    _points: dict[float, Evaluation] = field(default_factory=dict, compare=False)

    @cached_property
    def value(self) -> Evaluation:
        """Evaluates what is free of x."""
        return Evaluation(self.values)

    @cached_property
    def span(self) -> Span:
        return Span(*map(self.value, self.ends))

    def at(self, position: float) -> Evaluation:
        """Evaluates at a position of the span."""
        if position not in self._points:
            self._points[position] = Evaluation({**self.values, self.x: self.span.point(mpf(position))[0]})
        return self._points[position]

    def describe(self, position: float | None = None) -> str:
        values = self.values if position is None else {self.x: self.at(position)(self.x), **self.values}
        return ", ".join(f"{symbol} = {mpmath.nstr(value, 6)}" for symbol, value in values.items())


def members_of(function: sp.Expr, model: Model) -> list[Member]:
    """Each on the part of the support where the function's bases are positive. The first are the tamest."""
    samples = [*typical_values(model, 2), *typical_values(model, 10, reach=1.5)[2:]]
    roots: dict[sp.Expr, list[sp.Expr]] = {}
    return [
        _narrowed(
            Member(model.x, dict(zip(model.params, map(mpf, each), strict=True)), model.support),
            function,
            roots,
        )
        for each in samples
    ]


def bases_of(function: sp.Expr, x: sp.Symbol) -> Iterator[sp.Expr]:
    """What cannot pass through zero: the base of a root, a divisor, or the argument of a logarithm."""
    for node in sp.postorder_traversal(function):
        is_root = node.is_Pow and not (node.exp.is_Integer and node.exp > 0)
        if (is_root or isinstance(node, sp.log)) and depends(node.args[0], x):
            yield node.args[0]


def _narrowed(member: Member, function: sp.Expr, roots: dict[sp.Expr, list[sp.Expr]]) -> Member:
    """To the first stretch between the zeros of the bases on which the function is real and positive."""
    x, cuts = member.x, dict[float, sp.Expr]()
    for base in dict.fromkeys(bases_of(function, x)):
        if not base.is_positive and {-1, 1} <= {sign_of(member.at(each)(base)) for each in _SCAN}:
            if base not in roots:
                unknown = sp.Dummy(real=True)
                roots[base] = list(solutions(base.xreplace({x: unknown}), sp.S.Zero, unknown, Algebra({})))
            for root in roots[base]:
                if (
                    isinstance(place := member.value(root), mpf)
                    and member.span.low < place < member.span.high
                ):
                    cuts.setdefault(float(place), root)
    if not cuts:
        return member
    ends = [member.ends[0], *(cuts[place] for place in sorted(cuts)), member.ends[1]]
    stretches = (Member(x, member.values, pair) for pair in pairwise(ends))
    return next((each for each in stretches if _is_positive(function, each)), member)


def _is_positive(function: sp.Expr, member: Member) -> bool:
    """So close to an end that it underflows, a function is zero."""
    values = [member.at(position)(function) for position in BODY]
    return all(isinstance(value, mpf) and value >= 0 for value in values)


class Sampled(Algebra):
    """Takes signs from the members where `Algebra` proves them, so its results must be verified."""

    def __init__(self, members: Sequence[Member]) -> None:
        super().__init__({})
        self.members = members
        self._meanings: dict[sp.Symbol, sp.Expr] = {}
        self._signs: dict[sp.Expr, int] = {}

    def variable(self, part: sp.Expr) -> sp.Symbol:
        """A new variable that stands for the part."""
        name = f"_w{len(self._meanings):03}"
        symbol = sp.Symbol(name, positive=True) if self.sign(part) > 0 else sp.Symbol(name, real=True)
        self._meanings[symbol] = part.xreplace(self._meanings)
        return symbol

    def values(self, expr: sp.Expr) -> list[mpf]:
        """Across the body of the first member."""
        expr = expr.xreplace(self._meanings)
        return [self.members[0].at(position)(expr) for position in BODY]

    def sign(self, expr: sp.Expr) -> int:
        if expr not in self._signs:
            self._signs[expr] = self._sampled_sign(expr)
        return self._signs[expr]

    def keeps_sign(self, expr: sp.Expr) -> bool:
        """Whether it has one sign for each member, though that may differ from one to the next."""
        return all(len(signs) < 2 for signs in self._signs_by_member(expr))

    def _sampled_sign(self, expr: sp.Expr) -> int:
        if isinstance(expr, sp.exp) or (expr.is_Atom and expr.is_positive):
            return 1
        seen: set[int] = set()
        for signs in self._signs_by_member(expr):
            if len(seen := seen | signs) > 1:
                return 0
        return seen.pop() if seen else 0

    def _signs_by_member(self, expr: sp.Expr) -> Iterator[set[int]]:
        expr = expr.xreplace(self._meanings)
        positions = (-3, *BODY, 3) if depends(expr, self.members[0].x) else BODY[:1]
        for member in self.members:
            yield {sign_of(member.at(position)(expr)) for position in positions} - {0}

    def without_sizes(self, expr: sp.Expr) -> sp.Expr:
        """With |q| as q or -q, where its sign is known. SymPy makes one of the root of a square."""
        return expr.replace(
            sp.Abs, lambda inner: self.sign(inner) * inner if self.sign(inner) else sp.Abs(inner)
        )

    def product(self, expr: sp.Expr) -> sp.Expr:
        """As powers of irreducible bases, positive where they keep one sign, so that equal factors cancel."""
        expr = self.without_sizes(expr).replace(
            lambda node: isinstance(node, Phi) and node.args[0].could_extract_minus_sign(),
            lambda node: 1 - node.complement(),
        )
        powers: dict[sp.Expr, sp.Expr] = {}
        for whole, power in powers_of(self.canonical(expr)).items():
            is_sum = whole.is_Add and power.is_Integer
            for base, exponent in powers_of(factored(whole, is_canonical=True) if is_sum else whole).items():
                content, base = base.as_content_primitive() if base.is_Add else (sp.S.One, base)
                if base.is_Add and is_sum and self.sign(base) < 0:
                    content, base = -content, -base
                for each in (content, base):
                    powers[each] = powers.get(each, sp.S.Zero) + exponent * power
        factors = []
        for base, exponent in powers.items():
            terms = sp.Add.make_args(exponent) if base is sp.E else [sp.expand(sp.cancel(exponent))]
            factors += [base**term for term in terms]
        return sp.Mul(*factors)

    def constant(self, expr: sp.Expr) -> sp.Expr:
        """Simplified, even where it is a simple number only by an identity between special functions."""
        values = [member.value(expr) for member in self.members]
        if all(isinstance(value, mpf) and mpmath.isfinite(value) for value in values):
            nearest = sp.Rational(round(float(values[0]) * 2), 2) if abs(values[0]) < 10 else sp.S.Zero
            if all(abs(value - float(nearest)) < 1e-24 for value in values):
                return nearest
        return self.product(expr)
