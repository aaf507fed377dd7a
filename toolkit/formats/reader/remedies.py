"""What the reader has to say: notes, doubts, and errors that know which options would settle them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import groupby

from ogive.runtime.errors import DataError

Changes = Mapping[str, str | int | bool | None]
"""Options by their names in Python. None withdraws one, and `skip`, `keep` and `ignore` add to theirs."""

MOST_SPANS = 500
"""Of lines in a command that is proposed."""
_SHORTEST_RANGE = 10


@dataclass(frozen=True)
class Remedy:
    """The likeliest way on. It is only ever proposed, with what it takes for granted."""

    changes: Changes
    assumption: str
    otherwise: "Remedy | None" = None
    """The other answer, where a wrong one would pass unnoticed."""


class Unsettled(DataError):
    """A fault that options could settle. `remedies` apply in order."""

    def __init__(self, message: str, row: int | None = None, *remedies: Remedy) -> None:
        super().__init__(message, row)
        self.remedies = remedies

    def proposals(self) -> Iterator[tuple[str, list[Changes]]]:
        """Each set of changes, after the start of a sentence that says what it takes for granted."""
        if self.remedies:
            *first, last = dict.fromkeys(remedy.assumption for remedy in self.remedies)
            yield f"If {', '.join([*first, 'and ' * bool(first) + last])}", [r.changes for r in self.remedies]
        for doubtful in self.remedies:
            if other := doubtful.otherwise:
                yield (
                    f"If instead {other.assumption}",
                    [(other if r is doubtful else r).changes for r in self.remedies],
                )


def unsettled(message: str, assumption: str, **changes: str | int | bool | None) -> Unsettled:
    return Unsettled(message, None, Remedy(changes, assumption))


@dataclass(frozen=True)
class Doubt:
    """A warning. It has a remedy only if the reading is more likely wrong than right."""

    message: str
    remedy: Remedy | None = None


@dataclass
class Remarks:
    notes: list[str] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    def note(self, message: str) -> None:
        self.notes.append(message)

    def doubt(self, message: str, remedy: Remedy | None = None) -> None:
        self.doubts.append(Doubt(message, remedy))


def as_ranges(lines: Iterable[int]) -> list[str]:
    """Line numbers as --skip takes them, with only long runs written as ranges."""
    parts: list[str] = []
    for _, pairs in groupby(enumerate(sorted(set(lines))), lambda pair: pair[1] - pair[0]):
        run = [line for _, line in pairs]
        parts += [f"{run[0]}-{run[-1]}"] if len(run) >= _SHORTEST_RANGE else map(str, run)
    return parts


def skipping(lines: Iterable[int], word: str = "line") -> tuple[str, list[Remedy]]:
    """The advice to leave these lines out, and the remedy if a command can hold them all."""
    parts = as_ranges(lines)
    those = f"the {word}" if len(parts) == 1 and "-" not in parts[0] else f"the {word}s"
    if len(parts) > MOST_SPANS:
        return f"leave {those} out with --skip {','.join(parts[:20])},...", []
    listing = ",".join(parts)
    return f"leave {those} out with --skip {listing}", [Remedy({"skip": listing}, f"{those} can be left out")]
