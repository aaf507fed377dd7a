import json
from pathlib import Path
from xml.etree import ElementTree

import pytest

import ogive

FOLDER = Path(__file__).with_name("manuscripts")
MODEL = r"\[ F(x) = 1 - e^{-\lambda x} \] \[ f(x) = \lambda e^{-\lambda x} \]" + "\n"
MEAN = r"\begin{equation}\label{mean} E(X) = \lambda \end{equation}"


@pytest.fixture
def written(tmp_path):
    def write(text, name="paper.tex"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, "utf-8")
        return tmp_path / name

    return write


def verdicts(paper):
    return {item.label: item.verdict for item in paper.items}


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.tex")), ids=lambda path: path.stem)
def test_every_claim_is_judged_and_nothing_else_accused(path):
    paper = ogive.check_paper(path)
    found = verdicts(paper) | {each.label: "skipped" for each in paper.skipped}
    allowed = {"c": ["correct"], "w": ["wrong"], "n": ["skipped", "correct"]}
    assert len(found) == path.read_text().count(r"\label")
    assert {label: each for label, each in found.items() if each not in allowed[label[-1]]} == {}


def test_the_reports_and_the_draft(run, written, tmp_path):
    source = written(r"\title{<b>Rates</b>}" + MODEL + MEAN.replace("mean", "<i>'") + r"\[ AIC = 2 \]")
    draft, page = tmp_path / "draft.toml", tmp_path / "report.html"
    text = run("check", source, "--draft", draft, "--report", page)
    assert (
        text.exit_code == 1
        and "F(x) = 1 - exp(-lam*x)" in text.stdout
        and "(line 2), mean: wrong" in text.stdout
    )
    document = json.loads(run("check", source, "--json").stdout)
    assert [(each["label"], each["line"]) for each in document["items"]] == [
        ("line 1", 1),
        ("line 1", 1),
        ("<i>'", 2),
    ]
    assert document["skipped"][0]["printed"] == "AIC = 2" and document["items"][2]["edit"]
    assert r"\<b\>Rates" in run("check", source, "--format", "markdown").stdout
    html = page.read_text("utf-8")
    assert html.count("<math") == 4 and "<b>" not in html and "<i>" not in html and "<script" not in html
    assert verdicts(ogive.check_paper(draft)) == {"line 1": "correct", "<i>'": "wrong"}
    assert "may hold your corrections" in run("check", source, "--draft", draft).stderr


@pytest.mark.parametrize(
    "printed",
    [
        r"\sum_{j,k=0}^2 \binom{3}{j} (2)_k W_{-1}(-x) \psi'(x) \mathrm{Li}_2(x) \prod_{m=1}^2 m x",
        r"\int_0^x I_t(\lambda, 2) \gamma(\lambda, t) \Phi(t) dt",
        r"{}_1F_1(1; \lambda; x) P^{-1}(2, x) I_{(0,9)}(x)",
    ],
)
def test_any_reading_can_be_typeset(written, printed):
    entry = f"[[formula]]\nquantity = 'pdf'\nsyntax = 'latex'\nprinted = {json.dumps(printed)}"
    paper = ogive.check_paper(written(f"family = 'exponential'\n{entry}", "paper.toml"), seconds=0.5)
    markup = paper.to_html().partition("<math")[2].partition("</math>")[0]
    assert ElementTree.fromstring(f"<math{markup.replace('&', '')}</math>").findall(".//mi")


def test_an_unclear_family_is_listed_and_can_be_settled(run, written):
    source = written(MODEL + r"\[ F(x) = x/(\theta + x) \] \[ f(x) = \theta/(\theta + x)^2 \]" + MEAN)
    stopped = run("check", source)
    assert (
        stopped.exit_code == 2 and "x/(theta + x)" in stopped.stderr and "1 - exp(-lam*x)" in stopped.stderr
    )
    assert "mean: wrong" in run("check", source, "--family", "exponential").stdout
    assert "mean: wrong" in run("check", source, "--cdf", "1 - exp(-lam*x)").stdout


