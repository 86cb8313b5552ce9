"""Runs MkDocs."""

import logging
import re
import tempfile
from importlib.metadata import version
from pathlib import Path
from typing import Any

from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.exceptions import MkDocsException

from gcadd_build.bundle.steps import CACHE, SITE, cached, write
from gcadd_build.checkout import ROOT, BuildError, files_in

_CONFIG = ROOT / "mkdocs.yml"
_LINKED_PAGE = re.compile(r"\]\(([^)#\s]+\.md)")
_TABLE = re.compile(rb"^<table\b.*?</table>", re.DOTALL | re.MULTILINE)
_SET_ASIDE = re.compile(rb'<table data-set-aside="(\d+)"></table>')
_LONG_TABLE_BYTES = 10_000


def render_manual(strict: bool) -> Path:
    """The folder of HTML. If `strict`, any warning of MkDocs, such as a broken link, fails the build."""
    sources = {name: path for name, path in files_in(SITE).items() if not name.startswith(("js/", "css/"))}
    inputs: list[Path | str] = [_CONFIG, version("mkdocs-material"), *sources, *sources.values()]
    folder = CACHE / ("manual" if strict else "manual-draft")
    return cached("Rendering the pages", folder, inputs, lambda target: _render(sources, target, strict))


def _render(sources: dict[str, Path], folder: Path, strict: bool) -> None:
    """Long generated tables are set aside meanwhile: parsing them would take most of the time, and they
    would fill the search index with numbers."""
    tables: list[bytes] = []

    def set_aside(table: re.Match[bytes]) -> bytes:
        if len(table[0]) < _LONG_TABLE_BYTES:
            return table[0]
        tables.append(table[0])
        return b'<table data-set-aside="%d"></table>' % (len(tables) - 1)

    with tempfile.TemporaryDirectory() as docs:
        for name, path in sources.items():
            content = path.read_bytes()
            is_generated_page = name.startswith("generated/") and name.endswith(".md")
            write(Path(docs, name), _TABLE.sub(set_aside, content) if is_generated_page else content)
        _mkdocs(docs, folder, strict)
    for page in folder.glob("generated/**/*.html"):
        write(page, _SET_ASIDE.sub(lambda match: tables[int(match[1])], page.read_bytes()))


def _mkdocs(docs: str, folder: Path, strict: bool) -> None:
    logger = logging.getLogger("mkdocs")
    handler = logging.StreamHandler()
    handler.setLevel(logging.WARNING)
    logger.addHandler(handler)
    try:
        config = load_config(str(_CONFIG), docs_dir=docs, site_dir=str(folder), strict=strict)
        config.nav = _with_generated_pages(config.nav)
        config.plugins.on_startup(command="build", dirty=False)
        build(config)
    except MkDocsException as error:
        raise BuildError(f"MkDocs failed: {error.message.strip()}") from error
    finally:
        logger.removeHandler(handler)


def _with_generated_pages(nav: list[Any]) -> list[Any]:
    """Follow the index of each generated folder with that folder's other pages."""
    items: list[Any] = []
    for item in nav:
        if isinstance(item, dict):
            [(title, target)] = item.items()
            item = {title: _with_generated_pages(target) if isinstance(target, list) else target}
        items.append(item)
        if isinstance(item, str) and item.startswith("generated/") and item.endswith("/index.md"):
            items += _pages_beside(SITE / item)
    return items


def _pages_beside(index: Path) -> list[str]:
    if not index.exists():
        return []
    pages = [name for name in files_in(index.parent) if name.endswith(".md") and name != index.name]
    linked = [name for name in _LINKED_PAGE.findall(index.read_text("utf-8")) if name in pages]
    return [(index.parent / name).relative_to(SITE).as_posix() for name in dict.fromkeys(linked + pages)]
