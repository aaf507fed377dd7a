"""Columns that are nearly or exactly collinear: replacing them by orthogonal ones, and dropping the spare."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array
from ogive.fitting.regression.surface import Surface
from ogive.runtime.solver import tolerances as tol

_WELL_CONDITIONED = 1e-2
"""Columns whose correlations have no smaller eigenvalue are left as they are."""
_DEPENDENT, _NOISE = 1e-10, 30 * tol.EPSILON
"""A column is spare if what it adds is below the first of its spread, or the second of its terms' sizes."""
_INVOLVED = 1e-6
"""The least weight with which a column counts as a part of a dependence."""
_CHUNK = 4096


def orthogonalise(surface: Surface) -> Array:
    """Change the table in place. Returns a line for each flat direction, as `Coefficients.loose` has them."""
    design, flats = surface.design, []
    rotation = np.eye(design.size)
    for name, span in design.spans.items():
        columns, slopes = surface.columns(name), np.arange(span.start + 1, span.stop)
        if not slopes.size or np.linalg.eigvalsh(columns @ columns.T)[0] > _WELL_CONDITIONED * surface.used:
            continue
        chunks = [columns[:, first : first + _CHUNK] for first in range(0, surface.used, _CHUNK)]
        triangle: Any = np.zeros((slopes.size, slopes.size))
        for chunk in chunks:
            triangle = np.linalg.qr(np.vstack([triangle, chunk.T / math.sqrt(surface.used)]), mode="r")
        sizes = surface.sizes[slopes] / surface.parameter(name)["unit"]
        mixtures, is_kept = _gram_schmidt(triangle, 1 + np.abs(surface.centres[slopes]) * sizes)
        for weights in mixtures[~is_kept]:
            flats.append(np.zeros(design.size))
            flats[-1][slopes] = np.where(np.abs(weights) > _INVOLVED, weights * sizes / _INVOLVED, 0.0)
        mixtures[~is_kept], surface.is_needed[slopes] = 0.0, is_kept
        for chunk in chunks:
            chunk[:] = mixtures @ chunk
        rotation[np.ix_(slopes, slopes)] = mixtures.T
        surface.rotation = rotation
    return np.reshape(flats, (-1, design.size))


def _gram_schmidt(columns: Array, magnitudes: Array) -> tuple[Array, NDArray[np.bool_]]:
    """In order, so that the later of two alike is the spare one.

    Line c has the weights that make a unit column of what column c adds, or that make zero if it is not kept.
    """
    size = columns.shape[1]
    basis, mixtures, is_kept = np.zeros((size, size)), np.eye(size), np.zeros(size, bool)
    for c, rest in enumerate(columns.T):
        for _ in range(2):  # once leaves too much of the others in a small remainder
            overlaps = basis[:c] @ rest
            rest, mixtures[c] = rest - overlaps @ basis[:c], mixtures[c] - overlaps @ mixtures[:c]
        length = np.linalg.norm(rest)
        is_kept[c] = length > max(_DEPENDENT, _NOISE * np.abs(mixtures[c]) @ magnitudes)
        if is_kept[c]:
            basis[c], mixtures[c] = rest / length, mixtures[c] / length
    return mixtures, is_kept
