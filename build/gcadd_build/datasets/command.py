"""`gcadd-build data`: regenerate the measured tables, or download the external files."""

import argparse
import sys
from functools import partial
from pathlib import Path

from gcadd.errors import FileError, GcaddError
from gcadd_build.datasets import external
from gcadd_build.datasets.measured import DATA_DIR

_say = partial(print, flush=True)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="data_action", required=True, metavar="ACTION")
    curate = actions.add_parser("curate", help="regenerate the measured tables from the pinned packages")
    curate.add_argument(
        "--output",
        type=Path,
        default=DATA_DIR,
        metavar="FOLDER",
        help="where to write them (default: build/data)",
    )
    actions.add_parser("download", help="fetch the external files and check their checksums")


def run(args: argparse.Namespace) -> int:
    try:
        if args.data_action == "curate":
            _curate(args.output)
        else:
            for file in external.FILES:
                outcome = "downloaded" if external.download(file) else "already there"
                _say(f"{external.folder() / file.name}: {outcome}, checksum correct")
    except (GcaddError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    return 0


def _curate(folder: Path) -> None:
    try:
        from gcadd_build.datasets.curate.output import curate
    except ModuleNotFoundError as error:
        raise FileError(
            f"Curation needs the package {error.name}",
            "Run `python3 build/dev.py data curate`, which installs the pinned packages.",
        ) from error
    curate(folder, _say)
    _say(f"Wrote the tables to {folder}")
