"""The findings on a paper, as text, Markdown or plain data."""

import re
import textwrap
from collections import Counter
from dataclasses import dataclass
from typing import Any

from ogive.common.tabular import Table, as_markdown, as_text, escape_markdown, one_line
from ogive.workflows.checking.fits import FitCheck, figure_table
from ogive.workflows.checking.formulas import FormulaCheck, details
from ogive.workflows.checking.verdicts import CORRECT, UNDECIDED, WRONG, Verdict, worst

_SCAN = "This may be a fault of the scan, and not of the paper."


@dataclass(frozen=True)
class Item:
    """A formula or a fit, with what the paper file says of it."""

    label: str
    result: FormulaCheck | FitCheck
    note: str
    possible_scan_fault: bool

    @property
    def verdict(self) -> str:
        return self.result.verdict

    @property
    def _subject(self) -> str:
        result = self.result
        return result.quantity if isinstance(result, FormulaCheck) else f"fit of {result.fit.family.name}"

    @property
    def _remarks(self) -> list[str]:
        return [
            each
            for each in (self.note, _SCAN * (self.possible_scan_fault and self.verdict != CORRECT))
            if each
        ]

    def _text(self) -> str:
        heading = f"{self.label}, {self._subject}: {self.verdict}. {self.result.reason}"
        if isinstance(self.result, FormulaCheck):
            lines = list(map(one_line, details(self.result)))
        else:
            lines = [as_text([figure_table(self.result)])]
        body = "\n".join([*lines, *map(one_line, self._remarks)])
        return f"{one_line(heading)}\n{textwrap.indent(body, '    ')}"

    def _markdown(self) -> str:
        result, remarks = self.result, list(map(escape_markdown, self._remarks))
        heading = f"### {escape_markdown(f'{self.label}, {self._subject}: {self.verdict}')}"
        if isinstance(result, FitCheck):
            table = as_markdown([figure_table(result)]).rstrip()
            return "\n\n".join([heading, " ".join([escape_markdown(result.reason), *remarks]), table])
        points = [*(_with_code(line) for line in details(result, "`")), *remarks]
        return "\n\n".join(
            [heading, escape_markdown(result.reason), "\n".join(f"- {each}" for each in points)]
        )


def _with_code(line: str) -> str:
    """Formulas, which ogive printed and which hold no backquote, become code. The rest is escaped."""
    parts = re.split(r"(`[^`]*`)", line)
    return "".join(part if index % 2 else escape_markdown(part) for index, part in enumerate(parts))


@dataclass(frozen=True)
class PaperCheck(Verdict):
    """`items` has the formulas and then the fits, in the order of the file."""

    title: str
    authors: str
    note: str
    items: tuple[Item, ...]

    @property
    def verdict(self) -> str:
        """The worst of the items'."""
        return worst(item.verdict for item in self.items)

    @property
    def counts(self) -> dict[str, int]:
        counts = Counter(item.verdict for item in self.items)
        return {verdict: counts[verdict] for verdict in (CORRECT, WRONG, UNDECIDED)}

    def to_dict(self) -> dict[str, Any]:
        """The counts and every item, as plain values."""
        items = [
            {
                "label": item.label,
                "kind": "formula" if isinstance(item.result, FormulaCheck) else "fit",
                **item.result.to_dict(),
                "note": item.note,
                "possible_scan_fault": item.possible_scan_fault,
            }
            for item in self.items
        ]
        fields = {key: getattr(self, key) for key in ("title", "authors", "note", "verdict", "counts")}
        return {**fields, "items": items}

    def to_markdown(self, *, brief: bool = False) -> str:
        """With `brief`, what is correct is only counted."""
        opening = [f"## {escape_markdown(self.title)}", escape_markdown(self._summary())]
        overview = [] if brief else [as_markdown([self._overview()]).rstrip()]
        return "\n\n".join([*opening, *overview, *(item._markdown() for item in self._findings())]) + "\n"

    def _summary(self) -> str:
        counts = ", ".join(f"{count} {verdict}" for verdict, count in self.counts.items() if count)
        sentences = (self.authors and f"{self.authors.rstrip('.')}.", self.note, f"Checked: {counts}.")
        return " ".join(filter(None, sentences))

    def _overview(self) -> Table:
        def basis(result: FormulaCheck | FitCheck) -> str:
            if isinstance(result, FitCheck) or result.verdict != CORRECT:
                return ""
            how = (
                "equivalent"
                if result.equivalent
                else f"to {result.digits} digits"
                if result.digits
                else "proved"
            )
            return " ".join([how + "." * bool(result.notes), *result.notes])

        rows = [(item.label, item._subject, item.verdict, basis(item.result)) for item in self.items]
        return Table([("item", "what", "verdict", "basis"), *rows], "<<<<")

    def _findings(self) -> list[Item]:
        return [item for item in self.items if item.verdict != CORRECT]

    def __str__(self) -> str:
        opening = as_text([self.title, self._summary(), self._overview()])
        return "\n\n".join([opening, *(item._text() for item in self._findings())])

    def __repr__(self) -> str:
        return f"<PaperCheck of {self.title!r}: {self.counts}>"

    def _repr_markdown_(self) -> str:
        return self.to_markdown()
