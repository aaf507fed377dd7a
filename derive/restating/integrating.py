"""From a density or a hazard to its CDF, which is verified against it before it is trusted."""

import ast
import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial

import mpmath
import sympy as sp
from mpmath import mpf

from ogive.derive.accurate import limits
from ogive.derive.accurate.evaluator import Evaluation
from ogive.derive.deadline import TimeLimitError, within
from ogive.derive.definition import Definition, End
from ogive.derive.formulas.algebra import factored, tidy
from ogive.derive.formulas.printing import text_of
from ogive.derive.model import exact, model_of
from ogive.derive.parse import FUNCTIONS, Reader, syntax_tree
from ogive.derive.restating.ends import INFINITIES, limit_of
from ogive.derive.restating.forms import from_density, from_hazard
from ogive.derive.restating.kinds import KINDS
from ogive.derive.restating.members import Member, Sampled, members_of
from ogive.derive.restating.rules import by_sympy
from ogive.derive.restating.search import antiderivative
from ogive.derive.restating.text import rewritten, source
from ogive.runtime.errors import FormulaError

SEARCH_SECONDS, SYMPY_SECONDS, CHECK_SECONDS = 15, 5, 20

_POSITIONS = (-7, -3, -1.3, -0.4, 0.5, 1.4, 3, 7)
_HYPERBOLIC = (sp.sinh, sp.cosh, sp.tanh, sp.coth, sp.sech, sp.csch)
_RELATIONS = {ast.Gt: 1, ast.GtE: 1, ast.Lt: -1, ast.LtE: -1, ast.Eq: 0, ast.NotEq: 0}
"""The side of its number on which each holds."""

Ends = set[tuple[sp.Expr, sp.Expr]]
"""The supports that the members were found to have."""


def integrated(kind: str, given: Definition, *, is_support_stated: bool) -> tuple[str, tuple[End, End]]:
    """The CDF and its support, where `given.cdf` is in fact a "pdf" or a "hazard"."""
    try:
        cdf, ends = _in_pieces(kind, given, {})
    except FormulaError as error:
        # As for a CDF, a formula with a lower end of its own need not be told that it may be negative.
        given = replace(given, support=(-math.inf, math.inf))
        if is_support_stated or isinstance(error, TimeLimitError) or not _has_lower_end(kind, given):
            raise
        try:
            cdf, ends = _in_pieces(kind, given, {})
        except FormulaError:
            raise error from None
    low, high = (_end({pair[side] for pair in ends}, stated) for side, stated in enumerate(given.support))
    return cdf, (low, high)


def _end(found: set[sp.Expr], stated: End) -> End:
    """An end that is neither a number nor a parameter is left to follow from the CDF."""
    end = found.pop() if len(found) == 1 else sp.nan
    return end.name if end.is_Symbol else float(end) if end.is_Rational else stated


def _has_lower_end(kind: str, given: Definition) -> bool:
    tree = syntax_tree(given.cdf)
    if (test := _first_test(tree)) is not None:
        pieces = (replace(given, cdf=source(_chosen(tree, test, holds))) for holds in (True, False))
        return any(_has_lower_end(kind, piece) for piece in pieces)
    return any(member.ends[0].free_symbols for member in _Integral(kind, given, {}).members)


def _in_pieces(kind: str, given: Definition, held: Mapping[str, float]) -> tuple[str, Ends]:
    """Each side of a where(q > 0, a, b) is integrated on its own part of the domain."""
    tree = syntax_tree(given.cdf)
    if (test := _first_test(tree)) is None:
        integral = within(CHECK_SECONDS, f"checking the {KINDS[kind]}", lambda: _Integral(kind, given, held))
        return text_of(integral.cdf()), {member.ends for member in integral.members}
    name, side, number = _comparison(test, given)
    domain, texts, ends = given.bounds[name], [], Ends()
    for holds in (True, False):
        piece, values, sign = (
            replace(given, cdf=source(_chosen(tree, test, holds))),
            held,
            side * (2 * holds - 1),
        )
        if sign:
            part = (
                replace(domain, low=max(domain.low, number))
                if sign > 0
                else replace(domain, high=min(domain.high, number))
            )
            if not part.low < part.high:
                continue
            part = replace(part, low_closed=False, high_closed=False)
            piece = replace(piece, domains=tuple({**given.bounds, name: part}.values()))
        elif holds == isinstance(test.ops[0], ast.Eq):
            if number not in domain:
                continue
            values = {**held, name: number}
        text, found = _in_pieces(kind, piece, values)
        texts, ends = [*texts, text], ends | found
    return texts[0] if len(set(texts)) == 1 else f"where({source(test)}, {', '.join(texts)})", ends


