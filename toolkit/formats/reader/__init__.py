"""Reading life data from files as people save them.

`containers` turns a source of any format into a `table` of text; `roles` chooses among its columns; `lives`
turns their cells into lifetimes; and `audit` asks whether any other column could have changed them. A stage
that meets two readings stops, and names the option that settles it. `attempts` then follows those options
through, so that one error holds all that the next command needs.
"""

import logging
from collections.abc import Iterator, Sequence
from datetime import date
from functools import reduce

from ogive.core.data import Data
from ogive.formats.reader.attempts import read
from ogive.formats.reader.options import ColumnName, Lines, Options
from ogive.formats.reader.remedies import Unsettled
from ogive.formats.reader.source import Source
from ogive.runtime.errors import DataError

_log = logging.getLogger("ogive")


def read_data(
    source: Source,
    column: ColumnName | None = None,
    *,
    event: ColumnName | None = None,
    censored: ColumnName | None = None,
    lower: ColumnName | None = None,
    upper: ColumnName | None = None,
    weights: ColumnName | None = None,
    entry: ColumnName | None = None,
    cutoff: ColumnName | None = None,
    left_censored: ColumnName | None = None,
    since: ColumnName | None = None,
    until: ColumnName | None = None,
    as_of: str | float | date | None = None,
    unit: str | None = None,
    date_order: str | None = None,
    suspensions: ColumnName | None = None,
    inspected: ColumnName | None = None,
    failed: ColumnName | None = None,
    survived: ColumnName | None = None,
    shipped: ColumnName | None = None,
    drop_missing: bool = False,
    ignore: ColumnName | Sequence[ColumnName] = (),
    sheet: str | int | None = None,
    encoding: str | None = None,
    delimiter: str | None = None,
    decimal: str | None = None,
    layout: str | None = None,
    header: int | None = None,
    skip: Lines = (),
    keep: Lines = (),
) -> Data:
    """The observations in a text file, a workbook, a Parquet file or a frame.

    `source` is a path, an open file, a pandas or polars frame, or a mapping of columns. Columns go by name,
    or by number from 1. `column` holds the times. `event` is a column in which 1 or TRUE is a failure, and
    `censored` one in which it is not; either may be "NAME=VALUE" for other codes. Each keyword is the option
    of `ogive fit` with that name.

    An unused column that could change the fit brings a warning. What was used, skipped or inferred is
    logged at INFO.
    """
    keywords = {name: value for name, value in locals().items() if name != "source"}
    options = Options(**keywords)
    try:
        reading = read(source, options)
    except DataError as error:
        if isinstance(error, Unsettled) and error.remedies:
            error.add_note("\n".join(_next_calls(options, error)))
        elif " --" in str(error):
            error.add_note("In Python, each option is the keyword of read_data with the same name.")
        raise
    for note in (*reading.notes, *reading.account.lines(reading.data)):
        _log.info("%s: %s", reading.name, note)
    return reading.data


def _next_calls(options: Options, error: Unsettled) -> Iterator[str]:
    for condition, changes in error.proposals():
        given = reduce(Options.changed, changes, options).given
        keywords = ", ".join(f"{name}={value!r}" for name, value in given.items())
        yield f"{condition}, call:\n  read_data(source, {keywords})"
