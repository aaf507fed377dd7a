"""Formulas as MathML, which browsers set with no script and no font to fetch."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable
from typing import Any

import sympy as sp
from sympy.printing.mathml import MathMLPresentationPrinter
from sympy.printing.precedence import PRECEDENCE

from ogive.common.tabular import as_html
from ogive.derive.accurate.evaluator import Root
from ogive.derive.definition import Definition
from ogive.derive.formulas import derivation
from ogive.derive.formulas.printing import exported
from ogive.derive.functions import Special
from ogive.derive.isolation import isolated
from ogive.runtime.errors import FormulaError

_SIDES = {"cdf": "F", "pdf": "f", "hazard": "h", "quantile": "Q", "loglik": "\N{SCRIPT SMALL L}"}
_SPELLINGS = {
    "<mo>-": "<mo>−",
    "<mn>-": "<mn>−",
    "<mo>&InvisibleTimes;</mo>": '<mspace width="0.17em"></mspace>',  # or two words would run together
}
_NAMES = {
    "gamma": ("Γ", None),
    "lowergamma": ("γ", None),
    "uppergamma": ("Γ", None),
    "beta": ("B", None),
    "gammainc": ("P", None),
    "gammaincc": ("Q", None),
    "betainc": ("I", 2),
    "polygamma": ("ψ", 0),
    "polylog": ("Li", 0),
    "LambertW": ("W", 1),
}
"""The letter of a function, and which argument is its subscript."""
_SPELLED_OUT = (
    "gammaincinv",
    "betaincinv",
    "hypergeometric",
    "RisingFactorial",
    "FallingFactorial",
    "Heaviside",
)
_PHI = sp.Function("Phi")
_EXP = sp.Function("exp")
"""Unlike SymPy's own, it stays out of denominators and does not pile up small print."""


class _Printer(MathMLPresentationPrinter):
    """Nearer to the way that papers print them."""

    def _element(self, tag: str, *children: Any) -> Any:
        element = self.dom.createElement(tag)
        for child in children:
            element.appendChild(self.dom.createTextNode(child) if isinstance(child, str) else child)
        return element

    def mathml_tag(self, e: sp.Basic) -> str:
        """SymPy would put the name in lower case, and so make a density of the normal CDF."""
        return "Φ" if isinstance(e, _PHI) else super().mathml_tag(e)

    def _as_ordered_terms(self, expr: sp.Expr, order: str | None = None) -> list[sp.Expr]:
        return sorted(expr.as_ordered_terms(), key=lambda t: (t.has(sp.Sum), t.could_extract_minus_sign()))

    def _print_Symbol(self, sym: sp.Symbol, style: str = "plain") -> Any:
        return super()._print_Symbol(sp.Symbol(re.sub(r"^lam(?![a-z])", "lambda", sym.name)), style)

    def _print_Exp1(self, e: sp.Expr | None) -> Any:
        return self._element("mi", "e")

    def _print_Sum(self, expr: sp.Sum) -> Any:
        *inner, (index, first, last) = expr.limits
        start = self._element("mrow", self._print(index), self._element("mo", "="), self._print(first))
        sign = self._element(
            "munderover", self._element("mo", "∑∏"[isinstance(expr, sp.Product)]), start, self._print(last)
        )
        body = (
            self._print(expr.func(expr.function, *inner))
            if inner
            else self.parenthesize(expr.function, PRECEDENCE["Add"])
        )
        return self._element("mrow", sign, body)

    _print_Product = _print_Sum

    def _applied(self, name: Any, arguments: Iterable[sp.Expr]) -> Any:
        listed = [part for each in arguments for part in (self._element("mo", ","), self._print(each))][1:]
        brackets = self._element("mrow", self._element("mo", "("), *listed, self._element("mo", ")"))
        return self._element("mrow", self._element("mi", name) if isinstance(name, str) else name, brackets)

    def _print_Function(self, e: sp.Expr) -> Any:
        name, arguments = type(e).__name__, list(e.args)
        if name not in _NAMES:
            return self._applied(name, arguments) if name in _SPELLED_OUT else super()._print_Function(e)
        letter, place = _NAMES[name]
        if place is None or (name == "LambertW" and len(arguments) == 1):
            return self._applied(letter, arguments)
        below = self._print(arguments.pop(place))
        return self._applied(self._element("msub", self._element("mi", letter), below), arguments)

    _print_lowergamma = _print_uppergamma = _print_gamma = _print_LambertW = _print_polylog = _print_Function

    def _print_Root(self, e: Root) -> Any:
        name = self._element("msub", self._element("mi", "root"), self._print(e.args[1]))
        return self._applied(name, e.args[:1])

    def _print_Piecewise(self, e: sp.Piecewise) -> Any:
        def row(piece: sp.Expr, condition: sp.Basic) -> Any:
            when = self._element("mtext", "otherwise") if condition == sp.true else self._print(condition)
            return self._element("mtr", self._element("mtd", self._print(piece)), self._element("mtd", when))

        table = self._element("mtable", *(row(*pair.args) for pair in e.args))
        return self._element("mrow", self._element("mo", "{"), table)

    def _print_Subs(self, e: sp.Subs) -> Any:
        pairs = [self._print(sp.Eq(a, b, evaluate=False)) for a, b in zip(e.variables, e.point, strict=True)]
        bar = self._element("msub", self._element("mo", "|"), self._element("mrow", *pairs))
        return self._element("mrow", self._print(e.expr), bar)

    def emptyPrinter(self, expr: object) -> Any:
        return self._element("mtext", html.escape(str(expr)))

    def _print_Mul(self, expr: sp.Expr) -> Any:
        """A sum over the sample goes last, outside any fraction, so that its reach is plain."""
        sums, others = sp.sift(expr.args, lambda factor: isinstance(factor, sp.Sum), binary=True)
        if len(sums) != 1:
            return super()._print_Mul(expr)
        front = sp.Mul(*others)
        lead = self._element("mo", "-") if front == -1 else self.parenthesize(front, PRECEDENCE["Add"])
        return self._element("mrow", lead, self._print(sums[0]))


