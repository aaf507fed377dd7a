"""Whether a display that fails is about the family at all: the manuscript may have several, or other aims."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ogive.derive.check import CORRECT, WRONG
from ogive.derive.check.subjects import POINTWISE
from ogive.derive.formulas.formulary import Formulary, formulary_of
from ogive.derive.formulas.quantities import KINDS
from ogive.derive.manuscripts.candidates import Candidate
from ogive.derive.manuscripts.cues import Guess
from ogive.derive.manuscripts.equations import Equation
from ogive.derive.manuscripts.scruples import Scruples
from ogive.derive.manuscripts.settling import Settled, definition_of
from ogive.derive.manuscripts.trials import Trial, Trier
from ogive.derive.manuscripts.words import cues_in
from ogive.derive.model import model_of
from ogive.runtime.errors import FormulaError

_MOST_RIVALS = 4
_PROPERTIES = re.compile(
    r"propert|functions|characteri|age?ing|shape|expansion|representation", re.IGNORECASE
)


class Doubter:
    def __init__(self, trier: Trier, settled: Settled, candidates: Sequence[Candidate]) -> None:
        self._trier, self._manuscript, self._notation = trier, trier.manuscript, trier.notation
        self._outline, self._own = trier.manuscript.outline, settled.candidate
        self._agreed = {*self._own.sources, *self._own.evidence} if self._own else set()
        self._rivals = [each for each in candidates if each is not self._own and self._is_rival(each)]
        self._formularies: dict[int, Formulary | None] = {}
        self._other_likelihood = ""
        words, outline = self._outline.title, self._outline
        if self._own is not None:
            offset = self._own.equation.offset
            words += " ".join(
                [
                    "",
                    outline.words(outline.paragraph(offset)),
                    *(h.words for h in outline.headings_over(offset)),
                ]
            )
        self._scruples = Scruples(trier.formulary, self._notation.guesser, words.lower())

    def _is_rival(self, candidate: Candidate) -> bool:
        """As against a misprint of the family's own CDF or survival function, beside a right one."""
        own, section, offset = self._own, self._outline.section, candidate.equation.offset
        is_alike = candidate.variant.params == {*self._notation.params}
        if not is_alike or not self._notation.is_own(candidate.equation, "cdf"):
            return not (
                candidate.is_survival and not candidate.evidence and own and offset > own.equation.offset
            )
        is_beside = own is None or (own.is_survival and section(own.equation.offset) == section(offset))
        return not candidate.is_survival and (bool(candidate.evidence) or not is_beside)

    def note_likelihood(self, equation: Equation, *, is_judged: bool) -> None:
        """The derivatives that follow are of this likelihood, which may be of censored data."""
        is_other = not is_judged and self._scruples.of_words(equation, "loglik")
        self._other_likelihood = equation.label if is_other else ""

    def doubts(self, equation: Equation, guess: Guess, trial: Trial) -> Iterator[str]:
        """Each reason not to hold a failure against the manuscript, from the cheapest to the dearest."""
        finding, title = trial.finding, KINDS[trial.kind].title
        yield from self._of_place(equation, guess, trial.kind)
        yield from self._of_context(equation, trial)
        if finding.verdict != WRONG:
            yield from [f"It is unclear whether it is meant as the {title}."] * (guess.certainty < 1)
            return
        # Tsallis's entropy has several definitions, and a density may have several level points.
        needs_mend = guess.certainty < 1 or trial.has_stray or trial.kind == "tsallis_entropy"
        is_vague = guess.certainty < 1 and not KINDS[trial.kind].arity and self._is_in_a_list(equation)
        is_level = trial.kind == "mode" and finding.judge.claim.is_equation
        if (needs_mend and not finding.edit) or is_vague or is_level:
            yield f"It is unclear whether it is meant as the {title}, which it is not."
        if trial.kind in POINTWISE and (heading := self._foreign_heading(equation, trial)):
            yield f'It may be of another family, since it stands alone under "{heading}".'
        yield from self._scruples.of_finding(equation, finding)
        yield from self._of_other_readings(equation, guess, trial)
        yield from self._of_rivals(equation, trial)

    def _foreign_heading(self, equation: Equation, trial: Trial) -> str:
        """Its heading, if that names no property, and nothing under it is the family's; or else ''."""
        own = self._outline.headings_over(equation.offset)[:1]
        if not own or any(self._outline.headings_over(each.offset)[:1] == own for each in self._agreed):
            return ""
        is_of_properties = cues_in(own[0].words) or _PROPERTIES.search(own[0].words)
        is_slip = trial.finding.edit and trial.kind in cues_in(self._notation.guesser.scopes(equation)[0])
        return "" if is_of_properties or is_slip else own[0].words

    def _is_in_a_list(self, equation: Equation) -> bool:
        """Whether the words of its sentence may be about another display."""
        sentence = self._outline.sentence(equation.offset)
        return sum(each.offset in sentence and not each.follows for each in self._manuscript.displayed) > 1

    def _of_place(self, equation: Equation, guess: Guess, kind: str) -> Iterator[str]:
        for rival in self._rivals if equation not in self._agreed else ():
            if equation in rival.sources or equation in rival.evidence:
                yield (
                    "It is of another family"
                    + f", that of {rival.equation.label}" * (equation is not rival.equation)
                    + "."
                )
        if not self._notation.is_own(equation, kind):
            yield "Its name is not that of one of the family's own functions."
        section = self._outline.section
        if self._agreed and section(equation.offset) < min(section(each.offset) for each in self._agreed):
            yield "It comes before the family is introduced."
        if words := self._scruples.of_words(equation, kind, is_explicit=guess.certainty == 2):
            yield f'It is not the family\'s {KINDS[kind].title}, and the text speaks of "{words}".'
        if KINDS[kind].arity and self._other_likelihood:
            yield f"It follows {self._other_likelihood}, which is another likelihood."

    def _of_context(self, equation: Equation, trial: Trial) -> Iterator[str]:
        used, notation = trial.referee.pasted.used, self._notation
        for entry in notation.entries(equation, trial.kind):
            if entry.left in used and entry.equation is not None and entry.equation in notation.faulty:
                yield f"It uses {entry.left}, from {entry.equation.label}, which is itself not right."
            if (
                entry.left in used
                and entry not in notation.pinned
                and not notation.glossary.is_certain(entry, equation)
            ):
                yield f"It uses {entry.left}, which the manuscript defines in more than one way."
        sentence, lead = self._outline.sentence(equation.offset), self._outline.lead(equation.formula)
        for other in self._manuscript.equations:
            (name, *scripts), value = other.members[0], other.members[-1]
            is_said = other.offset in lead or (other.offset in sentence and other.follows)
            if is_said and not other.formula.is_display and not scripts:
                if name in notation.params and "," not in value and "hat" not in other.printed:
                    yield f"The text sets {other.printed}, and it is not the family's formula for that case."
                if (
                    name.isupper()
                    and name != notation.variable.upper()
                    and notation.variable.upper() in value
                ):
                    yield from [f"The text speaks of another variable, {other.printed}."] * ("E" not in value)
        if trial.kind == "stress_strength" and (doubt := self.of_orientation(equation)):
            yield doubt

    def of_orientation(self, equation: Equation) -> str:
        """A doubt, if X and Y are not introduced in the order of their parameters' numbers; or ''."""
        outline, span = self._outline, self._outline.paragraph(equation.offset)
        inline = (
            outline.text[f.start : f.end] for f in outline.formulas if f.start in span and not f.is_display
        )
        text = re.sub(r"P[^(]{0,8}\([^()]*\)", "", " ".join(inline))
        letters, numbers = re.findall(r"\b[XY]\b", text), re.findall(r"(?<![XY])_\{?([12])\b", text)
        is_crossed = {*letters} == {"X", "Y"} and numbers and (letters[0] == "X") != (numbers[0] == "1")
        return "It is unclear which of X and Y has which parameters." * bool(is_crossed)

    def _of_other_readings(self, equation: Equation, guess: Guess, trial: Trial) -> Iterator[str]:
        title, request, verdict = KINDS[trial.kind].title, trial.request, self._trier.verdict
        for other in guess.others:
            if verdict(self._notation.request(equation, other)) == CORRECT:
                yield f"The text makes it the {title}, but it is the {KINDS[other].title}."
        if guess.certainty == 2:
            return
        if (
            trial.kind == "stress_strength"
            and verdict(replace(request, printed=f"1 - {request.printed}")) == CORRECT
        ):
            yield "It is right if the stress and the strength change places."
        # A chain that starts with another quantity's definition, and keeps to it, is about that quantity.
        if len(equation.members) > 2 and not any(
            "is right" in each for each in trial.finding.judgement.notes
        ):
            opening = equation.source([*equation.members[0], *equation.members[1]])
            if verdict(replace(request, printed=opening)) == WRONG:
                yield f"It is defined as something other than the {title}."

    def _of_rivals(self, equation: Equation, trial: Trial) -> Iterator[str]:
        names = {each.name for each in trial.finding.formulas[0].free_symbols} & {*self._notation.params}
        earlier = [
            each
            for each in self._rivals
            if each.equation.offset < equation.offset and names <= each.variant.params
        ]
        for rival in earlier[::-1][:_MOST_RIVALS]:
            formulary = self._formulary_of(rival)
            if formulary is not None and self._trier.verdict(trial.request, formulary) == CORRECT:
                yield f"It is of another family, that of {rival.equation.label}."
        places = [each.offset for each in self._agreed if each.offset < equation.offset]
        if places and earlier and earlier[-1].evidence and earlier[-1].equation.offset > max(places):
            yield f"It may be of another family, that of {earlier[-1].equation.label}, just before it."

    def _formulary_of(self, rival: Candidate) -> Formulary | None:
        if id(rival) not in self._formularies:
            try:
                self._formularies[id(rival)] = formulary_of(model_of(definition_of(self._manuscript, rival)))
            except FormulaError:
                self._formularies[id(rival)] = None  # it is no CDF
        return self._formularies[id(rival)]
