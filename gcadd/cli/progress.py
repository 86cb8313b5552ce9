"""A progress bar on standard error, if that is a terminal."""

import sys
import time
from collections.abc import Callable

from gcadd.cli.terminal import terminal_width

_INTERVAL = 0.1  # seconds
_BAR = 24


class Progress:
    def __init__(self, share_read: Callable[[], float | None], wanted: bool) -> None:
        self._share_read = share_read
        self._width = terminal_width(sys.stderr) if wanted else None
        self._start = time.monotonic()
        self._next = self._start
        self._shown = 0

    def update(self, rows: int) -> None:
        if self._width is None or (now := time.monotonic()) < self._next:
            return
        self._next = now + _INTERVAL
        elapsed = now - self._start
        text = f"{rows:,} rows"
        share = self._share_read()
        if share is not None:
            share = share if elapsed > _INTERVAL else 0.0  # at first it shows only how far reading runs ahead
            full = int(share * _BAR)
            text = f"{'█' * full}{'░' * (_BAR - full)} {min(share, 0.99):4.0%}  {text}"
        if elapsed > 1:
            text += f", {rows / elapsed:,.0f} a second"
            if share and share < 1:
                minutes, seconds = divmod(round(elapsed * (1 - share) / share), 60)
                text += f", {minutes}:{seconds:02} left"
        self._show(text[: self._width - 1])

    def close(self) -> None:
        if self._shown:
            self._show("")

    def _show(self, text: str) -> None:
        sys.stderr.write(f"\r{text.ljust(self._shown)}" + ("" if text else "\r"))
        sys.stderr.flush()
        self._shown = len(text)
