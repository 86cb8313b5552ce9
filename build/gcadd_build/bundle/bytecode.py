"""Compiles Python for the browser. compile.mjs runs this inside Pyodide, where the output folder is /work."""

import contextlib
import importlib
import importlib.util
import marshal
import sys
import zipfile
from pathlib import Path

_WORK = Path("/work")
_UNCHECKED_HASH = (1).to_bytes(4, "little")
# Consoles, developers' tools and network protocols, which nothing in a page can use.
_LEFT_OUT = {
    *("_pyrepl", "bdb", "doctest", "pdb", "pickletools", "profile", "pstats", "pydoc", "trace", "unittest"),
    *("ftplib", "http", "imaplib", "mailbox", "poplib", "smtplib", "socketserver", "wsgiref", "xmlrpc"),
    *("_pyio", "argparse", "ctypes", "email", "tarfile"),
}


def _bytecode(source: bytes, name: str, optimize: int) -> bytes:
    code = compile(source, name, "exec", dont_inherit=True, optimize=optimize)
    header = importlib.util.MAGIC_NUMBER + _UNCHECKED_HASH + importlib.util.source_hash(source)
    return header + marshal.dumps(code)


def compile_folder() -> None:
    """Replace each source file with its bytecode."""
    for path in sorted(_WORK.rglob("*.py")):
        name = path.relative_to(_WORK).as_posix()
        path.with_suffix(".pyc").write_bytes(_bytecode(path.read_bytes(), name, optimize=0))
        path.unlink()


def compile_standard_library(*needed: str) -> None:
    """Write stdlib.zip, with bytecode for what Pyodide starts from and for what `needed` imports.

    The rest stays source, which is smaller.
    """
    for name in needed:
        with contextlib.suppress(ImportError):  # such as multiprocessing's native half
            importlib.import_module(name)
    stock = next(entry for entry in sys.path if entry.endswith(".zip"))
    loaded = {getattr(getattr(module, "__spec__", None), "origin", None) for module in sys.modules.values()}
    with zipfile.ZipFile(stock) as source, zipfile.ZipFile(_WORK / "stdlib.zip", "w") as target:
        for name in sorted(source.namelist()):
            content = source.read(name)
            if f"{stock}/{name}" in loaded:
                # Pyodide reads its own docstrings as it starts.
                optimize = 0 if "pyodide" in name else 2
                name, content = f"{name}c", _bytecode(content, name, optimize)
            elif name.partition("/")[0].removesuffix(".py") in _LEFT_OUT:
                continue
            target.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 9)
