import ast
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

import ogive

ROOT = Path(__file__).parents[1]


def trees(folder):
    return {path: ast.parse(path.read_text("utf-8")) for path in (ROOT / folder).rglob("*.py")}


def imports(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield node.module


@pytest.mark.parametrize(
    ("folder", "allowed"),
    [
        ("runtime", ("ogive.runtime", "numpy", "numba", "llvmlite")),
        ("generated", ("ogive.runtime",)),
        (
            "derive",
            (
                "ogive.derive",
                "ogive.runtime.errors",
                "ogive.runtime.layout",
                "ogive.runtime.store",
                "sympy",
                "mpmath",
                "numpy",
                "lark",
            ),
        ),
    ],
)
def test_imports_run_one_way(folder, allowed):
    found = {name for tree in trees(folder).values() for name in imports(tree)}
    assert not {
        n for n in found if not n.startswith(allowed) and n.split(".")[0] not in sys.stdlib_module_names
    }


def test_fitting_a_shipped_family_imports_nothing_heavy():
    program = (
        "import sys, ogive; ogive.family('exp_weibull').fit([1.0, 2.5, 2.7, 3.0, 4.2, 7.0]).dist.cdf(2);"
        "print({'sympy', 'mpmath', 'scipy.stats', 'pandas', 'matplotlib'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "set()\n"


@pytest.mark.parametrize("folder", ["derive", "runtime", "toolkit"])
def test_nothing_evaluates_text(folder):
    called = {
        getattr(node.func, "id", None) or getattr(node.func, "attr", None)
        for tree in trees(folder).values()
        for node in ast.walk(tree)
        if isinstance(node, ast.Call)
    }
    assert not called & {"eval", "exec", "sympify", "parse_expr", "parse_latex", "lambdify"}


def test_every_package_is_installed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    folders = [
        p.parent.relative_to(ROOT).parts
        for f in ("derive", "generated", "runtime", "toolkit")
        for p in (ROOT / f).rglob("__init__.py")
    ]
    assert sorted(listed) == sorted(".".join(("ogive", *parts)).replace(".toolkit", "") for parts in folders)


def test_every_exported_name_exists():
    assert all(getattr(ogive, name) is not None for name in ogive.__all__)
