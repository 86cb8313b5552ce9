"""Bundles the site's JavaScript and CSS with esbuild.

Every output is named by a hash of its content, so that no page can run parts of two deployments.
"""

import json
import re
from collections.abc import Iterable
from pathlib import Path

from gcadd_build.bundle.packs import PYODIDE
from gcadd_build.bundle.steps import CACHE, NODE_MODULES, NPM_LOCK, SITE, cached, node, write
from gcadd_build.checkout import ROOT, digest

SOURCES = [SITE / "js", SITE / "css", NPM_LOCK]
_WORKERS = "js/runtime/workers"
_PYTHON_WORKER = f"{_WORKERS}/python.js"
_REFERENCE = re.compile(r'(?P<lead>(?:src=|href=|Worker\()"[./]*)(?P<path>[\w-]+/[\w./-]+)(?=")')


def entries_of(html: str) -> list[str]:
    """The scripts and stylesheets that a page asks for, by their paths in site/."""
    return [path for _, path in _REFERENCE.findall(html) if path.startswith(("js/", "css/"))]


def with_new_names(html: str, renamed: dict[str, str]) -> str:
    return _REFERENCE.sub(lambda match: match["lead"] + renamed.get(match["path"], match["path"]), html)


def esbuild(*arguments: str | Path, stdin: str = "") -> str:
    common = ["--bundle", "--minify", "--target=es2022", "--log-level=error", "--color=false"]
    # Pyodide imports these only under Node.
    external = ["--external:node:*", "--external:ws"]
    return node(NODE_MODULES / "esbuild" / "bin" / "esbuild", *common, *external, *arguments, stdin=stdin)


def worker_script(name: str, **constants: object) -> str:
    """A classic worker as one script, with the constants of site/js/runtime/types.d.ts that it needs."""
    script = esbuild(SITE / _WORKERS / name, "--format=iife", "--define:import.meta.url=location.href")
    return "".join(f"const {key}={json.dumps(value)};\n" for key, value in constants.items()) + script


def hashed_name(path: Path) -> str:
    return f"{path.stem}-{digest([path])[:10]}{path.suffix}"


def worker_constants(runtime: dict[str, Path]) -> dict[str, object]:
    files = {name: {"path": hashed_name(path), "size": path.stat().st_size} for name, path in runtime.items()}
    lock = {"info": json.loads((PYODIDE / "pyodide-lock.json").read_bytes())["info"], "packages": {}}
    return {"RUNTIME_FILES": files, "PYODIDE_LOCK": json.dumps(lock)}


def bundle_scripts(entries: set[str], runtime: dict[str, Path]) -> tuple[Path, dict[str, str]]:
    """A folder to lay over the site, and the new path of each entry in it."""
    of_pages = sorted(entries - {_PYTHON_WORKER})

    def make(folder: Path) -> None:
        constants = [
            f"--define:{name}={json.dumps(value)}" for name, value in worker_constants(runtime).items()
        ]
        renamed = _bundle(of_pages, folder, "assets/pages")
        renamed |= _bundle([_PYTHON_WORKER], folder, "assets/runtime", *constants)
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
