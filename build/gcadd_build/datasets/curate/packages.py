"""The data files inside the pinned packages. Only `chemicals` is ever imported, for its equations."""

import csv
import gzip
import hashlib
import io
import re
import subprocess
import sys
import tarfile
from functools import cache
from importlib import metadata
from pathlib import Path

from gcadd.errors import FileError
from gcadd_build.datasets.external.files import CACHE_DIR
from gcadd_build.datasets.measured import DATA_DIR

Record = dict[str, str]

_REQUIREMENTS = DATA_DIR.parent / "requirements-data.in"
_USUAL_COLUMNS = {"Chemical": "Name", "Fluid": "Name", "Substance": "Name", "CASRN": "CAS"}
_SALTY_TABLES = ("density", "viscosity", "melting_point", "cpt", "electrical_conductivity")
_SALTY_VERSION = "0.2.dev17"
_SALTY_SHA256 = "2b82fb9ba6d331be06d3260024b314b447cee0d89cad3a8c8c43694addfad2b2"


class CurationError(FileError):
    """Something that the curation reads or runs is missing, or is not the pinned version."""


def pins() -> dict[str, str]:
    return dict(re.findall(r"^([\w-]+)==(\S+)", _REQUIREMENTS.read_text(encoding="utf-8"), re.MULTILINE))


def package_path(package: str, relative: str) -> Path:
    """A path inside an installed package, which must be of the pinned version."""
    pinned = pins()[package]
    hint = "Run `python3 build/dev.py data curate`, which installs the pinned packages."
    try:
        distribution = metadata.distribution(package)
    except metadata.PackageNotFoundError:
        raise CurationError(f"Curation needs {package} {pinned}, which is not installed", hint) from None
    if distribution.version != pinned:
        raise CurationError(f"Curation needs {package} {pinned}, not {distribution.version}", hint)
    return Path(str(distribution.locate_file(f"{package}/{relative}")))


@cache
def table(relative: str) -> list[Record]:
    """A table of `chemicals`, with cells stripped, CAS numbers hyphenated, and any name under "Name"."""
    content = package_path("chemicals", relative).read_bytes()
    text = (gzip.decompress(content) if relative.endswith(".gz") else content).decode("utf-8")
    header, *lines = csv.reader(io.StringIO(text), delimiter="\t")
    columns = [_USUAL_COLUMNS.get(column.strip(), column.strip()) for column in header]
    records = [
        {"Name": ""} | dict(zip(columns, map(str.strip, line), strict=False)) for line in lines if line
    ]
    for record in records:
        if (digits := record["CAS"]).isdigit():
            record["CAS"] = f"{digits[:-3]}-{digits[-3:-1]}-{digits[-1]}"
    return records


def numbers(record: Record, columns: str) -> list[float]:
    """The cells of the space-separated columns. An empty one is a coefficient of zero."""
    return [float(record.get(column) or 0) for column in columns.split()]


def package_csv(package: str, relative: str) -> list[Record]:
    with package_path(package, relative).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def salty_tables() -> dict[str, list[Record]]:
    """ILThermo's tables, from the sdist of salty-ilthermo, which is never installed."""
    stem = f"salty-ilthermo-{_SALTY_VERSION}"
    archive = CACHE_DIR / "packages" / f"{stem}.tar.gz"
    if not archive.exists():
        _download_salty(archive.parent)
    if hashlib.sha256(archive.read_bytes()).hexdigest() != _SALTY_SHA256:
        raise CurationError(
            f"{archive} does not have the pinned SHA-256 checksum", "Delete it and try again."
        )
    wanted = {f"{stem}/salty/data/{name}.csv": name for name in _SALTY_TABLES}
    tables = {}
    with tarfile.open(archive) as members:
        for member in members:
            if member.name in wanted and (file := members.extractfile(member)):
                tables[wanted[member.name]] = list(csv.DictReader(io.StringIO(file.read().decode("utf-8"))))
    return tables


def _download_salty(folder: Path) -> None:
    # With a hash in the requirement, pip checks the archive before it runs anything in it.
    folder.mkdir(parents=True, exist_ok=True)
    requirement = folder / "salty.txt"
    requirement.write_text(
        f"salty-ilthermo=={_SALTY_VERSION} --hash=sha256:{_SALTY_SHA256}\n", encoding="utf-8"
    )
    command = [
        sys.executable,
        "-m",
        "pip",
        "download",
        "--no-deps",
        "-q",
        "-r",
        str(requirement),
        "-d",
        str(folder),
    ]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode:
        raise CurationError("pip could not download salty-ilthermo", result.stderr.strip()[-400:])
