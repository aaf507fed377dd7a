"""What each row of the data says about a fitted regression: its scores, and its residual."""

import math
from dataclasses import replace

import numpy as np

from ogive.common.messages import warn
from ogive.core.data import Array, Data, present_columns
from ogive.fitting.regression.records import Coefficients
from ogive.fitting.regression.surface import Surface
from ogive.fitting.regression.table import Labels, as_labels, refuse_missing
from ogive.runtime.errors import OgiveError
from ogive.runtime.regression.records import WEIGHT

_FEW_CLUSTERS = 15
_CHUNK = 16_384


def surface_of(fit: Coefficients, data: Data | None = None, threads: int | None = None) -> Surface:
    """Built again, since a fit does not keep its design."""
    return Surface(fit.design, data or fit.data, fit.design.values_of(fit.table), threads)


def with_sandwich(fit: Coefficients, cluster: str | None, threads: int | None) -> Coefficients:
    """Huber's errors. A row's weight counts independent units, unless they are all in one cluster."""
    if cluster is not None and not isinstance(column := fit.table[cluster], Labels):
        refuse_missing(column, cluster)
    fit = replace(fit, errors="sandwich", cluster=cluster)
    if not np.isfinite(fit.axes).all():
        return fit
    surface, params = surface_of(fit, threads=threads), fit.model.kernels.params
    terms, weights = surface.row_terms(surface.locate(fit.centres, fit.centred)), surface.line(WEIGHT)
    axes = surface.in_own_units(fit.axes)

    def scores(rows: slice) -> Array:
        """A line for each axis of the covariance, along which the information is 1."""
        lines = []
        for name in fit.design.spans:
            slope = terms[1 + params.index(name), rows] * surface.parameter(name)["unit"]
            lines += [slope, slope * surface.columns(name)[:, rows]]
        return axes @ np.vstack(lines)

    chunks = [slice(first, first + _CHUNK) for first in range(0, surface.used, _CHUNK)]
    if cluster is None:
        meat = sum(((each := scores(rows)) * weights[rows]) @ each.T for rows in chunks)
    else:
        clusters, places = np.unique(as_labels(fit.table[cluster]).codes[surface.order], return_inverse=True)
        _check_count(clusters.size, fit)
        totals = np.zeros((clusters.size, fit.k))
        for rows in chunks:
            np.add.at(totals, places[rows], (scores(rows) * weights[rows]).T)
        meat = totals.T @ totals
    variances, directions = np.linalg.eigh(meat)
    answer = np.vstack([fit.outcome.answer[:2], (directions * np.sqrt(np.abs(variances))).T @ fit.axes])
    return replace(fit, outcome=fit.outcome._replace(answer=answer, se=None))


def _check_count(clusters: int, fit: Coefficients) -> None:
    if clusters < 2:
        raise OgiveError(f"clustered errors need several clusters, and column {fit.cluster!r} has one")
    if clusters < _FEW_CLUSTERS or clusters <= fit.k:
        warn(
            f"with {clusters} clusters for {fit.k} coefficients, clustered errors are likely to be too small"
        )


def cox_snell(fit: Coefficients) -> Data:
    """The data with each time replaced by its row's cumulative hazard there."""
    fit.require("residuals")
    columns = present_columns(fit.data)
    hazards = {name: _cumulative_hazards(fit, times) for name, times in columns.items() if name != "weights"}
    # Rounding must not part the ends of an exact time, nor put any two in the wrong order.
    lower, upper = hazards["lower"], hazards.get("upper", hazards["lower"])
    hazards["upper"] = np.where(fit.data.lower == fit.data.upper, lower, np.maximum(lower, upper))
    if fit.model.kernels.has_mass_at_start:  # a value on it stands for all the hazard up to there
        hazards["lower"] = np.where(fit.data.upper == fit.model.kernels.definition.support[0], 0.0, lower)
    if "entry" in hazards:
        hazards["entry"] = np.where(
            columns["entry"] <= fit.data.lower, np.minimum(hazards["entry"], lower), hazards["entry"]
        )
    if "cutoff" in hazards:
        hazards["cutoff"] = np.maximum(hazards["cutoff"], lower)
    return Data(**columns | hazards)


def _cumulative_hazards(fit: Coefficients, times: Array) -> Array:
    """Each is minus the term of a unit that survived to that time."""
    low, high = (
        end if isinstance(end, float) else far
        for end, far in zip(fit.model.kernels.definition.support, (-math.inf, math.inf), strict=True)
    )
    hazards = np.where(times >= high, math.inf, 0.0)
    is_inside = (times >= low if fit.model.kernels.has_mass_at_start else times > low) & (times < high)
    if is_inside.any():
        surface = surface_of(fit, Data(np.where(is_inside, times, -math.inf), math.inf))
        hazards[surface.order] = 0.0 - surface.row_terms(surface.locate(fit.centres, fit.centred))[0]
    if np.isnan(hazards).any():
        raise OgiveError(
            "the residuals cannot be computed: the fit takes a row outside its parameters' domains"
        )
    return np.maximum(hazards, 0.0)  # rounding, where survival is all but certain
