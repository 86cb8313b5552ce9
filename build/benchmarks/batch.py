"""The command on large files: memory, time per row, and the gain from a second process."""

import os
import statistics
import subprocess
import sys
import tempfile
from itertools import cycle, islice
from pathlib import Path
from typing import NamedTuple

from rdkit import RDConfig

LONG = 1_000_000
SHORT = 8_000
ROUNDS = 3
ONE_PROPERTY = ("--model", "published", "--property", "refractivity")

# Run from a small process of its own: a child starts with the peak memory of the process that forked it.
_LAUNCHER = """
import resource, subprocess, sys, time
began = time.perf_counter()
finished = subprocess.run(sys.argv[1:], stderr=subprocess.PIPE, text=True)
if finished.returncode > 1 or " refused." not in finished.stderr:
    sys.exit(finished.stderr)
print(time.perf_counter() - began, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


class Run(NamedTuple):
    seconds: float
    megabytes: float  # the peak of the largest process


def run(folder: Path, rows: int, *flags: str) -> Run:
    """Predict RDKit's bundled NCI compounds, repeated to fill the rows. gcadd keeps no result for reuse."""
    source = folder / f"{rows}.csv"
    if not source.exists():
        compounds = Path(RDConfig.RDDataDir, "NCI", "first_5K.smi").read_text().splitlines()
        with open(source, "w") as file:
            file.write("smiles,id\n")
            file.writelines(",".join(line.split()) + "\n" for line in islice(cycle(compounds), rows))
    command = [
        sys.executable,
        "-m",
        "gcadd",
        "predict",
        "-i",
        str(source),
        "-o",
        str(folder / "out.csv"),
        *flags,
    ]
    seconds, peak = subprocess.check_output([sys.executable, "-c", _LAUNCHER, *command]).split()
    return Run(float(seconds), int(peak) * (1 if sys.platform == "darwin" else 1024) / 1e6)


def _row(
    name: str, unit: str, ours: float, peer: float, peer_name: str, target: str, met: bool
) -> dict[str, object]:
    figures = {"gcadd": ours, "peer": peer, "peer_name": peer_name, "ratio": ours / peer}
    return {"measure": name, "unit": unit, **figures, "target": target, "met": met}


def measure(long: int = LONG) -> list[dict[str, object]]:
    """Takes some minutes, and two cores that nothing else uses. The long file gets one property."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        pairs = [[run(folder, SHORT, "--jobs", jobs).seconds for jobs in "12"] for _ in range(ROUNDS)]
        tenth, whole = (run(folder, rows, *ONE_PROPERTY) for rows in (long // 10, long))
    one, two = (SHORT / statistics.median(seconds) for seconds in zip(*pairs, strict=True))
    rate, tenth_rate = long / whole.seconds, long // 10 / tenth.seconds
    shorter = f"{long // 10:,} rows"
    parallel = "A file, all properties, two processes"
    memory, peak = f"{long:,} rows, peak memory of a process", whole.megabytes
    return [
        _row(parallel, "rows/s", two, one, "one process", "≥ 1.7", two >= 1.7 * one),
        _row(
            f"{long:,} rows, one property",
            "rows/s",
            rate,
            tenth_rate,
            shorter,
            "≥ 0.9",
            rate >= 0.9 * tenth_rate,
        ),
        _row(memory, "MB", peak, tenth.megabytes, shorter, "< 200 MB", peak < 200),
    ]


if __name__ == "__main__":
    print(f"{os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}")
    for result in measure(*map(int, sys.argv[1:])):
        print(result)
