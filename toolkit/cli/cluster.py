"""The `--scheduler` option, which sends work to a Dask cluster."""

from __future__ import annotations

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import click

from ogive.common.cluster import cluster_failures, version_check
from ogive.common.progress import tell
from ogive.runtime.errors import ArgumentError, OgiveError

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from distributed import Client

scheduler_option = click.option(
    "--scheduler",
    metavar="ADDRESS",
    help="Run on the Dask cluster whose scheduler is at this address, such as tcp://HOST:PORT. "
    "The scheduler and every worker need this version of ogive.",
)


@contextmanager
def connected(address: str | None) -> Iterator[Executor | None]:
    """An executor on that cluster, or None for no address. The cluster is left running."""
    if address is None:
        yield None
        return
    try:
        from distributed import Client
    except ImportError:
        raise OgiveError("--scheduler needs Dask: pip install distributed") from None
    if not address.strip():  # Dask would start a cluster of its own
        raise ArgumentError("--scheduler is empty: give an address, such as tcp://HOST:PORT")
    try:
        client = Client(address, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        raise ArgumentError(f"cannot reach a Dask scheduler at {address}: {error}") from None
    log = logging.getLogger("distributed.client")
    log.addFilter(_without_traceback)
    try:
        with cluster_failures(), client:
            _check_versions(client)
            yield client.get_executor()
    finally:
        log.removeFilter(_without_traceback)


def _without_traceback(record: logging.LogRecord) -> bool:
    if record.exc_info:
        record.msg, record.args = record.getMessage() or repr(record.exc_info[1]), None
        record.exc_info = None
    return True


def _check_versions(client: Client) -> None:
    """Each task checks again, but only this refuses before any work is done, or any worker has joined."""
    mismatch = version_check()
    if problem := client.run_on_scheduler(mismatch):
        raise OgiveError(f"the Dask scheduler at {client.scheduler.address} {problem}")
    workers = client.run(mismatch)
    if not workers:
        tell("waiting for the cluster to have a worker ...")
    for address, problem in workers.items():
        if problem:
            raise OgiveError(f"the Dask worker at {address} {problem}")
