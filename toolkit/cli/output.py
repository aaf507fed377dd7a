"""Writing to the terminal. Results go to standard output, and everything else to standard error."""

import json
import math
import sys
import unicodedata
from collections.abc import Mapping, Sequence
from typing import Any

import click

NEGATIVE_FINDING, BAD_INPUT, INTERRUPTED = 1, 2, 130

json_option = click.option(
    "--json", "as_json", is_flag=True, help="Print one JSON document and nothing else."
)


def printable(text: str) -> str:
    """With control characters spelled out, so that users' text cannot drive the terminal."""
    return "".join(char if char.isprintable() or char == "\n" else ascii(char)[1:-1] for char in text)


def show(text: str = "") -> None:
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"  # a legacy console cannot show every name
    click.echo(printable(text).encode(encoding, "backslashreplace").decode(encoding))


def tell(text: str) -> None:
    click.echo(printable(text), err=True)


def show_json(document: Any) -> None:
    click.echo(json.dumps(_strict(document), indent=2, allow_nan=False))


def _strict(value: Any) -> Any:
    """JSON has no NaN or infinity, so they become null."""
    if isinstance(value, Mapping):
        return {key: _strict(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_strict, value))
    return None if isinstance(value, float) and not math.isfinite(value) else value


def table(rows: Sequence[Sequence[str]], alignment: str) -> str:
    """`alignment` has < or > for each column."""
    cells = [[printable(cell).replace("\n", " ") for cell in row] for row in rows]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
    return "\n".join(
        "  ".join(
            f"{cell:{side}{width - _width(cell) + len(cell)}}"
            for cell, side, width in zip(row, alignment, widths, strict=True)
        ).rstrip()
        for row in cells
    )


def _width(text: str) -> int:
    """In a terminal, where an accent takes no place and an ideograph takes two."""
    if text.isascii():
        return len(text)
    return sum(
        1 + (unicodedata.east_asian_width(char) in "WF") for char in text if not unicodedata.combining(char)
    )
