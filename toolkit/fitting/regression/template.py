"""The part of the compiled record that a design decides."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ogive.core.data import Array
from ogive.core.ranges import Range
from ogive.fitting.regression.design import Design
from ogive.fitting.regression.model import row_module
from ogive.runtime.layout import padded
from ogive.runtime.problem import PROBLEM
from ogive.runtime.regression.records import FIRST_COLUMN, OF_THE_FAMILY, REGRESSION, work_size
from ogive.runtime.regression.sums import sum_rows
from ogive.runtime.solver import tolerances as tol

_PART_WORK, _ROW_WORK, _SHORTEST_PART = 2**23, 100, 2048
"""In multiplications. A part of a pass takes about half a millisecond."""


class Template(NamedTuple):
    record: Array
    """Its bytes, as doubles, ready for a first climb."""
    lines: int
    work: int
    part: int
    """The rows in each part of a pass. Threads share whole parts, so their number changes no sum."""
    has_one_maximum: bool
    """Without truncation."""


@lru_cache(maxsize=64)
def template_of(design: Design) -> Template:
    model, kernels = design.model, design.model.kernels
    rows, count = row_module(kernels), len(kernels.params)
    memory = np.zeros(padded(REGRESSION.itemsize // 8))
    record, family = np.frombuffer(memory, REGRESSION, 1)[0], np.frombuffer(kernels.problem, PROBLEM)[0]
    record["chart"], record["sum_rows"] = kernels["chart"].address, sum_rows.address
    for name in ("logpdf", "logsf", "logcdf"):
        record[name] = getattr(rows, f"{name}_rows").address
    record["count"], record["size"] = count, design.size
    for name in OF_THE_FAMILY:
        record[name] = family[name]
    record["held"][: 2 * count] = kernels.theta(model.fixed)
    record["iterations"], record["radius"], record["wants_answer"] = tol.ITERATIONS, tol.FIRST_RADIUS, True
    offsets = {name: FIRST_COLUMN + len(design.slopes) + place for place, name in enumerate(design.offsets)}
    record["lines"] = lines = FIRST_COLUMN + len(design.slopes) + len(offsets)
    shifts = []
    for j, (name, parameter) in enumerate(zip(kernels.params, record["parameters"], strict=False)):
        _describe(parameter, design, name)
        parameter["offset"] = offsets.get(name, 0)
        parameter["is_read"] = j in rows.STRUCTURE["read"] or name in kernels.definition.support
        parameter["splits_runs"] = name in model.varying and j in rows.STRUCTURE["shared"]
        record["splits_runs"] |= parameter["splits_runs"]
        if j in rows.STRUCTURE["concave_shifts"] and parameter["is_natural"]:
            shifts.append(name)
    part = max(_SHORTEST_PART, _PART_WORK // (design.size**2 + _ROW_WORK))
    is_concave = kernels.structure["one_maximum"] and set(model.varying) <= set(shifts)
    return Template(memory, lines, work_size(design.size, count), part, is_concave)


def _describe(parameter: np.void, design: Design, name: str) -> None:
    kernels, reach = design.model.kernels, design.model.ranges[name]
    domain, span = kernels.definition.bounds[name], design.spans.get(name, slice(0, 0))
    parameter["first"], parameter["last"] = span.start, span.stop
    parameter["line"] = FIRST_COLUMN + sum(c < span.start for c in design.slopes)
    parameter["reach"] = reach.low, reach.high
    parameter["inner"] = math.nextafter(reach.low, math.inf), math.nextafter(reach.high, -math.inf)
    parameter["limits"] = [
        end if end in domain else math.nextafter(end, inward)
        for end, inward in ((domain.low, math.inf), (domain.high, -math.inf))
    ]
    parameter["is_logarithmic"] = is_logarithmic = kernels.is_logarithmic[kernels.params.index(name)]
    own = Range(0.0 if is_logarithmic else -math.inf, math.inf)
    parameter["is_natural"] = reach == own == Range(domain.low, domain.high)
    parameter["is_varying"] = name in design.model.varying
