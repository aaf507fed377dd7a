"""Which group each row is in: the combination of its cells in the columns of --by."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ogive.formats.reader.faults import Faults
from ogive.formats.reader.labels import as_label, doubt_lookalikes
from ogive.formats.reader.remedies import Remarks
from ogive.formats.reader.table import Column

Places = NDArray[np.intp]


class Grouping(NamedTuple):
    keys: list[tuple[str, ...]]
    places: Places

    def of_rows(self, rows: Places | slice) -> "Grouping":
        """With only the groups that occur in those rows, in order of appearance."""
        present, firsts, places = np.unique(self.places[rows], return_index=True, return_inverse=True)
        order = np.argsort(firsts)
        return Grouping([self.keys[place] for place in present[order]], np.argsort(order)[places])

    @property
    def labels(self) -> list[str]:
        joined = [", ".join(key) for key in self.keys]
        return joined if len(set(joined)) == len(joined) else [", ".join(map(repr, key)) for key in self.keys]


def read_groups(columns: list[Column], faults: Faults, remarks: Remarks) -> Grouping:
    grouping = Grouping([()], np.zeros(len(columns[0]), np.intp))
    for column in columns:
        labels, places = _labels(column, faults, remarks)
        pairs, combined = np.unique(grouping.places * len(labels) + places, return_inverse=True)
        keys = [(*grouping.keys[pair // len(labels)], labels[pair % len(labels)]) for pair in pairs.tolist()]
        grouping = Grouping(keys, combined)
    return grouping


def _labels(column: Column, faults: Faults, remarks: Remarks) -> tuple[list[str], Places]:
    cells, coded = column.coded()
    cleaned = [as_label(cell) for cell in cells]
    numbers = {label: number for number, label in enumerate(dict.fromkeys(cleaned))}
    places = np.array([numbers[label] for label in cleaned], np.intp)[coded]
    if "" in numbers:
        is_blank = places == numbers[""]
        # What is left of merged cells: each label once, at the head of its rows.
        if not is_blank[0] and (~is_blank).sum() == len(numbers) - 1 <= is_blank.sum():
            remarks.note(f"in column {column}, a blank cell was taken to continue the group above it")
            places = places[np.maximum.accumulate(np.where(is_blank, 0, np.arange(places.size)))]
        else:
            faults.add(is_blank, column, "the group is empty", "Fill it in", is_missing=True)
    doubt_lookalikes(numbers, "groups", remarks)
    return list(numbers), places
