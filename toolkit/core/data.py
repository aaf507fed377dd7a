"""Life data: exact, censored, truncated and weighted observations."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ogive.common.arguments import choice, count
from ogive.common.messages import warn
from ogive.core.plans import HYBRIDS, Plan
from ogive.runtime.errors import DataError

Array = NDArray[np.float64]

COLUMNS = ("lower", "upper", "weights", "entry", "cutoff")

_FOR_NAN = {
    "lower": "for a left-censored unit use -inf",
    "upper": "for a right-censored unit use inf",
    "entry": "for a unit seen from the start use -inf",
    "cutoff": "for a unit with no limit use inf",
}


class BadRows(DataError):
    """With the index of every row that has the same fault."""

    rows: NDArray[np.intp]


class Data:
    """Observations that each lie in (lower, upper], or at lower where the two are equal.

    An infinite `upper` is right-censored, and a `lower` at or below the support is left-censored. `weights`
    count each row. A unit could only have been seen after its `entry` time (left truncation), and only if it
    failed by its `cutoff` (right truncation). A single number serves for a whole column. The input is copied.
    """

    lower: Array
    upper: Array
    weights: Array | None
    entry: Array | None
    cutoff: Array | None
    _is_ordered: bool
    _plan: Plan | None = None

    def __init__(
        self,
        lower: ArrayLike,
        upper: ArrayLike | None = None,
        weights: ArrayLike | None = None,
        entry: ArrayLike | None = None,
        cutoff: ArrayLike | None = None,
    ) -> None:
        first = column(lower, "the data" if upper is None else "lower")
        if not first.size:
            raise DataError("the data are empty: give at least one observation")
        vars(self).update(lower=first, upper=first, weights=None, entry=None, cutoff=None)
        for name, values in (("upper", upper), ("weights", weights), ("entry", entry), ("cutoff", cutoff)):
            if values is not None:
                vars(self)[name] = self._checked(name, values)
        if upper is not None or weights is not None or entry is not None or cutoff is not None:
            check_alignment(dict(zip(COLUMNS, (lower, upper, weights, entry, cutoff), strict=True)))
        self._check_order()

    def __setattr__(self, name: str, values: ArrayLike | None) -> None:
        """Compiled code trusts these arrays, so each is converted and checked as in the constructor.

        The order of the times within a row waits until the data are used, since a change of unit is
        several assignments.
        """
        if name not in COLUMNS:
            super().__setattr__(name, values)
            return
        if values is None and name != "lower":
            vars(self)[name] = self.lower if name == "upper" else None
        else:
            vars(self)[name] = self._checked(name, values)
        vars(self).update(_is_ordered=False, _plan=None)

    @classmethod
    def right_censored(
        cls,
        time: ArrayLike,
        event: ArrayLike,
        weights: ArrayLike | None = None,
        entry: ArrayLike | None = None,
    ) -> "Data":
        """`event` is 1 or True where the unit failed at `time`, and 0 or False where it was still working."""
        times, events = column(time, "time"), column(event, "event", flags=True)
        if events.size != times.size:
            raise DataError(f"there are {times.size} times but {events.size} events: give one for each row")
        _refuse((events != 0) & (events != 1), "event is {}; use 1 for a failure and 0 if censored", events)
        _refuse(~np.isfinite(times), "time is {}; remove the row or give a finite time", times)
        check_alignment({"time": time, "event": event, "weights": weights, "entry": entry})
        return cls(times, np.where(events == 1, times, math.inf), weights, entry)

    @classmethod
    def progressive(
        cls, times: ArrayLike, removed: ArrayLike, *, hybrid: str | None = None, time: float | None = None
    ) -> "Data":
        """Progressive Type-II censoring: at the failure at `times[i]`, `removed[i]` units were withdrawn.

        A `hybrid` test also has a `time`, and `removed` is then as it was planned. Under "type1" the test
        ended at that time at the latest, and under "type2" at the earliest. Under "adaptive", withdrawals
        that were still due then were put off to the last failure.
        """
        failures, plan = column(times, "times"), Plan.of(removed, hybrid, time)
        _refuse(~np.isfinite(failures), "time is {}; give only the failures that were seen", failures)
        check_alignment({"times": times, "removed": removed})
        return planned(cls.right_censored(*plan.rows(failures)), plan if plan.hybrid else None)

    @classmethod
    def hybrid(cls, times: ArrayLike, units: int, failures: int, time: float, kind: str = "type1") -> "Data":
        """The failure `times` of a test of so many `units`, run until so many `failures` or until `time`.

        Under "type1" it ended at the earlier of the two, and under "type2" at the later.
        """
        spare = count("units", units, count("failures", failures)) - failures
        hybrid = choice("kind of hybrid", kind, HYBRIDS[:2])
        return cls.progressive(times, [*[0] * (failures - 1), spare], hybrid=hybrid, time=time)

    def __len__(self) -> int:
        return self.lower.size

    @property
    def n(self) -> float:
        """The number of units: the sum of the weights, or without them the number of rows."""
        total = float(len(self) if self.weights is None else self.weights.sum())
        return int(total) if total.is_integer() else total

    @property
    def censored(self) -> float:
        """How many of those units were not seen to fail at an exact time."""
        inexact = self.lower != self.upper
        total = float(inexact.sum() if self.weights is None else self.weights[inexact].sum())
        return int(total) if total.is_integer() else total

    def to_frame(self) -> Any:
        """A pandas DataFrame with the columns lower and upper, and any of weights, entry and cutoff."""
        from ogive.common.tabular import as_frame

        return as_frame({"lower": self.lower, "upper": self.upper} | present_columns(self))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Data):
            return NotImplemented
        return all(map(np.array_equal, self.columns().values(), other.columns().values()))  # type: ignore[arg-type]

    def __reduce__(self) -> tuple[type["Data"], tuple[Array | None, ...], dict[str, Plan | None]]:
        return type(self), tuple(self.columns().values()), {"_plan": self._plan}

    def __repr__(self) -> str:
        return f"<Data: {self.n:,} observations, {self.censored:,} censored>"

    def columns(self) -> dict[str, Array | None]:
        """The arguments that would build these data again."""
        if not self._is_ordered:
            self._check_order()
        upper = None if self.upper is self.lower else self.upper
        return {
            "lower": self.lower,
            "upper": upper,
            "weights": self.weights,
            "entry": self.entry,
            "cutoff": self.cutoff,
        }

    def _checked(self, name: str, values: object) -> Array:
        """One column as compiled code may read it, with whatever can be judged without the others."""
        array = column(np.full(len(self), values) if isinstance(values, Real) else values, name)
        if array.size != len(self):
            raise DataError(f"there are {len(self)} observations but {array.size} values of {name}")
        if name != "weights":
            _refuse(np.isnan(array), f"{name} is nan; {_FOR_NAN[name]}")
            return array
        _refuse(~((array >= 0) & (array < math.inf)), "the weight is {}; use finite counts", array)
        if not array.any():
            raise DataError("every weight is zero, which leaves no observations")
        return array

    def _check_order(self) -> None:
        lower, upper, entry, cutoff = self.lower, self.upper, self.entry, self.cutoff
        is_exact = np.True_ if upper is lower else lower == upper
        if upper is lower:
            _refuse(
                ~np.isfinite(lower), "the value is {}; remove it, or enter it as censored with Data", lower
            )
        else:
            _refuse(np.isnan(lower), f"lower is nan; {_FOR_NAN['lower']}")
            _refuse(lower > upper, "lower ({}) is above upper ({}); are the columns swapped?", lower, upper)
            _refuse(is_exact & np.isinf(lower), "both ends are {}; a failure time must be finite", lower)
            if is_exact.all():
                vars(self)["upper"] = lower
        if entry is not None:
            last_seen = np.where(upper == math.inf, lower, upper)
            is_late = (entry > last_seen) | ((entry == upper) & ~is_exact)
            _refuse(is_late, "entry ({}) is not before the unit's last time ({})", entry, last_seen)
        if cutoff is not None:
            is_early = (cutoff < lower) | ((cutoff == lower) & ~is_exact)
            _refuse(is_early, "cutoff ({}) is not after the unit's time ({})", cutoff, lower)
        if entry is not None and cutoff is not None:
            _refuse(entry >= cutoff, "entry ({}) is not before cutoff ({})", entry, cutoff)
        vars(self)["_is_ordered"] = True


DataLike = Data | ArrayLike
"""SciPy's `CensoredData` is taken too."""


