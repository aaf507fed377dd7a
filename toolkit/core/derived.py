"""The module of a family that is defined at run time: derived, or read from the cache."""

import importlib.abc
import json
import logging
import threading
from collections.abc import Mapping
from pathlib import Path
from types import ModuleType
from typing import Any

from ogive import derive
from ogive.runtime import store

_log = logging.getLogger("ogive")
_deriving = threading.Lock()  # mpmath's precision is global


class _TextLoader(importlib.abc.SourceLoader):
    def __init__(self, source: str) -> None:
        self._source = source

    def get_filename(self, name: str | None = None) -> str:
        return f"<{name}>"

    def get_data(self, path: str) -> bytes:
        return self._source.encode()


def derive_module(fields: Mapping[str, Any]) -> tuple[ModuleType, str]:
    """For a family defined at run time, with any warning about it. A cached one needs no SymPy."""
    key = store.digest(dict(fields), store.source_digest(Path(derive.__file__).parent))
    if cached := store.load(key):
        source, warning = json.loads(cached)
    else:
        from ogive.derive.build import build_definition
        from ogive.derive.compiler import write_module

        _log.info("deriving the formulas", extra={"is_progress": True})
        with _deriving:
            definition, warning = build_definition(fields)
            source = write_module(definition)
        store.save(key, json.dumps([source, warning]).encode())
    return module_from_source(source), warning


def module_from_source(source: str) -> ModuleType:
    module = ModuleType("ogive_defined")
    _TextLoader(source).exec_module(module)
    return module
