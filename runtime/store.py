"""A private per-user cache of byte strings, filed under the hash of what produced them."""

import hashlib
import logging
import os
import stat
import sys
import tempfile
from functools import cache
from pathlib import Path

_log = logging.getLogger("ogive")
_CHECKSUM_BYTES = hashlib.sha256().digest_size


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:32]


@cache
def source_digest(folder: Path) -> str:
    """Changes whenever any Python file in or below the folder does."""
    return digest(*(path.read_bytes() for path in sorted(folder.rglob("*.py"))))


def location() -> Path:
    if chosen := os.environ.get("OGIVE_CACHE_DIR"):
        return Path(chosen)
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home(), "ogive", "Cache")
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Caches" / "ogive"
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "ogive")


def _private_folder() -> Path:
    """The cache holds code, so a folder that someone else could write to is refused."""
    folder = location()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    if sys.platform != "win32":
        status = folder.stat()
        if status.st_uid != os.geteuid() or status.st_mode & (stat.S_IWGRP | stat.S_IWOTH):
            raise PermissionError(f"other users can write to {folder}")
    return folder


def load(key: str) -> bytes | None:
    """What was saved, or None if it is missing, unreadable or damaged: the caller then rebuilds it."""
    try:
        entry = (_private_folder() / key).read_bytes()
    except (OSError, RuntimeError) as error:  # RuntimeError: no home folder
        _log.debug("cache miss: %s", error)
        return None
    checksum, content = entry[:_CHECKSUM_BYTES], entry[_CHECKSUM_BYTES:]
    return content if checksum == _checksum(key, content) else None


def save(key: str, content: bytes) -> None:
    """Without a place to write, work is repeated in each process and nothing else changes."""
    try:
        write_atomically(_private_folder() / key, _checksum(key, content) + content, private=True)
    except (OSError, RuntimeError) as error:
        _log.info("not cached: %s", error)


def _checksum(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode() + content).digest()


def write_atomically(path: Path, content: bytes, *, private: bool = False) -> None:
    """Readers, and racing writers, see the old file or a whole new one."""
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".ogive-") as staging:
        draft = Path(staging, path.name)
        draft.touch(0o600 if private else 0o666)
        draft.write_bytes(content)
        draft.replace(path)
