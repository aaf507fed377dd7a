"""Looking at a CDF numerically, in high precision, at fixed points across its domains."""

import math
import random
from collections.abc import Sequence

import mpmath

from ogive.derive.accurate.numeric import evaluate
from ogive.derive.definition import Domain
from ogive.derive.model import Model

DIGITS = 60


class Probe:
    """The CDF at given values of the parameters."""

    def __init__(self, model: Model, values: Sequence[float]) -> None:
        self.model = model
        self.values = dict(zip(model.params, map(mpmath.mpf, values), strict=True))
        self.low, self.high = (evaluate(end, self.values) for end in model.support)

    def __call__(self, x: mpmath.mpf) -> mpmath.mpf:
        """NaN where the value is not real, as it may be through rounding alone."""
        value = self.as_typed(x)
        return value if isinstance(value, mpmath.mpf) else mpmath.nan

    def as_typed(self, x: mpmath.mpf) -> mpmath.mpf:
        with mpmath.workdps(max(DIGITS, mpmath.mp.dps)):
            return evaluate(self.model.cdf, {**self.values, self.model.x: x})

    def point(self, position: float) -> mpmath.mpf:
        """A point of the support for each real position, nearing either end geometrically."""
        with mpmath.workdps(DIGITS):
            if mpmath.isinf(self.low):
                return mpmath.sinh(position) if mpmath.isinf(self.high) else self.high - mpmath.exp(-position)
            if mpmath.isinf(self.high):
                return self.low + mpmath.exp(position)
            return self.low + (self.high - self.low) / (1 + mpmath.exp(-position))

    def describe(self, x: mpmath.mpf) -> str:
        values = {self.model.x: x, **self.values}
        return ", ".join(f"{symbol} = {mpmath.nstr(value, 6)}" for symbol, value in values.items())


def value_in(domain: Domain, position: float) -> float:
    """A value of the domain for each real position, with few digits so that messages read well."""
    value = domain.at(position)
    gap = min(value - domain.low, domain.high - value)
    size = gap if math.isfinite(gap) else abs(value)
    return round(value, 2 - math.floor(math.log10(size))) if size else value


def typical_values(model: Model, count: int, reach: float = 0.8) -> list[list[float]]:
    """The same sets of parameters on every run; `reach` is how far they stray, on a log scale."""
    generator, found = random.Random(0), []
    for _ in range(50 * count):
        values = [value_in(domain, generator.uniform(-reach, reach)) for domain in model.definition.domains]
        low, high = model.definition.support_at(dict(zip(model.definition.params, values, strict=True)))
        if low < high:
            found.append(values)
    return found[:count]


def body_points(probe: Probe, count: int) -> list[mpmath.mpf]:
    """Points spread over the part of the support where the CDF does its rising."""
    top = probe(probe.point(60.0))
    top = top if 0 < top < 1 else 1

    def position_of(share: float) -> float:
        low, high = -60.0, 60.0
        for _ in range(16):
            middle = (low + high) / 2
            low, high = (middle, high) if probe(probe.point(middle)) < share * top else (low, middle)
        return low

    first, last = position_of(0.05), position_of(0.95) + 0.01
    return [probe.point(first + (last - first) * (k + 0.5) / count) for k in range(count)]
