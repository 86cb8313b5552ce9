"""The built site, served under a sub-path on loopback, and pages in Chromium that watch for trouble."""

import os
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from gcadd_build.bundle.chromium import NoChromiumError, launch_chromium
from gcadd_build.bundle.server import SiteServer
from gcadd_build.site import build_site
from support.browser import SUB_PATH, watch

# Only a failing test waits this long, and a busy machine is slow to start Python.
TIMEOUT_MS = 60_000
expect.set_options(timeout=TIMEOUT_MS)


@pytest.fixture(scope="session")
def site_folder(tmp_path_factory):
    if os.environ.get("GCADD_SITE"):
        return Path(os.environ["GCADD_SITE"]).resolve()
    folder = tmp_path_factory.mktemp("site")
    build_site(folder, fit=False)
    return folder


@pytest.fixture(scope="session")
def site_url(site_folder):
    """The address of the front page, ending in a slash."""
    with SiteServer(site_folder, SUB_PATH) as server:
        yield server.url


# Not for the whole session: Playwright keeps an event loop running, which other tests would trip over.
@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        try:
            chromium = launch_chromium(playwright)
        except NoChromiumError as error:
            pytest.skip(str(error))
        yield chromium
        chromium.close()


@pytest.fixture
def problems():
    """Console errors, policy violations and requests to other hosts. Any that are left fail the test."""
    found = []
    yield found
    assert found == []


@pytest.fixture
def new_page(browser, site_url, problems):
    """Opens a page in a fresh profile, with the options of Playwright's `new_context`.

    `page.goto("batch/")` is relative to the site. The service worker is off unless it is allowed.
    """
    contexts = []

    def open_page(**options):
        context = browser.new_context(**{"base_url": site_url, "service_workers": "block", **options})
        contexts.append(context)
        context.set_default_timeout(TIMEOUT_MS)
        watch(context, options.get("base_url", site_url), problems)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()


@pytest.fixture
def page(new_page):
    return new_page()
