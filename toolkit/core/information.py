"""Expected Fisher information, by quadrature."""

from __future__ import annotations

import itertools
import math
from typing import TYPE_CHECKING

import numpy as np

from ogive.core.data import Array
from ogive.core.moments import precise
from ogive.core.quadrature import QuadratureError, expectation, mass_at_infinity
from ogive.fitting.likelihood import pointwise

if TYPE_CHECKING:
    from ogive.api.distribution import Distribution


def _scores(dist: Distribution, name: str, x: Array) -> Array:
    """In the natural parameters, with a row for each."""
    kernels, params = dist.family._kernels, dist.params
    units = np.where(kernels.is_logarithmic, list(params.values()), 1.0)
    return pointwise(kernels, name, params, x)[0] / units[:, None]


def expected_information(dist: Distribution) -> Array:
    """The expectation of the score times its transpose. Never failing, where it can happen, is an outcome."""

    def products(x: Array) -> Array:
        score = _scores(dist, "logpdf", x)
        return score[:, None] * score

    try:
        information = expectation(dist, products)
    except QuadratureError:
        slow, count = precise(dist), len(dist.family.params)
        information = np.empty((count, count))
        for row, column in itertools.combinations_with_replacement(range(count), 2):
            information[row, column] = information[column, row] = slow.score_product(row, column)
        if np.isnan(np.diag(information)).any():
            raise
    if lost := mass_at_infinity(dist):
        last = dist.isf(lost + (1 - lost) * 1e-15)
        score = _scores(dist, "logsf", np.array([last if math.isfinite(last) else 1e300]))
        information = information + lost * score * score.T
    return information
