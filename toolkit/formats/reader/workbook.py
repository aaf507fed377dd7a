"""From a workbook to a table: the choice of sheet, and merged cells."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from ogive.common.arguments import unknown
from ogive.formats.reader.faults import Mask
from ogive.formats.reader.header import HEAD_ROWS, tabulate
from ogive.formats.reader.numerals import is_number
from ogive.formats.reader.options import Options
from ogive.formats.reader.remedies import Remarks, unsettled
from ogive.formats.reader.sheets import Book, Merge, guarded
from ogive.formats.reader.spans import is_value
from ogive.formats.reader.table import Row, Skipped, Table
from ogive.formats.reader.words import folded, quoted, some, typed


def workbook_table(book: Book, options: Options, skipped: Skipped, remarks: Remarks) -> Table:
    with guarded(book.kind):
        title = _chosen_sheet(book, options.sheet)
        if len(book.titles) > 1:
            others = some([quoted(each) for each in book.titles if each != title])
            remarks.note(f"read the sheet {quoted(title)}, and not {others}")
        rows = _rows(book, title, options, skipped)
        if options.layout == "list":
            return Table.of([""], ((n, [cell]) for n, cells in rows for cell in cells if cell), "row", None)
        table = tabulate(rows, options, skipped, remarks, None)
        _repeat_merged(table, book.merges(title), remarks)
        return table


def _rows(book: Book, title: str, options: Options, skipped: Skipped) -> Iterator[Row]:
    for number, cells in book.rows(title):
        first = next(filter(None, cells), "")
        if number in options.skipped:
            skipped.add("as asked", number)
        elif first.startswith("# ") and sum(map(bool, cells)) == 1 and number not in options.kept:
            skipped.add("comment", number)
            skipped.overhear(number, first)
        else:
            yield number, cells


def _repeat_merged(table: Table, merges: list[Merge], remarks: Remarks) -> None:
    """A cell that is merged down the table belongs to each of its rows."""
    continued: dict[int, Mask] = {}
    for place, first, last in merges:
        start, stop = np.searchsorted(table.lines, [first, last + 1])
        if place < len(table.columns) and stop - start > 1 and table.lines[start] == first:
            continued.setdefault(place, np.zeros(table.lines.size, bool))[start + 1 : stop] = True
    for place, rows in continued.items():
        table.columns[place] = column = table.columns[place].filled_down(rows)
        remarks.note(f"in column {column}, each merged cell was repeated in all its rows")


def _chosen_sheet(book: Book, wanted: str | int | None) -> str:
    titles = book.titles
    if wanted is not None:
        by_name = [title for title in titles if folded(title) == folded(str(wanted))]
        by_number = [title for number, title in enumerate(titles, 1) if str(number) == str(wanted)]
        if wanted in titles:
            return str(wanted)
        if not (matches := by_number if isinstance(wanted, int) else by_name or by_number):
            raise unknown("sheet", wanted, titles)
        return matches[0]
    if len(titles) == 1:
        return titles[0]
    for is_datum in (is_number, is_value):
        sizes = {
            title: sum(any(map(is_datum, cells)) for _, cells in islice(book.rows(title), HEAD_ROWS))
            for title in titles
        }
        if with_data := [title for title in titles if sizes[title] > 1]:
            break
    if len(with_data) > 1:
        longest = max(with_data, key=sizes.__getitem__)
        raise unsettled(
            f"has numbers on several sheets: {some(list(map(quoted, with_data)))}. Choose one, as with "
            f"--sheet {typed(longest)}",
            f"the data are on the sheet {quoted(longest)}",
            sheet=longest,
        )
    return (with_data or titles)[0]
