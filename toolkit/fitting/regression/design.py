"""The columns of a model's predictors, once its factors' levels are known: treatment coding, of full rank."""

import re
from collections.abc import Callable, Iterator
from functools import cached_property, lru_cache
from itertools import combinations, product
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ogive.core.data import Array, describe_row
from ogive.fitting.regression.factors import Factor
from ogive.fitting.regression.model import Model
from ogive.fitting.regression.table import Labels, Level, Table, as_labels, refuse_missing
from ogive.fitting.regression.terms import Term, term_name
from ogive.runtime.errors import DataError
from ogive.runtime.regression.records import MOST_COEFFICIENTS

INTERCEPT = "Intercept"
_NUMERAL = re.compile(r"\s*[-+]?[\d.,]*\d([eE][-+]?\d+)?\s*")

Values = dict[str, NDArray[Any]]
"""By factor: its numbers, or the place of each row's level."""
_Levels = tuple[tuple[str, tuple[Level, ...], type], ...]
"""The type tells 2 from 2.0, which name their columns differently."""
_Coding = dict[str, bool]
"""The categorical factors of a product, each with whether it keeps its reference level."""


class Coefficient(NamedTuple):
    param: str
    name: str
    parts: tuple[tuple[str, int | None], ...]
    """The factors whose product is its column, each with the place of a level if it is categorical."""


