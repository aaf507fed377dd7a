import logging
import os
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from ogive.runtime import files, store

A, B, C, D = (letter * 32 for letter in "abcd")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("OGIVE_CACHE_DIR", str(tmp_path))
    monkeypatch.delenv("OGIVE_CACHE_MB", raising=False)
    monkeypatch.setattr(store, "_warned", threading.Lock())
    return tmp_path


def test_an_entry_that_cannot_be_decoded_is_a_miss():
    assert store.save(A, b"twelve")
    assert store.load(A, bytes) == b"twelve"
    assert store.load(A, int) is None


def test_an_entry_under_another_name_is_a_miss(folder):
    store.save(A, b"code")
    (folder / f"{A}.ogive").rename(folder / f"{B}.ogive")
    assert store.load(B, bytes) is None


def test_the_least_recently_used_entry_goes_first(folder, monkeypatch):
    monkeypatch.setenv("OGIVE_CACHE_MB", "0.0035")
    for when, key in enumerate([A, B, C]):
        store.save(key, bytes(1000))
        os.utime(folder / f"{key}.ogive", (when, when))
    store.load(A, bytes)
    store.save(D, bytes(1000))
    assert {path.stem for path in folder.iterdir()} == {A, C, D}


def test_only_our_own_files_are_deleted(folder, monkeypatch):
    monkeypatch.setenv("OGIVE_CACHE_MB", "0.001")
    others = {folder / name for name in ("notes.txt", B, "thesis.ogive", f"{B}.ogive.bak")}
    abandoned, live = (folder / f".{key}{files.DRAFT_SUFFIX}" for key in (C, D))
    for path in (*others, abandoned):
        path.write_bytes(bytes(2000))
        os.utime(path, (0, 0))
    live.write_bytes(bytes(2000))
    store.save(A, b"code")
    assert set(folder.iterdir()) == {*others, live, folder / f"{A}.ogive"}


def test_racing_writers_and_evictions_give_whole_entries_or_misses(folder, monkeypatch):
    monkeypatch.setenv("OGIVE_CACHE_MB", "0.01")

    def work(turn):
        key = f"{turn % 7:032x}"
        return store.save(key, key.encode() * 100) and store.load(key, bytes) in (None, key.encode() * 100)

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(work, range(200)))
    assert 0 < sum(path.stat().st_size for path in folder.iterdir()) <= 10_000


@pytest.mark.skipif(sys.platform == "win32", reason="POSIX permissions")
def test_a_folder_that_others_can_write_to_is_not_trusted(folder, caplog):
    store.save(A, b"code")
    folder.chmod(0o777)
    assert store.load(A, bytes) is None
    assert not store.save(A, b"code")
    assert f"other users can write to {folder}" in caplog.text


@pytest.mark.parametrize("bound", ["1GB", "-1", "0", "nan"])
def test_a_bad_bound_is_named_once(bound, monkeypatch, caplog):
    monkeypatch.setenv("OGIVE_CACHE_MB", bound)
    assert not store.save(A, b"") and not store.save(B, b"")
    (record,) = caplog.records
    assert record.levelno == logging.WARNING
    assert f"OGIVE_CACHE_MB must be a positive number, not {bound!r}" in record.message
