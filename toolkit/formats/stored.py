"""What saved fits and saved regressions share: strict JSON with a checksum, whose fields are not trusted."""

import hashlib
import json
import math
import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from ogive.common.arguments import choice
from ogive.core.data import COLUMNS, Data, planned, present_columns, stated_plan
from ogive.core.plans import Plan
from ogive.fitting.records import STATUSES, Status
from ogive.formats.reader.source import content_of
from ogive.formats.writing import write_file
from ogive.runtime import problem
from ogive.runtime.errors import DataError, OgiveError

DETAILS = {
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


def write_document(fields: dict[str, Any], path: str | os.PathLike[str]) -> None:
    fields = _strict(fields)
    fields["sha256"] = checksum(fields)
    lines = (f'  "{key}": {json.dumps(value, allow_nan=False)}' for key, value in fields.items())
    write_file(path, ("{\n" + ",\n".join(lines) + "\n}\n").encode())


def checksum(fields: Mapping[str, Any]) -> str:
    covered = {key: value for key, value in fields.items() if key != "sha256"}
    return hashlib.sha256(json.dumps(covered, sort_keys=True).encode()).hexdigest()


def _strict(value: Any) -> Any:
    if isinstance(value, float):
        return value if math.isfinite(value) else None if math.isnan(value) else repr(value)
    if isinstance(value, dict):
        return {key: _strict(item) for key, item in value.items()}
    return list(map(_strict, value)) if isinstance(value, list) else value


@contextmanager
def loading(path: str | os.PathLike[str]) -> Iterator[None]:
    try:
        yield
    except OgiveError as error:
        raise DataError(f"cannot load {path}: {error}") from None


def read_document(path: str | os.PathLike[str], formats: Mapping[str, int]) -> dict[str, Any]:
    """`formats` has the latest version of each kind that is wanted."""
    try:
        content = content_of(path)
    except DataError as error:
        raise DataError(f"it {error}") from None
    try:
        fields = json.loads(content)
    except (ValueError, RecursionError) as error:
        raise DataError(f"it is not JSON ({error})") from None
    if not isinstance(fields, dict) or str(fields.get("kind")) not in formats:
        raise DataError("it was not written by `Fit.save`, `Regression.save` or `--save`")
    version, latest = field(fields, "format", int), formats[fields["kind"]]
    if not 1 <= version <= latest:
        raise DataError(f"it has format {version}, and this ogive reads up to {latest}: upgrade ogive")
    return fields


def status_in(fields: Mapping[str, Any]) -> int:
    known = [status for status in STATUSES if status != Status.INVALID_DATA]
    return STATUSES.index(Status(choice("status", fields.get("status"), known)))


def data_fields(data: Data) -> dict[str, Any]:
    fields: dict[str, Any] = {"data": {name: each.tolist() for name, each in present_columns(data).items()}}
    if plan := stated_plan(data):
        fields["plan"] = {"removed": list(plan.removed), "hybrid": plan.hybrid, "time": plan.time}
    return fields


def data_in(fields: dict[str, Any]) -> Data:
    columns = field(fields, "data", dict)
    for name in columns:
        choice("column of data", name, COLUMNS)
    size = len(field(columns, "lower", list))
    data = Data(**{name: numbers(values, name, size) for name, values in columns.items()})
    if "plan" not in fields:
        return data
    plan = field(fields, "plan", dict)
    return planned(data, Plan.of(plan.get("removed", ()), plan.get("hybrid"), plan.get("time")))


def field(fields: Mapping[str, Any], key: str, kind: type) -> Any:
    if type(fields.get(key)) is not kind:
        raise DataError(f"{key!r} is missing, or is not of type {kind.__name__}")
    return fields[key]


def numbers(values: object, name: str, size: int) -> list[float]:
    try:
        if type(values) is list and len(values) == size:
            return [float(value) if type(value) in (float, int) else _NOT_FINITE[value] for value in values]
    except (KeyError, TypeError, OverflowError):
        pass
    raise DataError(f"{name} must be {'a number' if size == 1 else f'{size:,} numbers'}")
