"""One date as people write it, with or without a time of day."""

import re
from datetime import datetime, timedelta
from typing import NamedTuple

from ogive.formats.reader.numerals import plain

_EPOCH = datetime(1970, 1, 1)
_CENTURY_TURNS = 69
"""As in POSIX, a year of two digits is from 1969 to 2068."""
_MONTH_NAMES = (
    "january januar janvier enero janeiro gennaio jän",
    "february februar février febrero fevereiro febbraio",
    "march märz mars marzo março mrz",
    "april avril abril aprile",
    "may mai mayo maio maggio",
    "june juni juin junio junho giugno",
    "july juli juillet julio julho luglio",
    "august août agosto",
    "september septembre septiembre setembro settembre",
    "october oktober octobre octubre outubro ottobre",
    "november novembre noviembre novembro",
    "december dezember décembre diciembre dezembro dicembre",
)
_MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in (3, 4, len(name))
    if name[:length] != "jui"  # June or July
}
_TIME = re.compile(
    r"(?i)(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? *([ap]m)? *(?:z|utc|gmt|([-+])(\d\d):?(\d\d)?)?$"
)
_NUMERIC = re.compile(r"(\d{1,4})([-/.]) ?(\d\d?)\2 ?(\d{1,4})\.?")
_YEAR_FIRST = re.compile(
    r"(\d{4})年(\d\d?)月(?:(\d\d?)日)?|([12]\d{3})[-/](\d\d)()|(19\d\d|20\d\d)(\d\d)(\d\d)"
)
_MONTH_AND_YEAR = re.compile(r"(\d\d?)/([12]\d{3})")
_WEEKDAY = re.compile(r"(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +")
_TOKEN = re.compile(r"(?i)(\d+)(?:st|nd|rd|th)?|([^\W\d_]+)")


class Moment(NamedTuple):
    seconds: float
    """Since 1970, in UTC if the cell gave a zone."""
    has_zone: bool
    has_short_year: bool


def moment(cell: str, order: str) -> Moment | None:
    """None unless the cell is a date. `order` says which of three numbers is which, if the cell does not."""
    text, seconds, has_zone = plain(cell), 0.0, False
    if len(text) > 60:
        return None
    if time := _TIME.search(text):
        hour, minute, second = int(time[1]), int(time[2]), float((time[3] or "0").replace(",", "."))
        if hour > (12 if time[4] else 24) or minute > 59 or second >= 61:
            return None
        hour = hour % 12 + 12 * (time[4].lower() == "pm") if time[4] else hour
        offset = int(time[5] + "1") * (60 * int(time[6]) + int(time[7] or 0)) if time[5] else 0
        has_zone = bool(time[5]) or text.lower().endswith(("z", "utc", "gmt"))
        text, seconds = text[: time.start()], 3600 * hour + 60 * (minute - offset) + second
    if not (parts := _parts(_WEEKDAY.sub("", text), order)) or len(parts["y"]) not in (2, 4):
        return None
    year, is_short = int(parts["y"]), len(parts["y"]) == 2
    year += is_short * (1900 if year >= _CENTURY_TURNS else 2000)
    try:
        day = datetime(year, int(parts["m"]), int(parts["d"] or 1))
    except (ValueError, OverflowError):
        return None
    return Moment((day - _EPOCH).total_seconds() + seconds, has_zone, is_short)


def _parts(text: str, order: str) -> dict[str, str] | None:
    if match := _NUMERIC.fullmatch(text):
        return dict(zip("ymd" if len(match[1]) == 4 else order, match.group(1, 3, 4), strict=True))
    if match := _YEAR_FIRST.fullmatch(text):
        return dict(zip("ymd", [*filter(None, match.groups()), ""], strict=False))
    if match := _MONTH_AND_YEAR.fullmatch(text):
        return {"y": match[2], "m": match[1], "d": ""}
    tokens = _TOKEN.findall(text)
    numbers, words = [number for number, _ in tokens if number], [word.lower() for _, word in tokens if word]
    months = [_MONTHS.get(word) for word in words if word != "de"]
    if len(months) != 1 or months[0] is None or _TOKEN.sub("", text).strip(" -/.,'"):
        return None
    if len(numbers) == 1 and len(numbers[0]) == 4:
        return {"y": numbers[0], "m": str(months[0]), "d": ""}
    if len(numbers) != 2:
        return None
    is_year_first = len(numbers[0]) == 4
    return {"y": numbers[not is_year_first], "m": str(months[0]), "d": numbers[is_year_first]}


def is_date(cell: str) -> bool:
    """Eight bare digits are taken for a number, until a column is said to hold dates."""
    return not cell.strip().isdigit() and any(moment(cell, order) for order in ("dmy", "mdy", "ymd"))


def calendar_date(seconds: float) -> datetime:
    return _EPOCH + timedelta(seconds=seconds)


def month_number(label: str, order: str) -> int | None:
    """Months since the year 0, for a heading such as 2024-03, Mar 2024 or Mar-24."""
    found = moment(label, order) or moment(f"1 {label}", order)
    if found is None:
        return None
    day = calendar_date(found.seconds)
    return 12 * day.year + day.month - 1
