import importlib.util
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import ogive
from ogive.derive.generate import pending_changes

STORED = Path(__file__).parent / "stored"


def imported(path):
    spec = importlib.util.spec_from_file_location(path.stem, path)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def test_the_shipped_modules_are_current_under_a_random_hash_seed():
    environment = {**os.environ, "PYTHONHASHSEED": "random"}
    command = [sys.executable, "-m", "ogive", "generate", "--check", "--json"]
    result = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (result.returncode, json.loads(result.stdout)["changes"]) == (0, [])


def test_missing_stale_and_orphaned_modules_are_found_and_mended(tmp_path):
    def changes():
        return pending_changes([STORED / "chen.toml"], tmp_path, find_orphans=True)

    (tmp_path / "gone.py").touch()
    assert [change.state for change in changes()] == ["missing", "orphaned"]
    for change in changes():
        change.apply()
    assert changes() == []
    (tmp_path / "chen.py").write_text((tmp_path / "chen.py").read_text().replace("-37.0", "-3.0"))
    assert [change.state for change in changes()] == ["stale"]


def test_a_module_for_the_users_own_repository(run, tmp_path, dataset):
    arguments = ("generate", STORED / "chen.toml", "--out", tmp_path / "kernels")
    assert [run(*arguments, *flag).exit_code for flag in (["--check"], [], ["--check"])] == [1, 0, 0]
    family = ogive.family(imported(tmp_path / "kernels" / "chen.py"))
    assert family == ogive.family(STORED / "chen.toml")
    assert family.fit(dataset("kevlar")).status == "converged"


def test_a_file_that_ogive_did_not_write_is_never_overwritten(run, tmp_path):
    (tmp_path / "chen.py").write_text("precious = 1\n")
    result = run("generate", STORED / "chen.toml", "--out", tmp_path)
    assert (result.exit_code, (tmp_path / "chen.py").read_text()) == (2, "precious = 1\n")


@pytest.mark.parametrize("kernel_format", [1, 0])
def test_a_stored_module_opens_whether_or_not_its_kernels_are_still_current(kernel_format, tmp_path, dataset):
    module = imported(shutil.copy(STORED / "chen_format_1.py.txt", tmp_path / "chen_format_1.py"))
    module.KERNEL_FORMAT = kernel_format
    x, family = dataset("kevlar"), ogive.family(module)
    assert (family.title, family.params, family.bounds["beta"]) == ("Chen", ("beta", "lam"), "(0, 50]")
    assert family.fit(x).loglik == pytest.approx(ogive.family(STORED / "chen.toml").fit(x).loglik, rel=1e-12)
