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
from ogive.runtime.uniforms import uniforms as next_uniforms

LIFETIMES, CENSORING_TIMES, ESTIMATION = range(3)
"""The first part of the place of each stream of random numbers."""

_FORMS = (
    "none, type1:SHARE, type1:time=T, type2:SHARE, type2:failures=R, random:SHARE, progressive:3,0*4,2, "
    "progressive:SHARE, hybrid1:failures=R,time=T, hybrid2:failures=R,time=T, adaptive:3,0*4,2,time=T, or a "
    "distribution of censoring times. SHARE is the share of units censored, such as 0.2"
)
NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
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
        kind, _, rest = given.replace(" ", "").partition(":") if isinstance(given, str) else ("", "", "")
        return cls.measured(kind, rest, given)

    @classmethod
    def measured(cls, kind: str, text: str, given: object) -> Censoring:
        """From the text after the colon. `given` is for messages."""
        found = re.fullmatch(rf"(?:(\w+)=)?({NUMBER})", text, re.ASCII)
        if found is None or (measure := found[1] or "share") not in _MEASURES.get(kind, ()):
            raise ArgumentError(f"unknown censoring {given!r}. Choose from: {_FORMS}")
        amount = float(found[2])
        is_valid, wanted = {
            "share": (0 < amount < 1, "a share between 0 and 1, such as 0.2"),
            "time": (math.isfinite(amount), "a finite time"),
            "failures": (amount >= 1 and amount.is_integer(), "a whole number of failures, at least 1"),
        }[measure]
        if not is_valid:
            raise ArgumentError(f"the censoring {given!r} needs {wanted}")
        return cls(kind, measure, amount)

    def __str__(self) -> str:
        if self.times is not None:
            return f"random:{self.times!r}"
        if self.kind == "none":
            return self.kind
        measure = "" if self.measure == "share" else f"{self.measure}="
        return f"{self.kind}:{measure}{repr(self.amount).removesuffix('.0')}"

    def check(self, truth: Law, size: int) -> None:
        """Refuse a scheme that cannot be carried out on such samples."""
        if self.kind == "type2" and not 1 <= self.failures(size) <= size:
            raise ArgumentError(f"{self} would stop at failure {self.failures(size)} of {size} units")
        if self.kind == "type1" and not self._stop(truth) > truth.support[0]:
            raise ArgumentError(f"{self} would stop before any unit of {truth!r} could fail")
        always_ends = self.times is not None or (self.kind == "type1" and self._stop(truth) < math.inf)
        if not always_ends:
            check_ending(truth, self)

    def failures(self, size: int) -> int:
        if self.measure == "failures":
            return int(self.amount)
        return size - math.floor(Fraction(repr(self.amount)) * size + Fraction(1, 2))

    def _stop(self, truth: Law) -> float:
        return self.amount if self.measure == "time" else float(truth.isf(self.amount))

    def simulate(self, truth: Law, size: int, seed: int, replications: range) -> Samples:
        lives = truth.ppf(uniforms(seed, LIFETIMES, size, replications))
        stops: float | Array
        if self.kind == "none":
            return Samples.of_table(lower=lives)
        if self.kind == "type1":
            stops = self._stop(truth)
        elif self.kind == "type2":
            last = self.failures(size) - 1
            stops = np.partition(lives, last)[:, last, None]
        elif self.times is not None:
            stops = self.times.ppf(uniforms(seed, CENSORING_TIMES, size, replications))
        else:
            # Koziol and Green's model: a hazard in proportion to the truth's censors that share exactly.
            stops = truth.isf(uniforms(seed, CENSORING_TIMES, size, replications) ** (1 / self.amount - 1))
        return Samples.of_table(lower=np.minimum(lives, stops), upper=np.where(lives <= stops, lives, np.inf))


def check_ending(truth: Law, scheme: object) -> None:
    """For a scheme that waits for failures."""
    if (immortal := float(truth.sf(math.inf))) > 0:
        raise ArgumentError(
            f"under {truth!r} a share of {immortal:.3g} never fails, so with censoring {scheme} a test "
            "might never end. Use type1:time=T, hybrid1, or a distribution of censoring times"
        )


def uniforms(seed: int, purpose: int, size: int, replications: range) -> Array:
    """A row for each replication, which is the same however the replications are divided. Never 0 or 1."""
    bits: Any = stream(seed, purpose, size).bit_generator
    return next_uniforms(bits.advance(replications.start * size), len(replications) * size).reshape(-1, size)
