"""The posterior of one sample at a time, as compiled code sees it."""

from __future__ import annotations

import ctypes
import math
from collections.abc import Mapping

import numpy as np

from ogive.core.data import Array, Data, counted_rows
from ogive.core.kernels import Kernels
from ogive.core.samples import Samples
from ogive.fitting.explanations import data_error
from ogive.fitting.solver import Workspace
from ogive.inference.bayes.priors import Prior
from ogive.runtime.errors import DataError
from ogive.runtime.mcmc.density import unlinked, visit
from ogive.runtime.mcmc.records import CHAIN, CHAIN_TYPE
from ogive.runtime.problem import CAPACITY, PLAIN, TOO_FEW


class Target:
    """One chain's record, with the memory that it points to."""

    def __init__(
        self, kernels: Kernels, priors: Mapping[str, Prior], fixed: Mapping[str, float], samples: Samples
    ) -> None:
        self.priors, self.size = priors, len(priors)
        self._kernels, self._fixed, self._samples = kernels, fixed, samples
        self._free = [kernels.params.index(name) for name in priors]
        # With every parameter held, the loader does not ask for as many observations as parameters.
        held = {name: self._harmless_value(name) for name in priors} | dict(fixed)
        self._space = Workspace.of_likelihood(kernels, samples, held)
        self._space.use_chart()
        self._memory = np.zeros(1, CHAIN)
        self.record, self.address = self._memory[0], self._memory.ctypes.data
        self.record["problem"], self.record["visit"] = self._space.address, visit.address
        self.record["size"], self.record["links"]["axis"] = self.size, -1
        self.links = [self.record["links"][index] for index in self._free]
        self.state = self.record["current"]
        for axis, (link, prior) in enumerate(zip(self.links, priors.values(), strict=True)):
            theta, logpdf = prior.law.theta, prior.law.kernels["logpdf"]
            link["axis"], link["logpdf"], link["prior"][: theta.size] = axis, logpdf.address, theta
            link["support"], link["spread"] = prior.law.support, prior.spread

    def _harmless_value(self, name: str) -> float:
        definition = self._kernels.definition
        domain = definition.bounds[name]
        if name == definition.support[1]:
            return math.nextafter(domain.high, domain.low)
        return math.nextafter(domain.low, domain.high)

    @property
    def rows(self) -> int:
        """Of the sample that is loaded."""
        return int(self._space.record["size"])

    def load(self, index: int) -> None:
        """Turn to a sample, with the chart wherever it can serve. Raises `DataError` for an unusable one."""
        (note, row), definition = self._space.load(index), self._kernels.definition
        if note == TOO_FEW:
            raise DataError("no observation says anything about a lifetime: the posterior is the prior")
        if note != PLAIN:
            raise data_error(definition, self._samples.data(index), note, row, self._fixed)
        for link, prior in zip(self.links, self.priors.values(), strict=True):
            (link["low"], link["high"]), link["is_plain"] = prior.range, not prior.fills_open_domain
        for side, end in enumerate(definition.support):
            if isinstance(end, str) and end in self.priors:
                self._confine_threshold(end, side, self._samples.data(index))

    def _confine_threshold(self, name: str, side: int, data: Data) -> None:
        link = self.links[list(self.priors).index(name)]
        counted = counted_rows(data)
        if side:
            edge = np.fmax(data.lower, math.nan if data.entry is None else data.entry)[counted].max()
            link["low"] = max(link["low"], edge)
        else:
            edge = np.fmin(data.upper, math.nan if data.cutoff is None else data.cutoff)[counted].min()
            link["high"] = min(link["high"], edge)
        if not link["low"] < link["high"]:
            raise DataError(
                f"the data need {name} to be {'above' if side else 'below'} {float(edge)!r}, "
                "which its prior rules out"
            )
        if math.isinf(edge):  # the chart would stop at an edge of its own invention
            self.record["links"]["is_plain"] = True

    def use(self, generator: np.random.Generator) -> None:
        self._generator, interface = generator, generator.bit_generator.ctypes
        self.record["next_double"] = ctypes.cast(interface.next_double, ctypes.c_void_p).value
        self.record["generator"] = interface.state_address

    def move_to(self, z: Array) -> float:
        """Returns the log-density there. `state` has the rest."""
        self.state["z"][: self.size] = z
        visit(self.address, self.address + CHAIN_TYPE.field("current")[1])
        return float(self.state["value"])

    def read(self, field: str) -> Array:
        """A vector of the current state."""
        return self.state[field][: self.size].copy()

    def from_chart(self, z: Array) -> Array:
        """The free parameters at a point of the solver's own chart, moved inside its box."""
        problem, point, count = self._space.record, np.zeros(CAPACITY), len(self._kernels.definition.params)
        point[self._free] = np.minimum(
            np.maximum(z, problem["box"][self._free, 0]), problem["box"][self._free, 1]
        )
        held, theta = self._kernels.theta(self._fixed), np.empty(2 * count)
        arrays = point, held, problem["frame"], theta, problem["links"]
        self._kernels["chart"](*(array.ctypes.data for array in arrays))
        return theta[self._free]

    def locate(self, params: Array) -> Array:
        """The coordinates of these values of the free parameters: NaN or infinite where there are none."""
        inside = {
            name: value if link["low"] < value < link["high"] else math.nan
            for name, value, link in zip(self.priors, params.tolist(), self.links, strict=True)
        }
        theta, z = self._kernels.theta({**self._fixed, **inside}), np.empty(CAPACITY)
        frame = self._space.record["frame"]
        self._kernels["unchart"](theta.ctypes.data, frame.ctypes.data, 0, 0, z.ctypes.data)
        return np.array(
            [
                unlinked(value, link["low"], link["high"], link["spread"]) if link["is_plain"] else z[index]
                for value, link, index in zip(inside.values(), self.links, self._free, strict=True)
            ]
        )

    def is_logarithmic(self, axis: int) -> bool:
        """Whether the kernels differentiate by the logarithm of this parameter."""
        return bool(self._kernels.is_logarithmic[self._free[axis]])
