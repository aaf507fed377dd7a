"""The ways to name a family: as shipped, by a file or a module, or as a composition."""

import os
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from ogive.common.arguments import choice
from ogive.common.messages import warn
from ogive.core.kernels import Kernels, defined, restore, shipped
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
        return composed(choice("generator", parts[1], generator_names()), named(parts[2].strip()))
    return shipped(name)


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
