"""The executors that the command starts: local processes, or a Dask cluster."""

import logging
import os
import signal
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor
from contextlib import contextmanager
from typing import Any, NamedTuple

from gcadd.errors import GcaddError, UsageError
from gcadd.extras import import_extra
from gcadd.version import __version__

_CONNECT_SECONDS = 10
_WORKER_SECONDS = 600  # a cluster's queue can take minutes to start the first worker
_MOST_IN_FLIGHT = 256  # chunks, whose rows wait in this process


class Workers(NamedTuple):
    executor: Executor | None
    in_flight: int


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _prepare_worker() -> None:
    """Ctrl-C is for the parent to handle, and a worker must not outlive a parent that was killed."""
    import multiprocessing
    import threading

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()


@contextmanager
def local_workers(jobs: int) -> Iterator[Workers]:
    if jobs == 1:
        yield Workers(None, 1)
        return
    from concurrent.futures import ProcessPoolExecutor

    pool = ProcessPoolExecutor(min(jobs, 61) if os.name == "nt" else jobs, initializer=_prepare_worker)
    try:
        yield Workers(pool, min(3 * jobs, _MOST_IN_FLIGHT))
    except BrokenExecutor:
        raise GcaddError(
            "A worker process was stopped, perhaps for lack of memory", "Try fewer --jobs."
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def dask_workers(address: str, tell: Callable[[str], None]) -> Iterator[Workers]:
    """Dask runs a chunk again elsewhere if its worker is lost, and each chunk's result is taken once."""
    distributed = import_extra("distributed", "dask", "--scheduler")
    logging.getLogger("distributed").setLevel(logging.CRITICAL)  # it logs tracebacks for what it then raises
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as fault:
        raise UsageError(
            f"No Dask scheduler answers at {address} ({fault})", "Write it as tcp://HOST:PORT."
        ) from None
    with client:
        try:
            if not client.nthreads():
                tell(f"Waiting for a worker to join {address}.")
                client.wait_for_workers(1, timeout=_WORKER_SECONDS)
            _check_versions(client)
            # Generous, since more workers may join while the file is under way.
            in_flight = min(max(32, 3 * sum(client.nthreads().values())), _MOST_IN_FLIGHT)
            yield Workers(client.get_executor(pure=False), in_flight)
        except (
            distributed.KilledWorker,
            distributed.comm.CommClosedError,
            TimeoutError,
            CancelledError,
        ) as fault:
            raise GcaddError(
                f"The Dask cluster at {address} did not finish the work ({type(fault).__name__})",
                "See whether its scheduler and workers still run.",
            ) from None


def _check_versions(client: Any) -> None:
    """Rows from workers with other parameters would differ in silence."""

    def version_there() -> str:  # local, so that it is sent whole to a worker that lacks gcadd
        try:
            from gcadd.version import __version__ as there
        except ImportError:
            return "no gcadd"
        return f"gcadd {there}"

    for worker, found in client.run(version_there).items():
        if found != f"gcadd {__version__}":
            raise UsageError(
                f"The worker {worker} has {found}", f"Install gcadd {__version__} on every worker."
            )
