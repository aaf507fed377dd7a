"""Checking one formula."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from numbers import Real
from typing import Any

import mpmath

from ogive.api.family import FamilyLike, kernels_of
from ogive.common.arguments import choice
from ogive.derive.check import SECONDS
from ogive.derive.check.chains import Pasted, Request
from ogive.derive.check.comparing import Comparison
from ogive.derive.check.judge import Judge, Judgement
from ogive.derive.check.referee import Finding, Referee
from ogive.derive.deadline import TimeLimitError, within
from ogive.derive.definition import Definition
from ogive.derive.formulas.formulary import formulary_of
from ogive.derive.formulas.printing import text_of
from ogive.derive.formulas.quantities import Quantity
from ogive.derive.isolation import isolated
from ogive.derive.model import model_of
from ogive.runtime.errors import ArgumentError
from ogive.workflows.checking.verdicts import CORRECT, UNDECIDED, Verdict


@dataclass(frozen=True)
class Counterexample:
    """Numbers are text, to keep every digit that matters. `sample` is empty unless sums run over one."""

    at: dict[str, str]
    sample: tuple[str, ...]
    claimed: str
    true: str

    def __str__(self) -> str:
        values = [f"{name} = {value}" for name, value in self.at.items()]
        values += [f"x = ({', '.join(self.sample)})"] if self.sample else []
        return f"At {', '.join(values)} it gives {self.claimed}; the true value is {self.true}."


@dataclass(frozen=True)
class FormulaCheck(Verdict):
    """`verdict` is "correct", "wrong" or "undecided", and `method` is "proof", "numeric" or None.

    `reading` is the formula as it was understood and `correct_form` the true one, both as text. `edit` is a
    small change that would mend a wrong formula. An equation is `equivalent` if it has the right solutions
    without being the quantity itself. `skipped` has each part of the print that was not judged, and why.
    """

    quantity: str
    verdict: str
    reason: str
    reading: str | None = None
    correct_form: str | None = None
    method: str | None = None
    digits: int | None = None
    equivalent: bool = False
    counterexample: Counterexample | None = None
    edit: str | None = None
    notes: tuple[str, ...] = ()
    skipped: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        """Every field, as plain values."""
        return asdict(self)

    def __str__(self) -> str:
        return "\n  ".join([f"{self.quantity}: {self.verdict}. {self.reason}", *details(self)])

    def __repr__(self) -> str:
        return f"<FormulaCheck of {self}>"


def details(check: FormulaCheck, quote: str = "") -> list[str]:
    lines = [f"Read as: {quote}{check.reading}{quote}"] if check.reading else []
    lines += [str(each) for each in (check.counterexample, check.edit) if each]
    if check.verdict != CORRECT and check.correct_form:
        lines.append(f"Correct: {quote}{check.correct_form}{quote}")
    return [*lines, *check.notes, *check.skipped]


def check(
    family: FamilyLike,
    quantity: str,
    formula: str,
    syntax: str = "text",
    assume: Iterable[str] = (),
    integer: Iterable[str] = (),
    variable: str = "x",
    *,
    where: Mapping[str, str] | None = None,
    seconds: float = SECONDS,
) -> FormulaCheck:
    """Judge a formula, in "text" or "latex", against the one that the family's CDF implies.

    `assume` narrows the domain, as in ["alpha > 2"], and `integer` names parameters that are whole numbers.
    `variable` is the formula's letter for x, and `where` defines any other symbol or function of its own,
    as in {"p": "u", "G(x)": "1 - exp(-x)"}. A left side and trailing conditions are part of the claim.
    What takes more than `seconds` of CPU time is undecided.
    """
    request = request_of(quantity, formula, syntax, assume, integer, variable, where)
    return Question(kernels_of(family).definition, request, checked_seconds(seconds)).answer()[0]


def request_of(
    quantity: str,
    formula: str,
    syntax: str = "text",
    assume: Iterable[str] = (),
    integer: Iterable[str] = (),
    variable: str = "x",
    where: Mapping[str, str] | None = None,
) -> Request:
    is_latex = choice("syntax", syntax, ("text", "latex")) == "latex"
    where = {} if where is None else where
    if not isinstance(where, Mapping):
        raise ArgumentError(f'where must map each letter to its meaning, as in {{"p": "u"}}, not {where!r}')
    _texts("formula, variable and where", [formula, variable, *where, *where.values()])
    assumptions, whole = tuple(_texts("assume", assume)), tuple(_texts("integer", integer))
    return Request(quantity, formula, is_latex, variable, dict(where), assumptions, whole)


def checked_seconds(seconds: float) -> float:
    if isinstance(seconds, bool) or not isinstance(seconds, Real) or not 0 < float(seconds) <= 86_400:
        raise ArgumentError(f"seconds must be a positive number, up to a day's worth, not {seconds!r}")
    return seconds


class Question:
    """A formula that has been read, and is yet to be judged."""

    @isolated
    def __init__(self, definition: Definition, request: Request, seconds: float) -> None:
        formulary = formulary_of(model_of(definition))
        self._quantity = Quantity.named(request.quantity, formulary.model)
        self._seconds = seconds
        self._referee: Referee | None
        try:
            self._referee = within(seconds, "reading", lambda: Referee(Pasted(formulary, request), seconds))
        except TimeLimitError:
            self._referee = None

    @isolated
    def answer(self) -> tuple[FormulaCheck, Finding | None]:
        """The finding has the formulas themselves, unless time ran out in reading."""
        if self._referee is None:
            reason = f"No verdict was reached in {self._seconds:g} s."
            return FormulaCheck(str(self._quantity), UNDECIDED, reason), None
        finding = self._referee.finding()
        return result_of(str(self._quantity), finding), finding


def _texts(name: str, values: Any) -> list[str]:
    found = [values] if isinstance(values, str) or not isinstance(values, Iterable) else list(values)
    for value in found:
        if not isinstance(value, str):
            raise ArgumentError(f"{name} must be given as text, not {value!r}")
    return found


@isolated
def result_of(quantity: str, finding: Finding) -> FormulaCheck:
    judge, judgement = finding.judge, finding.judgement
    reading, *truth = map(text_of, finding.formulas)
    example = judgement.counterexample
    return FormulaCheck(
        quantity,
        judgement.verdict,
        judgement.reason,
        reading + " = 0" * judge.claim.is_equation,
        truth[0] if truth else None,
        judgement.method,
        judgement.digits,
        judgement.is_equivalent,
        None if example is None else _counterexample(judge, judgement, example),
        finding.edit,
        judgement.notes,
        finding.skipped,
    )


def _counterexample(judge: Judge, judgement: Judgement, comparison: Comparison) -> Counterexample:
    kind, point, claimed, true = judge.quantity.kind, comparison.point, comparison.claimed, comparison.true
    letters = [] if kind.is_of_sample else [getattr(judge.formulary, letter) for letter in kind.letters]
    symbols = [each for each in (*judge.model.params, *letters) if each not in judgement.truth.estimates]
    others = (judgement.reading.free_symbols & point.values.keys()) - {*symbols, *judgement.truth.estimates}
    symbols += [] if kind.is_of_sample else sorted(others, key=str)
    digits = next((k for k in range(6, 60) if mpmath.nstr(claimed, k - 2) != mpmath.nstr(true, k - 2)), 60)

    def text(value: mpmath.mpf, digits: int = 25) -> str:
        return mpmath.nstr(value, digits).removesuffix(".0")

    sample = tuple(map(text, point.sample)) if kind.is_of_sample else ()
    at = {symbol.name: text(point.values[symbol]) for symbol in symbols}
    return Counterexample(at, sample, text(claimed, digits), text(true, digits))
