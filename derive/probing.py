"""Looking at a CDF numerically, in high precision, at fixed points across its domains."""

import itertools
import random
from collections.abc import Mapping, Sequence

import mpmath
import sympy as sp

from ogive.derive.accurate.numeric import evaluate
from ogive.derive.model import Model
from ogive.derive.trials import trial_values

DIGITS = 60
_VAST = 10**12
"""A power of 2, about as far out as `evaluate` goes before it takes a value for 0 or infinity."""


class Probe:
    """The CDF at given values of the parameters."""

    def __init__(self, model: Model, values: Sequence[float]) -> None:
        self.model = model
        self.values = dict(zip(model.params, map(mpmath.mpf, values), strict=True))
        with mpmath.workdps(DIGITS):
            self.low, self.high = (evaluate(end, self.values) for end in model.ends)
        self.has_support = self.low < self.high

    def __call__(self, x: mpmath.mpf) -> mpmath.mpf:
        """NaN where the value is not real, as it may be through rounding alone."""
        value = self.as_typed(x)
        return value if isinstance(value, mpmath.mpf) else mpmath.nan

    def as_typed(self, x: mpmath.mpf) -> mpmath.mpf:
        with mpmath.workdps(max(DIGITS, mpmath.mp.dps)):
            return evaluate(self.model.cdf, {**self.values, self.model.x: x})

    def shaken(self, x: mpmath.mpf) -> mpmath.mpf:
        """The same with other roundings, and with no overflow or underflow, to show what they have cost."""
        generator = random.Random(0)

        def shake(value: mpmath.mpf) -> mpmath.mpf:
            if value == 0 or mpmath.isinf(value):
                return mpmath.ldexp(mpmath.sign(value), _VAST) if value else mpmath.ldexp(1, -_VAST)
            return value * (1 - mpmath.eps * generator.randint(100, 1000))

        with mpmath.workdps(DIGITS):
            return evaluate(self.model.cdf, {**self.values, self.model.x: x}, shake)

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


def typical_values(model: Model, count: int, reach: float = 0.8) -> list[list[float]]:
    """The first trial values that leave some support."""
    trials = itertools.islice(trial_values(model.definition.domains, reach), 50 * count)
    return list(itertools.islice((each for each in trials if Probe(model, each).has_support), count))


def off_poles(model: Model, params: Mapping[str, float]) -> dict[sp.Symbol, mpmath.mpf]:
    """The parameters for mpmath, moved too little to show if the formula as written is 0/0 at them."""
    values = {param: mpmath.mpf(params[param.name]) for param in model.params}
    if all(evaluate(divisor, values) for divisor in model.divisors):
        return values
    moved = {}
    for rank, (param, value) in enumerate(values.items(), 1):
        inward = 1 if value < model.domains[param].high else -1
        moved[param] = mpmath.fadd(value, mpmath.ldexp(inward * rank, -150), exact=True)
    return moved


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
