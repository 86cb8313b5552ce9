"""Finds a Chromium for the browser tests and benchmarks."""

import shutil
from pathlib import Path

from playwright.sync_api import Browser, Playwright

from gcadd.errors import GcaddError

_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")


class NoChromiumError(GcaddError):
    """Neither PATH nor Playwright has a Chromium."""


def launch_chromium(playwright: Playwright) -> Browser:
    """The Chromium on PATH, else Playwright's own."""
    path = next(filter(None, map(shutil.which, _NAMES)), playwright.chromium.executable_path)
    if not Path(path).exists():
        raise NoChromiumError(
            "No Chromium was found.",
            "Put one on PATH (on Debian: apt-get install chromium), "
            "or run `.venv/bin/python -m playwright install chromium`.",
        )
    return playwright.chromium.launch(executable_path=path)
