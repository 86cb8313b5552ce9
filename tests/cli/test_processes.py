"""What only a real process shows: pipes, signals, terminals, locales and workers."""

import csv
import gzip
import io
import os
import pty
import resource
import signal
import subprocess
import sys
from contextlib import suppress

import psutil
import pytest

from gcadd.batch.executors import available_cores
from support.command import (
    REFRACTIVITY,
    assert_alkanes_in_order,
    numbered_alkanes,
    start_gcadd,
    wait_until,
)
from support.tables import sd_record, workbook

FROM_PIPE = ["predict", "--input", "-", *REFRACTIVITY]


def rows_of(output):
    return list(csv.DictReader(io.StringIO(output.decode())))


def has_ended(process):
    with suppress(psutil.NoSuchProcess):
        return process.status() == psutil.STATUS_ZOMBIE
    return True


@pytest.fixture
def under_way(tmp_path):
    """Starts a run that has written rows and is waiting for more, with an older output in its place."""
    started = []

    def start(*arguments):
        (tmp_path / "out.csv").write_text("old")
        process = start_gcadd(*FROM_PIPE, "-o", tmp_path / "out.csv", *arguments, start_new_session=True)
        started.append(process)
        process.stdin.write(numbered_alkanes(max(12_000, 1500 * available_cores())).encode())
        process.stdin.flush()
        wait_until(lambda: any(path.stat().st_size for path in tmp_path.glob(".*.partial")), "the first rows")
        return process, psutil.Process(process.pid).children(recursive=True)

    yield start
    for process in started:
        process.kill()
        process.wait()


@pytest.mark.parametrize(
    "content",
    [b"CCO", gzip.compress(b"smiles\nCCO\n"), sd_record("CCO").encode(), workbook(Data=[["CCO"]])],
    ids=["list", "gzip", "sd", "workbook"],
)
def test_standard_input_in_any_format(content):
    out, _ = start_gcadd(*FROM_PIPE).communicate(content)
    assert [row["refractivity"] for row in rows_of(out)] == ["12.81"]


def test_workers_keep_the_order():
    out, err = start_gcadd(*FROM_PIPE, "--jobs", "3").communicate(numbered_alkanes(3000).encode())
    assert_alkanes_in_order(rows_of(out), 3000)
    assert err == b"3,000 rows: 3,000 predicted, 0 refused.\n"


@pytest.mark.parametrize(("stop", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, 143)])
def test_a_stopped_run_leaves_the_old_file_and_no_workers(under_way, tmp_path, stop, status):
    process, workers = under_way("--jobs", "2")
    os.killpg(process.pid, stop)  # as the terminal does: the workers get it too
    assert process.wait() == status
    assert b"Traceback" not in process.stderr.read()
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out.csv", "old")]
    wait_until(lambda: all(map(has_ended, workers)), "the workers to end")


def test_a_large_file_uses_every_core_and_workers_follow_a_killed_parent(under_way, tmp_path):
    process, workers = under_way()
    assert len(workers) >= available_cores() or available_cores() == 1
    process.kill()
    wait_until(lambda: all(map(has_ended, workers)), "the workers to end")
    assert (tmp_path / "out.csv").read_text() == "old"


def test_a_killed_worker_is_an_error_and_not_a_short_file(under_way, tmp_path):
    process, workers = under_way("--jobs", "2")
    workers[-1].kill()
    _, err = process.communicate(b"1,CCO\n" * 2000)
    assert (process.returncode, b"worker process was stopped" in err) == (2, True)
    assert (tmp_path / "out.csv").read_text() == "old"


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_a_full_disk_leaves_no_file(tmp_path, name):
    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, 10_000))

    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "1", "TMPDIR": str(tmp_path)}
    process = start_gcadd(*FROM_PIPE, "-o", tmp_path / name, preexec_fn=little_room, env=environment)
    _, err = process.communicate(numbered_alkanes(900).encode())
    assert (process.returncode, list(tmp_path.iterdir())) == (2, [])
    assert err.decode().splitlines() == [f"error: Cannot write {tmp_path / name}: File too large."]


@pytest.mark.parametrize("arguments", [["predict", "CCO"], ["groups", "CCO"], [*FROM_PIPE, "-j", "2"]])
def test_a_closed_pipe_ends_quietly(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    process = start_gcadd(*arguments, stdout=writing)
    os.close(writing)
    _, err = process.communicate(numbered_alkanes(3000).encode())
    assert (process.returncode, err) == (141, b"")


def test_redirections_cannot_overwrite_the_input(tmp_path):
    (path := tmp_path / "in.csv").write_text("CCO\n")
    with open(path) as source, open(path, "a") as appended:
        for process in (
            start_gcadd(*FROM_PIPE, "-o", path, stdin=source),
            start_gcadd("predict", "-i", path, stdout=appended),
        ):
            assert b"would overwrite" in process.communicate()[1]
    assert path.read_text() == "CCO\n"


def test_a_terminal_gets_a_progress_bar(tmp_path):
    (path := tmp_path / "in.csv").write_text(numbered_alkanes(10))
    screen, terminal = pty.openpty()
    start_gcadd(
        "predict", "-i", path, "-o", tmp_path / "out.csv", *REFRACTIVITY, stderr=terminal
    ).communicate()
    shown = os.read(screen, 10_000).decode()
    os.close(screen)
    os.close(terminal)
    assert shown.startswith("\r░░░")
    assert shown.rstrip().split("\r")[-1].startswith("10 rows: 10 predicted")


def test_a_terminal_without_unicode():
    ascii_only = os.environ | {"PYTHONIOENCODING": "ascii"}
    process = start_gcadd("predict", "CCO", "CCé", "-m", "published", env=ascii_only)
    out, err = (text.decode("ascii") for text in process.communicate())
    assert "cm3/mol" in out
    assert "log gamma-inf in water" in out
    assert err.endswith("  CC?\n    ^\n")
    assert b"g/cm3" in start_gcadd("predict", "--help", env=ascii_only).communicate()[0]
    out, _ = start_gcadd(*FROM_PIPE, env=ascii_only).communicate("CCO café\n".encode())
    assert rows_of(out)[0]["name"] == "café"


def test_a_typed_structure_loads_nothing_for_files():
    script = "import sys; from gcadd.cli.main import main; main(['predict', 'CCO']); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    modules = set(loaded.splitlines()[-1].split())
    assert "gcadd.api" in modules
    assert not modules & {"gcadd.files", "concurrent.futures", "multiprocessing", "openpyxl", "numpy"}
