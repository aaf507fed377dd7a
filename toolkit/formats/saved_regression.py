"""Saved regressions, whose fields docs/output.md describes."""

import math
import os
from typing import Any

import numpy as np

from ogive.common.arguments import choice
from ogive.common.version import VERSION
from ogive.core.data import Array
from ogive.core.kernels import restore
from ogive.fitting.records import Estimate
from ogive.fitting.regression.design import design_of
from ogive.fitting.regression.explanations import explain
from ogive.fitting.regression.model import model_of
from ogive.fitting.regression.records import COLLINEAR, ERRORS, ON_EDGE, Coefficients, Outcome
from ogive.fitting.regression.table import Column, Labels, read_table
from ogive.formats import saved
from ogive.formats.stored import (
    DETAILS,
    checksum,
    data_fields,
    data_in,
    field,
    loading,
    numbers,
    read_document,
    status_in,
    write_document,
)
from ogive.runtime.errors import DataError

KIND, FORMAT = "ogive regression", 1

_DETAILS = DETAILS | {"collinear": COLLINEAR, "on_edge": ON_EDGE}


def save(fit: Coefficients, path: str | os.PathLike[str]) -> None:
    model, outcome = fit.model, fit.outcome
    fields = {
        "kind": KIND,
        "format": FORMAT,
        "ogive": VERSION,
        "family": model.kernels.definition.to_dict(),
        **{key: getattr(model, key) for key in ("on", "links", "fixed")},
        "errors": fit.errors,
        "cluster": fit.cluster,
        "status": fit.status.value,
        "detail": {code: name for name, code in _DETAILS.items()}[outcome.note],
        "message": explain(fit),
        "coef": fit.named(fit.values, fit.fixed_predictors),
        "se": fit.named(fit.se, dict.fromkeys(model.fixed, 0.0)),
        "loglik": fit.loglik,
        "columns": fit.design.names,
        **{key: getattr(fit, key).tolist() for key in ("centres", "centred", "axes")},
        "directions": fit.drift.tolist(),
        "loose": [] if outcome.loose is None else outcome.loose.tolist(),
        **data_fields(fit.data),
        "table": {
            name: {"levels": list(each.levels), "codes": each.codes.tolist()}
            if isinstance(each, Labels)
            else each.tolist()
            for name, each in fit.table.items()
        },
    }
    write_document(fields, path)


def read_either(path: str | os.PathLike[str]) -> Estimate | Coefficients:
    """A saved fit or a saved regression. Nothing is refitted."""
    with loading(path):
        fields = read_document(path, {saved.KIND: saved.FORMAT, KIND: FORMAT})
        return _regression_in(fields) if fields["kind"] == KIND else saved.fit_in(fields)


def _regression_in(fields: dict[str, Any]) -> Coefficients:
    if fields.get("sha256") != checksum(fields):
        raise DataError("it was changed after it was saved, so its figures may not agree. Fit again")
    kernels, data = restore(field(fields, "family", dict)), data_in(fields)
    model = model_of(kernels, *(field(fields, key, dict) for key in ("on", "links", "fixed")))
    cluster = None if fields.get("cluster") is None else field(fields, "cluster", str)
    given = {name: _column(values, name) for name, values in field(fields, "table", dict).items()}
    table = read_table(given, [*model.columns, *filter(None, [cluster])], len(data))
    design, _ = design_of(model, table)
    if fields.get("columns") != design.names:
        raise DataError("its terms and its table do not give the columns that it lists")

    def lines(rows: list[Any], key: str) -> Array:
        return np.reshape(
            [numbers(row, f"each line of {key}", design.size) for row in rows], (-1, design.size)
        )

    answer = lines([fields.get("centres"), fields.get("centred"), *field(fields, "axes", list)], "the answer")
    (drift,), (loglik,) = (
        lines([fields.get("directions")], "directions"),
        numbers([fields.get("loglik")], "loglik", 1),
    )
    if len(answer) != 2 + design.size or not (np.isfinite(answer[:2]).all() or math.isnan(loglik)):
        raise DataError(f"it must have {design.size} finite coefficients, and as many axes")
    note = _DETAILS[choice("detail", fields.get("detail"), _DETAILS)]
    outcome = Outcome(
        status_in(fields), note, loglik, answer, lines(field(fields, "loose", list), "loose"), drift
    )
    return Coefficients(design, data, table, outcome, choice("errors", fields.get("errors"), ERRORS), cluster)


def _column(stored: Any, name: str) -> Column | list[Any]:
    if isinstance(stored, list):
        return stored
    if isinstance(stored, dict):
        levels, codes = field(stored, "levels", list), field(stored, "codes", list)
        are_places = all(type(code) is int and 0 <= code < len(levels) for code in codes)
        if are_places and all(isinstance(level, str | int | float) for level in levels):
            return Labels(tuple(levels), np.array(codes, np.intp))
    raise DataError(f"column {name!r} must be a list, or levels with their codes")
