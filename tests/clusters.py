"""Dask clusters on loopback, whose processes may have an ogive other than ours."""

import subprocess
import sys
from contextlib import contextmanager

from distributed import Client, LocalCluster

ENVIRONMENTS = {
    "no ogive": "sys.modules['ogive'] = None",
    "ogive 0.0.1": "sys.modules['ogive'] = types.SimpleNamespace(__version__='0.0.1')",
    "no numba": "sys.modules['numba'] = None",
}
_LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


@contextmanager
def local_cluster(folder, workers, *, processes):
    with (
        LocalCluster(
            n_workers=workers,
            threads_per_worker=1,
            processes=processes,
            protocol="tcp",
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
            local_directory=str(folder),
        ) as cluster,
        Client(cluster, set_as_default=False) as client,
    ):
        yield client


@contextmanager
def node(role, environment, *arguments):
    """A scheduler or a worker, in a process of its own."""
    setup = ENVIRONMENTS[environment] if environment else ""
    code = f"import sys, types\n{setup}\nfrom distributed.cli.dask_{role} import main\nmain()"
    with subprocess.Popen([sys.executable, "-c", code, *map(str, arguments), *_LOOPBACK]) as process:
        try:
            yield
        finally:
            process.kill()


@contextmanager
def scheduler(folder, environment=None):
    """A client of a new scheduler, which has no workers."""
    file = str(folder / "scheduler.json")
    with (
        node("scheduler", environment, "--port", 0, "--scheduler-file", file),
        Client(scheduler_file=file, set_as_default=False) as client,
    ):
        yield client


def worker(folder, client, environment=None):
    options = ("--no-nanny", "--nthreads", 1, "--local-directory", folder)
    return node("worker", environment, client.scheduler.address, *options)
