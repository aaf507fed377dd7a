"""Simulated samples, complete or censored."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from ogive.api.distribution import Distribution, law_of
from ogive.common.parallel import stream
from ogive.core.data import Array
from ogive.core.law import Law
from ogive.core.samples import Samples
from ogive.runtime.errors import ArgumentError

LIFETIMES, CENSORING_TIMES, ESTIMATION = range(3)
"""The first part of the place of each stream of random numbers."""

_FORMS = (
    "none, type1:SHARE, type1:time=T, type2:SHARE, type2:failures=R, random:SHARE, or a distribution of "
    "censoring times. SHARE is the share of units censored, such as 0.2"
)
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_MEASURES = {"type1": ("share", "time"), "type2": ("share", "failures"), "random": ("share",)}


@dataclass(frozen=True)
class Censoring:
    """A scheme of right censoring. `measure` says what `amount` is."""

    kind: str = "none"
    measure: str = "share"
    amount: float = 0.0
    times: Law | None = None

    @classmethod
    def of(cls, given: object) -> Censoring:
        if given is None or (isinstance(given, str) and given.strip() == "none"):
            return cls()
        if isinstance(given, Distribution):
            return cls("random", times=law_of(given))
        pattern = rf"(\w+):(?:(\w+)=)?({_NUMBER})"
        found = re.fullmatch(pattern, given.replace(" ", ""), re.ASCII) if isinstance(given, str) else None
        if found is None or (measure := found[2] or "share") not in _MEASURES.get(found[1], ()):
            raise ArgumentError(f"unknown censoring {given!r}. Choose from: {_FORMS}")
        amount = float(found[3])
        is_valid, wanted = {
            "share": (0 < amount < 1, "a share between 0 and 1, such as 0.2"),
            "time": (math.isfinite(amount), "a finite time"),
            "failures": (amount >= 1 and amount.is_integer(), "a whole number of failures, at least 1"),
        }[measure]
        if not is_valid:
            raise ArgumentError(f"the censoring {given!r} needs {wanted}")
        return cls(found[1], measure, amount)

    def __str__(self) -> str:
        if self.times is not None:
            return f"random:{self.times!r}"
        if self.kind == "none":
            return self.kind
        measure = "" if self.measure == "share" else f"{self.measure}="
        return f"{self.kind}:{measure}{repr(self.amount).removesuffix('.0')}"

    def check(self, truth: Law, size: int) -> None:
        """Refuse a scheme that cannot be carried out on such samples."""
        if self.kind == "type2" and not 1 <= self._failures(size) <= size:
            raise ArgumentError(f"{self} would stop at failure {self._failures(size)} of {size} units")
        if self.kind == "type1" and not self._stop(truth) > truth.support[0]:
            raise ArgumentError(f"{self} would stop before any unit of {truth!r} could fail")
        always_ends = self.times is not None or (self.kind == "type1" and self._stop(truth) < math.inf)
        if not always_ends and (immortal := float(truth.sf(math.inf))) > 0:
            raise ArgumentError(
                f"under {truth!r} a share of {immortal:.3g} never fails, so with censoring {self} a test "
                "might never end. Use type1:time=T, or a distribution of censoring times"
            )

    def _failures(self, size: int) -> int:
        if self.measure == "failures":
            return int(self.amount)
        return size - math.floor(Fraction(repr(self.amount)) * size + Fraction(1, 2))

    def _stop(self, truth: Law) -> float:
        return self.amount if self.measure == "time" else float(truth.isf(self.amount))

    def simulate(self, truth: Law, size: int, seed: int, replications: range) -> Samples:
        lives = truth.ppf(_uniforms(seed, LIFETIMES, size, replications))
        stops: float | Array
        if self.kind == "none":
            return Samples.of_table(lower=lives)
        if self.kind == "type1":
            stops = self._stop(truth)
        elif self.kind == "type2":
            last = self._failures(size) - 1
            stops = np.partition(lives, last)[:, last, None]
        elif self.times is not None:
            stops = self.times.ppf(_uniforms(seed, CENSORING_TIMES, size, replications))
        else:
            # Koziol and Green's model: a hazard in proportion to the truth's censors that share exactly.
            uniforms = _uniforms(seed, CENSORING_TIMES, size, replications)
            stops = truth.isf(uniforms ** (1 / self.amount - 1))
        return Samples.of_table(lower=np.minimum(lives, stops), upper=np.where(lives <= stops, lives, np.inf))


def _uniforms(seed: int, purpose: int, size: int, replications: range) -> Array:
    """A row for each replication, which is the same however the replications are divided. Never 0 or 1."""
    bits: Any = stream(seed, purpose, size).bit_generator
    steps = bits.advance(replications.start * size).random_raw((len(replications), size)) >> np.uint64(12)
    return np.ldexp(steps + 0.5, -52)
