"""The ways to get a family: by name, from a formula, from a file or module, or by composition."""

import importlib
import os
import pkgutil
import re
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from ogive import generated
from ogive.api.family import Family
from ogive.common.arguments import choice
from ogive.core.derived import derive_module
from ogive.core.kernels import Kernels
from ogive.derive.files import read_family_file
from ogive.fitting.explanations import warn
from ogive.runtime.errors import ArgumentError
from ogive.runtime.layout import KERNEL_FORMAT

FamilyLike = Family | str | os.PathLike[str] | ModuleType

_defined: dict[str, tuple[Family, str]] = {}


def families() -> list[str]:
    """The names of the shipped families."""
    return sorted(module.name for module in pkgutil.iter_modules(generated.__path__))


@cache
def _shipped(name: str) -> Family:
    choice("family", name, families())
    return Family(Kernels(importlib.import_module(f"{generated.__name__}.{name}")))


def family(name: FamilyLike) -> Family:
    """A shipped family by name, a composition such as "marshall_olkin(weibull)", the family in a TOML
    file, or that of a module written by `ogive generate`."""
    if isinstance(name, Family):
        return name
    if isinstance(name, ModuleType) and hasattr(name, "DEFINITION"):
        return Family(Kernels(name)) if name.KERNEL_FORMAT == KERNEL_FORMAT else restore(name.DEFINITION)
    if isinstance(name, os.PathLike) or (isinstance(name, str) and name.lower().endswith(".toml")):
        return _from_fields(read_family_file(Path(name)), should_warn=True)
    if not isinstance(name, str):
        raise ArgumentError(f"a family is named by text, a TOML file or a generated module, not {name!r}")
    if composed := re.fullmatch(r"\s*(\w+)\((.{1,200})\)\s*", name):
        return compose(composed[1], composed[2].strip())
    return _shipped(name)


def define(
    cdf: Any,
    name: str = "custom",
    *,
    bounds: Mapping[str, tuple[float | None, float | None] | str] | None = None,
    support: tuple[float | str | None, float | str | None] | None = None,
    params: Sequence[str] | None = None,
    title: str = "",
    reference: str = "",
) -> Family:
    """The family with this CDF, given as text or as a SymPy expression in x.

    Parameters are positive unless `bounds` says otherwise. A pair includes each finite end at which the
    formula is still a CDF; text such as "(0, 1]" is explicit. The support is (0, inf) unless given, and
    either end may name a parameter. `params` orders the parameters, by default as they first appear.
    """
    if not isinstance(cdf, str):
        from ogive.derive.build import formula_text

        cdf = formula_text(cdf)
    fields = {"cdf": cdf, "name": name, "bounds": bounds, "support": support, "params": params}
    return _from_fields({**fields, "title": title, "reference": reference}, should_warn=True)


def generators() -> list[str]:
    """The names that `compose` takes."""
    from ogive.derive.composition import GENERATORS

    return list(GENERATORS)


def compose(generator: str, baseline: FamilyLike, name: str | None = None) -> Family:
    """A generator applied to any family. A new parameter whose name is taken gets a number after it."""
    from ogive.derive.composition import composed_fields

    fields = composed_fields(choice("generator", generator, generators()), family(baseline)._definition)
    return _from_fields({**fields, "name": name or fields["name"]}, should_warn=False)


def restore(fields: Mapping[str, Any]) -> Family:
    """The family of a stored definition. Pickles refer to this function by name."""
    if fields.get("name") in families() and _shipped(fields["name"])._definition.to_dict() == fields:
        return _shipped(fields["name"])
    return _from_fields(fields, should_warn=False)


def _from_fields(fields: Mapping[str, Any], *, should_warn: bool) -> Family:
    key = repr(dict(fields))
    if key not in _defined:
        module, warning = derive_module(fields)
        _defined[key] = Family(Kernels(module)), warning
    found, warning = _defined[key]
    if warning and should_warn:
        warn(warning)
    return found
