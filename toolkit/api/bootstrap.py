"""What `Fit.bootstrap` returns."""

from typing import Any

from numpy.typing import ArrayLike

from ogive.api.distribution import Quantity, on_laws
from ogive.common.tabular import as_frame
from ogive.inference.bootstrap import Refits
from ogive.inference.quantities import Interval


class Bootstrap(Refits):
    """The refits of a bootstrap. `params` and `status` have an entry for each, and `counts` totals them."""

    def interval(
        self,
        quantity: Quantity,
        at: ArrayLike | None = None,
        level: float = 0.95,
        *,
        simultaneous: bool = False,
    ) -> Interval:
        """A percentile interval or band for a quantity, as in `Fit.interval`."""
        return super().interval(on_laws(quantity), at, level, simultaneous=simultaneous)

    def to_frame(self) -> Any:
        """A pandas DataFrame with a row for each refit: its parameters and its `status`."""
        return as_frame({**self.params, "status" + "_" * ("status" in self.params): self.status})
