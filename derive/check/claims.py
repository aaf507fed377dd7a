"""One member of a printed chain as a claim: every way in which it can be read."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import sympy as sp

from ogive.derive.check.grammar import Terms
from ogive.derive.check.helpers import Helper
from ogive.derive.check.notation import FullReading
from ogive.derive.check.reading import Choices, Names
from ogive.derive.check.subjects import Subject
from ogive.runtime.errors import FormulaError

MOST_READINGS = 300


@dataclass(frozen=True)
class Candidate:
    """One reading. In each of `nudged`, a decimal that may be rounded is one higher in its last place.

    `doubt` is what it assumes, if that is too rare to go without saying.
    """

    expr: sp.Expr
    nudged: tuple[sp.Expr, ...] = ()
    doubt: str = ""

    def mapped(self, function: Callable[[sp.Expr], sp.Expr]) -> Candidate:
        return Candidate(function(self.expr), tuple(map(function, self.nudged)), self.doubt)


@dataclass(frozen=True)
class Assumption:
    left: sp.Expr
    relation: str
    right: sp.Expr


class Claim:
    """With a `right` side it is an equation to be solved. `is_labelled` if printed as the value of something.

    `used` gathers the helpers that its readings need.
    """

    def __init__(
        self,
        subject: Subject,
        names: Names,
        text: str,
        left: Terms,
        right: Terms | None,
        *,
        is_labelled: bool,
    ) -> None:
        assert names.formulary is not None
        self.subject, self.formulary, self.quantity = subject, names.formulary, subject.quantity
        self.names, self.text, self._terms, self._right = names, text, left, right or ()
        self.is_equation, self.is_labelled, self.has_more_readings = right is not None, is_labelled, False
        self.used: set[Helper] = set()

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
                if (candidate := self._read(choices)).expr not in found:
                    found.add(candidate.expr)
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

        expr = build(reading := FullReading(self.text, self.names, choices))
        self.used |= reading.used
        nudged = (FullReading(self.text, self.names, choices, each) for each in sorted(reading.decimals))
        return Candidate(expr, tuple(map(build, nudged)), " and ".join(sorted(choices.doubts)))
