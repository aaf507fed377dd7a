"""Replacing a file whole or not at all, without changing who may use it."""

import os
import stat
import sys
from contextlib import suppress
from pathlib import Path

DRAFT_SUFFIX = ".ogive-draft"
_ACCESS_LIST = "system.posix_acl_access"


def write_atomically(path: Path, content: bytes, *, private: bool = False) -> None:
    """Readers, and racing writers, see the old file or a whole new one.

    A link is written through, and an existing file keeps its permissions. A `private` file is instead made
    anew, for its owner alone.
    """
    target = path if private else Path(os.path.realpath(path))
    # Not `tempfile`. On Windows it retries a refusal two billion times, and a file made in one of its
    # folders keeps that folder's private access list.
    draft = target.with_name(f".{os.urandom(16).hex()}{DRAFT_SUFFIX}")
    try:
        is_replacing = not private and target.exists()
        mode = 0o600 if private or is_replacing else 0o666
        try:
            with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
                file.write(content)
                if is_replacing:
                    _copy_permissions(target, file.fileno())
            draft.replace(target)
        except BaseException:
            with suppress(OSError):  # the first error is the one to report
                draft.unlink()
            raise
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.fspath(path)) from None  # the draft's name says nothing


def _copy_permissions(original: Path, draft: int) -> None:
    if sys.platform == "win32":
        return  # a file takes its folder's access list
    status = original.stat()
    mode = stat.S_IMODE(status.st_mode)
    for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
        with suppress(OSError):  # only a member may choose a group, and only root an owner
            os.fchown(draft, owner, group)
    if os.fstat(draft).st_gid != status.st_gid:
        mode &= ~stat.S_IRWXG | (mode & stat.S_IRWXO) << 3  # another group gets no more than anyone had
    if sys.platform == "linux":
        # With an access list, the group's bits are a limit on its entries. Alone they would be a grant.
        if _has_access_list(original):
            os.setxattr(draft, _ACCESS_LIST, os.getxattr(original, _ACCESS_LIST))
        elif _has_access_list(draft):
            os.removexattr(draft, _ACCESS_LIST)
    with suppress(OSError):  # FAT has no modes; the draft's own is the narrowest
        os.fchmod(draft, mode)


def _has_access_list(file: Path | int) -> bool:
    with suppress(OSError):  # a file system with no attributes
        return sys.platform == "linux" and _ACCESS_LIST in os.listxattr(file)
    return False
