"""The columns that a regression's terms name, each as numbers or as labels."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ogive.formats.reader import shapes
from ogive.formats.reader.faults import Faults
from ogive.formats.reader.labels import as_label, doubt_lookalikes
from ogive.formats.reader.numerals import is_missing, is_near_miss, is_number, numeral
from ogive.formats.reader.options import Options
from ogive.formats.reader.remedies import Remarks
from ogive.formats.reader.roles import Roles
from ogive.formats.reader.table import Column, Table
from ogive.formats.reader.values import Values, cells_where, missing_problem, read_values
from ogive.formats.reader.words import quoted
from ogive.runtime.errors import DataError

Covariates = dict[str, NDArray[Any]]

_MAY_BE_LEVELS = ("none", "unknown")
"""Among labels, these words name a level. Among numbers they are missing values."""


def read_covariates(
    table: Table, roles: Roles, options: Options, faults: Faults, remarks: Remarks
) -> Covariates:
    numeric = {
        f"on {name}": column
        for name, column in roles.covariates.items()
        if _is_numeric(name, column, options)
    }
    values = read_values(table, numeric, options.decimal, Remarks()) if numeric else {}
    if any(each.mark == "," for each in values.values()) and options.decimal is None:
        remarks.note("commas in the covariates were read as decimal marks")
    return {
        name: _numbers(values[f"on {name}"], faults)
        if f"on {name}" in values
        else _labels(column, faults, remarks)
        for name, column in roles.covariates.items()
    }


def of_rows(covariates: Covariates, rows: NDArray[np.intp] | slice) -> Covariates:
    """Whole numbers become integers, so that a level is called 2 and not 2.0."""
    chosen = {name: values[rows] for name, values in covariates.items()}
    for name, values in chosen.items():
        if values.dtype.kind == "f" and (np.abs(values) < 2**53).all() and not (values % 1).any():
            chosen[name] = values.astype(np.int64)
    return chosen


def _is_numeric(name: str, column: Column, options: Options) -> bool:
    """A column of numbers stays one whatever strays are in it, unless it is only used for its levels."""
    if name in options.factors:
        cells = {cell.strip() for cell in column if not is_missing(cell)}
        # As numbers, 1.1 and 1.10 or two long serial numbers would become one level.
        readings = ({numeral(cell, mark) for cell in cells} for mark in options.decimal or ".,")
        return any(None not in numbers and len(numbers) == len(cells) for numbers in readings)
    if column.sample and shapes.holds_dates(column) and column.share(is_number) < 1:
        raise DataError(
            f"column {column} holds dates ({column.examples}), which are not covariates. Give a column of "
            f"years or days, or write C({name}) to take each date as a level"
        )
    return column.share(lambda cell: is_number(cell) or is_near_miss(cell)) > 0.5


def _numbers(values: Values, faults: Faults) -> NDArray[np.float64]:
    column = values.column
    if (is_odd := (values.gaps != 0) | (values.unit_places != 0)).any():
        is_absent = is_odd & cells_where(column, is_missing)
        faults.add(is_absent, column, lambda row: missing_problem(column, row), "Fill it in", is_missing=True)
        advice = f"Correct it, or write C({column.label}) to take its values as levels"
        faults.add(is_odd, column, lambda row: f"{quoted(column[row])} is not a plain number", advice)
    return values.lower


def _labels(column: Column, faults: Faults, remarks: Remarks) -> NDArray[np.object_]:
    cells, places = column.coded()
    labels = [as_label(cell) for cell in cells]
    is_absent = np.array([is_missing(label) and label.casefold() not in _MAY_BE_LEVELS for label in labels])
    faults.add(
        is_absent[places], column, lambda row: missing_problem(column, row), "Fill it in", is_missing=True
    )
    doubt_lookalikes(dict.fromkeys(labels), "levels", remarks)
    return np.array(labels, object)[places]
