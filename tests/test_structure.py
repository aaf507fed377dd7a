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
        ("runtime", {"numpy", "numba", "llvmlite"}),
        ("generated", set()),
        ("derive", {"sympy", "mpmath", "numpy", "lark", "charset_normalizer", "pylatexenc"}),
    ],
)
def test_each_foundation_leans_on_its_own_libraries(folder, allowed):
    found = {name.split(".")[0] for tree in trees(folder).values() for name in imports(tree)}
    assert found - sys.stdlib_module_names - {"ogive"} <= allowed


@pytest.mark.parametrize("folder", ["derive", "toolkit"])
def test_only_the_runtime_compiles(folder):
    found = {name for tree in trees(folder).values() for name in imports(tree)}
    assert not {name for name in found if name.startswith(("numba", "llvmlite", "ogive.runtime.ops"))}
    names = {
        alias.name
        for tree in trees(folder).values()
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and node.module.startswith("ogive.runtime.jit")
        for alias in node.names
    }
    assert names <= {"Callback"}


def private_names(tree):
    """Those that a module defines, and those that it uses on anything but `self`."""
    defined, used = set(), set()
    for node in ast.walk(tree):
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            defined.add(node.name)
        elif isinstance(node, ast.Attribute):
            is_own = ast.unparse(node.value) in ("self", "cls", "super()")
            (defined if is_own else used).add(node.attr)
        elif isinstance(node, ast.ImportFrom) and node.module.startswith("ogive"):
            used.update(alias.name for alias in node.names)
    return defined, {name for name in used if name.startswith("_") and not name.endswith("_")}


@pytest.mark.parametrize("folder", ["derive", "toolkit"])
def test_no_module_reaches_into_another(folder):
    of_other_libraries = {"_asdict", "_replace", "_exit", "_uncensored", "_left", "_right", "_interval"}
    of_other_libraries |= {"_from_mpmath", "_to_mpmath", "_print"}
    of_other_libraries |= {"_current_frames", "_getframe", "_ctxdata", "_prec_rounding"}
    reached = {}
    for path, tree in trees(folder).items():
        defined, used = private_names(tree)
        if foreign := used - defined - of_other_libraries:
            reached[path.relative_to(ROOT)] = foreign
    assert not reached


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
