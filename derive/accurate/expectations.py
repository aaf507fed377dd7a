"""The last resort for an expectation: tails too heavy, or a spread too narrow, for doubles."""

import math
from collections.abc import Callable, Mapping

import mpmath
import sympy as sp

from ogive.derive.accurate.evaluator import Evaluation
from ogive.derive.definition import Definition
from ogive.derive.formulas import tails
from ogive.derive.formulas.formulary import formulary_of
from ogive.derive.model import model_of


class Precise:
    """One distribution in mpmath. An integral that diverges is infinite, and one that fails is NaN."""

    def __init__(
        self, definition: Definition, params: Mapping[str, float], body: tuple[float, float]
    ) -> None:
        """`body` is two points, such as the quartiles."""
        self._model = model_of(definition)
        self._formulary = formulary_of(self._model)
        self._point = {param: mpmath.mpf(params[param.name]) for param in self._model.params}
        low, high = definition.support_at(params)
        self._body = body if low < body[0] < body[1] < high else None

    def tail_index(self, side: int) -> float:
        return float(tails.tail_index(self._model, self._point, side))

    def decay_rate(self, side: int) -> float:
        unit = max(map(abs, self._body or (1.0,)))
        return float(tails.decay_rate(self._model, self._point, side, unit))

    def power(self, order: float) -> float:
        return self._of(lambda x: x ** sp.Rational(order))

    def power_about(self, order: int, centre: float, unit: float) -> float:
        """An odd power may be zero, so the error is judged beside 1."""
        return self._of(lambda x, centre, unit: 1 + ((x - centre) / unit) ** order, centre, unit) - 1

    def exponential(self, t: float) -> float:
        return self._of(lambda x, t: sp.exp(t * x), t)

    def entropy(self) -> float:
        return self._of(lambda x: -self._formulary.logpdf)

    def score_product(self, row: int, column: int) -> float:
        first, second = (self._formulary.derivative(self._model.params[index]) for index in (row, column))
        return self._of(lambda x: first * second)

    def residual_life(self, age: float) -> float:
        x, start, sf = self._model.x, sp.Dummy(real=True), self._formulary.sf
        integral = sp.Integral(sf, (x, start, self._model.support[1])) / sf.xreplace({x: start})
        return self._settled(integral, {start: mpmath.mpf(age)}, None)

    def _of(self, function: Callable[..., sp.Expr], *numbers: float) -> float:
        values = {sp.Dummy(real=True): mpmath.mpf(number) for number in numbers}
        x = self._model.x
        integral = sp.Integral(function(x, *values) * self._formulary.pdf, (x, *self._model.support))
        return self._settled(integral, values, self._body)

    def _settled(
        self, expr: sp.Expr, values: dict[sp.Symbol, mpmath.mpf], body: tuple[float, float] | None
    ) -> float:
        """The integrand may peak far from the body, so its own peak is tried too."""
        for focus in dict.fromkeys((None, body)):
            run = Evaluation(self._point | values, digits=34, focus=focus and tuple(map(mpmath.mpf, focus)))
            value = run(expr)
            if isinstance(value, mpmath.mpf) and value and not mpmath.isnan(value) and run.error < 1e-10:
                return float(value)
        return 0.0 if value == 0 else math.nan
