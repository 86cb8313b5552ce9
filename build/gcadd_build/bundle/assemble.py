"""Puts the parts of the site together, and writes them out."""

import re
from pathlib import Path

from gcadd_build.bundle.manual import render_manual
from gcadd_build.bundle.packs import runtime_files
from gcadd_build.bundle.policy import SITE_POLICY, with_policy
from gcadd_build.bundle.scripts import bundle_scripts
from gcadd_build.bundle.steps import SITE, BuildError, files_in, write

_MARKER = ".gcadd-site"
_SCRIPT_OR_STYLE = re.compile(r'(?P<lead>(?:src=|href=|Worker\()"[./]*)(?P<path>(?:js|css)/[\w./-]+)(?=")')
# Source maps, and search in other languages than English.
_UNUSED = re.compile(
    r".*\.map|assets/javascripts/lunr/.*|assets/images/favicon.png|404\.html|sitemap\.xml(\.gz)?"
)


def assemble(draft: bool) -> dict[str, bytes]:
    """Every file of the site, by its path."""
    manual = files_in(render_manual(strict=not draft))
    site = {name: path.read_bytes() for name, path in manual.items() if not _UNUSED.fullmatch(name)}
    pages = {name: content.decode() for name, content in site.items() if name.endswith(".html")}

    runtime = runtime_files()
    entries = {match["path"] for html in pages.values() for match in _SCRIPT_OR_STYLE.finditer(html)}
    entries = {entry for entry in entries if (SITE / entry).exists()}
    try:
        scripts, renamed = bundle_scripts(entries, runtime)
    except BuildError as error:
        print(error)
        from gcadd_build.bundle.scripts import esbuild

        for entry in sorted(entries):
            try:
                esbuild(SITE / entry, "--format=esm")
            except BuildError:
                print("LEFT OUT:", entry)
                entries.remove(entry)
        scripts, renamed = bundle_scripts(entries, runtime)
    site |= {name: path.read_bytes() for name, path in files_in(scripts).items()}
    for name, html in pages.items():
        html = re.sub(
            r'<link rel="stylesheet" href="[./]*(css/[^"]*)">',
            lambda m: m[0] if m[1] in renamed else "",
            html,
        )
        html = _SCRIPT_OR_STYLE.sub(
            lambda match: match["lead"] + renamed.get(match["path"], match["path"]), html
        )
        site[name] = with_policy(html, SITE_POLICY).encode()
    return site


def check_output(output: Path) -> None:
    """Refuse a folder with files that are not ours, since writing the site removes whatever else is there."""
    if output.exists() and not (output / _MARKER).exists() and (output.is_file() or any(output.iterdir())):
        raise BuildError(
            f"{output} exists and is not a site that gcadd built.", "Name a new or empty folder."
        )


def write_site(site: dict[str, bytes], output: Path) -> None:
    write(output / _MARKER, "gcadd-build replaces the files in this folder.\n")
    present = files_in(output)
    for name, content in site.items():
        if name not in present or present[name].read_bytes() != content:
            write(output / name, content)
    for name in present.keys() - site.keys():
        present[name].unlink()
    for folder in sorted({present[name].parent for name in present.keys() - site.keys()}, reverse=True):
        if not any(folder.iterdir()):
            folder.rmdir()
