"""Integrating a density or a hazard piece by piece, on the support that its formula gives it."""

import ast
import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

import sympy as sp

from ogive.derive.deadline import TimeLimitError, within
from ogive.derive.definition import Definition, Domain, End
from ogive.derive.formulas.printing import text_of
from ogive.derive.parse import Reader, syntax_tree
from ogive.derive.restating.integrating import CHECK_SECONDS, Integral
from ogive.derive.restating.kinds import KINDS
from ogive.derive.restating.text import rewritten, source
from ogive.runtime.errors import FormulaError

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
    return any(member.ends[0].free_symbols for member in Integral(kind, given, {}).members)


def _in_pieces(kind: str, given: Definition, held: Mapping[str, float]) -> tuple[str, Ends]:
    """Each side of a where(q > 0, a, b) is integrated on its own part of the domain."""
    tree = syntax_tree(given.cdf)
    if (test := _first_test(tree)) is None:
        integral = within(CHECK_SECONDS, f"checking the {KINDS[kind]}", lambda: Integral(kind, given, held))
        return text_of(integral.cdf()), {member.ends for member in integral.members}
    texts, ends = [], Ends()
    for holds in (True, False):
        if (piece := _piece(given, held, test, holds)) is not None:
            text, found = _in_pieces(kind, *piece)
            texts.append(text)
            ends |= found
    return texts[0] if len(set(texts)) == 1 else f"where({source(test)}, {', '.join(texts)})", ends


def _piece(
    given: Definition, held: Mapping[str, float], test: ast.Compare, holds: bool
) -> tuple[Definition, Mapping[str, float]] | None:
    """Where the test holds, or fails: the family and the values that are held. None if that is nowhere."""
    name, side, number = _comparison(test, given)
    piece = replace(given, cdf=source(_chosen(syntax_tree(given.cdf), test, holds)))
    domain = given.bounds[name]
    if not side:
        if holds != isinstance(test.ops[0], ast.Eq):
            return piece, held
        return (piece, {**held, name: number}) if number in domain else None
    is_above = (side > 0) == holds
    low, high = (max(domain.low, number), domain.high) if is_above else (domain.low, min(domain.high, number))
    domains = {**given.bounds, name: Domain(low, high)}
    return (replace(piece, domains=tuple(domains.values())), held) if low < high else None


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
                    number = float(Reader(source(other), {}).read())
                    return one.id, sign * _RELATIONS[type(test.ops[0])], number
    raise FormulaError(
        f"a density or a hazard can be in pieces by one parameter against a number, not by {source(test)}. "
        "Give the range of x as the support"
    )
