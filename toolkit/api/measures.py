"""The methods of a distribution that papers derive beyond its ordinary moments."""

from numpy.typing import ArrayLike

from ogive.core import measures
from ogive.core.law import Law
from ogive.core.laws import Laws, Values, each, finite


class Measures:
    """A part of `Distribution`. Arguments are numbers or arrays."""

    _law: Law | Laws

    def incomplete_moment(self, x: ArrayLike, r: ArrayLike) -> Values:
        """The integral of t**r f(t) up to x."""
        return each(self._law, measures.incomplete_moment, x, finite("r", r))

    def conditional_moment(self, x: ArrayLike, r: ArrayLike) -> Values:
        """The expectation of X**r among the units that survive x."""
        return each(self._law, measures.conditional_moment, x, finite("r", r))

    def mean_past_life(self, x: ArrayLike) -> Values:
        """The time since it failed, on average, of a unit that has failed by x."""
        return each(self._law, measures.past_life, x)

    def mean_deviation(self) -> Values:
        """The mean distance from the mean."""
        return each(self._law, measures.mean_deviation)

    def median_deviation(self) -> Values:
        """The mean distance from the median."""
        return each(self._law, measures.median_deviation)

    def lorenz(self, u: ArrayLike) -> Values:
        """The share of the mean that the lowest share u of the units hold. NaN if there is no mean."""
        return each(self._law, measures.lorenz, u)

    def bonferroni(self, u: ArrayLike) -> Values:
        """The Lorenz curve over u."""
        return each(self._law, measures.bonferroni, u)

    def renyi_entropy(self, q: ArrayLike) -> Values:
        """log(integral of f**q) / (1 - q), in nats. At q = 1 it is Shannon's."""
        return each(self._law, measures.renyi_entropy, finite("q", q))

    def tsallis_entropy(self, q: ArrayLike) -> Values:
        """(1 - integral of f**q) / (q - 1). At q = 1 it is Shannon's."""
        return each(self._law, measures.tsallis_entropy, finite("q", q))

    def l_moment(self, r: ArrayLike) -> Values:
        """The r-th L-moment, and not its ratio to the second."""
        return each(self._law, measures.l_moment, finite("r", r))
