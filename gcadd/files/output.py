"""Where results go: standard output, or a file that appears whole or not at all."""

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO, cast

from gcadd.errors import FileError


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


@contextmanager
def _replacing(path: str) -> Iterator[IO[bytes]]:
    path = os.path.realpath(path)
    folder, name = os.path.split(path)
    partial = os.path.join(folder, f".{name[:50]}.{os.urandom(4).hex()}.partial")
    exists = os.path.exists(path)
    if exists and not os.access(path, os.W_OK):
        raise PermissionError("the file is read-only")
    try:
        with open(partial, "xb") as stream:
            if exists:
                os.chmod(partial, stat.S_IMODE(os.stat(path).st_mode))
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(partial, path)
    except BaseException:
        with suppress(OSError):
            os.remove(partial)
        raise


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
