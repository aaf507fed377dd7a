import os
import stat
import subprocess
import sys

import pytest

from ogive.runtime import store

# Prints a value, and whether anything had to be derived or compiled for it.
PROGRAM = """
import logging, sys, ogive
work = []
logging.getLogger("ogive").setLevel(logging.INFO)
logging.getLogger("ogive").addFilter(lambda record: hasattr(record, "is_progress") and work.append(record))
print(ogive.define("1 - exp(-rate*x)")(rate=2.0).logpdf(3.0).round(6), bool(work), "sympy" in sys.modules)
"""
BUILT, LOADED = "-5.306853 True True", "-5.306853 False False"


def launch(folder):
    environment = {**os.environ, "OGIVE_CACHE_DIR": str(folder)}
    return subprocess.Popen(
        [sys.executable, "-c", PROGRAM], env=environment, stdout=subprocess.PIPE, text=True
    )


def output(process):
    return process.communicate()[0].strip()


def test_racing_processes_fill_the_cache_and_damage_is_repaired(tmp_path):
    folder = tmp_path / "cache"
    assert {output(process)[:9] for process in [launch(folder), launch(folder)]} == {BUILT[:9]}
    assert output(launch(folder)) == LOADED
    assert {stat.S_IMODE(path.stat().st_mode) for path in (folder, *folder.iterdir())} == {0o700, 0o600}
    for path in folder.iterdir():
        content = bytearray(path.read_bytes())
        content[len(content) // 2] ^= 1
        path.write_bytes(content)
    assert [output(launch(folder)), output(launch(folder))] == [BUILT, LOADED]


def test_with_nowhere_to_write_things_still_work(tmp_path):
    (tmp_path / "file").touch()
    assert output(launch(tmp_path / "file" / "cache")) == BUILT


@pytest.mark.skipif(sys.platform == "win32", reason="POSIX permissions")
def test_a_folder_that_others_can_write_to_is_not_trusted(tmp_path, monkeypatch):
    monkeypatch.setenv("OGIVE_CACHE_DIR", str(tmp_path))
    store.save("key", b"code")
    assert store.load("key") == b"code"
    tmp_path.chmod(0o777)
    assert store.load("key") is None
