"""Runs MkDocs."""

import logging
import re
from importlib.metadata import version
from pathlib import Path
from typing import Any

from mkdocs.commands.build import build
from mkdocs.config import load_config
from mkdocs.exceptions import MkDocsException

from gcadd_build.bundle.steps import CACHE, ROOT, SITE, BuildError, cached, files_in

_CONFIG = ROOT / "mkdocs.yml"
_LINKED_PAGE = re.compile(r"\]\(([^)#\s]+\.md)")


def render_manual(strict: bool) -> Path:
    """The folder of HTML. If `strict`, any warning of MkDocs, such as a broken link, fails the build."""
    sources = {name: path for name, path in files_in(SITE).items() if not name.startswith(("js/", "css/"))}
    inputs: list[Path | str] = [_CONFIG, version("mkdocs-material"), str(strict), *sources, *sources.values()]
    folder = CACHE / ("manual" if strict else "manual-draft")
    return cached("Rendering the pages", folder, inputs, lambda target: _mkdocs(target, strict))


def _mkdocs(folder: Path, strict: bool) -> None:
    logger = logging.getLogger("mkdocs")
    handler = logging.StreamHandler()
    handler.setLevel(logging.WARNING)
    logger.addHandler(handler)
    try:
        config = load_config(str(_CONFIG), site_dir=str(folder), strict=strict)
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
