"""A generated module, wherever it came from, as the runtime needs it."""

import math
from collections.abc import Mapping
from functools import cached_property
from types import ModuleType
from typing import Any

import numpy as np

from ogive.core.data import Array
from ogive.derive.definition import POSITIVE, Definition
from ogive.runtime.jit import Callback
from ogive.runtime.problem import PROBLEM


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