def present_columns(data: Data) -> dict[str, Array]:
    return {name: values for name, values in data.columns().items() if values is not None}


def planned(data: Data, plan: Plan | None) -> Data:
    """The same data, now known to come from this plan."""
    vars(data)["_plan"] = plan
    return data


def stated_plan(data: Data) -> Plan | None:
    """That of a hybrid test, which its rows do not show."""
    return data._plan


def row_weights(data: Data) -> Array:
    return np.ones(len(data)) if data.weights is None else data.weights


def counted_rows(data: Data) -> NDArray[np.bool_]:
    """Whether each row has any weight."""
    return np.ones(len(data), bool) if data.weights is None else data.weights > 0


def kinds_of(data: Data) -> dict[str, NDArray[np.bool_]]:
    """Which rows are of each kind. A lower end of 0 is an interval's, since no family is known here."""
    is_exact, is_right = data.lower == data.upper, data.upper == math.inf
    is_left = (data.lower == -math.inf) & ~is_right
    return {
        "exact": is_exact,
        "right-censored": is_right,
        "left-censored": is_left,
        "interval-censored": ~(is_exact | is_right | is_left),
    }


def unit_counts(data: Data) -> dict[str, float]:
    """How many units are of each kind."""
    totals = {
        kind: float(rows.sum() if data.weights is None else data.weights[rows].sum())
        for kind, rows in kinds_of(data).items()
    }
    return {kind: int(total) if total.is_integer() else total for kind, total in totals.items()}


