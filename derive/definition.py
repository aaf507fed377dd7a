"""A family as plain data. Free of SymPy, so that fitting a shipped family never imports it."""

import math
import sys
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

FORMAT = 2
"""Of a family file. Each format only adds to those before it."""
COMBINATIONS = ("mixture", "competing_risks")

_LARGEST_EXPONENT = math.log(sys.float_info.max)

End = float | str
"""An end of the support: a number, or the name of a parameter."""


@dataclass(frozen=True)
class Domain:
    """The interval in which a parameter lies."""

    low: float = 0.0
    high: float = math.inf
    low_closed: bool = False
    high_closed: bool = False

    def __contains__(self, value: float) -> bool:
        above = value >= self.low if self.low_closed else value > self.low
        below = value <= self.high if self.high_closed else value < self.high
        return bool(above and below)

    def __str__(self) -> str:
        left, right = "[" if self.low_closed else "(", "]" if self.high_closed else ")"
        return f"{left}{number_text(self.low)}, {number_text(self.high)}{right}"

    def at(self, position: float) -> float:
        """A point of the interior for each real position: increasing, and nearing either end geometrically.

        Where doubles run out, it is the last one inside.
        """
        position = min(max(position, -_LARGEST_EXPONENT), _LARGEST_EXPONENT)
        if math.isinf(self.low):
            value = math.sinh(position) if math.isinf(self.high) else self.high - math.exp(-position)
        elif math.isinf(self.high):
            value = self.low + math.exp(position)
        else:
            value = self.low + (self.high - self.low) / (1 + math.exp(-position))
        return min(max(value, math.nextafter(self.low, math.inf)), math.nextafter(self.high, -math.inf))

    @classmethod
    def from_text(cls, text: str) -> "Domain":
        """Read interval notation, such as `(0, 1]`; raises ValueError for anything else."""
        text = text.strip()
        if not (text.startswith(("(", "[")) and text.endswith((")", "]"))):
            raise ValueError(f"{text!r} is not an interval")
        low, high = (float(end) for end in text[1:-1].split(","))
        return cls(low, high, text[0] == "[" and low > -math.inf, text[-1] == "]" and high < math.inf)


POSITIVE = Domain()
REAL = Domain(-math.inf, math.inf)


def number_text(value: End) -> str:
    return value if isinstance(value, str) else repr(float(value)).removesuffix(".0")


@dataclass(frozen=True)
class Definition:
    """Everything that a family is: its CDF and its domains, with words for people."""

    name: str
    cdf: str
    params: tuple[str, ...]
    domains: tuple[Domain, ...]
    support: tuple[End, End] = (0.0, math.inf)
    title: str = ""
    reference: str = ""
    combination: str = ""
    """Either "mixture" or "competing_risks", if the CDF was made of `components`."""
    components: tuple["Definition", ...] = ()

    @property
    def bounds(self) -> dict[str, Domain]:
        return dict(zip(self.params, self.domains, strict=True))

    def support_at(self, params: Mapping[str, float]) -> tuple[float, float]:
        low, high = (params[end] if isinstance(end, str) else end for end in self.support)
        return low, high

    def to_dict(self) -> dict[str, Any]:
        """The keys of a family file, in values that strict JSON can hold."""
        return {
            "format": FORMAT,
            "name": self.name,
            "cdf": self.cdf,
            "params": list(self.params),
            "bounds": {name: str(domain) for name, domain in self.bounds.items()},
            "support": [number_text(end) for end in self.support],
            "title": self.title,
            "reference": self.reference,
            **({self.combination: [each.to_dict() for each in self.components]} if self.components else {}),
        }

    @classmethod
    def from_dict(cls, fields: Mapping[str, Any]) -> "Definition":
        """Undo `to_dict`. Nothing is validated: what users wrote goes through `build.build_model`."""
        params = tuple(fields["params"])
        low, high = (end if end in params else float(end) for end in fields["support"])
        domains = tuple(Domain.from_text(fields["bounds"][name]) for name in params)
        words = fields["title"], fields["reference"]
        combination = next((kind for kind in COMBINATIONS if kind in fields), "")
        components = tuple(map(cls.from_dict, fields.get(combination, ())))
        return cls(
            fields["name"], fields["cdf"], params, domains, (low, high), *words, combination, components
        )
