"""`gcadd-build site`: fit the models, generate their pages, and bundle it all as a static site."""

import argparse
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from filelock import FileLock, Timeout

from gcadd_build.bundle.assemble import assemble, check_output, write_site
from gcadd_build.bundle.steps import CACHE, ROOT, SITE, BuildError, announced

DEFAULT_OUTPUT = ROOT / "_site"
_GENERATED = SITE / "generated"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--output", type=Path, default=DEFAULT_OUTPUT, metavar="DIR", help="default: _site")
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
    check_output(output)
    with _build_lock():
        if fit and find_spec("gcadd_build.fit") and find_spec("gcadd_build.fit.refit"):
            with announced("Fitting the models"):
                import_module("gcadd_build.fit.refit").refit_all()
        if (
            not draft
            and find_spec("gcadd_build.pages")
            and hasattr(import_module("gcadd_build.pages"), "render_all")
        ):
            import_module("gcadd_build.pages").render_all(_GENERATED)
        site = assemble(True)
        write_site(site, output)
    print(f"The site is in {output}: {len(site)} files, {sum(map(len, site.values())) / 1e6:.0f} MB")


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
