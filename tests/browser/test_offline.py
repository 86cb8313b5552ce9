"""The saved copy of the site: using it with the server stopped, and replacing it."""

import shutil
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from gcadd_build.bundle.offline import SERVICE_WORKER, service_worker
from gcadd_build.bundle.server import SiteServer
from gcadd_build.bundle.steps import mirror, read_folder
from support.browser import BMIM_BF4, SUB_PATH, result_of, search_for
from support.command import wait_until

CACHED = """async () => Promise.all((await caches.keys()).map(async (name) =>
    (await (await caches.open(name)).keys()).map((request) => new URL(request.url).pathname)))"""


@pytest.fixture
def server(site_folder, tmp_path):
    with SiteServer(shutil.copytree(site_folder, tmp_path / "site"), SUB_PATH) as server:
        yield server


@pytest.fixture
def visitor(new_page, server):
    return new_page(base_url=server.url, service_workers="allow")


def visit_once(page, path):
    page.goto(path)
    expect(page.locator(".site-notice")).to_contain_text("ready for offline use")


def second_deployment(folder):
    """Two pages change and one file goes."""
    site = read_folder(folder)
    for page in ("offline/index.html", "publishing/index.html"):
        site[page] = site[page].replace(b"</h1>", b" (second edition)</h1>")
    del site["licences.txt"]
    return site | {SERVICE_WORKER: service_worker(site)}


def test_after_one_visit_everything_works_with_the_server_stopped(visitor, server):
    visit_once(visitor, "./")
    server.stop()

    visitor.fill("#structure", "ethanol")  # in the page that was open before there was a saved copy
    expect(result_of(visitor)).to_be_attached()

    visitor.goto("generated/validation")
    assert visitor.url == server.url + "generated/validation/"
    expect(visitor.locator("footer [data-offline-status]")).to_have_text("Ready for offline use.")
    expect(search_for(visitor, "pyodide-build").first).to_contain_text("publishing")

    visitor.goto(f"index.html?from=a-link#smiles={BMIM_BF4}&model=published")
    assert float(result_of(visitor).get_attribute("data-value")) == pytest.approx(47.83, abs=0.011)


def test_a_new_deployment_replaces_the_saved_one_whole(visitor, server):
    visit_once(visitor, "offline/")
    mirror(second_deployment(server.folder), server.folder)
    server.requested.clear()

    visitor.reload()
    expect(visitor.locator(".site-notice")).to_contain_text("A new version")
    expect(visitor.locator("h1")).not_to_contain_text("second edition")
    changed = {SUB_PATH + path for path in (SERVICE_WORKER, "offline/", "publishing/")}
    assert server.requested.keys() == changed

    server.stop()
    visitor.get_by_role("button", name="Reload").click()
    expect(visitor.locator("h1")).to_contain_text("second edition")
    visitor.goto("publishing/")
    expect(visitor.locator("h1")).to_contain_text("second edition")
    wait_until(lambda: len(visitor.evaluate(CACHED)) == 1, "the old deployment to be dropped")
    [cached] = visitor.evaluate(CACHED)
    assert SUB_PATH + "publishing/" in cached
    assert SUB_PATH + "licences.txt" not in cached


def test_a_page_that_is_not_reloaded_still_loads_its_own_files(visitor, server):
    visit_once(visitor, "./")
    site = {name: content for name, content in read_folder(server.folder).items() if "evidence-" not in name}
    mirror(site | {SERVICE_WORKER: service_worker(site)}, server.folder)

    visitor.evaluate("async () => { await (await navigator.serviceWorker.ready).update() }")
    visitor.get_by_role("button", name="Later").click()
    visitor.context.new_page().goto("offline/")  # a page of the new deployment, which tidies up
    visitor.fill("#structure", "ethanol")  # names load on first use
    expect(result_of(visitor)).to_be_attached()


def test_iis_is_told_the_type_of_each_unusual_file(site_folder):
    entries = ElementTree.parse(site_folder / "web.config").iterfind("system.webServer/staticContent/mimeMap")
    types = {entry.get("fileExtension"): entry.get("mimeType") for entry in entries}
    assert types[".wasm"] == "application/wasm"
    assert {path.suffix for path in site_folder.glob("assets/runtime/*")} - types.keys() == {".js"}
    assert "web.config" not in (site_folder / SERVICE_WORKER).read_text()  # IIS never serves it


def test_a_half_uploaded_deployment_changes_nothing(visitor, server, problems):
    visit_once(visitor, "offline/")
    old_page = {"publishing/index.html": (server.folder / "publishing/index.html").read_bytes()}
    mirror(second_deployment(server.folder) | old_page, server.folder)

    outcome = visitor.evaluate(
        """async () => {
            const { installing } = await (await navigator.serviceWorker.ready).update();
            return new Promise((resolve) => installing.onstatechange = () => resolve(installing.state));
        }"""
    )
    assert outcome == "redundant"
    visitor.reload()
    expect(visitor.locator("h1")).not_to_contain_text("second edition")
    problems[:] = [problem for problem in problems if "integrity" not in problem and "fetch" not in problem]


def test_a_site_that_cannot_be_saved_does_not_claim_to_be_ready(visitor, server, problems):
    server.types[".wasm"] = "text/plain"
    visitor.goto("offline/")
    expect(visitor.locator("article [data-offline-status]")).to_contain_text("could not be saved")
    problems[:] = [problem for problem in problems if "application/wasm" not in problem]


def test_the_site_can_be_installed(page, site_url):
    page.goto("offline/")
    devtools = page.context.new_cdp_session(page)
    answer = devtools.send("Page.getAppManifest")
    assert answer["errors"] == []
    assert answer["manifest"]["startUrl"] == answer["manifest"]["scope"] == site_url
    errors = devtools.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {error["errorId"] for error in errors} <= {"in-incognito"}  # as every test's profile is
