"""The `--scheduler` option, which sends work to a Dask cluster."""

from __future__ import annotations

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import click

from ogive.common.progress import tell
from ogive.runtime.errors import ArgumentError, OgiveError

if TYPE_CHECKING:
    from concurrent.futures import Executor

scheduler_option = click.option(
    "--scheduler",
    metavar="ADDRESS",
    help="Run on the Dask cluster whose scheduler is at this address, such as tcp://HOST:PORT. "
    "Every worker needs this version of ogive.",
)


@contextmanager
def connected(address: str | None) -> Iterator[Executor | None]:
    """An executor on that cluster, or None for no address. The cluster is left running."""
    if address is None:
        yield None
        return
    try:
        from distributed import Client, KilledWorker
        from distributed.comm import CommClosedError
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
        with client:
            _check_workers(client)
            yield client.get_executor()
    except (CommClosedError, KilledWorker) as error:
        raise OgiveError(f"the Dask cluster at {address} failed: {error}") from None
    finally:
        log.removeFilter(_without_traceback)


def _without_traceback(record: logging.LogRecord) -> bool:
    if record.exc_info:
        record.msg, record.args = record.getMessage() or repr(record.exc_info[1]), None
        record.exc_info = None
    return True


def _check_workers(client: Any) -> None:
    """Another version could give other numbers for the same seed, and without ogive no task would load."""
    import ogive

    def version() -> str:  # nested, so that it travels by value
        try:
            import ogive
        except ImportError:
            return "no ogive"
        return f"ogive {ogive.__version__}"

    versions = client.run(version)
    if not versions:
        tell("waiting for the cluster to have a worker ...")
    for worker, found in versions.items():
        if found != f"ogive {ogive.__version__}":
            raise OgiveError(
                f"the Dask worker at {worker} has {found}: install ogive {ogive.__version__} there"
            )
