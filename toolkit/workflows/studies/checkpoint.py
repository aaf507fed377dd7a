"""A study's progress, and the JSON file that keeps it. docs/studies.md describes the format."""

from __future__ import annotations

import hashlib
import json
import math
import os
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ogive.common.messages import listed, warn
from ogive.common.version import VERSION
from ogive.runtime.errors import ArgumentError, OgiveError
from ogive.runtime.files import write_atomically
from ogive.workflows.studies.tally import Bins, Histogram, Moments, Performance, Tally

FORMAT = 1
_KIND = "ogive study checkpoint"
_SECONDS_BETWEEN_SAVES = 2.0


@dataclass(frozen=True)
class Progress:
    """The rows of the first `cells` cells, and the tally so far of the next."""

    seed: int
    cells: int = 0
    rows: list[dict[str, Any]] = field(default_factory=list)
    tally: Tally | None = None

    @property
    def replications(self) -> int:
        return self.tally.replications if self.tally else 0


class Checkpoint:
    def __init__(self, path: str | os.PathLike[str], design: dict[str, Any]) -> None:
        if not isinstance(path, str | os.PathLike):
            raise ArgumentError(f"checkpoint must be the path of a file, not {path!r}")
        self._path, self._design = Path(path), design
        self._due, self._saved = 0.0, Progress(-1)

    def open(self, seed: int, *, is_seed_chosen: bool) -> Progress:
        """What the file holds. A new one is written at once, so that a bad path fails before any work."""
        if not self._path.exists():
            self.save(Progress(seed))
            return self._saved
        document = self._read()
        expected = {**self._design, "seed": seed if is_seed_chosen else document["design"]["seed"]}
        if changed := [key for key, value in expected.items() if document["design"].get(key) != value]:
            raise ArgumentError(
                f"the checkpoint {self._path} is of a study that differs in {listed(changed)}. Repeat that "
                "study's options, or name another file"
            )
        if document["ogive"] != VERSION:
            message = (
                f"the checkpoint {self._path} was written by ogive {document['ogive']}, whose estimates may "
                f"differ from those of {VERSION}"
            )
            warn(message)
        rows, tally = _restored(document["rows"]), _restored(document["tally"])
        self._saved = Progress(expected["seed"], document["cells"], rows, tally and _tally_from(tally))
        return self._saved

    def _read(self) -> dict[str, Any]:
        try:
            document = json.loads(self._path.read_bytes())
        except OSError as error:
            raise OgiveError(f"cannot read the checkpoint {self._path}: {error.strerror}") from None
        except (ValueError, RecursionError):
            document = None
        if not isinstance(document, dict) or document.get("kind") != _KIND:
            raise ArgumentError(
                f"{self._path} is not a study's checkpoint, or is damaged. It is untouched: name another file"
            )
        if isinstance(document.get("format"), int) and document["format"] > FORMAT:
            raise ArgumentError(
                f"the checkpoint {self._path} has format {document['format']}, and this ogive reads up to "
                f"{FORMAT}: upgrade ogive"
            )
        if document.pop("sha256", None) != _checksum(document):
            raise ArgumentError(f"the checkpoint {self._path} is damaged. Delete it to begin the study again")
        return document

    def save_if_due(self, progress: Progress) -> None:
        if time.monotonic() >= self._due:
            self.save(progress)

    def save(self, progress: Progress) -> None:
        if progress is self._saved:
            return
        started = time.monotonic()
        document = {
            "kind": _KIND,
            "format": FORMAT,
            "ogive": VERSION,
            "design": {**self._design, "seed": progress.seed},
            "cells": progress.cells,
            "rows": _plain(progress.rows),
            "tally": _plain(progress.tally),
        }
        text = json.dumps({**document, "sha256": _checksum(document)}, allow_nan=False)
        try:
            write_atomically(self._path, text.encode() + b"\n")
        except OSError as error:
            raise OgiveError(f"cannot write the checkpoint {self._path}: {error.strerror}") from None
        # Saving may take a twentieth of the time at most.
        self._due = started + max(_SECONDS_BETWEEN_SAVES, 20 * (time.monotonic() - started))
        self._saved = progress


def _checksum(document: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps(document, sort_keys=True).encode()).hexdigest()


def _plain(value: Any) -> Any:
    """As strict JSON, which has no NaN or infinity of its own."""
    if isinstance(value, Histogram):
        return _plain(value.bins()._asdict())
    if isinstance(value, Tally | Performance | Moments):
        return _plain(vars(value))
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, np.ndarray):
        return value.tolist() if np.isfinite(value).all() else _plain(value.tolist())
    if isinstance(value, list):
        return list(map(_plain, value))
    return {"$float": repr(value)} if isinstance(value, float) and not math.isfinite(value) else value


def _restored(value: Any) -> Any:
    if isinstance(value, list):
        return list(map(_restored, value))
    if isinstance(value, dict) and "$float" in value:
        return math.nan if value["$float"] == "nan" else float(value["$float"])
    return {key: _restored(item) for key, item in value.items()} if isinstance(value, dict) else value


def _tally_from(fields: dict[str, Any]) -> Tally:
    def part(value: Any) -> Any:
        if isinstance(value, dict) and "values" in value:
            return Histogram((Bins(np.array(value["values"], float), np.array(value["counts"], np.int64)),))
        return Moments(**value) if isinstance(value, dict) else value

    params = {
        name: Performance(**{key: part(value) for key, value in parts.items()})
        for name, parts in fields["params"].items()
    }
    return Tally(fields["replications"], fields["counts"], params)
