"""Units that are written in cells: one throughout, or units of time that can be converted."""

from collections import Counter
from collections.abc import Collection

import numpy as np

from ogive.formats.reader.faults import Faults, Mask
from ogive.formats.reader.remedies import Remarks, Remedy, Unsettled
from ogive.formats.reader.spans import DURATION, SHORT_DURATION
from ogive.formats.reader.values import Values
from ogive.formats.reader.words import SECONDS, quoted, some

DEFAULT_UNIT = "days"

_LENGTHS = SECONDS | {DURATION: 1.0, SHORT_DURATION: 1.0}
_DURATIONS = {DURATION, SHORT_DURATION}


def unify(columns: Collection[Values], wanted: str | None, faults: Faults, remarks: Remarks) -> str:
    """The unit of the times, or '', having converted them to it in place."""
    counts = (
        sum(map(_counted, columns), Counter[str]()) if any(len(each.units) > 1 for each in columns) else {}
    )
    written = {unit: count for unit, count in counts.items() if unit}
    if not written:
        if wanted:
            remarks.doubt(
                "--unit converts dates, durations and cells with units, but these are plain numbers"
            )
        return ""
    usual = max(written, key=written.__getitem__)
    is_timed = usual in _LENGTHS
    is_converted = is_timed and (wanted is not None or usual in _DURATIONS)
    for values in columns:
        own = _counted(values)
        if own[""] > own.total() / 2 and (own[""] < own.total() or not is_converted):
            allowed = {""}
        elif is_timed:
            allowed = set(_LENGTHS)
        else:
            allowed = {unit for unit in own if unit.casefold() == usual.casefold()}
        _report_others(values, allowed, usual, faults)
        if allowed == {""} and len(own) > 1:
            return ""
    if not is_timed:
        if wanted:
            raise Unsettled(f"its times are in {quoted(usual)}, which --unit cannot convert to {wanted}")
    elif wanted is None and len(kinds := written.keys() & _LENGTHS.keys()) > 1 and not kinds <= _DURATIONS:
        unit = "hours" if usual in _DURATIONS else usual
        raise Unsettled(
            f"mixes units of time ({some(sorted(kinds))}). Give --unit {unit} to convert them all",
            None,
            Remedy({"unit": unit}, f"the lives are wanted in {unit}"),
        )
    if not is_converted:
        remarks.note(f"the times are in {usual if is_timed else quoted(usual)}, as their cells say")
        return usual
    if wanted is None:
        _doubt_durations(columns, remarks)
    if SHORT_DURATION in written:
        remarks.doubt("a duration such as 1:30 was read as hours and minutes. For 90 seconds, write 0:01:30")
    return _convert(columns, wanted or DEFAULT_UNIT, written, remarks)


def _stated(values: Values) -> Mask:
    """The cells that need a unit: zero and an open end are the same in any."""
    return np.isfinite(numbers := values.numbers) & (numbers != 0)


def _counted(values: Values) -> Counter[str]:
    counts = np.bincount(values.unit_places[_stated(values)], minlength=len(values.units))
    return +Counter(dict(zip(values.units, counts.tolist(), strict=True)))


def _report_others(values: Values, allowed: set[str], usual: str, faults: Faults) -> None:
    column, kind = values.column, "durations" if usual in _DURATIONS else f"in {quoted(usual)}"

    def problem(row: int) -> str:
        if allowed == {""}:
            return f"{quoted(column[row])} is not a plain number, as the others are"
        has_unit = values.unit_places[row] > 0
        return f"{quoted(column[row])} has {'another' if has_unit else 'no'} unit, where others are {kind}"

    is_allowed = np.array([unit in allowed for unit in values.units])[values.unit_places]
    # A letter after only some of the times is as likely a mark of censoring as a slip.
    faults.add(~is_allowed & _stated(values), column, problem, "Write every time alike", is_skippable=False)


def _doubt_durations(columns: Collection[Values], remarks: Remarks) -> None:
    remedy = Remedy({"unit": "hours"}, "the cells are durations, wanted in hours")
    if all(np.nanmax(each.numbers, where=_stated(each), initial=0) < SECONDS["days"] for each in columns):
        column = next(iter(columns)).column
        raise Unsettled(
            f"column {column} ({quoted(column.sample[0])}) holds durations or times of day. For durations, "
            "name the unit that you want with --unit",
            None,
            remedy,
        )
    remarks.doubt(
        f"the durations were read in {DEFAULT_UNIT}. Name the unit that you want with --unit", remedy
    )


def _convert(columns: Collection[Values], unit: str, written: Collection[str], remarks: Remarks) -> str:
    for values in columns:
        lengths = np.array([_LENGTHS.get(each, SECONDS[unit]) for each in values.units])[values.unit_places]
        is_other, is_exact = lengths != SECONDS[unit], values.upper is values.lower
        for ends in [values.lower] if is_exact else [values.lower, values.upper]:
            ends[is_other] = ends[is_other] * lengths[is_other] / SECONDS[unit]
    remarks.note(f"the times were read in {unit}{year_note({unit, *written})}")
    return unit


def year_note(units: Collection[str]) -> str:
    return ", with a year of 365.25 days and 12 equal months" * any(
        each in units for each in ("months", "years")
    )
