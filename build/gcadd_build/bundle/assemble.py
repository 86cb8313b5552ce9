"""Puts the parts of the site together, and writes them out."""

import re
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

from gcadd_build.bundle.iis import WEB_CONFIG, web_config
from gcadd_build.bundle.licences import licences
from gcadd_build.bundle.manual import render_manual
from gcadd_build.bundle.offline import SERVICE_WORKER, service_worker
from gcadd_build.bundle.packs import runtime_files
from gcadd_build.bundle.policy import SITE_POLICY, with_policy
from gcadd_build.bundle.scripts import bundle_scripts, entries_of, with_new_names
from gcadd_build.bundle.search import deferred_search
from gcadd_build.bundle.single_file import single_file
from gcadd_build.bundle.steps import CACHE, cached, read_folder
from gcadd_build.checkout import ROOT, files_in

# A wheel's name has the version in it. Pages link to this name, and the build puts in the real one.
_WHEEL = "downloads/gcadd.whl"
# Source maps, search in other languages, and the two files that need the site's address.
_UNUSED = re.compile(r".*\.map|assets/javascripts/lunr/.*|assets/images/.*|404\.html|sitemap\.xml(\.gz)?")


def assemble(draft: bool) -> dict[str, bytes]:
    """Every file of the site, by its path."""
    manual = render_manual(strict=not draft)
    site = {name: content for name, content in read_folder(manual).items() if not _UNUSED.fullmatch(name)}
    pages = {name: content.decode() for name, content in site.items() if name.endswith(".html")}

    runtime = runtime_files()
    entries = {entry for html in pages.values() for entry in entries_of(html)}
    scripts, renamed = bundle_scripts(entries, runtime)
    site |= read_folder(scripts) | deferred_search(site) | {"licences.txt": licences().encode()}
    if not draft:
        wheel = _wheel()
        site |= {
            f"downloads/{path.name}": path.read_bytes() for path in (wheel, single_file(manual, runtime))
        }
        renamed[_WHEEL] = f"downloads/{wheel.name}"
    for name, html in pages.items():
        site[name] = with_policy(with_new_names(html, renamed), SITE_POLICY).encode()
    return site | {SERVICE_WORKER: service_worker(site), WEB_CONFIG: web_config(site)}


def _wheel() -> Path:
    def make(folder: Path) -> None:
        list(WheelBuilder(str(ROOT)).build(directory=str(folder), versions=["standard"]))

    inputs = [
        ROOT / name for name in ("gcadd", "build/gcadd_build", "pyproject.toml", "README.md", "LICENSE")
    ]
    [wheel] = files_in(cached("Building the wheel", CACHE / "wheel", inputs, make)).values()
    return wheel
