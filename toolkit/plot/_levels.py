"""A regression as ordinary fits: one for each distinct row of its covariates, with that row's data."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ogive.api.fit import Fit
from ogive.api.regression import Regression, coefficients_of
from ogive.core.data import counted_rows
from ogive.fitting.regression.records import Coefficients
from ogive.fitting.regression.table import as_labels, row_of, rows_of, spelled
from ogive.inference.regression.predictions import Rows
from ogive.runtime.errors import ArgumentError

MOST_LEVELS = 16


def levels_of(fit: Coefficients, names: Sequence[str]) -> list[NDArray[np.intp]] | None:
    """The counted rows at each combination of these columns, in order. None if there are too many to draw."""
    rows = np.flatnonzero(counted_rows(fit.data))
    places = np.zeros(rows.size, np.intp)
    for name in names:
        levels, codes = as_labels(fit.table[name])
        present, places = np.unique(places * len(levels) + codes[rows], return_inverse=True)
        if present.size > MOST_LEVELS:
            return None
    return [rows[places == place] for place in range(places.max() + 1)]


def fits_by_level(model: Regression) -> dict[str, Fit]:
    fit = coefficients_of(model)
    if (levels := levels_of(fit, fit.model.columns)) is None:
        raise ArgumentError(
            f"this regression has over {MOST_LEVELS} distinct rows of covariates, too many to draw a "
            "curve for each. Plot its residuals"
        )
    table, fits = {name: fit.table[name] for name in fit.model.columns}, {}
    for rows in levels:
        row = row_of(table, rows[0])
        fits[spelled(row) or model.family.name] = Fit(Rows.of(fit, row).estimate(rows_of(fit.data, rows)))
    return fits
