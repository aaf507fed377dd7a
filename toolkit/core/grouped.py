"""Samples as users hold them: beside their events, or under labels in a mapping or a grouped frame."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from ogive.common.messages import warn
from ogive.core.data import Data, as_data
from ogive.runtime.errors import ArgumentError, DataError


class Labelled(NamedTuple):
    samples: Any
    labels: list[Any] | None = None
    names: tuple[Any, ...] = (None,)
    """Of the levels of the labels."""


def observed(data: Any, event: Any, weights: Any, entry: Any) -> Data:
    """The data, where the other three may say more of plain times."""
    if event is None and weights is None and entry is None:
        return as_data(data)
    if isinstance(data, Data) or type(data).__name__ == "CensoredData":
        raise ArgumentError("event, weights and entry go with plain times. These data already say all that")
    if event is None:
        return Data(data, weights=weights, entry=entry)
    return Data.right_censored(data, event, weights, entry)


def labelled(given: Any, event: Any) -> Labelled:
    """`event` is laid out as the samples are, or for a grouped pandas Series it may be a whole column."""
    found = _taken_apart(given)
    if event is None:
        return found
    if hasattr(given, "ngroups") and hasattr(event, "iloc"):
        if not (event.index.is_unique and given.obj.index.isin(event.index).all()):
            raise DataError(
                "event must have the index of the grouped times, with no label twice. Or group it too"
            )
        events = [event.loc[times.index] for times in found.samples]
    else:
        events, labels, _ = _taken_apart(event)
        if labels is not None and found.labels is not None:
            if set(labels) != set(found.labels):
                raise DataError("event must have the same groups as the times")
            events = list(map(dict(zip(labels, events, strict=True)).get, found.labels))
    if not (isinstance(found.samples, Iterable) and isinstance(events, Iterable)) or hasattr(
        found.samples, "columns"
    ):
        raise DataError("with event, give the times and the events each as a 2-D array, a list or groups")
    samples, events = list(found.samples), list(events)
    if len(samples) != len(events):
        raise DataError(f"there are {len(samples):,} samples but {len(events):,} sets of events")
    return found._replace(samples=list(map(_censored, samples, events)))


def _censored(times: Any, events: Any) -> Data | DataError:
    try:
        return observed(times, events, None, None)
    except DataError as error:
        return error  # that sample's fit reports it


def _taken_apart(given: Any) -> Labelled:
    if isinstance(given, Mapping):
        return Labelled(list(given.values()), list(given))
    if hasattr(given, "ngroups"):
        return _of_pandas(given)
    if type(given).__name__ == "GroupBy":
        raise DataError(
            "for a polars frame, give a mapping: {key: part['hours'] for key, part in frame.group_by(...)}"
        )
    return Labelled(given)


def _of_pandas(grouped: Any) -> Labelled:
    labels, samples = [], []
    names = tuple(grouped.size().index.names)
    for label, sample in grouped:
        if sample.ndim > 1 and sample.shape[1] > 1:
            raise DataError("pick the column of times from the groups, as in frame.groupby('site')['hours']")
        labels.append(label[0] if isinstance(label, tuple) and len(names) == 1 and len(label) == 1 else label)
        samples.append(sample)
    if lost := len(grouped.obj) - sum(map(len, samples)):
        warn(f"{lost:,} rows have no group, and were left out. To fit them too, group with dropna=False")
    return Labelled(samples, labels, names)