def describe_row(index: int) -> str:
    return f"row {index + 1} (index {index})"


def _refuse(is_bad: NDArray[np.bool_], fault: str, *shown: Array) -> None:
    if is_bad.any():
        index, others = int(is_bad.argmax()), int(is_bad.sum()) - 1
        also = f" ({others:,} more like it)" if others else ""
        error = BadRows(
            f"{describe_row(index)}: {fault.format(*(each[index] for each in shown))}{also}", index
        )
        error.rows = np.flatnonzero(is_bad)
        raise error


def check_alignment(columns: Mapping[Any, Any]) -> None:
    """Warn of pandas Series whose rows are labelled differently, since they are paired by position."""
    labels = {name: values.index for name, values in columns.items() if hasattr(values, "iloc")}
    for (name, index), (other, theirs) in pairwise(labels.items()):
        if len(index) == len(theirs) and not index.equals(theirs):
            warn(
                f"{name} and {other} are Series whose indices differ, and were paired by position, not by "
                "label. Take them from one frame after any sorting, or pass .to_numpy() if position is right"
            )
            return


def column(values: object, name: str, *, flags: bool = False) -> Array:
    """A read-only copy as doubles. Dates and text, which NumPy would convert in silence, are refused."""
    if isinstance(values, Iterator):
        values = list(values)
    if isinstance(values, str | bytes | Mapping | set) or values is None:
        raise DataError(f"{name} must be a sequence of numbers, not {type(values).__name__}")
    if np.ma.isMaskedArray(values):
        _refuse(np.ma.getmaskarray(values), f"{name} is masked here; drop such rows first")
    try:
        array = np.asarray(values)
    except ValueError:
        raise DataError(f"{name} must be one number for each row; for several samples use fit_many") from None
    if array.ndim == 2 and array.shape[1] == 1:
        array = array[:, 0]
    if array.ndim != 1:
        raise DataError(f"{name} must be one column of numbers, not of shape {array.shape}")
    if array.dtype.kind in "OUS":
        array = np.array(
            [_number(item, name, index) for index, item in enumerate(np.array(values, object).flat)]
        )
    if array.dtype.kind not in ("fiub" if flags else "fiu"):
        raise DataError(f"{name} must be real numbers, not {array.dtype}; convert them in the unit you want")
    array = array.astype(np.float64)
    array.flags.writeable = False
    return array


def _number(item: Any, name: str, index: int) -> float:
    try:
        if not isinstance(item, str | bytes):
            return float(item)
    except (TypeError, ValueError, OverflowError):
        pass
    raise DataError(f"{describe_row(index)}: {name} must be numbers, but here is {item!r}", index)


def as_data(data: Any) -> Data:
    """Checked data that no later assignment by the caller can change. A plain sequence is complete."""
    if isinstance(data, Data):
        data.columns()
        snapshot = Data.__new__(Data)
        vars(snapshot).update(vars(data))
        return snapshot
    if type(data).__name__ != "CensoredData":
        return Data(data)
    # SciPy has no public way to read one back.
    exact, left, right, between = data._uncensored, data._left, data._right, data._interval
    lower = np.concatenate([exact, np.full(left.size, -math.inf), right, between[:, 0]])
    return Data(lower, np.concatenate([exact, left, np.full(right.size, math.inf), between[:, 1]]))


def same_data(one: Data, other: Data) -> bool:
    """Whatever the order of the rows, and whether units are repeated or weighted."""
    return one == other or all(map(np.array_equal, _tally(one), _tally(other)))


def _tally(data: Data) -> tuple[Array, Array]:
    entry = -math.inf if data.entry is None else data.entry
    cutoff = math.inf if data.cutoff is None else data.cutoff
    table = np.column_stack(np.broadcast_arrays(data.lower, data.upper, entry, cutoff))
    rows, kinds = np.unique(table, axis=0, return_inverse=True)
    weights = np.bincount(kinds.ravel(), data.weights).astype(np.float64)
    return rows[weights > 0], weights[weights > 0]
