"""A private per-user cache of byte strings, of bounded size, filed under the hash of what produced them."""

import hashlib
import logging
import os
import re
import stat
import sys
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from ogive.runtime.files import DRAFT_SUFFIX, write_atomically
from ogive.runtime.layout import KERNEL_FORMAT
from ogive.runtime.sources import source_digest

_DEFAULT_MEGABYTES = 256
_SUFFIX = ".ogive"
_OURS = re.compile(rf"\.?[0-9a-f]{{32}}({re.escape(_SUFFIX)}|{re.escape(DRAFT_SUFFIX)})")
_PROBE = "0" * 32
_ABANDONED_AFTER_SECONDS = 3600
_CHECKSUM_BYTES = hashlib.sha256().digest_size

_log = logging.getLogger("ogive")
_warned = threading.Lock()  # taken by the first warning, for good

Value = TypeVar("Value")


class _UnusableError(Exception):
    """Why the cache cannot be used, where the system has not said."""


def key_for(parts: Iterable[str], *inputs: object) -> str | None:
    """The key of what these parts of the source make from these inputs; None if the source has changed."""
    if (source := source_digest(parts)) is None:
        return None
    return hashlib.sha256(repr((source, KERNEL_FORMAT, sys.version, inputs)).encode()).hexdigest()[:32]


def location() -> Path:
    if chosen := os.environ.get("OGIVE_CACHE_DIR"):
        return Path(chosen)
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home(), "ogive", "Cache")
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Caches" / "ogive"
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "ogive")


def load(key: str | None, decode: Callable[[bytes], Value]) -> Value | None:
    """What was saved, decoded, or None if that fails for any reason: the caller then rebuilds it."""
    try:
        path = _path_of(key)
        entry = path.read_bytes()
        checksum, content = entry[:_CHECKSUM_BYTES], entry[_CHECKSUM_BYTES:]
        if checksum != _checksum(path, content):
            raise _UnusableError(f"{path} is damaged")
        value = decode(content)
    except Exception as error:
        _log.debug("cache miss: %r", error)
        return None
    with suppress(OSError):  # a read-only cache still serves
        os.utime(path)  # marks it as used, which access times do not on most systems
    return value


def announce(work: str, key: str | None) -> None:
    """Log that an entry is about to be built, and whether it will be kept."""
    is_kept = save(key and _PROBE, b"")  # only a write tells
    _log.info(work, extra={"is_progress": True, "is_repeated": not is_kept})


def save(key: str | None, content: bytes) -> bool:
    """Whether the entry was written. If not, work is repeated in each process and nothing else changes."""
    try:
        path, bound = _path_of(key), _bound()
        write_atomically(path, _checksum(path, content) + content, private=True)
        _evict(path.parent, bound)
    except (OSError, RuntimeError, _UnusableError) as error:  # RuntimeError: no home folder
        # Not `warnings.warn`, which a filter may turn into an error: the result is unaffected.
        if _warned.acquire(blocking=False):
            _log.warning("ogive cannot use its cache, so compiled code is not kept: %s", _reason(error))
        return False
    return True


def _reason(error: Exception) -> str:
    if isinstance(error, _UnusableError):
        return str(error)
    return f"{error}. Set OGIVE_CACHE_DIR to a folder that you can write to"


def _path_of(key: str | None) -> Path:
    """The cache holds code, so a folder that someone else could write to is refused."""
    if key is None:
        raise _UnusableError("its source has changed since it was imported, or is unreadable. Restart Python")
    folder = location()
    # On Windows 0o700 sets an access list that shuts a sandboxed process out of its own folder.
    folder.mkdir(mode=0o777 if sys.platform == "win32" else 0o700, parents=True, exist_ok=True)
    if sys.platform != "win32":
        status = folder.stat()
        if status.st_uid != os.geteuid() or status.st_mode & (stat.S_IWGRP | stat.S_IWOTH):
            raise _UnusableError(
                f"other users can write to {folder}. Set OGIVE_CACHE_DIR to a private folder"
            )
    return folder / f"{key}{_SUFFIX}"


def _checksum(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + content).digest()


def _bound() -> float:
    """In bytes."""
    text = os.environ.get("OGIVE_CACHE_MB") or _DEFAULT_MEGABYTES
    with suppress(ValueError):
        if float(text) > 0:
            return float(text) * 1e6
    raise _UnusableError(f"OGIVE_CACHE_MB must be a positive number, not {text!r}")


def _evict(folder: Path, bound: float) -> None:
    """Delete the least recently used entries beyond the bound, and drafts whose writers were killed.

    No lock is needed: an entry is read in one go, and one that another process has deleted is a miss.
    """
    entries = []
    for name in filter(_OURS.fullmatch, os.listdir(folder)):
        with suppress(OSError):  # already gone
            status = os.lstat(os.path.join(folder, name))
            if name.endswith(_SUFFIX):
                entries.append((status.st_mtime_ns, status.st_size, name))
            elif time.time() - status.st_mtime > _ABANDONED_AFTER_SECONDS:
                (folder / name).unlink()
    for _, size, name in sorted(entries, reverse=True):
        bound -= size
        if bound < 0:
            with suppress(OSError):  # already gone, or on Windows being read
                (folder / name).unlink()
