"""The text of a value that a workbook or a frame stores with its type."""

import re
from datetime import date, datetime, time, timedelta
from decimal import Decimal

_THREE_DECIMALS = re.compile(r"(?m)(?<=\.\d{3})$")


def text_of_numbers(block: str, mark: str) -> str:
    """A fourth decimal keeps a stored 1.234 from ever being taken for thousands."""
    return _THREE_DECIMALS.sub("0", block).replace(".", mark)


def text_of(value: object, mark: str) -> str:
    if isinstance(value, str):
        return value
    if value is None or value != value:  # NaN and NaT
        return ""
    if isinstance(value, float | Decimal):
        return text_of_numbers(repr(float(value)).removesuffix(".0"), mark)
    if isinstance(value, timedelta) and value >= timedelta(0):
        minutes, seconds = divmod(round(value.total_seconds(), 6), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:09.6f}".removesuffix(".000000")
    if isinstance(value, datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    return value.isoformat() if isinstance(value, date | time) else str(value)