def test_a_misprinted_cdf_is_outvoted(written):
    survival = r"\[ S(x) = e^{-\lambda x} \] \[ h(x) = \lambda \]"
    paper = ogive.check_paper(written(MODEL.replace("x} \\]", "/x} \\]", 1) + survival))
    assert [item.verdict for item in paper.items] == ["wrong", "correct", "correct", "correct"]


def test_a_catalogue_in_the_same_letters_is_not_accused(written):
    other = r"\section{Lomax} \[ S(x) = (1 + x)^{-\lambda} \] \section{Reliability} \[ S(x) = \lambda^{-x} \]"
    paper = ogive.check_paper(written(r"\section{Exponential}" + MODEL + other))
    assert paper.counts["wrong"] == 1 and 'under "Lomax"' in paper.skipped[0].reason


def test_domains_are_read_or_else_found(written):
    stated = r"\[ F(x) = 1 - (s/x)^a, \quad x \ge s, \ a > 0 \] \[ S(x) = (s/x)^a \]"
    assert "x in (s, inf)" in ogive.check_paper(written(stated)).family
    found = r"\[ F(y) = p y + (1 - p) y^2 \] \[ f(y) = p + 2(1 - p) y \]"
    assert "x in (0, 1), p in (0, 1)" in ogive.check_paper(written(found)).family


def test_macros_and_inputs(written):
    written("\n" + MEAN.replace(r"\lambda", r"\inv\twice"), "parts/mean.tex")
    macros = r"\def\inv#1{\frac2#1} \newcommand*\twice{2\lambda} \let\old\exp \renewcommand{\exp}{\old}"
    hidden = "% \\[ f(x) = 1 \\]\n\\iffalse \\[ f(x) = 2 \\] \\fi \\begin{verbatim} $ \\end{verbatim}"
    paper = ogive.check_paper(written(macros + hidden + MODEL + r"\input{parts/mean} \input{absent}"))
    assert paper.counts == {"correct": 3, "wrong": 0, "undecided": 0} and paper.items[2].line == 2
    assert [each.reason for each in paper.skipped] == ["The file is not there."]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (r"\def\a{\a x}\a", "recursive"),
        (r"\def\a#1{\a{#1#1}}\a{" + "x" * 1000 + "}", "expand to over"),
        (r"\input{paper}", "inputs itself"),
        (r"\input{../other}", "outside the manuscript's folder"),
        ("x" * 1_000_001, "1,000,000 bytes"),
        ("{" * 5000, "nested too deeply"),
        (r"\newcommand{\a}{", "never closed"),
        ("\0", "not a text file"),
        ("Only words.", "nothing to check"),
        (MEAN, "no distribution function"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_what_cannot_be_read_is_refused(written, text, message):
    with pytest.raises(ogive.FormulaError, match=message):
        ogive.check_paper(written(text))


def test_a_link_does_not_lead_out_of_the_folder(written, tmp_path):
    source = written(r"\input{link}", "inner/paper.tex")
    (tmp_path / "inner/link.tex").symlink_to(written(MODEL, "outer.tex"))
    with pytest.raises(ogive.FormulaError, match="outside"):
        ogive.check_paper(source)


def test_a_model_in_cases_with_no_brace_is_not_taken_for_its_last_line(written):
    text = r"""
    \begin{align} F(x) &= \frac{a^{1-e^{-x}} - 1}{a - 1}, & a \ne 1 \\ &= 1 - e^{-x}, & a = 1 \end{align}
    \begin{align} f(x) &= \frac{\log a}{a - 1} e^{-x} a^{1-e^{-x}}, & a \ne 1 \\ &= e^{-x}, & a = 1
    \end{align}
    """
    assert [item.verdict for item in ogive.check_paper(written(text)).items] == ["correct", "correct"]
