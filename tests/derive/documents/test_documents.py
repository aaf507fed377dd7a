import re
import shutil
import subprocess

import pytest
import sympy as sp

import ogive
from ogive.derive.build import build_definition
from ogive.derive.documents.lines import WIDTH, Breaker, width
from ogive.derive.documents.writing import document
from ogive.derive.formulas.formulary import formulary_of
from ogive.derive.model import model_of

LONG = build_definition({"cdf": "1 - (1 - (1 - exp(-(lam*x)**c))**a)**b"})[0]


def test_what_is_written_reads_back_as_correct(run, tmp_path):
    assert run("derive", "weibull2", "--document", tmp_path / "family.tex").exit_code == 0
    paper = ogive.check_paper(tmp_path / "family.tex")
    assert paper.verdict == "correct" and paper.counts["correct"] >= 25, str(paper)
    assert all("defines a symbol" in each.reason for each in paper.skipped)


def test_a_broken_formula_is_the_same_formula():
    family = ogive.family("exp_weibull")
    room, formula = 150, family.formula("hessian:lam,lam", "latex")
    own = formulary_of(model_of(build_definition({"cdf": family.cdf})[0]))
    lines = Breaker(own, room).lines(own.summed(own.derivative(*[sp.Symbol("lam", positive=True)] * 2)))
    assert len(lines) > 4 and max(map(width, lines)) < width(formula) / 4
    assert ogive.check(family, "hessian:lam,lam", r" \\ & ".join(lines), "latex").verdict == "correct"


def test_a_long_family_is_abbreviated_and_fits_the_page(tmp_path):
    text = document(LONG, "A test")
    assert r"z_i &= \left(\lambda x_i\right)^{c}" in text and len(text) < 15_000
    bodies = re.findall(r"\\begin\{(?:equation|align)\}(?:\\label\S*)?\n(.*?)\n\\end", text, re.DOTALL)
    lines = [re.sub(r"\\label\S*|\\notag", "", line) for body in bodies for line in body.splitlines()]
    assert len(lines) > 50 and max(map(width, lines)) < WIDTH
    if shutil.which("pdflatex"):
        (tmp_path / "family.tex").write_text(text)
        done = subprocess.run(
            ["pdflatex", "-halt-on-error", "family"], cwd=tmp_path, capture_output=True, input=b""
        )
        assert done.returncode == 0 and b"Overfull" not in done.stdout


@pytest.mark.parametrize("flags", [("family.txt",), ("family.tex", "--latex")])
def test_a_bad_request_writes_nothing(run, tmp_path, flags):
    assert run("derive", "weibull2", "--document", tmp_path / flags[0], *flags[1:]).exit_code == 2
    assert not list(tmp_path.iterdir())
