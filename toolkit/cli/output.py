"""Writing to the terminal. Results go to standard output, and everything else to standard error."""

import sys
from typing import Any

import click

from ogive.common.text import printable, strict_json

NEGATIVE_FINDING, BAD_INPUT, INTERRUPTED = 1, 2, 130

json_option = click.option(
    "--json", "as_json", is_flag=True, help="Print one JSON document and nothing else."
)


def show(text: str = "") -> None:
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"  # a legacy console cannot show every name
    click.echo(printable(text).encode(encoding, "backslashreplace").decode(encoding))


def show_json(document: Any) -> None:
    click.echo(strict_json(document))
