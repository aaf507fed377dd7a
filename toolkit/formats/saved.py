"""Saved fits: versioned, strict JSON, whose fields docs/output.md describes. A loaded file is not trusted."""

import math
import os
from collections.abc import Mapping
from typing import Any

import numpy as np

from ogive.common.arguments import choice, parameter_values
from ogive.common.messages import warn
from ogive.common.version import VERSION
from ogive.core.kernels import Kernels, restore
from ogive.fitting.likelihood import derivatives
from ogive.fitting.methods import ESTIMATORS
from ogive.fitting.records import Estimate, Status
from ogive.formats.stored import (
    DETAILS,
    checksum,
    data_fields,
    data_in,
    field,
    numbers,
    status_in,
    write_document,
)
from ogive.runtime import problem
from ogive.runtime.errors import DataError

KIND, FORMAT = "ogive fit", 2


def save(fit: Estimate, path: str | os.PathLike[str]) -> None:
    if fit.status == Status.INVALID_DATA:
        raise DataError(f"there is no fit to save: {fit.message}")
    fields = {
        "kind": KIND,
        "format": FORMAT,
        "ogive": VERSION,
        "family": fit.kernels.definition.to_dict(),
        "method": fit.method,
        "status": fit.status.value,
        "detail": {code: name for name, code in DETAILS.items()}[fit.note],
        "message": fit.message,
        "params": fit.params,
        "fixed": fit.fixed,
        "se": fit.se,
        "loglik": fit.loglik,
        "directions": {name: sign for name, sign in fit.drift.items() if sign},
        "log_cov": fit.result["cov"].tolist(),
        "maxima": [maximum._asdict() for maximum in fit.maxima],
        **data_fields(fit.data),
    }
    write_document(fields, path)


def fit_in(fields: dict[str, Any]) -> Estimate:
    kernels = restore(field(fields, "family", dict))
    result = np.zeros(1, problem.result_dtype(len(kernels.params)))[0]
    result["status"] = status_in(fields)
    result["note"] = DETAILS[choice("detail", fields.get("detail"), DETAILS)]
    result["loglik"] = numbers([fields.get("loglik")], "loglik", 1)[0]
    result["params"] = _by_name(fields, "params", kernels, None)
    result["drift"] = _by_name(fields, "directions", kernels, 0.0)
    count = len(kernels.params)
    if len(rows := field(fields, "log_cov", list)) != count:
        raise DataError(f"log_cov must have {count} rows")
    result["cov"] = [numbers(row, "each row of log_cov", count) for row in rows]
    if (np.diag(result["cov"]) < 0).any() or not np.isfinite(result["drift"]).all():
        raise DataError("log_cov has a negative variance, or a direction is not a number")
    fixed = parameter_values(kernels.definition, field(fields, "fixed", dict), complete=False)
    fit = Estimate(
        kernels, data_in(fields), fixed, choice("method", fields.get("method"), ESTIMATORS), result
    )
    result["maxima"] = math.nan
    for row, maximum in zip(result["maxima"], _maxima(fields, fit), strict=False):
        row[:] = maximum
    if fields.get("sha256") != checksum(fields):
        _check_agreement(fit, has_checksum=fields["format"] > 1)
    return fit


def _maxima(fields: dict[str, Any], fit: Estimate) -> list[list[float]]:
    if fields["format"] == 1:  # which kept only the estimate
        return [[fit.loglik, *fit.params.values()]] * (fit.has_estimate and fit.method == "mle")
    listed = field(fields, "maxima", list)
    if not all(isinstance(each, dict) for each in listed):
        raise DataError("each of the maxima must have params and a loglik")
    return [
        [*numbers([each.get("loglik")], "loglik", 1), *_by_name(each, "params", fit.kernels, None)]
        for each in listed
    ]


def _check_agreement(fit: Estimate, *, has_checksum: bool) -> None:
    """An edit to the data, the formula or an estimate would leave the other figures silently wrong.

    Without a checksum, an edit cannot be told from a number that a later release has corrected.
    """
    if not fit.has_estimate:
        return
    is_held = all(math.isclose(fit.params[name], value) for name, value in fit.fixed.items())
    loglik = derivatives(fit.kernels, fit.data, fit.law.params).loglik
    if is_held and math.isclose(loglik, fit.loglik, rel_tol=1e-7, abs_tol=1e-6):
        return
    if has_checksum or not is_held:
        raise DataError("its estimates, data and log-likelihood do not agree, so it was changed. Fit again")
    warn(
        f"this saved fit has a log-likelihood of {fit.loglik:.10g}, but that of its estimates is "
        f"{loglik:.10g}. It was edited, or the release that made it was inaccurate there. Fit again"
    )


def _by_name(fields: Mapping[str, Any], key: str, kernels: Kernels, default: float | None) -> list[float]:
    given, names = field(fields, key, dict), kernels.params
    if not given.keys() <= set(names) or (default is None and len(given) < len(names)):
        raise DataError(f"{key} must be of the parameters {', '.join(names)}")
    return numbers([given.get(name, default) for name in names], key, len(names))
