"""Judging each display of a manuscript, or saying why it is not judged."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from ogive.derive.check import CORRECT, UNDECIDED
from ogive.derive.check.chains import Request
from ogive.derive.check.reading import UnknownSymbolError
from ogive.derive.check.referee import Finding
from ogive.derive.deadline import TimeLimitError, within
from ogive.derive.definition import Definition
from ogive.derive.formulas.formulary import formulary_of
from ogive.derive.formulas.quantities import CURVATURES
from ogive.derive.isolation import isolated
from ogive.derive.manuscripts.candidates import candidates
from ogive.derive.manuscripts.cues import Guess
from ogive.derive.manuscripts.doubts import Doubter
from ogive.derive.manuscripts.equations import Equation, Manuscript
from ogive.derive.manuscripts.glossary import Glossary
from ogive.derive.manuscripts.notation import Notation
from ogive.derive.manuscripts.settling import settle
from ogive.derive.manuscripts.trials import Trial, Trier
from ogive.derive.model import model_of
from ogive.runtime.errors import FormulaError, OgiveError

READING_SECONDS = 120
_MOST_EXPLAINED = 4


@dataclass(frozen=True)
class Outcome:
    """A finding, or else the reason why there is none. `request` is how it was read, if it could be."""

    equation: Equation
    request: Request | None = None
    finding: Finding | None = None
    reason: str = ""


class Review:
    """A manuscript that has been read, and whose family is settled."""

    @isolated
    def __init__(self, path: Path, family: Definition | None, seconds: float) -> None:
        within(READING_SECONDS, "reading the manuscript", partial(self._read, path, family, seconds))

    def _read(self, path: Path, family: Definition | None, seconds: float) -> None:
        self.manuscript = manuscript = Manuscript(path)
        if not manuscript.displayed:
            raise FormulaError("there is nothing to check: it has no displayed equation")
        self._glossary = Glossary(manuscript)
        found = candidates(manuscript, self._glossary)
        self.settled = settle(manuscript, found, family)
        self.notation = Notation(manuscript, self._glossary, self.settled)
        self._trier = Trier(
            manuscript, self.notation, formulary_of(model_of(self.settled.definition)), seconds
        )
        self._doubter = Doubter(self._trier, self.settled, found)

    @isolated
    def outcome(self, equation: Equation) -> Outcome:
        """Displays must be taken in order, since a derivative is of the likelihood before it."""
        guess = self.notation.guesses[equation]
        outcome = self._outcome(equation, guess)
        if outcome.finding is not None and outcome.request is not None and not outcome.request.assume:
            self.notation.learn(
                equation, outcome.request.quantity, is_right=outcome.finding.verdict == CORRECT
            )
        if guess.named[:1] in (("loglik",), ("likelihood",)) and self._is_explicit(equation):
            self._trier.is_of_sample = bool({"n", "Sum", "Product"} & {*equation.members[-1]})
            self._doubter.note_likelihood(equation, is_judged=outcome.finding is not None)
        return outcome

    def _is_explicit(self, equation: Equation) -> bool:
        return (
            bool(set(equation.members[-1]) & set(self.settled.definition.params))
            and "f" not in equation.members[-1]
        )

    def _outcome(self, equation: Equation, guess: Guess) -> Outcome:
        is_helper = self._glossary.entry_of(equation) is not None
        is_definition = is_helper and guess.certainty < 1 and (equation.follows or self._is_used(equation))
        idle = (
            "It defines a symbol of the manuscript's own."
            if is_definition
            else "It names no quantity that ogive knows."
        )
        trials, fault = [], ""
        for quantity in guess.named if not (is_definition and equation.follows) else ():
            try:
                trials.append(self._trier.trial(equation, quantity))
            except OgiveError as error:
                fault = fault or _unreadable(error)
                continue
            if trials[-1].finding.verdict == CORRECT:
                return self._accepted(equation, trials[-1])
        if not trials or guess.certainty < 0 or is_definition:
            return Outcome(equation, reason=fault if fault and guess.certainty > 0 else idle)
        trial = next((each for each in trials if each.finding.verdict == UNDECIDED), None)
        if trial is None and (excused := self._trier.on_conditions(equation, trials[0])) is not None:
            return self._accepted(equation, excused)
        trial = trial or _explained(trials)
        doubt = next(self._doubter.doubts(equation, guess, trial), "")
        return Outcome(equation, trial.as_read, None if doubt else trial.finding, doubt)

    def _is_used(self, equation: Equation) -> bool:
        name = equation.members[0][0]
        others = (each for each in self.manuscript.displayed if each is not equation)
        return any(name in member for each in others for member in each.members[1:])

    def _accepted(self, equation: Equation, trial: Trial) -> Outcome:
        doubt = self._doubter.of_orientation(equation) if trial.kind == "stress_strength" else ""
        return Outcome(equation, trial.as_read, None if doubt else trial.finding, doubt)


def _explained(trials: list[Trial]) -> Trial:
    """The first that a small edit mends, or else the first."""
    for trial in trials[:_MOST_EXPLAINED]:
        if (finding := trial.referee.explained(trial.finding)).edit:
            return replace(trial, finding=finding)
    return trials[0]


def reconciled(outcomes: list[Outcome]) -> list[Outcome]:
    """Entries of one matrix share a sign. One that is right only by the opposite convention is in doubt."""

    def convention(outcome: Outcome) -> tuple[str, bool] | None:
        left, finding = outcome.equation.left, outcome.finding
        if left is None or finding is None or finding.verdict != CORRECT or finding.formulas[0] == 0:
            return None
        claim = finding.judge.claim
        is_bare = claim.quantity.name in CURVATURES and all(
            each.head.slope is None and each.head.name != "E" for each in outcome.equation.labels
        )
        return (left.head.name, claim.quantity.name in ("hessian", "expected_hessian")) if is_bare else None

    counts = Counter(filter(None, map(convention, outcomes)))
    # The letter has a say too: I, J and K are information, and others are second derivatives.
    counts.update((name, name not in ("I", "J", "K")) for name in {name for name, _ in counts})
    found = []
    for outcome in outcomes:
        if (own := convention(outcome)) is not None and counts[own[0], not own[1]] >= counts[own]:
            assert outcome.finding is not None
            reason = f"It is right only with the opposite sign to that which {own[0]} has elsewhere."
            outcome = replace(outcome, finding=outcome.finding.undecided(reason))
        found.append(outcome)
    return found


def _unreadable(error: OgiveError) -> str:
    if isinstance(error, UnknownSymbolError):
        return f"It has the symbol {error.name}, which has no definition that can be read."
    if isinstance(error, TimeLimitError):
        return "Time ran out in reading it."
    return f"It cannot be read: {re.split(r': (?:character|at its end)', str(error))[0].rstrip('.')}."
