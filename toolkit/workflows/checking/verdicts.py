"""What every kind of check has in common."""

from collections.abc import Iterable

from ogive.derive.check import CORRECT, UNDECIDED, WRONG


class Verdict:
    def __bool__(self) -> bool:
        raise TypeError(
            "a check has three outcomes: compare its verdict with 'correct', 'wrong' or 'undecided'"
        )


def worst(verdicts: Iterable[str]) -> str:
    return max(verdicts, key=(CORRECT, UNDECIDED, WRONG).index, default=CORRECT)
