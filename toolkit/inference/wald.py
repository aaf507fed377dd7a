"""Intervals from the curvature of the log-likelihood, and the delta method."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from ogive.core.data import Array
from ogive.core.information import expected_information
from ogive.core.law import Law
from ogive.core.ranges import Range
from ogive.core.ranks import is_truncated
from ogive.derive.definition import Domain
from ogive.fitting.records import Estimate
from ogive.runtime.errors import DataError, OgiveError

_STEP = 1e-3
"""Of the differences, in standard errors. The five-point rule then leaves about ten digits."""


def ends(value: Any, margin: Any, domain: Domain, *, is_transformed: bool) -> tuple[Any, Any]:
    """For one parameter, where the margin is a multiple of its standard error."""
    if not is_transformed:
        return value - margin, value + margin
    scale = Range(domain.low, domain.high)
    is_open = margin > 0  # otherwise fixed, or without a standard error
    inside = np.where(is_open, value, scale.back(0.0))
    centre, reach = scale.forward(inside), margin * scale.slope(inside)
    low, high = (np.where(is_open, scale.back(centre + side * reach), value + margin) for side in (-1, 1))
    return low, high


def varying(fit: Estimate) -> list[int]:
    """The indices of the parameters that are neither fixed nor on a bound."""
    return [i for i, name in enumerate(fit.params) if name not in fit.fixed and not fit.drift[name]]


def units(fit: Estimate) -> Array:
    """Of the varying parameters, as `Kernels.units` gives them."""
    return fit.kernels.units(fit.result["params"])[varying(fit)]


def require_complete(fit: Estimate, what: str, instead: str) -> None:
    if fit.data.censored or is_truncated(fit.kernels.definition, fit.data):
        raise DataError(
            f"{what} does not apply to censored or truncated data, where it would depend on a design that "
            f"the data do not record. Use {instead}"
        )


def covariance(fit: Estimate, information: str) -> Array:
    """Of the varying parameters, in the kernels' coordinates."""
    block = np.ix_(varying(fit), varying(fit))
    if information == "observed":
        return fit.result["cov"][block]
    require_complete(fit, "the expected information", "the observed information")
    size = units(fit)
    if (np.abs(np.log10(size)) > 140).any():
        raise OgiveError("the expected information is beyond floating point. Change the unit of the data")
    expected = expected_information(fit.law)[block]
    return inverse(fit.data.n * expected * size * size[:, None], fit)


def inverse(expected: Array, fit: Estimate) -> Array:
    """Of an expected information, which must be finite and positive definite."""
    if np.isfinite(expected).all() and (np.diag(expected) > 0).all():
        size = np.sqrt(np.outer(np.diag(expected), np.diag(expected)))
        if (np.linalg.eigvalsh(expected / size) > 1e-11).all():
            return np.linalg.inv(expected / size) / size
    raise OgiveError(
        f"the expected information of {fit.law!r} is infinite, singular or lost to rounding. "
        "Use the profile or the bootstrap"
    )


def standard_errors(fit: Estimate, information: str) -> dict[str, float]:
    if information == "observed":
        return fit.se
    errors = np.array(list(fit.se.values()))
    errors[varying(fit)] = np.sqrt(np.diag(covariance(fit, information))) * units(fit)
    return dict(zip(fit.params, errors.tolist(), strict=True))


def delta_errors(fit: Estimate, function: Callable[[Law], Array], information: str) -> Array:
    """The standard error of each value of the function. Differences follow the principal axes of the
    covariance, where they add as squares: along a ridge, differences by parameter would cancel."""
    cov, centre = covariance(fit, information), function(fit.law)
    size = np.sqrt(np.diag(cov))
    spreads, axes = np.linalg.eigh(cov / np.outer(size, size))
    variance = np.zeros(centre.shape)
    for axis in (size[:, None] * axes * np.sqrt(np.abs(spreads))).T:
        step = _STEP
        while not all(around := [_moved(fit, multiple * step * axis) for multiple in (-2, -1, 1, 2)]):
            step /= 4
        values = np.array([function(law) for law in around if law])
        is_constant, is_finite = (values == centre).all(axis=0), np.isfinite(values).all(axis=0)
        slope = np.array([1, -8, 8, -1]) @ np.where(is_finite, values, 0.0) / (12 * step)
        variance += np.where(is_constant, 0.0, np.where(is_finite, slope, math.nan)) ** 2
    return np.sqrt(variance)


def _moved(fit: Estimate, change: Array) -> Law | None:
    """None outside the domains."""
    kernels, params = fit.kernels, dict(fit.params)
    for index, by in zip(varying(fit), change.tolist(), strict=True):
        name = kernels.params[index]
        is_logarithmic = kernels.is_logarithmic[index]
        params[name] = params[name] * math.exp(by) if is_logarithmic else params[name] + by
        if params[name] not in kernels.definition.domains[index]:
            return None
    return Law(kernels, params)
