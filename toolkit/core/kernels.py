"""A generated module, wherever it came from, as the runtime needs it."""

import importlib
import math
import pkgutil
from collections.abc import Callable, Mapping
from functools import cache, cached_property
from types import ModuleType
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ogive import generated
from ogive.common.arguments import choice
from ogive.core.data import Array
from ogive.core.derived import derive_module
from ogive.derive.definition import FORMAT, POSITIVE, Definition
from ogive.runtime.jit import Callback
from ogive.runtime.layout import BLOCK, X, jet_size
from ogive.runtime.problem import PROBLEM
from ogive.runtime.solver.coordinates import from_chart


class Kernels:
    """A family, as code below the public classes knows it. Each kernel is compiled when it is first used."""

    def __init__(self, module: ModuleType) -> None:
        self.module = module
        self.definition = Definition.from_dict(module.DEFINITION)
        self.name, self.params = self.definition.name, self.definition.params
        self.structure: dict[str, Any] = module.STRUCTURE
        self.has_mass_at_start = bool(self.structure.get("mass_at_start"))
        self.is_logarithmic = np.array([domain == POSITIVE for domain in self.definition.domains])

    def __getitem__(self, name: str) -> Callback:
        return getattr(self.module, name)

    def __contains__(self, name: str) -> bool:
        return hasattr(self.module, name)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Kernels) and self.definition == other.definition

    def __hash__(self) -> int:
        return hash(self.definition)

    def __reduce__(self) -> tuple[Callable[[Mapping[str, Any]], "Kernels"], tuple[dict[str, Any]]]:
        return restore, (self.definition.to_dict(),)

    def units(self, values: ArrayLike) -> Array:
        """The derivative of each parameter in the kernels' coordinate for it, which may be its logarithm."""
        return np.where(self.is_logarithmic, values, 1.0)

    def theta(self, values: Mapping[str, float]) -> Array:
        """As kernels take them: the values, then each again or as its logarithm. NaN where absent."""
        natural = [values.get(name, math.nan) for name in self.definition.params]
        pairs = zip(natural, self.is_logarithmic, strict=True)
        return np.array(natural + [math.log(value) if is_log else value for value, is_log in pairs])

    def support_at(self, params: Mapping[str, float]) -> tuple[float, float]:
        """With any end that follows from the formula. NaN where the parameters leave a part no support."""
        if "ends" not in self:
            return self.definition.support_at(params)
        theta, ends = self.theta(params), np.empty(2)
        self["ends"](theta.ctypes.data, 0, 0, 0, ends.ctypes.data)
        return float(ends[0]), float(ends[1])

    def values(self, name: str, theta: Array, *columns: Array) -> Array:
        """A value kernel over one-dimensional columns."""
        rows = np.ascontiguousarray(columns[0] if len(columns) == 1 else columns, dtype=np.float64)
        out = np.empty(rows.shape[-1])
        self[name](theta.ctypes.data, rows.ctypes.data, out.size, out.size, out.ctypes.data)
        return out

    def pointwise(self, name: str, params: Mapping[str, float], x: Array) -> tuple[Array, Array]:
        """The gradient and Hessian of logpdf, logcdf or logsf, with the points on the last axis.

        They are in the kernels' coordinates: for a positive parameter, its logarithm.
        """
        if name == "logpdf" and self.has_mass_at_start and (is_mass := x == self.definition.support[0]).any():
            jets = self._pointwise("logcdf", params, x), self._pointwise(name, params, x)
            return np.where(is_mass, jets[0][0], jets[1][0]), np.where(is_mass, jets[0][1], jets[1][1])
        return self._pointwise(name, params, x)

    def _pointwise(self, name: str, params: Mapping[str, float], x: Array) -> tuple[Array, Array]:
        count, theta = len(params), self.theta(params)
        table = np.empty((self.structure["columns"], x.size))
        table[X] = x
        self["prepare"](0, table.ctypes.data, x.size, x.size, 0)
        blocks = np.empty((-(-x.size // BLOCK), jet_size(count) + 1, BLOCK))
        for block, first in zip(blocks, range(0, x.size, BLOCK), strict=True):
            rows, size = table.ctypes.data + 8 * first, min(BLOCK, x.size - first)
            self[f"{name}_jets"](theta.ctypes.data, rows, x.size, size, block.ctypes.data)
        jets, hessian = np.hstack(list(blocks))[:-1, : x.size], np.empty((count, count, x.size))
        row, column = np.tril_indices(count)
        hessian[row, column] = hessian[column, row] = jets[1 + count :]
        return jets[1 : 1 + count], hessian

    @cached_property
    def problem(self) -> bytes:
        """The family's part of a solver's record, as bytes: NumPy copies a record field by field, slowly."""
        definition, count = self.definition, len(self.definition.params)
        problem = np.zeros(1, PROBLEM)
        record = problem[0]
        record["count"], record["columns"] = count, self.structure["columns"]
        record["has_one_maximum"] = self.structure["one_maximum"]
        record["is_nested"], record["is_exponential"] = (
            self.structure["nested"],
            self.structure["exponential"],
        )
        record["lone_shape"] = -1 if self.structure["lone_shape"] is None else self.structure["lone_shape"]
        for field in ("chart_order", "closed", "scatter"):
            record[field][:count] = self.structure[field]
        home = self.structure["home"]
        record["home"][:count], record["home_slopes"][:count] = home["z"], home["slopes"]
        record["home_spread"] = home["spread"] if any(home["slopes"]) else math.nan
        record["is_steepness"][:count] = self.structure["steepness"]
        record["box"][:count] = [
            (-math.inf if low is None else from_chart(low), math.inf if high is None else from_chart(high))
            for low, high in self.structure["box"]
        ]
        record["domain"][:count] = [(domain.low, domain.high) for domain in definition.domains]
        record["is_logarithmic"][:count] = self.is_logarithmic
        record["fixed"] = record["start"] = math.nan
        for side, end in enumerate(definition.support):
            record["thresholds"][side] = index = definition.params.index(end) if isinstance(end, str) else -1
            record["support"][side] = end if index < 0 else record["domain"][index, side]
        record["mass_at"] = record["support"][0] if self.has_mass_at_start else math.nan
        if self.has_mass_at_start:
            record["support"][0] = math.nextafter(record["mass_at"], -math.inf)
        return problem.tobytes()


_defined: dict[str, tuple[Kernels, str]] = {}


def shipped_names() -> list[str]:
    return sorted(module.name for module in pkgutil.iter_modules(generated.__path__))


@cache
def shipped(name: str) -> Kernels:
    choice("family", name, shipped_names())
    return Kernels(importlib.import_module(f"{generated.__name__}.{name}"))


def defined(fields: Mapping[str, Any]) -> tuple[Kernels, str]:
    """The family with these keys of a family file, and any warning about it."""
    key = repr(dict(fields))
    if key not in _defined:
        module, warning = derive_module(fields)
        _defined.setdefault(key, (Kernels(module), warning))  # another thread may have been quicker
    return _defined[key]


def restore(fields: Mapping[str, Any]) -> Kernels:
    """The family of a stored definition."""
    if fields.get("name") in shipped_names() and fields.get("format") in range(1, FORMAT + 1):
        kernels = shipped(fields["name"])
        if kernels.definition.to_dict() == {**fields, "format": FORMAT}:
            return kernels
    return defined(fields)[0]