def _first_test(tree: ast.expr) -> ast.Compare | None:
    return next(filter(None, map(_test_of, ast.walk(tree))), None)


def _test_of(node: ast.AST) -> ast.Compare | None:
    match node:
        case ast.Call(ast.Name("where"), [ast.Compare() as test, _, _], []):
            return test
    return None


def _chosen(tree: ast.expr, test: ast.Compare, holds: bool) -> ast.expr:
    def change(node: ast.AST) -> ast.expr | None:
        is_same = isinstance(node, ast.Call) and (own := _test_of(node)) and ast.dump(own) == ast.dump(test)
        return _chosen(node.args[2 - holds], test, holds) if is_same and isinstance(node, ast.Call) else None

    return rewritten(tree, change)


def _comparison(test: ast.Compare, given: Definition) -> tuple[str, int, float]:
    """The parameter, the side of the number on which the test holds (0 for == and !=), and that number."""
    if len(test.ops) == 1 and type(test.ops[0]) in _RELATIONS:
        for one, other, sign in ((test.left, test.comparators[0], 1), (test.comparators[0], test.left, -1)):
            if isinstance(one, ast.Name) and one.id in given.params:
                with suppress(FormulaError):  # it is no number
                    return (
                        one.id,
                        sign * _RELATIONS[type(test.ops[0])],
                        float(Reader(source(other), {}).read()),
                    )
    raise FormulaError(
        f"a density or a hazard can be in pieces by one parameter against a number, not by {source(test)}. "
        "Give the range of x as the support"
    )


class _Integral:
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
        checking, f, x = f"checking the {self._name}", self._function, self._x
        within(CHECK_SECONDS, checking, self._check_sign)
        ways = [
            (SEARCH_SECONDS, lambda algebra: antiderivative(f, x, algebra)),
            (SYMPY_SECONDS, lambda algebra: by_sympy(f, x)),
        ]
        for seconds, way in ways:
            # Each has an algebra of its own, since an interrupted one may hold half a result.
            algebra = Sampled(self.members)
            try:
                found = within(seconds, "integrating", partial(way, algebra))
            except TimeLimitError:
                found = None  # the refusal below gives the limit
            if (
                found is not None
                and (cdf := within(CHECK_SECONDS, checking, partial(self._verified, found, algebra)))
                is not None
            ):
                return cdf
            if self._is_density and seconds == SEARCH_SECONDS:
                within(CHECK_SECONDS, checking, self._check_by_quadrature)
        raise FormulaError(
            f"no CDF in closed form was found for this {self._name}, within the limit of "
            f"{SEARCH_SECONDS + SYMPY_SECONDS} s and in the functions that a formula may use. "
            "If you know the CDF, give that instead"
        )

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
        low, high = (text_of(end).replace("oo", "inf") for end in member.ends)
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
        if cdf in INFINITIES:
            raise self._divergent(self.members[0])
        if cdf is sp.nan or (cdf := algebra.without_sizes(cdf)).has(sp.Abs) or not self._has_slope(cdf):
            return None
        for member in self.members:
            start = limit_of(cdf, member, -1)
            if start in INFINITIES or (not self._is_density and start == 1):
                raise self._divergent(member)
            total = limit_of(cdf, member, 1) - start if self._is_density else sp.S.One
            if mpmath.isnan(value := member.value(total)):
                return None
            if abs(value - 1) > 1e-15:
                number = mpmath.nstr(value, max(7, 2 - int(mpmath.log10(min(abs(value - 1), 1)))))
                formula = (
                    ""
                    if total.is_Integer or total.is_infinite
                    else f"{text_of(tidy(factored(total)))}, which is "
                )
                raise self._unnormalised(formula + number, member)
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

    def _has_slope(self, cdf: sp.Expr) -> bool:
        """Whether its density is the function given, wherever that can be computed."""
        slope, density = cdf.diff(self._x), self._function * (1 if self._is_density else 1 - cdf)
        agreements = []
        for member in self.members:
            for point in map(member.at, _POSITIONS[1:-1]):
                if 1e-100 < abs(wanted := point(density)) < 1e100:
                    agreements.append(abs(point(slope) - wanted) < 1e-14 * abs(wanted))
        return len(agreements) >= len(self.members) and all(agreements)
