"""A real scheduler and two workers, each a process of its own, on loopback."""

import csv
import gc
import json
import os
import socket
import subprocess
import sys
import threading
from functools import partial

import pytest
from distributed import Client

from gcadd.batch import executors
from gcadd.errors import UsageError
from support.command import (
    REFRACTIVITY,
    assert_alkanes_in_order,
    gcadd_command,
    numbered_alkanes,
    start_gcadd,
    wait_until,
)

ROWS = 20_000
LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@pytest.fixture
def cluster(tmp_path):
    """A client of the scheduler, and the workers' processes by name."""
    # A client that failed to connect blocks the next one's start, if it is collected just then.
    gc.collect()
    processes = {}
    contact = tmp_path / "scheduler.json"

    def start(name, module, *arguments):
        command = [sys.executable, "-m", f"distributed.cli.{module}", "--scheduler-file", contact, *LOOPBACK]
        environment = os.environ | {"DASK_TEMPORARY_DIRECTORY": str(tmp_path)}
        with open(tmp_path / f"{name}.log", "w") as log:
            processes[name] = subprocess.Popen(
                [*command, *arguments], stdout=log, stderr=log, env=environment
            )

    try:
        start("scheduler", "dask_scheduler", "--port", "0")
        for name in ("stays", "goes"):
            start(name, "dask_worker", "--name", name, "--nthreads", "1", "--no-nanny")
        wait_until(lambda: contact.exists() and contact.read_text().endswith("}"), "the scheduler")
        with Client(json.loads(contact.read_text())["address"], set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
            yield client, processes
    finally:
        for process in processes.values():
            process.kill()
            process.wait()


def test_a_worker_is_killed_mid_run_and_no_row_is_lost_or_doubled(cluster, tmp_path):
    client, processes = cluster
    [doomed] = [address for address, w in client.scheduler_info()["workers"].items() if w["name"] == "goes"]
    output = tmp_path / "out.csv"
    run = start_gcadd(
        "predict", "-i", "-", "-o", output, *REFRACTIVITY, "--scheduler", client.scheduler.address
    )
    rows = numbered_alkanes(ROWS).encode()

    def feed():
        run.stdin.write(rows[:-1000])  # the end is held back, so the run cannot finish before the kill
        run.stdin.flush()

    try:
        feeder = threading.Thread(target=feed)
        feeder.start()
        wait_until(
            lambda: client.has_what().get(doomed) or client.processing().get(doomed), "work on the worker"
        )
        processes["goes"].kill()
        feeder.join()
        _, err = run.communicate(rows[-1000:], timeout=300)
    finally:
        run.kill()
    assert run.returncode == 0, err
    assert len(client.nthreads()) == 1
    with open(output) as text:
        assert_alkanes_in_order(list(csv.DictReader(text)), ROWS)


def test_an_address_where_no_scheduler_listens(monkeypatch):
    monkeypatch.setattr(executors, "_CONNECT_SECONDS", 0.5)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{reserved.getsockname()[1]}"
        status, out, err = gcadd_command("predict", "CCO", "--scheduler", address)
    assert (status, out, f"No Dask scheduler answers at {address}" in err) == (2, "", True)


def test_tls_without_certificates_says_where_they_go(monkeypatch):
    monkeypatch.setattr(executors, "_CONNECT_SECONDS", 0.5)
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        address = f"tls://127.0.0.1:{reserved.getsockname()[1]}"
        status, out, err = gcadd_command("predict", "CCO", "--scheduler", address)
    assert (status, out, "distributed.comm.tls" in err) == (2, "", True)


@pytest.mark.slow
def test_a_worker_of_another_version_computes_nothing_even_after_the_start(cluster):
    def become_older():
        import gcadd.version

        gcadd.version.__version__ = "0.0.1"

    client, _ = cluster
    refused = partial(pytest.raises, UsageError, match=r"worker tcp://\S+ has gcadd 0\.0\.1\. Install")
    with refused(), executors.dask_workers(client.scheduler.address, print) as (executor, _):
        assert executor.submit(len, "abc").result() == 3
        client.run(become_older)
        executor.submit(len, "abc").result()
    with refused(), executors.dask_workers(client.scheduler.address, print):
        pytest.fail("the work began")
