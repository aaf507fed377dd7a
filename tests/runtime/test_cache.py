import logging
import os
import shutil
import stat
import subprocess
import sys
from pathlib import Path

import llvmlite
import mpmath
import numba
import numpy as np
import pytest
import sympy

import ogive
from ogive import derive, generated, runtime
from ogive.core.derived import derive_module, module_from_source
from ogive.runtime import store
from ogive.runtime.jit.cache import key_of

# Prints a value, and whether anything had to be derived or compiled for it.
PROGRAM = """
import logging, sys, ogive
work = []
logging.getLogger("ogive").setLevel(logging.INFO)
logging.getLogger("ogive").addFilter(lambda record: not hasattr(record, "is_progress") or work.append(record))
print(ogive.define("1 - exp(-rate*x)")(rate=2.0).logpdf(3.0).round(6), bool(work), "sympy" in sys.modules)
"""
BUILT, LOADED = "-5.306853 True True", "-5.306853 False False"


def launch(folder):
    environment = {**os.environ, "OGIVE_CACHE_DIR": str(folder)}
    return subprocess.Popen(
        [sys.executable, "-c", PROGRAM],
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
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


def test_with_nowhere_to_write_things_still_work_and_the_user_is_told_once(tmp_path):
    (tmp_path / "file").touch()
    out, err = launch(tmp_path / "file" / "cache").communicate()
    assert out.strip() == BUILT
    assert err.count("\n") == 1 and "cannot use its cache" in err and str(tmp_path / "file") in err


def test_the_command_promises_no_cache_that_it_lacks(tmp_path):
    (tmp_path / "file").touch()
    program = """
from ogive import family
from ogive.cli.progress import announcing
with announcing():
    family("exponential")(lam=1).logpdf(1)
"""
    lines = python(program, OGIVE_CACHE_DIR=tmp_path / "file").stderr.splitlines()
    assert lines[0].startswith("warning: ogive cannot use its cache") and lines[1:] == ["compiling ..."]


def python(program, **variables):
    environment = {**os.environ, **{name: str(value) for name, value in variables.items()}}
    done = subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done


KERNEL = """
from ogive.runtime import ops
FACTOR = {}
@ops.kernel
def scaled(theta, rows, stride, count, out):
    out[0] = FACTOR * ops.exp(0.0)
"""


def scaled(factor):
    out = np.zeros(1)
    module_from_source(KERNEL.format(factor)).scaled(0, 0, 0, 0, out.ctypes.data)
    return out[0]


@pytest.fixture
def work(tmp_path, monkeypatch, caplog):
    """With an empty cache: whether calling a function had to build anything."""
    monkeypatch.setenv("OGIVE_CACHE_DIR", str(tmp_path))
    caplog.set_level(logging.INFO, "ogive")

    def has_built(function, *arguments):
        caplog.clear()
        function(*arguments)
        return bool(caplog.records)

    return has_built


def test_a_kernel_is_keyed_by_the_constants_that_it_names(work):
    assert [scaled(2.0), scaled(3.0)] == [2.0, 3.0]
    assert not work(scaled, 2.0)


@pytest.mark.parametrize(
    ("owner", "name"),
    [
        *((library, "__version__") for library in (np, numba, llvmlite)),
        *((numba.config, setting) for setting in ("OPT", "BOUNDSCHECK", "DEBUGINFO_DEFAULT", "CPU_NAME")),
        (store, "KERNEL_FORMAT"),
    ],
)
def test_machine_code_is_keyed_by_versions_and_settings(owner, name, monkeypatch):
    function = module_from_source(KERNEL.format(1)).scaled.function
    before = key_of(function)
    monkeypatch.setattr(owner, name, "other")
    assert key_of(function) not in (before, None)


FIELDS = {"cdf": "1 - exp(-rate*x)", "name": "custom"}


@pytest.mark.parametrize("library", [sympy, mpmath, np])
def test_a_derived_module_is_keyed_by_versions(library, work, monkeypatch):
    assert [work(derive_module, FIELDS), work(derive_module, FIELDS)] == [True, False]
    monkeypatch.setattr(library, "__version__", library.__version__ + ".1")
    assert work(derive_module, FIELDS)


@pytest.mark.parametrize("content", [b"", b"cno_such_module\nname\n.", b'["import gone", ""]', b'["", ""]'])
def test_a_whole_entry_that_fails_to_load_is_rebuilt(content, work, tmp_path):
    def use():
        assert scaled(2.0) == 2.0 and derive_module(FIELDS)[0].DEFINITION["params"] == ["rate"]

    use()
    for path in list(tmp_path.iterdir()):
        store.save(path.stem, content)
    assert [work(use), work(use)] == [True, False]


@pytest.fixture
def installed(tmp_path):
    """A copy of the package that a test may edit."""
    for package in (ogive, derive, generated, runtime):
        target = tmp_path.joinpath(*package.__name__.split("."))
        shutil.copytree(Path(package.__file__).parent, target, dirs_exist_ok=True)
    return tmp_path / "ogive"


def test_an_edit_changes_the_keys_of_just_the_code_that_can_reach_it(installed):
    program = """
from ogive.runtime.sources import source_digest
for part in "derive", "runtime.ops", "runtime.terms", "runtime.solver", "runtime.mcmc":
    print(part.rpartition(".")[2], source_digest(["ogive." + part]))
"""

    def digests():
        return set(python(program, PYTHONPATH=installed.parent).stdout.splitlines())

    for edited, expected in {
        "runtime/mcmc/__init__.py": "mcmc",
        "runtime/solver/__init__.py": "solver mcmc",
        "runtime/problem.py": "terms solver mcmc",
        "runtime/jit/memory.py": "ops terms solver mcmc",
        "runtime/layout.py": "derive ops terms solver mcmc",
        "derive/__init__.py": "derive",
    }.items():
        before = digests()
        with (installed / edited).open("a") as file:
            file.write("# edited\n")
        assert {line.split()[0] for line in digests() - before} == set(expected.split()), edited


UPGRADED = """
import pathlib, ogive
ogive.{first}
for name in "runtime/jit/memory.py", "derive/compiler.py":
    with (pathlib.Path(ogive.__file__).parent / name).open("a") as file:
        file.write("# upgraded")
print(ogive.define("1 - exp(-rate*x)")(rate=2.0).logpdf(3.0).round(6))
"""


@pytest.mark.parametrize("first", ["OgiveError", "family('weibull')"])
def test_a_process_that_outlives_an_upgrade_files_nothing(installed, tmp_path, first):
    folder = tmp_path / "cache"
    done = python(UPGRADED.format(first=first), PYTHONPATH=installed.parent, OGIVE_CACHE_DIR=folder)
    assert done.stdout == "-5.306853\n" and done.stderr.count("Restart Python") == 1
    assert not list(folder.glob("*"))


def test_a_kernel_calls_no_copy_that_another_has_loaded(work):
    # A copy that another library had loaded first might round differently, and only in some runs.
    source = KERNEL.format(1).replace("ops.exp(0.0)", "ops.log_gamma_gap(1, theta[0], ops.exp(theta[1]))")
    library = module_from_source(source).scaled.compiled.library
    assert "linkonce" not in library.get_llvm_str()


def test_a_cached_kernel_outlives_the_entries_of_the_functions_that_it_shares(tmp_path):
    program = "import ogive; print(ogive.family('gamma')(delta=2.5, lam=1).logpdf(2.0))"
    first = python(program, OGIVE_CACHE_DIR=tmp_path).stdout
    (shared,) = (
        path
        for path in tmp_path.iterdir()
        if b"stirling_rest" in (entry := path.read_bytes()) and b"logpdf" not in entry
    )
    shared.unlink()
    assert python(program, OGIVE_CACHE_DIR=tmp_path).stdout == first and shared.exists()
