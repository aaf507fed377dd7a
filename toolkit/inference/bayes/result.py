"""The draws of a set of chains, with their summaries and any reasons to doubt them."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from ogive.common import tabular
from ogive.common.arguments import checked_level
from ogive.common.messages import listed
from ogive.core.data import Array
from ogive.inference.bayes import diagnostics
from ogive.runtime.mcmc.records import MOST_DOUBLINGS

_GREATEST_RHAT = 1.01
_LEAST_ESS = 400
_HEAVIEST_TAIL = 0.7
_COLUMNS = (
    ("parameter", ""),
    ("mean", ".5g"),
    ("MC error", ".2g"),
    ("sd", ".5g"),
    ("median", ".5g"),
    ("95% HPD low", ".5g"),
    ("high", ".5g"),
    ("R-hat", ".3f"),
    ("ESS", ",.0f"),
    ("tail ESS", ",.0f"),
)

_Summary = TypeVar("_Summary")


class Draws:
    """Of the family of that name. `Posterior` inherits these members, and says what they hold."""

    def __init__(
        self,
        name: str,
        fixed: Mapping[str, float],
        seed: int,
        draws: dict[str, Array],
        sample_stats: dict[str, Any],
        steps: dict[str, str],
    ) -> None:
        self._name, self.fixed, self.seed = name, dict(fixed), seed
        self.draws, self.steps = draws, steps
        self.sample_stats = {**sample_stats, "diverging": sample_stats["diverging"] != 0}

    def _each(self, summarise: Callable[[Array], _Summary]) -> dict[str, _Summary]:
        return {name: summarise(draws) for name, draws in self.draws.items()}

    @cached_property
    def mean(self) -> dict[str, float]:
        """The posterior mean of each parameter."""
        return self._each(lambda draws: diagnostics.mean_and_sd(draws)[0])

    @cached_property
    def sd(self) -> dict[str, float]:
        """The posterior standard deviation of each parameter."""
        return self._each(lambda draws: diagnostics.mean_and_sd(draws)[1])

    @cached_property
    def median(self) -> dict[str, float]:
        """The posterior median of each parameter."""
        return self._each(lambda draws: float(np.median(draws)))

    @cached_property
    def mcse(self) -> dict[str, float]:
        """The Monte Carlo standard error of each mean."""
        return self._each(diagnostics.mean_error)

    @cached_property
    def rhat(self) -> dict[str, float]:
        """Near 1 when the chains, and the halves of each, agree."""
        return self._each(diagnostics.rhat)

    @cached_property
    def ess(self) -> dict[str, float]:
        """The number of independent draws that would locate the bulk of the posterior as well."""
        return self._each(diagnostics.bulk_ess)

    @cached_property
    def ess_tail(self) -> dict[str, float]:
        """The same for its 5% and 95% points."""
        return self._each(diagnostics.tail_ess)

    @property
    def divergences(self) -> int:
        """How many draws followed a move that the sampler could not complete."""
        return int(self.sample_stats["diverging"].sum())

    def hpd(self, level: float = 0.95) -> dict[str, tuple[float, float]]:
        """The shortest interval with this probability: that of highest density, where there is one mode."""
        level = checked_level(level)
        return self._each(lambda draws: diagnostics.hpd(draws, level))

    def interval(self, level: float = 0.95) -> dict[str, tuple[float, float]]:
        """The interval that leaves equal probability on each side."""
        tail = (1 - checked_level(level)) / 2
        return self._each(lambda draws: tuple(np.quantile(draws, [tail, 1 - tail]).tolist()))

    @cached_property
    def problems(self) -> list[str]:
        """Each reason to doubt the draws, with what to try."""
        found, is_nuts = [], "nuts" in self.steps.values()
        remedy = "Take more draws" + ("" if is_nuts else ', or use sampler="nuts"')
        if unmixed := {name: value for name, value in self.rhat.items() if not value <= _GREATEST_RHAT}:
            values = listed(f"{value:.3f} for {name}" for name, value in unmixed.items())
            found.append(f"The chains disagree: R-hat is {values}, above {_GREATEST_RHAT}. {remedy}.")
        sizes = {name: np.nan_to_num([self.ess[name], self.ess_tail[name]]).min() for name in self.draws}
        if small := {name: size for name, size in sizes.items() if size < _LEAST_ESS}:
            values = listed(f"{math.floor(size)} for {name}" for name, size in small.items())
            found.append(f"The effective sample size is {values}, below {_LEAST_ESS}. {remedy}.")
        total = self.sample_stats["diverging"].size
        if self.divergences:
            found.append(
                f"{self.divergences:,} of {total:,} moves diverged or left the range of floating point, so "
                f"a part of the posterior may be missing. Use priors that are less vague."
            )
        if extreme := [name for name, is_so in self._each(_nears_the_limits).items() if is_so]:
            found.append(
                f"The posterior of {listed(extreme)} runs beyond the range of floating point, and is cut off "
                "there. Use priors that are less vague, or another unit of time."
            )
        if is_nuts and (cut := (self.sample_stats["n_steps"] == 2**MOST_DOUBLINGS - 1).sum()) > total / 10:
            found.append(
                f"{cut:,} of {total:,} trajectories were cut short, so the far ends of a ridge may be "
                "missing. Use priors that are less vague, or fix a parameter."
            )
        if heavy := [name for name, k in self._each(diagnostics.tail_weight).items() if k > _HEAVIEST_TAIL]:
            found.append(
                f"A few extreme draws decide the mean and standard deviation of {listed(heavy)}, which may "
                "be far off or not exist. Use medians and intervals, or priors that are less vague."
            )
        return found

    def summary(self, level: float = 0.95) -> list[dict[str, Any]]:
        """A row for each parameter, which `pandas.DataFrame` accepts."""
        intervals = self.hpd(level)
        return [
            {
                "param": name,
                **{key: getattr(self, key)[name] for key in ("mean", "mcse", "sd", "median")},
                **dict(zip(("hpd_low", "hpd_high"), intervals[name], strict=True)),
                **{key: getattr(self, key)[name] for key in ("rhat", "ess", "ess_tail")},
            }
            for name in self.draws
        ]

    def _blocks(self) -> list[tabular.Block]:
        chains, draws = self.sample_stats["diverging"].shape
        held = "".join(f", {name} fixed at {value:.6g}" for name, value in self.fixed.items())
        headings, formats = zip(*_COLUMNS, strict=True)
        rows = [list(map(format, row.values(), formats)) for row in self.summary()]
        return [
            f"Posterior of {self._name}{held}: {chains} × {draws:,} draws, seed {self.seed}",
            tabular.Table([headings, *rows], "<".ljust(len(headings), ">")),
            *self.problems,
        ]

    def __str__(self) -> str:
        return tabular.as_text(self._blocks())

    def _repr_html_(self) -> str:
        return tabular.as_html(self._blocks())

    def __repr__(self) -> str:
        means = ", ".join(f"{name}={value:.6g}" for name, value in self.mean.items())
        return f"<Posterior of {self._name}: means {means}>"


def _nears_the_limits(draws: Array) -> bool:
    sizes = np.abs(draws)
    return bool(((sizes > 1e290) | ((sizes > 0) & (sizes < 1e-290))).any())
