"""The statements of a manuscript, each with its label and its place, and the conditions among them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ogive.derive.check import vocabulary
from ogive.derive.check.conditions import Conditions
from ogive.derive.check.labels import Label
from ogive.derive.check.statements import Statement, Tokens, statements
from ogive.derive.check.tokens import Lexer, at_top
from ogive.derive.manuscripts.outline import Formula, Outline
from ogive.derive.manuscripts.source import Place, Source
from ogive.runtime.errors import FormulaError

_LABEL = re.compile(r"\\label\s*\{([^{}]*)\}")
_IDLE = re.compile(r"\\(?:begin|end)\{(?:split|aligned|gathered)\}|\\label\s*\{[^{}]*\}|\\no(?:number|tag)\b")
_FONT_BEFORE = re.compile(r"(?:\\(?:(?:wide)?hat|math[a-z]+|bm|boldsymbol|left|[Bb]igg?l?)\s*)+$")
_INTRODUCES = re.compile(r"\b(?:where|with|being|here|in which|wherein)\b", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Equation:
    """One statement. Its tokens point into `text`, which is that of its whole formula.

    `follows` says that it explains what came before it, as after "where".
    """

    statement: Statement
    text: str
    formula: Formula
    tag: str
    place: Place
    follows: bool

    @property
    def label(self) -> str:
        return self.tag or str(self.place)

    @cached_property
    def offset(self) -> int:
        return self.formula.start + (self.statement.tokens[0].start_pos or 0)

    @cached_property
    def members(self) -> list[Tokens]:
        return self.statement.members

    @cached_property
    def printed(self) -> str:
        statement = self.statement
        return self.source(
            [*statement.tokens, *statement.unjudged, *(t for each in statement.tail for t in each)]
        )

    @cached_property
    def labels(self) -> list[Label]:
        """Of the members before the last, as far as each has one name."""
        found = (
            Label.of(each, self.text, lambda name: False) if each else None for each in self.members[:-1]
        )
        return [each for each in found if each is not None]

    @cached_property
    def left(self) -> Label | None:
        first = self.members[0]
        return Label.of(first, self.text, lambda name: False) if first and len(self.members) > 1 else None

    def source(self, tokens: Tokens) -> str:
        """The print from the first of some tokens to the last, with its braces balanced."""
        start, end = min(each.start_pos or 0 for each in tokens), max(each.end_pos or 0 for each in tokens)
        font = _FONT_BEFORE.search(self.text[max(start - 40, 0) : start])
        text = " ".join(self.text[start - len(font[0] if font else "") : end].split())
        depth = lowest = 0
        for mark in re.findall(r"\\.|[{}]", text):
            depth += (mark == "{") - (mark == "}")
            lowest = min(lowest, depth)
        return "{" * -lowest + text + "}" * (depth - lowest)


@dataclass(frozen=True)
class Clause:
    """Conditions, with the text into which their tokens point."""

    conditions: Conditions
    text: str
    offset: int


@dataclass(frozen=True)
class Unread:
    label: str
    place: Place
    printed: str
    reason: str
    offset: int


class Manuscript:
    """`unread` are the displays in which no equation was found."""

    def __init__(self, path: Path) -> None:
        self._source = Source(path)
        self.outline = Outline(self._source.text)
        self.equations: list[Equation] = []
        self.clauses: list[Clause] = []
        self.unread = [
            Unread(str(place), place, rf"\input{{{name}}}", "The file is not there.", 0)
            for name, place in self._source.missing
        ]
        for formula in self.outline.formulas:
            self._add(formula)

    @property
    def displayed(self) -> list[Equation]:
        return [each for each in self.equations if each.formula.is_display]

    def _add(self, formula: Formula) -> None:
        whole = self.outline.text[formula.start : formula.end]
        text, reason = _IDLE.sub(lambda found: " " * len(found[0]), whole), "It is not an equation."
        try:
            tokens = Lexer(text, (), vocabulary.UNMARKED, True).tokens()
            found = statements(tokens, text, lambda name: name in vocabulary.NAMES or name.isupper())
        except FormulaError as error:
            tokens, found, reason = [], [], f"It cannot be read: {error}."
        equations = [each for each in found if len(each.members) > 1 and all(each.members)]
        is_condition = not formula.is_display and all(len(each.members[0]) == 1 for each in equations)
        clauses = [[tokens]] if is_condition and tokens else [each.tail for each in found if each.tail]
        self.clauses += [Clause(Conditions.of(each), text, formula.start) for each in clauses]
        self.equations += self._labelled(equations, tokens, whole, text, formula)
        if formula.is_display and not equations and text.strip():
            place, labels = self._source.place(formula.start), _LABEL.findall(whole)
            printed = " ".join(text.split())
            self.unread.append(
                Unread(labels[-1] if labels else str(place), place, printed, reason, formula.start)
            )

    def _labelled(
        self, found: list[Statement], tokens: Tokens, whole: str, text: str, formula: Formula
    ) -> Iterator[Equation]:
        rows = [
            token.start_pos or 0 for _, token in at_top(tokens) if token.type == "ROW" and formula.has_rows
        ]
        starts = [each.tokens[0].start_pos or 0 for each in found]
        row_starts = [max((row for row in rows if row < start), default=0) for start in starts]
        lead = self.outline.words(self.outline.lead(formula))
        goes_on = lead in ("and", ",") and bool(self.equations) and self.equations[-1].follows
        follows = goes_on or bool(_INTRODUCES.search(lead))
        for statement, start, row in zip(found, starts, row_starts, strict=True):
            end = min((each for each in row_starts if each > row), default=len(whole))
            labels = _LABEL.findall(whole[row if row != row_starts[0] else 0 : end])
            words = [token for token in tokens if token.type == "WORDS" and (token.start_pos or 0) < start]
            is_after = follows or any(map(_INTRODUCES.search, words))
            place = self._source.place(formula.start + start)
            yield Equation(statement, text, formula, labels[-1].strip() if labels else "", place, is_after)
