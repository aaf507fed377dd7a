import json
import runpy
import shlex
from pathlib import Path

import pytest

import ogive

EXAMPLES = Path(__file__).parents[2] / "examples"
BASE = "study --family weibull --params lam=1,gamma=2 --sizes 20 --replications 10"


def test_the_command_matches_the_function(run):
    result = run(
        *shlex.split(
            f"{BASE} --params lam=2,gamma=1 --sizes 30,40 --method mle,gibbs --fix gamma --level 0.9 "
            "--seed 3 --censoring type2:0.2 --censoring 'random:exponential(lam=0.1)' --interval transformed "
            "--prior 'lam=gamma(delta=5, lam=2)' --mcmc draws=6000,chains=1 --json"
        )
    )
    weibull = ogive.family("weibull")
    expected = ogive.study(
        [weibull(lam=1, gamma=2), weibull(lam=2, gamma=1)],
        [20, 30, 40],
        10,
        methods=["mle", "gibbs"],
        fixed=["gamma"],
        level=0.9,
        seed=3,
        censoring=["type2:0.2", ogive.family("exponential")(lam=0.1)],
        interval="transformed",
        priors={"lam": ogive.family("gamma")(delta=5, lam=2)},
        mcmc={"draws": 6000, "chains": 1},
    )
    assert result.exit_code == 0
    assert json.loads(result.stdout) == json.loads(expected.to_json())


@pytest.mark.parametrize(
    ("style", "mark"),
    [("text", "seed"), ("csv", "bias,bias_se"), ("markdown", "| --: |"), ("latex", "tabular")],
)
def test_formats(run, style, mark):
    result = run(*BASE.split(), "--format", style)
    assert mark in result.stdout
    assert "seed" in result.output


@pytest.mark.filterwarnings("default::ogive.OgiveWarning")
def test_no_estimate_at_all_is_a_negative_finding(run):
    result = run(*BASE.split(), "--censoring", "type1:time=1e-9", "--json")
    assert result.exit_code == 1
    assert "10 of 10 fits gave no estimate" in result.stderr
    assert json.loads(result.stdout)["rows"][-1]["bias"] is None


@pytest.mark.parametrize(
    ("extra", "reason"),
    [
        ("--sizes ten", "whole numbers"),
        ("--params lam=1", "needs a value for gamma"),
        ("--method bayes --prior lam=gamma", "Expected a distribution"),
        ("--method bayes --prior 'lam=gamma(5, 2)'", "NAME=VALUE"),
        ("--censoring 20%", "unknown censoring"),
        ("--threads 0", "threads"),
        ("--json --format csv", "either"),
    ],
)
def test_bad_input(run, extra, reason):
    result = run(*shlex.split(f"{BASE} {extra}"))
    assert (result.exit_code, result.stdout) == (2, "")
    assert reason in result.stderr


def test_selims_tables(capsys):
    with pytest.warns(ogive.OgiveWarning, match="of 21,000 fits gave no estimate"):
        runpy.run_path(EXAMPLES / "selim.py", run_name="__main__")
    lines = [line.split() for line in capsys.readouterr().out.splitlines()]
    (row,) = (line for line in lines if line[:5] == ["(1.5,", "0.5,", "0.5)", "25", "alpha"])
    assert float(row[-1].rstrip("%")) == pytest.approx(38, abs=6)
    assert ["recomputed", "0.1357", "0.2343", "1.4008"] in [line[:4] for line in lines]


def test_the_iew_papers_tables(capsys, monkeypatch):
    monkeypatch.setattr("sys.argv", ["iew.py", "8"])
    with pytest.warns(ogive.OgiveWarning, match="no estimate|failed a check"):
        runpy.run_path(EXAMPLES / "iew.py", run_name="__main__")
    text = capsys.readouterr().out
    for figure in ("10,000 samples", "231.949", "911.063", "recomputed 5.615", "recomputed 36.430"):
        assert figure in text
