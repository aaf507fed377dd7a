"""Summaries that stand beside a table, as labels with their figures in the next column."""

from collections import Counter

from ogive.formats.reader.numerals import is_number
from ogive.formats.reader.options import Options
from ogive.formats.reader.remedies import Remarks, as_ranges
from ogive.formats.reader.spans import is_value
from ogive.formats.reader.table import Row
from ogive.formats.reader.words import STATISTICS, SUMMARY, folded, quoted, some, tells_of_survival

_WIDEST = 200


def without_asides(head: list[Row], options: Options, remarks: Remarks, word: str) -> list[Row]:
    """The rows with such cells blanked. Columns keep their numbers."""
    width = min(max(len(cells) for _, cells in head), _WIDEST)
    if width < 3:
        return head
    columns = [
        {line: cell for line, cells in head if place < len(cells) and (cell := cells[place].strip())}
        for place in range(width)
    ]
    wanted = {folded(name.partition("=")[0]) for name in options.names}
    dropped: set[int] = set()
    for place in range(width - 1):
        block = _block(columns, place)
        rest = [cells for at, cells in enumerate(columns) if at not in block and at not in dropped]
        if place in dropped or not _is_aside(columns, block, rest):
            continue
        headings = {folded(next(iter(columns[at].values()), "")) for at in block} | {
            str(at + 1) for at in block
        }
        if not (headings - {folded(cell) for cells in rest for cell in cells.values()}) & wanted:
            dropped.update(block)
            lines = some(as_ranges(line for at in block for line in columns[at]))
            example = quoted(next(iter(columns[place].values())))
            remarks.note(
                f"columns {block[0] + 1} to {block[-1] + 1} of {word}s {lines} were passed over, as a "
                f"summary beside the table ({example})"
            )
    if not dropped:
        return head
    blanked = [
        (line, ["" if at in dropped else cell for at, cell in enumerate(cells)]) for line, cells in head
    ]
    return [row for row in blanked if "".join(row[1]).strip()]


def _block(columns: list[dict[int, str]], place: int) -> range:
    """The labels, and the columns after them that fill no other lines."""
    stop = place + 2
    while stop < len(columns) and columns[stop] and columns[stop].keys() <= columns[place].keys():
        stop += 1
    return range(place, stop)


def _is_aside(columns: list[dict[int, str]], block: range, rest: list[dict[int, str]]) -> bool:
    labels, figures = columns[block[0]], columns[block[0] + 1]
    pairs = [
        label for line, label in labels.items() if not is_value(label) and is_value(figures.get(line, ""))
    ]
    if not pairs or len(figures) > len(labels) + 1 or max(Counter(labels.values()).values()) > 1:
        return False
    known = sum(bool(SUMMARY.match(label)) or folded(label) in STATISTICS for label in pairs)
    data = max((sum(map(is_value, cells.values())) for cells in rest), default=0)
    if data < 2 or (not known and any(map(tells_of_survival, labels.values()))):
        return False
    is_apart = (
        not columns[block[0] - 1] if block[0] else block.stop < len(columns) and not columns[block.stop]
    )
    is_short = sum(map(is_number, figures.values())) < data
    if 2 * known >= len(pairs):
        return is_apart or (is_short and block[0] > 0 and 2 * len(pairs) >= len(labels))
    lines = list(labels)
    return is_apart and is_short and (known > 0 or (block[0] > 0 and lines[-1] - lines[0] <= len(lines)))
