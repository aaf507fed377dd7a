"""Tables in each format that results are printed in. Names come from users, so each format escapes them."""

import csv
import html
import io
import math
import re
import textwrap
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ogive.common.text import printable, table
from ogive.runtime.errors import OgiveError

_LATEX = {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
_LATEX |= {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}"}
_LATEX |= {char: "{" + char + "}" for char in "[]*"} | {char: "\\" + char for char in "&%$#_{}"}


@dataclass(frozen=True)
class Table:
    """The first row is the heading. `alignment` has < or > for each column."""

    rows: Sequence[Sequence[str]]
    alignment: str


Block = Table | str
"""A document is a sequence of tables and paragraphs."""


def one_line(text: str) -> str:
    return printable(text).replace("\n", r"\n")


def escape_markdown(text: str) -> str:
    return re.sub(r"([\\`*\[\]<>|&~$#!]|(?<![^\W_])_|_(?![^\W_]))", r"\\\1", one_line(text))


def escape_latex(text: str) -> str:
    escaped = "".join(_LATEX.get(char, char) for char in one_line(text))
    return re.sub(r"^-(?=\d)", "$-$", escaped)


def as_text(blocks: Iterable[Block]) -> str:
    return "\n\n".join(
        table([list(map(one_line, row)) for row in block.rows], block.alignment)
        if isinstance(block, Table)
        else textwrap.fill(one_line(block), 100)
        for block in blocks
    )


def as_markdown(blocks: Iterable[Block]) -> str:
    def drawn(block: Table) -> str:
        heading, *body = (map(escape_markdown, row) for row in block.rows)
        rule = (":--" if side == "<" else "--:" for side in block.alignment)
        return "\n".join(f"| {' | '.join(row)} |" for row in (heading, rule, *body))

    return "\n\n".join(drawn(b) if isinstance(b, Table) else escape_markdown(b) for b in blocks) + "\n"


def as_latex(blocks: Iterable[Block]) -> str:
    def drawn(block: Table) -> str:
        heading, *body = (" & ".join(map(escape_latex, row)) + r" \\" for row in block.rows)
        opening = r"\begin{tabular}{" + block.alignment.replace("<", "l").replace(">", "r") + "}"
        return "\n".join([opening, r"\hline", heading, r"\hline", *body, r"\hline", r"\end{tabular}"])

    return "\n\n".join(drawn(b) if isinstance(b, Table) else escape_latex(b) for b in blocks) + "\n"


def as_html(blocks: Iterable[Block]) -> str:
    def line(row: Sequence[str], alignment: str, tag: str) -> str:
        sides = ("left" if side == "<" else "right" for side in alignment)
        cells = (
            f'<{tag} style="text-align: {side}">{html.escape(one_line(cell))}</{tag}>'
            for cell, side in zip(row, sides, strict=True)
        )
        return f"<tr>{''.join(cells)}</tr>"

    def drawn(block: Table) -> str:
        body = "".join(line(row, block.alignment, "td") for row in block.rows[1:])
        return (
            f"<table><thead>{line(block.rows[0], block.alignment, 'th')}</thead><tbody>{body}</tbody></table>"
        )

    parts = (drawn(b) if isinstance(b, Table) else f"<p>{html.escape(one_line(b))}</p>" for b in blocks)
    # A notebook would set any $...$ in a user's name as mathematics.
    return "\n".join(['<div class="tex2jax_ignore mathjax_ignore">', *parts, "</div>"])


def as_csv(rows: Sequence[Mapping[str, Any]]) -> str:
    """With figures in full. A figure that does not exist is an empty cell."""

    def cell(value: Any) -> Any:
        if isinstance(value, dict):
            return "; ".join(f"{name}={number!r}" for name, number in value.items())
        if isinstance(value, str):  # a spreadsheet would run text that starts like a formula
            return "'" * value.lstrip().startswith(("=", "+", "-", "@")) + one_line(value)
        return None if value is None or math.isnan(value) else value

    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(
        [list(rows[0]), *(map(cell, row.values()) for row in rows)]
    )
    return text.getvalue()


def as_frame(
    table: Sequence[Mapping[str, Any]] | Mapping[str, Any],
    labels: Sequence[Any] | None = None,
    names: Sequence[Any] = (None,),
) -> Any:
    """From rows or from columns. `labels` make the index, which has a level for each of `names`."""
    try:
        import pandas
    except ImportError:
        raise OgiveError("a DataFrame needs pandas: pip install pandas") from None
    if labels is None:
        return pandas.DataFrame(table)
    if len(names) > 1:
        return pandas.DataFrame(table, index=pandas.MultiIndex.from_tuples(labels, names=names))
    return pandas.DataFrame(table, index=pandas.Index(labels, name=names[0], tupleize_cols=False))


class Tabulated(ABC):
    """A result that is a list of rows, and can be set out as a document in each format."""

    rows: list[dict[str, Any]]

    @abstractmethod
    def _blocks(self) -> Iterable[Block]: ...

    def to_csv(self) -> str:
        """The rows, with figures in full."""
        return as_csv(self.rows)

    def to_markdown(self) -> str:
        """Tables and paragraphs in GitHub's Markdown."""
        return as_markdown(self._blocks())

    def to_latex(self) -> str:
        """Tabulars that need no package."""
        return as_latex(self._blocks())

    def to_frame(self) -> Any:
        """A pandas DataFrame of the rows."""
        return as_frame(self.rows)

    def _repr_html_(self) -> str:
        return as_html(self._blocks())
