"""What became of a file: each column, each code of a status, and each kind of unit."""

from collections.abc import Iterator
from dataclasses import dataclass

from ogive.core.data import Data, unit_counts
from ogive.formats.reader.words import quoted, some

_ROLES = {"column": "times", "event": "status", "censored": "status", "by": "groups", "on": "covariates"}
_MOST_LISTED = 30


@dataclass(frozen=True)
class Account:
    used: list[tuple[str, str]]
    """Each role, with the name or else the number of a column."""
    unused: list[str]
    codes: dict[str, dict[str, str]]
    """By column, what each code was taken for."""

    def lines(self, data: Data) -> Iterator[str]:
        roles: dict[str, dict[str, None]] = {}
        for role, label in self.used:
            roles.setdefault(_ROLES.get(role, role.replace("_", "-")), {})[_shown(label)] = None
        used = ", ".join(f"{some(list(labels))} ({role})" for role, labels in roles.items())
        yield f"columns used: {used}; unused: {some(list(map(_shown, self.unused)), _MOST_LISTED) or 'none'}"
        for label, meanings in self.codes.items():
            sides = (
                some(
                    [quoted(code) if code else "blank" for code in meanings if meanings[code] == meaning],
                    _MOST_LISTED,
                )
                + f" = {meaning}"
                for meaning in dict.fromkeys(meanings.values())
            )
            yield f"codes in {_shown(label)}: {'; '.join(sides)}"
        yield "units: " + ", ".join(f"{count:,.10g} {kind}" for kind, count in unit_counts(data).items())


def _shown(label: str) -> str:
    return label if label.isdigit() else quoted(label)
