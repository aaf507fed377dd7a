"""The two ends of each row's lifetime, from its times and its statuses."""

import math
from collections.abc import Sequence

import numpy as np

from ogive.core.data import Array
from ogive.formats.reader.faults import Faults, Mask
from ogive.formats.reader.remedies import Remarks
from ogive.formats.reader.status import Kind, Kinds, Status
from ogive.formats.reader.values import Values, finite_end
from ogive.formats.reader.words import quoted

Ends = tuple[Array, Array]

INF = math.inf


def _among(kinds: Kinds, *wanted: Kind) -> Mask:
    return np.isin(np.arange(len(Kind)), wanted)[kinds]


def combined(statuses: Sequence[Status], faults: Faults) -> Kinds:
    """A flag for non-detects overrides a status that says only that the unit failed, or is not exact."""
    kinds = statuses[0].kinds
    for status in statuses[1:]:
        is_left, is_other = status.kinds == Kind.LEFT, _among(kinds, Kind.SURVIVED, Kind.CENSORED)
        first = statuses[0].column
        if not (is_left == is_other).all():  # the same fact twice, as with `detected` and `censored`
            problem = f"it is left-censored, but column {first} says that the unit had not failed"
            faults.add(is_left & is_other, status.column, problem)
        kinds = np.where(is_left, np.int8(Kind.LEFT), kinds)
    return kinds


def of_times(times: Values, kinds: Kinds, status: Status, faults: Faults) -> Ends:
    lower, upper = times.lower, times.upper
    is_range = np.isfinite(lower) & np.isfinite(upper) & (lower < upper)
    is_right, is_left = _among(kinds, Kind.SURVIVED, Kind.CENSORED), kinds == Kind.LEFT
    # Beside a mark or a range, "censored" may only repeat it.
    is_right &= (kinds == Kind.SURVIVED) | ~(
        (lower == -INF) | (is_range & ~_has_failed_ranges(kinds, is_range))
    )
    has_failed = _among(kinds, Kind.FAILED, Kind.EXACT, Kind.LEFT, Kind.INTERVAL)
    faults.add(
        (has_failed & (upper == INF)) | (is_right & (lower == -INF)),
        status.column,
        lambda row: f"{quoted(status.column[row])} contradicts the time {quoted(times.column[row])}",
    )
    faults.add(
        (kinds == Kind.INTERVAL) & ~is_range,
        status.column,
        lambda row: f"{quoted(status.column[row])} needs two ends, but the row has one time",
        "Give the ends with --lower and --upper",
        is_skippable=False,
    )
    if not (is_right.any() or is_left.any()):
        return lower, upper
    return np.where(is_left, -INF, np.where(is_right, times.numbers, lower)), np.where(is_right, INF, upper)


def _has_failed_ranges(kinds: Kinds, is_range: Mask) -> np.bool_:
    return (is_range & (kinds == Kind.FAILED)).any()


def opened(lower: Values, upper: Values, remarks: Remarks) -> Ends:
    """With a code such as -1, where an upper end could not have that value, read as an open end."""
    low, high = lower.lower, upper.lower
    negative = np.unique(np.concatenate([ends[(ends < 0) & (ends > -INF)] for ends in (low, high)]))
    if negative.size != 1 or negative[0] % 1:
        return low, high
    code = negative[0]
    if not ((high == code) & (low >= 0)).any():
        if code == -1 and not (high == code).any():
            remarks.note(
                "a lower end of -1 was read as a number, which is left-censored for a positive family"
            )
        return low, high
    remarks.note(f"{code:g} was read as an open end")
    return np.where(low == code, -INF, low), np.where(high == code, INF, high)


def contradicts(ends: Ends, kinds: Kinds) -> Mask:
    """The rows in which a status cannot be about these ends."""
    lower, upper = ends
    is_closed = np.isfinite(lower) & np.isfinite(upper) & (lower < upper)
    return (
        ((kinds == Kind.FAILED) & (upper == INF) & ~_names_sides(kinds))
        | ((kinds == Kind.EXACT) & is_closed & _names_sides(kinds))
        | ((kinds == Kind.LEFT) & is_closed & (lower > 0))
        | ((kinds == Kind.INTERVAL) & (lower == upper))
    )


def _names_sides(kinds: Kinds) -> np.bool_:
    """Whether the status says which ends count, so that one time may stand in either column."""
    return _among(kinds, Kind.LEFT, Kind.INTERVAL).any()


def of_ends(ends: Ends, kinds: Kinds, status: Status, faults: Faults, remarks: Remarks) -> Ends:
    lower, upper = ends
    column = status.column
    faults.add(
        contradicts(ends, kinds), column, lambda row: f"{quoted(column[row])} contradicts the two ends"
    )
    # Some programs write 0 for the end that a status makes needless.
    upper = np.where((upper == 0) & (lower > 0) & _among(kinds, Kind.SURVIVED, Kind.CENSORED), INF, upper)
    time, is_wide = finite_end(lower, upper), (lower < upper) & (upper < INF)
    is_right = (kinds == Kind.SURVIVED) | (
        (kinds == Kind.CENSORED) & (~is_wide | (is_wide & _among(kinds, Kind.FAILED, Kind.EXACT)).any())
    )
    is_right &= ~(lower > upper)  # which is refused later
    if (is_doubled := is_right & is_wide & (lower > 0)).any():
        time = np.where(is_doubled & is_all_nines(upper), lower, time)
        if (time != lower)[is_doubled].any():
            remarks.doubt(
                f"{int(is_doubled.sum()):,} rows that column {column} gives as survivors have two ends, "
                "and were taken to have survived to the upper. If the lower is when they were last seen "
                "working, "
                "blank the upper; if it is when they were first watched, give it as --entry, and the "
                "upper as --column"
            )
    is_left = kinds == Kind.LEFT
    is_exact = _among(kinds, Kind.FAILED, Kind.EXACT) & (upper == INF)
    is_exact |= (kinds == Kind.EXACT) & (lower == -INF) & _names_sides(kinds)
    return (
        np.where(is_left, -INF, np.where(is_right | is_exact, time, lower)),
        np.where(is_right, INF, np.where(is_left | is_exact, time, upper)),
    )


def is_all_nines(values: Array) -> Mask:
    """As 9999 is, which old files write for an unknown or endless time."""
    return np.isin(values, 10.0 ** np.arange(3, 16) - 1)
