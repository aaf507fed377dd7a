"""Formulas as they leave ogive: in SymPy's own terms, as text that `check` reads back, or as LaTeX."""

import re
from collections.abc import Iterable

import sympy as sp
from sympy.printing.latex import LatexPrinter
from sympy.printing.precedence import PRECEDENCE
from sympy.printing.printer import Printer
from sympy.printing.str import StrPrinter

from ogive.derive.accurate.nodes import Joint, Total
from ogive.derive.accurate.special import hypergeometric
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.formulas.quantities import Quantity
from ogive.derive.functions import Phi, Special, standard
from ogive.derive.parse import GREEK


def exported(expr: sp.Expr, size: sp.Symbol) -> sp.Expr:
    """Sums and products over the sample become SymPy's, over x[i] for i from 1 to n."""
    taken = {symbol.name for symbol in expr.atoms(sp.Symbol)}
    names = [name for name in ("i", "l", "m", "i1", "i2", "i3", "i4", "i5", "i6") if name not in taken]

    def convert(node: sp.Expr, depth: int) -> sp.Expr:
        if not isinstance(node, Total | Joint):
            is_plain = not node.has(Total, Joint)
            return node if is_plain else node.func(*(convert(each, depth) for each in node.args))
        body, x = node.args
        index = sp.Symbol(names[depth], integer=True, positive=True)
        term = _indexed(convert(body, depth + 1), x, sp.IndexedBase(x)[index])
        return (sp.Sum if isinstance(node, Total) else sp.Product)(term, (index, 1, size))

    return convert(standard(expr), 0)


def _indexed(node: sp.Expr, x: sp.Symbol, observation: sp.Expr) -> sp.Expr:
    return node.xreplace({**{each: each for each in node.atoms(sp.Indexed)}, x: observation})


def ordered_terms(total: sp.Expr) -> list[sp.Expr]:
    """As a paper has them: 1 - u, and the terms in n before the sums."""
    terms = sorted(
        total.as_ordered_terms(), key=lambda term: (term.has(Total), not (term.is_Number and term > 0))
    )
    first = next((term for term in terms if not term.could_extract_minus_sign()), terms[0])
    if not total.has(Total):
        terms.insert(0, terms.pop(terms.index(first)))
    return terms


class _InLine(sp.Expr):
    """A power that stays out of the denominator: papers print lam*x**(-theta)."""

    is_commutative = True
    precedence = PRECEDENCE["Pow"]

    def _sympystr(self, printer: Printer) -> str:
        return printer._print(self.args[0])

    _latex = _sympystr

    def sort_key(self, order: str | None = None) -> tuple[object, ...]:
        return self.args[0].sort_key(order)


def _for_print(expr: sp.Basic) -> sp.Basic:
    if not expr.args or isinstance(expr, sp.Derivative | sp.Subs):
        return expr
    arguments = tuple(map(_for_print, expr.args))
    is_negative_power = expr.is_Pow and not expr.exp.is_number and expr.exp.as_coeff_Mul()[0] < 0
    if is_negative_power or isinstance(expr, sp.exp):
        return _InLine(expr.func(*arguments, evaluate=False))
    return expr if arguments == expr.args else expr.func(*arguments)


class _Text(StrPrinter):
    def _as_ordered_terms(self, expr: sp.Expr, order: str | None = None) -> list[sp.Expr]:
        return ordered_terms(expr)

    def _print_Total(self, expr: sp.Expr) -> str:
        return f"Sum({self._print(expr.args[0])})"

    def _print_Joint(self, expr: sp.Expr) -> str:
        return f"Product({self._print(expr.args[0])})"

    def _print_Short(self, expr: sp.Expr) -> str:
        return expr.args[0].name

    def _print_hypergeometric(self, expr: hypergeometric) -> str:
        return f"{expr.name_in_text}({self.stringify(expr.args[1:], ', ')})"

    def _print_Dummy(self, expr: sp.Expr) -> str:
        return expr.name


def text_of(expr: sp.Basic) -> str:
    return _Text().doprint(_for_print(expr))


def latex_name(name: str) -> str:
    """Names are letters, digits and underscores, so only an underscore could be taken for markup."""
    stem = re.split(r"[^A-Za-z]", name)[0]
    suffix = name.removeprefix(stem).removeprefix("_")
    stem = "lambda" if stem == "lam" else stem
    if stem in GREEK:
        stem = "\\" + stem
    elif len(stem) > 1:
        stem = rf"\mathrm{{{stem}}}"
    return stem + ("_{" + suffix.replace("_", r"\_") + "}" if suffix else "")


