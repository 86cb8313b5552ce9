"""The files that the browser's worker loads: Pyodide, its standard library, and gcadd in packs."""

import ast
import gzip
import importlib.metadata
import json
import sys
import tempfile
from collections.abc import Iterable
from functools import partial
from pathlib import Path

from gcadd_build.bundle.steps import BUNDLE, CACHE, NODE_MODULES, NPM_LOCK, cached, node, read_folder, write
from gcadd_build.checkout import ROOT, files_in

PYODIDE = NODE_MODULES / "pyodide"
_EVIDENCE = "gcadd/data/evidence/"
_FITTED = "gcadd/data/fitted/"
EXCEL_PACKAGES = ("openpyxl", "et_xmlfile")


def runtime_files() -> dict[str, Path]:
    """Build what has changed, and give each file by the name that the worker knows it by."""
    gcadd = _package(ROOT / "gcadd")
    core = {name: path for name, path in gcadd.items() if not name.startswith((_EVIDENCE, "gcadd/cli/"))}
    evidence = {name: path for name, path in gcadd.items() if name.startswith(_EVIDENCE)}
    excel = {name: path for package in EXCEL_PACKAGES for name, path in _installed(package).items()}

    needed = _standard_imports(path for name, path in core.items() if name.endswith(".py"))
    stdlib = cached(
        "Compiling Python's standard library",
        CACHE / "stdlib",
        [NPM_LOCK, *needed],
        lambda folder: _in_pyodide(
            PYODIDE / "python_stdlib.zip", folder, "compile_standard_library", *needed
        ),
    )
    files = {"wasm": PYODIDE / "pyodide.asm.wasm", "stdlib": stdlib / "stdlib.zip"}
    for name, contents in {"core": core, "evidence": evidence, "excel": excel}.items():
        make = partial(_write_pack, name, contents, files["stdlib"])
        inputs: list[Path | str] = [NPM_LOCK, *contents, *contents.values()]
        files[name] = cached(f"Packing {name}", CACHE / name, inputs, make) / f"{name}.pack"
    return files


def _package(folder: Path) -> dict[str, Path]:
    return {f"{folder.name}/{name}": path for name, path in files_in(folder).items()}


def _installed(package: str) -> dict[str, Path]:
    return _package(Path(str(importlib.metadata.distribution(package).locate_file(package))))


def _standard_imports(sources: Iterable[Path]) -> list[str]:
    names: set[str] = set()
    for source in sources:
        for statement in ast.walk(ast.parse(source.read_bytes(), source)):
            if isinstance(statement, ast.Import):
                names.update(alias.name for alias in statement.names)
            elif isinstance(statement, ast.ImportFrom) and statement.module and not statement.level:
                names.add(statement.module)
    return sorted(name for name in names if name.partition(".")[0] in sys.stdlib_module_names)


def _in_pyodide(stdlib: Path, folder: Path, function: str, *arguments: str) -> None:
    node(BUNDLE / "compile.mjs", stdlib, folder, function, *arguments)


def _slim(table: Path) -> bytes:
    """Without spaces, and without the standard errors, which only the parameter pages show."""
    document = json.loads(table.read_bytes())
    for entry in document.get("terms", {}).values():
        entry[1] = None
    return json.dumps(document, ensure_ascii=False, separators=(",", ":")).encode()


def _write_pack(name: str, contents: dict[str, Path], stdlib: Path, folder: Path) -> None:
    """The format is that of `readPack` in site/js/runtime/workers/downloads.js."""
    with tempfile.TemporaryDirectory() as scratch:
        for path, source in contents.items():
            write(Path(scratch, path), _slim(source) if path.startswith(_FITTED) else source.read_bytes())
        if any(path.endswith(".py") for path in contents):
            _in_pyodide(stdlib, Path(scratch), "compile_folder")
        files = read_folder(Path(scratch))
    index = json.dumps([[path, len(content)] for path, content in files.items()])
    write(folder / f"{name}.pack", gzip.compress(b"".join([index.encode(), b"\n", *files.values()]), mtime=0))
