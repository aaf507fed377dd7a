"""The last resort for an expectation: tails too heavy, or a spread too narrow, for doubles."""

import itertools
import math
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property

import mpmath
import sympy as sp

from ogive.derive.accurate.evaluator import Evaluation
from ogive.derive.definition import Definition
from ogive.derive.formulas import tails
from ogive.derive.formulas.algebra import merged
from ogive.derive.formulas.formulary import Formulary, formulary_of
from ogive.derive.isolation import isolated
from ogive.derive.model import model_of
from ogive.derive.probing import off_poles

Ends = tuple[sp.Expr, sp.Expr]

_MOST_PIECES = 60


def finds_all_mass(
    formulary: Formulary, values: Mapping[sp.Symbol, mpmath.mpf], ends: Ends | None = None
) -> bool:
    """Whether quadrature finds all the probability. It cannot cross a deep valley between two peaks."""
    model, run = formulary.model, Evaluation(values)
    ends = ends or model.ends
    span = Evaluation(values, digits=60).span(ends)
    far = (span.point(mpmath.mpf(side * span.reach(side)))[0] for side in (-1, 1))
    first, last = (Evaluation({**values, model.x: x})(model.cdf) for x in far)
    # Where the formula fails so far out, take it that the CDF does reach 0 and 1.
    mass = (last if 0 <= last <= 1 else 1) - (first if 0 <= first <= 1 else 0)
    return bool(abs(run(sp.Integral(formulary.pdf, (model.x, *ends))) - mass) < 1e-13)


class Precise:
    """One distribution in mpmath. An integral that diverges is infinite, and one that fails is NaN."""

    @isolated
    def __init__(
        self, definition: Definition, params: Mapping[str, float], quantiles: Sequence[float]
    ) -> None:
        self._model = model_of(definition)
        self._formulary = formulary_of(self._model)
        self._exact = {param: mpmath.mpf(params[param.name]) for param in self._model.params}
        self._point = off_poles(self._model, params)
        low, high = map(Evaluation(self._point), self._model.ends)
        self._cuts = sorted({x for x in quantiles if low < x < high})

    @cached_property
    def _pieces(self) -> list[Ends]:
        """The support, cut until quadrature finds the probability of each piece. Empty if it never does."""
        support = self._model.ends
        if finds_all_mass(self._formulary, self._point):
            return [support]
        waiting, found = list(itertools.pairwise([support[0], *map(sp.Rational, self._cuts), support[1]])), []
        while waiting:
            low, high = ends = waiting.pop()
            if finds_all_mass(self._formulary, self._point, ends):
                found.append(ends)
            elif len(waiting) + len(found) > _MOST_PIECES or not (low.is_Rational and high.is_Rational):
                return []
            else:
                middle = sp.Rational(math.sqrt(low) * math.sqrt(high)) if low > 0 else (low + high) / 2
                waiting += [(low, middle), (middle, high)]
        return found

    @isolated
    def tail_index(self, side: int) -> float:
        return float(tails.tail_index(self._model, self._exact, side))

    @isolated
    def decay_rate(self, side: int) -> float:
        unit = max(map(abs, self._cuts), default=1.0)
        return float(tails.decay_rate(self._model, self._point, side, unit))

    @isolated
    def power(self, order: float) -> float:
        return self._of(lambda x: x ** sp.Rational(order))

    @isolated
    def power_about(self, order: int, centre: float, unit: float) -> float:
        """An odd power may be zero, so the error is judged beside 1."""
        return self._of(lambda x, centre, unit: 1 + ((x - centre) / unit) ** order, centre, unit) - 1

    @isolated
    def exponential(self, t: float) -> float:
        return self._of(lambda x, t: sp.exp(t * x), t)

    @isolated
    def entropy(self) -> float:
        return self._of(lambda x: -self._formulary.logpdf) if self._model.mass == 0 else math.nan

    @isolated
    def score_product(self, row: int, column: int) -> float:
        if self._model.mass != 0:
            return math.nan
        first, second = (self._formulary.derivative(self._model.params[index]) for index in (row, column))
        return self._of(lambda x: first * second) if row == column else self._covariance(first, second)

    def _covariance(self, first: sp.Expr, second: sp.Expr) -> float:
        """It may be zero, which no relative error describes, so it is then judged beside a square."""
        value = self._of(lambda x: first * second)
        if math.isnan(value):
            return self._of(lambda x: first * (first + second)) - self._of(lambda x: first**2)
        return value

    @isolated
    def residual_life(self, age: float) -> float:
        x, start, sf = self._model.x, sp.Dummy(real=True), self._formulary.sf
        integral = sp.Integral(sf, (x, start, self._model.ends[1])) / sf.xreplace({x: start})
        return self._settled([integral], {start: mpmath.mpf(age)})

    def _of(self, function: Callable[..., sp.Expr], *numbers: float) -> float:
        values = {sp.Dummy(real=True): mpmath.mpf(number) for number in numbers}
        x = self._model.x
        integrand = merged(function(x, *values) * self._formulary.pdf)
        parts = [sp.Integral(integrand, (x, *ends)) for ends in self._pieces]
        if parts and self._model.mass != 0:
            parts.append(self._model.mass * function(self._model.support[0], *values))
        return self._settled(parts, values)

    def _settled(self, parts: list[sp.Expr], values: dict[sp.Symbol, mpmath.mpf]) -> float:
        runs = [Evaluation(self._point | values, digits=34) for _ in parts]
        terms = [run(part) for run, part in zip(runs, parts, strict=True)]
        error = mpmath.fsum(run.error * abs(term) for run, term in zip(runs, terms, strict=True))
        total = mpmath.fsum(terms)
        is_settled = terms and isinstance(total, mpmath.mpf) and not error > 1e-10 * abs(total)
        return float(total) if is_settled else math.nan
