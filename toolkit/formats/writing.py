"""Writing the files that users ask for."""

import errno
import os
from pathlib import Path

from ogive.runtime.files import write_atomically


def writable(path: str | os.PathLike[str]) -> Path:
    """Where the file would go, through any link. Raises the `OSError` that writing it would deserve."""
    target = Path(os.path.realpath(path))
    if not target.parent.is_dir():
        raise FileNotFoundError(errno.ENOENT, "There is no folder for", os.fspath(path))
    if target.exists() and not target.is_file():  # a rename would put a file in the place of a device
        raise FileExistsError(errno.EEXIST, "Not an ordinary file", os.fspath(path))
    if not os.access(target.parent, os.W_OK) or (target.exists() and not os.access(target, os.W_OK)):
        raise PermissionError(errno.EACCES, "No permission to write", os.fspath(path))
    return target


def write_file(path: str | os.PathLike[str], content: bytes) -> None:
    """An existing file is replaced whole or not at all, and keeps its permissions."""
    write_atomically(writable(path), content)
