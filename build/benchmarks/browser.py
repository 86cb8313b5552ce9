"""The calculator's speed in Chromium, over loopback."""

import gzip
import shutil
import statistics
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright
from rdkit import Chem, RDConfig, rdBase

import gcadd
from gcadd_build.bundle.chromium import launch_chromium
from gcadd_build.bundle.packs import PYODIDE
from gcadd_build.bundle.server import SiteServer

VISITS = 7
KEYSTROKES = 40
DRUG_SIZED = range(22, 36)  # heavy atoms
_FIRST_PAGE = "#smiles=CC(%3DO)Oc1ccccc1C(%3DO)O"
_TIMEOUT_MS = 120_000

_STOCK_PAGE = """<!doctype html><script>
const worker = new Worker("worker.js", { type: "module" });
window.finished = new Promise((resolve) => (worker.onmessage = () => resolve(performance.now())));
</script>"""
_STOCK_WORKER = 'import { loadPyodide } from "./pyodide.mjs"; await loadPyodide(); postMessage("started");'

# A result counts as shown when a new value is in the page and the frame that holds it has been drawn.
_WATCH_RESULTS = """
const value = () => document.querySelector('[data-property="refractivity"]')?.dataset.value;
window.nextResult = (old = value()) => new Promise((resolve) => {
  const observer = new MutationObserver(() => {
    if (!value() || value() === old) return;
    observer.disconnect();
    window.resultAt = Date.now() / 1000;
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
  });
  observer.observe(document, { subtree: true, childList: true, attributes: true });
});
window.finished = nextResult();
addEventListener("keydown", (event) => (window.pressed = event.timeStamp), true);
window.longTasks = [];
new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: "longtask" });
"""


def measure(site: Path) -> list[dict[str, object]]:
    """Time the built site in `site`. Visits to it and to stock Pyodide take turns, each in a new profile.

    Both are timed from the start of navigation. Stock Pyodide starts in a blank page's worker.
    """
    with sync_playwright() as playwright, _stock_pyodide() as stock_url:
        browser = launch_chromium(playwright)
        visits = [(_stock_start(browser, stock_url), *_first_visit(browser, site)) for _ in range(VISITS)]
        keystrokes, long_tasks = _keystrokes(browser, site)
    stock_times, times, downloads = zip(*visits, strict=True)
    first, stock = statistics.median(times), statistics.median(stock_times)
    keystroke, megabytes = statistics.median(keystrokes), max(downloads) / 1e6
    beside_stock = {"peer": stock, "peer_name": "stock Pyodide's start", "ratio": first / stock}
    return [
        _row("First visit to first result", "ms", first, "≤ 0.5", first <= 0.5 * stock) | beside_stock,
        _row("Keystroke to result, median", "ms", keystroke, "< 50 ms", keystroke < 50),
        _row(
            "Keystrokes that hold the main thread for 50 ms",
            f"of {KEYSTROKES}",
            long_tasks,
            "0",
            not long_tasks,
        ),
        _row("Download before the first result, gzipped", "MB", megabytes, "< 8 MB", megabytes < 8),
    ]


def _row(measure: str, unit: str, value: float, target: str, met: bool) -> dict[str, object]:
    no_peer = dict.fromkeys(["peer", "peer_name", "ratio"])
    return {"measure": measure, "unit": unit, "gcadd": value, **no_peer, "target": target, "met": met}


@contextmanager
def _stock_pyodide() -> Iterator[str]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(shutil.copytree(PYODIDE, name, dirs_exist_ok=True))
        (folder / "index.html").write_text(_STOCK_PAGE)
        (folder / "worker.js").write_text(_STOCK_WORKER)
        with SiteServer(folder) as server:
            yield server.url


@contextmanager
def _visit(browser: Browser, url: str) -> Iterator[tuple[Page, float]]:
    with browser.new_context() as context:
        page = context.new_page()
        page.set_default_timeout(_TIMEOUT_MS)
        page.add_init_script(_WATCH_RESULTS)
        page.wait_for_timeout(500)  # the last visit's processes are still closing
        page.goto(url, wait_until="commit")
        page.wait_for_load_state("domcontentloaded")
        yield page, _wait_for(page, "finished")


def _wait_for(page: Page, promise: str) -> float:
    late = f"new Promise((_, reject) => setTimeout(reject, {_TIMEOUT_MS}, Error('no result was shown')))"
    return float(page.evaluate(f"Promise.race([{promise}, {late}])"))


def _stock_start(browser: Browser, url: str) -> float:
    with _visit(browser, url) as (_, elapsed):
        return elapsed


def _first_visit(browser: Browser, site: Path) -> tuple[float, int]:
    with SiteServer(site) as server, _visit(browser, server.url + _FIRST_PAGE) as (page, elapsed):
        shown = page.evaluate("resultAt")
        paths = [site / path.lstrip("/") for path, when in dict(server.requested).items() if when <= shown]
    files = [path / "index.html" if path.is_dir() else path for path in paths]
    return elapsed, sum(len(gzip.compress(file.read_bytes(), 6)) for file in files)


def _keystrokes(browser: Browser, site: Path) -> tuple[list[float], int]:
    """Each compound is pasted without its last atom, which is then typed."""
    times, long_tasks = [], 0
    with SiteServer(site) as server, _visit(browser, server.url + _FIRST_PAGE) as (page, _):
        page.wait_for_selector('[data-offline-status="ready"]', state="attached")
        for smiles in islice(_drug_sized(), KEYSTROKES):
            page.evaluate("() => { finished = nextResult(); }")
            page.fill("#structure", smiles[:-1])
            _wait_for(page, "finished")
            page.wait_for_timeout(300)  # as long as a quick typist takes to the next key
            page.evaluate("() => { finished = nextResult(); }")
            page.keyboard.press(smiles[-1])
            times.append(_wait_for(page, "finished") - page.evaluate("pressed"))
            page.wait_for_timeout(300)
            long_tasks += page.evaluate("longTasks.some((task) => task.startTime + task.duration > pressed)")
    return times, long_tasks


def _drug_sized() -> Iterator[str]:
    """RDKit's NCI compounds of that size which have a refractivity with and without their last atom."""
    for line in Path(RDConfig.RDDataDir, "NCI", "first_5K.smi").read_text().splitlines():
        smiles = line.split()[0]
        with rdBase.BlockLogs():
            molecule = Chem.MolFromSmiles(smiles)
        if not molecule or molecule.GetNumHeavyAtoms() not in DRUG_SIZED or smiles[-1] not in "CNOF":
            continue
        try:
            values = {gcadd.predict(text)["refractivity"].value for text in (smiles, smiles[:-1])}
        except gcadd.GcaddError:
            continue
        if len(values - {None}) == 2:
            yield smiles
