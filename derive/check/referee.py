"""One verdict on all that was pasted, from those on its cases and members."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeVar

import sympy as sp

from ogive.derive.check import CORRECT, UNDECIDED, WRONG
from ogive.derive.check.chains import Case, Member, Pasted, quoted
from ogive.derive.check.claims import Assumption, Claim
from ogive.derive.check.judge import Judge, Judgement
from ogive.derive.check.subjects import VALUE
from ogive.derive.check.truths import Truth
from ogive.derive.deadline import TimeLimitError, within
from ogive.derive.formulas.printing import text_of
from ogive.runtime.errors import ArgumentError

T = TypeVar("T")

_SHARE_OF_A_STEP = 1 / 6
"""Of the time, for a member on the way to the result."""


@dataclass(frozen=True)
class Finding:
    """The judgement that decides, with its judge."""

    judge: Judge
    judgement: Judgement
    edit: str | None = None
    skipped: tuple[str, ...] = ()

    @property
    def verdict(self) -> str:
        return self.judgement.verdict

    @property
    def formulas(self) -> tuple[sp.Expr, ...]:
        """The reading, and the true formula if there is one."""
        judgement = self.judgement
        return (judgement.reading, judgement.truth.shown)[: 1 + judgement.exists]

    def noting(self, *notes: str) -> Finding:
        return replace(self, judgement=replace(self.judgement, notes=(*self.judgement.notes, *notes)))

    def undecided(self, reason: str) -> Finding:
        old = self.judgement
        return replace(
            self, judgement=Judgement(UNDECIDED, reason, old.reading, old.truth, exists=old.exists)
        )


class Referee:
    def __init__(self, pasted: Pasted, seconds: float) -> None:
        self.pasted, self._seconds, self._end = pasted, seconds, 0.0
        self._skipped: list[str] = []
        for case in pasted.cases:  # so that a bad assumption is refused before any waiting
            self._judge(case.members[-1].claims[0], case)

    def finding(self, *, explain: bool = True) -> Finding:
        self._end, self._skipped, found = time.thread_time() + self._seconds, list(self.pasted.skipped), []
        for case in self.pasted.cases:
            try:
                found.append(self._of_case(case))
            except ArgumentError:
                # No point meets the assumptions. That is the user's fault, unless it is one case of several.
                if not case.condition or (case is self.pasted.cases[-1] and not found):
                    raise
                self._skipped.append(f"Not judged: {quoted(case.condition)}, since it is outside the domain.")
            if found and found[-1].verdict == WRONG:
                break
        worst = max(found, key=lambda each: (CORRECT, UNDECIDED, WRONG).index(each.verdict))
        worst = replace(worst, skipped=tuple(dict.fromkeys(self._skipped)))
        return self.explained(worst) if explain else worst

    def explained(self, finding: Finding) -> Finding:
        """With a mend, if it is wrong and one is found in the time that is left."""
        if finding.verdict != WRONG:
            return finding
        try:
            return replace(finding, edit=self._within(lambda: finding.judge.explanation(finding.judgement)))
        except TimeLimitError:
            return finding.noting("Time ran out in the search for a small edit.")

    def _within(self, work: Callable[[], T], share: float = 1.0) -> T:
        return within(max(min(self._end - time.thread_time(), share * self._seconds), 1e-3), "judging", work)

    def _of_case(self, case: Case) -> Finding:
        *steps, result = case.members
        finding = self._of_member(result, case)
        if finding.verdict == WRONG and case.equation is not None:
            # Two sides of an equation are each unlike the derivative. In a chain with a slip, one is right.
            solved = self._of_member(case.equation, case)
            if solved.verdict == CORRECT and self._of_member(steps[0], case).verdict == WRONG:
                return solved
        if finding.verdict == WRONG and case.left and self._of_member(case.left, case).verdict != CORRECT:
            title = self.pasted.quantity.kind.title
            return finding.undecided(f"The left side, {quoted(case.left.source)}, is not the {title}.")
        for step in [*filter(None, [case.left]), *steps] if finding.verdict != WRONG else ():
            earlier = self._of_member(step, case, _SHARE_OF_A_STEP)
            if earlier.verdict == WRONG:
                last = "The last member of the chain is right." * (finding.verdict == CORRECT)
                finding = earlier.noting(f"The fault is in {quoted(step.source)}. {last}".strip())
                break
            if earlier.verdict == UNDECIDED:
                self._skipped.append(f"Not judged: {quoted(step.source)}. {earlier.judgement.reason}")
        if finding.verdict == WRONG and case.premises.unread:
            return finding.undecided(
                f"It fails in general, and the condition {quoted(case.premises.unread[0])} cannot be read."
            )
        is_one_of_many = case.condition and finding.verdict != CORRECT
        return finding.noting(f"This is the case {quoted(case.condition)}.") if is_one_of_many else finding

    def _of_member(self, member: Member, case: Case, share: float = 1.0) -> Finding:
        found = []
        for claim in member.claims:
            found.append(self._of_claim(claim, case, share))
            if found[-1].verdict == CORRECT and not case.conflict:
                return found[-1]
        if case.conflict and {each.verdict for each in found} != {WRONG}:
            asked = self.pasted.quantity
            if len(found) > 1 and {each.verdict for each in found} == {CORRECT}:
                return found[0]
            return found[0].undecided(
                f"The left side is {case.conflict}, but the quantity asked for is {asked}."
            )
        return next((each for each in found if each.verdict == UNDECIDED), found[0])

    def _of_claim(self, claim: Claim, case: Case, share: float) -> Finding:
        judge, subject = self._judge(claim, case), claim.subject
        try:
            finding = Finding(judge, self._within(judge.judge, share))
        except TimeLimitError:
            reason = f"No verdict was reached in {share * self._seconds:g} s."
            return Finding(judge, Judgement(UNDECIDED, reason, claim.usual.expr, Truth(sp.nan), exists=False))
        if subject.transform != VALUE:
            name = sp.Symbol(subject.quantity.name)
            finding = finding.noting(
                f"The left side makes it `{text_of(subject.transform.subs(VALUE, name))}`."
            )
        held = [
            f"{each.left} = {each.right}" for each in _implied(claim) if each.left not in claim.subject.held
        ]
        return finding.noting(f"It is taken to be for {', '.join(held)}.") if held else finding

    def _judge(self, claim: Claim, case: Case) -> Judge:
        """A judge serves once: one that was interrupted has lost its place among the points."""
        return Judge(claim, [*_implied(claim), *case.premises.assumptions], case.premises.integers)


def _implied(claim: Claim) -> list[Assumption]:
    """The letters that the left side holds at a value, or that the formula does by leaving them out."""
    formulary, held, symbols = claim.formulary, dict(claim.subject.held), claim.usual.expr.free_symbols
    is_partial = claim.quantity.name in ("incomplete_moment", "conditional_moment")
    if is_partial and formulary.r not in {*symbols, *claim.subject.letters.values()}:
        held.setdefault(formulary.r, sp.S.One)
    if claim.quantity.name == "stress_strength":
        for param in formulary.model.params:
            pair = [twins[param] for twins in formulary.twins]
            held |= {} if symbols & set(pair) else dict.fromkeys(pair, param)
    return [Assumption(letter, "=", value) for letter, value in held.items()]
