"""Cells that name a group or a level, and spellings that were probably meant as one."""

import unicodedata
from collections.abc import Iterable

from ogive.formats.reader.remedies import Remarks
from ogive.formats.reader.words import quoted

_UNSEEN = ("Cc", "Cf")
"""Unicode's categories of control and format characters, such as the zero-width space."""


def as_label(cell: str) -> str:
    return unicodedata.normalize("NFC", " ".join(cell.split()))


def doubt_lookalikes(labels: Iterable[str], kind: str, remarks: Remarks) -> None:
    spellings: dict[str, str] = {}
    for label in labels:
        if (first := spellings.setdefault(_gist(label), label)) != label:
            remarks.doubt(
                f"{quoted(first)} and {quoted(label)} are nearly the same, and were kept as two {kind}"
            )


def _gist(label: str) -> str:
    """What is left without case, width, spaces, unseen characters and closing punctuation.

    Unlike `words.folded`, it keeps the signs that tell A+ from A-, and 1.5 from 15.
    """
    plain = unicodedata.normalize("NFKC", label).casefold()
    seen = "".join(each for each in plain if not each.isspace() and unicodedata.category(each) not in _UNSEEN)
    return seen.rstrip(".,;:") or seen
