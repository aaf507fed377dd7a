"""Reading life data from files as people save them.

`source` gets the bytes; `text`, `lists` or `workbook` split them into rows; `header` and `table` make columns
of those; `roles` chooses among the columns; and `reading` turns their cells into `Data`. A stage that meets
two readings stops, and names the option that settles it.
"""

import logging
from collections.abc import Sequence

from ogive.core.data import Data
from ogive.formats.reader.options import ColumnName, Lines, Options
from ogive.formats.reader.reading import read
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
    """The observations in a CSV, text or xlsx file, given as a path or an open file.

    Columns go by name, or by number from 1. `column` holds the times. `event` is a column in which 1 or TRUE
    is a failure, and `censored` one in which it is not; either may be "NAME=VALUE" for other codes. Each
    keyword is the option of `ogive fit` with that name. What was skipped or inferred is logged at INFO.
    """
    options = Options(
        column=column,
        event=event,
        censored=censored,
        lower=lower,
        upper=upper,
        weights=weights,
        entry=entry,
        cutoff=cutoff,
        ignore=[ignore] if isinstance(ignore, str | int) else ignore,
        sheet=sheet,
        encoding=encoding,
        delimiter=delimiter,
        decimal=decimal,
        layout=layout,
        header=header,
        skip=skip,
        keep=keep,
    )
    try:
        reading = read(source, options)
    except DataError as error:
        if " --" in str(error):
            error.add_note("In Python, each option is the keyword of read_data with the same name.")
        raise
    for note in reading.notes:
        _log.info("%s: %s", reading.name, note)
    return reading.data
