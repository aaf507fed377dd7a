"""Rows of totals and averages under a table, which would pass for observations."""

import math

import numpy as np

from ogive.formats.reader.faults import Faults
from ogive.formats.reader.options import Options
from ogive.formats.reader.remedies import Remarks, as_ranges
from ogive.formats.reader.table import Column, Table
from ogive.formats.reader.values import Values
from ogive.formats.reader.words import SUMMARY, folded, quoted

_NUMERIC = dict.fromkeys(map(ord, "-+0123456789.,eE \n"))
_AT_THE_FOOT = {"count", "min", "max", "minimum", "maximum", "mtbf", "mttf", "variance", "anzahl"}
_FOOT_ROWS = 8


def refuse_labelled(table: Table, options: Options, remarks: Remarks) -> None:
    faults = Faults(table)
    for column in table.columns:
        if not any(block.translate(_NUMERIC) for block in column.blocks):
            continue
        rows = list(column.rows_matching(SUMMARY))
        if len(rows) > max(5, table.lines.size / 4):
            continue  # a category, such as the grade "average"
        foot = _foot(column)
        rows = [row for row in rows + foot if table.lines[row] not in options.kept]
        if rows == foot and len(foot) == 1:  # alone, Max may be a name
            _doubt(table, rows.pop(), column, "may mark a row of summary figures", remarks)
        _report(table, column, rows, "marks", faults)
    faults.settle(remarks, drop_missing=False)


def _foot(column: Column) -> list[int]:
    """The last rows, as far up as each has its own label such as Max."""
    rows: list[int] = []
    for row in range(len(column) - 1, max(len(column) - 1 - _FOOT_ROWS, 1), -1):
        if folded(column[row]) in _AT_THE_FOOT:
            rows.append(row)
        elif not SUMMARY.match(column[row]):
            break
    return rows if all(sum(cell.strip() == column[row] for cell in column) == 1 for row in rows) else []


def check_last_value(
    table: Table, values: Values, options: Options, faults: Faults, remarks: Remarks
) -> None:
    rows = np.flatnonzero(values.gaps == 0) if values.gaps.any() else None
    numbers = values.numbers if rows is None else values.numbers[rows]
    last = numbers.size - 1
    # In a few small whole numbers, such as 1, 2, 3 and 6, the last is too often the sum by chance.
    is_chancy = last < 3 or (last < 5 and numbers[last] < 100 and not (numbers % 1).any())
    row = last if rows is None or is_chancy else int(rows[-1])
    if is_chancy or table.lines[row] in options.kept or numbers[last] <= 0:
        return
    with np.errstate(over="ignore", invalid="ignore"):
        total, spread = numbers[:last].sum(), np.ptp(numbers[:last])
    if math.isclose(total, numbers[last], rel_tol=1e-4):
        _report(table, values.column, [row], "is the sum of the values above, as in", faults)
    elif abs(total / last - numbers[last]) < 1e-5 * spread and (numbers[last] % 1 or spread > 100):
        _doubt(table, row, values.column, "is the mean of the values above", remarks)


def _doubt(table: Table, row: int, column: Column, finding: str, remarks: Remarks) -> None:
    line = table.lines[row]
    remarks.doubt(
        f"{table.place(row, column)}: {quoted(column[row])} {finding}. Leave it out with --skip {line}, "
        f"or give --keep {line} if it is an observation"
    )


def _report(table: Table, column: Column, rows: list[int], evidence: str, faults: Faults) -> None:
    if rows:
        faults.add(
            np.isin(np.arange(table.lines.size), rows),
            column,
            lambda row: f"{quoted(column[row])} {evidence} a row of totals or averages",
            f"Give --keep {','.join(as_ranges(table.lines[rows].tolist()))} for an observation",
        )
