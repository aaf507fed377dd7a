import json
from pathlib import Path

import pandas
import pytest

import ogive
from ogive.api.regression import stored

CAPACITORS = Path(__file__).parents[2] / "examples" / "capacitors.csv"
OPTIONS = ("--family", "weibull2", "--event", "failed")
LINES = ["3,1,1.5,none", "5,1,2.5,none", "9,0,1,drug", "4,1,3,drug", "7,1,2,drug", "2,1,4,none", "8,1,1,drug"]


def file_of(tmp_path, lines):
    (path := tmp_path / "trial.csv").write_text("\n".join(["days,failed,dose mg,arm", *lines]), "utf-8")
    return path


def test_the_answers_are_those_of_the_library(run, tmp_path):
    extras = ("--at", "celsius=55", "--side", "lower", "--tests", "--json", "--save", tmp_path / "m.json")
    result = run("regress", CAPACITORS, *OPTIONS, "--on", "scale: arrhenius(celsius)", *extras)
    document, frame = json.loads(result.stdout), pandas.read_csv(CAPACITORS)
    model = ogive.regress(
        "weibull2", ogive.Data.right_censored(frame.hours, frame.failed), frame, "arrhenius(celsius)"
    )
    assert (result.exit_code, document["coef"], document["se"]) == (0, model.coef, model.se)
    assert document["predictions"][0]["life"][0]["low"] == model.life({"celsius": 55}, side="lower")[0]["low"]
    assert document["tests"]["all terms"]["df"] == 1 and "Arrhenius" in document["kinds"]
    assert stored(tmp_path / "m.json").coef == model.coef


def test_plots_and_the_report(run, tmp_path):
    files = ("--plot", tmp_path / "p.svg", "--report", tmp_path / "r.html")
    result = run("regress", CAPACITORS, *OPTIONS, "--family", "lognormal", "--on", "log(celsius)", *files)
    page, picture = (tmp_path / "r.html").read_text(), (tmp_path / "p.svg").read_text()
    assert (result.exit_code, page.count("<figure>")) == (0, 3)
    assert "time ratio" in page and "lognormal [mu]" in page
    assert "celsius = 85" in picture and "95% band of B10" in picture


def test_names_with_spaces_and_a_level_called_none(run, tmp_path):
    arguments = ("--on", "`dose mg` + arm", "--at", "dose mg=2,arm=none")
    result = run("regress", file_of(tmp_path, LINES), *OPTIONS, *arguments)
    assert (
        result.exit_code == 0
        and "arm[T.none]" in result.stdout
        and "At dose mg = 2, arm = none" in result.stdout
    )


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("6,1,,drug", "line 9, column 'dose mg': the cell is empty"),
        ("6,1,2,NA", "line 9, column 'arm': 'NA' is a missing value"),
        ("6,1,<2,drug", "line 9, column 'dose mg': '<2' is not a plain number"),
        ("6,1,0,drug", "line 9: log(`dose mg`) is -inf"),
    ],
)
def test_a_bad_cell_is_located(line, words, run, tmp_path):
    result = run("regress", file_of(tmp_path, [*LINES, line]), *OPTIONS, "--on", "log(`dose mg`) + arm")
    assert result.exit_code == 2 and words in result.stderr


def test_rows_are_dropped_only_on_request_and_stay_aligned(run, tmp_path):
    arguments = (*OPTIONS, "--on", "`dose mg` + arm", "--json", "--drop-missing")
    whole, holed = (
        json.loads(run("regress", file_of(tmp_path, lines), *arguments).stdout)
        for lines in (LINES, ["6,1,,other", *LINES])
    )
    assert holed["coef"] == whole["coef"] and "dropped 1 line" in holed["notes"][0]


def test_no_estimate_is_a_negative_finding(run, tmp_path):
    path = file_of(tmp_path, [*LINES, "9,0,1,new"])
    result = run(
        "regress", path, *OPTIONS, "--column", "days", "--on", "arm", "--report", tmp_path / "r.html"
    )
    assert result.exit_code == 1 and "arm[T.new] of scale -> inf" in " ".join(result.stdout.split())


@pytest.mark.parametrize("spelling", ["Drug", "drug.", "\uff44rug", "dr\u200bug", "dr ug"])
@pytest.mark.parametrize(
    ("command", "option", "kind"), [("regress", "--on", "levels"), ("fit", "--by", "groups")]
)
def test_labels_that_are_nearly_the_same_are_pointed_out(run, tmp_path, spelling, command, option, kind):
    path = file_of(tmp_path, [*LINES, f"6,1,2,{spelling}", f"10,1,2,{spelling}"])
    result = run(command, path, *OPTIONS, option, "arm")
    assert f"'drug' and {spelling!r} are nearly the same, and were kept as two {kind}" in result.stderr


def test_labels_that_differ_in_a_sign_or_a_digit_are_not(run, tmp_path):
    lines = [f"{days},1,2,{arm}" for arm in ("A+", "A-", "A1.5", "A15") for days in (3, 5, 9)]
    result = run("regress", file_of(tmp_path, lines), *OPTIONS, "--column", "days", "--on", "arm")
    assert result.exit_code == 0 and "nearly the same" not in result.stderr
