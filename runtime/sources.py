"""Hashes of ogive's own source, for the cache's keys, that describe the code which this process runs.

Modules are imported when first needed, so after an upgrade a process may run any mixture of old and new ones.
No hash describes that. The files are therefore stamped at the start, and a hash is given only while they
still bear those stamps.

A *part* is hashed as a whole: `ogive.derive`, or a subpackage or module of `ogive.runtime`.
"""

import hashlib
import os
import re
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.util import find_spec

_PART = re.compile(r"ogive\.(?:derive|runtime\.\w+)\b")
_IMPORT = re.compile(r"\n *(?:from|import) (ogive[\w.]*)(?: import (\([^)]*|.*))?")  # Ruff holds this form


def part_of(module: str) -> str | None:
    """The part that a module belongs to, if any."""
    return match[0] if (match := _PART.match(module)) else None


def source_digest(parts: Iterable[str]) -> str | None:
    """A hash of these parts and of all that they import, or None if any has changed since the start."""
    digests, pending = {}, set(parts)
    try:
        while pending:
            part = pending.pop()
            digests[part], imported = _read(part)
            if any(_stamp(path) != stamp for path, stamp in _STAMPS[part].items()):
                return None
            pending |= imported - digests.keys()
    except (OSError, KeyError, UnicodeError):  # a file has gone, is new or is half written
        return None
    return hashlib.sha256(repr(sorted(digests.items())).encode()).hexdigest()


@cache
def _read(part: str) -> tuple[str, set[str]]:
    """A part's own hash, and the parts that it imports."""
    text = ""
    for path in sorted(_STAMPS[part]):
        with open(path, encoding="utf-8") as file:
            text += f"\0\n{file.read()}"
    imported = {
        part_of(f"{module}.{name}")
        for module, names in _IMPORT.findall(text)
        for name in re.split(r"\W+", names)
    }
    return hashlib.sha256(text.encode()).hexdigest(), _STAMPS.keys() & imported


def _stamp(path: str) -> tuple[int, ...]:
    status = os.stat(path)
    return status.st_mtime_ns, status.st_size, status.st_ino  # not ctime, which a new hard link moves


def _modules(package: str, folder: str) -> Iterator[tuple[str, str]]:
    """The name and path of each module in or below a package's folder."""
    for entry in os.scandir(folder):
        stem = entry.name.removesuffix(".py")
        if not stem.isidentifier() or stem == "__pycache__":
            continue
        if entry.is_dir():
            yield from _modules(f"{package}.{stem}", entry.path)
        elif stem != entry.name:
            yield f"{package}.{stem}", entry.path


def _stamp_parts() -> dict[str, dict[str, tuple[int, ...]]]:
    stamps: dict[str, dict[str, tuple[int, ...]]] = {}
    for package in ("ogive.derive", "ogive.runtime"):
        spec = find_spec(package)
        if spec and spec.origin and os.path.isfile(spec.origin):  # not so in an archive
            for module, path in _modules(package, os.path.dirname(spec.origin)):
                stamps.setdefault(part_of(module) or package, {})[path] = _stamp(path)
    return stamps


_STAMPS = _stamp_parts()
