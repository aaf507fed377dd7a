"""The command says what it read, proposes the next command, and answers an engineer's questions."""

import json
import math
import re
import shlex

import pytest

LIVES = "hours,status\n3,F\n10,F\n5,F\n30,S\n8,S\n20,F\n"


def fitted(run, stdin, *arguments, family="exponential"):
    return run("fit", "-", "--family", family, *arguments, stdin=stdin.replace("|", "\n"))


@pytest.mark.parametrize(
    ("content", "counts"),
    [
        ("id,hours,state,No. of units|7,3,1,2|9,NA,1,1|4,5,1,3|2,8,0,9|5,8,0,1", [5, 10, 0, 0]),
        ("Number in State,Last Inspected,State F or S,State End Time|2,1,F,3|1,3,F,4|7,9,S,9", [0, 7, 0, 3]),
        (
            "unit,installed,removed|a,01/02/2021,03/04/2021|b,02/02/2021,|c,04/03/2021,05/06/2022",
            [2, 1, 0, 0],
        ),
        ("Failures,Suspensions|12,30|19,30|25,", [3, 2, 0, 0]),
        ("weeks,tested,cracked|1,20,1|2,20,4|3,20,9", [0, 46, 14, 0]),
        ("weeks,failed,removed|1,2,1|2,3,0|3,7,9", [12, 10, 0, 0]),
        ("month,shipped,1,2,3|Jan,100,1,2,3|Feb,200,4,1,|Mar,300,6,,", [0, 583, 0, 17]),
        ("conc,censored|0.5,TRUE|0.5,TRUE|0.7,FALSE|2,FALSE", [2, 0, 2, 0]),
        ("load,hours,tila|5.5,3,rikki|6.5,4,rikki|5.1,9,ehjä|5.2,9,ehjä", [2, 2, 0, 0]),
        ("unit;hours;failed|a;1,250;1|b;2,500;0|c;3,125;1|Total;6,875;", [2, 1, 0, 0]),
        ("t|3|-1|4|0|5|6", [4, 0, 0, 0]),
    ],
)
def test_the_proposed_command_reads_the_file(run, content, counts):
    first = fitted(run, content, "--json")
    assert first.exit_code == 2
    command = re.search(r"run:\n  ogive (.*)", first.stderr)[1]
    second = run(*shlex.split(command), stdin=content.replace("|", "\n"))
    assert list(json.loads(second.stdout)["counts"].values()) == counts


def test_a_guess_at_a_flag_comes_with_its_opposite(run):
    error = fitted(run, "t,cens|1,1|2,0|3,1").stderr
    assert re.search(
        r"(?s)run:.*exponential --censored cens\n.*If instead.*exponential --event cens\n", error
    )


def test_what_was_read_is_always_listed(run):
    lines = ["columns used: 'hours' (times), 'status' (status); unused: none", "'F' = failed; 'S' = right"]
    lines.append("4 exact, 2 right-censored, 0 left-censored, 0 interval-censored")
    for output in (
        fitted(run, LIVES).stdout,
        fitted(run, LIVES, "--json").stderr,
        run("compare", "-", "--family", "exponential", stdin=LIVES).stderr,
    ):
        assert all(line in output for line in lines)


@pytest.mark.filterwarnings("default::ogive.OgiveWarning")
def test_groups_are_combinations_and_other_repeats_are_warned_of(run):
    content = "a,b,t|x,1,2|y,1,3|x,2,4|x,1,6"
    result = fitted(run, content, "--by", "a", "--by", "b", "--column", "b", "--column", "t", "--json")
    groups = [(g["group"], g["keys"], g["params"]["lam"]) for g in json.loads(result.stdout)["groups"]]
    assert groups == [
        ("x, 1", ["x", "1"], pytest.approx(1 / 4)),
        ("y, 1", ["y", "1"], pytest.approx(1 / 3)),
        ("x, 2", ["x", "2"], pytest.approx(1 / 4)),
    ]
    assert "warning: --column was given 2 times" in result.stderr


def test_life_figures(run, tmp_path):
    options = ["--quantile", "0.01", "--reliability", "2", "--side", "lower", "--level", "0.9"]
    life = json.loads(fitted(run, LIVES, *options, "--json").stdout)["life"]
    assert [(row["quantity"], row["at"]) for row in life] == [
        *(("quantile", share) for share in (0.01, 0.1, 0.5)),
        ("mean", None),
        ("reliability", 2),
    ]
    assert [life[3][key] for key in ("estimate", "low", "high")] == pytest.approx(
        [19, 19 / math.exp(1.2815516 / 2), None]
    )
    text = fitted(run, LIVES, *options, "--report", tmp_path / "fit.html").stdout
    for output in (text, (tmp_path / "fit.html").read_text("utf-8")):
        assert all(
            each in output for each in ("B10", "median", "reliability at 2", "90% transformed lower bound")
        )


def test_a_wald_interval_outside_the_domain_has_a_companion(run):
    low, high = (2 / 7 * math.exp(side * 1.959964 / math.sqrt(2)) for side in (-1, 1))
    assert f"does not: {low:.6g} to {high:.6g}" in fitted(run, "3|4").stdout
    assert "does not" not in fitted(run, LIVES).stdout


def test_no_failures(run):
    result = fitted(run, "t|30+|40+", "--fix", "shape=2", "--level", "0.9", "--json", family="weibull2")
    document = json.loads(result.stdout)
    assert (result.exit_code, document["interval"]) == (1, "zero_failure")
    assert document["intervals"]["scale"] == pytest.approx([50 / math.sqrt(math.log(10)), None])
