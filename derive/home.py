"""Where the first climb of a small family begins: at the member whose own frame is like the sample's."""

import math
from typing import Any, NamedTuple

import mpmath
import numpy as np

from ogive.derive.chart import HIGH, LOW, MIDDLE, Chart
from ogive.derive.model import Model
from ogive.derive.precise.primitives import FormValues
from ogive.derive.probing import DIGITS, Probe

_POSITIONS = np.sinh(np.linspace(-3.0, 3.0, 61))
_NEAR = 1.5
"""A home any further from the origin is that of a member that is not typical after all."""
_LEAST_CHANGE, _STEEPEST = 0.2, 2.5
"""A shape changes the spread so much. Beyond that slope, the spread says little about it."""


class _Member(NamedTuple):
    z: Any
    spread: float
    """On a half-line, the logarithm of the frame's width on the log scale."""


def find_home(model: Model, chart: Chart) -> dict[str, Any]:
    """The coordinates of the member in the middle of the domains, with their slopes in its spread.

    For a location-scale family they are those of every member. A larger family has no one typical member.
    """
    count = len(model.params)
    home: dict[str, Any] = {"z": [0.0] * count, "slopes": [0.0] * count, "spread": 0.0}
    if count > 2 or model.mass != 0 or any(end.free_symbols for end in (*model.ends, *model.support)):
        return home
    if (middle := _member(model, chart, [0.0] * count)) is None or not np.abs(middle.z).max() < _NEAR:
        return home
    home["z"] = _rounded(middle.z)
    for other in (_member(model, chart, positions) for positions in np.eye(count).tolist()):
        if other is not None and abs(change := other.spread - middle.spread) > _LEAST_CHANGE:
            if 0.1 < np.abs(slopes := (other.z - middle.z) / change).max() < _STEEPEST:
                home["slopes"], home["spread"] = _rounded(slopes), round(middle.spread, 2)
            break
    return home


def _member(model: Model, chart: Chart, positions: list[float]) -> _Member | None:
    """In its own frame, found as `set_frame` would. None if it is defective, or its formula is 0/0."""
    probe = Probe(
        model, [domain.at(at) for domain, at in zip(model.definition.domains, positions, strict=True)]
    )
    with mpmath.workdps(DIGITS):
        shares = np.diff([float(probe(probe.point(position))) for position in _POSITIONS])
        if not abs(shares.sum() - 1) < 1e-2:
            return None
        is_logarithmic = mpmath.isfinite(probe.low)
        points = map(probe.point, (_POSITIONS[1:] + _POSITIONS[:-1]) / 2)
        values = np.array([float(mpmath.log(x - probe.low) if is_logarithmic else x) for x in points])
        middle = np.average(values, weights=shares)
        sides = values <= middle, values > middle
        if not all(shares[side].sum() > 0.1 for side in sides):
            return None
        low, high = (np.average(values[side], weights=shares[side]) for side in sides)
        frame = {
            name: probe.low + mpmath.exp(value) if is_logarithmic else value
            for name, value in ((LOW, low), (MIDDLE, middle), (HIGH, high))
        }
        at = FormValues(model.x, probe.values | frame)
        found = {link.param: float(at(link.backward, 0.0)[0]) for link in chart.links}
    z = np.array([found[param] for param in model.params])
    return _Member(z, math.log(high - low) if is_logarithmic else math.nan)


def _rounded(values: Any) -> list[float]:
    return (np.round(values, 2) + 0.0).tolist()
