"""The options that say how to read a file of data, for every subcommand that takes one."""

from __future__ import annotations

import functools
import sys
from collections.abc import Callable, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, Any

import click

from ogive.cli.output import show
from ogive.common.progress import progress, tell

if TYPE_CHECKING:
    from ogive.formats.reader.reading import Reading

_COLUMNS = {
    "column": "The times. Columns go by name, or by number from 1.",
    "event": "A status in which 1 or TRUE is a failure; or NAME=CODE.",
    "censored": "A status in which 1 or TRUE is censored; or NAME=CODE.",
    "left-censored": "A flag for values that are at most the one given; or NAME=CODE.",
    "lower": "The lower ends of intervals; blank if left-censored.",
    "upper": "The upper ends of intervals; blank if right-censored.",
    "since": "The date, or the meter reading, at which each life began.",
    "until": "That at which it ended; blank for a survivor, with --as-of.",
    "suspensions": "The times of survivors, beside the failures in --column.",
    "inspected": "How many units were inspected, once each, at that time.",
    "failed": "How many had failed. It goes with --inspected or --survived.",
    "survived": "How many were taken off unfailed at that time.",
    "shipped": "In a warranty table, the units shipped. Their returns follow it.",
    "weights": "How many units each row stands for.",
    "entry": "When each unit came under observation (left truncation).",
    "cutoff": "The time by which it had to fail to be seen (right truncation).",
}
_OPTIONS = (
    click.argument("file", type=click.Path(exists=True, dir_okay=False, allow_dash=True)),
    *(click.option(f"--{role}", metavar="COLUMN", help=text) for role, text in _COLUMNS.items()),
    click.option("--ignore", metavar="COLUMN", multiple=True, help="One to pass over, or '*'. Repeatable."),
    click.option("--as-of", metavar="DATE", help="When the units with no end were last known to work."),
    click.option("--unit", metavar="NAME", help="Of lives from dates or durations; by default days."),
    click.option("--date-order", type=click.Choice(["dmy", "mdy", "ymd"]), help="Where 01/02/03 is unclear."),
    click.option("--drop-missing", is_flag=True, help="Leave out rows with a missing value, and say which."),
    click.option("--sheet", metavar="NAME", help="The sheet of a workbook."),
    click.option("--encoding", metavar="NAME", help="As in cp1252. By default it is detected."),
    click.option("--delimiter", metavar="MARK", help="A character, or comma, semicolon, tab, space or none."),
    click.option("--decimal", metavar="MARK", help="The decimal mark: point or comma."),
    click.option("--layout", type=click.Choice(["table", "list"]), help="In a list, every number is a time."),
    click.option(
        "--header", type=click.IntRange(0), metavar="LINE", help="The line of names, or 0 for none."
    ),
    click.option("--skip", metavar="LINES", multiple=True, help="Lines to leave out, as in 1-3,102 or 50-."),
    click.option("--keep", metavar="LINES", multiple=True, help="Data that look like totals or comments."),
)


@dataclass(frozen=True)
class DataFile:
    """FILE with its options, not yet read."""

    path: str
    options: dict[str, Any]

    def read(
        self, by: Sequence[str] = (), covariates: Sequence[str] = (), factors: Sequence[str] = ()
    ) -> Reading:
        """Says on standard error what was skipped or inferred."""
        from ogive.formats.reader.attempts import read
        from ogive.formats.reader.options import Options

        options = Options(**self.options, by=by, covariates=covariates, factors=factors)
        if self.path != "-":
            with progress("reading"):
                reading = read(self.path, options)
        else:
            if sys.stdin.isatty():
                tell("Paste the data, then press Ctrl-D.")
            with nullcontext() if sys.stdin.isatty() else progress("reading"):
                reading = read(sys.stdin.buffer, options, "standard input")
        for note in reading.notes:
            tell(f"note: {note}")
        return reading


def show_account(reading: Reading, *, is_aside: bool = False) -> None:
    """The columns, codes and units. If `is_aside`, they go to standard error."""
    for line in reading.account.lines(reading.data):
        if is_aside:
            tell(f"note: {line}")
        else:
            show(line)


def data_file(command: Callable[..., Any]) -> Callable[..., Any]:
    """Adds FILE and the options for reading it. The command gets them as one `DataFile`, called `file`."""

    @functools.wraps(command)
    def gathered(file: str, **arguments: Any) -> Any:
        from ogive.formats.reader.options import Options

        names = (field.name for field in fields(Options) if field.name not in ("by", "covariates", "factors"))
        options = {name: arguments.pop(name) for name in names}
        return command(file=DataFile(file, options), **arguments)

    for option in reversed(_OPTIONS):
        gathered = option(gathered)
    return gathered
