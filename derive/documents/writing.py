"""The sections of a paper on one family: its functions, its moments and its likelihood."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import partial
from itertools import combinations_with_replacement

import sympy as sp

from ogive.derive.accurate.evaluator import Root
from ogive.derive.deadline import within
from ogive.derive.definition import Definition
from ogive.derive.documents.lines import WIDTH, Breaker, width
from ogive.derive.formulas.abbreviations import shorthand_of
from ogive.derive.formulas.algebra import size
from ogive.derive.formulas.derivation import SECONDS
from ogive.derive.formulas.formulary import Formulary, formulary_of
from ogive.derive.formulas.printing import latex_label, latex_of, with_letters
from ogive.derive.formulas.quantities import Quantity
from ogive.derive.formulas.tails import UnknownTailError, positive
from ogive.derive.isolation import isolated
from ogive.derive.model import exact, model_of
from ogive.runtime.errors import FormulaError

_PREAMBLE = r"""\documentclass[10pt,a4paper]{article}
\usepackage{amsmath}
\setlength{\textwidth}{16cm}
\setlength{\oddsidemargin}{0cm}
\setlength{\textheight}{23cm}
\setlength{\topmargin}{-1cm}
\allowdisplaybreaks"""

_SECTIONS = {
    "The model": ("pdf", "sf", "hazard", "rev_hazard", "cum_hazard"),
    "Quantiles": ("quantile", "median", "mode"),
    "Moments": ("moment", "mean", "variance", "skewness", "kurtosis", "mgf"),
    "Incomplete moments and ageing": ("incomplete_moment", "mean_residual_life", "mean_past_life"),
    "Deviations and inequality": ("mean_deviation", "median_deviation", "lorenz", "bonferroni"),
    "Entropies": ("entropy", "renyi_entropy"),
    "Order statistics": ("order_pdf", "order_cdf"),
}
_LEFT_SIDES = {
    "moment": r"\mu_{<r>}' = \operatorname{E}(X^{<r>})",
    "mean": r"\mu_1' = \operatorname{E}(X)",
    "median": r"\operatorname{Median}(X)",
    "mode": r"\operatorname{Mode}(X)",
    "entropy": "H(X)",
    "mean_past_life": r"\bar{m}(x)",
}
_TITLES = {
    "moment": "$<r>$th moment",
    "incomplete_moment": "$<r>$th incomplete moment",
    "entropy": "Shannon entropy",
    "renyi_entropy": r"R\'enyi entropy of order $<q> \ne 1$",
    "order_pdf": "density of the $<k>$th order statistic in a sample of $<n>$",
    "order_cdf": "distribution function of that order statistic",
}
_FUNCTIONS = {
    r"\\Gamma\\left\([^,]*?\\right\)": r"$\Gamma(\cdot)$ is the gamma function",
    r"\\gamma\\left\([^\n]*,": r"$\gamma(a, z)$ and $\Gamma(a, z)$ are the incomplete gamma functions",
    r"\\psi": r"$\psi$ is the digamma function",
    r"\\gamma_\{E\}": r"$\gamma_E$ is Euler's constant",
    r"I(\^\{-1\})?_\{": r"$I_z(\cdot, \cdot)$ is the regularised incomplete beta function",
    r"P\^\{-1\}": r"$P^{-1}(\cdot, \cdot)$ inverts the regularised lower incomplete gamma function",
    r"\\Phi": r"$\Phi$ is the standard normal distribution function",
    r"\bW(_\{-1\})?\\left": r"$W$ is Lambert's function",
}
"""What to say of each function that the formulas turn out to use."""
_VARIANCE = r"\mu_2' - (\mu_1')^2"
_DEFINITIONS = {
    "moment": r"\int_{<low>}^{<high>} x^{<r>} f(x)\,dx",
    "mean": r"\int_{<low>}^{<high>} x f(x)\,dx",
    "variance": _VARIANCE,
    "skewness": rf"\frac{{\mu_3' - 3\mu_1'\mu_2' + 2(\mu_1')^3}}{{[{_VARIANCE}]^{{3/2}}}}",
    "kurtosis": rf"\frac{{\mu_4' - 4\mu_1'\mu_3' + 6(\mu_1')^2\mu_2' - 3(\mu_1')^4}}{{[{_VARIANCE}]^2}}",
    "mgf": r"\int_{<low>}^{<high>} e^{<t> x} f(x)\,dx",
    "incomplete_moment": r"\int_{<low>}^{x} <y>^{<r>} f(<y>)\,d<y>",
    "mean_residual_life": r"\frac{1}{S(x)} \int_{x}^{<high>} S(<y>)\,d<y>",
    "mean_past_life": r"\frac{1}{F(x)} \int_{<low>}^{x} F(<y>)\,d<y>",
    "mean_deviation": r"2\mu_1' F(\mu_1') - 2 m_1(\mu_1')",
    "median_deviation": r"\mu_1' - 2 m_1(Q(1/2))",
    "lorenz": r"\frac{m_1(Q(<u>))}{\mu_1'}",
    "bonferroni": r"\frac{m_1(Q(<u>))}{<u>\,\mu_1'}",
    "entropy": r"-\int_{<low>}^{<high>} f(x) \ln f(x)\,dx",
    "renyi_entropy": r"\frac{1}{1 - <q>} \ln\left[\int_{<low>}^{<high>} f(x)^{<q>}\,dx\right]",
}
"""In terms of what the paper has already, for a formula that is left as an integral or is too long."""
_DERIVED = ("variance", "skewness", "kurtosis", "mean_deviation", "median_deviation", "lorenz", "bonferroni")
"""Those that an author gives in full only if they are short."""
_LONGEST_DERIVED, _LONGEST = 70, 220


@isolated
def document(definition: Definition, title: str) -> str:
    """A whole LaTeX file, which needs only amsmath. `title` is LaTeX too."""
    writer = _Writer(formulary_of(model_of(definition)))
    head = [_PREAMBLE, rf"\title{{{title}}}", r"\author{}", r"\date{}", r"\begin{document}", r"\maketitle"]
    body = "\n".join(writer.body())
    known = [words for pattern, words in _FUNCTIONS.items() if re.search(pattern, body)]
    glossary = [f"\n\\noindent Throughout, {_listed(known)}."] if known else []
    return "\n".join([*head, *glossary, body, r"\end{document}", ""])


class _Writer:
    def __init__(self, formulary: Formulary) -> None:
        self.f, self.shorthand = formulary, shorthand_of(formulary)

    def body(self) -> Iterator[str]:
        for heading, names in _SECTIONS.items():
            yield f"\n\\section{{{heading}}}"
            yield from self._model() if "pdf" in names else ()
            for name in names:
                yield self._attempted(Quantity(name, ()))
        yield "\n\\section{Estimation}"
        yield from self._estimation()

    def _latex(self, expr: sp.Basic, *, is_summed: bool = False) -> str:
        return latex_of(expr, self.f, is_summed=is_summed)

    def _filled(self, template: str) -> str:
        low, high = map(self._latex, self.f.model.ends)
        return with_letters(template.replace("<low>", low).replace("<high>", high), self.f)

    def _model(self) -> Iterator[str]:
        model = self.f.model
        low, high = map(self._latex, model.ends)
        ranges = [f"${self._range(param)}$" for param in model.params]
        yield f"For ${low} < x < {high}$, the cumulative distribution function is"
        yield self._display("cdf", "F(x)", model.cdf, ",")
        yield f"where {_listed(ranges)}."
        if self.shorthand.meanings:
            yield "To shorten the formulas, let"
            yield self._letters(is_summed=False)

    def _range(self, param: sp.Symbol) -> str:
        domain, name = self.f.model.domains[param], self._latex(param)
        low, high = (self._latex(exact(end)) for end in (domain.low, domain.high))
        if high == r"\infty" and low != r"-\infty":
            return f"{name} {_SIGNS['>', domain.low_closed]} {low}"
        return f"{low} {_SIGNS['<', domain.low_closed]} {name} {_SIGNS['<', domain.high_closed]} {high}"

    def _letters(self, *, is_summed: bool) -> str:
        rows = []
        for letter, meaning in self.shorthand.meanings.items():
            first, *rest = Breaker(self.f, WIDTH - 30, is_summed=is_summed).lines(meaning)
            rows.append(_CONTINUED.join([f"{self._latex(letter, is_summed=is_summed)} &= {first}", *rest]))
        return "\n".join([r"\begin{align*}", ", \\\\\n".join(rows) + ".", r"\end{align*}"])

    def _estimation(self) -> Iterator[str]:
        f, params = self.f, self.f.model.params
        yield self._filled(r"Let $x_1, \dots, x_{<n>}$ be a complete sample") + (
            "" if self.shorthand.meanings else "."
        )
        if self.shorthand.meanings:
            yield "and put\n" + self._letters(is_summed=True)
        yield self._attempted(Quantity("loglik", ()))
        yield "\nIts first derivatives, the scores, are"
        yield from self._run([Quantity("score", (each,)) for each in params])
        try:
            solved = within(SECONDS, "solving the likelihood equations", lambda: list(f.estimators))
        except FormulaError as error:
            solved = []
            yield f"% {error}"
        if solved:
            yield "Given the other parameters, the maximum likelihood estimators with a closed form are"
            yield from self._run([Quantity("profile", (each,)) for each in solved])
        yield "\nThe observed information is minus the matrix of the second derivatives,"
        yield from self._run([Quantity("hessian", pair) for pair in combinations_with_replacement(params, 2)])

    def _run(self, quantities: list[Quantity]) -> Iterator[str]:
        for quantity in quantities:
            expr = within(SECONDS, f"deriving {quantity}", partial(self.shorthand.formula, quantity))
            stop = "." if quantity is quantities[-1] else ","
            yield self._display(str(quantity), latex_label(quantity, self.f), expr, stop)

    def _attempted(self, quantity: Quantity) -> str:
        """A formula that cannot be had leaves a sentence, and the others go on."""
        try:
            return within(SECONDS, f"deriving {quantity}", lambda: self._passage(quantity))
        except FormulaError:
            return f"No formula was found for the {self._title(quantity)}."

    def _title(self, quantity: Quantity) -> str:
        return self._filled(_TITLES.get(quantity.name, quantity.kind.title))

    def _passage(self, quantity: Quantity) -> str:
        f, name, title = self.f, quantity.name, self._title(quantity)
        try:
            condition = quantity.condition(f)
        except UnknownTailError:
            condition = None
        if condition in (sp.false, f.t <= 0):
            return f"The {title} does not exist."
        expr = self.shorthand.formula(quantity)
        left = self._filled(_LEFT_SIDES[name]) if name in _LEFT_SIDES else latex_label(quantity, f)
        is_open = expr.has(sp.Integral, Root)
        is_long = size(expr) > (_LONGEST_DERIVED if name in _DERIVED else _LONGEST)
        is_long = is_long or (name in _DERIVED and expr.has(sp.Sum))
        can_cite = name in _DEFINITIONS and not set("fFSQm") & set(f.model.definition.params)
        if expr.has(Root) and not can_cite:
            how = self._filled(
                {"quantile": "$F(x) = <u>$", "median": "$F(x) = 1/2$"}.get(name, "$f'(x) = 0$")
            )
            solves = f" It is found by solving {how}." * (name in ("quantile", "median", "mode"))
            return f"No closed form was found for the {title}.{solves}"
        is_cited = can_cite and (is_open or is_long)
        needs = () if is_cited or name == "mgf" else quantity.needs(f)
        where = self._where(condition, needs)
        if name == "mode" and expr not in f.model.ends:
            where = "Where the density has a peak inside the support, the"
        lead = f"{where} {title} is"
        if is_cited and expr.has(sp.Integral) and name not in _DERIVED:
            lead = f"{where} {title}, for which no closed form was found, is"
        right = self._filled(_DEFINITIONS[name]) if is_cited else expr
        return f"{lead}\n{self._display(name, left, right, '.')}"

    def _where(self, condition: sp.Basic | None, needs: tuple[sp.Expr, ...]) -> str:
        if condition is None:
            return "Where it exists, the"
        condition = sp.And(condition, *map(positive, needs))
        return "The" if condition == sp.true else f"For {self._in_words(condition)}, the"

    def _in_words(self, condition: sp.Basic) -> str:
        if isinstance(condition, sp.And | sp.Or):
            return (" and " if isinstance(condition, sp.And) else ", or ").join(
                map(self._in_words, condition.args)
            )
        return f"${self._latex(condition)}$"

    def _display(self, name: str, left: str, right: sp.Expr | str, stop: str) -> str:
        label = rf"\label{{eq:{re.sub('[:,]', '-', name)}}}"
        lines = [right] if isinstance(right, str) else Breaker(self.f, WIDTH - width(left) - 25).lines(right)
        if len(lines) == 1:
            return f"\\begin{{equation}}{label}\n{left} = {lines[0]}{stop}\n\\end{{equation}}"
        return f"\\begin{{align}}\n{left} &= {_CONTINUED.join(lines)}{stop}{label}\n\\end{{align}}"


_CONTINUED = " \\notag \\\\\n&\\quad "
_SIGNS = {("<", False): "<", ("<", True): r"\le", (">", False): ">", (">", True): r"\ge"}


def _listed(items: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), items[-1]]))
