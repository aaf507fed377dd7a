"""The modules of a family that is defined at run time: derived, or read from the cache."""

import importlib.abc
import json
import sys
from collections.abc import Mapping
from contextlib import suppress
from importlib import metadata
from types import ModuleType
from typing import Any

from ogive.derive.definition import Definition
from ogive.runtime import store
from ogive.runtime.interrupts import uninterrupted
from ogive.runtime.layout import KERNEL_FORMAT
from ogive.runtime.rows import ROW_FORMAT


class _TextLoader(importlib.abc.SourceLoader):
    def __init__(self, source: str) -> None:
        self._source = source

    def get_filename(self, name: str | None = None) -> str:
        return f"<{name}>"

    def get_data(self, path: str) -> bytes:
        return self._source.encode()


def derive_module(fields: Mapping[str, Any]) -> tuple[ModuleType, str]:
    """For a family defined at run time, with any warning about it. A cached one needs no SymPy."""
    if cached := store.load(key := _key_of(fields), _decode):
        return cached
    store.announce("deriving the formulas", key)
    with uninterrupted():
        from ogive.derive.build import build_definition
        from ogive.derive.compiler import write_module

    definition, warning = build_definition(fields)
    source = write_module(definition)
    module = module_from_source(source)
    store.save(_key_of(fields), json.dumps([source, warning]).encode())  # by what was in fact imported
    return module, warning


def derive_row_module(definition: Definition) -> ModuleType:
    """Its kernels for regression, which are derived only when a regression needs them."""
    fields = {"rows": ROW_FORMAT, **definition.to_dict()}
    if cached := store.load(key := _key_of(fields), _decode):
        return cached[0]
    store.announce("deriving the formulas for regression", key)
    with uninterrupted():
        from ogive.derive.row_compiler import write_row_module

    source = write_row_module(definition)
    store.save(_key_of(fields), json.dumps([source, ""]).encode())
    return module_from_source(source)


def _key_of(fields: Mapping[str, Any]) -> str | None:
    return store.key_for(["ogive.derive"], dict(fields), *map(_version_of, ("mpmath", "numpy", "sympy")))


def _version_of(library: str) -> str:
    """That of the library as it is loaded, or else as it would be."""
    if library not in sys.modules:
        with suppress(metadata.PackageNotFoundError):
            return metadata.version(library)
    return importlib.import_module(library).__version__


def _decode(content: bytes) -> tuple[ModuleType, str]:
    source, warning = json.loads(content)
    module = module_from_source(source)
    if module.KERNEL_FORMAT != KERNEL_FORMAT:
        raise ValueError(f"a module of format {module.KERNEL_FORMAT}")
    return module, warning


def module_from_source(source: str) -> ModuleType:
    module = ModuleType("ogive_defined")
    module.__loader__ = loader = _TextLoader(source)  # from which the compiler reads the kernels
    loader.exec_module(module)
    return module
