"""From a density or a hazard to its CDF, which is verified against it before it is trusted."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import TypeVar

import mpmath
import sympy as sp
from mpmath import mpf

from ogive.derive.accurate import limits
from ogive.derive.accurate.evaluator import Evaluation
from ogive.derive.deadline import TimeLimitError, within
from ogive.derive.definition import Definition, number_text
from ogive.derive.formulas.algebra import factored, tidy
from ogive.derive.formulas.printing import text_of
from ogive.derive.model import exact, model_of
from ogive.derive.parse import FUNCTIONS, Reader
from ogive.derive.restating.ends import INFINITIES, limit_of
from ogive.derive.restating.forms import from_density, from_hazard
from ogive.derive.restating.kinds import KINDS
from ogive.derive.restating.members import Member, Sampled, members_of
from ogive.derive.restating.rules import by_sympy
from ogive.derive.restating.search import antiderivative
from ogive.runtime.errors import FormulaError

T = TypeVar("T")

SEARCH_SECONDS, SYMPY_SECONDS, CHECK_SECONDS = 15, 5, 20

_POSITIONS = (-7, -3, -1.3, -0.4, 0.5, 1.4, 3, 7)
_HYPERBOLIC = (sp.sinh, sp.cosh, sp.tanh, sp.coth, sp.sech, sp.csch)


class Integral:
    """Of a function in one piece. `held` are the parameters that have one value in it."""

    def __init__(self, kind: str, given: Definition, held: Mapping[str, float]) -> None:
        model = model_of(replace(given, cdf="x"))  # for its symbols, since the formula is no CDF
        names = {each.name: exact(held[each.name]) if each.name in held else each for each in model.params}
        function = Reader(given.cdf, {"x": model.x, **names}).read()
        self._function = function.replace(lambda n: isinstance(n, _HYPERBOLIC), lambda n: n.rewrite(sp.exp))
        self._is_density, self._name, self._x = kind == "pdf", KINDS[kind], model.x
        self.members = members_of(self._function, model)
        if not self.members:
            raise FormulaError("the support is empty: its lower end is not below its upper end")

    def cdf(self) -> sp.Expr:
        f, x = self._function, self._x
        self._checking(self._check_sign)
        if (cdf := self._attempt(SEARCH_SECONDS, partial(antiderivative, f, x))) is not None:
            return cdf
        if self._is_density:
            self._checking(self._check_by_quadrature)
        if (cdf := self._attempt(SYMPY_SECONDS, lambda _: by_sympy(f, x))) is not None:
            return cdf
        raise FormulaError(
            f"no CDF in closed form was found for this {self._name}, within the limit of "
            f"{SEARCH_SECONDS + SYMPY_SECONDS} s and in the functions that a formula may use. "
            "If you know the CDF, give that instead"
        )

    def _checking(self, work: Callable[[], T]) -> T:
        return within(CHECK_SECONDS, f"checking the {self._name}", work)

    def _attempt(self, seconds: float, way: Callable[[Sampled], sp.Expr | None]) -> sp.Expr | None:
        algebra = Sampled(self.members)  # its own, since an interrupted one may hold half a result
        try:
            found = within(seconds, "integrating", partial(way, algebra))
        except TimeLimitError:
            return None
        return None if found is None else self._checking(partial(self._verified, found, algebra))

    def _check_sign(self) -> None:
        for member in self.members:
            for position in _POSITIONS:
                value = member.at(position)(self._function)
                if isinstance(value, mpmath.mpc) or value < 0:
                    fault = "not a real number" if isinstance(value, mpmath.mpc) else "negative"
                    raise FormulaError(
                        f"the {self._name} is {fault} at {member.describe(position)}. {self._advice(member)}"
                    )

    def _advice(self, member: Member) -> str:
        if sp.Symbol("e", positive=True) in member.values:
            return "Here e is a parameter: Euler's number is E"
        low, high = (number_text(float(end)) if end.is_Number else text_of(end) for end in member.ends)
        return (
            f"Check the formula, its support, here ({low}, {high}), and the bounds of its parameters, "
            "which are positive unless stated"
        )

    def _check_by_quadrature(self) -> None:
        """A slip often leaves a density without a closed form, and is then the better thing to report."""
        for member in self.members[:2]:
            with mpmath.workdps(15):
                found = limits.integral(partial(self._value, member), member.span)
            if abs(found.value - 1) > 1e-6 + 100 * found.error:
                raise self._unnormalised(mpmath.nstr(found.value, 7), member)

    def _value(self, member: Member, at: mpf) -> mpf:
        return Evaluation({**member.values, self._x: at}, digits=20)(self._function)

    def _unnormalised(self, total: str, member: Member) -> FormulaError:
        total = total.replace("+inf", "infinity").removesuffix(".0")
        return FormulaError(
            f"the density integrates to {total} at {member.describe()}, not to 1. {self._advice(member)}"
        )

    def _verified(self, found: sp.Expr, algebra: Sampled) -> sp.Expr | None:
        """The CDF, or None if the antiderivative is wrong or of no use. A fault of the function is raised."""
        found = algebra.without_sizes(found)
        if not all(call.func.__name__ in FUNCTIONS for call in found.atoms(sp.Function)):
            return None
        cdf = (from_density if self._is_density else from_hazard)(found, algebra)
        if cdf in INFINITIES and self._has_slope(found, self._function):
            raise self._divergent(self.members[0])
        if cdf in (*INFINITIES, sp.nan) or (cdf := algebra.without_sizes(cdf)).has(sp.Abs):
            return None
        if not self._has_slope(cdf, self._function * (1 if self._is_density else 1 - cdf)):
            return None
        for member in self.members:
            start = limit_of(cdf, member, -1)
            if start in INFINITIES or (not self._is_density and start == 1):
                raise self._divergent(member)
            total = limit_of(cdf, member, 1) - start if self._is_density else sp.S.One
            if mpmath.isnan(value := member.value(total)):
                return None
            if abs(value - 1) > 1e-15:
                raise self._unnormalised(_shown(total, value), member)
            if not abs(member.value(start)) < 1e-15:
                raise FormulaError(
                    f"the {self._name} has one CDF at {self.members[0].describe()}, and another at "
                    f"{member.describe()}. {self._advice(member)}"
                )
        return cdf

    def _divergent(self, member: Member) -> FormulaError:
        return FormulaError(
            f"the {self._name} integrates to infinity from the lower end of the support, at "
            f"{member.describe()}. {self._advice(member)}"
        )

    def _has_slope(self, expr: sp.Expr, wanted: sp.Expr) -> bool:
        """Wherever that can be computed."""
        slope, agreements = expr.diff(self._x), []
        for member in self.members:
            for point in map(member.at, _POSITIONS[1:-1]):
                if 1e-100 < (size := abs(point(wanted))) < 1e100:
                    agreements.append(abs(point(slope) - point(wanted)) < 1e-14 * size)
        return len(agreements) >= len(self.members) and all(agreements)


def _shown(total: sp.Expr, value: mpf) -> str:
    """With enough digits to tell it from 1."""
    number = mpmath.nstr(value, max(7, 2 - int(mpmath.log10(min(abs(value - 1), 1)))))
    is_plain = total.is_Integer or total.is_infinite
    return number if is_plain else f"{text_of(tidy(factored(total)))}, which is {number}"