class Design:
    """Each free parameter has a span of coefficients, which begins with its intercept."""

    def __init__(self, model: Model, levels: _Levels) -> None:
        self._arguments = model, levels
        self.model, self.levels = model, {name: each for name, each, _ in levels}
        self._references = {f.name: self._reference(f) for f in model.factors if f.name in self.levels}
        self.coefficients: list[Coefficient] = []
        self.spans: dict[str, slice] = {}
        for param, formula in model.formulas.items():
            first, spanned = len(self.coefficients), {frozenset[str]()}
            for term, coding in [
                ((), {}),
                *((t, c) for t in formula.terms for c in self._codings(t, spanned)),
            ]:
                for coefficient in self._columns(param, term, coding):
                    self._add(coefficient, term)
            self.spans[param] = slice(first, len(self.coefficients))
        self.size = len(self.coefficients)
        self.names = {p: [each.name for each in self.coefficients[span]] for p, span in self.spans.items()}
        self.slopes = [c for c, each in enumerate(self.coefficients) if each.parts]
        self.offsets = {p: formula.offsets for p, formula in model.formulas.items() if formula.offsets}

    def __reduce__(self) -> tuple[Callable[..., "Design"], tuple[Model, _Levels]]:
        return Design, self._arguments

    def _reference(self, factor: Factor) -> int:
        levels = self.levels[factor.name]
        if len(levels) < 2:
            raise DataError(f"{factor.name} has the one level {levels[0]!r}, so it has no effect to estimate")
        numerals = [level for level in levels if isinstance(level, str) and _NUMERAL.fullmatch(level)]
        if not factor.role and 2 * len(numerals) > len(levels):
            raise DataError(
                f"column {factor.name!r} holds numbers as text, such as {numerals[0]!r}. Convert it, or "
                f"write C({factor.name}) to take them as levels"
            )
        if factor.reference is not None and factor.reference not in levels:
            raise DataError(
                f"the reference {factor.reference!r} is not a level of {factor.name}: {_some(levels)}"
            )
        return 0 if factor.reference is None else levels.index(factor.reference)

    def _codings(self, term: Term, spanned: set[frozenset[str]]) -> list[_Coding]:
        """A factor drops its reference level only where earlier terms already span the term without it."""
        names = [factor.name for factor in term]
        categorical, numeric = (
            [n for n in names if n in self.levels],
            {n for n in names if n not in self.levels},
        )
        codings: list[_Coding] = []
        for size in range(len(categorical) + 1):
            for subset in combinations(categorical, size):
                if (key := frozenset(numeric.union(subset))) not in spanned:
                    spanned.add(key)
                    _absorb(codings, dict.fromkeys(subset, False))
        return codings

    def _columns(self, param: str, term: Term, coding: _Coding) -> Iterator[Coefficient]:
        choices: list[list[tuple[str, tuple[str, int | None]]]] = []
        for name in (factor.name for factor in term):
            if name not in self.levels:
                choices.append([(name, (name, None))])
            elif name in coding:
                choices.append(
                    [
                        (f"{name}[{'' if coding[name] else 'T.'}{level}]", (name, place))
                        for place, level in enumerate(self.levels[name])
                        if coding[name] or place != self._references[name]
                    ]
                )
        for chosen in product(*choices[::-1]):  # so that the first factor varies fastest
            name = ":".join(label for label, _ in chosen[::-1]) or INTERCEPT
            yield Coefficient(param, name, tuple(part for _, part in chosen[::-1]))

    def _add(self, coefficient: Coefficient, term: Term) -> None:
        if len(self.coefficients) == MOST_COEFFICIENTS:
            counts = [
                f"{name} has {len(each):,} levels" for name, each in self.levels.items() if len(each) > 20
            ]
            raise DataError(
                f"a model may have up to {MOST_COEFFICIENTS} coefficients, and this one passes that at "
                f"{term_name(term) or 'the intercept'} of {coefficient.param}. "
                + "; ".join(["Use fewer terms or levels", *counts])
            )
        if coefficient.parts and coefficient.name == INTERCEPT:
            raise DataError(f"a column may not be called {INTERCEPT}, which every parameter has already")
        self.coefficients.append(coefficient)

    @cached_property
    def members(self) -> Array:
        """For each free parameter, a line that is 1 at its coefficients."""
        return np.array([[each.param == p for each in self.coefficients] for p in self.spans], np.float64)

    @cached_property
    def intercepts(self) -> list[int]:
        return [span.start for span in self.spans.values()]

    @cached_property
    def _to_intercepts(self) -> Array:
        return self.members.T @ np.eye(self.size)[self.intercepts]

    def recentred(self, lines: Array, shifts: Array) -> Array:
        """Lines of coefficients, restated for columns that are greater by `shifts`."""
        return lines - (lines * shifts).dot(self._to_intercepts)

    def label(self, c: int) -> str:
        """For a message."""
        param, name, _ = self.coefficients[c]
        return f"{name} of {param}" if param in self.model.varying else param

    def fill(self, values: Values, out: Array) -> None:
        """A line for each slope, then one for each parameter with an offset."""
        line = 0
        for _, _, parts in self.coefficients:
            if len(parts) == 1:
                ((name, place),) = parts
                out[line] = values[name] if place is None else values[name] == place
            elif parts:
                out[line] = 1.0
                with np.errstate(over="ignore", invalid="ignore"):  # whatever is not finite is refused later
                    for name, place in parts:
                        out[line] *= values[name] if place is None else values[name] == place
            line += bool(parts)
        for offsets in self.offsets.values():
            out[line] = sum(values[factor.name].astype(np.float64) for factor in offsets)
            line += 1

    def values_of(self, table: Table) -> Values:
        """For any rows, which must have only the levels of the fit."""
        values = {}
        for factor in self.model.factors:
            column = factor.values(table)
            if factor.name in self.levels:
                values[factor.name] = self._places(factor, as_labels(column))
            elif isinstance(column, Labels):
                raise DataError(f"column {factor.name!r} must be numbers, not {column.levels[0]!r}")
            else:
                refuse_missing(column, factor.name)
                values[factor.name] = column
        return values

    def _places(self, factor: Factor, labels: Labels) -> NDArray[np.intp]:
        known = {level: place for place, level in enumerate(self.levels[factor.name])}
        places = np.array([known.get(level, -1) for level in labels.levels], np.intp)[labels.codes]
        if (places < 0).any():
            row = int(places.argmin())
            raise DataError(
                f"{describe_row(row)}: " * (places.size > 1)
                + f"{factor.name} had no level {labels.levels[labels.codes[row]]!r} in the fit: "
                + _some(self.levels[factor.name]),
                row,
            )
        return places

    def matrices(self, table: Table, size: int) -> tuple[Array, Array]:
        """Each row's columns, with a 1 for each intercept, and its offset for each free parameter."""
        lines = np.empty((len(self.slopes) + len(self.offsets), size))
        self.fill(self.values_of(table), lines)
        if not np.isfinite(lines).all():
            raise DataError("a product of covariates is beyond the range of floating point")
        columns, offsets = np.ones((size, self.size)), np.zeros((size, len(self.spans)))
        columns[:, self.slopes] = lines[: len(self.slopes)].T
        offsets[:, [name in self.offsets for name in self.spans]] = lines[len(self.slopes) :].T
        return columns, offsets


def _absorb(codings: list[_Coding], new: _Coding) -> None:
    """A product without a factor, and one with all but its reference level, make one with every level."""
    for old in codings:
        extra = [name for name in new if name not in old]
        if len(extra) == 1 and not new[extra[0]] and old.items() <= new.items():
            codings.remove(old)
            _absorb(codings, new | {extra[0]: True})
            return
    codings.append(new)


def _some(levels: tuple[Level, ...]) -> str:
    return "its levels are " + ", ".join(map(repr, levels[:20])) + ", ..." * (len(levels) > 20)


_design = lru_cache(maxsize=64)(Design)


def design_of(model: Model, table: Table) -> tuple[Design, Values]:
    """The design that this table gives the model, with the values of its factors."""
    values, levels = {}, list[Any]()
    for factor in model.factors:
        column = factor.values(table)
        if isinstance(column, Labels):
            levels.append((factor.name, column.levels, type(column.levels[0])))
            column = column.codes
        values[factor.name] = column
    return _design(model, tuple(levels)), values
