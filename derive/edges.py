"""Ends of the support that follow from the formula.

A base such as 1 + xi*(x - mu)/sigma must be positive, and its zero is an *edge*. The largest part of the CDF
that is a probability, and comes to 0 or 1 there, keeps that value beyond. That is the whole CDF for an
extreme-value family, and one component for a mixture of them. Such a part is held as
Choice(margin, part, beyond), which a user may also write: where(x > loc, part, 0).
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial, reduce
from itertools import pairwise

import mpmath
import sympy as sp
from mpmath import mpf

from ogive.derive.accurate.limits import Span
from ogive.derive.accurate.numeric import evaluate
from ogive.derive.functions import Choice, choice, gammainc, gammaincc
from ogive.runtime.errors import FormulaError

Ends = tuple[sp.Expr, sp.Expr]
Point = Mapping[sp.Expr, mpf]

_DIGITS = 60
_POSITIONS = (-9, -3, -1, 0, 1, 3, 9)
_TRIALS = 3
"""The points at which a part is looked at, for each side on which an edge can lie."""
_CLOSE = 1e-3


@dataclass(frozen=True)
class Edge:
    """`margin` is zero at x = `root`, which exists where all `needs` are positive. `slope` has its sign."""

    margin: sp.Expr
    slope: sp.Expr
    root: sp.Expr
    needs: tuple[sp.Expr, ...]

    @classmethod
    def of(cls, margin: sp.Expr, x: sp.Symbol) -> Edge | None:
        """By undoing one step at a time, if x occurs once."""
        expr, root, slope, needs = margin, sp.S.Zero, sp.S.One, []
        while expr != x:
            varying = [argument for argument in expr.args if argument.has(x)]
            if len(varying) != 1:
                return None
            (inner,) = varying
            if expr.is_Add:
                root -= expr - inner
            elif expr.is_Mul:
                factor = expr.as_independent(x, as_Add=False)[0]
                root, slope = root / factor, slope * factor
            elif isinstance(expr, sp.log):
                root = sp.exp(root)
            elif not (expr.is_Pow or isinstance(expr, sp.exp)) or root.is_extended_nonpositive:
                return None
            else:
                base, exponent = expr.as_base_exp() if isinstance(expr, sp.exp) else expr.args
                needs.append(root)
                if inner == base:
                    root, slope = root ** (1 / exponent), slope * exponent
                else:
                    root, slope = sp.log(root) / sp.log(base), slope * sp.log(base)
            expr = inner
        return cls(margin, sign_of(slope), root, tuple(map(sign_of, needs)))

    @property
    def ends(self) -> Ends:
        """Of the x for which the margin is positive."""
        low, high = (
            reduce(
                lambda end, need: choice(need, end, side * sp.oo),
                dict.fromkeys((*self.needs, -side * self.slope)),
                self.root,
            )
            for side in (-1, 1)
        )
        return low, high

    def confining(self, part: sp.Expr) -> sp.Expr:
        """A CDF, made 0 below this edge or 1 above it."""
        return Choice(self.margin, part, choice(self.slope, sp.S.Zero, sp.S.One))


def sign_of(product: sp.Expr) -> sp.Expr:
    """The simplest product with the same sign."""
    factors = []
    for factor in sp.Mul.make_args(product):
        base, exponent = factor.as_base_exp()
        if factor.is_negative:
            factors.append(sp.S.NegativeOne)
        elif not (factor.is_positive or exponent.is_even):
            factors.append(base if exponent.is_odd else factor)
    return sp.Mul(*factors)


def is_part(expr: sp.Expr, x: sp.Symbol) -> bool:
    return isinstance(expr, Choice) and expr.args[0].has(x)


def unconfined(expr: sp.Expr, x: sp.Symbol) -> sp.Expr:
    """The formula between its outermost edges."""
    if is_part(expr, x):
        return unconfined(expr.args[1], x)
    if isinstance(expr, Choice):
        return Choice(expr.args[0], *(unconfined(piece, x) for piece in expr.args[1:]))
    return expr


class Edges:
    """Finds the edges of formulas in x, by trying them at these values of the parameters."""

    def __init__(self, x: sp.Symbol, points: Sequence[Point]) -> None:
        self._x, self._points = x, points

    def confined(self, expr: sp.Expr, support: Ends) -> sp.Expr:
        """The formula, with a value on all of the support."""
        x = self._x
        if not expr.has(x) or expr.is_Atom:
            return expr
        if is_part(expr, x):
            return self._as_written(expr, support)
        if isinstance(expr, Choice):
            u, *pieces = expr.args
            sides = (self._where(u), self._where(-u))
            return Choice(
                u, *(side.confined(each, support) for side, each in zip(sides, pieces, strict=True))
            )
        if not any(each.has(x) for each in expr.atoms(Choice)):
            edges = [edge for edge in self._candidates(expr) if any(self._crossings(edge, support))]
            if not edges:
                return expr
            if direction := self._direction(expr, edges, support):
                return _wrapped(expr, edges, direction)
        return expr.func(*(self.confined(argument, support) for argument in expr.args))

    def ends(self, expr: sp.Expr, support: Ends) -> Ends:
        """Outside these, a confined formula is constant. They are NaN where a part is left no room."""
        x = self._x
        if is_part(expr, x):
            edge = Edge.of(expr.args[0], x)
            assert edge is not None
            return self.ends(expr.args[1], self._narrowed(support, edge))
        if isinstance(expr, Choice):
            u = expr.args[0]
            above, below = (self._where(s * u).ends(expr.args[s], support) for s in (1, -1))
            low, high = (Choice(u, _given(one, u), other) for one, other in zip(above, below, strict=True))
            return low, high
        varying = [argument for argument in expr.args if argument.has(x)]
        if not varying or not expr.has(Choice):
            return support
        found = [self.ends(argument, support) for argument in varying]
        low, high = (reduce(partial(_outer, side=2 * k - 1), [e[k] for e in found]) for k in (0, 1))
        for first, last in found if len(found) > 1 else ():
            if first.is_Symbol and last.is_Symbol:
                low, high = (choice(last - first, end, sp.nan) for end in (low, high))
        return low, high

    def _where(self, u: sp.Expr) -> Edges:
        return Edges(self._x, [point for point in self._points if evaluate(u, point) > 0])

    def _candidates(self, expr: sp.Expr) -> Iterator[Edge]:
        """From the inside out."""
        for margin in dict.fromkeys(map(base_of, sp.postorder_traversal(expr))):
            if margin.has(self._x) and not margin.is_positive and (edge := Edge.of(margin, self._x)):
                yield edge

    def _crossings(self, edge: Edge, support: Ends) -> Iterator[tuple[Point, int, mpf]]:
        """Each point at which the edge lies within the support, with its side and its place."""
        ends = edge.ends
        for point in self._points:
            with mpmath.workdps(_DIGITS):
                low, high, *places = (evaluate(end, point) for end in (*support, *ends))
            for side, place in zip((-1, 1), places, strict=True):
                if isinstance(place, mpf) and low < place < high and not _is_at(place, low, high):
                    yield point, side, place

    def _narrowed(self, support: Ends, edge: Edge) -> Ends:
        sides = {side for _, side, _ in self._crossings(edge, support)}
        low, high = (
            _outer(own, end, -side) if side in sides else end
            for side, end, own in zip((-1, 1), support, edge.ends, strict=True)
        )
        return low, high

    def _direction(self, part: sp.Expr, edges: list[Edge], support: Ends) -> int:
        """1 if the part is a CDF between its edges, -1 if it is a survival function, and otherwise 0."""
        inner, directions = self.ends(part, reduce(self._narrowed, edges, support)), {1, -1}
        for edge in edges:
            crossings = list(self._crossings(edge, support))
            for wanted in (-1, 1):
                for point, side, place in [each for each in crossings if each[1] == wanted][:_TRIALS]:
                    directions &= self._directions(part, inner, point, edge.margin, side, place)
        return directions.pop() if len(directions) == 1 else 0

    def _directions(
        self, part: sp.Expr, ends: Ends, point: Point, margin: sp.Expr, side: int, place: mpf
    ) -> set[int]:
        """Those that one point allows. A formula that is undefined there allows both."""
        with mpmath.workdps(_DIGITS):
            span = Span(*(evaluate(end, point) for end in ends))
            if not span.low < span.high or place != (span.high if side > 0 else span.low):
                return {1, -1}  # another edge comes first
            values = [evaluate(part, {**point, self._x: span.point(mpf(at))[0]}) for at in _POSITIONS]
            # A small power nears zero too slowly for x to show it, so the margin itself is made tiny.
            tiny = mpmath.ldexp(1, -(10**6))
            near = place - side * (abs(place) * mpf(10) ** (10 - _DIGITS) or tiny)
            limit = evaluate(part, {**point, self._x: near, margin: tiny})
            values = [limit, *values] if side < 0 else [*values, limit]
            values = [value.real for value in values if mpmath.isfinite(value)]
        if not mpmath.isfinite(limit) or not all(-_CLOSE < value < 1 + _CLOSE for value in values):
            return set()
        return {
            direction
            for direction in (1, -1)
            if abs(limit - (direction * side > 0)) < _CLOSE
            and all(direction * (after - before) > -_CLOSE for before, after in pairwise(values))
        }

    def _as_written(self, node: Choice, support: Ends) -> sp.Expr:
        """A part that the user has confined."""
        margin, part, beyond = node.args
        if not part.has(self._x):
            margin, part, beyond = -margin, beyond, part
        edge = Edge.of(margin, self._x)
        if edge is not None and not beyond.has(self._x):
            part = self.confined(part, self._narrowed(support, edge))
            low, high = (
                side * sp.oo if end == edge.root else end for side, end in zip((-1, 1), support, strict=True)
            )
            direction = self._direction(part, [edge], (low, high))
            limit = choice(direction * edge.slope, sp.S.Zero, sp.S.One)
            if direction and all(evaluate(beyond - limit, point) == 0 for point in self._points):
                return _wrapped(part, [edge], direction)
        raise FormulaError(
            f"the piece for {Choice(margin, part, beyond).condition} must be a CDF that starts or stops "
            "there, with 0 or 1 beyond it, as in where(x > loc, 1 - exp(loc - x), 0). Other pieces in x are "
            "not supported"
        )


def _wrapped(part: sp.Expr, edges: list[Edge], direction: int) -> sp.Expr:
    """An inner base has the last word, since beyond its edge the others are undefined."""
    whole = reduce(
        lambda inner, edge: edge.confining(inner), edges[::-1], part if direction > 0 else 1 - part
    )
    return whole if direction > 0 else 1 - whole


def base_of(node: sp.Expr) -> sp.Expr:
    """What the node needs to be positive, or 1."""
    if isinstance(node, sp.log) or (node.is_Pow and not node.exp.is_Integer):
        return node.args[0]
    return node.args[1] if isinstance(node, gammainc | gammaincc) else sp.S.One


def _is_at(place: mpf, *ends: mpf) -> bool:
    return any(abs(place - end) < abs(place) * 1e-40 for end in ends)


def _outer(a: sp.Expr, b: sp.Expr, side: int) -> sp.Expr:
    """The larger of two ends (side 1), or the smaller (side -1)."""
    if side * sp.oo in (a, b):
        return side * sp.oo
    if -side * sp.oo in (a, b):
        return b if a == -side * sp.oo else a
    return choice(side * (a - b), a, b)


def _given(expr: sp.Expr, u: sp.Expr) -> sp.Expr:
    """With the choices made that follow from u being positive."""
    known = {sign_of(u): 1, sign_of(-u): 2}
    return expr.replace(
        lambda node: isinstance(node, Choice) and node.args[0] in known,
        lambda node: node.args[known[node.args[0]]],
    )
