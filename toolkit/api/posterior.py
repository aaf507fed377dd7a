"""What `Family.posterior` takes and returns."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from ogive.api.distribution import Distribution, law_of
from ogive.core.data import Array, Data, counted_rows
from ogive.core.kernels import Kernels
from ogive.core.law import Law
from ogive.core.pointwise import Pointwise
from ogive.core.ranks import has_whole_weights, unit_rows
from ogive.inference.bayes.priors import EXAMPLE
from ogive.inference.bayes.result import Draws
from ogive.runtime.errors import ArgumentError, OgiveError

if TYPE_CHECKING:
    from ogive.api.family import Family

_MOST_TERMS = 200_000_000


class Posterior(Draws):
    """Draws from a posterior. Look at `problems` first: it is empty when the chains give no cause for doubt.

    `draws` and `sample_stats` hold arrays of chains by draws, as ArviZ takes them. `steps` says how each
    parameter was drawn. Summaries are by name, and leave out fixed parameters.
    """

    def __init__(self, family: Family, run: Draws, data: Data) -> None:
        super().__init__(family.name, run.fixed, run.seed, run.draws, run.sample_stats, run.steps)
        self.family, self._data = family, data

    def apply(self, quantity: Callable[[Distribution], ArrayLike]) -> Array:
        """Draws of any quantity, as chains by draws: `lambda dist: dist.ppf(0.1)` gives the B10 life."""

        def at(row: list[float]) -> ArrayLike:
            return quantity(self.family(**self.fixed, **dict(zip(self.draws, row, strict=True))))

        table = np.stack(list(self.draws.values()), axis=-1)
        return np.array([list(map(at, chain)) for chain in table.tolist()])

    def log_likelihood(self) -> Array:
        """Each unit's log-likelihood at each draw, as chains by draws by units, for ArviZ's `loo` and `waic`.

        A row with a whole weight is repeated. With other weights, each row has its weighted term.
        """
        data, terms = self._data, Pointwise(self._data)
        is_by_unit = has_whole_weights(data)
        size = (data.n if is_by_unit else len(data)) * self.sample_stats["diverging"].size
        if size > _MOST_TERMS:
            raise OgiveError(f"{size:,} terms are over the limit of {_MOST_TERMS:,}. Take fewer draws")
        rows = unit_rows(data) if is_by_unit else np.flatnonzero(counted_rows(data))
        weights = 1.0 if is_by_unit or data.weights is None else data.weights[rows]
        return self.apply(lambda dist: weights * terms(law_of(dist))[rows])

    def to_arviz(self, *, log_likelihood: bool = True) -> Any:
        """The draws, the sampler's statistics and the pointwise log-likelihood, as ArviZ holds them."""
        try:
            import arviz
        except ImportError:
            raise OgiveError("to_arviz needs ArviZ: pip install arviz") from None
        groups = {"posterior": self.draws, "sample_stats": self.sample_stats}
        if log_likelihood:
            groups["log_likelihood"] = {"lifetime": self.log_likelihood()}
        return arviz.from_dict(**groups) if arviz.__version__.startswith("0.") else arviz.from_dict(groups)

    def to_frame(self) -> Any:
        """A pandas DataFrame with a column for each free parameter, indexed by chain and draw."""
        from ogive.common.tabular import as_frame

        places = list(np.ndindex(self.sample_stats["diverging"].shape))
        return as_frame(
            {name: draws.ravel() for name, draws in self.draws.items()}, places, ["chain", "draw"]
        )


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
