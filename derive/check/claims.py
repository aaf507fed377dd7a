"""From what a user typed to a claim: every way in which the formula can be read, and what is assumed."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import sympy as sp
from lark import Token

from ogive.derive.check import vocabulary
from ogive.derive.check.grammar import Terms, parse
from ogive.derive.check.operators import FullReading
from ogive.derive.check.reading import Choices, Names
from ogive.derive.check.tokens import Lexer, pointing_at, sides
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.formulas.quantities import Quantity
from ogive.derive.parse import canonical_name
from ogive.runtime.errors import ArgumentError, FormulaError

MOST_READINGS = 300

EQUATIONS = ("score", "profile_score", "profile", "mode")
"""The quantities that a paper may give as an equation to be solved."""

_RELATION = re.compile(r"(<=|>=|==|!=|<|>|=)")
_SPELLINGS = {"≤": "<=", "≥": ">=", "≠": "!=", r"\leq": "<=", r"\geq": ">=", r"\neq": "!="}


@dataclass(frozen=True)
class Candidate:
    """One reading. In each of `nudged`, a decimal that may be rounded is one higher in its last place."""

    expr: sp.Expr
    nudged: tuple[sp.Expr, ...] = ()

    def mapped(self, function: Callable[[sp.Expr], sp.Expr]) -> Candidate:
        return Candidate(function(self.expr), tuple(map(function, self.nudged)))


@dataclass(frozen=True)
class Assumption:
    left: sp.Expr
    relation: str
    right: sp.Expr


class Claim:
    """`is_equation` if it was printed as one to be solved, and `is_labelled` if as the value of something."""

    def __init__(
        self,
        formulary: Formulary,
        quantity: Quantity,
        text: str,
        *,
        is_latex: bool,
        variable: str,
        where: Mapping[str, str],
    ) -> None:
        self.formulary, self.quantity, self.text, self._is_latex = formulary, quantity, text, is_latex
        self._names = self._own_names(_plain_name(variable))
        self._defined = [_plain_name(name) for name in where]
        definitions = {
            name: (parse(self._tokens(meaning, is_latex or "\\" in meaning), meaning), meaning)
            for name, meaning in zip(self._defined, where.values(), strict=True)
        }
        self._names = replace(self._names, definitions=definitions)
        tokens = self._tokens(text, is_latex)
        self._adopt_observations(tokens)
        self.is_equation = self.is_labelled = self.has_more_readings = False
        self._terms = self._formula_in(sides(tokens))

    def _own_names(self, variable: str) -> Names:
        formulary, kind = self.formulary, self.quantity.kind
        symbols = {param.name: param for param in formulary.model.params}
        if variable in symbols:
            raise ArgumentError(f"the variable cannot be {variable}, which is a parameter")
        for letter in kind.letters.replace("x", ""):
            symbols[getattr(formulary, letter).name] = getattr(formulary, letter)
        if "x" in kind.letters or kind.is_of_sample or self.quantity.name == "mode":
            symbols = {**symbols, variable: formulary.x}
            symbols.setdefault(variable.upper(), formulary.x)
        return Names(symbols, formulary.x, formulary.n if kind.is_of_sample else None)

    def _tokens(self, text: str, is_latex: bool) -> list[Token]:
        functions = vocabulary.UNMARKED if is_latex else vocabulary.NAMES
        return Lexer(text, [*self._names.symbols, *self._defined], functions, is_latex).tokens()

    def _adopt_observations(self, tokens: list[Token]) -> None:
        """Where the variable is absent and one unknown letter carries the index i, that letter is meant."""
        names, words = self._names, [token for token in tokens if token.type != "OPEN"]
        known = {*names.symbols, *names.definitions}
        triples = zip(words, words[1:], words[2:], strict=False)
        indexed = {a.value for a, b, c in triples if (b, c) == ("_", "i") and a.isalpha() and len(a) == 1}
        is_absent = not any(names.symbols.get(token) == names.x for token in tokens)
        if names.size is not None and is_absent and len(indexed) == 1 and not indexed & known:
            self._names = replace(names, symbols={**names.symbols, indexed.pop(): names.x})

    def _formula_in(self, parts: list[list[Token]]) -> Terms:
        """Of [label =] formula, or for an equation [label =] left = right."""
        can_solve = self.quantity.name in EQUATIONS
        if len(parts) > 1 and (not can_solve or self._is_label(parts[0])):
            self.is_labelled, parts = True, parts[1:]
        while len(parts) > 1 and self._is_label(parts[0]):
            parts = parts[1:]
        if len(parts) > 1 + can_solve:
            where = pointing_at(self.text, (parts[0][-1].end_pos or 0) if parts[0] else 0)
            raise FormulaError(f"check one side of an equals sign at a time: {where}")
        left, *right = (parse(part, self.text) for part in parts)
        self.is_equation = bool(right)
        self._right = right[0] if right else ()
        return left

    def _is_label(self, tokens: list[Token]) -> bool:
        names = [token.value for token in tokens if token.type in ("NAME", "CALL")]
        if "Sum" in names or sum(token.type == "SIGN" for token in tokens[1:]):
            return False
        known = {*self._names.symbols, *self._names.definitions, *vocabulary.NAMES}
        is_unreadable = any(token.type in ("UNKNOWN", "COMMA") for token in tokens) or not known >= set(names)
        kinds = [token.type for token in tokens if token not in ("{", "}")]
        is_estimator = kinds == ["NAME"] or (kinds[:2] == ["NAME", "OPEN"] and kinds[2:] == ["NAME", "CLOSE"])
        return is_unreadable or (self.quantity.name in ("profile", "mode") and is_estimator)

    @cached_property
    def usual(self) -> Candidate:
        return next(self.readings())

    def readings(self) -> Iterator[Candidate]:
        """The usual one first, then those that depart from it in one habit, and at more and more sites."""
        waiting: deque[dict[object, int]] = deque([{}])
        tried, found, problem = {frozenset[tuple[object, int]]()}, set(), None
        for _ in range(MOST_READINGS):
            if not waiting:
                break
            choices = Choices(waiting.popleft())
            try:
                if (candidate := self._read(choices)) not in found:
                    found.add(candidate)
                    yield candidate
            except FormulaError as error:
                problem = problem or error
            habits = [] if choices.taken else [(kind, 2) for kind, _ in choices.offered]
            for key, count in [*habits, *choices.offered.items()]:
                if key in choices.taken or any(isinstance(each, str) for each in choices.taken):
                    continue
                for option in range(1, count):
                    taken = {**choices.taken, key: option}
                    if frozenset(taken.items()) not in tried:
                        tried.add(frozenset(taken.items()))
                        waiting.append(taken)
        self.has_more_readings = bool(waiting)
        if problem is not None and not found:
            raise problem

    def _read(self, choices: Choices) -> Candidate:
        def build(reading: FullReading) -> sp.Expr:
            try:
                return reading.terms(self._terms) - reading.terms(self._right)
            except RecursionError:
                raise FormulaError("the formula is nested too deeply") from None
            except (TypeError, ValueError, ArithmeticError) as error:
                if isinstance(error, FormulaError):
                    raise
                raise FormulaError(f"the formula is undefined as it stands: {error}") from None

        expr = build(reading := FullReading(self.text, self._names, choices))
        nudged = (FullReading(self.text, self._names, choices, each) for each in sorted(reading.decimals))
        return Candidate(expr, tuple(map(build, nudged)))

    def assumptions(self, texts: Sequence[str]) -> list[Assumption]:
        found: list[Assumption] = []
        for text in texts:
            for spelling, relation in _SPELLINGS.items():
                text = text.replace(spelling, relation)
            pieces = _RELATION.split(text)
            if len(pieces) < 3:
                raise FormulaError(f'an assumption is a comparison, such as "alpha > 2", and not {text!r}')
            values = [self.expression(piece) for piece in pieces[::2]]
            found += map(Assumption, values, (each.replace("==", "=") for each in pieces[1::2]), values[1:])
        return found

    def expression(self, text: str) -> sp.Expr:
        """A piece of an assumption, in the letters of the formula."""
        terms = parse(self._tokens(text, "\\" in text), text)
        return FullReading(text, self._names, Choices({})).terms(terms)


def _plain_name(text: str) -> str:
    """Of a letter that may be written as in LaTeX, or with an index or an argument."""
    name = canonical_name(re.sub(r"[\\{}\s]|\(.*\)\s*$", "", text.replace(r"\overline", "bar"))).removesuffix(
        "_i"
    )
    if not re.fullmatch(r"[A-Za-z]\w{0,39}", name, re.ASCII):
        raise ArgumentError(f"{text!r} cannot name a symbol: use a letter, then letters, digits or _")
    return name