def _typeset(printer: _Printer, formula: sp.Expr, *, has_phi: bool) -> str:
    if has_phi:
        formula = formula.replace(sp.erf, lambda z: 2 * _PHI(sp.sqrt(2) * z) - 1)
    markup = printer.doprint(formula.replace(sp.exp, _EXP))
    for plain, better in _SPELLINGS.items():
        markup = markup.replace(plain, better)
    return markup


@isolated
def typeset(formula: sp.Expr, size: sp.Symbol) -> str:
    """A formula in ogive's own terms, whose sums over the sample end at `size`."""
    named = formula.replace(
        lambda n: isinstance(n, Special), lambda n: sp.Function(type(n).__name__)(*n.args)
    )
    markup = _typeset(_Printer({"ln_notation": True}), exported(named, size), has_phi=False)
    return f'<math displaystyle="true">{markup}</math>'


@isolated
def equations(family: Definition, quantities: Iterable[str] = tuple(_SIDES)) -> str:
    """Those that have a closed form."""
    printer, lines = _Printer({"ln_notation": True}), []
    for quantity in quantities:
        try:
            formula: sp.Expr = derivation.formula(family, quantity, "sympy")
        except FormulaError as error:
            lines.append(as_html([f"No formula for the {quantity}: {error}"]))
            continue
        if not formula.has(Root):
            letters = formula.free_symbols if quantity == "quantile" else [sp.Symbol("x")]
            variables = "".join(printer.doprint(each) for each in letters if each.name not in family.params)
            argument = "" if quantity == "loglik" else f"<mrow><mo>(</mo>{variables}<mo>)</mo></mrow>"
            right = _typeset(printer, formula, has_phi="Phi" in family.cdf)
            left = f"<mi>{_SIDES[quantity]}</mi>{argument}"
            lines.append(
                f'<div class="formula"><math displaystyle="true">{left}<mo>=</mo>{right}</math></div>'
            )
    return "\n".join(lines)
