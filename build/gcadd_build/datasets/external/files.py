"""Where the external files come from, where they are kept, and the check that they are the right ones."""

import hashlib
import os
from pathlib import Path
from typing import NamedTuple

from gcadd.errors import FileError
from gcadd_build.datasets.measured import DATA_DIR

CACHE_DIR = DATA_DIR.parents[1] / ".cache"
_GITHUB = "https://raw.githubusercontent.com"
_MAX_BYTES = 20_000_000  # the largest file is 3.8 MB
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
_PHYSPROP = f"{_GITHUB}/jwasswa2023/Physpropnet/b0c21de2c6ffda5a468ce5fd6805b96e84e60f7f/PHYSPROP"
_CHEMIXHUB = f"{_GITHUB}/chemcognition-lab/chemixhub/6b878cc39db059718c9a79d96e92fd5a61a2e5e6"
_ILBERT = f"{_GITHUB}/Yu-Xin-Qiu/ILBERT/f9dc6f1b23a40b6988480735f3724a6332f68c12/ILBERT/data"
_SOLVBERT = f"{_GITHUB}/su-group/SolvBERT/77706db56a15403a93a8b9b3083bd385976e1ba0"
LOG_P = ExternalFile(
    "LogP.csv",
    f"{_PHYSPROP}/LogP.csv",
    "18ac76fea66496fb678bb300103aac7b09735fc017133e35de940ddca42173d2",
)
VAPOR_PRESSURES = ExternalFile(
    "VP.csv",
    f"{_PHYSPROP}/VP.csv",
    "b49f940e03d9ed36d49b6b5621c20c6c9861df6af0b0484f363e267ca27c0432",
)
VISCOSITIES = ExternalFile(
    "published_logV.csv",
    f"{_CHEMIXHUB}/datasets/logV/raw_data/published_logV.csv",
    "8634c650c5f44e4705e1c0166636f63c18658720645c06e83176ee134cfe933b",
)
SALT_VISCOSITIES = ExternalFile(
    "viscosity_P.csv",
    f"{_ILBERT}/V/viscosity_P.csv",
    "e56505546deb9b5462cefd4409a2e7b053773cc3805b8da44a215fa2ff477496",
)
SALT_DENSITIES = ExternalFile(
    "density_P.csv",
    f"{_ILBERT}/D/density_P.csv",
    "0ee517c0d1498c4d38f8cc15d3a7c792661205e1d97cf9726ecd363f7076dab2",
)
SALT_MELTING_POINTS = ExternalFile(
    "MP.csv",
    f"{_ILBERT}/MP/MP.csv",
    "420cc656363605782872167592f8b7198eac245ff1153ea98e68778d72c2cf37",
)
SALT_CONDUCTIVITIES = ExternalFile(
    "EC.csv",
    f"{_ILBERT}/EC/EC.csv",
    "dbcc8e795d740c09a5868d1741fd600e5cc79f18675d4968eda668c96953e8ff",
)
SOLVATION = ExternalFile(
    "CombiSolv-Exp-8780.csv",
    f"{_SOLVBERT}/solv-bert/data/CombiSolv-Exp-8780.csv",
    "984172a8b2229e96be34e84c59b84a17221dd92762a6ef1adb18a46daa5bc6ee",
)
FILES = (
    DESCRIPTORS, ACTIVITY_COEFFICIENTS, SURFACE_TENSIONS, LOG_P, VAPOR_PRESSURES, VISCOSITIES,
    SALT_VISCOSITIES, SALT_DENSITIES, SALT_MELTING_POINTS, SALT_CONDUCTIVITIES, SOLVATION,
)  # fmt: skip


def folder() -> Path:
    """The folder that GCADD_EXTERNAL_DATA names, or else the checkout's cache."""
    return Path(os.environ.get("GCADD_EXTERNAL_DATA") or CACHE_DIR / "external")


def available() -> bool:
    """Whether all the files are there. A damaged one counts, so that reading it fails aloud."""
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
