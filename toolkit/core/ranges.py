"""Mapping a bounded value onto the real line, where an interval can be symmetric."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ogive.core.data import Array


def quiet_exp(y: Array) -> Array:
    with np.errstate(over="ignore"):  # an interval may well be open
        return np.exp(y)


@dataclass(frozen=True)
class Range:
    """An interval, with an increasing map from it onto the real line: logit, logarithm or identity."""

    low: float
    high: float

    def forward(self, value: Any) -> Any:
        if math.isinf(self.low) and math.isinf(self.high):
            return value
        with np.errstate(divide="ignore"):  # an end maps to infinity
            above = np.log(value - self.low) if math.isfinite(self.low) else 0.0
            return above - (np.log(self.high - value) if math.isfinite(self.high) else 0.0)

    def slope(self, value: Any) -> Any:
        if math.isinf(self.low) and math.isinf(self.high):
            return 1.0
        with np.errstate(divide="ignore"):
            return 1 / np.subtract(value, self.low) + 1 / np.subtract(self.high, value)

    def back(self, y: Any) -> Any:
        if math.isfinite(self.high - self.low):
            return self.low + (self.high - self.low) / (1 + quiet_exp(-y))
        if math.isfinite(self.low):
            return self.low + quiet_exp(y)
        return self.high - quiet_exp(-y) if math.isfinite(self.high) else y
