"""Python in the worker: starting it, talking to it, and what a visitor is told when it cannot start."""

import pytest
from playwright.sync_api import expect

from gcadd_build.bundle.server import SiteServer
from support.browser import SUB_PATH, result_of


@pytest.fixture
def engine_page(page, site_folder, site_url):
    """The front page, with its engine as a global."""
    page.goto("./")
    for module in sorted(site_folder.glob("assets/pages/engine-*.js")):
        url = site_url + module.relative_to(site_folder).as_posix()
        page.evaluate("async (url) => { window.engine ??= (await import(url)).engine; }", url)
    return page


def test_a_file_comes_back_as_it_went_in_and_a_restart_forgets_it(engine_page, problems):
    outcome = engine_page.evaluate(
        """async () => {
            const path = await engine.writeFile("../µ data.csv", new Uint8Array([0, 255, 13, 10]));
            const bytes = [...await engine.readFile(path)];
            const interrupted = engine.readFile(path).catch((error) => error.kind);
            await engine.restart();
            return [path, bytes, await interrupted, await engine.readFile(path).catch((error) => error.kind)];
        }"""
    )
    assert outcome == ["/files/1/.._µ data.csv", [0, 255, 13, 10], "cancelled", "fault"]
    assert len(problems) == 1
    problems.clear()


def test_a_fault_in_python_is_reported_and_the_engine_goes_on(engine_page, problems):
    message = engine_page.evaluate("engine.call('no_such_page.run').catch((error) => error.message)")
    assert message.startswith("gcadd failed unexpectedly: ModuleNotFoundError")
    assert "Traceback" in problems.pop()
    engine_page.fill("#structure", "CCO")
    expect(result_of(engine_page)).to_be_attached()


def test_a_pack_is_fetched_once_and_again_only_after_a_failure(engine_page, problems):
    require = "engine.require('excel').then(() => 'loaded', (error) => error.message)"
    engine_page.context.route("**/excel-*.pack", lambda route: route.abort(), times=1)
    assert "could not be downloaded" in engine_page.evaluate(require)
    problems.clear()
    assert engine_page.evaluate(require) == "loaded"
    engine_page.context.route("**/excel-*.pack", lambda route: route.abort())
    assert engine_page.evaluate(require) == "loaded"


@pytest.mark.parametrize(
    ("file", "answer", "message"),
    [
        ("*.wasm", {"status": 404}, ".wasm could not be downloaded: the server answered 404"),
        ("*.wasm", {"body": "cut off", "content_type": "application/wasm"}, "Python could not start"),
        ("stdlib-*.zip", {"status": 503}, ".zip could not be downloaded: the server answered 503"),
        ("core-*.pack", {"body": "<html>Please log in</html>"}, "arrived damaged"),
        ("python-*.js", {"status": 404}, "script could not be loaded"),
        ("pyodide.asm-*.js", {"status": 404}, "script could not be loaded"),
    ],
)
def test_a_missing_or_damaged_file_is_explained(page, problems, file, answer, message):
    page.context.route(f"**/assets/runtime/{file}", lambda route: route.fulfill(**answer))
    page.goto("./#smiles=CCO")
    expect(page.get_by_role("alert").filter(has_text=message)).to_be_visible()
    problems[:] = [problem for problem in problems if "Failed to load resource" not in problem]


def test_a_wrong_type_for_webassembly_is_explained(new_page, site_folder):
    with SiteServer(site_folder, SUB_PATH) as server:
        server.types[".wasm"] = "text/plain"
        page = new_page(base_url=server.url)
        page.goto("./#smiles=CCO")
        expect(page.get_by_role("alert").filter(has_text="as text/plain")).to_be_visible()


def test_a_download_that_never_comes_times_out(page):
    held = []
    page.clock.install()
    page.context.route("**/assets/runtime/python-*.js", lambda route: held.append(route))
    page.goto("./#smiles=CCO")
    page.clock.fast_forward("01:01")
    expect(page.get_by_role("alert").filter(has_text="nothing happened for 60 seconds")).to_be_visible()
    page.close()
