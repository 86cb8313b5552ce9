"""Measure gcadd's speed, each figure beside its peer in one run. Use a machine that is otherwise idle."""

import argparse
import os
import platform
import re
import sys
import tempfile
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).parents[1]))

from benchmarks import batch, browser, library
from gcadd_build.site import build_site

PAGE = Path(__file__).parents[2] / "site" / "speed.md"

Rows = list[dict[str, Any]]


def measure_browser() -> Rows:
    with tempfile.TemporaryDirectory() as name:
        site = Path(name, "site")
        build_site(site, fit=False)
        return browser.measure(site)


PARTS: dict[str, Callable[[], Rows]] = {
    "library": library.measure,
    "browser": measure_browser,
    "batch": batch.measure,
}


def table(rows: Rows) -> str:
    lines = ["| Measure | gcadd | Peer | Ratio |", "|---|--:|---|--:|"]
    for row in rows:
        has_peer = row["peer"] is not None
        cells = (
            row["measure"],
            f"{_figure(row['gcadd'])} {row['unit']}",
            f"{_figure(row['peer'])} {row['unit']}, {row['peer_name']}" if has_peer else "",
            f"{row['ratio']:.2f}" if has_peer else "",
        )
        lines.append(f"| {' | '.join(cells)} |")
    peers = f"RDKit {version('rdkit')}, thermo {version('thermo')}"
    machine = f"{os.cpu_count()} cores ({platform.machine()}), Python {platform.python_version()}, {peers}"
    return "\n".join([*lines, "", f"Measured on {machine}."])


def _figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 10 else f"{value:.2g}"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 build/dev.py benchmark", description=__doc__)
    parser.add_argument("--only", choices=PARTS, action="append", help="run this part; all by default")
    parser.add_argument("--write", action="store_true", help="put the figures in the manual")
    args = parser.parse_args()
    for part in args.only or PARTS:
        rows = PARTS[part]()
        figures = table(rows)
        missed = [f"Missed: {row['measure']}, {row['target']}" for row in rows if not row["met"]]
        print(figures, *missed, sep="\n", end="\n\n", flush=True)
        if args.write:
            before, _, after = re.split(rf"<!-- /?{part} -->\n", PAGE.read_text(encoding="utf-8"))
            PAGE.write_text(f"{before}<!-- {part} -->\n\n{figures}\n\n<!-- /{part} -->\n{after}", "utf-8")


if __name__ == "__main__":
    main()
