"""The second process that fills the cache."""

import logging
import subprocess
import sys

import pytest

from ogive.cli import ahead
from ogive.runtime import store

USE = """
import logging, ogive
logging.basicConfig(level=logging.INFO)
ogive.family("rayleigh").fit([1, 2, 4]).gof()
"""


@pytest.fixture(autouse=True)
def cold_cache(monkeypatch, tmp_path, caplog):
    monkeypatch.setenv("OGIVE_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setattr(ahead, "available_threads", lambda: 2)
    caplog.set_level(logging.INFO, "ogive")


def test_it_compiles_the_kernels_of_a_fit_and_its_tests():
    with ahead.compiling_ahead(["exponential", "rayleigh"]) as helper:
        assert helper.process is None
        store.announce("compiling", "key")
        assert helper.process.wait(120) == 0
    said = subprocess.run([sys.executable, "-c", USE], capture_output=True, text=True, check=True).stderr
    compiled = {line.split()[-1] for line in said.splitlines() if "compiling" in line}
    assert "load_complete" in compiled and not compiled & {"logpdf_sum", "chart", "logcdf", "logsf"}


def test_it_does_not_outlive_the_command():
    with ahead.compiling_ahead(["exponential", "gamma", "gen_gamma"]) as helper:
        store.announce("compiling", "key")
    assert helper.process.returncode is not None


def test_the_command_goes_on_if_it_cannot_start(monkeypatch, tmp_path, caplog):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "absent"))
    with ahead.compiling_ahead(["exponential", "rayleigh"]) as helper:
        store.announce("compiling", "key")
    assert helper.process is None and "compiles on one core" in caplog.text
