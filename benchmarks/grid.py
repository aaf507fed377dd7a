"""The time for one fit: every contender, family, size and kind of data, on the same samples."""

import math
import warnings
from collections.abc import Callable
from contextlib import nullcontext
from functools import partial
from typing import Any

from cases import SAMPLES, Case
from contenders import PEERS, Batch, Job, ogive_job, with_scalar_libm
from measure import duration, one_core, print_header, print_row, timed

import ogive

_CHECKED = 6
_PATIENCE = 15.0
"""A peer is not run where its time at the size before, scaled up, exceeds this many seconds."""


def _contenders(case: Case) -> dict[str, Callable[[Batch], Job]]:
    ours = {
        search + ", all cores" * (threads is None): partial(
            ogive_job, case.family, search=search, threads=threads
        )
        for search in ("local", "global")
        for threads in (1, None)
    }
    scalar = partial(ogive_job, with_scalar_libm(case.family), search="local", threads=1)
    return {**ours, "scalar libm": scalar, **{name: partial(job, case) for name, job in PEERS.items()}}


def _share(label: str, batch: Batch) -> Batch:
    """The slower contenders get the first few samples."""
    if label == "JAX":
        return batch[:480]
    return batch[: 2 if len(batch[0]) > 100 else _CHECKED] if label in PEERS else batch


def _shortfall(case: Case, best: ogive.Fits, found: Any) -> str:
    """Of the checked samples that have a maximum, how many were left more than 0.001 below it."""
    missed = []
    for fit, values in zip(best, found, strict=False):
        if fit.has_estimate:
            params = dict(zip(case.family.params, values, strict=True))
            is_valid = all(0 < value < math.inf for value in values)
            missed.append(not (is_valid and case.family.loglik(fit.data, params) > fit.loglik - 1e-3))
    return f" ({sum(missed)}/{len(missed)} short)" if any(missed) else ""


def _run_family(case: Case, is_censored: bool, sizes: list[int]) -> None:
    contenders, per_point = _contenders(case), dict.fromkeys(PEERS, 0.0)
    for size in sizes:
        batch, cells = case.samples(SAMPLES[size], size, is_censored), []
        best = case.family.fit_many(batch[:_CHECKED])
        for label, make in contenders.items():
            if label in PEERS and per_point[label] * size > _PATIENCE and size > 10_000:
                cells.append("not run")
                continue
            if label not in PEERS:
                make(case.samples(1, 50, is_censored))()  # compiles
            share = _share(label, batch)
            # The peers warn of their overflows at length. Their answers are checked instead.
            with (
                nullcontext() if "all cores" in label else one_core(),
                warnings.catch_warnings(action="ignore"),
            ):
                seconds, found = timed(make(share))
            per_point[label] = seconds / len(share) / size
            cells.append(duration(seconds / len(share)) + _shortfall(case, best, found))
        print_row(case.family.name, f"{size:,}", "30%" if is_censored else "no", *cells)


def run_grid(cases: dict[str, Case], sizes: list[int]) -> None:
    print_header("family", "n", "censored", *_contenders(cases["weibull"]))
    for case in cases.values():
        for is_censored in (False, True):
            _run_family(case, is_censored, sizes)
