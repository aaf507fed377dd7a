"""What `Fit.bootstrap` returns."""

from numpy.typing import ArrayLike

from ogive.api.distribution import Quantity, on_laws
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
