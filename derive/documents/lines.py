"""Breaking a formula into lines that fit a page, at the places where an author would."""

from __future__ import annotations

import re
from collections.abc import Iterator

import sympy as sp

from ogive.derive.accurate.nodes import Total
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.formulas.printing import latex_of, ordered_terms

WIDTH = 400.0
"""In points, for 10-point type on a line of 455, which leaves room for the equation's number."""

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|\S")
_POINTS = {
    **dict.fromkeys((r"\left", r"\right"), 2.0),
    **dict.fromkeys((r"\biggl", r"\biggr"), 2.5),
    **dict.fromkeys((r"\mathrm", r"\operatorname", r"\limits", "&"), 0.0),
    **dict.fromkeys("+-", 12.2),
    **dict.fromkeys("()[],'!", 4.2),
    **dict.fromkeys((r"\sum", r"\prod", r"\int", r"\exp", r"\sin", r"\cos", r"\tan", r"\binom"), 18.0),
    **dict.fromkeys((r"\times", r"\cdot", r"\sqrt", r"\ln", r"\quad", r"\infty", "=", "<", ">"), 12.5),
    r"\qquad": 20.0,
}
_LETTER, _SCRIPT = 6.0, 0.72
_STACKS = (r"\frac", r"\binom")


def width(latex: str) -> float:
    """An estimate, in points, that errs on the wide side."""
    tokens = iter(_TOKEN.findall(latex))

    def piece(token: str, is_script: bool) -> float:
        if token == "{":
            return row(is_script)
        if token in ("^", "_"):
            return _SCRIPT * piece(next(tokens, ""), True)
        if token in _STACKS:
            return 4 + _POINTS.get(token, 0) + max(piece(next(tokens, ""), is_script) for _ in range(2))
        return 8.0 if is_script and token in "+-=" else _POINTS.get(token, _LETTER)

    def row(is_script: bool) -> float:
        return sum(piece(token, is_script) for token in iter(lambda: next(tokens, "}"), "}"))

    return row(False)


class Breaker:
    """`room` is the width of a line, after the left side. Where it `is_summed`, x is an observation."""

    def __init__(self, formulary: Formulary, room: float, *, is_summed: bool = False) -> None:
        self.formulary, self.room, self._is_summed = formulary, room, is_summed

    def lines(self, expr: sp.Expr) -> list[str]:
        found: list[str] = []
        for piece in self._pieces(expr, self.room - 25, self._is_summed):
            joined = f"{found[-1]} {piece.removeprefix(_TIMES)}" if found else ""
            if found and width(joined) <= self.room:
                found[-1] = joined
            else:
                found.append(piece)
        return found

    def _pieces(self, expr: sp.Expr, room: float, is_summed: bool) -> list[str]:
        """The print, cut wherever a line may end. Each piece after the first starts with its operator."""
        whole = latex_of(expr, self.formulary, is_summed=is_summed)
        if width(whole) <= room or room < 60:
            return [whole]
        if expr.is_Add:
            return list(self._terms(expr, room, is_summed))
        if expr.is_Mul:
            return self._factors(expr, room, is_summed)
        hole = sp.Symbol("HOLE")
        inner = max(
            expr.args,
            key=lambda each: (
                width(latex_of(each, self.formulary, is_summed=is_summed)) * isinstance(each, sp.Expr)
            ),
        )
        is_summed = is_summed or isinstance(expr, Total)
        pieces = self._pieces(inner, room - 45, is_summed)
        if expr.is_Pow and inner == expr.base:
            return _enclosed("", pieces, f"^{{{latex_of(expr.exp, self.formulary, is_summed=is_summed)}}}")
        if isinstance(expr, sp.exp | sp.log):
            return _enclosed(r"\exp" if isinstance(expr, sp.exp) else r"\ln", pieces, "")
        if isinstance(expr, Total | sp.Sum | sp.Integral) and inner == expr.args[0]:
            frame = latex_of(expr.func(hole, *expr.args[1:]), self.formulary)
            before, _, after = frame.partition(latex_of(hole, self.formulary))
            if inner.is_Add or inner.could_extract_minus_sign() or after:
                return _enclosed(before, pieces, after)
            return [before + pieces[0], *pieces[1:]]
        return [whole]

    def _terms(self, total: sp.Expr, room: float, is_summed: bool) -> Iterator[str]:
        for place, term in enumerate(ordered_terms(total)):
            is_negative = term.could_extract_minus_sign()
            first, *rest = self._as_factor(-term if is_negative else term, room - 12, is_summed)
            yield f"{'-' if is_negative else '+' * bool(place)} {first}".lstrip()
            yield from rest

    def _factors(self, product: sp.Expr, room: float, is_summed: bool) -> list[str]:
        """The short factors first, as one fraction; then each long one, with any sum or integral last."""
        factors = sorted(
            product.args,
            key=lambda each: (each.has(Total, sp.Sum, sp.Integral), self._width(each, is_summed)),
        )
        count = len(factors) - 1
        while count and self._width(sp.Mul(*factors[:count]), is_summed) > room:
            count -= 1
        front = sp.Mul(*factors[:count])
        pieces = [] if front in (1, -1) else self._as_factor(front, room, is_summed)
        for factor in factors[count:]:
            first, *rest = self._as_factor(factor, room - 12, is_summed)
            pieces += [_TIMES * bool(pieces) + first, *rest]
        return [f"- {pieces[0]}", *pieces[1:]] if front == -1 else pieces

    def _as_factor(self, expr: sp.Expr, room: float, is_summed: bool) -> list[str]:
        if not expr.is_Add:
            return self._pieces(expr, room, is_summed)
        pieces = self._pieces(expr, room - 16, is_summed)
        return _enclosed("", pieces, "") if pieces[1:] else [rf"\left({pieces[0]}\right)"]

    def _width(self, expr: sp.Expr, is_summed: bool) -> float:
        return width(latex_of(expr, self.formulary, is_summed=is_summed))


_TIMES = r"\times "


def _enclosed(before: str, pieces: list[str], after: str) -> list[str]:
    """In brackets of a fixed size, since those that stretch cannot cross a line."""
    pieces = [rf"{before}\biggl[ {pieces[0]}", *pieces[1:]]
    return [*pieces[:-1], rf"{pieces[-1]} \biggr]{after}"]
