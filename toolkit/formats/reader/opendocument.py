"""What calamine does not tell of an OpenDocument sheet: its extent before it is loaded, its merged cells,
and the cells that it would give as blanks or cut short."""

from dataclasses import dataclass, field
from xml.parsers import expat

from ogive.formats.reader.source import too_large
from ogive.runtime.errors import DataError

_MOST_OVERRIDES = 5_000_000
_MOST_SPACES = 1000


@dataclass
class Sheet:
    height: int = 0
    width: int = 0
    merges: list[tuple[int, int, int]] = field(default_factory=list)
    overrides: dict[int, dict[int, str]] = field(default_factory=dict)
    """By row from 1 and place from 0, the text of each error, duration and formula with no result."""


class _Surveyor:
    def __init__(self) -> None:
        self.sheets: dict[str, Sheet] = {}
        self._sheet = Sheet()
        self._row, self._rows, self._place, self._overridden = 1, 0, 0, 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "table:table":
            if (name := attributes.get("table:name", "")) in self.sheets:
                raise DataError(f"has two sheets called {name!r}")
            self._sheet = self.sheets[name] = Sheet()
            self._row, self._rows = 1, 0
        elif tag == "table:table-row":
            self._row, self._place = self._row + self._rows, 0
            self._rows = _count(attributes, "table:number-rows-repeated")
        elif tag in ("table:table-cell", "table:covered-table-cell"):
            self._cell(attributes, _count(attributes, "table:number-columns-repeated"))
        elif tag == "text:s" and _count(attributes, "text:c") > _MOST_SPACES:
            raise too_large(f"{_MOST_SPACES:,} spaces in a row")

    def _cell(self, attributes: dict[str, str], repeats: int) -> None:
        sheet, first = self._sheet, self._place
        self._place += repeats
        if (spanned := _count(attributes, "table:number-rows-spanned")) > 1:
            sheet.merges.append((first, self._row, self._row + spanned - 1))
        if not any(name.startswith("office:") or name == "table:formula" for name in attributes):
            return
        sheet.height, sheet.width = self._row + self._rows - 1, max(sheet.width, self._place)
        if attributes.get("calcext:value-type") == "error":
            text = "#VALUE!"
        elif "office:value-type" not in attributes and "table:formula" in attributes:
            text = "=" + attributes["table:formula"].partition("=")[2]
        elif not (text := attributes.get("office:time-value", "")):
            return
        self._overridden += self._rows * repeats
        if self._overridden > _MOST_OVERRIDES:
            raise too_large(f"{_MOST_OVERRIDES:,} errors and durations")
        for row in range(self._row, self._row + self._rows):
            sheet.overrides.setdefault(row, {}).update(dict.fromkeys(range(first, self._place), text))


def _count(attributes: dict[str, str], name: str) -> int:
    return max(1, int(attributes.get(name, 1)))


def survey(content: bytes) -> dict[str, Sheet]:
    surveyor, parser = _Surveyor(), expat.ParserCreate()
    parser.StartElementHandler = surveyor.start
    parser.Parse(content, True)
    return surveyor.sheets
