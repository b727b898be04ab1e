"""Mapping a job over files on a Dask cluster."""

import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from clausekit.errors import ClausekitError, InputError, Problem
from clausekit.schedules import optional
from clausekit.schedules.job import Job, run_file
from clausekit.schedules.tally import ScheduleTally
from clausekit.version import __version__

PATIENCE = 30  # seconds to wait for the scheduler, for its first worker, and for a new one when all are lost
_PAUSE = 0.1  # seconds between looks at the cluster


def _on_worker(job: Job, source: Path, target: Path, version: str) -> ScheduleTally:
    """Check one file. This may run twice when a worker is lost; the file appears whole, and is the same each time."""
    if version != __version__:
        raise InputError(Problem("cluster", f"a worker has clausekit {__version__}, and this machine has {version}"))
    return run_file(job, source, target)


def on_cluster(job: Job, files: Sequence[tuple[Path, Path]], address: str) -> Iterator[tuple[int, ScheduleTally]]:
    """Yield the place and tally of each file, as it is finished."""
    distributed = optional("distributed", "cluster", "--scheduler")
    if not address.strip() or address.startswith("inproc"):
        # Dask would start a cluster of its own, listening on every interface.
        raise InputError(Problem("usage", "--scheduler takes an address, such as tcp://127.0.0.1:8786"))
    try:
        with distributed.Client(address, timeout=PATIENCE, set_as_default=False) as client:
            client.wait_for_workers(1, timeout=PATIENCE)
            # As a task and not as scattered data, so that the scheduler can make it again.
            shared = client.submit(_itself, job, pure=False)
            places = {
                client.submit(_on_worker, shared, source.resolve(), target.resolve(), __version__, pure=False): place
                for place, (source, target) in enumerate(files)
            }
            for future in _finished(client, list(places), address):
                yield places[future], future.result()
    except ClausekitError:
        raise
    except Exception as error:
        # Dask raises whatever a socket, a worker or its own bookkeeping raised.
        hint = "The cluster needs a worker, each with this version of clausekit and these folders at the same paths."
        message = f"the cluster at {address} did not finish: {type(error).__name__}: {error}"
        raise InputError(Problem("cluster", message, hint=hint)) from None


def _finished(client: Any, futures: list[Any], address: str) -> Iterator[Any]:
    """Yield each future as it ends. Dask itself would wait for ever once every worker is lost."""
    last_seen = time.monotonic()
    while futures:
        ended = {future for future in futures if future.done()}
        yield from ended
        futures = [future for future in futures if future not in ended]
        if ended or client.nthreads():
            last_seen = time.monotonic()
        elif time.monotonic() - last_seen > PATIENCE:
            message = f"the cluster at {address} has lost every worker, and none came in {PATIENCE:g} seconds"
            raise InputError(Problem("cluster", message, hint="Nothing was written. Start a worker, and run it again."))
        time.sleep(0 if ended else _PAUSE)


def _itself(job: Job) -> Job:
    return job
