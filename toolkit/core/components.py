"""The components of a mixture or of competing risks, and which of them each unit came from."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ogive.core.data import Array, Data
from ogive.core.kernels import Kernels, restore
from ogive.core.law import Law
from ogive.core.pointwise import Pointwise
from ogive.core.quadrature import expectation
from ogive.derive.combination import WEIGHTS, numbered
from ogive.runtime.errors import OgiveError


class Slot(NamedTuple):
    """A component's family, with the name that each of its parameters has in the whole."""

    kernels: Kernels
    names: dict[str, str]

    def law(self, params: Mapping[str, float]) -> Law:
        return Law(self.kernels, {own: params[name] for own, name in self.names.items()})


@lru_cache(maxsize=64)
def slots(kernels: Kernels) -> tuple[Slot, ...]:
    if not (components := kernels.definition.components):
        raise OgiveError(
            f"{kernels.name} has no components: only ogive.mixture and competing_risks make them"
        )
    return tuple(Slot(restore(each.to_dict()), numbered(each, k)) for k, each in enumerate(components, 1))


def weight_names(kernels: Kernels) -> tuple[str, ...]:
    definition = kernels.definition
    return WEIGHTS[: len(definition.components) - 1] if definition.combination == "mixture" else ()


def weights_of(shares: Sequence[complex]) -> list[complex]:
    """Each component takes its share of what those before it have left, and the last takes the rest."""
    return [share * math.prod(1 - each for each in shares[:k]) for k, share in enumerate([*shares, 1.0])]


def shares_of(weights: Sequence[complex]) -> list[complex]:
    return [weight / sum(weights[k:]) for k, weight in enumerate(weights[:-1])]


def proper_order(kernels: Kernels, params: Mapping[str, float]) -> list[int]:
    """For each place, the component that belongs there: those of one family go by their medians."""
    found, order = slots(kernels), list(range(len(slots(kernels))))
    for family in {slot.kernels for slot in found}:
        if len(places := [k for k, slot in enumerate(found) if slot.kernels == family]) > 1:
            ranked = sorted(places, key=lambda k: float(found[k].law(params).ppf(0.5)))
            for place, component in zip(places, ranked, strict=True):
                order[place] = component
    return order


def is_in_order(kernels: Kernels, params: Mapping[str, float]) -> bool:
    return not kernels.definition.components or (order := proper_order(kernels, params)) == sorted(order)


def moved(kernels: Kernels, params: Mapping[str, complex], order: Sequence[int]) -> dict[str, complex]:
    """The same distribution, with its components in that order."""
    found, names, new = slots(kernels), weight_names(kernels), dict(params)
    for slot, source in zip(found, order, strict=True):
        new |= {name: params[found[source].names[own]] for own, name in slot.names.items()}
    if names:
        weights = weights_of([params[name] for name in names])
        new |= dict(zip(names, shares_of([weights[source] for source in order]), strict=True))
    return new


def membership(law: Law, data: Data) -> Array:
    """For each row, the probability that it belongs to each component, or that each risk is its cause."""
    laws = [slot.law(law.params) for slot in slots(law.kernels)]
    entry = -math.inf if data.entry is None else data.entry
    cutoff = math.inf if data.cutoff is None else data.cutoff
    # Truncation tells nothing more about a unit that was seen.
    events = Data(np.maximum(data.lower, entry), np.minimum(data.upper, cutoff))
    if names := weight_names(law.kernels):
        weights, terms = weights_of([law.params[name] for name in names]), Pointwise(events)
        return _shares(
            np.array([np.log(weight) + terms(each) for weight, each in zip(weights, laws, strict=True)])
        ).T
    causes, is_exact = np.empty((len(data), len(laws))), events.lower == events.upper
    causes[is_exact] = _hazard_shares(laws, events.lower[is_exact]).T
    if not is_exact.all():
        causes[~is_exact] = _causes_between(law, laws, events.lower[~is_exact], events.upper[~is_exact])
    return causes


def _shares(logs: Array) -> Array:
    """Down each column. NaN where every component is impossible."""
    with np.errstate(invalid="ignore"):
        sizes = np.exp(logs - logs.max(axis=0))
    return sizes / sizes.sum(axis=0)


def _hazard_shares(laws: Sequence[Law], x: Array) -> Array:
    return _shares(np.array([each.log_hazard(x) for each in laws]))


def _causes_between(law: Law, laws: Sequence[Law], lower: Array, upper: Array) -> Array:
    """Each risk's share of the hazard, averaged over the failures between each end and the next."""
    ends, places = np.unique([lower, upper], return_inverse=True)
    failed, alive = law.cdf(ends), law.sf(ends)
    chances = np.where(failed[1:] < 0.5, np.diff(failed), -np.diff(alive))
    totals = np.zeros((len(laws), ends.size))
    for k in np.flatnonzero(chances > 0):
        # Beside 1, a share that is next to nothing need not be found to nine digits of its own.
        means = expectation(law, lambda x: 1 + _hazard_shares(laws, x), ends[k], ends[k + 1]) - 1
        totals[:, k] = np.maximum(means, 0.0) * chances[k]
    sums = np.add.reduceat(totals, places.reshape(2, -1).T.ravel(), axis=1)[:, ::2]
    never = np.where(upper == math.inf, alive[-1], 0.0)  # they have no cause, but are among the survivors
    with np.errstate(invalid="ignore"):  # nor has a row that the law rules out
        return (sums / (sums.sum(axis=0) + never)).T
