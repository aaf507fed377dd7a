import json
import shutil
import subprocess
import sys
import time
from concurrent.futures import Executor, Future
from pathlib import Path

import pytest

import ogive

RATE = ogive.family("exponential")(lam=2)
FIXTURE = Path(__file__).with_name("checkpoint_v1.json")


class Interrupting(Executor):
    """Does so many tasks, and then acts as Ctrl-C would."""

    def __init__(self, tasks):
        self.left = tasks

    def submit(self, task):
        if not self.left:
            raise KeyboardInterrupt
        self.left -= 1
        future = Future()
        future.set_result(task())
        return future


def run(**options):
    return ogive.study(**{"truth": RATE, "sizes": [5, 8], "replications": 300, "seed": 1, **options})


@pytest.mark.parametrize("done", range(6))
def test_a_study_resumes_from_any_point_and_repeats_nothing(tmp_path, done):
    path = tmp_path / "study.json"
    with pytest.raises(KeyboardInterrupt):
        run(checkpoint=path, executor=Interrupting(done))
    assert run(checkpoint=path, executor=Interrupting(6 - done)).rows == run().rows
    assert run(checkpoint=path, executor=Interrupting(0)).rows == run().rows


def test_posteriors_and_missing_figures_resume_too(tmp_path):
    priors = {"lam": ogive.family("gamma")(delta=5, lam=2)}
    options = {
        "sizes": 5,
        "replications": 20,
        "methods": ["mle", "gibbs"],
        "priors": priors,
        "interval": "none",
    }
    with pytest.raises(KeyboardInterrupt):
        run(checkpoint=tmp_path / "study.json", executor=Interrupting(2), **options)
    assert run(checkpoint=tmp_path / "study.json", **options).rows == run(**options).rows


def test_a_killed_command_resumes_with_its_own_seed(tmp_path):
    path = tmp_path / "study.json"
    arguments = "study --family exponential --params lam=2 --sizes 5 --replications 400000 --checkpoint"
    script = "import ogive.cli, ogive.workflows.studies.checkpoint as c\n"
    script += "c._SECONDS_BETWEEN_SAVES = 0; ogive.cli.main()"
    with subprocess.Popen([sys.executable, "-c", script, *arguments.split(), path]) as process:
        while process.poll() is None and not (path.exists() and json.loads(path.read_text())["tally"]):
            time.sleep(0.01)
        process.kill()
    assert 0 < json.loads(path.read_text())["tally"]["replications"] < 400_000
    resumed = ogive.study(RATE, 5, 400_000, checkpoint=path)
    assert resumed.rows == ogive.study(RATE, 5, 400_000, seed=resumed.seed).rows


def test_version_1_still_opens(tmp_path):
    path = shutil.copy(FIXTURE, tmp_path)
    with pytest.warns(ogive.OgiveWarning, match=r"written by ogive 0\.1\.0"):
        rows = run(checkpoint=path, executor=Interrupting(2)).rows
    for row, fresh in zip(rows, run().rows, strict=True):
        assert row == {k: pytest.approx(v, rel=1e-3) if isinstance(v, float) else v for k, v in fresh.items()}


@pytest.mark.parametrize(
    "change",
    [{"seed": 2}, {"sizes": [5]}, {"replications": 301}, {"truth": RATE.family(lam=3)}, {"level": 0.9}],
    ids=lambda change: next(iter(change)),
)
def test_another_studys_checkpoint_is_refused_and_kept(tmp_path, change):
    path = Path(shutil.copy(FIXTURE, tmp_path))
    with pytest.raises(ogive.ArgumentError, match=f"differs in {next(iter(change))}\\."):
        run(checkpoint=path, **change)
    assert path.read_bytes() == FIXTURE.read_bytes()


@pytest.mark.parametrize(
    ("edit", "reason"),
    [
        (lambda text: "time\n1.5\n", "not a study's checkpoint"),
        (lambda text: text[:500], "damaged"),
        (lambda text: text.replace('"cells": 1', '"cells": 2'), "damaged"),
        (lambda text: text.replace('"format": 1', '"format": 2'), "upgrade"),
    ],
)
def test_other_files_are_refused_and_kept(tmp_path, edit, reason):
    path, text = tmp_path / "study.json", edit(FIXTURE.read_text())
    path.write_text(text)
    with pytest.raises(ogive.ArgumentError, match=reason):
        run(checkpoint=path)
    assert path.read_text() == text


def test_a_bad_path_fails_before_any_work(tmp_path):
    with pytest.raises(ogive.OgiveError, match="cannot write the checkpoint"):
        run(checkpoint=tmp_path / "missing" / "study.json", executor=Interrupting(0))
