"""From a source of any format to a table. The format is told from the content, not from the name."""

from ogive.formats.reader import frames, sheets
from ogive.formats.reader import source as sources
from ogive.formats.reader.options import Options
from ogive.formats.reader.remedies import Remarks
from ogive.formats.reader.table import Skipped, Table
from ogive.formats.reader.text import text_table
from ogive.formats.reader.workbook import workbook_table
from ogive.runtime.errors import ArgumentError, DataError

_OF_TEXT = ("encoding", "delimiter")
_OF_ROWS = ("layout", "header")


class Container:
    """A source that has been drained, and can be tabulated under any options."""

    def __init__(self, source: sources.Source) -> None:
        self._frame = source if frames.is_frame(source) else None
        self._content = b"" if self._frame is not None else sources.unpacked(sources.content_of(source))

    def table(self, options: Options) -> tuple[Table, Skipped, Remarks]:
        content, skipped, remarks = self._content, Skipped(), Remarks()
        book = sheets.opened(content, options.decimal or ".") if isinstance(content, bytes) else None
        if book is not None:
            table = workbook_table(book, options, skipped, remarks)
        elif options.sheet is not None:
            raise DataError("is not a workbook, so --sheet does not apply")
        elif self._frame is not None or (isinstance(content, bytes) and content.startswith(frames.PARQUET)):
            if given := [name for name in _OF_TEXT + _OF_ROWS if getattr(options, name) is not None]:
                raise ArgumentError(
                    f"these columns are already named and parted, so --{given[0]} does not apply"
                )
            table = frames.frame_table(content if self._frame is None else self._frame, options, skipped)
        else:
            text = sources.text_of(content, options.encoding, options.names, remarks.notes)
            table = text_table(text, options, skipped, remarks)
        remarks.notes.extend(skipped.notes(table.line_word))
        return table, skipped, remarks
