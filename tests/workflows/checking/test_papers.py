import json
import runpy
from pathlib import Path

import pytest

import ogive

ROOT = Path(__file__).parents[3]
FIRST_FORMAT = Path(__file__).with_name("paper_format_1.toml")
FORMULA = '[[formula]]\nlabel = "(7)"\nquantity = "pdf"\nprinted = "lam*exp(-lam*x)"\n'


def test_the_five_papers_and_their_page_of_errata():
    script = runpy.run_path(str(ROOT / "examples/papers/errata.py"))
    results = {
        name: ogive.check_paper(ROOT / f"examples/papers/{name}.toml", seconds=300)
        for name in script["PAPERS"]
    }
    faults = {
        name: [
            item.label for item in result.items if item.verdict != "correct" and item.label.startswith("(")
        ]
        for name, result in results.items()
    }
    assert faults == {
        "flaih": ["(8)", "(9)", "(13)"],
        "khan": ["(3.2)"],
        "pal": ["(2), other alpha"],
        "selim": ["(8)"],
        "iew": ["(2.11), second line", "(3.4)", "(3.5)", "(3.6)", "(4.3)"],
    }
    assert [item.label for item in results["pal"].items if getattr(item.result, "equivalent", False)] == [
        "(8)",
        "(9)",
    ]
    maxima = [item.result.is_maximum for item in results["selim"].items if item.label.startswith("Tables")]
    assert maxima == [True, True, True, True, False] * 2
    assert script["page"](list(results.values())) == (ROOT / "docs/errata.md").read_text("utf-8")


def test_the_first_format_opens():
    result = ogive.check_paper(FIRST_FORMAT)
    assert [item.verdict for item in result.items] == ["correct", "wrong", "correct"]
    assert (result.verdict, result.counts) == ("wrong", {"correct": 2, "wrong": 1, "undecided": 0})


def test_the_command_reports_in_three_formats(run):
    text, markdown, document = (
        run("check", FIRST_FORMAT, *flags) for flags in ((), ("--format", "markdown"), ("--json",))
    )
    assert text.exit_code == markdown.exit_code == document.exit_code == 1
    assert "fault of the scan" in text.stdout and "\x1b" not in text.stdout
    assert r"\<b\>paper\</b\> \|" in markdown.stdout
    assert json.loads(document.stdout)["items"][1]["edit"] == "The exponent of `lam` should be `-r`, not `r`."


def test_files_are_found_beside_the_paper(run, tmp_path):
    (tmp_path / "times.csv").write_text("time,failed\n1,1\n3,0\n4,1\n")
    fit = '[[fit]]\ndata = { file = "times.csv", event = "failed" }\nparams = { lam = 0.250 }\n'
    (tmp_path / "paper.toml").write_text(f'family = "exponential"\n{FORMULA}{fit}')
    assert run("check", tmp_path / "paper.toml").exit_code == 0


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f'format = 2\nfamily = "exponential"\n{FORMULA}', "upgrade"),
        (FORMULA, "(7): family is missing"),
        (f'family = "exponential"\n{FORMULA}asume = []', "Did you mean assume?"),
        (f'family = "weibull2"\n{FORMULA}', "(7): unknown symbol lam"),
        (f'family = {{ cdff = "x" }}\n{FORMULA}', "Did you mean cdf?"),
        ('family = "exponential"\n[[fit]]\ndata = "absent.csv"\nparams = { lam = 1 }', "absent.csv"),
        ('family = "exponential"\nformula = [1]', "under [[formula]]"),
        ('family = "exponential"', "nothing to check"),
        ('title = "\\lambda"', "single quotes"),
    ],
)
def test_a_bad_paper_is_refused(run, tmp_path, content, message):
    (tmp_path / "paper.toml").write_text(content)
    result = run("check", tmp_path / "paper.toml")
    assert result.exit_code == 2 and message in result.stderr
