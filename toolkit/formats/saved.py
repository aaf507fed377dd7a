"""Saved fits: versioned, strict JSON, whose fields docs/output.md describes. A loaded file is not trusted."""

import hashlib
import json
import math
import os
from collections.abc import Mapping
from typing import Any

import numpy as np

from ogive.common.arguments import choice, parameter_values
from ogive.common.messages import warn
from ogive.common.version import VERSION
from ogive.core.data import COLUMNS, Data, planned, present_columns, stated_plan
from ogive.core.kernels import Kernels, restore
from ogive.core.plans import Plan
from ogive.fitting.likelihood import derivatives
from ogive.fitting.methods import ESTIMATORS
from ogive.fitting.records import STATUSES, Estimate, Status
from ogive.formats.reader.source import content_of
from ogive.formats.writing import write_file
from ogive.runtime import problem
from ogive.runtime.errors import DataError, OgiveError

KIND, FORMAT = "ogive fit", 2

_DETAILS = {
    "": problem.PLAIN,
    "unbounded_at_edge": problem.SINGULAR_EDGE,
    "spike": problem.SPIKE,
    "spurious_peak_above": problem.SPURIOUS_ABOVE,
    "spurious_peak_and_spike": problem.SPURIOUS_AND_SPIKE,
    "spurious": problem.SPURIOUS,
    "on_end": problem.ON_END,
    "on_kink": problem.ON_KINK,
    "out_of_range": problem.OUT_OF_RANGE,
    "end_of_range": problem.AT_WALL,
    "no_start": problem.NO_START,
}
_NOT_FINITE = {None: math.nan, "inf": math.inf, "-inf": -math.inf}


def save(fit: Estimate, path: str | os.PathLike[str]) -> None:
    if fit.status == Status.INVALID_DATA:
        raise DataError(f"there is no fit to save: {fit.message}")
    columns = present_columns(fit.data)
    fields = {
        "kind": KIND,
        "format": FORMAT,
        "ogive": VERSION,
        "family": fit.kernels.definition.to_dict(),
        "method": fit.method,
        "status": fit.status.value,
        "detail": {code: name for name, code in _DETAILS.items()}[fit.note],
        "message": fit.message,
        "params": fit.params,
        "fixed": fit.fixed,
        "se": fit.se,
        "loglik": fit.loglik,
        "directions": {name: sign for name, sign in fit.drift.items() if sign},
        "log_cov": fit.result["cov"].tolist(),
        "maxima": [maximum._asdict() for maximum in fit.maxima],
        "data": {name: values.tolist() for name, values in columns.items()},
    }
    if plan := stated_plan(fit.data):
        fields["plan"] = {"removed": list(plan.removed), "hybrid": plan.hybrid, "time": plan.time}
    fields = _strict(fields)
    fields["sha256"] = _checksum(fields)
    lines = (f'  "{key}": {json.dumps(value, allow_nan=False)}' for key, value in fields.items())
    write_file(path, ("{\n" + ",\n".join(lines) + "\n}\n").encode())


def _checksum(fields: Mapping[str, Any]) -> str:
    covered = {key: value for key, value in fields.items() if key != "sha256"}
    return hashlib.sha256(json.dumps(covered, sort_keys=True).encode()).hexdigest()


def _strict(value: Any) -> Any:
    if isinstance(value, float):
        return value if math.isfinite(value) else None if math.isnan(value) else repr(value)
    if isinstance(value, dict):
        return {key: _strict(item) for key, item in value.items()}
    return list(map(_strict, value)) if isinstance(value, list) else value


def read(path: str | os.PathLike[str]) -> Estimate:
    """The fit that `Fit.save` wrote, with its family and data. Nothing is refitted."""
    try:
        return _fit(_document(path))
    except OgiveError as error:
        raise DataError(f"cannot load {path}: {error}") from None


