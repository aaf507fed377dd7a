"""From the cases of a printed formula, and its conditions, to one formula with bounds and a support."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import mpmath
import sympy as sp

from ogive.derive.accurate.evaluator import Evaluation
from ogive.derive.check.claims import Assumption
from ogive.derive.check.ranges import both_ways, domain_of, ends_of
from ogive.derive.definition import Domain, End, number_text
from ogive.derive.formulas.algebra import Algebra
from ogive.derive.formulas.printing import text_of
from ogive.derive.formulas.solving import solutions
from ogive.derive.restating.letters import X
from ogive.derive.restating.members import bases_of
from ogive.runtime.errors import FormulaError


@dataclass(frozen=True)
class Case:
    """A formula, and the comparisons under which it holds."""

    value: sp.Expr
    comparisons: tuple[Assumption, ...]

    def on(self, symbol: sp.Symbol) -> list[Assumption]:
        """Those of the symbol with a number, with the symbol on the left."""
        ways = both_ways(self.comparisons)
        return [each for each in ways if each.left in (symbol, sp.Abs(symbol)) and each.right.is_number]


def shown(comparison: Assumption) -> str:
    return f"{text_of(comparison.left)} {comparison.relation} {text_of(comparison.right)}"


def selector_of(cases: Sequence[Case]) -> sp.Symbol | None:
    """The parameter whose value tells the cases apart, if there are several."""
    if len(cases) == 1:
        return None
    symbols = {symbol for case in cases for each in case.comparisons for symbol in each.left.free_symbols}
    symbols |= {symbol for case in cases for each in case.comparisons for symbol in each.right.free_symbols}
    for symbol in sorted(symbols - {X}, key=str):
        said = [frozenset(case.on(symbol)) for case in cases]
        if len(set(said)) == len(cases) and all(said[:-1]):
            return symbol
    raise FormulaError(
        "its cases must differ by one parameter against a number, as in q > 0 and q < 0. "
        "Of cases by x, all but one must be 0 or 1"
    )


def in_pieces(cases: Sequence[Case], texts: Sequence[str], selector: sp.Symbol) -> str:
    """Single values first, then ranges from the lowest up. The last serves wherever no other does."""

    def test(case: Case) -> tuple[bool, float, str]:
        said = {each.relation: float(each.right) for each in case.on(selector)}
        relation = next((each for each in ("=", "<", "<=") if each in said), "")
        return relation != "=", said.get(relation, math.inf), "==" if relation == "=" else relation

    tests = sorted(zip(map(test, cases), texts, cases, strict=True), key=lambda each: each[0][:2])
    if len(tests) > 1 and not tests[-2][0][2]:
        # "q > 0" and "otherwise": neither has an upper end, so the lower end of the first tells them apart.
        starts = [each for each in tests[-2][2].on(selector) if each.relation in (">", ">=", "!=")]
        if not starts or tests[-1][2].on(selector) or not all(each[0][2] for each in tests[:-2]):
            raise FormulaError(f"its cases overlap in {selector}")
        tests[-2] = (True, float(starts[-1].right), starts[-1].relation), *tests[-2][1:]
    text = tests[-1][1]
    for (_, number, relation), piece, _ in tests[-2::-1]:
        text = f"where({selector} {relation} {number_text(number)}, {piece}, {text})"
    return text


def bounds_of(symbol: sp.Symbol, cases: Sequence[Case], selector: sp.Symbol | None) -> Domain | None:
    """All that the cases cover. None if they say nothing of it."""
    domains = []
    for case in cases:
        said = case.on(symbol)
        point = next((float(each.right) for each in said if each.relation == "="), None)
        if point is not None and symbol == selector:
            domains.append(Domain(point, point, True, True))
        elif ends := ends_of(symbol, said):
            if (domain := domain_of(ends)) is None:
                raise FormulaError(f"its conditions leave no value for {symbol}")
            domains.append(domain)
        elif any(each.relation == "!=" and each.right <= 0 for each in said):
            domains.append(Domain(-math.inf, math.inf))
        elif symbol == selector:  # "otherwise", or away from a positive value
            is_signed = any(each.right <= 0 for other in cases for each in other.on(symbol))
            domains.append(Domain(-math.inf if is_signed else 0.0, math.inf))
    if not domains:
        return None
    first = min(domains, key=lambda each: (each.low, not each.low_closed))
    last = max(domains, key=lambda each: (each.high, each.high_closed))
    return Domain(first.low, last.high, first.low_closed, last.high_closed)


def support_of(cases: Sequence[Case]) -> tuple[End, End] | None:
    """None if they say nothing of x. An end that the formula itself implies is left open."""
    found = []
    for case in cases:
        said = [each for each in case.comparisons if each.left.has(X) or each.right.has(X)]
        plain = sorted(filter(_is_plain, said), key=lambda each: each.left.is_number or each.right.is_number)
        implied = [each for each in said if not _is_plain(each)]
        for each in implied:
            if not _is_implied(each, case.value):
                raise FormulaError(
                    f"the condition {shown(each)} cannot be applied: an end of the support is a number, one "
                    "parameter, or where a base of the formula reaches zero"
                )
        if said:
            ends = ends_of(X, plain)
            high = ends.get("<", (math.inf,))[0]
            is_open = bool(implied) or (isinstance(high, float) and high <= 0)
            found.append((ends.get(">", (-math.inf if is_open else 0.0,))[0], high))
    if not found:
        return None
    lows, highs = ({ends[side] for ends in found} for side in (0, 1))
    if (len(lows) > 1 and -math.inf not in lows) or (len(highs) > 1 and math.inf not in highs):
        raise FormulaError("its cases have different supports. Give the widest as `support`")
    return -math.inf if len(lows) > 1 else lows.pop(), math.inf if len(highs) > 1 else highs.pop()


def _is_plain(comparison: Assumption) -> bool:
    return bool(ends_of(X, [comparison])) and not any(
        isinstance(side, sp.Abs) and other.is_Symbol
        for side, other in ((comparison.left, comparison.right), (comparison.right, comparison.left))
    )


def _is_implied(comparison: Assumption, value: sp.Expr) -> bool:
    """Whether a base of the formula is zero where its two sides are equal, as one trial shows."""
    gap = comparison.left - comparison.right
    symbols = sorted((gap.free_symbols | value.free_symbols) - {X}, key=str)
    point = {symbol: mpmath.mpf(3 + place) / 17 for place, symbol in enumerate(symbols)}
    roots = (Evaluation(point)(root) for root in solutions(gap, sp.S.Zero, X, Algebra({})))
    return any(
        abs(Evaluation({**point, X: root})(base)) < 1e-20 for root in roots for base in bases_of(value, X)
    )


def unapplied(
    cases: Sequence[Case], selector: sp.Symbol | None, support: tuple[End, End] | None, params: Sequence[str]
) -> Iterator[Assumption]:
    """The comparisons among parameters that are not the range of any one. A gap at a point does no harm."""
    for each in dict.fromkeys(comparison for case in cases for comparison in case.comparisons):
        gap = each.left - each.right
        names = {symbol.name for symbol in gap.free_symbols}
        if gap.has(X) or not names & set(params) or each.relation == "!=" or names == set(support or ()):
            continue
        is_range = len(names) == 1 and bool(ends_of(next(iter(gap.free_symbols)), [each]))
        if not (is_range or (each.relation == "=" and gap.free_symbols == {selector})):
            yield each
