"""Where the first climb of a small family begins: at the maximum of a sample that is typical of it."""

import mpmath
import numpy as np

from ogive.derive.accurate.primitives import FormValues
from ogive.derive.chart import HIGH, LOW, MIDDLE, Chart
from ogive.derive.model import Model
from ogive.derive.probing import DIGITS, Probe

_POSITIONS = np.sinh(np.linspace(-3.0, 3.0, 61))
_NEAR = 1.5
"""A home any further from the origin is that of a member that is not typical after all."""


def find_home(model: Model, chart: Chart) -> list[float]:
    """The coordinates of the member in the middle of the domains, in the frame of its own distribution.

    For a location-scale family they are those of every member. A larger family has no one typical member.
    """
    origin = [0.0] * len(model.params)
    if len(origin) > 2 or model.mass != 0 or any(end.free_symbols for end in (*model.ends, *model.support)):
        return origin
    probe = Probe(model, [domain.at(0.0) for domain in model.definition.domains])
    with mpmath.workdps(DIGITS):
        shares = np.diff([float(probe(probe.point(position))) for position in _POSITIONS])
        if not abs(shares.sum() - 1) < 1e-2:  # it has no mean, or is 0/0 there
            return origin
        values = FormValues(model.x, probe.values | _frame(probe, shares))
        found = {link.param: float(values(link.backward, 0.0)[0]) for link in chart.links}
    home = [round(found[param], 2) + 0.0 for param in model.params]
    return home if all(abs(z) < _NEAR for z in home) else origin


def _frame(probe: Probe, shares: np.ndarray) -> dict[object, mpmath.mpf]:
    """As `set_frame` finds it for a sample."""
    is_logarithmic = mpmath.isfinite(probe.low)
    points = map(probe.point, (_POSITIONS[1:] + _POSITIONS[:-1]) / 2)
    values = np.array([float(mpmath.log(x - probe.low) if is_logarithmic else x) for x in points])
    middle = np.average(values, weights=shares)
    low, high = (
        np.average(values[side], weights=shares[side]) for side in (values <= middle, values > middle)
    )
    frame = {LOW: low, MIDDLE: middle, HIGH: high}
    return {name: probe.low + mpmath.exp(value) if is_logarithmic else value for name, value in frame.items()}
