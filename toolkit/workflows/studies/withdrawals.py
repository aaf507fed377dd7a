"""Progressive and hybrid schemes: their text, and the plan that each gives a sample of some size."""

from __future__ import annotations

import itertools
import math
import re
from dataclasses import dataclass

import numpy as np

from ogive.core import life_tests
from ogive.core.law import Law
from ogive.core.plans import Plan
from ogive.core.ranks import MOST_UNITS
from ogive.core.samples import Samples
from ogive.derive.definition import number_text
from ogive.runtime.errors import ArgumentError
from ogive.workflows.studies.censoring import LIFETIMES, NUMBER, Censoring, check_ending, uniforms

KINDS = {"progressive": None, "hybrid1": "type1", "hybrid2": "type2", "adaptive": "adaptive"}
"""Each with its kind of hybrid."""

_PLACES = ("first", "middle", "last", "even")
_RUN = r"\d{1,9}(?:\*\d{1,7})?"
_FORM = re.compile(
    rf"(?:(?P<list>{_RUN}(?:,{_RUN})*)|(?P<stop>(?:failures=)?{NUMBER}))"
    rf"(?:,at=(?P<at>{'|'.join(_PLACES)})|,time=(?P<time>{NUMBER})){{,2}}",
    re.ASCII,
)


@dataclass(frozen=True)
class Withdrawals:
    """`removed` lists them, for one size. Or they are those of the Type-II scheme `stop`, moved to `at`."""

    kind: str
    removed: tuple[int, ...] = ()
    stop: Censoring | None = None
    at: str = ""
    time: float | None = None

    @classmethod
    def of(cls, given: str) -> Withdrawals:
        kind, _, rest = re.sub(r"[\s()\[\]]", "", given).partition(":")
        found, is_timed = _FORM.fullmatch(rest), KINDS[kind] is not None
        if (
            found is None
            or rest.count("time=") != is_timed
            or rest.count("at=") > bool(found["stop"])
            or math.isinf(float(found["time"] or 0))
        ):
            ending = ",time=T" * is_timed
            raise ArgumentError(
                f"cannot read the censoring {given!r}. Write the units withdrawn at each failure, as in "
                f"{kind}:3,0*4,2{ending}; or {kind}:SHARE{ending} or {kind}:failures=R{ending}, with "
                f",at= and one of {', '.join(_PLACES)} if you wish"
            )
        until = float(found["time"]) if is_timed else None
        if found["stop"]:
            at = found["at"] or ("last" if kind.startswith("hybrid") else "even")
            return cls(kind, (), Censoring.measured("type2", found["stop"], given), at, until)
        runs = [[*map(int, run.split("*")), 1][:2] for run in found["list"].split(",")]
        if not 1 <= sum((1 + value) * times for value, times in runs) <= MOST_UNITS:
            raise ArgumentError(f"the censoring {given!r} needs from 1 to {MOST_UNITS:,} units")
        return cls(kind, tuple(value for value, times in runs for _ in range(times)), time=until)

    def __str__(self) -> str:
        if self.stop is None:
            runs = ((value, len(list(run))) for value, run in itertools.groupby(self.removed))
            parts = [
                f"{value}*{times}" if times > 2 else ",".join([str(value)] * times) for value, times in runs
            ]
        else:
            is_usual = self.at == "last" and self.kind.startswith("hybrid")
            parts = [str(self.stop).partition(":")[2], *[f"at={self.at}"] * (not is_usual)]
        parts += [] if self.time is None else [f"time={number_text(self.time)}"]
        return f"{self.kind}:{','.join(parts)}"

    @property
    def size(self) -> int | None:
        """The one size to which it applies, if it lists its withdrawals."""
        return Plan(self.removed).units if self.removed else None

    def plan(self, size: int) -> Plan:
        if self.stop is None:
            return Plan.of(self.removed, KINDS[self.kind], self.time)
        if not 1 <= (failures := self.stop.failures(size)) <= size:
            raise ArgumentError(f"{self} would stop at failure {failures} of {size} units")
        steps = np.arange(failures + 1)
        if self.at == "even":
            gone = steps * (size - failures) // failures
        else:
            place = {"first": 0, "middle": (failures - 1) // 2, "last": failures - 1}[self.at]
            gone = (steps > place) * (size - failures)
        return Plan.of(np.diff(gone), KINDS[self.kind], self.time)

    def check(self, truth: Law, size: int) -> None:
        """Refuse a scheme that cannot be carried out on such samples."""
        if (plan := self.plan(size)).hybrid != "type1":
            check_ending(truth, self)
        elif not plan.time > truth.support[0]:
            raise ArgumentError(f"{self} would stop before any unit of {truth!r} could fail")

    def simulate(self, truth: Law, size: int, seed: int, replications: range) -> Samples:
        """From the spacings of the complete sample, so that it has the same failures until a withdrawal."""
        plan = self.plan(size)
        hazards = np.sort(-np.log1p(-uniforms(seed, LIFETIMES, size, replications)))
        spacings = np.diff(hazards, prepend=0.0) * np.arange(size, 0, -1, dtype=np.float64)
        return life_tests.samples(truth, plan, spacings[:, : plan.groups.size])


Scheme = Censoring | Withdrawals


def scheme_of(given: object) -> Scheme:
    is_planned = isinstance(given, str) and given.partition(":")[0].strip() in KINDS
    return Withdrawals.of(str(given)) if is_planned else Censoring.of(given)


def combinations(schemes: list[Scheme], sizes: list[int]) -> list[tuple[Scheme, int]]:
    """Every scheme with every size, except that a list of withdrawals goes only with its own."""
    own = [scheme.size if isinstance(scheme, Withdrawals) else None for scheme in schemes]
    for scheme, size in zip(schemes, own, strict=True):
        if size is not None and size not in sizes:
            raise ArgumentError(
                f"{scheme} is a test of {size} units, failures included, but {size} is not among the sizes"
            )
    if None not in own and (idle := [size for size in sizes if size not in own]):
        raise ArgumentError(f"no scheme is a test of {idle[0]} units: add one, or leave that size out")
    return [
        (scheme, size)
        for scheme, only in zip(schemes, own, strict=True)
        for size in sizes
        if only in (None, size)
    ]
