"""Checking a LaTeX manuscript, and writing down how it was read."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from ogive.common.tabular import one_line
from ogive.derive.definition import Definition, number_text
from ogive.derive.manuscripts.review import Outcome, Review, reconciled
from ogive.runtime.errors import FormulaError
from ogive.workflows.checking.formulas import result_of
from ogive.workflows.checking.reports import Item, PaperCheck, Skipped, typeset_formulas

SUFFIXES = (".tex", ".ltx", ".latex", ".rnw")


class Manuscript:
    """Its family is settled when it is opened, so that an unclear one costs no waiting."""

    def __init__(self, path: Path, family: Definition | None, seconds: float) -> None:
        try:
            self._review = Review(path, family, seconds)
        except FormulaError as error:
            raise FormulaError(f"{path}: {error}") from None
        self.title = self._review.manuscript.outline.title or path.stem
        self._outcomes: list[Outcome] = []

    def __len__(self) -> int:
        return len(self._review.manuscript.displayed)

    def check(self, advance: Callable[[int], None] = lambda count: None) -> PaperCheck:
        review, outcomes = self._review, []
        for equation in review.manuscript.displayed:
            outcomes.append(review.outcome(equation))
            advance(1)
        self._outcomes = reconciled(outcomes)
        items, skipped = [], {}
        for each in self._outcomes:
            label, line, printed = each.equation.label, each.equation.place.line, each.equation.printed
            if each.finding is None or each.request is None:
                skipped[each.equation.offset, label] = Skipped(label, line, printed, each.reason)
            else:
                result = result_of(each.request.quantity, each.finding)
                items.append(Item(label, result, "", False, line, printed, typeset_formulas(each.finding)))
        for other in review.manuscript.unread:
            skipped[other.offset, other.label] = Skipped(
                other.label, other.place.line, other.printed, other.reason
            )
        family = f"{_described(review.settled.definition)} {review.settled.basis}"
        return PaperCheck(
            self.title, "", "", tuple(items), family, tuple(skipped[key] for key in sorted(skipped))
        )

    def draft(self) -> str:
        """The paper file of what `check` read. What it skipped is there as comments."""
        fields = self._review.settled.definition.to_dict()
        family = {key: fields[key] for key in ("cdf", "params", "bounds", "support")}
        top = {
            "format": 1,
            "title": self.title,
            "syntax": "latex",
            "variable": self._review.notation.variable,
        }
        opening = "# Ogive's reading of a manuscript. Correct it, and run `ogive check` on this file."
        blocks = [
            "\n".join([opening, *_assignments(top)]),
            "\n".join([f"# {one_line(self._review.settled.basis)}", "[family]", *_assignments(family)]),
        ]
        return "\n\n".join([*blocks, *map(_entry, self._outcomes)]) + "\n"


def _described(family: Definition) -> str:
    low, high = map(number_text, family.support)
    domains = ", ".join(f"{name} in {domain}" for name, domain in family.bounds.items())
    return f"F(x) = {family.cdf}, for x in ({low}, {high}), {domains}."


def _entry(outcome: Outcome) -> str:
    request = outcome.request
    fields: dict[str, object] = {
        "label": outcome.equation.label,
        "quantity": request.quantity if request else "",
    }
    fields["printed"] = outcome.equation.printed
    if request is not None:
        given = {"where": request.where, "assume": request.assume, "integer": request.integer}
        fields |= {key: value for key, value in given.items() if value}
    lines = ["[[formula]]", *_assignments(fields)]
    if outcome.finding is None:
        return "\n".join(f"# {one_line(each)}" for each in (f"Skipped. {outcome.reason}", *lines))
    return "\n".join(lines)


def _assignments(fields: Mapping[str, object]) -> Iterator[str]:
    return (f"{key} = {_toml(value)}" for key, value in fields.items())


def _toml(value: object) -> str:
    if isinstance(value, Mapping):
        return "{ " + ", ".join(f"{_toml(key)} = {_toml(each)}" for key, each in value.items()) + " }"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_toml, value)) + "]"
    if isinstance(value, str) and "'" not in value and value.isprintable():
        return f"'{value}'"  # which keeps backslashes as they are
    return json.dumps(value, ensure_ascii=False).replace("\x7f", r"\u007f")
