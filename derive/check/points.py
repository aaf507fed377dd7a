"""Where formulas are compared: the same points on every run, from the middle of each domain to its ends."""

from __future__ import annotations

import itertools
import math
import operator
import random
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

import mpmath
import sympy as sp
from mpmath import mpf

from ogive.derive.accurate.evaluator import Evaluation
from ogive.derive.accurate.limits import Span
from ogive.derive.accurate.numeric import evaluate
from ogive.derive.check.claims import Assumption
from ogive.derive.check.subjects import CURVES
from ogive.derive.formulas import tails
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.formulas.quantities import Quantity
from ogive.derive.model import Model
from ogive.derive.trials import value_in
from ogive.runtime.errors import ArgumentError

_DIGITS = 100
_SIZES = (3, 5, 2, 1, 8, 4)
_TAILS = (0.1, 0.02, 0.1, 1e-4, 1e-9)
_REACHES = (0.9, 1.4, 0.9, 2.0, 2.6, 1.4, 4.5)
"""How far parameters stray from 1, on a log scale. The lengths of these cycles have no common factor."""
_MOST_DRAWS = 3000
_MOST_FAILURES = 120
_RELATIONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "!=": operator.ne}


@dataclass(frozen=True, eq=False)
class Point:
    """Values of the symbols, and any sample. `body` has the positions between which x is drawn."""

    values: dict[sp.Symbol, mpf]
    sample: tuple[mpf, ...] = ()
    body: tuple[float, float] = (0.0, 0.0)
    known: dict[tuple[sp.Expr, int], tuple[mpf, mpf]] = field(default_factory=dict)
    spare_digits: int = 0

    def evaluation(self, digits: int = 30) -> Evaluation:
        return Evaluation(self.values, self.sample, digits + self.spare_digits)

    def with_values(self, changes: dict[sp.Symbol, mpf]) -> Point:
        return replace(self, values=self.values | changes, known={})


def _decimal(value: float | mpf, digits: int = 15) -> mpf:
    """Exactly the number that a counterexample prints."""
    with mpmath.workdps(_DIGITS):
        return mpf(mpmath.nstr(mpf(value), digits))


@lru_cache(maxsize=4096)
def _body(model: Model, values: tuple[mpf, ...], tail: float) -> tuple[float, float]:
    """The positions between which all but the given tails lie."""
    point = dict(zip(model.params, values, strict=True))
    with mpmath.workdps(30):
        span = Span(*(evaluate(end, point) for end in model.ends))

        def cdf(position: float) -> mpf:
            return mpmath.re(evaluate(model.cdf, {**point, model.x: span.point(mpf(position))[0]}))

        def position_of(level: mpf) -> float:
            low, high = limits
            for _ in range(16):
                middle = (low + high) / 2
                low, high = (middle, high) if cdf(middle) < level else (low, middle)
            return high

        limits = [side * (60.0 if span.reach(side) > 10**6 else 18.0) for side in (-1, 1)]
        top = cdf(limits[1])
        top = top if 0 < top < 1 else 1
        return position_of(tail * top) - 0.002, position_of((1 - tail) * top)


