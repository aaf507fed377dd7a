"""On real clusters of several processes, on loopback."""

import json
import os
import socket
import time
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial
from multiprocessing import get_context

import dask
import pytest
from clusters import local_cluster, scheduler, worker
from distributed import Client

import ogive

RATE = ogive.family("exponential")(lam=2)
ARGUMENTS = (
    "study",
    "--family",
    "exponential",
    "--params",
    "lam=2",
    "--sizes",
    "10",
    "--seed",
    "1",
    "--json",
)


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    with local_cluster(tmp_path_factory.mktemp("dask"), 2, processes=True) as client:
        yield client


def test_a_user_defined_family_gives_the_same_rows(client):
    family = ogive.define("1 - exp(-lam*x**2)", "rayleigh")
    options = {"methods": ["mle", "bayes"], "priors": {"lam": RATE}, "mcmc": {"draws": 2000}}
    run = partial(ogive.study, family(lam=2), 10, 20, censoring="random:0.2", seed=7, **options)
    assert run(threads=1).rows == run(executor=client.get_executor()).rows


def test_a_bootstrap_gives_the_same_interval(client):
    fit = RATE.family.fit(RATE.rvs(20, seed=1))
    run = partial(fit.confint, method="bootstrap", seed=1)
    assert run() == run(executor=client.get_executor())


class Fatal(Executor):
    """Ends the process of the worker that first takes up the third task."""

    def __init__(self, executor, marker):
        self._executor, self._marker, self._count = executor, str(marker), 0

    def submit(self, task):
        self._count += 1
        marker, is_fatal = self._marker, self._count == 3

        def work():
            if is_fatal and not os.path.exists(marker):
                os.mkdir(marker)
                os._exit(1)
            return task()

        return self._executor.submit(work, pure=False)


def test_the_loss_of_a_worker_changes_nothing(client, tmp_path):
    run, before = partial(ogive.study, RATE, 10, 5000, seed=7), set(client.run(os.getpid).values())
    rows = run(executor=Fatal(client.get_executor(), tmp_path / "died")).rows
    client.wait_for_workers(2)
    assert len(before - set(client.run(os.getpid).values())) == 1
    assert rows == run().rows


def test_the_command_uses_a_scheduler(client, run):
    def tasks_done():
        return sum(client.run(lambda dask_worker: dask_worker.state.executed_count).values())

    before, result = tasks_done(), run(*ARGUMENTS, "--scheduler", client.scheduler.address)
    assert result.exit_code == 0
    assert tasks_done() > before
    assert json.loads(result.stdout) == json.loads(run(*ARGUMENTS).stdout)


def test_workers_with_another_version_are_refused(client, run, monkeypatch):
    monkeypatch.setattr(ogive, "__version__", "99")
    result = run(*ARGUMENTS, "--scheduler", client.scheduler.address)
    assert result.exit_code == 2
    assert "install ogive 99 there" in result.stderr


@pytest.mark.parametrize("found", ["no ogive", "ogive 0.0.1"])
def test_a_scheduler_without_our_ogive_is_refused(found, run, tmp_path):
    advice = f"has {found}: install ogive {ogive.__version__} there"
    with scheduler(tmp_path, found) as client:
        result = run(*ARGUMENTS, "--scheduler", client.scheduler.address)
        assert result.exit_code == 2
        assert result.stderr == f"error: the Dask scheduler at {client.scheduler.address} {advice}\n"
        with worker(tmp_path, client), pytest.raises(ogive.OgiveError, match=f"scheduler on .* {advice}"):
            ogive.study(RATE, 10, executor=client.get_executor())


@pytest.mark.parametrize(
    ("environment", "reason"),
    [
        ("no ogive", "has no ogive: install"),
        ("ogive 0.0.1", "has ogive 0.0.1: install"),
        ("no numba", "cannot load the task: .*numba"),
    ],
)
def test_a_worker_that_joins_later_is_checked_too(environment, reason, tmp_path):
    fit = RATE.family.fit(RATE.rvs(20, seed=1))
    with ThreadPoolExecutor(1) as caller, local_cluster(tmp_path, 0, processes=False) as client:
        waiting = caller.submit(fit.bootstrap, 50, executor=client.get_executor())
        while not (client.cluster.scheduler.tasks or waiting.done()):
            time.sleep(0.01)
        with worker(tmp_path, client, environment):
            with pytest.raises(ogive.OgiveError, match=f"a worker on .* {reason}"):
                waiting.result(timeout=120)
            assert client.submit(abs, -1).result(timeout=120) == 1  # the worker is unharmed


@pytest.mark.parametrize("replications", [10, 20_000], ids=["one task", "many"])
def test_a_scheduler_lost_while_a_result_is_fetched(replications, tmp_path):
    def fail_on_fetching(dask_scheduler):
        dask_scheduler.handlers["gather"] = lambda keys: os._exit(1)

    with scheduler(tmp_path) as client, worker(tmp_path, client):
        client.wait_for_workers(1)
        client.run_on_scheduler(fail_on_fetching)
        with (
            Client(client.scheduler.address, set_as_default=False, timeout=2) as hasty,
            pytest.raises(ogive.OgiveError, match=r"cluster failed|scheduler lost"),
        ):
            ogive.study(RATE, 10, replications, executor=hasty.get_executor())


def test_a_closed_client_is_a_clear_error(client):
    with Client(client.scheduler.address, set_as_default=False) as closed:
        executor = closed.get_executor()
    with pytest.raises(ogive.OgiveError, match="the Dask cluster failed"):
        ogive.study(RATE, 10, executor=executor)


def test_a_scheduler_that_does_not_answer(run):
    with socket.socket() as silent, dask.config.set({"distributed.comm.timeouts.connect": "0.2s"}):
        silent.bind(("127.0.0.1", 0))
        result = run(*ARGUMENTS, "--scheduler", f"tcp://127.0.0.1:{silent.getsockname()[1]}")
    assert result.exit_code == 2
    assert "cannot reach a Dask scheduler" in result.stderr
    assert "is empty" in run(*ARGUMENTS, "--scheduler", "").stderr


def test_a_client_in_place_of_its_executor(client):
    with pytest.raises(ogive.ArgumentError, match=r"client\.get_executor\(\)"):
        ogive.study(RATE, 10, executor=client)


def test_a_pool_of_processes_serves_too():
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        assert ogive.study(RATE, 10, seed=1, executor=pool).rows == ogive.study(RATE, 10, seed=1).rows
