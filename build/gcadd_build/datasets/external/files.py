"""Where the external files come from, where they are kept, and the check that they are the right ones."""

import hashlib
import os
from pathlib import Path
from typing import NamedTuple

from gcadd.errors import FileError
from gcadd_build.datasets.measured import DATA_DIR

CACHE_DIR = DATA_DIR.parents[1] / ".cache"
_GITHUB = "https://raw.githubusercontent.com"
_MAX_BYTES = 20_000_000  # the largest file is 1.4 MB
_TIMEOUT = 60  # seconds


class ExternalDataError(FileError):
    """An external file is absent, cannot be downloaded, or is not the pinned one."""


class ExternalFile(NamedTuple):
    name: str
    url: str
    sha256: str


DESCRIPTORS = ExternalFile(
    "TNB_solutes_solvents_ifsqar_dataset.xlsx",
    f"{_GITHUB}/tnbrowncontam/ifsqsar/6dab1de9c716b03c4fec9938aae4432000b2668e"
    "/datasets/TNB_solutes_solvents_ifsqar_dataset.xlsx",
    "f3c76d83544555cf60c798b8b8a82c0bb7fc13511655a24ea36d04af92847306",
)
ACTIVITY_COEFFICIENTS = ExternalFile(
    "gh_filtered_activity_data_multiple.csv",
    f"{_GITHUB}/HedayatHaddadi/ILThermo_Activity/0e3a9a0dc0de4d4358f6f870c0616cbf7da79410"
    "/gh_filtered_activity_data_multiple.csv",
    "615cd38928eb77e9545949ca4bd30b2f4847eb28cdf7bb76b720926bcd96aee7",
)
SURFACE_TENSIONS = ExternalFile(
    "SURFACETENSION_V.xlsx",
    f"{_GITHUB}/GuzhongChen/ILTransR/ff5e55cfb8162b0706fc2d88ca5cd384705686b1"
    "/datasets/il%20properties/SURFACETENSION_V.xlsx",
    "921d63264028a5467cf1b9dc0c5a8bf3e3c84f1eecd6ef9b9084ec7747efca38",
)
FILES = (DESCRIPTORS, ACTIVITY_COEFFICIENTS, SURFACE_TENSIONS)


def folder() -> Path:
    """The folder that GCADD_EXTERNAL_DATA names, or else the checkout's cache."""
    return Path(os.environ.get("GCADD_EXTERNAL_DATA") or CACHE_DIR / "external")


def available() -> bool:
    """Whether all three files are there. A damaged one counts, so that reading it fails aloud."""
    return all((folder() / file.name).is_file() for file in FILES)


def read_checked(file: ExternalFile) -> bytes:
    """The file's content, if it is the pinned one."""
    path = folder() / file.name
    hint = "Run `python3 build/dev.py data download`, or set GCADD_EXTERNAL_DATA to a folder that has it."
    try:
        content = path.read_bytes()
    except OSError as error:
        raise ExternalDataError(f"Cannot read the external file {path}: {error.strerror}", hint) from error
    _check(content, file, str(path), f"Move it away. {hint}")
    return content


def download(file: ExternalFile) -> bool:
    """Fetch the file into `folder()` unless it is there, and say whether it was fetched.

    A different file of the same name is reported and left as it is.
    """
    from http.client import HTTPException
    from urllib.request import urlopen

    path = folder() / file.name
    if path.exists():
        read_checked(file)
        return False
    hint = f"Try again, or save that address as {path} by other means."
    try:
        with urlopen(file.url, timeout=_TIMEOUT) as response:
            content = response.read(_MAX_BYTES)
    except (OSError, HTTPException) as error:
        raise ExternalDataError(f"Cannot download {file.url}: {error}", hint) from error
    _check(content, file, file.url, hint)
    partial = path.with_name(f"{path.name}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        partial.write_bytes(content)
        partial.replace(path)
    except OSError as error:
        raise ExternalDataError(
            f"Cannot write {path}: {error.strerror}",
            "Set GCADD_EXTERNAL_DATA to a folder that can be written.",
        ) from error
    return True


def _check(content: bytes, file: ExternalFile, origin: str, hint: str) -> None:
    found = hashlib.sha256(content).hexdigest()
    if found != file.sha256:
        raise ExternalDataError(
            f"{origin} has the SHA-256 checksum {found}, not the pinned {file.sha256}", hint
        )
