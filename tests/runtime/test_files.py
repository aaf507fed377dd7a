import errno
import os
import stat
import struct
import sys

import pytest

import ogive
from ogive.derive.generate import Change
from ogive.runtime.files import write_atomically

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="POSIX permissions")
as_root = pytest.mark.skipif(sys.platform == "win32" or os.geteuid() != 0, reason="gives a file away")


def mode_of(path):
    return stat.S_IMODE(path.stat().st_mode)


def refuse(*_):
    raise PermissionError(errno.EPERM, "Operation not permitted")


@pytest.fixture
def old(tmp_path):
    (path := tmp_path / "old").write_bytes(b"old")
    return path


WRITERS = {
    "fit": lambda path: ogive.family("exponential").fit([1, 2, 3]).save(path),
    "module": lambda path: Change(path, "stale", "pass").apply(),
    "bytes": lambda path: write_atomically(path, b"new"),
}


@pytest.mark.parametrize("mode", [0o600, 0o640, 0o664, 0o755])
@pytest.mark.parametrize("writer", WRITERS)
def test_a_file_keeps_its_mode_and_its_links(old, writer, mode):
    old.chmod(mode)
    (link := old.with_name("link")).symlink_to(old)
    WRITERS[writer](link)
    assert old.read_bytes() != b"old" and mode_of(old) == mode and link.is_symlink()
    assert set(old.parent.iterdir()) == {old, link}


def test_a_new_file_has_the_usual_mode(old):
    write_atomically(new := old.with_name("n" * 250), b"new")
    assert mode_of(new) == mode_of(old)


@as_root
def test_a_file_keeps_its_owner_and_group(old):
    os.chown(old, 1234, 5678)
    write_atomically(old, b"new")
    assert (old.stat().st_uid, old.stat().st_gid) == (1234, 5678)


@as_root
def test_a_group_that_cannot_be_kept_passes_its_rights_to_no_other(old, monkeypatch):
    os.chown(old, -1, 5678)
    old.chmod(0o664)
    monkeypatch.setattr(os, "fchown", refuse)
    write_atomically(old, b"new")
    assert mode_of(old) == 0o644


@pytest.mark.skipif(sys.platform != "linux", reason="Linux's access lists")
def test_a_file_keeps_its_access_list(old):
    # The owner and user 1234 may write, and the group may not read, though the mode shows 660.
    entries = [(1, 6, -1), (2, 6, 1234), (4, 0, -1), (16, 6, -1), (32, 0, -1)]
    access = struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries)
    try:
        os.setxattr(old, "system.posix_acl_access", access)
    except OSError:
        pytest.skip("this file system has no access lists")
    write_atomically(old, b"new")
    assert os.getxattr(old, "system.posix_acl_access") == access


@pytest.mark.parametrize("step", ["open", "replace"])
def test_a_refusal_is_final_names_the_file_and_leaves_all_as_it_was(old, step, monkeypatch):
    attempts = []
    with monkeypatch.context() as patch, pytest.raises(PermissionError) as caught:
        patch.setattr(os, step, lambda *arguments: attempts.append(arguments) or refuse())
        write_atomically(old, b"new")
    assert len(attempts) == 1 and caught.value.filename == str(old)
    assert list(old.parent.iterdir()) == [old] and old.read_bytes() == b"old"


def test_a_write_that_fails_half_way_leaves_the_old_file(old):
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, limits[1]))
    try:
        with pytest.raises(OSError, match="too large"):
            write_atomically(old, bytes(200))
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert list(old.parent.iterdir()) == [old] and old.read_bytes() == b"old"
