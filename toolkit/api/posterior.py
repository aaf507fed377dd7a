"""What `Family.posterior` takes and returns."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from ogive.api.distribution import Distribution, law_of
from ogive.core.data import Array
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.inference.bayes.priors import EXAMPLE
from ogive.inference.bayes.result import Draws
from ogive.runtime.errors import ArgumentError

if TYPE_CHECKING:
    from ogive.api.family import Family


class Posterior(Draws):
    """Draws from a posterior. Look at `problems` first: it is empty when the chains give no cause for doubt.

    `draws` and `sample_stats` hold arrays of chains by draws, as ArviZ takes them. `steps` says how each
    parameter was drawn. Summaries are by name, and leave out fixed parameters.
    """

    def __init__(self, family: Family, run: Draws) -> None:
        super().__init__(family.name, run.fixed, run.seed, run.draws, run.sample_stats, run.steps)
        self.family = family

    def apply(self, quantity: Callable[[Distribution], ArrayLike]) -> Array:
        """Draws of any quantity, as chains by draws: `lambda dist: dist.ppf(0.1)` gives the B10 life."""

        def at(row: list[float]) -> ArrayLike:
            return quantity(self.family(**self.fixed, **dict(zip(self.draws, row, strict=True))))

        table = np.stack(list(self.draws.values()), axis=-1)
        return np.array([list(map(at, chain)) for chain in table.tolist()])


def prior_laws(kernels: Kernels, priors: object) -> dict[str, Law]:
    if not isinstance(priors, Mapping):
        raise ArgumentError(f"give priors by name, as {{{kernels.params[0]!r}: {EXAMPLE}}}, not {priors!r}")
    for name, prior in priors.items():
        if not isinstance(prior, Distribution):
            raise ArgumentError(
                f"the prior of {name} must be an ogive distribution, such as {EXAMPLE}, not {prior!r}. "
                "To hold a parameter at a value, use fixed="
            )
    return {name: law_of(prior) for name, prior in priors.items()}