class _Latex(LatexPrinter):
    def __init__(self, size: str, indices: list[tuple[sp.Symbol, str]]) -> None:
        super().__init__({"ln_notation": True, "inv_trig_style": "full"})
        self._size, self._indices = size, indices

    def _as_ordered_terms(self, expr: sp.Expr, order: str | None = None) -> list[sp.Expr]:
        return ordered_terms(expr)

    def _print_Symbol(self, expr: sp.Symbol, style: str = "plain") -> str:
        index = dict(self._indices).get(expr)
        return latex_name(expr.name) + (f"_{index}" if index else "")

    _print_Dummy = _print_Symbol

    def _print_Short(self, expr: sp.Expr) -> str:
        index = dict(self._indices).get(expr.args[1])
        return expr.args[0].name + (f"_{index}" if index else "")

    def _print_Total(self, expr: sp.Expr) -> str:
        body, x = expr.args
        index = "ilmpqs"[len(self._indices)]
        self._indices.append((x, index))
        term = self.parenthesize(body, PRECEDENCE["Mul"], strict=True)
        self._indices.pop()
        return rf"\{'sum' if isinstance(expr, Total) else 'prod'}_{{{index}=1}}^{{{self._size}}} {term}"

    _print_Joint = _print_Total

    def _print_Mul(self, expr: sp.Expr) -> str:
        """Sums and integrals go last, outside any fraction."""
        big, others = sp.sift(
            expr.args, lambda f: isinstance(f, Total | Joint | sp.Sum | sp.Integral), binary=True
        )
        if len(big) != 1:
            return super()._print_Mul(expr)
        front = sp.Mul(*others)
        lead = "-" if front == -1 else self._call("", [front]) if front.is_Add else self._print(front)
        return f"{lead} {self._print(big[0])}"

    def _needs_mul_brackets(self, expr: sp.Expr, first: bool = False, last: bool = False) -> bool:
        return isinstance(expr, Total | Joint) or super()._needs_mul_brackets(expr, first, last)

    def _print_Pow(self, expr: sp.Expr) -> str:
        if isinstance(expr.base, Total | Joint | sp.Sum | sp.Integral) and expr.exp not in (-1, sp.S.Half):
            return rf"\left({self._print(expr.base)}\right)^{{{self._exponent(expr.exp)}}}"
        if expr.exp.is_Rational or expr.base.is_Function:
            return super()._print_Pow(expr)
        return f"{self.parenthesize(expr.base, PRECEDENCE['Pow'])}^{{{self._exponent(expr.exp)}}}"

    def _exponent(self, exponent: sp.Expr) -> str:
        top, bottom = (
            exponent.as_numer_denom() if exponent.is_Mul or exponent.is_Pow else (exponent, sp.S.One)
        )
        if bottom != 1 and bottom.is_Atom and top.as_coeff_Mul()[1].is_Atom:
            return f"{self._print(top)}/{self._print(bottom)}"
        return self._print(exponent)

    def _print_ExpBase(self, expr: sp.Expr, exp: str | None = None) -> str:
        if r"\frac" not in (argument := self._print(expr.args[0])) and len(argument) < 50:
            return super()._print_ExpBase(expr, exp)
        return self._do_exponent(rf"\exp\left\{{{argument}\right\}}", exp)

    def _print_log(self, expr: sp.Expr, exp: str | None = None) -> str:
        return self._call(r"\ln" + (f"^{{{exp}}}" if exp else ""), expr.args)

    def _print_polygamma(self, expr: sp.Expr, exp: str | None = None) -> str:
        order, argument = expr.args
        name = r"\psi" + ("'" * int(order) if order in (0, 1, 2) else f"^{{({self._print(order)})}}")
        return self._do_exponent(self._call(name, [argument]), exp)

    def _print_betainc(self, expr: sp.Expr, exp: str | None = None) -> str:
        return self._do_exponent(self._call(f"I_{{{self._print(expr.args[2])}}}", expr.args[:2]), exp)

    def _print_betaincinv(self, expr: sp.Expr, exp: str | None = None) -> str:
        return self._do_exponent(self._call(f"I^{{-1}}_{{{self._print(expr.args[2])}}}", expr.args[:2]), exp)

    def _print_gammaincinv(self, expr: sp.Expr, exp: str | None = None) -> str:
        return self._do_exponent(self._call("P^{-1}", expr.args), exp)

    def _print_Function(self, expr: sp.Expr, exp: str | None = None) -> str:
        if isinstance(expr, Phi):
            return self._do_exponent(self._call(r"\Phi", expr.args), exp)
        if isinstance(expr, Special):
            return self._do_exponent(self._print(expr.standard()), exp)
        return super()._print_Function(expr, exp)

    def _call(self, name: str, arguments: Iterable[sp.Expr]) -> str:
        return rf"{name}\left({', '.join(map(self._print, arguments))}\right)"


def latex_of(expr: sp.Basic, formulary: Formulary, *, is_summed: bool = False) -> str:
    """Where it `is_summed`, it is a part of a sum over the sample, and x is an observation."""
    expr = expr.xreplace({sp.EulerGamma: sp.Symbol("gamma_E")})  # or it would print as a parameter does
    return _Latex(latex_name(formulary.n.name), [(formulary.x, "i")] * is_summed).doprint(_for_print(expr))


def with_letters(template: str, formulary: Formulary, params: Iterable[sp.Symbol] = ()) -> str:
    """With <r> and the like as this family spells them, and <a> and <b> as the given parameters."""
    symbols = {each: getattr(formulary, each) for each in "nurktqy"} | dict(zip("ab", params, strict=False))
    return re.sub(r"<(\w)>", lambda letter: latex_name(symbols[letter[1]].name), template)


def latex_label(quantity: Quantity, formulary: Formulary) -> str:
    """The left-hand side, such as f(x)."""
    label = with_letters(quantity.kind.latex, formulary, quantity.params)
    return re.sub(r"\\partial (\S+) \\, \\partial \1}", r"\\partial \1^2}", label)
