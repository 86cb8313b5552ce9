"""`gcadd-build site`: fit the models, generate their pages, and bundle it all as a static site."""

import argparse
from pathlib import Path

from filelock import FileLock, Timeout

from gcadd_build.bundle.assemble import assemble
from gcadd_build.bundle.links import broken_links
from gcadd_build.bundle.steps import CACHE, SITE, announced, cached, mirror, read_folder, write
from gcadd_build.checkout import ROOT, BuildError
from gcadd_build.datasets import external
from gcadd_build.pages.render import render_pages
from gcadd_build.refit import steps as refit

# Marks a folder as one that the build may clear.
_MARKER = ".gcadd-site"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--output", type=Path, default=ROOT / "_site", metavar="DIR", help="default: _site")
    parser.add_argument("--no-fit", action="store_true", help="keep the fitted parameters as they are")
    parser.add_argument(
        "--draft",
        action="store_true",
        help="for work on a page: keep the fits and the generated pages, leave out the downloads, "
        "and let broken links pass",
    )


def run(args: argparse.Namespace) -> int:
    build_site(args.output, fit=not (args.no_fit or args.draft), draft=args.draft)
    return 0


def build_site(output: Path, *, fit: bool = True, draft: bool = False) -> None:
    if not (ROOT / "mkdocs.yml").exists():
        raise BuildError(
            "The site is built from a checkout of gcadd.", "Run `python3 build/dev.py site` there."
        )
    if output.exists() and not (output / _MARKER).exists() and (output.is_file() or any(output.iterdir())):
        raise BuildError(
            f"{output} exists and is not a site that gcadd built.", "Name a new or empty folder."
        )
    with _build_lock():
        if fit:
            with announced("Fitting the models"):
                refit.refit_if_changed()
        if not draft:
            _generate_pages()
        site = assemble(draft)
        if not draft and (broken := broken_links(site)):
            raise BuildError("\n".join(["The site has broken links:", *broken[:40]]), "Mend them in site/.")
        write(output / _MARKER, "gcadd-build replaces the files in this folder.\n")
        mirror(site, output)
    print(f"The site is in {output}: {len(site)} files, {sum(map(len, site.values())) / 1e6:.0f} MB")


def _generate_pages() -> None:
    sources = [
        ROOT / name
        for name in ("gcadd", "build/gcadd_build", "build/data", "build/results", "build/requirements.txt")
    ]
    fit_results = [path for path in [refit.CACHE / "tables" / "external.json"] if path.exists()]
    inputs: list[Path | str] = [*sources, *fit_results, str(external.available())]
    folder = cached(
        "Generating the reference and validation pages",
        CACHE / "generated",
        inputs,
        lambda folder: render_pages(folder, refit.load_results()),
    )
    mirror(read_folder(folder), SITE / "generated")


def _build_lock() -> FileLock:
    """Builds share a cache and the generated pages, so they take turns."""
    CACHE.mkdir(parents=True, exist_ok=True)
    lock = FileLock(CACHE / "lock")
    try:
        with lock.acquire(timeout=0):
            pass
    except Timeout:
        print("Waiting for another build ...", flush=True)
    return lock
