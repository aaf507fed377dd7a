"""Numbers as people write them, with a decimal point or a decimal comma."""

import math
import re
from typing import NamedTuple

from ogive.formats.reader.words import MISSING

OTHER_MARK = {".": ",", ",": "."}
EXACT, ABOVE, BELOW = 0, 1, -1

# Not NFKC, which would make 102 of ten squared.
_PLAIN = {
    **{code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)},  # full-width forms
    **dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f\u3000"), " "),
    **dict.fromkeys(map(ord, "\u2212\u2013"), "-"),
    **dict.fromkeys(map(ord, "\u200b\u200e\u200f"), ""),
    ord("\u2019"): "'",
    ord("\u207a"): "+",
}


def _grammar(mark: str) -> re.Pattern[str]:
    grouped = rf"[1-9]\d{{0,2}}(?P<gap>[{OTHER_MARK[mark]} '])\d{{3}}(?:(?P=gap)\d{{3}}){{0,2}}"
    fraction, bare = (r"\.\d*+", r"|\.\d++") if mark == "." else (r",\d++", "")
    digits = rf"(?:\d++|{grouped})(?:{fraction})?{bare}"
    return re.compile(
        rf"(?:(?P<side>[<>]=?|[≤≥]) *)?(?P<number>[-+]?(?:{digits})(?:[eE][-+]?\d+)?)(?P<plus> *\+)?",
        re.ASCII,
    )


_GRAMMARS = {mark: _grammar(mark) for mark in OTHER_MARK}
_NEAR_MISS = re.compile(
    r"[^\w#]{0,3}\d[\d.,]*+\s*+[^\s\d]{0,6}\d{0,3}"  # with something after it
    r"|\d[\d.,e+–-]*\d[^\w\s]{1,3}"  # a range, or with an exponent, and then a mark
    r"|(?!table|fig)\S{0,8} ?\d*[.,]\d+"  # with something before it
    r"|[-+]?(?:inf|infinity|∞)",
    re.IGNORECASE,
)


class Numeral(NamedTuple):
    value: float
    side: int
    """`ABOVE` for 120+ or >120, and `BELOW` for <120."""


def plain(cell: str) -> str:
    return (cell if cell.isascii() else cell.translate(_PLAIN)).strip()


def numeral(cell: str, mark: str) -> Numeral | None:
    """None unless the cell is a finite number when `mark` is the decimal mark."""
    if not (match := _GRAMMARS[mark].fullmatch(plain(cell))):
        return None
    side, number, gap, plus = match.groups()
    value = float((number.replace(gap, "") if gap else number).replace(",", "."))
    if (side and plus) or math.isinf(value):
        return None
    return Numeral(value, BELOW if side and side[0] in "<≤" else ABOVE if side or plus else EXACT)


def is_number(cell: str) -> bool:
    return any(grammar.fullmatch(plain(cell)) for grammar in _GRAMMARS.values())


def is_near_miss(cell: str) -> bool:
    """Whether a cell was meant as a number, as '12 h', 'O.5' and 'about 3.7' were."""
    return bool(_NEAR_MISS.fullmatch(plain(cell)))


def is_missing(cell: str) -> bool:
    return bool(MISSING.fullmatch(cell.strip()))
