"""The calculator as one HTML file that works from disk."""

import base64
import gzip
import re
from pathlib import Path

from jinja2 import Template

from gcadd.version import __version__
from gcadd_build.bundle.licences import licences
from gcadd_build.bundle.policy import SINGLE_FILE_POLICY, with_policy
from gcadd_build.bundle.scripts import (
    SOURCES,
    entries_of,
    esbuild,
    hashed_name,
    worker_constants,
    worker_script,
)
from gcadd_build.bundle.steps import CACHE, SITE, cached, write

_TEMPLATE = SITE / "theme" / "single-file.html"
_ARTICLE = re.compile(r"<article\b.*</article>", re.DOTALL)
_THEME_STYLE = re.compile(r'<link rel="stylesheet" href="(assets/[^"]*)"')
_LINK_TO_A_PAGE = re.compile(r'<a\b[^>]*\shref="(?!#|https?:)[^"]*"[^>]*>(.*?)</a>', re.DOTALL)
_SITE_ONLY = ("js/runtime/page.js", "js/runtime/workers/")


def single_file(manual: Path, runtime: dict[str, Path]) -> Path:
    """Made of the front page in `manual`, the folder that MkDocs wrote."""
    name = "gcadd-calculator.html"
    inputs = [manual / "index.html", _TEMPLATE, *SOURCES, *runtime.values()]
    folder = cached(
        "Making the single file",
        CACHE / "single-file",
        inputs,
        lambda folder: write(folder / name, _render(manual, runtime)),
    )
    return folder / name


def _render(manual: Path, runtime: dict[str, Path]) -> str:
    page = (manual / "index.html").read_text("utf-8")
    [article] = _ARTICLE.findall(page)
    entries = [entry for entry in entries_of(page) if not entry.startswith(_SITE_ONLY)]
    styles = [(manual / path).read_text("utf-8") for path in _THEME_STYLE.findall(page)]
    styles += [esbuild(SITE / entry) for entry in entries if entry.endswith(".css")]
    scripts = ["js/runtime/single-file.js", *(entry for entry in entries if entry.endswith(".js"))]
    imports = "".join(f'import "./site/{script}";' for script in scripts)
    embedded = {
        hashed_name(path): base64.b64encode(gzip.compress(path.read_bytes(), 6, mtime=0)).decode()
        for path in runtime.values()
    }
    worker = worker_script("single-file.js", EMBEDDED_FILES=embedded, **worker_constants(runtime))
    html = Template(_TEMPLATE.read_text("utf-8")).render(
        version=__version__,
        icon=(SITE / "icons" / "icon.svg").read_text("utf-8"),
        styles=re.sub(r"/\*# sourceMappingURL=.*?\*/", "", "\n".join(styles)),
        article=_LINK_TO_A_PAGE.sub(r"\1", article),
        licences=licences(),
        worker=_inline(worker),
        script=_inline(esbuild("--format=esm", stdin=imports)),
    )
    return with_policy(html, SINGLE_FILE_POLICY)


def _inline(script: str) -> str:
    """esbuild escapes the end tag of a script, but not the start of a comment, which can hide that tag."""
    return script.replace("<!--", r"\x3C!--")
