"""Compiling beside the user's own Numba settings, and under Ctrl-C."""

import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numba
import numpy as np
import pytest
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler_lock import global_compiler_lock

from ogive.cli.interrupts import interruptible
from ogive.runtime.interrupts import uninterrupted
from ogive.runtime.jit import kernel
from ogive.runtime.jit.settings import compiling

PROGRAM = """
import numba, ogive
from scipy.special import gammaincc
dist = ogive.family("gamma")(delta=2.5, lam=1.0)
assert all(abs(dist.sf(x) / gammaincc(2.5, x) - 1) < 1e-13 for x in (0.1, 3.0, 40.0))
print(type(numba.njit(lambda: 0)).__name__)
"""
BOUNDS = """
try:
    numba.njit(lambda values: values[min(3, 4)])(__import__("numpy").zeros(3))
except IndexError:
    print("checked")
"""


@pytest.mark.parametrize(
    ("settings", "after", "expected"),
    [
        ("DISABLE_JIT=1", "", "function"),
        ("BOUNDSCHECK=1 DEBUGINFO=1 OPT=0 CPU_NAME=generic", BOUNDS, "CPUDispatcher checked"),
    ],
    ids=["disabled", "debugging"],
)
def test_a_cold_start_works_and_users_code_keeps_its_settings(settings, after, expected, tmp_path):
    variables = dict(f"NUMBA_{setting}".split("=") for setting in settings.split())
    environment = {**os.environ, "OGIVE_CACHE_DIR": str(tmp_path), **variables}
    done = subprocess.run(
        [sys.executable, "-c", PROGRAM + after], env=environment, capture_output=True, text=True
    )
    assert done.stdout.split() == expected.split(), done.stderr


def test_jit_stays_disabled_for_other_threads_while_we_compile(monkeypatch):
    def function():
        pass

    numba.config.reload_config()
    monkeypatch.setattr(numba.config, "DISABLE_JIT", 1)
    with global_compiler_lock, compiling(), ThreadPoolExecutor(1) as pool:
        assert numba.njit(function) is not function
        assert pool.submit(numba.njit, function).result() is function
    assert numba.config.DISABLE_JIT == 1


@pytest.fixture
def ctrl_c():
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield lambda: signal.raise_signal(signal.SIGINT)
    signal.signal(signal.SIGINT, previous)


@pytest.mark.parametrize("is_cached", [False, True])
def test_ctrl_c_as_llvm_hands_over_code_is_raised_and_a_retry_works(is_cached, ctrl_c, tmp_path, monkeypatch):
    def seven(theta, rows, stride, count, out):
        out[0] = 7.0

    def is_caching(_library):
        if sys._getframe(1).f_code.co_name.endswith("_hook"):  # called back from LLVM
            ctrl_c()
        return True

    monkeypatch.setenv("OGIVE_CACHE_DIR", str(tmp_path))
    if is_cached:
        assert kernel(seven).address
    function, out = kernel(seven), np.zeros(1)
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        attribute = property(is_caching, lambda *_: None)
        patch.setattr(JITCodeLibrary, "_object_caching_enabled", attribute, raising=False)
        function(0, 0, 0, 0, out.ctypes.data)
    function(0, 0, 0, 0, out.ctypes.data)
    assert out[0] == 7.0 and signal.getsignal(signal.SIGINT) is signal.default_int_handler


def test_an_ignored_signal_stays_ignored(ctrl_c):
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with uninterrupted():
        ctrl_c()
    assert signal.getsignal(signal.SIGINT) is signal.SIG_IGN


def test_the_command_exits_130_when_a_library_disguises_ctrl_c(ctrl_c, capsys):
    with pytest.raises(SystemExit) as caught, interruptible():
        try:
            ctrl_c()
        except KeyboardInterrupt:
            raise ImportError("initialization failed") from None
    assert caught.value.code == 130 and capsys.readouterr().err == "interrupted\n"
