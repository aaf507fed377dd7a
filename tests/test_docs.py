"""The examples in the README and the docs run as they are written."""

import re
import runpy
import shlex
import shutil
import sys
from contextlib import nullcontext
from pathlib import Path
from types import SimpleNamespace
from typing import NamedTuple

import matplotlib
import numpy as np
import pytest
from clusters import local_cluster
from scipy import stats
from truth import some_params

import ogive

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FAMILIES = runpy.run_path(ROOT / "docs" / "write_families.py")
SCHEDULER = "tcp://HOST:8786"

# ArviZ 0.23 announces its successor on import, once a day.
pytestmark = pytest.mark.filterwarnings(r"ignore:\sArviZ is undergoing a major refactor:FutureWarning")


class Block(NamedTuple):
    kind: str
    text: str


def blocks(page):
    """A text block straight after a Python block is its "output". One of make's commands is "make"."""
    text, found, end = page.read_text("utf-8"), [], 0
    for match in re.finditer(r"^ *```(\w*)\n(.*?)^ *```", text, re.MULTILINE | re.DOTALL):
        kind, is_adjacent = match[1], not text[end : match.start()].strip()
        if kind == "text" and is_adjacent and found and found[-1].kind == "python":
            kind = "output"
        elif kind == "text" and match[2].startswith("make "):
            kind = "make"
        found.append(Block(kind, match[2]))
        end = match.end()
    return found


def run_console(text, run):
    for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text.replace("\\\n", ""), re.MULTILINE):
        program, *arguments = shlex.split(command, comments=True)
        assert program == "ogive", f"nothing runs {command}"
        result = run(*arguments)
        allowed = (0, 1) if arguments[0] == "check" else (0,)  # papers have errors
        assert result.exit_code in allowed, f"{command}\n{result.output}"
        assert_shown(shown, result.output)


def run_make(text, run):
    """Runs each target's use of ogive. Its other steps are those that install ogive and run these tests."""
    for line in text.splitlines():
        _, target = shlex.split(line, comments=True)
        recipe = re.search(rf"^{target}:.*\n((?:\t.*\n)*)", (ROOT / "Makefile").read_text("utf-8"), re.M)
        assert recipe, f"the Makefile has no {target}"
        for command in re.findall(r"\$\(BIN\)/(ogive .*)", recipe[1]):
            run_console(f"$ {command}\n", run)


def assert_shown(shown, printed):
    for line in shown.splitlines():
        assert line.strip(" .") in printed


@pytest.fixture
def scheduler(page, tmp_path):
    """The address that stands in for the docs' own: that of a local cluster, if the page needs one."""
    if SCHEDULER not in page.read_text("utf-8"):
        yield SCHEDULER
    else:
        with local_cluster(tmp_path / "dask", 1, processes=False) as client:
            yield client.scheduler.address


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name)
def test_examples_run(page, scheduler, run, tmp_path, monkeypatch, capsys):
    matplotlib.use("agg")
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    namespace = {}
    for kind, written in blocks(page):
        text = written.replace(SCHEDULER, scheduler)
        if kind == "python":
            capsys.readouterr()
            exec(compile(text, page.name, "exec"), namespace)  # noqa: S102
        elif kind == "output":
            assert_shown(text, capsys.readouterr().out)
        elif kind == "toml":
            name = re.match(r"# (\S+\.toml)\n", text)
            assert name, f"a file needs its name, so that an example can use it:\n{text}"
            Path(name[1]).write_text(text, "utf-8")
        elif kind == "console":
            assert text.startswith("$ ")
            run_console(text, run)
        elif kind == "make":
            run_make(text, run)
        else:
            is_code = re.search(r"^(\$|ogive|python|pip|import) |^(\w+ = )?[\w.]+\(.*\)$", text, re.MULTILINE)
            assert kind in ("text", "mermaid") and not is_code, f"nothing runs this example:\n{text}"


def test_the_error_shown_for_a_bad_cell(run, tmp_path, monkeypatch):
    (shown,) = [text for _, text in blocks(ROOT / "docs" / "files.md") if text.startswith("error: pumps.csv")]
    lines = (ROOT / "examples" / "pumps.csv").read_text("utf-8").splitlines()
    lines[6] = "north,n/a,1"
    monkeypatch.chdir(tmp_path)
    Path("pumps.csv").write_text("\n".join(lines), "utf-8")
    result = run("fit", "pumps.csv", "--family", "weibull", "--column", "hours", "--event", "failed")
    assert result.exit_code == 2
    assert_shown(shown, result.stderr)


@pytest.fixture(scope="module")
def post(dataset):
    prior = ogive.family("gamma")(delta=5, lam=2)
    family = ogive.family("inv_exp_weibull")
    return family.posterior(dataset("ball_bearings"), dict.fromkeys(family.params, prior), seed=1)


def documented_trace(post):
    (text,) = [text for _, text in blocks(ROOT / "docs" / "bayes.md") if "import arviz" in text]
    namespace = {"post": post}
    exec(text, namespace)  # noqa: S102
    return namespace["trace"]


def test_arviz_agrees_with_the_diagnostics(post):
    import arviz

    trace = documented_trace(post)
    for ours, theirs in [
        (post.rhat, arviz.rhat(trace)),
        (post.ess, arviz.ess(trace)),
        (post.ess_tail, arviz.ess(trace, method="tail", prob=(0.05, 0.95))),
        (post.mcse, arviz.mcse(trace)),
        (post.hpd(0.95), arviz.hdi(trace, 0.95)),
    ]:
        for name in post.draws:
            np.testing.assert_allclose(ours[name], theirs[name], rtol=1e-12)


def test_arviz_takes_the_pointwise_log_likelihood(post, dataset):
    totals = post.to_arviz().log_likelihood["lifetime"].sum("lifetime_dim_0")
    at = {name: draws[2, 5] for name, draws in post.draws.items()}
    assert float(totals[2, 5]) == pytest.approx(post.family.loglik(dataset("ball_bearings"), at))


def test_the_call_for_arviz_1_keeps_every_draw(post, monkeypatch):
    """ArviZ 1 needs Python 3.12, but the package from which it takes `from_dict` installs on 3.11."""
    from arviz_base import from_dict

    monkeypatch.setitem(sys.modules, "arviz", SimpleNamespace(__version__="1.0", from_dict=from_dict))
    trace = documented_trace(post)
    for group, arrays in {"posterior": post.draws, "sample_stats": post.sample_stats}.items():
        for name, values in arrays.items():
            assert trace[group][name].dims == ("chain", "draw")
            np.testing.assert_array_equal(trace[group][name], values)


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


@pytest.mark.parametrize(("name", "calls"), [row for row in FAMILIES["IN_SCIPY_AND_R"].items() if row[1][0]])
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
