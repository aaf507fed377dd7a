"""Which moments exist, and for which t the moment generating function does: both follow from the tails."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, reduce

import mpmath
import sympy as sp
from mpmath import mpf

from ogive.derive.accurate.evaluator import Evaluation
from ogive.derive.accurate.nodes import depends
from ogive.derive.accurate.numeric import UNDEFINED
from ogive.derive.edges import sign_of
from ogive.derive.functions import Choice, Phi, betainc, gammainc, gammaincc
from ogive.derive.model import Model
from ogive.derive.precise.primitives import FormValues
from ogive.derive.probing import off_poles, typical_values
from ogive.derive.stable.forms import stabilise
from ogive.runtime.errors import FormulaError

Point = Mapping[sp.Symbol, mpf]

_FAR = sp.Symbol("_far", positive=True)
_MOST_BITS = 2200


@lru_cache(maxsize=128)
def _tail(model: Model, side: int) -> sp.Expr:
    """The probability beyond a distance `_FAR`, above for side 1 and below for side -1."""
    return (1 - model.past_start if side > 0 else model.past_start).xreplace({model.x: side * _FAR})


@lru_cache(maxsize=128)
def _density(model: Model, side: int) -> sp.Expr:
    return -_tail(model, side).diff(_FAR)


def infinite_sides(model: Model) -> list[int]:
    return [side for side, end in zip((-1, 1), model.ends, strict=True) if end.has(side * sp.oo)]


@lru_cache(maxsize=128)
def _log_tail(model: Model, side: int) -> sp.Expr:
    forms = stabilise(model)
    return forms.logsf if side > 0 else forms.logcdf


def tail_index(model: Model, point: Point, side: int) -> mpf:
    """The power of x at which the tail falls, found numerically. Moments exist for the orders below it.

    The tail of (1 + x)**-k begins only where k log(x) is large, so extreme parameters put it further out.
    """
    params = {param: point[param] for param in model.params}
    reach = 80 + min(2 * sum(abs(mpmath.mag(value)) for value in params.values() if value), _MOST_BITS)
    logs = [mpmath.ldexp(1, reach), mpmath.ldexp(1, reach + 30)]
    for bits in (150, 200 + reach):
        with mpmath.workprec(bits):
            values = FormValues(model.x, params)
            try:
                heights = [values(_log_tail(model, side), side * mpmath.exp(log)) for log in logs]
            except (*UNDEFINED, FormulaError):
                break
            if all(height <= 0 and lost < bits - 70 for height, lost in heights):
                near, far = (-height / log for (height, _), log in zip(heights, logs, strict=True))
                return far if abs(far - near) < 1e-15 * far else mpf(0) if far < near else mpmath.inf
    return _index_of_density(model, point, side)


def _index_of_density(model: Model, point: Point, side: int) -> mpf:
    """The same from the formula as typed, which cannot go so far out."""
    tail, density = _tail(model, side), _density(model, side) * _FAR
    with mpmath.workdps(40):
        logs = [10**6 * 2**k for k in range(4)]
        far = [Evaluation({**point, _FAR: mpmath.exp(log)}, digits=40) for log in logs]
        if far[0](tail) > 1e-25:
            return mpf(0)
        heights = [mpmath.log(abs(run(density))) for run in far]
        near, middle, slope = ((heights[k] - heights[k + 1]) / logs[k] for k in range(3))
        before, change = middle - near, slope - middle
        if abs(change) < 1e-15 * slope < mpmath.inf:
            return slope
        if not abs(change) < abs(before):
            return mpf(0) if -mpmath.inf < change < 0 else mpmath.inf
        # Aitken's extrapolation, for a slope that a power of log(x) is still bending.
        limit = slope + change**2 / (before - change)
        return limit if limit > 1e-4 * slope else mpf(0)


def decay_rate(model: Model, point: Point, side: int, unit: float = 1.0) -> mpf:
    """The limit of the hazard, found numerically. The moment generating function exists for t below it."""
    if mpmath.isfinite(Evaluation(point)(model.ends[side > 0])):
        return mpmath.inf
    if mpmath.isfinite(tail_index(model, point, side)):
        return mpf(0)
    density, point = _density(model, side), off_poles(model, {str(p): value for p, value in point.items()})

    def rate(x: mpf) -> mpf:
        first, second = (Evaluation({**point, _FAR: at}, digits=40)(density) for at in (x, 2 * x))
        return (mpmath.log(abs(first)) - mpmath.log(abs(second))) / x

    with mpmath.workdps(40):
        near, far = rate(mpf(unit) * 10**6), rate(mpf(unit) * 10**9)
    return mpf(0) if far < 0.98 * near else far if far < 1.02 * near else mpmath.inf


class UnknownTailError(FormulaError):
    """No condition for existence could be derived."""


class _UnknownError(Exception):
    """The rules do not reach this tail."""


class _DependsError(Exception):
    """The answer turns on the sign of `args[0]`, which varies with the parameters."""


@dataclass(frozen=True)
class _Lead:
    """limit + size * y**power * exp(rate * y**speed), as y grows."""

    limit: sp.Expr
    size: sp.Expr = sp.S.Zero
    power: sp.Expr = sp.S.Zero
    rate: sp.Expr = sp.S.Zero
    speed: sp.Expr = sp.S.Zero

    @property
    def rest(self) -> _Lead:
        return replace(self, limit=sp.S.Zero)

    def times(self, factor: sp.Expr) -> _Lead:
        return replace(self, limit=self.limit * factor, size=self.size * factor)


class _Asymptotics:
    """Leading terms, for parameters that agree on every sign that matters."""

    def __init__(self, points: Sequence[Point]) -> None:
        self.runs = [Evaluation(point) for point in points]

    def sign(self, expr: sp.Expr) -> int:
        values = [run(expr) for run in self.runs]
        if not all(isinstance(value, mpf) and not mpmath.isnan(value) for value in values):
            raise _UnknownError
        if len(signs := {int(mpmath.sign(value)) for value in values}) > 1:
            raise _UnknownError if 0 in signs else _DependsError(expr)
        return signs.pop()

    def growth(self, lead: _Lead) -> int:
        return self.sign(lead.size) and (self.sign(lead.rate) or self.sign(lead.power))

    def of(self, expr: sp.Expr) -> _Lead:
        if not depends(expr, _FAR) and not isinstance(expr, Choice):
            return _Lead(expr)
        if expr == _FAR:
            return _Lead(sp.S.Zero, sp.S.One, sp.S.One)
        if expr.is_Add or expr.is_Mul:
            return reduce(self.add if expr.is_Add else self.multiply, map(self.of, expr.args))
        if expr.is_Pow and not depends(expr.exp, _FAR):
            return self.raised(self.of(expr.base), expr.exp)
        if expr.is_Pow or isinstance(expr, sp.exp):
            return self.exp(self.of(expr.exp * sp.log(expr.base)))
        if isinstance(expr, Choice):
            u = self.of(expr.args[0])
            return self.of(expr.args[1 if self.sign(u.limit if u.limit != 0 else u.size) > 0 else 2])
        if isinstance(expr, gammaincc):
            return self.of(1 - expr.complement())
        return self.function(expr, self.of(expr.args[-1]))

    def settled(self, lead: _Lead) -> _Lead:
        if (growth := self.growth(lead)) == 0:
            return _Lead(lead.limit + lead.size)
        return lead.rest if growth > 0 or not self.sign(lead.limit) else lead

    def add(self, a: _Lead, b: _Lead) -> _Lead:
        if a.size == 0 or b.size == 0:
            return self.settled(replace(b if a.size == 0 else a, limit=a.limit + b.limit))
        ratio = self.multiply(a.rest, self.raised(b.rest, sp.S.NegativeOne))
        if ratio.size == 0 and not self.sign(a.size + b.size):
            raise _UnknownError
        larger = replace(a, size=a.size + b.size) if ratio.size == 0 else a if self.growth(ratio) > 0 else b
        return self.settled(replace(larger, limit=a.limit + b.limit))

    def multiply(self, a: _Lead, b: _Lead) -> _Lead:
        if a.limit != 0 and b.limit != 0:
            return self.add(a.times(b.limit), b.rest.times(a.limit))
        if a.limit != 0 or b.limit != 0:
            return b.times(a.limit) if a.limit != 0 else a.times(b.limit)
        faster = 0 if a.speed == b.speed else self.sign(a.speed - b.speed)
        rate = (a.rate + b.rate, a.rate, b.rate)[faster]
        speed = (a if faster > 0 else b).speed if rate != 0 else sp.S.Zero
        return self.settled(_Lead(sp.S.Zero, a.size * b.size, a.power + b.power, rate, speed))

    def raised(self, a: _Lead, exponent: sp.Expr) -> _Lead:
        if a.limit != 0:
            return replace(a, limit=a.limit**exponent, size=exponent * a.limit ** (exponent - 1) * a.size)
        return _Lead(sp.S.Zero, a.size**exponent, a.power * exponent, a.rate * exponent, a.speed)

    def exp(self, a: _Lead) -> _Lead:
        if self.growth(a) <= 0:
            return replace(a, limit=sp.exp(a.limit), size=sp.exp(a.limit) * a.size)
        return _Lead(sp.S.Zero, sp.S.One, sp.S.Zero, a.size, a.power if a.rate == 0 else sp.oo)

    def function(self, expr: sp.Expr, a: _Lead) -> _Lead:
        """Sizes and powers beside an exponential are not kept exactly: no condition depends on them."""
        *shapes, _ = expr.args
        is_large, one = self.growth(a) > 0, _Lead(sp.S.One)
        if isinstance(expr, sp.log) and a.limit == 0:
            if a.rate == 0 or a.speed == sp.oo:
                raise _UnknownError
            return _Lead(sp.S.Zero, a.rate, a.speed)
        if is_large and isinstance(expr, Phi | gammainc):
            small = self.exp((a if shapes else self.multiply(a, a).times(sp.S.Half)).times(-1))
            return self.add(one, small.times(-1)) if self.sign(a.size) > 0 else small
        if is_large and isinstance(expr, sp.atan):
            return self.add(_Lead(self.sign(a.size) * sp.pi / 2), self.raised(a, sp.S.NegativeOne).times(-1))
        if shapes and a.limit == 0 and not is_large:
            return self.raised(a, shapes[0])
        if isinstance(expr, betainc) and not self.sign(a.limit - 1):
            return self.add(one, self.raised(a.rest.times(-1), shapes[1]).times(-1))
        smooth = expr.func(*shapes, _FAR)
        slope = smooth.diff(_FAR).xreplace({_FAR: a.limit})
        if is_large or not self.sign(slope):
            raise _UnknownError
        return self.settled(replace(a, limit=smooth.xreplace({_FAR: a.limit}), size=slope * a.size))


def _by_cases(rule: Callable[[_Asymptotics], sp.Basic], points: Sequence[Point]) -> sp.Basic:
    try:
        return rule(_Asymptotics(points))
    except _DependsError as error:
        turning = sign_of(error.args[0])
    above, below = sp.sift(points, lambda point: bool(Evaluation(point)(turning) > 0), binary=True)
    first, second = _by_cases(rule, above), _by_cases(rule, below)
    return first if first == second else (positive(turning) & first) | (positive(-turning) & second)


def positive(expr: sp.Expr) -> sp.Basic:
    """The condition expr > 0, without minus signs."""
    negative, others = sp.sift(sp.Add.make_args(expr), lambda t: t.could_extract_minus_sign(), binary=True)
    return sp.Add(*others) > -sp.Add(*negative) if others else -sp.Add(*negative) < 0


def _points(model: Model) -> list[Point]:
    values = typical_values(model, 24, reach=2.0)
    return [dict(zip(model.params, map(mpf, each), strict=True)) for each in values]


def moment_condition(model: Model, order: sp.Expr) -> sp.Basic:
    """When the moment of a positive order is finite."""

    def on_side(side: int) -> sp.Basic:
        def rule(rules: _Asymptotics) -> sp.Basic:
            lead = rules.of(_tail(model, side))
            if lead.limit != 0:
                return sp.false
            return sp.true if lead.rate != 0 or lead.size == 0 else order < -lead.power

        return _confirmed(rule, model, order, lambda point: tail_index(model, point, side), sp.false)

    return sp.And(*map(on_side, infinite_sides(model)))


def mgf_condition(model: Model, t: sp.Symbol) -> sp.Basic:
    """When the moment generating function is finite."""

    def on_side(side: int) -> sp.Basic:
        never = t <= 0 if side > 0 else t >= 0

        def rule(rules: _Asymptotics) -> sp.Basic:
            lead = rules.of(_tail(model, side))
            if lead.limit == lead.size == 0:
                return sp.true
            if lead.limit != 0 or lead.rate == 0:
                return never
            rate = -lead.rate.subs(lead.speed, 1) if lead.speed.is_Symbol else -lead.rate
            below = t < rate if side > 0 else t > -rate
            if lead.speed.is_number:
                return sp.true if lead.speed > 1 else below if lead.speed == 1 else never
            return never | (lead.speed > 1) | (sp.Eq(lead.speed, 1) & below)

        return _confirmed(rule, model, side * t, lambda point: decay_rate(model, point, side), never)

    return sp.And(*map(on_side, infinite_sides(model)))


def _confirmed(
    rule: Callable[[_Asymptotics], sp.Basic],
    model: Model,
    order: sp.Expr,
    threshold: Callable[[Point], mpf],
    never: sp.Basic,
) -> sp.Basic:
    """The rule's condition if numbers bear it out, or else what the numbers alone make plain."""
    points = _points(model)
    limits = [threshold(point) for point in points[:8]]
    try:
        condition = _by_cases(rule, points)
    except _UnknownError:
        condition = sp.true if limits[0] else never
    (symbol,) = order.free_symbols

    def is_borne_out(point: Point, limit: mpf) -> bool:
        is_plain = not limit or mpmath.isinf(limit)
        for trial in (mpf(0.01), mpf(100)) if is_plain else (limit * 0.9, limit * 1.1):
            values = {**point, symbol: trial * int(order / symbol)}
            if bool(condition.xreplace({key: sp.Float(v) for key, v in values.items()})) != (trial < limit):
                return False
        return True

    if not all(map(is_borne_out, points, limits)):
        raise UnknownTailError("no condition for existence could be derived from this tail")
    # Cases by sign leave out the zero between them, where the formula may read 0/0.
    for param in model.params:
        if 0 in model.domains[param] and condition.has(param > 0) and condition.has(param < 0):
            limit = threshold({**points[0], param: mpf(0)})
            if limit and mpmath.isfinite(limit):
                raise UnknownTailError(f"no condition for existence could be derived for {param} = 0")
            condition |= sp.Eq(param, 0) if limit else never & sp.Eq(param, 0)
    return condition
