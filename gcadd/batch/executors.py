"""The executors that the command starts: local processes, or a Dask cluster."""

import logging
import os
import pickle
import signal
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from contextlib import contextmanager
from functools import partial
from typing import Any, NamedTuple

from gcadd.errors import GcaddError, UsageError
from gcadd.extras import import_extra
from gcadd.version import __version__

_CONNECT_SECONDS = 10
_WORKER_SECONDS = 600  # a cluster's queue can take minutes to start the first worker
_MOST_IN_FLIGHT = 256  # chunks, whose rows wait in this process
_WRONG_WORKER = "The worker"
_CERTIFICATES = (
    "Name the certificates in Dask's configuration: ca-file, client.cert and client.key"
    " under distributed.comm.tls."
)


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
    except Exception as fault:  # each of Dask's transports fails in its own way
        if address.startswith(("tls://", "wss://")):
            raise UsageError(f"No secure connection to {address} was made ({fault})", _CERTIFICATES) from None
        raise UsageError(
            f"No Dask scheduler answers at {address} ({fault})", "Write it as tcp://HOST:PORT."
        ) from None
    with client:
        try:
            if not client.nthreads():
                tell(f"Waiting for a worker to join {address}.")
                client.wait_for_workers(1, timeout=_WORKER_SECONDS)
            # Generous, since more workers may join while the file is under way.
            in_flight = min(max(32, 3 * sum(client.nthreads().values())), _MOST_IN_FLIGHT)
            yield Workers(_SameVersion(client), in_flight)
        except ImportError as fault:
            if not str(fault).startswith(_WRONG_WORKER):
                raise
            raise UsageError(str(fault), f"Install gcadd {__version__} on every worker.") from None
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


class _SameVersion(Executor):
    """Has each chunk check its worker: one of another version may join late, and differ in silence."""

    def __init__(self, client: Any) -> None:
        wanted, refusal = __version__, _WRONG_WORKER

        # Local functions are sent whole, and so run on a worker that lacks gcadd.
        def check(dask_worker: Any) -> None:
            try:
                from gcadd.version import __version__ as found
            except ImportError:
                found = ""
            if found != wanted:
                has = f"gcadd {found}" if found else "no gcadd"
                raise ImportError(f"{refusal} {dask_worker.address} has {has}")

        def run(task: bytes) -> Any:
            from distributed import get_worker

            check(get_worker())
            return pickle.loads(task)()  # only now, since another version may not have its classes

        client.run(check)
        self._run = run
        self._executor: Executor = client.get_executor(pure=False)

    def submit(self, work: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        return self._executor.submit(self._run, pickle.dumps(partial(work, *args, **kwargs)))
