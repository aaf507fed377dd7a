"""The ways to name a family: as shipped, by a file or a module, or as a composition."""

import itertools
import os
import re
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from pathlib import Path
from types import ModuleType
from typing import Any

from ogive.common.arguments import choice
from ogive.common.messages import warn
from ogive.core.foreign_names import bare, hint_for
from ogive.core.kernels import Kernels, defined, restore, shipped, shipped_names
from ogive.derive.definition import COMBINATIONS
from ogive.derive.files import read_family_file
from ogive.runtime.errors import ArgumentError
from ogive.runtime.layout import KERNEL_FORMAT

FamilyName = str | os.PathLike[str] | ModuleType


def named(name: FamilyName) -> Kernels:
    if isinstance(name, ModuleType) and hasattr(name, "DEFINITION"):
        return (
            _of_module(name, name.chart) if name.KERNEL_FORMAT == KERNEL_FORMAT else restore(name.DEFINITION)
        )
    if isinstance(name, os.PathLike) or (isinstance(name, str) and name.lower().endswith(".toml")):
        return from_fields(read_family_file(Path(name)))
    if not isinstance(name, str):
        raise ArgumentError(f"a family is named by text, a TOML file or a generated module, not {name!r}")
    if parts := re.fullmatch(r"\s*(\w+)\((.{1,200})\)\s*", name):
        head = choice("generator", parts[1].lower(), [*generator_names(), *COMBINATIONS])
        if head in COMBINATIONS:
            return combined(head, list(map(named, listed_names(parts[2]))))
        return composed(head, named(parts[2].strip()))
    return shipped(_spelled(name))


def listed_names(text: str) -> list[str]:
    """Split at the commas that are outside all brackets."""
    depths = itertools.accumulate((letter == "(") - (letter == ")") for letter in text)
    cuts = [index for index, depth in enumerate(depths) if text[index] == "," and not depth]
    return [text[a + 1 : b].strip() for a, b in itertools.pairwise([-1, *cuts, len(text)])]


@lru_cache(maxsize=256)
def _spelled(name: str) -> str:
    """The shipped name, whatever the case and punctuation."""
    names = shipped_names()
    if matches := [each for each in names if bare(each) == bare(name)]:
        return name if name in matches else matches[0]
    if hint := hint_for(name, names):
        raise ArgumentError(f"unknown family {name!r}. {hint} Choose from: {', '.join(names)}")
    return choice("family", name, names)


@cache
def _of_module(module: ModuleType, _kernel: object) -> Kernels:
    """One of its kernels is in the key, since a module keeps its identity when it is reloaded."""
    return Kernels(module)


def from_fields(fields: Mapping[str, Any]) -> Kernels:
    """The family that a user has written, with a warning if it deserves one."""
    kernels, warning = defined(fields)
    if warning:
        warn(warning)
    return kernels


def generator_names() -> list[str]:
    from ogive.derive.composition import GENERATORS

    return list(GENERATORS)


def composed(generator: str, baseline: Kernels, name: str | None = None) -> Kernels:
    from ogive.derive.composition import composed_fields

    fields = composed_fields(generator, baseline.definition)
    return defined({**fields, "name": name or fields["name"]})[0]


def combined(kind: str, components: Sequence[Kernels], name: str | None = None) -> Kernels:
    from ogive.derive.combination import combined_fields

    if massive := [each.name for each in components if each.has_mass_at_start]:
        raise ArgumentError(
            f"{massive[0]} starts with a mass, which no component may. Inflate the whole instead, as in "
            f"zero_inflated({kind}(...))"
        )
    fields = combined_fields(kind, [each.definition for each in components])
    return defined({**fields, "name": name or fields["name"]})[0]
