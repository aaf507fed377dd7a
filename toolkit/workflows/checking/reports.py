"""The findings on a paper, as text, Markdown, HTML or plain data."""

import re
import textwrap
from collections import Counter
from dataclasses import asdict, dataclass, field
from typing import Any

from ogive.common.tabular import Table, as_html, as_markdown, as_text, escape_markdown, one_line
from ogive.derive.check.referee import Finding
from ogive.formats.html import text
from ogive.formats.mathml import typeset
from ogive.workflows.checking.fits import FitCheck, figure_table
from ogive.workflows.checking.formulas import FormulaCheck, details
from ogive.workflows.checking.page import page
from ogive.workflows.checking.verdicts import CORRECT, UNDECIDED, WRONG, Verdict, worst

_LONGEST_OPENING = 32
_SCAN = "This may be a fault of the scan, and not of the paper."


def typeset_formulas(finding: Finding | None) -> tuple[str, ...]:
    """The reading in MathML, and the true formula too if the reading is not right."""
    if finding is None:
        return ()
    formulas = finding.formulas[: 1 if finding.verdict == CORRECT else 2]
    return tuple(typeset(each, finding.judge.formulary.n) for each in formulas)


@dataclass(frozen=True)
class Skipped:
    """A display of a manuscript that was not judged."""

    label: str
    line: int
    printed: str
    reason: str


@dataclass(frozen=True)
class Item:
    """A formula or a fit, with what the paper says of it. Only one from a manuscript has a `line`."""

    label: str
    result: FormulaCheck | FitCheck
    note: str
    possible_scan_fault: bool
    line: int | None = None
    printed: str = ""
    _typeset: tuple[str, ...] = field(default=(), repr=False)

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

    @property
    def _heading(self) -> str:
        return f"{_placed(self.label, self.line)}, {self._subject}: {self.verdict}"

    def _html(self) -> str:
        result, lines = self.result, [f"<h3>{text(self._heading)}</h3>", f"<p>{text(self.result.reason)}</p>"]
        if isinstance(result, FitCheck):
            lines.append(as_html([figure_table(result)]))
            points = self._remarks
        else:
            lines.append(f"<pre>{text(' '.join(self.printed.split()))}</pre>")
            for words, markup in zip(("Read as", "Correct"), self._typeset, strict=False):
                lines.append(f'<div class="formula"><span>{words}</span>{markup}</div>')
            found = [str(each) for each in (result.counterexample, result.edit) if each]
            points = [*found, *result.notes, *result.skipped, *self._remarks]
        listed = "".join(f"<li>{re.sub('`([^`]*)`', _in_code, text(each))}</li>" for each in points)
        return "\n".join(
            [f'<section class="{self.verdict}">', *lines, f"<ul>{listed}</ul>" * bool(points), "</section>"]
        )

    def _text(self) -> str:
        heading = f"{self._heading}. {self.result.reason}"
        if isinstance(self.result, FormulaCheck):
            lines = list(map(one_line, details(self.result)))
        else:
            lines = [as_text([figure_table(self.result)])]
        body = "\n".join([*lines, *map(one_line, self._remarks)])
        return f"{one_line(heading)}\n{textwrap.indent(body, '    ')}"

    def _markdown(self) -> str:
        result, remarks = self.result, list(map(escape_markdown, self._remarks))
        heading = f"### {escape_markdown(self._heading)}"
        if isinstance(result, FitCheck):
            table = as_markdown([figure_table(result)]).rstrip()
            return "\n\n".join([heading, " ".join([escape_markdown(result.reason), *remarks]), table])
        points = [*(_with_code(line) for line in details(result, "`")), *remarks]
        return "\n\n".join(
            [heading, escape_markdown(result.reason), "\n".join(f"- {each}" for each in points)]
        )


def _placed(label: str, line: int | None) -> str:
    return label if line is None or label.endswith(f"line {line}") else f"{label} (line {line})"


def _shortened(printed: str) -> str:
    return printed if len(printed) <= _LONGEST_OPENING else printed[: _LONGEST_OPENING - 3] + "..."


def _in_code(found: re.Match[str]) -> str:
    return f"<code>{found[1]}</code>"


