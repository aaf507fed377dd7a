"""The families that a manuscript prints, and the displays that bear each out."""

from __future__ import annotations

import zlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

import sympy as sp
from mpmath import mpf

from ogive.derive.accurate.evaluator import Evaluation, is_costly
from ogive.derive.check import vocabulary
from ogive.derive.check.chains import helper_of
from ogive.derive.check.grammar import flat, parse
from ogive.derive.check.helpers import Helper
from ogive.derive.check.labels import Head
from ogive.derive.check.left_sides import LIKELIHOODS
from ogive.derive.check.notation import FullReading
from ogive.derive.check.reading import Choices, Names
from ogive.derive.check.statements import Tokens
from ogive.derive.check.tokens import is_letter
from ogive.derive.check.unbraced import with_unbraced_cases
from ogive.derive.formulas.printing import text_of
from ogive.derive.manuscripts.cues import variable_of
from ogive.derive.manuscripts.equations import Equation, Manuscript
from ogive.derive.manuscripts.glossary import Entry, Glossary
from ogive.runtime.errors import FormulaError

X, _SIZE = sp.Symbol("x", positive=True), sp.Dummy("n", positive=True)

_POINTS = (0.31, 0.83, 1.9, 0.57)
"""Formulas that agree do so for any values, so these need not lie in the family's domain."""
_CDFS, _SURVIVALS = ("F", "G", "H", "Pi", "Product"), ("S", "R", "barF", "barG", "barH")

Values = tuple[mpf, ...]


@dataclass(frozen=True)
class Variant:
    """The last member of an equation, with one choice of the definitions that it `uses`."""

    equation: Equation
    expr: sp.Expr
    uses: tuple[Entry, ...]

    @cached_property
    def params(self) -> frozenset[str]:
        return frozenset(each.name for each in self.expr.free_symbols - {X, _SIZE})

    @cached_property
    def values(self) -> Values:
        return values_of(self.expr)


@dataclass
class Candidate:
    """A CDF in x. `evidence` has the displays that agree with it, each with its weight."""

    cdf: sp.Expr
    variant: Variant
    is_survival: bool
    evidence: dict[Equation, int] = field(default_factory=dict)
    sources: set[Equation] = field(default_factory=set)
    """All the equations that print it."""

    @property
    def equation(self) -> Equation:
        return self.variant.equation

    @property
    def head(self) -> Head:
        assert self.equation.left is not None
        return self.equation.left.head

    @property
    def score(self) -> int:
        return sum(self.evidence.values())

    @cached_property
    def values(self) -> Values:
        return values_of(self.cdf)

    def __str__(self) -> str:
        parts = [
            each.equation.label for each in self.variant.uses if each.equation and each.signature.arguments
        ]
        where = f"{self.equation.label}{' with ' * bool(parts)}{', '.join(dict.fromkeys(parts))}"
        agreeing = ", ".join(each.label for each in self.evidence) or "nothing"
        return f"{text_of(self.cdf)}  ({where}; borne out by {agreeing})"


def _values_for(expr: sp.Expr) -> dict[sp.Symbol, mpf]:
    """The same for a letter in every formula."""
    return {each: mpf(zlib.crc32(each.name.encode()) % 499 + 250) / 1000 for each in expr.free_symbols}


@lru_cache(maxsize=1024)
def values_of(expr: sp.Expr) -> Values:
    return tuple(Evaluation({**_values_for(expr), X: mpf(x), _SIZE: mpf(1)}, [mpf(x)])(expr) for x in _POINTS)


def agree(first: Values, second: Values) -> bool:
    """At two points or more. Elsewhere they may be on different branches of a power."""
    return sum(abs(a - b) < 1e-18 * abs(a) for a, b in zip(first, second, strict=True)) >= 2


def candidates(manuscript: Manuscript, glossary: Glossary) -> list[Candidate]:
    """In the order of the manuscript, with those that are one function made one."""
    variants = [each for equation in manuscript.equations for each in _variants(equation, glossary)]
    found: list[Candidate] = []
    for variant in sorted(
        variants, key=lambda each: (_head(each).name not in _CDFS, not each.equation.formula.is_display)
    ):
        head, expr = _head(variant), variant.expr
        is_function = bool(variable_of(head)) and not head.is_inverse and expr.has(X) and not expr.has(_SIZE)
        is_ranked = (
            bool(head.subscript) and bool(variant.params & {"n", "m"}) and not set(head.subscript) <= {"X"}
        )
        if head.name in (*_CDFS, *_SURVIVALS) and is_function and variant.params and not is_ranked:
            new = Candidate(1 - expr if head.name in _SURVIVALS else expr, variant, head.name in _SURVIVALS)
            same = next((each for each in found if agree(each.values, new.values)), None)
            found += [new] * (same is None)
            (same or new).sources.add(variant.equation)
    for candidate in found:
        _weigh(candidate, variants)
    return sorted(found, key=lambda each: each.equation.offset)


def _head(variant: Variant) -> Head:
    assert variant.equation.left is not None
    return variant.equation.left.head


