"""Warranty tables: a row for each shipment, and a column for each period in which units came back."""

import math

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array
from ogive.formats.reader.dates import month_number
from ogive.formats.reader.faults import Faults, Mask
from ogive.formats.reader.options import DATE_ORDERS, Options
from ogive.formats.reader.remedies import Remarks
from ogive.formats.reader.roles import Roles
from ogive.formats.reader.table import Column, Table
from ogive.formats.reader.values import BLANK, read_values, report_gaps
from ogive.formats.reader.words import folded, quoted
from ogive.runtime.errors import DataError

Places = NDArray[np.intp]


def cohorts(
    table: Table, roles: Roles, options: Options, faults: Faults, remarks: Remarks
) -> list[tuple[Array, Array, Array, Mask]]:
    """The ends, counts and presence of each period's returns, and last of the units that are still out.

    A return in a shipment's k-th period failed at an age in (k - 1, k].
    """
    shipped, periods = roles.columns["shipped"], roles.returns
    if not periods:
        raise DataError(f"has no columns of returns to the right of {shipped}")
    columns = {"shipped": shipped} | {f"returns {each.number}": each for each in periods}
    values = list(read_values(table, columns, options.decimal, remarks).values())
    for place, each in enumerate(values):
        report_gaps(table, each, faults, allow_blank=place > 0)
        faults.add((each.lower < 0) | (each.lower < each.upper), each.column, "this is not a count")
    counts = np.column_stack([each.lower for each in values[1:]])
    is_filled = np.column_stack([each.gaps == 0 for each in values[1:]])
    taken = [*roles.groups, *roles.covariates.values()]
    labels = next((c for c in reversed(table.columns[: shipped.number - 1]) if c not in taken), None)
    first, stop = _periods(labels, periods, is_filled, np.nan_to_num(counts), remarks)
    if labels in roles.others:
        roles.others.remove(labels)
        roles.returns = [labels, *periods]
    parts = []
    for place, column in enumerate(periods):
        age, number = (place + 1.0 - first), np.nan_to_num(counts[:, place])
        faults.add((number > 0) & (age < 1), column, "these returns come before their shipment")
        is_gap = (values[place + 1].gaps > BLANK) & (age >= 1) & (place < stop)
        faults.add(is_gap, column, "the count is missing", "Write 0 for none", is_missing=True)
        parts.append((age - 1, age, number, number > 0))
    out = values[0].lower - np.nansum(counts, axis=1)
    faults.add(out < 0, shipped, "more units came back than were shipped")
    age = (stop - first).astype(float)
    return [*parts, (age, np.full(age.size, math.inf), out, (out > 0) & (age > 0))]


def _periods(
    labels: Column | None, periods: list[Column], is_filled: Mask, counts: Array, remarks: Remarks
) -> tuple[Places, Places]:
    """For each shipment, the place of its first period and the place after its last."""
    rows, width = is_filled.shape
    whole = np.full(rows, width)
    if (places := _by_labels(labels, periods)) is not None:
        # Unless some unit came back in the period of its shipment, ages begin with the next.
        is_own = np.arange(width) == places[:, None]
        has_own = bool((counts[is_own] > 0).any())
        start = "the period of its shipment" if has_own else "the period after its shipment"
        remarks.note(f"ages are in periods of the table, and each unit's first is {start}")
        first = places + (not has_own)
        if labels and (first < 0).any():
            earliest = quoted(labels[int(first.argmin())])
            raise DataError(
                f"its returns begin at {periods[0]}, too late for the shipment of {earliest}. "
                "Add the periods between, with 0 for no returns"
            )
        return first, whole
    first, stop = is_filled.argmax(axis=1), width - is_filled[:, ::-1].argmax(axis=1)
    is_solid = (is_filled.sum(axis=1) == stop - first) | ~is_filled.any(axis=1)
    first, stop = (np.where(is_filled.any(axis=1), each, 0) for each in (first, stop))
    watched = stop > 0
    if is_solid.all() and (stop[watched] == width).all() and first.any():
        remarks.note("ages are in periods of the table, counted from each row's first cell")
        return first, stop
    if is_solid.all() and not first.any() and (stop < width).any():
        remarks.note("each column was read as one more period in service, as far as each row is filled")
        return first, stop
    raise DataError(
        "does not show in which periods each shipment was in service. Label its rows and columns with "
        "months, as in 2024-03; or write 0 for a period with no returns, and leave the others blank"
    )


def _by_labels(labels: Column | None, periods: list[Column]) -> Places | None:
    """The place of each shipment's own period among the columns, which may be before the first."""
    if labels is None:
        return None
    cells, names = [cell.strip() for cell in labels], [column.name for column in periods]
    for order in DATE_ORDERS:
        shipped, returned = ([month_number(text, order) for text in each] for each in (cells, names))
        if None not in shipped + returned and len(returned) > 1 and (np.diff(np.array(returned)) == 1).all():
            return np.array(shipped) - np.array(returned)[0]
    if (
        None not in [month_number(name, "dmy") for name in names]
        and len({month_number(n, "dmy") for n in names}) == len(names) > 1
    ):
        months = np.diff(np.array([month_number(name, "dmy") for name in names]))
        if len(set(months.tolist())) > 1 or months[0] < 0:
            raise DataError(
                "its columns of returns are not evenly spaced in time. Add those that are missing, in order"
            )
    places = {folded(name): place for place, name in enumerate(names)}
    found = [places.get(folded(cell)) for cell in cells]
    if (
        len(places) < len(names)
        or all(name.isdigit() for name in names)
        or None in found[1:]
        or len(found) < 2
    ):
        return None  # bare numbers could be ages
    if found[0] is None and found[1] != 0:
        return None
    return np.array([-1 if place is None else place for place in found])
