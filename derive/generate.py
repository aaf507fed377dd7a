"""Keeping a folder of generated modules in step with the family files that they come from."""

import keyword
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from ogive.derive.build import build_definition
from ogive.derive.compiler import BANNER, write_module
from ogive.derive.definition import Definition
from ogive.derive.files import SHIPPED, read_family_file
from ogive.derive.row_compiler import write_row_module
from ogive.runtime.errors import FormulaError
from ogive.runtime.files import write_atomically

Writer = Callable[[Definition], str]


@dataclass(frozen=True)
class Change:
    """A module that is missing, stale or orphaned, with what it should hold."""

    path: Path
    state: str
    source: str | None

    def apply(self) -> None:
        if self.source is None:
            self.path.unlink()
        else:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(self.path, self.source.encode())


def pending_changes(
    files: Iterable[Path], folder: Path, *, find_orphans: bool, write: Writer = write_module
) -> list[Change]:
    changes, wanted = [], set()
    for file in files:
        if not re.fullmatch(r"[A-Za-z]\w*", file.stem, re.ASCII) or keyword.iskeyword(file.stem):
            raise FormulaError(
                f"{file.name} cannot name a Python module: use a letter, then letters, digits or _"
            )
        path = folder / f"{file.stem}.py"
        if path in wanted:
            raise FormulaError(f"two family files would both be written to {path}: rename one")
        wanted.add(path)
        if path.exists() and not find_orphans and not _is_generated(path):
            raise FormulaError(f"{path} was not written by ogive, and is left alone: rename {file.name}")
        source = _source_of(file, write)
        if not path.exists() or path.read_text("utf-8", "replace") != source:
            changes.append(Change(path, "stale" if path.exists() else "missing", source))
    others = sorted(set(folder.glob("*.py")) - wanted - {folder / "__init__.py"}) if find_orphans else []
    return changes + [Change(path, "orphaned", None) for path in others]


def shipped_changes(folder: Path) -> list[Change]:
    """Only shipped families keep their row kernels in files. Those of others are derived on first use."""
    files = sorted(SHIPPED.glob("*.toml"))
    return [
        *pending_changes(files, folder, find_orphans=True),
        *pending_changes(files, folder / "rows", find_orphans=True, write=write_row_module),
    ]


def _source_of(file: Path, write: Writer) -> str:
    fields = read_family_file(file)
    try:
        return write(build_definition(fields)[0])
    except FormulaError as error:
        raise FormulaError(f"{file}: {error}") from None


def _is_generated(path: Path) -> bool:
    return path.read_text("utf-8", "replace").startswith(BANNER)
