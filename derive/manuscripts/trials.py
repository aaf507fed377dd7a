"""Trying a display as one quantity, with the letters and conditions that its context supplies."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import sympy as sp

from ogive.derive.accurate.nodes import Joint, Total
from ogive.derive.check import CORRECT
from ogive.derive.check.chains import Pasted, Request
from ogive.derive.check.reading import UnknownSymbolError
from ogive.derive.check.referee import Finding, Referee
from ogive.derive.check.tokens import is_letter, source_of
from ogive.derive.deadline import within
from ogive.derive.formulas.formulary import Formulary
from ogive.derive.formulas.quantities import KINDS
from ogive.derive.manuscripts.equations import Equation, Manuscript
from ogive.derive.manuscripts.glossary import words_of
from ogive.derive.manuscripts.notation import Notation
from ogive.runtime.errors import OgiveError

_SINGLE = re.compile(
    r"(?:single|one|each|per|an individual|unit)[- ](?:observation|information)", re.IGNORECASE
)
_SHARE_OF_A_HUNCH = 1 / 15
"""Of the time, for a display that may well be something else."""
_MOST_CONDITIONS = 4


@dataclass(frozen=True)
class Trial:
    """`has_stray` if an undefined letter was taken for the order or the level."""

    request: Request
    referee: Referee
    finding: Finding
    has_stray: bool = False

    @property
    def kind(self) -> str:
        return self.request.quantity.partition(":")[0]

    @property
    def as_read(self) -> Request:
        """With only the definitions that were needed."""
        return replace(self.request, where=self.referee.pasted.used)


class Trier:
    """`is_of_sample` says that the last likelihood was of a sample, and not of one observation."""

    def __init__(
        self, manuscript: Manuscript, notation: Notation, formulary: Formulary, seconds: float
    ) -> None:
        self.manuscript, self.notation, self.formulary, self._seconds = (
            manuscript,
            notation,
            formulary,
            seconds,
        )
        self.is_of_sample = False

    def trial(self, equation: Equation, quantity: str) -> Trial:
        """`OgiveError` if it cannot be read as that quantity."""
        f, request = self.formulary, self.notation.request(equation, quantity)
        kind = KINDS[quantity.partition(":")[0]]
        stray = None
        try:
            reading = self._reading(equation, request)
        except UnknownSymbolError as error:
            # One stray letter may be the order or the level, which the left side did not name.
            stray, letters = error, [getattr(f, each).name for each in kind.letters if each in "urtqk"]
            is_stray = is_letter(error.name) and (error.name.islower() or error.name == "U")
            if len(letters) != 1 or not is_stray or self._has_letter(equation, letters[0]):
                raise
            request = self.notation.request(equation, quantity, {error.name: letters[0]})
            reading = self._reading(equation, request)
        if kind.letters == "n" and not reading.has(f.n, Total, Joint) and self._is_of_one(equation, quantity):
            request = replace(request, assume=(f"{f.n} = 1",))
        is_hunch = self.notation.guesses[equation].certainty < 1
        trial = self._tried(request, f, _SHARE_OF_A_HUNCH if is_hunch else 1)
        if stray is not None and trial.finding.judge.claim.subject.held:
            raise stray
        return replace(trial, has_stray=stray is not None)

    def verdict(self, request: Request, formulary: Formulary | None = None) -> str | None:
        """None if it cannot be read in that way."""
        try:
            return self._tried(request, formulary or self.formulary).finding.verdict
        except OgiveError:
            return None

    def _tried(self, request: Request, formulary: Formulary, share: float = 1) -> Trial:
        seconds = share * self._seconds
        referee = within(self._seconds, "reading", lambda: Referee(Pasted(formulary, request), seconds))
        return Trial(request, referee, referee.finding(explain=False))

    def _reading(self, equation: Equation, request: Request) -> sp.Expr:
        pasted = within(self._seconds, "reading", lambda: Pasted(self.formulary, request))
        reading = pasted.cases[0].members[-1].claims[0].usual.expr
        is_bare = "gamma" in equation.members[-1] and r"\gamma_" not in equation.printed
        if (
            is_bare
            and reading.has(sp.EulerGamma)
            and not re.search(r"Euler|0\.577", self.manuscript.outline.text)
        ):
            raise UnknownSymbolError.of("gamma", "unknown symbol gamma")
        return reading

    def _has_letter(self, equation: Equation, letter: str) -> bool:
        """Whether the formula has it already, by name or as the left side calls it."""
        given = {word for label in equation.labels for word in (*label.head.subscript, label.head.inside)}
        return bool(({letter} | given - {*self.notation.params}) & {*equation.members[-1]})

    def _is_of_one(self, equation: Equation, quantity: str) -> bool:
        """Whether a formula with no n and no sum is for one observation, and has not just lost its n."""
        if quantity in ("loglik", "likelihood") or _SINGLE.search(self.notation.guesser.scopes(equation)[0]):
            return True
        if quantity.startswith(("fisher", "expected_hessian", "asymptotic_cov")):
            name = equation.members[0][0]
            return not any(
                "n" in each.members[-1] for each in self.manuscript.displayed if each.members[0][0] == name
            )
        return not self.is_of_sample

    def on_conditions(self, equation: Equation, trial: Trial) -> Trial | None:
        """The formula where the conditions in the prose around it hold, if it is then right."""
        for request in self._conditioned(equation, trial.request):
            try:
                found = self._tried(request, self.formulary)
            except OgiveError:
                continue  # the condition is about something else
            if found.finding.verdict == CORRECT:
                said = [*request.assume, *(f"{each} is a whole number" for each in request.integer)]
                note = f"It holds where {' and '.join(said)}, as the text says."
                return replace(found, finding=found.finding.noting(note))
        return None

    def _conditioned(self, equation: Equation, request: Request) -> Iterator[Request]:
        """A range may be said in its sentence or the one before. A value must lead straight to it."""
        outline, params = self.manuscript.outline, {*self.notation.params}
        sentence, lead = outline.sentence(equation.offset), outline.lead(equation.formula)
        span = range(outline.sentence(max(sentence.start - 1, 0)).start, sentence.stop)
        options = []
        for clause in (each for each in self.manuscript.clauses if each.offset in span):
            texts = [
                f" {each.relation} ".join(source_of(side, clause.text) for side in (each.left, each.right))
                for each in clause.conditions.comparisons
                if {*each.left, *each.right} & params and (each.relation != "=" or clause.offset in lead)
            ]
            options += [tuple(texts)] * (not all(text.endswith("> 0") for text in texts))
        options += [tuple(text for each in options for text in each)] * (len(options) > 1)
        for each in options[-_MOST_CONDITIONS:]:
            yield replace(request, assume=(*request.assume, *each))
        if re.search(r"(?<!non-)integer|whole number|natural number", outline.words(span)):
            inline = [f for f in outline.formulas if f.start in span and not f.is_display]
            spoken = {word for f in inline for word in words_of(outline.text[f.start : f.end])}
            yield from (replace(request, integer=(each,)) for each in sorted(params & spoken))
