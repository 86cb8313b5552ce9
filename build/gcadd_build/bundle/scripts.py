"""Bundles the site's JavaScript and CSS with esbuild.

Every output is named by a hash of its content, so that no page can run parts of two deployments.
"""

import json
from collections.abc import Iterable
from pathlib import Path

from gcadd_build.bundle.packs import PYODIDE
from gcadd_build.bundle.steps import CACHE, NODE_MODULES, NPM_LOCK, ROOT, SITE, cached, digest, node, write

WORKER = "js/runtime/workers/python.js"
SOURCES = [SITE / "js", SITE / "css", NPM_LOCK]


def esbuild(*arguments: str | Path) -> str:
    common = ["--bundle", "--minify", "--target=es2022", "--log-level=warning", "--color=false"]
    # Pyodide imports these only under Node.
    external = ["--external:node:*", "--external:ws"]
    return node(NODE_MODULES / "esbuild" / "bin" / "esbuild", *common, *external, *arguments)


def hashed_name(path: Path) -> str:
    return f"{path.stem}-{digest([path])[:10]}{path.suffix}"


def worker_constants(runtime: dict[str, Path]) -> list[str]:
    """esbuild's arguments for the constants that site/js/runtime/types.d.ts declares."""
    files = {name: {"path": hashed_name(path), "size": path.stat().st_size} for name, path in runtime.items()}
    lock = {"info": json.loads((PYODIDE / "pyodide-lock.json").read_bytes())["info"], "packages": {}}
    return [
        f"--define:RUNTIME_FILES={json.dumps(files)}",
        f"--define:PYODIDE_LOCK={json.dumps(json.dumps(lock))}",
    ]


def bundle_scripts(entries: set[str], runtime: dict[str, Path]) -> tuple[Path, dict[str, str]]:
    """A folder to lay over the site, and the new path of each entry in it."""
    of_pages = sorted(entries - {WORKER})

    def make(folder: Path) -> None:
        renamed = _bundle(of_pages, folder, "assets/pages")
        renamed |= _bundle([WORKER], folder, "assets/runtime", *worker_constants(runtime))
        for path in runtime.values():
            write(folder / "assets/runtime" / hashed_name(path), path.read_bytes())
        write(folder / ".renamed", json.dumps(renamed))

    folder = cached("Bundling scripts", CACHE / "scripts", [*SOURCES, *of_pages, *runtime.values()], make)
    return folder, json.loads((folder / ".renamed").read_bytes())


def _bundle(entries: Iterable[str], folder: Path, inside: str, *arguments: str) -> dict[str, str]:
    report = folder / ".esbuild"
    esbuild(
        *(SITE / entry for entry in entries),
        *arguments,
        "--format=esm",
        "--splitting",
        "--entry-names=[name]-[hash]",
        "--chunk-names=[name]-[hash]",
        f"--outdir={folder / inside}",
        f"--metafile={report}",
    )
    outputs = json.loads(report.read_bytes())["outputs"]
    by_source = {ROOT / about["entryPoint"]: name for name, about in outputs.items() if "entryPoint" in about}
    return {entry: f"{inside}/{Path(by_source[SITE / entry]).name}" for entry in entries}
