"""The checkout that the build works in, and whether its files have changed."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from gcadd.errors import GcaddError

ROOT = Path(__file__).resolve().parents[2]


class BuildError(GcaddError):
    """The site or the parameters cannot be built."""


def files_in(folder: Path) -> dict[str, Path]:
    """The files under a folder by their relative paths, in order, without hidden files and bytecode."""
    found = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*") if path.is_file()}
    return {
        name: found[name]
        for name in sorted(found)
        if not any(part.startswith(".") or part == "__pycache__" for part in name.split("/"))
    }


def digest(inputs: Iterable[Path | str]) -> str:
    """A hash of texts, and of the names and contents of files and folders."""
    total = hashlib.sha256()
    for item in inputs:
        if isinstance(item, str):
            total.update(f"{item}\0".encode())
            continue
        for name, path in (files_in(item) if item.is_dir() else {item.name: item}).items():
            total.update(f"{name}\0".encode() + hashlib.sha256(path.read_bytes()).digest())
    return total.hexdigest()