def _weigh(candidate: Candidate, variants: Sequence[Variant]) -> None:
    cdf, pdf, params = candidate.cdf, candidate.cdf.diff(X), candidate.variant.params
    for variant in variants:
        equation, head = variant.equation, _head(variant)
        if equation is candidate.equation or not equation.formula.is_display or not variant.params <= params:
            continue
        if letter := _scored(head):
            truths = [sp.log(pdf).diff(each) for each in cdf.free_symbols if each.name == letter]
        elif variant.params != params:
            continue
        elif head.name in LIKELIHOODS:
            truths = [sp.log(pdf)]
        elif head.name in ("Q", "x") or head.is_inverse:
            levels = (Evaluation({**_values_for(cdf), X: x})(cdf) for x in variant.values)
            truths = [variant.expr] * agree(tuple(map(mpf, _POINTS)), tuple(levels))
        else:
            truths = [pdf, 1 - cdf, pdf / (1 - cdf)]
        if any(agree(values_of(each), variant.values) for each in truths):
            # A paper estimates its own model, and no other.
            candidate.evidence[equation] = 1 + (head.name in LIKELIHOODS)


def _scored(head: Head) -> str:
    """The letter in which a left side is a first derivative, or ''."""
    if head.slope is not None:
        return flat(((1, head.slope.variables[0]),)) if len(head.slope.variables) == 1 else ""
    return head.subscript[0] if head.name == "U" and len(head.subscript) == 1 else ""


def _variants(equation: Equation, glossary: Glossary) -> Iterator[Variant]:
    """For a function of one letter, a log-likelihood or a score, that can be read without the family."""
    label = equation.left
    if label is None or label.head.factor.primes:
        return
    head = label.head
    variable = variable_of(head) or (
        head.subscript[0] if head.name == "x" and len(head.subscript) == 1 else ""
    )
    is_likelihood = head.name in LIKELIHOODS or bool(_scored(head))
    if not is_likelihood and not (variable and label.is_bare):
        return
    (statement,) = with_unbraced_cases([equation.statement])
    results = [each.members[-1 - (each.members[-1] == ["0"])] for each in statement.branches()]
    tokens = max(results, key=len)

    def admits(entry: Entry) -> bool:
        """A lone letter is a parameter, unless it is defined right here or in terms of the variable."""
        signature = entry.signature
        if signature.key == (head.name, head.subscript, "") or signature.name in (variable, "n", "x"):
            return False
        is_lone = not signature.arguments and is_letter(signature.name)
        is_explained = (
            glossary.is_beside(entry, equation) and entry.equation is not None and "," not in entry.body
        )
        return not is_lone or is_explained or bool(entry.words & {variable, "x"})

    for entries in glossary.variants(equation, admits):
        try:
            variant = _read(equation, tokens, entries, "" if is_likelihood else variable)
        except (FormulaError, TypeError, ValueError, ArithmeticError, RecursionError):
            continue  # it is no candidate; the review says why it cannot be read
        if not is_costly(variant.expr):
            yield variant


def _read(equation: Equation, tokens: Tokens, entries: list[Entry], variable: str) -> Variant:
    blank = Names({}, X, helpers=[Helper(each.signature, (), "") for each in entries])
    helpers = {helper_of(each.signature, each.body, blank, True): each for each in entries}
    letters = _letters(
        [tokens, *(list(each.tokens) for each in helpers)], {each.signature.name: each for each in entries}
    )
    symbols = {name: sp.Symbol(name, positive=True) for name in letters} | {"x": X}
    observed = [a for a, b, c in zip(tokens, tokens[1:], tokens[2:], strict=False) if a in "tyz" and b == "_"]
    if variable:
        symbols[variable] = X
    else:
        symbols |= {"n": _SIZE} | {
            each.value: X for each in observed if each not in (e.signature.name for e in entries)
        }
    reading = FullReading(
        equation.text, Names(symbols, X, None if variable else _SIZE, list(helpers)), Choices({})
    )
    expr = reading.terms(parse(tokens, equation.text))
    return Variant(
        equation, expr, tuple(entry for helper, entry in helpers.items() if helper in reading.used)
    )


def _letters(bodies: list[Tokens], defined: Mapping[str, Entry]) -> set[str]:
    """The names that can only be parameters: no constant, no function, and nothing that is defined."""
    found = set()
    for body in bodies:
        printed = [token for token in body if token not in ("{", "}")]
        for place, token in enumerate(printed):
            name, after = token.value, [*printed[place + 1 : place + 6], "", "", "", "", ""]
            suffix = after[1] if after[0] == "_" and after[1].isdigit() else ""
            after = after[2:] if suffix else after
            if token.type == "NAME" and not (_is_function(name, after) or _is_taken(name, defined, printed)):
                found.add(f"{name}_{suffix}" if suffix else name)
    return found


def _is_function(name: str, after: Sequence[str]) -> bool:
    """`after` is what follows the name. A Greek letter before a bracket is more often a factor."""
    if name in vocabulary.WORDS:
        return name != "psi" or after[0] in ("(", "'", "^")
    is_at_letter = after[1] in ("x", "y", "z", "t") and after[2] in (")", ";", ",", "|")
    return after[0] == "(" and (name[0].isupper() or (len(name) == 1 and is_at_letter))


def _is_taken(name: str, defined: Mapping[str, Entry], body: Tokens) -> bool:
    if name in defined:
        signature = defined[name].signature
        return len(name) == 1 or not (signature.arguments or signature.subscript)
    is_word = name.isalpha() and name.islower() and not name.startswith("bar")
    is_reserved = name in ("e", "pi", "oo", "partial", "indicator") or (name == "d" and "Integral" in body)
    return is_reserved or not (is_letter(name) or is_word)
