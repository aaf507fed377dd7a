"""Judging each display of a manuscript, or saying why it is not judged."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import sympy as sp

from ogive.derive.accurate.nodes import Joint, Total
from ogive.derive.check import CORRECT, UNDECIDED, WRONG
from ogive.derive.check.chains import Pasted, Request
from ogive.derive.check.reading import UnknownSymbolError
from ogive.derive.check.referee import Finding, Referee
from ogive.derive.check.tokens import is_letter, source_of
from ogive.derive.deadline import TimeLimitError, within
from ogive.derive.definition import Definition
from ogive.derive.formulas.formulary import Formulary, formulary_of
from ogive.derive.formulas.quantities import KINDS
from ogive.derive.isolation import isolated
from ogive.derive.manuscripts.candidates import Candidate, candidates
from ogive.derive.manuscripts.cues import Guess
from ogive.derive.manuscripts.equations import Equation, Manuscript
from ogive.derive.manuscripts.glossary import Glossary
from ogive.derive.manuscripts.notation import Notation
from ogive.derive.manuscripts.scruples import Scruples
from ogive.derive.manuscripts.settling import definition_of, settle
from ogive.derive.model import model_of
from ogive.runtime.errors import FormulaError, OgiveError

READING_SECONDS = 120
_MOST_RIVALS = 4
_SECOND = ("hessian", "neg_hessian", "fisher", "expected_hessian")
_SINGLE = re.compile(
    r"(?:single|one|each|per|an individual|unit)[- ](?:observation|information)", re.IGNORECASE
)


@dataclass(frozen=True)
class Outcome:
    """A finding, or else the reason why there is none. `request` is how it was read, if it could be."""

    equation: Equation
    request: Request | None = None
    finding: Finding | None = None
    reason: str = ""


@dataclass(frozen=True)
class _Trial:
    request: Request
    referee: Referee
    finding: Finding

    @property
    def kind(self) -> str:
        return self.request.quantity.partition(":")[0]


class Review:
    """A manuscript that has been read, and whose family is settled."""

    @isolated
    def __init__(self, path: Path, family: Definition | None, seconds: float) -> None:
        self._seconds = seconds
        within(READING_SECONDS, "reading the manuscript", partial(self._read, path, family))
        self._rivals: dict[int, Formulary | None] = {}
        self._is_single: bool | None = None
        self._sample_doubt = ""

    def _read(self, path: Path, family: Definition | None) -> None:
        self.manuscript = Manuscript(path)
        if not self.manuscript.displayed:
            raise FormulaError("there is nothing to check: it has no displayed equation")
        self._outline, self._glossary = self.manuscript.outline, Glossary(self.manuscript)
        self._candidates = candidates(self.manuscript, self._glossary)
        self.settled = settle(self.manuscript, self._candidates, family)
        self.notation = Notation(self.manuscript, self._glossary, self.settled)
        self._formulary, own = formulary_of(model_of(self.settled.definition)), self.settled.candidate
        introduction = self._outline.words(self._outline.sentence(own.equation.offset)) if own else ""
        words = f"{self._outline.title} {introduction}".lower()
        self._scruples = Scruples(self._formulary, self.notation.guesser, words)

    @isolated
    def outcome(self, equation: Equation) -> Outcome:
        """Displays must be taken in order, since a derivative is of the likelihood before it."""
        guess = self.notation.guesses[equation]
        outcome = self._outcome(equation, guess)
        if (
            guess.named[:1] in (("loglik",), ("likelihood",))
            and guess.certainty > 0
            and self._is_explicit(equation)
        ):
            self._is_single = outcome.request is not None and "n = 1" in outcome.request.assume
            is_other = outcome.finding is None and self._scruples.of_words(equation, "loglik")
            self._sample_doubt = f"It follows {equation.label}, which is another likelihood." * bool(is_other)
        return outcome

    def _is_explicit(self, equation: Equation) -> bool:
        return (
            bool(set(equation.members[-1]) & set(self.settled.definition.params))
            and "f" not in equation.members[-1]
        )

    def _outcome(self, equation: Equation, guess: Guess) -> Outcome:
        is_helper = any(each.equation is equation for each in self._glossary.entries)
        is_definition = is_helper and guess.certainty < 1 and (equation.follows or self._is_used(equation))
        idle = (
            "It defines a symbol of the manuscript's own."
            if is_definition
            else "It names no quantity that ogive knows."
        )
        trials, fault = [], ""
        for quantity in guess.named if not (is_definition and equation.follows) else ():
            try:
                trials.append(self._trial(equation, quantity))
            except OgiveError as error:
                fault = fault or _unreadable(error)
                continue
            if trials[-1].finding.verdict == CORRECT:
                return self._accepted(equation, trials[-1])
        if not trials or guess.certainty < 0 or is_definition:
            return Outcome(equation, reason=fault if fault and guess.certainty > 0 else idle)
        trial = next((each for each in trials if each.finding.verdict == UNDECIDED), None)
        if trial is None and (excused := self._on_conditions(equation, trials[0])) is not None:
            return self._accepted(equation, excused)
        trial = trial or self._explained(trials)
        doubt = next(self._doubts(equation, guess, trial), "")
        return Outcome(equation, _with_used(trial), None if doubt else trial.finding, doubt)

    def _is_used(self, equation: Equation) -> bool:
        name = equation.members[0][0]
        others = (each for each in self.manuscript.displayed if each is not equation)
        return any(name in member for each in others for member in each.members[1:])

    def _accepted(self, equation: Equation, trial: _Trial) -> Outcome:
        doubt = self._orientation(equation) if trial.kind == "stress_strength" else ""
        return Outcome(equation, _with_used(trial), None if doubt else trial.finding, doubt)

    # Judging

    def _trial(self, equation: Equation, quantity: str) -> _Trial:
        f, request = self._formulary, self.notation.request(equation, quantity)
        kind = KINDS[quantity.partition(":")[0]]
        try:
            reading = self._reading(request)
            if reading.has(sp.EulerGamma) and "gamma" in equation.members[-1] and not self._mentions_euler():
                raise UnknownSymbolError.of("gamma", "unknown symbol gamma")
        except UnknownSymbolError as error:
            # One stray letter may be the order or the level, which the left side did not name.
            letters = [getattr(f, each) for each in kind.letters if each in "urtqk"]
            if len(letters) != 1 or not is_letter(error.name) or not error.name.islower():
                raise
            if letters[0] in self._symbols(equation, request):
                raise
            request = self.notation.request(equation, quantity, {error.name: letters[0].name})
            reading = self._reading(request)
        if kind.letters == "n" and not reading.has(f.n, Total, Joint) and self._is_of_one(equation, quantity):
            request = replace(request, assume=(f"{f.n} = 1",))
        return self._tried(request, f)

    def _symbols(self, equation: Equation, request: Request) -> set[sp.Symbol]:
        """The letters of ogive's that the print has already, by name or through its left side."""
        f, names = self._formulary, {*equation.members[-1]}
        given = {word for label in equation.labels for word in (*label.head.subscript, label.head.inside)}
        return {
            getattr(f, each)
            for each in "urtqk"
            if getattr(f, each).name in names or given & names - {*f.model.definition.params}
        }

    def _mentions_euler(self) -> bool:
        return bool(re.search(r"Euler|0\.577", self._outline.text))

    def _reading(self, request: Request) -> sp.Expr:
        pasted = within(self._seconds, "reading", lambda: Pasted(self._formulary, request))
        return pasted.cases[0].members[-1].claims[0].usual.expr

    def _tried(self, request: Request, formulary: Formulary) -> _Trial:
        referee = within(self._seconds, "reading", lambda: Referee(Pasted(formulary, request), self._seconds))
        return _Trial(request, referee, referee.finding(explain=False))

    def _verdict(self, request: Request, formulary: Formulary | None = None) -> str | None:
        """None if it cannot be read in that way."""
        try:
            return self._tried(request, formulary or self._formulary).finding.verdict
        except OgiveError:
            return None

    def _is_of_one(self, equation: Equation, quantity: str) -> bool:
        """Whether a formula with no n and no sum is meant for one observation, and has not just lost its n."""
        if quantity in ("loglik", "likelihood") or _SINGLE.search(self.notation.guesser.scopes(equation)[0]):
            return True
        if quantity.startswith(("fisher", "expected_hessian")):
            kin = [
                each
                for each, guess in self.notation.guesses.items()
                if quantity[:6] in "".join(guess.named[:1])
            ]
            return not any("n" in each.members[-1] for each in kin)
        return self._is_single is not False

    def _explained(self, trials: list[_Trial]) -> _Trial:
        """The first that a small edit mends, or else the first."""
        for trial in trials[:4]:
            if (finding := trial.referee.explained(trial.finding)).edit:
                return replace(trial, finding=finding)
        return trials[0]

    def _on_conditions(self, equation: Equation, trial: _Trial) -> _Trial | None:
        """The formula where the conditions in the prose around it hold, if it is then right."""
        params, stop = self.settled.definition.params, self._outline.sentence(equation.formula.end).stop
        start = self._outline.sentence(max(self._outline.sentence(equation.offset).start - 1, 0)).start
        clauses = [each for each in self.manuscript.clauses if start <= each.offset < stop]
        options = [
            tuple(
                f" {each.relation} ".join(source_of(side, clause.text) for side in (each.left, each.right))
                for each in clause.conditions.comparisons
                if {*each.left, *each.right} & {*params}
            )
            for clause in clauses
        ]
        options = [each for each in options if each and not all(text.endswith("> 0") for text in each)]
        options += [sum(options, ())] * (len(options) > 1)
        requests = [replace(trial.request, assume=(*trial.request.assume, *each)) for each in options[-4:]]
        if re.search(r"integer|whole number|natural number", self._outline.words(range(start, stop))):
            spoken = self._outline.text[start:stop].replace(equation.text, "")
            requests += [replace(trial.request, integer=(each,)) for each in params if each in spoken]
        for request in requests:
            try:
                found = self._tried(request, self._formulary)
            except OgiveError:
                continue  # the condition is about something else
            if found.finding.verdict == CORRECT:
                said = [*request.assume, *(f"{each} is a whole number" for each in request.integer)]
                return replace(
                    found,
                    finding=found.finding.noting(f"It holds where {' and '.join(said)}, as the text says."),
                )
        return None

    # Doubts

    def _doubts(self, equation: Equation, guess: Guess, trial: _Trial) -> Iterator[str]:
        """Each reason not to hold a failure against the manuscript, from the cheapest to the dearest."""
        kind, own, finding = trial.kind, self.settled.candidate, trial.finding
        title, section = KINDS[kind].title, self._outline.section
        rivals = [each for each in self._candidates if each is not own and self._is_rival(each)]
        for rival in rivals:
            if equation in rival.sources or equation in rival.evidence:
                is_it = equation is rival.equation
                yield (
                    "It is of another family."
                    if is_it
                    else f"It is of another family, that of {rival.equation.label}."
                )
        if not self.notation.is_own(equation, kind):
            yield "Its subscript is not that of the family's own functions."
        if own is not None and section(equation.offset) < section(
            min(e.offset for e in (*own.sources, *own.evidence))
        ):
            yield "It comes before the family is introduced."
        if words := self._scruples.of_words(equation, kind):
            yield f'It is not the family\'s {title}, and the text speaks of "{words}".'
        if KINDS[kind].arity and self._sample_doubt:
            yield self._sample_doubt
        yield from self._of_context(equation, trial)
        if finding.verdict != WRONG:
            yield from [f"It is unclear whether it is meant as the {title}."] * (guess.certainty < 1)
            return
        if (kind == "mode" and finding.judge.claim.is_equation) or (
            (guess.certainty < 1 or kind == "tsallis_entropy") and not finding.edit
        ):
            yield f"It is unclear whether it is meant as the {title}, which it is not."
        yield from self._scruples.of_finding(equation, finding)
        yield from self._of_other_readings(equation, guess, trial)
        yield from self._of_rivals(equation, trial, rivals)

    def _is_rival(self, candidate: Candidate) -> bool:
        """As against a misprint of the family's own CDF or survival function, beside a right one."""
        own, section = self.settled.candidate, self._outline.section
        if candidate.variant.params != {*self.settled.definition.params} or not self.notation.is_own(
            candidate.equation, "cdf"
        ):
            return not (
                candidate.is_survival
                and not candidate.evidence
                and own is not None
                and candidate.equation.offset > own.equation.offset
            )
        if candidate.is_survival:
            return False
        is_beside = own is None or (
            own.is_survival and section(own.equation.offset) == section(candidate.equation.offset)
        )
        return bool(candidate.evidence) or not is_beside

    def _of_context(self, equation: Equation, trial: _Trial) -> Iterator[str]:
        used, params = trial.referee.pasted.used, self.settled.definition.params
        for entry in self.notation.entries(equation, trial.kind):
            is_settled = entry in self.notation.pinned or self._glossary.is_certain(entry, equation)
            if entry.left in used and not is_settled:
                yield f"It uses {entry.left}, which the manuscript defines in more than one way."
        lead = range(
            self._outline.sentence(equation.offset).start, self._outline.sentence(equation.formula.end).stop
        )
        for other in self.manuscript.equations:
            first = other.members[0]
            if other.offset in lead and not other.formula.is_display and len(first) == 1:
                if first[0] in params and "(" not in other.members[-1][:1] and "hat" not in other.printed:
                    yield f"The text sets {other.printed}, and it is not the family's formula for that case."
                if first[0] in ("Y", "Z", "T", "W") and "X" in other.members[-1]:
                    yield f"The text speaks of another variable, {other.printed}."
        if trial.kind == "stress_strength" and (doubt := self._orientation(equation)):
            yield doubt

    def _orientation(self, equation: Equation) -> str:
        """A doubt, if X and Y are not introduced in the order of their parameters' numbers."""
        span = self._outline.paragraph(equation.offset)
        text = " ".join(
            self._outline.text[f.start : f.end]
            for f in self._outline.formulas
            if f.start in span and not f.is_display
        )
        text = re.sub(r"P[^(]{0,8}\([^()]*\)", "", text)
        letters, numbers = re.findall(r"\b[XY]\b", text), re.findall(r"(?<![XY])_\{?([12])\b", text)
        is_crossed = {*letters} == {"X", "Y"} and numbers and (letters[0] == "X") != (numbers[0] == "1")
        return "It is unclear which of X and Y has which parameters." * bool(is_crossed)

    def _of_other_readings(self, equation: Equation, guess: Guess, trial: _Trial) -> Iterator[str]:
        title, request = KINDS[trial.kind].title, trial.request
        for other in guess.others:
            if self._verdict(self.notation.request(equation, other)) == CORRECT:
                yield f"The text makes it the {title}, but it is the {KINDS[other].title}."
        if (
            trial.kind == "stress_strength"
            and guess.certainty < 2
            and self._verdict(replace(request, printed=f"1 - {request.printed}")) == CORRECT
        ):
            yield "It is right if the stress and the strength change places."
        # A chain that starts with another quantity's definition is about that quantity.
        if (
            guess.certainty < 2
            and len(equation.members) > 2
            and "The fault is in" not in "".join(trial.finding.judgement.notes)
        ):
            opening = equation.source([*equation.members[0], *equation.members[1]])
            if self._verdict(replace(request, printed=opening)) == WRONG:
                yield f"It is defined as something other than the {title}."

    def _of_rivals(self, equation: Equation, trial: _Trial, rivals: list[Candidate]) -> Iterator[str]:
        names = {each.name for each in trial.finding.formulas[0].free_symbols} & {
            *self.settled.definition.params
        }
        earlier = [
            each for each in rivals if each.equation.offset < equation.offset and names <= each.variant.params
        ]
        own = self.settled.candidate
        for rival in earlier[::-1][:_MOST_RIVALS]:
            if (formulary := self._formulary_of(rival)) is not None and self._verdict(
                trial.request, formulary
            ) == CORRECT:
                yield f"It is of another family, that of {rival.equation.label}."
        places = (
            [each.offset for each in (*own.sources, *own.evidence) if each.offset < equation.offset]
            if own
            else []
        )
        if places and earlier and earlier[-1].evidence and earlier[-1].equation.offset > max(places):
            yield f"It may be of another family, that of {earlier[-1].equation.label}, which comes just before it."

    def _formulary_of(self, rival: Candidate) -> Formulary | None:
        if id(rival) not in self._rivals:
            try:
                self._rivals[id(rival)] = formulary_of(model_of(definition_of(self.manuscript, rival)))
            except FormulaError:
                self._rivals[id(rival)] = None  # it is no CDF
        return self._rivals[id(rival)]


