"""Checking arguments, with errors that say what was meant."""

import difflib
from collections.abc import Iterable, Mapping
from numbers import Integral
from typing import Any

from ogive.derive.definition import Definition
from ogive.runtime.errors import ArgumentError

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


def count(name: str, value: Any, least: int = 1) -> int:
    if isinstance(value, bool) or not isinstance(value, Integral) or int(value) < least:
        raise ArgumentError(f"{name} must be a whole number of at least {least}, not {value!r}")
    return int(value)


def parameter_values(definition: Definition, given: Any, *, complete: bool) -> dict[str, float]:
    """Values by name, in the family's order, each within its domain."""
    if not isinstance(given, Mapping):
        example = ", ".join(f"{name!r}: ..." for name in definition.params)
        raise ArgumentError(f"give parameters by name, as {{{example}}}, not {given!r}")
    bounds, values = definition.bounds, {}
    for key, value in given.items():
        name = choice("parameter", _ALIASES.get(key, key), bounds)
        try:
            if isinstance(value, str | bytes) or name in values:
                raise TypeError
            values[name] = float(value)
        except (TypeError, ValueError):
            raise ArgumentError(f"{name} must be given once, as a number, not {value!r}") from None
        if values[name] not in bounds[name]:
            raise ArgumentError(f"{name} = {values[name]!r} is outside its domain {bounds[name]}")
    if complete:
        if missing := [name for name in bounds if name not in values]:
            raise ArgumentError(f"{definition.name} needs a value for {' and '.join(missing)}")
        low, high = definition.support_at(values)
        if not low < high:
            raise ArgumentError(f"these parameters leave the support empty: from {low!r} to {high!r}")
    return {name: values[name] for name in bounds if name in values}
