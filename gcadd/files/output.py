"""Where results go: standard output, or a file that appears whole or not at all."""

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import count
from typing import IO, cast

from gcadd.errors import FileError

_HELD = "it is probably open in another program, such as Excel"


def _identity(place: str | IO[str]) -> tuple[int, int] | None:
    """What two names of one ordinary file have in common."""
    try:
        status = os.stat(place if isinstance(place, str) else place.fileno())
    except (OSError, ValueError, AttributeError):
        return None
    return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) else None


def refuse_overwriting(source: str, destination: str | None) -> None:
    """Links, other spellings of the path and the shell's redirections count too. "-" is a standard stream."""
    reading = _identity(sys.stdin if source == "-" else source)
    if reading and reading == _identity(sys.stdout if destination in (None, "-") else str(destination)):
        name = "the input" if source == "-" else source
        raise FileError(f"The output would overwrite {name}", "Choose another name for the output.")


def _check_writable(path: str) -> None:
    """Before the work. On Windows, only opening a file shows that Excel holds it."""
    if not os.access(path, os.W_OK):
        raise PermissionError("the file is read-only")
    try:
        open(path, "ab").close()
    except PermissionError:
        raise FileError(f"Cannot write {path}: {_HELD}", "Close it there, or choose another name.") from None


def _keep_beside(partial: str, path: str) -> str:
    """Give finished results a name of their own, such as out-2.csv.gz, and say which."""
    unpacked = path.removesuffix(".gz")
    stem, extension = os.path.splitext(unpacked)
    names = (f"{stem}-{number}{extension}{path[len(unpacked) :]}" for number in count(2))
    free = next(name for name in names if not os.path.lexists(name))
    try:
        os.rename(partial, free)
    except OSError:
        return partial
    return free


@contextmanager
def _replacing(path: str) -> Iterator[IO[bytes]]:
    path = os.path.realpath(path)
    folder, name = os.path.split(path)
    partial = os.path.join(folder, f".{name[:50]}.{os.urandom(4).hex()}.partial")
    exists = os.path.exists(path)
    if exists:
        _check_writable(path)
    try:
        with open(partial, "xb") as stream:
            if exists:
                os.chmod(partial, stat.S_IMODE(os.stat(path).st_mode))
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
    except BaseException:
        with suppress(OSError):
            os.remove(partial)
        raise
    try:
        os.replace(partial, path)
    except OSError as fault:
        why = _HELD if isinstance(fault, PermissionError) else fault.strerror
        kept = f"The whole output is in {_keep_beside(partial, path)}" if os.path.exists(partial) else ""
        raise FileError(f"Cannot replace {path}: {why}", kept) from None


@contextmanager
def open_output(path: str | None) -> Iterator[IO[bytes]]:
    """A binary stream to `path`, gzipped if that ends in .gz; to standard output for None or "-".

    A file of that name is replaced only when the block ends without an exception.
    """
    try:
        if path is None or path == "-":
            sys.stdout.flush()
            yield sys.stdout.buffer
            sys.stdout.buffer.flush()
            return
        # A device or a named pipe cannot be replaced, only written to.
        special = os.path.exists(path) and not os.path.isfile(path)
        with open(path, "wb") if special else _replacing(path) as stream:
            if path.lower().endswith(".gz"):
                import gzip

                with gzip.GzipFile("", "wb", 6, stream, mtime=0) as packed:
                    yield cast(IO[bytes], packed)
            else:
                yield stream
    except BrokenPipeError:
        raise
    except OSError as fault:
        target = "the output" if path in (None, "-") else path
        raise FileError(f"Cannot write {target}: {fault.strerror or fault}") from None
