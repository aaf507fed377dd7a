"""Many samples laid end to end, as the compiled loader reads them."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from numbers import Number

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array, Data, as_data, planned, present_columns, stated_plan
from ogive.core.plans import Plan
from ogive.runtime.errors import DataError

_WHEN_ABSENT = {"weights": 1.0, "entry": -math.inf, "cutoff": math.inf}


@dataclass(frozen=True)
class Samples:
    """Sample i is rows offsets[i] up to offsets[i + 1]. One that could not be read has none, and a fault."""

    columns: dict[str, Array]
    offsets: Array
    longest: int
    faults: dict[int, str] = field(default_factory=dict)
    plans: dict[int, Plan] = field(default_factory=dict)
    """For each sample whose rows do not show it, the plan of its test."""

    def __len__(self) -> int:
        return self.offsets.size - 1

    def data(self, index: int) -> Data:
        """Raises the `DataError` that this sample deserves, whatever the family."""
        if index in self.faults:
            raise DataError(self.faults[index])
        rows = slice(int(self.offsets[index]), int(self.offsets[index + 1]))
        columns = {name: values[rows] for name, values in self.columns.items()}
        kept = {k: v for k, v in columns.items() if k not in _WHEN_ABSENT or (v != _WHEN_ABSENT[k]).any()}
        return planned(Data(**kept), self.plans.get(index))

    def sizes(self) -> tuple[Array, Array]:
        """The number of units in each sample, and how many of them are censored."""
        lower = self.columns["lower"]
        owners = np.repeat(np.arange(len(self)), np.diff(self.offsets).astype(np.intp))
        weights = self.columns.get("weights", np.ones(lower.size))
        is_censored = lower < self.columns.get("upper", lower)
        units, censored = (np.bincount(owners, each, len(self)) for each in (weights, weights * is_censored))
        return units.astype(np.float64), censored.astype(np.float64)

    def in_order(self, chosen: NDArray[np.intp]) -> "Samples":
        """The same samples, with the rows of the chosen ones sorted, so that their order leaves no trace."""
        starts = self.offsets.astype(np.intp)
        sizes = starts[chosen + 1] - starts[chosen]
        rows = np.arange(sizes.sum()) + np.repeat(starts[chosen] - (sizes.cumsum() - sizes), sizes)
        keys = [values[rows] for values in reversed(self.columns.values())]
        if (sizes == sizes[0]).all():
            tables = np.reshape(keys, (len(keys), chosen.size, -1))
            order = (np.lexsort(tables) + sizes[0] * np.arange(chosen.size)[:, None]).ravel()
        else:
            order = np.lexsort([*keys, np.repeat(chosen, sizes)])
        columns = {name: values.copy() for name, values in self.columns.items()}
        for values, key in zip(reversed(columns.values()), keys, strict=True):
            values[rows] = key[order]
        return replace(self, columns=columns)

    @classmethod
    def of(cls, data: Data) -> "Samples":
        columns, plan = present_columns(data), stated_plan(data)
        return cls(columns, np.array([0.0, len(data)]), len(data), {}, {0: plan} if plan else {})

    @classmethod
    def of_table(cls, **columns: Array) -> "Samples":
        """From tables with a sample a row, which are used as they are: the loader checks only `lower`."""
        count, size = columns["lower"].shape
        flat = {name: np.ascontiguousarray(table, np.float64).reshape(-1) for name, table in columns.items()}
        return cls(flat, np.arange(count + 1.0) * size, size)

    @classmethod
    def gather(cls, samples: object) -> "Samples":
        """From a 2-D array with a sample a row, or any sequence of samples and of errors in their place."""
        if type(samples) is np.ndarray and samples.ndim == 2 and samples.dtype.kind in "fiu":
            return cls.of_table(lower=samples.astype(np.float64, order="C"))
        if (
            hasattr(samples, "columns")
            or isinstance(samples, str | Mapping)
            or not isinstance(samples, Iterable)
        ):
            raise DataError(
                "fit_many takes a 2-D array with a sample a row, or a list of samples, "
                f"not {type(samples).__name__}"
            )
        read, sizes, faults, plans = [], [0], {}, {}
        for index, sample in enumerate(samples):
            if not isinstance(sample, Data) and isinstance(sample, Number | str):
                raise DataError(f"sample {index} is the single value {sample!r}: for one sample, use fit")
            try:
                if isinstance(sample, DataError):
                    raise sample
                read.append(as_data(sample))
                sizes.append(read[-1].lower.size)
                if plan := stated_plan(read[-1]):
                    plans[index] = plan
            except DataError as error:
                faults[index] = str(error)
                sizes.append(0)
        if len(read) == 1 and not faults:
            return cls.of(read[0])  # which may be too large to copy lightly
        names = ["lower", *["upper"] * any(data.upper is not data.lower for data in read)]
        names += [name for name in _WHEN_ABSENT if any(getattr(data, name) is not None for data in read)]
        columns = {name: np.concatenate([np.empty(0), *map(_filled(name), read)]) for name in names}
        return cls(columns, np.cumsum(sizes, dtype=np.float64), max(sizes), faults, plans)


def _filled(name: str) -> Callable[[Data], Array]:
    def values(data: Data) -> Array:
        present = getattr(data, name)
        return np.full(len(data), _WHEN_ABSENT[name]) if present is None else present

    return values
