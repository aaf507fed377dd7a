"""A comparison as text in each format. Names come from users, so each format escapes them."""

from __future__ import annotations

import csv
import html
import io
import json
import math
import re
import textwrap
from typing import TYPE_CHECKING, Any

from ogive.cli.output import _strict, printable, table

if TYPE_CHECKING:
    from ogive.comparison import Comparison

HEADINGS = {
    "rank": "rank",
    "family": "family",
    "k": "k",
    "loglik": "log L",
    "aic": "AIC",
    "aicc": "AICc",
    "bic": "BIC",
    "hqic": "HQIC",
    "delta": "delta",
    "weight": "weight",
    "ks": "K-S",
    "w_star": "W*",
    "a_star": "A*",
    "params": "estimates",
}
_NARROW = ("rank", "family", "k", "loglik", "delta", "weight", "ks", "params")
_DECIMALS = {"rank": 0, "k": 0, "ks": 4, "w_star": 4, "a_star": 4}
_LATEX = {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
_LATEX |= {
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
}
_LATEX |= {char: "\\" + char for char in "&%$#_{}"}

Cells = list[list[str]]


def _one_line(text: str) -> str:
    return printable(text).replace("\n", r"\n")


def _cell(key: str, value: Any) -> str:
    if key == "params":
        return ", ".join(f"{name}={number:.5g}" for name, number in value.items())
    if isinstance(value, str):
        return _one_line(value)
    return "-" if math.isnan(value) else f"{value:.{_DECIMALS.get(key, 3)}f}"


def _ranking(comparison: Comparison, keys: list[str]) -> tuple[Cells, str]:
    """The heading and the ranked rows, without empty columns, and each column's alignment."""
    columns = {key: [_cell(key, row[key]) for row in comparison.rows if row["rank"]] for key in keys}
    columns = {key: [HEADINGS[key], *cells] for key, cells in columns.items() if set(cells) - {"-"}}
    alignment = "".join("<" if key in ("family", "params") else ">" for key in columns)
    return list(map(list, zip(*columns.values(), strict=True))), alignment


def _notes(comparison: Comparison) -> dict[str, list[str]]:
    """Under their headings. Families that have the same note share a line."""
    sections: dict[str, dict[str, list[str]]] = {"Notes": {}, "Not ranked": {}}
    for row in (row for row in comparison.rows if row["note"]):
        title, note = (
            ("Notes", row["note"]) if row["rank"] else ("Not ranked", f"{row['status']}. {row['note']}")
        )
        sections[title].setdefault(note, []).append(row["family"])
    return {
        title: [_one_line(f"{', '.join(names)}: {note}") for note, names in notes.items()]
        for title, notes in sections.items()
        if notes
    }


def _caption(comparison: Comparison) -> str:
    data = comparison.data
    counted = f"{data.n:,} observation{'s' * (data.n != 1)}, {data.censored:,} censored"
    return f"{counted}, ranked by {HEADINGS[comparison.criterion]}"


def as_text(comparison: Comparison) -> str:
    cells, alignment = _ranking(
        comparison, [key for key in HEADINGS if key in (*_NARROW, comparison.criterion)]
    )
    parts = [_caption(comparison), table(cells, alignment) if cells else ""]
    for title, notes in _notes(comparison).items():
        lines = (textwrap.fill(note, 100, initial_indent="  ", subsequent_indent="    ") for note in notes)
        parts.append("\n".join([title, *lines]))
    return "\n\n".join(filter(None, parts))


def as_markdown(comparison: Comparison) -> str:
    def escaped(text: str) -> str:
        return re.sub(r"([\\`*\[\]<>|&~$#!]|(?<![^\W_])_|_(?![^\W_]))", r"\\\1", text)

    cells, alignment = _ranking(comparison, list(HEADINGS))
    rows = [list(map(escaped, row)) for row in cells]
    rows[1:1] = [[":--" if side == "<" else "--:" for side in alignment]] if rows else []
    parts = [_caption(comparison) + ".", "\n".join(f"| {' | '.join(row)} |" for row in rows)]
    for title, notes in _notes(comparison).items():
        parts += [title + ":", "\n".join(f"- {escaped(note)}" for note in notes)]
    return "\n\n".join(filter(None, parts)) + "\n"


def as_latex(comparison: Comparison) -> str:
    def escaped(text: str) -> str:
        return f"${text}$" if re.fullmatch(r"-[\d.]+", text) else "".join(_LATEX.get(c, c) for c in text)

    cells, alignment = _ranking(comparison, list(HEADINGS))
    lines = ["% " + _caption(comparison)]
    if cells:
        heading, *body = (" & ".join(map(escaped, row)) + r" \\" for row in cells)
        opening = r"\begin{tabular}{" + alignment.replace("<", "l").replace(">", "r") + "}"
        lines += [opening, r"\hline", heading, r"\hline", *body, r"\hline", r"\end{tabular}"]
    for title, notes in _notes(comparison).items():
        items = (r"\item " + escaped(note) for note in notes)
        lines += ["", title + ":", r"\begin{itemize}", *items, r"\end{itemize}"]
    return "\n".join(lines) + "\n"


def as_html(comparison: Comparison) -> str:
    cells, alignment = _ranking(comparison, list(HEADINGS))
    sides = ["left" if side == "<" else "right" for side in alignment]

    def line(row: list[str], tag: str) -> str:
        pairs = zip(row, sides, strict=True)
        inner = "".join(
            f'<{tag} style="text-align: {side}">{html.escape(cell)}</{tag}>' for cell, side in pairs
        )
        return f"<tr>{inner}</tr>"

    parts = [f"<p>{_caption(comparison)}.</p>"]
    if cells:
        body = "".join(line(row, "td") for row in cells[1:])
        parts.append(f"<table><thead>{line(cells[0], 'th')}</thead><tbody>{body}</tbody></table>")
    for title, notes in _notes(comparison).items():
        parts.append(f"<p>{title}:</p><ul>{''.join(f'<li>{html.escape(note)}</li>' for note in notes)}</ul>")
    return "\n".join(parts)


def as_csv(comparison: Comparison) -> str:
    """Every family, with figures in full. A figure that does not exist is an empty cell."""

    def cell(value: Any) -> Any:
        if isinstance(value, dict):
            return "; ".join(f"{name}={number!r}" for name, number in value.items())
        if isinstance(value, str):  # a spreadsheet would run text that starts like a formula
            return "'" * value.lstrip().startswith(("=", "+", "-", "@")) + _one_line(value)
        return None if value is None or math.isnan(value) else value

    text = io.StringIO()
    rows = [list(comparison.rows[0]), *(map(cell, row.values()) for row in comparison.rows)]
    csv.writer(text, lineterminator="\n").writerows(rows)
    return text.getvalue()


def as_json(comparison: Comparison) -> str:
    data = comparison.data
    document = {
        "n": data.n,
        "censored": data.censored,
        "criterion": comparison.criterion,
        "rows": comparison.rows,
    }
    return json.dumps(_strict(document), indent=2, allow_nan=False)
