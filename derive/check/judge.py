"""The verdict on a claim. It is wrong only if every reading of it fails against every convention."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import mpmath
import sympy as sp

from ogive.derive.accurate.evaluator import is_costly
from ogive.derive.accurate.nodes import depends
from ogive.derive.check import CORRECT, UNDECIDED, WRONG
from ogive.derive.check.claims import MOST_READINGS, Assumption, Candidate, Claim
from ogive.derive.check.comparing import Comparer, Comparison, Outcome
from ogive.derive.check.edits import Explainer
from ogive.derive.check.equations import combination, has_same_root
from ogive.derive.check.points import Point, Sampler
from ogive.derive.check.proof import is_proved
from ogive.derive.check.subjects import EQUATIONS, VALUE
from ogive.derive.check.truths import Truth, truths
from ogive.derive.formulas import tails
from ogive.derive.formulas.expectations import finds_all_mass

_POINTS = 42
_FEWEST_POINTS = 3
_USUAL_POINTS = 7
_ENOUGH_STEPS = 25_000
"""Of work on series and integrals, after which a few agreeing points suffice."""
_MOST_STEPS = 500_000
_NO_MGF = "The moment generating function does not exist"
_AGREEING = (Outcome.AGREES, Outcome.AGREES_AS_ROUNDED)


@dataclass(frozen=True)
class Judgement:
    """`reading` is the one that was judged, and `truth` what it was judged against."""

    verdict: str
    reason: str
    reading: sp.Expr
    truth: Truth
    method: str | None = None
    digits: int | None = None
    counterexample: Comparison | None = None
    is_equivalent: bool = False
    notes: tuple[str, ...] = ()
    exists: bool = True
    has_agreed: bool = False


class Judge:
    def __init__(
        self, claim: Claim, assumptions: Sequence[Assumption], integers: Collection[sp.Symbol]
    ) -> None:
        self.claim, self.formulary, self.quantity = claim, claim.formulary, claim.quantity
        self.model, self.comparer = self.formulary.model, Comparer()
        self._notes: list[str] = []
        self.sampler = Sampler(self.formulary, self.quantity, assumptions, self._whole_numbers(integers))

    def _whole_numbers(self, given: Collection[sp.Symbol]) -> list[sp.Symbol]:
        """Those given, those that end a sum, and those that make nested binomial series finite."""
        expr, params = self.claim.usual.expr, [each for each in self.model.params if each not in given]
        limits = [limit for node in expr.atoms(sp.Sum) for limit in node.limits]
        ending = [param for param in params if any(end.has(param) for limit in limits for end in limit[1:])]
        self._notes += [f"{param} is taken to be a whole number, since it ends a sum." for param in ending]
        indices = [index for index, _, last in limits if last == sp.oo]
        tops = [node.args[0] for node in expr.atoms(sp.binomial) if node.args[1].has(*indices)]
        tops += [
            node.args[0] for node in expr.atoms(sp.gamma) if any(node.args[0].coeff(j) == -1 for j in indices)
        ]
        finite = [
            p for p in params if len(set(indices)) > 1 and p not in ending and any(t.has(p) for t in tops)
        ]
        if finite:
            self._notes.append(
                f"Its nested series were tried at whole values of {' and '.join(map(str, finite))}."
            )
        return [*given, *ending, *finite]

    def judge(self) -> Judgement:
        transform, failures, readings = self.claim.subject.transform, [], []
        conventions = [truth.under(transform) for truth in truths(self.formulary, self.quantity)]
        for reading in self.claim.readings():
            readings.append(reading)
            for truth in conventions:
                judgement = self._by_value(reading, truth)
                if judgement.verdict == CORRECT and reading.doubt:
                    reason = f"It is right only if {reading.doubt}. Say so in `where`."
                    judgement = Judgement(UNDECIDED, reason, reading.expr, truth, has_agreed=True)
                elif judgement.verdict == CORRECT:
                    return self._noted(judgement, len(readings))
                failures.append(judgement)
        for (reading, truth), failure in zip(itertools.product(readings, conventions), failures, strict=True):
            # What equals the score in places and not in others is no multiple of it.
            may_solve = self.quantity.name in EQUATIONS and not failure.has_agreed
            if may_solve and (found := self._as_equation(reading.expr, truth)):
                if found.verdict == CORRECT:
                    return self._noted(found, readings.index(reading) + 1)
                failures[0] = replace(failures[0], notes=found.notes)
        judgement = next((each for each in failures if each.verdict == UNDECIDED), failures[0])
        if judgement.verdict == WRONG and self.claim.has_more_readings:
            reason = f"It has over {MOST_READINGS} readings, and none so far is right. Add brackets."
            judgement = Judgement(UNDECIDED, reason, judgement.reading, judgement.truth)
        elif judgement.verdict == WRONG and (gone := self._eliminated_unseen(judgement)):
            reason = f"It is free of {gone}, whose estimator ogive cannot solve for and put in."
            judgement = Judgement(UNDECIDED, reason, judgement.reading, judgement.truth)
        elif judgement.verdict == WRONG and len(readings) > 1:
            self._notes.append(f"It can be read in {len(readings)} ways, and none is right.")
        return self._noted(judgement, 1)

    def _eliminated_unseen(self, judgement: Judgement) -> str:
        """The parameters that a paper may have removed from a likelihood equation in a way of its own."""
        gone = judgement.truth.shown.free_symbols - judgement.reading.free_symbols - set(self.quantity.params)
        unsolved = [
            p.name for p in self.model.params if p in gone and self.quantity.name.startswith("profile")
        ]
        return " and ".join(name for name in unsolved if name not in map(str, self.formulary.estimators))

    def _noted(self, judgement: Judgement, reading: int) -> Judgement:
        notes = [*self._notes, *judgement.notes, judgement.truth.note]
        if reading > 1:
            notes.append("The notation is ambiguous: this is not the usual reading, but it is the right one.")
        if self.sampler.missing and judgement.verdict == CORRECT and judgement.exists:
            notes.append("It holds only where the moments in it exist.")
        if self.quantity.name == "mgf" and judgement.verdict == CORRECT and self._has_no_mgf():
            notes.append(f"It holds only for {self.formulary.t} <= 0: the function does not exist beyond.")
        return replace(judgement, notes=tuple(filter(None, notes)))

    def _has_no_mgf(self) -> bool:
        points = [
            {p: each.values[p] for p in self.model.params} for each in itertools.islice(self.sampler, 12)
        ]
        is_open = 1 in tails.infinite_sides(self.model)
        return is_open and not any(tails.decay_rate(self.model, point, 1) for point in points)

    # Comparing values

    def _by_value(self, reading: Candidate, truth: Truth) -> Judgement:
        candidate = reading.mapped(lambda expr: expr.xreplace(truth.estimates))
        result = Judgement(UNDECIDED, "", reading.expr, truth)
        if self.quantity.name in ("profile", "mode") and self._is_implicit(reading.expr):
            return replace(result, verdict=WRONG, reason="The true value does not solve this equation.")
        if (
            self.quantity.name == "mgf"
            and _is_power_series(reading.expr, self.formulary.t)
            and self._has_no_mgf()
        ):
            return replace(
                result, verdict=WRONG, reason=f"{_NO_MGF}, so no power series gives it.", exists=False
            )
        seen: list[Comparison] = []
        first_step, agreed = self.comparer.steps, 0
        for point in itertools.islice(self.sampler, _POINTS):
            seen.append(last := self._compared(candidate, truth.at(point), point))
            if last.outcome == Outcome.DIFFERS or (
                last.outcome == Outcome.NOT_REAL and not self._is_unusual(last)
            ):
                return _refuted(replace(result, has_agreed=bool(agreed)), last)
            agreed += last.outcome in _AGREEING
            if last.outcome == Outcome.AGREES and agreed == 1 and self._is_proved(candidate.expr, truth):
                return replace(
                    result, verdict=CORRECT, reason="Proved equal to the true formula.", method="proof"
                )
            if self.comparer.steps - first_step > (_ENOUGH_STEPS if agreed >= _USUAL_POINTS else _MOST_STEPS):
                break
        return _agreed(result, seen) if agreed >= _FEWEST_POINTS else self._unsettled(result, seen)

    def _compared(self, candidate: Candidate, truth: sp.Expr | None, point: Point) -> Comparison:
        found = self.comparer.compare(candidate, truth, point)
        if found.outcome == Outcome.NO_TRUTH and (beside := self.sampler.beside(point)) is not None:
            found = self.comparer.compare(candidate, truth, beside)
        is_integrated = truth is not None and (truth.has(sp.Integral) or candidate.expr.has(sp.Integral))
        if (
            found.outcome == Outcome.DIFFERS
            and is_integrated
            and not finds_all_mass(self.formulary, point.values)
        ):
            return Comparison(Outcome.UNRESOLVED, point)
        return found

    def _is_proved(self, claim: sp.Expr, truth: Truth) -> bool:
        held, form = self.sampler.held, truth.plain if claim.has(sp.Integral) and truth.plain else truth.shown
        return is_proved(claim.subs(held), form.subs(held), self.formulary)

    def _is_unusual(self, comparison: Comparison) -> bool:
        """Whether a parameter is negative, which a paper that takes its logarithm evidently rules out."""
        return any(comparison.point.values[param] < 0 for param in self.model.params)

    def _unsettled(self, result: Judgement, seen: list[Comparison]) -> Judgement:
        counts = Counter(each.outcome for each in seen)
        has_agreed = any(counts[each] for each in _AGREEING)
        if not seen:
            verdict = CORRECT if result.reading == sp.oo else WRONG
            return replace(
                result,
                verdict=verdict,
                reason=f"The {self.quantity.kind.title} does not exist.",
                exists=False,
            )
        if self.quantity.name == "mgf" and not has_agreed and self._has_no_mgf():
            reason = f"{_NO_MGF}, and the formula has no value even for {self.formulary.t} < 0."
            return replace(result, verdict=WRONG, reason=reason, exists=False)
        for outcome in (Outcome.NOT_REAL, Outcome.DIVERGES):
            if (
                counts[outcome] >= max(_FEWEST_POINTS, 0.9 * (len(seen) - counts[Outcome.NO_TRUTH]))
                and not has_agreed
            ):
                return _refuted(result, next(each for each in seen if each.outcome == outcome))
        if counts[Outcome.NO_TRUTH] == len(seen):
            return replace(
                result, reason="The true value is undefined, or was not found, at every point tried."
            )
        return replace(result, reason="The formula could not be evaluated accurately at enough points.")

    # Equations

    def _is_implicit(self, expr: sp.Expr) -> bool:
        return self.claim.is_equation or depends(expr, (*self.quantity.params, self.model.x)[0])

    def _as_equation(self, expr: sp.Expr, truth: Truth) -> Judgement | None:
        f, name = self.formulary, self.quantity.name
        result = Judgement(CORRECT, "", expr, truth, "numeric", 30, is_equivalent=True)
        unknown = (*self.quantity.params, self.model.x)[0]
        if name in ("profile", "mode"):
            if not self._is_implicit(expr):
                return None
            expr = expr if self.claim.is_equation else unknown - expr
        if name == "mode":
            is_same = has_same_root(expr, f.stationary_point, self.sampler)
            return replace(result, reason="The mode solves this equation.") if is_same else None
        expr = expr.xreplace(truth.estimates)
        free = [param for param in self.model.params if param not in truth.estimates]
        scores = {param: f.summed(f.derivative(param)).xreplace(truth.estimates) for param in free}
        parts = None if is_costly(expr) else combination(expr, unknown, scores, self.sampler)
        if parts is not None and len(parts) > 1:
            words = f"a combination of the scores of {' and '.join(map(str, parts))}"
        elif parts or has_same_root(expr, f.root(scores[unknown], unknown), self.sampler):
            words = f"the score of {unknown} times a factor"
        else:
            return None
        # A bare constant is a slip, not a simplification; and what is labelled a derivative must equal it.
        multiples = parts[unknown] if parts is not None and len(parts) == 1 else []
        # A profile score is printed to be solved, so there dividing by n is a simplification.
        multiples = multiples[::2] if name == "score" else multiples
        is_constant = bool(multiples) and all(
            mpmath.almosteq(each, multiples[0], 1e-14) for each in multiples
        )
        if name != "profile" and not self.claim.is_equation and (is_constant or self.claim.is_labelled):
            return replace(
                result, verdict=WRONG, notes=(f"It is {words}, so set to zero it has the same roots.",)
            )
        return replace(result, reason=f"Equivalent as an equation: it is {words}.")

    # Explaining

    def explanation(self, judgement: Judgement) -> str | None:
        """Of a wrong verdict."""
        if judgement.counterexample is None:
            return None
        targets = {judgement.counterexample.point: judgement.counterexample.true}
        wanted = 4 if is_costly(judgement.reading) or is_costly(judgement.truth.shown) else 14
        for point in itertools.islice(self.sampler, 16):
            if len(targets) < wanted and (truth := judgement.truth.at(point)) is not None:
                value, error = self.comparer.value(truth, point, 30)
                if isinstance(value, mpmath.mpf) and mpmath.isfinite(value) and error < 1e-14:
                    targets[point] = value
        explainer = Explainer(self.formulary, self.quantity, targets)
        is_plain = self.claim.subject.transform == VALUE
        found = explainer.identity(judgement.reading, judgement.truth.shown) if is_plain else None
        for reading in itertools.islice(self.claim.readings(), 3):
            found = found or explainer.edit(reading.expr, judgement.truth.estimates)
        return found


def _is_power_series(expr: sp.Expr, t: sp.Symbol) -> bool:
    whole = {node: sp.S.One for node in expr.atoms(sp.Pow) if node.base == t and node.exp.is_integer}
    return bool(whole) and expr.has(sp.Sum) and not expr.xreplace(whole).has(t)


def _refuted(result: Judgement, comparison: Comparison) -> Judgement:
    reason = {
        Outcome.DIFFERS: "It differs from the true formula.",
        Outcome.NOT_REAL: "It is not a real number where the true formula is.",
        Outcome.DIVERGES: "It diverges at every point tried, where the true value is finite.",
    }[comparison.outcome]
    return replace(result, verdict=WRONG, reason=reason, method="numeric", counterexample=comparison)


def _agreed(result: Judgement, seen: list[Comparison]) -> Judgement:
    counts = Counter(each.outcome for each in seen)
    digits = [each.digits for each in seen if each.outcome in _AGREEING]
    notes = {
        Outcome.AGREES_AS_ROUNDED: "Its decimals are taken to be rounded.",
        Outcome.NOT_REAL: "It is not real at some points where a parameter is negative.",
        Outcome.DIVERGES: "At some points it diverges, or nearly: it holds only where it converges.",
        Outcome.UNRESOLVED: f"Points where it has no accurate value: {counts[Outcome.UNRESOLVED]}.",
    }
    return replace(
        result,
        verdict=CORRECT,
        reason=f"It agrees with the true formula to {min(digits)} digits at {len(digits)} points.",
        method="numeric",
        digits=min(digits),
        notes=tuple(note for outcome, note in notes.items() if counts[outcome]),
    )
