"""Reading a paper file, and checking everything in it or in a manuscript."""

from __future__ import annotations

import inspect
import os
import tomllib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any

from ogive.api.catalogue import define
from ogive.api.catalogue import family as family_of
from ogive.api.family import Family, FamilyLike, kernels_of
from ogive.common.arguments import choice
from ogive.core.data import Data, as_data
from ogive.derive.check.referee import Finding
from ogive.derive.decoding import decoded
from ogive.runtime.errors import ArgumentError, DataError, FormulaError, OgiveError
from ogive.workflows.checking.fits import FIGURES, FitCheck, Row
from ogive.workflows.checking.formulas import SECONDS, FormulaCheck, Question, checked_seconds, request_of
from ogive.workflows.checking.manuscripts import SUFFIXES, Manuscript
from ogive.workflows.checking.reports import Item, PaperCheck, typeset_formulas

FORMAT = 1
MAX_FILE_BYTES = 1_000_000

_INHERITED = ("family", "syntax", "variable", "where", "data")
_PAPER_KEYS = ("format", "title", "authors", "note", "formula", "fit", *_INHERITED)
_ITEM_KEYS = ("label", "note", "possible_scan_fault", "family")
_FORMULA_KEYS = ("quantity", "printed", "syntax", "assume", "integer", "variable", "where")
_FIT_KEYS = ("data", "params", "se", "fixed", *FIGURES)


def check_paper(
    path: str | os.PathLike[str], *, seconds: float = SECONDS, family: FamilyLike | None = None
) -> PaperCheck:
    """Judge every formula and fit of a paper file, or every display of a LaTeX manuscript.

    `seconds` is the limit for each formula. `family` settles which family a manuscript is about.
    """
    return opened(path, seconds, family).check()


def opened(path: str | os.PathLike[str], seconds: float, family: FamilyLike | None) -> Paper | Manuscript:
    if not isinstance(path, str | os.PathLike):
        raise ArgumentError(f"a paper is given as the path of its TOML or LaTeX file, not {path!r}")
    if Path(path).suffix.lower() in SUFFIXES:
        definition = None if family is None else kernels_of(family).definition
        return Manuscript(Path(path), definition, checked_seconds(seconds))
    if family is not None:
        raise ArgumentError("a paper file names its own family: only a LaTeX manuscript is given one")
    return Paper(path, seconds)


@dataclass(frozen=True)
class _Task:
    label: str
    note: str
    possible_scan_fault: bool
    printed: str
    run: Callable[[], tuple[FormulaCheck | FitCheck, Finding | None]]


