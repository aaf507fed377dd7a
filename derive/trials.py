"""Values of the parameters at which to try a formula: the same on every run, and easy to read."""

import itertools
import math
import random
from collections.abc import Iterator, Sequence

from ogive.derive.definition import Domain


def value_in(domain: Domain, position: float) -> float:
    """A value of the domain for each real position, with few digits so that messages read well."""
    value = domain.at(position)
    gap = min(value - domain.low, domain.high - value)
    size = gap if math.isfinite(gap) else abs(value)
    return round(value, 2 - math.floor(math.log10(size))) if size else value


def trial_values(domains: Sequence[Domain], reach: float) -> Iterator[list[float]]:
    """Without end. `reach` is how far they stray, on a log scale."""
    generator = random.Random(0)
    for _ in itertools.count():
        yield [value_in(domain, generator.uniform(-reach, reach)) for domain in domains]
