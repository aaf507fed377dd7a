"""The columns of covariates that a model uses, each as numbers or as labels."""

import math
from collections.abc import Iterable, Mapping
from numbers import Real
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ogive.common.arguments import unknown
from ogive.core.data import Data, check_alignment, describe_row, present_columns
from ogive.runtime.errors import ArgumentError, DataError

Level = str | float | int | bool


class Labels(NamedTuple):
    """The levels in their order, and each row's place among them."""

    levels: tuple[Level, ...]
    codes: NDArray[np.intp]

    def copy(self) -> "Labels":
        return self  # the codes were never the user's

    def values(self) -> list[Level]:
        return [self.levels[code] for code in self.codes.tolist()]


Column = NDArray[Any] | Labels
Table = dict[str, Column]


def read_table(given: Any, names: Iterable[str], size: int) -> Table:
    """Numbers are not copied, and may yet be NaN: `refuse_missing` looks for that."""
    table, has_indices = {}, False
    for name, values in _chosen(given, names).items():
        if type(values) is not np.ndarray or values.ndim != 1 or values.dtype.kind not in "fiub":
            has_indices |= hasattr(values, "iloc")
            values = _converted(values, name)
        if (length := len(values.codes if type(values) is Labels else values)) != size:
            raise DataError(f"there are {size:,} observations but {length:,} values in column {name!r}")
        table[name] = values
    if has_indices and isinstance(given, Mapping):
        check_alignment({name: given[name] for name in table})
    return table


def read_rows(given: Any, names: Iterable[str]) -> tuple[Table, int | None]:
    """The rows for a prediction, and their number; or None if each column is a single value."""
    chosen = _chosen(given, names)
    several = {name: len(values) for name, values in chosen.items() if np.ndim(values)}
    size = max(several.values(), default=1)
    columns = {name: values if name in several else [values] * size for name, values in chosen.items()}
    return read_table(columns, columns, size), size if several else None


def _chosen(given: Any, names: Iterable[str]) -> dict[str, Any]:
    known = given if type(given) is dict else _names_in(given)
    chosen = {}
    for name in names:
        if name not in known:
            raise unknown("column", name, map(str, known))
        chosen[name] = given[name]
    return chosen


def _names_in(table: Any) -> Iterable[Any]:
    if hasattr(table, "keys"):
        return list(table.keys())
    for names in (
        getattr(table, "column_names", None),
        getattr(getattr(table, "dtype", None), "names", None),
        table.columns if hasattr(table, "columns") and hasattr(table, "__len__") else None,
    ):
        if names is not None:
            return names
    raise ArgumentError(
        f"covariates come as a mapping from names to columns, or as a frame, not as {type(table).__name__}"
    )


def _converted(values: Any, name: str) -> Column:
    if isinstance(values, Labels):
        return values
    if np.ma.isMaskedArray(values):
        _refuse(np.ma.getmaskarray(values), name, "is masked")
    # NumPy would turn a list's NaN into the word, if the list had any text.
    array = np.asarray(values, object if isinstance(values, list | tuple) else None)
    if array.ndim == 2 and array.shape[1] == 1:
        array = array[:, 0]
    if array.ndim != 1:
        raise DataError(f"column {name!r} must have one value for each row, not the shape {array.shape}")
    categories: Any = getattr(getattr(values, "dtype", None), "categories", None)
    order = categories.to_list() if hasattr(categories, "to_list") else None
    if order is None and array.dtype.kind in "fiub":
        return array
    if array.dtype.kind not in "fiubOUT":
        raise DataError(f"column {name!r} holds {array.dtype}: convert it to numbers in the unit you want")
    return _from_items(array.tolist(), name, order)


def _from_items(items: list[Any], name: str, order: list[Any] | None) -> Column:
    """`order` is that of a categorical column's own levels."""
    kinds = set(map(type, items))
    if order is None and all(issubclass(kind, Real | np.bool_) for kind in kinds):
        numbers = np.array(items)
        return numbers.astype(np.float64) if numbers.dtype == object else numbers
    if not all(issubclass(kind, str) for kind in kinds) or not all(map(str.strip, set(items))):
        _refuse(np.array(list(map(_is_missing, items))), name, "has no value")
        if order is None:
            odd = next(
                i
                for i, item in enumerate(items)
                if isinstance(item, str) != isinstance(items[0], str) or not isinstance(item, str | Real)
            )
            raise DataError(
                f"{describe_row(odd)}: column {name!r} must be all numbers or all text, "
                f"but here is {items[odd]!r}",
                odd,
            )
    present = set(items)
    levels = sorted(present) if order is None else [level for level in order if level in present]
    places = {level: place for place, level in enumerate(levels)}
    is_plain = len(set(map(type, levels))) == 1 and type(levels[0]) in (int, float, bool)
    codes = np.fromiter(map(places.__getitem__, items), np.intp, len(items))
    return Labels(tuple(levels if is_plain else map(str, levels)), codes)


def _is_missing(item: Any) -> bool:
    if isinstance(item, str):
        return not item.strip()
    return (
        item is None
        or type(item).__name__ in ("NAType", "NaTType")
        or (isinstance(item, Real) and math.isnan(item))
    )


def refuse_missing(values: NDArray[Any], name: str) -> None:
    if values.dtype.kind == "f" and not np.isfinite(values).all():
        _refuse(np.isnan(values), name, "has no value")
        _refuse(np.isinf(values), name, "is infinite")


def _refuse(is_bad: NDArray[np.bool_], name: str, fault: str) -> None:
    if is_bad.any():
        row, others = int(is_bad.argmax()), int(is_bad.sum()) - 1
        also = f" ({others:,} more like it)" if others else ""
        raise DataError(
            f"{describe_row(row)}: column {name!r} {fault}{also}. Correct it, or drop the row from both the "
            "data and the table",
            row,
        )


def as_labels(column: Column) -> Labels:
    if isinstance(column, Labels):
        return column
    levels, codes = np.unique(column, return_inverse=True)
    return Labels(tuple(levels.tolist()), codes)


def rows_of(data: Data, rows: NDArray[np.integer]) -> Data:
    return Data(**{name: values[rows] for name, values in present_columns(data).items()})


def row_of(table: Table, index: int) -> dict[str, Level]:
    return {
        name: column.levels[column.codes[index]] if isinstance(column, Labels) else column[index].item()
        for name, column in table.items()
    }


def spelled(row: Mapping[str, Level]) -> str:
    return ", ".join(
        f"{name} = {value:.10g}" if type(value) is float else f"{name} = {value}"
        for name, value in row.items()
    )