class Sampler:
    """`missing` counts the draws at which the quantity did not exist."""

    def __init__(
        self,
        formulary: Formulary,
        quantity: Quantity,
        assumptions: Sequence[Assumption],
        integers: Collection[sp.Symbol],
    ) -> None:
        self.formulary, self.model, self.quantity, self.integers = (
            formulary,
            formulary.model,
            quantity,
            integers,
        )
        self.held = dict(map(self._held, (each for each in assumptions if each.relation == "=")))
        self._conditions = [each for each in assumptions if each.relation != "="]
        self._random, self._found, self._source = random.Random(0), list[Point](), self._points()
        self.missing = 0

    def _held(self, assumption: Assumption) -> tuple[sp.Symbol, sp.Expr]:
        left, right = assumption.left, assumption.right
        left, right = (left, right) if left.is_Symbol else (right, left)
        if not left.is_Symbol or left in right.free_symbols or self.model.x in (left - right).free_symbols:
            raise ArgumentError('an assumed equality gives one parameter its value, as in "alpha = 1"')
        return left, right

    def __iter__(self) -> Iterator[Point]:
        for index in itertools.count():
            if index == len(self._found):
                self._found += itertools.islice(self._source, 1)
            if index == len(self._found):
                return
            yield self._found[index]

    def _points(self) -> Iterator[Point]:
        """An order r is whole, as papers mean it, unless no whole order has a moment."""
        for is_whole in (True, False)[: 1 + ("r" in self.quantity.kind.letters)]:
            self.missing = 0
            for draw in range(_MOST_DRAWS):
                if (point := self._point(len(self._found), draw, is_whole)) is not None:
                    yield point
                elif self.missing > _MOST_FAILURES:
                    break
            if self._found:
                return
        if not self.missing:
            raise ArgumentError("no values of the parameters were found that meet all the assumptions")

    def _point(self, index: int, draw: int, is_whole: bool) -> Point | None:
        # After many refusals the search widens, for an assumption such as "alpha > 200".
        reach = _REACHES[index % len(_REACHES)] * (1 + (draw - 3 * index) // 25 % 12 / 2 * (draw > 3 * index))
        if (values := self._values(index, min(reach, 9.0), is_whole)) is None:
            return None
        f, kind = self.formulary, self.quantity.kind
        params = tuple(values[param] for param in self.model.params)
        if not self._has_moments(values):
            self.missing += 1
            return None
        point = Point(values)
        if set(kind.letters) & set("xt") or kind.is_of_sample or self.quantity.name in CURVES:
            body = _body(self.model, params, _TAILS[index % len(_TAILS)])
            point = self.resampled(replace(point, body=body), int(values[f.n]) if kind.is_of_sample else 1)
        if "t" in kind.letters and f.t not in self.held:
            point = point.with_values({f.t: self._argument_of_mgf(point, index + draw)})
        if self.quantity.name in CURVES:
            known, other = (f.x, f.quantile) if f.u in self.held else (f.u, self.model.cdf)
            point = replace(point.with_values({known: point.evaluation(_DIGITS)(other)}), sample=())
        trials = [point.values | {f.x: x} for x in point.sample] or [point.values]
        return point if all(map(self._meets_conditions, trials)) else None

    def _values(self, index: int, reach: float, is_whole: bool) -> dict[sp.Symbol, mpf] | None:
        f, uniform, whole = self.formulary, self._random.uniform, self._random.randint
        values: dict[sp.Symbol, mpf] = {}
        for param, domain in self.model.domains.items():
            position = uniform(-reach, reach)
            if reach == max(_REACHES):  # a corner, with the first parameter at each end in turn
                position = math.copysign(reach - abs(position) / 5, position if values else (-1) ** index)
            value = value_in(domain, position)
            values[param] = (
                mpf(round(min(value, 2 * reach)) + whole(0, 3)) if param in self.integers else _decimal(value)
            )
        size, tail = (
            _SIZES[index % len(_SIZES)] + whole(0, 1) * int(reach > 4.5) * 12,
            _TAILS[index % len(_TAILS)],
        )
        odds = (1 / tail) ** uniform(-1, 1)
        share = _decimal(min(odds, 1 / odds) / 2, 3)
        values |= {
            f.n: mpf(size),
            f.k: mpf(whole(1, size)),
            f.r: mpf(whole(1, 2 + index % 5)) if is_whole else _decimal(uniform(0.05, 0.95), 2),
            f.u: share if odds < 1 else mpmath.fsub(1, share, exact=True),
        }
        if "q" in self.quantity.kind.letters:
            values[f.q] = _decimal(uniform(0.4, 0.9) if index % 3 == 1 else uniform(1.1, 3.2), 2)
        if self.quantity.name == "stress_strength":
            for twins in f.twins:
                for param, domain in self.model.domains.items():
                    values[twins[param]] = _decimal(value_in(domain, uniform(-reach, reach) / 2))
        for symbol, value in self.held.items():
            values[symbol] = Evaluation(values, digits=_DIGITS)(value)
        is_real = all(isinstance(value, mpf) for value in values.values())
        if not is_real or not all(values[param] in domain for param, domain in self.model.domains.items()):
            return None
        low, high = map(Evaluation(values), self.model.ends)
        return (
            values if low < high and values[f.k] <= values[f.n] and self._meets_conditions(values) else None
        )

    def _meets_conditions(self, values: dict[sp.Symbol, mpf]) -> bool:
        """Those whose symbols all have values."""
        run = Evaluation(values)
        for each in self._conditions:
            if (each.left.free_symbols | each.right.free_symbols) <= set(values):
                left, right = run(each.left), run(each.right)
                if not (isinstance(left - right, mpf) and _RELATIONS[each.relation](left, right)):
                    return False
        return True

    def _has_moments(self, values: dict[sp.Symbol, mpf]) -> bool:
        f, kind = self.formulary, self.quantity.kind
        order = kind.order or (values[f.r] if "r" in kind.letters else 0)
        point = {param: values[param] for param in self.model.params}
        sides = [side for side in tails.infinite_sides(self.model) if order and kind.tail in (0, side)]
        # An order statistic lies far out only if all those beyond it do.
        beyond = {-1: values[f.k], 1: values[f.n] - values[f.k] + 1} if "k" in kind.letters else {}
        return all(tails.tail_index(self.model, point, s) * beyond.get(s, 1) > 1.02 * order for s in sides)

    def beside(self, point: Point) -> Point | None:
        """With each held parameter moved too little to show, for a CDF that is 0/0 at that very value."""
        held = [param for param in self.model.params if param in self.held]
        moved = {param: mpmath.fadd(point.values[param], mpf(10) ** -_DIGITS, exact=True) for param in held}
        return replace(point.with_values(moved), spare_digits=2 * _DIGITS) if moved else None

    def _argument_of_mgf(self, point: Point, turn: int) -> mpf:
        """Small against the spread, on each side of zero where the function exists."""
        params = {param: point.values[param] for param in self.model.params}
        span = Span(*map(point.evaluation(), self.model.ends))
        largest = 1 / max(abs(span.point(mpf(position))[0]) for position in point.body)
        for side in (1, -1) if turn % 4 < 2 else (-1, 1):
            is_open = side in tails.infinite_sides(self.model)
            if rate := min(largest, tails.decay_rate(self.model, params, side) if is_open else largest):
                return _decimal(side * rate * self._random.uniform(0.2, 0.7), 2)
        return mpf(0)

    def resampled(self, point: Point, size: int) -> Point:
        """With fresh observations. Outside any sum, x is the first of them."""
        span, sample = Span(*map(point.evaluation(_DIGITS), self.model.ends)), []
        for _ in range(size):
            x, gap = span.point(mpf(self._random.uniform(*point.body)))
            spread = gap * min(point.body[1] - point.body[0], 1)
            sample.append(_decimal(x, 4 + max(int(mpmath.log10(abs(x) / spread + 1)), 0)))
        values = point.values | {self.model.x: sample[0]}
        if self.quantity.kind.is_of_sample:
            values[self.formulary.n] = mpf(size)
        return Point(values, tuple(sample), point.body)
