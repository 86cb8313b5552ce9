"""The `gcadd` command, in this process or in one of its own."""

import csv
import io
import subprocess
import sys
import time
from contextlib import redirect_stderr, redirect_stdout
from typing import NamedTuple

from gcadd.cli.main import main

COMMAND = [sys.executable, "-m", "gcadd"]
REFRACTIVITY = ["--model", "published", "--property", "refractivity"]


class Finished(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def rows(self):
        return list(csv.DictReader(io.StringIO(self.out)))


def gcadd_command(*arguments):
    out, err = (io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True) for _ in range(2))
    with redirect_stdout(out), redirect_stderr(err):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
    return Finished(status, out.buffer.getvalue().decode(), err.buffer.getvalue().decode())


def start_gcadd(*arguments, **options):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    return subprocess.Popen([*COMMAND, *map(str, arguments)], **(pipes | options))


def wait_until(condition, what):
    deadline = time.monotonic() + 120  # only a failing test waits this long
    while not condition():
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.02)


def numbered_alkanes(count):
    """A CSV whose rows can be told apart by their values, so that any slip in the order shows."""
    return "id,smiles\n" + "".join(f"{i},{'C' * (5 + i % 11)}\n" for i in range(count))


def assert_alkanes_in_order(rows, count):
    assert [int(row["id"]) for row in rows] == list(range(count))
    # Hexane has 29.92 in the paper, and measured refractivities rise by 4.63 with each CH2.
    assert (
        max(abs(float(row["refractivity"]) - 29.92 - 4.63 * (len(row["smiles"]) - 6)) for row in rows) < 0.5
    )