def _with_code(line: str) -> str:
    """Formulas, which hold no backquote and no line break, become code. The rest is escaped."""
    parts = re.split(r"(`[^`]*`)", one_line(line))
    return "".join(part if index % 2 else escape_markdown(part) for index, part in enumerate(parts))


@dataclass(frozen=True)
class PaperCheck(Verdict):
    """`items` has the formulas and then the fits, in the order of the file.

    For a manuscript, `family` says what it was judged against, and `skipped` has the other displays.
    """

    title: str
    authors: str
    note: str
    items: tuple[Item, ...]
    family: str = ""
    skipped: tuple[Skipped, ...] = ()

    @property
    def verdict(self) -> str:
        """The worst of the items', or undecided if there are none."""
        return worst(item.verdict for item in self.items) if self.items else UNDECIDED

    @property
    def counts(self) -> dict[str, int]:
        counts = Counter(item.verdict for item in self.items)
        return {verdict: counts[verdict] for verdict in (CORRECT, WRONG, UNDECIDED)}

    def to_dict(self) -> dict[str, Any]:
        """The counts and every item, as plain values."""
        items = [
            {
                "label": item.label,
                "line": item.line,
                "printed": item.printed,
                "kind": "formula" if isinstance(item.result, FormulaCheck) else "fit",
                **item.result.to_dict(),
                "note": item.note,
                "possible_scan_fault": item.possible_scan_fault,
            }
            for item in self.items
        ]
        fields = {
            key: getattr(self, key) for key in ("title", "authors", "note", "family", "verdict", "counts")
        }
        return {**fields, "items": items, "skipped": list(map(asdict, self.skipped))}

    def to_markdown(self, *, brief: bool = False) -> str:
        """With `brief`, what is correct is only counted."""
        opening = [f"## {escape_markdown(self.title)}", *map(escape_markdown, self._opening())]
        overview = [] if brief else [as_markdown([self._overview()]).rstrip()]
        skipped = ["### Skipped", as_markdown([self._skipped()]).rstrip()] if self.skipped else []
        findings = (item._markdown() for item in self._findings())
        return "\n\n".join([*opening, *overview, *findings, *skipped]) + "\n"

    def to_html(self) -> str:
        """One page that needs nothing but itself, with the formulas typeset."""
        correct = [item for item in self.items if item.verdict == CORRECT]
        sections = {
            "Summary": as_html([*self._opening(), self._overview()]),
            "Findings": "\n".join(item._html() for item in self._findings()),
            "Correct": "\n".join(item._html() for item in correct),
            "Skipped": as_html([self._skipped()]) if self.skipped else "",
        }
        return page(self.title, sections)

    def _opening(self) -> list[str]:
        return [*filter(None, [self.family and f"Family: {self.family}"]), self._summary()]

    def _skipped(self) -> Table:
        rows = [
            (_placed(each.label, each.line), _shortened(each.printed), each.reason) for each in self.skipped
        ]
        return Table([("skipped", "which begins", "why"), *rows], "<<<")

    def _summary(self) -> str:
        counts = ", ".join(f"{count} {verdict}" for verdict, count in self.counts.items() if count)
        sentences: tuple[str, ...] = (
            self.authors and f"{self.authors.rstrip('.')}.",
            self.note,
            f"Checked: {counts or 'nothing'}.",
        )
        sentences += (f"Skipped: {len(self.skipped)}." * bool(self.skipped),)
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
            notes = (*result.notes, *result.skipped)
            return " ".join([how + "." * bool(notes), *notes])

        rows = [
            (_placed(item.label, item.line), item._subject, item.verdict, basis(item.result))
            for item in self.items
        ]
        return Table([("item", "what", "verdict", "basis"), *rows], "<<<<")

    def _findings(self) -> list[Item]:
        return [item for item in self.items if item.verdict != CORRECT]

    def __str__(self) -> str:
        opening = as_text([self.title, *self._opening(), self._overview()])
        skipped = [as_text([self._skipped()])] if self.skipped else []
        return "\n\n".join([opening, *(item._text() for item in self._findings()), *skipped])

    def __repr__(self) -> str:
        return f"<PaperCheck of {self.title!r}: {self.counts}>"

    def _repr_markdown_(self) -> str:
        return self.to_markdown()
