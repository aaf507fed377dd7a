"""Two expressions at one point. They differ only if the gap dwarfs every error, at two precisions."""

from dataclasses import dataclass
from enum import Enum, auto

import mpmath
import sympy as sp
from mpmath import mpf

from ogive.derive.accurate.evaluator import is_costly
from ogive.derive.check.claims import Candidate
from ogive.derive.check.points import Point

_FEWEST_DIGITS = 10
"""Agreement to fewer than this says nothing."""


class Outcome(Enum):
    AGREES = auto()
    AGREES_AS_ROUNDED = auto()
    DIFFERS = auto()
    NOT_REAL = auto()
    DIVERGES = auto()
    UNRESOLVED = auto()
    NO_TRUTH = auto()


@dataclass(frozen=True)
class Comparison:
    outcome: Outcome
    point: Point
    claimed: mpf = mpmath.nan
    true: mpf = mpmath.nan
    digits: int = 0


class Comparer:
    """`steps` counts the work done, which unlike time is the same on every machine."""

    def __init__(self) -> None:
        self.steps = 0

    def value(self, expr: sp.Expr, point: Point, digits: int) -> tuple[mpf, mpf]:
        """With a bound on its relative error."""
        if (expr, digits) not in point.known:
            run = point.evaluation(digits)
            point.known[expr, digits] = run(expr), max(10 * run.error, mpf(10) ** (10 - digits))
            self.steps += run.steps
        return point.known[expr, digits]

    def compare(self, claim: Candidate, truth: sp.Expr | None, point: Point) -> Comparison:
        if truth is None:
            return Comparison(Outcome.NO_TRUTH, point)
        digits = 30 if is_costly(claim.expr) or is_costly(truth) else 50
        true, _ = self.value(truth, point, digits)
        if not (isinstance(true, mpf) and mpmath.isfinite(true)):
            return Comparison(Outcome.NO_TRUTH, point)
        with mpmath.workdps(2 * digits):
            first = self._at(claim, truth, point, digits)
            if first.outcome not in (Outcome.DIFFERS, Outcome.NOT_REAL):
                return first
            second = self._at(claim, truth, point, digits * 7 // 5)
            drift = abs(first.claimed - second.claimed) + abs(first.true - second.true)
            if second.outcome == first.outcome and not abs(second.claimed - second.true) > 1000 * drift:
                return Comparison(Outcome.UNRESOLVED, point)
            return second

    def _at(self, claim: Candidate, truth: sp.Expr, point: Point, digits: int) -> Comparison:
        (claimed, first_error), (true, second_error) = (
            self.value(e, point, digits) for e in (claim.expr, truth)
        )

        def result(outcome: Outcome, gap: mpf = mpmath.inf) -> Comparison:
            return Comparison(outcome, point, claimed, true, int(-mpmath.log10(min(gap, 1))))

        if not mpmath.isfinite(claimed - true):
            is_divergent = mpmath.isinf(claimed) and is_costly(claim.expr)
            return result(Outcome.DIVERGES if is_divergent else Outcome.UNRESOLVED)
        size, error = max(abs(claimed), abs(true)), first_error + second_error
        if not (claimed and true) and size < 1e-15 and (error > 1e-6 or not size):
            # An integral that is zero comes out as noise.
            return result(Outcome.AGREES, max(size, mpf(10) ** (10 - digits)))
        gap = abs(claimed - true) / size
        if gap <= 100 * error:
            is_telling = max(gap, error) < 10.0**-_FEWEST_DIGITS
            return result(Outcome.AGREES if is_telling else Outcome.UNRESOLVED, max(gap, error))
        rounding = mpmath.fsum(abs(self.value(each, point, digits)[0] - claimed) for each in claim.nudged)
        if gap * size <= 0.95 * rounding:
            return result(Outcome.AGREES_AS_ROUNDED, gap)
        return result(Outcome.DIFFERS if isinstance(claimed, mpf) else Outcome.NOT_REAL)