def _document(path: str | os.PathLike[str]) -> dict[str, Any]:
    try:
        content = content_of(path)
    except DataError as error:
        raise DataError(f"it {error}") from None
    try:
        fields = json.loads(content)
    except (ValueError, RecursionError) as error:
        raise DataError(f"it is not JSON ({error})") from None
    if not isinstance(fields, dict) or fields.get("kind") != KIND:
        raise DataError("it was not written by `Fit.save` or `ogive fit --save`")
    if not 1 <= (version := _field(fields, "format", int)) <= FORMAT:
        raise DataError(f"it has format {version}, and this ogive reads up to {FORMAT}: upgrade ogive")
    return fields


def _fit(fields: dict[str, Any]) -> Estimate:
    kernels = restore(_field(fields, "family", dict))
    status = Status(choice("status", fields.get("status"), [s for s in STATUSES if s != Status.INVALID_DATA]))
    result = np.zeros(1, problem.result_dtype(len(kernels.params)))[0]
    result["status"] = STATUSES.index(status)
    result["note"] = _DETAILS[choice("detail", fields.get("detail"), _DETAILS)]
    result["loglik"] = _numbers([fields.get("loglik")], "loglik", 1)[0]
    result["params"] = _by_name(fields, "params", kernels, None)
    result["drift"] = _by_name(fields, "directions", kernels, 0.0)
    count = len(kernels.params)
    if len(rows := _field(fields, "log_cov", list)) != count:
        raise DataError(f"log_cov must have {count} rows")
    result["cov"] = [_numbers(row, "each row of log_cov", count) for row in rows]
    if (np.diag(result["cov"]) < 0).any() or not np.isfinite(result["drift"]).all():
        raise DataError("log_cov has a negative variance, or a direction is not a number")
    fixed = parameter_values(kernels.definition, _field(fields, "fixed", dict), complete=False)
    fit = Estimate(kernels, _data(fields), fixed, choice("method", fields.get("method"), ESTIMATORS), result)
    result["maxima"] = math.nan
    for row, maximum in zip(result["maxima"], _maxima(fields, fit), strict=False):
        row[:] = maximum
    if fields.get("sha256") != _checksum(fields):
        _check_agreement(fit, has_checksum=fields["format"] > 1)
    return fit


def _maxima(fields: dict[str, Any], fit: Estimate) -> list[list[float]]:
    if fields["format"] == 1:  # which kept only the estimate
        return [[fit.loglik, *fit.params.values()]] * (fit.has_estimate and fit.method == "mle")
    listed = _field(fields, "maxima", list)
    if not all(isinstance(each, dict) for each in listed):
        raise DataError("each of the maxima must have params and a loglik")
    return [
        [*_numbers([each.get("loglik")], "loglik", 1), *_by_name(each, "params", fit.kernels, None)]
        for each in listed
    ]


def _data(fields: dict[str, Any]) -> Data:
    columns = _field(fields, "data", dict)
    for name in columns:
        choice("column of data", name, COLUMNS)
    size = len(_field(columns, "lower", list))
    data = Data(**{name: _numbers(values, name, size) for name, values in columns.items()})
    if "plan" not in fields:
        return data
    plan = _field(fields, "plan", dict)
    return planned(data, Plan.of(plan.get("removed", ()), plan.get("hybrid"), plan.get("time")))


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


def _field(fields: Mapping[str, Any], key: str, kind: type) -> Any:
    if type(fields.get(key)) is not kind:
        raise DataError(f"{key!r} is missing, or is not of type {kind.__name__}")
    return fields[key]


def _by_name(fields: Mapping[str, Any], key: str, kernels: Kernels, default: float | None) -> list[float]:
    given, names = _field(fields, key, dict), kernels.params
    if not given.keys() <= set(names) or (default is None and len(given) < len(names)):
        raise DataError(f"{key} must be of the parameters {', '.join(names)}")
    return _numbers([given.get(name, default) for name in names], key, len(names))


def _numbers(values: object, name: str, size: int) -> list[float]:
    try:
        if type(values) is list and len(values) == size:
            return [float(value) if type(value) in (float, int) else _NOT_FINITE[value] for value in values]
    except (KeyError, TypeError, OverflowError):
        pass
    raise DataError(f"{name} must be {'a number' if size == 1 else f'{size:,} numbers'}")