def reconciled(outcomes: list[Outcome]) -> list[Outcome]:
    """Entries of one matrix must share a sign: one that is right only by the opposite convention is in doubt."""

    def convention(outcome: Outcome) -> tuple[str, bool] | None:
        left, finding = outcome.equation.left, outcome.finding
        if left is None or finding is None or finding.verdict != CORRECT or finding.formulas[0] == 0:
            return None
        claim = finding.judge.claim
        is_bare = claim.quantity.name in _SECOND and all(
            each.head.slope is None and each.head.name != "E" for each in outcome.equation.labels
        )
        return (left.head.name, claim.quantity.name in ("hessian", "expected_hessian")) if is_bare else None

    counts = Counter(filter(None, map(convention, outcomes)))
    found = []
    for outcome in outcomes:
        if (own := convention(outcome)) is not None and counts[own[0], not own[1]] >= counts[own]:
            assert outcome.finding is not None
            reason = f"It is right only with the opposite sign to that of other entries of {own[0]}."
            outcome = replace(outcome, finding=outcome.finding.undecided(reason))
        found.append(outcome)
    return found


def _with_used(trial: _Trial) -> Request:
    return replace(trial.request, where=trial.referee.pasted.used)


def _unreadable(error: OgiveError) -> str:
    if isinstance(error, UnknownSymbolError):
        return f"It has the symbol {error.name}, which is neither the family's nor defined in a way that can be read."
    if isinstance(error, TimeLimitError):
        return "Time ran out in reading it."
    return f"It cannot be read: {re.split(r': (?:character|at its end)', str(error))[0].rstrip('.')}."
