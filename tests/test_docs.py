"""The examples in the README and the docs run as they are written."""

import re
import runpy
import shlex
import shutil
from contextlib import nullcontext
from pathlib import Path

import matplotlib
import numpy as np
import pytest
from scipy import stats
from truth import some_params

import ogive

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FAMILIES = runpy.run_path(ROOT / "docs" / "write_families.py")


def blocks(page):
    return re.findall(
        r"^```(python|console|toml)\n(.*?)^```", page.read_text("utf-8"), re.MULTILINE | re.DOTALL
    )


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name)
def test_examples_run(page, run, tmp_path, monkeypatch):
    matplotlib.use("agg")
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    namespace = {}
    for kind, text in blocks(page):
        if kind == "python":
            exec(compile(text, page.name, "exec"), namespace)  # noqa: S102
        elif kind == "toml" and (name := re.match(r"# (\S+\.toml)\n", text)):
            Path(name[1]).write_text(text, "utf-8")
        elif kind == "console":
            for command, shown in re.findall(
                r"^\$ ogive (.*)\n((?:(?!\$ ).*\n)*)", text.replace("\\\n", ""), re.M
            ):
                result = run(*shlex.split(command, comments=True))
                assert result.exit_code in (0, 1), f"{command}\n{result.output}"
                for line in shown.splitlines():
                    assert line.strip(" .") in result.output, f"{command} does not print {line!r}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([\w./-]+\.\w+)(?:#([\w-]+))?\)", page.read_text("utf-8")):
        assert (page.parent / target).exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", (page.parent / target).read_text("utf-8"), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings
            ]


def test_the_list_of_families_is_current():
    assert (ROOT / "docs" / "families.md").read_text("utf-8") == FAMILIES["page"]()


@pytest.mark.parametrize(("name", "calls"), FAMILIES["IN_SCIPY_AND_R"].items())
def test_the_scipy_column_is_true_inside_and_outside_the_support(name, calls):
    family = ogive.family(name)
    params = some_params(family)
    frozen = eval(f"stats.{calls[0]}", {"stats": stats, "exp": np.exp}, params)  # noqa: S307
    x = np.array([[-2.0, 0.3], [1.1, 2.5]])
    for function in ("pdf", "cdf", "sf"):
        np.testing.assert_allclose(
            getattr(family(**params), function)(x), getattr(frozen, function)(x), rtol=1e-10
        )


@pytest.mark.parametrize("script", ["pal", "flaih", "khan", "selim", "iew"])
def test_each_papers_script_runs(script, monkeypatch, capsys):
    monkeypatch.setattr("sys.argv", [script, "4"] if script == "iew" else [script])
    has_study = script in ("selim", "iew")  # some of whose samples have no estimate
    with pytest.warns(ogive.OgiveWarning) if has_study else nullcontext():
        runpy.run_path(ROOT / "examples" / f"{script}.py", run_name="__main__")
    assert "printed" in capsys.readouterr().out.lower()
