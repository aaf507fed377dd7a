"""A generated module, wherever it came from, as the runtime needs it."""

import importlib.abc
import json
import logging
import math
import threading
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

from ogive import derive
from ogive.data import Array
from ogive.derive.definition import POSITIVE, Definition
from ogive.runtime import store
from ogive.runtime.jit import Callback
from ogive.runtime.problem import PROBLEM

_log = logging.getLogger("ogive")
_deriving = threading.Lock()  # mpmath's precision is global


class Kernels:
    """Each kernel is compiled, or loaded from the cache, when it is first used."""

    def __init__(self, module: ModuleType) -> None:
        self.module = module
        self.definition = Definition.from_dict(module.DEFINITION)
        self.structure: dict[str, Any] = module.STRUCTURE
        self.is_logarithmic = np.array([domain == POSITIVE for domain in self.definition.domains])

    def __getitem__(self, name: str) -> Callback:
        return getattr(self.module, name)

    def __contains__(self, name: str) -> bool:
        return hasattr(self.module, name)

    def theta(self, values: Mapping[str, float]) -> Array:
        """As kernels take them: the values, then each again or as its logarithm. NaN where absent."""
        natural = [values.get(name, math.nan) for name in self.definition.params]
        pairs = zip(natural, self.is_logarithmic, strict=True)
        return np.array(natural + [math.log(value) if is_log else value for value, is_log in pairs])

    def values(self, name: str, theta: Array, *columns: Array) -> Array:
        """A value kernel over one-dimensional columns."""
        rows = np.ascontiguousarray(columns[0] if len(columns) == 1 else columns, dtype=np.float64)
        out = np.empty(rows.shape[-1])
        self[name](theta.ctypes.data, rows.ctypes.data, out.size, out.size, out.ctypes.data)
        return out

    @cached_property
    def problem(self) -> bytes:
        """The family's part of a solver's record, as bytes: NumPy copies a record field by field, slowly."""
        definition, count = self.definition, len(self.definition.params)
        problem = np.zeros(1, PROBLEM)
        record = problem[0]
        record["count"], record["columns"] = count, self.structure["columns"]
        record["has_one_maximum"] = self.structure["one_maximum"]
        for field in ("chart_order", "box", "closed"):
            record[field][:count] = self.structure[field]
        record["domain"][:count] = [(domain.low, domain.high) for domain in definition.domains]
        record["is_logarithmic"][:count] = self.is_logarithmic
        record["fixed"] = record["start"] = math.nan
        for side, end in enumerate(definition.support):
            record["thresholds"][side] = index = definition.params.index(end) if isinstance(end, str) else -1
            record["support"][side] = end if index < 0 else record["domain"][index, side]
        return problem.tobytes()


class _TextLoader(importlib.abc.SourceLoader):
    def __init__(self, source: str) -> None:
        self._source = source

    def get_filename(self, name: str | None = None) -> str:
        return f"<{name}>"

    def get_data(self, path: str) -> bytes:
        return self._source.encode()


def derive_kernels(fields: Mapping[str, Any]) -> tuple[Kernels, str]:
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
    return Kernels(module_from_source(source)), warning


def module_from_source(source: str) -> ModuleType:
    module = ModuleType("ogive_defined")
    _TextLoader(source).exec_module(module)
    return module
