"""The log-likelihood of a regression in the solver's coordinates, z, with the memory that it needs."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ogive.common.parallel import run_tasks
from ogive.core.data import Array, Data
from ogive.fitting.explanations import data_error
from ogive.fitting.regression.design import Design, Values
from ogive.fitting.regression.records import Outcome
from ogive.fitting.regression.table import refuse_missing
from ogive.fitting.regression.template import template_of
from ogive.runtime.errors import DataError
from ogive.runtime.layout import LANES
from ogive.runtime.problem import CONVERGED, OUT_OF_RANGE, PLAIN
from ogive.runtime.regression.loading import load_rows
from ogive.runtime.regression.newton import climb
from ogive.runtime.regression.records import (
    CLIMBING,
    FIRST_COLUMN,
    GLIMPSE,
    ORDER,
    REGRESSION,
    RUNS,
    scratch_size,
    stride_for,
    sums_size,
)
from ogive.runtime.regression.sums import sum_rows
from ogive.runtime.solver import tolerances as tol

Indices = Sequence[int]
Extra = Callable[[Array], tuple[float, Array, Array] | None]
"""What to add to the value, the gradient and the Hessian at z, or None where it is undefined."""

_GLIMPSES, _CLOSE_SPACING, _WIDEST_SPACING = 12, 5 * GLIMPSE, 32 * GLIMPSE
"""A rough start takes at least a dozen runs of rows, which make from a fifth to a thirtieth of them."""
_FEWEST_TWICE = 400_000
"""With more rows, a second look at a fifth of them comes close enough to save another pass."""
_NEAR_BOUND = 20.0
"""The predictor that stands for a closed bound in a start."""


@dataclass(frozen=True)
class Point:
    """Where a climb ended, with the step that it would have taken next."""

    z: Array
    value: float
    tie: float
    """The difference in value below which another point is as good."""
    hessian: Array
    outcome: int
    is_settled: bool
    radius: float
    move: Array
    pivots: list[int]
    """The coordinates that were free, stiffest first."""
    curvatures: Array
    """Of their profiles, in that order."""


class Surface:
    """For one thread at a time. The rows of its table are sorted by kind, without those that add nothing."""

    def __init__(self, design: Design, data: Data, values: Values, threads: int | None = None) -> None:
        self.design, self.data, self.threads = design, data, threads
        self.template = template = template_of(design)
        lower, rows, head = data.lower, len(data.lower), len(template.record)
        self.is_truncated = data.entry is not None or data.cutoff is not None
        lines, stride = template.lines + 2 * self.is_truncated, stride_for(rows)
        memory = np.empty(head + lines * stride + template.work + LANES)
        address = _address_of(memory)
        self._memory = memory = memory[-address % 64 // 8 :]  # so that no vector straddles cache lines
        self._address = address = address + -address % 64
        memory[:head] = template.record
        self.record = record = np.frombuffer(memory, REGRESSION, 1)[0]
        self._answer = head + lines * stride
        self._lines = memory[head : self._answer].reshape(lines, stride)
        design.fill(values, self._lines[FIRST_COLUMN:, :rows])
        columns = lower, data.upper, data.weights, data.entry, data.cutoff
        load_rows(address, address + 8 * head, rows, *map(_address_of, columns))
        if record["note"] != PLAIN:
            raise self._refusal(values)
        self._is_large = rows > template.part
        self.rotation: Array | None = None
        """Set by whoever mixes the columns of the table: it takes z to the z of the original columns."""

    def _refusal(self, values: Values) -> DataError:
        model, note = self.design.model, int(self.record["note"])
        if note != OUT_OF_RANGE:
            return data_error(model.kernels.definition, self.data, note, int(self.record["row"]), model.fixed)
        for name, column in values.items():
            refuse_missing(column, name)
        return DataError(
            "a covariate, or a product of them, is too near the end of floating point: rescale it"
        )

    def first_climb(self) -> Outcome | None:
        """None unless it ends on a plain peak. Its few steps of Python are much of a small fit's time."""
        record, size = self.record, self.design.size
        if len(self.data.lower) >= _GLIMPSES * _CLOSE_SPACING:
            self._start(self.rough_start(), (), wants_answer=True)
            record["enough"], record["radius"] = 0.0, tol.FIRST_RADIUS
        self._run(None)
        if not record["is_settled"]:
            return None
        answer = self._memory[self._answer : self._answer + (3 + size) * size].reshape(3 + size, size).copy()
        loglik = self._memory.item((int(record["here"]) - self._address) // 8 + size)
        return Outcome(CONVERGED, PLAIN, loglik, answer[:-1], None, None, answer[-1])

    def rough_start(self) -> Array:
        """For many rows, the peak of a part of them, which saves most of the passes over all. Else z = 0."""
        record, z = self.record, np.zeros(self.design.size)
        widest = min(self.used // max(_GLIMPSES, z.size), _WIDEST_SPACING) & -LANES
        spacings = [widest, _CLOSE_SPACING] if self.used > _FEWEST_TWICE else [widest]
        for spacing in spacings if widest >= _CLOSE_SPACING else ():
            record["spacing"], record["enough"] = spacing, self.row_weight
            record["iterations"], record["radius"] = tol.ITERATIONS, tol.FIRST_RADIUS
            self._start(z, (), wants_answer=False)
            self._run(None)
            z = self._trial[: z.size].copy() if record["is_settled"] else z
        record["spacing"] = 0
        return z

    def climb(
        self,
        z: Array,
        held: Indices = (),
        *,
        iterations: int = tol.ITERATIONS,
        enough: float = 0.0,
        radius: float = tol.FIRST_RADIUS,
        extra: Extra | None = None,
    ) -> Point:
        """With `enough` above zero, it is a peak already when no more than that remains to be gained."""
        record = self.record
        record["iterations"], record["enough"], record["radius"] = iterations, enough, radius
        self._start(z, held, wants_answer=False)
        self._run(extra)
        return self._point()

    def answer(self, z: Array, held: Indices = (), extra: Extra | None = None) -> Array:
        """The centres, the coefficients, then the axes of their covariance with those coordinates known."""
        size = self.design.size
        self.record["iterations"] = 0
        self._start(z, held, wants_answer=True)
        self._run(extra)
        answer = self._array("answer", (2 + size) * size).reshape(2 + size, size).copy()
        if self.rotation is not None:
            slopes = self.design.slopes
            answer[1:, slopes] = self.in_user_units(answer[1:] / self.sizes)[:, slopes]
        return answer

    def _start(self, z: Array, held: Indices, *, wants_answer: bool) -> None:
        self.record["passes"], self.record["wants_answer"] = 0, wants_answer
        self._trial[: z.size], free = z, self._array("free", z.size)
        free[:] = self.is_needed
        free[list(held)] = 0.0

    def _run(self, extra: Extra | None) -> None:
        if extra is None and not self._is_large:
            climb(self._address)
            return
        record, size = self.record, self.design.size
        z, sums = self._trial[:size], self._trial[size:]
        record["is_fed"], record["outcome"] = True, CLIMBING
        while record["outcome"] == CLIMBING:
            if extra is None:
                sums[:] = self._sums()
            elif (added := extra(z)) is None:
                sums[0] = -math.inf
            else:
                sums[:] = _total([self._sums(), np.hstack([added[0], 0.0, added[1], added[2].ravel()])])
            climb(self._address)
        record["is_fed"] = False

    def _sums(self, each: int = 0) -> Array:
        length = self.template.part * max(1, int(self.record["spacing"]) // GLIMPSE)
        firsts = range(0, self.used, length)
        parts = (partial(self._sum_part, first, min(first + length, self.used), each) for first in firsts)
        return _total(run_tasks(parts, threads=self.threads if len(firsts) > 1 else 1))

    def _sum_part(self, first: int, last: int, each: int) -> Array:
        sums = np.empty(sums_size(self.design.size))
        scratch = np.empty(scratch_size(len(self.design.model.links)) + LANES)
        aligned = (scratch.ctypes.data + 63) & -64
        sum_rows(self._address, first, last, aligned, sums.ctypes.data, each)
        return sums

    def row_terms(self, z: Array) -> Array:
        """Each row's value, then its slope in each parameter's predictor, before its weight."""
        each = np.full((1 + len(self.design.model.links), len(self.data)), math.nan)
        self._trial[: z.size] = z
        self._sums(each.ctypes.data)
        return each[:, : self.used]

    def _point(self) -> Point:
        """Where the last climb ended."""
        record, size, rank = self.record, self.design.size, int(self.record["rank"])
        here = self._array("here", size + sums_size(size)).copy()
        value, magnitude = here[size : size + 2].tolist()
        rounding = tol.VALUE_ROUNDING * magnitude * (value > -math.inf) + tol.FAILURE_ROUNDING * self.failures
        return Point(
            here[:size],
            value,
            tol.TIE * self.row_weight + rounding,
            here[2 * size + 2 :].reshape(size, size),
            int(record["outcome"]),
            bool(record["is_settled"]),
            float(record["radius"]),
            self._array("move", size).copy(),
            self._array("pivots", rank).view(np.int64).tolist(),
            self._array("curvatures", rank).copy(),
        )

    def _array(self, field: str, size: int) -> Array:
        first = (int(self.record[field]) - self._address) // 8
        return self._memory[first : first + size]

    @cached_property
    def _trial(self) -> Array:
        return self._array("trial", self.design.size + sums_size(self.design.size))

    @cached_property
    def is_needed(self) -> NDArray[np.bool_]:
        """For each coordinate. One whose column adds nothing to the others stays at 0."""
        return np.ones(self.design.size, bool)

    @cached_property
    def used(self) -> int:
        return int(self.record["starts"][RUNS - 1])

    @cached_property
    def failures(self) -> float:
        return float(self.record["failure_weight"])

    @cached_property
    def row_weight(self) -> float:
        return float(self.record["row_weight"])

    def line(self, index: int) -> Array:
        return self._lines[index, : self.used]

    @property
    def order(self) -> NDArray[np.int64]:
        """The row of the data that each row of the table came from."""
        return self.line(ORDER).view(np.int64)

    def parameter(self, name: str) -> np.void:
        return self.record["parameters"][self.design.model.kernels.params.index(name)]

    def columns(self, name: str) -> Array:
        """A line for each slope of that parameter: the table's own, not a copy."""
        span, first = self.design.spans[name], int(self.parameter(name)["line"])
        return self._lines[first : first + span.stop - span.start - 1, : self.used]

    def predictor(self, name: str, z: Array) -> Array:
        """In each row."""
        parameter, (intercept, *slopes) = self.parameter(name), z[self.design.spans[name]]
        eta = parameter["origin"] + parameter["unit"] * (intercept + np.array(slopes) @ self.columns(name))
        return eta + self.line(parameter["offset"]) if parameter["offset"] else eta

    def central(self, name: str, z: Array) -> float:
        """The predictor at the centre of the covariates."""
        parameter = self.parameter(name)
        return float(parameter["origin"] + parameter["unit"] * z[parameter["first"]])

    def moved_to(self, params: Mapping[str, float], z: Array) -> Array:
        """With the same slopes, and these parameters at the centre. NaN where a link cannot reach one."""
        moved = z.copy()
        for name, span in self.design.spans.items():
            link, parameter = self.design.model.ranges[name], self.parameter(name)
            eta = link.forward(params[name]) if link.low <= params[name] <= link.high else math.nan
            eta = math.copysign(_NEAR_BOUND, eta) if math.isinf(eta) else eta
            moved[span.start] = (eta - parameter["origin"]) / parameter["unit"]
        return moved

    @property
    def centres(self) -> Array:
        return self._array("answer", self.design.size)

    @property
    def sizes(self) -> Array:
        """What a unit of each coordinate is in its coefficient, before any rotation."""
        return self._array("sizes", self.design.size)

    def in_user_units(self, moves: Array) -> Array:
        """Lines of changes in z, as changes in the coefficients of the centred columns."""
        return (moves if self.rotation is None else moves @ self.rotation.T) * self.sizes

    def in_own_units(self, changes: Array) -> Array:
        """The reverse, for a design of full rank."""
        moves: Any = changes / self.sizes
        return moves if self.rotation is None else np.linalg.solve(self.rotation, moves.T).T

    def locate(self, centres: Array, coefficients: Array) -> Array:
        """The z of coefficients whose columns had those centres."""
        own = self.design.recentred(coefficients, centres - self.centres)
        for name, span in self.design.spans.items():
            own[span.start] -= self.parameter(name)["origin"] - self.parameter(name)["mean_offset"]
        return self.in_own_units(own)


def _address_of(array: Array | None) -> int:
    return 0 if array is None else array.__array_interface__["data"][0]  # quicker than `ctypes.data`


def _total(parts: Iterable[Array]) -> Array:
    with np.errstate(over="ignore", invalid="ignore"):  # the climb rejects sums that are not finite
        return reduce(np.add, parts)
