"""Expected Fisher information, by quadrature."""

from __future__ import annotations

import itertools
import math

import numpy as np

from ogive.core.data import Array
from ogive.core.law import Law
from ogive.core.moments import precise
from ogive.core.quadrature import QuadratureError, expectation, mass_at_infinity


def _scores(law: Law, name: str, x: Array) -> Array:
    """In the natural parameters, with a row for each."""
    units = law.kernels.units(list(law.params.values()))
    return law.kernels.pointwise(name, law.params, x)[0] / units[:, None]


def expected_information(law: Law) -> Array:
    """The expectation of the score times its transpose. Never failing, where it can happen, is an outcome."""

    def products(x: Array) -> Array:
        score = _scores(law, "logpdf", x)
        return score[:, None] * score

    try:
        information = expectation(law, products)
    except QuadratureError:
        slow, count = precise(law), len(law.kernels.params)
        information = np.empty((count, count))
        for row, column in itertools.combinations_with_replacement(range(count), 2):
            information[row, column] = information[column, row] = slow.score_product(row, column)
        if np.isnan(np.diag(information)).any():
            raise
    if lost := mass_at_infinity(law):
        last = law.isf(lost + (1 - lost) * 1e-15)
        score = _scores(law, "logsf", np.array([last if math.isfinite(last) else 1e300]))
        information = information + lost * score * score.T
    return information
