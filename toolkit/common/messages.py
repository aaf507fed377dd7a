"""Warnings, and the wording that every message shares."""

import inspect
import warnings
from collections.abc import Iterable

from ogive.runtime.errors import OgiveWarning


def warn(message: str) -> None:
    """An `OgiveWarning` that points at the user's line, however deep the finding was made."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").startswith("ogive."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, OgiveWarning, stacklevel=level)


def listed(words: Iterable[str]) -> str:
    *first, last = list(words) or [""]
    return f"{', '.join(first)} and {last}" if first else last
