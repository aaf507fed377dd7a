"""Checking one formula."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from numbers import Real
from typing import Any

import mpmath

from ogive.api.family import FamilyLike, kernels_of
from ogive.common.arguments import choice
from ogive.derive.check import SECONDS
from ogive.derive.check.claims import Claim
from ogive.derive.check.comparing import Comparison
from ogive.derive.check.judge import Judge, Judgement
from ogive.derive.deadline import TimeLimitError, within
from ogive.derive.formulas.formulary import Formulary, formulary_of
from ogive.derive.formulas.printing import text_of
from ogive.derive.formulas.quantities import Quantity
from ogive.derive.isolation import isolated
from ogive.derive.model import model_of
from ogive.runtime.errors import ArgumentError
from ogive.workflows.checking.verdicts import CORRECT, UNDECIDED, WRONG, Verdict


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
    without being the quantity itself.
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
    return [*lines, *check.notes]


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
    `variable` is the formula's letter for x, and `where` defines any other of its own, as in {"p": "u"}.
    What takes more than `seconds` of CPU time is undecided.
    """
    return Question(family, quantity, formula, syntax, assume, integer, variable, where, seconds).answer()


class Question:
    """A formula that has been read, and is yet to be judged."""

    _found: FormulaCheck

    def __init__(
        self,
        family: FamilyLike,
        quantity: str,
        formula: str,
        syntax: str = "text",
        assume: Iterable[str] = (),
        integer: Iterable[str] = (),
        variable: str = "x",
        where: Mapping[str, str] | None = None,
        seconds: float = SECONDS,
    ) -> None:
        is_latex = choice("syntax", syntax, ("text", "latex")) == "latex"
        where = {} if where is None else where
        if not isinstance(where, Mapping):
            raise ArgumentError(
                f'where must map each letter to its meaning, as in {{"p": "u"}}, not {where!r}'
            )
        _texts("formula, variable and where", [formula, variable, *where, *where.values()])
        if isinstance(seconds, bool) or not isinstance(seconds, Real) or not 0 < float(seconds) <= 86_400:
            raise ArgumentError(f"seconds must be a positive number, up to a day's worth, not {seconds!r}")
        definition = kernels_of(family).definition
        assumptions, whole = _texts("assume", assume), _texts("integer", integer)
        self._seconds: float = seconds
        self._judge: Judge | None = None

        @isolated
        def prepare() -> None:
            formulary = formulary_of(model_of(definition))
            wanted = Quantity.named(quantity, formulary.model)
            self._found = FormulaCheck(str(wanted), UNDECIDED, f"No verdict was reached in {seconds:g} s.")
            with suppress(TimeLimitError):
                self._judge = within(seconds, "reading", lambda: read(formulary, wanted))

        def read(formulary: Formulary, wanted: Quantity) -> Judge:
            claim = Claim(formulary, wanted, formula, is_latex=is_latex, variable=variable, where=where)
            self._found = replace(self._found, reading=text_of(claim.usual.expr))
            integers = [claim.expression(name) for name in whole]
            if not all(each.is_Symbol for each in integers):
                raise ArgumentError(f"integer must list names, not {integer!r}")
            return Judge(claim, claim.assumptions(assumptions), integers)

        prepare()

    def answer(self) -> FormulaCheck:
        # A judge serves once: one that was interrupted has lost its place among the points.
        judge, self._judge = self._judge, None
        if judge is not None:
            try:
                within(self._seconds, "judging", lambda: self._decide(judge))
            except TimeLimitError:
                if self._found.verdict == WRONG:
                    notes = (*self._found.notes, "Time ran out in the search for a small edit.")
                    self._found = replace(self._found, notes=notes)
        return self._found

    def _decide(self, judge: Judge) -> None:
        judgement = judge.judge()
        self._found = _result(judge, judgement)
        self._found = replace(self._found, edit=judge.explanation(judgement))


def _texts(name: str, values: Any) -> list[str]:
    found = [values] if isinstance(values, str) or not isinstance(values, Iterable) else list(values)
    for value in found:
        if not isinstance(value, str):
            raise ArgumentError(f"{name} must be given as text, not {value!r}")
    return found


def _result(judge: Judge, judgement: Judgement) -> FormulaCheck:
    example = judgement.counterexample
    return FormulaCheck(
        str(judge.quantity),
        judgement.verdict,
        judgement.reason,
        text_of(judgement.reading) + " = 0" * judge.claim.is_equation,
        text_of(judgement.truth.shown) if judgement.exists else None,
        judgement.method,
        judgement.digits,
        judgement.is_equivalent,
        None if example is None else _counterexample(judge, judgement, example),
        None,
        judgement.notes,
    )


def _counterexample(judge: Judge, judgement: Judgement, comparison: Comparison) -> Counterexample:
    kind, point, claimed, true = judge.quantity.kind, comparison.point, comparison.claimed, comparison.true
    letters = [] if kind.is_of_sample else [getattr(judge.formulary, letter) for letter in kind.letters]
    symbols = [each for each in (*judge.model.params, *letters) if each not in judgement.truth.estimates]
    digits = next((k for k in range(6, 60) if mpmath.nstr(claimed, k - 2) != mpmath.nstr(true, k - 2)), 60)

    def text(value: mpmath.mpf, digits: int = 25) -> str:
        return mpmath.nstr(value, digits).removesuffix(".0")

    sample = tuple(map(text, point.sample)) if kind.is_of_sample else ()
    at = {symbol.name: text(point.values[symbol]) for symbol in symbols}
    return Counterexample(at, sample, text(claimed, digits), text(true, digits))
