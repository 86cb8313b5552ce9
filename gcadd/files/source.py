"""The bytes of a path or a stream, unzipped if need be, and how far reading has come."""

import gzip
import io
import os
import sys
import zlib
from contextlib import ExitStack
from typing import IO, Any, cast

from gcadd.errors import FileError

_HEAD = 1 << 16
READ_FAULTS = (OSError, EOFError, zlib.error)


class _Replay(io.RawIOBase):
    """A stream with the bytes put back that were taken from it, since a pipe cannot seek."""

    def __init__(self, head: bytes, rest: IO[bytes]) -> None:
        self._head = head
        self._rest = rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data, self._head = self._head[: len(buffer)], self._head[len(buffer) :]
        data = data or self._rest.read(len(buffer))
        buffer[: len(data)] = data
        return len(data)


def _take_head(stream: IO[bytes]) -> tuple[bytes, IO[bytes]]:
    head = b""
    while len(head) < _HEAD and (more := stream.read(_HEAD - len(head))):
        head += more
    if len(head) < _HEAD:
        return head, io.BytesIO(head)  # a terminal would ask for its end of input a second time
    return head, io.BufferedReader(_Replay(head, stream), _HEAD)


class Source:
    """An input as `stream`, with its first bytes in `head`. What it opens is closed with `cleanup`."""

    def __init__(self, origin: str | os.PathLike[str] | IO[bytes], name: str, cleanup: ExitStack) -> None:
        self._cleanup = cleanup
        self.name = name or "the input"
        try:
            if origin == "-":
                self.name = name or "standard input"
                self._raw: IO[bytes] = sys.stdin.buffer
            elif isinstance(origin, str | os.PathLike):
                self.name = name or os.fspath(origin)
                self._raw = cleanup.enter_context(open(origin, "rb"))  # noqa: SIM115
            else:
                self._raw = origin
            self._start = self._size = 0
            if self._raw.seekable():
                self._start = self._raw.tell()
                self._size = self._raw.seek(0, os.SEEK_END) - self._start
            self.rewind()
        except READ_FAULTS as fault:
            raise self.unreadable(fault) from None

    @property
    def extension(self) -> str:
        """In lower case, without `.gz`."""
        return os.path.splitext(self.name.lower().removesuffix(".gz"))[1]

    def rewind(self) -> None:
        """Start again. For a pipe, that needs `keep` first."""
        if self._size:
            self._raw.seek(self._start)
        self.head, self.stream = _take_head(self._raw)
        if self.head.startswith(b"\x1f\x8b"):
            self.head, self.stream = _take_head(cast(IO[bytes], gzip.GzipFile(fileobj=self.stream)))

    def keep(self) -> None:
        """Make a pipe fit to be read twice, by copying it to a temporary file."""
        if self._size:
            return
        import shutil
        import tempfile

        try:
            self._raw = self._cleanup.enter_context(tempfile.TemporaryFile())  # noqa: SIM115
            shutil.copyfileobj(self.stream, self._raw)
            self._start, self._size = 0, self._raw.tell()
            self.rewind()
        except READ_FAULTS as fault:
            raise self.unreadable(fault) from None

    def share_read(self) -> float | None:
        """From 0 to 1, or None for a pipe."""
        return min(1.0, (self._raw.tell() - self._start) / self._size) if self._size else None

    def unreadable(self, fault: BaseException) -> FileError:
        if isinstance(fault, EOFError | zlib.error | gzip.BadGzipFile):
            return FileError(f"{self.name} is a damaged or incomplete gzip file", "Copy or pack it again.")
        return FileError(f"Cannot read {self.name}: {getattr(fault, 'strerror', None) or fault}")
