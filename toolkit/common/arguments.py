"""Checking arguments, with errors that say what was meant."""

import difflib
from collections.abc import Iterable, Mapping
from numbers import Integral, Real
from typing import TypeVar

from ogive.derive.definition import Definition
from ogive.runtime.errors import ArgumentError

Value = TypeVar("Value")

_ALIASES = {"lambda": "lam", "λ": "lam"}


def unknown(kind: str, name: object, known: Iterable[str]) -> ArgumentError:
    known = list(known)
    hint = "".join(
        f" Did you mean {near}?" for near in difflib.get_close_matches(str(name).lower(), known, 1)
    )
    return ArgumentError(f"unknown {kind} {name!r}.{hint} Choose from: {', '.join(known)}")


def choice(kind: str, name: object, known: Iterable[str]) -> str:
    if not isinstance(name, str) or name not in known:
        raise unknown(kind, name, known)
    return name


def count(name: str, value: object, least: int = 1) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < least:
        raise ArgumentError(f"{name} must be a whole number of at least {least}, not {value!r}")
    return int(value)


def checked_level(level: object) -> float:
    if not (isinstance(level, Real) and 0 < float(level) < 1):
        raise ArgumentError(f"the level must be between 0 and 1, such as 0.95, not {level!r}")
    return float(level)


def by_parameter(
    given: Mapping[str, Value], known: Iterable[str], kind: str = "parameter"
) -> dict[str, Value]:
    """The same entries under the parameters' own names, for which a user may have written "lambda"."""
    named: dict[str, Value] = {}
    for key, value in given.items():
        if (name := choice(kind, _ALIASES.get(key, key), known)) in named:
            raise ArgumentError(f"{name} must be given once, not under two names")
        named[name] = value
    return named


def parameter_values(definition: Definition, given: object, *, complete: bool) -> dict[str, float]:
    """Values by name, in the family's order, each within its domain."""
    if not isinstance(given, Mapping):
        example = ", ".join(f"{name!r}: ..." for name in definition.params)
        raise ArgumentError(f"give parameters by name, as {{{example}}}, not {given!r}")
    bounds, values = definition.bounds, {}
    for name, value in by_parameter(given, bounds).items():
        try:
            if isinstance(value, str | bytes):
                raise TypeError
            values[name] = float(value)
        except (TypeError, ValueError):
            raise ArgumentError(f"{name} must be given as a number, not {value!r}") from None
        if values[name] not in bounds[name]:
            raise ArgumentError(f"{name} = {values[name]!r} is outside its domain {bounds[name]}")
    if complete:
        if missing := [name for name in bounds if name not in values]:
            raise ArgumentError(f"{definition.name} needs a value for {' and '.join(missing)}")
        low, high = definition.support_at(values)
        if not low < high:
            raise ArgumentError(f"these parameters leave the support empty: from {low!r} to {high!r}")
    return {name: values[name] for name in bounds if name in values}