class Paper:
    """All of the file is read first, so that a slip in its last entry costs no waiting."""

    def __init__(self, path: str | os.PathLike[str], seconds: float) -> None:
        self.path, self._seconds = Path(path), checked_seconds(seconds)
        self._fields = self._read()
        with self._blaming(""):
            if (version := self._fields.get("format", FORMAT)) != FORMAT:
                raise FormulaError(
                    f"it has format {version}, and this ogive reads format {FORMAT}: upgrade it"
                )
            _only(self._fields, _PAPER_KEYS)
            self.title = _typed(self._fields, "title", str, self.path.stem)
            self.authors, self.note = (_typed(self._fields, key, str, "") for key in ("authors", "note"))
            entries = {kind: _typed(self._fields, kind, list, []) for kind in ("formula", "fit")}
            if not any(entries.values()):
                raise FormulaError("there is nothing to check: add a [[formula]] or a [[fit]]")
        self.tasks = [
            self._task(kind, number, entry)
            for kind in entries
            for number, entry in enumerate(entries[kind], 1)
        ]

    def __len__(self) -> int:
        return len(self.tasks)

    def _read(self) -> dict[str, Any]:
        try:
            with self.path.open("rb") as file:
                content = file.read(MAX_FILE_BYTES + 1)
            if len(content) > MAX_FILE_BYTES:
                raise FormulaError(
                    f"{self.path} is larger than the {MAX_FILE_BYTES:,} bytes that a paper may be"
                )
            # As decimals, figures keep the trailing zeros that show their rounding.
            return tomllib.loads(decoded(content), parse_float=Decimal)
        except OSError as error:
            raise FormulaError(f"cannot read {self.path}: {error.strerror}") from None
        except (UnicodeDecodeError, tomllib.TOMLDecodeError, RecursionError) as error:
            hint = "Put LaTeX in 'single quotes', which keep backslashes"
            raise FormulaError(f"{self.path} is not TOML: {error}. {hint}") from None

    @contextmanager
    def _blaming(self, label: str) -> Iterator[None]:
        try:
            yield
        except (OgiveError, OSError) as error:
            kind = DataError if isinstance(error, DataError | OSError) else FormulaError
            raise kind(f"{self.path}{label and ', '}{label}: {error}") from None

    def _task(self, kind: str, number: int, entry: Any) -> _Task:
        with self._blaming(f"{kind} {number}"):
            if not isinstance(entry, dict):
                raise FormulaError(f"write each one under [[{kind}]]")
            label = _typed(entry, "label", str, f"{kind} {number}")
        with self._blaming(label):
            _only(entry, (*_ITEM_KEYS, *(_FORMULA_KEYS if kind == "formula" else _FIT_KEYS)))
            fields = {key: self._fields[key] for key in _INHERITED if key in self._fields} | entry
            run = self._formula(fields) if kind == "formula" else self._fit(fields)
            note, is_doubtful = (
                _typed(entry, "note", str, ""),
                _typed(entry, "possible_scan_fault", bool, False),
            )
            return _Task(label, note, is_doubtful, entry.get("printed", ""), run)

    def _formula(self, fields: dict[str, Any]) -> Callable[[], tuple[FormulaCheck, Finding | None]]:
        options = {key: fields[key] for key in ("syntax", "assume", "integer", "variable") if key in fields}
        where = _typed(self._fields, "where", dict, {}) | _typed(fields, "where", dict, {})
        quantity, printed = (_typed(fields, key, str) for key in ("quantity", "printed"))
        definition = kernels_of(self._family(fields)).definition
        return Question(
            definition, request_of(quantity, printed, **options, where=where), self._seconds
        ).answer

    def _fit(self, fields: dict[str, Any]) -> Callable[[], tuple[FitCheck, None]]:
        figures = {key: value for key, value in fields.items() if key in FIGURES}
        estimates, family = _typed(fields, "params", dict), self._family(fields)
        row = Row(family, self._data(fields), estimates, fields.get("se"), fields.get("fixed"), figures)
        return lambda: (row.check(), None)

    def _family(self, fields: dict[str, Any]) -> Family:
        given = _floats(_typed(fields, "family", (str, dict)))
        if isinstance(given, str):
            return family_of(self.path.parent / given if given.lower().endswith(".toml") else given)
        _only(given, tuple(inspect.signature(define).parameters))
        _typed(given, "cdf", str)
        return define(**given)

    def _data(self, fields: dict[str, Any]) -> Data:
        from ogive.formats.reader import read_data

        given = _floats(_typed(fields, "data", (str, list, dict)))
        if isinstance(given, list):
            return as_data(given)
        options = {"file": given} if isinstance(given, str) else dict(given)
        _only(options, ("file", *list(inspect.signature(read_data).parameters)[1:]))
        file = _typed(options, "file", str)
        del options["file"]
        return read_data(self.path.parent / file, **options)

    def check(self, advance: Callable[[int], None] = lambda count: None) -> PaperCheck:
        items = []
        for task in self.tasks:
            with self._blaming(task.label):
                result, finding = task.run()
            marks = task.note, task.possible_scan_fault
            items.append(Item(task.label, result, *marks, None, task.printed, typeset_formulas(finding)))
            advance(1)
        return PaperCheck(self.title, self.authors, self.note, tuple(items))


def _only(fields: Mapping[str, Any], keys: tuple[str, ...]) -> None:
    for key in fields:
        choice("key", key, keys)


def _typed(fields: Mapping[str, Any], key: str, kind: type | tuple[type, ...], default: Any = None) -> Any:
    if (value := fields.get(key, default)) is None:
        raise FormulaError(f"{key} is missing")
    if not isinstance(value, kind):
        words = {str: "text", list: "a list", dict: "a table", bool: "true or false"}
        wanted = " or ".join(words[each] for each in (kind if isinstance(kind, tuple) else (kind,)))
        raise FormulaError(f"{key} must be {wanted}, not {_floats(value)!r}")
    return value


def _floats(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _floats(each) for key, each in value.items()}
    if isinstance(value, list):
        return list(map(_floats, value))
    return float(value) if isinstance(value, Decimal) else value
