"""What a user can say about a file."""

import codecs
import re
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from ogive.common.arguments import choice, count
from ogive.runtime.errors import ArgumentError

ColumnName = str | int
Lines = str | int | Iterable[str | int]
"""Line numbers from 1, or text such as "1-3,102" or "50-"."""

ROLES = ("column", "event", "censored", "lower", "upper", "weights", "entry", "cutoff", "by")
LAYOUTS = ("table", "list")
NO_DELIMITER = "\x1f"

_DELIMITERS = {"tab": "\t", "\\t": "\t", "space": " ", "comma": ",", "semicolon": ";", "none": NO_DELIMITER}
_DECIMALS = {".": ".", ",": ",", "point": ".", "comma": ","}


class LineSet:
    def __init__(self, lines: Lines) -> None:
        self._spans = []
        for part in ",".join(map(str, [lines] if isinstance(lines, str | int) else lines)).split(","):
            if match := re.fullmatch(r"\s*([1-9]\d{0,11})\s*(-\s*(\d{0,12}))?\s*", part):
                last = int(match[3]) if match[3] else sys.maxsize if match[2] else int(match[1])
                self._spans.append(range(int(match[1]), last + 1))
            if part and not (match and self._spans[-1]):
                raise ArgumentError(f"lines are numbered from 1, as in 7 or 1-3,102 or 50-, not {part!r}")

    def __bool__(self) -> bool:
        return bool(self._spans)

    def meets(self, first: int, last: int) -> bool:
        return any(span.start <= last and first < span.stop for span in self._spans)

    def __contains__(self, line: int) -> bool:
        return any(line in span for span in self._spans)


@dataclass
class Options:
    """The arguments of `read_data`, and `by`, a column of groups."""

    column: ColumnName | None = None
    event: ColumnName | None = None
    censored: ColumnName | None = None
    lower: ColumnName | None = None
    upper: ColumnName | None = None
    weights: ColumnName | None = None
    entry: ColumnName | None = None
    cutoff: ColumnName | None = None
    by: ColumnName | None = None
    ignore: Sequence[ColumnName] = ()
    sheet: str | int | None = None
    encoding: str | None = None
    delimiter: str | None = None
    decimal: str | None = None
    layout: str | None = None
    header: int | None = None
    skip: Lines = ()
    keep: Lines = ()

    def __post_init__(self) -> None:
        if self.event is not None and self.censored is not None:
            raise ArgumentError("give --event or --censored, not both")
        if (self.lower is None) != (self.upper is None):
            raise ArgumentError("--lower and --upper go together")
        if self.lower is not None and self.columns.keys() & {"column", "event", "censored"}:
            raise ArgumentError("--lower and --upper take the place of --column, --event and --censored")
        if self.layout is not None and choice("layout", self.layout, LAYOUTS) == "list" and self.columns:
            raise ArgumentError(f"a list has no columns, so --{next(iter(self.columns))} cannot pick one")
        if self.decimal is not None:
            self.decimal = _DECIMALS[choice("decimal mark", self.decimal, _DECIMALS)]
        if self.header is not None:
            self.header = count("header", self.header, least=0)
        if self.delimiter is not None:
            self.delimiter = _DELIMITERS.get(self.delimiter, self.delimiter)
            if len(self.delimiter) != 1 or self.delimiter in '"\r\n.+-' or self.delimiter.isalnum():
                raise ArgumentError(
                    f"the delimiter must be a mark such as ';', or tab, space or none, not {self.delimiter!r}"
                )
        if self.encoding is not None:
            try:
                codecs.lookup(self.encoding)
                "".encode(self.encoding)  # refuses codecs that are not for text, such as zlib
            except (LookupError, ValueError):
                raise ArgumentError(f"unknown encoding {self.encoding!r}; try utf-8 or cp1252") from None

    @property
    def columns(self) -> dict[str, str]:
        """The column that was asked for in each role."""
        return {role: str(name) for role in ROLES if (name := getattr(self, role)) is not None}

    @cached_property
    def skipped(self) -> LineSet:
        return LineSet(self.skip)

    @cached_property
    def kept(self) -> LineSet:
        return LineSet(self.keep)
